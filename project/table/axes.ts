// Reads `--vary NAME=VALUES`.

import { ROUNDING } from '../../engine/model/quantity.js';
import { formatNumber } from '../../units/display.js';
import { sameDimension, unitNamed, type Unit } from '../../units/units.js';

export const MOST_CELLS = 1_000_000;

/** The table cannot be made as it was asked for. */
export class TableError extends Error {}

export interface Axis {
  readonly name: string;
  /** Each as it would be typed in a file. */
  readonly values: readonly string[];
}

export function tooManyCells(count: number): TableError {
  return new TableError(
    `this table would have ${count.toLocaleString('en-US')} cells, and the most is 1,000,000`,
  );
}

/** A number with the unit after it, if the text is no more than that. */
export function amountIn(text: string): { number: number; unit?: Unit } | undefined {
  const [, digits, spelling] =
    /^([-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)\s*(.*)$/i.exec(text.trim()) ?? [];
  const unit = spelling ? unitNamed(spelling) : undefined;
  return digits === undefined || (spelling && !unit) ? undefined : { number: Number(digits), unit };
}

/** `length=11ft..30ft:1ft`, `vertical_spacing=1ft,2ft,3ft`, or ranges and values in one list. */
export function axisOf(argument: string): Axis {
  const [, name, list] = /^([^=]+)=(.+)$/s.exec(argument) ?? [];
  if (!name || !list)
    throw new TableError(`--vary ${argument}: write NAME=VALUES, such as length=4m..8m:0.5m or kh=0,0.1,0.2`);
  const items = itemsOf(list);
  return {
    name: name.trim(),
    values: items.flatMap((item) => (item.includes('..') ? rangeOf(argument, item) : item)),
  };
}

/** A comma inside brackets belongs to its value. */
function itemsOf(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += '(['.includes(character) ? 1 : ')]'.includes(character) ? -1 : 0;
    items.push(character === ',' && depth <= 0 ? '' : `${items.pop()}${character}`);
  }
  return items.map((item) => item.trim());
}

function rangeOf(argument: string, range: string): string[] {
  const [from, to, step] = (/^(.+?)\.\.(.+):(.+)$/.exec(range) ?? []).slice(1).map(amountIn);
  const wrong = (reason: string): TableError => new TableError(`--vary ${argument}: ${reason}`);
  if (!from || !to || !step) throw wrong('a range is written FROM..TO:STEP, such as 4m..8m:0.5m');
  const { unit } = from;
  const [last, stride] = [to, step].map((amount) => {
    if (!unit && !amount.unit) return amount.number;
    if (!unit || !amount.unit || !sameDimension(unit.dimension, amount.unit.dimension))
      throw wrong('give both ends and the step units of one kind');
    return (amount.number * amount.unit.factor) / unit.factor;
  }) as [number, number];
  if (!(stride > 0) || last < from.number) throw wrong('a range runs upward, by a step of more than zero');
  const count = Math.floor((last - from.number) / stride + ROUNDING) + 1;
  if (!(count <= MOST_CELLS)) throw tooManyCells(count);
  return Array.from({ length: count }, (_, index) =>
    `${formatNumber(from.number + index * stride, 11)} ${unit?.name ?? ''}`.trim(),
  );
}

export function cellCount(axes: readonly Axis[]): number {
  return axes.reduce((count, axis) => count * axis.values.length, 1);
}

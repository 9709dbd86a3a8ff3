// The help that completion and hover show, as paragraphs of Markdown.

import type { Point } from '../../engine/model/point.js';
import type { Measure } from '../../engine/model/quantity.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { systemOf } from '../../language/meaning/amounts.js';
import { isList, isPoints, type Value } from '../../language/meaning/evaluate.js';
import { oneOf } from '../../language/problem.js';
import { otherForms, usualRange, whenLeftOut } from '../../language/schema/describe.js';
import { isQuantity, type BlockSpec, type PropertySpec } from '../../language/schema/spec.js';
import {
  arePoints,
  formatNumber,
  formatPoint,
  inUsualUnit,
  unitLabel,
  usualUnit,
} from '../../units/display.js';
import { DIMENSIONS, LENGTH, sameDimension } from '../../units/units.js';

export const KEYWORDS: Readonly<Record<string, string>> = {
  import: 'Makes the soils, products, walls and named values of another file available in this one.',
  let: 'Gives a value a name, so that it is written once.',
  extends: 'Copies another block. What is written here overrides parts of it.',
  height: "This wall's height. In a wall that extends another, it is the new wall's.",
  auto: 'The least value that passes every check, or the greatest for a spacing. `auto(0.1 m)` rounds it to a step, on the safe side.',
  auto_each: 'Like `auto`, with a value of its own for each layer.',
};

const POINTS_HELP =
  'It is a list of points `(x, y)`, with x from the toe into the fill and y up from the base. Subtracting one point shifts them all.';

export function propertyHelp(block: BlockSpec, spec: PropertySpec, system: UnitSystem): string[] {
  const absent = whenLeftOut(block, spec, system);
  const usual = isQuantity(spec) ? usualRange(spec, system) : undefined;
  const forms = isQuantity(spec) ? otherForms(spec) : [];
  const facts = [
    absent && (absent.startsWith('required') ? `R${absent.slice(1)}.` : `If left out: ${absent}.`),
    usual && `Usually ${usual}.`,
    forms.length > 0 && `It may be ${forms.join(', or ')}.`,
    spec.type === 'points' && POINTS_HELP,
    spec.type === 'word' && `It takes ${oneOf(Object.keys(spec.words))}.`,
  ];
  return [spec.help, facts.filter(Boolean).join(' ')];
}

const MOST_LISTED = 8;
/** Enough for a survey's figures. */
const POINT_DIGITS = 6;

/** Numbers, a list of points, or one point by itself. */
type Amounts = number | readonly number[] | readonly Point[] | { readonly point: Point };

/** "4.8 m", "[4, 4.5, 5] mm"; of a long list, its range, or its first points and its last. */
export function amountText(value: Amounts, measure: Measure, system: UnitSystem, mostPoints = 40): string {
  const label = unitLabel(measure, system);
  const unit = label === '' || label === '°' ? label : ` ${label}`;
  const number = (each: number): string => formatNumber(inUsualUnit({ value: each, measure }, system));
  if (typeof value === 'number') return number(value) + unit;
  if ('point' in value) return formatPoint(value.point, system, POINT_DIGITS) + unit;
  if (arePoints(value)) {
    const points = value.map((point) => formatPoint(point, system, POINT_DIGITS));
    const excess = points.length - mostPoints;
    if (excess > 0) points.splice(mostPoints - 1, excess, '…');
    return `[${points.join(', ')}]${unit}`;
  }
  if (value.length <= MOST_LISTED) return `[${value.map(number).join(', ')}]${unit}`;
  const sorted = value.toSorted((a, b) => a - b);
  return `${value.length} values, ${number(sorted[0] ?? 0)} to ${number(sorted.at(-1) ?? 0)}${unit}`;
}

/** "6 m = 19.69 ft" */
export function inBothSystems(value: Amounts, measure: Measure, first: UnitSystem): string {
  const systems = first === 'si' ? (['si', 'us'] as const) : (['us', 'si'] as const);
  return [...new Set(systems.map((system) => amountText(value, measure, system)))].join(' = ');
}

export interface Measured {
  readonly value: Amounts;
  readonly measure: Measure;
  readonly system: UnitSystem;
}

/** A value that belongs to no property, under the measure whose unit is nearest to the one it was written in. */
export function measured(value: Value | undefined): Measured | undefined {
  if (value === undefined || typeof value === 'string') return undefined;
  if (isPoints(value)) {
    const points = value.pairs.map(({ x, y }): Point => [x.value, y.value]);
    const [[point], x] = [points, value.pairs[0]?.x];
    if (!point || !x || !sameDimension(x.dimension, LENGTH)) return undefined;
    return { value: value.isSingle ? { point } : points, measure: 'length', system: systemOf(x) };
  }
  const [first] = isList(value) ? value : [value];
  if (!first) return undefined;
  const system = systemOf(first);
  const written = first.unit && sameDimension(first.unit.dimension, first.dimension) ? first.unit : undefined;
  const distance = (measure: Measure): number =>
    written ? Math.abs(Math.log(usualUnit(measure, system).factor / written.factor)) : 0;
  const [measure] = (Object.keys(DIMENSIONS) as Measure[])
    .filter((each) => !['moment', 'areaPerLength'].includes(each))
    .filter((each) => sameDimension(DIMENSIONS[each], first.dimension))
    .filter((each) => each !== 'unitWeight' || !/^(k?Pa|[kp]sf)\//.test(written?.name ?? ''))
    .sort((a, b) => distance(a) - distance(b));
  return measure && { value: isList(value) ? value.map((each) => each.value) : value.value, measure, system };
}

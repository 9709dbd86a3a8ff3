import { ROUNDING } from '../../engine/model/quantity.js';
import { arePoints } from '../../units/display.js';
import type { InputValue, WallResult } from '../result.js';
import type { InputChange } from './model.js';
import { isSamePoint } from './points.js';

/** `nameOf` gives a file's name as it is to be shown. */
export function inputChanges(
  before: WallResult,
  after: WallResult,
  nameOf: (file: string) => string,
): InputChange[] {
  const [older, newer] = [byName(before.inputs), byName(after.inputs)];
  // An invalid wall lacks the inputs that could not be read, and its `auto`s have no values.
  const complete = before.analysis !== undefined && after.analysis !== undefined;
  return [...new Map([...newer, ...older])].flatMap(([key, { block, property }]) => {
    const [was, is] = [older.get(key), newer.get(key)];
    if (was && is ? isSame(was, is, complete) : !complete || (was ?? is)?.origin === 'default') return [];
    const written = is?.place && `${nameOf(is.place.file)}:${is.place.line}`;
    return { block, property, before: was, after: is, written };
  });
}

/** By block and property rather than by path, so that a surcharge put first doesn't renumber the others. */
function byName(inputs: readonly InputValue[]): Map<string, InputValue> {
  const named = new Map<string, InputValue>();
  for (const input of inputs) {
    let key = `${input.block} ${input.property}`;
    while (named.has(key)) key += '+';
    named.set(key, input);
  }
  return named;
}

function isSame(was: InputValue, is: InputValue, sized: boolean): boolean {
  if ((was.origin === 'auto') !== (is.origin === 'auto')) return false;
  if (was.origin === 'auto' && !sized) return true;
  const [from, to] = [was.value, is.value];
  if (arePoints(from) && arePoints(to))
    return from.length === to.length && from.every((point, index) => isSamePoint(point, to[index]));
  const [older, newer] = [[from].flat(), [to].flat()];
  return older.length === newer.length && older.every((value, index) => isAlike(value, newer[index]));
}

/** The same length in other units is no change. */
export function isAlike(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= ROUNDING * Math.abs(a) : a === b;
}

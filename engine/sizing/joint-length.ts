// The block is as wide as its shortest layer, so where several groups are too short, no one of them can mend it.

import type { Findings, Remedy } from '../model/analysis.js';
import { marginOf, reaches } from '../model/check.js';
import type { Method } from '../model/method.js';
import { fieldOf, groupInput, valueAt, withValue } from '../model/paths.js';
import { exceeds } from '../model/quantity.js';
import type { InputPath, Wall } from '../model/wall.js';
import { Trial } from '../trial.js';
import { Boundary } from './boundary.js';
import { rangeOf, variableOf } from './variables.js';

/** The least multiple of `step` that passes when `input` and every other shorter group are given it. */
export function jointLength(
  wall: Wall,
  method: Method,
  input: InputPath,
  step: number,
  quick: boolean,
): Remedy | undefined {
  const paths = wall.groups.map((_, group) => groupInput(group, 'length'));
  const variable = paths.includes(input) && variableOf(wall, { path: input, each: false, step });
  const arePlain = wall.autos.length === 0 && paths.every((path) => typeof valueAt(wall, path) === 'number');
  if (!variable || paths.length < 2 || !arePlain) return undefined;

  const shorterThan = (length: number): InputPath[] =>
    paths.filter((path) => exceeds(length, valueAt(wall, path) as number));
  const leastMargin = ({ checks, limits = [] }: Findings): number =>
    Math.min(
      ...checks.filter(({ id }) => variable.mends.includes(id)).map(marginOf),
      ...limits.filter((limit) => fieldOf(limit.input) === 'length').map(({ margin }) => margin),
    );
  const marginAt = (length: number): number => {
    const longer = shorterThan(length).reduce((sofar, path) => withValue(sofar, path, length), wall);
    const trial = new Trial(longer, method);
    const margin = leastMargin(trial.quick);
    return quick || !reaches(margin) ? margin : Math.min(margin, leastMargin(trial.searched));
  };
  const [least, , most] = rangeOf(wall, variable, []);
  const first = valueAt(wall, input) as number;
  const boundary = new Boundary({ least, most, first, step, isSpacing: false, precision: 0 });
  for (let trial = boundary.next(); trial !== undefined; trial = boundary.next())
    boundary.tell(trial, marginAt(trial));
  const value = boundary.answer;
  if (value === undefined || !shorterThan(value).includes(input)) return undefined;
  return { input, value, also: shorterThan(value).filter((path) => path !== input) };
}

import { analyse } from '../engine/analyse.js';
import { problemOf } from '../test/support/slips.js';
import { median, report, timings } from './measure.js';
import { example } from './walls.js';

const many = (count: number, each: (share: number, index: number) => string): string =>
  Array.from({ length: count }, (_, index) => each((index + 1) / count, index)).join(', ');

const strata = (count: number): string => {
  const stratum = (share: number, index: number): string =>
    `stratum { elevation = ${5 - 20 * share} m, unit_weight = 19 kN/m3, friction_angle = ${30 + ((index * 7) % 11) / 2} deg }`;
  return `soil { ${many(count, stratum)} }`;
};
const points = (count: number): string =>
  `geometry { ground_behind = [${many(count, (share) => `(${30 * share}, ${6 + 3 * share + 0.1 * Math.sin(40 * share)})`)}] m }`;
const loads = (count: number): string =>
  `loads { ${many(count, (share, index) => `surcharge Q${index} { pressure = 5 kPa, offset = ${20 * share} m, width = 1 m, kind = dead }`)} }`;

/** Each timing is of a fresh copy, since the engine remembers the sections of a wall. */
function timeOf(text: string): number {
  const { wall } = problemOf(text);
  return median(timings(() => analyse(structuredClone(wall), { remedies: false }), 3, 1));
}

for (const [what, changes, most] of [
  ['strata', strata, 200],
  ['points in the ground line', points, 1000],
  ['loads', loads, 96],
] as const) {
  const [few, all] = [most / 4, most].map((count) =>
    timeOf(`${example('ramp')} wall W extends Ramp { ${changes(count)} }`),
  ) as [number, number];
  report(`every check of the ramp with ${most} ${what}`, all, 'ms');
  report('over a quarter as many', all / few, 'times', { atMost: 6 });
}

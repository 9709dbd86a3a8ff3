// What changed in a list of points, without the points that stayed.

import type { Point } from '../../engine/model/point.js';
import { ROUNDING } from '../../engine/model/quantity.js';

/** Some points of each side, and their numbers in words: "point 2", "points 2 and 7". */
export interface PointChange {
  readonly which: string;
  readonly before: readonly Point[];
  readonly after: readonly Point[];
}

/** A shift leaves rounding in a zero too, so the tolerance never falls to nothing. */
export function isSamePoint(one: Point, other: Point | undefined): boolean {
  const isNear = (a: number, b = NaN): boolean => Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(a));
  return isNear(one[0], other?.[0]) && isNear(one[1], other?.[1]);
}

export function pointChange(before: readonly Point[], after: readonly Point[]): PointChange {
  if (before.length === after.length) {
    const moved = after.flatMap((point, index) => (isSamePoint(point, before[index]) ? [] : index));
    const chosen = (points: readonly Point[]): Point[] =>
      moved.flatMap((index) => points.slice(index, index + 1));
    return { which: numbered(moved), before: chosen(before), after: chosen(after) };
  }
  const shared = (one: readonly Point[], other: readonly Point[]): number => {
    const first = one.findIndex((point, index) => !isSamePoint(point, other[index]));
    return first < 0 ? one.length : first;
  };
  const head = shared(before, after);
  const tail = shared(before.slice(head).reverse(), after.slice(head).reverse());
  const [was, is] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  return {
    which: numbered((is.length > 0 ? is : was).map((_, index) => head + index)),
    before: was,
    after: is,
  };
}

function numbered(indices: readonly number[]): string {
  const numbers = indices.map((index) => index + 1);
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  if (numbers.length === 1) return `point ${first}`;
  if (numbers.length > 2 && last - first < numbers.length) return `points ${first} to ${last}`;
  if (numbers.length > 4) return `${numbers.length} of points ${first} to ${last}`;
  return `points ${numbers.slice(0, -1).join(', ')} and ${last}`;
}

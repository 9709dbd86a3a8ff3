// Places where a label might stand.

import type { Point } from '../../engine/model/analysis.js';
import {
  between,
  direction,
  distance,
  lengthOf,
  moved,
  segmentsOf,
  spansAt,
  boxAround,
  type Box,
  type Segment,
} from './plane.js';

/** Places for the centre of a box of this size, the best first. */
export type Spots = (width: number, height: number) => Iterable<Point>;

/** Beside a line: at these fractions of its length, first on its left hand as one walks along it, then on its right. */
export function beside(
  line: readonly Point[],
  fractions: readonly number[] = [0.5, 0.35, 0.65, 0.2, 0.8],
  sides: readonly (1 | -1)[] = [1, -1],
): Spots {
  return function* (width, height) {
    for (const side of sides) {
      for (const fraction of fractions) {
        const [point, [dx, dy]] = pointAlong(line, fraction);
        const clearance = (Math.abs(dy) * width + Math.abs(dx) * height) / 2 + 2;
        yield moved(point, side * dy * clearance, -side * dx * clearance);
      }
    }
  };
}

export function pointAlong(line: readonly Point[], fraction: number): [point: Point, heading: Point] {
  const segments = segmentsOf(line);
  let rest = fraction * lengthOf(line);
  for (const [index, [from, to]] of segments.entries()) {
    const length = distance(from, to);
    const last = index === segments.length - 1;
    if (rest <= length || last) return [between(from, to, length && rest / length), direction(from, to)];
    rest -= length;
  }
  return [line[0] ?? [0, 0], [1, 0]];
}

function outward(target: number, from: number, to: number, step: number): number[] {
  const count = Math.max(0, Math.floor((to - from) / step) + 1);
  const places = Array.from({ length: count }, (_, index) => from + index * step);
  return places.sort((a, b) => Math.abs(a - target) - Math.abs(b - target));
}

/** Anywhere in a region, row by row outward from a point. The rows are close, to find the gaps between layers. */
export function near([targetX, targetY]: Point, region: Box): Spots {
  return function* (width, height) {
    const xs = outward(targetX, region.minX + width / 2 + 4, region.maxX - width / 2 - 4, 10);
    for (const y of outward(targetY, region.minY + height / 2 + 2, region.maxY - height / 2 - 2, 3)) {
      for (const x of xs) yield [x, y];
    }
  };
}

/** The same between these edges, from a point at fractions of their extent. A thin, dipping seam then costs little. */
export function among(edges: readonly Segment[], [across, down]: Point): Spots {
  const { minX, minY, maxX, maxY } = boxAround(edges.flat());
  const known = new Map<number, [number, number][]>();
  const spans = (y: number): [number, number][] => {
    if (!known.has(y)) known.set(y, spansAt(edges, y));
    return known.get(y) ?? [];
  };
  return function* (width, height) {
    for (const y of outward(minY + down * (maxY - minY), minY + height / 2 + 2, maxY - height / 2 - 2, 3)) {
      for (const [from, to] of spans(y - height / 2)) {
        if (to - from < width) continue;
        for (const [left, right] of spans(y + height / 2)) {
          const [start, end] = [Math.max(from, left) + width / 2 + 4, Math.min(to, right) - width / 2 - 4];
          for (const x of outward(minX + across * (maxX - minX), start, end, 10)) yield [x, y];
        }
      }
    }
  };
}

export function anyOf(...choices: Spots[]): Spots {
  return function* (width, height) {
    for (const spots of choices) yield* spots(width, height);
  };
}

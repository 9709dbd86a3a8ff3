import type { Point } from '../model/analysis.js';

/** y = level + gradient × x */
export interface Line {
  readonly level: number;
  readonly gradient: number;
}

export function heightOn({ level, gradient }: Line, x: number): number {
  return level + gradient * x;
}

export function lineThrough([x, y]: Point, gradient: number): Line {
  return { level: y - gradient * x, gradient };
}

/** An area, and its first moments about x = 0 and about the level that it stands on. */
/** The mean of the positive part of what varies in a straight line from a to b. */
export function meanAboveZero(a: number, b: number): number {
  return a <= 0 && b <= 0 ? 0 : a >= 0 && b >= 0 ? (a + b) / 2 : Math.max(a, b) ** 2 / (2 * Math.abs(a - b));
}

export interface Area {
  readonly area: number;
  readonly aboutX: number;
  readonly aboutY: number;
}

/** A line from left to right, which may have upright steps. Beyond its ends it runs on at `before` and `after`. */
export class Polyline {
  /** Where it changes direction. */
  readonly bends: readonly Point[];
  /** The same, or one point if it never does. */
  readonly points: readonly [Point, ...Point[]];

  constructor(
    points: readonly Point[],
    readonly before = 0,
    readonly after = 0,
  ) {
    this.bends = bendsOf(points, before, after);
    this.points = (this.bends.length > 0 ? this.bends : points.slice(0, 1)) as [Point, ...Point[]];
  }

  static level(y: number): Polyline {
    return new Polyline([[0, y]]);
  }

  /** How many points lie at or before x. */
  private countTo(x: number): number {
    let low = 0;
    let high = this.points.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.points[middle] as Point)[0] <= x) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Of the stretch that follows this many points. Infinite on a step. */
  private gradientAfter(count: number): number {
    if (count === 0) return this.before;
    const from = this.points[count - 1] as Point;
    const to = this.points[count];
    return !to ? this.after : (to[1] - from[1]) / (to[0] - from[0]);
  }

  /** At a step or a bend, of the stretch behind it. */
  lineAt(x: number): Line {
    const count = this.countTo(x);
    return lineThrough(this.points[Math.max(0, count - 1)] as Point, this.gradientAfter(count));
  }

  at(x: number): number {
    const count = this.countTo(x);
    const point = this.points[Math.max(0, count - 1)] as Point;
    return point[1] + this.gradientAfter(count) * (x - point[0]);
  }

  /** Its points from one x to another, both ends included. */
  between(from: number, to: number): Point[] {
    const inside = this.points.slice(this.countTo(from), this.countTo(to));
    return [[from, this.at(from)], ...inside, [to, this.at(to)]];
  }

  highest(from: number, to: number): number {
    const end = to < Infinity ? to : Math.max(from, (this.points.at(-1) as Point)[0]);
    if (to === Infinity && this.after > 0) return Infinity;
    return this.between(from, end).reduce((most, [, y]) => Math.max(most, y), -Infinity);
  }

  /** Between it and a level. Where it lies below that level the area counts as negative, unless it is `clipped`. */
  areaOver(level: number, from: number, to: number, clipped = false): Area {
    let [area, aboutX, aboutY] = [0, 0, 0];
    this.between(from, to).reduce((start, end) => {
      let [left, right, a, b] = [start[0], end[0], start[1] - level, end[1] - level];
      if (clipped && a <= 0 && b <= 0) return end;
      if (clipped && a < 0) [left, a] = [left + ((right - left) * a) / (a - b), 0];
      if (clipped && b < 0) [right, b] = [left + ((right - left) * a) / (a - b), 0];
      area += ((right - left) * (a + b)) / 2;
      aboutX += ((right - left) * (a * (2 * left + right) + b * (left + 2 * right))) / 6;
      aboutY += ((right - left) * (a * a + a * b + b * b)) / 6;
      return end;
    });
    return { area, aboutX, aboutY };
  }

  /** The first x from `from` on at which a line that starts under this one reaches it; infinite if it never does. */
  metBy(through: Point, gradient: number, from = through[0]): number {
    const { points } = this;
    const { 0: x, 1: y } = through;
    for (let count = this.countTo(from), start = from; ; count++) {
      const anchor = points[Math.max(0, count - 1)] as Point;
      const next = points[count];
      const own = this.gradientAfter(count);
      if (gradient > own && Number.isFinite(own)) {
        const met = x + (anchor[1] + own * (x - anchor[0]) - y) / (gradient - own);
        if (!next || met <= next[0]) return Math.max(start, met);
      }
      if (!next) return Infinity;
      start = next[0];
      if (y + gradient * (start - x) >= next[1]) return start;
    }
  }

  /** The lower of the two everywhere, or with `Math.max` the higher. */
  envelope(other: Polyline, pick: (a: number, b: number) => number = Math.min): Polyline {
    const xs = [...new Set([...this.points, ...other.points].map(([x]) => x))].sort((a, b) => a - b);
    const points: Point[] = [];
    [...xs, Infinity].forEach((to, index) => {
      const from = xs[index - 1] ?? -Infinity;
      const [a, b] = [this.lineAt(from), other.lineAt(from)];
      const crossing = (b.level - a.level) / (a.gradient - b.gradient);
      for (const x of [from, from < crossing && crossing < to ? crossing : NaN, to])
        if (Number.isFinite(x)) points.push([x, pick(heightOn(a, x), heightOn(b, x))]);
    });
    return new Polyline(points, -pick(-this.before, -other.before), pick(this.after, other.after));
  }

  /** The stretches between two x in which it lies more than `margin` above another line. */
  over(other: Polyline, from: number, to: number, margin = 0): [from: number, to: number][] {
    const inside = [...this.bends, ...other.bends].map(([x]) => x).filter((x) => from < x && x < to);
    const stretches: [number, number][] = [];
    [...new Set([from, ...inside, to])]
      .sort((a, b) => a - b)
      .reduce((left, right) => {
        const [own, under] = [this.lineAt(left), other.lineAt(left)];
        const [a, b] = [left, right].map((x) => heightOn(own, x) - heightOn(under, x) - margin) as [
          number,
          number,
        ];
        if (a <= 0 && b <= 0) return right;
        const crossing = left + ((right - left) * a) / (a - b);
        const [start, end, last] = [a < 0 ? crossing : left, b < 0 ? crossing : right, stretches.at(-1)];
        if (last?.[1] === start) last[1] = end;
        else stretches.push([start, end]);
        return right;
      });
    return stretches;
  }

  /** The least mean gradient from `from` to any place between `near` and `far`. */
  flattestChord(from: number, near: number, far: number): number {
    return Math.min(...this.between(near, far).map(([x, y]) => (y - this.at(from)) / (x - from)));
  }

  raised(by: number): Polyline {
    return new Polyline(
      this.points.map(([x, y]) => [x, y + by]),
      this.before,
      this.after,
    );
  }
}

/** Directions that differ by less than this, in radians, differ only by rounding. */
const STRAIGHT = 1e-9;

function bendsOf(points: readonly Point[], before: number, after: number): Point[] {
  const size = points.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const apart = (a: Point, b?: Point): boolean => !b || Math.hypot(a[0] - b[0], a[1] - b[1]) > 1e-12 * size;
  const distinct = points.filter((point, index) => apart(point, points[index - 1]));
  const direction = (from: Point | undefined, to: Point | undefined): number =>
    from && to ? Math.atan2(to[1] - from[1], to[0] - from[0]) : Math.atan(from ? after : before);
  const bends: Point[] = [];
  distinct.forEach((point, index) => {
    if (Math.abs(direction(bends.at(-1), point) - direction(point, distinct[index + 1])) > STRAIGHT)
      bends.push(point);
  });
  return bends;
}

/** The corners of the convex line that passes under all of some points, which are in order from left to right. */
export function lowerHull(points: readonly Point[]): Point[] {
  const hull: Point[] = [];
  for (const point of points) {
    for (; hull.length > 1; hull.pop()) {
      const [a, b] = [hull.at(-2) as Point, hull.at(-1) as Point];
      if ((b[0] - a[0]) * (point[1] - a[1]) > (b[1] - a[1]) * (point[0] - a[0])) break;
    }
    hull.push(point);
  }
  return hull;
}

// A surface as a chain of chords.

import type { Point } from '../model/analysis.js';
import type { Profile } from '../section/profile.js';
import type { Arc, Bent, Shape } from './problem.js';

/** A circle is cut into this many equal arcs, and each straight part of a wedge into this many lengths. */
export const SLICES = 50;
export const SLICES_IN_A_PART = 8;

export class Path {
  xs = new Float64Array(SLICES + 2);
  ys = new Float64Array(SLICES + 2);
  chords = 0;

  traceArc({ circle, exit, entry }: Arc, chords = SLICES): void {
    const { xs, ys } = this;
    const { x, y } = circle;
    let dx = exit[0] - x;
    let dy = exit[1] - y;
    const ex = entry[0] - x;
    const ey = entry[1] - y;
    const turn = Math.atan2(Math.abs(dx * ey - dy * ex), dx * ex + dy * ey) / chords;
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    const gap = 1e-4 * turn * circle.radius;
    let count = 0;
    xs[0] = exit[0];
    ys[0] = exit[1];
    for (let index = 1; index <= chords; index++) {
      const turned = dx * cos - dy * sin;
      // Without its lowest point, a circle could dip into a firm stratum between two points, unnoticed.
      if (dx < -gap && turned > gap) {
        xs[++count] = x;
        ys[count] = y - circle.radius;
      }
      dy = dx * sin + dy * cos;
      dx = turned;
      xs[++count] = x + dx;
      ys[count] = y + dy;
    }
    xs[count] = entry[0];
    ys[count] = entry[1];
    this.chords = count;
  }

  traceBent({ exit, knees, entry, along, isFree }: Bent): void {
    const lengths = along
      ? SLICES_IN_A_PART
      : Math.ceil((isFree ? SLICES / 2 : 2 * SLICES) / (knees.length + 1)) + (isFree ? 0 : 1);
    const count = lengths * (knees.length + 1) + 1;
    if (this.xs.length < count) [this.xs, this.ys] = [new Float64Array(count), new Float64Array(count)];
    const { xs, ys } = this;
    xs[0] = exit[0];
    ys[0] = exit[1];
    this.chords = 0;
    let start = exit;
    for (let part = 0; part <= knees.length; part++) {
      const end = knees[part] ?? entry;
      for (let index = 1; index <= lengths; index++) {
        const share = index / lengths;
        xs[++this.chords] = start[0] + share * (end[0] - start[0]);
        ys[this.chords] = start[1] + share * (end[1] - start[1]);
      }
      start = end;
    }
  }
}

export function crackDepthOf({ entry }: Shape, profile: Profile): number {
  const depth = profile.levelAt(entry[0]) - entry[1];
  return depth > profile.hair ? depth : 0;
}

/** A surface as a line to draw, with its crack. */
export function pointsOf(shape: Shape, profile: Profile, chords = SLICES): Point[] {
  const { exit, entry } = shape;
  const depth = crackDepthOf(shape, profile);
  const crack: Point[] = depth > 0 ? [[entry[0], entry[1] + depth]] : [];
  if (!shape.circle) return [exit, ...shape.knees, entry, ...crack];
  const path = new Path();
  path.traceArc(shape, chords);
  return [
    ...Array.from(path.xs.subarray(0, path.chords + 1), (x, index): Point => [x, path.ys[index] as number]),
    ...crack,
  ];
}

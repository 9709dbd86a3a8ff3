// The boundaries between soils of different strength, along which a slip can run.

import type { Point } from '../model/point.js';
import type { Body } from './columns.js';
import { Polyline } from './polyline.js';
import type { Section } from './section.js';
import { cohesionIn, overburdenIn, topOf, type Cell } from './strips.js';

export interface Seam {
  /** It runs on level beyond `from` and `to`, where it is no boundary. */
  readonly line: Polyline;
  /** With its ends, where it has any. */
  readonly points: readonly Point[];
  readonly from: number;
  readonly to: number;
  readonly above: Body;
  readonly below: Body;
  /** The greatest ratio, somewhere along it, of the strength on one side to that on the other. */
  readonly contrast: number;
  /** The least ratio of the strength on either side to the overburden. */
  readonly weakness: number;
}

/** Leaves out the back of the reinforced soil, and the face. */
export function seamsOf({ strips, profile }: Section): Seam[] {
  type Growing = Omit<Seam, 'line' | 'points' | 'to' | 'contrast' | 'weakness'> & {
    points: Point[];
    to: number;
    contrast: number;
    weakness: number;
  };
  const seams: Growing[] = [];
  let open = new Map<Body, Growing[]>();
  strips.forEach(({ cells, to }, place) => {
    const from = strips[place - 1]?.to ?? -Infinity;
    const [left, right] = [
      from > -Infinity ? from : to - profile.height,
      to < Infinity ? to : from + profile.height,
    ];
    const next: typeof open = new Map();
    cells.slice(1).forEach((below, index) => {
      const above = cells[index] as Cell;
      const isFace =
        profile.lean > 0 &&
        Math.abs(below.gradient * profile.lean - 1) < 1e-9 &&
        !('top' in below.body || 'outline' in below.body);
      if (
        isFace ||
        (above.friction === below.friction && above.cohesion === below.cohesion && above.gain === below.gain)
      )
        return;
      const [x, y] = [(left + right) / 2, topOf(below, (left + right) / 2)];
      const strength = (cell: Cell): number =>
        cohesionIn(cell, x, y) + cell.friction * overburdenIn(below, x, y) + 1e-9;
      const ratio = strength(above) / strength(below);
      const start: Point = [left, topOf(below, left)];
      let seam = open
        .get(below.body)
        ?.find(
          (each) =>
            each.above === above.body && Math.abs((each.points.at(-1) as Point)[1] - start[1]) < profile.hair,
        );
      if (!seam)
        seams.push(
          (seam = {
            points: [start],
            from,
            to,
            above: above.body,
            below: below.body,
            contrast: 1,
            weakness: Infinity,
          }),
        );
      seam.points.push([right, topOf(below, right)]);
      seam.to = to;
      seam.contrast = Math.max(seam.contrast, ratio, 1 / ratio);
      seam.weakness = Math.min(
        seam.weakness,
        Math.min(strength(above), strength(below)) / overburdenIn(below, x, y),
      );
      next.set(below.body, [...(next.get(below.body) ?? []), seam]);
    });
    open = next;
  });
  return seams.map((seam) => ({ ...seam, line: new Polyline(seam.points) }));
}

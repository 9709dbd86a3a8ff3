// The plane wedge that needs the greatest force to hold it.

import type { Point } from '../model/point.js';
import type { Radians } from '../model/quantity.js';
import { endOf } from '../section/loads.js';
import { seamsOf } from '../section/seams.js';
import type { Section } from '../section/section.js';
import { peakOf, spread } from './maximum.js';
import { mottaAngle } from './motta.js';
import { isDry, planeGradient, wedgeAt, type Backfill, type Wedge } from './wedge.js';

export function criticalWedge(fill: Backfill, height: number): Wedge {
  return closedFormWedge(fill, height) ?? searchedWedge(fill, height);
}

/** Undefined outside Motta's case: level fill, a vertical face, no water level, at most one endless load. */
export function closedFormWedge(fill: Backfill, height: number): Wedge | undefined {
  const { section, origin, kh, kv } = fill;
  const { soil } = section;
  const ru = soil.ru ?? section.ru;
  const [load, ...others] = fill.loads;
  const level = fill.lean === 0 && fill.obliquity === 0 && planeGradient(fill) === 0;
  const simpleLoad = !load || (others.length === 0 && load.width === undefined && load.pressure > 0);
  if (
    !level ||
    !simpleLoad ||
    !section.isOneSoil ||
    (section.waterTable && !isDry(fill, height)) ||
    soil.frictionAngle === 0
  )
    return undefined;

  const bare = { friction: soil.frictionAngle, kh, kv, ru };
  const angles = [mottaAngle({ ...bare, nq: 0, lambda: 0, m: 0 })];
  if (load) {
    // Eq. 21 is not enough: a wedge that reaches the load can need less force than one that misses it.
    const [nq, offset] = [
      (2 * load.pressure) / (soil.unitWeight * height),
      Math.max(0, load.offset - origin[0]),
    ];
    angles.push(
      mottaAngle({ ...bare, nq, lambda: offset / height, m: load.horizontal / load.pressure }),
      Math.atan2(height, offset),
    );
  }
  if (!angles.every((angle) => angle !== undefined)) return unheld(fill, height);
  return greatest(angles.map((angle) => wedgeAt(fill, height, angle)));
}

/** The search stops this short of a plane parallel to the ground, which bounds no wedge. */
const CLEARANCE: Radians = 1e-7;

/** With more spans than this, only those beside the greatest forces are searched. */
const MOST_SPANS = 20;
const SPANS_SEARCHED = 6;

/** The force is smooth between the angles that reach a bend, a load's edge or another soil, so each span is searched alone. */
export function searchedWedge(fill: Backfill, height: number): Wedge {
  const { ground, origin, section } = fill;
  const [parallel, steepest] = [Math.atan(ground.after), angleTo(fill, height, origin)];
  const toward = (points: readonly Point[]): Radians[] =>
    points.filter(([x]) => x > origin[0] && x < Infinity).map((point) => angleTo(fill, height, point));
  const edges = fill.loads.flatMap((load) => [load.offset, endOf(load)]).map((x): Point => [x, ground.at(x)]);
  // A plane that just passes under a ditch takes all the soil beyond it.
  const grazing = section.profile.backslope ? 0 : 1e-9;
  const bends = toward([...ground.bends, ...soilCorners(section)]).map((angle) => angle - grazing);
  const isMany = bends.length + edges.length > MOST_SPANS;
  const even = Array.from({ length: isMany ? 15 : section.isOneSoil ? 0 : 2 }, (_, index) => index + 1);
  const between = even.map((step) => parallel + ((steepest - parallel) * step) / (even.length + 1));
  const angles = [
    ...new Set([
      ...toward(edges),
      ...spread(
        bends.sort((a, b) => a - b),
        MOST_SPANS,
      ),
      ...between,
    ]),
  ]
    .filter((angle) => angle > parallel && angle < steepest)
    .sort((a, b) => a - b)
    .concat(steepest);
  // Only beyond the last edge does a force that is still growing go on without end.
  const clearance = Math.min(CLEARANCE, ((angles[0] as Radians) - parallel) / 20);
  const flattest = parallel + clearance;
  const force = (angle: Radians): number => wedgeAt(fill, height, angle).force;
  const atFlattest = wedgeAt(fill, height, flattest);
  if (atFlattest.force > 1e-9 && atFlattest.force > 1.01 * force(flattest + 9 * clearance))
    return { ...atFlattest, force: Infinity };

  const ends = [atFlattest, ...angles.map((angle) => wedgeAt(fill, height, angle))];
  const spans = ends.slice(1).map((to, index) => [ends[index] as Wedge, to] as const);
  const promise = ([from, to]: (typeof spans)[number]): number => Math.max(from.force, to.force);
  const searched = isMany ? spans.sort((a, b) => promise(b) - promise(a)).slice(0, SPANS_SEARCHED) : spans;
  const peaks = searched.map(([from, to]) => wedgeAt(fill, height, peakOf(force, from.angle, to.angle)));
  return greatest([...peaks, ...ends.slice(1)]);
}

const corners = new WeakMap<Section, Point[]>();

/** Where a boundary between frictions above the base bends or ends, from the top of the face. */
function soilCorners(section: Section): readonly Point[] {
  if (section.isOneSoil) return [];
  const [dx, dy] = section.profile.top;
  const known =
    corners.get(section) ??
    seamsOf(section).flatMap(({ line, points }) =>
      [points[0] as Point, ...line.bends, points.at(-1) as Point]
        .filter(([, y]) => y > 0)
        .map(([x, y]): Point => [x - dx, y - dy]),
    );
  corners.set(section, known);
  return spread(known, 10 * MOST_SPANS);
}

/** Of the plane from the foot to a point. */
function angleTo({ origin, lean }: Backfill, height: number, [x, y]: Point): Radians {
  return Math.atan2(height + y - origin[1], x - origin[0] + height * lean);
}

function greatest(wedges: Wedge[]): Wedge {
  return wedges.reduce((worst, wedge) => (wedge.force > worst.force ? wedge : worst));
}

function unheld(fill: Backfill, height: number): Wedge {
  return { ...wedgeAt(fill, height, angleTo(fill, height, fill.origin)), force: Infinity };
}

// Turns the points of a file into lines and outlines, or refuses them at the point concerned.

import { Refusal } from '../model/analysis.js';
import type { Point } from '../model/point.js';
import { quantity, ROUNDING, text, type Quantity, type Text } from '../model/quantity.js';
import type { InputPath, Wall } from '../model/wall.js';
import { Polyline } from './polyline.js';

/** Far above real use. Each is refused by name. */
export const MOST = { pointsInALine: 1000, points: 5000, strata: 200, zones: 100, loads: 100 } as const;

/** A point this near an end of the face, as a share of the height, is that end as it was rounded. */
const SNAP = 0.005;

const long = (value: number): Quantity => quantity(value, 'length');

function place([x, y]: Point): Text {
  return text`(${long(x)}, ${long(y)})`;
}

function bad(input: InputPath, index: number, ...message: Text[]): Refusal {
  return new Refusal('bad-geometry', `${input}.${index}`, message.flat());
}

function sizeOf(points: readonly Point[]): number {
  return points.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
}

/** Refuses a line that doubles back. Gives whether it runs from right to left, if it runs either way. */
function runsLeft(points: readonly Point[], input: InputPath): boolean | undefined {
  const tolerance = ROUNDING * sizeOf(points);
  const signOf = (difference: number): number =>
    Math.abs(difference) > tolerance ? Math.sign(difference) : 0;
  const moves = points.slice(1).map(([x, y], index) => {
    const [fromX, fromY] = points[index] as Point;
    return [signOf(x - fromX), signOf(y - fromY)] as const;
  });
  // The way that most of it goes, so that a stray first point is the one blamed.
  const way =
    Math.sign(moves.reduce((sum, [across]) => sum + across, 0)) || moves.find(([across]) => across)?.[0];
  let step = 0;
  moves.forEach(([across, up], index) => {
    if (across === 0 ? up * step < 0 : across !== way) {
      const message = text`The line doubles back here. Give its points in order, from left to right or from right to left.`;
      throw bad(input, index + 1, message);
    }
    step = across === 0 ? up || step : 0;
  });
  return way ? way < 0 : undefined;
}

/** Rounding must not make an upright step overhang. */
function squared(points: readonly Point[]): Point[] {
  const tolerance = ROUNDING * sizeOf(points);
  let last = -Infinity;
  return points.map(([x, y]) => [(last = x - last > tolerance ? x : last), y]);
}

/** It runs on level beyond its ends. */
export function lineOf(points: readonly Point[], input: InputPath): Polyline {
  return new Polyline(squared(runsLeft(points, input) ? points.toReversed() : points));
}

/** The ground outward from one `end` of the face: behind its top, or with `way` −1 in front of its foot. */
export function groundFrom(
  end: Point,
  way: 1 | -1,
  points: readonly Point[],
  height: number,
  input: InputPath,
): Polyline {
  const outward = points.map(([x, y]): Point => [way * (x - end[0]), y - end[1]]);
  const away = (point?: Point): number => Math.hypot(...(point ?? [0, 0]));
  const isReversed = runsLeft(outward, input) ?? away(outward[0]) > away(outward.at(-1));
  const ordered = isReversed ? outward.toReversed() : outward;
  const first = ordered[0] as Point;
  const isEnd = away(first) <= SNAP * height;
  if (!isEnd && first[0] <= ROUNDING * height) {
    const [where, advice] =
      way > 0
        ? [
            'behind goes on from the top of the face',
            'x runs from the toe into the fill, and y up from the base',
          ]
        : [
            'in front goes on from where it meets the face',
            'x is negative in front of the toe, and `embedment` says how high the ground meets the face',
          ];
    const index = isReversed ? points.length - 1 : 0;
    const fault = text`This point is at `;
    throw bad(
      input,
      index,
      fault,
      place(points[index] as Point),
      text`, but the ground ${where}, at `,
      place(end),
      text`. In a section, ${advice}.`,
    );
  }
  return new Polyline(squared([[0, 0], ...ordered.slice(isEnd ? 1 : 0)]));
}

/** Its corners, without a repeated one. Refuses an outline that crosses itself, or has no inside. */
export function outlineOf(points: readonly Point[], input: InputPath): Point[] {
  const tolerance = ROUNDING * sizeOf(points);
  const isAt = (a: Point, b: Point): boolean => Math.hypot(a[0] - b[0], a[1] - b[1]) <= tolerance;
  const corners = points
    .map((point, index) => ({ point, index }))
    .filter(({ point, index }) => index === 0 || !isAt(point, points[index - 1] as Point));
  if (corners.length > 1 && isAt(points[0] as Point, points.at(-1) as Point)) corners.pop();
  const at = (index: number): Point => (corners[index % corners.length] as (typeof corners)[number]).point;
  const side = (a: Point, b: Point, c: Point): number => {
    const cross = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    return Math.abs(cross) > tolerance * Math.hypot(b[0] - a[0], b[1] - a[1]) ? Math.sign(cross) : 0;
  };
  if (corners.length < 3 || corners.every(({ point }) => side(at(0), at(1), point) === 0))
    throw bad(
      input,
      points.length - 1,
      text`An outline needs three or more corners that are not in one line.`,
    );

  const overlap = (axis: 0 | 1, [a, b, c, d]: readonly [Point, Point, Point, Point]): boolean =>
    Math.max(Math.min(a[axis], b[axis]), Math.min(c[axis], d[axis])) <=
    Math.min(Math.max(a[axis], b[axis]), Math.max(c[axis], d[axis])) + tolerance;
  for (let later = 2; later < corners.length; later++) {
    for (let earlier = later === corners.length - 1 ? 1 : 0; earlier < later - 1; earlier++) {
      const ends = [at(earlier), at(earlier + 1), at(later), at(later + 1)] as const;
      if (!overlap(0, ends) || !overlap(1, ends)) continue;
      const [a, b, c, d] = ends;
      if (side(a, b, c) * side(a, b, d) > 0 || side(c, d, a) * side(c, d, b) > 0) continue;
      const message = text`The outline crosses itself at this corner's side. Give the corners in order round the zone.`;
      throw bad(input, (corners[later + 1] ?? corners[later])?.index ?? 0, message);
    }
  }
  return corners.map(({ point }) => point);
}

/** Refuses more of anything than a section can hold. */
export function requireWithinLimits({ geometry, soils, loads, global }: Wall): void {
  const refuse = (input: InputPath, holder: string, most: number, what: string): Refusal =>
    new Refusal(
      'limit',
      input,
      text`${holder} can have at most ${most.toLocaleString('en')} ${what}. Join or leave out those that matter least.`,
    );
  const { strata, zones = [] } = soils;
  const { surcharges, lineLoads = [] } = loads;
  if (strata.length > MOST.strata)
    throw refuse(`soils.strata.${MOST.strata}`, 'A wall', MOST.strata, 'strata');
  if (zones.length > MOST.zones) throw refuse(`soils.zones.${MOST.zones}`, 'A wall', MOST.zones, 'zones');
  if (surcharges.length + lineLoads.length > MOST.loads) {
    const over = MOST.loads - surcharges.length;
    throw refuse(
      over < 0 ? `loads.surcharges.${MOST.loads}` : `loads.lineLoads.${over}`,
      'A wall',
      MOST.loads,
      'surcharges and line loads',
    );
  }
  const lines: [InputPath, (readonly Point[])?][] = [
    ['geometry.groundBehind', geometry.groundBehind],
    ['geometry.groundInFront', geometry.groundInFront],
    ...strata.map(({ top }, index): (typeof lines)[number] => [`soils.strata.${index}.top`, top]),
    ...zones.map(({ outline }, index): (typeof lines)[number] => [`soils.zones.${index}.outline`, outline]),
    ['loads.water.table', loads.water?.table],
    ['global.surface', global?.surface],
  ];
  let count = 0;
  for (const [input, { length } = []] of lines) {
    if (length > MOST.pointsInALine)
      throw refuse(`${input}.${MOST.pointsInALine}`, 'A line', MOST.pointsInALine, 'points');
    if ((count += length) > MOST.points)
      throw refuse(input, 'A wall', MOST.points, 'points in all its lines');
  }
}

// The families of circles. Circles through the same two ends are nested, so the half-angle that one subtends says
// which points it passes under, and each rule on a surface becomes a bound on that angle.

import type { Point } from '../model/analysis.js';
import { DEGREE, type Radians } from '../model/quantity.js';
import { isFaced, isSlope } from '../section/profile.js';
import { isPlacedFill } from '../section/section.js';
import { entryAt, Span, type Axis, type Family, type Field } from './family.js';
import type { Arc, SlipKind } from './problem.js';

const FLATTEST: Radians = 0.5 * DEGREE;
const MARGIN: Radians = 1e-6;
/** Shortest chord over the height: of any slip, and of one beside a reinforced wall. */
const SHORTEST = 0.1;
const SHORTEST_LOCAL = 0.5;

/** How deep a circle goes: a share of the range that it may take, or down to touch a level. */
type Depth = number | { readonly touches: number };

export function circleFamilies(field: Field): Family[] {
  const { problem, profile, tips, first, last, marks } = field;
  const { wall, layers } = problem;
  const { faceLength, height, hair } = profile;
  const families: Family[] = [];
  const levels = wall.soils.strata.map((stratum) => -stratum.depth);
  const front = new Span(Math.max(first, -height / 1000), first, profile.size);

  for (const kind of layers.length > 0 ? (['global', 'compound'] as const) : (['global'] as const)) {
    const nearest =
      kind === 'global' && layers.length > 0
        ? profile.stationBehind(Math.max(...tips.map(([x]) => x)) + hair)
        : isSlope(wall.geometry)
          ? SHORTEST * faceLength
          : profile.stationBehind(profile.top[0] + hair);
    if (nearest >= last) continue;
    const behind = new Span(nearest, last, profile.size);
    const ends = [front.axis(8, [-profile.toeSlope.berm]), behind.axis(10, marks)];
    const between = (exit: number, entry: number, depth: Depth): Arc | undefined =>
      arcOf(field, kind, profile.at(front.at(exit)), entryAt(field, behind.at(entry)), depth);
    families.push(
      {
        kind,
        axes: [...ends, { steps: 4 }],
        shapeAt: ([exit = 0, entry = 0, depth = 0]) => between(exit, entry, depth),
      },
      ...levels.map((touches): Family => {
        return { kind, axes: ends, shapeAt: ([exit = 0, entry = 0]) => between(exit, entry, { touches }) };
      }),
    );
    if (kind === 'compound') continue;
    const lowest = height - (layers.at(-1)?.depth ?? 0);
    const toe = layers.length === 0 ? profile.foot : profile.onFace(lowest < 2 * hair ? lowest + hair : 0);
    families.push(fromPoint(field, kind, toe, behind));
  }

  const isBare = layers.length === 0;
  // The brow gets a grid of its own: a small slip there, under the edge of a load, lies in a narrow hollow.
  for (const from of isBare || !isFaced(wall) ? [0, Math.max(0, faceLength - 2 * SHORTEST * height)] : [])
    families.push(anywhere(field, isBare ? 'global' : 'compound', [from, faceLength], last, SHORTEST));
  const [kind, shortest] = isBare ? (['global', SHORTEST] as const) : (['local', SHORTEST_LOCAL] as const);
  if (profile.backslope.gradient > 0) {
    const crest = Math.min(last, faceLength + profile.backslope.rise / profile.backslope.gradient);
    families.push(anywhere(field, kind, [faceLength, crest], last, shortest));
  }
  if (profile.toeSlope.gradient > 0 && first < -profile.toeSlope.berm)
    families.push(anywhere(field, kind, [-profile.toeSlope.berm, first], -hair, shortest));
  return families;
}

/**
 * The station nearest the face at which a surface out of the face may begin. In a wall of placed fill it begins
 * behind the reinforcement (FHWA-NHI-10-024, 4.4.10): those wholly inside are the layers' own checks.
 */
export function nearestEntry({ problem: { wall, layers }, profile, tips }: Field): number {
  const skipsInternal = isPlacedFill(layers) && !isSlope(wall.geometry);
  return profile.stationBehind(skipsInternal ? Math.min(...tips.map(([x]) => x)) : 0) + profile.hair;
}

/** Compound circles that leave the face below a layer, where that layer has the most soil to hold. */
export function circlesUnder(field: Field, index: number): Family[] {
  const { problem, profile, last } = field;
  const { wall, layers } = problem;
  const [layer, next] = [layers[index], layers[index + 1]];
  const nearest = nearestEntry(field);
  if (!layer || nearest >= last) return [];
  // A facing hands the next layer its own band of the face.
  const depth = !next ? profile.height : isFaced(wall) ? layer.bandBottom : next.depth - profile.hair;
  const isAtExit = depth - layer.depth < profile.hair;
  if (isAtExit && next) return [];
  // Circles through the toe pass just under a layer that lies on the base, as they would were it a little higher.
  const exit: Point = isAtExit ? [0, -2 * profile.hair] : profile.onFace(profile.height - depth);
  return [fromPoint(field, 'compound', exit, new Span(nearest, last, depth))];
}

function fromPoint(field: Field, kind: SlipKind, exit: Point, behind: Span): Family {
  return {
    kind,
    axes: [behind.axis(10, field.marks), { steps: 4 }],
    shapeAt: ([entry = 0, depth = 0]) => arcOf(field, kind, exit, entryAt(field, behind.at(entry)), depth),
  };
}

/** Circles that come out anywhere between two stations, and begin up to a third. */
function anywhere(
  field: Field,
  kind: SlipKind,
  exits: [number, number],
  last: number,
  shortest: number,
): Family {
  const { profile } = field;
  const span = new Span(...exits, profile.size);
  const axes: Axis[] = [{ steps: 7, marks: [0.95] }, { steps: 9 }, { steps: 4 }];
  return {
    kind,
    axes,
    shapeAt: ([exit = 0, entry = 0, depth = 0]) => {
      const station = span.at(exit);
      const nearest = station + shortest * profile.height;
      if (nearest >= last) return undefined;
      const behind = new Span(nearest, last, profile.size).at(entry);
      return arcOf(field, kind, profile.at(station), entryAt(field, behind), depth);
    },
  };
}

function arcOf(field: Field, kind: SlipKind, exit: Point, entry: Point, depth: Depth): Arc | undefined {
  const { profile, tips, limits } = field;
  const run = entry[0] - exit[0];
  const rise = entry[1] - exit[1];
  if (run < profile.hair) return undefined;
  // Past this angle the surface would overhang at one end.
  let most = Math.atan2(run, Math.abs(rise)) - MARGIN;
  let least = FLATTEST;
  const toe = tips.length > 0 ? TOE : profile.foot;
  const isFromFront = exit[0] < profile.foot[0] && exit[0] < profile.lean * exit[1] - profile.hair;
  const passesUnder = kind !== 'local' && entry[0] > profile.foot[0] && (isFromFront || exit[0] < 0);
  if (passesUnder) least = Math.max(least, angleUnder(exit, entry, toe) + MARGIN);
  if (kind !== 'local' && tips.length > 0 && (kind === 'global' || exit[1] <= 0 || passesUnder)) {
    let clear = 0;
    for (const tip of tips) clear = Math.max(clear, angleUnder(exit, entry, tip));
    if (kind === 'global') least = Math.max(least, clear + MARGIN);
    else most = Math.min(most, clear - MARGIN);
  }
  if (limits.maxDepth !== undefined) most = Math.min(most, angleTouching(exit, entry, -limits.maxDepth));
  if (limits.minThickness !== undefined)
    least = Math.max(least, angleOfThickness(field, exit, entry, limits.minThickness));
  if (!(least <= most)) return undefined;

  const angle =
    typeof depth === 'number'
      ? least + depth * (most - least)
      : Math.min(most, Math.max(least, angleTouching(exit, entry, depth.touches)));
  const offset = 0.5 / Math.tan(angle);
  const circle = {
    x: exit[0] + run / 2 - offset * rise,
    y: exit[1] + rise / 2 + offset * run,
    radius: Math.sqrt(run * run + rise * rise) / (2 * Math.sin(angle)),
  };
  return { exit, entry, circle };
}

const TOE: Point = [0, 0];

/** The half-angle from which circles pass under a point; π if none does. */
function angleUnder(exit: Point, entry: Point, point: Point): Radians {
  if (point[0] < exit[0] || point[0] > entry[0]) return Math.PI;
  const ax = exit[0] - point[0];
  const ay = exit[1] - point[1];
  const bx = entry[0] - point[0];
  const by = entry[1] - point[1];
  const cross = bx * ay - by * ax;
  return cross > 0 ? Math.atan2(cross, -(ax * bx + ay * by)) : 0;
}

/** The half-angle of the circle that just touches a level; 0 if an end lies below that level. */
function angleTouching(exit: Point, entry: Point, level: number): Radians {
  const [a, b] = [exit[1] - level, entry[1] - level];
  if (a < 0 || b < 0) return 0;
  const run = entry[0] - exit[0];
  const chord = Math.hypot(run, b - a);
  const middle = (a + b) / 2;
  return Math.atan2((chord / 2) * ((middle * run) / chord + Math.sqrt(a * b)), chord ** 2 / 4 - middle ** 2);
}

/** The half-angle from which a slip is this thick, at its middle or under a corner of the ground. */
function angleOfThickness({ profile }: Field, exit: Point, entry: Point, thickness: number): Radians {
  const places = [(exit[0] + entry[0]) / 2, ...profile.corners.map(([x]) => x + profile.hair)];
  return Math.min(...places.map((x) => angleUnder(exit, entry, [x, profile.levelAt(x) - thickness])));
}

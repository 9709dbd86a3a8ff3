// The families of circles. Circles through the same two ends are nested, so the half-angle that one subtends says
// which points it passes under, and each rule on a surface becomes a bound on that angle.

import { spread } from '../mechanics/maximum.js';
import type { Point } from '../model/analysis.js';
import { DEGREE, type Radians } from '../model/quantity.js';
import { heightOn, type Line, type Polyline } from '../section/polyline.js';
import { isFaced, isSlope } from '../section/profile.js';
import { isPlacedFill } from '../section/section.js';
import { entryAt, Span, type Axis, type Family, type Field } from './family.js';
import type { Arc, SlipKind } from './problem.js';

const FLATTEST: Radians = 0.5 * DEGREE;
const MARGIN: Radians = 1e-6;
/** Shortest chord over the height: of any slip, and of one beside a reinforced wall. */
export const SHORTEST = 0.1;
const SHORTEST_LOCAL = 0.5;

/** How deep a circle goes: a share of the range that it may take, or down to touch a line. */
type Depth = number | { readonly touches: Polyline };

/** Which ends of the layers a surface passes behind: all of them, or at least all of their cores, or not even those. */
type Passing = SlipKind | 'clipping';

export function circleFamilies(field: Field): Family[] {
  const { problem, profile, tips, cores, seams, first, last, marks, marksInFront } = field;
  const { wall, layers } = problem;
  const { faceLength, height, hair } = profile;
  const families: Family[] = [];
  const front = new Span(Math.max(first, -height / 1000), first, profile.size);
  const isBare = layers.length === 0;

  for (const passing of isBare ? (['global'] as const) : (['global', 'clipping', 'compound'] as const)) {
    const kind = passing === 'clipping' ? 'global' : passing;
    const nearest =
      kind === 'global' && !isBare
        ? profile.stationBehind(Math.max(...(passing === 'global' ? tips : cores).map(([x]) => x)) + hair)
        : isSlope(wall.geometry)
          ? SHORTEST * faceLength
          : profile.stationBehind(profile.top[0] + hair);
    if (nearest >= last) continue;
    const behind = new Span(nearest, last, profile.size);
    const ends = [front.axis(8, marksInFront), behind.axis(10, marks)];
    const between = (exit: number, entry: number, depth: Depth): Arc | undefined =>
      arcOf(field, passing, profile.at(front.at(exit)), entryAt(field, behind.at(entry)), depth);
    families.push({
      kind,
      axes: [...ends, { steps: passing === 'clipping' ? 1 : 4 }],
      shapeAt: ([exit = 0, entry = 0, depth = 0]) => between(exit, entry, depth),
    });
    for (const { line: touches } of passing === 'clipping' ? [] : seams)
      families.push({
        kind,
        axes: ends,
        shapeAt: ([exit = 0, entry = 0]) => between(exit, entry, { touches }),
      });
    if (kind === 'compound') continue;
    const lowest = height - (layers.at(-1)?.depth ?? 0);
    const toe = isBare ? profile.foot : profile.onFace(lowest < 2 * hair ? lowest + hair : 0);
    families.push(fromPoint(field, passing, toe, behind));
  }

  // The brow gets a grid of its own: a small slip there, under the edge of a load, lies in a narrow hollow.
  for (const from of isBare || !isFaced(wall) ? [0, Math.max(0, faceLength - 2 * SHORTEST * height)] : [])
    families.push(anywhere(field, isBare ? 'global' : 'compound', [from, faceLength], last, SHORTEST));
  const [kind, shortest] = isBare ? (['global', SHORTEST] as const) : (['local', SHORTEST_LOCAL] as const);
  for (const [foot, crest] of banksOf(profile.behind, 1)) {
    if (faceLength + foot < last)
      families.push(
        anywhere(field, kind, [faceLength + foot, Math.min(last, faceLength + crest)], last, shortest),
      );
  }
  for (const [crest, foot] of banksOf(profile.inFront, -1)) {
    if (-crest > first)
      families.push(
        anywhere(field, kind, [-crest, Math.max(first, -foot - (foot - crest) / 4)], -hair, shortest),
      );
  }
  return families;
}

const MOST_BANKS = 3;

/** The stretches of a line of ground that could best slip by themselves: those that rise outward, or with `way` −1 fall. */
function banksOf({ bends, after }: Polyline, way: 1 | -1): [from: number, to: number][] {
  const banks: { from: Point; to: Point }[] = [];
  const gradientOf = ({ from, to }: (typeof banks)[number]): number =>
    (way * (to[1] - from[1])) / Math.max(1e-9, to[0] - from[0]);
  bends.slice(1).forEach((to, index) => {
    const [part, bank] = [{ from: bends[index] as Point, to }, banks.at(-1)];
    if (gradientOf(part) <= 0) return;
    const isAlike =
      bank?.to === part.from &&
      Math.abs(Math.atan(gradientOf(bank)) - Math.atan(gradientOf(part))) < 10 * DEGREE;
    if (isAlike) bank.to = to;
    else banks.push(part);
  });
  const menace = (bank: (typeof banks)[number]): number =>
    Math.fround(Math.atan(gradientOf(bank)) ** 2 * way * (bank.to[1] - bank.from[1]));
  const chosen = banks.sort((a, b) => menace(b) - menace(a)).slice(0, MOST_BANKS);
  // An upright bank has no stations of its own, so slips come out just before it.
  const stretches = chosen.map(({ from, to }): [number, number] => [
    to[0] > from[0] ? from[0] : from[0] - Math.abs(to[1] - from[1]) / 100,
    to[0],
  ]);
  return after === 0 ? stretches : [[(bends.at(-1) as Point)[0], Infinity]];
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

function fromPoint(field: Field, passing: Passing, exit: Point, behind: Span): Family {
  return {
    kind: passing === 'clipping' ? 'global' : passing,
    axes: [behind.axis(10, field.marks), { steps: passing === 'clipping' ? 1 : 4 }],
    shapeAt: ([entry = 0, depth = 0]) => arcOf(field, passing, exit, entryAt(field, behind.at(entry)), depth),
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

function arcOf(field: Field, kind: Passing, exit: Point, entry: Point, depth: Depth): Arc | undefined {
  const { profile, tips, cores, limits } = field;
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
  for (const hollow of profile.hollows) {
    if (hollow[0] > exit[0] && hollow[0] < entry[0])
      least = Math.max(least, angleUnder(exit, entry, hollow) + MARGIN);
  }
  if (kind !== 'local' && tips.length > 0 && (kind !== 'compound' || exit[1] <= 0 || passesUnder)) {
    const clear = (ends: readonly Point[]): Radians =>
      ends.reduce((sofar, end) => Math.max(sofar, angleUnder(exit, entry, end)), 0);
    if (kind !== 'compound') least = Math.max(least, clear(kind === 'global' ? tips : cores) + MARGIN);
    if (kind !== 'global') most = Math.min(most, clear(kind === 'compound' ? cores : tips) - MARGIN);
  }
  if (limits.maxDepth !== undefined)
    most = Math.min(most, angleTouching(exit, entry, { level: -limits.maxDepth, gradient: 0 }));
  if (limits.minThickness !== undefined)
    least = Math.max(least, angleOfThickness(field, exit, entry, limits.minThickness));
  if (!(least <= most)) return undefined;

  const angle =
    typeof depth === 'number'
      ? least + depth * (most - least)
      : Math.min(most, Math.max(least, angleTouching(exit, entry, depth.touches.lineAt(exit[0] + run / 3))));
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

/** The half-angle of the circle that just touches a line; 0 if an end lies below that line. */
function angleTouching(exit: Point, entry: Point, line: Line): Radians {
  const cos = 1 / Math.hypot(1, line.gradient);
  const a = (exit[1] - heightOn(line, exit[0])) * cos;
  const b = (entry[1] - heightOn(line, entry[0])) * cos;
  if (a < 0 || b < 0) return 0;
  const run = (entry[0] - exit[0] + line.gradient * (entry[1] - exit[1])) * cos;
  const chord = Math.hypot(run, b - a);
  const middle = (a + b) / 2;
  return Math.atan2((chord / 2) * ((middle * run) / chord + Math.sqrt(a * b)), chord ** 2 / 4 - middle ** 2);
}

/** The half-angle from which a slip is this thick, at its middle or under a corner of the ground. */
function angleOfThickness({ profile }: Field, exit: Point, entry: Point, thickness: number): Radians {
  const places = [
    (exit[0] + entry[0]) / 2,
    ...spread(profile.ground.bends, 12).map(([x]) => x + profile.hair),
  ];
  return Math.min(...places.map((x) => angleUnder(exit, entry, [x, profile.levelAt(x) - thickness])));
}

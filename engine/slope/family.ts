// A family of surfaces is a map from the unit cube, so the search itself knows no length.

import { spread } from '../mechanics/maximum.js';
import type { Point } from '../model/analysis.js';
import type { SearchLimits } from '../model/global.js';
import type { Body } from '../section/columns.js';
import type { Polyline } from '../section/polyline.js';
import type { Profile } from '../section/profile.js';
import { seamsOf, type Seam } from '../section/seams.js';
import type { Section } from '../section/section.js';
import type { Bent, Shape, SlipKind, SlipProblem } from './problem.js';
import { coreOf } from './ties.js';

export interface Axis {
  /** Even steps of the first grid, both ends included. */
  readonly steps: number;
  /** Further places to try, where the factor has a kink. */
  readonly marks?: readonly number[];
}

export interface Family {
  readonly kind: SlipKind;
  readonly axes: readonly Axis[];
  /** Undefined where the family has no surface. */
  shapeAt(place: readonly number[]): Shape | undefined;
}

/** Where the families of one pass lie. */
export interface Field {
  readonly problem: SlipProblem;
  readonly profile: Profile;
  readonly limits: SearchLimits;
  /** The stations between which surfaces end. */
  readonly first: number;
  readonly last: number;
  readonly crackDepth: number;
  /** Stations behind the face at which the ground, the loads or the soil change. */
  readonly marks: readonly number[];
  /** The same in front. */
  readonly marksInFront: readonly number[];
  /** The ends of the layers, and of the parts of them that a compound surface must cut. */
  readonly tips: readonly Point[];
  readonly cores: readonly Point[];
  /** Those that families of their own follow. */
  readonly seams: readonly Seam[];
}

/** Stations from one to another, close together at the start and further apart beyond the `size` of the slip. */
export class Span {
  private readonly scale: number;
  private readonly growth: number;

  constructor(
    private readonly from: number,
    to: number,
    size: number,
  ) {
    this.scale = ((to < from ? -1 : 1) * size) / 2;
    this.growth = Math.log1p((to - from) / this.scale);
  }

  at(share: number): number {
    return this.from + this.scale * Math.expm1(share * this.growth);
  }

  axis(steps: number, stations: readonly number[] = []): Axis {
    const marks = stations.map((station) => Math.log1p((station - this.from) / this.scale) / this.growth);
    return { steps, marks: marks.filter((share) => share > 0 && share < 1) };
  }
}

/** Surveyed ground further away than this many heights is left to the wider passes. */
const FAR = 10;
const MOST_MARKS = 20;
const MOST_BENDS = 5;
/** By each of two measures. */
const MOST_SEAMS = 3;

/** Placed fill has wedges of its own, and no slip follows a boundary that is steeper than 45°. */
export function seamsToFollow(section: Section): Seam[] {
  const isFill = ({ kind }: Body): boolean => kind === 'reinforced' && section.isPlaced;
  const isGentle = ({ points }: Seam): boolean => {
    const [first, last] = [points[0] as Point, points.at(-1) as Point];
    return Math.abs(last[1] - first[1]) <= last[0] - first[0];
  };
  const all = seamsOf(section).filter((seam) => !isFill(seam.above) && !isFill(seam.below) && isGentle(seam));
  const first = (by: (seam: Seam) => number): Seam[] =>
    all.toSorted((a, b) => Math.fround(by(a)) - Math.fround(by(b))).slice(0, MOST_SEAMS);
  const chosen = [...first((seam) => -seam.contrast), ...first((seam) => seam.weakness)];
  return all.length <= 2 * MOST_SEAMS ? all : all.filter((seam) => chosen.includes(seam));
}

/** Those near the wall at which a line of ground turns most. */
function chiefBends({ bends }: Polyline, profile: Profile): readonly Point[] {
  if (bends.length <= 2) return bends;
  const near = bends.filter(([x]) => x < FAR * profile.height);
  const offset = ([x, y]: Point, index: number): number => {
    const [a, b] = [
      near[index - 1] ?? [x - profile.height, y],
      near[index + 1] ?? [x + profile.height, y],
    ] as [Point, Point];
    return Math.fround(
      Math.abs((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / profile.height ** 2,
    );
  };
  return near
    .map((bend, index) => ({ bend, by: offset(bend, index) }))
    .sort((a, b) => b.by - a.by)
    .slice(0, MOST_BENDS)
    .map(({ bend }) => bend);
}

/** `widening` multiplies the reach that the section itself suggests. */
export function fieldOf(
  problem: SlipProblem,
  section: Section,
  seams: readonly Seam[],
  widening: number,
  crackDepth: number,
): Field {
  const { wall, layers } = problem;
  const { profile } = section;
  const limits = wall.global ?? {};
  const { faceLength, top, height } = profile;
  const tips = layers.map((layer) => profile.tipOf(layer));
  const cores = layers.map((layer) => profile.tipOf(layer, coreOf(layer, profile)));
  const reaches = tips.length > 0 ? tips.map(([x]) => x - top[0]) : [0];
  const [back, front] = [chiefBends(profile.behind, profile), chiefBends(profile.inFront, profile)];
  const edges = section.loads
    .flatMap(({ offset, width = 0 }) => [offset, offset + width])
    .sort((a, b) => a - b);
  const behind = [
    Math.min(...reaches),
    Math.max(...reaches),
    ...back.map(([x]) => x),
    ...spread(edges, MOST_MARKS),
  ].filter((distance) => distance > 0);
  const depth = Math.max(0, ...seams.map(({ line }) => -line.at(0)), ...front.map(([, y]) => -y));
  const size = 2 * (height + Math.max(0, ...back.map(([, y]) => y)) + depth) + top[0];
  const inFront = widening * (size + Math.max(0, ...front.map(([x]) => x)) + Math.max(0, ...reaches) / 2);
  return {
    problem,
    profile,
    limits,
    first: -Math.min(inFront, limits.maxInFront ?? Infinity),
    last: faceLength + Math.min(widening * (size + Math.max(0, ...behind)), limits.maxBehind ?? Infinity),
    crackDepth,
    marks: [0, ...behind].map((distance) => faceLength + distance),
    marksInFront: front.map(([x]) => -x),
    tips,
    cores,
    seams,
  };
}

/** Of a trial surface, which is read too few times to be worth making a `Polyline` of. */
export function levelOn(points: readonly Point[], x: number): number {
  let next = 1;
  while (next < points.length - 1 && (points[next] as Point)[0] <= x) next++;
  const from = points[next - 1] as Point;
  const to = points[next] as Point;
  return x === to[0] ? to[1] : from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
}

/** Whether a convex surface stays under the ground, takes the toe along if it starts in front, and is thick enough. */
export function liesIn({ profile, tips, limits }: Field, { exit, knees, entry }: Bent): boolean {
  const { hollows, foot, hair } = profile;
  const line = [exit, ...knees, entry];
  const isOver = ([x, y]: Point): boolean =>
    x <= exit[0] + hair || x >= entry[0] - hair || y >= levelOn(line, x) - hair;
  const startsInFront = exit[0] < profile.lean * exit[1] - hair;
  if (!hollows.every(isOver) || (startsInFront && !isOver(tips.length > 0 ? [0, 0] : foot))) return false;
  if (limits.minThickness === undefined) return true;
  const thickness = Math.max(
    ...[...knees, ...profile.ground.between(exit[0], entry[0])].map(
      ([x]) => profile.levelAt(x) - levelOn(line, x),
    ),
  );
  return thickness >= limits.minThickness;
}

/** The upper end of a surface that comes up at a station. */
export function entryAt({ profile, crackDepth }: Field, station: number): Point {
  const ground = profile.at(station);
  return crackDepth > 0 ? [ground[0], ground[1] - crackDepth] : ground;
}

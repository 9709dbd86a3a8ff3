// A family of surfaces is a map from the unit cube, so the search itself knows no length.

import type { Point } from '../model/analysis.js';
import type { SearchLimits } from '../model/global.js';
import type { Profile } from '../section/profile.js';
import type { Shape, SlipKind, SlipProblem } from './problem.js';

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
  readonly tips: readonly Point[];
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

/** `widening` multiplies the reach that the section itself suggests. */
export function fieldOf(problem: SlipProblem, profile: Profile, widening: number, crackDepth: number): Field {
  const { wall, layers } = problem;
  const limits = wall.global ?? {};
  const { faceLength, top, backslope: back, height } = profile;
  const tips = layers.map((layer) => profile.tipOf(layer));
  const reaches = tips.length > 0 ? tips.map(([x]) => x - top[0]) : [0];
  const behind = [
    Math.min(...reaches),
    Math.max(...reaches),
    back.rise / back.gradient,
    ...wall.loads.surcharges.flatMap(({ offset, width = 0 }) => [offset, offset + width]),
  ].filter((distance) => distance > 0 && distance < Infinity);
  const depth = Math.max(0, ...wall.soils.strata.map((stratum) => stratum.depth));
  const size = 2 * (height + (Number.isFinite(back.rise) ? back.rise : 0) + depth) + top[0];
  const inFront = widening * (size + wall.geometry.bermWidth + Math.max(0, ...reaches) / 2);
  return {
    problem,
    profile,
    limits,
    first: -Math.min(inFront, limits.maxInFront ?? Infinity),
    last: faceLength + Math.min(widening * (size + Math.max(0, ...behind)), limits.maxBehind ?? Infinity),
    crackDepth,
    marks: [0, ...behind].map((distance) => faceLength + distance),
    tips,
  };
}

/** The upper end of a surface that comes up at a station. */
export function entryAt({ profile, crackDepth }: Field, station: number): Point {
  const ground = profile.at(station);
  return crackDepth > 0 ? [ground[0], ground[1] - crackDepth] : ground;
}

/** At most `most` of a list, evenly picked, the first and the last among them. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => {
    return items[Math.round((index * (items.length - 1)) / (most - 1))] as Item;
  });
}

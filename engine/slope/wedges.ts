// The families of wedges: surfaces with a level part that follows a plane of weakness.

import type { Point } from '../model/analysis.js';
import { DEGREE } from '../model/quantity.js';
import { isGeosynthetic, type Product } from '../model/reinforcement.js';
import type { Strength } from '../model/slip.js';
import type { Soil, Stratum } from '../model/wall.js';
import { isPlacedFill } from '../section/section.js';
import { strengthOf } from '../section/strips.js';
import { nearestEntry } from './circles.js';
import { entryAt, Span, type Family, type Field } from './family.js';
import type { SlipKind, Wedge } from './problem.js';

const STEEPEST_BACK = Math.tan(80 * DEGREE);
/** Bounds on the angles of the parts in front of and behind a stratum's. */
const PASSIVE = [10 * DEGREE, 40 * DEGREE] as const;
const ACTIVE = [20 * DEGREE, 65 * DEGREE] as const;
/** Of the level part, over the height. A shorter one follows nothing, and is left to the circles. */
const SHORTEST_LEVEL = 0.25;

/** The tangent of the friction of fill that slides over a layer, by the share of it that the layer covers. */
function frictionOver(product: Product, fill: number): number {
  if (product.kind === 'mat' || product.kind === 'nail' || product.kind === 'rod') return fill;
  const given = product.interfaceFriction === undefined ? undefined : Math.tan(product.interfaceFriction);
  // Untested, a sheet has two thirds of the fill's friction (FHWA-NHI-10-024, eq. 3-9).
  const [share, own] = isGeosynthetic(product)
    ? [product.coverage, given ?? (2 / 3) * fill]
    : [product.width / product.horizontalSpacing, given ?? fill];
  return fill + share * Math.min(0, own - fill);
}

/** Wedges that slide out over a layer. */
export function wedgesOver(field: Field, index: number): Family[] {
  const { wall, layers } = field.problem;
  const layer = layers[index];
  if (!layer || layer.product.kind === 'nail') return [];
  const { height, hair } = field.profile;
  if (layer.depth < height / 1000) return [];
  const floor = {
    cohesion: 0,
    friction: frictionOver(layer.product, strengthOf(wall.soils.reinforced).friction),
  };
  const level = height - layer.depth + hair;
  return [outOfFace(field, 'compound', level, layer.product.length, floor, `layer ${layer.number}`)];
}

/** Wedges along the base, and along each boundary between soils on its weaker side. */
export function wedgeFamilies(field: Field): Family[] {
  const { wall, layers } = field.problem;
  const { reinforced, retained, foundation, baseFriction, strata } = wall.soils;
  const { hair } = field.profile;
  const kinds: SlipKind[] = layers.length > 0 ? ['global', 'compound'] : ['global'];
  const families: Family[] = [];
  const lowest = layers.at(-1);
  const isPlaced = isPlacedFill(layers);
  if (lowest && (isPlaced || baseFriction !== undefined)) {
    const floors =
      baseFriction === undefined
        ? weakerOf({ ...strengthOf(reinforced), cohesion: 0 }, strengthOf(foundation))
        : [{ cohesion: 0, friction: Math.tan(baseFriction) }];
    const width = field.profile.tipOf(lowest)[0] - field.profile.headOf(lowest)[0];
    for (const floor of floors)
      families.push(...kinds.map((kind) => outOfFace(field, kind, -hair, width, floor, 'the base')));
  }

  let above: Soil = lowest ? reinforced : retained;
  let aboveName = 'the slope';
  for (const below of [{ ...foundation, depth: 0 }, ...strata.toSorted((a, b) => a.depth - b.depth)]) {
    const isBase = below.depth === 0;
    const planes = [
      { weak: above, strong: below, level: hair - below.depth, along: `the bottom of ${aboveName}` },
      { weak: below, strong: above, level: -hair - below.depth, along: `the top of ${nameOf(below)}` },
    ];
    for (const { weak, strong, level, along } of isBase && isPlaced ? [] : planes) {
      if (isWeaker(weak, strong) && -level < (field.limits.maxDepth ?? Infinity))
        families.push(...kinds.map((kind) => underground(field, kind, level, along)));
    }
    aboveName = nameOf(below);
    above = below;
  }
  return families;
}

function nameOf({ depth, name }: Stratum): string {
  return depth === 0 ? 'the foundation soil' : (name ?? 'a stratum');
}

/** Under some normal stress. */
function isWeaker(soil: Soil, other: Soil): boolean {
  return soil.cohesion < other.cohesion * (1 - 1e-9) || soil.frictionAngle < other.frictionAngle * (1 - 1e-9);
}

/** Those of a cohesionless fill and a foundation that can be the weaker. */
function weakerOf(fill: Strength, foundation: Strength): Strength[] {
  if (fill.friction <= foundation.friction) return [fill];
  return foundation.cohesion > 0 ? [fill, foundation] : [foundation];
}

/** The x behind which a line of this gradient, rising from a level, clears every layer. */
function clearOf({ tips, profile }: Field, level: number, gradientTo: (tip: Point) => number): number {
  let clear = -Infinity;
  for (const tip of tips) {
    const gradient = gradientTo(tip);
    clear = Math.max(clear, gradient > 0 ? tip[0] - (tip[1] - level) / gradient : Infinity);
  }
  return clear + profile.hair / 2;
}

/** The wedge, if it keeps to the limits of the search. */
function within({ profile, first, last, limits }: Field, wedge: Wedge): Wedge | undefined {
  const [x, y] = wedge.knees.at(-1) ?? wedge.exit;
  const isThick = profile.levelAt(x) - y >= (limits.minThickness ?? 0);
  const isInside = wedge.exit[0] - profile.foot[0] >= first || wedge.knees.length === 1;
  const rises = wedge.entry[1] - y > profile.hair;
  return isThick && isInside && rises && profile.stationBehind(wedge.entry[0]) <= last ? wedge : undefined;
}

/** Two parts: level from the face for half the `width` or more, then up to the ground. */
function outOfFace(
  field: Field,
  kind: SlipKind,
  level: number,
  width: number,
  floor: Strength,
  along: string,
): Family {
  const { profile, problem, last, marks } = field;
  const exit = profile.onFace(level);
  const nearest = Math.max(nearestEntry(field), profile.stationBehind(exit[0] + width / 2));
  const behind = new Span(nearest, Math.max(last, nearest + profile.hair), profile.height - level);
  const { reinforced, retained } = problem.wall.soils;
  const innerFriction = Math.tan(Math.min(reinforced.frictionAngle, retained.frictionAngle));
  const shapeAt = ([station = 0, share = 0]: readonly number[]): Wedge | undefined => {
    const entry = entryAt(field, behind.at(station));
    let least = exit[0] + width / 2;
    let most = Math.min(exit[0] + width + profile.hair, entry[0] - (entry[1] - level) / STEEPEST_BACK);
    if (level < 0) {
      const clear = clearOf(field, level, ([x, y]) => (x < entry[0] ? (entry[1] - y) / (entry[0] - x) : 0));
      if (kind === 'global') least = Math.max(least, clear);
      else most = Math.min(most, clear - profile.hair);
    }
    if (least > most) return undefined;
    const knees: Point[] = [[least + share * (most - least), level]];
    return within(field, { exit, knees, entry, along, floor, innerFriction });
  };
  return { kind, axes: [behind.axis(8, marks), { steps: 2 }], shapeAt };
}

/** Down from the ground in front, level, and up again. Where the level comes to daylight there is no first part. */
function underground(field: Field, kind: SlipKind, level: number, along: string): Family {
  const { profile, first, last, tips, crackDepth } = field;
  const { foot, top, toeSlope, height, size, hair } = profile;
  const toe = tips.length > 0 ? ([0, 0] as const) : foot;
  const daylight =
    level > foot[1]
      ? profile.onFace(level)[0]
      : foot[0] - toeSlope.berm - (foot[1] - level) / toeSlope.gradient;
  const isShallow = foot[1] - level < height / 1e4;
  const front = new Span(Math.max(top[0], ...tips.map(([x]) => x)) / 2, foot[0] + first, size);
  const shapeAt = ([back = 0, active = 0, out = 0, passive = 0]: readonly number[]): Wedge | undefined => {
    const start = isShallow ? Math.max(foot[0], profile.onFace(level)[0]) : Math.max(daylight, front.at(out));
    const knees: Point[] = [];
    let exit: Point = [start, level];
    if (!isShallow && start > daylight + height / 1e4) {
      // The first part must pass under the toe.
      const steepest =
        start > toe[0] ? Math.min(PASSIVE[1], Math.atan2(toe[1] - level, start - toe[0])) : PASSIVE[1];
      if (steepest < PASSIVE[0]) return undefined;
      knees.push(exit);
      exit = profile.upInFront(exit, Math.tan(PASSIVE[0] + passive * (steepest - PASSIVE[0]) - 1e-6));
    }
    const gradient = Math.tan(ACTIVE[0] + active * (ACTIVE[1] - ACTIVE[0]));
    const clear = clearOf(field, level, () => gradient);
    const least = Math.max(
      start + SHORTEST_LEVEL * height,
      foot[0] + hair,
      kind === 'global' ? clear : -Infinity,
    );
    const most = kind === 'global' ? top[0] + last - profile.faceLength : clear - hair;
    if (least >= most) return undefined;
    const knee: Point = [new Span(least, most, size).at(back), level];
    return within(field, {
      exit,
      knees: [...knees, knee],
      entry: profile.upBehind(knee, gradient, crackDepth),
      along,
    });
  };
  const axes = [{ steps: 5 }, { steps: 4 }, front.axis(5, [toe[0]]), { steps: 2 }];
  return { kind, axes: isShallow ? axes.slice(0, 2) : axes, shapeAt };
}

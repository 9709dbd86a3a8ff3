// The families of wedges: surfaces with a part that follows a plane of weakness.

import { fillBehindBlock, frictionOnBack } from '../mechanics/backfill.js';
import { footingsOf } from '../mechanics/foundation.js';
import { spread } from '../mechanics/maximum.js';
import type { Point } from '../model/analysis.js';
import { AT_REST } from '../model/loads.js';
import { DEGREE } from '../model/quantity.js';
import { isGeosynthetic, type Product } from '../model/reinforcement.js';
import type { Strength } from '../model/slip.js';
import { titleOf } from '../section/bodies.js';
import { lowerHull, type Polyline } from '../section/polyline.js';
import { idealised, isNaturalSlope, isPlacedFill } from '../section/section.js';
import { strengthOf } from '../section/strips.js';
import { nearestEntry } from './circles.js';
import { entryAt, liesIn, Span, type Family, type Field } from './family.js';
import type { Bent, SlipKind } from './problem.js';

const STEEPEST_BACK = Math.tan(80 * DEGREE);
/** Bounds on the angles of the parts in front of and behind a stratum's. */
const PASSIVE = [10 * DEGREE, 40 * DEGREE] as const;
const ACTIVE = [20 * DEGREE, 65 * DEGREE] as const;
/** Of the level part, over the height. A shorter one follows nothing, and is left to the circles. */
const SHORTEST_LEVEL = 0.25;
/** Of a seam, that a wedge follows. */
const MOST_BENDS = 4;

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
  // Undrained soil slides on a layer by its cohesion, as it does anywhere.
  if (layer.depth < height / 1000 || isNaturalSlope(wall)) return [];
  const floor = {
    cohesion: 0,
    friction: frictionOver(layer.product, strengthOf(wall.soils.reinforced).friction),
  };
  const level = height - layer.depth + hair;
  return [outOfFace(field, 'compound', level, layer.product.length, floor, `layer ${layer.number}`)];
}

/** Wedges along the base, and along each seam on its weaker side. */
export function wedgeFamilies(field: Field): Family[] {
  const { wall, layers } = field.problem;
  const { reinforced, baseFriction } = wall.soils;
  const { profile } = field;
  const kinds: SlipKind[] = layers.length > 0 ? ['global', 'compound'] : ['global'];
  const families: Family[] = [];
  const lowest = layers.at(-1);
  if (lowest && (isPlacedFill(layers) || baseFriction !== undefined)) {
    // Just under the base, a wedge is in whatever soils lie there.
    const width = profile.tipOf(lowest)[0] - profile.headOf(lowest)[0];
    const fill = isNaturalSlope(wall) ? strengthOf(reinforced) : { ...strengthOf(reinforced), cohesion: 0 };
    const under = footingsOf(idealised(wall, 'block'), width).map(({ body }) => strengthOf(body.soil));
    const floors = [
      ...(under.some((soil) => isWeaker(fill, soil)) || !under.some((soil) => isWeaker(soil, fill))
        ? [fill]
        : []),
      ...(under.some((soil) => isWeaker(soil, fill)) ? [undefined] : []),
      ...(baseFriction === undefined ? [] : [{ cohesion: 0, friction: Math.tan(baseFriction) }]),
    ];
    for (const floor of floors)
      families.push(...kinds.map((kind) => outOfFace(field, kind, -profile.hair, width, floor, 'the base')));
  }

  for (const { line, above, below, from, to } of field.seams) {
    const sides = [
      { weak: above, strong: below, offset: profile.hair, along: `the bottom of ${titleOf(above)}` },
      { weak: below, strong: above, offset: -profile.hair, along: `the top of ${titleOf(below)}` },
    ];
    for (const { weak, strong, offset, along } of sides) {
      if (strong.soil.strengthGradient || isWeaker(strengthOf(weak.soil), strengthOf(strong.soil)))
        families.push(
          ...kinds.map((kind) =>
            underground(
              field,
              kind,
              line.raised(offset),
              Math.max(from, Math.min(to, profile.top[0])),
              along,
            ),
          ),
        );
    }
  }
  return families;
}

/** Under some normal stress. */
function isWeaker(soil: Strength, other: Strength): boolean {
  return soil.cohesion < other.cohesion * (1 - 1e-9) || soil.friction < other.friction * (1 - 1e-9);
}

/** The x behind which a line of this gradient, rising from a level, clears every layer, or for a compound one their cores. */
function clearOf(
  { tips, cores, profile }: Field,
  kind: SlipKind,
  level: number,
  gradientTo: (tip: Point) => number,
): number {
  let clear = -Infinity;
  for (const tip of kind === 'global' ? tips : cores) {
    const gradient = gradientTo(tip);
    clear = Math.max(clear, gradient > 0 ? tip[0] - (tip[1] - level) / gradient : Infinity);
  }
  return clear + profile.hair / 2;
}

/** The wedge, if it keeps to the limits of the search. */
function within(field: Field, wedge: Bent): Bent | undefined {
  const { profile, first, last, limits } = field;
  const { exit, knees, entry } = wedge;
  const [x, y] = knees.at(-1) ?? exit;
  const isThick = profile.levelAt(x) - y >= (limits.minThickness ?? 0);
  const isInside =
    (exit[0] - profile.foot[0] >= first || knees.length === 1) && profile.stationBehind(entry[0]) <= last;
  const isShallow = knees.every((knee) => -knee[1] <= (limits.maxDepth ?? Infinity) + 2 * profile.hair);
  const rises = entry[1] - y > profile.hair && entry[0] > x;
  return isThick && isInside && isShallow && rises && (profile.hollows.length === 0 || liesIn(field, wedge))
    ? wedge
    : undefined;
}

/** Two parts: level from the face for half the `width` or more, then up to the ground. */
function outOfFace(
  field: Field,
  kind: SlipKind,
  level: number,
  width: number,
  floor: Strength | undefined,
  along: string,
): Family {
  const { profile, problem, last, marks } = field;
  const exit = profile.onFace(level);
  const nearest = Math.max(nearestEntry(field), profile.stationBehind(exit[0] + width / 2));
  const behind = new Span(nearest, Math.max(last, nearest + profile.hair), profile.height - level);
  const back = fillBehindBlock(problem.wall, AT_REST, width);
  const onBack = frictionOnBack(back, back.origin[1] + profile.height - Math.max(0, level));
  const innerFriction = Math.tan(Math.min(problem.wall.soils.reinforced.frictionAngle, onBack));
  const shapeAt = ([station = 0, share = 0]: readonly number[]): Bent | undefined => {
    const entry = entryAt(field, behind.at(station));
    let least = exit[0] + width / 2;
    let most = Math.min(exit[0] + width + profile.hair, entry[0] - (entry[1] - level) / STEEPEST_BACK);
    if (level < 0) {
      const clear = clearOf(field, kind, level, ([x, y]) =>
        x < entry[0] ? (entry[1] - y) / (entry[0] - x) : 0,
      );
      if (kind === 'global') least = Math.max(least, clear);
      else most = Math.min(most, clear - profile.hair);
    }
    if (least > most) return undefined;
    const knees: Point[] = [[least + share * (most - least), level]];
    return within(field, { exit, knees, entry, along, floor, innerFriction });
  };
  return { kind, axes: [behind.axis(8, marks), { steps: 2 }], shapeAt };
}

/**
 * Down from the ground in front, along a seam, and up again. Where the seam comes to daylight there is no first part.
 * `near` is an x at which it lies in the ground.
 */
function underground(field: Field, kind: SlipKind, seam: Polyline, near: number, along: string): Family {
  const { profile, first, last, tips, crackDepth } = field;
  const { foot, top, height, size, hair, ground } = profile;
  const toe = tips.length > 0 ? ([0, 0] as const) : foot;
  const [leftmost, rightmost] = [foot[0] + 2 * first, top[0] + last - profile.faceLength];
  const buried =
    ground.over(seam, leftmost, rightmost, height / 1e4).find(([, to]) => to > near)?.[0] ?? rightmost;
  const daylight = buried > leftmost ? buried : -Infinity;
  const isShallow = daylight >= foot[0] - hair;
  const front = new Span(Math.max(top[0], ...tips.map(([x]) => x)) / 2, foot[0] + first, size);
  const on = (x: number): Point => [x, seam.at(x)];
  const shapeAt = ([back = 0, active = 0, out = 0, passive = 0]: readonly number[]): Bent | undefined => {
    const start = on(isShallow ? daylight : Math.max(daylight, front.at(out)));
    let exit = start;
    if (!isShallow && start[0] > daylight + height / 1e4) {
      // The first part must pass under the toe.
      const steepest =
        start[0] > toe[0]
          ? Math.min(PASSIVE[1], Math.atan2(toe[1] - start[1], start[0] - toe[0]))
          : PASSIVE[1];
      if (steepest < PASSIVE[0]) return undefined;
      exit = profile.upInFront(start, Math.tan(PASSIVE[0] + passive * (steepest - PASSIVE[0]) - 1e-6));
    }
    const gradient = Math.tan(ACTIVE[0] + active * (ACTIVE[1] - ACTIVE[0]));
    const clear = clearOf(field, kind, seam.at(tips.at(-1)?.[0] ?? 0), () => gradient);
    const least = Math.max(
      start[0] + SHORTEST_LEVEL * height,
      foot[0] + hair,
      kind === 'global' ? clear : -Infinity,
    );
    const most = kind === 'global' ? rightmost : clear - hair;
    if (least >= most) return undefined;
    const knee = on(new Span(least, most, size).at(back));
    const entry = profile.upBehind(knee, gradient, crackDepth);
    if (!(entry[0] > knee[0] && entry[0] < Infinity && exit[0] > -Infinity)) return undefined;
    const bends = spread(
      seam.bends.filter(([x]) => x > start[0] + hair && x < knee[0] - hair),
      MOST_BENDS,
    );
    const knees = lowerHull([exit, ...(exit === start ? [] : [start]), ...bends, knee, entry]).slice(1, -1);
    return knees.length > 0 ? within(field, { exit, knees, entry, along }) : undefined;
  };
  const axes = [{ steps: 5 }, { steps: 4 }, front.axis(5, [toe[0]]), { steps: 2 }];
  return { kind, axes: isShallow ? axes.slice(0, 2) : axes, shapeAt };
}

// One plane wedge through the real soils and water. This is a search's inner loop; wedge-working.ts has the formulas.

import type { Point } from '../model/analysis.js';
import { WATER_UNIT_WEIGHT, type Seismic } from '../model/loads.js';
import type { Radians } from '../model/quantity.js';
import { loadedWidth, type GroundLoad } from '../section/loads.js';
import { heightOn, meanAboveZero, type Polyline } from '../section/polyline.js';
import type { Section } from '../section/section.js';
import { cohesionIn, netOverburdenIn, overburdenIn } from '../section/strips.js';
import { Walk } from '../section/walk.js';

const { tan, max } = Math;

/** What stands behind a plane: the face, or the back of the block. */
export interface Backfill extends Pick<Seismic, 'kh' | 'kv'> {
  readonly section: Section;
  /** The plane's top, and the ground, are measured from the top of the face. */
  readonly origin: Point;
  readonly ground: Polyline;
  readonly loads: readonly GroundLoad[];
  /** Tangent of the plane's lean into the fill. */
  readonly lean: number;
  /** Inclination of the soil's own thrust, below the horizontal. Zero on a leaning plane. */
  readonly obliquity: Radians;
  /** For the thrust of the loads alone. */
  readonly isWeightless?: boolean;
  /** Otherwise cohesion is left out. */
  readonly isCohesive?: boolean;
}

/** The part of a wedge that stands on one soil. Forces are per length of wall. */
export interface Part {
  /** From the top of the face. */
  from: number;
  to: number;
  /** Tangent of the friction angle on the slip plane. */
  readonly friction: number;
  weight: number;
  /** Cohesion times the part's width. */
  adhesion: number;
  /** The uplift of free water, and the upward part of the pore force beyond that water's own. */
  buoyancy: number;
  uplift: number;
  /** The surcharges on it, vertical and horizontal. */
  load: number;
  shear: number;
}

export interface Wedge {
  readonly height: number;
  /** Of the slip plane, from the horizontal. */
  readonly angle: Radians;
  /** Where it meets the ground, from the origin. */
  readonly reach: number;
  readonly parts: readonly Part[];
  /** Pore force on the plane at its front. It is found only for an inclined thrust. */
  readonly poreThrust: number;
  /** The horizontal force that holds it: with pore water, less still free water. Infinite where none does. */
  readonly force: number;
  /** Where a wedge on a seam above the foot sets that force: it, the wedge from just under it, and the whole one. */
  readonly perched?: { readonly seam: Wedge; readonly under: Wedge; readonly whole: Wedge };
}

/**
 * Equilibrium of one wedge (Motta 1996, eq. 3 to 5, widened to any ground, lean and water). Where it stands on several
 * soils, the forces between its parts are level.
 */
export function wedgeAt(fill: Backfill, height: number, angle: Radians): Wedge {
  const { origin, kh, kv, obliquity } = fill;
  const gradient = tan(angle);
  const foot: Point = [origin[0] - height * fill.lean, origin[1] - height];
  const end = fill.ground.metBy(foot, gradient, origin[0]);
  const parts = partsOf(fill, foot, gradient, end);
  let force = 0;
  let pushing = 0;
  let pressing = 0;
  for (const part of parts) {
    const push = (gradient - part.friction) / (1 + gradient * part.friction);
    for (const load of fill.loads) {
      const width = widthOn(fill, load, part, push);
      part.load += load.pressure * width;
      part.shear += load.horizontal * width;
    }
    const mass = part.weight + part.load;
    force +=
      ((1 - kv) * mass - part.buoyancy - part.uplift) * push +
      part.uplift * gradient +
      kh * mass +
      part.shear;
    force -= (part.adhesion * (1 + gradient * gradient)) / (1 + gradient * part.friction);
    pushing += push * (part.to - part.from);
    pressing += part.to - part.from;
  }
  const poreThrust =
    obliquity === 0 || fill.isWeightless || fill.section.isAllDry ? 0 : poreThrustOn(fill, height);
  if (obliquity !== 0 && pressing > 0)
    force = poreThrust + (force - poreThrust) / (1 + (tan(obliquity) * pushing) / pressing);
  return { height, angle, reach: end - origin[0], parts, poreThrust, force };
}

function partsOf(
  { section, isWeightless, isCohesive }: Backfill,
  foot: Point,
  gradient: number,
  end: number,
): Part[] {
  const { frontLevel, profile } = section;
  const shift = profile.top[0];
  const walk = new Walk(section.strips, foot[0] + shift).along(
    foot[0] + shift,
    foot[1] + profile.height,
    gradient,
    end + shift,
  );
  const parts: Part[] = [];
  let part: Part | undefined;
  while (walk.next()) {
    const { from, to, cell, strip } = walk;
    if (part?.friction !== cell.friction) {
      part = {
        from: from - shift,
        to,
        friction: cell.friction,
        weight: 0,
        adhesion: 0,
        buoyancy: 0,
        uplift: 0,
        load: 0,
        shear: 0,
      };
      parts.push(part);
    }
    part.to = to - shift;
    if (isWeightless) continue;
    const x = (from + to) / 2;
    const weight = overburdenIn(cell, x, walk.levelAt(x)) * (to - from);
    part.weight += weight;
    if (isCohesive) part.adhesion += cohesionIn(cell, x, walk.levelAt(x)) * (to - from);
    part.uplift += cell.ru * weight;
    if (!section.waterTable) continue;
    const near = heightOn(strip.waterTable, from) - max(walk.levelAt(from), frontLevel);
    const far = heightOn(strip.waterTable, to) - max(walk.levelAt(to), frontLevel);
    part.uplift += WATER_UNIT_WEIGHT * meanAboveZero(near, far) * (to - from);
    if (frontLevel > -Infinity)
      part.buoyancy += weight - netOverburdenIn(cell, x, walk.levelAt(x)) * (to - from);
  }
  return parts;
}

/** The pore force on an upright plane, from its top down. */
export function poreThrustOn({ section, origin }: Backfill, height: number): number {
  const [x, top] = [origin[0] + section.profile.top[0], origin[1] + section.profile.top[1]];
  const { cells, waterTable } = section.walk([x, top], 0, x).strip;
  let force = (WATER_UNIT_WEIGHT * max(0, heightOn(waterTable, x) - top + height) ** 2) / 2;
  cells.forEach((cell, index) => {
    const next = cells[index + 1];
    const [upper, lower] = [heightOn(cell, x), max(top - height, next ? heightOn(next, x) : -Infinity)];
    if (cell.ru > 0 && upper > lower)
      force += cell.ru * overburdenIn(cell, x, (upper + lower) / 2) * (upper - lower);
  });
  return force;
}

/** The width of a load that counts on a part. A live load is taken off one that it would hold in place. */
export function widthOn({ kh, kv, origin }: Backfill, load: GroundLoad, part: Part, push: number): number {
  const drives = load.pressure * ((1 - kv) * push + kh) + load.horizontal > 0;
  return drives || load.kind === 'dead' ? loadedWidth(load, max(origin[0], part.from), part.to) : 0;
}

/** The gradient of the ground behind the origin, if that is one plane as far as `reach`. */
export function planeGradient(
  { ground, origin: [x], section }: Backfill,
  reach = Infinity,
): number | undefined {
  const near = x + section.profile.hair / 1000;
  return ground.bends.some(([bend]) => near < bend && bend < x + reach)
    ? undefined
    : ground.lineAt(near).gradient;
}

/** Whether the soil has no pore pressure down to this depth. */
export function isDry({ section, origin, lean }: Backfill, height: number): boolean {
  const { top } = section.profile;
  return section.isDry([top[0] + origin[0] - height * lean, top[1] + origin[1] - height]);
}

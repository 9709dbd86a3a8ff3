// Spencer's equations balance on some surfaces that soil could not slide on, and a free search is drawn to just those.
// It would stall at a rule that forbade them, so they cost it a share of their factor instead. No reported factor has that cost in it.

import type { Point } from '../model/point.js';
import { DEGREE, type Radians } from '../model/quantity.js';
import type { Profile } from '../section/profile.js';
import type { Balance } from './balance.js';
import type { Mass, Slice } from './mass.js';

/** Bends are gathered from this share of the depth on either side. A fan then turns by as many radians. */
const REACH = 0.5;
/** Out of a seam with no strength at all, a slip rises as an active wedge does. */
const CORNER: Radians = 60 * DEGREE;

/** Forces between slices that are steeper than this mostly pull, where soil can only push. */
const STEEPEST: Radians = 45 * DEGREE;
/** As a share of the friction in use on the base: sand that slides round a bend rubs between its slices too. */
const FLATTEST = 1 / 3;
/** Flatter forces than this may carry none of the shear that they should. From twice it, they are trusted. */
const LEVEL: Radians = 5 * DEGREE;
/** Of each square. Stiffer costs leave the search in false hollows, and softer ones let it stray. */
const PER_INCLINATION = 12;
const PER_SHORTFALL = 50;

/** Leaves the balance at another root. */
export function costOf(balance: Balance, inclination: Radians, profile: Profile): number {
  const { factor, mass } = balance;
  const levelness = Math.min(1, 2 - inclination / LEVEL);
  const owed = levelness > 0 ? balance.solve(0, undefined, factor) * janbusCorrection(mass) : 0;
  const shortfall = owed > factor ? levelness * (owed / factor - 1) : 0;
  const astray = Math.max(0, inclination - STEEPEST, FLATTEST * mobilised(mass, factor) - inclination);
  return overbend(mass, profile) + PER_SHORTFALL * shortfall ** 2 + PER_INCLINATION * astray ** 2;
}

/** What the shear between slices adds to the factor that level forces give: the usual fit to Janbu's chart, for mixed soil. */
function janbusCorrection({ slices, count }: Mass): number {
  const [first, last] = [slices[0] as Slice, slices[count - 1] as Slice];
  const [run, rise] = [last.x - first.x, last.y - first.y];
  let sag = 0;
  for (let index = 0; index < count; index++) {
    const { x, y } = slices[index] as Slice;
    sag = Math.max(sag, ((x - first.x) * rise - (y - first.y) * run) / (run * run + rise * rise));
  }
  const held = Math.min(sag, 1 / 2.8);
  return 1 + 0.5 * (held - 1.4 * held * held);
}

/** The angle of friction that the base has in use, over its whole width. */
function mobilised({ slices, count }: Mass, factor: number): Radians {
  let [friction, width] = [0, 0];
  for (let index = 0; index < count; index++) {
    const slice = slices[index] as Slice;
    friction += slice.friction * slice.width;
    width += slice.width;
  }
  return Math.atan(friction / (width * factor));
}

interface Turn {
  /** Along the surface. */
  readonly at: number;
  readonly angle: Radians;
  /** The slice that ends there, if the surface bends; otherwise this is what a change of soil allows. */
  readonly slice?: Slice;
}

/**
 * The sum of the squares of the angles by which bends are too sharp. Soil must shear to pass a bend, and the method need
 * not charge for that: a V gives a footing on clay 4 c in place of Prandtl's 5.14 c. In one soil the tightest slip line is
 * a fan about a point of the ground, whose radius is its depth. Only under stronger soil does a slip line have a corner.
 */
function overbend({ slices, count }: Mass, profile: Profile): number {
  const turns: Turn[] = [];
  for (let index = 1, at = 0; index < count; index++) {
    const slice = slices[index - 1] as Slice;
    const next = slices[index] as Slice;
    at += slice.width / slice.cos;
    const sin = next.sin * slice.cos - next.cos * slice.sin;
    if (sin > 1e-9)
      turns.push({ at, angle: Math.acos(Math.min(1, next.cos * slice.cos + next.sin * slice.sin)), slice });
    const weakening = slice.y > next.y ? weakeningFrom(slice, next) : weakeningFrom(next, slice);
    if (weakening > 1e-9) turns.push({ at, angle: -CORNER * weakening });
  }
  let sum = 0;
  for (const { at, slice } of turns) {
    if (!slice) continue;
    const reach = REACH * coverOf(profile, [slice.to, slice.y + (slice.width * slice.sin) / (2 * slice.cos)]);
    let bend = 0;
    for (const turn of turns) bend += turn.angle * Math.max(0, 1 - Math.abs(turn.at - at) / reach);
    if (bend > REACH) sum += (bend - REACH) ** 2;
  }
  return sum;
}

/** The share of its strength that is lost from one base to the next, under the same stress. */
function weakeningFrom(upper: Slice, lower: Slice): number {
  const stress = upper.weight / upper.width;
  const strengthOf = ({ cohesion, friction, cos, width }: Slice): number =>
    (cohesion * cos) / width + friction * stress;
  return 1 - strengthOf(lower) / strengthOf(upper);
}

/** The depth of a point, or its distance from the face if that is less. */
function coverOf(profile: Profile, [x, y]: Point): number {
  const { foot, top, lean, hair } = profile;
  const level = Math.min(top[1], Math.max(foot[1], (y + lean * x) / (1 + lean * lean)));
  return Math.max(hair, Math.min(profile.levelAt(x) - y, Math.hypot(x - lean * level, y - level)));
}

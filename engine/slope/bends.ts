// How much more sharply a free surface bends than a slip in soil can.
//
// Soil must shear to pass a bend, and Spencer's method need not charge for that: left alone, the search finds a V
// that gives a footing on clay 4 c in place of Prandtl's 5.14 c. In one soil, the tightest slip line is a fan about a
// point of the ground, whose radius is its depth. Only under stronger soil does a slip line have a corner.

import type { Point } from '../model/point.js';
import { DEGREE, type Radians } from '../model/quantity.js';
import type { Profile } from '../section/profile.js';
import type { Mass, Slice } from './mass.js';

/** Bends are gathered from this share of the depth on either side. A fan then turns by as many radians. */
const REACH = 0.5;
/** Out of a seam with no strength at all, a slip rises as an active wedge does. */
const CORNER: Radians = 60 * DEGREE;

interface Turn {
  /** Along the surface. */
  readonly at: number;
  readonly angle: Radians;
  /** The slice that ends there, if the surface bends; otherwise this is what a change of soil allows. */
  readonly slice?: Slice;
}

/** The sum of the squares of the angles by which its bends are too sharp. */
export function overbend({ slices, count }: Mass, profile: Profile): number {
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

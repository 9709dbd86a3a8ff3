// The equation that Bishop's and Spencer's methods share. With the forces between slices inclined at θ, the shear
// on the base of a slice that carries V and H is
//
//     S = [C cos(α − θ) + (V cos θ − H sin θ − U cos(α − θ)) tan φ] / [F cos(α − θ) + sin(α − θ) tan φ]
//
// On a circle Σ S = M / R balances the moments. On any surface Σ (V sin α + H cos α − S) / cos(α − θ) = 0 balances
// the forces. Both have the form Σ strength / (F cosine + offset) = demand, which has one root.

import type { Circle } from '../model/global.js';
import type { Radians } from '../model/quantity.js';
import type { Load, Mass, Slice } from './mass.js';
import type { Forces } from './problem.js';

const TOLERANCE = 1e-6;
const MOST_STEPS = 200;
/** A factor below this is none at all. */
const NOTHING = 1e-9;

export class Balance {
  /** The last root: 0 where nothing resists, infinite where nothing drives, NaN if none was found. */
  factor = NaN;
  private circle?: Circle;
  private cos = NaN;
  private sin = NaN;
  // One term for each slice, then one for each live load on a slice.
  private strengths = new Float64Array(0);
  private cosines = new Float64Array(0);
  private offsets = new Float64Array(0);
  private drives = new Float64Array(0);

  constructor(readonly mass: Mass) {}

  /** The factor that balances the moments about a circle's centre; without a circle, the forces. */
  solve(inclination: Radians, circle?: Circle, guess = NaN): number {
    const { slices, count, live, liveCount } = this.mass;
    if (this.drives.length < count + liveCount) this.grow(2 * (count + liveCount));
    const { strengths, cosines, offsets, drives } = this;
    this.circle = circle;
    this.cos = inclination === 0 ? 1 : Math.cos(inclination);
    this.sin = inclination === 0 ? 0 : Math.sin(inclination);
    let demand = 0;
    let pole = 0;
    for (let term = 0; term < count; term++) {
      const slice = slices[term] as Slice;
      const cosine = this.cosineOf(slice);
      const offset = this.offsetOf(slice);
      const normal = this.pressOf(slice) - slice.pore * cosine;
      const strength = slice.cohesion * cosine + (normal > 0 ? normal * slice.friction : 0);
      strengths[term] = circle ? strength : strength / cosine;
      cosines[term] = cosine;
      offsets[term] = offset;
      demand += this.driveOf(slice, slice);
      if (-offset > pole * cosine && strength > 0) pole = -offset / cosine;
    }
    let mostDemand = demand;
    for (let index = 0; index < liveCount; index++) {
      const load = live[index] as Load;
      const cosine = this.cosineOf(load.slice);
      const normal = this.pressOf(load);
      const strength = normal > 0 ? normal * load.slice.friction : 0;
      const drive = this.driveOf(load.slice, load);
      strengths[count + index] = circle ? strength : strength / cosine;
      cosines[count + index] = cosine;
      offsets[count + index] = this.offsetOf(load.slice);
      drives[count + index] = drive;
      if (drive > 0) mostDemand += drive;
    }
    return (this.factor = mostDemand > 0 ? this.root(demand, pole, guess) : Infinity);
  }

  /** Newton's method on the reciprocal of the sum, which is nearly straight, kept inside a bracket. */
  private root(permanent: number, pole: number, guess: number): number {
    const { strengths, cosines, offsets, drives } = this;
    const { count, liveCount } = this.mass;
    let low = pole;
    let high = Infinity;
    let factor = guess > pole && guess < Infinity ? guess : pole + 1;
    for (let step = 0; step < MOST_STEPS; step++) {
      let shear = 0;
      let slope = 0;
      let demand = permanent;
      for (let term = 0; term < count + liveCount; term++) {
        const inverse = 1 / (factor * (cosines[term] as number) + (offsets[term] as number));
        const share = (strengths[term] as number) * inverse;
        if (term >= count) {
          if (inverse < 0 || share >= (drives[term] as number)) continue;
          demand += drives[term] as number;
        }
        shear += share;
        slope += share * inverse * (cosines[term] as number);
      }
      if (shear > demand) low = factor;
      else high = factor;
      const next = demand > 0 ? factor + ((shear - demand) * shear) / (slope * demand) : Infinity;
      if (Math.abs(next - factor) <= TOLERANCE * (factor - pole)) return next;
      if (high < NOTHING) return 0;
      if (high - low <= 1e-13 * low) return high;
      factor = next > low && next < high ? next : high < Infinity ? low + (high - low) / 4 : 4 * factor;
    }
    return NaN;
  }

  /** What forces on a slice add to the demand. */
  private driveOf(slice: Slice, { vertical, horizontal, couple }: Forces): number {
    const { circle } = this;
    return circle
      ? (vertical * (slice.x - circle.x) + horizontal * (circle.y - slice.y) - couple) / circle.radius
      : (vertical * slice.sin + horizontal * slice.cos) / this.cosineOf(slice);
  }

  /** What a term resists with at the last root. */
  private shearOf(term: number): number {
    const strength = this.strengths[term] as number;
    const divisor = this.factor * (this.cosines[term] as number) + (this.offsets[term] as number);
    return strength === 0 ? 0 : strength / divisor;
  }

  /** The same before the factor divides it. */
  strengthOf(term: number, slice: Slice): number {
    return (this.strengths[term] as number) / this.divisorOf(slice);
  }

  /** Whether a live load drives at the last root, and so is on. */
  isOn(index: number): boolean {
    const term = this.mass.count + index;
    const shear = this.shearOf(term);
    return shear >= 0 && shear < (this.drives[term] as number);
  }

  /** Bishop's m_α at the last root. */
  divisorOf(slice: Slice): number {
    const offset = this.offsetOf(slice);
    return this.cosineOf(slice) + (offset === 0 ? 0 : offset / this.factor);
  }

  /** What the last root leaves unbalanced: the force along θ on a circle, and the moment on any other surface. */
  get residual(): number {
    const { slices, count, live, liveCount } = this.mass;
    let sum = 0;
    for (let term = 0; term < count; term++) {
      const slice = slices[term] as Slice;
      sum += this.unbalanced(slice, slice, term);
    }
    for (let index = 0; index < liveCount; index++) {
      const load = live[index] as Load;
      if (this.isOn(index)) sum += this.unbalanced(load.slice, load, count + index);
    }
    return sum;
  }

  private unbalanced(slice: Slice, forces: Forces, term: number): number {
    const along = forces.vertical * slice.sin + forces.horizontal * slice.cos;
    const cosine = this.cosines[term] as number;
    if (this.circle) return (along - this.shearOf(term)) / cosine;
    return (along / cosine - this.shearOf(term)) * (slice.y * this.cos - slice.x * this.sin) + forces.couple;
  }

  cosineOf(slice: Slice): number {
    return slice.cos * this.cos + slice.sin * this.sin;
  }

  private offsetOf(slice: Slice): number {
    return (slice.sin * this.cos - slice.cos * this.sin) * slice.friction;
  }

  /** What forces press with, square to the forces between slices. */
  pressOf({ vertical, horizontal }: Forces): number {
    return vertical * this.cos - horizontal * this.sin;
  }

  private grow(size: number): void {
    this.strengths = new Float64Array(size);
    this.cosines = new Float64Array(size);
    this.offsets = new Float64Array(size);
    this.drives = new Float64Array(size);
  }
}

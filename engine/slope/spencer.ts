// The inclination of the forces between slices at which both the forces and the moments balance (Spencer 1967).

import type { Circle } from '../model/global.js';
import { DEGREE, type Radians } from '../model/quantity.js';
import type { Balance } from './balance.js';
import type { Slice } from './mass.js';

const STRIDE: Radians = 10 * DEGREE;
const TOLERANCE: Radians = 1e-11;
/** Nearer than this to a base's normal, a force between slices would have to grow without bound. */
const WIDEST: Radians = 85 * DEGREE;
const STEEPEST_IN_A_WEDGE: Radians = 45 * DEGREE;

export interface Solution {
  readonly inclination: Radians;
  /** Whether forces and moments both balance. */
  readonly complete: boolean;
}

const HORIZONTAL: Solution = { inclination: 0, complete: false };

/** Leaves the balance at Spencer's factor; where there is none, at Bishop's. */
export function balanceCircle(balance: Balance, circle: Circle): Solution {
  const residual = (inclination: Radians): number =>
    isProper(balance.solve(inclination, circle)) ? balance.residual : NaN;
  const inclination = nearestRoot(balance, residual);
  if (inclination !== undefined) return { inclination, complete: true };
  balance.solve(0, circle);
  return HORIZONTAL;
}

/**
 * Leaves the balance at Spencer's factor, if its inclination lies between the horizontal and what the soil between
 * the parts can mobilise; otherwise at the factor that balances the forces at the nearer of those bounds.
 */
export function balanceWedge(balance: Balance, innerFriction = Infinity): Solution {
  if (!isProper(balance.solve(0))) return HORIZONTAL;
  const scale = balance.residual;
  if (scale <= 0) return HORIZONTAL;
  const spare = (inclination: Radians): number => Math.atan(innerFriction / balance.factor) - inclination;
  const first = Math.min(1, spare(0));
  const residual = (inclination: Radians): number =>
    isProper(balance.solve(inclination)) ? Math.min(balance.residual / scale, spare(inclination)) : -1;
  const steepest = Math.min(STEEPEST_IN_A_WEDGE, angleOf(balance.mass.slices[0]) + WIDEST);
  const root = first > 0 ? firstRoot(residual, first, steepest) : 0;
  // In a deep, narrow wedge the factor can grow without bound before the moments balance. That is no failure to solve.
  if (!isProper(balance.factor) && balance.factor !== Infinity) {
    balance.solve(0);
    return HORIZONTAL;
  }
  return { inclination: root ?? steepest, complete: Math.abs(balance.residual / scale) < 1e-6 };
}

/** Leaves the balance at Spencer's factor for a given surface; where there is none, as for a wedge. */
export function balanceGiven(balance: Balance): Solution {
  const residual = (inclination: Radians): number =>
    isProper(balance.solve(inclination)) ? balance.residual : NaN;
  const inclination = nearestRoot(balance, residual);
  return inclination === undefined ? balanceWedge(balance) : { inclination, complete: true };
}

/** Outside these, a root is one of the equations' and not of the soil's. */
const ADMISSIBLE: readonly [Radians, Radians] = [-25 * DEGREE, 70 * DEGREE];

/** The same by secants from an inclination that is near. It is complete only if the root is admissible. */
export function balanceFree(balance: Balance, near: Radians): Solution {
  const residual = (inclination: Radians): number =>
    isProper(balance.solve(inclination, undefined, balance.factor)) ? balance.residual : NaN;
  let [earlier, latest] = [near + 0.01, near];
  let [atEarlier, atLatest] = [residual(earlier), residual(latest)];
  for (let step = 0; step < 12 && !Number.isNaN(atEarlier + atLatest); step++) {
    const change = (atLatest * (earlier - latest)) / (atLatest - atEarlier);
    if (Math.abs(change) < 1e-7) return { inclination: latest, complete: true };
    const next = Math.min(
      ADMISSIBLE[1],
      Math.max(ADMISSIBLE[0], latest + Math.max(-2 * STRIDE, Math.min(2 * STRIDE, change))),
    );
    if (next === latest) break;
    [earlier, atEarlier, latest, atLatest] = [latest, atLatest, next, residual(next)];
  }
  return { inclination: latest, complete: false };
}

/** The root nearest to the horizontal, upward first. */
function nearestRoot(balance: Balance, residual: (inclination: Radians) => number): Radians | undefined {
  const first = residual(0);
  if (Number.isNaN(first)) return undefined;
  const { slices, count } = balance.mass;
  return (
    firstRoot(residual, first, Math.min(WIDEST, angleOf(slices[0]) + WIDEST)) ??
    firstRoot(residual, first, Math.min(0, angleOf(slices[count - 1]) - WIDEST))
  );
}

function isProper(factor: number): boolean {
  return factor > 0 && factor < Infinity;
}

function angleOf(slice?: Slice): Radians {
  return Math.asin(slice?.sin ?? 0);
}

/** The root nearest to zero on the way to `end`. The function was last called at that root, or else at `end`. */
function firstRoot(value: (x: number) => number, atZero: number, end: number): number | undefined {
  const strides = Math.ceil(Math.abs(end) / STRIDE - 1e-6);
  let [near, atNear] = [0, atZero];
  for (let stride = 1; stride <= strides; stride++) {
    const far = (end * stride) / strides;
    const atFar = value(far);
    if (Number.isNaN(atFar)) return undefined;
    if (atFar * atNear <= 0) return rootBetween(value, near, atNear, far, atFar);
    [near, atNear] = [far, atFar];
  }
  return undefined;
}

/** False position, with the weight of an end that stays put cut down (Anderson and Björck). */
export function rootBetween(
  value: (x: number) => number,
  kept: number,
  atKept: number,
  latest: number,
  atLatest: number,
): number | undefined {
  for (let step = 0; step < 60; step++) {
    const next = latest - (atLatest * (latest - kept)) / (atLatest - atKept);
    if (Math.abs(next - latest) < TOLERANCE) return latest;
    const atNext = value(next);
    if (Number.isNaN(atNext)) return undefined;
    if (atNext * atLatest < 0) [kept, atKept] = [latest, atLatest];
    else atKept *= atNext / atLatest < 1 ? 1 - atNext / atLatest : 0.5;
    [latest, atLatest] = [next, atNext];
  }
  return latest;
}

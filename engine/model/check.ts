import { ROUNDING, type Measure } from './quantity.js';
import type { InputPath } from './input-path.js';
import type { Step } from './working.js';

export const CHECK_IDS = [
  'sliding',
  'overturning',
  'eccentricity',
  'bearing',
  'squeeze',
  'heave',
  'rupture',
  'pullout',
  'connection',
  'layer_sliding',
  'skin_hoop',
  'skin_bending',
  'global',
  'compound',
  'overall',
  'facing_flexure',
  'facing_punching',
  'facing_studs',
] as const;
export type CheckId = (typeof CHECK_IDS)[number];

/** `static`, `seismic`, `impact`, and more as a method needs them. */
export type LoadCase = string;

/** A factor of safety, a limit-state capacity-to-demand ratio, or a limit over the value that it bounds. */
export type RatioKind = 'FS' | 'CDR' | 'ratio';

export interface Check {
  readonly id: CheckId;
  readonly case: LoadCase;
  /** `Layer.number`, for a check of one layer. */
  readonly layer?: number;
  /** The load combination, or the stage of construction, that governs. */
  readonly governedBy?: string;
  readonly kind: RatioKind;
  readonly demand: number;
  readonly capacity: number;
  /** Of both demand and capacity. */
  readonly measure: Measure;
  /** Null when there is no demand. */
  readonly ratio: number | null;
  readonly required: number;
  readonly status: 'pass' | 'fail';
  /** The input that an engineer would change to mend this check. */
  readonly input: InputPath;
  /** For a slip surface: the force in each layer that it cuts, per length of wall. */
  readonly layerForces?: readonly { readonly layer: number; readonly force: number }[];
  /** Ends with the step that gives the ratio, if there is one. */
  readonly working: readonly Step[];
}

/** What a wall must reach in one load case. */
export interface Criteria {
  readonly case: LoadCase;
  readonly kind: RatioKind;
  /** The factor to reach, where the method's own for a static load is `standard`. */
  required(id: CheckId, standard: number): number;
}

export function reaches(margin: number): boolean {
  return margin >= 1 - ROUNDING;
}

/** The ratio over the required one: below 1 the check falls short. */
export function marginOf(check: Check): number {
  return check.ratio === null ? Infinity : check.ratio / check.required;
}

/** The check with the least margin; of equals, the first. */
export function worstOf(checks: readonly [Check, ...Check[]]): Check;
export function worstOf(checks: readonly Check[]): Check | undefined;
export function worstOf(checks: readonly Check[]): Check | undefined {
  let worst = checks[0];
  for (const check of checks) {
    if (worst && marginOf(check) < marginOf(worst) * (1 - ROUNDING)) worst = check;
  }
  return worst;
}

/** The parts of a `governedBy`, or nothing if there are none. */
export function joined(...parts: (string | false | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(', ') || undefined;
}

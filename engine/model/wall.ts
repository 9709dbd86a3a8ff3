import type { FactorOverrides } from './aashto.js';
import type { CheckId } from './check.js';
import type { ConditionCode } from './conditions.js';
import type { Facing } from './facing.js';
import type { GlobalOptions } from './global.js';
import type { InputPath } from './input-path.js';
import type { Loads } from './loads.js';
import type { MethodOptions } from './options.js';
import type { Point } from './point.js';
import type { Radians } from './quantity.js';
import type { Group } from './reinforcement.js';

export type { InputPath };

export type UnitSystem = 'si' | 'us';

/** In the section the toe is the origin, x runs into the fill and y upward. */
export interface Geometry {
  /** From the base of the block to the top of the face, embedment included. */
  readonly height: number;
  readonly embedment: number;
  /** Lean of the face into the fill, from the vertical. */
  readonly batter: Radians;
  readonly backslope: Radians;
  /** Rise after which the backslope levels off; without it the slope has no end. */
  readonly backslopeHeight?: number;
  /** The same as a run. */
  readonly backslopeLength?: number;
  /** Fall of the ground in front of the wall, beyond the berm. */
  readonly toeSlope: Radians;
  readonly bermWidth: number;
  /** Fall after which the toe slope levels off; without it the slope has no end. */
  readonly toeSlopeHeight?: number;
  /** In place of the slopes. Like all points, they are as the file has them: `geometry.groundBehind.2` is the third. */
  readonly groundBehind?: readonly Point[];
  readonly groundInFront?: readonly Point[];
}

export interface Soil {
  readonly name?: string;
  readonly unitWeight: number;
  readonly frictionAngle: Radians;
  readonly cohesion: number;
  readonly saturatedUnitWeight?: number;
  readonly uniformity?: number;
  /** Where it is the soil's only strength, it is the `cohesion` too, and the friction angle is 0. */
  readonly undrainedStrength?: number;
  /** Cohesion gained for each unit of depth below the level `gradientFrom`, or else below the soil's top. */
  readonly strengthGradient?: number;
  readonly gradientFrom?: number;
  /** Between a nail's grout and this soil. */
  readonly bondStrength?: number;
  /** In place of the wall's. */
  readonly ru?: number;
}

/** Its top is given in exactly one way. */
export interface Stratum extends Soil {
  /** Below the base of the wall. */
  readonly depth?: number;
  /** Above it. */
  readonly elevation?: number;
  readonly top?: readonly Point[];
}

/** A `zone` of the file: it replaces whatever soil lies inside its outline. */
export interface Inclusion extends Soil {
  readonly outline: readonly Point[];
}

export const ZONES = ['reinforced', 'retained', 'foundation'] as const;
export type Zone = (typeof ZONES)[number];

export interface Soils extends Readonly<Record<Zone, Soil>> {
  readonly baseFriction?: Radians;
  readonly bearingCapacity?: number;
  readonly factoredBearingResistance?: number;
  /** Nγq, which takes the place of Nγ above a toe slope. */
  readonly toeBearingFactor?: number;
  readonly strata: readonly Stratum[];
  readonly zones?: readonly Inclusion[];
  /** In the load case `undrained`: a soil with two strengths has that one. */
  readonly isUndrained?: boolean;
}

export function hasTwoStrengths({ undrainedStrength, frictionAngle }: Soil): boolean {
  return undrainedStrength !== undefined && frictionAngle > 0;
}

/** A size left to the solver. Until it is solved, the value at `path` is a placeholder. */
export interface Auto {
  readonly path: InputPath;
  /** One value for each layer, rather than one for the group. */
  readonly each: boolean;
  readonly step?: number;
}

export interface Wall {
  readonly name: string;
  readonly title?: string;
  /** For a report's title block. */
  readonly project?: string;
  readonly author?: string;
  readonly checker?: string;
  readonly date?: string;
  readonly method: string;
  /** The system that results are shown in, and that a suggested size is rounded in. It changes no check. */
  readonly units: UnitSystem;
  readonly designLife?: number;
  /** What stands on the wall, in the engineer's words. */
  readonly supportsStructure?: string;
  readonly options: MethodOptions;
  readonly geometry: Geometry;
  readonly soils: Soils;
  readonly loads: Loads;
  readonly groups: readonly Group[];
  readonly facing?: Facing;
  readonly global?: GlobalOptions;
  readonly factors?: FactorOverrides;
  /** Factors that replace the method's own. */
  readonly required: Readonly<Partial<Record<CheckId, number>>>;
  /** The engineer's reason for each condition that is accepted. */
  readonly accepted?: Readonly<Partial<Record<ConditionCode, string>>>;
  readonly autos: readonly Auto[];
}

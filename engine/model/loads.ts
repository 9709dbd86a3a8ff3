import type { Point } from './point.js';

export interface Surcharge {
  readonly name?: string;
  /** Vertical, on the plan area. */
  readonly pressure: number;
  /** Shear on the same area, toward the face. */
  readonly horizontal: number;
  /** From the top of the face. */
  readonly offset: number;
  /** Without it the load has no end. */
  readonly width?: number;
  readonly kind: 'live' | 'dead';
  /** Of a footing's resultant, from the middle of its width toward the face. */
  readonly eccentricity?: number;
  /** What a dead load is made of, which sets its load factors. */
  readonly material?: 'soil' | 'structure';
}

/** Forces per length of wall, on the ground behind the face. */
export interface LineLoad {
  readonly name?: string;
  readonly vertical: number;
  /** Toward the face, and `height` above the ground. */
  readonly horizontal: number;
  readonly height: number;
  /** From the top of the face. */
  readonly offset: number;
  readonly kind: 'live' | 'dead';
}

export interface Seismic {
  readonly kh: number;
  /** Positive when it lightens the soil. */
  readonly kv: number;
  /** Fv S1, as a fraction of g. */
  readonly spectralAcceleration?: number;
  readonly site?: 'soil' | 'rock';
  /** γEQ. */
  readonly liveLoadFactor?: number;
}

export const AT_REST: Seismic = { kh: 0, kv: 0 };

/** A traffic barrier on top of the wall. The loads are per length of wall, on the layers from the top down. */
export interface Barrier {
  readonly kind?: 'parapet' | 'post_and_beam';
  readonly ruptureLoads?: readonly number[];
  readonly pulloutLoads?: readonly number[];
}

export interface Water {
  /** Pore pressure over the soil's own overburden, in every soil. */
  readonly ru?: number;
  /** Above the base, in the block and behind it. Negative below the base. */
  readonly level?: number;
  /** In place of `level`. */
  readonly table?: readonly Point[];
  /** Of free water in front of the face, above the base. */
  readonly frontLevel?: number;
}

export interface Loads {
  readonly surcharges: readonly Surcharge[];
  readonly lineLoads?: readonly LineLoad[];
  readonly seismic?: Seismic;
  readonly water?: Water;
  readonly barrier?: Barrier;
}

export const WATER_UNIT_WEIGHT = 9.81;

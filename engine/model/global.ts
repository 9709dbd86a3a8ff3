import type { Point } from './point.js';

export type SlipAnalysis = 'bishop' | 'spencer';

/** Its centre is measured from the toe: x into the fill, y upward. */
export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** Bounds that the engineer puts on the search. */
export interface SearchLimits {
  /** From the top of the face. */
  readonly maxBehind?: number;
  /** From where the face meets the ground in front. */
  readonly maxInFront?: number;
  /** Below the base. */
  readonly maxDepth?: number;
  /** Of the sliding mass, measured vertically. */
  readonly minThickness?: number;
}

export const SEARCH_LIMITS = ['maxBehind', 'maxInFront', 'maxDepth', 'minThickness'] as const;

/** Options of the slip-surface search. */
export interface GlobalOptions extends SearchLimits {
  /** Why the search is not to be made. */
  readonly skip?: string;
  readonly analysis?: SlipAnalysis;
  /** The one surface to check, in place of a search. */
  readonly circle?: Circle;
  readonly surface?: readonly Point[];
  /** `any` adds wedges and free polylines to the circles. */
  readonly surfaces?: 'any' | 'circles';
  /** A passive force is divided by the factor of safety. */
  readonly layerForce?: 'active' | 'passive';
  /** Along the layer, or along the surface where that cuts it. */
  readonly layerDirection?: 'along' | 'tangent';
  /** Of a vertical tension crack at the upper end of a surface. */
  readonly crackDepth?: number;
  readonly crack?: 'dry' | 'flooded';
}

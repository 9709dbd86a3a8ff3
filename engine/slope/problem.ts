// What a search is asked, and what it answers.

import type { Point } from '../model/analysis.js';
import type { Circle, SlipAnalysis } from '../model/global.js';
import type { Seismic } from '../model/loads.js';
import type { Radians } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import type { LayerHold, Strength } from '../model/slip.js';
import type { Wall } from '../model/wall.js';

export interface SlipProblem {
  /** Its geometry, soils, loads, facing and `global` options are read; its groups are not. */
  readonly wall: Wall;
  /** From the top down. */
  readonly layers: readonly Layer[];
  /** One for each layer. */
  readonly holds: readonly LayerHold[];
  readonly shaking: Seismic;
  /** The level of the foundation soil's top, in a cut that is not yet down to it. */
  readonly base?: number;
}

/**
 * `global` surfaces pass behind and below every layer, or only clip their ends, and `compound` ones pass among them. `local` ones lie in
 * the backslope or the toe slope and miss the reinforcement. Without reinforcement every surface is `global`.
 */
export type SlipKind = 'global' | 'compound' | 'local';

/** A surface runs from its `exit`, the lower end, to its `entry`: the ground behind, or the foot of a crack. */
interface Ends {
  readonly exit: Point;
  readonly entry: Point;
}

export interface Arc extends Ends {
  readonly circle: Circle;
}

/** Straight parts: a wedge, one of whose parts follows a plane of weakness, or a free or a given surface. */
export interface Bent extends Ends {
  readonly circle?: undefined;
  readonly knees: readonly Point[];
  /** Of a wedge, in words: what it runs along. */
  readonly along?: string;
  /** Of the first part, where that slides on something other than the soil. */
  readonly floor?: Strength;
  /** The friction, as a tangent, that bounds the inclination of the force between the parts. */
  readonly innerFriction?: number;
  readonly isFree?: boolean;
  /** Spencer's inclination for it is sought from here. */
  readonly inclination?: Radians;
}

export type Shape = Arc | Bent;

/** A layer that a surface cuts. Forces are allowable ones, per length of wall. */
export interface Cut {
  readonly layer: Layer;
  readonly hold: LayerHold;
  /** Where it is cut, and the angle below the horizontal that it pulls at. */
  readonly at: Point;
  readonly inclination: Radians;
  /** Along the layer from the face: where it enters the sliding mass, and where it is cut. */
  readonly from: number;
  readonly distance: number;
  /** Of the surface there. */
  readonly angle: Radians;
  /** The least of its rupture strength, its pullout behind the surface, and its connection with its pullout in front. */
  readonly force: number;
  /** Zero where the head stays in still ground. */
  readonly connection: number;
  readonly limit: 'rupture' | 'behind' | 'front';
}

/** Forces are positive downward and toward the face. A couple is about the middle of the base, anticlockwise. */
export interface Forces {
  vertical: number;
  horizontal: number;
  couple: number;
}

/** A slice at the surface's factor of safety. Its `cohesion` and `pore` are stresses on its base. */
export interface SolvedSlice extends Strength {
  /** The middle of its base. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Of the base's rise into the fill. */
  readonly angle: Radians;
  readonly pore: number;
  readonly weight: number;
  readonly forces: Readonly<Record<'soil' | 'inertia' | 'surcharge' | 'water' | 'layers', Forces>>;
  /** The tension that is left out of the effective load. */
  readonly lifted: number;
}

/** One surface, worked out in full. */
export interface Slip {
  readonly kind: SlipKind;
  readonly shape: Shape;
  /** Infinite where nothing drives it. */
  readonly ratio: number;
  /** From the exit up to the ground behind. */
  readonly points: readonly Point[];
  /** `forces`: no inclination within bounds balances the moments too, so a wedge rests on its forces alone. */
  readonly analysis: SlipAnalysis | 'forces';
  /** Of the forces between slices. */
  readonly inclination: Radians;
  readonly slices: readonly SolvedSlice[];
  readonly crackDepth: number;
  readonly weight: number;
  readonly cuts: readonly Cut[];
  /** Whether the factor divides their forces too. */
  readonly isPassive: boolean;
  /** The share of the resistance that comes from where the surface rises too steeply to its exit to be trusted. */
  readonly doubtful: number;
}

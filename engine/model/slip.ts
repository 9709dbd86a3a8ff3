import type { Criteria } from './check.js';
import type { Seismic } from './loads.js';
import type { Layer } from './reinforcement.js';
import type { Wall } from './wall.js';

export interface Strength {
  readonly cohesion: number;
  /** Tangent of the friction angle. */
  readonly friction: number;
}

/** What holds one layer, per length of wall, and the factors that a method divides it by. */
export interface LayerStrength {
  readonly strength: number;
  readonly ruptureFactor: number;
  /** On both faces, times the coverage. A nail has none. */
  readonly friction?: number;
  /** Mean over the stretch between two distances from the face: the overburden that `friction` acts on, or a nail's bond. */
  grip(from: number, to: number): number;
  readonly pulloutFactor: number;
}

/** The allowable forces of one layer. */
export interface LayerHold extends LayerStrength {
  readonly rupture: number;
  readonly connection: number;
  pullout(from: number, to: number): number;
}

/** Without an allowable `connection`, the face holds the layer until it breaks. */
export function holdOf(layer: LayerStrength, connection?: number): LayerHold {
  const { strength, ruptureFactor, friction = 1, pulloutFactor } = layer;
  const rupture = strength / ruptureFactor;
  return {
    ...layer,
    rupture,
    connection: connection ?? rupture,
    pullout: (from, to) => (friction * layer.grip(from, to) * (to - from)) / pulloutFactor,
  };
}

export interface SlipCase {
  readonly criteria: Criteria;
  /** The factor that a static load must reach. */
  readonly standard: number;
  readonly shaking: Seismic;
  /** Of the live loads that is present. Otherwise all. */
  readonly liveShare?: number;
}

/** What a method tells the slip-surface search. */
export interface SlipRules {
  /** Otherwise a `global` block must ask for the search. */
  readonly byDefault: boolean;
  cases(wall: Wall): readonly SlipCase[];
  /** One for each layer, in order. */
  holds(wall: Wall, layers: readonly Layer[], slipCase: SlipCase): readonly LayerHold[];
}

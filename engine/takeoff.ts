// What a wall takes to build, per metre of its length. Nothing is added for laps, connections or waste.

import { barArea } from './mechanics/nail.js';
import { ROUNDING } from './model/quantity.js';
import {
  isGeosynthetic,
  type Layer,
  type Mat,
  type Nail,
  type Rod,
  type Strip,
} from './model/reinforcement.js';
import type { Wall } from './model/wall.js';
import { profileOf } from './section/profile.js';

/** In kg/m³. */
export const STEEL_DENSITY = 7850;

/** In m and kg. What doesn't apply is absent. */
export interface Takeoff {
  /** Strips, rods, mats or nails. */
  readonly pieces?: number;
  /** Before corrosion, and without zinc. */
  readonly steelMass?: number;
  readonly geosyntheticArea?: number;
  readonly drilledLength?: number;
  readonly groutVolume?: number;
  /** Up to the top of the face: each layer's band, as long as the layer. */
  readonly fillVolume?: number;
  /** Of the backslope that stands on the block. */
  readonly slopeVolume?: number;
  readonly faceArea?: number;
}

const circle = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

function steelInOne(product: Strip | Rod | Mat | Nail): number {
  const { length } = product;
  if (product.kind === 'strip') return product.width * product.thickness * length;
  if (product.kind === 'rod') return circle(product.diameter) * length;
  if (product.kind === 'nail') return barArea(product) * length;
  const crossBars = Math.floor(length / product.crossSpacing + ROUNDING) + 1;
  const width = (product.wires - 1) * product.wireSpacing;
  return (
    product.wires * circle(product.wireDiameter) * length + crossBars * circle(product.crossDiameter) * width
  );
}

export function layerTakeoff({ product, bandTop, bandBottom }: Layer): Takeoff {
  const fillVolume = (bandBottom - bandTop) * product.length;
  if (isGeosynthetic(product)) return { geosyntheticArea: product.length * product.coverage, fillVolume };
  const pieces = 1 / product.horizontalSpacing;
  const steel = { pieces, steelMass: pieces * steelInOne(product) * STEEL_DENSITY };
  if (product.kind !== 'nail') return { ...steel, fillVolume };
  const drilledLength = pieces * product.length;
  const groutVolume = drilledLength * Math.max(0, circle(product.holeDiameter) - barArea(product));
  return { ...steel, drilledLength, groutVolume };
}

export function wallTakeoff({ geometry }: Wall, layers: readonly Layer[]): Takeoff {
  const totals: Record<string, number> = { faceArea: geometry.height / Math.cos(geometry.batter) };
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layerTakeoff(layer)))) {
    totals[name] = (totals[name] ?? 0) + (value as number);
  }
  const top = layers[0]?.product;
  const { area } = profileOf({ geometry }).behind.areaOver(0, 0, top?.length ?? 0);
  return top?.kind === 'nail' || area === 0 ? totals : { ...totals, slopeVolume: area };
}

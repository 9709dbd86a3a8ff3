// The section as upright strips, each a stack of cells of one soil, so that a slice's weight is a few products.
//
// Free water in front is taken out of the whole problem: soil below its level is buoyant, and only the pore
// pressure above its own is left. That is exact, and leaves no water load on the ground.

import { WATER_UNIT_WEIGHT } from '../model/loads.js';
import type { Strength } from '../model/slip.js';
import type { Soil } from '../model/wall.js';
import type { Band, Column } from './columns.js';
import type { GroundLoad } from './loads.js';
import type { Line } from './polyline.js';

interface Material extends Strength {
  readonly unitWeight: number;
  /** Less the free water's uplift. */
  readonly netWeight: number;
  readonly ru: number;
}

/** Its line is its top. */
export interface Cell extends Line, Material {
  /** Over its top, per unit of width, as polynomials in x: the weight, the net weight, and the weight's moment about y = 0. */
  readonly weight0: number;
  readonly weight1: number;
  readonly net0: number;
  readonly net1: number;
  readonly moment0: number;
  readonly moment1: number;
  readonly moment2: number;
}

export interface Strip {
  /** The x at which it ends. */
  readonly to: number;
  /** From the ground down. */
  readonly cells: readonly [Cell, ...Cell[]];
  readonly waterTable: Line;
  readonly loads: readonly GroundLoad[];
}

export function strengthOf(soil: Soil): Strength {
  return { cohesion: soil.cohesion, friction: Math.tan(soil.frictionAngle) };
}

/** Bands that are alike are joined. */
export function stripsOf(columns: readonly Column[], ru: number): Strip[] {
  return columns.map(({ to, bands, waterTable, loads }) => {
    const cells: Cell[] = [];
    for (const band of bands) {
      const [above, material] = [cells.at(-1), materialOf(band, ru)];
      if (!above || !isSame(above, material)) cells.push(cellUnder(above, band.top, material));
    }
    return { to, cells: cells as [Cell, ...Cell[]], waterTable, loads };
  });
}

function materialOf({ body: { soil }, isWet, isDrowned }: Band, ru: number): Material {
  const unitWeight = isWet ? (soil.saturatedUnitWeight ?? soil.unitWeight) : soil.unitWeight;
  const netWeight = unitWeight - (isDrowned ? WATER_UNIT_WEIGHT : 0);
  return { ...strengthOf(soil), unitWeight, netWeight, ru };
}

const PROPERTIES = ['cohesion', 'friction', 'unitWeight', 'netWeight', 'ru'] as const;

function isSame(a: Material, b: Material): boolean {
  return PROPERTIES.every((key) => a[key] === b[key]);
}

const AIR = { weight0: 0, weight1: 0, net0: 0, net1: 0, moment0: 0, moment1: 0, moment2: 0 };

function cellUnder(cell: Cell | undefined, { level, gradient }: Line, material: Material): Cell {
  const above = cell ?? { ...AIR, level, gradient, unitWeight: 0, netWeight: 0 };
  const { unitWeight, netWeight } = above;
  return {
    level,
    gradient,
    cohesion: material.cohesion,
    friction: material.friction,
    unitWeight: material.unitWeight,
    netWeight: material.netWeight,
    ru: material.ru,
    weight0: above.weight0 + unitWeight * (above.level - level),
    weight1: above.weight1 + unitWeight * (above.gradient - gradient),
    net0: above.net0 + netWeight * (above.level - level),
    net1: above.net1 + netWeight * (above.gradient - gradient),
    moment0: above.moment0 + (unitWeight * (above.level ** 2 - level ** 2)) / 2,
    moment1: above.moment1 + unitWeight * (above.level * above.gradient - level * gradient),
    moment2: above.moment2 + (unitWeight * (above.gradient ** 2 - gradient ** 2)) / 2,
  };
}

/** `heightOn` for cells alone, which keeps the hot loops to one shape of object. */
export function topOf(cell: Cell, x: number): number {
  return cell.level + cell.gradient * x;
}

/** The weight of the soil over a point of a cell, per unit of area. */
export function overburdenIn(cell: Cell, x: number, y: number): number {
  return cell.weight0 + cell.weight1 * x + cell.unitWeight * (topOf(cell, x) - y);
}

/** The same less the uplift of any free water. */
export function netOverburdenIn(cell: Cell, x: number, y: number): number {
  return cell.net0 + cell.net1 * x + cell.netWeight * (topOf(cell, x) - y);
}

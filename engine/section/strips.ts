// The section as upright strips, each a stack of cells of one soil, so that a slice's weight is a few products.
//
// Free water in front is taken out of the whole problem: soil below its level is buoyant, and only the pore
// pressure above its own is left. That is exact, and leaves no water load on the ground.

import { WATER_UNIT_WEIGHT } from '../model/loads.js';
import type { Strength } from '../model/slip.js';
import type { Soil } from '../model/wall.js';
import { unitWeightOf, type Band, type Body, type Column } from './columns.js';
import type { GroundLoad } from './loads.js';
import { heightOn, type Line } from './polyline.js';

interface Material extends Strength {
  readonly unitWeight: number;
  /** Less the free water's uplift. */
  readonly netWeight: number;
  readonly ru: number;
  /** Cohesion gained for each unit of depth below the datum. */
  readonly gain: number;
  readonly datum: Line;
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
  /** The uppermost of the bodies that it stands for. */
  readonly body: Body;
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

/** Bands that are alike are joined, and so are columns, so that a boundary between like soils leaves no trace. */
export function stripsOf(columns: readonly Column[], ru: number, tolerance: number): Strip[] {
  const strips: Strip[] = [];
  columns.forEach(({ to, middle, bands, waterTable, loads }, index) => {
    const cells: Cell[] = [];
    for (const band of bands) {
      const [above, material] = [cells.at(-1), materialOf(band, ru)];
      if (!above || !isSame(above, material)) cells.push(cellUnder(above, band, material));
    }
    const last = strips.at(-1);
    const goesOn = (a: Line, b: Line): boolean =>
      a.level === b.level && a.gradient === b.gradient
        ? true
        : Math.abs(a.gradient - b.gradient) < 1e-9 &&
          Math.abs(heightOn(a, middle) - heightOn(b, middle)) < tolerance;
    const isAlike =
      last?.cells.length === cells.length &&
      !columns[index - 1]?.isEdge &&
      goesOn(last.waterTable, waterTable) &&
      last.cells.every((cell, at) => isSame(cell, cells[at] as Cell) && goesOn(cell, cells[at] as Cell));
    if (isAlike) strips[strips.length - 1] = { ...last, to };
    else strips.push({ to, cells: cells as [Cell, ...Cell[]], waterTable, loads });
  });
  return strips;
}

const NO_DATUM: Line = { level: 0, gradient: 0 };

function materialOf({ body: { soil }, isWet, isDrowned, datum }: Band, ru: number): Material {
  const unitWeight = unitWeightOf(soil, isWet);
  const netWeight = unitWeight - (isDrowned ? WATER_UNIT_WEIGHT : 0);
  const gain = soil.strengthGradient ?? 0;
  return {
    ...strengthOf(soil),
    unitWeight,
    netWeight,
    ru: soil.ru ?? ru,
    gain,
    datum: gain > 0 ? datum : NO_DATUM,
  };
}

const PROPERTIES = ['cohesion', 'friction', 'unitWeight', 'netWeight', 'ru', 'gain'] as const;

function isSame(a: Material, b: Material): boolean {
  return (
    PROPERTIES.every((key) => a[key] === b[key]) &&
    a.datum.level === b.datum.level &&
    a.datum.gradient === b.datum.gradient
  );
}

const AIR = { weight0: 0, weight1: 0, net0: 0, net1: 0, moment0: 0, moment1: 0, moment2: 0 };

function cellUnder(
  cell: Cell | undefined,
  { top: { level, gradient }, body }: Band,
  material: Material,
): Cell {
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
    gain: material.gain,
    datum: material.datum,
    body,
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

export function cohesionIn(cell: Cell, x: number, y: number): number {
  return cell.gain === 0
    ? cell.cohesion
    : cell.cohesion + cell.gain * Math.max(0, heightOn(cell.datum, x) - y);
}

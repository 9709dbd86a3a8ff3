// What stands on the ground behind the face. Distances are from the top of the face.

import type { Surcharge } from '../model/loads.js';
import type { InputPath, Wall } from '../model/wall.js';

export interface GroundLoad extends Surcharge {
  /** From 1, in the order of the file; the subscript of its symbols. */
  readonly number: number;
  readonly input: InputPath;
  readonly isLine?: boolean;
  /** Of its horizontal part, above the ground. */
  readonly lift?: number;
}

/** A line load is a strip this wide, as a share of the wall's height. */
const LINE = 0.001;

export function groundLoads({ loads: { surcharges, lineLoads = [] }, geometry }: Wall): GroundLoad[] {
  const width = LINE * geometry.height;
  return [
    ...surcharges.map((load, index) => ({ ...load, number: index + 1, input: `loads.surcharges.${index}` })),
    ...lineLoads.map(({ name, kind, vertical, horizontal, offset, height }, index) => ({
      name: name ?? `line load ${index + 1}`,
      kind,
      pressure: vertical / width,
      horizontal: horizontal / width,
      offset: Math.max(0, offset - width / 2),
      width,
      number: surcharges.length + index + 1,
      input: `loads.lineLoads.${index}`,
      isLine: true,
      lift: height,
    })),
  ];
}

export function nameOf({ name, number }: GroundLoad): string {
  return name ?? `surcharge ${number}`;
}

export function endOf({ offset, width = Infinity }: Surcharge): number {
  return offset + width;
}

/** The width of a load that lies between two distances. */
export function loadedWidth(load: Surcharge, from: number, to: number): number {
  return Math.max(0, Math.min(to, endOf(load)) - Math.max(from, load.offset));
}

/** Whether a load is vertical and covers all the ground from a distance on. */
export function isUniform(load: Surcharge, from = 0): boolean {
  return load.offset <= from && load.width === undefined && load.horizontal === 0;
}

export function totalPressure(loads: readonly Surcharge[]): number {
  return loads.reduce((sum, load) => sum + load.pressure, 0);
}

/** The wall under a share of each live load. */
export function withLiveShare(wall: Wall, share = 1): Wall {
  if (share === 1) return wall;
  const of = ({ kind }: Pick<Surcharge, 'kind'>, force: number): number =>
    kind === 'live' ? share * force : force;
  const surcharges = wall.loads.surcharges.map((load) => ({
    ...load,
    pressure: of(load, load.pressure),
    horizontal: of(load, load.horizontal),
  }));
  const lineLoads = wall.loads.lineLoads?.map((load) => ({
    ...load,
    vertical: of(load, load.vertical),
    horizontal: of(load, load.horizontal),
  }));
  return { ...wall, loads: { ...wall.loads, surcharges, lineLoads } };
}

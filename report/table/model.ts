import type { Measure } from '../../engine/model/quantity.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { unitLabel } from '../../units/display.js';

export interface Cell {
  readonly status: 'pass' | 'fail' | 'invalid';
  /** One for each column, in the engine's units; null where the wall has no such figure. */
  readonly values: readonly (number | null)[];
  /** What falls short, or what is wrong. For a wall that passes, an open condition. */
  readonly note?: string;
}

export interface TableAxis {
  readonly name: string;
  /** Set where all the values are plain numbers in one unit; `values` then leave it out. */
  readonly unit?: string;
  readonly values: readonly string[];
}

export interface Column {
  readonly name: string;
  readonly measure: Measure;
  readonly isRatio: boolean;
}

/** A design table: one cell for each combination of the axes, the last of which changes fastest. */
export interface DesignTable {
  readonly wall: string;
  readonly units: UnitSystem;
  readonly axes: readonly TableAxis[];
  readonly columns: readonly Column[];
  readonly cells: readonly Cell[];
}

/** A cell's position along each axis. */
export function coordinatesOf(axes: readonly Pick<TableAxis, 'values'>[], index: number): number[] {
  const positions = axes.map(() => 0);
  axes.reduceRight((rest, { values }, axis) => {
    positions[axis] = rest % values.length;
    return Math.floor(rest / values.length);
  }, index);
  return positions;
}

export function valuesAt(axes: readonly TableAxis[], index: number): string[] {
  return coordinatesOf(axes, index).map((position, axis) => axes[axis]?.values[position] ?? '');
}

export function axisHeading({ name, unit }: TableAxis): string {
  return unit ? `${name} (${unit})` : name;
}

export function columnHeading({ name, measure }: Column, units: UnitSystem): string {
  const unit = unitLabel(measure, units);
  return unit ? `${name} (${unit})` : name;
}

/** "height = 30 ft, backslope = 10 deg" */
export function settingsAt(axes: readonly TableAxis[], index: number): string {
  return valuesAt(axes, index)
    .map((value, axis) => `${axes[axis]?.name} = ${value} ${axes[axis]?.unit ?? ''}`.trim())
    .join(', ');
}

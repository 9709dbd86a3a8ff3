import type { Point } from '../engine/model/point.js';
import type { Measure, Quantity, Text } from '../engine/model/quantity.js';
import type { UnitSystem } from '../engine/model/wall.js';
import { unitNamed, type Unit } from './units.js';

const TYPED: Record<Measure, Record<UnitSystem, string>> = {
  number: { si: '', us: '' },
  length: { si: 'm', us: 'ft' },
  size: { si: 'mm', us: 'in' },
  area: { si: 'mm2', us: 'in2' },
  areaPerLength: { si: 'mm2/m', us: 'in2/ft' },
  sectionArea: { si: 'm2', us: 'ft2' },
  force: { si: 'kN', us: 'kip' },
  lineForce: { si: 'kN/m', us: 'lb/ft' },
  moment: { si: 'kN', us: 'lb' },
  pressure: { si: 'kPa', us: 'psf' },
  stress: { si: 'MPa', us: 'ksi' },
  unitWeight: { si: 'kN/m3', us: 'pcf' },
  strengthGradient: { si: 'kPa/m', us: 'psf/ft' },
  angle: { si: 'deg', us: 'deg' },
  time: { si: 'years', us: 'years' },
};

const NO_UNIT: Unit = { name: '', factor: 1, dimension: [0, 0, 0, 0] };

/** The unit that a measure is shown and written in. */
export function usualUnit(measure: Measure, system: UnitSystem): Unit {
  return unitNamed(TYPED[measure][system]) ?? NO_UNIT;
}

/** That unit as it is printed: `kN/m³`, `°`. */
export function unitLabel(measure: Measure, system: UnitSystem): string {
  if (measure === 'moment') return system === 'si' ? 'kN·m/m' : 'lb·ft/ft';
  return TYPED[measure][system].replace('2', '²').replace('3', '³').replace('deg', '°');
}

export function inUsualUnit({ value, measure }: Quantity, system: UnitSystem): number {
  return value / usualUnit(measure, system).factor;
}

/** At least this many significant digits, with every whole digit kept and no trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  if (Math.abs(value) < 1e-11) return '0';
  const whole = Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e15;
  return String(whole ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function formatQuantity(quantity: Quantity, system: UnitSystem, digits = 4): string {
  const label = unitLabel(quantity.measure, system);
  return (
    formatNumber(inUsualUnit(quantity, system), digits) +
    (label === '' || label === '°' ? label : ` ${label}`)
  );
}

export function arePoints(value: unknown): value is readonly Point[] {
  return Array.isArray(value) && Array.isArray(value[0]);
}

/** "(2, 9.5)", in m or ft. */
export function formatPoint(point: Point, system: UnitSystem, digits = 4): string {
  const numbers = point.map((value) =>
    formatNumber(inUsualUnit({ value, measure: 'length' }, system), digits),
  );
  return `(${numbers.join(', ')})`;
}

export function formatText(message: Text, system: UnitSystem): string {
  return message.map((part) => (typeof part === 'string' ? part : formatQuantity(part, system))).join('');
}

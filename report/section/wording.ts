// What the drawings call a soil, a line load and a slip surface.

import type { LineLoad } from '../../engine/model/loads.js';
import type { Measure } from '../../engine/model/quantity.js';
import { formatRatio, titleOf } from '../checks.js';
import type { SoilBody } from './bodies.js';
import type { SurfaceLine } from './geometry.js';

/** A value with its unit, in the wall's system. */
export type Show = (value: number, measure: Measure) => string;

const KINDS: Record<SoilBody['kind'], string> = {
  reinforced: 'Reinforced soil',
  retained: 'Retained soil',
  foundation: 'Foundation',
  stratum: 'Stratum',
  zone: 'Zone',
  ground: 'Soil',
};

/** Its kind and its name, or else its kind with its number. */
export function soilTitle({ kind, soil: { name }, number }: SoilBody): string[] {
  return name !== undefined ? [KINDS[kind], name] : [number ? `${KINDS[kind]} ${number}` : KINDS[kind]];
}

const SYMBOLS = {
  weight: 'γ =',
  saturated: 'γ_sat =',
  friction: 'φ =',
  cohesion: 'c =',
  undrained: 'c_u =',
  ru: 'r_u =',
};

/** For CAD, whose standard font has no Greek and no subscripts. */
export const WORDS: typeof SYMBOLS = {
  weight: 'weight',
  saturated: 'saturated',
  friction: 'friction',
  cohesion: 'cohesion',
  undrained: 'undrained strength',
  ru: 'ru',
};

export function soilProperties({ soil }: SoilBody, show: Show, names = SYMBOLS): string[] {
  const stated = (name: string, value: number | undefined, measure: Measure): string[] =>
    value === undefined ? [] : [`${name} ${show(value, measure)}`];
  const isUndrained = soil.undrainedStrength !== undefined && soil.frictionAngle === 0;
  const from =
    soil.gradientFrom === undefined
      ? 'below its top'
      : `from ${soil.gradientFrom === 0 ? 'base' : levelOf(soil.gradientFrom, show)}`;
  const top = soil.depth === undefined ? soil.elevation : -soil.depth;
  return [
    ...stated(names.weight, soil.unitWeight, 'unitWeight'),
    ...stated(names.saturated, soil.saturatedUnitWeight, 'unitWeight'),
    ...(isUndrained ? [] : stated(names.friction, soil.frictionAngle, 'angle')),
    ...(isUndrained ? [] : stated(names.cohesion, soil.cohesion || undefined, 'pressure')),
    ...stated(names.undrained, soil.undrainedStrength, 'pressure'),
    ...(soil.strengthGradient ? [`+${show(soil.strengthGradient, 'strengthGradient')} ${from}`] : []),
    ...stated(names.ru, soil.ru, 'number'),
    ...stated('bond', soil.bondStrength, 'pressure'),
    ...(top === undefined ? [] : [`top ${levelOf(top, show)}`]),
  ];
}

function levelOf(level: number, show: Show): string {
  return level === 0 ? 'at base' : `${show(Math.abs(level), 'length')} ${level < 0 ? 'below' : 'above'} base`;
}

export function lineLoadForces({ vertical, horizontal, height, kind }: LineLoad, show: Show): string[] {
  const push = `${show(horizontal, 'lineForce')} horizontal${height > 0 ? ` at ${show(height, 'length')}` : ''}`;
  if (vertical === 0 && horizontal !== 0) return [push, kind];
  return [`${show(vertical, 'lineForce')} ${kind}`, ...(horizontal === 0 ? [] : [push])];
}

/** "Global" and "FS 1.52" */
export function surfaceTitle({ kind, ratio, check, isBestCircle }: SurfaceLine): string[] {
  if (kind === 'wedge') return ['Critical wedge'];
  const circle = kind === 'global' ? 'Best circle' : `Best ${kind} circle`;
  const name = isBestCircle ? circle : titleOf(kind).replace(' stability', '');
  return [name, ...(ratio === undefined ? [] : [`${check?.kind ?? 'FS'} ${formatRatio(ratio)}`])];
}

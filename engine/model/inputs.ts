// Lists of fields that several methods accept.

import type { Accepts } from './method.js';

export const LAYOUT = ['length', 'verticalSpacing', 'firstDepth', 'lastDepth', 'depths', 'elevations'];

/** A soil is shared between walls, so it may describe what only some of them meet: water, ribbed strips. */
export const SOIL = [
  'unitWeight',
  'frictionAngle',
  'cohesion',
  'saturatedUnitWeight',
  'uniformity',
  'undrainedStrength',
];

/** Every method but the three papers' takes these too. */
export const REAL_SOIL = [...SOIL, 'strengthGradient', 'gradientFrom', 'bondStrength', 'ru'];

/** The inputs of the ground as it is, for a method that accounts for these properties of a soil. */
export function groundInputs(soil: readonly string[]): Accepts {
  return {
    geometry: [
      'height',
      'embedment',
      'batter',
      'backslope',
      'backslopeHeight',
      'backslopeLength',
      'groundBehind',
      'toeSlope',
      'toeSlopeHeight',
      'bermWidth',
      'groundInFront',
    ],
    stratum: [...soil, 'depth', 'elevation', 'top'],
    zone: [...soil, 'outline'],
    line_load: ['vertical', 'horizontal', 'offset', 'height', 'kind'],
  };
}

export const SURCHARGE = ['pressure', 'kind'];

export const STRIP = ['horizontalSpacing', 'width', 'thickness', 'yieldStrength', 'interfaceFriction'];

export const MAT = [
  'horizontalSpacing',
  'wires',
  'wireDiameter',
  'wireSpacing',
  'crossDiameter',
  'crossSpacing',
  'yieldStrength',
  'zinc',
  'pulloutFactor',
  'connectionStrength',
];

export const GEOSYNTHETIC = [
  'ultimateStrength',
  'creepFactor',
  'damageFactor',
  'durabilityFactor',
  'coverage',
  'pulloutFactor',
  'scaleFactor',
  'interfaceFriction',
  'connectionStrength',
];

export const PLAIN_FACINGS = { panel: [], block: [], wrapped: [] };

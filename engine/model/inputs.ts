// Lists of fields that several methods accept.

export const LAYOUT = ['length', 'verticalSpacing', 'firstDepth', 'lastDepth', 'depths', 'elevations'];

/** A soil is shared between walls, so it may describe what only some of them meet: water, ribbed strips. */
export const SOIL = ['unitWeight', 'frictionAngle', 'cohesion', 'saturatedUnitWeight', 'uniformity'];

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

// Coefficients of active earth pressure behind an upright back, in the symbols given.

/** Rankine's, whose thrust is parallel to the slope (Chen 1976, eq. 5a). */
export function rankine(friction: string, slope?: string): string {
  if (slope === undefined) return `tan(45° - ${friction} / 2)^2`;
  const spread = `sqrt(cos(${slope})^2 - cos(${friction})^2)`;
  return `cos(${slope}) * (cos(${slope}) - ${spread}) / (cos(${slope}) + ${spread})`;
}

/** Coulomb's (Chen 1976, eq. 17). */
export function coulomb(friction: string, wallFriction: string, slope: string): string {
  const term = `sin(${friction} + ${wallFriction}) * sin(${friction} - ${slope}) / (cos(${wallFriction}) * cos(${slope}))`;
  return `cos(${friction})^2 / (cos(${wallFriction}) * (1 + sqrt(${term}))^2)`;
}

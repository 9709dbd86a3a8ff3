// The bearing capacity of the ground: given, or computed for each soil under the load as it has spread there.

import type { Soils } from '../model/wall.js';
import { unitWeightOf } from '../section/columns.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Block } from './block.js';
import {
  allowForShare,
  nameOfSoil,
  recordDepth,
  recordStrength,
  weakestOf,
  type Ground,
} from './foundation.js';

/**
 * Derives `q_ult` of the weakest soil, as a pressure on the base, and gives that soil. `capacity` derives a soil's own
 * from `φ_f`, `c_f`, `γ_f`, `γ_sf`, `r_f`, `D_f` and `σ_D`.
 */
export function weakestCapacity(
  sheet: Worksheet,
  { section, grounds, width }: Block,
  capacity: (on: Worksheet, soil: Ground) => number,
): Ground {
  const on = (own: Worksheet, ground: Ground, at: Ground): number => {
    const [{ soil }, name] = [ground.body, nameOfSoil(ground)];
    recordStrength(own, ground);
    recordDepth(own, at);
    own.given('γ_f', soil.unitWeight, 'unitWeight', `Unit weight, ${name}`);
    own.given('γ_sf', unitWeightOf(soil, true), 'unitWeight', `Saturated unit weight, ${name}`);
    own.ifAny('r_f', soil.ru ?? section.ru, 'number', `Pore-pressure ratio, ${name}`);
    capacity(own, ground);
    if (own.get('r_u') > own.get('r_f'))
      own.derive(
        'q_ult = q_ult * (1 - r_u) / (1 - r_f)',
        'pressure',
        "Lowered, since the base's uplift does not relieve this soil",
      );
    if (at.depth === 0) return own.get('q_ult');
    const label = 'The pressure on the base that spreads to that, at 2V:1H';
    return own.derive('q_ult = q_ult * (L′ + D_f) / L′', 'pressure', label);
  };
  const governing = weakestOf(grounds, width, (soil, at) => on(sheet.scratch(), soil, at));
  on(sheet, governing.soil, governing.at);
  allowForShare(sheet, 'q_ult', governing);
  return governing.soil;
}

/** Vesić's factors, as `N_c`, `N_q` and `N_γ` on a sheet that holds the friction angle as `φ_f`. */
export function bearingFactors(sheet: Worksheet): void {
  const about = ['number', 'Bearing factor', 'Vesić, in FHWA-NHI-10-024, Table 4-6'] as const;
  sheet.derive('N_q = exp(π * tan(φ_f)) * tan(45° + φ_f / 2)^2', ...about);
  sheet.derive(isFrictionless(sheet) ? 'N_c = π + 2' : 'N_c = (N_q - 1) / tan(φ_f)', ...about);
  sheet.derive('N_γ = 2 * (N_q + 1) * tan(φ_f)', ...about);
}

function isFrictionless(sheet: Worksheet): boolean {
  return sheet.get('φ_f') < 1e-6;
}

/** Eq. 4-22 for a breadth of the base, and the formula of the soil's unit weight. Embedment adds nothing. */
export function generalCapacity(sheet: Worksheet, block: Block, breadth: string, weight: string): number {
  const wedge = `${weight} * (${breadth} + D_f)`;
  const frictional = `${wedge} * N_γ / 2 + σ_D * (N_q - 1)`;
  const about = ['pressure', 'Ultimate bearing capacity', 'FHWA-NHI-10-024, eq. 4-22'] as const;
  if (!groundInclination(sheet, block)) return sheet.derive(`q_ult = c_f * N_c + ${frictional}`, ...about);
  const fan = isFrictionless(sheet) ? 'N_c - 2 * β_t' : '(N_q * exp(-2 * β_t * tan(φ_f)) - 1) / tan(φ_f)';
  sheet.derive(`N_cβ = ${fan}`, 'number', "Prandtl's factor, with his fan cut short by the slope");
  const sloping = `c_f * N_cβ + g * (${frictional})`;
  if (sheet.get('N_γ') >= 1) return sheet.derive(`q_ult = ${sloping}`, ...about);
  sheet.derive(
    `q_β = ${wedge} * sin(β_t) * (1 - N_γ)`,
    'pressure',
    "What the slope's own weight takes from a clay",
  );
  return sheet.derive(`q_ult = max(0, ${sloping} - q_β)`, ...about);
}

/** `β_t` and Vesić's factor `g`, if the ground falls within reach of a failure down to `D_f`. */
export function groundInclination(
  sheet: Worksheet,
  { section: { profile } }: Block,
  friction = 'φ_f',
): boolean {
  if (profile.toeSlope.gradient === 0) return false;
  const reach = sheet.derive(
    `x_t = 2 * (L + D_f) * tan(45° + ${friction} / 2)`,
    'length',
    'Reach of a failure in front',
  );
  const gradient = profile.fallWithin(reach);
  if (gradient === 0) return false;
  sheet.found(
    'β_t',
    'x_t',
    Math.atan(gradient),
    'angle',
    'Steepest mean fall of the ground from the face, within that',
  );
  sheet.derive('g = max(0, 1 - tan(β_t))^2', 'number', 'Ground inclination factor', 'Vesić');
  return true;
}

/** Water matters down to one and a half times the breadth that bears. Gives `d_w`, if there is a water table. */
export function dryShare(sheet: Worksheet, { section, width }: Block, breadth: string): number | undefined {
  if (!section.waterTable) return undefined;
  sheet.given('h_w', section.waterTable.highest(0, width), 'length', 'Water level above the base');
  return sheet.derive(
    `d_w = min(1, max(0, (-h_w - D_f) / (1.5 * (${breadth} + D_f))))`,
    'number',
    'Dry share of the soil that bears',
  );
}

/** The resistance factor on an MSE wall's bearing (FHWA-NHI-10-024, Table 4-5). */
export const BEARING_RESISTANCE_FACTOR = 0.65;

export function isBearingGiven(soils: Soils): boolean {
  return soils.bearingCapacity !== undefined || soils.factoredBearingResistance !== undefined;
}

/**
 * The ultimate capacity, `q_ult`, that the file gives, or gives as a factored resistance. No agency's factor is
 * above the manual's, so dividing by that one never overstates the capacity.
 */
export function givenBearingCapacity(
  sheet: Worksheet,
  soils: Soils,
  factor = BEARING_RESISTANCE_FACTOR,
): void {
  const label = 'Ultimate bearing capacity';
  if (soils.factoredBearingResistance === undefined)
    return void sheet.given('q_ult', soils.bearingCapacity ?? NaN, 'pressure', `${label}, as given`);
  sheet.given('q_f', soils.factoredBearingResistance, 'pressure', 'Factored bearing resistance, as given');
  sheet.given('ϕ_q', factor, 'number', 'The resistance factor that it is taken to hold');
  sheet.derive('q_ult = q_f / ϕ_q', 'pressure', label);
}

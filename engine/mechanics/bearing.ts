// Bearing of the block on its foundation, over the width that centres on the resultant (FHWA-NHI-10-024, §4.4.6.c).

import type { CaseFigure } from '../model/analysis.js';
import type { Check } from '../model/check.js';
import type { Soils } from '../model/wall.js';
import { compare } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Block } from './block.js';
import {
  ALL_GREATEST,
  EVERY_MIX,
  recordResultant,
  stateResultant,
  worstCombination,
  type Choices,
} from './combinations.js';
import { recordOffset } from './external.js';

export interface BearingRules {
  /** Gives the symbol of the resistance, on a sheet that holds the effective width as `L′`. */
  resistance(sheet: Worksheet): string;
  readonly mixes?: Choices;
  /** Gives the symbol of the stress that footings spread to the base, in place of their weight on a rigid block. */
  spread?(sheet: Worksheet): string | undefined;
}

export interface Bearing {
  readonly check: Check;
  /** Absent where the resultant misses the base. */
  readonly basePressure: CaseFigure['basePressure'];
}

export function bearing(block: Block, { resistance, mixes = EVERY_MIX, spread }: BearingRules): Bearing {
  const { rules, input } = block;
  const sheet = block.sheet.branch();
  const forces = block.forces.filter((force) => !spread || force.standing !== 'footing');
  const footings = spread?.(sheet);
  /** Gives the symbol of the resistance, unless there is no width to bear. */
  const press = (on: Worksheet): string | undefined => {
    recordOffset(on);
    if (on.derive('L′ = max(0, L - 2 * e)', 'length', 'Effective width of the base') === 0) return undefined;
    const pressure = footings ? `σ_b = N / L′ + ${footings}` : 'σ_b = N / L′';
    on.derive(pressure, 'pressure', 'Pressure on the foundation', 'FHWA-NHI-10-024, eq. 4-18');
    return resistance(on);
  };

  // Traffic over the whole block always counts here (Fig. 4-2).
  const traffic = forces.filter((force) => force.standing === 'whole' && force.group.type === 'live');
  const choices: Choices = (group) =>
    (traffic.some((force) => force.group === group) ? ALL_GREATEST : mixes)(group);
  const trial = sheet.scratch();
  const combination = worstCombination(forces, choices, (resultant) => {
    stateResultant(trial, resultant);
    const capacity = press(trial);
    return capacity ? trial.get(capacity) / trial.get('σ_b') : -1;
  });
  recordResultant(sheet, forces, combination);
  const capacity = press(sheet);
  const governedBy = rules.nameOf([...combination.values()]);
  const common = { id: 'bearing', standard: rules.standard('bearing'), input, governedBy } as const;
  if (capacity) {
    const check = compare(sheet, rules.criteria, { ...common, capacity, demand: 'σ_b', measure: 'pressure' });
    return { check, basePressure: { width: sheet.get('L′'), pressure: check.demand } };
  }
  // The pressure on no width is infinite, so forces are compared instead.
  sheet.found('N_u', 'L′', 0, 'lineForce', 'The resultant misses the base, which then bears nothing');
  sheet.derive('N_t = max(N, F_d)', 'lineForce', 'Force to bear');
  const check = compare(sheet, rules.criteria, {
    ...common,
    capacity: 'N_u',
    demand: 'N_t',
    measure: 'lineForce',
  });
  return { check, basePressure: undefined };
}

/** Vesić's factors, as `N_c`, `N_q` and `N_γ` on a sheet that holds the friction angle as `φ_f`. */
export function bearingFactors(sheet: Worksheet): void {
  const about = ['number', 'Bearing factor', 'Vesić, in FHWA-NHI-10-024, Table 4-6'] as const;
  sheet.derive('N_q = exp(π * tan(φ_f)) * tan(45° + φ_f / 2)^2', ...about);
  sheet.derive(sheet.get('φ_f') < 1e-6 ? 'N_c = π + 2' : 'N_c = (N_q - 1) / tan(φ_f)', ...about);
  sheet.derive('N_γ = 2 * (N_q + 1) * tan(φ_f)', ...about);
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

/** Water matters down to one and a half times the width below the base. Gives `d_w`, if there is a water table. */
export function dryShare(sheet: Worksheet, { section, width }: Block, breadth: string): number | undefined {
  if (!section.waterTable) return undefined;
  sheet.given('h_w', section.waterTable.highest(0, width), 'length', 'Water level above the base');
  return sheet.derive(
    `d_w = min(1, max(0, -h_w / (1.5 * ${breadth})))`,
    'number',
    'Dry share of the soil that bears',
  );
}

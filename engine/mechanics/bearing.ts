// Bearing of the block on its foundation, over the width that centres on the resultant (FHWA-NHI-10-024, §4.4.6.c).

import type { CaseFigure } from '../model/analysis.js';
import { joined, type Check } from '../model/check.js';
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
import { placeOf, type Ground } from './foundation.js';

export interface Resistance {
  readonly symbol: string;
  /** The one that governs, where the resistance is computed. */
  readonly soil?: Ground;
}

export interface BearingRules {
  /** On a sheet that holds the effective width as `L′`. */
  resistance(sheet: Worksheet): Resistance;
  readonly mixes?: Choices;
  /** Gives the symbol of the stress that footings spread to the base, in place of their weight on a rigid block. */
  spread?(sheet: Worksheet): string | undefined;
}

export interface Bearing extends Pick<Resistance, 'soil'> {
  readonly check: Check;
  /** Absent where the resultant misses the base. */
  readonly basePressure: CaseFigure['basePressure'];
}

export function bearing(block: Block, { resistance, mixes = EVERY_MIX, spread }: BearingRules): Bearing {
  const { rules, input } = block;
  const sheet = block.sheet.branch();
  const forces = block.forces.filter((force) => !spread || force.standing !== 'footing');
  const footings = spread?.(sheet);
  /** Gives the resistance, unless there is no width to bear. */
  const press = (on: Worksheet): Resistance | undefined => {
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
    return capacity ? trial.get(capacity.symbol) / trial.get('σ_b') : -1;
  });
  recordResultant(sheet, forces, combination);
  const capacity = press(sheet);
  const governedBy = joined(
    capacity?.soil && placeOf(capacity.soil),
    rules.nameOf([...combination.values()]),
  );
  const common = { id: 'bearing', standard: rules.standard('bearing'), input, governedBy } as const;
  if (capacity) {
    const check = compare(sheet, rules.criteria, {
      ...common,
      capacity: capacity.symbol,
      demand: 'σ_b',
      measure: 'pressure',
    });
    return { check, soil: capacity.soil, basePressure: { width: sheet.get('L′'), pressure: check.demand } };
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

// Overturning and eccentricity of the block (FHWA-NHI-10-024, §4.4.6.b), and what its other checks share.

import type { Check } from '../model/check.js';
import type { Measure } from '../model/quantity.js';
import { compare } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Block } from './block.js';
import {
  EVERY_MIX,
  factored,
  recordResultant,
  stateResultant,
  worstCombination,
  type Choices,
  type Factor,
  type Force,
} from './combinations.js';

export function withoutLiveWeight({ forces }: Block): Force[] {
  return forces.filter((force) => !(force.standing && force.group.type === 'live'));
}

/** The symbol of a resistance after its factor. Without a factor it is the nominal one. */
export function resisting(
  sheet: Worksheet,
  factor: Factor,
  nominal: string,
  symbol: string,
  measure: Measure,
): string {
  if (factor.symbol === undefined) return nominal;
  sheet.derive(`${symbol} = ${factored(sheet, factor, nominal)}`, measure, 'Factored resistance');
  return symbol;
}

export function overturning(block: Block): Check {
  const { rules, input } = block;
  const sheet = block.sheet.branch();
  const forces = withoutLiveWeight(block);
  const combination = worstCombination(forces, EVERY_MIX, (each) => each.resisting / each.overturning);
  recordResultant(sheet, forces, combination);
  const isLifted = sheet.get('M_r') < 0;
  if (isLifted) sheet.derive('M_0 = max(0, M_r)', 'moment', 'Uplift leaves no resisting moment');
  return compare(sheet, rules.criteria, {
    id: 'overturning',
    standard: rules.standard('overturning'),
    capacity: isLifted ? 'M_0' : 'M_r',
    demand: 'M_o',
    measure: 'moment',
    input,
    governedBy: rules.nameOf([...combination.values()]),
  });
}

const OFFSET = 'L / 2 - (M_r - M_o) / N';

/** The resultant's distance from the middle of the base toward the toe, as `e`. */
export function recordOffset(sheet: Worksheet): number {
  if (sheet.get('N') > 0)
    return sheet.derive(`e = max(0, ${OFFSET})`, 'length', 'Eccentricity', 'FHWA-NHI-10-024, eq. 4-14');
  const label = 'Nothing presses on the base, so the resultant is taken at the toe';
  return sheet.found('e', 'N L', sheet.get('L') / 2, 'length', label);
}

/** Live load over the whole block only steadies it. On a part, it counts where it draws the resultant forward. */
export function greatestOffset(sheet: Worksheet, block: Block, mixes: Choices): Factor[] {
  const forces = block.forces.filter((force) => !(force.standing === 'whole' && force.group.type === 'live'));
  const trial = sheet.scratch();
  const combination = worstCombination(forces, mixes, (resultant) => {
    stateResultant(trial, resultant);
    return -trial.evaluate(resultant.normal > 0 ? OFFSET : 'L / 2');
  });
  recordResultant(sheet, forces, combination);
  recordOffset(sheet);
  return [...combination.values()];
}

/** `limit` is the formula of the greatest eccentricity allowed. */
export function eccentricity(
  block: Block,
  limit: string,
  source?: string,
  criteria = block.rules.criteria,
): Check {
  const sheet = block.sheet.branch();
  const combination = greatestOffset(sheet, block, EVERY_MIX);
  sheet.derive(`e_max = ${limit}`, 'length', 'Greatest eccentricity allowed', source);
  return compare(sheet, criteria, {
    id: 'eccentricity',
    standard: 1,
    kind: criteria.kind === 'CDR' ? 'CDR' : 'ratio',
    capacity: 'e_max',
    demand: 'e',
    measure: 'length',
    input: block.input,
    governedBy: block.rules.nameOf(combination),
  });
}

// Sliding of the block on its base, or on a sheet (FHWA-NHI-10-024, §4.4.6.a).

import type { Check } from '../model/check.js';
import type { Geosynthetic, Layer } from '../model/reinforcement.js';
import { titleOf } from '../section/bodies.js';
import { compare } from '../sheet/compare.js';
import { added } from '../sheet/formula.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Block } from './block.js';
import {
  EVERY_MIX,
  recordResultant,
  stateResultant,
  worstCombination,
  type Choices,
  type Force,
} from './combinations.js';
import { resisting, withoutLiveWeight } from './external.js';
import { recordStrength } from './foundation.js';
import { recordZoneFriction } from './overburden.js';
import { coverage } from './strength.js';

/** Puts what a plane is made of on the sheet, and gives the formula of its resistance under a force `N`. */
export type Plane = (sheet: Worksheet, block: Block) => string;

export interface Sliding {
  readonly on?: Plane;
  readonly mixes?: Choices;
  readonly forces?: readonly Force[];
  readonly id?: 'sliding' | 'layer_sliding';
  readonly layer?: Layer;
}

export function sliding(block: Block, options: Sliding = {}): Check {
  const { on = base, mixes = EVERY_MIX, forces = withoutLiveWeight(block), id = 'sliding', layer } = options;
  const { rules, input } = block;
  const sheet = block.sheet.branch();
  const resistance = on(sheet, block);

  const trial = sheet.scratch();
  const combination = worstCombination(forces, mixes, (resultant) => {
    stateResultant(trial, resultant);
    return resultant.driving > 0 ? trial.evaluate(resistance) / resultant.driving : Infinity;
  });
  recordResultant(sheet, forces, combination);
  sheet.derive(`R_τ = ${resistance}`, 'lineForce', 'Resistance to sliding');

  return compare(sheet, rules.criteria, {
    id,
    standard: rules.standard('sliding'),
    capacity: resisting(sheet, rules.resistanceFactor('sliding'), 'R_τ', 'R_r', 'lineForce'),
    demand: 'F_d',
    measure: 'lineForce',
    input,
    layer,
    governedBy: rules.nameOf([...combination.values()]),
  });
}

/** Through the fill or the foundation, whichever is weaker, unless the file gives the friction. */
export const base: Plane = (sheet, block) => {
  const { wall, footings } = block;
  const inFill = `max(0, N) * ${weakened(sheet, block)}tan(φ_r)`;
  if (wall.soils.baseFriction !== undefined) {
    sheet.given('δ_b', wall.soils.baseFriction, 'angle', 'Base friction, as given');
    return 'max(0, N) * tan(δ_b)';
  }
  // Each soil under the base takes its share of the weight.
  const onEach = footings.map((footing, index) => {
    const m = footings.length > 1 ? `f${index + 1}` : 'f';
    recordStrength(sheet, footing, m);
    const resistance = `min(${inFill}, max(0, N) * tan(φ_${m}) + c_${m} * L)`;
    if (footings.length === 1) return resistance;
    sheet.given(`s_${m}`, footing.share, 'number', `Share of the base on ${titleOf(footing.body)}`);
    return `s_${m} * ${resistance}`;
  });
  return added(...onEach);
};

/** A factor on the fill's friction, where zones on the block's plane have less. */
function weakened(sheet: Worksheet, { section, level, width }: Block): string {
  return recordZoneFriction(sheet, section, level, 0, width) ? 'k_φ * ' : '';
}

/** Steel on the base takes a share of its friction. The sheet holds that share as `R_c`, and its friction as `δ_s`. */
export const baseWithStrips: Plane = (sheet, block) => {
  if (block.wall.soils.baseFriction !== undefined) return base(sheet, block);
  sheet.derive('μ_r = tan(φ_r) + R_c * (tan(δ_s) - tan(φ_r))', 'number', 'Friction in the fill');
  sheet.derive('μ_f = tan(φ_f) + R_c * (tan(δ_s) - tan(φ_f))', 'number', 'Friction on the foundation');
  return 'min(N * μ_r, N * μ_f + c_f * L * (1 - R_c))';
};

/** On the sheet where it covers the wall, and on the fill between. */
export function onSheet(product: Geosynthetic): Plane {
  return (sheet, block) => {
    if (product.interfaceFriction === undefined) {
      sheet.derive(
        'μ_s = 2 / 3 * tan(φ_r)',
        'number',
        'Friction on the sheet, untested',
        'FHWA-NHI-10-024, §4.4.6.a',
      );
    } else {
      sheet.given('δ_s', product.interfaceFriction, 'angle', 'Friction between the layer and the fill');
      sheet.derive('μ_s = min(tan(δ_s), tan(φ_r))', 'number', 'Friction on the sheet');
    }
    const friction = coverage(sheet, product) === 1 ? 'μ_s' : '(R_c * μ_s + (1 - R_c) * tan(φ_r))';
    return `max(0, N) * ${weakened(sheet, block)}${friction}`;
  };
}

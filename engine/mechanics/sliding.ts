// Sliding of the block on its base, or on a sheet (FHWA-NHI-10-024, §4.4.6.a).

import { joined, worstOf, type Check } from '../model/check.js';
import { ROUNDING } from '../model/quantity.js';
import type { Geosynthetic, Layer } from '../model/reinforcement.js';
import { titleOf } from '../section/bodies.js';
import { compare } from '../sheet/compare.js';
import { added } from '../sheet/formula.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Block } from './block.js';
import { groundInclination } from './capacity.js';
import {
  EVERY_MIX,
  recordResultant,
  stateResultant,
  worstCombination,
  type Choices,
  type Force,
} from './combinations.js';
import { resisting, withoutLiveWeight } from './external.js';
import { eachSoilOf, placeOf, recordDepth, recordStrength, type Ground } from './foundation.js';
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
  /** The plane, in words. */
  readonly place?: string;
}

/** On the base, or on whichever soil under it is worse. */
export function slidingOnGround(block: Block, options: Sliding = {}): Check {
  const buried = eachSoilOf(block.grounds)
    .flatMap((soil) => soil.bed.reaches.map((top) => ({ ...soil, ...top })))
    .filter(({ depth }) => depth > 0);
  const ways: Sliding[] = [
    options,
    ...buried.map((soil) => ({ ...options, on: onBuried(soil), place: placeOf(soil) })),
  ];
  const tried = buried.length > 0 ? ways.map((way) => sliding(block, way, block.sheet.scratch())) : [];
  return sliding(block, ways[tried.indexOf(worstOf(tried) as Check)] ?? options);
}

export function sliding(block: Block, options: Sliding = {}, sheet = block.sheet.branch()): Check {
  const { on = base, mixes = EVERY_MIX, forces = withoutLiveWeight(block), id = 'sliding', layer } = options;
  const { rules, input } = block;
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
    governedBy: joined(options.place, rules.nameOf([...combination.values()])),
  });
}

/** The weakest of the fill, the soil under it, and any friction that the file gives for the joint between them. */
const base: Plane = (sheet, block) => {
  const { footings } = block;
  const inFill = `max(0, N) * ${weakened(sheet, block)}tan(φ_r)`;
  const above =
    block.wall.soils.baseFriction === undefined ? inFill : `${inFill}, ${givenFriction(sheet, block)}`;
  // Each soil under the base takes its share of the weight.
  const onEach = footings.map((footing, index) => {
    const m = footings.length > 1 ? `f${index + 1}` : 'f';
    recordStrength(sheet, footing, m);
    const resistance = `min(${above}, max(0, N) * tan(φ_${m}) + c_${m} * L)`;
    if (footings.length === 1) return resistance;
    sheet.given(`s_${m}`, footing.share, 'number', `Share of the base on ${titleOf(footing.body)}`);
    return `s_${m} * ${resistance}`;
  });
  return added(...onEach);
};

const givenFriction: Plane = (sheet, { wall }) => {
  sheet.given('δ_b', wall.soils.baseFriction ?? NaN, 'angle', 'Base friction, as given');
  return 'max(0, N) * tan(δ_b)';
};

/**
 * The block slides on a soil under the base, with the crust between them. That crust resists by as much as its passive
 * force in front exceeds its active force behind. Where it is less, the wedges of the slip search take the rest.
 */
function onBuried(soil: Ground): Plane {
  return (sheet, block) => {
    const elsewhere = soil.share < 1 - ROUNDING && '(1 - s_w) * max(0, N) * tan(φ_r)';
    recordStrength(sheet, soil, 'w');
    recordDepth(sheet, soil);
    sheet.given('φ_D', soil.crust.frictionAngle, 'angle', 'Mean friction angle of the crust');
    sheet.ifAny('c_D', soil.crust.cohesion, 'pressure', 'Its mean cohesion');
    sheet.derive('k_D = tan(45° + φ_D / 2)', 'number', 'Root of its passive coefficient');
    const g = groundInclination(sheet, block, 'φ_D') ? 'g * ' : '';
    sheet.derive(
      `P_p = ${g}(k_D^2 * σ_D / 2 + 2 * c_D * k_D) * D_f`,
      'lineForce',
      'Passive force of the crust',
      'Rankine',
    );
    const active = 'max(0, (N / L + σ_D / 2) / k_D^2 - 2 * c_D / k_D) * D_f';
    const ru = soil.body.soil.ru ?? block.section.ru;
    const isWetter = ru > sheet.get('r_u');
    if (isWetter) sheet.given('r_w', ru, 'number', 'Pore-pressure ratio in that soil');
    const along = `max(0, N + σ_D * L) * ${isWetter ? '(1 - r_w) / (1 - r_u) * ' : ''}tan(φ_w) + c_w * L`;
    if (elsewhere)
      sheet.given(
        's_w',
        soil.share,
        'number',
        'Share of the width that slides on that soil, where it lies shallowest',
      );
    return added(elsewhere ? `s_w * (${along})` : along, elsewhere, `max(0, P_p - ${active})`);
  };
}

/** A factor on the fill's friction, where zones on the block's plane have less. */
function weakened(sheet: Worksheet, { section, level, width }: Block): string {
  return recordZoneFriction(sheet, section, level, 0, width) ? 'k_φ * ' : '';
}

/** Steel on the base takes a share of its friction. The sheet holds that share as `R_c`, and its friction as `δ_s`. */
export const baseWithStrips: Plane = (sheet, block) => {
  if (block.wall.soils.baseFriction !== undefined) return givenFriction(sheet, block);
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

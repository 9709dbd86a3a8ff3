// The foundation's resistance, and the combinations that bearing is checked under (§4.4.6.c, and §7.1.1, step 11).

import { bearing, type Bearing, type Resistance } from '../../mechanics/bearing.js';
import type { Block } from '../../mechanics/block.js';
import {
  bearingFactors,
  dryShare,
  generalCapacity,
  givenBearingCapacity,
  isBearingGiven,
  weakestCapacity,
} from '../../mechanics/capacity.js';
import { ALL_GREATEST, EVERY_MIX } from '../../mechanics/combinations.js';
import { resisting } from '../../mechanics/external.js';
import type { Ground } from '../../mechanics/foundation.js';
import { groundLoads, isUniform } from '../../section/loads.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';
import { isFlooded, type Situation } from './situation.js';
import { footingStress } from './surcharges.js';

/**
 * Whether the manual checks this wall's bearing under the maximum factors alone (Fig. 4-1, eq. 4-19, Example E2): it is
 * dry, carries nothing but traffic, and its resistance is computed. Every other wall is tried under every mix.
 */
export function takesGreatestFactors({ wall, state, factors }: Situation): boolean {
  const isTraffic = groundLoads(wall).every((load) => load.kind === 'live' && isUniform(load, Infinity));
  return (
    factors.format === 'lrfd' &&
    state === 'static' &&
    isTraffic &&
    !isFlooded(wall) &&
    !isBearingGiven(wall.soils)
  );
}

/** Stricter readings than the manual's own. */
export interface Reading {
  readonly everyMix?: boolean;
  /** Footings are part of the rigid block, as they are for eccentricity. */
  readonly rigid?: boolean;
  /** From the soils, although a resistance is given. */
  readonly computed?: boolean;
}

export function bearingOf(block: Block, situation: Situation, reading: Reading = {}): Bearing {
  const { everyMix = !takesGreatestFactors(situation), rigid, computed } = reading;
  const isGiven = !computed && isBearingGiven(situation.wall.soils);
  return bearing(block, {
    resistance: (sheet) => resistance(sheet, block, situation, isGiven),
    mixes: everyMix ? EVERY_MIX : ALL_GREATEST,
    // Example E5.
    spread: rigid ? undefined : (sheet) => footingStress(sheet, situation, block.loads, 'H'),
  });
}

function resistance(
  sheet: Worksheet,
  block: Block,
  { wall: { soils }, factors, state }: Situation,
  isGiven: boolean,
): Resistance {
  const given = isGiven && factors.format === 'lrfd' ? soils.factoredBearingResistance : undefined;
  if (given !== undefined && state === 'static') {
    sheet.given('q_R', given, 'pressure', 'Factored bearing resistance, as given');
    return { symbol: 'q_R' };
  }
  const held = given === undefined ? undefined : factors.resistance('bearing', 'static').value;
  let soil: Ground | undefined;
  if (isGiven) givenBearingCapacity(sheet, soils, held);
  else
    soil = weakestCapacity(sheet, block, (on, each) =>
      computedCapacity(on, block, each, state === 'seismic' ? 'L' : 'L′'),
    );
  return { symbol: resisting(sheet, factors.resistance('bearing', state), 'q_ult', 'q_R', 'pressure'), soil };
}

/** Above a toe slope, a factor from the chart stands for Nγ of the soil at the base, and its cohesion is left out. */
function computedCapacity(sheet: Worksheet, block: Block, { body, depth }: Ground, B: string): number {
  bearingFactors(sheet);
  const isWet = dryShare(sheet, block, B) !== undefined;
  if (isWet)
    sheet.derive(
      'C_w = 0.5 + 0.5 * d_w',
      'number',
      'Reduction for groundwater',
      'AASHTO 2007, Table 10.6.3.1.2a-2',
    );
  const weight = isWet ? 'C_w * γ_f' : 'γ_f';
  const { toeBearingFactor, foundation } = block.wall.soils;
  const isCharted =
    depth === 0 &&
    body.soil.frictionAngle >= foundation.frictionAngle &&
    block.section.profile.toeSlope.gradient > 0;
  if (toeBearingFactor === undefined || !isCharted) return generalCapacity(sheet, block, B, weight);
  sheet.given('N_γq', toeBearingFactor, 'number', 'Bearing factor above the toe slope, as given');
  return sheet.derive(
    `q_ult = ${weight} * ${B} * N_γq / 2`,
    'pressure',
    'Ultimate bearing capacity',
    `${MANUAL}, eq. 4-22`,
  );
}

import type { Resistance } from '../../mechanics/bearing.js';
import type { Block } from '../../mechanics/block.js';
import {
  bearingFactors,
  dryShare,
  generalCapacity,
  givenBearingCapacity,
  isBearingGiven,
  weakestCapacity,
} from '../../mechanics/capacity.js';
import type { Worksheet } from '../../sheet/worksheet.js';

/** `q_ult`, with the foundation buoyant under water. */
export function ultimateBearing(
  sheet: Worksheet,
  block: Block,
  isGiven = isBearingGiven(block.wall.soils),
): Resistance {
  if (!isGiven)
    return { symbol: 'q_ult', soil: weakestCapacity(sheet, block, (on) => computedCapacity(on, block)) };
  givenBearingCapacity(sheet, block.wall.soils);
  return { symbol: 'q_ult' };
}

function computedCapacity(sheet: Worksheet, block: Block): number {
  bearingFactors(sheet);
  const isWet = dryShare(sheet, block, 'L′') !== undefined;
  const weight = isWet ? '(d_w * γ_f + (1 - d_w) * max(0, γ_sf - γ_w))' : 'γ_f';
  sheet.derive(`γ′ = (1 - r_f) * ${weight}`, 'unitWeight', 'Effective unit weight of the foundation');
  return generalCapacity(sheet, block, 'L′', 'γ′');
}

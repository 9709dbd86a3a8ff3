import { bearingFactors, dryShare, givenBearingCapacity, isBearingGiven } from '../../mechanics/bearing.js';
import type { Block } from '../../mechanics/block.js';
import { groundInclination, weakestCapacity } from '../../mechanics/foundation.js';
import type { Worksheet } from '../../sheet/worksheet.js';

/** `q_ult`, with the foundation buoyant under water, and Vesić's factor for a toe slope. */
export function ultimateBearing(sheet: Worksheet, block: Block): string {
  const { soils } = block.wall;
  if (isBearingGiven(soils)) givenBearingCapacity(sheet, soils);
  else weakestCapacity(sheet, block, (on) => computedCapacity(on, block));
  return 'q_ult';
}

function computedCapacity(sheet: Worksheet, block: Block): number {
  bearingFactors(sheet);
  const isWet = dryShare(sheet, block, 'L′') !== undefined;
  const weight = isWet ? '(d_w * γ_f + (1 - d_w) * max(0, γ_sf - γ_w))' : 'γ_f';
  sheet.derive(`γ′ = (1 - r_f) * ${weight}`, 'unitWeight', 'Effective unit weight of the foundation');
  const equation = `q_ult = ${groundInclination(sheet, block.section.profile)}(c_f * N_c + γ′ * L′ * N_γ / 2)`;
  return sheet.derive(equation, 'pressure', 'Ultimate bearing capacity', 'FHWA-NHI-10-024, eq. 4-22');
}

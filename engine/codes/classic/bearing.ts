import { bearingFactors, dryShare, givenBearingCapacity, isBearingGiven } from '../../mechanics/bearing.js';
import type { Block } from '../../mechanics/block.js';
import type { Worksheet } from '../../sheet/worksheet.js';

/** `q_ult`, with the foundation buoyant under water, and Vesić's factor for a toe slope. */
export function ultimateBearing(sheet: Worksheet, block: Block): string {
  const { soils } = block.wall;
  if (isBearingGiven(soils)) {
    givenBearingCapacity(sheet, soils);
    return 'q_ult';
  }
  bearingFactors(sheet);
  const isWet = dryShare(sheet, block, 'L′') !== undefined;
  const weight = isWet ? 'γ′ = d_w * γ_f + (1 - d_w) * max(0, γ_sf - γ_w)' : 'γ′ = (1 - r_u) * γ_f';
  sheet.derive(weight, 'unitWeight', 'Effective unit weight of the foundation');
  const fall = Math.atan(block.section.profile.toeSlope.gradient);
  sheet.ifAny('β_t', fall, 'angle', 'Slope of the ground in front');
  const level = 'c_f * N_c + γ′ * L′ * N_γ / 2';
  if (fall > 0) sheet.derive('g = max(0, 1 - tan(β_t))^2', 'number', 'Ground inclination factor', 'Vesić');
  const capacity = fall > 0 ? `g * (${level})` : level;
  sheet.derive(`q_ult = ${capacity}`, 'pressure', 'Ultimate bearing capacity', 'FHWA-NHI-10-024, eq. 4-22');
  return 'q_ult';
}

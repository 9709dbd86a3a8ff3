import type { Check, Criteria } from '../model/check.js';
import type { SkinPlate } from '../model/facing.js';
import { compare } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { corroded } from './corrosion.js';

/** Chen's eq. 34 takes the crown of the arc, 0.18 D from the neutral axis, for the outermost fibre. */
export const PRINTED_FIBRE = 0.6;
/** The free edges lie further out, at D/π. */
export const TRUE_FIBRE = 1.07;

const REQUIRED = 2;

/**
 * Hoop tension and bending between the strips (Chen 1976, eq. 27 to 36). Forces in the plate are compared, not
 * stresses, so that a plate which has rusted through still has a finite result. The sheet holds the pressure on one
 * semicircular plate as `p`, and its height as `D`.
 */
export function skinChecks(
  sheet: Worksheet,
  criteria: Criteria,
  skin: SkinPlate,
  span: number,
  fibre: number,
  designLife?: number,
): [hoop: Check, bending: Check] {
  sheet.given('t_p', skin.thickness, 'size', 'Thickness of the skin plate');
  sheet.given('f_p', skin.yieldStrength, 'stress', 'Its yield strength');
  sheet.given('S_p', span, 'length', 'Its span between the strips');
  const sound = corroded(sheet, 't_p', designLife, skin.zinc);
  sheet.derive(`n_y = f_p * ${sound}`, 'lineForce', 'Yield force per width of plate');
  sheet.derive('n_h = p * D / 2', 'lineForce', 'Hoop tension', 'Chen 1976, eq. 27');
  const source = fibre === PRINTED_FIBRE ? 'Chen 1976, eq. 34' : 'Chen 1976, eq. 33, at the free edge';
  sheet.derive(`n_b = ${fibre} * p * S_p^2 / D`, 'lineForce', 'Bending stress times thickness', source);
  const common = {
    standard: REQUIRED,
    capacity: 'n_y',
    measure: 'lineForce',
    input: 'facing.thickness',
  } as const;
  return [
    compare(sheet, criteria, { ...common, id: 'skin_hoop', demand: 'n_h' }),
    compare(sheet, criteria, { ...common, id: 'skin_bending', demand: 'n_b' }),
  ];
}

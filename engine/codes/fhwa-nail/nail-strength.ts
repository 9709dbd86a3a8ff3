// What one nail can hold: its bar, and its bond behind the line of greatest force.

import { bondsOf, lengthIn } from '../../mechanics/bond.js';
import { barField, recordBar, type Row } from '../../mechanics/nail.js';
import type { Surface } from '../../model/analysis.js';
import { groupInput } from '../../model/paths.js';
import type { Wall } from '../../model/wall.js';
import { profileOf } from '../../section/profile.js';
import { Tabulation } from '../../sheet/tabulation.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL, PULLOUT, tendonFactor } from './factors.js';
import type { Resistance } from './resistance.js';

export function tendon(sheet: Worksheet, { product: nail, group }: Row): Resistance {
  recordBar(sheet, nail);
  sheet.derive('R_T = A_t * f_y', 'force', 'Capacity of one bar', `${MANUAL}, eq. 6.5`);
  const input = groupInput(group, barField(nail));
  return { id: 'rupture', capacity: 'R_T', factor: tendonFactor(nail), input };
}

/** The capacity of one nail behind `L_a`: `R_PO`. */
function recordBond(sheet: Worksheet, wall: Wall, row: Row): void {
  const [from, to] = [sheet.get('L_a'), row.product.length];
  const all = bondsOf(wall, row);
  const bonds = all.filter((bond) => lengthIn(bond, from, to) > 0);
  sheet.given('D', row.product.holeDiameter, 'size', 'Diameter of the hole');
  const label = 'Pullout capacity of one nail';
  if (bonds.length <= 1) {
    sheet.given('q_u', (bonds[0] ?? all.at(-1))?.strength ?? 0, 'pressure', 'Bond strength');
    sheet.derive('r_PO = π * q_u * D', 'lineForce', `${label}, per length of nail`, `${MANUAL}, eq. 6.1`);
    return void sheet.derive('R_PO = r_PO * L_p', 'force', label, `${MANUAL}, eq. 6.2`);
  }
  const table = new Tabulation(sheet, 'Soil', bonds);
  table.given('l', (bond) => lengthIn(bond, from, to), 'length', 'Length of the nail in it');
  table.given('q_u', ({ strength }) => strength, 'pressure', 'Bond strength');
  table.sum('ΔR_PO = π * q_u * D * l', 'force', label);
  table.close('n_b', 'Soils that this length passes through', 'L_p', `${MANUAL}, eq. 6.1 and 6.2`);
}

/**
 * In measured walls the force peaks 0.3 to 0.4 H behind the face in the upper part, and 0.15 to 0.2 H in the
 * lower. A line at this share down to mid-height, and thence to the toe, runs through the middle of both.
 */
const PEAK = 0.35;

export function pullout(sheet: Worksheet, wall: Wall, row: Row): Resistance {
  const { length, inclination } = row.product;
  sheet.given('z', row.depth, 'length', 'Depth of the row');
  sheet.given('i', inclination, 'angle', 'Inclination of the nail');
  sheet.given('L', length, 'length', 'Length of the nail');
  sheet.derive('u = cos(i) + sin(i) * tan(ω)', 'number', 'Distance from the face per length of nail');
  sheet.derive(
    `L_a = min(${PEAK} * H / u, ${2 * PEAK} * (H - z) / (u + ${2 * PEAK} * sin(i)))`,
    'length',
    'Length in front of the line of greatest force',
    `${MANUAL}, §5.2.1b`,
  );
  sheet.derive('L_p = max(0, L - L_a)', 'length', 'Length behind it');
  recordBond(sheet, wall, row);
  return {
    id: 'pullout',
    capacity: 'R_PO',
    factor: PULLOUT,
    input: groupInput(row.group, 'length'),
  };
}

export function lineOfGreatestForce(wall: Wall): Surface {
  const { height, lean, behind } = profileOf(wall);
  const [width, setback] = [PEAK * height, height * lean];
  const top = [width + setback, height] as const;
  const rise = behind.at(width);
  const above = rise > 0 ? [[top[0], height + rise] as const] : [];
  return { kind: 'wedge', points: [[0, 0], [width + setback / 2, height / 2], top, ...above] };
}

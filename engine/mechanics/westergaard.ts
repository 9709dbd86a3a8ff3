import type { Worksheet } from '../sheet/worksheet.js';

/** An earthquake draws the water in front away from the face, by Westergaard's parabola: `P_e`, between two depths. */
export function recordSuction(sheet: Worksheet, top: number, bottom: number): void {
  const surface = sheet.get('H') - sheet.get('h_f');
  sheet.ifAny('d_1', Math.max(0, top - surface), 'length', 'Depth of its top under the water in front');
  sheet.ifAny('d_2', Math.max(0, bottom - surface), 'length', 'Depth of its bottom under the water in front');
  const equation = 'P_e = 7 / 12 * k_h * γ_w * (d_2 * sqrt(h_f * d_2) - d_1 * sqrt(h_f * d_1))';
  sheet.derive(equation, 'lineForce', 'Push of that water that the earthquake takes off', 'Westergaard');
}

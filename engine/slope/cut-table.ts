// The layers that a surface cuts, as a table: the allowable force of each, and what it takes off the driving sum.

import { Tabulation } from '../sheet/tabulation.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Cut, Slip } from './problem.js';
import { termsOf } from './slice-table.js';

/** Leaves their total, `M_T` or `F_T`, on the sheet. */
export function recordCuts(sheet: Worksheet, slip: Slip, uses: string): void {
  const table = new Tabulation(sheet, 'Layer', slip.cuts, ({ layer }) => layer.number);
  table.given('T_l', ({ hold }) => hold.strength, 'lineForce', 'Long-term strength');
  table.given('F_T', ({ hold }) => hold.ruptureFactor, 'number', 'Factor on it');
  table.derive('T_a = T_l / F_T', 'lineForce', 'Allowable strength');
  table.given('T_c', ({ connection }) => connection, 'lineForce', 'Allowable force at the face');
  recordPullout(table, slip.cuts);
  table.derive('T = min(T_a, P_b, P_f)', 'lineForce', 'Force in the layer');
  table.ifAny('i', ({ inclination }) => inclination, 'angle', 'Angle of its pull, below the horizontal');
  if (slip.shape.circle) {
    table.ifAny(
      'x',
      ({ at, inclination }) => (inclination ? at[0] : 0),
      'length',
      'Where it is cut: behind the toe',
    );
    table.given('y', ({ at }) => at[1], 'length', 'Where it is cut: above the toe');
    table.derive('a = (y_O - y) * cos(i) - (x - x_O) * sin(i)', 'length', 'Lever arm about the centre');
  } else {
    table.given('α', ({ angle }) => angle, 'angle', 'Rise of the surface where it is cut');
    table.derive('a = cos(α + i) / cos(α - θ)', 'number', 'Its share along the surface');
  }
  const { letter, measure, noun } = termsOf(slip);
  table.sum(`Δ${letter}_T = T * a`, measure, `${noun} of the cut layers`);
  table.close('n_T', 'Layers that the surface cuts', uses);
}

function recordPullout(table: Tabulation<Cut>, cuts: readonly Cut[]): void {
  const byFriction = cuts.every(({ hold }) => hold.friction !== undefined);
  if (byFriction)
    table.given(
      'f',
      ({ hold }) => hold.friction ?? 0,
      'number',
      'Friction on both faces, times the coverage',
    );
  table.given('F_P', ({ hold }) => hold.pulloutFactor, 'number', 'Factor on pullout');
  const pullout = (mark: string, where: string, ends: (cut: Cut) => [number, number]): string => {
    const [grip, meaning] = byFriction
      ? [`σ_${mark}`, 'Mean effective overburden on it, without live load']
      : [`r_${mark}`, 'Mean grip on it, per length of nail and of wall'];
    table.given(`l_${mark}`, (cut) => ends(cut)[1] - ends(cut)[0], 'length', `Length ${where}`);
    table.given(grip, (cut) => cut.hold.grip(...ends(cut)), 'pressure', meaning);
    return `${byFriction ? 'f * ' : ''}${grip} * l_${mark} / F_P`;
  };
  const behind = pullout('b', 'behind the surface', ({ distance, layer }) => [
    distance,
    layer.product.length,
  ]);
  const front = pullout('f', 'inside the sliding mass', ({ from, distance }) => [from, distance]);
  table.derive(`P_b = ${behind}`, 'lineForce', 'Allowable pullout behind the surface');
  table.derive(`P_f = T_c + ${front}`, 'lineForce', 'Allowable hold in front of it');
}

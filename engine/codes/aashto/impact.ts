// A vehicle's impact on a barrier, as static loads on the top layers (§7.2).

import type { PlacedLoad } from '../../mechanics/surcharges.js';
import type { Barrier } from '../../model/loads.js';
import { FOOT } from '../../model/quantity.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';

const POUND_PER_FOOT = 0.0044482216152605 / FOOT;

const STANDARD_LOADS = {
  parapet: { rupture: [2300, 600], pullout: [1300, 600], clause: '§7.2.1' },
  post_and_beam: { rupture: [150, 150], pullout: [150, 150], clause: '§7.2.2' },
} as const;

/** How many layers, from the top, the impact reaches. */
export function struckLayers({ ruptureLoads = [], pulloutLoads = [] }: Barrier): number {
  return Math.max(2, ruptureLoads.length, pulloutLoads.length);
}

/** The impact on a layer, `T_I` on the sheet. The lowest layer also takes what is meant for any below it. */
export function impactLoad(
  sheet: Worksheet,
  barrier: Barrier,
  mode: 'rupture' | 'pullout',
  number: number,
  isLowest: boolean,
): number {
  const given = mode === 'rupture' ? barrier.ruptureLoads : barrier.pulloutLoads;
  const standard = STANDARD_LOADS[barrier.kind ?? 'parapet'];
  const loads = given ?? standard[mode].map((load) => load * POUND_PER_FOOT);
  const load = loads.slice(number - 1, isLowest ? undefined : number).reduce((sum, each) => sum + each, 0);
  const source = given ? undefined : `${MANUAL}, ${standard.clause}`;
  return sheet.given('T_I', load, 'lineForce', `Impact on the layer, for ${mode}`, source);
}

/** Traffic weighs as much as this height of fill (Table 4-4). */
const TRAFFIC_HEIGHT = 2 * FOOT;

/**
 * The traffic that presses on a layer during the impact: the one place where a live load resists. Any other live
 * load may be absent, and the file does not say which is the traffic, so the lightest is taken.
 */
export function trafficOver(sheet: Worksheet, blankets: readonly PlacedLoad[]): void {
  const live = blankets.filter(({ kind, pressure }) => kind === 'live' && pressure > 0);
  if (live.length === 0) return;
  sheet.given(
    'h_eq',
    TRAFFIC_HEIGHT,
    'length',
    'Height of fill that stands for traffic',
    `${MANUAL}, Table 4-4`,
  );
  const means = live.map(({ number: n, offset }) =>
    offset === 0 ? `q_${n}` : `q_${n} * max(0, 1 - c_${n} / L_i)`,
  );
  sheet.derive(
    `q_t = min(γ_r * h_eq, ${means.join(', ')})`,
    'pressure',
    'Traffic over the layer',
    `${MANUAL}, §7.2.1`,
  );
}

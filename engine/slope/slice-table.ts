// The slices of a surface as a table, in the terms of the equation in balance.ts.

import type { Measure } from '../model/quantity.js';
import { Tabulation } from '../sheet/tabulation.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Forces, Slip, SolvedSlice } from './problem.js';

/** Moments about a circle's centre, or forces along any other surface. */
export function termsOf({ shape }: Slip): { letter: string; measure: Measure; noun: string } {
  return shape.circle
    ? { letter: 'M', measure: 'moment', noun: 'Moment' }
    : { letter: 'F', measure: 'lineForce', noun: 'Force' };
}

/** Each part's mark and name, and its formula on a circle and on any other surface. */
const PARTS = [
  ['W', "the soil's weight", '(W - B) * (x - x_O)', '(W - B) * sin(α) / cos(α - θ)'],
  [
    'Q',
    'the surcharges',
    'Q * (x - x_O) + H_Q * (y_O - y - h_Q)',
    '(Q * sin(α) + H_Q * cos(α)) / cos(α - θ)',
  ],
  ['k', "the soil's inertia", 'H_k * (y_O - y - h_k)', 'H_k * cos(α) / cos(α - θ)'],
  [
    'w',
    'water in the crack, or drawn from the face by the earthquake',
    'H_w * (y_O - y - h_w)',
    'H_w * cos(α) / cos(α - θ)',
  ],
  ['φ', 'friction', 'R * N′ * tan(φ) / m_α', 'N′ * tan(φ) / (m_α * cos(α - θ))'],
  ['c', 'cohesion', 'R * c * b′ / m_α', 'c * b / (m_α * cos(α))'],
] as const;

/** Leaves the total of each part, such as `M_W`, on a sheet that describes the surface in the symbols of `uses`. */
export function recordSlices(sheet: Worksheet, slip: Slip, uses: string): void {
  const { shape, ratio, inclination } = slip;
  const table = new Tabulation(sheet, 'Slice', slip.slices);
  table.given('x', ({ x }) => x, 'length', 'Middle of the base: behind the toe');
  table.given('y', ({ y }) => y, 'length', 'Middle of the base: above the toe');
  table.given('b', ({ width }) => width, 'length', 'Width');
  table.given('h', ({ height }) => height, 'length', 'Height');
  table.given('α', ({ angle }) => angle, 'angle', 'Rise of the base into the fill');
  table.given('φ', ({ friction }) => Math.atan(friction), 'angle', 'Friction on the base');
  table.ifAny('c', ({ cohesion }) => cohesion, 'pressure', 'Cohesion on the base');
  table.ifAny('u', ({ pore }) => pore, 'pressure', "Pore pressure on the base, beyond any free water's own");
  table.given('W', ({ weight }) => weight, 'lineForce', 'Weight: b times the sum of γ h over its soils');

  // Taking the loads off a slice again leaves rounding noise.
  const noise =
    1e-11 * slip.slices.reduce((sum, { weight, forces }) => sum + weight + forces.surcharge.vertical, 0);
  const force = (symbol: string, of: (slice: SolvedSlice) => number, label: string): void =>
    table.ifAny(symbol, (slice) => (Math.abs(of(slice)) > noise ? of(slice) : 0), 'lineForce', label);
  const push = (mark: string, part: keyof SolvedSlice['forces'], label: string): void => {
    force(`H_${mark}`, ({ forces }) => forces[part].horizontal, label);
    const armOf = ({ horizontal, couple }: Forces): number =>
      Math.abs(horizontal) > noise ? couple / horizontal : 0;
    if (shape.circle)
      table.ifAny(`h_${mark}`, ({ forces }) => armOf(forces[part]), 'length', 'Its height above the base');
  };
  force('B', ({ weight, forces }) => weight - forces.soil.vertical, 'kv W, and the uplift of any free water');
  force(
    'Q',
    ({ forces }) => forces.surcharge.vertical,
    'Surcharge, less kv of it; a live one only where it drives',
  );
  push('Q', 'surcharge', "The surcharge's horizontal part and its inertia");
  push('k', 'inertia', "The soil's inertia, kh W");
  push('w', 'water', "Water in the crack, or the free water's push that the earthquake takes away");
  force(
    'V_T',
    ({ forces }) => forces.layers.vertical,
    `Downward pull of the layers that its base cuts${slip.isPassive ? ', over the factor' : ''}`,
  );
  force(
    'H_T',
    ({ forces }) => (inclination === 0 ? 0 : forces.layers.horizontal),
    'Their pull toward the face',
  );
  force('N_0', ({ lifted }) => lifted, 'Tension, which the base does not take');

  const [across, width] = [
    '(W - B + Q + V_T) * cos(θ) - (H_Q + H_k + H_w + H_T) * sin(θ)',
    inclination === 0 ? 'b' : 'b * cos(α - θ) / cos(α)',
  ];
  table.derive(
    `N′ = ${across} - u * ${width} + N_0`,
    'lineForce',
    'Effective load, square to the forces between slices',
  );
  const isSolved = ratio > 0 && ratio < Infinity;
  table.derive(
    `m_α = cos(α - θ)${isSolved ? ' + sin(α - θ) * tan(φ) / F_0' : ''}`,
    'number',
    "Bishop's divisor",
  );
  const { letter, measure, noun } = termsOf(slip);
  for (const [mark, label, onCircle, elsewhere] of PARTS) {
    // With a factor of zero nothing resists, and m_α has no value.
    const formula =
      ratio === 0 && 'φc'.includes(mark) ? '0' : shape.circle ? onCircle.replace('b′', width) : elsewhere;
    table.sum(`Δ${letter}_${mark} = ${formula}`, measure, `${noun} of ${label}`);
  }
  table.close('n', 'Slices, from the lower end', uses);
}

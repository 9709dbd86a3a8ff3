// Writes the equilibrium of the critical parabola on the sheet.

import { recordBar } from '../../mechanics/nail.js';
import type { Wall } from '../../model/wall.js';
import { added } from '../../sheet/formula.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { nailForce, type Bar } from './ground.js';
import { crossingOf, limitingShear } from './parabola.js';
import type { Critical } from './search.js';

export const PAPER = 'Bang et al. 1980';

const eq = (number: string): string => `${PAPER}, eq. ${number}`;

/** Leaves `F`, `S_D` and `S_R` on the sheet. */
export function recordEquilibrium(sheet: Worksheet, wall: Wall, critical: Critical): void {
  recordSearch(sheet, wall, critical);
  recordElements(sheet, critical);
  const { parabola, share } = critical;
  const { ground, stage } = parabola.cut;
  const placed = ground.bars.slice(0, stage.placed);
  for (const bar of placed) recordNail(sheet, critical, bar);
  const sum = (part: string): string =>
    added(...placed.map(({ row }) => `T_${row.number} * ${part}(α_3 + θ_${row.number})`));
  const force = (equation: string, label: string, source?: string): number =>
    sheet.derive(equation, 'lineForce', label, source);

  const isReached = Number.isFinite(limitingShear(parabola, share));
  const limiting = 'S_e = (c′ * L_3 + N_1 * (cos(α_5) + sin(α_5) * f′)) / (sin(α_5) - cos(α_5) * f′) - W_2';
  if (isReached) force(limiting, 'Shear that brings element 2 to its limit', eq('14'));
  force(
    isReached ? 'S_1 = max(0, min(S_e, N_1 * f′))' : 'S_1 = N_1 * f′',
    'Shear between the elements',
    eq('14'),
  );
  force('N_2 = (W_1 - S_1) * cos(α_3) - N_1 * sin(α_3)', 'Normal force under element 1', eq('3'));
  force('N_3 = (W_2 + S_1) * cos(α_5) + N_1 * sin(α_5)', 'Normal force under element 2', eq('6'));
  force(`T_N = ${sum('sin')}`, "The nails' forces, square to the chord of element 1");
  force(`T_T = ${sum('cos')}`, "The nails' forces, along that chord");
  force(
    'S_D = (W_1 - S_1) * sin(α_3) + (W_2 + S_1) * sin(α_5) + N_1 * (cos(α_3) - cos(α_5))',
    'Driving force',
    eq('9'),
  );
  force('S_R = c′ * L_2 + (N_2 + T_N + N_3) * f′ + T_T', 'Resisting force developed', eq('10'));
}

function recordSearch(sheet: Worksheet, wall: Wall, { parabola, share }: Critical): void {
  const { ground, stage, surcharge } = parabola.cut;
  sheet.given('h', stage.depth, 'length', `Depth of the cut at stage ${stage.number}`);
  sheet.given('c_r', ground.cohesion, 'pressure', 'Cohesion');
  sheet.ifAny('q', surcharge, 'pressure', 'Surcharge');
  sheet.ifAny('q_d', ground.deadLoad, 'pressure', 'Dead surcharge');
  const label = 'Horizontal over vertical stress';
  if (wall.options.stressRatio === undefined) sheet.derive('K = 1 - sin(φ_r)', 'number', label);
  else sheet.given('K', ground.stressRatio, 'number', label);
  const shape = `The parabola y = x² / (a² h) with the least factor: case ${parabola.case}`;
  sheet.found('a', 'h γ_r φ_r c_r K', parabola.a, 'number', shape, `${PAPER}, Fig. 4`);
  sheet.found('F', 'a', 1 / share, 'number', 'Factor on the strengths at equilibrium', eq('25'));
  sheet.derive('c′ = c_r / F', 'pressure', 'Cohesion developed');
  sheet.derive('f′ = tan(φ_r) / F', 'number', 'Friction developed, tan φ′');
}

function arcTo(x: string): string {
  const root = `sqrt(1 + (2 * ${x} / p)^2)`;
  return `${x} / 2 * ${root} + p / 4 * ln(2 * ${x} / p + ${root})`;
}

function recordElements(sheet: Worksheet, { parabola: { cut } }: Critical): void {
  sheet.given('B', cut.ground.reach, 'length', 'From the face to the furthest tip');
  sheet.given('θ', Math.atan(cut.ground.gradient), 'angle', 'Inclination of the top of the reinforced zone');
  sheet.derive('p = a^2 * h', 'length', 'Scale of the parabola');
  sheet.derive(
    'x_b = min(B, 2 * h / (tan(θ) + sqrt(tan(θ)^2 + 4 * h / p)))',
    'length',
    'Width of element 1, the reinforced soil',
  );
  sheet.derive('x_t = a * h', 'length', 'Where the parabola meets the ground');
  sheet.derive('L_1 = x_b^2 / p', 'length', 'Rise of the parabola under element 1', eq('2'));
  sheet.derive('α_3 = atan(x_b / p)', 'angle', 'Chord of element 1', eq('1a'));
  sheet.derive('α_5 = atan((x_b + x_t) / p)', 'angle', 'Chord of element 2', eq('1b'));
  sheet.derive(
    'W_1 = γ_r * (h * x_b - x_b^3 / (3 * p)) + q * x_b',
    'lineForce',
    'Weight of element 1',
    eq('5'),
  );
  sheet.derive('W_2 = (2 * γ_r * h / 3 + q) * x_t - W_1', 'lineForce', 'Weight of element 2', eq('8'));
  sheet.derive(`L_2 = ${arcTo('x_t')}`, 'length', 'Length of the parabola', eq('11'));
  sheet.derive(`L_3 = L_2 - (${arcTo('x_b')})`, 'length', 'Its length under element 2', eq('13'));
  sheet.derive('N_1 = K * (h - L_1) * (γ_r * (h - L_1) / 2 + q)', 'lineForce', 'Thrust between the elements');
}

/** A row's own symbols end in its number. What the rows share stays one line of the working. */
function recordNail(sheet: Worksheet, { parabola, share }: Critical, bar: Bar): void {
  const { number: n, product: nail } = bar.row;
  const [z, θ, l] = [`z_${n}`, `θ_${n}`, `l_${n}`];
  sheet.given(z, bar.depth, 'length', `Depth of row ${n}`);
  sheet.given(θ, nail.inclination, 'angle', `Inclination of row ${n}`);
  const length = bar.length < nail.length ? 'Length of a nail above the weaker ground' : 'Length of a nail';
  sheet.given('L', bar.length, 'length', length);
  sheet.given('D', nail.holeDiameter, 'size', 'Diameter of the hole');
  sheet.given('S_h', nail.horizontalSpacing, 'length', 'Horizontal spacing');
  recordBar(sheet, nail);
  const reach = `2 * (h - ${z}) / (sin(${θ}) + sqrt(sin(${θ})^2 + 4 * (h - ${z}) * cos(${θ})^2 / p))`;
  sheet.derive(
    `${l} = max(0, L - ${reach})`,
    'length',
    `Length of row ${n} behind the parabola`,
    `${PAPER}, Fig. 6`,
  );

  let stress = 'q_u / F';
  if (nail.bondStrength === undefined) {
    const friction = nail.interfaceFriction === undefined ? 'f′' : 'tan(δ) / F';
    if (nail.interfaceFriction !== undefined)
      sheet.given('δ', nail.interfaceFriction, 'angle', 'Friction between the nail and the ground');
    const vertical = `(γ_r * (${z} + (L - ${l} / 2) * sin(${θ})) + q_d)`;
    const turned = `max(0, cos(${θ})^2 - K * sin(${θ})^2) / (cos(2 * ${θ}) + sin(2 * ${θ}) * ${friction})`;
    sheet.derive(`σ_${n} = ${vertical} * ${turned}`, 'pressure', 'Normal stress on that length', eq('24'));
    stress = nail.interfaceFriction === undefined ? `(σ_${n} * f′ + c′)` : `σ_${n} * ${friction}`;
  } else {
    sheet.given('q_u', nail.bondStrength, 'pressure', 'Bond strength');
  }
  const yields = nailForce(parabola.cut.ground, bar, crossingOf(parabola, bar), share) === bar.yieldForce;
  const label = `Force in row ${n}, per length of wall${yields ? ': the bars yield' : ''}`;
  sheet.derive(
    `T_${n} = min(π * D * ${l} * ${stress}, A_t * f_y) / S_h`,
    'lineForce',
    label,
    eq('20 and 21'),
  );
}

// What both methods know about a nail.

import { Refusal } from '../model/analysis.js';
import { LAYOUT } from '../model/inputs.js';
import { groupInput, propertyName } from '../model/paths.js';
import { exceeds, quantity, text } from '../model/quantity.js';
import type { Layer, Nail } from '../model/reinforcement.js';
import type { Wall } from '../model/wall.js';
import type { Worksheet } from '../sheet/worksheet.js';

export type Row = Layer<Nail>;

export const NAIL = [
  ...LAYOUT,
  'horizontalSpacing',
  'inclination',
  'holeDiameter',
  'barDiameter',
  'barArea',
  'yieldStrength',
  'bondStrength',
];

export function barArea({ barArea, barDiameter = 0 }: Nail): number {
  return barArea ?? (Math.PI * barDiameter ** 2) / 4;
}

/** The field that gives the bar's size. */
export function barField(nail: Nail): 'barArea' | 'barDiameter' {
  return nail.barArea === undefined ? 'barDiameter' : 'barArea';
}

/** Puts `A_t` and `f_y` on the sheet. */
export function recordBar(sheet: Worksheet, nail: Nail): void {
  sheet.given('f_y', nail.yieldStrength, 'stress', 'Yield strength of the bar');
  if (nail.barDiameter === undefined) {
    sheet.given('A_t', barArea(nail), 'area', 'Area of the bar');
  } else {
    sheet.given('d', nail.barDiameter, 'size', 'Diameter of the bar');
    sheet.derive('A_t = π * d^2 / 4', 'area', 'Area of the bar');
  }
}

/** The layers of a method that accepts nails only. Refuses a wall with none, and a bar wider than its hole. */
export function rowsOf(layers: readonly Layer[]): readonly Row[] {
  if (layers.length === 0) {
    throw new Refusal(
      'no-reinforcement',
      '',
      text`This wall has no nails. Add a \`reinforcement\` block with a \`nail\` group.`,
    );
  }
  const rows = layers as readonly Row[];
  for (const { product, group } of rows) {
    const diameter = Math.sqrt((4 * barArea(product)) / Math.PI);
    if (!exceeds(diameter, product.holeDiameter)) continue;
    throw new Refusal(
      'contradiction',
      groupInput(group, barField(product)),
      text`A bar ${quantity(diameter, 'size')} across does not fit in a hole of ${quantity(product.holeDiameter, 'size')}.`,
    );
  }
  return rows;
}

/** Nails are drilled into the same ground that lies behind them. */
export function requireOneSoil({ method, soils: { reinforced, retained } }: Wall): void {
  for (const field of [
    'unitWeight',
    'frictionAngle',
    'cohesion',
    'undrainedStrength',
    'bondStrength',
    'strengthGradient',
    'ru',
  ] as const) {
    const [one, other] = [reinforced[field] ?? 0, retained[field] ?? 0];
    if (!exceeds(one, other) && !exceeds(other, one)) continue;
    throw new Refusal(
      'outside-method',
      'soils.retained',
      text`The ${method} method takes one soil for the whole cut, and the reinforced and retained soils differ in \`${propertyName(field)}\`. Use the weaker for both${method === 'bang' ? '' : ', and give any other as a `stratum` or a `zone`'}.`,
    );
  }
}

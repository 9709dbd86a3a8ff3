import type { Worksheet } from '../sheet/worksheet.js';

const MICRON = 1e-6;
const SOURCE = 'FHWA-NHI-10-024, Table 3-8';

// Loss from each face in a year.
const EARLY_ZINC_RATE = 15 * MICRON;
const LATE_ZINC_RATE = 4 * MICRON;
const STEEL_RATE = 12 * MICRON;

/** Steel lost from each face over the design life, once the zinc has gone. It is `t_s` on the sheet. */
function steelLoss(sheet: Worksheet, designLife: number, zinc = 0): number {
  sheet.given('Y', designLife, 'time', 'Design life');
  sheet.given('t_z', zinc, 'size', 'Zinc on each face');
  sheet.given('Y_1', 1, 'time', 'The period that the rates are given for');
  sheet.given('r_1', EARLY_ZINC_RATE, 'size', 'Zinc lost in each of the first two years', SOURCE);
  sheet.given('r_2', LATE_ZINC_RATE, 'size', 'Zinc lost in each later year', SOURCE);
  sheet.given('r_s', STEEL_RATE, 'size', 'Steel lost in each year', SOURCE);
  sheet.derive('Y_z = Y_1 * max(t_z / r_1, 2 + (t_z - 2 * r_1) / r_2)', 'time', 'Life of the zinc');
  return sheet.derive('t_s = r_s * max(0, Y - Y_z) / Y_1', 'size', 'Steel lost from each face');
}

/** The symbol of what is left of a thickness or a diameter. Without a design life that is the whole of it. */
export function corroded(sheet: Worksheet, symbol: string, designLife?: number, zinc?: number): string {
  if (designLife === undefined) return symbol;
  steelLoss(sheet, designLife, zinc);
  sheet.derive(`${symbol}_c = max(0, ${symbol} - 2 * t_s)`, 'size', 'Left after corrosion');
  return `${symbol}_c`;
}

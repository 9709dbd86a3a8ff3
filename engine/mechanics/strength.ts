import type { Check, Criteria } from '../model/check.js';
import { groupInput } from '../model/paths.js';
import type { Geosynthetic, Layer, Mat, Product, Rod, Strip } from '../model/reinforcement.js';
import type { InputPath } from '../model/wall.js';
import { compare } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { corroded } from './corrosion.js';

/** Reinforcement that is laid in a fill, as opposed to a nail. */
export type Laid = Strip | Rod | Mat | Geosynthetic;

const SECTION_FIELDS: Record<Product['kind'], string> = {
  strip: 'thickness',
  rod: 'diameter',
  mat: 'wireDiameter',
  geogrid: 'ultimateStrength',
  geotextile: 'ultimateStrength',
  nail: 'barDiameter',
};

/** The input that an engineer would change when a layer ruptures. */
export function sectionInput({ group, product }: Layer): InputPath {
  const byArea = product.kind === 'nail' && product.barArea !== undefined;
  return groupInput(group, byArea ? 'barArea' : SECTION_FIELDS[product.kind]);
}

/** Long-term strength of a layer per length of wall, `T_al` on the sheet. Steel corrodes over `designLife`. */
export function longTermStrength(sheet: Worksheet, product: Laid, designLife?: number): number {
  if (product.kind === 'strip' || product.kind === 'rod' || product.kind === 'mat') {
    steelArea(sheet, product, designLife);
    sheet.given('f_y', product.yieldStrength, 'stress', 'Yield strength');
    sheet.given('S_h', product.horizontalSpacing, 'length', 'Horizontal spacing');
    return sheet.derive('T_al = f_y * A_s / S_h', 'lineForce', 'Strength per length of wall');
  }
  sheet.given('T_ult', product.ultimateStrength, 'lineForce', 'Ultimate strength');
  sheet.given('RF_CR', product.creepFactor, 'number', 'Reduction for creep');
  sheet.given('RF_ID', product.damageFactor, 'number', 'Reduction for installation damage');
  sheet.given('RF_D', product.durabilityFactor, 'number', 'Reduction for durability');
  coverage(sheet, product);
  return sheet.derive(
    'T_al = T_ult * R_c / (RF_CR * RF_ID * RF_D)',
    'lineForce',
    'Long-term strength per length of wall',
    'FHWA-NHI-10-024, eq. 3-12',
  );
}

function steelArea(sheet: Worksheet, product: Strip | Rod | Mat, designLife?: number): number {
  const [symbol, size, label] =
    product.kind === 'strip'
      ? ['t', product.thickness, 'Thickness']
      : ['d', product.kind === 'rod' ? product.diameter : product.wireDiameter, 'Diameter'];
  sheet.given(symbol, size, 'size', label);
  const left = corroded(sheet, symbol, designLife, product.kind === 'rod' ? undefined : product.zinc);
  if (product.kind === 'strip') {
    sheet.given('b', product.width, 'size', 'Width');
    return sheet.derive(`A_s = b * ${left}`, 'area', 'Steel area of one strip');
  }
  if (product.kind === 'rod') return sheet.derive(`A_s = π * ${left}^2 / 4`, 'area', 'Area of one rod');
  sheet.given('n_w', product.wires, 'number', 'Long wires in one mat');
  return sheet.derive(`A_s = n_w * π * ${left}^2 / 4`, 'area', 'Steel area of one mat');
}

/** The share of the wall's length that a layer covers, `R_c` on the sheet. */
export function coverage(sheet: Worksheet, product: Strip | Mat | Geosynthetic): number {
  const label = 'Share of the wall that the layer covers';
  if (product.kind !== 'strip' && product.kind !== 'mat') {
    return sheet.given('R_c', product.coverage, 'number', label);
  }
  sheet.given('S_h', product.horizontalSpacing, 'length', 'Horizontal spacing');
  if (product.kind === 'strip') {
    sheet.given('b', product.width, 'size', 'Width');
    return sheet.derive('R_c = b / S_h', 'number', label);
  }
  sheet.given('n_w', product.wires, 'number', 'Long wires in one mat');
  sheet.given('S_w', product.wireSpacing, 'size', 'Spacing of the long wires');
  return sheet.derive('R_c = (n_w - 1) * S_w / S_h', 'number', label, 'FHWA-NHI-10-024, eq. 3-1');
}

/** Strength of the connection to the facing per length of wall, `T_c` on the sheet, if one is given. */
export function connectionStrength(
  sheet: Worksheet,
  product: Strip | Mat | Geosynthetic,
): number | undefined {
  if (product.connectionStrength === undefined) return undefined;
  const label = 'Connection strength per length of wall';
  if (product.kind === 'strip' || product.kind === 'mat') {
    sheet.given('P_c', product.connectionStrength, 'force', `Connection of one ${product.kind}`);
    sheet.given('S_h', product.horizontalSpacing, 'length', 'Horizontal spacing');
    return sheet.derive('T_c = P_c / S_h', 'lineForce', label);
  }
  sheet.given('T_alc', product.connectionStrength, 'lineForce', 'Long-term connection strength');
  coverage(sheet, product);
  return sheet.derive('T_c = T_alc * R_c', 'lineForce', label);
}

/** A layer's long-term strength against its tension, which is `T` on the sheet. */
export function rupture(
  sheet: Worksheet,
  criteria: Criteria,
  layer: Layer<Laid>,
  standard: number,
  designLife?: number,
): Check {
  longTermStrength(sheet, layer.product, designLife);
  const input = sectionInput(layer);
  return compare(sheet, criteria, {
    id: 'rupture',
    standard,
    capacity: 'T_al',
    demand: 'T',
    measure: 'lineForce',
    input,
    layer,
  });
}

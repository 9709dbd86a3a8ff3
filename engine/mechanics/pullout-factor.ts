import { Refusal } from '../model/analysis.js';
import { groupInput } from '../model/paths.js';
import { exceeds, FOOT, INCH, quantity, text } from '../model/quantity.js';
import {
  isGeosynthetic,
  type Geosynthetic,
  type Layer,
  type Mat,
  type Strip,
} from '../model/reinforcement.js';
import type { Soil } from '../model/wall.js';
import type { Worksheet } from '../sheet/worksheet.js';

export type Gripping = Strip | Mat | Geosynthetic;

const MANUAL = 'FHWA-NHI-10-024';

/** The defaults for steel fall in a straight line down to this depth, and stay there. */
const DEEP = 20 * FOOT;
const SELECT_UNIFORMITY = 4;

/**
 * F* α, `f` on the sheet, as given or by the manual's defaults. `depth` is that of the layer, and the sheet
 * holds the fill's friction angle as `φ_r`.
 */
export function pulloutCoefficient(
  sheet: Worksheet,
  layer: Layer<Gripping>,
  fill: Soil,
  depth: number,
): number {
  const { product } = layer;
  if (product.pulloutFactor === undefined) defaultFactor(sheet, layer, fill, depth);
  else sheet.given('F_p', product.pulloutFactor, 'number', 'Pullout factor F*');
  if (!isGeosynthetic(product)) return sheet.derive('f = F_p', 'number', 'Pullout coefficient');
  const [usual, source] = [product.kind === 'geogrid' ? 0.8 : 0.6, `${MANUAL}, Table 3-6`];
  sheet.given(
    'α',
    product.scaleFactor ?? usual,
    'number',
    'Scale factor',
    product.scaleFactor ? undefined : source,
  );
  return sheet.derive('f = F_p * α', 'number', 'Pullout coefficient');
}

function defaultFactor(
  sheet: Worksheet,
  { product, group }: Layer<Gripping>,
  fill: Soil,
  depth: number,
): number {
  const label = 'Pullout factor F*';
  if (fill.uniformity !== undefined && fill.uniformity < SELECT_UNIFORMITY) {
    throw new Refusal(
      'no-default-pullout',
      'soils.reinforced.uniformity',
      text`The default pullout factors hold for a uniformity of 4 or more. Give the reinforcement a tested \`pullout_factor\`.`,
    );
  }
  if (isGeosynthetic(product)) {
    return sheet.derive('F_p = 2 / 3 * tan(φ_r)', 'number', label, `${MANUAL}, eq. 3-8`);
  }
  sheet.given('z_F', depth, 'length', 'Depth at which F* is read');
  sheet.given('z_0', DEEP, 'length', 'Depth below which F* is constant');

  if (product.kind === 'mat') {
    requireTestedGrid(product, group);
    sheet.given('t_x', product.crossDiameter, 'size', 'Diameter of the cross bars');
    sheet.given('S_t', product.crossSpacing, 'size', 'Spacing of the cross bars');
    return sheet.derive(
      'F_p = (20 - 10 * min(1, z_F / z_0)) * t_x / S_t',
      'number',
      label,
      `${MANUAL}, eq. 3-6 and 3-7`,
    );
  }
  if (product.surface !== 'ribbed') {
    throw new Refusal(
      'no-default-pullout',
      `groups.${group}`,
      text`There is no default grip for a strip that isn't ribbed. Give \`interface_friction\` or \`pullout_factor\`, or say \`surface = ribbed\`.`,
    );
  }
  sheet.given('C_u', fill.uniformity ?? SELECT_UNIFORMITY, 'number', 'Uniformity of the fill');
  sheet.derive('F_0 = min(2, 1.2 + log10(C_u))', 'number', 'F* at the top', `${MANUAL}, eq. 3-4`);
  return sheet.derive(
    'F_p = F_0 + (tan(φ_r) - F_0) * min(1, z_F / z_0)',
    'number',
    label,
    `${MANUAL}, eq. 3-5`,
  );
}

/** The manual gives 6 in and 150 mm as the same bound, so either is let through. */
function requireTestedGrid(mat: Mat, group: number): void {
  const refuse = (field: string, rule: string, spacing: number): Refusal =>
    new Refusal(
      'no-default-pullout',
      groupInput(group, field),
      text`The default pullout factor needs ${rule}, not ${quantity(spacing, 'size')}. Give a tested \`pullout_factor\`.`,
    );
  if (exceeds(mat.wireSpacing, 6 * INCH)) {
    throw refuse('wireSpacing', 'long wires at most 6 in (150 mm) apart', mat.wireSpacing);
  }
  if (exceeds(0.15, mat.crossSpacing) || exceeds(mat.crossSpacing, 24 * INCH)) {
    throw refuse('crossSpacing', 'cross bars 6 to 24 in (150 to 600 mm) apart', mat.crossSpacing);
  }
}

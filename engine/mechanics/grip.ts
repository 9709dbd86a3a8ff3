import { isGeosynthetic, type Layer } from '../model/reinforcement.js';
import type { Soil } from '../model/wall.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { pulloutCoefficient, type Gripping } from './pullout-factor.js';

/** The formula of a layer's coefficient of friction with the fill. Given both ways, it is the lesser. */
export function grip(
  sheet: Worksheet,
  layer: Layer<Gripping>,
  fill: Soil,
  depth = layer.depth,
  isFactorUsed = false,
): string {
  const { product } = layer;
  const friction = product.kind === 'mat' ? undefined : product.interfaceFriction;
  const byFactor =
    isFactorUsed ||
    friction === undefined ||
    product.pulloutFactor !== undefined ||
    (isGeosynthetic(product)
      ? product.scaleFactor !== undefined
      : product.kind === 'strip' && product.surface === 'ribbed');
  if (byFactor) pulloutCoefficient(sheet, layer, fill, depth);
  if (friction === undefined) return 'f';
  sheet.given('δ_s', friction, 'angle', 'Friction between the layer and the fill');
  return byFactor ? 'min(tan(δ_s), f)' : 'tan(δ_s)';
}

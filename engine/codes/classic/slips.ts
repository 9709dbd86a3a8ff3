import { fillBehindFace } from '../../mechanics/backfill.js';
import { workingStressCases } from '../../mechanics/criteria.js';
import { recordShaking, wallSheet } from '../../mechanics/givens.js';
import { grip } from '../../mechanics/grip.js';
import { overburdenAlong } from '../../mechanics/overburden.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { connectionStrength, coverage, longTermStrength, type Laid } from '../../mechanics/strength.js';
import type { Layer } from '../../model/reinforcement.js';
import { holdOf, type LayerHold, type SlipCase, type SlipRules } from '../../model/slip.js';
import type { Wall } from '../../model/wall.js';
import { isFaced } from '../../section/profile.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { slipFactor } from '../structure.js';
import { PULLOUT_FACTOR, ruptureFactor } from './internal.js';

/** The friction on one face of a layer, over the weight of the soil on a sheet as long. */
export type Friction = (sheet: Worksheet, wall: Wall, layer: Layer<Laid>) => number;

const flatFriction: Friction = (sheet, wall, layer) => {
  const flat = layer as Layer<Gripping>;
  return sheet.evaluate(grip(sheet, flat, wall.soils.reinforced)) * coverage(sheet, flat.product);
};

/** Slip surfaces in a working-stress method: each layer holds with its strengths over their required factors. */
export function workingStressSlips(byDefault: boolean, friction = flatFriction): SlipRules {
  return {
    byDefault,
    cases: (wall) => workingStressCases(wall).map((each) => ({ ...each, standard: slipFactor(wall) })),
    holds: (wall, layers, slipCase) =>
      (layers as Layer<Laid>[]).map((layer) => layerHold(wall, layer, slipCase, friction)),
  };
}

function layerHold(
  wall: Wall,
  layer: Layer<Laid>,
  { criteria, shaking }: SlipCase,
  friction: Friction,
): LayerHold {
  const { product, depth } = layer;
  const sheet = wallSheet(wall);
  recordShaking(sheet, shaking);
  const factor = ruptureFactor(product);
  const given = product.kind === 'rod' ? undefined : connectionStrength(sheet, product);
  const unstated = isFaced(wall) ? undefined : 0;
  return holdOf(
    {
      strength: longTermStrength(sheet, product, wall.designLife),
      ruptureFactor: criteria.required('rupture', factor),
      friction: 2 * friction(sheet, wall, layer),
      grip: overburdenAlong(sheet, fillBehindFace(wall, shaking), depth),
      pulloutFactor: criteria.required('pullout', PULLOUT_FACTOR),
    },
    given === undefined ? unstated : given / criteria.required('connection', factor),
  );
}

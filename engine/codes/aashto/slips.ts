// Global and compound stability: unfactored loads and a factor of safety, in LRFD too (§4.4.9 and §4.4.10).

import { seismicCriteria, staticCriteria } from '../../mechanics/criteria.js';
import { recordShaking, wallSheet } from '../../mechanics/givens.js';
import { overburdenAlong } from '../../mechanics/overburden.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { connectionStrength, longTermStrength } from '../../mechanics/strength.js';
import { placeLoads } from '../../mechanics/surcharges.js';
import { AT_REST } from '../../model/loads.js';
import type { Search } from '../../model/method.js';
import type { Layer } from '../../model/reinforcement.js';
import { holdOf, type LayerHold, type SlipCase } from '../../model/slip.js';
import type { Wall } from '../../model/wall.js';
import { groundLoads } from '../../section/loads.js';
import { slipSearch } from '../../slope/index.js';
import { slipFactor } from '../structure.js';
import { shakenConnection } from './internal.js';
import { coverOf, frictionOf, withoutAddedWeight } from './pullout.js';
import { averageAcceleration, seismicLiveFactor } from './shaking.js';
import { isShaken } from './situation.js';

export const SLIPS: Search = slipSearch({
  byDefault: true,
  cases,
  holds: (wall, layers, slipCase) =>
    (layers as Layer<Gripping>[]).map((layer) => layerHold(wall, layer, slipCase)),
});

function cases(wall: Wall): SlipCase[] {
  const standard = slipFactor(wall);
  const still = { criteria: staticCriteria(wall), standard, shaking: AT_REST };
  if (!isShaken(wall)) return [still];
  // A mass that can yield takes half the acceleration, as the block does (eq. 7-7; FHWA-NHI-10-025, §9.2.8).
  const shaking = { kh: averageAcceleration(wallSheet(wall), wall) / 2, kv: wall.loads.seismic?.kv ?? 0 };
  return [
    still,
    { criteria: seismicCriteria(wall), standard, shaking, liveShare: seismicLiveFactor(wall).value },
  ];
}

/**
 * The search takes the layers' forces off what drives, so its factor does not divide them. The manual then has
 * the long-term strength divided by the factor that is aimed at (FHWA-NHI-10-025, eq. 8-2).
 */
function layerHold(wall: Wall, layer: Layer<Gripping>, { criteria, standard, shaking }: SlipCase): LayerHold {
  const { product, depth } = layer;
  const sheet = wallSheet(wall);
  recordShaking(sheet, shaking);
  // The factor itself divides a passive force.
  const target = wall.global?.layerForce === 'passive' ? 1 : criteria.required('compound', standard);
  const isSeismic = criteria.case === 'seismic';
  const strength = longTermStrength(sheet, product, wall.designLife);
  const given = connectionStrength(sheet, product);
  const connection =
    given === undefined ? strength : given * (isSeismic ? shakenConnection(wall, product) : 1);
  const cover = coverOf(wall, placeLoads(groundLoads(wall), product.length));
  const friction = sheet.evaluate(frictionOf(sheet, wall, layer, isSeismic));
  const grip = overburdenAlong(withoutAddedWeight(sheet), cover, depth);
  return holdOf(
    { strength, ruptureFactor: target, friction, grip, pulloutFactor: target },
    connection / target,
  );
}

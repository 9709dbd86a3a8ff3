// The Simplified Method's rules for the block, in the order of FHWA-NHI-10-024, §4.4.6 and §7.1.1.

import { Block, type BlockRules } from '../../mechanics/block.js';
import {
  EVERY_MIX,
  factored,
  NOMINAL,
  UNFACTORED,
  type Choices,
  type Factor,
} from '../../mechanics/combinations.js';
import { eccentricity, overturning } from '../../mechanics/external.js';
import { onSheet, sliding, slidingOnGround } from '../../mechanics/sliding.js';
import { joined, type Check } from '../../model/check.js';
import { exceeds } from '../../model/quantity.js';
import { isGeosynthetic, type Geosynthetic, type Layer } from '../../model/reinforcement.js';
import { shortestLayer } from '../../section/layers.js';
import { nameOf } from '../../section/loads.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';
import { seismicLiveFactor } from './shaking.js';
import { combinationName, type Situation } from './situation.js';
import { seismicThrust, staticThrust } from './thrust.js';

/** Tables 4-1 and 4-2: the greatest and the least factor on each type of load. Water takes 1. */
const LOAD_FACTORS = {
  fill: ['evMax', 'evMin'],
  earth: ['ehMax', 'ehMin'],
  dead: ['esMax', 'esMin'],
} as const;

/** Eq. 7-7: permanent weights move with half the average acceleration. */
const INERTIA = { coefficient: '0.5 * k_av', ofLiveLoads: false, source: `${MANUAL}, eq. 7-7` };

export function blockRules(situation: Situation): BlockRules {
  const { wall, factors, state, criteria } = situation;
  const isShaken = state === 'seismic';
  return {
    criteria,
    loadFactors(type, surcharge, where) {
      if (type === 'water' || (type === 'earth' && isShaken)) return [UNFACTORED];
      if (type === 'live') {
        const present = isShaken ? seismicLiveFactor(wall) : factors.load('liveLoad');
        return [present, { value: 0, tag: surcharge && `no ${nameOf(surcharge)} ${where}` }];
      }
      const placed = (factor: Factor): Factor =>
        where && factor.tag ? { ...factor, tag: `${factor.tag} ${where}` } : factor;
      const [greatest, least] = LOAD_FACTORS[type];
      return [placed(factors.load(greatest)), placed(factors.load(least))];
    },
    resistanceFactor: (mode) => factors.resistance(mode, state),
    standard: (mode) => factors.standard(mode),
    thrust: isShaken ? seismicThrust : staticThrust,
    inertia: isShaken ? INERTIA : undefined,
    nameOf: (combination) => combinationName(situation, combination),
  };
}

/** In LRFD the limit on eccentricity takes the place of overturning. */
export function blockChecks(block: Block, situation: Situation): Check[] {
  return [
    slidingOnGround(block, { mixes: slidingMixes(situation) }),
    ...(situation.factors.format === 'asd' ? [overturning(block)] : []),
    eccentricityOf(block, situation),
  ];
}

/** §7.1.1, step 8: in an earthquake, sliding takes the permanent loads as they are. */
function slidingMixes({ state }: Situation): Choices {
  return state === 'seismic' ? NOMINAL : EVERY_MIX;
}

/** §4.4.6.b, and §7.1.1, step 11. */
function eccentricityOf(block: Block, { wall, factors, state, criteria }: Situation): Check {
  // An earthquake has a wider limit of its own, which is not eased again, nor by a `require` below 1.
  const required = (): number => Math.max(wall.required.eccentricity ?? 1, state === 'seismic' ? 1 : 0);
  const within = (limit: string, clause?: string): Check =>
    eccentricity(block, limit, clause && `${MANUAL}, ${clause}`, { ...criteria, required });
  if (state === 'seismic') {
    const live = factored(block.sheet, seismicLiveFactor(wall), '(0.4 - 1 / 3)');
    return within(`L * (1 / 3 + ${live})`, '§7.1.1, step 11');
  }
  if (factors.format === 'asd') return within('L / 6');
  return within(wall.options.foundedOn === 'rock' ? '3 * L / 8' : 'L / 4', '§4.4.6.b');
}

/** §4.4.6.a: the soil above each sheet, as wide as that sheet is long, slides on it. */
export function layerSliding(sheet: Worksheet, situation: Situation): Check[] {
  const { wall, layers } = situation;
  const rules = blockRules(situation);
  const sheets = layers.filter((layer): layer is Layer<Geosynthetic> => isGeosynthetic(layer.product));
  const slideOn = (layer: Layer<Geosynthetic>, widthOf: Layer): Check =>
    sliding(new Block(sheet.branch(), wall, rules, widthOf, layer), {
      id: 'layer_sliding',
      on: onSheet(layer.product),
      mixes: slidingMixes(situation),
      layer: widthOf === layer ? layer : undefined,
    });
  const checks = sheets.map((layer) => slideOn(layer, layer));
  const [lowest, shortest] = [sheets.at(-1), shortestLayer(layers)];
  // A long sheet at the bottom does not widen the block of shorter ones that stands on it.
  if (lowest && exceeds(lowest.product.length, shortest.product.length)) {
    const check = slideOn(lowest, shortest);
    const block = `on layer ${lowest.number}, as wide as layer ${shortest.number}`;
    checks.push({ ...check, governedBy: joined(block, check.governedBy) });
  }
  return checks;
}

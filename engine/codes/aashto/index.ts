// The Simplified Method of FHWA-NHI-10-024 and -025 (2009), which follow AASHTO's 2007 specifications.

import type { CheckId } from '../../model/check.js';
import {
  GEOSYNTHETIC,
  groundInputs,
  LAYOUT,
  MAT,
  PLAIN_FACINGS,
  REAL_SOIL,
  STRIP,
  SURCHARGE,
} from '../../model/inputs.js';
import type { Accepts, Method } from '../../model/method.js';
import { SLIP_INPUTS } from '../../slope/index.js';
import { analyseIn } from './analyse.js';
import { FACTOR_NAMES } from './factors.js';
import { SLIPS } from './slips.js';

const DRAINED_SOIL = REAL_SOIL.filter((field) => field !== 'ru');

const ACCEPTS: Accepts = {
  wall: ['designLife', 'supportsStructure', 'foundedOn', 'abutmentHeight', 'pulloutLiveLoad'],
  ...SLIP_INPUTS,
  ...groundInputs(DRAINED_SOIL),
  soil: [...DRAINED_SOIL, 'baseFriction', 'bearingCapacity', 'factoredBearingResistance', 'toeBearingFactor'],
  surcharge: [...SURCHARGE, 'horizontal', 'offset', 'width', 'eccentricity', 'material'],
  seismic: ['kh', 'kv', 'spectralAcceleration', 'site', 'liveLoadFactor'],
  water: ['level', 'table', 'frontLevel'],
  barrier: ['ruptureLoads', 'pulloutLoads'],
  strip: [...LAYOUT, ...STRIP, 'zinc', 'surface', 'pulloutFactor', 'connectionStrength'],
  mat: [...LAYOUT, ...MAT],
  geogrid: [...LAYOUT, ...GEOSYNTHETIC],
  geotextile: [...LAYOUT, ...GEOSYNTHETIC],
  ...PLAIN_FACINGS,
  block: ['thickness', 'connection'],
};

const CHECKS: CheckId[] = [
  'sliding',
  'eccentricity',
  'bearing',
  'squeeze',
  'rupture',
  'pullout',
  'connection',
  'layer_sliding',
  'global',
  'compound',
];

const ASSUMPTIONS = [
  'The reinforced soil acts as one upright block, as wide as its shortest layer.',
  "The thrust behind it is Coulomb's, parallel to the backslope; in an earthquake, Mononobe and Okabe's. The trial wedge scales it for surveyed or layered ground.",
  'The soil in front of the wall gives no passive resistance, and the facing has no weight.',
  "The weight of a live load resists nothing but a barrier's impact, and the fills have no cohesion.",
  'A layer carries the mean of the stresses at the edges of its band, and is anchored behind the active zone only.',
  "The reinforced fill is select granular fill, within the manual's limits on corrosiveness.",
  'On a slip surface the loads are unfactored, and a cut layer pulls with its long-term strength over the required factor.',
  'In an earthquake, the block and a sliding mass take half the average acceleration, so they may move a little.',
];

const lrfd: Method = {
  id: 'aashto_lrfd',
  title: 'Simplified Method in LRFD: FHWA-NHI-10-024 (2009), after AASHTO (2007)',
  assumptions: [...ASSUMPTIONS, 'Each check is made under the mix of load factors that it names.'],
  accepts: { ...ACCEPTS, factors: FACTOR_NAMES },
  checks: CHECKS,
  search: SLIPS,
  analyse: (wall, layers, sheet, only) => analyseIn('lrfd', wall, layers, sheet, only),
};

const asd: Method = {
  id: 'aashto_asd',
  title: 'Simplified Method of FHWA-NHI-10-024 (2009), with factors of safety in place of load factors',
  assumptions: [
    ...ASSUMPTIONS,
    'An earthquake needs three quarters of each factor of safety, and at least 1.1.',
  ],
  accepts: ACCEPTS,
  checks: [...CHECKS, 'overturning'],
  search: SLIPS,
  analyse: (wall, layers, sheet, only) => analyseIn('asd', wall, layers, sheet, only),
};

export const AASHTO_METHODS: readonly Method[] = [lrfd, asd];

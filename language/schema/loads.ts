import type { Barrier, LineLoad, Seismic, Surcharge, Water } from '../../engine/model/loads.js';
import { properties, type BlockSpec, type WordEntry } from './spec.js';

const PERMANENCE: WordEntry = {
  type: 'word',
  help: 'Whether the load is always there.',
  default: 'live',
  words: {
    live: 'It may be absent, so its weight never resists.',
    dead: 'It is permanent, and its weight also resists.',
  },
};

const SURCHARGE: BlockSpec = {
  kind: 'surcharge',
  help: 'A pressure on the ground behind the face.',
  many: true,
  field: 'surcharges',
  properties: properties<Exclude<keyof Surcharge, 'name'>>({
    pressure: {
      help: 'Vertical pressure on the plan area.',
      measure: 'pressure',
      required: true,
      valid: '0..100000 kPa',
      usual: '5..50 kPa',
      likely: '0.9..240 kPa',
      example: ['12 kPa', '250 psf'],
    },
    horizontal: {
      help: 'Shear on the same area, toward the face.',
      measure: 'pressure',
      default: 0,
      valid: '0..100000 kPa',
      usual: '0..20 kPa',
      likely: '0..150 kPa',
      example: ['2 kPa', '40 psf'],
    },
    offset: {
      help: 'From the top of the face to the near edge of the load.',
      measure: 'length',
      default: 0,
      valid: '0..10000 m',
      usual: '0..20 m',
      likely: '0..100 m',
      example: ['2 m', '6 ft'],
    },
    width: {
      help: 'Width of the loaded strip.',
      measure: 'length',
      otherwise: 'it has no end',
      valid: '0.001..100000 m',
      usual: '0.5..30 m',
      likely: '0.1..100000 m',
      example: ['4 m', '12 ft'],
    },
    kind: PERMANENCE,
    eccentricity: {
      help: "Of a footing's resultant, from the middle of its `width` toward the face.",
      measure: 'length',
      otherwise: '0',
      valid: '0..100 m',
      usual: '0..1 m',
      example: ['0.3 m', '1 ft'],
    },
    material: {
      type: 'word',
      help: 'What a dead load is made of, which sets its load factors. Without load factors it is only descriptive.',
      descriptiveWithout: ['factors', 'evMax'],
      otherwise: '`structure`',
      words: {
        structure: 'A footing, a slab or a stockpile: load type ES.',
        soil: 'A layer of fill over the whole wall: load types EV and EH.',
      },
    },
  }),
};

const LINE_LOAD: BlockSpec = {
  kind: 'line_load',
  help: 'A force along the wall, on the ground behind the face: a narrow footing, a rail, a fence.',
  many: true,
  field: 'lineLoads',
  needsOneOf: [['vertical', 'horizontal']],
  properties: properties<Exclude<keyof LineLoad, 'name'>>({
    vertical: {
      help: 'Downward force for each length of wall.',
      measure: 'lineForce',
      default: 0,
      valid: '0..100000 kN/m',
      usual: '5..150 kN/m',
      likely: '0.1..1000 kN/m',
      example: ['30 kN/m', '2000 lb/ft'],
    },
    horizontal: {
      help: 'Force toward the face, for each length of wall.',
      measure: 'lineForce',
      default: 0,
      valid: '0..100000 kN/m',
      usual: '0.5..30 kN/m',
      likely: '0.1..300 kN/m',
      example: ['3 kN/m', '200 lb/ft'],
    },
    offset: {
      help: 'From the top of the face to the load.',
      measure: 'length',
      default: 0,
      valid: '0..10000 m',
      usual: '0..20 m',
      likely: '0..100 m',
      example: ['2 m', '6 ft'],
    },
    height: {
      help: 'Of the horizontal force, above the ground.',
      measure: 'length',
      default: 0,
      valid: '0..100 m',
      usual: '0..2 m',
      likely: '0..15 m',
      example: ['1.1 m', '3.5 ft'],
    },
    kind: PERMANENCE,
  }),
};

const SEISMIC: BlockSpec = {
  kind: 'seismic',
  help: 'A pseudo-static earthquake, checked as a load case of its own.',
  properties: properties<keyof Seismic>({
    kh: {
      help: 'Horizontal acceleration, as a fraction of g.',
      measure: 'number',
      required: true,
      valid: '0..1.5',
      usual: '0.05..0.3',
      likely: '0.005..0.7',
      example: ['0.15'],
    },
    kv: {
      help: 'Vertical acceleration, as a fraction of g; positive when it lightens the soil.',
      measure: 'number',
      default: 0,
      valid: '-0.9..0.9',
      usual: '-0.15..0.15',
      likely: '-0.45..0.45',
      example: ['0.05'],
    },
    spectralAcceleration: {
      help: "Fv S1: the site's spectral acceleration at 1 second, as a fraction of g. It scales `kh` for the wall's height.",
      measure: 'number',
      otherwise: '`kh` is not scaled for height',
      valid: '0.001..3',
      usual: '0.05..0.8',
      example: ['0.18'],
    },
    site: {
      type: 'word',
      help: "The site's class, for the average acceleration in the wall.",
      words: {
        soil: 'Site Class C, D or E.',
        rock: 'Site Class A or B: the average acceleration is 20 % greater.',
      },
    },
    liveLoadFactor: {
      help: 'γEQ: the share of the live load that is there during the earthquake.',
      measure: 'number',
      otherwise: '0.5',
      valid: '0..1',
      usual: '0..1',
      example: ['0.5'],
    },
  }),
};

const WATER: BlockSpec = {
  kind: 'water',
  help: 'Pore water in the soil, and free water in front of the wall.',
  needsOneOf: [['level', 'table', 'ru']],
  properties: properties<keyof Water>({
    ru: {
      help: "Pore pressure over the soil's own overburden, in every soil.",
      measure: 'number',
      valid: '0..0.95',
      usual: '0..0.5',
      likely: '0..0.6',

      example: ['0.25'],
    },
    level: {
      help: 'Water level in the block and behind it, above the base; negative below it.',
      measure: 'length',
      valid: '-1000..300 m',
      usual: '-10..10 m',
      likely: '-100..50 m',
      excludes: ['table'],
      ifSloping: 'table',
      example: ['1 m', '3 ft'],
    },
    table: {
      type: 'points',
      help: 'The water table as a line, in place of `level`. Where the ground is lower, it follows the ground.',
      fewest: 1,
      excludes: ['level'],
      ifLevel: 'level',
      example: ['[(0, -1), (20, 2)] m', '[(0, -3), (60, 6)] ft'],
    },
    frontLevel: {
      help: 'Level of the water in front of the face, above the base.',
      measure: 'length',
      otherwise: 'none',
      valid: '0..300 m',
      usual: '0..10 m',
      likely: '0..50 m',
      example: ['0.5 m', '1.5 ft'],
    },
  }),
};

const IMPACT = { measure: 'lineForce', shape: 'list', valid: '0..1000 kN/m', usual: '0..40 kN/m' } as const;

const BARRIER: BlockSpec = {
  kind: 'barrier',
  help: "A vehicle's impact on a barrier on top of the wall, checked as a load case of its own. Left empty, it has FHWA's loads.",
  properties: properties<keyof Barrier>({
    kind: {
      type: 'word',
      help: 'The type of barrier.',
      otherwise: '`parapet`',
      words: {
        parapet: 'A concrete barrier on a moment slab.',
        post_and_beam: 'A flexible rail on driven posts: 150 lb/ft on each of the top two layers.',
      },
    },
    ruptureLoads: {
      ...IMPACT,
      help: 'Impact on each layer from the top down, for rupture and the connection.',
      otherwise: '2,300 and 600 lb/ft under a parapet',
      example: ['[33.5, 8.8] kN/m', '[2300, 600] lb/ft'],
    },
    pulloutLoads: {
      ...IMPACT,
      help: 'Impact on each layer from the top down, for pullout.',
      otherwise: '1,300 and 600 lb/ft under a parapet',
      example: ['[19, 8.8] kN/m', '[1300, 600] lb/ft'],
    },
  }),
};

export const LOADS: BlockSpec = {
  kind: 'loads',
  help: 'Surcharges, line loads, earthquake, water and impact.',
  properties: [],
  children: [SURCHARGE, LINE_LOAD, SEISMIC, WATER, BARRIER],
};

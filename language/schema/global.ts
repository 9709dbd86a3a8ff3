import type { Circle, GlobalOptions } from '../../engine/model/global.js';
import { properties, type BlockSpec } from './spec.js';

const CIRCLE: BlockSpec = {
  kind: 'circle',
  help: 'One slip circle to check, in place of a search.',
  properties: properties<keyof Circle>({
    x: {
      help: 'Of its centre, from the toe; positive into the fill.',
      measure: 'length',
      required: true,
      valid: '-10000..10000 m',
      example: ['-1 m', '-3 ft'],
    },
    y: {
      help: 'Of its centre, above the toe.',
      measure: 'length',
      required: true,
      valid: '-10000..10000 m',
      example: ['9 m', '30 ft'],
    },
    radius: {
      help: 'Radius of the circle.',
      measure: 'length',
      required: true,
      valid: '0.01..10000 m',
      example: ['11 m', '36 ft'],
    },
  }),
};

const LIMIT = { measure: 'length', valid: '0.001..10000 m', otherwise: 'no limit' } as const;

// Each option and `skip` exclude one another, so a wall that extends another gets whichever it gives itself.
const OPTIONS = properties<Exclude<keyof GlobalOptions, 'skip' | 'circle'>>({
  analysis: {
    type: 'word',
    help: 'The method of slices for circles.',
    otherwise: '`bishop`',
    words: {
      bishop: "Bishop's simplified method: moments balance, and the forces between slices are horizontal.",
      spencer: "Spencer's method: moments and forces balance, and the forces between slices are parallel.",
    },
  },
  surface: {
    type: 'points',
    help: 'One slip surface to check, in place of a search.',
    fewest: 2,
    example: ['[(-3, 1), (0, -1), (7, -1), (14, 7)] m', '[(-10, 3), (0, -3), (23, -3), (46, 23)] ft'],
  },
  surfaces: {
    type: 'word',
    help: 'The shapes that the search tries.',
    otherwise: '`any`',
    words: {
      any: 'Circles, wedges and free polylines.',
      circles: 'Circles only. In layered or soft ground another shape may be weaker.',
    },
  },
  layerForce: {
    type: 'word',
    help: "How a layer's force enters the factor of safety.",
    otherwise: "the method's",
    words: {
      active: 'It is taken in full, and lessens what drives the slip.',
      passive: "It adds to what resists, and is divided by the factor of safety as the soil's strength is.",
    },
  },
  layerDirection: {
    type: 'word',
    help: "The direction of a layer's force where a surface cuts it.",
    otherwise: "the method's",
    words: {
      along: 'Along the layer.',
      tangent: 'Along the surface, as if the slip had dragged the layer round.',
    },
  },
  maxBehind: {
    ...LIMIT,
    help: 'How far behind the top of the face a surface may begin.',
    example: ['20 m', '60 ft'],
  },
  maxInFront: {
    ...LIMIT,
    help: 'How far in front of the face a surface may come out.',
    example: ['10 m', '30 ft'],
  },
  maxDepth: {
    ...LIMIT,
    help: 'How far below the base a surface may go: to rock, say.',
    valid: '0..10000 m',
    example: ['5 m', '15 ft'],
  },
  minThickness: {
    ...LIMIT,
    help: 'Leaves out slips thinner than this, measured vertically.',
    example: ['1 m', '3 ft'],
  },
  crackDepth: {
    help: 'Depth of a vertical tension crack at the upper end of a surface.',
    measure: 'length',
    otherwise: 'no crack',
    valid: '0..300 m',
    usual: '0.5..4 m',
    likely: '0..15 m',
    example: ['1.5 m', '5 ft'],
  },
  crack: {
    type: 'word',
    help: 'What the tension crack holds.',
    otherwise: '`dry`',
    words: { dry: 'Water only up to the water level, if there is one.', flooded: 'Water up to the ground.' },
  },
}).map((option) => ({ ...option, excludes: ['skip'] }));

export const GLOBAL: BlockSpec = {
  kind: 'global',
  help: 'Options of the search for slip surfaces.',
  children: [CIRCLE],
  properties: [
    ...OPTIONS,
    ...properties({
      skip: {
        type: 'text',
        help: 'Leaves the search out. The reason is shown with what was not checked.',
        excludes: OPTIONS.map((option) => option.name),
      },
    }),
  ],
};

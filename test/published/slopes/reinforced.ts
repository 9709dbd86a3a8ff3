// Slopes with layers, and nailed cuts. Each file credits its problem.

import type { Problem } from './problem.js';

const sheahan = (published: string): [string, string] => [
  published,
  "The authors add the nails' pull to the resistance; an active force comes off the drive. Their way, a hand calculation gives this figure.",
];

const slipped = (published: string, byHand: string): [string, string] => [
  published,
  `Here the top nail is cut near its tip, and the problem as read has no bond. With one of 7.5 kN/m, which is our guess, a hand calculation gives ${byHand}.`,
];

export const REINFORCED: Problem[] = [
  {
    file: 'borges-2',
    title: 'Borges and Cardoso (2002), case 2',
    walls: {
      CircleBishop: [
        'Given circle, Bishop',
        {
          'SLOPE/W': [
            '1.170',
            'Cause not found. On the problem as read, xslope gives 1.154 and an independent calculation 1.156.',
          ],
        },
      ],
      SearchBishop: ['Circles, Bishop', { 'authors, by their own method': '1.15', Slide2: '1.16' }],
    },
  },
  {
    file: 'borges-3',
    title: 'Borges and Cardoso (2002), case 3',
    walls: {
      A: ['7 m high, circle A, Bishop', { Slide2: '1.23' }],
      B: ['7 m high, circle B, Bishop', { Slide2: '1.22' }],
      C: ['8.75 m high, circle C, Bishop', { Slide2: '0.98' }],
    },
  },
  {
    file: 'tandjiria',
    title: 'Tandjiria (2002), a basal sheet',
    walls: {
      ClaySearch: ['Clay, no sheet, circles, Spencer', { author: '0.981', Slide2: '0.975' }],
      ClayFree: ['Clay, no sheet, any surface', { author: '0.941', Slide2: '0.935' }],
      ClaySheet: [
        'Clay, 169 kN/m, given circle, Spencer',
        {
          Slide2: [
            '1.35',
            "The circle is xslope's, not Slide2's, and is 0.7 % lower without the sheet too. xslope gives 1.332 on it.",
          ],
        },
      ],
      SandSearch: [
        'Sand, no sheet, circles, Spencer',
        {
          author: [
            '1.219',
            'Rewall also searches without the dry crack, and that is worse. With the crack, xslope gives 1.200.',
          ],
          Slide2: '1.209',
        },
      ],
      SandFree: ['Sand, no sheet, any surface', { Slide2: '1.188' }],
      SandSheet: ['Sand, 44 kN/m, given circle, Spencer', { Slide2: '1.35' }],
    },
  },
  {
    file: 'duncan-one-layer',
    title: 'Duncan and Wright (2005), one tie in clay',
    walls: {
      ActiveCircle: ['Active, given circle', { "Slide2, by Morgenstern and Price's method": '1.575' }],
      ActiveSearch: ['Active, circles, Bishop', { authors: '1.51', Slide2: '1.531' }],
      PassiveCircle: ['Passive, given circle, Bishop', { Slide2: '1.324' }],
      PassiveSearch: ['Passive, circles, Bishop', { authors: '1.32' }],
    },
  },
  {
    file: 'stabgm',
    title: 'Duncan and Wright (2005), five geogrids',
    walls: {
      SearchBishop: ['Circles, Bishop', { Slide2: '1.629' }],
      SearchSpencer: ['Circles, Spencer', { authors: '1.61', Slide2: '1.620' }],
    },
  },
  {
    file: 'snailz-slope',
    title: "Caltrans's SNAILZ manual, fourteen layers",
    walls: {
      Given: [
        'Given wedge, Spencer',
        {
          xslope: '1.576',
          "SLOPE/W, by Morgenstern and Price's method": [
            '1.606',
            'Another method. No manual gives Spencer on this wedge, and their methods range from 1.35 to 1.61.',
          ],
        },
      ],
    },
  },
  {
    file: 'amherst',
    title: 'Sheahan and Ho (2003), the Amherst wall',
    walls: {
      Active: ['Active nails, given plane', { authors: '0.887' }],
      Passive: ['Passive nails, given plane', { Slide2: '0.890' }],
    },
  },
  {
    file: 'clouterre',
    title: 'Sheahan and Ho (2003), the Clouterre wall',
    walls: {
      Passive45: ['Passive nails, plane at 45°', { Slide2: slipped('1.123', '1.124') }],
      Passive50: ['Passive, 50°', { Slide2: slipped('1.043', '1.043') }],
      Passive55: ['Passive, 55°', { Slide2: '0.989' }],
      Passive60: ['Passive, 60°', { Slide2: '0.945' }],
      Passive65: ['Passive, 65°', { Slide2: '0.922' }],
      Passive70: ['Passive, 70°', { Slide2: '0.923' }],
      Active45: ['Active nails, plane at 45°', { authors: sheahan('1.176') }],
      Active50: ['Active, 50°', { authors: sheahan('1.070') }],
      Active55: ['Active, 55°', { authors: '0.989' }],
      Active60: ['Active, 60°', { authors: sheahan('0.929') }],
      Active65: ['Active, 65°', { authors: sheahan('0.893') }],
      Active70: ['Active, 70°', { authors: sheahan('0.887') }],
    },
  },
  {
    file: 'pockoski-7',
    title: 'Pockoski and Duncan (2000), a nailed wall',
    walls: { CircleSpencer: ['Given circle, Spencer', { Slide2: '1.009' }] },
  },
];

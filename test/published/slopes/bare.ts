// Slopes with no reinforcement. Each file credits its problem.

import type { Problem } from './problem.js';

const SLOPE_W = 'SLOPE/W';

export const BARE: Problem[] = [
  {
    file: 'acads-1b',
    title: 'ACADS 1(b), a flooded crack',
    walls: {
      SearchBishop: [
        'Circles, Bishop',
        {
          Slide2: '1.596',
          [SLOPE_W]: [
            '1.664',
            'This is the factor with no water in the crack: an independent Bishop search gives 1.663 dry and 1.589 flooded.',
          ],
        },
      ],
      SearchSpencer: ['Circles, Spencer', { Slide2: '1.592' }],
    },
  },
  {
    file: 'acads-1c',
    title: 'ACADS 1(c) and 1(d), three layers',
    walls: {
      SearchBishop: ['Circles, Bishop', { Slide2: '1.405', [SLOPE_W]: '1.414' }],
      SearchSpencer: ['Circles, Spencer', { Slide2: '1.375' }],
      Free: ['Any surface', { Slide2: '1.36' }],
      'SearchBishop.seismic': ['kh 0.15, circles, Bishop', { Slide2: '1.016', [SLOPE_W]: '1.02' }],
      'SearchSpencer.seismic': ['kh 0.15, circles, Spencer', { Slide2: '0.991' }],
      'Free.seismic': ['kh 0.15, any surface', { Slide2: '0.98' }],
      'Yielding.seismic': ['At the yield acceleration of 0.14, any surface', { Slide2: '1.00' }],
    },
  },
  {
    file: 'acads-3',
    title: 'ACADS 3, a weak seam',
    walls: {
      Given: ['Given surface, Spencer', { Slide2: '1.277' }],
      Free: ['Any surface', { Slide2: '1.246' }],
    },
  },
  {
    file: 'fredlund-krahn',
    title: 'Fredlund and Krahn (1977), one circle',
    walls: {
      DryBishop: ['Dry, Bishop', { authors: '2.080', Slide2: '2.079' }],
      DrySpencer: ['Dry, Spencer', { authors: '2.073', Slide2: '2.075' }],
      RuBishop: ['ru 0.25, Bishop', { authors: '1.766', Slide2: '1.763' }],
      RuSpencer: ['ru 0.25, Spencer', { authors: '1.761', Slide2: '1.760' }],
      TableBishop: ['Water table, Bishop', { authors: '1.834', Slide2: '1.833' }],
      TableSpencer: ['Water table, Spencer', { authors: '1.830', Slide2: '1.831' }],
    },
  },
  {
    file: 'fredlund-krahn-seam',
    title: 'Fredlund and Krahn (1977), the circle cut off by a seam',
    walls: {
      Dry: ['Dry, Spencer', { authors: '1.373', Slide2: '1.382' }],
      Ru: ['ru 0.25, Spencer', { authors: '1.118', Slide2: '1.124' }],
    },
  },
  {
    file: 'pockoski-3',
    title: 'Pockoski and Duncan (2000), slope 3',
    walls: {
      CircleBishop: ['Given circle, Bishop', { Slide2: '1.417' }],
      CircleSpencer: ['Given circle, Spencer', { Slide2: '1.422' }],
      Composite: ['Circle cut off by the rock, Spencer', { Slide2: '1.400' }],
      SearchBishop: ['Circles, Bishop', { UTEXAS4: '1.41', WINSTABL: '1.39' }],
      SearchSpencer: [
        'Circles, Spencer',
        { UTEXAS4: '1.42', WINSTABL: ['1.45', "No least factor: Slide2's circle, above, is lower."] },
      ],
    },
  },
  {
    file: 'eurocode-cutting',
    title: 'A cutting at its Eurocode 7 design strengths',
    walls: {
      CircleSpencer: ['Given circle, Spencer', { [SLOPE_W]: '1.174' }],
      SearchBishop: ['Circles, Bishop', { "Designers' Guide": '1.193', [SLOPE_W]: '1.173' }],
    },
  },
  {
    file: 'li-lumb',
    title: 'Li and Lumb (1987)',
    walls: { SearchBishop: ['Circles, Bishop', { 'Hassan and Wolff': '1.334', Slide2: '1.340' }] },
  },
  {
    file: 'low',
    title: 'Low (1989), stiff fill on soft clay',
    walls: {
      SearchBishop: [
        'Circles, Bishop',
        {
          author: '1.14',
          Slide2: [
            '1.192',
            "The circle is nearly upright in the fill, where Bishop's normal forces are tensile. An independent search gives 1.33 with those set to zero, so the factor hangs on a rule; Slide2's was not read.",
          ],
        },
      ],
    },
  },
  {
    file: 'chowdhury-xu',
    title: 'Chowdhury and Xu (1995), example 5',
    walls: {
      Shallow: ['Shallow circle, Bishop', { authors: '1.1625', Slide2: '1.160' }],
      Deep: [
        'Deep circle, Bishop',
        {
          authors: [
            '1.1479',
            'Cause not found. On this circle Slide2 is 3 % above the authors too, and xslope gives 1.177; their own circle was not read.',
          ],
          Slide2: '1.185',
        },
      ],
    },
  },
  {
    file: 'lash',
    title: 'Duncan (2000), a slope under water',
    walls: {
      CircleSpencer: [
        'Given circle, Spencer',
        {
          author: [
            '1.17',
            "The circle is only a fit to the author's drawn surface. xslope gives 1.145 on it.",
          ],
          Slide2: '1.157',
        },
      ],
    },
  },
  {
    file: 'duncan-gradients',
    title: 'Duncan and Wright (2005), clay that strengthens with depth',
    walls: {
      Gain0Bishop: ['No gain, circles, Bishop', { Slide2: '0.761' }],
      Gain0Spencer: ['No gain, circles, Spencer', { authors: '0.75', Slide2: '0.756' }],
      Gain5Bishop: ['5 psf/ft, circles, Bishop', { Slide2: '0.909' }],
      Gain5Spencer: ['5 psf/ft, circles, Spencer', { authors: '0.90', Slide2: '0.898' }],
      Gain10Bishop: ['10 psf/ft, circles, Bishop', { Slide2: '1.045' }],
      Gain10Spencer: ['10 psf/ft, circles, Spencer', { authors: '1.03', Slide2: '1.032' }],
      Gain15Bishop: ['15 psf/ft, circles, Bishop', { Slide2: '1.154' }],
      Gain15Spencer: ['15 psf/ft, circles, Spencer', { authors: '1.13', Slide2: '1.134' }],
    },
  },
  {
    file: 'guo-griffiths',
    title: 'Guo and Griffiths (2020), two clays',
    walls: {
      On84: ['On 84 kPa, any surface', { Slide2: '1.215' }],
      On90: ['On 90 kPa, any surface', { Slide2: '1.290' }],
      On96: ['On 96 kPa, any surface', { Slide2: '1.315' }],
    },
  },
  {
    file: 'priest',
    title: 'Priest (1993), a block on a plane',
    walls: { Given: ['Given plane', { author: '1.049' }] },
  },
  {
    file: 'zhu',
    title: 'Zhu, Lee and Jiang (2003), at kh 0.1',
    walls: {
      'CircleBishop.seismic': ['Given circle, Bishop', { authors: '1.278', [SLOPE_W]: '1.284' }],
      'CircleSpencer.seismic': ['Given circle, Spencer', { authors: '1.293', [SLOPE_W]: '1.299' }],
    },
  },
  {
    file: 'loukidis',
    title: 'Loukidis, Bandini and Salgado (2003), at the yield acceleration',
    walls: {
      'DryBishop.seismic': ['Dry, kh 0.432, circles, Bishop', { Slide2: '0.991', [SLOPE_W]: '0.993' }],
      'DrySpencer.seismic': ['Dry, kh 0.432, circles, Spencer', { Slide2: '1.001' }],
      'DryFree.seismic': ['Dry, kh 0.432, any surface', { authors: '1.000', Slide2: '0.999' }],
      'RuBishop.seismic': ['ru 0.5, kh 0.132, circles, Bishop', { Slide2: '0.987', [SLOPE_W]: '0.988' }],
      'RuSpencer.seismic': ['ru 0.5, kh 0.132, circles, Spencer', { Slide2: '1.001' }],
      'RuFree.seismic': ['ru 0.5, kh 0.132, any surface', { authors: '1.000', Slide2: '0.997' }],
    },
  },
  {
    file: 'duncan-wedge',
    title: 'Duncan, Wright and Brandon (2014), a wedge at its yield acceleration',
    walls: {
      'Cohesive.seismic': ['With cohesion, kh 0.2366', { 'closed form': '1.000' }],
      'Frictional.seismic': ['Without, kh 0.08749', { 'closed form': '1.000' }],
    },
  },
];

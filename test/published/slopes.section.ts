import { analysisOf, example, least } from '../support/walls.js';
import { BARE } from './slopes/bare.js';
import { tableOf } from './slopes/problem.js';
import { REINFORCED } from './slopes/reinforced.js';

const acads = (quantity, published, analysis) => ({
  quantity,
  published,
  computed: least(
    analysisOf(
      `${example('acads-1a')} wall Variant extends Acads { global { analysis = ${analysis}, surfaces = circles } }`,
    ),
    'global',
  ),
  tolerance: 0.01,
});

export default {
  order: 7,
  title: 'Slip surfaces',
  introduction: `Each heading names a file in \`test/published/slopes/\`, which states the problem and credits it. The tolerance is 1 % on a
given surface and 2 % for a search. A figure with a note is outside it, and is shown as it is.

No paper or manual was seen at first hand. The problems and their figures were read from the verification pages of xslope
(N. Jones), which rebuild the verification manuals of Slide2 and SLOPE/W. ACADS 1(a) is \`examples/acads-1a.rewall\`, and
was read from the validation notes of the GeotechStaffEngineer project.

- "Circles" is a search with \`surfaces = circles\`. "Any surface" is the default search, beside a source's least
  non-circular surface by Spencer's method.
- Where a problem is about probabilities, the figure is its factor at the mean strengths. A yield acceleration is
  checked as a factor of 1 at that \`kh\`.
- On one plane, every method that balances the forces gives the same factor, so those rows take the source's, whichever it used.
- Bishop's figures for a circle that rock cuts off are left out: Rewall solves every surface but a circle by Spencer's method.`,
  tables: () => [
    {
      caption: 'ACADS 1(a), a uniform slope',
      rows: [
        acads('Circles, Bishop (Slide2)', '0.987', 'bishop'),
        acads('Circles, Spencer (Slide2)', '0.986', 'spencer'),
      ],
    },
    ...[...BARE, ...REINFORCED].map(tableOf),
  ],
};

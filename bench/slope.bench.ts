import { givenArc } from '../engine/slope/given.js';
import { SLICES } from '../engine/slope/path.js';
import { searchSlips, type SlipOutcome } from '../engine/slope/search.js';
import { Slipper } from '../engine/slope/slipper.js';
import { problemOf, variedSection } from '../test/support/slips.js';
import { median, percentile, report, timings } from './measure.js';
import { example } from './walls.js';

/** By how many per cent a search ends above a denser one, in the worse of its checks. */
function excess({ critical }: SlipOutcome, dense: SlipOutcome): number {
  const kinds = (['global', 'compound'] as const).filter(
    (kind) => dense.critical[kind]?.ratio !== critical[kind]?.ratio,
  );
  const ratios = kinds.map(
    (kind) => (critical[kind]?.ratio ?? Infinity) / (dense.critical[kind]?.ratio ?? NaN),
  );
  return 100 * (Math.max(1, ...ratios) - 1);
}

const ramp = problemOf(example('ramp'));
report(
  'first search of ramp, before the code is optimised',
  median(timings(() => searchSlips(ramp), 1)),
  'ms',
);
report('whole search of ramp', median(timings(() => searchSlips(ramp), 21, 3)), 'ms', { atMost: 100 });
const [usual, dense] = [searchSlips(ramp), searchSlips(ramp, 200)];
report('surfaces tried', usual.tried, '');
report('surfaces in the dense search', dense.tried / usual.tried, 'times as many', { atLeast: 100 });
report('above the dense search', excess(usual, dense), '%', { atMost: 0.5 });
const spencer = { ...ramp, wall: { ...ramp.wall, global: { analysis: 'spencer' as const } } };
report("the same search by Spencer's method", median(timings(() => searchSlips(spencer), 11, 2)), 'ms');

for (const [name, problem, x, y, radius] of [
  ['a bare slope', problemOf(example('acads-1a')), 0, 25, 26],
  ['ramp, with its layers and traffic', ramp, -1, 8, 8.5],
] as const) {
  const slipper = new Slipper(problem);
  const arcs = Array.from({ length: 20_000 }, (_, index) =>
    givenArc(problem.wall, { x: x + (index % 100) / 100, y, radius: radius + index / 20_000 }),
  );
  const time = median(timings(() => arcs.forEach((arc) => slipper.factorOf(arc)), 9, 2));
  const what = `Bishop circles at ${SLICES} slices or more, ${name}`;
  report(what, (1000 * arcs.length) / time, 'a second', { atLeast: 150_000 });
}

// The search was tuned on the seeds below 500.
const varied = Array.from({ length: 100 }, (_, seed) => problemOf(variedSection(1000 + seed)));
const times = varied.flatMap((problem) => timings(() => searchSlips(problem), 1));
report(`search of ${varied.length} varied sections, median`, median(times), 'ms');
report('slowest of them', Math.max(...times), 'ms');
const excesses = varied.map((problem) => excess(searchSlips(problem), searchSlips(problem, 20)));
report('above a search with 20 times the grid, 95th percentile', percentile(excesses, 0.95), '%');
report('worst of them', Math.max(...excesses), '%');

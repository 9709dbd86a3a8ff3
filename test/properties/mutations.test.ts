// Seeded damage to the examples. Every text must get a sound result, and none may hang.

import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, swept } from '../support/long.js';
import { SHAPES } from '../support/shapes.js';
import { EXAMPLES, expectSoundResult } from './sound-result.js';

/** Many times what the slowest input takes on a busy machine. */
const HANG_MS = 60_000;

/** The test runner's own limit cannot stop a loop that never yields. */
function bounded(work) {
  return runInNewContext('work()', { work }, { timeout: HANG_MS });
}

const SCRAPS = [
  ...'{}[]()=,;:"\'#*/^-+.0 9\n\u0000°é',
  '/*',
  '//',
  'wall',
  'extends',
  'let',
  'import',
  'auto',
  'height',
  'constructor',
  '__proto__',
  '1e308',
  ' m',
  '\ud800',
];

const scrap = fc
  .record({ at: fc.nat(), cut: fc.nat(8), paste: fc.constantFrom('', ...SCRAPS) })
  .map(({ at, cut, paste }) => ({ at, cut, by: () => paste }));

const stutter = fc
  .record({ at: fc.nat(), cut: fc.integer({ min: 1, max: 6 }), times: fc.constantFrom(2, 300, 30_000) })
  .map(({ at, cut, times }) => ({ at, cut, by: (piece) => piece.repeat(times) }));

function spliced(text, { at, cut, by }) {
  const start = at % text.length;
  return text.slice(0, start) + by(text.slice(start, start + cut)) + text.slice(start + cut);
}

test.each(swept(EXAMPLES, 4))('damage to the characters of %s gets a sound result', (path) => {
  const text = readFileSync(path, 'utf8');
  const changes = fc.array(fc.oneof({ arbitrary: scrap, weight: 5 }, { arbitrary: stutter, weight: 1 }), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(changes, (each) => {
      bounded(() => expectSoundResult(each.reduce(spliced, text), path, { quick: true }));
    }),
    { seed: 8, endOnFailure: true, numRuns: runs(150, 20) },
  );
});

const VALUE = /(?<== *)\d+(\.\d+)?(?![\d.HV:])/g;

/** Most of these leave a text that parses, and so reach the sizing and the slip surfaces. */
function revalued(text, [which, factor]) {
  const values = [...text.matchAll(VALUE)];
  const { index, 0: typed } = values[which % values.length];
  return spliced(text, { at: index, cut: typed.length, by: () => String(typed * factor) });
}

test.each(swept(EXAMPLES, 4))('other numbers in %s get a sound result from the whole check', (path) => {
  const text = readFileSync(path, 'utf8');
  const change = fc.tuple(fc.nat(), fc.constantFrom(0, 0.001, 0.1, 0.5, 0.9, 1.1, 2, 10, 1000));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
      bounded(() => expectSoundResult(changes.reduce(revalued, text), path, {}));
    }),
    { seed: 8, endOnFailure: true, numRuns: runs(6, 1) },
  );
});

test.each(Object.keys(SHAPES))('a text of %s gets a verdict or an error', (name) => {
  const { walls, diagnostics } = bounded(() =>
    expectSoundResult(SHAPES[name](runs(16_000, 200)), 'w.rewall'),
  );
  expect(walls.length + diagnostics.length).toBeGreaterThan(0);
});

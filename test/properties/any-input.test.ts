import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isQuantity, rangeOf } from '../../language/schema/spec.js';
import { usualUnit } from '../../units/display.js';
import { runs, swept } from '../support/long.js';
import { METHOD_IDS } from './random-walls.js';
import { EXAMPLES, expectSoundResult } from './sound-result.js';
import { placesOf, wallWith } from './table-walk.js';

const NUMBERS = placesOf().filter(({ spec }) => isQuantity(spec));

function written(spec, value) {
  const unit = usualUnit(spec.measure, 'si');
  return `${(spec.integer ? Math.round(value) : value) / unit.factor} ${unit.name}`;
}

test.each(METHOD_IDS)('in %s, either end of every range gives finite numbers or a refusal', (method) => {
  for (const place of swept(NUMBERS, 40)) {
    for (const end of Object.values(rangeOf(place.spec.valid)))
      expectSoundResult(wallWith(method, place, written(place.spec, end)), 'w.rewall');
  }
});

test.each(METHOD_IDS)('in %s, so does any mix of values in range', (method) => {
  const accepted = swept(NUMBERS, 6).filter(
    (place) =>
      expectSoundResult(wallWith(method, place, place.spec.example[0]), 'w.rewall', { quick: true }).walls[0]
        .analysis,
  );
  const change = fc.tuple(
    fc.constantFrom(...accepted),
    fc.oneof(
      fc.constantFrom(0, 1),
      fc.integer({ min: 0, max: 40 }).map((power) => 0.7 ** power),
    ),
  );
  fc.assert(
    fc.property(fc.array(change, { minLength: 2, maxLength: 7 }), (changes) => {
      const group = changes.flatMap(([{ path }]) => path.filter((block) => block.field === 'groups'))[0]
        ?.kind;
      const setting = { group };
      const values = changes
        .filter(([{ path }]) => path.every((block) => block.field !== 'groups' || block.kind === group))
        .map(([place, share]) => {
          const { min, max } = rangeOf(place.spec.valid);
          const value = written(place.spec, min + share * (max - min));
          if (!place.variant)
            place.path.reduce((parent, block) => (parent[block.kind] ??= {}), setting)[place.spec.name] =
              value;
          return [place, value];
        });
      expectSoundResult(wallWith(method, ...values[0], setting), 'w.rewall');
    }),
    { seed: 8, endOnFailure: true, numRuns: runs(method === 'fhwa_nail' ? 20 : 60, 5) },
  );
});

const LINES = placesOf().filter(({ spec }) => spec.type === 'points');

test.each(METHOD_IDS)('in %s, so do any points, in order or not', (method) => {
  // Whole metres fall on the toe, the face and one another, where geometry breaks.
  const coordinate = fc.oneof(
    { weight: 12, arbitrary: fc.integer({ min: -8, max: 14 }) },
    { weight: 4, arbitrary: fc.integer({ min: -8000, max: 14000 }).map((each) => each / 1000) },
    { weight: 1, arbitrary: fc.constantFrom(-10000, 1e-9, 6 + 1e-9, 10000) },
  );
  const points = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...LINES), points, fc.boolean(), (place, drawn, inOrder) => {
      const line = inOrder ? drawn.toSorted(([a], [b]) => a - b) : drawn;
      const value = `[${line.map(([x, y]) => `(${x}, ${y})`).join(', ')}] m`;
      expectSoundResult(wallWith(method, place, value), 'w.rewall');
    }),
    { seed: 11, endOnFailure: true, numRuns: runs(50, 5) },
  );
});

const QUICK = { quick: true };

test.each(EXAMPLES)('every prefix of %s gets diagnostics, and a wall cut short gets no verdict', (path) => {
  const text = readFileSync(path, 'utf8');
  for (const end of swept([...Array(text.length).keys()], 23)) {
    const prefix = text.slice(0, end);
    const { diagnostics, walls } = expectSoundResult(prefix, path, { ...QUICK, bare: true });
    const code = prefix.replace(/\/\/.*/g, '');
    if (code.split('{').length === code.split('}').length) continue;
    expect(
      diagnostics.some((each) => each.severity === 'error'),
      prefix,
    ).toBe(true);
    const lastLine = prefix.trimEnd().split('\n').length;
    for (const wall of walls)
      if (wall.place.endLine === lastLine) expect(wall.status, prefix).toBe('invalid');
  }
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { runs } from '../support/long.js';
import { expectClose } from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';
import { METHOD_IDS, shapes, wallIn, wallOf } from './random-walls.js';

function analysisOf(text) {
  const analysis = analyse(wallIn(text).wall, { remedies: false });
  return analysis.status === 'invalid' ? undefined : analysis;
}

/** Runs a property, which says whether it had a valid wall to look at; most must be. */
function holds(numRuns, arbitraries, property) {
  let valid = 0;
  fc.assert(
    fc.property(...arbitraries, (...values) => void (valid += Number(property(...values)))),
    { seed: 2026, numRuns, endOnFailure: true },
  );
  expect(valid).toBeGreaterThan(numRuns / 2);
}

describe.each(METHOD_IDS)('%s', (method) => {
  const count = method === 'fhwa_nail' ? runs(6) : runs(40);

  test('every formula in the working gives the number beside it', () => {
    holds(count, [shapes], (shape) => {
      const analysis = analysisOf(wallOf(method, shape));
      if (analysis) expectWorkingToAddUp(analysis);
      return analysis !== undefined;
    });
  });

  // The load on a nail's head turns at a spacing of 3 ft (GEC 7, eq. 5.1).
  if (method !== 'fhwa_nail')
    test('scaling all lengths and stresses alike changes no factor', () => {
      holds(runs(6, 2), [shapes, fc.constantFrom(0.5, 1.7, 3)], (shape, k) => {
        // FHWA's rules for steel turn at a depth of 20 ft, and corrosion takes a fixed thickness.
        const unscaled = { ...shape, polymer: shape.polymer || method.startsWith('aashto') };
        const [one, other] = [1, k].map((scale) =>
          analysisOf(wallOf(method, unscaled, { k: scale, search: true })),
        );
        expect(other?.checks.length).toBe(one?.checks.length);
        one?.checks.forEach(({ ratio }, index) =>
          expectClose(other.checks[index].ratio ?? 0, ratio ?? 0, 1e-9),
        );
        return one !== undefined;
      });
    });

  test('more live load never raises sliding, rupture or pullout', () => {
    holds(count, [shapes, fc.integer({ min: 1, max: 40 })], (shape, more) => {
      const [light, heavy] = [0, more].map((extra) =>
        analysisOf(wallOf(method, { ...shape, pressure: shape.pressure + extra })),
      );
      if (!light || !heavy) return false;
      const least = ({ checks }, id) =>
        Math.min(...checks.filter((check) => check.id === id).map((check) => check.ratio ?? Infinity));
      for (const id of ['sliding', 'rupture', 'pullout', 'overall'])
        expect(least(heavy, id), id).toBeLessThanOrEqual(least(light, id) * (1 + 1e-9));
      return true;
    });
  });
});

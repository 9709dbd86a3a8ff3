import { expect, test } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { withinTime } from '../../server/time-limit.js';
import { wallIn } from '../properties/random-walls.js';
import { runs } from '../support/long.js';
import { example } from '../support/walls.js';

test('an endless loop is cut off, although it catches everything', () => {
  const endless = () => {
    try {
      for (;;);
    } catch {
      return 'caught';
    }
  };
  expect(withinTime(5, endless)).toBeUndefined();
  expect(withinTime(60_000, () => 'done')).toBe('done');
  expect(() => withinTime(60_000, () => JSON.parse('{'))).toThrow(SyntaxError);
});

test.each(['ramp', 'motta-1996', 'fhwa-e4', 'bang-1980'])(
  'an analysis of %s that is cut off leaves nothing behind to change the next',
  (name) => {
    const { wall } = wallIn(example(name));
    const quickly = (each) => analyse(each, { quick: true });
    const undisturbed = quickly(structuredClone(wall));
    for (let round = 0; round < runs(64); round++) {
      const fresh = structuredClone(wall);
      withinTime(1 + (round % 8), () => {
        for (quickly(fresh); ;) quickly(structuredClone(wall));
      });
      expect(JSON.stringify(quickly(fresh))).toBe(JSON.stringify(undisturbed));
    }
  },
);

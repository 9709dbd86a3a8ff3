// Walls that carry several loads of any extent, where one load can turn the wedge that another acts on.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { runs } from '../support/long.js';
import { expectWorkingToAddUp } from '../support/working.js';
import { between, shapes, sometimes, wallIn, wallOf } from './random-walls.js';

const strips = fc.record({
  pressure: between(5, 150),
  offset: fc.oneof(fc.constant(0), between(0, 10)),
  width: sometimes(between(0.5, 5)),
  horizontal: sometimes(between(0.5, 4)),
});

const surcharge = (kind, { pressure, offset, width, horizontal }) =>
  `surcharge { kind = ${kind}, pressure = ${pressure} kPa, offset = ${offset} m ${width ? `, width = ${width} m` : ''} ${horizontal ? `, horizontal = ${horizontal} kPa` : ''} }`;

function analysisOf(method, shape, loads) {
  const text = wallOf(method, shape).replace('loads {', `loads { ${loads.join('\n')}\n`);
  const analysis = analyse(wallIn(text).wall, { remedies: false, quick: true });
  return analysis.status === 'invalid' ? undefined : analysis;
}

describe.each(['classic', 'aashto_lrfd', 'aashto_asd', 'fhwa_nail'])('%s', (method) => {
  test('one more live load helps no layer and no sliding, and the working adds up', () => {
    let valid = 0;
    const barrier = method.startsWith('aashto') ? ['barrier { }'] : [];
    const property = fc.property(shapes, strips, strips, strips, strips, (given, dead, live, ...others) => {
      // Traffic is always there, since it resists an impact.
      const shape = { ...given, pressure: given.pressure + 1, offset: undefined };
      const loads = [...barrier, surcharge('dead', dead), ...others.map((each) => surcharge('live', each))];
      const without = analysisOf(method, shape, loads);
      const loaded = analysisOf(method, shape, [...loads, surcharge('live', live)]);
      if (!without || !loaded) return;
      valid++;
      expectWorkingToAddUp(loaded);
      loaded.checks.forEach(({ id, case: name, layer, ratio }, index) => {
        // On the block, the downward part of a live load's thrust resists, and a whole one counts for bearing.
        if (['bearing', 'overturning', 'eccentricity'].includes(id)) return;
        const before = without.checks[index].ratio ?? Infinity;
        expect(ratio ?? Infinity, `${id}, ${name}, layer ${layer}`).toBeLessThanOrEqual(before * (1 + 1e-6));
      });
    });
    fc.assert(property, { seed: 2026, numRuns: runs(25), endOnFailure: true });
    expect(valid).toBeGreaterThan(runs(10, 1));
  });
});

import { expect, test } from 'vitest';
import { slipsOf, variedSection } from '../../support/slips.js';
import { expectClose } from '../../support/walls.js';

const slope = (angle, friction, cohesion, rest = '') => `wall Slope {
  geometry { height = 10 m, face_angle = ${angle} deg }
  soil { unit_weight = 20 kN/m3, friction_angle = ${friction} deg, cohesion = ${cohesion} kPa }
  ${rest}
}`;

test("a footing on clay fails near Prandtl's 5.14 c, and not at the 4 c of two wedges that pass without shear", () => {
  const { ratio } = slipsOf(`wall Level {
    geometry { height = 1 m, face_angle = 3 deg }
    soil { unit_weight = 20 kN/m3, undrained_strength = 100 kPa }
    loads { surcharge { pressure = ${100 * (2 + Math.PI)} kPa, offset = 10 m, width = 4 m, kind = dead } }
  }`).global;
  expect(ratio).toBeGreaterThan(0.95);
  // Fellenius's circle gives 5.52 c.
  expect(ratio).toBeLessThan(5.52 / 5.14);
});

test('a deep circle in clay is refined too, though its forces between slices are all but level', () => {
  const { shape, ratio } = slipsOf(slope(30, 0, 40, 'global { max_depth = 100 m }')).global;
  expect(shape.isFree).toBe(true);
  // So deep, the slope is a step of load on level ground, and Prandtl's is the true factor.
  expectClose(ratio, (5.14 * 40) / 200, 0.07);
});

/** γH/c at which the worst log spiral through the toe collapses, from the balance of its moments about the pole. */
function spiralNumber(angle, friction) {
  const [run, tan] = [1 / Math.tan((angle * Math.PI) / 180), Math.tan((friction * Math.PI) / 180)];
  let least = Infinity;
  for (let from = 0.2; from < 1.4; from += 0.01) {
    for (let to = from + 0.3; to < 2.4; to += 0.01) {
      const radius = (at) => Math.exp((at - from) * tan);
      const point = (at) => [radius(at) * Math.cos(at), -radius(at) * Math.sin(at)];
      const arc = Array.from({ length: 41 }, (_, step) => point(from + ((to - from) * step) / 40));
      const height = arc[0][1] - arc[40][1];
      const brow = [arc[40][0] + run * height, arc[0][1]];
      if (height <= 0 || brow[0] > arc[0][0]) continue;
      const moment = [...arc, brow].reduce((sum, [x, y], index, all) => {
        const [u, v] = all[(index + 1) % all.length];
        return sum - ((x + u) * (x * v - u * y)) / 6;
      }, 0);
      if (moment > 0) least = Math.min(least, (height * (radius(to) ** 2 - 1)) / (2 * tan * moment));
    }
  }
  return least;
}

test.each([
  [30, 10],
  [45, 20],
  [60, 30],
])('a slope of %i° with a friction of %i° fails within 2 %% of its log spiral', (angle, friction) => {
  const { ratio } = slipsOf(slope(angle, friction, 200 / spiralNumber(angle, friction))).global;
  expect(ratio).toBeGreaterThan(0.98);
  expect(ratio).toBeLessThan(1);
});

test('a free surface does not shrink to the skin behind a facing', () => {
  const text = variedSection(137).replace(/height = ([\d.]+)/, (_, height) => `height = ${0.9998 * height}`);
  expect(text).toContain('facing');
  expect(slipsOf(text).compound.weight).toBeGreaterThan(50);
});

test("on a steep face, the root of Spencer's equations at which the shear between slices drives is not taken", () => {
  expect(slipsOf(variedSection(118)).global.inclination).toBeGreaterThan(0);
});

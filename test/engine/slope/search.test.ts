import { expect, test } from 'vitest';
import { longTest, runs, swept } from '../../support/long.js';
import { findSlips } from '../../../engine/slope/index.js';
import { searchSlips } from '../../../engine/slope/search.js';
import { problemOf, slipsOf, variedSection } from '../../support/slips.js';
import { analysisOf, example, expectClose } from '../../support/walls.js';
import { groundAt, plainBishop } from './plain-bishop.js';

const ramp = (changes) => `${example('ramp')} wall W extends Ramp { ${changes} }`;

function expectSameFactors(one, other) {
  const [a, b] = [slipsOf(one), slipsOf(other)];
  expect(Object.keys(a)).toEqual(Object.keys(b));
  for (const kind of Object.keys(a)) expectClose(a[kind].ratio, b[kind].ratio, 1e-9);
}

test('feet and metres give the same factors', () => {
  for (let seed = 0; seed < runs(12); seed++)
    expectSameFactors(variedSection(seed), variedSection(seed, { unit: 'ft' }));
});

test('scaling every length and stress alike changes no factor', () => {
  for (let seed = 12; seed < 12 + runs(12); seed++)
    expectSameFactors(variedSection(seed), variedSection(seed, { scale: 3.7 }));
});

longTest('a search ends within 0.5 % of one a hundred times denser', () => {
  const problem = problemOf(example('ramp'));
  const [usual, dense] = [searchSlips(problem), searchSlips(problem, 200)];
  expect(dense.tried).toBeGreaterThan(100 * usual.tried);
  for (const kind of ['global', 'compound'])
    expectClose(usual.critical[kind].ratio, dense.critical[kind].ratio, 5e-3);
});

// The first two have a deep stratum, on which a narrow wedge's factor runs off to infinity as θ rises.
// The third has its least wedge in a hollow between the ends of two layers.
test.each(swept([341, 144, 292]))('and so it does on the awkward section %i', (seed) => {
  const problem = problemOf(variedSection(seed));
  const [usual, dense] = [searchSlips(problem), searchSlips(problem, 20)];
  for (const kind of ['global', 'compound'])
    expectClose(usual.critical[kind].ratio, dense.critical[kind].ratio, 5e-3);
});

test('no circle of a plain grid of centres and radii beats the global search', () => {
  const problem = problemOf(ramp('geometry { toe_slope = 4H:1V, berm_width = 2 m }'));
  let lowest = Infinity;
  for (let x = -8; x <= 2; x++) {
    for (let y = 7; y <= 19; y += 2) {
      for (const extra of [0.001, 0.7, 2]) {
        const radius = Math.hypot(5 - x, y - 0.3) + extra;
        const isBuried = (at) => y - Math.sqrt(radius ** 2 - (at - x) ** 2) < groundAt(problem.wall, at);
        let from = 0;
        while (isBuried(from - 0.01)) from -= 0.01;
        const to = x + Math.sqrt(radius ** 2 - (y - 6) ** 2);
        lowest = Math.min(lowest, plainBishop(problem, { x, y, radius }, from, to, 500, 4));
      }
    }
  }
  const { critical, circles } = findSlips(problem);
  const { ratio } = circles.global;
  expect(critical.global.ratio).toBeLessThan(ratio);
  expect(ratio).toBeLessThan(lowest * 1.004);
  expect(ratio).toBeGreaterThan(lowest * 0.98);
});

test('a global surface at most clips the layers, and a compound one in a wall passes behind or under them', () => {
  const weak = 'reinforcement { geogrid { ultimate_strength = 25 kN/m } }';
  const { global, compound } = slipsOf(ramp(weak));
  for (const cut of global.cuts) expect(cut.distance).toBeGreaterThan(4);
  expect(compound.cuts.some((cut) => cut.limit === 'rupture')).toBe(true);
  expect(compound.shape.entry[0] >= 5 || compound.shape.exit[0] < 0).toBe(true);
  expect(compound.ratio).toBeLessThan(1.3);
});

test('the compound surface passes through the reinforcement, however strong that is', () => {
  const { compound } = slipsOf(ramp('reinforcement { geogrid { ultimate_strength = 900 kN/m } }'));
  // It will not cut such grids, so it slides along one.
  expect(compound.shape.along).toBe('layer 10');
  for (const { cuts } of [
    slipsOf(ramp('')).compound,
    slipsOf(ramp('global { surfaces = circles }')).compound,
  ])
    expect(Math.min(...cuts.map((cut) => cut.distance))).toBeLessThan(4.001);
});

test('a band of weak layers is found by a surface out of the face, among a hundred layers', () => {
  const strengths = Array.from({ length: 100 }, (_, index) => (index < 58 ? 0.5 : 200));
  const { compound } = slipsOf(
    ramp(
      `reinforcement { geogrid { vertical_spacing = 60 mm, ultimate_strength = [${strengths.join(', ')}] kN/m } }`,
    ),
  );
  expectClose(compound.shape.exit[1], 6 - 58 * 0.06);
});

test('a thin seam is followed, by a surface that is worse than any circle', () => {
  const seam = 'stratum Seam { depth = 2 m, unit_weight = 17 kN/m3, friction_angle = 10 deg }';
  const below = 'stratum Below { depth = 2.1 m, soil = SiltySand }';
  const { critical, circles } = findSlips(problemOf(ramp(`soil { ${seam}, ${below} }`)));
  const { shape, ratio } = critical.global;
  const inSeam = shape.knees.filter(([, y]) => Math.abs(y + 2.05) <= 0.05);
  expect(inSeam.at(-1)[0] - inSeam[0][0]).toBeGreaterThan(4);
  expect(ratio).toBeLessThan(0.9 * circles.global.ratio);
  expect(ratio).toBeLessThan(0.85 * slipsOf(ramp('global { surfaces = circles }')).global.ratio);
  expect(slipsOf(ramp(`soil { ${below}, ${seam} }`)).global.ratio).toBe(ratio);
});

test('a small slip at the brow of an unfaced slope, under the edge of the traffic, is found', () => {
  const problem = problemOf(variedSection(135));
  const { compound } = searchSlips(problem).critical;
  expectClose(compound.ratio, searchSlips(problem, 20, ['compound']).critical.compound.ratio, 5e-3);
  expect(compound.shape.exit[1]).toBeGreaterThan(0.9 * problem.wall.geometry.height);
});

test('a stratum of the same soil changes nothing', () => {
  const { global } = slipsOf(ramp('soil { stratum { depth = 1 m, soil = SiltySand } }'));
  expectClose(global.ratio, slipsOf(ramp('')).global.ratio, 1e-4);
});

test('a heavy load far behind the wall draws the surface out to it', () => {
  const clay = 'soil Clay { unit_weight = 18 kN/m3, friction_angle = 0 deg, cohesion = 60 kPa }';
  const under = (load) =>
    slipsOf(
      `${clay} ${ramp(`soil { foundation = Clay, stratum { depth = 40 m, soil = SelectFill } }, loads { ${load} }`)}`,
    ).global;
  const loaded = under('surcharge Heap { pressure = 200 kPa, offset = 30 m, width = 30 m, kind = dead }');
  expect(loaded.shape.entry[0]).toBeGreaterThan(55);
  expect(loaded.ratio).toBeLessThan(0.7 * under('').ratio);
});

test('the search widens by itself, and says so when even that is not enough', () => {
  const clay = 'stratum { depth = 1 m, unit_weight = 18 kN/m3, friction_angle = 0 deg, cohesion = 60 kPa }';
  const shaken = findSlips(problemOf(ramp(`soil { ${clay} }, loads { seismic { kh = 0.15 } }`)));
  expect(shaken.critical.global.shape.entry[0]).toBeGreaterThan(50 * 6);
  expect(shaken.unbounded).toContain('global');
  expect(findSlips(problemOf(ramp(''))).unbounded).toEqual([]);
});

test('a tension crack never raises the factor of a search', () => {
  const bare = (soil, global) =>
    slipsOf(
      `wall S { geometry { height = 10 m, face_angle = 55 deg }, soil { unit_weight = 20 kN/m3, ${soil} }, global { ${global} } }`,
    ).global;
  const [clay, sand] = ['friction_angle = 0 deg, cohesion = 40 kPa', 'friction_angle = 35 deg'];
  expect(bare(clay, 'crack_depth = 3 m').ratio).toBeLessThan(0.97 * bare(clay, '').ratio);
  expect(bare(clay, 'crack_depth = 3 m, crack = flooded').ratio).toBeLessThan(
    bare(clay, 'crack_depth = 3 m').ratio,
  );
  expect(bare(sand, 'crack_depth = 3 m').ratio).toBeLessThanOrEqual(bare(sand, '').ratio);
});

test('every limit holds the critical surfaces in', () => {
  const limits = 'max_behind = 8 m, max_in_front = 4 m, max_depth = 0.8 m';
  const soft = 'stratum { depth = 0.5 m, unit_weight = 17 kN/m3, friction_angle = 15 deg }';
  for (const { points } of Object.values(slipsOf(ramp(`soil { ${soft} }, global { ${limits} }`)))) {
    for (const [x, y] of points)
      expect(x >= -4.000001 && x <= 8.000001 && y >= -0.800001, `${x}, ${y}`).toBe(true);
  }
  const text = `wall S { geometry { height = 10 m, face_angle = 30 deg }, soil { unit_weight = 20 kN/m3, friction_angle = 35 deg }, global { min_thickness = 2 m } }`;
  const { wall } = problemOf(text);
  const thickness = Math.max(...slipsOf(text).global.points.map(([x, y]) => groundAt(wall, x) - y));
  expectClose(thickness, 2, 0.05);
});

test('a search of circles alone leaves a condition open where another shape falls short', () => {
  const conditionsAt = (required) =>
    analysisOf(ramp(`global { surfaces = circles }, require { global = ${required} }`)).conditions;
  expect(conditionsAt(1.3)).toEqual([]);
  expect(conditionsAt(1.7)).toMatchObject([{ code: 'search_limited', input: 'global.surfaces' }]);
});

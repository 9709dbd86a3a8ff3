// Sliding, bearing, squeeze and heave on layered ground and above a slope. Each figure is worked by hand.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/long.js';
import { analysisOf, checksOf, expectClose, GRID, least, sin, tan } from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';

const SOILS = `soil Fill { unit_weight = 19 kN/m3, friction_angle = 34 deg }
  soil Sand { unit_weight = 19 kN/m3, friction_angle = 30 deg }
  soil Dense { unit_weight = 20 kN/m3, friction_angle = 38 deg }
  soil Clay { unit_weight = 18 kN/m3, undrained_strength = 36 kPa }
  soil Stiff { unit_weight = 19 kN/m3, friction_angle = 28 deg, undrained_strength = 41 kPa }`;
const SKIP = 'global { skip = "Tested apart." }';

/** 6 m high on 5 m of geogrid, under 12 kPa of traffic. The block weighs 570 kN/m, and the thrusts are 114 and 24 kN/m. */
const wall = ({ method = 'classic', foundation = 'Sand', soil = '', geometry = '', more = SKIP }) =>
  analysisOf(`${SOILS}
  wall W {
    method = ${method}
    geometry { height = 6 m, embedment = 0.6 m, ${geometry} }
    soil { reinforced = Fill, retained = Sand, foundation = ${foundation}, ${soil} }
    loads { surcharge { pressure = 12 kPa } }
    reinforcement { ${GRID} }
    ${more}
  }`);
const clayAt = (depth, thickness = 30) =>
  `stratum { depth = ${depth} m, soil = Clay }, stratum { depth = ${depth + thickness} m, soil = Dense }`;
const NC = Math.PI + 2;
/** Unfactored: 630 kN/m, with 114 × 2 + 24 × 3 about the middle. */
const [LOAD, WIDTH] = [630, 5 - (2 * 300) / 630];

describe('150 mm of sand over soft clay', () => {
  test('fails in LRFD as the clay alone does', () => {
    const analysis = wall({ method: 'aashto_lrfd', soil: clayAt(0.15) });
    const load = 1.35 * 570 + 1.75 * 60;
    const width = 5 - (2 * (1.5 * 228 + 1.75 * 72)) / load;
    expectClose(least(analysis, 'bearing'), (0.65 * NC * 36 * (width + 0.15)) / load);
    expectClose(least(analysis, 'sliding'), (36 * 5) / (1.5 * 114 + 1.75 * 24));
    expectClose(least(analysis, 'squeeze'), (3 * 36) / (19 * 6));
    for (const id of ['bearing', 'sliding', 'squeeze'])
      expect(checksOf(analysis, id)).toMatchObject([
        { status: 'fail', governedBy: expect.stringMatching(/^on Clay/) },
      ]);
    expectWorkingToAddUp(analysis);
  });

  test('and in classic', () => {
    const analysis = wall({ soil: clayAt(0.15) });
    expectClose(least(analysis, 'bearing'), (NC * 36 * (WIDTH + 0.15)) / LOAD);
    expectClose(least(analysis, 'sliding'), (36 * 5) / 138);
    expectWorkingToAddUp(analysis);
  });
});

test('a thick crust spreads the load, and resists by its passive less its active force', () => {
  const analysis = wall({ soil: clayAt(2) });
  expectClose(least(analysis, 'bearing'), (NC * 36 * (WIDTH + 2)) / LOAD);
  const [passive, active] = [(3 * 19 * 4) / 2, ((114 + 19) * 2) / 3];
  expectClose(least(analysis, 'sliding'), (180 + passive - active) / 138);
  expectClose(least(analysis, 'squeeze'), (108 / 114) * (6.5 / 6));
});

test('a buried silt has its overburden, and the width that the load has spread to', () => {
  const nq = Math.exp(Math.PI * tan(15)) * tan(52.5) ** 2;
  const capacity = 19 * (nq - 1) + 17 * (WIDTH + 1) * (nq + 1) * tan(15);
  const analysis = wall({ soil: 'stratum { depth = 1 m, unit_weight = 17 kN/m3, friction_angle = 15 deg }' });
  expectClose(least(analysis, 'bearing'), (capacity * (WIDTH + 1)) / LOAD);
});

test('a thin seam slides in full, but bears no more than a squeezed layer does', () => {
  const [thin, thick] = [0.1, 30].map((thickness) => wall({ soil: clayAt(0.5, thickness) }));
  expectClose(least(thin, 'sliding'), least(thick, 'sliding'));
  // Prandtl's layer between rough plates carries about c B / (2 t).
  const gain = least(thin, 'bearing') / least(thick, 'bearing');
  expectClose(gain, (0.05 * 5) / 0.1);
  expect(gain * NC).toBeLessThan(WIDTH / (2 * 0.1));
});

test('a dipping clay is taken at the mean depth of its shallowest third', () => {
  const analysis = wall({ soil: 'stratum { soil = Clay, top = [(0, -1), (5, -1.6)] m }' });
  expectClose(least(analysis, 'bearing'), (NC * 36 * (WIDTH + 1.1)) / LOAD, 1e-6);
});

test('an undercut that stops short of the heel is no better than a whole one, and has no jump', () => {
  const undercut = (end) =>
    wall({
      foundation: 'Clay',
      soil: `zone { soil = Dense, outline = [(-3, 0), (${end}, 0), (${end}, -2), (-3, -2)] m }`,
    });
  for (const end of [8, 4.2]) {
    expectClose(least(undercut(end), 'bearing'), (NC * 36 * (WIDTH + 2)) / LOAD, 1e-6);
    expectClose(least(undercut(end), 'squeeze'), (108 / 114) * (6.5 / 6), 1e-6);
  }
  for (const id of ['sliding', 'bearing', 'squeeze'])
    expectClose(least(undercut(3.33), id), least(undercut(3.34), id), 0.02);
});

test('a buried seam slides under its own `ru`, which does not ease the bearing of the soil below', () => {
  const seam = (top) =>
    wall({
      soil: `stratum { elevation = ${top} mm, unit_weight = 19 kN/m3, friction_angle = 30 deg, ru = 0.6 }, stratum { depth = 50 mm, soil = Sand }`,
    });
  for (const top of [0, -1]) {
    expectClose(least(seam(top), 'sliding'), (570 * 0.4 * tan(30)) / 138, 1e-3);
    expect(least(seam(top), 'bearing')).toBeLessThan(1.05 * least(wall({}), 'bearing'));
  }
});

test('a given capacity does not cover undrained clay, or a pocket at the base, in silence', () => {
  const codes = (parts) => wall(parts).conditions.map(({ code }) => code);
  const pocket = 'zone { soil = Clay, outline = [(0, 0), (3, 0), (3, -2), (0, -2)] m }';
  expect(codes({ soil: `bearing_capacity = 900 kPa, ${pocket}` })).toContain('bearing_as_given');
  expect(codes({ foundation: 'Stiff', soil: 'bearing_capacity = 900 kPa' })).toContain('bearing_as_given');
});

test('`base_friction` is one interface among the others', () => {
  const sliding = (foundation, angle) =>
    least(wall({ foundation, soil: `base_friction = ${angle} deg` }), 'sliding');
  expectClose(sliding('Clay', 30), 180 / 138);
  expectClose(sliding('Sand', 33), (570 * tan(30)) / 138);
  expectClose(sliding('Sand', 20), (570 * tan(20)) / 138);
});

test.each(['classic', 'aashto_asd'])(
  '%s uses a given capacity, with a condition where a buried soil falls short',
  (method) => {
    const given = (soil) => wall({ method, soil: `bearing_capacity = 900 kPa, ${soil}` });
    const codes = (analysis) => analysis.conditions.map(({ code }) => code);
    expectClose(least(given(clayAt(1)), 'bearing'), (900 * WIDTH) / LOAD);
    expect(codes(given(clayAt(1)))).toContain('bearing_as_given');
    expect(codes(given('stratum { depth = 1 m, soil = Dense }'))).not.toContain('bearing_as_given');
  },
);

describe('above a slope', () => {
  const bearing = (foundation, berm, method = 'classic') =>
    least(wall({ method, foundation, geometry: `toe_slope = 3H:1V, berm_width = ${berm} m` }), 'bearing');
  const level = (foundation, method = 'classic') => least(wall({ method, foundation }), 'bearing');

  test.each(['classic', 'aashto_lrfd'])(
    "sand has Vesić's factor in %s, which fades with the berm",
    (method) => {
      expectClose(bearing('Sand', 0, method), (2 / 3) ** 2 * level('Sand', method));
      const halfway = 5 * tan(60);
      expectClose(bearing('Sand', halfway, method), (5 / 6) ** 2 * level('Sand', method));
      expectClose(bearing('Sand', 30, method), level('Sand', method));
    },
  );

  test("clay has Prandtl's fan less the slope's angle, and less the slope's weight", () => {
    const slope = Math.atan(1 / 3);
    const capacity = 36 * (NC - 2 * slope) - 18 * WIDTH * sin((slope * 180) / Math.PI);
    expectClose(bearing('Clay', 0), (capacity * WIDTH) / LOAD);
    expectClose(bearing('Clay', 30), level('Clay'));
  });
});

test('no clay, no squeeze; and a token friction angle does not evade it', () => {
  expect(checksOf(wall({}), 'squeeze')).toEqual([]);
  const soil =
    'stratum { elevation = 0 m, unit_weight = 18 kN/m3, friction_angle = 1 deg, cohesion = 30 kPa }';
  expectClose(least(wall({ soil }), 'squeeze'), (3 * (30 + 114 * tan(1))) / 114);
});

describe('heave under a nailed cut', () => {
  const heave = (loads) =>
    checksOf(
      analysisOf(`soil Cut { unit_weight = 125 pcf, friction_angle = 34 deg, cohesion = 300 psf }
      soil Clay { unit_weight = 115 pcf, undrained_strength = 1150 psf }
      wall W {
        method = fhwa_nail
        geometry { height = 25 ft }
        soil { reinforced = Cut, retained = Cut, foundation = Clay }
        loads { ${loads} }
        reinforcement { nail { length = 32 ft, vertical_spacing = 5 ft, horizontal_spacing = 5 ft, inclination = 15 deg
          hole_diameter = 6 in, bar_area = 0.79 in2, yield_strength = 75 ksi, bond_strength = 14.5 psi } }
        ${SKIP}
      }`),
      'heave',
    )[0];

  test('is eq. 5.16, against 2.5', () => {
    const check = heave('surcharge { pressure = 150 psf }');
    expectClose(check.ratio, (5.14 * 1150) / (125 * 25));
    expect(check).toMatchObject({ required: 2.5, status: 'fail' });
  });

  test("and eq. 5.12 where a load is more than the cut's cohesion holds", () => {
    expectClose(heave('surcharge { pressure = 1000 psf }').ratio, (5.14 * 1150) / (125 * 25 + 1000 - 300));
  });
});

describe.each(['classic', 'aashto_lrfd'])('in %s', (method) => {
  const IDS = ['sliding', 'bearing'];
  const between = (min, max) =>
    fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
  const soil = fc
    .oneof(fc.tuple(fc.constant(0), between(15, 120)), fc.tuple(between(12, 38), between(0, 10)))
    .map(
      ([friction, cohesion]) =>
        `unit_weight = 19 kN/m3, friction_angle = ${friction} deg, cohesion = ${cohesion} kPa`,
    );
  const stratum = (depth, of) => `stratum { elevation = ${-depth} m, ${of} }`;
  const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 13, numRuns: runs(60, 8) });

  test('a weak stratum that is brought nearer never mends a wall', () => {
    holds(soil, between(0.05, 6), between(0.1, 1), (weak, depth, share) => {
      const [deep, near] = [depth, share * depth].map((at) =>
        wall({ method, foundation: 'Dense', soil: stratum(at, weak) }),
      );
      for (const id of IDS) expect(least(near, id)).toBeLessThanOrEqual(least(deep, id) * (1 + 1e-9));
    });
  });

  test('a firm crust of no thickness changes nothing', () => {
    holds(soil, (under) => {
      const [bare, crusted] = [0, 1e-4].map((at) =>
        wall({ method, foundation: 'Dense', soil: stratum(at, under) }),
      );
      for (const id of IDS) expectClose(least(crusted, id), least(bare, id), 1e-3);
    });
  });

  test('cutting a stratum into slightly different ones changes bearing only slightly', () => {
    holds(between(15, 60), between(0.1, 3), (strength, depth) => {
      const clay = (more) => `unit_weight = 18 kN/m3, undrained_strength = ${strength + more} kPa`;
      const cut = Array.from({ length: 20 }, (_, index) => stratum(depth + 0.05 * index, clay(1e-4 * index)));
      const [whole, pieces] = [stratum(depth, clay(0)), cut.join(', ')].map((each) =>
        wall({ method, soil: each }),
      );
      expectClose(least(pieces, 'bearing'), least(whole, 'bearing'), 1e-3);
    });
  });
});

describe.each(['classic', 'aashto_asd'])('a soil with two strengths, in %s', (method) => {
  const BOTH = 'unit_weight = 19 kN/m3, friction_angle = 30 deg, undrained_strength = 36 kPa';
  const analysis = (loads, soil = BOTH) =>
    analysisOf(`${SOILS} soil Both { ${soil} }
    wall W {
      method = ${method}
      geometry { height = 6 m, embedment = 0.6 m }
      soil { reinforced = Fill, retained = Both, foundation = Both }
      loads { surcharge { pressure = 12 kPa }, ${loads} }
      reinforcement { ${GRID} }
      ${SKIP}
    }`);

  test('is drained in one case and undrained in another, under the drained thrust', () => {
    const both = analysis('');
    expectClose(least(both, 'sliding'), (570 * tan(30)) / 138);
    expectClose(least(both, 'sliding', 'undrained'), 180 / 138);
    expectClose(least(both, 'bearing', 'undrained'), (NC * 36 * WIDTH) / LOAD);
    expect(both.checks.filter((check) => check.case === 'undrained').map(({ id }) => id)).toEqual([
      'sliding',
      'bearing',
      'squeeze',
    ]);
    expect(both.status).toBe('fail');
    expectWorkingToAddUp(both);
  });

  test('and is shaken in both', () => {
    const shaken = analysis('seismic { kh = 0.1 }');
    const [drained, undrained] = ['seismic', 'seismic_undrained'].map(
      (each) => checksOf(shaken, 'sliding', each)[0],
    );
    expectClose(undrained.demand, drained.demand);
    expectClose(undrained.capacity, 180);
  });

  test('its gradient adds nothing to its drained strength', () => {
    expectClose(
      least(analysis('', `${BOTH}, strength_gradient = 3 kPa/m, gradient_from = 6 m`), 'sliding'),
      (570 * tan(30)) / 138,
    );
  });
});

test("a cut in a soil with two strengths has Taylor's factor when undrained", () => {
  const analysis = analysisOf(`wall S {
    geometry { height = 10 m, face_angle = 60 deg }
    soil { unit_weight = 20 kN/m3, friction_angle = 30 deg, cohesion = 30 kPa, undrained_strength = 40 kPa }
    global { surfaces = circles }
  }`);
  expectClose(least(analysis, 'global', 'undrained'), (5.24 * 40) / 200, 4e-3);
  expect(least(analysis, 'global')).toBeGreaterThan(1.5);
});

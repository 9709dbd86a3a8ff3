// The factor of one surface, against closed forms and an independent calculation.

import { describe, expect, test } from 'vitest';
import { runs } from '../../support/long.js';
import { holdOf } from '../../../engine/model/slip.js';
import { Worksheet } from '../../../engine/sheet/worksheet.js';
import { findSlips, slipCheck } from '../../../engine/slope/index.js';
import { problemOf, slipsOf, variedSection } from '../../support/slips.js';
import { cos, example, expectClose, sin, tan } from '../../support/walls.js';
import { rowOf } from '../../support/working.js';
import { plainBishop } from './plain-bishop.js';

const slope = ({ geometry = 'height = 10 m, face_angle = 2H:1V', soil, loads = '', global = '' }) =>
  `wall S { geometry { ${geometry} }, soil { ${soil} }, loads { ${loads} }, global { ${global} } }`;
const circle = (x, y, radius) => `circle { x = ${x} m, y = ${y} m, radius = ${radius} m }`;
const factor = (parts) => slipsOf(slope(parts)).global.ratio;
const CLAY = 'unit_weight = 20 kN/m3, friction_angle = 0 deg, cohesion = 40 kPa';
const LOAM = 'unit_weight = 20 kN/m3, friction_angle = 25 deg, cohesion = 8 kPa';

describe.each(['bishop', 'spencer'])('%s', (analysis) => {
  test('with φ = 0, a segment of a circle in the face has 3 c θ / (γ R sin³θ sin β)', () => {
    // Its chord is the middle 12 m of a 30° face that is 20 m long, and subtends 2 × 40°.
    const radius = 6 / sin(40);
    const centre = [10 * cos(30) - radius * cos(40) * sin(30), 5 + radius * cos(40) * cos(30)];
    const global = `analysis = ${analysis}, ${circle(...centre, radius)}`;
    const exact = (3 * 40 * ((40 * Math.PI) / 180)) / (20 * radius * sin(40) ** 3 * sin(30));
    expectClose(factor({ geometry: 'height = 10 m, face_angle = 30 deg', soil: CLAY, global }), exact, 1e-3);
  });

  test('a submerged slope is as safe as a dry one of buoyant soil', () => {
    const global = `analysis = ${analysis}`;
    const wet = {
      soil: `${LOAM}, saturated_unit_weight = 21 kN/m3`,
      loads: 'water { level = 10 m, front_level = 10 m }',
    };
    const dry = { soil: LOAM.replace('20 kN', '11.19 kN') };
    expectClose(factor({ ...wet, global }), factor({ ...dry, global }));
  });

  test('sand slides in a skin parallel to its face', () => {
    const sand = {
      geometry: 'height = 10 m, face_angle = 20 deg',
      soil: 'unit_weight = 20 kN/m3, friction_angle = 35 deg',
    };
    const under = (loads) => factor({ ...sand, loads, global: `analysis = ${analysis}` });
    expectClose(under(''), tan(35) / tan(20), 1e-3);
    expectClose(under('water { ru = 0.3 }'), ((1 - 0.3 / cos(20) ** 2) * tan(35)) / tan(20), 1e-3);
    const shaken = (tan(35) * (0.9 * cos(20) - 0.2 * sin(20))) / (0.9 * sin(20) + 0.2 * cos(20));
    expectClose(under('seismic { kh = 0.2, kv = 0.1 }'), shaken, 1e-3);
  });
});

test.each([
  [90, 3.83],
  [75, 4.57],
  [60, 5.24],
])("a %i° cut in clay has Taylor's stability number, γ H / c = %f", (angle, number) => {
  const cut = { geometry: `height = 10 m, face_angle = ${angle} deg`, soil: CLAY };
  const onCircles = factor({ ...cut, global: 'surfaces = circles' });
  expectClose(onCircles, (number * 40) / (20 * 10), 4e-3);
  expect(factor(cut)).toBeLessThanOrEqual(onCircles);
});

test('a flat slope in bottomless clay fails on a very deep circle, at γ H / c = 5.52', () => {
  expectClose(factor({ soil: CLAY, global: 'surfaces = circles' }), (5.52 * 40) / (20 * 10), 4e-3);
});

test('a drawdown is worse than full water, which is safer than none', () => {
  const under = (loads) => factor({ soil: LOAM, loads });
  expect(under('water { level = 10 m, front_level = 2 m }')).toBeLessThan(0.7 * under(''));
  expect(under('water { level = 10 m, front_level = 10 m }')).toBeGreaterThan(under(''));
});

test('critical circles in varied sections agree with a plain Bishop calculation', () => {
  let compared = 0;
  for (let seed = 0; seed < runs(40); seed++) {
    const problem = problemOf(variedSection(seed));
    const { geometry, loads } = problem.wall;
    if (problem.shaking.kh > 0 && loads.water?.frontLevel) continue;
    const onCircles = { ...problem.wall, global: { ...problem.wall.global, surfaces: 'circles' } };
    for (const { shape, ratio } of Object.values(findSlips({ ...problem, wall: onCircles }).critical)) {
      if (!shape.circle) continue;
      // A surface out of the face has no ground in front of it.
      const embedment =
        shape.exit[0] >= 0 && shape.exit[1] <= shape.exit[0] / Math.tan(geometry.batter) + 1e-9
          ? 0
          : geometry.embedment;
      const wall = { ...problem.wall, geometry: { ...geometry, embedment } };
      const plain = plainBishop({ ...problem, wall }, shape.circle, shape.exit[0], shape.entry[0]);
      expect
        .soft(Math.abs(ratio / plain - 1), `section ${seed}: ${ratio} against ${plain}`)
        .toBeLessThan(4e-3);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(runs(40, 3));
});

describe('loads on a given circle in clay, where each adds its own moment', () => {
  // The circle leaves the ground at x = 5 + √(22² − 10²) = 24.6 m; the top of the face is at x = 20 m.
  const given = circle(5, 20, 22);
  const entry = 5 + Math.sqrt(22 ** 2 - 10 ** 2);
  const slip = (loads, more = '') =>
    worked(slipsOf(slope({ soil: CLAY, loads, global: `${given}, ${more}` })).global);

  /** With the sums of its working, and the lever arm of its first layer. */
  function worked(found) {
    const criteria = { case: 'static', kind: 'FS', required: () => 1 };
    const check = slipCheck(new Worksheet(), criteria, found, { id: 'global', standard: 1, input: '' });
    const of = (symbol) => check.working.find((step) => step.symbol === symbol)?.value ?? 0;
    const sums = { soil: of('M_W'), surcharge: of('M_Q'), water: of('M_w'), cohesion: of('M_c') };
    return { ...found, sums, arm: found.cuts.length > 0 ? rowOf(check, 'n_T', 1).a : undefined };
  }

  test('a strip load, with its shear', () => {
    const { sums } = slip('surcharge { pressure = 50 kPa, horizontal = 10 kPa, offset = 1 m, width = 2 m }');
    expectClose(sums.surcharge, 50 * 2 * (22 - 5) + 10 * 2 * (20 - 10));
  });

  test('only the part of a load that stands on the slip', () => {
    const { sums } = slip('surcharge { pressure = 50 kPa, kind = dead }');
    expectClose(sums.surcharge, 50 * (entry - 20) * ((entry + 20) / 2 - 5));
  });

  test('a tension crack shortens the arc, and its water pushes', () => {
    const { sums, points } = slip('', 'crack_depth = 3 m, crack = flooded');
    const arc = Math.acos(20 / 22) + Math.acos(13 / 22);
    expectClose(sums.cohesion, 40 * 22 ** 2 * arc, 1e-4);
    expectClose(sums.water, ((9.81 * 3 ** 2) / 2) * (20 - 8));
    expectClose(points.at(-1)[1] - points.at(-2)[1], 3);
    expect(slip('', 'crack_depth = 3 m').sums.water).toBe(0);
  });

  test("an earthquake draws free water away with Westergaard's force, 0.4 of its depth up", () => {
    const { sums } = slip('water { level = 6 m, front_level = 6 m }, seismic { kh = 0.2 }');
    expectClose(sums.water, (7 / 12) * 0.2 * 9.81 * 6 ** 2 * (20 - 0.4 * 6));
  });

  test('an inclined nail pulls along its own line, with the least of its three strengths', () => {
    const problem = problemOf(slope({ soil: CLAY, global: given }));
    const product = { kind: 'nail', length: 20, inclination: Math.PI / 6 };
    const layers = [{ number: 1, depth: 5, bandTop: 0, bandBottom: 10, product }];
    const cutWith = (rupture, connection, bond) => {
      const holds = [
        holdOf({ strength: rupture, ruptureFactor: 1, grip: () => bond, pulloutFactor: 1 }, connection),
      ];
      return findSlips({ ...problem, layers, holds }).critical.compound;
    };
    // From the head at (10, 5), the centre is 5 m back and 15 m up.
    const [along, arm] = [-5 * cos(30) - 15 * sin(30), 15 * cos(30) - 5 * sin(30)];
    const distance = along + Math.sqrt(22 ** 2 - arm ** 2);
    const { cuts, ratio } = cutWith(100, 100, 50);
    expectClose(cuts[0].distance, distance);
    expectClose(worked(cutWith(100, 100, 50)).arm, arm);
    const bare = slip('');
    expectClose(ratio, bare.sums.cohesion / (bare.sums.soil - 100 * arm), 1e-4);
    expect(cuts[0].limit).toBe('rupture');
    expectClose(cutWith(100, 100, 5).cuts[0].force, 5 * (20 - distance));
    expectClose(cutWith(100, 3, 5).cuts[0].force, 3 + 5 * distance);
  });
});

test('a live load is left off where it would hold the slip, and a dead one is not', () => {
  const under = (load) =>
    slipsOf(`${example('ramp')} wall W extends Ramp {
      loads { surcharge Traffic { ${load} } }
      global { ${circle(3, 9, 11)} }
    }`).global.ratio;
  const strip = 'pressure = 100 kPa, width = 3 m';
  expectClose(under(strip), under('pressure = 0 kPa'), 1e-4);
  expect(under(`${strip}, kind = dead`)).toBeGreaterThan(1.1 * under(strip));
  expect(under('pressure = 100 kPa')).toBeLessThan(under('pressure = 100 kPa, kind = dead'));
});

test('the two parts of a wedge along a layer hold one another in balance', () => {
  const { shape, ratio, inclination, cuts } = slipsOf(`wall W {
    geometry { height = 6 m }
    soil { unit_weight = 20 kN/m3, friction_angle = 34 deg }
    reinforcement {
      geogrid { length = 4.5 m, vertical_spacing = 0.6 m, ultimate_strength = 200 kN/m, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.15, interface_friction = 12 deg, pullout_factor = 1 }
    }
  }`).compound;
  expect(shape.along).toBe('layer 10');
  const [[knee, level]] = shape.knees;
  const [rise, run] = [6 - level, shape.entry[0] - knee];
  const push = Math.tan(Math.atan2(rise, run) - Math.atan(tan(34) / ratio));
  const pull = cuts.reduce((sum, cut) => sum + cut.force, 0);
  // The force between the parts has a horizontal part E, and a vertical part E tan θ.
  const needed = (((20 * rise * run) / 2) * push - pull) / (1 + Math.tan(inclination) * push);
  const friction = tan(12) / ratio;
  expectClose(needed, (20 * rise * knee * friction) / (1 - Math.tan(inclination) * friction), 1e-6);
  expect(Math.tan(inclination)).toBeLessThanOrEqual(tan(34) / ratio + 1e-9);
});

test("a given plane has the wedge's factor, (c L + W cos α tan φ) / (W sin α)", () => {
  const geometry = 'height = 10 m, face_angle = 90 deg';
  const found = factor({ geometry, soil: LOAM, global: 'surface = [(0, 0), (10, 10)] m' });
  expectClose(found, ((8 * 10) / sin(45) + 1000 * cos(45) * tan(25)) / (1000 * sin(45)), 1e-6);
});

test('a layer on a given circle in clay: active, passive, and along the surface', () => {
  const section = (reinforcement, options = '') => `wall S {
    geometry { height = 10 m, face_angle = 2H:1V }
    soil { ${CLAY} }
    ${reinforcement}
    global { ${circle(5, 20, 22)}, ${options} }
  }`;
  const grid = `reinforcement { geogrid {
    length = 40 m, depths = [5] m, interface_friction = 30 deg
    ultimate_strength = 150 kN/m, creep_factor = 1, damage_factor = 1, durability_factor = 1
  } }`;
  const held = (options) => slipsOf(section(grid, options)).compound.ratio;
  const resisting = 40 * 22 ** 2 * (Math.acos(20 / 22) + Math.acos(10 / 22));
  const driving = resisting / slipsOf(section('')).global.ratio;
  // 150 / 1.5 kN/m, 15 m below the centre.
  expectClose(held(''), resisting / (driving - 100 * 15), 1e-3);
  expectClose(held('layer_force = passive'), (resisting + 100 * 15) / driving, 1e-3);
  expectClose(held('layer_direction = tangent'), resisting / (driving - 100 * 22), 1e-3);
});

test.each([
  [35, 10, -0.02],
  [10, 35, 0.02],
])('a given surface along a boundary, %i° over %i°, slides in the weaker soil', (upper, lower, inside) => {
  const along = (y) =>
    slipsOf(`wall Given {
      geometry { height = 10 m, face_angle = 2H:1V }
      soil {
        unit_weight = 20 kN/m3, friction_angle = ${upper} deg
        stratum { depth = 2 m, unit_weight = 20 kN/m3, friction_angle = ${lower} deg }
      }
      global { surface = [(-4, 0), (0, ${y}), (18, ${y}), (28, 10)] m }
    }`).global.ratio;
  expectClose(along(-2), along(-2 + inside), 0.01);
});

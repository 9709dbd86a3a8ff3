// Each expected value is worked by hand, or by a plain scan of wedges that shares no code with the engine.

import { describe, expect, test } from 'vitest';
import { checkText } from '../../project/check-file.js';
import {
  analysisOf,
  checksOf,
  cos,
  errorsOf,
  expectClose,
  GRID,
  least,
  tan,
  underlined,
} from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';

const SOILS = `soil Fill { unit_weight = 20 kN/m3, friction_angle = 34 deg }
  soil Sand { unit_weight = 18 kN/m3, saturated_unit_weight = 20 kN/m3, friction_angle = 30 deg }
  soil Silt { unit_weight = 17 kN/m3, friction_angle = 22 deg }
  soil Foam { unit_weight = 10 kN/m3, friction_angle = 34 deg }
  soil Clay { unit_weight = 18 kN/m3, undrained_strength = 60 kPa }`;

/** 6 m high on 5 m of geogrid. */
const wall = ({
  method = 'classic',
  geometry = '',
  soil = '',
  loads = '',
  more = 'global { skip = "Tested apart." }',
}) =>
  `${SOILS}
  wall W {
    method = ${method}
    geometry { height = 6 m, ${geometry} }
    soil { reinforced = Fill, retained = Sand, foundation = Sand, ${soil} }
    loads { ${loads} }
    reinforcement { ${GRID} }
    ${more}
  }`;
const analysed = (parts) => analysisOf(wall(parts));
const slidingOf = (parts) => checksOf(analysed(parts), 'sliding')[0];
const THRUST = (18 * 36) / 6;

/** The greatest level force on plane wedges from the heel at (5, 0), in thin upright slices. */
function scanned({ ground = () => 6, soilAt = () => [18, 30], head = () => 0 }) {
  let greatest = 0;
  for (let angle = 25; angle < 75; angle += 0.25) {
    let force = 0;
    for (let x = 5.005; (x - 5) * tan(angle) < ground(x); x += 0.01) {
      const y = (x - 5) * tan(angle);
      const step = (ground(x) - y) / 200;
      let weight = 0;
      for (let level = y + step / 2; level < ground(x); level += step)
        weight += 0.01 * step * soilAt(x, level)[0];
      const uplift = 0.01 * 9.81 * Math.max(0, head(x) - y);
      force += (weight - uplift) * tan(angle - soilAt(x, y)[1]) + uplift * tan(angle);
    }
    greatest = Math.max(greatest, force);
  }
  return greatest;
}

describe.each(['classic', 'aashto_asd'])('in %s', (method) => {
  test('the thrust is the worst wedge through a dipping stratum', () => {
    const soilAt = (x, y) => (y < 2 + 0.2 * (x - 5) ? [17, 22] : [18, 30]);
    const soil = 'stratum { soil = Silt, top = [(0, 1), (20, 5)] m }';
    const sliding = slidingOf({ method, soil });
    expectClose(sliding.demand, scanned({ soilAt }), 2e-3);
    // The stratum is under the base too, but the fill has replaced it above that.
    expectClose(sliding.capacity, 600 * tan(22));
  });

  test('and through a sloping water table, which lifts the block as it lies under it', () => {
    const head = (x) => Math.min(4, 0.4 * x);
    const sliding = slidingOf({ method, loads: 'water { table = [(0, 0), (10, 4)] m }' });
    expectClose(sliding.demand, scanned({ head, soilAt: (x, y) => [y < head(x) ? 20 : 18, 30] }), 2e-3);
    expectClose(sliding.capacity, (600 - (9.81 * 5 * 2) / 2) * tan(30));
  });

  test('and under a mound that a rule for plane slopes would not see', () => {
    const ground = (x) => 6 + Math.max(0, 1.5 - Math.abs(x - 8) / 2);
    const { demand } = slidingOf({ method, geometry: 'ground_behind = [(5, 6), (8, 7.5), (11, 6)] m' });
    expect(scanned({ ground })).toBeGreaterThan(1.15 * THRUST);
    expectClose(demand, scanned({ ground }), 2e-3);
  });

  test('a seam that comes out above the heel carries its own wedge, and the soil under it still pushes', () => {
    const soil = `stratum { unit_weight = 18 kN/m3, friction_angle = 12 deg, top = [(5, 0.6), (15, 10.6)] m }
      stratum { soil = Sand, top = [(5, 0.5), (15, 10.5)] m }`;
    const analysis = analysed({ method, soil });
    const onSeam = ((18 * 5.5 ** 2) / 2) * tan(45 - 12);
    expect(checksOf(analysis, 'sliding')[0].demand).toBeGreaterThan(onSeam);
    expect(checksOf(analysis, 'sliding')[0].demand).toBeLessThan(onSeam + THRUST * (1 - (5.5 / 6) ** 2));
    expectWorkingToAddUp(analysis);
  });

  test('a hill that begins beyond the wedge does not tilt the thrust', () => {
    const sliding = slidingOf({ method, geometry: 'ground_behind = [(11, 6), (19, 8)] m' });
    expectClose(sliding.demand, THRUST, 1e-6);
    expectClose(sliding.capacity, 600 * tan(30));
  });

  test('a zone behind the block is what a retained soil would be, in an earthquake too', () => {
    const loads = 'seismic { kh = 0.2 }';
    const soil = 'zone { soil = Silt, outline = [(5, 0), (900, 0), (900, 6), (5, 6)] m }';
    const named = analysisOf(wall({ method, loads }).replace('retained = Sand', 'retained = Silt'));
    for (const loadCase of ['static', 'seismic'])
      expectClose(
        least(analysed({ method, loads, soil }), 'sliding', loadCase),
        least(named, 'sliding', loadCase),
        1e-4,
      );
  });

  test('and one that fills the block is what a reinforced soil would be, in pullout too', () => {
    const soil = 'zone { soil = Silt, outline = [(0, 0), (5, 0), (5, 6), (0, 6)] m }';
    const named = analysisOf(wall({ method }).replace('reinforced = Fill', 'reinforced = Silt'));
    expectClose(least(analysed({ method, soil }), 'pullout'), least(named, 'pullout'), 1e-4);
  });

  test('a small line load puts no more into a layer than its own size', () => {
    const loads = 'line_load { vertical = 5 kN/m, offset = 1 m, kind = dead }';
    const [plain, loaded] = [analysed({ method }), analysed({ method, loads })].map((each) =>
      checksOf(each, 'rupture'),
    );
    loaded.forEach(({ demand }, index) => expect(demand - plain[index].demand).toBeLessThan(5));
  });

  test('a survey may stray a little above the friction angle of its slope', () => {
    const geometry = 'ground_behind = [(1, 6.5), (1.5, 6.85), (2, 7), (4, 8)] m';
    expect(errorsOf(wall({ method, geometry })).map(({ code }) => code)).not.toContain('backslope-too-steep');
  });

  test('the block weighs what lies in it: a light zone, and a hollow in its top', () => {
    const soil = 'zone { soil = Foam, outline = [(1, 3), (4, 3), (4, 5), (1, 5)] m }';
    const geometry = 'ground_behind = [(1, 6), (2, 5.8), (3, 6)] m';
    const analysis = analysed({ method, soil, geometry });
    expectClose(checksOf(analysis, 'sliding')[0].capacity, (600 - 10 * 6 - 20 * 0.2) * tan(30));
    expectClose(checksOf(analysis, 'overturning')[0].capacity, 1500 - 60 * 2.5 - 4 * 2);
    expectWorkingToAddUp(analysis);
  });

  test('a weak zone in the fill loads the layers more, and grips them less', () => {
    const soil = 'zone { soil = Silt, outline = [(0, 2), (5, 2), (5, 4), (0, 4)] m }';
    const [plain, weak] = [analysed({ method }), analysed({ method, soil })];
    const fifth = (analysis, id) => checksOf(analysis, id)[4];
    expect(fifth(weak, 'rupture').demand).toBeGreaterThan(1.2 * fifth(plain, 'rupture').demand);
    expect(fifth(weak, 'pullout').capacity).toBeLessThan(
      (tan(22) / tan(34)) * fifth(plain, 'pullout').capacity,
    );
  });

  test('each soil under the base takes its share of the sliding', () => {
    const soil = 'zone { soil = Clay, outline = [(-1, 0), (2, 0), (2, -3), (-1, -3)] m }';
    expectClose(slidingOf({ method, soil }).capacity, 60 * 2 + 0.6 * 600 * tan(30));
  });

  test('a line load on the block has its weight, its push and its height', () => {
    const loads =
      'line_load { vertical = 40 kN/m, horizontal = 8 kN/m, height = 1.5 m, offset = 1 m, kind = dead }';
    const analysis = analysed({ method, loads });
    expect(checksOf(analysis, 'sliding')[0]).toMatchObject({
      demand: expect.closeTo(THRUST + 8, 6),
      capacity: expect.closeTo(640 * tan(30), 6),
    });
    expect(checksOf(analysis, 'overturning')[0]).toMatchObject({
      demand: expect.closeTo(2 * THRUST + 8 * 7.5, 5),
      capacity: expect.closeTo(1540, 5),
    });
    expect(analysis.notes.map((note) => note.code)).toContain('raised-load');
  });

  test('a wall under a lake is its buoyant dry twin, however deep the lake', () => {
    const text = (loads, less) =>
      wall({ method, loads, geometry: 'backslope = 15 deg, backslope_height = 1 m' })
        .replace('unit_weight = 20 kN/m3, f', `unit_weight = ${20 - less} kN/m3, f`)
        .replace(
          'unit_weight = 18 kN/m3, saturated_unit_weight = 20 kN/m3',
          `unit_weight = ${20 - less} kN/m3`,
        );
    const [drowned, twin] = [text('water { level = 30 m, front_level = 30 m }', 0), text('', 9.81)].map(
      (each) => analysisOf(each),
    );
    for (const id of ['sliding', 'overturning', 'rupture', 'pullout'])
      expectClose(least(drowned, id), least(twin, id), 1e-6);
  });
});

test('in LRFD, water is water on either side of the heel', () => {
  const stepAt = (x) =>
    slidingOf({ method: 'aashto_lrfd', loads: `water { table = [(${x}, 0), (${x}, 4)] m }` });
  expectClose(stepAt(5.001).ratio, stepAt(4.999).ratio, 2e-3);
  expectClose(stepAt(5.001).demand, 1.5 * (THRUST + ((20 - 9.81 - 18) * 16) / 6) + (9.81 * 16) / 2, 2e-3);
});

test('`exposed_height` and `backslope_length` say what `height` and `backslope_height` do', () => {
  const ratios = (text) => analysisOf(text).checks.map((check) => expect.closeTo(check.ratio, 7));
  const given = wall({ geometry: 'embedment = 1 m, backslope = 4H:1V, backslope_height = 2 m' });
  const other = given
    .replace('height = 6 m', 'exposed_height = 5 m')
    .replace('backslope_height = 2 m', 'backslope_length = 8 m');
  expect(analysisOf(other).checks.map((check) => check.ratio)).toEqual(ratios(given));
});

describe('nails', () => {
  const cut = ({ geometry = '', soil = '', loads = '', bond = 'bond_strength = 100 kPa' }) =>
    `${SOILS}
    wall Cut {
      method = fhwa_nail
      geometry { height = 6 m, ${geometry} }
      soil { unit_weight = 20 kN/m3, friction_angle = 30 deg, cohesion = 20 kPa, ${soil} }
      loads { ${loads} }
      reinforcement { nail { length = 8 m, depths = [1, 3, 5] m, horizontal_spacing = 1 m, inclination = 30 deg
        hole_diameter = 100 mm, bar_diameter = 32 mm, yield_strength = 500 MPa, ${bond} } }
      global { circle { x = -2 m, y = 7 m, radius = sqrt(53) * 1 m } }
    }`;
  const ROCK =
    'stratum Rock { unit_weight = 20 kN/m3, friction_angle = 30 deg, cohesion = 20 kPa, elevation = 2.5 m, bond_strength = 300 kPa }';

  test('grip by each soil that they pass through', () => {
    // The top row crosses the line of greatest force at 2.1 m / cos 30°, and meets the rock after 5 m.
    const analysis = analysisOf(cut({ soil: ROCK }));
    expectClose(
      checksOf(analysis, 'pullout')[0].capacity,
      Math.PI * 0.1 * (100 * (5 - 2.1 / cos(30)) + 300 * 3),
      1e-6,
    );
    expectWorkingToAddUp(analysis);
  });

  test('need a bond strength only where a soil has none, and the error names that soil', () => {
    expect(errorsOf(cut({ soil: ROCK, bond: '' }))).toMatchObject([
      { message: expect.stringMatching(/`bond_strength`.*reinforced soil/) },
    ]);
    expect(errorsOf(cut({ soil: `bond_strength = 90 kPa, ${ROCK}`, bond: '' }))).toEqual([]);
  });

  test('carry the water behind the facing in full, and the soil by its effective weight', () => {
    const analysis = analysisOf(cut({ loads: 'water { level = 2 m }' }));
    const effective = (20 * 36 - 9.81 * 4) / 6;
    expectClose(checksOf(analysis, 'rupture')[2].demand, ((1.5 * effective) / 6) * 2 + (9.81 * 4) / 2, 1e-7);
    expect(analysis.notes.map((note) => note.code)).toContain('water-on-facing');
    expectWorkingToAddUp(analysis);
  });

  test("hold a face as flat as 45° with Coulomb's thrust, and no flatter", () => {
    let greatest = 0;
    for (let angle = 30; angle < 45; angle += 0.001)
      greatest = Math.max(greatest, 360 * (1 / tan(angle) - 1) * tan(angle - 30));
    const loads = checksOf(
      analysisOf(cut({ geometry: 'face_angle = 45 deg' }).replace(/global.*/, 'global { skip = "No." }')),
      'rupture',
    );
    expectClose(loads[0].demand, (1.5 * greatest) / 3, 1e-6);
    expect(errorsOf(cut({ geometry: 'face_angle = 44 deg' }))).toMatchObject([{ code: 'outside-method' }]);
  });

  test('stand under a bank that cohesion holds up, but not under a loose or an endless one', () => {
    const bank = 'backslope = 45 deg, backslope_height = 1 m';
    const errors = (text) =>
      errorsOf(text.replace(/global.*/, 'global { skip = "No." }')).map((each) => each.code);
    expect(errors(cut({ geometry: bank }))).toEqual([]);
    expect(errors(cut({ geometry: bank }).replace('cohesion = 20 kPa', ''))).toEqual(['backslope-too-steep']);
    expect(errors(cut({ geometry: 'backslope = 45 deg' }))).toEqual(['backslope-too-steep']);
  });
});

describe('bad geometry', () => {
  test.each([
    [{ geometry: 'ground_behind = [(2, 6.5), (5, 7), (4, 7.2), (9, 8)] m' }, '(4, 7.2)', /doubles back/],
    [{ geometry: 'ground_behind = [(9, 8), (2, 6.5), (0, 6.4)] m' }, '(0, 6.4)', /top of the face/],
    [{ geometry: 'ground_behind = [(-1, 6), (2, 6.5)] m' }, '(-1, 6)', /top of the face/],
    [{ geometry: 'ground_in_front = [(0, 0.6), (-5, 0.6)] m' }, '(0, 0.6)', /embedment/],
    [{ geometry: 'ground_behind = [(1, 6), (3, 5), (9, 6)] m' }, '(3, 5)', /below layer 1/],
    [
      { geometry: 'ground_behind = [(1, 6), (2, 8), (9, 8)] m' },
      '(2, 8)',
      /steeper than the reinforced soil/,
    ],
    [
      { soil: 'stratum { soil = Silt, top = [(0, 1), (4, 1), (4, 3), (4, 2), (8, 2)] m }' },
      '(4, 2)',
      /doubles back/,
    ],
    [
      { soil: 'zone { soil = Silt, outline = [(0, -1), (4, -3), (4, -1), (0, -3)] m }' },
      '(0, -3)',
      /crosses itself/,
    ],
    [{ soil: 'zone { soil = Silt, outline = [(0, -1), (1, -2), (2, -3)] m }' }, '(2, -3)', /three or more/],
    [{ loads: 'water { table = [(0, 1), (9, 2), (7, 3), (20, 3)] m }' }, '(7, 3)', /doubles back/],
    [{ more: 'global { surface = [(-3, 0), (2, -2), (8, 3)] m }' }, '(8, 3)', /under the ground/],
  ])('%j gets one error, on %s, and no factors', (parts, point, cause) => {
    const text = wall(parts);
    const { diagnostics, walls } = checkText(text);
    const errors = diagnostics.filter((each) => each.severity === 'error');
    expect(errors).toMatchObject([{ message: expect.stringMatching(cause) }]);
    expect(underlined(text, errors[0])).toBe(point);
    expect(walls[0]).toMatchObject({ status: 'invalid' });
    expect(walls[0].analysis?.checks ?? []).toEqual([]);
  });

  const many = (count, one) => Array.from({ length: count }, (_, index) => one(index)).join(', ');
  test.each([
    [{ geometry: `ground_behind = [${many(1001, (n) => `(${n + 1}, 6)`)}] m` }, /1,000 points/],
    [{ soil: many(201, (n) => `stratum { soil = Silt, depth = ${n + 1} m }`) }, /200 strata/],
    [{ soil: many(101, () => 'zone { soil = Silt, outline = [(0, -1), (1, -2), (2, -1)] m }') }, /100 zones/],
    [{ loads: many(1000, () => 'surcharge { pressure = 1 kPa, kind = dead }') }, /100 surcharges/],
  ])('too many of anything are refused by name: %#', (parts, limit) => {
    expect(errorsOf(wall(parts))).toMatchObject([{ code: 'limit', message: expect.stringMatching(limit) }]);
  });

  test.each([
    ['stratum { soil = Fill, top = [(20, 105), (50, 107)] m }', 'outside-section'],
    ['zone { soil = Clay, outline = [(20, 105), (50, 107), (30, 100)] m }', 'outside-section'],
    ['zone { soil = Clay, outline = [(8, 5), (12, 5), (10, 9)] m }', 'outside-section'],
  ])('%s is legal, but warned of', (soil, code) => {
    expect(analysed({ soil }).notes).toContainEqual(expect.objectContaining({ severity: 'warning', code }));
  });
});

import { describe, expect, test } from 'vitest';
import { methodNamed } from '../../engine/methods.js';
import { Trial } from '../../engine/trial.js';
import { checkText } from '../../project/check-file.js';
import {
  analysed,
  analysisOf,
  checksOf,
  errorsOf,
  example,
  expectClose,
  GRID,
  least,
  tan,
  wallText,
} from '../support/walls.js';
import { longTest } from '../support/long.js';

const SOILS = `soil Fill { unit_weight = 19 kN/m3, friction_angle = 34 deg }
soil Sand { unit_weight = 19 kN/m3, friction_angle = 30 deg }\n`;
const ZONES = 'reinforced = Fill, retained = Sand, foundation = Sand';
const NO_SEARCH = 'global { skip = "Not tested." }';
const FLOOD = 'water { level = 2 m, front_level = 2 m }';

const road = (loads, length, parts = {}) =>
  SOILS +
  wallText({
    geometry: 'height = 6 m, embedment = 0.6 m',
    soil: ZONES,
    loads: `surcharge { pressure = 12 kPa } ${loads}`,
    reinforcement: GRID.replace('5 m', length),
    ...parts,
  });
const casesOf = ({ checks }) => [...new Set(checks.map((check) => check.case))];
const ratiosOf = ({ checks }, loadCase) =>
  checks.filter((check) => check.case === loadCase).map(({ id, ratio, required }) => [id, ratio, required]);

/** The load cases that a method is asked to search, over one trial of a wall. */
function searchesFor(text) {
  const { wall } = analysisOf(text);
  const method = methodNamed(wall.method);
  const searched = [];
  const run = (...args) => {
    const found = method.search.run(...args);
    searched.push(casesOf(found));
    return found;
  };
  new Trial(wall, { ...method, search: { ...method.search, run } }).parts(false);
  return searched;
}

describe('the other sign of kv', () => {
  test.each(['classic', 'aashto_lrfd'])('in %s it is checked as if it had been typed', (method) => {
    const [down, up] = [-0.13, 0.13].map((kv) =>
      analysisOf(road(`seismic { kh = 0.2, kv = ${kv} }`, '7.5 m', { wall: `method = ${method}` })),
    );
    expect(casesOf(down)).toEqual(['static', 'seismic', 'seismic_reversed']);
    expect(ratiosOf(down, 'seismic_reversed')).toEqual(ratiosOf(up, 'seismic'));
    expect(ratiosOf(up, 'seismic_reversed')).toEqual(ratiosOf(down, 'seismic'));
    expect(down.status).toBe(up.status);
  });

  longTest('it fails a wall that passes under the given sign, and sizing and the remedy meet it', () => {
    // Twice the margin on an earthquake's L/3 keeps the resultant in the middle third.
    const shaken = (kv, length) =>
      analysisOf(
        road(`seismic { kh = 0.2, kv = ${kv} }`, length).replace(
          'geometry',
          'require { eccentricity = 2 }, geometry',
        ),
      );
    const wall = shaken(-0.13, '7.5 m');
    const failing = wall.checks.filter((check) => check.status === 'fail');
    expect([wall.status, casesOf({ checks: failing })]).toEqual(['fail', ['seismic_reversed']]);
    expectClose(least(wall, 'eccentricity', 'seismic_reversed'), 2 * 0.915, 0.01);

    const { length } = shaken(-0.13, 'auto(0.1 m)').layers[0].product;
    expect(wall.remedies).toMatchObject([{ value: expect.closeTo(length) }]);
    expect([length, length - 0.1].map((each) => shaken(0.13, `${each} m`).status)).toEqual(['pass', 'fail']);
  });

  test('neither the static search nor the stages of a cut are made twice', () => {
    const nailed = `${example('fhwa-nail')}wall W extends RoadCut { loads { seismic { kh = 0.1, kv = 0.05 } } }`;
    expect(searchesFor(nailed)).toEqual([['static', 'seismic', 'construction'], ['seismic']]);
  });

  test('soil that slides by itself under that sign alone is refused, and the error says so', () => {
    // It stands while kh / (1 − kv) < tan 30°, which is 0.577: 0.45 / 1.3 does, and 0.45 / 0.7 does not.
    expect(errorsOf(road('seismic { kh = 0.45, kv = -0.3 }', '9 m'))).toMatchObject([
      { code: 'fill-slides', message: expect.stringMatching(/^With `kv` reversed: /) },
    ]);
  });

  test('a backslope that slides under that sign alone is a condition', () => {
    // 21° + atan(0.15 / 1.2) is 28.1°, and 21° + atan(0.15 / 0.8) is 31.6°, against a friction angle of 30°.
    const geometry = 'height = 6 m, embedment = 0.6 m, backslope = 21 deg, backslope_height = 1 m';
    const wall = `method = aashto_lrfd, ${NO_SEARCH}`;
    const { diagnostics } = checkText(road('seismic { kh = 0.15, kv = -0.2 }', '9 m', { geometry, wall }));
    expect(diagnostics.filter(({ condition }) => condition === 'local_slip')).toMatchObject([
      { message: expect.stringMatching(/^With `kv` reversed: /) },
    ]);
  });
});

describe('the water gone down', () => {
  test('bearing that passes only while a flood buoys the wall fails it, and `auto` meets it', () => {
    const flooded = (length) =>
      analysisOf(road(FLOOD, length, { soil: `${ZONES}, bearing_capacity = 290 kPa`, wall: NO_SEARCH }));
    // Meyerhof's pressure under the dry block, with Rankine's thrust of the soil and of the traffic.
    const dry = (length) => {
      const [weight, moment] = [(19 * 6 + 12) * length, tan(30) ** 2 * (342 * 2 + 72 * 3)];
      return (290 * (length - (2 * moment) / weight)) / weight;
    };
    const wall = flooded('5 m');
    expect([wall.status, checksOf(wall, 'bearing')[0].status]).toEqual(['fail', 'pass']);
    expectClose(least(wall, 'bearing', 'low_water'), dry(5));
    const { length } = flooded('auto').layers[0].product;
    expectClose(dry(length), 2, 1e-6);
  });

  test('a clay slope that stands under water slips without it', () => {
    const slope = analysisOf(`wall Bank {
      geometry { height = 6 m, face_angle = 60 deg }
      soil { unit_weight = 20 kN/m3, friction_angle = 0 deg, cohesion = 20 kPa
        stratum { depth = 0.01 m, unit_weight = 20 kN/m3, friction_angle = 0 deg, cohesion = 500 kPa } }
      loads { water { level = 6 m, front_level = 6 m } }
      global { surfaces = circles } }`);
    // Taylor's stability number for φ = 0 at 60° is 0.191.
    expectClose(least(slope, 'global'), 20 / (0.191 * (20 - 9.81) * 6), 0.02);
    expectClose(least(slope, 'global', 'low_water'), 20 / (0.191 * 20 * 6), 0.02);
    expect(slope.status).toBe('fail');
  });

  test('a water table goes down as a level does', () => {
    const [table, level] = ['table = [(0, 2), (9, 3)] m', 'level = 0 m'].map((water) =>
      analysed({ wall: NO_SEARCH, loads: `water { ${water} }` }),
    );
    for (const id of ['sliding', 'bearing', 'rupture'])
      expectClose(least(table, id, 'low_water'), least(level, id));
  });

  test('groundwater alone takes no second search, and water at or under the base no second case', () => {
    expect(searchesFor(road('water { level = 2 m }', '7 m'))).toEqual([['static']]);
    expect(searchesFor(road(FLOOD, '7 m'))).toEqual([['static'], ['static']]);
    expect(casesOf(analysed({ wall: NO_SEARCH, loads: 'water { level = 0 m }' }))).toEqual(['static']);
  });
});

test('the two are also checked together, and the added cases follow all those of the loads as given', () => {
  const wall = analysisOf(road(`${FLOOD} seismic { kh = 0.1, kv = -0.05 }`, '9 m'));
  const added = ['seismic_reversed', 'low_water', 'seismic_low_water', 'seismic_reversed_low_water'];
  expect(casesOf(wall)).toEqual(['static', 'seismic', ...added]);
  const firstAdded = wall.checks.findIndex((check) => added.includes(check.case));
  expect(casesOf({ checks: wall.checks.slice(firstAdded) })).toEqual(added);
  const typed = analysisOf(road('water { level = 0 m } seismic { kh = 0.1, kv = 0.05 }', '9 m'));
  expect(ratiosOf(wall, 'seismic_reversed_low_water')).toEqual(ratiosOf(typed, 'seismic'));
});

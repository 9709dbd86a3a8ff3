import { expect, test } from 'vitest';
import { chenWall } from '../published/chen.section.js';
import { readFigures } from '../published/data/read.js';
import { analysisOf, checksOf, cos, errorsOf, expectClose, least, sin, tan } from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';

/** Chen's (1976) numerical example, with the sizes of his Table 1 typed in. */
const TYPED = `wall Embankment {
  method = chen
  geometry { height = 60 ft }
  soil { unit_weight = 110 pcf, friction_angle = 30 deg }
  reinforcement {
    strip {
      length = 27 ft, first_depth = 12 in, vertical_spacing = 12 in, horizontal_spacing = 1 ft
      width = 0.3177037 in, thickness = 0.38470459 in, yield_strength = 36 ksi, interface_friction = 25 deg
    }
  }
  facing { kind = skin_plate, thickness = 0.00606018 in, yield_strength = 36 ksi }
}`;
const variant = (changes) => analysisOf(`${TYPED}\nwall Variant extends Embankment { ${changes} }`);
const LB_PER_FT = 4.4482216152605e-3 / 0.3048;
const tensions = (analysis) => checksOf(analysis, 'rupture').map((check) => check.demand / LB_PER_FT);

test("Chen's printed sizes give 1.55 against sliding, 1.82 against overturning, and 2.00 in strips and skin", () => {
  const wall = analysisOf(TYPED);
  expect(wall.layers).toHaveLength(60);
  expect(least(wall, 'sliding')).toBeCloseTo(1.55, 2);
  expect(least(wall, 'overturning')).toBeCloseTo(1.82, 2);
  for (const id of ['rupture', 'pullout', 'skin_bending']) expectClose(least(wall, id), 2, 1e-4);
  expectClose(least(wall, 'skin_hoop'), (36000 * 0.00606018 * 12) / ((110 * 59.5) / 3 / 2));
  expectWorkingToAddUp(wall);
});

test('it says that whole-strip pullout is unsafe, and passes on the rules of thumb as information', () => {
  const { notes, notChecked } = analysisOf(TYPED);
  expect(notes.map((note) => [note.severity, note.code, note.input])).toEqual([
    ['warning', 'whole-strip', 'groups.0.length'],
    ['info', 'rule-of-thumb', 'groups.0.length'],
    ['info', 'rule-of-thumb', 'geometry.embedment'],
    ['warning', 'search-skipped', 'method'],
    ['warning', 'corrosion', 'groups.0'],
  ]);
  expect(notChecked.map((each) => each.id)).toEqual(
    expect.arrayContaining(['bearing', 'eccentricity', 'global']),
  );
  const steep = variant(
    'geometry { embedment = 10 ft, toe_slope = 1H:1V, berm_width = 3 ft } reinforcement { strip { length = 40 ft, vertical_spacing = 2 ft, horizontal_spacing = 6 ft } }',
  );
  expect(steep.notes.filter((note) => note.code === 'rule-of-thumb').map((note) => note.input)).toEqual([
    'geometry.bermWidth',
    'geometry.toeSlope',
    'groups.0.verticalSpacing',
    'groups.0.horizontalSpacing',
  ]);
});

// Eq. 17 for φ 30°, δ 20°, β 10°, and the horizontal thrust in lb/ft.
const COULOMB = cos(30) ** 2 / (cos(20) * (1 + Math.sqrt((sin(50) * sin(20)) / (cos(20) * cos(10)))) ** 2);
const THRUST = 0.5 * COULOMB * 110 * 60 ** 2 * cos(20);
const coulomb = (tension) =>
  variant(`tension = ${tension}, wall_friction = 20 deg, geometry { backslope = 10 deg }`);

test("by the force method, the tensions add up to Coulomb's thrust", () => {
  const wall = coulomb('coulomb_force');
  expectClose(
    tensions(wall).reduce((sum, each) => sum + each),
    THRUST,
  );
  expectWorkingToAddUp(wall);
});

test("by the moment method, their moments about the toe add up to that of Coulomb's thrust", () => {
  const moment = tensions(coulomb('coulomb_moment')).reduce(
    (sum, each, index) => sum + each * (59 - index),
    0,
  );
  expectClose(moment, THRUST * 20);
});

test('the lowest layer takes its whole band where that is more than one spacing', () => {
  const wall = variant('reinforcement { strip { last_depth = 57 ft } }');
  expectClose(tensions(wall).at(-1), ((110 / 3) * (60 ** 2 - 56.5 ** 2)) / 2);
  expectWorkingToAddUp(wall);
});

test('a dead surcharge leaves pullout as it is (eq. 26), and a live one lowers it', () => {
  const under = (kind) =>
    least(variant(`loads { surcharge { pressure = 220 psf, kind = ${kind} } }`), 'pullout');
  const bare = (2 * 0.3177037 * 27 * tan(25) * 3) / 12;
  expectClose(under('dead'), bare);
  expectClose(under('live'), bare / 3);
});

test.each([
  ['geometry { backslope = 10 deg }', /level fill/],
  ['wall_friction = 10 deg', /smooth wall/],
  ['geometry { batter = 5 deg }', /cannot account for `batter`/],
  ['loads { seismic { kh = 0.1 } }', /cannot account for `seismic`/],
  ['loads { surcharge { pressure = 100 psf, offset = 3 ft } }', /cannot account for `offset`/],
  ['design_life = 75 years', /cannot account for `design_life`/],
  ['require { bearing = 3 }', /doesn't check/],
])('%s is refused, not ignored', (changes, message) => {
  const errors = errorsOf(`${TYPED}\nwall Variant extends Embankment { ${changes} }`);
  expect(errors.map((each) => each.message)).toEqual([expect.stringMatching(message)]);
});

test("every one of Table 1's 132 thicknesses comes from auto_each", () => {
  const walls = { 12: chenWall(12), 10: chenWall(10) };
  const rows = readFigures('chen-1976-table-1');
  expect([rows.length, walls[12].layers.length + walls[10].layers.length]).toEqual([132, 132]);
  for (const { spacing_in, depth_ft, thickness_in } of rows) {
    const layer = walls[spacing_in].layers[Math.round((depth_ft * 12) / spacing_in) - 1];
    expectClose(layer.product.thickness / 0.0254, thickness_in, 1e-4);
  }
});

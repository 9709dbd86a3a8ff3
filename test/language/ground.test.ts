// What the ground, the soils and the line loads of a file become in the model.

import { expect, test } from 'vitest';
import { formatText } from '../../units/display.js';
import { expectClose, GRID, wallsIn, wallText } from '../support/walls.js';

const SOILS = `soil Sand { unit_weight = 20 kN/m3, friction_angle = 34 deg }
soil Clay { unit_weight = 17 kN/m3, undrained_strength = 40 kPa }\n`;
const NAMED = 'reinforced = Sand, retained = Sand, foundation = Sand';
const TRIANGLE = 'outline = [(0, 0), (2, 0), (1, -1)] m';

const read = (parts, heir = undefined) =>
  wallsIn(SOILS + wallText(parts) + (heir ? `wall Heir extends W { ${heir} }` : '')).at(-1);
const soils = (more) => ({ soil: `${NAMED}, ${more}` });
const messages = ({ problems }) => problems.map(({ message }) => formatText(message, 'si'));

test('the height is the exposed height and the embedment, in arithmetic and in an heir too', () => {
  const parts = {
    geometry: 'exposed_height = 18 ft, embedment = 2 ft',
    reinforcement: GRID.replace('5 m', '0.8 * height'),
  };
  const { wall } = read(parts);
  expect(wall.units).toBe('us');
  expectClose(wall.geometry.height, 6.096);
  expectClose(wall.groups[0].length, 4.8768);
  expectClose(read(parts, 'geometry { embedment = 7 ft }').wall.geometry.height, 7.62);
  expect(read(parts, 'geometry { height = 4 m }').wall.geometry.height).toBe(4);
  expect(read({}, 'geometry { exposed_height = 4 m, embedment = 1 m }').wall.geometry.height).toBe(5);
});

test('points and their shorthand replace one another in an heir', () => {
  const slopes =
    'backslope = 10 deg, backslope_length = 5 m, toe_slope = 9 deg, berm_width = 1 m, toe_slope_height = 2 m';
  const lines = 'ground_behind = [(9, 7)] m, ground_in_front = [(-9, -1)] m';
  const geometry = (own) => read({ geometry: `height = 6 m, ${own}` }).wall.geometry;
  const heir = (base, own) => read({ geometry: `height = 6 m, ${base}` }, `geometry { ${own} }`);
  expect(heir(slopes, lines).wall.geometry).toEqual(geometry(lines));
  expect(heir(lines, slopes).wall.geometry).toEqual(geometry(slopes));
  expect(messages(heir(lines, slopes))).toEqual([]);
  expect(messages(heir(lines, 'berm_width = 2 m'))).toEqual([
    expect.stringMatching(/replaces the inherited `ground_in_front`.*level/),
  ]);
  const { water } = read({ loads: 'water { level = 1 m }' }, 'loads { water { table = [(0, 2)] m } }').wall
    .loads;
  expect(water).toEqual({ table: [[0, 2]] });
});

test('strata and zones take a soil by name, by `extends` or in place', () => {
  const { strata, zones } = read(
    soils(`stratum { soil = Clay, elevation = -2 m }, zone Key extends Sand { ${TRIANGLE} }
      stratum Rock { top = [(0, -9)] m, unit_weight = 24 kN/m3, friction_angle = 0 deg, cohesion = 300 kPa }`),
  ).wall.soils;
  expect(strata).toEqual([
    { name: 'Clay', elevation: -2, unitWeight: 17, frictionAngle: 0, cohesion: 40, undrainedStrength: 40 },
    { name: 'Rock', top: [[0, -9]], unitWeight: 24, frictionAngle: 0, cohesion: 300 },
  ]);
  expect(zones).toMatchObject([{ name: 'Key', unitWeight: 20, outline: { length: 3 } }]);
});

test('an undrained strength is the cohesion only where there is no friction', () => {
  const stratum = (more) => read(soils(`stratum { soil = Clay, depth = 1 m, ${more} }`)).wall.soils.strata[0];
  expect(stratum('friction_angle = 0 deg')).toMatchObject({ cohesion: 40, undrainedStrength: 40 });
  expect(stratum('friction_angle = 0.4 rad')).toMatchObject({
    frictionAngle: 0.4,
    cohesion: 0,
    undrainedStrength: 40,
  });
  // 10 lb/ft³ is 1.570875 kN/m³.
  expectClose(stratum('strength_gradient = 10 psf/ft').strengthGradient, 1.570875, 1e-6);
});

test('a line load is live, at the face and on the ground unless it says otherwise', () => {
  expect(read({ loads: 'line_load Rail { horizontal = 2 kN/m }' }).wall.loads.lineLoads).toEqual([
    { name: 'Rail', vertical: 0, horizontal: 2, offset: 0, height: 0, kind: 'live' },
  ]);
});

test.each([
  [{ geometry: 'height = 6 m, exposed_height = 5 m' }, /not both/],
  [{ geometry: 'exposed_height = 5 m, embedment = height / 10' }, /plus `embedment`.*cycle/],
  [{ geometry: 'height = 6 m, ground_behind = [(9, 7)] m, backslope = 0 deg' }, /not both/],
  [{ geometry: 'height = 6 m, backslope_height = 1 m, backslope_length = 3 m' }, /not both/],
  [soils('stratum { soil = Clay }'), /one of `depth`, `elevation` or `top`\.$/],
  [soils('stratum { soil = Clay, depth = 1 m, elevation = 1 m }'), /not both/],
  [soils('stratum { soil = Clay, depth = 1 m, cohesion = 5 kPa }'), /`undrained_strength` is the cohesion/],
  [soils('stratum { soil = Clay, depth = 1 m, strength_gradient = 2 kPa }'), /a pressure per length/],
  [soils('undrained_strength = 5 kPa'), /would change nothing/],
  [
    soils(`zone { ${TRIANGLE} }`),
    /`unit_weight` and one of `friction_angle` or `undrained_strength`; `soil =/,
  ],
  [soils('zone { soil = Clay, outline = [(0, 0), (1, 1)] m }'), /at least 3 points/],
  [{ loads: 'line_load { offset = 1 m }' }, /one of `vertical` or `horizontal`/],
  [{ loads: 'line_load { vertical = -5 kN/m }' }, /out of range/],
  [{ loads: 'line_load { vertical = 5 kN }' }, /force per length/],
])('%j is refused', (parts, message) => {
  const reading = read(parts);
  expect([reading.wall, ...messages(reading)]).toEqual([undefined, expect.stringMatching(message)]);
});

test.each([
  [
    soils('stratum { soil = Clay, depth = 1 m }'),
    'soil { stratum { soil = Sand, top = [(0, -5)] m } }',
    'soil { stratum { elevation = -2 m } }',
  ],
  [
    soils(`zone { soil = Clay, ${TRIANGLE} }`),
    `soil { zone { soil = Sand, ${TRIANGLE} } }`,
    `soil { zone { ${TRIANGLE} } }`,
  ],
  [
    { loads: 'line_load { vertical = 9 kN/m }' },
    'loads { line_load { horizontal = 2 kN/m } }',
    'loads { line_load { offset = 1 m } }',
  ],
])('under %j, an unnamed block that looks like a second one is warned of', (parts, second, change) => {
  expect(read(parts, second).problems.map(({ code }) => code)).toEqual(['replaces-inherited']);
  expect(read(parts, change).problems).toEqual([]);
});

import { test } from 'vitest';
import { checksOf, cos, expectClose, sin } from '../../support/walls.js';
import { expectWorkingToAddUp } from '../../support/working.js';
import { plainAsd } from './walls.js';

const shaken = (water) => plainAsd({ loads: `seismic { kh = 0.1 }, ${water}` });
const demands = (analysis, id) => checksOf(analysis, id, 'seismic').map(({ demand }) => demand);
const WESTERGAARD = (7 / 12) * 0.1 * 9.81;

test("soil that is flooded to the top has Mononobe and Okabe's thrust, buoyant and with the inertia of all its weight", () => {
  const tilt = (Math.atan((0.1 * 20) / (20 - 9.81)) * 180) / Math.PI;
  const root = Math.sqrt((sin(60) * sin(30 - tilt)) / cos(30 + tilt));
  const coefficient = cos(30 - tilt) ** 2 / (cos(tilt) * cos(30 + tilt) * (1 + root) ** 2);
  const analysis = shaken('water { level = 6 m }');
  const thrust = coefficient * (20 - 9.81) * 18 * cos(30);
  expectClose(demands(analysis, 'sliding')[0], thrust + 9.81 * 18 + 0.05 * 720, 1e-6);
  expectWorkingToAddUp(analysis);
});

test("water in front pushes back, less Westergaard's force on the height that is checked", () => {
  const [behind, both] = ['level = 6 m', 'level = 6 m, front_level = 6 m'].map((each) =>
    shaken(`water { ${each} }`),
  );
  const lost = (id, index) => demands(behind, id)[index] - demands(both, id)[index];
  expectClose(lost('sliding', 0), 9.81 * 18 - WESTERGAARD * 36, 1e-6);
  // The fifth layer is 2.7 m down, and its band runs from 2.4 to 3 m.
  expectClose(
    lost('layer_sliding', 4),
    (9.81 * 2.7 ** 2) / 2 - WESTERGAARD * Math.sqrt(6) * 2.7 ** 1.5,
    1e-6,
  );
  expectClose(
    lost('pullout', 4),
    9.81 * 2.7 * 0.6 - WESTERGAARD * Math.sqrt(6) * (3 ** 1.5 - 2.4 ** 1.5),
    1e-6,
  );
  expectWorkingToAddUp(both);
});

test('a film of water over the base changes nothing', () => {
  for (const id of ['sliding', 'rupture'])
    expectClose(demands(shaken('water { level = 1 mm }'), id).at(-1), demands(shaken(''), id).at(-1), 1e-3);
});

import { expect, test } from 'vitest';
import { analyse } from '../../../engine/analyse.js';
import { checkOf } from '../../support/fhwa.js';
import { analysisOf, example, expectClose, least } from '../../support/walls.js';
import { expectWorkingToAddUp, rowOf } from '../../support/working.js';
import { plain, plainText } from './walls.js';

const searched = (wall, changes = {}) => analyse({ ...wall, global: undefined, ...changes });

test('E4 passes as written, slip surfaces included', () => {
  const wall = analysisOf(example('fhwa-e4'), 'examples/fhwa-e4.rewall');
  expect(wall.status).toBe('pass');
  for (const id of ['global', 'compound'])
    expect(checkOf(wall, id)).toMatchObject({ kind: 'FS', required: 1.3 });
  expectWorkingToAddUp(wall);
});

test("in an earthquake the global surface is `classic`'s under half the acceleration, and needs 1.1", () => {
  const ours = searched(plain({ loads: 'seismic { kh = 0.2 }' }).wall);
  const halved = searched(plain({ method: 'classic', loads: 'seismic { kh = 0.1 }' }).wall);
  expectClose(least(ours, 'global', 'seismic'), least(halved, 'global', 'seismic'), 1e-3);
  expect(checkOf(ours, 'global', undefined, 'seismic').required).toBe(1.1);
});

test('a cut layer pulls with its long-term strength over the required factor', () => {
  const circle = 'global { circle { x = -2 m, y = 8 m, radius = 8 m } }';
  const text = plainText({ wall: 'require { compound = 1.5 }' }).replace(/global \{.*?\}/, circle);
  expectClose(rowOf(checkOf(analysisOf(text), 'compound'), 'n_T', 8).T_a, 90 / (1.6 * 1.1 * 1.15) / 1.5);
});

test('a soft stratum fails the wall', () => {
  const soil = 'stratum { depth = 1 m, unit_weight = 17 kN/m3, friction_angle = 0 deg, cohesion = 20 kPa }';
  const wall = searched(plain({ soil }).wall);
  expect(checkOf(wall, 'global').status).toBe('fail');
  expect(checkOf(wall, 'bearing').status).toBe('fail');
});

// Rules that a wall must meet, or need not, because of what it carries.

import { expect, test } from 'vitest';
import { analysed, checksOf, expectClose, GRID, least } from '../support/walls.js';

const CIRCLE = 'global { circle { x = -1 m, y = 12 m, radius = 14 m } }';
const BUILDING = 'surcharge { pressure = 100 kPa, offset = 8 m, width = 10 m, kind = dead }';

test.each(['classic', 'aashto_lrfd'])(
  'in %s, a structure asks for 1.5, and a heavy load within reach points to that',
  (method) => {
    const under = (loads, more = '') => analysed({ wall: `method = ${method}, ${CIRCLE}, ${more}`, loads });
    const pointsTo = ({ notes }) =>
      notes.filter(({ code }) => code === 'supports-structure').map(({ input }) => input);
    expect(checksOf(under(BUILDING), 'global')[0].required).toBe(1.3);
    expect(pointsTo(under(BUILDING))).toEqual(['loads.surcharges.0']);
    expect(pointsTo(under(BUILDING.replace('8 m', '40 m')))).toEqual([]);
    expect(pointsTo(under(BUILDING.replace('dead', 'live')))).toEqual([]);
    expect(checksOf(under(BUILDING, 'supports_structure = "The mill"'), 'global')[0].required).toBe(1.5);
  },
);

test('in an earthquake, classic lets the resultant lie L/3 from the middle', () => {
  const analysis = analysed({ wall: CIRCLE, loads: 'seismic { kh = 0.15 }', reinforcement: GRID });
  const [check] = checksOf(analysis, 'eccentricity', 'seismic');
  expectClose(check.capacity, 5 / 3);
  expect(check.required).toBe(1);
});

test("AASHTO's seismic slip surface carries the live load's share of the traffic", () => {
  const shaken = (traffic, share) =>
    least(
      analysed({
        wall: `method = aashto_lrfd, ${CIRCLE}`,
        loads: `surcharge { pressure = ${traffic} kPa }, seismic { kh = 0.2, ${share} }`,
      }),
      'global',
      'seismic',
    );
  expectClose(shaken(24, ''), shaken(12, 'live_load_factor = 1'));
  expectClose(shaken(24, 'live_load_factor = 0'), shaken(12, 'live_load_factor = 0'));
  expect(shaken(24, 'live_load_factor = 0')).toBeGreaterThan(shaken(24, ''));
});

test('a slight push on a sound backslope does not make it slip, and a great one does', () => {
  const slips = (push) =>
    analysed({
      geometry: 'height = 6 m, backslope = 4H:1V, backslope_height = 2 m',
      loads: `surcharge { pressure = 0 kPa, horizontal = ${push} kPa, width = 9 m }`,
    }).conditions.some(({ code }) => code === 'local_slip');
  expect([slips(0.1), slips(8)]).toEqual([false, true]);
});

import { describe, expect, test } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { checkText } from '../../project/check-file.js';
import { standingOfWall } from '../../report/result.js';
import { analysisOf, errorsOf, example, GRID, STRIP, underlined, wallText } from '../support/walls.js';

const SOILS = `soil Fill { unit_weight = 19 kN/m3, friction_angle = 34 deg }
soil Sand { unit_weight = 19 kN/m3, friction_angle = 30 deg }
soil Dense { unit_weight = 20 kN/m3, friction_angle = 38 deg }
soil Rock { unit_weight = 19 kN/m3, friction_angle = 50 deg }
soil Clay { unit_weight = 18 kN/m3, friction_angle = 0 deg, cohesion = 15 kPa }\n`;
const ZONES = 'reinforced = Fill, retained = Sand, foundation = Sand';

const road = ({ method = 'aashto_lrfd', wall = '', ...parts } = {}) =>
  SOILS +
  wallText({
    wall: `method = ${method}, ${wall}`,
    geometry: 'height = 6 m, embedment = 0.6 m',
    soil: ZONES,
    loads: 'surcharge { pressure = 12 kPa }',
    ...parts,
  });
const strong = (layout) => GRID.replace('5 m', '6 m').replace('90 kN', '250 kN').replace('0.6 m', layout);
const BARE_TOP = strong('0.6 m, first_depth = 2.7 m');
const STEEL = STRIP.replace('6 m', '7 m').replace('horizontal_spacing = 0.75', 'horizontal_spacing = 0.45');
const BLOCKS = 'facing { kind = block }';
const lastWall = (text) => checkText(text).walls.at(-1);
const codesOf = ({ conditions }) => conditions.map(({ code }) => code);

test.each([
  ['2.7 m of bare face', { reinforcement: BARE_TOP }, ['maximum_spacing']],
  ['the same in classic', { method: 'classic', reinforcement: BARE_TOP }, ['face_gap']],
  ['a spacing of 2 m', { reinforcement: strong('2 m') }, ['maximum_spacing']],
  [
    'a length of 0.58 H',
    {
      soil: 'reinforced = Dense, retained = Dense, foundation = Dense',
      loads: '',
      reinforcement: GRID.replace('5 m', '3.5 m'),
    },
    ['minimum_length', 'minimum_anchorage'],
  ],
  ['a fill of 50°', { soil: ZONES.replace('Fill', 'Rock') }, ['maximum_friction']],
  ['blocks with no connection', { wall: BLOCKS }, ['connection_not_checked']],
  ['steel with no design life', { reinforcement: STEEL }, ['corrosion_not_checked']],
  ['the same in classic', { method: 'classic', reinforcement: STEEL }, ['corrosion_not_checked']],
  [
    'a search that stops above soft clay',
    {
      wall: 'global { max_depth = 1.5 m }',
      soil: `${ZONES}, stratum { depth = 2 m, soil = Clay }, stratum { depth = 7 m, soil = Dense }`,
    },
    ['search_limited'],
  ],
  [
    'a push above the top layers',
    { loads: 'line_load { horizontal = 1 kN/m, height = 1 m }', method: 'classic' },
    ['raised_load'],
  ],
  ['a skipped search', { wall: 'global { skip = "By others." }' }, ['search_skipped']],
  ['one given circle', { wall: 'global { circle { x = 0 m, y = 9 m, radius = 11 m } }' }, ['search_skipped']],
  [
    'a backslope that slides in the earthquake',
    {
      geometry: 'height = 6 m, embedment = 0.6 m, backslope = 29 deg, backslope_height = 1.5 m',
      loads: 'seismic { kh = 0.3 }',
      reinforcement: GRID.replace('5 m', '7.5 m'),
    },
    ['local_slip'],
  ],
])('%s is an open condition, with a warning', (_, parts, codes) => {
  const { walls, diagnostics } = checkText(road(parts));
  expect(codesOf(walls[0].analysis)).toEqual(codes);
  expect(standingOfWall(walls[0])).toBe(walls[0].status === 'pass' ? 'open' : 'fail');
  for (const code of codes)
    expect(diagnostics).toContainEqual(expect.objectContaining({ condition: code, severity: 'warning' }));
});

test.each([
  ['no facing', {}],
  ['a wrapped face', { wall: 'facing { kind = wrapped }' }],
  [
    'a tested connection',
    { wall: BLOCKS, reinforcement: GRID.replace('}', ', connection_strength = 60 kN/m }') },
  ],
  ['limits that shut out nothing that falls short', { wall: 'global { max_depth = 0.2 m }' }],
])('an ordinary wall with %s is green', (_, parts) => {
  expect(standingOfWall(lastWall(road(parts)))).toBe('pass');
});

test('a connection that is given for one group leaves the other open', () => {
  const upper = GRID.replace(
    'vertical_spacing = 0.6 m',
    'depths = [0.3, 0.9] m, connection_strength = 60 kN/m',
  );
  const lower = GRID.replace('0.6 m', '0.6 m, first_depth = 1.5 m');
  const { conditions } = analysisOf(road({ wall: BLOCKS, reinforcement: `${upper} ${lower}` }));
  expect(conditions).toMatchObject([{ code: 'connection_not_checked', input: 'groups.1' }]);
  expect(conditions[0].message.join('')).toContain('8 of the 10 layers');
});

test("accepting a nail's inclination does not accept its spacing or its facing", () => {
  const text = `${example('fhwa-nail')}wall W extends RoadCut {
    reinforcement { nail { inclination = 25 deg, horizontal_spacing = 8 ft } }
    facing { plate_width = 7.5 in }
    accept { nail_inclination = "To clear a sewer." } }`;
  const { conditions } = analysisOf(text);
  expect(conditions.filter(({ reason }) => reason === undefined).map(({ code }) => code)).toEqual([
    'facing_detail',
    'nail_layout',
  ]);
});

describe('accept', () => {
  const accepting = (entry, parts = {}) => road({ wall: `${BLOCKS} accept { ${entry} }`, ...parts });
  const REASON = 'connection_not_checked = "By the supplier."';

  test('it makes the wall green, keeps the condition as a note, and changes no figure', () => {
    const { walls, diagnostics } = checkText(accepting(REASON));
    expect(standingOfWall(walls[0])).toBe('pass');
    expect(diagnostics.filter(({ wall }) => wall === 'W')).toMatchObject([
      { severity: 'info', message: expect.stringContaining('Accepted: "By the supplier."') },
    ]);
    expect(walls[0].analysis.checks).toEqual(analysisOf(road({ wall: BLOCKS })).checks);
  });

  test('it answers no other condition, and no check that falls short', () => {
    expect(standingOfWall(lastWall(accepting(REASON, { reinforcement: BARE_TOP })))).toBe('open');
    const weak = GRID.replace('90 kN', '30 kN');
    expect(standingOfWall(lastWall(accepting(REASON, { reinforcement: weak })))).toBe('fail');
  });

  test.each([
    ['connection_not_checked = ""', 'no-reason'],
    ['connection_not_checked = " - "', 'no-reason'],
    ['connection_not_checked = yes', 'wrong-type'],
    ['sliding = "Fine."', 'unknown-property'],
    ['conection_not_checked = "Fine."', 'unknown-property'],
  ])('`%s` is an error', (entry, code) => {
    expect(errorsOf(accepting(entry))).toMatchObject([{ code }]);
    expect(lastWall(accepting(entry)).status).toBe('invalid');
  });

  test('a code with the hyphens of a message is offered its underscores', () => {
    expect(errorsOf(accepting('connection-not-checked = "Fine."'))).toMatchObject([
      { code: 'syntax', mends: [{ text: 'connection_not_checked' }] },
    ]);
  });

  test('one that answers nothing is a warning where it is written, and a note where it is inherited', () => {
    const text = `${accepting(`${REASON}, face_gap = "Old."`)}wall Heir extends W { }`;
    const idle = checkText(text).diagnostics.filter(({ code }) => code === 'idle-accept');
    expect(idle.map((each) => [each.wall, each.severity, underlined(text, each)])).toEqual([
      ['W', 'warning', 'face_gap = "Old."'],
      ['Heir', 'info', 'wall Heir'],
    ]);
  });

  test('it is not called idle while the search may yet raise its condition', () => {
    const { wall } = analysisOf(accepting('local_slip = "Turfed."'));
    const idle = (quick) => analyse(wall, { quick }).notes.some(({ code }) => code === 'idle-accept');
    expect([idle(true), idle(false)]).toEqual([false, true]);
  });

  test('a value under the name of a condition is not sent there', () => {
    const [{ message }] = errorsOf(road({ reinforcement: GRID.replace('}', ', minimum_length = 3 m }') }));
    expect(message).toMatch(/^`minimum_length` is not a property of geogrid\.(?!.*accept)/);
  });
});

// The global and compound checks as a user meets them.

import { describe, expect, test } from 'vitest';
import { staticCriteria } from '../../../engine/mechanics/criteria.js';
import { Worksheet } from '../../../engine/sheet/worksheet.js';
import { findSlips, slipCheck } from '../../../engine/slope/index.js';
import { checkText } from '../../../project/check-file.js';
import { problemOf, variedSection } from '../../support/slips.js';
import {
  analysisOf,
  checksOf,
  errorsOf,
  example,
  expectClose,
  least,
  tan,
  underlined,
} from '../../support/walls.js';
import { expectWorkingToAddUp, rowOf } from '../../support/working.js';
import { longTest } from '../../support/long.js';

const ramp = (changes) => `${example('ramp')} wall W extends Ramp { ${changes} }`;
const codes = (analysis) => analysis.notes.map((note) => note.code);
const reasonFor = (analysis, id) => analysis.notChecked.find((each) => each.id === id)?.reason;
const SOFT =
  'stratum Peat { depth = 2 m, unit_weight = 17 kN/m3, friction_angle = 0 deg, cohesion = 15 kPa }';
const FIRM = 'stratum Till { depth = 8 m, unit_weight = 21 kN/m3, friction_angle = 38 deg }';
const CIRCLE = 'circle { x = -1 m, y = 9 m, radius = 12 m }';

test('the ramp passes both, and has its surfaces and a sample of trials to draw', () => {
  const analysis = analysisOf(example('ramp'));
  expect(analysis.status).toBe('pass');
  expect(analysis.notes).toEqual([]);
  const [{ surfaces, trials }] = analysis.figures;
  for (const id of ['global', 'compound']) {
    expect(checksOf(analysis, id)).toMatchObject([{ required: 1.3, input: 'groups.0.length' }]);
    expectClose(surfaces.find((each) => each.kind === id).ratio, least(analysis, id), 1e-8);
    const ratios = trials.filter((each) => each.kind === id).map((each) => each.ratio);
    expect(ratios.length).toBeGreaterThan(30);
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(least(analysis, id) * 0.9999);
  }
});

test('a soft stratum fails a wall on a deep surface', () => {
  const analysis = analysisOf(ramp(`soil { ${SOFT}, ${FIRM} }`));
  const failing = analysis.checks.filter((check) => check.status === 'fail').map((check) => check.id);
  expect(failing).toContain('global');
  expect(least(analysis, 'global')).toBeLessThan(1);
  expect(analysis.status).toBe('fail');
});

longTest('every working adds up, to the factor that the search found', () => {
  expectWorkingToAddUp(analysisOf(ramp('loads { seismic { kh = 0.05 } }')));
  for (const seed of [1, 3, 8, 17, 24, 34, 36]) {
    const problem = problemOf(variedSection(seed));
    const global = { analysis: seed % 2 ? 'bishop' : 'spencer' };
    for (const slip of Object.values(findSlips({ ...problem, wall: { ...problem.wall, global } }).critical)) {
      const check = slipCheck(new Worksheet(), staticCriteria(problem.wall), slip, {
        id: 'global',
        standard: 1.3,
        input: '',
      });
      expectWorkingToAddUp({ checks: [check] });
      expectClose(check.ratio, slip.ratio, 1e-6);
    }
  }
});

test("a cut layer's force is the least of its allowable strengths, and the working says which", () => {
  const cutting = 'global { circle { x = -3 m, y = 9 m, radius = 9.4 m } }';
  const [check] = checksOf(
    analysisOf(ramp(`${cutting}, reinforcement { geogrid { connection_strength = 6 kN/m } }`)),
    'compound',
  );
  const perMetre = (depth) => (2 * (0.8 * (2 / 3) * tan(34)) * 19 * depth) / 2;
  const distance = (depth) => Math.sqrt(9.4 ** 2 - (3 + depth) ** 2) - 3;
  const [fourth, eighth, tenth] = [4, 8, 10].map((layer) => rowOf(check, 'n_T', layer));
  expectClose(fourth.T, perMetre(2.1) * (5 - distance(2.1)));
  expectClose(eighth.T, 90 / (1.6 * 1.1 * 1.15) / 1.5);
  expectClose(tenth.T, 6 / 1.5 + perMetre(5.7) * distance(5.7));
  expect([fourth.T, eighth.T, tenth.T]).toEqual([fourth.P_b, eighth.T_a, tenth.P_f]);
});

test('cohesion counts in the ground and not in the reinforced fill', () => {
  const withCohesion = (zone, soil) =>
    least(
      analysisOf(`soil Sticky extends ${soil} { cohesion = 10 kPa }\n${ramp(`soil { ${zone} = Sticky }`)}`),
      'compound',
    );
  const plain = least(analysisOf(ramp('')), 'compound');
  expect(withCohesion('reinforced', 'SelectFill')).toBe(plain);
  expect(withCohesion('retained', 'SiltySand')).toBeGreaterThan(1.05 * plain);
});

longTest('an earthquake needs 1.1, and `require` replaces the 1.3', () => {
  const shaken = analysisOf(ramp('loads { seismic { kh = 0.1 } }'));
  expect(checksOf(shaken, 'global', 'seismic')[0].required).toBe(1.1);
  expect(least(shaken, 'global', 'seismic')).toBeLessThan(least(shaken, 'global'));
  const strict = analysisOf(ramp('require { global = 1.9 }'));
  expect(checksOf(strict, 'global')).toMatchObject([{ required: 1.9, status: 'fail' }]);
  const [{ value }] = strict.remedies;
  expect(
    analysisOf(ramp(`require { global = 1.9 }, reinforcement { geogrid { length = ${value} m } }`)).status,
  ).toBe('pass');
});

describe('slopes', () => {
  test('a bare one has the one check, and its backslope may stand by cohesion', () => {
    const analysis = analysisOf(`wall Cut {
      geometry { height = 5 m, face_angle = 50 deg, backslope = 25 deg, backslope_height = 2 m }
      soil { unit_weight = 19 kN/m3, friction_angle = 15 deg, cohesion = 30 kPa }
    }`);
    expect(analysis.checks).toMatchObject([{ id: 'global', status: 'pass', input: 'geometry.batter' }]);
    expect(analysis.notes).toEqual([]);
  });

  test('a bare one says which inputs it has no use for', () => {
    const analysis = analysisOf(`${example('acads-1a')} wall W extends Acads { facing { kind = block } }`);
    expect(analysis.notes).toMatchObject([{ code: 'no-effect', input: 'facing', severity: 'warning' }]);
  });

  test('with no facing, sand slides off the ends of the layers', () => {
    const steep = 'geometry { face_angle = 45 deg }, reinforcement { geogrid { length = 7 m } }';
    const loose = analysisOf(ramp(steep));
    expectClose(least(loose, 'compound'), tan(34) / tan(45), 1e-3);
    expect(codes(loose)).toContain('loose-face');
    expect(analysisOf(ramp(`${steep}, facing { kind = wrapped }`)).status).toBe('pass');
  });

  test('a facing holds the soil below the lowest layer', () => {
    const layout = 'reinforcement { geogrid { length = 8 m, last_depth = 5 m } }';
    const analysis = analysisOf(
      ramp(`geometry { face_angle = 50 deg, embedment = 0 m }, ${layout}, facing { kind = block }`),
    );
    expect(codes(analysis)).not.toContain('local-slip');
    expect(least(analysis, 'compound')).toBeGreaterThan(tan(34) / tan(50) + 0.2);
  });

  test('a toe slope that slips by itself is named, and so is ground with no end', () => {
    expect(codes(analysisOf(ramp('geometry { toe_slope = 2H:1V, berm_width = 8 m }')))).toContain(
      'local-slip',
    );
    expect(codes(analysisOf(ramp(`soil { ${SOFT} }`)))).toContain('search-unbounded');
  });
});

describe('options', () => {
  test('a given circle is one check, and says that no search was made', () => {
    const analysis = analysisOf(ramp(`global { ${CIRCLE} }`));
    expect(checksOf(analysis, 'global')[0].governedBy).toBe('the given circle only');
    expect(reasonFor(analysis, 'compound')).toMatch(/No search was made/);
    expect(codes(analysis)).toContain('no-search');
  });

  test('`skip` shows its reason', () => {
    const analysis = analysisOf(ramp('global { skip = "See report G-12." }'));
    expect(checksOf(analysis, 'global')).toEqual([]);
    expect(['global', 'compound'].map((id) => reasonFor(analysis, id))).toEqual([
      'See report G-12.',
      'See report G-12.',
    ]);
  });

  test('through `extends`, the later of `skip` and an option wins', () => {
    const after = (first, second) =>
      analysisOf(`${ramp(`global { ${first} }`)} wall V extends W { global { ${second} } }`);
    expect(checksOf(after('skip = "Later."', 'analysis = spencer'), 'global')).toHaveLength(1);
    expect(reasonFor(after('analysis = spencer', 'skip = "Later."'), 'global')).toBe('Later.');
  });

  test('limits that hide a failing surface are a warning', () => {
    const analysis = analysisOf(ramp(`soil { ${SOFT}, ${FIRM} }, global { max_depth = 1.5 m }`));
    expect(least(analysis, 'global')).toBeGreaterThan(1.3);
    expect(analysis.notes).toContainEqual(
      expect.objectContaining({ code: 'search-limited', severity: 'warning' }),
    );
  });

  test("many circles without a solution by Spencer's method are a warning", () => {
    const analysis = analysisOf(`wall Cut {
      geometry { height = 10 m, face_angle = 68 deg }
      soil { unit_weight = 20 kN/m3, friction_angle = 0 deg, cohesion = 60 kPa }
      global { analysis = spencer }
    }`);
    expect(analysis.notes).toContainEqual(
      expect.objectContaining({ code: 'not-converged', severity: 'warning' }),
    );
  });

  test.each([
    ['global { skip = "Later.", analysis = spencer }', 'analysis', /not both/],
    [`global { skip = "Later.", ${CIRCLE} }`, 'skip', /`circle` would not be used/],
    ['global { skip = " " }', 'skip', /Say why/],
    [`global { max_depth = 1 m, ${CIRCLE} }`, 'max_depth', /none is made/],
    ['global { crack = flooded }', 'crack', /crack_depth/],
    ['global { crack_depth = 6 m }', 'crack_depth', /shallower/],
    ['global { max_behind = 2 m }', 'global', /No global surface fits/],
    ['global { circle { x = 0 m, y = 30 m, radius = 5 m } }', 'circle', /does not cut the ground/],
    ['global { circle { x = 0 m, y = 3 m, radius = 8 m } }', 'circle', /overhangs/],
    ['global { circle { x = 20 m, y = 8 m, radius = 4 m } }', 'circle', /misses the reinforcement/],
    [`soil { ${SOFT}, ${FIRM.replace('8 m', '200 cm')} }`, 'depth = 200', /Two strata/],
  ])('%s is refused', (changes, at, message) => {
    const errors = errorsOf(ramp(changes));
    expect(errors).toMatchObject([{ message: expect.stringMatching(message) }]);
    expect(underlined(ramp(changes), errors[0])).toContain(at);
  });
});

describe.each(['chen', 'huang'])('%s', (method) => {
  const wall = (more) => `wall W {
    method = ${method}
    geometry { height = 6 m }
    soil { unit_weight = 19 kN/m3, friction_angle = 34 deg }
    reinforcement {
      strip { length = 6 m, first_depth = 0 m, vertical_spacing = 0.5 m, horizontal_spacing = 0.5 m, width = 100 mm, thickness = 3 mm, yield_strength = 350 MPa, interface_friction = 25 deg }
    }
  }
  wall V extends W { ${more} }`;

  test('searches only when asked, and then finds what classic does', () => {
    expect(reasonFor(analysisOf(wall('')), 'global')).toMatch(/`global` block/);
    const [asked, classic] = ['global { }', 'method = classic'].map((more) => analysisOf(wall(more)));
    for (const id of ['global', 'compound']) expectClose(least(asked, id), least(classic, id));
  });

  test.each([
    `soil { ${FIRM} }`,
    'require { global = 1.5 }',
    ...(method === 'huang' ? ['geometry { toe_slope = 3H:1V }', 'geometry { berm_width = 2 m }'] : []),
  ])('refuses %s without a search', (input) => {
    const refusals = (more) =>
      checkText(wall(more)).diagnostics.filter((each) => each.code === 'outside-method');
    expect(refusals(input)).toMatchObject([{ message: expect.stringContaining('Add `global { }`') }]);
    expect(refusals(`${input}, global { }`)).toEqual([]);
  });
});

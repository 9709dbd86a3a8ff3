import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/long.js';
import { checkText } from '../../project/check-file.js';
import { bangText, bangWall, nail, NO_SEARCH, stepOf } from '../support/nails.js';
import {
  analysisOf,
  checksOf,
  cos,
  errorsOf,
  example,
  expectClose,
  least,
  sin,
  tan,
  underlined,
} from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';

const SEED = 1980;

function bisect(f, low, high) {
  for (let round = 0; round < 48; round++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

function simpson(f, from, to, strips) {
  const width = (to - from) / strips;
  let sum = f(from) + f(to);
  for (let index = 1; index < strips; index++) sum += (index % 2 ? 4 : 2) * f(from + index * width);
  return (sum * width) / 3;
}

/** The paper's equations as they are set out, with every length, area and crossing found numerically. */
function byThePaper({ H, gamma, phi, c, L, theta, spacing, q = 0 }, rows, a, strips = 40) {
  const K = 1 - sin(phi);
  const y = (x) => x ** 2 / (a ** 2 * H);
  const meets = (depth) => bisect((x) => y(x) - (H - depth - x * tan(theta)), 0, a * H);
  const aT = H > L * sin(theta) ? (L * cos(theta)) / Math.sqrt(H * (H - L * sin(theta))) : Infinity;
  const x = a >= aT ? L * cos(theta) : meets(0);
  const weight = (from, to) => simpson((at) => gamma * (H - y(at)) + q, from, to, strips);
  const arc = (from, to) => simpson((at) => Math.hypot(1, (2 * at) / (a ** 2 * H)), from, to, strips);
  const [W1, W2, L2, L3] = [weight(0, x), weight(x, a * H), arc(0, a * H), arc(x, a * H)];
  const [a3, a5] = [Math.atan2(y(x), x), Math.atan2(H - y(x), a * H - x)];
  const N1 = (K * gamma * (H - y(x)) ** 2) / 2 + K * q * (H - y(x));
  const nails = Array.from({ length: rows }, (_, index) => {
    const depth = (index + 0.5) * spacing;
    const xi = meets(depth);
    return { l: Math.max(0, L - xi / cos(theta)), Z: H - y(xi) + ((L * cos(theta) - xi) * tan(theta)) / 2 };
  });
  const state = (FS) => {
    const [cd, f] = [c / FS, tan(phi) / FS];
    const forces = nails.map(({ l, Z }) => {
      const normal =
        ((gamma * Z + q) * (cos(theta) ** 2 - K * sin(theta) ** 2)) / (cos(2 * theta) + sin(2 * theta) * f);
      return Math.min(Math.PI * 0.13 * l * (normal * f + cd), (Math.PI * 0.025 ** 2 * 420e3) / 4) / 1.5;
    });
    const T = forces.reduce((sum, force) => sum + force, 0);
    const [s3, c3, s5, c5] = [Math.sin(a3), Math.cos(a3), Math.sin(a5), Math.cos(a5)];
    const beta = (cd * L3 + W2 * (c5 * f - s5) + N1 * (c5 + s5 * f)) / (N1 * (s5 - c5 * f));
    const S1 = N1 * (s5 > c5 * f ? Math.max(0, Math.min(f, beta)) : f);
    const [N2, S2] = [(W1 - S1) * c3 - N1 * s3, (W1 - S1) * s3 + N1 * c3];
    const [N3, S3] = [(W2 + S1) * c5 + N1 * s5, (W2 + S1) * s5 - N1 * c5];
    const turn = Math.PI / 2 - a3 - (theta * Math.PI) / 180;
    return { forces, excess: S2 + S3 - (cd * L2 + (N3 + N2 + T * Math.cos(turn)) * f + T * Math.sin(turn)) };
  };
  const FS = bisect((trial) => state(trial).excess, 0.15, 200);
  return { FS, W1, W2, L2, L3, forces: state(FS).forces, case: a >= aT * (1 - 1e-9) ? 1 : 2 };
}

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);

const cuts = fc.record({
  rows: fc.integer({ min: 3, max: 9 }),
  spacing: between(1, 1.8),
  gamma: between(16, 22),
  phi: between(5, 40),
  c: between(15, 60),
  L: between(4, 14),
  theta: between(1, 35),
  q: fc.constantFrom(0, 15),
});

const wallOf = ({ H, gamma, phi, c, L, theta, spacing, q = 0 }) =>
  bangWall({
    geometry: `height = ${H} m`,
    soil: `unit_weight = ${gamma} kN/m3, friction_angle = ${phi} deg, cohesion = ${c} kPa`,
    loads: q ? `surcharge { pressure = ${q} kPa, kind = dead }` : '',
    reinforcement: nail({ length: `${L} m`, inclination: `${theta} deg`, vertical_spacing: `${spacing} m` }),
  });

const leastByThePaper = (cut, rows) =>
  Math.min(...Array.from({ length: 300 }, (_, index) => byThePaper(cut, rows, 0.1 * 1.013 ** index, 80).FS));

const overall = (parts) => least(bangWall(parts), 'overall');

describe("against the paper's equations, worked numerically", () => {
  test('weights, arcs, nail forces and the factor agree in both cases, and no parabola is worse', () => {
    const cases = new Set();
    fc.assert(
      fc.property(cuts, (given) => {
        const cut = { ...given, H: given.rows * given.spacing };
        const analysis = wallOf(cut);
        const [check] = checksOf(analysis, 'overall');
        const expected = byThePaper(cut, cut.rows - 1, stepOf(check, 'a'), 2000);
        cases.add(expected.case);
        expect(check.working.find((step) => step.symbol === 'a').label).toContain(`case ${expected.case}`);
        expectClose(stepOf(check, 'W_1'), expected.W1, 1e-8);
        expectClose(stepOf(check, 'W_2'), expected.W2, 1e-8);
        expectClose(stepOf(check, 'L_2'), expected.L2, 1e-8);
        expectClose(check.ratio, expected.FS, 1e-8);
        expect(check.layerForces).toHaveLength(cut.rows - 1);
        expected.forces.forEach((force, index) => {
          expect(stepOf(check, `T_${index + 1}`)).toBeCloseTo(force, 5);
          expect(check.layerForces[index].force).toBeCloseTo(force, 5);
        });
        expect(check.ratio).toBeLessThanOrEqual(leastByThePaper(cut, cut.rows - 1) * (1 + 1e-4));
        expectWorkingToAddUp(analysis);
      }),
      { seed: SEED, numRuns: runs(60), endOnFailure: true },
    );
    expect([...cases].sort()).toEqual([1, 2]);
  });

  test('the construction case is the worst of the earlier stages, and names it', () => {
    const cut = { H: 9, gamma: 19, phi: 35, c: 6, L: 12, theta: 10, spacing: 1.5 };
    const factors = [1, 2, 3, 4, 5].map((lifts) => leastByThePaper({ ...cut, H: 1.5 * lifts }, lifts - 1));
    const analysis = wallOf(cut);
    const [check] = checksOf(analysis, 'overall', 'construction');
    expectClose(check.ratio, Math.min(...factors), 1e-3);
    expect(check.governedBy).toBe('stage 1 of 6, with no nails in place');
    expect(check.input).toBe('groups.0.verticalSpacing');
    expect(least(analysis, 'overall')).toBeGreaterThan(1.5);
    expect(analysis.status).toBe('fail');
  });
});

describe('stages', () => {
  const placed = (height) =>
    checksOf(bangWall({ geometry: `height = ${height} m` }), 'overall')[0].governedBy;

  test('the rows in place are the whole part of H / Sv, less one where it divides exactly', () => {
    expect(placed(9)).toBe('stage 6 of 6, with 5 rows of nails in place');
    expect(placed(9.3)).toBe('stage 7 of 7, with 6 rows of nails in place');
    expect(placed(10)).toBe('stage 7 of 7, with 6 rows of nails in place');
  });

  test('a soil without cohesion fails in its first lift, and is told why', () => {
    const analysis = bangWall({ soil: 'unit_weight = 19 kN/m3, friction_angle = 36 deg' });
    expect(least(analysis, 'overall', 'construction')).toBeLessThan(0.01);
    expect(analysis.notes.map((note) => note.code)).toContain('open-lift');
  });

  test("each case's parabola runs from the floor of its stage to the ground", () => {
    const { figures } = bangWall();
    const [full, earlier] = ['static', 'construction'].map(
      (name) => figures.find((figure) => figure.case === name).surfaces[0].points,
    );
    expect(full[0]).toEqual([0, 0]);
    expect(earlier[0]).toEqual([0, 1.5]);
    expect([full.at(-1)[1], earlier.at(-1)[1]]).toEqual([9, 9]);
  });
});

describe('inputs', () => {
  test('the example passes, by the bang method', () => {
    const analysis = analysisOf(example('bang-1980'));
    expect(least(analysis, 'overall')).toBeGreaterThan(1.5);
    expect(analysis.notChecked.map((each) => each.id)).toEqual(
      expect.arrayContaining(['facing', 'corrosion']),
    );
    expect(bangWall().wall.method).toBe('bang');
    expect(analysis.status).toBe('pass');
    expect(['global', 'compound'].map((id) => checksOf(analysis, id)[0].required)).toEqual([1.5, 1.5]);
  });

  test('a soft stratum, which no parabola reaches, fails the search for deep slips', () => {
    const soft = 'stratum { depth = 1 m, unit_weight = 17 kN/m3, friction_angle = 0 deg, cohesion = 25 kPa }';
    const analysis = analysisOf(`${example('bang-1980')} wall W extends Excavation { soil { ${soft} } }`);
    expect(least(analysis, 'overall')).toBeGreaterThan(1.5);
    expect(least(analysis, 'global')).toBeLessThan(1.5);
  });

  test.each([
    { length: '5 m' },
    { horizontal_spacing: '2 m' },
    { vertical_spacing: '1.8 m' },
    { hole_diameter: '100 mm' },
    { bar_diameter: '10 mm' },
    { bar_diameter: undefined, bar_area: '80 mm2' },
    { yield_strength: '100 MPa' },
    { bond_strength: '40 kPa' },
    { interface_friction: '27 deg' },
    { last_depth: '4 m' },
  ])('a weaker nail lowers the factor: %o', (changes) => {
    const analysis = bangWall({ reinforcement: nail(changes) });
    expect(least(analysis, 'overall')).toBeLessThan(overall() - 0.005);
    expectWorkingToAddUp(analysis);
  });

  test('the stress ratio is 1 − sin φ unless it is given', () => {
    const given = (ratio) => overall({ wall: `${NO_SEARCH} stress_ratio = ${ratio}` });
    expectClose(given(1 - sin(27)), overall());
    expect(given(0.9)).toBeLessThan(overall() - 0.005);
  });

  test('a surcharge lowers the factor, and a live one lends the nails no grip', () => {
    const under = (kind) => overall({ loads: `surcharge { pressure = 20 kPa, kind = ${kind} }` });
    expect(under('dead')).toBeLessThan(overall());
    expect(under('live')).toBeLessThan(under('dead'));
  });

  test('a nail takes no grip from weaker ground under the base', () => {
    const reinforcement = nail({ length: '9 m', inclination: '30 deg', bar_diameter: '40 mm' });
    const soil = 'unit_weight = 18.9 kN/m3, friction_angle = 27 deg, cohesion = 51.7 kPa, foundation = Soft';
    const soft = 'soil Soft { unit_weight = 18 kN/m3, friction_angle = 20 deg }\n';
    const analysis = analysisOf(soft + bangText({ reinforcement, soil }));
    expect(least(analysis, 'overall')).toBeLessThan(overall({ reinforcement }));
    expectWorkingToAddUp(analysis);
  });

  test('rows may differ', () => {
    const reinforcement = nail({
      length: '[8, 7, 6, 5, 4, 3] m',
      inclination: '[25, 20, 15, 15, 10, 10] deg',
      bar_diameter: '[10, 10, 12, 25, 10, 25] mm',
    });
    expectWorkingToAddUp(bangWall({ reinforcement }));
  });

  test.each([
    [{ loads: 'seismic { kh = 0.1 }' }, 'seismic'],
    [{ loads: 'water { level = 3 m }' }, 'water'],
    [{ loads: 'surcharge { pressure = 10 kPa, offset = 1 m }' }, 'offset'],
    [{ geometry: 'height = 9 m, backslope = 10 deg' }, 'backslope'],
    [{ geometry: 'height = 9 m, batter = 5 deg' }, 'batter'],
    [{ wall: 'design_life = 50 years' }, 'design_life'],
    [{ reinforcement: nail({ inclination: '40 deg' }) }, '40 deg'],
    [{ reinforcement: nail({ bar_diameter: '60 mm', hole_diameter: '50 mm' }) }, '60 mm'],
  ])('refuses %o', (parts, word) => {
    const text = bangText(parts);
    const errors = errorsOf(text);
    expect(errors).toHaveLength(1);
    expect(errors[0].message + underlined(text, errors[0])).toContain(word);
  });

  test('refuses a retained soil that is not the nailed one', () => {
    const soil = 'unit_weight = 18.9 kN/m3, friction_angle = 27 deg, cohesion = 51.7 kPa, retained = Soft';
    const soft = 'soil Soft { unit_weight = 18.9 kN/m3, friction_angle = 20 deg }\n';
    expect(errorsOf(soft + bangText({ soil }))[0].message).toContain('one soil');
  });

  test.each([
    ['length', 0.1, 'm', -1],
    ['bar_diameter', 1, 'mm', -1],
    ['horizontal_spacing', 0.1, 'm', 1],
  ])('an auto %s passes, and one step leaner does not', (name, step, unit, direction) => {
    const sized = bangWall({ reinforcement: nail({ [name]: `auto(${step} ${unit})` }) });
    expect(sized.status).toBe('pass');
    const leaner = sized.sized[0].value * (unit === 'mm' ? 1000 : 1) + direction * step;
    expect(bangWall({ reinforcement: nail({ [name]: `${leaner} ${unit}` }) }).status).toBe('fail');
  });
});

describe('any cut', () => {
  test('is the same in feet and in metres', () => {
    fc.assert(
      fc.property(cuts, ({ rows, spacing, phi, c, L, theta }) => {
        const inUnits = (length) =>
          bangWall({
            geometry: `height = ${length(rows * spacing)}`,
            soil: `unit_weight = 19 kN/m3, friction_angle = ${phi} deg, cohesion = ${c} kPa`,
            reinforcement: nail({
              length: length(L),
              vertical_spacing: length(spacing),
              inclination: `${theta} deg`,
            }),
          }).checks;
        const [si, us] = [inUnits((m) => `${m} m`), inUnits((m) => `${m / 0.3048} ft`)];
        si.forEach((check, index) => expectClose(us[index].ratio, check.ratio));
      }),
      { seed: SEED, numRuns: runs(60), endOnFailure: true },
    );
  });

  test('gives finite factors and a working that adds up, or a refusal by name', () => {
    const of = (...values) => fc.constantFrom(...values);
    const extremes = fc.record({
      height: of(0.3, 2, 9, 30),
      share: of(0.02, 0.2, 1, 1.9),
      phi: of(0, 1, 30, 55),
      c: of(0, 0.01, 20, 2000),
      length: of(0.01, 1, 8, 3000),
      inclination: of(0, 0.001, 20, 35),
      first: of(undefined, '0 m', 'height'),
      bar: of(0.001, 25, 130),
      grip: of(
        {},
        { bond_strength: '0.1 kPa' },
        { bond_strength: '10000 kPa' },
        { interface_friction: '65 deg' },
      ),
      ratio: of('', 'stress_ratio = 0.05', 'stress_ratio = 2'),
      loads: of('', 'surcharge { pressure = 1000 kPa }'),
    });
    let analysed = 0;
    fc.assert(
      fc.property(
        extremes,
        ({ height, share, phi, c, length, inclination, first, bar, grip, ratio, loads }) => {
          const { walls, diagnostics } = checkText(
            bangText({
              wall: `${NO_SEARCH} ${ratio}`,
              geometry: `height = ${height} m`,
              soil: `unit_weight = 19 kN/m3, friction_angle = ${phi} deg, cohesion = ${c} kPa`,
              loads,
              reinforcement: nail({
                length: `${length} m`,
                vertical_spacing: `${Math.min(100, share * height)} m`,
                first_depth: first,
                inclination: `${inclination} deg`,
                bar_diameter: `${bar} mm`,
                ...grip,
              }),
            }),
          );
          expect(diagnostics.filter((each) => each.code === 'internal')).toEqual([]);
          if (walls[0].status === 'invalid') return;
          analysed++;
          expectWorkingToAddUp(walls[0].analysis);
        },
      ),
      { seed: SEED, numRuns: runs(150), endOnFailure: true },
    );
    expect(analysed).toBeGreaterThan(runs(100, 10));
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/long.js';
import { analyse } from '../../engine/analyse.js';
import { withValue } from '../../engine/model/paths.js';
import { checkText } from '../../project/check-file.js';
import {
  analysed,
  analysisOf,
  checksOf,
  example,
  expectClose,
  GRID,
  least,
  STRIP,
  tan,
  wallText,
} from '../support/walls.js';

const NO_SEARCH = 'global { skip = "The quick checks are tested alone." }';
const KA = tan(28) ** 2;
const withAuto = (group, property, value) =>
  group.replace(new RegExp(`\\b${property} = [^,}]+`), `${property} = ${value}`);
const sized = (reinforcement, more = {}) => analysed({ wall: NO_SEARCH, reinforcement, ...more });

const SIZES = [
  [GRID, 'length', '0.1 m', 0.1],
  [GRID, 'vertical_spacing', '0.05 m', -0.05],
  [GRID, 'ultimate_strength', '5 kN/m', 5],
  [STRIP, 'length', '0.25 m', 0.25],
  [STRIP, 'horizontal_spacing', '0.05 m', -0.05],
  [STRIP, 'width', '5 mm', 0.005],
  [STRIP, 'thickness', '0.25 mm', 0.00025],
  [STRIP, 'yield_strength', '10 MPa', 10_000],
];

test('an auto value passes, and one step less does not', () => {
  const walls = fc.record({
    size: fc.constantFrom(...SIZES),
    height: fc.integer({ min: 30, max: 70 }),
    friction: fc.integer({ min: 30, max: 40 }),
    pressure: fc.integer({ min: 0, max: 20 }),
    more: fc.constantFrom(
      '',
      'seismic { kh = 0.1 }',
      'water { level = 1 m }',
      'surcharge { pressure = 40 kPa, offset = 2 m, width = 2 m }',
    ),
  });
  let solved = 0;
  fc.assert(
    fc.property(walls, ({ size: [group, property, step, stride], height, friction, pressure, more }) => {
      const analysis = sized(withAuto(group, property, `auto(${step})`), {
        geometry: `height = ${height / 10} m`,
        soil: `unit_weight = 20 kN/m3, friction_angle = ${friction} deg`,
        loads: `surcharge Traffic { pressure = ${pressure} kPa } ${more}`,
      });
      if (analysis.status !== 'pass') return;
      solved++;
      const [{ path, value }] = analysis.sized;
      expectClose(value / stride, Math.round(value / stride));
      expect(analyse(analysis.wall).status).toBe('pass');
      if (value - stride < 1e-9) return;
      const leaner = analyse(withValue(analysis.wall, path, value - stride));
      // A spacing can also end where the gaps in the face grow too wide.
      expect(leaner.status !== 'pass' || leaner.notes.some((note) => note.code === 'face-gap')).toBe(true);
    }),
    { seed: 1976, numRuns: runs(120) },
  );
  expect(solved).toBeGreaterThan(runs(60, 5));
});

test('without a step the value is exact: the top grid needs La + 2 T / (2 F* α σv)', () => {
  const anchorage = (2 * KA * 6 * 0.6) / (2 * 0.8 * (2 / 3) * tan(34) * 6);
  expectClose(
    sized(withAuto(GRID, 'length', 'auto')).layers[0].product.length,
    5.7 / tan(62) + anchorage,
    1e-8,
  );
});

test('auto_each gives each layer its own value, and the block still gets the width that it needs', () => {
  const strengths = sized(withAuto(GRID, 'ultimate_strength', 'auto_each'));
  for (const check of checksOf(strengths, 'rupture')) expectClose(check.ratio, 1.5, 1e-8);

  const lengths = sized(withAuto(GRID, 'length', 'auto_each'));
  // The middle third governs the block: L² = Ka H².
  expectClose(lengths.layers.at(-1).product.length, 6 * Math.sqrt(KA), 1e-8);
  expectClose(checksOf(lengths, 'pullout')[0].ratio, 2, 1e-8);
  expect(lengths.status).toBe('pass');
});

test('the greatest spacing is found although some narrower ones fail', () => {
  const at = (spacing) => sized(withAuto(GRID, 'vertical_spacing', spacing));
  const passing = Array.from({ length: 50 }, (_, index) => 0.5 + index * 0.05).filter(
    (spacing) => at(`${spacing} m`).status === 'pass',
  );
  expectClose(at('auto(0.05 m)').sized[0].value, passing.at(-1));
});

test('length comes first: it is the least for which the width can be solved', () => {
  const both = sized(withAuto(withAuto(STRIP, 'length', 'auto(0.1 m)'), 'width', 'auto'));
  const { length } = both.layers[0].product;
  expect(both.status).toBe('pass');
  expect(sized(withAuto(withAuto(STRIP, 'length', `${length - 0.1} m`), 'width', 'auto')).status).toBe(
    'fail',
  );
});

test('each group is sized for its own layers', () => {
  const group = (name, layout) =>
    withAuto(GRID, 'ultimate_strength', 'auto')
      .replace('geogrid', `geogrid ${name}`)
      .replace('0.6 m', `0.6 m, ${layout}`);
  const wall = sized(`${group('Upper', 'last_depth = 3 m')} ${group('Lower', 'first_depth = 3.3 m')}`);
  const needed = (depth) => 1.5 * 1.6 * 1.1 * 1.15 * KA * 20 * depth * 0.6;
  expectClose(wall.sized[0].value, needed(2.7), 1e-8);
  expectClose(wall.sized[1].value, needed(5.7), 1e-8);
});

test('thickness allows for corrosion', () => {
  const wall = sized(withAuto(STRIP, 'thickness', 'auto').replace('surface', 'zinc = 86 um, surface'), {
    wall: `${NO_SEARCH} design_life = 75 years`,
  });
  expectClose(wall.sized[0].value, (2 * KA * 20 * 5.625 * 0.75 * 0.75) / (450e3 * 0.05) + 2 * 0.000708, 1e-8);
});

test('if no value passes, the error says which check stands in the way, and the wall fails', () => {
  const soil = 'unit_weight = 20 kN/m3, friction_angle = 34 deg, bearing_capacity = 200 kPa';
  const { walls, diagnostics } = checkText(
    wallText({ wall: NO_SEARCH, soil, reinforcement: withAuto(GRID, 'length', 'auto(0.1 m)') }),
  );
  expect(walls[0].status).toBe('fail');
  expect(diagnostics).toContainEqual(
    expect.objectContaining({
      severity: 'error',
      code: 'no-size',
      message: expect.stringContaining('`bearing` stands in the way'),
    }),
  );
});

test('the warning names a buildable length, which passes where one step less does not', () => {
  const ramp = (length) => example('ramp').replace(/length += .*/, `length = ${length} m`);
  const { message } = checkText(ramp(3)).diagnostics.find((each) => each.code === 'sliding');
  const length = Number(/A length of ([\d.]+) m passes\.$/.exec(message)[1]);
  expect([analysisOf(ramp(length)).status, analysisOf(ramp(length - 0.1)).status]).toEqual(['pass', 'fail']);
});

test('both walls of the Motta example size themselves', () => {
  const { walls } = checkText(example('motta-1996'));
  expect(walls.map((wall) => wall.status)).toEqual(['pass', 'pass']);
  expect(least(walls[0].analysis, 'sliding', 'seismic')).toBeGreaterThanOrEqual(1.125);
});

test('each layer can have its own length at a spacing that is itself auto', () => {
  const wall = sized(
    withAuto(withAuto(GRID, 'length', 'auto_each(0.1 m)'), 'vertical_spacing', 'auto(0.1 m)'),
  );
  expect(wall.status).toBe('pass');
  expect(wall.sized.map(({ value }) => [value].flat().length)).toEqual([wall.layers.length, 1]);
  expect(wall.layers[0].product.length).toBeGreaterThan(wall.layers.at(-1).product.length);
});

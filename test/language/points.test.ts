import { describe, expect, test } from 'vitest';
import { anchorOf } from '../../language/compile.js';
import { applyEdits } from '../../language/editing/edits.js';
import { formatText } from '../../units/display.js';
import { wallsIn, wallText } from '../support/walls.js';

const TOE = 'let toe = (20, 100) m\n';
const behind = (value, before = TOE) =>
  before + wallText({ geometry: `height = 6 m\n    ground_behind = ${value}\n ` });
const last = (text) => wallsIn(text).at(-1);
const textAt = (text, { start, end }) => text.slice(start, end);

function expectPoints(text, expected) {
  const { wall, problems } = last(text);
  expect(problems).toEqual([]);
  expect(wall.geometry.groundBehind).toEqual(
    expected.map((point) => point.map((each) => expect.closeTo(each, 9))),
  );
}

function onlyProblem(text) {
  const { problems } = last(text);
  expect(problems).toHaveLength(1);
  const [{ span, message, mends = [] }] = problems;
  const mended = mends.map((mend) => applyEdits(text, [{ ...mend.span, text: mend.text }]));
  return {
    at: textAt(text, span),
    message: formatText(message, 'si'),
    titles: mends.map(({ title }) => title),
    mended,
  };
}

// prettier-ignore
const LINE = [[2, 6.5], [4, 7]];

test.each([
  '[(2, 6.5), (4, 7)] m',
  '[(2,6.5),(4,7),]m',
  '[(200, 650), (400, 700)] cm',
  '[(2, 6.5) m, (4000, 7000) mm]',
  '[(2 m, height + 0.5 m), (2 * 2 m, height + 1 m)]',
  '[(22, 106.5), (24, 107)] m - toe',
  '-toe + [(22, 106.5), (24, 107)] m',
  '([(22, 100.5), (24, 101)] m - toe) + (0 m, height)',
  '[(22, 106.5) m - toe, toe + (-16, -93) m]',
  '[\n(2, 6.5), // the fence\n(4, 7)\n] m',
])('%s is the same line', (value) => expectPoints(behind(value), LINE));

test('feet are 0.3048 m, also under a shift in metres, and the order is as written', () => {
  // prettier-ignore
  expectPoints(behind('[(100, 30), (10, 20 + 5)] ft - (1, 0.5) m'), [[29.48, 8.644], [2.048, 7.12]]);
});

test.each([
  ['[(2, 6.5), (4, 7)]', '[(2, 6.5), (4, 7)]', /need a unit of length/],
  ['[(2, 6.5), (4, 7)] kPa', '[(2, 6.5), (4, 7)] kPa', /need a unit of length/],
  ['[(22, 106.5)] - toe', '[(22, 106.5)] - toe', /each need a unit/],
  ['[(22, 106.5)] m - (20, 100)', '[(22, 106.5)] m - (20, 100)', /each need a unit/],
  ['[(2, 6.5), (4, 7) m]', '(2, 6.5)', /has no unit, and others/],
  ['[(2, height)]', '2', /needs a unit/],
  ['[(2 m, 30 deg)]', '30 deg', /two lengths, but this is an angle/],
  ['[(2 m, 7 m)] m', '[(2 m, 7 m)] m', /not both/],
  ['[(2, 6.5, 1)] m', '(2, 6.5, 1)', /two numbers.*has 3/],
  ['[(2,5, 7)] m', '2,5', /decimal comma/],
  ['[(2 6.5)] m', '2 6.5', /side by side/],
  ['[(2, 6.5), (4 -7)] m', '(4 -7)', /is one point/],
  ['[(2, 6.5), 4, 7] m', '4', /is one point/],
  ['[[2, 6.5], [4, 7]] m', '[2, 6.5]', /round brackets/],
  ['((2, 6.5), (4, 7)) m', '((2, 6.5), (4, 7)) m', /square brackets/],
  ['[(2, 6.5), (4, 7] m', '(', /never closed/],
  ['[(1+20, 7)] m', '1+20', /station or a sum/],
  ['7 m', '7 m', /takes a list of points/],
  ['[2, 6.5, 4, 7] m', '[2, 6.5, 4, 7] m', /takes a list of points/],
  ['auto', 'auto', /whole value of a size/],
  ['[(2, 106.5)] m - 100 m', '[(2, 106.5)] m - 100 m', /only be shifted/],
  ['2 * [(2, 6.5)] m', '2 * [(2, 6.5)] m', /only be shifted/],
  ['toe - [(2, 6.5)] m', 'toe - [(2, 6.5)] m', /only be shifted/],
  ['[(2, 6)] m + [(0, 1)] m', '[(2, 6)] m + [(0, 1)] m', /only be shifted/],
  ['[(2, 7), (512000, 7)] m', '[(2, 7), (512000, 7)] m', /^Point 2 .* from the toe/],
])('%s gets one error, on %s', (value, at, message) => {
  expect(onlyProblem(behind(value))).toMatchObject({ at, message: expect.stringMatching(message) });
});

test.each([
  ['[(2, 6.5), (4, 7)]', LINE],
  ['[(2, 6.5) (4, 7)] m', LINE],
  ['[(2, 6.5); (4, 7)] m', LINE],
  ['[\n(2, 6.5) m\n(4, 7) m\n]', LINE],
  ['(2, 6.5), (4, 7) m', LINE],
  ['(2, 6.5) m, (4, 7) m', LINE],
  ['(22, 106.5) (24, 107) m - toe', LINE],
  ['(2, 6.5) m', [[2, 6.5]]],
  ['[(2, height)]', [[2, 6]]],
])('the first fix mends %j', (value, points) => expectPoints(onlyProblem(behind(value)).mended[0], points));

test.each([
  [{ geometry: 'height = (6,5) m' }, /is a length, but this is a point.*not a comma/],
  [{ loads: 'water { level = [(0, 1), (9, 2)] m }' }, /give `table` instead/],
  [{ loads: 'water { table = 1 m }' }, /give `level` instead/],
  [{ wall: 'global { surface = [(0, 1)] m }' }, /at least 2 points/],
  [{ loads: 'water { table = [(20, 99), (50, 103)] m }' }, /far above the wall/],
])('%j is told what belongs there', (parts, message) => {
  expect(onlyProblem(wallText(parts)).message).toMatch(message);
});

describe('a message about a point', () => {
  const anchored = (text, path = 'geometry.groundBehind.1') => textAt(text, anchorOf(last(text), path));

  test('stands on it, through a shift and brackets', () => {
    expect(anchored(behind('([(22, 106.5), (24, 107)] m) - toe'))).toBe('(24, 107)');
    expect(anchored(behind('[(2, 6.5) m, crest]', 'let crest = (4, 7) m\n'))).toBe('crest');
  });

  test('counts zones apart from strata', () => {
    const soil =
      'reinforced = S, retained = S, foundation = S, stratum { soil = S, depth = 1 m }, zone { soil = S, outline = [(0, 0), (1, 0), (1, -1)] m }';
    const text = `soil S { unit_weight = 20 kN/m3, friction_angle = 34 deg }\n${wallText({ soil })}`;
    expect(anchored(text, 'soils.zones.0.outline.2')).toBe('(1, -1)');
  });

  test('stays in the wall when the point is written elsewhere', () => {
    expect(anchored(behind('bank', 'let bank = [(2, 6.5), (4, 7)] m\n'))).toBe('ground_behind = bank');
    expect(anchored(`${behind('[(2, 6.5), (4, 7)] m')}wall Heir extends W {}`)).toBe('wall Heir');
  });
});

describe('pasted columns', () => {
  test.each([
    '2\t6.5\n4\t7',
    '\n2    6.5\r\n\r\n4    7',
    '\n2,6.5\n4.0,7',
    '\n2;6.5;\n4;7;',
    '[\n2, 6.5,\n4, 7,\n] m',
    '[2\t6.5\n4\t7]',
    '\n2\t6.5\n4\t7 m',
    '\nOffset (m)\tLevel (m)\n2\t6.5\n4\t7',
    '[\n22\t106.5\n24\t107\n] m - toe',
    '\n2.0E+00\t6.5E+00\n4\t7',
  ])('%j', (value) => expectPoints(onlyProblem(behind(value)).mended[0], LINE));

  test('that would parse as a difference, or that stand in a let', () => {
    // prettier-ignore
    expectPoints(onlyProblem(behind('\n-2\t-1\n-4\t-3')).mended[0], [[-2, -1], [-4, -3]]);
    expectPoints(onlyProblem(behind('bank', 'let bank =\n2\t6.5\n4\t7\n')).mended[0], LINE);
  });

  test('never get a unit by guess', () => {
    const { titles, mended } = onlyProblem(behind('\n10\t20\n30\t25'));
    expect(titles).toEqual(['Make points in m: (10, 20) and so on', 'Make points in ft: (10, 20) and so on']);
    // prettier-ignore
    expectPoints(mended[1], [[3.048, 6.096], [9.144, 7.62]]);
  });

  test('say how they read a comma, with a fix for each reading', () => {
    expect(onlyProblem(behind('[\n2;6,5\n4;7\n] m')).titles).toEqual([
      'Make points in m, with decimal commas: (2, 6.5) and so on',
    ]);
    expect(onlyProblem(behind('[\n2\t7\n1,250\t8\n] ft')).titles).toEqual([
      'Make points in ft, with decimal commas: (1.250, 8) and so on',
      'Make points in ft, with commas for thousands: (1250, 8) and so on',
    ]);
  });

  test.each(['1\t2\t6.5\n2\t4\t7', '2,0,6,5\n4,0,7,0', '1.002,5\t7\n1.004,5\t8', '2\t6.5\n4\n5\t7'])(
    '%j are not two columns, and get no fix',
    (value) => {
      expect(onlyProblem(behind(value))).toMatchObject({
        message: expect.stringMatching(/two columns/),
        titles: [],
      });
    },
  );
});

import { expect, test } from 'vitest';
import { checkText } from '../../project/check-file.js';
import { unitNamed } from '../../units/units.js';
import { analysed, errorsOf, expectClose, underlined, wallText } from '../support/walls.js';

const SOUND = wallText({
  wall: 'global { skip = "Not wanted here." }',
  loads: 'surcharge Road { pressure = 10 kPa } seismic { kh = 0.1 } water { level = -1 m }',
});

/** The one error of a text: what it stands on, what it says, and what its fixes would write. */
function errorIn(text) {
  const errors = errorsOf(text);
  expect(errors.map(({ message }) => message)).toHaveLength(1);
  const [error] = errors;
  return [underlined(text, error), error.message, (error.mends ?? []).map((mend) => mend.text)];
}

// In m and kN, from 1 kgf = 9.80665 N, 1 lbf = 4.4482216152605 N and 1 ft = 0.3048 m.
test.each([
  ['metres', 1, [1, 0]],
  ['Meter', 1, [1, 0]],
  ['millimetres', 0.001, [1, 0]],
  ['centimeters', 0.01, [1, 0]],
  ['kgf/cm2', 98.0665, [-2, 1]],
  ['kg/cm²', 98.0665, [-2, 1]],
  ['kg/m2', 0.00980665, [-2, 1]],
  ['Mg/m3', 9.80665, [-3, 1]],
  ['tonf/m2', 9.80665, [-2, 1]],
  ['t/m', 9.80665, [-1, 1]],
  ['daN/cm2', 100, [-2, 1]],
  ['MN/m2', 1000, [-2, 1]],
  ['GPa', 1e6, [-2, 1]],
  ['k/ft', 4.4482216152605 / 0.3048, [-1, 1]],
  ['k/ft2', 4.4482216152605 / 0.09290304, [-2, 1]],
])('%s is read at its size', (spelling, factor, powers) => {
  const unit = unitNamed(spelling);
  expectClose(unit.factor, factor);
  expect(unit.dimension).toEqual([...powers, 0, 0]);
  expect(unitNamed(unit.name)).toEqual(unit);
});

test('a load in kg/cm2 reaches the wall in full', () => {
  expectClose(
    analysed({ loads: 'surcharge { pressure = 2 kg/cm2 }' }).wall.loads.surcharges[0].pressure,
    196.133,
  );
});

test('`t` and `k` are still free as names to divide by', () => {
  expect(
    errorsOf(`let t = 2\nlet k = 2\n${SOUND.replace('6 m', '12 m/t').replace('5 m', '10 m/k')}`),
  ).toEqual([]);
});

test.each(
  'hPa ksc tsi tcf pci pli kli mile min grad km nm k/m t/ft2 tonf/ft2 ton/m2 kg/ft2 kN/m4 kNm bar psig'.split(
    ' ',
  ),
)('%s is not offered a unit of another size', (unit) => {
  expect(errorIn(SOUND.replace('kPa', unit))).toEqual([unit, expect.stringContaining('not a unit'), []]);
});

test.each([
  ['kPa', 'kap', 'kPa'],
  ['kN/m3', 'g/cm3', 't/m3'],
  ['kN/m3', 'kN/cum', 'kN/m3'],
  ['unit_weight', 'gamma', 'unit_weight'],
  ['unit_weight', 'unitWeight', 'unit_weight'],
  ['friction_angle', 'phi', 'friction_angle'],
  ['friction_angle', 'φ', 'friction_angle'],
  ['friction_angle', 'fricton_angel', 'friction_angle'],
  ['height', 'H', 'height'],
  ['5 m', 'H', 'height'],
])('%s typed as %s is offered %s', (right, wrong, meant) => {
  expect(errorIn(SOUND.replace(right, wrong))).toEqual([wrong, expect.stringContaining(meant), [meant]]);
});

test.each([
  ['6 m', '6 m, ground = 15 ft', /in two parts/],
  ['6 m', '6 m, berm_height = 1 m', /It takes/],
  ['6 m', '6 m, slope = 10 deg', /It takes/],
  ['height =', 'weight =', /It takes/],
  ['34 deg', '34 deg, unsaturated_unit_weight = 17 kN/m3', /It takes/],
  ['34 deg', '34 deg, adhesion = 5 kPa', /It takes/],
  ['vertical_spacing', 'spacing', /It takes/],
  ['kh =', 'pga =', /Give `kh`.*not the peak/],
  ['level =', 'depth =', /Give `level`.*up from the base/],
  ['34 deg', 'asin(0.5)', /no function/],
  ['5 m', '5 m * cot(45 deg)', /no function/],
  ['5 m', 'length_3', /no value named/],
  ['5 m', 'lengthC', /no value named/],
])('%s typed as %s is offered nothing of another meaning', (right, wrong, message) => {
  const names = 'let length_2 = 5 m\nlet lengthB = 5 m\n';
  expect(errorIn(names + SOUND.replace(right, wrong)).slice(1)).toEqual([expect.stringMatching(message), []]);
});

test.each([
  ['wall W', 'wall RW-1', 'RW-1', /cannot be a name/, ['RW_1']],
  ['wall W', 'wall Sta 12+50', 'Sta 12+50', /cannot be a name/, ['Sta_12_50']],
  ['wall W', 'wall North Ramp', 'North Ramp', /cannot be a name/, ['North_Ramp']],
  ['wall W', 'wall "A&B"', '"A&B"', /cannot be a name/, ['A_B']],
  ['wall W', 'wall 2A', '2A', /cannot be a name/, ['_2A']],
  ['wall W', 'wall W extends RW-1', 'RW-1', /cannot be a name/, ['RW_1']],
  ['Road', 'HL-93', 'HL-93', /cannot be a name/, ['HL_93']],
  ['6 m', "19' 8", "19' 8", /inches need their unit/, ['19 ft 8 in']],
  ['6 m', '6 m, batter = 1 in 10', '1 in 10', /which number is the vertical/, ['1V:10H', '1H:10V']],
  ['friction_angle', "phi'", "phi'", /prime.*`friction_angle`/, []],
  ['friction_angle', "c' = 0 kPa, phi'", "c'", /prime.*`cohesion`/, []],
  ['10 kPa', '250 #/ft2', '#', /starts a comment/, ['lb']],
  ['10 kPa', '250#/ft2\n', '#', /starts a comment/, ['lb']],
  ['5 m', '0.7H', 'H', /wall's height/, [' * height']],
])('%s typed as %s is told its real cause', (right, wrong, place, message, mends) => {
  expect(errorIn(SOUND.replace(right, wrong))).toEqual([place, expect.stringMatching(message), mends]);
});

test('colour codes from a terminal are not taken for a title', () => {
  expect(errorIn(`\u001b[32m// Ramp\u001b[0m\n${SOUND}`)[1]).toContain('U+001B');
});

test.each([
  'Ramp',
  'North ramp retaining wall',
  "Wall design for St John's Road",
  'Project: A12, rev. 3 (2024)',
])('the title line "%s" is told to be a comment, and is no wall', (title) => {
  const text = `${title}\n\n${SOUND}`;
  expect(errorIn(text)).toEqual([title, expect.stringContaining('title'), ['// ']]);
  expect(checkText(text).walls.map(({ name }) => name)).toEqual(['W']);
});

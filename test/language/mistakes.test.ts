import { expect, test } from 'vitest';
import { checkText } from '../../project/check-file.js';
import { exitStatus } from '../../report/result.js';
import { GRID, underlined, wallText } from '../support/walls.js';

const BAD = wallText({ name: 'Bad', loads: 'surcharge Traffic { pressure = 10 kPa }' });

/** One error, on this text, spoils the middle wall and leaves its neighbours their results. */
function expectOneError(middle, place, message) {
  const neighbour = (name) => wallText({ name, wall: 'global { skip = "Tested apart." }' });
  const text = `${neighbour('Before')}${middle}${neighbour('After')}`;
  const result = checkText(text);
  const found = result.diagnostics.filter(({ code }) => code !== 'search-skipped');
  expect(found.map((each) => [each.severity, underlined(text, each), each.message])).toEqual([
    ['error', place, expect.stringMatching(message)],
  ]);
  const [before, ...others] = result.walls;
  expect([before.status, others.pop().status]).toEqual(['pass', 'pass']);
  expect(others.length).toBeGreaterThan(0);
  for (const wall of others) expect([wall.status, wall.analysis]).toEqual(['invalid', undefined]);
  expect(exitStatus([result])).toBe(2);
}

test.each([
  ['height = 6 m', 'height = 6', '6', /needs a unit/],
  ['height = 6 m', 'height = 6 kPa', '6 kPa', /is a length, but this is a pressure/],
  ['34 deg', '34', '34', /needs a unit/],
  ['34 deg', '2H:1V', '2H:1V', /this is a slope/],
  ['20 kN/m3', '20 kN/m', '20 kN/m', /unit weight/],
  ['20 kN/m3', '2 g/cm3', 'g/cm3', /not a unit/],
  ['10 kPa', '10 kPs', 'kPs', /Did you mean `kPa`/],
  [
    'height = 6 m',
    'heigth = 6 m',
    'heigth',
    /^`heigth` is not a property of geometry. Did you mean `height`\?$/,
  ],
  ['height = 6 m', 'height = 6 m, pressure = 1 kPa', 'pressure', /belongs in `surcharge`/],
  ['loads', 'laods', 'laods', /Did you mean `loads`/],
  ['height = 6 m', 'height = 6 m, height = 7 m', 'height', /given twice/],
  ['height = 6 m', 'height = 6 m, batter = 1 deg, face_angle = 89 deg', 'face_angle', /not both/],
  ['geometry {', 'geometry { } geometry {', 'geometry', /already has/],
  ['height = 6 m', 'height = -6 m', '-6 m', /out of range/],
  ['height = 6 m', 'height = 1e999 m', '1e999 m', /finite/],
  ['34 deg', '95 deg', '95 deg', /out of range/],
  ['creep_factor = 1.6', 'creep_factor = 0.6', '0.6', /out of range/],
  ['creep_factor = 1.6,', '', 'geogrid', /needs `creep_factor`/],
  ['vertical_spacing = 0.6 m,', '', 'geogrid', /one of `vertical_spacing`/],
  ['geometry { height = 6 m }', '', 'wall Bad', /needs a `geometry`/],
  [GRID, '', 'wall Bad', /no reinforcement/],
  ['height = 6 m', 'height = 6 m, backslope = 40 deg', 'backslope = 40 deg', /steeper than/],
  ['height = 6 m', 'height = 6 m, backslope = 2:1', '2:1', /ambiguous/],
  ['height = 6 m', 'height = 6 m, embedment = 7 m', 'embedment = 7 m', /part of the height/],
  ['height = 6 m', 'height = 6 m, backslope_height = 1 m', 'backslope_height = 1 m', /has none/],
  ['height = 6 m', `height = 19' - 6"`, `19' - 6"`, /feet and inches, or a subtraction/],
  ['height = 6 m', 'height = 6 m + 1 kPa', '6 m + 1 kPa', /Cannot add a length and a pressure/],
  ['height = 6 m', 'height = 6 m / 0', '6 m / 0', /divides by zero/],
  ['height = 6 m', 'height = sqrt(-36 m2)', 'sqrt(-36 m2)', /real number/],
  ['height = 6 m', 'height = 6 m * tan(45)', 'tan(45)', /takes an angle/],
  ['height = 6 m', 'height = 2 * height', 'height', /cycle/],
  ['height = 6 m', 'height = tall', 'tall', /no value named `tall`/],
  ['height = 6 m', 'height = [6, 7] m', '[6, 7] m', /not a list/],
  ['height = 6 m', 'height = auto', 'auto', /cannot be `auto`/],
  ['length = 5 m', 'length = [5, 6] m', 'length = [5, 6] m', /2 values, but the group has 10/],
  ['vertical_spacing = 0.6 m', 'depths = [1, 7] m', 'depths = [1, 7] m', /outside the wall/],
  ['vertical_spacing = 0.6 m', 'depths = [1, 1] m', 'depths = [1, 1] m', /Two layers/],
  ['10 kPa', '10 kPa, kind = permanent', 'permanent', /`live` or `dead`/],
  ['34 deg', '34 deg, retained = Clay', 'Clay', /no soil named `Clay`/],
  ['wall Bad', 'wall Bad extends Bad', 'Bad', /cycle/],
  ['wall Bad', 'wall Bad extends Befor', 'Befor', /Did you mean `Before`/],
  ['  loads', '  method = classik loads', 'classik', /Did you mean `classic`/],
  ['  loads', '  tension = rankine loads', 'tension = rankine', /cannot account for `tension`/],
  [
    '  loads',
    '  facing { kind = panel, yield_strength = 1 MPa } loads',
    'yield_strength',
    /would change no result/,
  ],
  ['height = 6 m', 'height 6 m', 'height', /`=` is missing/],
  ['height = 6 m', 'height: 6 m', ':', /Write `=`/],
  ['height = 6 m', 'height =', 'height', /has no value/],
  ['height = 6 m', 'height =\n embedment = 1 m', 'height', /has no value/],
  ['height = 6 m', 'height = 6 m\n emb', 'emb', /unfinished/],
  ['height = 6 m', 'emb\n height = 6 m', 'emb', /unfinished/],
  ['height = 6 m', 'height = 6 m *', '*', /needs a value/],
  ['height = 6 m', 'height = (6 m', '(', /never closed/],
  ['height = 6 m }', 'height = 6 m', '{', /never closed/],
  ['height = 6 m }', 'height = 6 m } }', '}', /closes nothing/],
  ['height = 6 m', 'height = 6 m @', '@', /no meaning/],
  ['  loads', '  title = "East\n loads', '"', /never closed/],
  ['  loads', '  let x = 1\n loads', 'let x = 1', /top of the file/],
])('%j typed as %j is one plain error', (right, wrong, place, message) => {
  expectOneError(BAD.replace(right, wrong), place, message);
});

test('a comment that is never closed is an error, and hides no load in silence', () => {
  const { walls, diagnostics } = checkText(`${wallText()}/* from here on\n${BAD}`);
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining('never closed') },
  ]);
  expect(walls.map((wall) => wall.status)).toEqual(['pass']);
  expect(checkText(BAD.replace('loads', '/* loads')).walls).toMatchObject([{ status: 'invalid' }]);
});

test('loads left outside their wall spoil it, so that it cannot pass without them', () => {
  expectOneError(
    `${wallText({ name: 'Bad' })}loads { surcharge { pressure = 500 kPa } }\n`,
    'loads',
    /outside any wall/,
  );
});

test('a cycle of names is one error, however many walls use it', () => {
  const user = (name) => wallText({ name, geometry: 'height = b' });
  expectOneError(`let a = b\nlet b = a\n${user('One')}${user('Two')}`, 'a', /cycle/);
});

test('a cycle of walls is one error', () => {
  expectOneError('wall A extends B { }\nwall B extends A { }\n', 'B', /cycle/);
});

test('a mistake in a base wall or a shared soil is reported once, and spoils all that use it', () => {
  const heir = 'wall Heir extends Bad { }\n';
  expectOneError(BAD.replace('6 m', '6') + heir, '6', /needs a unit/);
  expectOneError(BAD.replace('6 m', '6 m, backslope = 40 deg') + heir, 'backslope = 40 deg', /steeper/);
  const shared = 'soil Fill { unit_weight = 20, friction_angle = 34 deg }\n';
  expectOneError(
    shared + BAD.replace('34 deg', '34 deg, retained = Fill, foundation = Fill') + heir,
    '20',
    /needs a unit/,
  );
});

test('a soil property that all three zones override is refused, not ignored', () => {
  const soil = 'reinforced = Fill, retained = Fill, foundation = Fill, friction_angle = 20 deg';
  expectOneError(
    `soil Fill { unit_weight = 20 kN/m3, friction_angle = 34 deg }\n${wallText({ soil })}`,
    'friction_angle',
    /would change nothing/,
  );
});

test('a name declared twice is refused', () => {
  expectOneError(`let h = 6 m\nlet h = 9 m\n${wallText({ geometry: 'height = h' })}`, 'h', /already a value/);
});

test.each([
  ['20 kN/m3', '19 pcf'],
  ['10 kPa', '250 kPa'],
  ['height = 6 m', 'height = 6 m, batter = 85 deg'],
  ['height = 6 m', 'height = 6 m, embedment = 0.6 m, backslope = 10 deg, backslope_height = 2 mm'],
])('%s typed as %s is legal, and gets a warning', (right, wrong) => {
  const { diagnostics, walls } = checkText(BAD.replace(right, wrong));
  expect(diagnostics.filter((each) => each.code === 'unlikely-value')).toMatchObject([
    { severity: 'warning' },
  ]);
  expect(walls[0].status).not.toBe('invalid');
});

test('an empty file says that nothing was checked', () => {
  expect(checkText('// to do\n').diagnostics).toMatchObject([{ severity: 'warning', code: 'empty-file' }]);
});

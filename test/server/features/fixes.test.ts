import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkText } from '../../../project/check-file.js';
import { openFile } from '../../support/features.js';
import { errorsOf, example, GRID, wallText } from '../../support/walls.js';
import { longTest } from '../../support/long.js';

const SHORT = GRID.replace('5 m', '2.5 m');
const NO_SEARCH = 'global { skip = "by others" }';
const lengthsOf = (text, path = undefined) =>
  Object.fromEntries(
    checkText(text, path).walls.map((wall) => [wall.name, wall.analysis.layers[0].product.length]),
  );
const statusesOf = (text, path = undefined) => checkText(text, path).walls.map((wall) => wall.status);
const titlesOf = async (file) => (await file.fixes()).map((fix) => fix.title);

test('"Set length" gives the least tenth of a metre that passes, slip surfaces included, as the warning names it', async () => {
  const file = await openFile(example('ramp').replace('= 5 m', '= ‸3 m'));
  const [fix, sizing] = await file.fixes();
  const length = Number(/^Set length to (\d(\.\d)?) m$/.exec(fix.title)[1]);
  expect(fix.diagnostics[0].message).toContain(`A length of ${length} m passes.`);
  expect(sizing).toMatchObject({ title: 'Size this wall', command: { arguments: [file.uri, 'Ramp'] } });
  const text = await file.fixed(fix.title);
  expect(text).toBe(example('ramp').replace('= 5 m', `= ${length} m`));
  expect(statusesOf(text)).toEqual(['pass']);
  expect(statusesOf(text.replace(`= ${length} m`, `= ${length - 0.1} m`))).toEqual(['fail']);
});

longTest('groups that are all too short are lengthened together, and a longer one is left', async () => {
  const group = (name, length, depths) =>
    GRID.replace('geogrid', `geogrid ${name}`)
      .replace('5 m', length)
      .replace(/vertical_spacing = 0.6 m/, `depths = [${depths}] m`);
  const groups = [
    group('A', '9 m', '0.3, 0.9'),
    group('B', '2.6 m', '1.5, 2.1, 2.7, 3.3'),
    group('C', '‸2.5 m', '3.9, 4.5, 5.1, 5.7'),
  ];
  const file = await openFile(wallText({ reinforcement: groups.join('\n') }));
  const [fix] = await file.fixes();
  const length = Number(/^Set length of 2 groups to (\d(\.\d)?) m$/.exec(fix.title)[1]);
  expect(fix.diagnostics[0].message).toContain(`A length of ${length} m in every shorter group passes.`);
  const text = await file.fixed(fix.title);
  expect(checkText(text).walls[0].analysis.wall.groups.map((each) => each.length)).toEqual([
    9,
    length,
    length,
  ]);
  expect(statusesOf(text)).toEqual(['pass']);
  expect(statusesOf(text.replaceAll(`= ${length} m`, `= ${length - 0.1} m`))).toEqual(['fail']);
});

test("the value is in the user's unit", async () => {
  const file = await openFile(
    wallText({ geometry: 'height = 20 ft', reinforcement: GRID.replace('5 m', '‸8 ft') }),
  );
  expect((await titlesOf(file))[0]).toMatch(/^Set length to \d+(\.5)? ft$/);
});

test('an inherited value is overridden in the failing wall only, inside the blocks that this needs', async () => {
  const base = wallText({ reinforcement: GRID.replace('geogrid', 'geogrid Main') });
  const file = await openFile(
    `import "base.rewall"\r\nwall ‸Tall extends W {\r\n  geometry { height = 9 m } // the highest\r\n}\r\n`,
    { 'base.rewall': base },
  );
  const text = await file.fixed(/^Set length to .* in Tall only$/);
  expect(text).toMatch(/highest\r\n {2}reinforcement \{ geogrid Main \{ length = [\d.]+ m \} \}\r\n\}\r\n$/);
  expect(lengthsOf(text, join(file.folder, 'main.rewall')).Tall).toBeGreaterThan(5);
});

test('a value from a `let` or a shared product stays as it is for the other walls', async () => {
  const file = await openFile('');
  const low = (reinforcement) => wallText({ name: 'Low', geometry: 'height = 2 m', reinforcement });
  await file.type(
    `let L = 2.5 m\n${low(GRID.replace('5 m', 'L'))}${wallText({ reinforcement: GRID.replace('5 m', '‸L') })}`,
  );
  expect(lengthsOf(await file.fixed(/^Set length/)).Low).toBe(2.5);
  await file.type(
    `${SHORT.replace('geogrid', 'geogrid G')}\n${low('geogrid extends G { }')}${wallText({ reinforcement: 'geo‸grid extends G { }' })}`,
  );
  const text = await file.fixed(/^Set length/);
  expect(lengthsOf(text).Low).toBe(2.5);
  expect(statusesOf(text)[1]).toBe('pass');
});

test('walls that extend the changed one keep their values, and may follow it only if none gets weaker', async () => {
  const family = (length) =>
    `${wallText({ wall: NO_SEARCH, reinforcement: GRID.replace('5 m', `‸${length}`) })}wall Tall extends W { geometry { height = 20 m } }\nwall Kin extends Tall { }\n`;
  const file = await openFile(family('0.4 * height'));
  expect((await titlesOf(file)).filter((title) => title.startsWith('Set'))).toHaveLength(1);
  const text = await file.fixed(/^Set length to .* in W only$/);
  expect(lengthsOf(text)).toMatchObject({ Tall: 8, Kin: 8 });
  expect(statusesOf(text)[0]).toBe('pass');

  await file.type(family('2.5 m'));
  const { W, Tall, Kin } = lengthsOf(await file.fixed(/in W and the 2 walls that extend it$/));
  expect([Tall, Kin]).toEqual([W, W]);
});

test('no fix is offered that the text cannot say', async () => {
  const two = `${SHORT.replace('0.6 m', '0.6 m, last_depth = 1 m')} ${SHORT.replace('0.6 m', '0.6 m, first_depth = 1.5 m')}`;
  const file = await openFile(
    `${wallText({ wall: NO_SEARCH, geometry: 'height = 3 m', reinforcement: two })}wall ‸B extends W { geometry { height = 6 m } }`,
  );
  expect((await titlesOf(file)).filter((title) => title.startsWith('Set'))).toEqual([]);
  const { text, messages } = await file.size('B');
  expect(text).toBe(file.text);
  expect(messages[0]).toContain('Give each of its groups a name');
});

test('an auto is replaced by its value, one or all, and the wall still passes', async () => {
  const file = await openFile(example('chen-1976').replace('auto(1 ft)', 'au‸to(1 ft)'));
  expect(await file.fixed('Replace auto by 27 ft')).toBe(example('chen-1976').replace('auto(1 ft)', '27 ft'));
  const text = await file.fixed('Replace every auto');
  expect(text).not.toContain('auto');
  expect(statusesOf(text)).toEqual(['pass']);
});

test.each([
  ['a misspelt property', { geometry: 'hei‸gth = 6 m' }, 'Change to height'],
  ['a missing unit', { geometry: 'height = ‸6' }, 'Add the unit m'],
  [
    'a weight in the wrong unit',
    { soil: 'unit_weight = ‸20 pcf, friction_angle = 34 deg' },
    'Change to 20 kN/m3',
  ],
])('%s is mended', async (_, parts, title) => {
  expect(await (await openFile(wallText(parts))).fixed(title)).toBe(wallText());
});

test('an unusual load is not offered a unit that would make it less', async () => {
  const file = await openFile(wallText({ loads: 'surcharge { pressure = ‸3 kg/cm2 }' }));
  expect((await file.fixes()).filter(({ title }) => title.startsWith('Change to'))).toEqual([]);
});

test('missing properties are added in the layout of their block', async () => {
  const file = await openFile(
    example('ramp')
      .replace('geogrid {', '‸geogrid {')
      .replace(/ +durability.*\n/, ''),
  );
  expect(await file.fixed('Add durability_factor = 1.15')).toBe(example('ramp'));
  await file.type(
    example('ramp').replace(', friction_angle = 30 deg', '').replace('soil SiltySand', '‸soil SiltySand'),
  );
  expect(await file.fixed('Add friction_angle')).toBe(example('ramp').replace('30 deg', '32 deg'));
});

test('an input that the method refuses offers the methods that take it, and never its removal', async () => {
  const file = await openFile(
    example('huang-1970').replace('  reinforcement', '  loads { sei‸smic { kh = 0.1 } }\n  reinforcement'),
  );
  expect((await titlesOf(file)).every((title) => title.startsWith('Use the method'))).toBe(true);
  expect(await file.fixed('Use the method classic')).toContain('method = classic');
});

test('fixes alone lead from an empty wall to one with no error', async () => {
  const file = await openFile(
    '// North ramp\nwall A {\n  soil { reinforced = Fill, retained = Fill, foundation = Fill }\n}\n',
  );
  for (const title of ['Declare the soil Fill', 'Add geometry', 'Add geogrid'])
    await file.type(await file.fixed(title, file.whole()));
  expect(errorsOf(file.text)).toEqual([]);
  expect(file.text).toMatch(/^soil Fill \{.*\}\n\n\/\/ North ramp\nwall A/);
  expect(await file.ask('formatting', { options: { tabSize: 2, insertSpaces: true } })).toEqual([]);
});

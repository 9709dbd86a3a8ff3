import { expect, test } from 'vitest';
import { checkText } from '../../../project/check-file.js';
import { edited, expanded, openFile } from '../../support/features.js';
import { wallText } from '../../support/walls.js';
import { swept } from '../../support/long.js';

async function offers(file, marked, context = undefined) {
  await file.type(marked);
  return (await file.ask('completion', { context })).items;
}
const labels = async (file, marked, context = undefined) =>
  (await offers(file, marked, context)).map((each) => each.label);

/** The text after taking an offer, with ‸ where the snippet leaves the cursor. */
async function taken(file, marked, label) {
  const items = await offers(file, marked);
  const { textEdit } =
    items.find((each) => each.label === label) ??
    expect.fail(`no ${label} in ${items.map((each) => each.label)}`);
  return edited(file.text, [{ ...textEdit, newText: expanded(textEdit.newText) }]);
}

const SPACE = { triggerKind: 2, triggerCharacter: ' ' };

test('a block offers what it lacks first, and not what it has or what that rules out', async () => {
  const file = await openFile('');
  const [first, ...rest] = await offers(file, 'wall A {\n  geometry {\n    batter = 3 deg\n    ‸\n  }\n}');
  expect(first).toMatchObject({ label: 'height', labelDetails: { description: 'required, or another' } });
  expect(first.documentation.value).toContain('Usually 2 to 20 m');
  const others = rest.map((each) => each.label);
  expect(others).toContain('embedment');
  expect(others).not.toContain('batter');
  expect(others).not.toContain('face_angle');
});

test('half-typed text with no closing braces still gets answers', async () => {
  const file = await openFile('');
  expect(await taken(file, 'wall A {\n  geometry {\n    hei‸', 'height')).toBe(
    'wall A {\n  geometry {\n    height = 6 m',
  );
  expect(await labels(file, 'wall A { geometry {\nwall B {\n  lo‸\n  geometry { height = }\n}')).toContain(
    'loads',
  );
  expect(await labels(file, 'wall A { geometry {\n  height =\n  emb‸\n} }')).toContain('embedment');
});

test("typical values and units follow the wall's own system", async () => {
  const file = await openFile('');
  const us = (soil) => wallText({ geometry: 'height = 20 ft', soil });
  expect(await taken(file, us('‸'), 'unit_weight')).toContain('unit_weight = 120 pcf');
  expect(await labels(file, us('unit_weight = 120 ‸'), SPACE)).toEqual([
    'pcf',
    'kcf',
    'lb/ft3',
    'kN/m3',
    't/m3',
    'kg/m3',
  ]);
  expect(await taken(file, us('unit_weight = 19 kN/‸'), 'kN/m3')).toContain('unit_weight = 19 kN/m3 }');
  expect(await taken(file, us('unit_weight = 120‸'), 'pcf')).toContain('unit_weight = 120 pcf }');
  expect((await labels(file, 'strip S { thickness = [4, 5] ‸ }'))[0]).toBe('mm');
});

test('only what the method accepts is offered, also where the method is inherited from another file', async () => {
  const file = await openFile('', { 'base.rewall': wallText({ name: 'Base', wall: 'method = chen' }) });
  expect(await labels(file, wallText({ loads: '‸' }))).toEqual(
    expect.arrayContaining(['surcharge', 'seismic', 'water']),
  );
  expect(await labels(file, wallText({ wall: '‸' }))).not.toContain('tension');
  const heir = (body) => `import "base.rewall"\nwall B extends Base {\n  ${body}\n}`;
  expect(await labels(file, heir('‸'))).toContain('tension');
  expect(await labels(file, heir('loads { ‸ }'))).not.toContain('seismic');
  expect(await labels(file, heir('require { ‸ }'))).not.toContain('connection');
});

test('words, soils, bases and named values are offered where they fit', async () => {
  const file = await openFile('', {
    'site.rewall': 'soil Clay { }\nlet traffic = 10 kPa\nlet reach = 5 m\nstrip Ribbed { }',
  });
  const within = (parts) => `import "site.rewall"\nsoil Sand { }\n${wallText(parts)}`;
  expect(await labels(file, within({ soil: 'retained = ‸' }), SPACE)).toEqual(['Sand', 'Clay']);
  expect(await labels(file, within({ loads: 'surcharge { kind = ‸ }' }), SPACE)).toEqual(['live', 'dead']);
  expect(await labels(file, within({ reinforcement: 'strip Main extends ‸' }))).toEqual(['Ribbed']);
  const lengths = await labels(file, within({ reinforcement: 'strip { length = ‸ }' }));
  expect(lengths).toEqual(expect.arrayContaining(['auto', 'auto_each', 'reach', 'height', 'max']));
  expect(lengths).not.toContain('traffic');
  expect(await labels(file, within({ geometry: 'height = ‸' }))).not.toContain('auto');
  expect(await labels(file, 'import "‸"')).toEqual(['site.rewall']);
});

test("a facing's properties depend on its kind", async () => {
  const file = await openFile('');
  expect(await labels(file, wallText({ wall: 'facing { ‸ }' }))).toEqual(['kind']);
  expect(await labels(file, wallText({ wall: 'facing { kind = skin_plate, ‸ }' }))).toContain('thickness');
  expect(await labels(file, wallText({ wall: 'facing { kind = wrapped, ‸ }' }))).toEqual([]);
});

test('a wall that extends another is offered the inherited groups, with no values that would override them', async () => {
  const file = await openFile('');
  const base = wallText({ reinforcement: 'strip Main { length = 5 m }' });
  expect(await taken(file, `${base}wall B extends W { reinforcement { ‸ } }`, 'strip Main')).toContain(
    'strip Main {\n  ‸\n}',
  );
  expect(await taken(file, `${base}wall B extends W { ‸ }`, 'soil')).toContain('soil {\n  ‸\n}');
});

test('mending a name keeps its value', async () => {
  const file = await openFile('');
  expect(await taken(file, wallText({ geometry: 'hei‸gth = 7 m' }), 'height')).toContain('{ height = 7 m }');
});

test('nothing is offered in a comment or a string, and a space before a number opens no list', async () => {
  const file = await openFile('');
  for (const wall of ['// a ‸', '/* ‸ */', 'title = "A ‸ wall"', 'title = "open ‸'])
    expect(await labels(file, wallText({ wall })), wall).toEqual([]);
  for (const geometry of ['height = ‸', 'height = 6 m, ‸', 'height = 6‸ m'])
    expect(await labels(file, wallText({ geometry }), SPACE), geometry).toEqual([]);
  expect(await labels(file, wallText({ loads: 'seismic { kh = 0.1 ‸}' }), SPACE)).toEqual([]);
});

test('an editor without snippets gets plain text', async () => {
  const file = await openFile('', {}, {});
  const items = await offers(file, 'wall A { ‸ }');
  expect(items.find((each) => each.label === 'geometry').textEdit.newText).toBe('geometry { height = 6 m }');
});

test.each(swept(['wall', 'wall (US units)']))(
  'from an empty file, `%s` and any group and Size it give a passing wall',
  async (label) => {
    const file = await openFile('');
    const skeleton = await taken(file, '‸', label);
    const groups = await labels(file, skeleton);
    expect(groups).toEqual(expect.arrayContaining(['geogrid', 'geotextile', 'strip', 'mat']));
    for (const group of swept(groups)) {
      const filled = await taken(file, skeleton, group);
      // A cut must stand for one lift before its nails go in.
      await file.type(group === 'nail' ? filled.replace('soil {', 'soil { cohesion = 15 kPa,') : filled);
      const { text, messages } = await file.size('Name');
      expect(checkText(text).walls[0].status, `${group}: ${messages}`).toBe('pass');
    }
  },
);

import { expect, test } from 'vitest';
import { edited, openFile } from '../../support/features.js';
import { wallText } from '../../support/walls.js';

const behind = (value) =>
  `let toe = (20, 100) m\nlet q = 5 kPa\n${wallText({ geometry: `height = 6 m\n  ground_behind = ${value}\n` })}`;
const SURVEY = '[(22, 106.5), (24,‸ 107), (30, 108)] m - toe';

test('hover and hints show points after their shift', async () => {
  const file = await openFile(behind(SURVEY));
  const { value } = (await file.ask('hover')).contents;
  expect(value).toContain('Point 2, from the toe: (4, 7) m = (13.1234, 22.9659) ft');
  expect(value).toContain('[(2, 6.5), (4, 7), (10, 8)] m');
  const hints = await file.ask('inlayHint', { range: file.whole() });
  expect(hints.map(({ label }) => label.trim()).filter((label) => label.startsWith('='))).toEqual([
    '= [(2, 6.5), …, (10, 8)] m',
  ]);
});

test('a name is renamed in a shift and inside a point', async () => {
  const file = await openFile(behind('[(t‸op, top)] + (0 m, top)').replace('let q = 5 kPa', 'let top = 4 m'));
  const { changes } = await file.ask('rename', { newName: 'crest' });
  expect(edited(file.text, changes[file.uri])).toContain('[(crest, crest)] + (0 m, crest)');
});

test('completion offers lengths after points, and named points only where points fit', async () => {
  const file = await openFile('');
  const labels = async (text) => {
    await file.type(text);
    return (await file.ask('completion')).items.map(({ label }) => label);
  };
  expect((await labels(behind('[(2, 7)] ‸'))).toSorted()).toEqual(['cm', 'ft', 'in', 'm', 'mil', 'mm', 'um']);
  expect(await labels(behind('[(2, 7)] m - ‸'))).toContain('toe');
  expect(await labels(behind('[(2 m, ‸'))).toContain('height');
  expect(await labels(behind('‸'))).toEqual([expect.stringMatching(/^\[\(/), 'toe']);
  expect(await labels(behind('[(2, 7)] m, embedment = ‸'))).not.toContain('toe');
  expect(await labels('soil S { strength_gradient = 2 ‸ }')).toEqual(['kPa/m', 'psf/ft']);
});

test('pasted columns have their fix at the end of the paste', async () => {
  const file = await openFile(behind('\n2\t6,5\n4\t7‸'));
  expect(await file.fixed('in m, with decimal commas')).toBe(
    behind('[\n    (2, 6.5),\n    (4, 7)\n  ] m').replace('=  [', '= ['),
  );
});

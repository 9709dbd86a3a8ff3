import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkFile, checkText } from '../../project/check-file.js';
import { folderWith } from '../support/command.js';
import { startEditor } from '../support/editor.js';
import { GRID, wallText } from '../support/walls.js';
import { longTest } from '../support/long.js';

const NO_SEARCH = 'global { skip = "Not wanted here." }';
const wall = (parts = {}) => wallText({ wall: NO_SEARCH, ...parts });
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

const nested = (depth) => wall({ geometry: `height = ${'('.repeat(depth)}6 m${')'.repeat(depth)}` });
const lets = (count) =>
  `${wall({ geometry: `height = h${count - 1}` })}let h0 = 6 m\n${lines(count - 1, (index) => `let h${index + 1} = h${index}`)}`;
const heirs = (count) =>
  `${wall({ name: 'W0' })}${lines(count, (index) => `wall W${index + 1} extends W${index} { }`)}`;
const layered = (count) =>
  wall({ geometry: 'height = 10 m', reinforcement: GRID.replace('0.6 m', `10 m / ${count}`) });

const OVER_THE_LIMIT = [
  ['size', `${wall()}// ${'x'.repeat(5_000_000)}`, /5 MB/],
  ['brackets', nested(5000), /nested 64 deep/],
  ['blocks', `wall W { ${'geometry { '.repeat(5000)}`, /nested 64 deep/],
  ['broken declarations', 'the quick brown fox\n'.repeat(5000), /200 parts/],
  ['comments in a row', `${'// x\n'.repeat(200_000)}${wall()}`, /80,000 words/],
  ['fewer comments in a row', `${'// x\n'.repeat(70_000)}${wall()}`, /20,000/],
  ['binary data', 'a = \u0001\u0002'.repeat(20_000), /binary/],
  ['declarations', 'let a = 1\n'.repeat(20_001), /20,000/],
  ['arithmetic', `let a = [1${', 1'.repeat(2500)}]${' * 1'.repeat(2500)}`, /1,000,000 steps/],
  ['layers', layered(1001), /1,000 layers/],
  ['let', lets(3000), /chain of `let`/],
  ['extends', heirs(70), /chain of `extends`/],
  [
    'extends, declared backward',
    heirs(300)
      .split(/(?=wall )/)
      .reverse()
      .join(''),
    /chain of `extends`/,
  ],
];

test.each(OVER_THE_LIMIT)('the limit on %s is refused by name', (_, text, message) => {
  const errors = checkText(text).diagnostics.filter((each) => each.severity === 'error');
  expect(errors.length).toBeGreaterThan(0);
  for (const error of errors) expect(error.message).toMatch(message);
});

test.each([
  ['62 brackets in 2 blocks', nested(62)],
  ['19,000 comments', `${'// x\n'.repeat(19_000)}${wall()}`],
  ['400,000 spaces after a number', wall({ geometry: `height = 6${' '.repeat(400_000)}m` })],
  ['64 names', lets(64)],
  ['64 extends', heirs(64)],
  ['1,000 layers', layered(1000)],
  ['a sum of 19,000 terms', wall({ geometry: `height = 6 m${' + 0 m'.repeat(19_000)}` })],
  [
    'names that double 60 times',
    `let a0 = 6 m\n${lines(60, (index) => `let a${index + 1} = (a${index} + a${index}) / 2`)}${wall({ geometry: 'height = a60' })}`,
  ],
])('%s are within the limits', (_, text) => {
  expect(checkText(text).walls.at(-1).status).not.toBe('invalid');
});

longTest('after each refusal the server is right on the next edit', async () => {
  const editor = await startEditor();
  for (const [, text, message] of OVER_THE_LIMIT) {
    await editor.edit('untitled:1', text, (diagnostics) =>
      diagnostics.some((each) => message.test(each.message)),
    );
    const next = await editor.edit(
      'untitled:1',
      wall({ geometry: 'height = 6' }),
      (diagnostics) => !diagnostics.some((each) => message.test(each.message)),
    );
    expect(next).toMatchObject([{ code: 'missing-unit' }]);
  }
});

const importing = (folder) => checkFile(join(folder, 'main.rewall')).diagnostics.map((each) => each.message);

test('a chain of imports is limited, and a lattice of them is read once', () => {
  const chain = (count, twice) =>
    Object.fromEntries(
      Array.from({ length: count + 1 }, (_, index) => [
        `${index || 'main'}.rewall`,
        index < count ? `import "${index + 1}.rewall"\n`.repeat(twice ? 2 : 1) : '',
      ]),
    );
  expect(importing(folderWith(chain(64, true)))).toEqual([]);
  expect(importing(folderWith(chain(80, false)))).toEqual([
    expect.stringMatching(/^.{0,150}chain of imports/),
  ]);
});

test('only an ordinary .rewall file of bounded size is imported', () => {
  const refusal = (path, files = {}) =>
    importing(folderWith({ 'main.rewall': `import "${path}"`, ...files }));
  expect(refusal('notes.txt', { 'notes.txt': 'secret' })).toEqual([
    expect.stringContaining('only a .rewall file'),
  ]);
  expect(refusal('big.rewall', { 'big.rewall': ' '.repeat(5_000_001) })).toEqual([
    expect.stringContaining('5 MB'),
  ]);
});

test.skipIf(process.platform === 'win32')(
  'a pipe is refused before it can block, and a link to another kind of file before it is read',
  () => {
    const folder = folderWith({
      'main.rewall': 'import "pipe.rewall"\nimport "link.rewall"',
      'notes.txt': 'secret',
    });
    execFileSync('mkfifo', [join(folder, 'pipe.rewall')]);
    symlinkSync('notes.txt', join(folder, 'link.rewall'));
    expect(importing(folder)).toEqual([
      expect.stringContaining('not an ordinary file'),
      expect.stringContaining('not a .rewall file'),
    ]);
    expect(checkFile(join(folder, 'pipe.rewall')).diagnostics).toMatchObject([
      { message: expect.stringContaining('not an ordinary file') },
    ]);
  },
);

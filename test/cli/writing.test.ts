import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rewriteSource } from '../../project/write.js';
import { swept } from '../support/long.js';
import { COMMAND, folderWith, rewall } from '../support/command.js';
import { GRID, wallText } from '../support/walls.js';

const WALL = wallText({ wall: 'global { skip="Not wanted." }', reinforcement: GRID.replace('5 m', 'auto') });
const LONG = `${WALL}${'// A note that must survive.\n'.repeat(400)}`;
const TABLE = ['table', 'w.rewall', '--vary', 'creep_factor=1.6..2.6:0.002', '--show', 'sliding'];
const SMALL_TABLE = ['table', 'w.rewall', '--vary', 'creep_factor=2', '--show', 'sliding'];

const contentsOf = (folder) =>
  readdirSync(folder).map((name) => {
    const path = join(folder, name);
    return [name, lstatSync(path).isFile() ? readFileSync(path, 'latin1') : 'not a file'];
  });

/** The run ends with status 2 and this complaint, and the folder is as it was. */
function expectRefused(folder, run, complaint) {
  const before = contentsOf(folder);
  const { status, stderr } = run();
  expect([status, stderr]).toEqual([2, expect.stringMatching(complaint)]);
  expect(stderr).not.toContain('wrote');
  expect(contentsOf(folder)).toEqual(before);
}

const WRITERS = [
  ['design', ['design', 'w.rewall', '--write'], 'w.rewall'],
  ['format', ['format', 'w.rewall'], 'w.rewall'],
  ['report', ['report', 'w.rewall', '-o', 'old.html'], 'old.html'],
  ['table', [...SMALL_TABLE, '-o', 'old.csv'], 'old.csv'],
];

const FILES = { 'w.rewall': LONG, 'old.html': 'the last report', 'old.csv': 'the last table' };

test.each(WRITERS)('%s leaves a read-only file alone', (_, args, target) => {
  const folder = folderWith(FILES);
  chmodSync(join(folder, target), 0o444);
  expectRefused(folder, () => rewall(args, folder), /read-only/);
});

test.each(WRITERS.slice(0, 2))('%s does not lose bytes that it cannot decode', (_, args) => {
  const folder = folderWith({ 'w.rewall': Buffer.from(`\xef\xbb\xbf${WALL}// 34\xb0\n`, 'latin1') });
  expectRefused(folder, () => rewall(args, folder), /not valid utf-8/);
});

test('a source that was saved in the meantime is not overwritten', () => {
  const path = join(folderWith({ 'w.rewall': 'newer' }), 'w.rewall');
  expect(() => rewriteSource(path, 'older', 'sized')).toThrow(/changed while/);
  expect(readFileSync(path, 'utf8')).toBe('newer');
});

test.each(
  swept(
    [
      ['stdout', ['check', 'w.rewall'], /cannot write to standard output: its reader has closed it/],
      ['stderr', ['report', 'w.rewall', '-o', 'w.csv'], /^$/],
    ],
    4,
  ),
)('a closed %s gives status 2', async (stream, args, complaint) => {
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd: folderWith(FILES) });
  child[stream].destroy();
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const [status] = await once(child, 'close');
  expect([status, stderr]).toEqual([2, expect.stringMatching(complaint)]);
});

describe.skipIf(process.platform === 'win32')('with links, pipes and limits, which Windows lacks', () => {
  /** A limit on the size of files cuts a write short just as a nearly full disk does. */
  const cramped = (folder, args, { blocks = 2, redirect = '' } = {}) =>
    spawnSync(
      'sh',
      ['-c', `ulimit -f ${blocks}; exec "$@" ${redirect}`, 'sh', process.execPath, COMMAND, ...args],
      {
        cwd: folder,
        encoding: 'utf8',
      },
    );

  test.each(
    swept(
      [
        ...WRITERS.slice(0, 3),
        ['a new report', ['report', 'w.rewall', '-o', 'new.html']],
        ['table', [...TABLE, '-o', 'old.csv']],
      ],
      3,
    ),
  )('%s changes nothing when only part would fit', (_, args) => {
    const folder = folderWith(FILES);
    expectRefused(folder, () => cramped(folder, args), /cannot write .*no file so large/);
  });

  test('init leaves nothing when nothing fits', () => {
    const folder = folderWith();
    expectRefused(folder, () => cramped(folder, ['init'], { blocks: 0 }), /cannot write wall.rewall/);
  });

  test('redirected output that is cut short gives a message and status 2', () => {
    const run = cramped(folderWith(FILES), ['check', 'w.rewall', '--format', 'json'], { redirect: '> out' });
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('cannot write to standard output')]);
  });

  test('the file that output is redirected to is not replaced', () => {
    const folder = folderWith(FILES);
    const run = () => cramped(folder, [...SMALL_TABLE, '-o', 'old.csv'], { redirect: '>> old.csv' });
    expectRefused(folder, run, /own output/);
  });

  test.each(
    swept(
      [
        ['a link to the source', (at) => symlinkSync('w.rewall', at('out.csv')), /\.rewall file/],
        ['a hard link to an import', (at) => linkSync(at('site.rewall'), at('out.csv')), /imports/],
        ['a link to nothing', (at) => symlinkSync('gone.rewall', at('out.csv')), /link to nothing/],
        ['a pipe', (at) => execFileSync('mkfifo', [at('out.csv')]), /not an ordinary file/],
      ],
      4,
    ),
  )('a table is not written onto %s', (_, make, complaint) => {
    const folder = folderWith({ 'w.rewall': `import "site.rewall"\n${WALL}`, 'site.rewall': 'let a = 1' });
    make((name) => join(folder, name));
    expectRefused(folder, () => rewall([...SMALL_TABLE, '-o', 'out.csv'], folder), complaint);
  });

  test('a source is rewritten through its link, which stays a link', () => {
    const folder = folderWith({ 'real.rewall': 'let a=1\n' });
    symlinkSync('real.rewall', join(folder, 'w.rewall'));
    rewall(['format', 'w.rewall'], folder);
    expect(contentsOf(folder)).toEqual([
      ['real.rewall', 'let a = 1\n'],
      ['w.rewall', 'not a file'],
    ]);
  });
});

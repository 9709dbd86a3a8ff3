import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesAt } from '../../cli/paths.js';
import { checkFile } from '../../project/check-file.js';
import { folderWith, rewall } from '../support/command.js';
import { wallText } from '../support/walls.js';
import { swept } from '../support/long.js';

const WALL = wallText({ wall: 'global { skip = "Not wanted here." }' });

function checked(folder, ...paths) {
  const { status, stdout, stderr } = rewall(['check', ...paths, '--format', 'json'], folder);
  const { files } = JSON.parse(stdout);
  const errors = files.flatMap(({ diagnostics }) =>
    diagnostics.filter(({ severity }) => severity === 'error'),
  );
  const names = files.map(({ path }) => path.replaceAll('\\', '/'));
  return { status, stderr, names, errors: errors.map(({ message }) => message) };
}

test('walls in a dot-folder are left out aloud, unless they are named', () => {
  const folder = folderWith({ 'a.rewall': WALL, '.old/b.rewall': WALL, '.vscode/notes.txt': '' });
  const leftOut = {
    status: 0,
    names: ['a.rewall'],
    stderr: expect.stringMatching(/left out \.old.b\.rewall:/),
  };
  for (const path of ['.', '**/*.rewall']) expect(checked(folder, path)).toMatchObject(leftOut);
  expect(checked(folder, '.', '.old')).toMatchObject({ names: ['a.rewall', '.old/b.rewall'], stderr: '' });
});

test.each(
  swept(
    [
      ['*.rewall', ['a.REWALL']],
      ['./east/*.rewall', ['east/b.rewall']],
      ['{east,west}/*.rewall', ['east/b.rewall', 'west/deep.rewall']],
      ['e?st', ['east/b.rewall', 'east/deep/c.rewall']],
    ],
    4,
  ),
)('the pattern %s finds its files', (pattern, names) => {
  const files = ['a.REWALL', 'east/b.rewall', 'east/deep/c.rewall', 'west/deep.rewall'];
  expect(checked(folderWith(Object.fromEntries(files.map((name) => [name, WALL]))), pattern).names).toEqual(
    names,
  );
});

describe.skipIf(process.platform === 'win32')('with links, pipes and permissions', () => {
  test.each(
    swept(
      [
        [
          'a link to no file',
          (at) => symlinkSync('gone.rewall', at('b.rewall')),
          /link to gone.rewall, which does not/,
        ],
        ['a link to no folder', (at) => symlinkSync('../unmounted', at('east')), /link to ..\/unmounted/],
        ['a link to itself', (at) => symlinkSync('b.rewall', at('b.rewall')), /loop/],
        ['a pipe', (at) => execFileSync('mkfifo', [at('b.rewall')]), /not an ordinary file/],
      ],
      4,
    ),
  )('%s is an error', (_, make, message) => {
    const folder = folderWith({ 'a.rewall': WALL });
    make((name) => join(folder, name));
    for (const path of ['.', '**/*.rewall'])
      expect(checked(folder, path)).toMatchObject({ status: 2, errors: [expect.stringMatching(message)] });
    expect(rewall(['format', '.'], folder)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test('a linked folder is searched, and a link back up is no trouble', () => {
    const folder = folderWith({ 'job/a.rewall': WALL, 'elsewhere/b.rewall': WALL });
    symlinkSync('../elsewhere', join(folder, 'job/east'));
    symlinkSync('../job', join(folder, 'elsewhere/back'));
    expect(checked(folder, 'job')).toMatchObject({ status: 0, names: ['job/a.rewall', 'job/east/b.rewall'] });
  });

  test('a folder that cannot be read is an error', () => {
    const folder = folderWith({ 'closed/b.rewall': WALL });
    const [closed, user] = [join(folder, 'closed'), process.geteuid()];
    chmodSync(folder, 0o755);
    chmodSync(closed, 0);
    // Nothing is closed to root.
    if (user === 0) process.seteuid(65534);
    try {
      expect(filesAt([folder])).toEqual([closed]);
      expect(checkFile(closed).diagnostics).toMatchObject([
        { severity: 'error', message: expect.stringContaining('permission is denied') },
      ]);
    } finally {
      process.seteuid(user);
      chmodSync(closed, 0o755);
    }
  });
});

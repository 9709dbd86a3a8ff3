// Installs the package as a user would, outside the checkout, and uses it there.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.js';
import { example } from '../support/walls.js';

const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const npm = (args, cwd) => run(process.execPath, [process.env.npm_execpath, ...args], cwd);

const PROGRAM = `import { checkText, type WallResult } from 'rewall';

export const [wall]: WallResult[] = checkText(${JSON.stringify(example('ramp'))}).walls;
// @ts-expect-error A ratio is a number.
export const ratio: string | undefined = wall?.checks[0]?.ratio;
console.log(wall?.status);
`;

/** The files that git would hand out, in a repository of their own: no packages, and nothing built. */
function freshRepository() {
  const folder = folderWith();
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], '.').split('\0');
  for (const file of files.filter((each) => each && existsSync(each))) cpSync(file, join(folder, file));
  const author = [
    '-c',
    'user.name=Rewall tests',
    '-c',
    'user.email=tests@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Snapshot']])
    run('git', args, folder);
  return folder;
}

function expectToWorkFrom(source) {
  const folder = folderWith({
    'package.json': '{ "private": true, "type": "module" }',
    'ramp.rewall': example('ramp'),
    'use.ts': PROGRAM,
  });
  npm(['install', source], folder);
  const rewall = (...args) => npm(['exec', '--no', '--', 'rewall', ...args], folder);
  expect(rewall('check', 'ramp.rewall')).toContain('1 passes');
  for (const [ending, start] of [
    ['pdf', '%PDF'],
    ['html', '<!doctype'],
  ]) {
    rewall('report', 'ramp.rewall', '-o', `ramp.${ending}`);
    expect(
      readFileSync(join(folder, `ramp.${ending}`), 'latin1')
        .slice(0, start.length)
        .toLowerCase(),
    ).toBe(start.toLowerCase());
  }
  run(
    process.execPath,
    [
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    ],
    folder,
  );
  expect(run(process.execPath, ['use.js'], folder)).toBe('pass\n');
}

test('installed from `npm pack`', () => {
  const folder = folderWith();
  const tarball = npm(['pack', '--silent', '--pack-destination', folder], '.').trim().split('\n').at(-1);
  expectToWorkFrom(join(folder, tarball));
});

test('installed globally from a git URL, by the two steps that the direct attempt advises', () => {
  const [folder, url] = [
    folderWith({ 'ramp.rewall': example('ramp') }),
    `git+${pathToFileURL(freshRepository())}`,
  ];
  const install = (source) =>
    npm(['install', '--global', '--prefix', join(folder, 'global'), source], folder);
  expect(() => install(url)).toThrow(/Pack it first/);
  install(`./${npm(['pack', '--silent', url], folder).trim().split('\n').at(-1)}`);
  expect(run(join(folder, 'global/bin/rewall'), ['check', 'ramp.rewall'], folder)).toContain('1 passes');
});

test('installed from a git URL', () => expectToWorkFrom(`git+${pathToFileURL(freshRepository())}`));

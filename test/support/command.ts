import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND = resolve('dist/rewall.js');

/** A temporary folder holding these files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rewall-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A command that ends within a second never repays these optimisations, which are a third of its time. */
const SHORT_LIVED = ['--no-turbo-inlining', '--no-turbo-loop-peeling', '--single-threaded-gc'];

/** Runs the built command. */
export function rewall(args, cwd = undefined, variables = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...SHORT_LIVED, COMMAND, ...args], {
    cwd,
    env: { ...process.env, ...variables },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

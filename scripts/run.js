// What `npm start` and `npm test` share. It must run before anything is installed, so it uses Node alone.

import { spawnSync } from 'node:child_process';
import { lstatSync, statSync } from 'node:fs';

/** Runs a script with this Node, which needs no shell on any system. Ends this process if it fails. */
export function node(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** The same, but it says what it is for in one line, and shows the script's own output only if it fails. */
export function step(doing, ...args) {
  console.log(`${doing}…`);
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}${error?.message ?? ''}\n${doing} failed.`);
  process.exit(status ?? 1);
}

function npm(doing, ...args) {
  if (!process.env.npm_execpath) throw new Error('Run this through npm, as `npm start` or `npm test`.');
  step(doing, process.env.npm_execpath, ...args);
}

/** Installs, which also builds, if the packages are missing or older than the lock file. Otherwise builds. */
export function setUp() {
  const installed = statSync('node_modules/.package-lock.json', { throwIfNoEntry: false });
  // Packages that are linked in belong to another checkout, and `npm ci` would empty them.
  const isLinked = lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink();
  if (installed && (isLinked || installed.mtimeMs >= statSync('package-lock.json').mtimeMs))
    npm('Building', 'run', 'build');
  else npm('Installing the packages and building', 'ci', '--include=dev');
}

// What worked in a release keeps working. Each folder holds a release's files, with the results and the commands
// that it gave. These record behaviour, and say nothing of its being right: test/published does that.

import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { rewall } from '../support/command.js';
import { longTest } from '../support/long.js';

const HERE = 'test/compatibility';
const RELEASES = readdirSync(HERE).filter((name) => /^\d/.test(name));

/** Fields that must stay, but whose content may improve. */
const FREE = ['message', 'reason', 'governedBy', 'surfaces', 'layerForces', 'notChecked'];

/** Everything in `frozen` is still in `now`, which may hold more fields. */
function expectKept(now, frozen, path) {
  if (typeof frozen === 'number')
    return expect(Math.abs(now - frozen), path).toBeLessThanOrEqual(1e-6 * Math.abs(frozen));
  if (typeof frozen !== 'object' || frozen === null) return expect(now, path).toBe(frozen);
  // Checks and load cases that the release did not have may follow its own.
  const isReleased = (each) =>
    !path.endsWith('.checks') || frozen.some((old) => old.case === each.case && old.id === each.id);
  if (Array.isArray(frozen)) expect(now?.filter(isReleased).length, path).toBe(frozen.length);
  for (const [key, value] of Object.entries(frozen)) {
    if (FREE.includes(key)) expect(typeof now[key], `${path}.${key}`).toBe(typeof value);
    else expectKept(now?.[key], value, `${path}.${key}`);
  }
}

describe.each(RELEASES)('release %s', (release) => {
  const folder = join(HERE, release);
  const frozen = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

  test('its files give its results', () => {
    expectKept(
      JSON.parse(rewall(['check', '.', '--format', 'json'], folder).stdout),
      frozen('results.json'),
      'result',
    );
  });

  longTest('its library gives them too', async () => {
    const { checkFile, checkText } = await import(pathToFileURL(resolve('dist/index.js')).href);
    const path = join(folder, 'fhwa-e1.rewall');
    const { walls } = frozen('results.json').files.find((file) => file.path === 'fhwa-e1.rewall');
    expectKept(checkFile(path).walls, walls, 'checkFile');
    expectKept(checkText(readFileSync(path, 'utf8'), { path }).walls, walls, 'checkText');
  });

  test.each(Object.entries(frozen('commands.json')))('`rewall %s` keeps its flags', (command, words) => {
    const { status, stdout } = rewall([command, '--help']);
    expect(status).toBe(0);
    for (const word of words) expect(stdout).toContain(word);
  });
});

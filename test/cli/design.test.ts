import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { swept } from '../support/long.js';
import { folderWith, rewall } from '../support/command.js';
import { example, GRID, wallText } from '../support/walls.js';

// The top grid needs 3.03 m to leave the wedge and 0.472 m beyond it, so 3.5 m is just too short.
const AUTO = wallText({
  wall: 'global { skip = "Not wanted here." }',
  reinforcement: GRID.replace('5 m', 'auto(0.5 m)'),
});

function written(files) {
  const folder = folderWith(files);
  const run = rewall(['design', 'w.rewall', '--write'], folder);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
  return { ...run, folder, bytes: readFileSync(join(folder, 'w.rewall')) };
}

test("it prints Chen's sizes, and leaves the file alone", () => {
  const folder = folderWith({ 'w.rewall': example('chen-1976') });
  const { status, stdout } = rewall(['design', 'w.rewall'], folder);
  expect(status).toBe(0);
  expect(stdout).toMatch(/length += 27 ft\n.*width += 0.31771 in/);
  expect(readFileSync(join(folder, 'w.rewall'), 'utf8')).toBe(example('chen-1976'));
});

test.each(swept(['chen-1976', 'huang-1970', 'motta-1996']))(
  '--write on %s changes the auto values alone, and the file still passes',
  (name) => {
    const { status, bytes, folder } = written({ 'w.rewall': example(name) });
    expect(status).toBe(0);
    const pattern = example(name)
      .split(/auto(?:_each)?(?:\([^)]*\))?/)
      .map((kept) => kept.replace(/[^\w\s]/g, '\\$&'))
      .join(String.raw`(?:[\d.]+|\[[\d., ]+\]) (?:ft|in|m|mm)`);
    expect(bytes.toString()).toMatch(new RegExp(`^${pattern}$`));
    expect(rewall(['check', 'w.rewall'], folder).status).toBe(0);
  },
);

test.each(
  swept(
    [
      ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
      ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
      ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
      [
        'Windows-1252',
        (text) => Buffer.concat([Buffer.from([0x23, 0x93, 0x80, 0x94, 0x0a]), Buffer.from(text, 'latin1')]),
      ],
    ],
    4,
  ),
)('--write keeps %s', (_, saved) => {
  const text = `// Böschung\n${AUTO}`;
  expect(written({ 'w.rewall': saved(text) }).bytes).toEqual(saved(text.replace('auto(0.5 m)', '4 m')));
});

test.skipIf(process.platform === 'win32')("--write keeps the file's permissions", () => {
  const folder = folderWith({ 'w.rewall': AUTO });
  chmodSync(join(folder, 'w.rewall'), 0o640);
  rewall(['design', 'w.rewall', '--write'], folder);
  expect(statSync(join(folder, 'w.rewall')).mode & 0o777).toBe(0o640);
});

test('an auto that walls share takes the value that suits them all, and says so', () => {
  const { bytes, stderr } = written({
    'w.rewall': `${AUTO}wall Tall extends W { geometry { height = 7.8 m } }`,
  });
  // The taller wall's top grid needs 7.5 / tan 62° + 0.472 = 4.46 m.
  expect(bytes.toString()).toContain('length = 4.5 m');
  expect(stderr).toContain('shared by 2 walls');
});

test('an auto in an imported file stays, with a word on why', () => {
  const own = 'import "base.rewall"\nwall Own extends W { }';
  const { bytes, stderr, folder } = written({ 'w.rewall': own, 'base.rewall': AUTO });
  expect([bytes.toString(), readFileSync(join(folder, 'base.rewall'), 'utf8')]).toEqual([own, AUTO]);
  expect(stderr).toContain('stays `auto`');
});

test.each(
  swept(
    [
      ['no value passes', AUTO.replace('34 deg', '34 deg, bearing_capacity = 100 kPa'), 1],
      ['a check that the size cannot mend falls short', AUTO.replace('90 kN/m', '10 kN/m'), 1],
      ['another wall is wrong', `${AUTO}wall Other { }`, 2],
    ],
    4,
  ),
)('nothing is written when %s', (_, text, expected) => {
  const { status, bytes } = written({ 'w.rewall': text });
  expect([status, bytes.toString()]).toEqual([expected, text]);
});

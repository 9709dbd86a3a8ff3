import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rewall } from '../support/command.js';
import { example, expectClose, GRID, STRIP, tan, wallText } from '../support/walls.js';
import { swept } from '../support/long.js';

const FAILING = wallText({ reinforcement: GRID.replace('5 m', '2 m') });

test('the example passes, as a table for people', () => {
  const { status, stdout, stderr } = rewall(['check', 'examples/ramp.rewall']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/✓ +Sliding +FS 2.45 +1.5 +329.1 kN\/m +134 kN\/m/);
  expect(stdout).toContain('Not checked:');
});

test('the exit status is 1 for a shortfall, even below 1, and 2 for a wrong input', () => {
  const folder = folderWith({
    'fails.rewall': FAILING,
    'wrong.rewall': wallText({ geometry: 'height = 6' }),
  });
  expect(rewall(['check', 'fails.rewall'], folder).status).toBe(1);
  const both = rewall(['check', '.'], folder);
  expect(both.status).toBe(2);
  expect(both.stdout).toContain('wrong.rewall:3:23: error: `height` is a length, and needs a unit');
});

test.each(
  swept(
    [
      [['check', 'nowhere.rewall']],
      [['check', '.']],
      [['check', '*.rewall']],
      [['check']],
      [['check', '.', '--format', 'xml']],
      [['chek']],
      [[]],
    ],
    4,
  ),
)('the call %j is wrong: status 2, and the complaint on standard error', (args) => {
  const { status, stdout, stderr } = rewall(args, folderWith());
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).not.toMatch(/^$|\n\s+at /);
});

test('folders are searched, and a file named twice is checked once', () => {
  const folder = folderWith({ 'a/b/one.rewall': wallText(), 'a/two.rewall': wallText(), 'a/notes.txt': 'x' });
  const { files } = JSON.parse(
    rewall(['check', 'a', join('a', 'two.rewall'), '--format', 'json'], folder).stdout,
  );
  expect(files.map((file) => file.path)).toEqual([join('a', 'b', 'one.rewall'), join('a', 'two.rewall')]);
});

test('the JSON follows the contract, in SI whatever the file uses', () => {
  const text = wallText({
    geometry: 'height = 20 ft',
    wall: 'facing { kind = skin_plate, thickness = 3 mm, yield_strength = 250 MPa }',
    reinforcement: STRIP,
  });
  const result = JSON.parse(
    rewall(['check', 'w.rewall', '--format', 'json'], folderWith({ 'w.rewall': text })).stdout,
  );
  expect(result).toMatchObject({
    schemaVersion: 1,
    files: [{ path: 'w.rewall', walls: [{ name: 'W', method: 'classic', facing: { thickness: 0.003 } }] }],
  });
  const [wall] = result.files[0].walls;
  expect(wall.layers[0]).toMatchObject({ depth: 0.375, length: 6, width: 0.05, thickness: 0.004 });
  expect(wall.checks[0]).toMatchObject({
    id: 'sliding',
    case: 'static',
    required: 1.5,
    status: 'pass',
    unit: 'kN/m',
  });
  expectClose(wall.checks[0].demand, 10 * tan(28) ** 2 * 6.096 ** 2);
  expect(wall.checks.find((check) => check.id === 'rupture')).toMatchObject({
    layer: 1,
    capacity: expect.closeTo(120, 9),
  });
  expect(wall.notChecked).toContainEqual({ id: 'connection', reason: expect.any(String) });
});

test('an invalid wall has no checks in the JSON, and its error has a place', () => {
  const folder = folderWith({ 'w.rewall': example('ramp').replace('height ', 'heigth ') });
  const [file] = JSON.parse(rewall(['check', 'w.rewall', '--format', 'json'], folder).stdout).files;
  expect(file.walls).toMatchObject([{ status: 'invalid', checks: [] }]);
  expect(file.diagnostics).toMatchObject([{ severity: 'error', line: 7, column: 5 }]);
});

test("a title's control characters do not reach the terminal", () => {
  const folder = folderWith({ 'w.rewall': wallText({ wall: 'title = "a\u001b[2Jb"' }) });
  expect(rewall(['check', 'w.rewall'], folder).stdout).toContain('a\ufffd[2Jb');
});

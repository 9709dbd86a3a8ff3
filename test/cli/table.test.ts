import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { longTest, swept } from '../support/long.js';
import { readFigures } from '../published/data/read.js';
import { folderWith, rewall } from '../support/command.js';
import { example, expectClose, GRID, tan, wallText } from '../support/walls.js';

const HUANG = 'examples/huang-1970.rewall';
const NO_SEARCH = 'global { skip = "Not wanted here." }';
const table = (file, words, cwd = undefined) => rewall(['table', file, ...words.split(' ')], cwd);
const csv = (text, words) => {
  const { stdout, stderr } = table('w.rewall', `${words} --format csv`, folderWith({ 'w.rewall': text }));
  expect(stderr).toBe('');
  return stdout
    .trim()
    .split('\r\n')
    .slice(1)
    .map((line) => line.split(','));
};

test("as text it is a page of Huang's tables, with the walls that fall short marked", () => {
  const { status, stdout } = table(
    HUANG,
    '--vary length=10ft..15ft:1ft --vary vertical_spacing=1ft,2ft,3ft --show width',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/ 14 +0.4561! +0.8836! /);
  expect(stdout).toMatch(/ 10 +[\d.]+\*/);
});

longTest('a long run, which takes threads, keeps every cell in its place', () => {
  const rows = csv(
    example('huang-1970'),
    '--vary height=10ft..50ft:10ft --vary friction_angle=30deg..45deg:5deg --vary backslope=0deg,10deg,20deg --vary length=1ft..50ft:1ft --vary vertical_spacing=0.5ft..3ft:0.25ft --show width',
  );
  const widths = new Map(rows.map((row) => [row.slice(0, 5).join(), Number(row[5])]));
  expect(widths.size).toBe(33_000);
  for (const cell of readFigures('huang-1970-tables')) {
    const key = [
      cell.height_ft,
      cell.friction_deg,
      cell.backslope_deg,
      cell.length_ft,
      cell.spacing_ft,
    ].join();
    expectClose(widths.get(key), cell.width_in_per_ft, 1e-4);
  }
});

test('an invalid combination is a marked cell with its reason', () => {
  const rows = csv(example('huang-1970'), '--vary backslope=10deg,40deg,0deg --show sliding');
  expect(rows.map((row) => row[2])).toEqual(['pass', 'invalid', 'pass']);
  expect(rows[1].join()).toContain('steeper than');
});

test('the CSV is safe to open in a spreadsheet, and its negative numbers stay numbers', () => {
  const folder = folderWith({
    'w.rewall': `let é = 0\n${wallText({ wall: NO_SEARCH, loads: 'seismic { kh = 0.1, kv = é }' })}`,
  });
  const text = (values) => table('w.rewall', `--vary é=${values} --show length --format csv`, folder).stdout;
  expect(text('-0.05')).toMatch(/^\ufeffé,length.*\r\n-0\.05,5,pass,[^,]*\r\n$/);
  expect(text('-1/20')).toMatch(/\r\n'-1\/20,5,pass,[^,]*\r\n$/);
});

test('an input that the file leaves out can be varied, and K is shown', () => {
  const rows = csv(
    wallText({ wall: NO_SEARCH, soil: 'unit_weight = 20 kN/m3, friction_angle = 30 deg' }),
    '--vary kh=0,0.2 --show K,static.K',
  );
  expectClose(Number(rows[1][1]), 0.47326, 1e-4);
  for (const row of rows) expectClose(Number(row[2]), 1 / 3, 1e-8);
});

test('expressions follow a varied height or `let`, and words can be varied', () => {
  const text = `let share = 0.8\n${wallText({ wall: NO_SEARCH, reinforcement: GRID.replace('5 m', 'share * height') })}`;
  expect(
    csv(text, '--vary height=5m,10m --vary share=0.7,0.9 --show length').map((row) => Number(row[2])),
  ).toEqual([3.5, 4.5, 7, 9]);
  const [live, dead] = csv(
    wallText({ wall: NO_SEARCH, loads: 'surcharge { pressure = 12 kPa }' }),
    '--vary kind=live,dead --show sliding',
  );
  expectClose(dead[1] / live[1], 1.1, 1e-8);
});

test('a soil or a load is singled out by its name', () => {
  const text = `${example('ramp')}wall Bare extends Ramp { ${NO_SEARCH} }`;
  const [row] = csv(
    text,
    '--wall Bare --vary SiltySand.friction_angle=28deg --vary Traffic.pressure=0kPa --show sliding',
  );
  expectClose(Number(row[2]), (570 * tan(28)) / (342 * tan(31) ** 2), 1e-8);
});

test('as SVG it is a chart with a line for each value of the second input', () => {
  const output = join(folderWith(), 'chart.svg');
  expect(
    table(HUANG, `--vary length=11ft..30ft:1ft --vary vertical_spacing=1ft,2ft --show width -o ${output}`)
      .status,
  ).toBe(0);
  const svg = readFileSync(output, 'utf8');
  expect(svg).toMatch(/^<svg /);
  for (const label of ['length (ft)', 'width (in)', 'vertical_spacing = 2 ft']) expect(svg).toContain(label);
  expect(svg).not.toContain('NaN');
});

test.each(
  swept(
    [
      ['--vary lenght=4m,5m --show sliding', /Did you mean `length`/],
      ['--vary length=4,5 --show sliding', /needs a unit/],
      ['--vary length=4m,5kPa --show sliding', /is a length/],
      ['--vary length=5m..4m:1m --show sliding', /runs upward/],
      ['--vary length=4m..5m:0m --show sliding', /more than zero/],
      ['--vary length=4m..5m --show sliding', /FROM..TO:STEP/],
      ['--vary length=4m}x{ --show sliding', /not a value/],
      ['--vary length=4m --vary length=5m --show sliding', /twice/],
      ['--vary length=4m --show slidng', /Did you mean `sliding`/],
      [
        '--vary friction_angle=30deg --show sliding',
        /`SelectFill.friction_angle` or `SiltySand.friction_angle`/,
      ],
      ['--vary retained.friction_angle=30deg --show sliding', /foundation soil too/],
      ['--vary length=4m --show sliding --wall Other', /no wall Other/],
      ['--vary length=1m..1001m:1m --vary height=1m..1000m:1m --show sliding', /1,001,000 cells/],
      ['--vary length=1m..1e15m:1m --show sliding', /the most is 1,000,000/],
      ['--vary length=4m --show sliding -o table.pdf', /cannot be written as .pdf/],
      ['--vary length=4m --show width', /This wall has `length`/],
      ['--vary length=4m --show sliding -o examples/ramp.rewall', /overwrite/],
    ],
    4,
  ),
)('%s is refused', (words, message) => {
  const { status, stdout, stderr } = table('examples/ramp.rewall', words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test("`height` is the wall's, beside a line load's and under an exposed height", () => {
  const text = wallText({
    wall: NO_SEARCH,
    geometry: 'exposed_height = 5 m, embedment = 0.5 m',
    loads: 'line_load { horizontal = 1 kN/m, height = 9 m }',
  });
  const shown = (words) => csv(text, words).map((row) => Number(row[1]));
  expect(shown('--vary exposed_height=3m,4m --show height')).toEqual([3.5, 4.5]);
  expect(shown('--vary height=3m,4m --show height')).toEqual([3, 4]);
});

test('points vary whole, and a level line gives what its level gives', () => {
  const sliding = (words) =>
    csv(wallText({ wall: NO_SEARCH }), `--vary ${words} --show sliding`).map((row) =>
      Number(row.findLast(Number)),
    );
  const [byLine, byLevel] = [sliding('table=[(0,1),(9,1)]m,[(0,2),(9,2)]m'), sliding('level=1m,2m')];
  expect(byLevel[1]).toBeLessThan(byLevel[0]);
  byLevel.forEach((ratio, index) => expectClose(byLine[index], ratio, 1e-3));
});

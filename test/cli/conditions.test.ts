// An open condition shows in every format, and fails a run only under --strict.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PRINT_PALETTE } from '../../report/charts/palette.js';
import { folderWith, rewall } from '../support/command.js';
import { parseXml, readCsv, readPdf } from '../support/readers.js';
import { repositoryWith } from '../support/repository.js';
import { GRID, wallText } from '../support/walls.js';
import { longTest, swept } from '../support/long.js';

const BLOCKS = 'facing { kind = block }';
const REASON = 'Tested by <the> supplier.';
const ACCEPT = `accept { connection_not_checked = "${REASON}" }`;
const OPEN = wallText({ name: 'Open', wall: BLOCKS });
const ACCEPTED = wallText({ name: 'Accepted', wall: `${BLOCKS} ${ACCEPT}` });
const project = () => folderWith({ 'w.rewall': OPEN + ACCEPTED, 'accepted.rewall': ACCEPTED });
const check = (...words) => rewall(['check', 'w.rewall', ...words], project());

test('as text it is amber, and named under the checks', () => {
  const { status, stdout } = rewall(['check', 'w.rewall'], project(), { FORCE_COLOR: '1', NO_COLOR: '' });
  expect(status).toBe(0);
  expect(stdout).toContain('\u001b[33m! All 26 checks pass, with 1 open condition');
  expect(stdout).toContain('\u001b[32m✓ All 26 checks pass, with 1 accepted condition');
  expect(stdout).toContain('Open: Connection not checked (connection_not_checked)');
  expect(stdout).toContain(`Accepted: Connection not checked (connection_not_checked): ${REASON}`);
  expect(stdout).toContain('1 passes, 1 passes with an open condition.');
});

test('--strict fails an open condition, and not an accepted one', () => {
  const folder = project();
  const statusOf = (words) => rewall([...words.split(' '), '--strict'], folder).status;
  const calls = ['check w.rewall', 'design w.rewall', 'report w.rewall -o w.csv', 'check accepted.rewall'];
  expect(calls.map(statusOf)).toEqual([1, 1, 1, 0]);
  const totals = readCsv(join(folder, 'w.csv')).filter(({ layer }) => layer === 'total');
  expect(totals.map((row) => row.open_conditions)).toEqual(['connection_not_checked', '']);
});

test('in JSON the status is still `pass`', () => {
  const [{ walls }] = JSON.parse(check('--format', 'json').stdout).files;
  const condition = { code: 'connection_not_checked', message: expect.stringContaining('is not checked') };
  expect(walls.map(({ status, conditions }) => [status, conditions])).toEqual([
    ['pass', [{ ...condition, accepted: false }]],
    ['pass', [{ ...condition, accepted: true, reason: REASON }]],
  ]);
});

test.each(
  swept([
    [[], 'warning', 'skipped'],
    [['--strict'], 'error', 'failure'],
  ]),
)('for CI with %j it is a %s, and in JUnit %s', (flags, level, outcome) => {
  const output = (format) => check('--format', format, ...flags).stdout;
  expect(output('github')).toMatch(
    new RegExp(`^::${level} .*::Open: .*\n::notice .*::Accepted: .*\n.*open cond`),
  );
  expect(JSON.parse(output('sarif')).runs[0].results).toMatchObject([
    { level, suppressions: [] },
    { level: 'note', suppressions: [{ kind: 'inSource', justification: REASON }] },
  ]);
  const outcomes = [...parseXml(output('junit')).children].map(
    (suite) =>
      [...suite.children].find((each) => each.getAttribute('name') === 'connection_not_checked (condition)')
        .children[0].tagName,
  );
  expect(outcomes).toEqual([outcome, 'system-out']);
});

longTest('the reports and the drawing are amber, and the reason is printed', async () => {
  const folder = project();
  const written = (name) => {
    expect(rewall(['report', 'w.rewall', '-o', name], folder).status).toBe(0);
    return join(folder, name);
  };
  const html = readFileSync(written('w.html'), 'utf8');
  expect(html.match(/class="verdict \w+/g).map((each) => each.slice(15))).toEqual([
    'caution',
    'caution',
    'pass',
  ]);
  expect(html).toContain('Tested by &lt;the');
  const pdf = JSON.stringify(await readPdf(written('w.pdf')));
  for (const words of ['with 1 open condition', REASON]) expect(pdf).toContain(words);
  expect(readFileSync(written('w.svg'), 'utf8')).toMatch(
    new RegExp(`fill="${PRINT_PALETTE.tight}"[^<]*>! All 26`),
  );
});

test('a table marks a wall whose only condition comes from the search', () => {
  // Against 1.3, a backslope of 20° in soil of 34° has a factor of 1.85, and one of 30° has 1.17.
  const geometry = 'height = 6 m, backslope = 20 deg, backslope_height = 2 m';
  const folder = folderWith({
    'w.rewall': wallText({ geometry, reinforcement: GRID.replace('5 m', '8 m') }),
  });
  const { stdout } = rewall(
    ['table', 'w.rewall', '--vary', 'backslope=20deg,30deg', '--show', 'length'],
    folder,
  );
  expect(stdout).toMatch(/20 +8\.000\n +30 +8\.000! +open condition: local_slip\n/);
});

longTest('diff shows a condition that is new, newly accepted, or worse under an old reason', () => {
  const gap = (depth, wall = '') =>
    wallText({ wall, reinforcement: GRID.replace('90 kN/m', `200 kN/m, first_depth = ${depth} m`) });
  const accept = 'accept { face_gap = "A cast coping spans it." }';
  const repository = repositoryWith({ 'w.rewall': gap(0.3) });
  const step = (text) => {
    repository.commit({ 'w.rewall': text });
    const { status, stdout } = repository.run('diff', 'HEAD~', '--format', 'json', '--', '.', '--strict');
    const [{ effect, conditions }] = JSON.parse(stdout).walls;
    return [status, effect, ...conditions.map((each) => each.effect)];
  };
  expect(step(gap(2.1))).toEqual([1, 'condition-opened', 'now-open']);
  expect(repository.run('diff', 'HEAD~')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/! W has a new open condition[^]*New open condition: Gap in the face/),
  });
  expect(step(gap(2.1, accept))).toEqual([0, 'condition-accepted', 'now-accepted']);
  expect(repository.run('diff', 'HEAD~', '--format', 'markdown').stdout).toMatch(
    /Newly accepted: Gap in the face.*Reason: "A cast coping spans it\."/,
  );
  expect(step(gap(2.7, accept))).toEqual([0, 'changed', 'changed']);
  expect(step(gap(2.7))).toEqual([1, 'condition-opened', 'now-open']);
  expect(step(gap(0.3))).toEqual([0, 'changed', 'gone']);
});

import { expect, test } from 'vitest';
import { swept } from '../support/long.js';
import { folderWith, rewall } from '../support/command.js';
import { parseXml } from '../support/readers.js';
import { GRID, wallText } from '../support/walls.js';

const AWKWARD = 'a, b & <c>/50% é.rewall';
const FILES = {
  [AWKWARD]: wallText({ name: 'Short', reinforcement: GRID.replace('5 m', '1.2 m') }),
  'good.rewall': wallText({ name: 'Good' }),
  'wrong.rewall': wallText({ name: 'Wrong', geometry: 'heigth = 6 m' }),
  'lost.rewall': 'import "]]><x\u0001 ##[error].rewall"\n',
};
const check = (format, path = '.') => rewall(['check', path, '--format', format], folderWith(FILES));

/** The totals, and the suites, each with its tests and their outcomes. */
function readJunit(xml) {
  const root = parseXml(xml);
  const byName = (parent, read) =>
    Object.fromEntries([...parent.children].map((child) => [child.getAttribute('name'), read(child)]));
  return [
    Object.fromEntries([...root.attributes].map(({ name, value }) => [name, value])),
    byName(root, (suite) => byName(suite, ({ children: [first] }) => [first.tagName, first.textContent])),
  ];
}

test.each(swept(['github', 'sarif', 'junit']))('%s keeps the exit status', (format) => {
  expect(['good.rewall', AWKWARD, 'wrong.rewall'].map((path) => check(format, path).status)).toEqual([
    0, 1, 2,
  ]);
});

test('an annotation stands on the value, and no text in it can end it or start another', () => {
  const lines = check('github').stdout.trimEnd().split('\n');
  expect(lines).toContainEqual(
    expect.stringMatching(
      /^::error file=a%2C b & <c>\/50%25 é\.rewall,line=6,endLine=6,col=29,endColumn=43,title=Rewall sliding::Short: Sliding: FS 0\.95 is below 1\.5/,
    ),
  );
  expect(lines.slice(0, -1).every((line) => /^::(error|warning|notice) file=/.test(line))).toBe(true);
  expect(lines.join('')).not.toContain('##[');
  expect(lines.at(-1)).toBe('3 walls in 4 files: 1 passes, 1 falls short, 1 is invalid.');
});

test.skipIf(process.platform === 'win32').each([
  ['check', '.'],
  ['format', '.', '--check'],
])('no name makes a line of `%s` a command to a CI service', (...args) => {
  const text = wallText({
    wall: 'title="##vso[task.complete]"',
    reinforcement: GRID.replace('5 m', '1.2 m'),
  });
  const names = [
    '::stop-commands::a.rewall',
    ' ::error::b.rewall',
    'c\n::error::.rewall',
    '##[error]d.rewall',
  ];
  const { stdout } = rewall(args, folderWith(Object.fromEntries(names.map((name) => [name, text]))));
  expect(stdout).toMatch(/^\.\/::stop-commands::a\.rewall/m);
  expect(stdout).toContain('::error::.rewall');
  expect(stdout).not.toMatch(/^\s*::|##\w*\[/m);
});

test('SARIF names a rule for each result, and each file by a URI', () => {
  const { version, runs } = JSON.parse(check('sarif').stdout);
  const [{ tool, results }] = runs;
  expect(version).toBe('2.1.0');
  expect(new Set(tool.driver.rules.map(({ id }) => id))).toEqual(
    new Set(results.map(({ ruleId }) => ruleId)),
  );
  for (const { fullDescription, help } of tool.driver.rules)
    expect([fullDescription.text, help.text]).toEqual([
      expect.stringMatching(/\w.*\.$/),
      expect.stringMatching(/\w.*\.$/),
    ]);
  expect(results.find(({ ruleId }) => ruleId === 'sliding')).toMatchObject({
    level: 'error',
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: 'a%2C%20b%20%26%20%3Cc%3E/50%25%20%C3%A9.rewall' },
          region: { startLine: 6, startColumn: 29 },
        },
      },
    ],
  });
});

test('JUnit has a failure for a short check, an error for a wrong input and a skip for what is not checked', () => {
  const [totals, suites] = readJunit(check('junit').stdout);
  expect(suites[`${AWKWARD}: Short`]['sliding (static)']).toEqual(['failure', 'FS 0.95 is below 1.5']);
  expect(suites['good.rewall: Good']['sliding (static)']).toEqual(['system-out', 'FS 3.97 reaches 1.5']);
  expect(suites['good.rewall: Good'].settlement[0]).toBe('skipped');
  expect(suites['wrong.rewall: Wrong']).toEqual({ inputs: ['error', expect.stringContaining('heigth')] });
  expect(suites['lost.rewall'].inputs[0]).toBe('error');
  const outcomes = Object.values(suites).flatMap((suite) => Object.values(suite).map(([outcome]) => outcome));
  expect(Number(totals.tests)).toBe(outcomes.length);
  expect(Number(totals.failures)).toBe(outcomes.filter((outcome) => outcome === 'failure').length);
});

import { expect, test } from 'vitest';
import { CAPABILITIES, openFile } from '../../support/features.js';
import { example, GRID, wallText } from '../../support/walls.js';
import { longTest } from '../../support/long.js';

/** Each line that has hints, with them after it. */
async function hinted(file) {
  const lines = file.text.split('\n');
  const hints = await file.ask('inlayHint', { range: file.whole() });
  return hints.map(
    ({ position, label }) => `${lines[position.line].slice(0, position.character).trim()} ⟨${label.trim()}⟩`,
  );
}

test('a size shows the factors that it governs, worst first, with the working as its tooltip', async () => {
  const file = await openFile(example('ramp').replace('= 5 m', '= 3 m'));
  const hints = await hinted(file);
  expect(hints.find((each) => each.startsWith('length'))).toMatch(/^length += 3 m ⟨✗ [a-z ]+ \d\.\d\d/);
  // The lowest grid: 90 / (1.6 × 1.1 × 1.15) = 44.47 kN/m, against tan² 28° × (19 × 5.7 + 10) × 0.6 = 20.07 kN/m.
  expect(hints.find((each) => each.startsWith('ultimate'))).toMatch(/⟨rupture 2\.21/);
  const [first] = await file.ask('inlayHint', { range: file.whole() });
  expect(first.tooltip.value).toContain('needs');
});

test('an expression and a named value show what they come to; a plain value does not', async () => {
  const reinforcement = GRID.replace('5 m', '0.8 * height');
  const text = `let q = 2 * 125 psf\nlet plain = 3 m\n${wallText({ reinforcement })}wall Low extends W { geometry { height = 4 m } }\n`;
  const hints = (await hinted(await openFile(text))).join('\n');
  expect(hints).toContain('let q = 2 * 125 psf ⟨= 250 psf⟩');
  expect(hints).toContain('length = 0.8 * height ⟨= 4.8 m⟩');
  expect(hints).toContain('height = 4 m } } ⟨length = 3.2 m⟩');
  expect(hints).not.toContain('let plain');
});

test("an auto shows its value: Chen's 27 ft", async () => {
  const hints = await hinted(await openFile(example('chen-1976')));
  expect(hints.join('\n')).toMatch(/auto\(1 ft\) ⟨= 27 ft/);
  expect(hints.join('\n')).toMatch(/auto_each ⟨= 60 values, [\d.]+ to [\d.]+ in/);
});

test('a wall has its verdict and its commands above it, and an empty file the way to a template', async () => {
  const file = await openFile(
    `${example('ramp').replace('= 5 m', '= 3 m')}wall Broken { geometry { height = } }`,
  );
  const lenses = await file.ask('codeLens');
  expect(lenses.map(({ command }) => command.title)).toEqual([
    expect.stringMatching(/^✗ \d+ of \d+ checks fall short.* · governing: /),
    'Preview',
    'Size it',
    'Report',
    '! Not analysed: an input is wrong',
  ]);
  expect(lenses[1]).toMatchObject({
    range: { start: { line: 4 } },
    command: { command: 'rewall.showPreview', arguments: [file.uri, 'Ramp'] },
  });
  await file.type('');
  expect((await file.ask('codeLens'))[0].command.command).toBe('rewall.newWall');
});

longTest(
  'when the search ends, the editor is told to ask again, and the status bar gets the verdict',
  async () => {
    const file = await openFile('', {}, CAPABILITIES);
    const { connection } = file.editor;
    const statuses = [];
    const passed = new Promise((resolve) =>
      connection.onNotification('rewall/verdicts', ({ walls: [wall] }) => {
        if (wall) statuses.push(wall.status);
        if (wall?.status === 'pass') resolve(wall);
      }),
    );
    const refreshed = ['codeLens', 'inlayHint'].map(
      (what) =>
        new Promise((resolve) => connection.onRequest(`workspace/${what}/refresh`, () => resolve(what))),
    );
    await file.type(example('ramp'));
    expect(await passed).toMatchObject({
      name: 'Ramp',
      line: 5,
      brief: expect.stringMatching(/^✓ Ramp: [a-z ]+ \d\.\d\d$/),
    });
    expect(statuses[0]).toBe('pending');
    await Promise.all(refreshed);
    expect((await file.ask('codeLens'))[0].command.title).toMatch(/^✓ All \d+ checks pass/);
  },
);

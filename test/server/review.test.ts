import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rewall } from '../support/command.js';
import { startEditor, uriOf } from '../support/editor.js';
import { longTest, swept } from '../support/long.js';
import { repositoryWith } from '../support/repository.js';
import { GRID, wallText } from '../support/walls.js';

const SHORT = wallText({ reinforcement: GRID.replace('5 m', '1.2 m') });

async function editing(folder, text) {
  const editor = await startEditor();
  const uri = uriOf(join(folder, 'w.rewall'));
  await editor.edit(uri, text);
  const ask = (method, params = {}) =>
    editor.connection.sendRequest(`rewall/${method}`, { uri, trusted: true, ...params });
  async function exported(format, params = {}) {
    const target = join(folder, `out.${format}`);
    return {
      ...(await ask('export', { format, target, ...params })),
      bytes: existsSync(target) && readFileSync(target),
    };
  }
  return { ask, exported, edit: (next) => editor.edit(uri, next) };
}

test('unsaved text is compared with HEAD, wherever HEAD has moved to', async () => {
  const repository = repositoryWith({ 'w.rewall': wallText() });
  const { ask, edit } = await editing(repository.root, wallText());
  expect(await ask('compare')).toMatchObject({ walls: [], unchanged: 1 });
  await edit(SHORT);
  expect((await ask('compare')).walls).toMatchObject([
    { effect: 'now-fails', inputs: [{ property: 'length' }] },
  ]);
  const commit = repository.commit({ 'w.rewall': SHORT });
  expect(await ask('compare')).toMatchObject({ commit, walls: [] });
});

longTest('a file that HEAD lacks is new, and one outside a repository has no comparison', async () => {
  const untracked = await editing(repositoryWith({ 'other.txt': '' }).root, wallText());
  expect((await untracked.ask('compare')).walls).toMatchObject([{ effect: 'added' }]);
  const loose = await editing(folderWith(), wallText());
  expect((await loose.ask('compare')).unavailable).toMatch(/not in a git repository/);
});

longTest('an export is of the unsaved text, and calls it uncommitted', async () => {
  const { exported } = await editing(repositoryWith({ 'w.rewall': wallText() }).root, SHORT);
  const { failing, bytes } = await exported('html');
  expect(failing).toEqual(['W']);
  expect(String(bytes)).toContain('with uncommitted changes in w.rewall');
});

test('git is not asked in an untrusted workspace', async () => {
  const { ask, exported } = await editing(repositoryWith({ 'w.rewall': wallText() }).root, wallText());
  expect((await ask('compare', { trusted: false })).unavailable).toMatch(/not trusted/);
  expect(String((await exported('html', { trusted: undefined })).bytes)).toMatch(/None: git is not run/);
});

longTest('a second export by the same server has the same bytes, and an invalid wall has none', async () => {
  const { exported, edit } = await editing(folderWith(), wallText());
  for (const format of swept(['dxf', 'pdf'])) {
    const [first, second] = [await exported(format), await exported(format)];
    expect(first.bytes.equals(second.bytes), format).toBe(true);
  }
  await edit(wallText({ geometry: '' }));
  expect(await exported('csv')).toEqual({
    refused: expect.stringMatching(/cannot be analysed/),
    bytes: false,
  });
});

longTest(
  "the editor holds the worst layers' working of a wall of hundreds, and its report and the command have all",
  async () => {
    const text = wallText({
      wall: 'method = aashto_lrfd, design_life = 75 years, global { skip = "Not tested." }',
      loads: 'seismic { kh = 0.1 }',
      reinforcement: GRID.replace('0.6 m', '15 mm'),
    });
    const folder = folderWith({ 'w.rewall': text });
    const { ask, exported } = await editing(folder, text);
    const { bytes } = await exported('html');
    rewall(['report', 'w.rewall', '-o', 'command.html'], folder);
    expect(bytes.equals(readFileSync(join(folder, 'command.html')))).toBe(true);

    const { files } = JSON.parse(
      rewall(['check', 'w.rewall', '--format', 'json', '--working'], folder).stdout,
    );
    expect(files[0].walls[0].checks.filter(({ working }) => working.length === 0)).toEqual([]);

    const ruptures = (await ask('preview')).wall.analysis.checks.filter(
      (check) => check.id === 'rupture' && check.case === 'static',
    );
    expect(ruptures).toHaveLength(400);
    expect(ruptures.filter(({ working }) => working.length > 0).map(({ ratio }) => ratio)).toEqual([
      Math.min(...ruptures.map(({ ratio }) => ratio)),
    ]);
  },
);

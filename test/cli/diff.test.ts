import {
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { longTest, swept } from '../support/long.js';
import { folderWith, rewall } from '../support/command.js';
import { gitIn, repositoryWith } from '../support/repository.js';
import { expectClose, GRID, tan, wallText } from '../support/walls.js';

const grid = (length) => GRID.replace('5 m', `${length} m`);
/** Without the slip-surface search, which would take most of these tests' time. */
const wall = (length = 5, parts = {}) =>
  wallText({
    reinforcement: grid(length),
    ...parts,
    wall: `global { skip = "by others" } ${parts.wall ? `, ${parts.wall}` : ''}`,
  });
const site = (angle) => `soil Sand { unit_weight = 20 kN/m3, friction_angle = ${angle} deg }\n`;
const onSite = (name, path = '../site.rewall') =>
  `import "${path}"\n${wall(5, { name, soil: 'reinforced = Sand, retained = Sand, foundation = Sand' })}`;

/** By hand, for the 6 m wall in one soil: γ H L tan φ over Ka γ H² / 2. */
const sliding = (length, angle = 34) => (length * tan(angle)) / (3 * tan(45 - angle / 2) ** 2);

function changes(repository, ...args) {
  const { status, stdout, stderr } = repository.run('diff', '--format', 'json', ...args);
  expect(stderr).toBe('');
  return { status, ...JSON.parse(stdout) };
}
const effects = ({ walls }) => walls.map(({ name, effect }) => [name, effect]);
const checkOf = (change, id) => change.checks.find((check) => check.id === id && check.case === 'static');

describe('what changed', () => {
  longTest('a search among circles only is a less strict check, and going back is not', () => {
    const searching = (surfaces) => ({ 'w.rewall': wallText({ wall: `global { surfaces = ${surfaces} }` }) });
    const [narrowed, widened] = [
      ['any', 'circles'],
      ['circles', 'any'],
    ].map(([before, after]) => {
      const repository = repositoryWith(searching(before));
      repository.write(searching(after));
      return changes(repository).walls[0];
    });
    expect(narrowed).toMatchObject({ effect: 'less-checked', narrowed: 'circles' });
    expect(widened.effect).toBe('changed');
  });

  test('a shorter grid shows its length, and each factor before and after with the failures first', () => {
    const repository = repositoryWith({ 'côté nord/mur 1.rewall': wall(5) });
    repository.write({ 'côté nord/mur 1.rewall': wall(1.2) });
    const { status, walls } = changes(repository);
    expect(status).toBe(1);
    expect(walls).toMatchObject([{ path: 'côté nord/mur 1.rewall', effect: 'now-fails' }]);
    expect(walls[0].inputs).toMatchObject([
      { property: 'length', before: { value: 5, unit: 'm' }, after: { value: 1.2 } },
    ]);
    expectClose(checkOf(walls[0], 'sliding').before.ratio, sliding(5));
    expectClose(checkOf(walls[0], 'sliding').after.ratio, sliding(1.2));
    const failing = walls[0].checks.map(({ effect }) => effect === 'now-fails');
    expect(failing).toEqual(failing.toSorted().reverse());
    expect(failing).toContain(false);

    const { stdout } = repository.run('diff');
    expect(stdout).toMatch(/geogrid: length +5 m → 1\.2 m +côté nord\/mur 1\.rewall:6/);
    expect(stdout).toMatch(/✗ +Sliding +FS 3\.97 +FS 0\.95 +1\.5 +now falls short/);
  });

  test('a shared soil shows on every wall that uses it, as it was at each revision', () => {
    const repository = repositoryWith({
      'site.rewall': site(36),
      'a/one.rewall': onSite('One'),
      'a/two.rewall': onSite('Two'),
      'other.rewall': wall(),
    });
    repository.commit({ 'site.rewall': site(34) });
    repository.write({ 'site.rewall': site(10) });
    const result = changes(repository, 'HEAD~1', 'HEAD');
    expect(effects(result)).toEqual([
      ['One', 'changed'],
      ['Two', 'changed'],
    ]);
    expect(result).toMatchObject({ status: 0, unchanged: 1 });
    expect(result.walls[1].inputs[0]).toMatchObject({ property: 'friction_angle', written: 'site.rewall:1' });
    expectClose(result.walls[1].inputs[0].before.value, 36);
    expectClose(checkOf(result.walls[1], 'sliding').before.ratio, sliding(5, 36));
    expectClose(checkOf(result.walls[1], 'sliding').after.ratio, sliding(5, 34));
    expect(changes(repository, 'HEAD~1..HEAD', '--', 'site.rewall').walls).toHaveLength(2);
    expect(effects(changes(repository, 'HEAD~1', 'HEAD', '--', 'a/two.rewall'))).toEqual([
      ['Two', 'changed'],
    ]);
  });

  test('comments, line ends and other units for the same value are no change', () => {
    const repository = repositoryWith({ 'w.rewall': wall() });
    repository.write({
      'w.rewall': `// A note\n${wall().replace('0.6 m', '600 mm')}`.replaceAll('\n', '\r\n'),
    });
    expect(changes(repository)).toMatchObject({ status: 0, walls: [], unchanged: 1 });
    expect(repository.run('diff').stdout).toContain('1 wall is unchanged.');
  });

  test('a change too small for four figures gets more', () => {
    const repository = repositoryWith({ 'w.rewall': wall(5) });
    repository.write({ 'w.rewall': wall(5.0001) });
    expect(repository.run('diff').stdout).toContain('5 m → 5.0001 m');
  });

  longTest(
    'a failure that was there before is shown but is not new, unless it spreads to another layer',
    () => {
      const weak = (strength) => wall(5, { reinforcement: GRID.replace('90 kN/m', `${strength} kN/m`) });
      // The two lowest layers carry 19.34 and 17.30 kN/m, and need 1.5 × 1.6 × 1.1 × 1.15 times that: 58.7 and 52.5.
      const repository = repositoryWith({ 'w.rewall': weak(56) });
      repository.write({ 'w.rewall': weak(54) });
      expect(changes(repository)).toMatchObject({ status: 0, walls: [{ effect: 'still-fails' }] });
      repository.write({ 'w.rewall': weak(52) });
      expect(repository.run('diff')).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('now falls short in layer 9'),
      });
      repository.write({ 'w.rewall': weak(60) });
      expect(changes(repository)).toMatchObject({ status: 0, walls: [{ effect: 'now-passes' }] });
    },
  );

  test('a wall that passes because a check is gone, or asks less, does not read as mended', () => {
    const connected = wall(5, { reinforcement: GRID.replace('}', ', connection_strength = 5 kN/m }') });
    const repository = repositoryWith({
      'a.rewall': connected,
      'b.rewall': wall(5, { name: 'B', wall: 'require { sliding = 5 }' }),
    });
    repository.write({ 'a.rewall': wall(), 'b.rewall': wall(5, { name: 'B' }) });
    const { walls } = changes(repository);
    expect(walls.map(({ effect }) => effect)).toEqual(['less-checked', 'less-checked']);
    expect(walls[0].checks[0]).toMatchObject({ id: 'connection', effect: 'dropped', after: null });
    expect(walls[1].checks[0]).toMatchObject({ id: 'sliding', effect: 'relaxed' });
    expect(repository.run('diff').stdout).toContain('Now not checked: connection.');
  });
});

test('a search that is newly skipped is named, with the reason given', () => {
  const repository = repositoryWith({ 'w.rewall': wallText() });
  repository.write({ 'w.rewall': wall() });
  const { stdout } = repository.run('diff');
  expect(stdout).toMatch(/! +Global stability +FS [\d.]+ +– +1\.3 +no longer checked/);
  expect(stdout).toMatch(/Now not checked: global stability\..*by others/);
  expect(stdout).toContain('1 wall is checked less strictly.');
});

describe('files that come and go', () => {
  test('added, untracked, removed and renamed', () => {
    const repository = repositoryWith({
      'old name.rewall': wall(5, { name: 'Moved' }),
      'gone.rewall': wall(6, { name: 'Gone' }),
      'kept.rewall': wall(7, { name: 'Before' }),
      '.gitignore': 'scratch.rewall\n',
    });
    repository.write({
      'old name.rewall': null,
      'é/new name.rewall': wall(5.5, { name: 'Moved' }),
      'gone.rewall': null,
      'kept.rewall': wall(7, { name: 'After' }),
      'new.rewall': wall(8, { name: 'New' }),
      'scratch.rewall': 'nonsense',
    });
    const result = changes(repository);
    expect(effects(result)).toEqual([
      ['Gone', 'removed'],
      ['New', 'added'],
      ['Moved', 'changed'],
      ['After', 'renamed'],
    ]);
    expect(result.walls[2].before.path).toBe('old name.rewall');
    expect(result.status).toBe(0);
  });

  test('a new wall that fails is a new failure, even where it replaces one that failed', () => {
    const repository = repositoryWith({ 'w.rewall': wall(1.2, { name: 'Old' }) });
    repository.write({ 'w.rewall': wall(1.3, { name: 'New' }) });
    expect(changes(repository)).toMatchObject({ status: 1, walls: [{ effect: 'now-fails' }, {}] });
  });

  test.each(
    swept(
      [
        ['a misspelling', { 'a/w.rewall': onSite('W').replace('height', 'heigth') }, /Did you mean/],
        ['a lost brace', { 'a/w.rewall': onSite('W').replace(/}\n$/, '') }, /Error on line/],
        ['a removed import', { 'site.rewall': null }, /no such file/],
        ['a broken import', { 'site.rewall': site('3 4') }, /site\.rewall/],
        ['bytes that are no text', { 'a/w.rewall': Buffer.from([1, 2, 3, 200, 7]) }, /Error on line 1/],
      ],
      3,
    ),
  )('%s makes the wall invalid, with the reason', (_name, edit, reason) => {
    const repository = repositoryWith({ 'site.rewall': site(34), 'a/w.rewall': onSite('W') });
    repository.write(edit);
    const { status, stdout } = repository.run('diff');
    expect(stdout).toContain('W is now invalid');
    expect(stdout).toMatch(reason);
    expect(status).toBe(2);
    repository.commit();
    expect(changes(repository, 'HEAD', 'HEAD~1')).toMatchObject({ status: 0, brokenFiles: [] });
  });

  test('before the first commit, every wall is new', () => {
    const repository = repositoryWith();
    repository.write({ 'w.rewall': wall() });
    expect(changes(repository)).toMatchObject({ status: 0, walls: [{ effect: 'added' }] });
  });

  test('an import is followed through a link and into a submodule, as they were', () => {
    const library = repositoryWith({ 'site.rewall': site(36) });
    const repository = repositoryWith();
    repository.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.root, 'library');
    symlinkSync('library', join(repository.root, 'soils'));
    repository.commit({ 'w.rewall': onSite('W', 'soils/site.rewall') });
    repository.write({ 'library/site.rewall': site(34) });
    const [change] = changes(repository).walls;
    expectClose(checkOf(change, 'sliding').before.ratio, sliding(5, 36));
    expectClose(checkOf(change, 'sliding').after.ratio, sliding(5, 34));
  });

  test('an import from outside the repository is named, since it has no history', () => {
    const repository = repositoryWith({ 'w.rewall': onSite('W') });
    writeFileSync(join(repository.root, '../site.rewall'), site(34));
    expect(repository.run('diff').stdout).toMatch(/Outside the repository.*site\.rewall/);
  });
});

describe('with GIT_DIR in the environment', () => {
  const diffIn = (folder, variables) => {
    const { status, stdout } = rewall(['diff', '--format', 'json'], folder, variables);
    return [status, effects(JSON.parse(stdout))];
  };

  longTest("in a linked worktree's hook, a submodule still answers for itself", () => {
    const library = repositoryWith({ 'site.rewall': site(36) });
    const repository = repositoryWith();
    const submodule = (folder, ...args) =>
      gitIn(folder, '-c', 'protocol.file.allow=always', 'submodule', ...args);
    submodule(repository.root, 'add', library.root, 'library');
    const commit = repository.commit({ 'walls/w.rewall': onSite('W', '../library/site.rewall') });
    const linked = join(repository.root, '../linked');
    repository.git('worktree', 'add', linked);
    submodule(linked, 'update', '--init');
    const store = gitIn(linked, 'rev-parse', '--absolute-git-dir');
    const hook = { GIT_DIR: store, GIT_INDEX_FILE: join(store, 'index') };

    const stamped = (variables) => {
      rewall(['report', 'walls/w.rewall', '-o', '../w.html'], linked, variables);
      return readFileSync(join(linked, '../w.html'), 'utf8');
    };
    expect(stamped(hook)).toContain(commit.slice(0, 7));
    expect(stamped(hook)).toContain('with no uncommitted changes');

    writeFileSync(join(linked, 'library/site.rewall'), site(18));
    for (const folder of [linked, join(linked, 'walls')])
      expect(diffIn(folder, hook)).toEqual([1, [['W', 'now-fails']]]);
    expect(stamped(hook)).toContain('with uncommitted changes in library/site.rewall');
  });

  test('a work tree that is kept apart from its repository is found by it', () => {
    const repository = repositoryWith({ 'sub/w.rewall': wall(5) });
    renameSync(join(repository.root, '.git'), join(repository.root, '../store'));
    repository.write({ 'sub/w.rewall': wall(1) });
    const variables = { GIT_DIR: '../../store', GIT_WORK_TREE: '..' };
    expect(diffIn(join(repository.root, 'sub'), variables)).toEqual([1, [['W', 'now-fails']]]);
  });
});

describe('the call', () => {
  longTest('three dots compare a branch with where it left the other', () => {
    const repository = repositoryWith({
      'a.rewall': wall(5, { name: 'A' }),
      'b.rewall': wall(5, { name: 'B' }),
    });
    repository.git('branch', 'topic');
    repository.commit({ 'a.rewall': wall(6, { name: 'A' }) });
    repository.git('checkout', '--quiet', 'topic');
    repository.commit({ 'b.rewall': wall(6, { name: 'B' }) });
    expect(effects(changes(repository, 'main...HEAD'))).toEqual([['B', 'changed']]);
    expect(changes(repository, 'main', 'HEAD').walls).toHaveLength(2);
  });

  test('paths are taken from the working folder, even those that look like options', () => {
    const repository = repositoryWith({ 'sub/--all.rewall': wall(5), 'b.rewall': wall(5, { name: 'B' }) });
    repository.write({ 'sub/--all.rewall': wall(6), 'b.rewall': wall(1, { name: 'B' }) });
    const { status, stdout } = rewall(['diff', '--', '--all.rewall'], join(repository.root, 'sub'));
    expect([status, stdout.split('\n').at(-2)]).toEqual([0, '1 wall changed and still passes.']);
  });

  longTest('a commit is found by its message', () => {
    const repository = repositoryWith({ 'w.rewall': wall(5) });
    repository.git('commit', '--allow-empty', '--message=Issue for tender... at last');
    const issued = repository.git('rev-parse', 'HEAD');
    repository.commit({ 'w.rewall': wall(6) });
    for (const revision of [':/for tender', ':/tender... at'])
      expect(changes(repository, revision).before.commit).toBe(issued);
  });

  longTest('a pattern takes files at any depth under the working folder, removed ones too', () => {
    const walls = (length) => ({
      'a.rewall': wall(length, { name: 'A' }),
      '[x]/b.rewall': wall(length, { name: 'B' }),
      '[x]/deep/c.rewall': wall(length, { name: 'C' }),
    });
    const repository = repositoryWith(walls(5));
    repository.write({ ...walls(6), 'a.rewall': null });
    const names = (pattern, folder = '.') =>
      JSON.parse(rewall(['diff', '--format', 'json', '--', pattern], join(repository.root, folder)).stdout)
        .walls.map(({ name }) => name)
        .sort();
    expect(names('*.rewall')).toEqual(['A', 'B', 'C']);
    expect(names('*.rewall', '[x]')).toEqual(['B', 'C']);
    expect(names('*/?eep/*')).toEqual(['C']);
    expect(names('[x]')).toEqual(['B', 'C']);
  });

  test.each(
    swept(
      [
        [['nowhere'], /unknown revision nowhere/],
        [['HEAD', '$(touch made)'], /unknown revision/],
        [['HEAD..--output=made'], /unknown revision --output=made/],
        [['w.rewall'], /put -- before it/],
        [['HEAD', 'HEAD', 'HEAD'], /at most two/],
        [['--', 'missing.rewall'], /no \.rewall file at missing\.rewall/],
        [['--', '..'], /outside the repository/],
      ],
      3,
    ),
  )('diff %j is refused', (args, complaint) => {
    const repository = repositoryWith({ 'w.rewall': wall() });
    const { status, stdout, stderr } = repository.run('diff', ...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(complaint);
    expect(readdirSync(repository.root).sort()).toEqual(['.git', 'w.rewall']);
  });

  test('outside a repository it says so', () => {
    const { status, stderr } = rewall(['diff'], folderWith({ 'w.rewall': wall() }));
    expect(status).toBe(2);
    expect(stderr).toContain('is not in a git repository');
  });

  test('nothing in the work tree or in .git is written, though the index is out of date', () => {
    const repository = repositoryWith({ 'a.rewall': wall(5), 'b.rewall': wall(5, { name: 'B' }) });
    repository.write({ 'a.rewall': wall(6) });
    utimesSync(join(repository.root, 'b.rewall'), 1, 1);
    const state = () =>
      readdirSync(repository.root, { recursive: true }).map((name) => {
        const path = join(repository.root, name);
        return [name, statSync(path).mtimeMs, statSync(path).isFile() && readFileSync(path, 'hex')];
      });
    const before = state();
    expect(changes(repository).walls).toHaveLength(1);
    expect(state()).toEqual(before);
  });
});

describe('markdown', () => {
  test("users' text starts no markup, mention or table cell", () => {
    const repository = repositoryWith({ '[a]_b_.rewall': wall(5, { wall: 'title = "A"' }) });
    repository.write({ '[a]_b_.rewall': wall(1.2, { wall: 'title = "<img src=x> | `x` @all **"' }) });
    const { stdout } = repository.run('diff', '--format', 'markdown');
    expect(stdout).toContain(
      '| title | A | \\<img src=x\\> \\| \\`x\\` @\u200ball \\*\\* | \\[a\\]\\_b\\_.rewall:2 |',
    );
    expect(stdout).toContain('| Sliding | FS 3.97 | **FS 0.95** | 1.5 | ✗ now falls short |');
  });

  longTest('a long comparison fits one comment, and keeps the failure', () => {
    const many = (length) =>
      Array.from({ length: 160 }, (_, index) =>
        wall(index === 159 && length > 5 ? 1.2 : length, { name: `W${index}` }),
      ).join('');
    const repository = repositoryWith({ 'w.rewall': many(5) });
    repository.write({ 'w.rewall': many(6) });
    const { stdout } = repository.run('diff', '--format', 'markdown');
    expect(stdout.length).toBeLessThan(65_536);
    expect(stdout).toContain('W159 newly falls short');
    expect(stdout).toMatch(/no room for \d+ more/);
  });
});

test('--format may come last, after the paths', () => {
  const { root: folder } = repositoryWith({ 'w.rewall': wall(5) });
  writeFileSync(join(folder, 'w.rewall'), wall(6));
  const first = rewall(['diff', '--format', 'json', 'HEAD', '--', 'w.rewall'], folder);
  expect(JSON.parse(first.stdout)).toBeTypeOf('object');
  expect(rewall(['diff', 'HEAD', '--', 'w.rewall', '--format', 'json'], folder)).toEqual(first);
});

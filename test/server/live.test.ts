import { expect, test, vi } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { checkText } from '../../project/check-file.js';
import { AnalysisCache } from '../../server/analysis-cache.js';
import { startEditor } from '../support/editor.js';
import { analysed, GRID, wallText } from '../support/walls.js';
import { longTest } from '../support/long.js';

/** A wall on a soft stratum, which the search faults. */
const onClay = (cohesion) =>
  wallText({
    soil: `unit_weight = 20 kN/m3, friction_angle = 34 deg, stratum { depth = 1 m, unit_weight = 17 kN/m3, friction_angle = 0 deg, cohesion = ${cohesion} kPa }`,
  });
const searched = (diagnostics) => diagnostics.some((each) => each.code === 'global');

test('the quick checks are published first, and the search follows without another edit', async () => {
  const editor = await startEditor();
  await editor.edit('untitled:1', wallText({ wall: 'require { global = 3 }' }), searched);
  expect(editor.published.map(({ diagnostics }) => diagnostics)).toContainEqual([]);
});

longTest(
  "a burst of edits ends with the last text's results, and no other text's search lands on it",
  async () => {
    const editor = await startEditor();
    for (let cohesion = 8; cohesion < 20; cohesion++) await editor.edit('untitled:1', onClay(cohesion));
    // The blank line moves every diagnostic of the last text, which tells them from the others.
    const last = `\n${onClay(20)}`;
    const expected = checkText(last).diagnostics.find((each) => each.code === 'global');
    const isLast = (each) => each.code === 'global' && each.range.start.line === expected.place.line - 1;
    const final = await editor.edit('untitled:1', last, (diagnostics) => diagnostics.some(isLast));
    // Its remedy may follow in a later publication.
    expect(expected.message).toContain(final.find(isLast).message);
  },
);

/** A cache whose searches end when the test says so. */
function cacheWithManualSearches(isQuick = (_wall, _options) => true) {
  const searches = [];
  const listener = { changed: vi.fn(), searched: vi.fn(), crashed: vi.fn() };
  const quickly = vi.fn((wall, options) => (isQuick(wall, options) ? analyse(wall, options) : undefined));
  const search = (wall, signal, options) =>
    new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(new Error('aborted')));
      searches.push({
        wall,
        signal,
        options,
        finish: () => resolve(analyse(wall, options)),
        crash: () => reject(new Error('gone')),
      });
    });
  const cache = new AnalysisCache(listener, () => vi.fn(search), quickly);
  const started = (count) => vi.waitFor(() => expect(searches).toHaveLength(count), { timeout: 60_000 });
  return {
    searches,
    listener,
    quickly,
    started,
    cache,
    show: (...walls) => cache.refresh('file', (analyser) => walls.map(analyser)),
  };
}

const { wall: WALL } = analysed();
const named = (name) => ({ ...WALL, name });

test('until its search ends a wall is pending, never a pass; and an unchanged wall is not searched again', async () => {
  const { show, searches, started, cache, listener } = cacheWithManualSearches();
  expect(show(WALL)).toMatchObject([{ status: 'pending', pending: ['global', 'compound'] }]);
  await started(1);
  searches[0].finish();
  await Promise.all(cache.searchesOf('file'));
  expect(listener.searched).toHaveBeenCalledWith('file');
  show();
  expect(show(structuredClone(WALL))).toMatchObject([{ status: 'pass', pending: [] }]);
  expect(searches).toHaveLength(1);
});

test('the next edit cancels a search', async () => {
  const { show, searches, started } = cacheWithManualSearches();
  show(named('Old'));
  await started(1);
  show(named('Skipped'));
  show(named('New'));
  await started(2);
  expect(searches[1].wall.name).toBe('New');
  await expect.poll(() => searches[0].signal.aborted, { timeout: 60_000 }).toBe(true);
});

test('an edit to one wall of 200 analyses that wall only', () => {
  const { show, quickly, cache } = cacheWithManualSearches();
  const walls = Array.from({ length: 200 }, (_, index) => named(`W${index}`));
  show(...walls);
  quickly.mockClear();
  show(...structuredClone(walls).with(70, named('Edited')));
  expect(quickly.mock.calls.map(([wall]) => wall.name)).toEqual(['Edited']);
  cache.forget('file');
});

test('a crashed worker comes back and says so; if it crashes again, the wall has no verdict', async () => {
  const { show, searches, started, cache, listener } = cacheWithManualSearches();
  show(WALL);
  await started(1);
  searches[0].crash();
  await started(2);
  expect(listener.crashed).toHaveBeenCalledWith(expect.stringContaining('started again'));
  searches[1].crash();
  await Promise.all(cache.searchesOf('file'));
  expect(show(WALL)).toMatchObject([{ status: 'invalid', checks: [] }]);
});

test('a wall whose quick checks prove slow has no results until a thread gives them, and holds up no other', async () => {
  const { show, searches, started, cache } = cacheWithManualSearches(({ name }) => name !== 'Slow');
  const walls = [WALL, named('Slow')];
  const searchOf = (name) => searches.findLast(({ wall }) => wall.name === name);
  expect(show(...walls)).toMatchObject([{ status: 'pending' }, undefined]);
  await started(2);
  searchOf(WALL.name).finish();
  await Promise.all(cache.searchesOf('file', new Set([WALL.name])));
  expect(show(...walls)).toMatchObject([{ status: 'pass' }, undefined]);
  searchOf('Slow').finish();
  await started(3);
  expect(show(...walls)[1]).toMatchObject({ status: 'pending', pending: ['global', 'compound'] });
  searchOf('Slow').finish();
  await Promise.all(cache.searchesOf('file'));
  expect(show(...walls)[1]).toMatchObject({ status: 'pass' });
});

test('a shortfall is shown at once although its remedy proves slow, and the remedy follows', async () => {
  const { show, searches, started, cache } = cacheWithManualSearches((_wall, { remedies }) => !remedies);
  const { wall } = analysed({
    wall: 'global { skip = "Not tested." }',
    reinforcement: GRID.replace('5 m', '2 m'),
  });
  expect(show(wall)).toMatchObject([{ status: 'fail', remedies: [] }]);
  await started(1);
  searches[0].finish();
  await Promise.all(cache.searchesOf('file'));
  expect(show(wall)).toMatchObject([{ status: 'fail', remedies: [{ input: 'groups.0.length' }] }]);
});

longTest(
  'with a long search in each thread, the later gives way to a new wall, and is then made again',
  async () => {
    const { show, searches, started, cache } = cacheWithManualSearches();
    const walls = ['Second', 'First', 'Edited'].map(named);
    show(...walls.slice(0, 2));
    await started(2);
    show(...walls);
    await started(3);
    searches[2].finish();
    await started(4);
    expect(searches.map(({ wall, signal }) => [wall.name, signal.aborted])).toEqual([
      ['First', false],
      ['Second', true],
      ['Edited', false],
      ['Second', false],
    ]);
    for (const search of [searches[0], searches[3]]) search.finish();
    await Promise.all(cache.searchesOf('file'));
    expect(show(...walls).map(({ status }) => status)).toEqual(['pass', 'pass', 'pass']);
  },
);

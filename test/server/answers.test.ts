// Every request gets one answer, whatever else the server has in hand.

import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes, StreamMessageReader } from 'vscode-languageserver/node.js';
import { folderWith } from '../support/command.js';
import { startEditor, uriOf } from '../support/editor.js';
import { CAPABILITIES, openFile } from '../support/features.js';
import { longTest, runs, swept } from '../support/long.js';
import { example, GRID, wallText } from '../support/walls.js';

const FEATURES = [
  ...['completion', 'hover', 'codeLens', 'inlayHint', 'codeAction', 'definition', 'references'],
  ...['documentHighlight', 'documentSymbol', 'foldingRange', 'formatting', 'prepareRename', 'rename'],
].map((name) => `textDocument/${name}`);

/** Parameters that suit every request. */
const paramsOf = (uri, position) => ({
  uri,
  textDocument: { uri },
  position,
  range: { start: position, end: position },
  context: { diagnostics: [], includeDeclaration: true },
  options: { tabSize: 2, insertSpaces: true },
  newName: 'Renamed',
  command: 'rewall.sizeWall',
  arguments: [uri, 'Ramp'],
});

const manyWalls = (count) =>
  Array.from({ length: count }, (_, index) => wallText({ name: `W${index}` })).join('\n');

test('a request that follows hard on an opening or an edit is answered, and for the new text', async () => {
  const { connection, type } = await startEditor(CAPABILITIES);
  for (const [index, method] of FEATURES.entries()) {
    void type('untitled:1', `let value${index} = 1 m\n${manyWalls(30)}`);
    const ask = (each) => connection.sendRequest(each, paramsOf('untitled:1', { line: 0, character: 6 }));
    const [, symbols] = await Promise.all([ask(method), ask('textDocument/documentSymbol')]);
    expect(symbols[0].name).toBe(`value${index}`);
  }
});

test('in a random stream of edits, requests and cancellations, every request gets exactly one answer', async () => {
  const editor = await startEditor(CAPABILITIES);
  const { connection, published } = editor;
  const answered = [];
  new StreamMessageReader(editor.server.stdout).listen(({ id, method }) => method || answered.push(id));
  const folder = folderWith({ 'site.rewall': 'let traffic = 10 kPa' });
  const uris = ['site', 'a', 'b'].map((name) => uriOf(join(folder, `${name}.rewall`)));
  const ramp = `import "site.rewall"\n${example('ramp').replace('10 kPa', 'traffic')}`;
  const texts = [
    ramp,
    ramp.replace('= 5 m', '= 3 m'),
    ramp.replace('= 5 m', '= auto'),
    ramp.slice(0, 400),
    manyWalls(30),
    '',
  ];
  const step = fc.record({
    kind: fc.constantFrom(
      'edit',
      'edit',
      'ask',
      'ask',
      'ask',
      'ask',
      'ask',
      'cancel',
      'cancel',
      'close',
      'pause',
    ),
    uri: fc.constantFrom(...uris),
    text: fc.constantFrom(...texts),
    method: fc.constantFrom(...FEATURES, 'rewall/preview', 'rewall/compare', 'workspace/executeCommand'),
    position: fc.record({ line: fc.nat(30), character: fc.nat(30) }),
    number: fc.nat(40),
  });

  const asked = [];
  for (const { kind, uri, text, method, position, number } of fc.sample(step, {
    seed: 12,
    numRuns: runs(4000, 300),
  })) {
    if (kind === 'edit') void editor.type(uri, uri === uris[0] ? `let traffic = ${number} kPa` : text);
    else if (kind === 'close') void editor.close(uri);
    else if (kind === 'cancel') asked.at(-1 - (number % 4))?.source.cancel();
    else if (kind === 'pause') await pause(number);
    else {
      const source = new CancellationTokenSource();
      const answer = connection.sendRequest(method, paramsOf(uri, position), source.token);
      asked.push({
        source,
        fault: answer.then(
          () => undefined,
          (error) => error,
        ),
      });
    }
  }

  const { RequestCancelled, ContentModified, RequestFailed } = LSPErrorCodes;
  const faults = await Promise.all(asked.map(({ fault }) => fault));
  expect(
    faults.filter((each) => each && ![RequestCancelled, ContentModified, RequestFailed].includes(each.code)),
  ).toEqual([]);
  // A mistake in the import must still find its way to the wall that uses it.
  await editor.edit(uris[1], ramp);
  await editor.after(
    uris[1],
    () => editor.type(uris[0], ''),
    (all) => all.some(({ message }) => message.includes('traffic')),
  );
  expect(published.length).toBeGreaterThan(10);
  await expect.poll(() => answered.length, { timeout: 60_000 }).toBe(asked.length);
  expect(new Set(answered).size).toBe(asked.length);
});

const loads = Array.from(
  { length: 8 },
  (_, index) => `surcharge S${index} { pressure = 20 kPa, offset = ${2 * index} m, width = 1 m }`,
);

/** Its quick checks alone try every set of eight loads, for every size of every layer. */
const heavy = (reinforcement) =>
  wallText({
    name: 'Heavy',
    geometry: 'height = 12 m',
    loads: `seismic { kh = 0.2 } ${loads.join('\n')}`,
    reinforcement,
  });
const ALL_AUTO = GRID.replace('5 m', 'auto_each').replace('0.6 m', 'auto').replace('90 kN/m', 'auto_each');

longTest('a heavy wall says that it has no verdict yet, while the rest of the file is served', async () => {
  const file = await openFile('', {}, CAPABILITIES);
  const verdicts = [];
  file.editor.connection.onNotification('rewall/verdicts', ({ walls }) => verdicts.push(walls));
  const diagnostics = await file.editor.edit(file.uri, heavy(ALL_AUTO), () => true);
  expect(diagnostics).toMatchObject([
    { code: 'analysing', message: expect.stringContaining('no verdict yet') },
  ]);
  expect((await file.ask('codeLens'))[0].command.title).toMatch(/^… No verdict yet/);
  const preview = await file.editor.connection.sendRequest('rewall/preview', { uri: file.uri });
  expect(preview.walls).toMatchObject([{ status: 'pending' }]);

  // Were the heavy wall in the way, its own verdict would come first.
  await file.editor.type(file.uri, `${heavy(ALL_AUTO)}\n${wallText()}`);
  await expect.poll(() => verdicts.at(-1)[1]?.status, { timeout: 100_000 }).toBe('pass');
  expect(verdicts.at(-1)[0].status).not.toBe('pass');
});

test.each(
  swept(
    [
      ['workspace/executeCommand', (uri) => ({ command: 'rewall.sizeWall', arguments: [uri, 'Heavy'] })],
      ['textDocument/codeAction', (uri) => paramsOf(uri, { line: 0, character: 6 })],
      ['rewall/export', (uri) => ({ uri, format: 'csv', target: join(folderWith(), 'out.csv') })],
      ['rewall/compare', (uri) => ({ uri, trusted: true })],
    ],
    4,
  ),
)('%s, waiting for a heavy wall, is answered when it is cancelled', async (method, params) => {
  const { editor, uri } = await openFile('');
  await editor.edit(uri, heavy(ALL_AUTO).trimStart(), () => true);
  const source = new CancellationTokenSource();
  const answer = editor.connection.sendRequest(method, params(uri), source.token);
  await editor.connection.sendRequest('rewall/templates');
  source.cancel();
  await expect(answer).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
});

test.each(swept(['its request', 'its progress bar'], 4))(
  'sizing that is cancelled through %s edits nothing, and the next is not held up',
  async (way) => {
    const file = await openFile(
      example('ramp').replace('= 5 m', '= 3 m'),
      {},
      { ...CAPABILITIES, window: { workDoneProgress: true } },
    );
    const { connection } = file.editor;
    const source = new CancellationTokenSource();
    const [steps, edits] = [[], []];
    connection.onRequest('workspace/applyEdit', (edit) => ({ applied: edits.push(edit) > 0 }));
    connection.onUnhandledProgress(({ token, value }) => {
      if (steps.push(value.kind) > 1) return;
      if (way === 'its request') source.cancel();
      else void connection.sendNotification('window/workDoneProgress/cancel', { token });
    });
    const size = (token) => connection.sendRequest('workspace/executeCommand', paramsOf(file.uri), ...token);
    expect(await size([source.token]).catch(({ code }) => code)).toBe(
      way === 'its request' ? LSPErrorCodes.RequestCancelled : null,
    );
    await size([]);
    expect(edits).toHaveLength(1);
    expect(steps).toEqual(['begin', 'end', 'begin', 'end']);
  },
);

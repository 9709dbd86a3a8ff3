// The Language Server Protocol's own rules, for editors other than VS Code.

import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node.js';
import { launchServer, startEditor, uriOf } from '../support/editor.js';
import { CAPABILITIES, edited, openFile } from '../support/features.js';
import { GRID, wallText } from '../support/walls.js';

const SHORT = wallText({ wall: 'global { skip = "by others" }', reinforcement: GRID.replace('5 m', '2‸ m') });
const withWorkspace = (more) => ({ ...CAPABILITIES, workspace: { ...CAPABILITIES.workspace, ...more } });

test('only `initialize` is served first, and only `exit` after `shutdown`', async () => {
  const { server, connection, stop } = launchServer();
  onTestFinished(stop);
  const published = [];
  connection.onNotification('textDocument/publishDiagnostics', ({ uri }) => published.push(uri));
  const open = (uri) =>
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'rewall', version: 1, text: 'let a = 1' },
    });
  const symbols = (uri) => connection.sendRequest('textDocument/documentSymbol', { textDocument: { uri } });
  const initialize = () =>
    connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

  await open('untitled:early');
  await expect(symbols('untitled:early')).rejects.toMatchObject({ code: -32002 });
  await expect(connection.sendRequest('shutdown')).rejects.toMatchObject({ code: -32002 });
  await initialize();
  await connection.sendNotification('initialized', {});
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  expect(await symbols('untitled:early')).toEqual([]);
  expect(await connection.sendRequest('shutdown')).toBeNull();
  await open('untitled:late');
  await expect(symbols('untitled:late')).rejects.toMatchObject({ code: -32600 });
  await expect(connection.sendRequest('rewall/templates')).rejects.toMatchObject({ code: -32600 });
  const exit = once(server, 'exit');
  await connection.sendNotification('exit');
  expect([(await exit)[0], published]).toEqual([0, []]);
});

test('an editor that refuses all that it is asked is still served', async () => {
  const asked = [];
  const dynamic = { dynamicRegistration: true };
  const capabilities = {
    ...withWorkspace({
      configuration: true,
      didChangeWatchedFiles: dynamic,
      didChangeConfiguration: dynamic,
      executeCommand: dynamic,
    }),
    window: { workDoneProgress: true },
  };
  const answer = (method) => (asked.push(method), new ResponseError(ErrorCodes.MethodNotFound, 'No.'));
  const { connection, edit } = await startEditor(capabilities, { answer });
  const messages = [];
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  const uri = 'untitled:1';
  await edit(uri, `let a = 1\n${SHORT.replace('‸', '')}`);
  await connection.sendRequest('workspace/executeCommand', {
    command: 'rewall.sizeWall',
    arguments: [uri, 'W'],
  });
  expect(messages).toEqual(['W is unchanged. The editor refused the change.']);
  const params = {
    textDocument: { uri },
    position: { line: 0, character: 4 },
    context: { includeDeclaration: true },
  };
  expect(await connection.sendRequest('textDocument/references', params)).toHaveLength(1);
  expect(asked).toEqual(
    expect.arrayContaining(['client/registerCapability', 'window/workDoneProgress/create']),
  );
});

describe('an editor that declares no capabilities', () => {
  test('is told of the commands, and gets only the oldest forms of answer', async () => {
    const file = await openFile(`let long_one = 2 * 3 m\nlet b = long‸_one\n${wallText()}`, {}, {});
    expect(file.editor.capabilities).toMatchObject({
      executeCommandProvider: { commands: expect.arrayContaining(['rewall.sizeWall']) },
      renameProvider: true,
    });
    const range = { start: { line: 0, character: 4 }, end: { line: 0, character: 12 } };
    expect(await file.ask('definition')).toEqual([{ uri: file.uri, range }]);

    const symbols = await file.ask('documentSymbol');
    expect(symbols.find(({ name }) => name === 'height')).toMatchObject({
      containerName: 'geometry',
      location: { uri: file.uri },
    });
    expect(symbols.filter(({ kind, children }) => kind > 18 || children)).toEqual([]);

    const { contents } = await file.ask('hover');
    expect(contents).toMatchObject({
      kind: 'plaintext',
      value: expect.stringMatching(/^let long_one = 2 \* 3 m\n/),
    });
    const tooltips = (await file.ask('inlayHint', { range: file.whole() })).flatMap(
      ({ tooltip }) => tooltip ?? [],
    );
    expect(new Set(tooltips.map(({ kind }) => kind))).toEqual(new Set(['plaintext']));
    expect(tooltips.map(({ value }) => value).join()).not.toMatch(/\*\*|\\/);

    const lenses = await file.ask('codeLens');
    expect(lenses.map(({ command }) => command.command)).toEqual(['', 'rewall.sizeWall']);

    await file.type('wall W { ‸ }');
    const { items } = await file.ask('completion');
    expect(items.find(({ label }) => label === 'geometry').documentation.kind).toBe('plaintext');
    expect(items.filter(({ kind, labelDetails, command }) => kind > 18 || labelDetails || command)).toEqual(
      [],
    );
  });

  test('is sent no edit: it is told the sizes, and offered no fix that it could not make', async () => {
    const file = await openFile(SHORT, {}, {});
    expect(await file.fixes()).toEqual([
      { title: 'Size this wall', command: 'rewall.sizeWall', arguments: [file.uri, 'W'] },
    ]);
    expect(await file.size('W')).toEqual({
      text: file.text,
      messages: [expect.stringMatching(/^W is unchanged\. .* would pass with length = /)],
    });
    await expect(
      file.editor.connection.sendRequest('workspace/executeCommand', { command: 'rewall.sizeWall' }),
    ).rejects.toMatchObject({ code: ErrorCodes.InvalidParams });
  });
});

test('an editor that takes edits, but only commands as fixes, can make a fix', async () => {
  const file = await openFile(
    wallText({ geometry: 'hei‸gth = 6 m' }),
    {},
    { workspace: { applyEdit: true } },
  );
  const { connection } = file.editor;
  let text;
  connection.onRequest('workspace/applyEdit', ({ edit }) => {
    text = edited(file.text, edit.changes[file.uri]);
    return { applied: true };
  });
  const [fix] = await file.fixes();
  expect(file.editor.capabilities.executeCommandProvider.commands).toContain(fix.command);
  await connection.sendRequest('workspace/executeCommand', fix);
  expect(text).toBe(wallText({ geometry: 'height = 6 m' }));
});

test("a rename's edits carry each open file's version, and a text that changes meanwhile gets none", async () => {
  const others = { 'site.rewall': 'let a = 1', 'other.rewall': 'import "site.rewall"\nlet c = a' };
  const file = await openFile('', others, withWorkspace({ workspaceEdit: { documentChanges: true } }));
  const [site, other] = Object.keys(others).map((name) => uriOf(join(file.folder, name)));
  await file.editor.edit(site, others['site.rewall']);
  await file.type('import "site.rewall"\nlet b = ‸a');
  const { documentChanges } = await file.ask('rename', { newName: 'z' });
  expect(
    Object.fromEntries(documentChanges.map(({ textDocument }) => [textDocument.uri, textDocument.version])),
  ).toEqual({
    [file.uri]: 2,
    [site]: 1,
    [other]: null,
  });

  file.editor.connection.onRequest('workspace/workspaceFolders', async () => {
    await file.editor.type(site, 'let y = 2\nlet a = 1');
    return [{ name: 'walls', uri: uriOf(file.folder) }];
  });
  await expect(file.ask('rename', { newName: 'z' })).rejects.toMatchObject({
    code: LSPErrorCodes.ContentModified,
  });
});

// A small LSP client that drives the built server as an editor would.

import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { COMMAND } from './command.js';

export const uriOf = (path) => pathToFileURL(path).toString();

/** A server that has been sent nothing yet. It ends with this process, unless `stop` ends it sooner. */
export function launchServer() {
  const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  // This rejects the requests that a crash has left unanswered.
  server.once('exit', () => connection.dispose());
  connection.listen();
  return { server, connection, stop: () => void server.kill() };
}

/** A server for this test alone. `answer` replies to whatever the server asks. */
export async function startEditor(capabilities = {}, { answer = () => null, ...params } = {}) {
  const launched = launchServer();
  onTestFinished(launched.stop);
  return editorOf(launched, { capabilities, ...params }, answer);
}

const shared = new Map();

/** A server that earlier tests have warmed up, which saves most of a test's time. This test's files are closed after it. */
export async function sharedEditor(params) {
  if (shared.get(params)?.server.exitCode !== null)
    shared.set(params, await editorOf(launchServer(), params));
  const editor = shared.get(params);
  onTestFinished(editor.closeAll);
  return editor;
}

/** On a busy machine even an ordinary wall's quick checks may come in a later publication. */
const areChecked = (diagnostics) => diagnostics.every(({ code }) => code !== 'analysing');

async function editorOf({ server, connection }, params, answer = () => null) {
  /** Every publication so far, in order. */
  const published = [];
  const versions = new Map();
  let wake = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.push(params);
    wake();
  });
  connection.onRequest(answer);
  const initialized = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    ...params,
  });
  await connection.sendNotification('initialized', {});

  /** Does something, and resolves to the first diagnostics for `uri` after it that satisfy `until`. */
  async function after(uri, action, until = areChecked) {
    let seen = published.length;
    await action();
    for (;;) {
      for (; seen < published.length; seen++) {
        const { uri: about, version, diagnostics } = published[seen];
        // A search for the text before may end just as this one is sent.
        const isCurrent = about === uri && version === versions.get(uri);
        if (isCurrent && until(diagnostics)) return diagnostics;
      }
      await new Promise((resolve) => (wake = resolve));
    }
  }

  function type(uri, text) {
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    return version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, languageId: 'rewall', version, text },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
  }

  function close(uri) {
    versions.delete(uri);
    return connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  }

  const closeAll = async () => void (await Promise.all([...versions.keys()].map(close)));

  /** Opens or replaces a file's text, and resolves to its diagnostics. */
  const edit = (uri, text, until = undefined) => after(uri, () => type(uri, text), until);

  return {
    connection,
    capabilities: initialized.capabilities,
    published,
    server,
    after,
    type,
    edit,
    close,
    closeAll,
  };
}

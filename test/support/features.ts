// Asks the language server for its features, on texts that mark the cursor with ‸.

import { join } from 'node:path';
import { expect } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { folderWith } from './command.js';
import { sharedEditor, startEditor, uriOf } from './editor.js';

const MARKDOWN = ['markdown', 'plaintext'];

/** What VS Code says of itself, as far as Rewall asks, but for versioned edits. */
export const CAPABILITIES = {
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } },
      isPreferredSupport: true,
    },
    completion: {
      completionItem: { snippetSupport: true, labelDetailsSupport: true, documentationFormat: MARKDOWN },
      completionItemKind: { valueSet: [] },
    },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [] } },
    hover: { contentFormat: MARKDOWN },
    rename: { prepareSupport: true },
  },
  workspace: {
    applyEdit: true,
    workspaceFolders: true,
    codeLens: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
};
const LIKE_VS_CODE = { capabilities: CAPABILITIES, initializationOptions: { hasCommands: true } };

const documentOf = (text) => TextDocument.create('', 'rewall', 0, text);

export const edited = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);

export function textAt(text, range) {
  return documentOf(text).getText(range);
}

/** One open file, `main.rewall`, in a folder that holds `others`. With `capabilities`, it has a new server. */
export async function openFile(marked, others = {}, capabilities = undefined) {
  const folder = folderWith(others);
  const editor = await (capabilities ? startEditor(capabilities) : sharedEditor(LIKE_VS_CODE));
  editor.connection.onRequest('workspace/workspaceFolders', () => [{ name: 'walls', uri: uriOf(folder) }]);
  const uri = uriOf(join(folder, 'main.rewall'));
  const file = {
    editor,
    folder,
    uri,
    text: '',
    position: { line: 0, character: 0 },
    /** Replaces the text. The cursor goes to its mark, if it has one. */
    async type(text) {
      file.text = text.replace('‸', '');
      if (text.includes('‸')) file.position = documentOf(file.text).positionAt(text.indexOf('‸'));
      return editor.edit(uri, file.text);
    },
    ask: (method, more = {}) =>
      editor.connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position: file.position,
        ...more,
      }),
    whole: () => ({
      start: { line: 0, character: 0 },
      end: documentOf(file.text).positionAt(file.text.length),
    }),
    /** The fixes at the cursor. */
    fixes: (range = { start: file.position, end: file.position }) =>
      file.ask('codeAction', { range, context: { diagnostics: [] } }),
    /** The text after the fix with this title. */
    async fixed(title, range = undefined) {
      const fixes = await file.fixes(range);
      const fix = fixes.find((each) => each.title.match(title));
      expect(fix, `${title} among: ${fixes.map((each) => each.title).join('; ')}`).toBeDefined();
      return edited(file.text, fix.edit.changes[uri]);
    },
    /** Runs "Size this wall", taking its offer if `agree` is set. Resolves to the new text and the messages. */
    async size(name, agree = false) {
      const { connection } = editor;
      const outcome = { text: file.text, messages: [] };
      connection.onRequest('workspace/applyEdit', ({ edit }) => {
        outcome.text = edited(file.text, edit.changes[uri]);
        return { applied: true };
      });
      connection.onNotification('window/showMessage', ({ message }) => void outcome.messages.push(message));
      connection.onRequest('window/showMessageRequest', ({ message, actions }) => {
        outcome.messages.push(message);
        return agree ? actions[0] : null;
      });
      await connection.sendRequest('workspace/executeCommand', {
        command: 'rewall.sizeWall',
        arguments: [uri, name],
      });
      return outcome;
    },
  };
  await file.type(marked);
  return file;
}

/** A snippet as it stands if its stops are left as they are. The cursor's last stop becomes ‸. */
export const expanded = (snippet) =>
  snippet
    .replace(/\$\{\d+:([^}]*)\}/g, '$1')
    .replace('$0', '‸')
    .replace(/\$\d/g, '');

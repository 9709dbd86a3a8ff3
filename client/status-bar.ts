import {
  commands,
  StatusBarAlignment,
  ThemeColor,
  Uri,
  window,
  workspace,
  type ExtensionContext,
} from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node.js';
import type * as protocol from '../server/features/protocol.js';
import { cursorLine, isRewall } from './preview/source.js';

const VERDICTS: typeof protocol.VERDICTS = 'rewall/verdicts';
const SIZE_WALL: typeof protocol.SIZE_WALL = 'rewall.sizeWall';

/** Red and amber. */
const ALARMS: Partial<Record<protocol.WallVerdict['status'], 'error' | 'warning'>> = {
  fail: 'error',
  invalid: 'error',
  open: 'warning',
};

/** Shows the governing check of the wall at the cursor, and adds "Rewall: Size This Wall" for that wall. */
export function registerStatusBar(context: ExtensionContext, client: LanguageClient): void {
  const item = window.createStatusBarItem('verdict', StatusBarAlignment.Left);
  item.name = 'Rewall Verdict';
  const verdicts = new Map<string, readonly protocol.WallVerdict[]>();

  /** Between two walls it is the one above the cursor; above them all, the first. */
  function current(): { uri: string; wall: protocol.WallVerdict } | undefined {
    const editor = window.activeTextEditor;
    if (!editor) return undefined;
    const uri = editor.document.uri.toString();
    const walls = verdicts.get(uri) ?? [];
    const wall = walls.findLast(({ line }) => line <= (cursorLine(editor) ?? 0)) ?? walls[0];
    return wall && { uri, wall };
  }

  function show(
    text: string,
    tooltip: string,
    command: typeof item.command,
    alarm?: 'warning' | 'error',
  ): void {
    const backgroundColor = alarm && new ThemeColor(`statusBarItem.${alarm}Background`);
    Object.assign(item, { text, tooltip, command, backgroundColor });
    item.show();
  }

  function update(): void {
    const { uri, wall } = current() ?? {};
    if (!isRewall(window.activeTextEditor?.document)) {
      item.hide();
    } else if (client.state === State.Stopped) {
      // A file with no warnings must not pass for a file with no faults.
      show(
        '! Rewall has stopped',
        'Walls are not being checked. Click to start again.',
        'rewall.restart',
        'error',
      );
    } else if (wall) {
      const preview = { title: 'Open Preview', command: 'rewall.showPreview', arguments: [uri, wall.name] };
      show(wall.brief, wall.full, preview, ALARMS[wall.status]);
    } else {
      item.hide();
    }
  }

  context.subscriptions.push(
    item,
    client.onNotification(VERDICTS, ({ uri, walls }: protocol.Verdicts) => {
      verdicts.set(Uri.parse(uri).toString(), walls);
      update();
    }),
    client.onDidChangeState(() => {
      verdicts.clear();
      update();
    }),
    workspace.onDidCloseTextDocument(({ uri }) => verdicts.delete(uri.toString())),
    window.onDidChangeActiveTextEditor(update),
    window.onDidChangeTextEditorSelection(update),
    commands.registerCommand('rewall.sizeCurrentWall', async () => {
      const found = current();
      if (found) await commands.executeCommand(SIZE_WALL, found.uri, found.wall.name);
      else await window.showInformationMessage('There is no wall to size. Put the cursor in one.');
    }),
  );
}

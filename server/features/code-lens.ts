import type { CodeLensProvider } from 'langium/lsp';
import { Range, type CodeLens } from 'vscode-languageserver';
import type { WallResult } from '../../report/result.js';
import { verdictLine } from '../../report/verdict.js';
import { rangeOf } from '../diagnostics.js';
import { SIZE_WALL } from './protocol.js';
import type { Session } from './session.js';

export function codeLens(session: Session): CodeLensProvider {
  return {
    provideCodeLens(document) {
      const snapshot = session.snapshot(document);
      if (!snapshot) return undefined;
      const { editorUri, source, result } = snapshot;
      const { hasCommands } = session.abilities;
      if (source.text.trim() !== '' || source.unparsed.length > 0)
        return result.walls.flatMap((wall) => lensesOf(editorUri, wall, hasCommands));
      const command = { title: 'Start from a template', command: 'rewall.newWall' };
      return hasCommands ? [{ range: Range.create(0, 0, 0, 0), command }] : [];
    },
  };
}

function lensesOf(uri: string, wall: WallResult, hasCommands: boolean): CodeLens[] {
  const lens = (title: string, command: string): CodeLens => ({
    range: rangeOf(wall.header),
    command: { title, command, arguments: [uri, wall.name] },
  });
  const sizing = wall.analysis?.layers.length ? [lens('Size it', SIZE_WALL)] : [];
  // A lens with an empty command is a label.
  if (!hasCommands) return [lens(verdictLine(wall), ''), ...sizing];
  if (!wall.analysis) return [lens(verdictLine(wall), 'workbench.actions.view.problems')];
  return [
    lens(verdictLine(wall), 'rewall.showPreview'),
    lens('Preview', 'rewall.showPreview'),
    ...sizing,
    lens('Report', 'rewall.exportHtml'),
  ];
}

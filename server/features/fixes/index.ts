import type { CodeActionProvider } from 'langium/lsp';
import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import { unlessCancelled } from '../../cancellation.js';
import { lspDiagnostic, rangeOf } from '../../diagnostics.js';
import type { Snapshot } from '../../results.js';
import { SIZE_WALL } from '../protocol.js';
import { stretchIn, touches, type Session } from '../session.js';
import { acceptFixes } from './accept.js';
import type { Fix } from './fix.js';
import { missingFixes } from './missing.js';
import { autoFixes, remedyFixes, wallsWithSizesAt } from './sizes.js';
import { slipFixes } from './slips.js';

export function quickFixes(session: Session): CodeActionProvider {
  return {
    getCodeActions: (document, { range, context }, token) =>
      unlessCancelled(token, async () => {
        let snapshot = session.snapshot(document);
        if (!snapshot) return undefined;
        const { source, version } = snapshot;
        const at = stretchIn(source, range);
        // A size is offered only once the slip surfaces have had their say.
        snapshot = await session.results.settled(document.uri, wallsWithSizesAt(snapshot, at));
        if (snapshot?.version !== version) return undefined;

        const current = snapshot;
        const messages = current.result.diagnostics.filter(({ place }) =>
          touches(stretchIn(source, rangeOf(place)), at),
        );
        const fixes = [
          ...messages.flatMap((each) => [...slipFixes(current, each), ...missingFixes(current, each)]),
          ...remedyFixes(session, current, messages),
          ...(await autoFixes(session, current, at)),
          ...messages.flatMap((each) => acceptFixes(current, each)),
        ];
        const distinct = new Map(fixes.map((fix) => [JSON.stringify([fix.title, fix.edits]), fix]));
        return [...distinct.values()]
          .map((fix) => actionOf(session, current, fix))
          .filter(({ kind }) => context.only?.some((only) => kind?.startsWith(only)) ?? true)
          .flatMap((action) => session.abilities.action(action));
      }),
  };
}

function actionOf(session: Session, snapshot: Snapshot, fix: Fix): CodeAction {
  const { title, answers, edits, sizes, isPreferred } = fix;
  return {
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: answers.map(lspDiagnostic),
    isPreferred,
    edit: edits && session.editOf(snapshot, edits),
    command:
      sizes === undefined ? undefined : { title, command: SIZE_WALL, arguments: [snapshot.editorUri, sizes] },
  };
}

import { CodeLensRefreshRequest, InlayHintRefreshRequest } from 'vscode-languageserver';
import type { Session } from './session.js';

/** An editor asks for hints and lenses again after an edit. It cannot know that a search has ended or an import has changed. */
export function refreshOnNewResults(session: Session): void {
  const { results, connection } = session;
  const versions = new Map<string, number | undefined>();
  results.onChange((uri) => {
    const [before, now] = [versions.get(uri), results.snapshot(uri)?.version];
    versions.set(uri, now);
    if (before !== undefined && before !== now) return;
    const { codeLens, inlayHint } = session.abilities.declared.workspace ?? {};
    // An editor that is closing may refuse, and there is then nothing to refresh.
    const ask = (method: string): void => void connection.sendRequest(method).catch(() => undefined);
    if (codeLens?.refreshSupport) ask(CodeLensRefreshRequest.method);
    if (inlayHint?.refreshSupport) ask(InlayHintRefreshRequest.method);
  });
}

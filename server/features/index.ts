import type { Module } from 'langium';
import type { LangiumServices, PartialLangiumServices } from 'langium/lsp';
import { TEMPLATES } from '../../project/templates.js';
import { Abilities } from './abilities.js';
import { codeLens } from './code-lens.js';
import { completion } from './completion/index.js';
import { quickFixes } from './fixes/index.js';
import { folding } from './folding.js';
import { formatting } from './formatting.js';
import { hover } from './hover.js';
import { inlayHints } from './inlay-hints.js';
import { definition, highlights, references } from './navigation.js';
import { outline } from './outline.js';
import { TEMPLATE_LIST, type InitializationOptions } from './protocol.js';
import { refreshOnNewResults } from './refresh.js';
import { rename } from './rename.js';
import type { Session } from './session.js';
import { publishVerdicts } from './verdicts.js';

type Features = Module<LangiumServices, NonNullable<PartialLangiumServices['lsp']>>;

/**
 * Starts the features that Langium has no provider for, and gives the providers of the others. Langium's own
 * rest on its cross-references, which this grammar doesn't use.
 */
export function editorFeatures(session: Session): Features {
  session.results.services().lsp.LanguageServer.onInitialize(({ capabilities, initializationOptions }) => {
    const options = initializationOptions as InitializationOptions | null | undefined;
    session.abilities = new Abilities(capabilities, options?.hasCommands);
  });
  session.connection.onRequest(TEMPLATE_LIST, () => TEMPLATES);
  publishVerdicts(session);
  refreshOnNewResults(session);
  return {
    CodeActionProvider: () => quickFixes(session),
    CodeLensProvider: () => codeLens(session),
    CompletionProvider: () => completion(session),
    DefinitionProvider: () => definition(session),
    DocumentHighlightProvider: () => highlights(session),
    DocumentSymbolProvider: () => outline(session),
    FoldingRangeProvider: () => folding(session),
    Formatter: () => formatting(session),
    HoverProvider: () => hover(session),
    InlayHintProvider: () => inlayHints(session),
    ReferencesProvider: () => references(session),
    RenameProvider: () => rename(session),
  };
}

// Fits an answer to what the editor has said that it understands.

import {
  CompletionItemKind,
  MarkupKind,
  SymbolKind,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type CompletionItem,
  type DocumentSymbol,
  type Location,
  type LocationLink,
  type MarkupContent,
  type SymbolInformation,
} from 'vscode-languageserver';
import { withoutMarkup } from './markdown.js';
import { APPLY_FIX } from './protocol.js';

export class Abilities {
  constructor(
    readonly declared: ClientCapabilities = {},
    /** Whether it has the commands of VS Code and of Rewall's extension, which no capability tells. */
    readonly hasCommands = false,
  ) {}

  /** A hint's tooltip has no capability of its own, and goes by this one too. */
  hover(content: MarkupContent): MarkupContent {
    return inFormat(content, this.declared.textDocument?.hover?.contentFormat);
  }

  completion(item: CompletionItem & { documentation?: MarkupContent }): CompletionItem {
    const { completionItem, completionItemKind } = this.declared.textDocument?.completion ?? {};
    const { labelDetails, documentation, command, kind, ...rest } = item;
    // An editor that lists its kinds promises to bear the others; one that doesn't knows only the first ones.
    const isKnown = completionItemKind?.valueSet || (kind && kind <= CompletionItemKind.Reference);
    return {
      ...rest,
      ...(completionItem?.labelDetailsSupport ? { labelDetails } : { detail: labelDetails?.description }),
      kind: isKnown ? kind : undefined,
      documentation: documentation && inFormat(documentation, completionItem?.documentationFormat),
      command: this.hasCommands ? command : undefined,
    };
  }

  definitions(links: LocationLink[]): LocationLink[] | Location[] {
    return this.declared.textDocument?.definition?.linkSupport
      ? links
      : links.map(({ targetUri, targetRange }) => ({ uri: targetUri, range: targetRange }));
  }

  get blockSymbol(): SymbolKind {
    const listsKinds = this.declared.textDocument?.documentSymbol?.symbolKind?.valueSet;
    return listsKinds ? SymbolKind.Struct : SymbolKind.Namespace;
  }

  symbols(uri: string, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const flat = (level: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
      level.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, containerName },
        ...flat(children, name),
      ]);
    const takesTree = this.declared.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return takesTree ? symbols : flat(symbols);
  }

  /** An editor that takes only commands has the server send the edit back to it. */
  action(action: CodeAction): CodeAction | Command | [] {
    const { textDocument, workspace } = this.declared;
    const { title, command, edit, isPreferred } = action;
    if (textDocument?.codeAction?.codeActionLiteralSupport)
      return { ...action, isPreferred: textDocument.codeAction.isPreferredSupport ? isPreferred : undefined };
    return command ?? (workspace?.applyEdit ? { title, command: APPLY_FIX, arguments: [title, edit] } : []);
  }
}

function inFormat(content: MarkupContent, formats: readonly MarkupKind[] = []): MarkupContent {
  return formats.includes(MarkupKind.Markdown) ? content : withoutMarkup(content);
}

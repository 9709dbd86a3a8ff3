import type { CompletionProvider } from 'langium/lsp';
import {
  CompletionTriggerKind,
  InsertTextFormat,
  type CompletionItem,
  type MarkupContent,
} from 'vscode-languageserver';
import type { Source } from '../../../language/syntax/source.js';
import { markdown } from '../markdown.js';
import { offsetIn, rangeIn, type Session, type Stretch } from '../session.js';
import { openConditionsFirst } from './conditions.js';
import { cursorAt, type Cursor } from './cursor.js';
import { importOffers } from './imports.js';
import { baseOffers, headerOffers, memberOffers } from './members.js';
import { withoutStops, type Offer } from './offer.js';
import { unitOffers, valueOffers } from './values.js';

export function completion(session: Session): CompletionProvider {
  return {
    completionOptions: { triggerCharacters: [' ', '"', '/'] },
    getCompletion(document, { position, context }) {
      const snapshot = session.snapshot(document);
      if (!snapshot) return undefined;
      const isUnasked = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
      const cursor = cursorAt(snapshot.compiled.scope, offsetIn(snapshot.source, position));
      const offers = cursor ? openConditionsFirst(offersAt(cursor, isUnasked), cursor, snapshot) : [];
      const takesStops =
        session.abilities.declared.textDocument?.completion?.completionItem?.snippetSupport === true;
      const items = cursor
        ? offers.map((each, rank) =>
            session.abilities.completion(itemOf(each, rank, snapshot.source, cursor.word, takesStops)),
          )
        : [];
      // A digit after `=` ends the names that were on offer, so the editor must ask again.
      return { isIncomplete: cursor?.expects === 'value', items };
    },
  };
}

/** A space opens the list only where there are few choices, and one of them must follow. */
function offersAt(cursor: Cursor, isUnasked: boolean): Offer[] {
  switch (cursor.expects) {
    case 'file':
      return importOffers(cursor);
    case 'base':
      return baseOffers(cursor);
    case 'unit':
      return unitOffers(cursor, isUnasked);
    case 'value':
      return valueOffers(cursor, isUnasked);
    case 'header':
      return isUnasked ? [] : headerOffers(cursor);
    case 'member':
      return isUnasked ? [] : memberOffers(cursor);
  }
}

function itemOf(
  offer: Offer,
  rank: number,
  source: Source,
  word: Stretch,
  takesStops: boolean,
): CompletionItem & { documentation?: MarkupContent } {
  const { label, kind, help, filter, text = label, goesOn } = offer;
  // The full help is shown only on request, so its first line stands beside the label.
  const note = offer.note ?? (offer.isSnippet ? help?.[0]?.replaceAll('`', '') : undefined);
  const hasStops = takesStops && offer.isSnippet;
  return {
    label,
    kind,
    labelDetails: note === undefined ? undefined : { description: note },
    documentation: help && markdown(help),
    filterText: filter,
    sortText: String(rank).padStart(4, '0'),
    insertTextFormat: hasStops ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: {
      range: rangeIn(source, word),
      newText: offer.isSnippet && !hasStops ? withoutStops(text) : text,
    },
    command: goesOn ? { title: 'Suggest', command: 'editor.action.triggerSuggest' } : undefined,
  };
}

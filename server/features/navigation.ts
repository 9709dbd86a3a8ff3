// Go to definition, references, and the other uses of the name at the cursor.

import type { DefinitionProvider, DocumentHighlightProvider, ReferencesProvider } from 'langium/lsp';
import type { Location, LocationLink } from 'vscode-languageserver';
import { sameAs, spanKey } from '../../language/editing/names.js';
import { isImport } from '../../language/generated/ast.js';
import type { Span } from '../../language/problem.js';
import { spanOf, type Source } from '../../language/syntax/source.js';
import { uriOf, type Snapshot } from '../results.js';
import { distinct, mentionAt, mentionsOf, scopesNaming, sourcesOf } from './mentions.js';
import { offsetIn, rangeIn, touches, type Session } from './session.js';

function locationsOf(spans: readonly Span[], sources: ReadonlyMap<string, Source>): Location[] {
  return spans.flatMap((span) => {
    const source = sources.get(span.file);
    return source ? { uri: uriOf(span.file), range: rangeIn(source, span) } : [];
  });
}

export function definition(session: Session): DefinitionProvider {
  return {
    getDefinition(document, { position }) {
      const snapshot = session.snapshot(document);
      if (!snapshot) return undefined;
      const offset = offsetIn(snapshot.source, position);
      const origin = mentionAt(snapshot, offset) ?? importAt(snapshot, offset);
      if (!origin) return undefined;
      const links = locationsOf(origin.targets, sourcesOf([snapshot.compiled.scope])).map(
        ({ uri, range }) => ({
          originSelectionRange: rangeIn(snapshot.source, origin.span),
          targetUri: uri,
          targetRange: range,
          targetSelectionRange: range,
        }),
      );
      // Langium's type knows only links, and it passes on whatever it is given.
      return session.abilities.definitions(links) as LocationLink[];
    },
  };
}

function importAt(
  { source, compiled }: Snapshot,
  offset: number,
): { span: Span; targets: Span[] } | undefined {
  const statement = source.model.items
    .filter(isImport)
    .find((each) => touches(spanOf(each, 'path'), { start: offset, end: offset }));
  // A file comes before those that it imports in turn.
  const [target] = [...compiled.scope.imported].find(([, through]) => through === statement) ?? [];
  return (
    statement &&
    target && { span: spanOf(statement, 'path'), targets: [{ file: target.file, start: 0, end: 0 }] }
  );
}

export function references(session: Session): ReferencesProvider {
  return {
    async findReferences(document, { position, context }) {
      const snapshot = session.snapshot(document);
      const mention = snapshot && mentionAt(snapshot, offsetIn(snapshot.source, position));
      if (!snapshot || !mention) return [];
      const scopes = await scopesNaming(session, snapshot, [mention.name]);
      const declarations = context.includeDeclaration ? [] : mention.targets.map(spanKey);
      const spans = distinct(sameAs(mention, scopes.flatMap(mentionsOf))).map(({ span }) => span);
      return locationsOf(
        spans.filter((span) => !declarations.includes(spanKey(span))),
        sourcesOf(scopes),
      );
    },
  };
}

export function highlights(session: Session): DocumentHighlightProvider {
  return {
    getDocumentHighlight(document, { position }) {
      const snapshot = session.snapshot(document);
      const mention = snapshot && mentionAt(snapshot, offsetIn(snapshot.source, position));
      if (!snapshot || !mention) return undefined;
      return distinct(sameAs(mention, mentionsOf(snapshot.compiled.scope)))
        .filter(({ span }) => span.file === snapshot.source.file)
        .map(({ span }) => ({ range: rangeIn(snapshot.source, span) }));
    },
  };
}

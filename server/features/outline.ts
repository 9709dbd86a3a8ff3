import type { DocumentSymbolProvider } from 'langium/lsp';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { MOST_NESTING } from '../../language/limits.js';
import { excerpt } from '../../language/problem.js';
import {
  endOf,
  sketchOf,
  wordOf,
  type SketchedBlock,
  type SketchedProperty,
} from '../../language/syntax/sketch.js';
import { verdictOf } from '../../report/verdict.js';
import type { Snapshot } from '../results.js';
import { rangeIn, type Session } from './session.js';

/** It comes from the sketch, so a half-typed line doesn't take its wall out of the outline. */
export function outline(session: Session): DocumentSymbolProvider {
  return {
    getSymbols(document) {
      const snapshot = session.snapshot(document);
      if (!snapshot) return [];
      const { blocks, properties } = sketchOf(snapshot.source);
      const isTop = ({ parent }: SketchedBlock | SketchedProperty): boolean => !parent;
      const { abilities } = session;
      const symbols = symbolsOf(
        snapshot,
        abilities.blockSymbol,
        blocks.filter(isTop),
        properties.filter(isTop),
        0,
      );
      // Langium's type knows only the tree, and it passes on whatever it is given.
      return abilities.symbols(snapshot.editorUri, symbols) as DocumentSymbol[];
    },
  };
}

function symbolsOf(
  snapshot: Snapshot,
  blockKind: SymbolKind,
  blocks: readonly SketchedBlock[],
  properties: readonly SketchedProperty[],
  depth: number,
): DocumentSymbol[] {
  const { source } = snapshot;
  const ofProperty = (property: SketchedProperty): DocumentSymbol => ({
    name: property.name.text,
    detail: excerpt(source.text.slice(property.equals.end, endOf(property)).trim()),
    kind: property.first.type === 'let' ? SymbolKind.Constant : SymbolKind.Property,
    range: rangeIn(source, { start: property.first.start, end: endOf(property) }),
    selectionRange: rangeIn(source, property.name),
  });
  const ofBlock = (block: SketchedBlock): DocumentSymbol => {
    const { kind, name, base, end } = block;
    const index =
      depth > 0 ? -1 : snapshot.walls.findIndex((each) => each.compiled.span.start === kind.start);
    const wall = snapshot.result.walls[index];
    return {
      name: (name ?? kind).text,
      detail: [name && kind.text, base && `extends ${base.text}`, wall && verdictOf(wall).mark]
        .filter(Boolean)
        .join(' '),
      kind: wordOf(kind) === 'wall' ? SymbolKind.Class : blockKind,
      range: rangeIn(source, { start: kind.start, end }),
      selectionRange: rangeIn(source, name ?? kind),
      children:
        depth < MOST_NESTING ? symbolsOf(snapshot, blockKind, block.blocks, block.properties, depth + 1) : [],
    };
  };
  return [...properties.map(ofProperty), ...blocks.map(ofBlock)].sort(
    ({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character,
  );
}

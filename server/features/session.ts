// What every feature needs: the results, and the editor at the other end.

import type { LangiumDocument } from 'langium';
import type { Connection, Position, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from '../../engine/model/analysis.js';
import type { Wall } from '../../engine/model/wall.js';
import type { Edit } from '../../language/editing/edits.js';
import type { Source } from '../../language/syntax/source.js';
import type { Results, Snapshot } from '../results.js';
import { workerSearcher } from '../search-queue.js';
import { Abilities } from './abilities.js';

export interface FileEdits {
  readonly uri: string;
  /** Null for a file that is not open. */
  readonly version: number | null;
  readonly edits: TextEdit[];
}

export class Session {
  abilities = new Abilities();
  /** Sizing has a thread of its own, so that neither it nor a quick fix waits for the other. */
  readonly sizer = workerSearcher();
  private readonly search = workerSearcher();

  constructor(
    readonly results: Results,
    readonly connection: Connection,
  ) {}

  /** Undefined if the file has been closed since the request was sent. */
  snapshot(document: LangiumDocument): Snapshot | undefined {
    return this.results.snapshot(document.uri);
  }

  /** Analyses a trial wall in full, in a thread. The next edit rejects it. */
  analyse(wall: Wall): Promise<Analysis> {
    return this.search(wall, this.results.untilNextEdit);
  }

  editOf({ editorUri, version, source }: Snapshot, edits: readonly Edit[]): WorkspaceEdit {
    return this.editOfFiles([{ uri: editorUri, version, edits: textEdits(source, edits) }]);
  }

  /** With each text's version where the editor takes one, so that a late edit cannot land on newer text. */
  editOfFiles(files: readonly FileEdits[]): WorkspaceEdit {
    return this.abilities.declared.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: files.map(({ edits, ...textDocument }) => ({ textDocument, edits })) }
      : { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
  }

  /** Whether the editor made the change. */
  async apply(label: string, edit: WorkspaceEdit): Promise<boolean> {
    if (!this.abilities.declared.workspace?.applyEdit) return false;
    const answer = await this.connection.workspace.applyEdit({ label, edit }).catch(() => undefined);
    return answer?.applied === true;
  }
}

const documents = new WeakMap<Source, TextDocument>();

function documentOf(source: Source): TextDocument {
  let document = documents.get(source);
  if (!document) documents.set(source, (document = TextDocument.create('', 'rewall', 0, source.text)));
  return document;
}

export function offsetIn(source: Source, position: Position): number {
  return documentOf(source).offsetAt(position);
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export function rangeIn(source: Source, { start, end }: Stretch): Range {
  return { start: documentOf(source).positionAt(start), end: documentOf(source).positionAt(end) };
}

export function stretchIn(source: Source, { start, end }: Range): Stretch {
  return { start: offsetIn(source, start), end: offsetIn(source, end) };
}

/** A cursor at either end of a stretch touches it. */
export function touches(one: Stretch, other: Stretch): boolean {
  return one.start <= other.end && other.start <= one.end;
}

export function textEdits(source: Source, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: rangeIn(source, edit), newText: edit.text }));
}

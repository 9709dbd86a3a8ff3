import { URI, type LangiumDocument } from 'langium';
import type { LangiumSharedServices } from 'langium/lsp';
import type { Source } from '../language/syntax/source.js';
import { analyseWalls, resultOf } from '../project/check.js';
import type { AnalysedWall } from '../project/diagnostics.js';
import { readImport } from '../project/files.js';
import { Workspace, type Compiled } from '../project/workspace.js';
import type { FileResult } from '../report/result.js';
import { AnalysisCache } from './analysis-cache.js';

/** Everything known about one open file at one moment. Every feature answers from it. */
export interface Snapshot {
  readonly uri: string;
  /** The same, as the editor spells it. */
  readonly editorUri: string;
  readonly version: number;
  readonly source: Source;
  readonly compiled: Compiled;
  /** In the same order as `result.walls`. */
  readonly walls: readonly AnalysedWall[];
  readonly result: FileResult;
}

/** The name that `language/` and `project/` know a document by. */
export function fileOf(uri: URI): string {
  return uri.scheme === 'file' ? uri.fsPath : uri.toString();
}

export function uriOf(file: string): string {
  return /^[a-z][a-z\d+.-]+:/i.test(file) ? file : URI.file(file).toString();
}

/** The results of the open files, kept up to date with their text and their imports. */
export class Results {
  /** Reads an import from its editor if it is open, so that unsaved changes count. */
  readonly workspace = new Workspace((path) => {
    const open = this.services().workspace.TextDocuments.get(URI.file(path));
    return open ? { text: open.getText() } : readImport(path);
  });

  private readonly snapshots = new Map<string, Snapshot>();
  /** Files whose snapshot is out of date, and those whose diagnostics are. */
  private readonly outdated = new Set<string>();
  private readonly unpublished = new Set<string>();
  private readonly analyses = new AnalysisCache({
    changed: (uri) => this.outdated.add(uri),
    searched: (uri) => this.recheck(uri),
    crashed: (message) => this.services().lsp.Connection?.window.showWarningMessage(message),
  });
  private readonly changeListeners: ((uri: string) => void)[] = [];
  private readonly staleListeners: (() => void)[] = [];
  private edit = new AbortController();

  constructor(readonly services: () => LangiumSharedServices) {}

  parse(uri: URI, text: string): Source {
    return this.workspace.parse(fileOf(uri), text);
  }

  /** For the text as it is now; undefined if the file isn't open. */
  snapshot(location: URI | string): Snapshot | undefined {
    const parsed = typeof location === 'string' ? URI.parse(location) : location;
    const uri = parsed.toString();
    const document = this.services().workspace.TextDocuments.get(parsed);
    if (!document) return undefined;
    const known = this.snapshots.get(uri);
    if (known && !this.outdated.has(uri) && known.version === document.version) return known;

    const source = this.parse(parsed, document.getText());
    const compiled = this.workspace.compile(source);
    const walls = this.analyses.refresh(uri, (analyser) => analyseWalls(compiled, analyser));
    const snapshot = {
      uri,
      editorUri: document.uri,
      version: document.version,
      source,
      compiled,
      walls,
      result: resultOf(compiled, walls, source.file),
    };
    this.snapshots.set(uri, snapshot);
    this.outdated.delete(uri);
    return snapshot;
  }

  /** The snapshot once every search has ended, and every remedy is confirmed, for these walls or else for all. */
  async settled(uri: URI | string, names?: ReadonlySet<string>): Promise<Snapshot | undefined> {
    for (;;) {
      const snapshot = this.snapshot(uri);
      if (!snapshot) return undefined;
      const searches = this.analyses.searchesOf(snapshot.uri, names);
      if (searches.length === 0) return snapshot;
      await Promise.all(searches);
    }
  }

  /** Aborts at the next change to any file. */
  get untilNextEdit(): AbortSignal {
    return this.edit.signal;
  }

  of(uri: string): Promise<FileResult | undefined> {
    return Promise.resolve(this.snapshot(uri)?.result);
  }

  /** Called as a document's diagnostics are about to be published. */
  validate(document: LangiumDocument): Snapshot | undefined {
    const snapshot = this.snapshot(document.uri);
    this.unpublished.delete(document.uri.toString());
    if (snapshot) for (const listener of this.changeListeners) listener(snapshot.uri);
    return snapshot;
  }

  /** Tells of new results for a file. */
  onChange(listener: (uri: string) => void): void {
    this.changeListeners.push(listener);
  }

  /** Tells that some file's results have changed although no text has. */
  onStale(listener: () => void): void {
    this.staleListeners.push(listener);
  }

  isStale(uri: URI): boolean {
    return this.unpublished.has(uri.toString());
  }

  fileChanged(uri: URI): void {
    this.edit.abort();
    this.edit = new AbortController();
    this.outdate(uri.toString());
    for (const snapshot of this.snapshots.values()) {
      if (snapshot.compiled.dependencies.has(fileOf(uri))) this.outdate(snapshot.uri);
    }
  }

  closed(uri: URI): void {
    this.fileChanged(uri);
    const key = uri.toString();
    for (const held of [this.snapshots, this.outdated, this.unpublished]) held.delete(key);
    this.analyses.forget(key);
  }

  /** Has a file checked and published again, although its text is the same. */
  recheck(uri: string): void {
    this.outdate(uri);
    for (const listener of this.staleListeners) listener();
  }

  private outdate(uri: string): void {
    if (!this.snapshots.has(uri)) return;
    this.outdated.add(uri);
    this.unpublished.add(uri);
  }
}

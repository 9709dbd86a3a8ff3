// Fits Langium's handling of documents to a language whose files are tied by `import` alone.

import {
  DefaultConfigurationProvider,
  DefaultDocumentBuilder,
  DefaultLangiumDocuments,
  DefaultLangiumDocumentFactory,
  DefaultServiceRegistry,
  DefaultWorkspaceManager,
  EmptyFileSystemProvider,
  URI,
  type AstNode,
  type LangiumCoreServices,
  type LangiumDocument,
  type ParseResult,
} from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import {
  DidChangeWatchedFilesNotification,
  type DidChangeWatchedFilesParams,
  type TextDocumentChangeEvent,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { lspDiagnostics } from './diagnostics.js';
import type { Results } from './results.js';

/** Whatever a client sends is a Rewall file, saved or not, however it is named. */
export class LanguageRegistry extends DefaultServiceRegistry {
  override getServices(): LangiumCoreServices {
    return this.all[0] as LangiumCoreServices;
  }
}

/** Parses through the workspace, which guards the parser and keeps a slip from spoiling other walls. */
export class DocumentFactory extends DefaultLangiumDocumentFactory {
  constructor(
    services: LangiumSharedServices,
    private readonly results: Results,
  ) {
    super(services);
  }

  protected override parse<Root extends AstNode>(uri: URI, text: string): ParseResult<Root> {
    return {
      value: this.results.parse(uri, text).model as unknown as Root,
      parserErrors: [],
      lexerErrors: [],
    };
  }

  protected override parseAsync<Root extends AstNode>(uri: URI, text: string): Promise<ParseResult<Root>> {
    return Promise.resolve(this.parse(uri, text));
  }
}

export class ImportAwareBuilder extends DefaultDocumentBuilder {
  constructor(
    private readonly services: LangiumSharedServices,
    private readonly results: Results,
  ) {
    super(services);
    // There is nothing for Langium to link, and walking a large file to find that out takes time.
    this.updateBuildOptions = { ...this.updateBuildOptions, eagerLinking: false };
  }

  /** Every feature answers from the present text, so no request waits for a phase of the build, which may never come. */
  override waitUntil(): Promise<never> {
    return Promise.resolve(undefined as never);
  }

  protected override shouldRelink(document: LangiumDocument): boolean {
    return this.results.isStale(document.uri);
  }

  /** Publishes at once and with the text's version, so that a client can tell which text the results are for. */
  protected override async validate(document: LangiumDocument): Promise<void> {
    const open = this.services.workspace.TextDocuments.get(document.uri);
    if (!open) return;
    const diagnostics = lspDiagnostics(this.results.validate(document));
    await this.services.lsp.Connection?.sendDiagnostics({
      uri: open.uri,
      version: open.version,
      diagnostics,
    });
  }
}

/** A request needs only its file's name. It must not add a document, for one of a closed file would stay for ever. */
export class Documents extends DefaultLangiumDocuments {
  override getOrCreateDocument(uri: URI): Promise<LangiumDocument> {
    return Promise.resolve(
      this.getDocument(uri) ?? this.langiumDocumentFactory.fromModel({ $type: 'Model' }, uri),
    );
  }
}

/** Rewall has no settings, so the editor is neither asked for them nor asked to tell of changes. */
export class NoSettings extends DefaultConfigurationProvider {
  override initialize(): void {}
}

/** Only open files are documents. One that closes while it waits its turn is empty until it is dropped. */
export class NoFiles extends EmptyFileSystemProvider {
  override readFile(): Promise<string> {
    return Promise.resolve('');
  }
}

/** Imports are read when they are needed, so a large folder costs nothing at start-up. */
export class OpenFilesOnly extends DefaultWorkspaceManager {
  protected override traverseFolder(): Promise<void> {
    return Promise.resolve();
  }
}

export class UpdateHandler extends DefaultDocumentUpdateHandler {
  constructor(
    services: LangiumSharedServices,
    private readonly results: Results,
  ) {
    super(services);
    results.onStale(() => this.fireDocumentUpdate([], []));
  }

  protected override registerFileWatcher({ lsp: { Connection } }: LangiumSharedServices): void {
    const watchers = [{ globPattern: '**/*.rewall' }];
    Connection?.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() =>
        Connection.console.warn(
          'The editor watches no files, so a changed import counts from the next edit.',
        ),
      );
  }

  override didChangeContent(change: TextDocumentChangeEvent<TextDocument>): void {
    this.results.fileChanged(URI.parse(change.document.uri));
    super.didChangeContent(change);
  }

  /** Its importers go back to the text on the disk. */
  didCloseDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
    this.results.closed(uri);
    this.fireDocumentUpdate([], [uri]);
  }

  override didChangeWatchedFiles({ changes }: DidChangeWatchedFilesParams): void {
    for (const { uri } of changes) this.results.fileChanged(URI.parse(uri));
    this.fireDocumentUpdate([], []);
  }
}

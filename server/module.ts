// Wires Langium's services. The editor's features are in features/index.ts.

import { inject } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  DefaultLanguageServer,
  type LangiumServices,
  type LangiumSharedServices,
} from 'langium/lsp';
import type { Connection, InitializeParams, InitializeResult } from 'vscode-languageserver';
import { RewallGeneratedModule, RewallGeneratedSharedModule } from '../language/generated/module.js';
import {
  DocumentFactory,
  Documents,
  ImportAwareBuilder,
  LanguageRegistry,
  NoFiles,
  NoSettings,
  OpenFilesOnly,
  UpdateHandler,
} from './documents.js';
import { commands } from './features/commands.js';
import { editorFeatures } from './features/index.js';
import { Session } from './features/session.js';
import { Results } from './results.js';

class Server extends DefaultLanguageServer {
  protected override buildInitializeResult(params: InitializeParams): InitializeResult {
    const result = super.buildInitializeResult(params);
    // The protocol allows a rename's options only to an editor that prepares renames.
    if (!params.capabilities.textDocument?.rename?.prepareSupport) result.capabilities.renameProvider = true;
    return result;
  }
}

export function createServices(connection: Connection): { shared: LangiumSharedServices; results: Results } {
  const results: Results = new Results(() => shared);
  const session = new Session(results, connection);
  const shared: LangiumSharedServices = inject(
    createDefaultSharedModule({ connection, fileSystemProvider: () => new NoFiles() }),
    RewallGeneratedSharedModule,
    {
      ServiceRegistry: (services: LangiumSharedServices) => new LanguageRegistry(services),
      workspace: {
        ConfigurationProvider: (services: LangiumSharedServices) => new NoSettings(services),
        LangiumDocuments: (services: LangiumSharedServices) => new Documents(services),
        LangiumDocumentFactory: (services: LangiumSharedServices) => new DocumentFactory(services, results),
        DocumentBuilder: (services: LangiumSharedServices) => new ImportAwareBuilder(services, results),
        WorkspaceManager: (services: LangiumSharedServices) => new OpenFilesOnly(services),
      },
      lsp: {
        LanguageServer: (services: LangiumSharedServices) => new Server(services),
        ExecuteCommandHandler: () => commands(session),
        DocumentUpdateHandler: (services: LangiumSharedServices) => new UpdateHandler(services, results),
      },
    },
  );
  const language: LangiumServices = inject(createDefaultModule({ shared }), RewallGeneratedModule, {
    lsp: editorFeatures(session),
  });
  shared.ServiceRegistry.register(language);
  return { shared, results };
}

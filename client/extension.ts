import { commands, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';
import type { InitializationOptions } from '../server/features/protocol.js';
import { registerExports } from './exports.js';
import { registerNewWall } from './new-wall.js';
import { registerPreview } from './preview/index.js';
import { recovery } from './recovery.js';
import { registerStatusBar } from './status-bar.js';

let running: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const client = (running = new LanguageClient('rewall', 'Rewall', server, {
    // With no scheme, a new file that is not yet saved is checked too.
    documentSelector: [{ language: 'rewall' }],
    initializationOptions: { hasCommands: true } satisfies InitializationOptions,
    errorHandler: recovery(),
  }));
  const started = client.start();
  for (const register of [registerPreview, registerExports, registerNewWall, registerStatusBar])
    register(context, client);
  context.subscriptions.push(
    commands.registerCommand('rewall.restart', () =>
      client.isRunning() ? client.restart() : client.start(),
    ),
  );
  await started;
}

export async function deactivate(): Promise<void> {
  if (running?.isRunning()) await running.stop();
}

// The language server's entry. Its transport is named on the command line: --stdio, or --node-ipc from VS Code.

import { startLanguageServer } from 'langium/lsp';
import { registerExports } from './exports.js';
import { connect } from './lifecycle.js';
import { createServices } from './module.js';
import { registerPreview } from './preview.js';

const connection = connect();
const { shared, results } = createServices(connection);
registerPreview(connection, results);
registerExports(connection, results);
startLanguageServer(shared);

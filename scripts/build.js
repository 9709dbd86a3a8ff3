// Bundles everything that runs into dist/, so that neither the VSIX nor the npm package needs node_modules.

import { chmod, rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { buildClient } from './build-client.js';
import { copyFonts } from './build-fonts.js';
import { writeNotices } from './notices.js';

const common = { bundle: true, minify: true, legalComments: 'none', logLevel: 'warning', metafile: true };

// The CommonJS packages in a bundle still expect `require` and their own file's name.
const COMMONJS_GLOBALS = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __filename = require('node:url').fileURLToPath(import.meta.url), __dirname = require('node:path').dirname(__filename);`;

/** What is imported lazily becomes a chunk. Chunks are named after their bundle, which lets each package pick its own. */
function buildForNode(name, entryPoints) {
  return build({
    ...common,
    entryPoints,
    outdir: 'dist',
    chunkNames: `${name}-[name]-[hash]`,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    banner: { js: COMMONJS_GLOBALS },
  });
}

await rm('dist', { recursive: true, force: true });
// The server is bundled apart, or the command would load its share of Langium on every start.
const results = await Promise.all([
  buildForNode('rewall', {
    rewall: 'cli/main.ts',
    index: 'project/index.ts',
    'table-worker': 'project/workers/table.ts',
  }),
  buildForNode('server', { server: 'server/main.ts', 'server-export-worker': 'project/workers/export.ts' }),
  buildForNode('analysis-worker', {
    'analysis-worker': 'project/workers/analysis.ts',
    // Tinypool starts its threads from this path beside itself.
    'entry/worker': 'node_modules/tinypool/dist/entry/worker.js',
  }),
  buildClient(common),
]);
await copyFonts();
writeNotices(results.flat().map((result) => result.metafile));
await chmod('dist/rewall.js', 0o755);

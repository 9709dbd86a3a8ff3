// Vitest reaches each import through a getter, which slows the engine's inner loops. So the engine is compiled file by
// file, and Node runs it as it is.

import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const SOURCE = resolve('engine');
const COMPILED = resolve('test-output/engine');

export const nativeEngine = {
  name: 'native-engine',
  enforce: 'pre',
  config: () => ({ test: { server: { deps: { external: [/test-output[\\/]engine[\\/]/] } } } }),
  async configResolved() {
    await build({ entryPoints: ['engine/**/*.ts'], outdir: COMPILED, outbase: SOURCE, sourcemap: 'inline' });
  },
  resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return undefined;
    const path = relative(SOURCE, resolve(dirname(importer), source));
    return path.startsWith('..') ? undefined : resolve(COMPILED, path);
  },
};

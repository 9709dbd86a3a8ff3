import { defineConfig } from 'vitest/config';
import { nativeEngine } from './test/support/native-engine.js';

export default defineConfig({
  plugins: [nativeEngine],
  test: {
    reporters: ['dot'],
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/vscode/**', 'test/install/**', 'test/long/**'],
    // Loading and optimising the code afresh would cost each file a second or two.
    isolate: false,
    // No test uses the network, and reading certificates is most of the start of each Node that they run.
    env: { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: '100%',
    // A guard against hangs on a busy machine; speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

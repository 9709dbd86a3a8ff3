import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';
import usual from '../../vitest.config.js';

const sweeps = globSync(usual.test.include).filter((path) =>
  readFileSync(path, 'utf8').includes('/support/long.js'),
);

export default defineConfig({
  plugins: usual.plugins,
  test: {
    ...usual.test,
    include: ['test/long/*.test.ts', ...sweeps],
    exclude: [],
    env: { ...usual.test.env, REWALL_LONG_TESTS: 'true' },
    testTimeout: 900_000,
  },
});

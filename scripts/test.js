import { node, setUp } from './run.js';

setUp();
node('node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2));
console.log(
  'Each long sweep was tried in part, and the slowest tests not at all. `npm run test:long` runs all of both, and has ezdxf audit the DXF.',
);

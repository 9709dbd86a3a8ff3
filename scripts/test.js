import { node, setUp } from './run.js';

setUp();
node('node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2));
console.log(
  'Each long sweep was tried in part. `npm run test:long` tries it all, and has ezdxf audit the DXF.',
);

// npm builds a package from a git URL with its own flags, so under --global it installs nothing to build with.

import { existsSync } from 'node:fs';

if (process.env.npm_config_global === 'true' && !existsSync('node_modules')) {
  console.error(`npm cannot build Rewall while it installs it globally. Pack it first:

  npm pack URL_OR_FOLDER
  npm install --global ./rewall-${process.env.npm_package_version}.tgz
`);
  process.exit(1);
}

import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { node, setUp, step } from './run.js';

const EXAMPLE = 'examples/ramp.rewall';

/** On Windows `code` is a batch file, which only a shell can start. */
function code(args, stdio) {
  const shell = process.platform === 'win32';
  return spawnSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell, stdio });
}

setUp();
step('Packing the extension as rewall.vsix', 'scripts/pack.js');
console.log(`Checking ${EXAMPLE}:\n`);
node('dist/rewall.js', 'check', EXAMPLE);

if (code(['--version'], 'ignore').status === 0) {
  console.log(`\nOpening ${EXAMPLE} in VS Code, with the extension loaded.`);
  code([`--extensionDevelopmentPath=${resolve('.')}`, resolve('examples'), resolve(EXAMPLE)], 'inherit');
} else {
  console.log(
    `\nVS Code's \`code\` command is not on the PATH. In VS Code, run "Extensions: Install from VSIX",`,
  );
  console.log(`choose rewall.vsix, and open ${EXAMPLE}.`);
}

// What docs/git.md tells a reader to do, done.

import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { longTest } from '../support/long.js';
import { COMMAND, folderWith } from '../support/command.js';
import { repositoryWith } from '../support/repository.js';
import { GRID, wallText } from '../support/walls.js';

const PAGE = readFileSync('docs/git.md', 'utf8');
const blocks = (language) =>
  [...PAGE.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, text]) => text);

longTest('the example project passes, and its reviewed change goes as the manual shows', () => {
  const files = Object.fromEntries(
    readdirSync('examples/project').map((name) => [
      name,
      readFileSync(join('examples/project', name), 'utf8'),
    ]),
  );
  const repository = repositoryWith(files);
  expect(repository.run('check', '.').status).toBe(0);
  const steps = [
    [{ 'site.rewall': files['site.rewall'].replace('30 deg', '23 deg') }, 1],
    [{ 'typical.rewall': files['typical.rewall'].replace('0.8 * height', '0.9 * height') }, 0],
  ];
  steps.forEach(([edit, status], index) => {
    repository.write(edit);
    const result = repository.run('diff');
    expect(result.status).toBe(status);
    for (const part of blocks('text')[index].split('…\n')) expect(result.stdout).toContain(part);
  });
});

test('the hook judges what is staged, not what is on the disk', () => {
  const bin = folderWith({ rewall: `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n` });
  chmodSync(join(bin, 'rewall'), 0o755);
  vi.stubEnv('PATH', bin + delimiter + process.env.PATH);
  onTestFinished(() => vi.unstubAllEnvs());
  const repository = repositoryWith();
  repository.write({ '.git/hooks/pre-commit': blocks('sh').at(-1) });
  chmodSync(join(repository.root, '.git/hooks/pre-commit'), 0o755);
  const name = 'côté nord/mur 1.rewall';
  repository.commit({ [name]: wallText() });

  repository.write({ [name]: wallText({ reinforcement: GRID.replace('5 m', '1.2 m') }) });
  repository.git('add', '--all');
  repository.write({ [name]: wallText() });
  expect(() => repository.git('commit', '--message=Shorten')).toThrow(/Sliding: FS 0\.95/);
  repository.commit({ [name]: null });
  expect(repository.git('rev-list', '--count', 'HEAD')).toBe('2');
});

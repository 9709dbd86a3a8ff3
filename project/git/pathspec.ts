import { resolve } from 'node:path';
import picomatch from 'picomatch';
import type { Repository } from './repository.js';

/** A path as it was typed, and whether it takes in a name of the repository. */
export interface Pathspec {
  readonly path: string;
  readonly has: (name: string) => boolean;
}

const AS_GIT = { bash: true, dot: true, nobrace: true, noext: true, nonegate: true };

/** As in git, it is a file, a folder, or a pattern whose `*` also matches slashes. Undefined outside the repository. */
export function pathspecOf(repository: Repository, path: string): Pathspec | undefined {
  const literal = repository.nameOf(resolve(path));
  if (literal === undefined) return undefined;
  const { base, glob } = picomatch.scan(process.platform === 'win32' ? path.replaceAll('\\', '/') : path);
  const folder = repository.nameOf(resolve(base));
  const matches = glob === '' ? undefined : picomatch(glob, AS_GIT);
  const has = (name: string): boolean => {
    const rest = below(folder, name);
    return below(literal, name) !== undefined || (rest !== undefined && matches?.(rest) === true);
  };
  return { path, has };
}

/** The rest of a name, if it is this folder or lies in it. */
function below(folder: string | undefined, name: string): string | undefined {
  if (folder === '') return name;
  return folder !== undefined && `${name}/`.startsWith(`${folder}/`)
    ? name.slice(folder.length + 1)
    : undefined;
}

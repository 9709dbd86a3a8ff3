import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isRewallFile } from '../files.js';
import { git, GitError, NoRepository, records, tryGit, type GitPlace } from './run.js';

const COMMIT_ID = /^[\da-f]{40,64}$/;

/** A git repository, which is only ever read. A `name` is a path from its root, with forward slashes. */
export class Repository implements GitPlace {
  private constructor(
    readonly root: string,
    readonly variables?: GitPlace['variables'],
  ) {}

  /** The innermost repository that holds a folder. */
  static around(folder: string): Repository {
    const { root, complaint } = topOf({ root: folder });
    const named = Repository.named();
    // Without GIT_WORK_TREE, git takes any working folder for the top, even a subfolder that a hook has moved to.
    const isInner = root === undefined || (process.env.GIT_WORK_TREE && named?.nameOf(root) === undefined);
    if (named?.nameOf(folder) !== undefined && isInner) return named;
    if (root !== undefined) return new Repository(root);
    if (/^not a git repository/i.test(complaint))
      throw new NoRepository(`${folder} is not in a git repository`);
    throw new GitError(`git says: ${complaint}`);
  }

  /** The one that GIT_DIR names, whose work tree may have no `.git` to find it by. */
  private static named(): Repository | undefined {
    const { GIT_DIR: store, GIT_WORK_TREE: tree } = process.env;
    if (!store) return undefined;
    const variables = { GIT_DIR: resolve(store), GIT_WORK_TREE: tree ? resolve(tree) : undefined };
    const { root } = topOf({ root: process.cwd(), variables });
    return root === undefined ? undefined : new Repository(root, { ...variables, GIT_WORK_TREE: root });
  }

  /** The id of the commit that a branch, a tag or any other revision names. */
  commitOf(revision: string): string | undefined {
    // No revision starts with a dash, and git would take it for an option.
    if (revision.startsWith('-')) return undefined;
    const idOf = (name: string): string | undefined =>
      COMMIT_ID.exec(tryGit(this, ['rev-parse', '--verify', '--quiet', name]).output.toString().trim())?.[0];
    // In two steps, since `:/text` would take the suffix for more text.
    const id = idOf(revision);
    return id && idOf(`${id}^{commit}`);
  }

  /** Where two commits' histories part. */
  mergeBase(first: string, second: string): string | undefined {
    return COMMIT_ID.exec(tryGit(this, ['merge-base', first, second]).output.toString().trim())?.[0];
  }

  /** Undefined for a path outside the repository, and empty for its root. */
  nameOf(path: string): string | undefined {
    const within = (absolute: string): string | undefined => {
      const steps = relative(this.root, absolute);
      return isAbsolute(steps) || steps.split(sep)[0] === '..' ? undefined : steps.replaceAll(sep, '/');
    };
    // Git knows its root by its real path; an editor may have opened it through a link.
    return (
      within(path) ?? within(join(realFolder(dirname(path)), basename(path))) ?? within(realFolder(path))
    );
  }

  pathOf(name: string): string {
    return join(this.root, name);
  }

  /** The `.rewall` files on the disk that git doesn't ignore, and those that a sparse checkout leaves out. */
  workFiles(): { present: string[]; leftOut: string[] } {
    const listing = git(this, ['ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard']);
    const [present, leftOut] = [new Set<string>(), new Set<string>()];
    for (const record of records(listing).filter(isRewallFile)) {
      const name = record.slice(2);
      if (isOnDisk(this.pathOf(name))) present.add(name);
      else if (record.startsWith('S')) leftOut.add(name);
    }
    return { present: [...present], leftOut: [...leftOut] };
  }
}

function topOf(place: GitPlace): { root?: string; complaint: string } {
  const { status, output, complaint } = tryGit(place, ['rev-parse', '--show-toplevel']);
  return { root: status === 0 ? resolve(output.toString().replace(/\r?\n$/, '')) : undefined, complaint };
}

function isOnDisk(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    // A file that cannot be looked at is not thereby removed: reading it will say what is wrong.
    return !['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
  }
}

/** With the links followed as far as the folders exist. */
function realFolder(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    return dirname(folder) === folder ? folder : join(realFolder(dirname(folder)), basename(folder));
  }
}

import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';

/** Git could not answer. The message is for the user. */
export class GitError extends Error {}

export class NoRepository extends GitError {}

export interface GitAnswer {
  readonly status: number | null;
  readonly output: Buffer;
  readonly complaint: string;
}

/** Reading must not rewrite the index, start a repository's file monitor or wait for a password. */
const OPTIONS = ['--no-optional-locks', '--literal-pathspecs', '-c', 'core.fsmonitor=false'];
const ENVIRONMENT = { GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };

/** Git sets these for a hook. Passed on, they would make a submodule, or any other folder, answer as that repository. */
const LOCATING =
  /^GIT_(DIR|WORK_TREE|IMPLICIT_WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|GRAFT_FILE|SHALLOW_FILE)$/i;

/** Where git runs. It finds the repository from the folder, unless the variables say where that is. */
export interface GitPlace {
  readonly root: string;
  readonly variables?: { readonly GIT_DIR: string; readonly GIT_WORK_TREE?: string };
}

/** Runs git without a shell. */
export function tryGit({ root, variables }: GitPlace, args: readonly string[], input = ''): GitAnswer {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATING.test(name)));
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', root, ...OPTIONS, ...args], {
    // Windows looks for a program in the working folder first, and that may be a stranger's project.
    cwd: dirname(process.execPath),
    env: { ...inherited, ...variables, ...ENVIRONMENT },
    input,
    maxBuffer: 2 ** 30,
    windowsHide: true,
  });
  const { code } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === 'ENOENT') throw new GitError('git is not installed, or is not on the PATH');
  // Git may give up before it has read its input, and then its own complaint says more.
  if (error && code !== 'EPIPE') throw new GitError(`git could not be run (${code ?? error.message})`);
  const complaint = stderr.toString().replace(/^(fatal|error): /, '');
  return { status, output: stdout, complaint: complaint.replace(/\s+/g, ' ').trim() };
}

export function git(place: GitPlace, args: readonly string[], input?: string): Buffer {
  const { status, output, complaint } = tryGit(place, args, input);
  if (status !== 0) throw new GitError(`git says: ${complaint}`);
  return output;
}

/** The records of a listing made with `-z`, in which no name is quoted. */
export function records(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}

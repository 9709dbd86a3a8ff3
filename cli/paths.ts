import { lstatSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { isRewallFile } from '../project/files.js';
import { walk } from '../project/walk.js';
import { complain, UsageError } from './output.js';

interface Found {
  readonly files: readonly string[];
  /** Those passed over because their name, or a folder's, starts with a dot. */
  readonly hidden?: readonly string[];
}

/**
 * The files that these paths name: files as they are, and the `.rewall` files in folders and patterns. Whatever could
 * not be searched is among them, so that reading it gives an error in the results.
 */
export function filesAt(paths: readonly string[]): string[] {
  const found = paths.map(expand);
  const files = new Map<string, string>();
  for (const file of found.flatMap((each) => each.files))
    if (!files.has(resolve(file))) files.set(resolve(file), file);
  const hidden = new Set(
    found.flatMap((each) => each.hidden ?? []).filter((file) => !files.has(resolve(file))),
  );
  if (hidden.size > 0) complain(leftOut([...hidden]));
  const empty = found.findIndex((each) => each.files.length === 0);
  if (empty >= 0) throw new UsageError(`no .rewall file at ${paths[empty]}`);
  return [...files.values()];
}

const MOST_NAMED = 3;

function leftOut(files: readonly string[]): string {
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
  return `left out ${files.slice(0, MOST_NAMED).join(', ')}${more}: what starts with a dot is taken only if you name it`;
}

function expand(path: string): Found {
  const kind = kindAt(path);
  if (kind === 'file') return { files: [path] };
  if (kind === 'folder') return search(path, ['**/*.rewall']);
  // Windows' shells leave patterns to the program.
  const { base, glob, isGlob } = picomatch.scan(path.replaceAll('\\', '/'));
  if (!isGlob || kindAt(base || '.') === undefined) return { files: [] };
  const mayNameFolders = !glob.endsWith('*') && !isRewallFile(glob);
  return search(base || '.', mayNameFolders ? [glob, `${glob.replace(/\/$/, '')}/**/*.rewall`] : [glob]);
}

function search(folder: string, patterns: string[]): Found {
  const depths = patterns.map((pattern) => (pattern.includes('**') ? Infinity : pattern.split('/').length));
  const matches = picomatch(patterns, { nocase: true });
  const matchesWithDots = picomatch(patterns, { nocase: true, dot: true });
  const [files, hidden]: [string[], string[]] = [[], []];
  for (const { name, isBlind } of walk(folder, Math.max(...depths))) {
    if (matches(name) || (isBlind && !/(^|\/)\./.test(name))) files.push(name);
    else if (!isBlind && isRewallFile(name) && matchesWithDots(name)) hidden.push(name);
  }
  const placed = (names: string[]): string[] => names.sort().map((name) => join(folder, name));
  return { files: placed(files), hidden: placed(hidden) };
}

/** What cannot be looked at counts as a file: reading it will say what is wrong. */
function kindAt(path: string): 'file' | 'folder' | undefined {
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })) return undefined;
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return 'file';
  }
}

export function oneFile(path: string): string {
  const kind = kindAt(path);
  if (!kind) throw new UsageError(`there is no file ${path}`);
  if (kind === 'folder') throw new UsageError(`${path} is a folder, and this command takes one file`);
  return path;
}

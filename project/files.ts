import { opendirSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { MOST_BYTES } from '../language/limits.js';
import { decode, type Decoded } from './encoding.js';

/** Why a file cannot be read, as the end of a sentence. */
export interface Unreadable {
  readonly reason: string;
}

export const TOO_LARGE: Unreadable = { reason: 'it is larger than 5 MB, the most that Rewall reads' };

export function isRewallFile(path: string): boolean {
  return path.toLowerCase().endsWith('.rewall');
}

/** Reads an ordinary file of bounded size. A folder, a pipe or a device is refused before it is opened. */
export function readText(path: string): Decoded | Unreadable {
  try {
    const status = statSync(path);
    // A folder that is closed to us may hide walls, and that is the reason to give.
    if (status.isDirectory()) opendirSync(path).closeSync();
    if (!status.isFile())
      return { reason: status.isDirectory() ? 'it is a folder' : 'it is not an ordinary file' };
    return status.size > MOST_BYTES ? TOO_LARGE : decode(readFileSync(path));
  } catch (error) {
    return { reason: brokenLink(path, error) ?? reasonOf(error) };
  }
}

function brokenLink(path: string, error: unknown): string | undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return undefined;
  try {
    return `it is a link to ${readlinkSync(path)}, which does not exist`;
  } catch {
    return undefined;
  }
}

/** Reads a file for an `import`. A link must lead to a `.rewall` file too, or errors would quote from any file. */
export function readImport(path: string): Decoded | Unreadable {
  try {
    return isRewallFile(realpathSync(path))
      ? readText(path)
      : { reason: 'it is a link to something that is not a .rewall file' };
  } catch (error) {
    return { reason: reasonOf(error) };
  }
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the system allows no file so large',
  EROFS: 'the disk is read-only',
  EPIPE: 'its reader has closed it',
};

export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? `the system refused it (${code || message})`;
}

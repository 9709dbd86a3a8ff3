// Every file that Rewall writes goes through here: whole or not at all, and never onto what it must not replace.

import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, encode } from './encoding.js';
import { isRewallFile, reasonOf } from './files.js';

/** A file could not be written. Whatever stood there is as it was. */
export class WriteError extends Error {}

/** Writes a report, a drawing or a table that was made from these sources. */
export function writeOutput(path: string, content: Buffer | string, sources: Iterable<string>): void {
  guarded(path, () => {
    const target = targetOf(path);
    if (isRewallFile(path) || isRewallFile(target.path))
      throw refusal(path, 'an export never replaces a .rewall file');
    if ([...sources].some((source) => isSameFile(source, target)))
      throw refusal(path, 'it is the file being exported, or one that it imports');
    replace(target, Buffer.from(content));
  });
}

/** Changes a source's text and keeps its encoding, provided that it still holds `before`. */
export function rewriteSource(path: string, before: string, after: string): void {
  guarded(path, () => {
    const target = targetOf(path);
    const bytes = target.status && fs.readFileSync(target.path);
    const current = bytes && decode(bytes);
    if (!bytes || current?.text !== before) throw refusal(path, 'it changed while Rewall was working on it');
    // Broken bytes are read as a stand-in character, and writing that back would lose them.
    if (!encode(before, current.encoding).equals(bytes))
      throw refusal(path, `it holds characters that are not valid ${current.encoding.name}`);
    replace(target, encode(after, current.encoding));
  });
}

/** The system refuses a name that is taken, so nothing is overwritten even by a race or through a link. */
export function createSource(path: string, text: string): void {
  guarded(path, () => create(path, Buffer.from(text)));
}

function refusal(path: string, reason: string): WriteError {
  return new WriteError(`cannot write ${path}: ${reason}`);
}

function guarded(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (error instanceof WriteError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST')
      throw new WriteError(`${path} already exists, and is left alone. Give another name`);
    throw refusal(
      path,
      code === 'ENOENT' || code === 'ENOTDIR' ? 'there is no such folder' : reasonOf(error),
    );
  }
}

/** Where a name leads, past any links, and the file that stands there. */
interface Target {
  readonly path: string;
  readonly status?: fs.BigIntStats;
}

function targetOf(path: string): Target {
  const status = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!status) {
    if (fs.lstatSync(path, { throwIfNoEntry: false })) throw refusal(path, 'it is a link to nothing');
    return { path };
  }
  if (!status.isFile())
    throw refusal(path, status.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  // A rename asks only the folder's leave, and root needs nobody's.
  if ((status.mode & 0o222n) === 0n) throw refusal(path, 'it is read-only');
  fs.accessSync(path, fs.constants.W_OK);
  if ([1, 2].some((stream) => hasSameNumber(status, fs.fstatSync(stream, { bigint: true }))))
    throw refusal(path, "this command's own output goes there");
  return { path: fs.realpathSync(path), status };
}

/** Some network drives number every file 0. */
function hasSameNumber(one: fs.BigIntStats, other: fs.BigIntStats): boolean {
  return one.ino !== 0n && one.ino === other.ino && one.dev === other.dev;
}

/** By the file itself as well as by its name, since a hard link gives one file two names. */
function isSameFile(source: string, { path, status }: Target): boolean {
  if (!status || !fs.existsSync(source)) return false;
  return fs.realpathSync(source) === path || hasSameNumber(status, fs.statSync(source, { bigint: true }));
}

function replace({ path, status }: Target, bytes: Buffer): void {
  const draft = join(dirname(path), `.rewall-${randomUUID()}.tmp`);
  create(draft, bytes, status);
  try {
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function create(path: string, bytes: Buffer, like?: fs.BigIntStats): void {
  const file = fs.openSync(path, 'wx');
  try {
    try {
      if (like) copyRights(file, like);
      // Unlike a single `write`, this goes on after a short one, until the disk takes the rest or says why not.
      fs.writeFileSync(file, bytes);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
}

/** As far as the system allows: only root can give a file away, and some drives have no rights at all. */
function copyRights(file: number, { uid, gid, mode }: fs.BigIntStats): void {
  for (const copy of [
    (): void => fs.fchownSync(file, -1, Number(gid)),
    (): void => fs.fchownSync(file, Number(uid), -1),
    (): void => fs.fchmodSync(file, Number(mode)),
  ]) {
    try {
      copy();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(code)) throw error;
    }
  }
}

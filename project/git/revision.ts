import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { MOST_BYTES } from '../../language/limits.js';
import { decode } from '../encoding.js';
import { isRewallFile, readImport, TOO_LARGE, type Unreadable } from '../files.js';
import type { Reader } from '../workspace.js';
import { Repository } from './repository.js';
import { git, GitError, records } from './run.js';

interface Entry {
  readonly name: string;
  readonly mode: string;
  readonly id: string;
}

export const NOT_COMMITTED: Unreadable = { reason: 'there is no such file in this commit' };

const LINK = '120000';
const SUBMODULE = '160000';
const MOST_HOPS = 40;

/** An import finds its file as it would on this system's disks, which may ignore case and how accents are composed. */
const keyOf = ['win32', 'darwin'].includes(process.platform)
  ? (name: string): string => name.normalize().toLowerCase()
  : (name: string): string => name;

/** The files of one commit, read from git's own store. Without a commit, there are none. */
export class Revision {
  /** Files that were asked for and lie outside the repository. They have no history, so they come from the disk. */
  readonly outside = new Set<string>();
  private readonly entries = new Map<string, Entry>();
  private readonly blobs = new Map<string, Buffer>();
  private readonly submodules = new Map<string, Revision | undefined>();

  constructor(
    readonly repository: Repository,
    readonly commit: string | undefined,
  ) {
    if (commit === undefined) return;
    for (const record of records(git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]))) {
      const [mode = '', , id = ''] = record.split(/[ \t]/, 3);
      const name = record.slice(record.indexOf('\t') + 1);
      if (mode === LINK || mode === SUBMODULE || isRewallFile(name))
        this.entries.set(keyOf(name), { name, mode, id });
    }
  }

  /** The names of its `.rewall` files. They are fetched together, since whoever lists them will read them. */
  files(): string[] {
    const files = [...this.entries.values()].filter(
      ({ name, mode }) => mode !== SUBMODULE && isRewallFile(name),
    );
    this.fetch(files.map(({ id }) => id));
    return files.map(({ name }) => name);
  }

  readonly read: Reader = (path) => this.follow(path, 0);

  private follow(path: string, hops: number): ReturnType<Reader> {
    if (hops > MOST_HOPS) return { reason: 'its links form a loop' };
    if (!isRewallFile(path)) return { reason: 'it is a link to something that is not a .rewall file' };
    const steps = this.repository.nameOf(path)?.split('/');
    if (!steps) {
      this.outside.add(path);
      return readImport(path);
    }
    for (let count = 1; count <= steps.length; count++) {
      const entry = this.entries.get(keyOf(steps.slice(0, count).join('/')));
      if (!entry) continue;
      const [here, rest] = [this.repository.pathOf(entry.name), steps.slice(count)];
      if (entry.mode === SUBMODULE) {
        const inner = this.submodule(entry)?.follow(join(here, ...rest), hops + 1);
        return inner ?? { reason: 'it is in a submodule whose commit has not been fetched' };
      }
      const bytes = this.blob(entry.id);
      if (entry.mode === LINK)
        return this.follow(resolve(dirname(here), bytes.toString(), ...rest), hops + 1);
      if (rest.length === 0) return bytes.length > MOST_BYTES ? TOO_LARGE : decode(bytes);
    }
    return NOT_COMMITTED;
  }

  private submodule({ name, id }: Entry): Revision | undefined {
    if (!this.submodules.has(name)) {
      const folder = this.repository.pathOf(name);
      const inner = existsSync(join(folder, '.git')) ? Repository.around(folder) : undefined;
      this.submodules.set(name, inner?.commitOf(id) ? new Revision(inner, id) : undefined);
    }
    return this.submodules.get(name);
  }

  private blob(id: string): Buffer {
    this.fetch([id]);
    return this.blobs.get(id) as Buffer;
  }

  /** Git answers each id with a line `id type size`, the bytes, and a line end. */
  private fetch(ids: readonly string[]): void {
    const wanted = [...new Set(ids)].filter((id) => !this.blobs.has(id));
    if (wanted.length === 0) return;
    const output = git(this.repository, ['cat-file', '--batch'], `${wanted.join('\n')}\n`);
    let at = 0;
    for (const id of wanted) {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      if (!Number.isInteger(size)) throw new GitError(`the repository has lost the object ${id}`);
      this.blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
  }
}

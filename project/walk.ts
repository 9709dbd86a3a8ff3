// Finds files under a folder. Unlike a glob library, it hands back what it could not look into.

import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

export interface Entry {
  /** From the folder, with forward slashes. */
  readonly name: string;
  /** A folder that cannot be read or a link that leads nowhere, either of which may hide walls. */
  readonly isBlind: boolean;
}

const NEVER_ENTERED = ['node_modules', '.git'];

/** Everything but the readable folders themselves, down to `depth` levels. Links are followed, but never in a circle. */
export function walk(root: string, depth = Infinity): Entry[] {
  const entries: Entry[] = [];
  const visit = (steps: readonly string[], above: readonly string[], entry?: Dirent): void => {
    const [path, name] = [join(root, ...steps), steps.join('/')];
    try {
      const kind = entry && !entry.isSymbolicLink() ? entry : statSync(path);
      if (!kind.isDirectory()) return void entries.push({ name, isBlind: false });
      const real = realpathSync.native(path);
      if (steps.length >= depth || above.includes(real)) return;
      for (const inner of readdirSync(path, { withFileTypes: true }))
        if (!NEVER_ENTERED.includes(inner.name)) visit([...steps, inner.name], [...above, real], inner);
    } catch {
      entries.push({ name, isBlind: true });
    }
  };
  visit([], []);
  return entries;
}

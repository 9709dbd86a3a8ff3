import { dirname, isAbsolute } from 'node:path';
import type { Analysis } from '../engine/model/analysis.js';
import type { AnalysedWall } from '../project/diagnostics.js';
import { compilerOf, versionOf } from '../project/git/changes.js';
import { Repository } from '../project/git/repository.js';
import { NOT_COMMITTED, Revision } from '../project/git/revision.js';
import { GitError } from '../project/git/run.js';
import type { LateAnalyser } from '../project/resize.js';
import { compareFiles } from '../report/diff/compare.js';
import type { FileVersion, HeadComparison } from '../report/diff/model.js';
import type { Snapshot } from './results.js';
import { workerSearcher } from './search-queue.js';

interface Baseline {
  readonly file: string;
  readonly repository: Repository;
  readonly commit: string;
  /** Empty if the commit has no such file. */
  readonly versions: Promise<readonly FileVersion[]>;
  readonly outside: readonly string[];
}

/** Compares an open file with HEAD. The committed walls are analysed once, and again only when HEAD moves. */
export class HeadComparer {
  private baseline?: Baseline;
  private readonly search = workerSearcher();

  async compare(
    { source: { file }, compiled, walls, result }: Snapshot,
    signal: AbortSignal,
  ): Promise<HeadComparison> {
    if (!isAbsolute(file)) return { unavailable: 'this text is not a file on a disk' };
    try {
      const known = this.baseline?.file === file ? this.baseline : undefined;
      const repository = known?.repository ?? Repository.around(dirname(file));
      const commit = repository.commitOf('HEAD');
      if (commit === undefined) return { unavailable: 'the repository has no commit yet' };
      const nameOf = (path: string): string => repository.nameOf(path) ?? path;
      // What lies outside the repository is read from the disk, and may have changed since.
      const current = known?.commit === commit && known.outside.length === 0;
      const { versions, outside } = (this.baseline = current
        ? known
        : baselineOf(file, repository, commit, walls, (wall) =>
            this.search(wall, signal, { remedies: false }),
          ));
      const now = { ...result, path: nameOf(file), units: compiled.walls.map(({ units }) => units) };
      return { ...compareFiles(await versions, [now], nameOf), commit, outside };
    } catch (error) {
      this.baseline = undefined;
      if (error instanceof GitError) return { unavailable: error.message };
      throw error;
    }
  }
}

function baselineOf(
  file: string,
  repository: Repository,
  commit: string,
  open: readonly AnalysedWall[],
  search: LateAnalyser,
): Baseline {
  const head = new Revision(repository, commit);
  const committed = head.read(file) === NOT_COMMITTED ? undefined : compilerOf(head.read)(file);
  const analysed = async (): Promise<FileVersion[]> => {
    if (!committed) return [];
    // Most walls are as they were committed, and so are analysed already. The rest go to a thread.
    const analyses = new Map(open.map(({ compiled, analysis }) => [JSON.stringify(compiled.wall), analysis]));
    for (const { wall } of committed.walls) {
      const key = JSON.stringify(wall);
      if (wall && !analyses.get(key)) analyses.set(key, await search(wall));
    }
    const name = repository.nameOf(file) ?? file;
    return [versionOf(committed, name, (wall) => analyses.get(JSON.stringify(wall)) as Analysis)];
  };
  return { file, repository, commit, versions: analysed(), outside: [...head.outside] };
}

import { analyse, type AnalysisOptions } from '../engine/analyse.js';
import type { Analysis } from '../engine/model/analysis.js';
import type { Wall } from '../engine/model/wall.js';
import { lightened } from '../project/workers/lighten.js';
import { SearchQueue, workerSearcher, type Job, type Searcher } from './search-queue.js';
import { withinTime } from './time-limit.js';

export interface CacheListener {
  /** A search has ended for a wall that this file still holds. */
  changed(uri: string): void;
  /** The same, but told once for many searches: it is time to publish. */
  searched(uri: string): void;
  crashed(message: string): void;
}

/** Analyses on this thread; undefined if that would take longer than it is given. */
export type Attempt = (wall: Wall, options: AnalysisOptions, milliseconds: number) => Analysis | undefined;

interface Entry {
  readonly wall: Wall;
  /** Absent until its quick checks are made. */
  analysis?: Analysis;
  /** Present until its last search ends. */
  job?: Job;
}

/** Finished walls that are kept after an edit removes them, for an undo or the end of a half-typed line. */
const MOST_RETIRED = 16;
/** While a long file's searches are coming in, its results are published this often. */
const BATCH_MS = 400;
/** What this thread gives to a wall's quick checks with their remedies, then without, and to all the walls of an edit. */
const WITH_REMEDIES_MS = 30;
const CHECKS_MS = 60;
const EDIT_MS = 400;

/**
 * The analyses of each open file's walls, so that an edit costs only the walls that it changes. Quick checks are
 * made at once if they prove quick, and all else in a worker. Everything is kept under the wall's whole content,
 * so a late result cannot land on newer text.
 */
export class AnalysisCache {
  private readonly files = new Map<string, Map<string, Entry>>();
  private readonly retired = new Map<string, Entry>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly queue: SearchQueue;

  constructor(
    private readonly listener: CacheListener,
    newSearcher: () => Searcher = workerSearcher,
    private readonly attempt: Attempt = (wall, options, time) =>
      withinTime(time, () => lightened(analyse(wall, options))),
  ) {
    this.queue = new SearchQueue(newSearcher, (message) => listener.crashed(message));
  }

  /** Runs `work` with an analyser that remembers. The searches of walls that it doesn't ask for are cancelled. */
  refresh<Result>(uri: string, work: (analyser: (wall: Wall) => Analysis | undefined) => Result): Result {
    const before = this.files.get(uri) ?? new Map<string, Entry>();
    const now = new Map<string, Entry>();
    const deadline = performance.now() + EDIT_MS;
    const result = work((wall) => {
      const key = JSON.stringify(wall);
      const entry =
        now.get(key) ?? before.get(key) ?? this.retired.get(key) ?? this.start(uri, wall, deadline);
      now.set(key, entry);
      return entry.analysis;
    });
    for (const [key, entry] of before) if (!now.has(key)) this.retire(key, entry);
    this.files.set(uri, now);
    return result;
  }

  /** Each resolves when a search that the file now waits for has ended or been cancelled. */
  searchesOf(uri: string, names?: ReadonlySet<string>): Promise<unknown>[] {
    return this.entriesOf(uri).flatMap(({ wall, job }) =>
      job && (names?.has(wall.name) ?? true) ? [job.result] : [],
    );
  }

  forget(uri: string): void {
    this.refresh(uri, () => undefined);
    this.files.delete(uri);
  }

  private start(uri: string, wall: Wall, deadline: number): Entry {
    const quickly = (remedies: boolean, most: number): Analysis | undefined =>
      this.attempt(wall, { quick: true, remedies }, Math.min(most, deadline - performance.now()));
    const withRemedies = quickly(true, WITH_REMEDIES_MS);
    const entry: Entry = { wall, analysis: withRemedies ?? quickly(false, CHECKS_MS) };
    this.goOn(uri, entry, withRemedies !== undefined);
    return entry;
  }

  private goOn(uri: string, entry: Entry, hasRemedies: boolean): void {
    const options = nextStep(entry.analysis, hasRemedies);
    if (!options) return;
    entry.job = this.queue.add(entry.wall, options);
    void entry.job.result.then((analysis) => {
      if (!analysis || !this.entriesOf(uri).includes(entry)) return;
      Object.assign(entry, { analysis, job: undefined });
      this.listener.changed(uri);
      this.announce(uri);
      this.goOn(uri, entry, options.remedies === true);
    });
  }

  private entriesOf(uri: string): Entry[] {
    return [...(this.files.get(uri)?.values() ?? [])];
  }

  private retire(key: string, entry: Entry): void {
    if (entry.job) {
      entry.job.cancel();
      return;
    }
    this.retired.delete(key);
    this.retired.set(key, entry);
    const [oldest] = this.retired.keys();
    if (oldest !== undefined && this.retired.size > MOST_RETIRED) this.retired.delete(oldest);
  }

  private announce(uri: string): void {
    const tell = (): void => {
      clearTimeout(this.timers.get(uri));
      this.timers.delete(uri);
      this.listener.searched(uri);
    };
    if (this.searchesOf(uri).length === 0) tell();
    else if (!this.timers.has(uri)) this.timers.set(uri, setTimeout(tell, BATCH_MS));
  }
}

/** Remedies take many trials, so they are sought only once the wall is known to fail: no verdict waits for them. */
function nextStep(known: Analysis | undefined, hasRemedies: boolean): AnalysisOptions | undefined {
  if (!known) return { quick: true, remedies: false };
  const fails = known.status === 'fail';
  return known.pending.length > 0 || (fails && !hasRemedies) ? { remedies: fails } : undefined;
}

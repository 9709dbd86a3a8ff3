import { invalid, type AnalysisOptions } from '../engine/analyse.js';
import type { Analysis } from '../engine/model/analysis.js';
import type { Wall } from '../engine/model/wall.js';
import type { AnalysisTask } from '../project/workers/analysis.js';
import { Thread } from '../project/workers/thread.js';

/** Analyses one wall off this thread, unless it is aborted. */
export type Searcher = (wall: Wall, signal: AbortSignal, options?: AnalysisOptions) => Promise<Analysis>;

export interface Job {
  /** Undefined if the job was cancelled. */
  readonly result: Promise<Analysis | undefined>;
  cancel(): void;
}

interface Waiting {
  readonly wall: Wall;
  readonly options: AnalysisOptions;
  readonly added: number;
  readonly settle: (analysis?: Analysis) => void;
  isCancelled?: boolean;
}

interface Run {
  readonly job: Waiting;
  readonly search: Searcher;
  readonly started: number;
  readonly abort: AbortController;
  isLong?: boolean;
}

/**
 * Stopping a search means ending its thread, and a new one keeps both cores busy while its code is optimised. A search
 * that is this close to done is cheaper to let finish, unheard.
 */
const GRACE_MS = 500;

/** A search starts only after this long without an edit, so that a run of keystrokes has the cores to itself. */
const QUIET_MS = 50;

/** A job that has run this long may run for minutes, and the others wait for it no more. */
const LONG_MS = 1000;

export function workerSearcher(): Searcher {
  const thread = new Thread<AnalysisTask, [Analysis]>('analysis-worker');
  return async (wall, signal, options) =>
    (await thread.run({ walls: [wall], keepWorking: true, lighten: true, ...options }, signal))[0];
}

/**
 * Runs jobs one at a time, the newest first: that is the wall being edited. A long job is left to its thread while a
 * second takes the rest. If both have long ones, the later gives way to a new job, and starts again afterwards.
 */
export class SearchQueue {
  private readonly waiting: Waiting[] = [];
  /** In the order that they started. */
  private readonly runs: Run[] = [];
  private readonly searchers: readonly Searcher[];
  private timer?: NodeJS.Timeout;

  constructor(
    newSearcher: () => Searcher,
    private readonly crashed: (message: string) => void,
  ) {
    this.searchers = [newSearcher(), newSearcher()];
  }

  add(wall: Wall, options: AnalysisOptions): Job {
    let job: Waiting;
    const result = new Promise<Analysis | undefined>((settle) => {
      this.waiting.push((job = { wall, options, settle, added: performance.now() }));
    });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.dispatch(), QUIET_MS);
    return { result, cancel: () => this.cancel(job) };
  }

  private cancel(job: Waiting): void {
    job.settle();
    job.isCancelled = true;
    const index = this.waiting.indexOf(job);
    if (index >= 0) this.waiting.splice(index, 1);
    else setTimeout(() => this.runs.find((run) => run.job === job)?.abort.abort(), GRACE_MS);
  }

  private dispatch(): void {
    const [job, latest] = [this.waiting.at(-1), this.runs.at(-1)];
    if (!job || (latest && !latest.isLong)) return;
    const search = this.searchers.find((each) => this.runs.every((run) => run.search !== each));
    if (search) {
      this.waiting.pop();
      void this.run({ job, search, started: performance.now(), abort: new AbortController() });
    } else if (latest && job.added > latest.started) latest.abort.abort();
  }

  private async run(run: Run): Promise<void> {
    this.runs.push(run);
    const timer = setTimeout(() => {
      run.isLong = true;
      this.dispatch();
    }, LONG_MS);
    const analysis = await this.attempt(run);
    clearTimeout(timer);
    this.runs.splice(this.runs.indexOf(run), 1);
    if (analysis) run.job.settle(analysis);
    else if (!run.job.isCancelled) this.waiting.unshift(run.job);
    this.dispatch();
  }

  /** Undefined if it is aborted. */
  private async attempt({ job: { wall, options }, search, abort }: Run): Promise<Analysis | undefined> {
    for (const isLastTry of [false, true]) {
      try {
        return await search(wall, abort.signal, options);
      } catch {
        if (abort.signal.aborted) return undefined;
        if (!isLastTry)
          this.crashed("Rewall's background analysis stopped unexpectedly, and has been started again.");
      }
    }
    const message = [
      'The analysis stopped twice on this wall, so it has no verdict. Please report this, with the file.',
    ];
    return invalid(wall, [{ severity: 'error', code: 'internal', input: '', message }]);
  }
}

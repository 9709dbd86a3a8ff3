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
  readonly abort: AbortController;
  readonly settle: (analysis?: Analysis) => void;
}

/**
 * Stopping a search means ending its thread, and a new one keeps both cores busy while its code is optimised. A search
 * that is this close to done is cheaper to let finish, unheard.
 */
const GRACE_MS = 500;

/** A search starts only after this long without an edit, so that a run of keystrokes has the cores to itself. */
const QUIET_MS = 50;

export function workerSearcher(): Searcher {
  const thread = new Thread<AnalysisTask, [Analysis]>('analysis-worker');
  return async (wall, signal, options) =>
    (await thread.run({ walls: [wall], keepWorking: true, lighten: true, ...options }, signal))[0];
}

/** Runs jobs one at a time: quick checks before searches, and the newest first, since that is the wall being edited. */
export class SearchQueue {
  private readonly waiting: Waiting[] = [];
  private running?: Waiting;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly search: Searcher,
    private readonly crashed: (message: string) => void,
  ) {}

  add(wall: Wall, options: AnalysisOptions): Job {
    let job: Waiting;
    const result = new Promise<Analysis | undefined>((settle) => {
      this.waiting.push((job = { wall, options, settle, abort: new AbortController() }));
    });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.drain(), QUIET_MS);
    return { result, cancel: () => this.cancel(job) };
  }

  private cancel(job: Waiting): void {
    job.settle();
    const index = this.waiting.indexOf(job);
    if (index >= 0) this.waiting.splice(index, 1);
    else setTimeout(() => this.running === job && job.abort.abort(), GRACE_MS);
  }

  private async drain(): Promise<void> {
    if (this.running) return;
    while ((this.running = this.next())) this.running.settle(await this.attempt(this.running));
  }

  private next(): Waiting | undefined {
    // With no quick job the index is -1, which is the newest of all.
    return this.waiting.splice(
      this.waiting.findLastIndex(({ options }) => options.quick),
      1,
    )[0];
  }

  private async attempt({ wall, options, abort }: Waiting): Promise<Analysis | undefined> {
    for (const isLastTry of [false, true]) {
      try {
        return await this.search(wall, abort.signal, options);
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

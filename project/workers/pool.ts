import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';

/** The bundles in dist/ that a thread can run. */
export type WorkerName = 'analysis-worker' | 'server-export-worker' | 'table-worker';

export async function startPool(worker: WorkerName, threads: number, tasksEach = 1): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: new URL(`./${worker}.js`, import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: tasksEach,
  });
}

/** Numbered items, which this thread or a worker can work through by the batch. */
export interface Work<Result> {
  readonly count: number;
  readonly worker: WorkerName;
  here(from: number, to: number): Result[];
  /** What the worker needs to give the same results. */
  task(from: number, to: number): unknown;
}

const BATCH_MS = 40;
/** Until the code is optimised, items take several times as long as they will, and say little about the rest. */
const WARM_UP_MS = 400;
/** A new thread has to load and warm up too, and with less work left than this it only gets in the way. */
const WORTH_THREADS_MS = 3500;
const MOST_THREADS = 7;

/** Starts on this thread, and brings in the other cores once the work proves long. */
export async function runAll<Result>(
  work: Work<Result>,
  onProgress?: (done: number, total: number) => void,
): Promise<Result[]> {
  const results = new Array<Result>(work.count);
  const threads = Math.min(MOST_THREADS, availableParallelism() - 1);
  const abandoned: [number, number][] = [];
  let [next, done, batch] = [0, 0, 1];
  const claim = (): [number, number] => [next, (next = Math.min(work.count, next + batch))];
  const store = (from: number, found: Result[]): void => {
    found.forEach((result, index) => (results[from + index] = result));
    done += found.length;
    onProgress?.(done, work.count);
  };
  const feed = async (pool: Tinypool): Promise<void> => {
    while (next < work.count) {
      const [from, to] = claim();
      try {
        store(from, (await pool.run(work.task(from, to))) as Result[]);
      } catch {
        // Whatever ended the thread, its batch is not lost: this one does it.
        abandoned.push([from, to]);
        return;
      }
    }
  };

  let pool: Tinypool | undefined;
  let feeders: Promise<void>[] = [];
  const start = performance.now();
  while (next < work.count) {
    const [[from, to], began] = [claim(), performance.now()];
    store(from, work.here(from, to));
    const each = (performance.now() - began) / (to - from);
    batch = Math.max(1, Math.min(4 * batch, Math.floor(BATCH_MS / each)));
    if (
      !pool &&
      threads > 0 &&
      performance.now() - start > WARM_UP_MS &&
      each * (work.count - next) > WORTH_THREADS_MS
    ) {
      const started = (pool = await startPool(work.worker, threads, 3));
      // Each thread has batches in hand while this one is busy with its own.
      feeders = Array.from({ length: 3 * threads }, () => feed(started));
    }
    if (pool) await new Promise((resolve) => setImmediate(resolve));
  }
  await Promise.all(feeders);
  await pool?.destroy();
  for (const [from, to] of abandoned) store(from, work.here(from, to));
  return results;
}

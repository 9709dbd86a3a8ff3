import type { Tinypool } from 'tinypool';
import { startPool, type WorkerName } from './pool.js';

/** One worker that takes tasks in turn. It starts with its first, and a task that is aborted costs no other its result. */
export class Thread<Task, Result> {
  private pool?: Promise<Tinypool>;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly worker: WorkerName) {}

  run(task: Task, signal: AbortSignal): Promise<Result> {
    const result = this.last.then(() => this.runNow(task, signal));
    this.last = result.catch(() => undefined);
    return result;
  }

  private async runNow(task: Task, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    const used = (this.pool ??= startPool(this.worker, 1));
    try {
      return (await (await used).run(task, { signal })) as Result;
    } catch (error) {
      // Whatever state the thread was left in, the next task gets a new one.
      this.pool = undefined;
      used.then((ended) => ended.destroy()).catch(() => undefined);
      throw error;
    }
  }
}

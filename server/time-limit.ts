import { createContext, Script } from 'node:vm';

const slot = createContext({});
const call = new Script('work()');

/**
 * Undefined if the work was cut off. It can be cut off anywhere, even in an endless loop, and no `finally` runs:
 * so it must leave nothing half done that is used again.
 */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result | undefined {
  if (milliseconds < 1) return undefined;
  slot.work = work;
  try {
    return call.runInContext(slot, { timeout: Math.floor(milliseconds) }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

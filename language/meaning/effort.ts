import type { Expression } from '../generated/ast.js';
import { MOST_STEPS } from '../limits.js';
import { mistake, type Mistake } from '../problem.js';
import { spanOf } from '../syntax/source.js';

/** Counts a file's arithmetic. Lists and inheritance let a short text ask for a great deal of it. */
export class Effort {
  private steps = 0;
  private refusal?: Mistake;

  /** Past the limit, every value fails with the same one mistake. */
  spend(steps: number, node: Expression): void {
    this.steps += steps;
    if (this.steps <= MOST_STEPS) return;
    throw (this.refusal ??= mistake(
      'limit',
      spanOf(node),
      'The arithmetic in this file takes more than 1,000,000 steps, counting every item of a list, in every wall that uses it. Shorten it, or split the file.',
    ));
  }
}

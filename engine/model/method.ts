import type { Worksheet } from '../sheet/worksheet.js';
import type { Findings, NotChecked } from './analysis.js';
import type { CheckId, LoadCase } from './check.js';
import type { Layer } from './reinforcement.js';
import type { Wall } from './wall.js';

/**
 * The inputs that a method accounts for: for each kind of block (a group or a facing goes by its own kind),
 * the fields of the model. Any other input that is given, and is not zero, is an error.
 */
export type Accepts = Readonly<Record<string, readonly string[]>>;

/** The checks of a method that take a search, and so run apart from the others. */
export interface Search {
  /** Which checks the search will make, and which it leaves out and why. It is quick, and may throw a Refusal. */
  plan(
    wall: Wall,
    layers: readonly Layer[],
  ): { checks: readonly CheckId[]; notChecked?: readonly NotChecked[] };
  /** Called only if the plan has checks. Its figures are added to those of the same load case. `only` is as in `analyse`. */
  run(wall: Wall, layers: readonly Layer[], sheet: Worksheet, only?: LoadCase): Findings;
}

export interface Method {
  readonly id: string;
  /** The publication, with its edition. */
  readonly title: string;
  /** Sentences for a report. */
  readonly assumptions: readonly string[];
  readonly accepts: Accepts;
  /** Every check that it can make. */
  readonly checks: readonly CheckId[];
  /** Whether evenly spaced layers end with one on the base even where the spacing doesn't divide the height. */
  readonly closesAtBase?: boolean;
  readonly search?: Search;
  /**
   * Throws a Refusal for a wall outside the method. Figures and notes are needed only if the sheet is recording.
   * With `only`, what it finds in any other load case is dropped, so it may spare that work.
   */
  analyse(wall: Wall, layers: readonly Layer[], sheet: Worksheet, only?: LoadCase): Findings;
}

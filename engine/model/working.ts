import type { Measure, Quantity } from './quantity.js';

export interface Operand extends Quantity {
  /** What follows an underscore is a subscript: `K_a`. */
  readonly symbol: string;
}

/** One line of a calculation. */
export interface Step extends Operand {
  readonly label: string;
  /**
   * Arithmetic on the operands' symbols, with `+ - * / ^`, brackets, π, angles such as `45°` and the
   * functions of `sheet/formula.ts`. Absent for an input and for the result of a search.
   */
  readonly formula?: string;
  readonly operands: readonly Operand[];
  readonly source?: string;
  /** Of a step whose value is the number of its rows. */
  readonly table?: Table;
  /** The column that this is the total of, in the table of its one operand. */
  readonly totalOf?: string;
}

export interface Column {
  readonly symbol: string;
  readonly label: string;
  readonly measure: Measure;
  /** As a step's, on the columns before this one and on the operands of the table's own step. */
  readonly formula?: string;
  readonly values: readonly number[];
  /** Of a column that a later step adds up. */
  readonly total?: number;
}

export interface Table {
  /** What one row is: "Slice". */
  readonly noun: string;
  /** The number of each row. */
  readonly rows: readonly number[];
  readonly columns: readonly Column[];
}

/** Matches each symbol and function name in a formula. */
export const FORMULA_NAME = /(?<![\p{L}\d_.])\p{L}[\p{L}\d_′]*/gu;

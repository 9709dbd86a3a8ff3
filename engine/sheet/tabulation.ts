// Part of a working that is repeated for many rows, such as the slices of a slip surface.

import type { Measure } from '../model/quantity.js';
import type { Column } from '../model/working.js';
import { formulaOf } from './formula.js';
import { shortened } from './shorten.js';
import type { Worksheet } from './worksheet.js';

/** A table with a row for each item. A column's formula reads the columns before it, and then the sheet. */
export class Tabulation<Item> {
  private readonly columns = new Map<string, Column>();
  private readonly absent = new Set<string>();
  private readonly uses = new Set<string>();

  constructor(
    private readonly sheet: Worksheet,
    private readonly noun: string,
    private readonly items: readonly Item[],
    private readonly numberOf: (item: Item, index: number) => number = (_, index) => index + 1,
  ) {}

  given(symbol: string, valueOf: (item: Item) => number, measure: Measure, label: string): void {
    this.columns.set(symbol, { symbol, label, measure, values: this.items.map(valueOf) });
  }

  /** Where it is zero in every row, neither the table nor its formulas show it. */
  ifAny(symbol: string, valueOf: (item: Item) => number, measure: Measure, label: string): void {
    this.given(symbol, valueOf, measure, label);
    if (this.columns.get(symbol)?.values.every((value) => value === 0)) this.absent.add(symbol);
  }

  derive(equation: string, measure: Measure, label: string): void {
    const { columns, sheet } = this;
    const formula = formulaOf(equation);
    const { symbol } = formula;
    let row = 0;
    const scope = { get: (name: string) => columns.get(name)?.values[row] ?? sheet.get(name) };
    const values = this.items.map((_, index) => ((row = index), formula.evaluate(scope)));
    const short = sheet.recording
      ? shortened(formula, (name) => (columns.has(name) ? this.absent.has(name) : sheet.isAbsent(name)))
      : formula;
    if (!short) this.absent.add(symbol);
    for (const name of short?.operands ?? []) if (!columns.has(name)) this.uses.add(name);
    columns.set(symbol, { symbol, label, measure, formula: short?.text, values });
  }

  /** A derived column with its total. */
  sum(equation: string, measure: Measure, label: string): void {
    this.derive(equation, measure, label);
    const column = this.columns.get(formulaOf(equation).symbol) as Column;
    this.columns.set(column.symbol, { ...column, total: column.values.reduce((sum, each) => sum + each, 0) });
  }

  /** Puts the table on the sheet as `symbol`, and the total of each summed column `ΔX` as `X`. */
  close(symbol: string, label: string, uses = '', source?: string): void {
    const { sheet, noun, absent } = this;
    const all = [...this.columns.values()];
    const rows = this.items.map(this.numberOf);
    const table = { noun, rows, columns: all.filter((column) => !absent.has(column.symbol)) };
    sheet.enter({ symbol, label, value: rows.length, measure: 'number', table }, [
      ...uses.split(' '),
      ...this.uses,
    ]);
    for (const { symbol: totalOf, total: value, measure, label } of all) {
      if (value === undefined) continue;
      if (absent.has(totalOf) || rows.length === 0) sheet.ifAny(totalOf.slice(1), 0, measure, label);
      else sheet.enter({ symbol: totalOf.slice(1), label, value, measure, source, totalOf }, [symbol]);
    }
  }
}

// A table in a working: what each column is, then the rows and their totals.

import type { Table } from '../../engine/model/working.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { workedColumns } from '../working.js';
import { fitted, lead, numbers, styled, symbols, type Block, type Run } from './model.js';

/** `line` is the number of the line that the table belongs to. */
export function stepTable(table: Table, line: number, system: UnitSystem): Block[] {
  const columns = workedColumns(table, system);
  const givens = columns
    .filter(({ formula }) => !formula)
    .flatMap(({ symbol, label }): Run[] => [
      ...symbols(symbol).map((run) => ({ ...run, bold: !run.subscript })),
      { text: `\u00a0${label}. ` },
    ]);
  const formulas = columns.flatMap(({ symbol, label, formula }) =>
    formula ? [[label, symbols(`${symbol} = ${formula}`)]] : [],
  );
  const totals = columns.map(({ total }) => (total === undefined ? '' : styled(total, { bold: true })));
  const parts = fitted({
    kind: 'table',
    compact: true,
    columns: [{ head: table.noun }, ...columns.map(({ symbol, unit }) => numbers(symbols(symbol), unit))],
    rows: [
      ...table.rows.map((number, row) => [String(number), ...columns.map(({ cells }) => cells[row] ?? '')]),
      ['Σ', ...totals],
    ],
  });
  return [
    lead(givens),
    {
      kind: 'table',
      columns: [
        { head: '', wide: true },
        { head: '', wide: true },
      ],
      rows: formulas,
    },
    ...parts.flatMap((part, index): Block[] => {
      const hasTotals = part.rows.at(-1)?.some((cell, column) => column > 0 && cell.length > 0);
      const which = parts.length > 1 ? `, part ${index + 1} of ${parts.length}` : '';
      return [
        lead(`Table of line (${line})${which}`),
        hasTotals ? part : { ...part, rows: part.rows.slice(0, -1) },
      ];
    }),
  ];
}

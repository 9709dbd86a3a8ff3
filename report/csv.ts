// CSV as a spreadsheet opens it.

import { stringify } from 'csv-stringify/sync';
import { printable } from './terminal.js';

export type CsvCell = string | number | undefined;

export function csvText(rows: readonly (readonly CsvCell[])[]): string {
  const text = stringify([...rows], {
    record_delimiter: 'windows',
    escape_formulas: true,
    cast: {
      string: printable,
      // A number's minus sign starts no formula.
      number: (value) => ({
        value: String(Number(value.toFixed(12)) && Number(value.toPrecision(9))),
        escape_formulas: false,
      }),
    },
  });
  // Without the mark, Excel reads accented names in the system's own encoding.
  return /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

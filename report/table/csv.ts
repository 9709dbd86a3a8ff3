import { inUsualUnit } from '../../units/display.js';
import { csvText } from '../csv.js';
import { axisHeading, columnHeading, valuesAt, type DesignTable } from './model.js';

/** A row for each combination. */
export function tableCsv({ axes, columns, cells, units }: DesignTable): string {
  const head = [
    ...axes.map(axisHeading),
    ...columns.map((column) => columnHeading(column, units)),
    'status',
    'note',
  ];
  const rows = cells.map((cell, index) => [
    ...valuesAt(axes, index).map((value, axis) => (axes[axis]?.unit === undefined ? value : Number(value))),
    ...columns.map(({ measure }, column) => {
      const value = cell.values[column] ?? null;
      return value === null ? '' : inUsualUnit({ value, measure }, units);
    }),
    cell.status,
    cell.note ?? '',
  ]);
  return csvText([head, ...rows]);
}

import { formatNumber, inUsualUnit } from '../../units/display.js';
import { formatRatio } from '../checks.js';
import { columns, printable } from '../terminal.js';
import {
  axisHeading,
  columnHeading,
  settingsAt,
  valuesAt,
  type Cell,
  type DesignTable,
  type TableAxis,
} from './model.js';

const MOST_REASONS = 5;

/** With one figure and two axes or more, grids as in a design manual; otherwise a row for each combination. */
export function tableText(table: DesignTable): string {
  const [across, down] = table.axes.toReversed();
  const body = table.columns.length === 1 && across && down ? grids(table, down, across) : rows(table);
  return `${[...body, ...legend(table)].map(printable).join('\n')}\n`;
}

function markOf({ status, note }: Cell): string {
  return status === 'fail' ? '*' : status === 'pass' && note ? '!' : ' ';
}

function shown(table: DesignTable, cell: Cell, index: number): string {
  const [value = null, column] = [cell.values[index], table.columns[index]];
  if (cell.status === 'invalid') return 'invalid ';
  if (value === null || !column) return `-${markOf(cell)}`;
  return (
    (column.isRatio
      ? formatRatio(value)
      : fixedDigits(inUsualUnit({ value, measure: column.measure }, table.units))) + markOf(cell)
  );
}

/** Four digits, with trailing zeros kept so that a column reads evenly. */
function fixedDigits(value: number): string {
  return Math.abs(value) >= 1000 || Math.abs(value) < 1e-6 ? formatNumber(value) : value.toPrecision(4);
}

function grids(table: DesignTable, down: TableAxis, across: TableAxis): string[] {
  const outer = table.axes.slice(0, -2);
  const [width, size] = [across.values.length, down.values.length * across.values.length];
  const figure = table.columns.map((column) => columnHeading(column, table.units)).join();
  return Array.from({ length: table.cells.length / size }, (_, grid) => {
    const body = down.values.map((value, row) => {
      const start = grid * size + row * width;
      return [value, ...table.cells.slice(start, start + width).map((cell) => shown(table, cell, 0))];
    });
    const head = [
      `${axisHeading(down)} \\ ${axisHeading(across)}`,
      ...across.values.map((value) => `${value} `),
    ];
    const title = `${table.wall}: ${figure}${outer.length > 0 ? ` for ${settingsAt(outer, grid)}` : ''}`;
    return [...(grid > 0 ? [''] : []), title, ...columns([head, ...body], 'r'.repeat(width + 1))];
  }).flat();
}

function rows(table: DesignTable): string[] {
  const head = [
    ...table.axes.map(axisHeading),
    ...table.columns.map((column) => `${columnHeading(column, table.units)} `),
    '',
  ];
  const body = table.cells.map((cell, index) => [
    ...valuesAt(table.axes, index),
    ...table.columns.map((_, column) => shown(table, cell, column)),
    cell.status === 'invalid' ? '' : (cell.note ?? ''),
  ]);
  return [table.wall, ...columns([head, ...body], `${'r'.repeat(head.length - 1)}l`)];
}

function legend({ cells }: DesignTable): string[] {
  const reasons = [...new Set(cells.flatMap((cell) => (cell.status === 'invalid' ? (cell.note ?? []) : [])))];
  const lines = [
    ...(cells.some((cell) => cell.status === 'fail') ? ['* A check falls short in this wall.'] : []),
    ...(cells.some((cell) => markOf(cell) === '!') ? ['! This wall passes with an open condition.'] : []),
    ...(cells.some((cell) => cell.status !== 'invalid' && cell.values.includes(null))
      ? ['- No size passes, or the check is not made or has no demand.']
      : []),
    ...reasons.slice(0, MOST_REASONS).map((reason) => `invalid: ${reason}`),
    ...(reasons.length > MOST_REASONS ? ['--format csv gives the reason for every cell.'] : []),
  ];
  return lines.length > 0 ? ['', ...lines] : [];
}

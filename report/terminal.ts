// Results as a table for people.

import type { Analysis } from '../engine/model/analysis.js';
import { formatQuantity } from '../units/display.js';
import { checkTitle, formatRequired, gather, labelledRatio, titleOf } from './checks.js';
import type { Diagnostic, FileResult, WallResult } from './result.js';
import { MARKS, verdictLine } from './verdict.js';

export type Paint = Record<'bold' | 'dim' | 'green' | 'red' | 'yellow' | 'cyan', (text: string) => string>;

/**
 * Control characters in users' text would move the cursor or repaint a verdict. CI services obey `##[…]`, `##vso[…]`
 * and `##teamcity[…]` anywhere on a line.
 */
export function printable(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/##(?=\w*\[)/g, '## ');
}

/** For the start of a line, where GitHub Actions obeys `::name`, even after spaces. */
export function printablePath(path: string): string {
  return printable(/^\s*::/.test(path) ? `./${path}` : path);
}

/** Pads cells into columns. `align` has `l` or `r` for each. */
export function columns(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = [...align].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        align[column] === 'r' ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0),
      )
      .join('  ')
      .trimEnd(),
  );
}

export function diagnosticLine(
  path: string,
  { severity, code, message, place }: Diagnostic,
  paint: Paint,
): string {
  const colour = { error: paint.red, warning: paint.yellow, info: paint.cyan }[severity];
  return `${printablePath(path)}:${place.line}:${place.column}: ${colour(severity)}: ${printable(message)} ${paint.dim(`[${code}]`)}`;
}

export function wallText(path: string, wall: WallResult, paint: Paint): string {
  const title = wall.analysis?.wall.title;
  const heading = `${paint.bold(printable(wall.name))}${title ? ` · ${printable(title)}` : ''} ${paint.dim(`· ${wall.method} · ${printable(path)}:${wall.header.line}`)}`;
  const verdict = (wall.status === 'pass' ? paint.green : paint.red)(verdictLine(wall));
  return [heading, verdict, ...(wall.analysis ? ['', ...checkTable(wall.analysis, paint)] : []), ''].join(
    '\n',
  );
}

function checkTable({ checks, notChecked, wall }: Analysis, paint: Paint): string[] {
  const sets = gather(checks);
  const rows = sets.map(({ worst, checks: all }) => {
    const short = all.filter((check) => check.status === 'fail').length;
    const layer =
      worst.layer !== undefined &&
      `layer ${worst.layer}${short > 1 ? `; ${short} of ${all.length} fall short` : ''}`;
    return [
      MARKS[worst.status],
      checkTitle(worst),
      labelledRatio(worst),
      formatRequired(worst.required),
      formatQuantity({ value: worst.capacity, measure: worst.measure }, wall.units),
      formatQuantity({ value: worst.demand, measure: worst.measure }, wall.units),
      printable([layer, worst.governedBy].filter(Boolean).join(', ')),
    ];
  });
  const [header = '', ...lines] = columns(
    [['', 'Check', 'Result', 'Needs', 'Capacity', 'Demand', 'Worst at'], ...rows],
    'llrrrrl',
  );
  return [
    paint.dim(header),
    ...lines.map((line, index) => (sets[index]?.worst.status === 'fail' ? paint.red(line) : line)),
    `   Not checked: ${notChecked.map(({ id }) => titleOf(id).toLowerCase()).join(', ')}.`,
  ].map((line) => `  ${line}`);
}

export function fileText({ path, walls, diagnostics }: FileResult, paint: Paint): string {
  const messages = diagnostics.map((diagnostic) => `${diagnosticLine(path, diagnostic, paint)}\n`).join('');
  return [...walls.map((wall) => wallText(path, wall, paint)), messages].filter(Boolean).join('\n');
}

/** "3 walls in 2 files: 2 pass, 1 falls short." */
export function summaryLine(statuses: readonly WallResult['status'][], files: number): string {
  const count = (status: WallResult['status'], one: string, many: string): string[] => {
    const number = statuses.filter((each) => each === status).length;
    return number === 0 ? [] : [`${number} ${number === 1 ? one : many}`];
  };
  const where = `in ${files} ${files === 1 ? 'file' : 'files'}`;
  if (statuses.length === 0) return `No walls ${where}.`;
  const parts = [
    ...count('pass', 'passes', 'pass'),
    ...count('fail', 'falls short', 'fall short'),
    ...count('invalid', 'is invalid', 'are invalid'),
  ];
  return `${statuses.length} ${statuses.length === 1 ? 'wall' : 'walls'} ${where}: ${parts.join(', ')}.`;
}

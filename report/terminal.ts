// Results as a table for people.

import type { Analysis } from '../engine/model/analysis.js';
import { formatQuantity } from '../units/display.js';
import { checkTitle, formatRequired, gather, labelledRatio, titleOf } from './checks.js';
import { conditionTitle, openFirst } from './conditions.js';
import {
  standingOfWall,
  type Diagnostic,
  type FileResult,
  type Standing,
  type WallResult,
} from './result.js';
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

export function paintedVerdict(wall: WallResult, paint: Paint): string {
  const standing = standingOfWall(wall);
  return (standing === 'pass' ? paint.green : standing === 'open' ? paint.yellow : paint.red)(
    verdictLine(wall),
  );
}

export function wallText(path: string, wall: WallResult, paint: Paint): string {
  const title = wall.analysis?.wall.title;
  const heading = `${paint.bold(printable(wall.name))}${title ? ` · ${printable(title)}` : ''} ${paint.dim(`· ${wall.method} · ${printable(path)}:${wall.header.line}`)}`;
  return [
    heading,
    paintedVerdict(wall, paint),
    ...(wall.analysis ? ['', ...checkTable(wall.analysis, paint)] : []),
    '',
  ].join('\n');
}

/** Their messages follow among the file's diagnostics. */
function conditionLines(analysis: Analysis, paint: Paint): string[] {
  return openFirst(analysis).map((condition) => {
    const { code, reason } = condition;
    const named = `${conditionTitle(condition)} (${code})`;
    return reason === undefined
      ? paint.yellow(`${MARKS.open}  Open: ${named}`)
      : `${MARKS.pass}  Accepted: ${named}: ${printable(reason)}`;
  });
}

function checkTable(analysis: Analysis, paint: Paint): string[] {
  const { checks, notChecked, wall } = analysis;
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
    ...conditionLines(analysis, paint),
    `   Not checked: ${notChecked.map(({ id }) => titleOf(id).toLowerCase()).join(', ')}.`,
  ].map((line) => `  ${line}`);
}

export function fileText({ path, walls, diagnostics }: FileResult, paint: Paint): string {
  const messages = diagnostics.map((diagnostic) => `${diagnosticLine(path, diagnostic, paint)}\n`).join('');
  return [...walls.map((wall) => wallText(path, wall, paint)), messages].filter(Boolean).join('\n');
}

/** "3 walls in 2 files: 2 pass, 1 falls short." */
export function summaryLine(statuses: readonly Standing[], files: number): string {
  const count = (status: Standing, one: string, many: string): string[] => {
    const number = statuses.filter((each) => each === status).length;
    return number === 0 ? [] : [`${number} ${number === 1 ? one : many}`];
  };
  const where = `in ${files} ${files === 1 ? 'file' : 'files'}`;
  if (statuses.length === 0) return `No walls ${where}.`;
  const parts = [
    ...count('pass', 'passes', 'pass'),
    ...count('open', 'passes with an open condition', 'pass with open conditions'),
    ...count('fail', 'falls short', 'fall short'),
    ...count('invalid', 'is invalid', 'are invalid'),
  ];
  return `${statuses.length} ${statuses.length === 1 ? 'wall' : 'walls'} ${where}: ${parts.join(', ')}.`;
}

// Lists of points that don't parse: pasted columns, and lost commas and brackets.

import { problem, type Problem } from '../problem.js';
import { blocksUnder } from '../schema/index.js';
import { pastedColumns } from './columns.js';
import type { Tokens } from './declarations.js';

const TAKE_POINTS = new Set(
  blocksUnder().flatMap(({ properties }) =>
    properties.flatMap(({ type, name }) => (type === 'points' ? name : [])),
  ),
);

const POINT = String.raw`\([^(),=\r\n]+,[^(),=\r\n]+\)`;
const UNIT = String.raw`[^\S\r\n]*(?:m|ft)\b`;
/** Points side by side, with or without what should stand between and round them. */
const RUN = new RegExp(String.raw`(\s*)(\[\s*)?(${POINT}(?:(?:${UNIT})?[,;\s]*${POINT})+)(${UNIT})?`, 'y');
const GAP = new RegExp(String.raw`(\)(?:${UNIT})?)(?:[^\S\r\n]*;)?(\s*)\(`, 'g');

/** For the value of the property or `let` whose `=` is at `index`. */
export function pointSlip(file: string, text: string, tokens: Tokens, index: number): Problem | undefined {
  const [keyword, name, equals] = [tokens[index - 2], tokens[index - 1], tokens[index]];
  const isLet = keyword?.type === 'let';
  if (equals?.type !== '=' || !(isLet || TAKE_POINTS.has(name?.text.toLowerCase() ?? ''))) return undefined;
  const columns = pastedColumns(file, text, equals.end, isLet ? 2 : 1);
  // A `let` may hold a list of numbers over several lines, or a long sum.
  const isDoubtful =
    isLet && (!columns?.mends || /,\s*[\r\n]/.test(text.slice(equals.end, columns.span.end)));
  return columns && !isDoubtful ? columns : looseRun(file, text, equals.end);
}

function looseRun(file: string, text: string, from: number): Problem | undefined {
  RUN.lastIndex = from;
  const [whole, lead = '', bracket, run = '', unit = ''] = RUN.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const parted = run.replace(GAP, (_, close: string, space: string) => `${close},${space || ' '}(`);
  const start = from + lead.length + (bracket?.length ?? 0);
  if (bracket === undefined) {
    const span = { file, start, end: from + whole.length };
    const list = /\)\s*\p{L}/u.test(run) ? `[${parted}${unit}]` : `[${parted}]${unit}`;
    const message = 'A list of points stands in square brackets: `[(2, 9), (4, 10)] m`.';
    return problem('syntax', span, message, [{ title: 'Put them in [ ]', span, text: list }]);
  }
  const gap = run.search(GAP);
  if (gap < 0) return undefined;
  const mend = {
    title: 'Put commas between the points',
    span: { file, start, end: start + run.length },
    text: parted,
  };
  const span = { file, start: start + gap, end: start + run.indexOf('(', gap) + 1 };
  return problem('syntax', span, 'A comma is missing between these points.', [mend]);
}

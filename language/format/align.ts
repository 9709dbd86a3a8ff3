// Lines up the `=` of neighbouring properties, the `{` of neighbouring one-line blocks, and comments at line ends.

import { INDENT } from '../editing/edits.js';
import type { Token } from '../syntax/scan.js';
import { wordOf, type Sketch } from '../syntax/sketch.js';
import type { Line } from './lines.js';

/** Further than this, the eye loses the line between a name and its value. */
const MOST_PADDING = 16;

/** A line's token to line up, and what its neighbours must share to line up with it. */
type Stop = readonly [token: Token, family: string] | undefined;

export function align(lines: readonly Line[], { properties, blocks }: Sketch): void {
  const stops = new Map<Token, Stop>();
  for (const { first, equals } of properties) stops.set(first, [equals, first.type]);
  const lineOf = new Map(lines.flatMap((line) => line.pieces.map(({ token }) => [token, line] as const)));
  for (const { kind, name, open, close } of blocks) {
    if (name && close && lineOf.get(close) === lineOf.get(open)) stops.set(kind, [open, wordOf(kind)]);
  }
  alignRuns(lines, ({ pieces }) => {
    const stop = stops.get(pieces[0].token);
    const isAlone = pieces.filter(({ token }) => token.type === '=').length === 1;
    return stop?.[0].type === '{' || isAlone ? stop : undefined;
  });
  alignRuns(lines, ({ pieces }) => {
    const last = pieces.at(-1)?.token;
    return pieces.length > 1 && last?.type === 'COMMENT' ? [last, ''] : undefined;
  });
}

function alignRuns(lines: readonly Line[], stopOf: (line: Line) => Stop): void {
  let run: { piece: Line['pieces'][number]; width: number }[] = [];
  let [family, least, most] = ['', Infinity, 0];
  const finish = (): void => {
    for (const { piece, width } of run) piece.gap = ' '.repeat(most - width + 1);
    [run, least, most] = [[], Infinity, 0];
  };
  for (const line of lines) {
    const { pieces, depth, afterBlank } = line;
    if (afterBlank) finish();
    if (pieces.length === 1 && pieces[0].token.type === 'COMMENT') continue;
    const [token, kin] = stopOf(line) ?? [];
    const index = pieces.findIndex((each) => each.token === token);
    const piece = pieces[index];
    const lead = pieces.slice(0, index).map((each) => each.gap + each.token.text);
    if (!piece || lead.some((part) => /[\r\n]/.test(part))) {
      finish();
      continue;
    }
    const width = INDENT.length * depth + [...lead.join('').normalize('NFC')].length;
    const isFar = Math.max(most, width) - Math.min(least, width) > MOST_PADDING;
    if (isFar || family !== `${depth} ${kin}`) finish();
    [family, least, most] = [`${depth} ${kin}`, Math.min(least, width), Math.max(most, width)];
    run.push({ piece, width });
  }
  finish();
}

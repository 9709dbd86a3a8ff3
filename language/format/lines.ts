// Sets tokens out in lines: where each line breaks, how deep it stands, and the spaces within it.

import type { Token } from '../syntax/scan.js';
import { bracketChange, OPERATORS, type Sketch, type SketchedBlock } from '../syntax/sketch.js';

export interface Piece {
  readonly token: Token;
  /** The spaces before it, unless it starts the line. */
  gap: string;
}

export interface Line {
  readonly pieces: [Piece, ...Piece[]];
  readonly depth: number;
  readonly afterBlank: boolean;
}

export function linesOf(text: string, sketch: Sketch): Line[] {
  const tokens = [...sketch.tokens, ...sketch.comments].sort((a, b) => a.start - b.start);
  const { starters, holders } = longPointLists(sketch);
  const tall = sketch.blocks.filter(
    (block) => holders.has(block) || (block.close && block.close.line > block.open.line),
  );
  const tallBraces = new Set(tall.flatMap(({ open, close }) => [open, close]));
  const continuing = new Set(sketch.properties.flatMap(({ equals, value }) => [equals, ...value]));
  const signs = new Set(sketch.tokens.filter((token, index) => isSign(token, sketch.tokens[index - 1])));

  const lines: Line[] = [];
  let [braces, brackets] = [0, 0];
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    const typed = text.slice(before?.end, token.start);
    const breaks = typed.match(/\r\n?|\n/g)?.length ?? 0;
    const opens = before?.type === '{' && tallBraces.has(before) && token.type !== 'COMMENT';
    const closes = token.type === '}' && tallBraces.has(token);
    if (token.type === '}') braces--;
    brackets += Math.min(0, bracketChange(token));

    const line = lines.at(-1);
    if (line && before && breaks === 0 && !opens && !closes && !starters.has(token)) {
      const gap = isDelicate(tokens, index) ? typed : gapBetween(before, token, typed, signs);
      line.pieces.push({ token, gap });
    } else {
      const hangs = continuing.has(token) && bracketChange(token) >= 0;
      lines.push({
        pieces: [{ token, gap: '' }],
        depth: braces + Math.max(brackets, hangs ? 1 : 0),
        afterBlank: breaks > 1 && before?.type !== '{' && token.type !== '}',
      });
    }
    if (token.type === '{') braces++;
    brackets += Math.max(0, bracketChange(token));
  });
  return lines;
}

/** A list of points that is wider than this, on one line, is given a line for each point. */
const WIDEST_POINTS = 72;

/** The tokens that must start a line for that, and the blocks that then no longer fit on one. */
function longPointLists({ properties }: Sketch): { starters: Set<Token>; holders: Set<SketchedBlock> } {
  const [starters, holders] = [new Set<Token>(), new Set<SketchedBlock>()];
  for (const { value, parent } of properties) {
    const open = value.findIndex(({ type }, index) => type === '[' && value[index + 1]?.type === '(');
    const close = value.findIndex(({ type }, index) => type === ']' && index > open);
    const list = open < 0 ? [] : value.slice(open, close + 1);
    // Measured without its spaces, so that tidying them cannot change the answer.
    const width = list.reduce((sum, { type, text }) => sum + text.length + Number(type === ','), 0);
    if (width <= WIDEST_POINTS || list[0]?.line !== list.at(-1)?.line) continue;
    let depth = 0;
    const levels = list.map((token) => (depth += bracketChange(token)));
    if (!list.some(({ type }, index) => type === ',' && levels[index] === 2)) continue;
    list.forEach((token, index) => {
      const follows = ['[', ','].includes(list[index - 1]?.type ?? '') && levels[index - 1] === 1;
      if (follows || levels[index] === 0) starters.add(token);
    });
    for (let block = parent; block; block = block.parent) holders.add(block);
  }
  return { starters, holders };
}

function isSign(token: Token, before?: Token): boolean {
  const awaitsValue = ['=', '(', '[', ',', ...OPERATORS].includes(before?.type ?? '');
  return awaitsValue && (token.type === 'PLUS' || token.type === 'MINUS');
}

/** After a unit, spaces carry meaning: `12 ft-6 in` is not `12 ft - 6 in`, and `2 m ^ 2` is not `2 m^2`. */
function isDelicate(tokens: readonly Token[], index: number): boolean {
  return [index, index - 1].some((at) => {
    const [unit, operator, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    if (unit?.type !== 'UNIT') return false;
    return operator?.type === '/' ? next?.type === 'ID' : ['MINUS', '^'].includes(operator?.type ?? '');
  });
}

function gapBetween(before: Token, token: Token, typed: string, signs: ReadonlySet<Token>): string {
  if (token.type === ',' || token.type === ';') return '';
  if (before.type === 'COMMENT' || token.type === 'COMMENT') return ' ';
  // 34°, 12'-6" and 5 % stay as they were typed.
  const mark = token.type === 'UNIT' ? token : token.type === 'NUMBER' && before.type === 'UNIT' && before;
  if (mark && !/^[a-zµμ]/i.test(mark.text)) return typed;
  const isCall = before.type === 'ID' && token.type === '(';
  const isInside = bracketChange(before) > 0 || bracketChange(token) < 0;
  return isCall || isInside || signs.has(before) || before.type === '^' || token.type === '^' ? '' : ' ';
}

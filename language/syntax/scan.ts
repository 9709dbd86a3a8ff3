import { parserServices } from '../module.js';

export interface Token {
  /** A terminal of the grammar (`ID`, `NUMBER`, `UNIT`), a keyword (`let`, `{`), `COMMENT`, or `STRAY` for anything else. */
  readonly type: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** After a number, `#/ft2` is meant as a unit. */
const POUNDS_PER = /^#\/(ft|in|sf|cf|lf|sq|cu)/i;

/** Every token and comment in order. It takes any text, so half-typed input still gets answers. */
export function scan(text: string): Token[] {
  const { tokens, hidden, errors } = parserServices().Lexer.tokenize(text);
  const token = (type: string, start: number, length: number, line = 1, column = 1): Token => ({
    type,
    text: text.slice(start, start + length),
    start,
    end: start + length,
    line,
    column,
  });
  const isPoundSign = (comment: string, start: number): boolean =>
    POUNDS_PER.test(comment) && /[\d\]][^\S\r\n]*$/.test(text.slice(Math.max(0, start - 8), start));
  return [
    ...tokens.map((each) =>
      token(each.tokenType.name, each.startOffset, each.image.length, each.startLine, each.startColumn),
    ),
    ...hidden.map((each) =>
      token(
        isUnclosed(each.image) || isPoundSign(each.image, each.startOffset) ? 'STRAY' : 'COMMENT',
        each.startOffset,
        each.image.length,
        each.startLine,
        each.startColumn,
      ),
    ),
    ...errors.map((each) => token('STRAY', each.offset, each.length, each.line, each.column)),
  ].sort((a, b) => a.start - b.start);
}

function isUnclosed(comment: string): boolean {
  return comment.startsWith('/*') && (comment.length < 4 || !comment.endsWith('*/'));
}

/** The text between a string's quotes. A backslash escapes a quote or itself, and is otherwise a backslash. */
export function unquoted(literal: string): string {
  const inner = literal.slice(1, -1);
  return literal.startsWith('"') ? inner.replace(/\\(["\\])/g, '$1') : inner;
}

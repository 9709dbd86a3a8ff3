import { DefaultTokenBuilder, type GrammarAST, type Lexer } from 'langium';
import { unitNamed } from '../../units/units.js';

type TokenType = Lexer['definition'][string];
type Lexed = ReturnType<Lexer['tokenize']>['tokens'][number];

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const POWERED = String.raw`${WORD}(?:\^[23](?![\d.]))?`;
const UNIT = new RegExp(String.raw`(${POWERED})(?:[ \u00a0]?/[ \u00a0]?(${POWERED}))?`, 'uy');
/** A foot mark takes the dash of 12'-6" with it. */
const MARK = /[°˚%"″”“]|['′’]{2}|['′’](?:[-−–‐‑](?=[\d.]+[ \u00a0]*(?:["″”“]|['′’]{2})))?/y;
/** What follows a word that starts a property or a block on the same line as a number. */
const STARTS_MEMBER = new RegExp(String.raw`[^\S\r\n]*(?:=|\{|extends\b)`, 'uiy');
const STARTS_NAMED_BLOCK = new RegExp(String.raw`[^\S\r\n]+${WORD}[^\S\r\n]*(?:\{|extends\b)`, 'uiy');
const KEYWORD = /^(let|import|extends)$/i;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** A unit follows a number, a list or a bracket on the same line, and is never followed by `=`. */
function matchUnit(text: string, offset: number, before: Lexed[]): [string] | null {
  const previous = before.at(-1);
  if (!previous || !['NUMBER', ']', ')'].includes(previous.tokenType.name)) return null;
  if (/[\r\n]/.test(text.slice(previous.startOffset, offset))) return null;
  const mark = matchAt(MARK, text, offset);
  if (mark) return [mark[0]];

  const [whole, numerator, denominator] = matchAt(UNIT, text, offset) ?? [];
  if (whole === undefined || numerator === undefined || KEYWORD.test(numerator)) return null;
  // In `2 m/height` the slash divides. In `19 kN/m3` and in the misspelt `19 kn/cum`, it is part of the unit.
  const isForce = unitNamed(numerator)?.dimension.join() === '0,1,0,0';
  const divides = denominator !== undefined && !unitNamed(denominator) && unitNamed(numerator) !== undefined;
  const unit = divides && (!isForce || /^height$/i.test(denominator) || /\s/.test(whole)) ? numerator : whole;
  const end = offset + unit.length;
  const startsMember =
    matchAt(STARTS_MEMBER, text, end) ?? (!unitNamed(unit) && matchAt(STARTS_NAMED_BLOCK, text, end));
  return startsMember ? null : [unit];
}

/** A quotation mark after a backslash opens nothing, or an unclosed text would be read again from each. */
function unlessEscaped({ PATTERN }: TokenType): (text: string, offset: number) => RegExpExecArray | null {
  const pattern = new RegExp(PATTERN as RegExp, 'y');
  return (text, offset) => (text[offset - 1] === '\\' ? null : matchAt(pattern, text, offset));
}

export class RewallTokenBuilder extends DefaultTokenBuilder {
  protected override buildTerminalToken(terminal: GrammarAST.TerminalRule): TokenType {
    if (terminal.name === 'UNIT') return { name: 'UNIT', PATTERN: matchUnit, LINE_BREAKS: false };
    const token = super.buildTerminalToken(terminal);
    if (terminal.name === 'STRING') return { ...token, PATTERN: unlessEscaped(token), LINE_BREAKS: false };
    return terminal.name === 'ID' ? { ...token, LINE_BREAKS: false } : token;
  }

  /** `let` is a keyword and `letter` is not; and a slash that starts a comment is no division. */
  protected override buildKeywordToken(keyword: GrammarAST.Keyword): TokenType {
    const name = keyword.value;
    if (name === '/') return { name, PATTERN: /\/(?![/*])/ };
    if (!KEYWORD.test(name)) return { name, PATTERN: name };
    const pattern = new RegExp(String.raw`${name}(?![\p{L}\p{M}\p{N}_])`, 'uiy');
    return {
      name,
      PATTERN: (text: string, offset: number) => matchAt(pattern, text, offset),
      LINE_BREAKS: false,
    };
  }
}

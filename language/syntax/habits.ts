// What engineers write on drawings and in notes, where the parser would stop at the wrong thing.

import { excerpt, problem, replacement, type Problem, type Span } from '../problem.js';
import { BLOCKS } from '../schema/index.js';
import type { Tokens } from './declarations.js';
import { pointSlip } from './point-slips.js';
import type { Token } from './scan.js';

type Habit = (file: string, text: string, tokens: Tokens, index: number) => Problem | undefined;

/** The first of them in a declaration that doesn't parse. */
export function habitIn(file: string, text: string, tokens: Tokens): Problem | undefined {
  for (const index of tokens.keys()) {
    for (const habit of [pointSlip, looseName, hyphenated, prime, bareInches, gradient, poundSign]) {
      const found = habit(file, text, tokens, index);
      if (found) return found;
    }
  }
  return undefined;
}

/** Words above the first declaration, with nothing in them that declares. */
export function titleLine(file: string, tokens: Tokens): Problem | undefined {
  const [first] = tokens;
  const isUnfinished = BLOCKS.has(first.text.toLowerCase()) && tokens.length <= 2;
  if (isUnfinished || ['let', 'import'].includes(first.type) || first.text.startsWith('/*')) return undefined;
  if (tokens.some(({ type }) => ['{', '}', '=', 'extends'].includes(type))) return undefined;
  if (tokens.some(({ text }) => /^\p{Cc}/u.test(text))) return undefined;
  const end = (tokens.findLast(({ line }) => line === first.line) ?? first).end;
  return problem(
    'syntax',
    { file, start: first.start, end },
    'This line declares nothing. If it is a title or a note, start it with `//`. A wall\'s own title is `title = "…"`, inside the wall.',
    [{ title: 'Make it a comment', span: { file, start: first.start, end: first.start }, text: '// ' }],
  );
}

function over(file: string, first: Token, last: Token): Span {
  return { file, start: first.start, end: last.end };
}

const MOST_PIECES_OF_A_NAME = 12;

/** `wall RW-1 {`, `wall Sta 12+50 {`, `extends RW-1 {` */
const looseName: Habit = (file, text, tokens, index) => {
  const [before, lead] = [tokens[index - 1], tokens[index] as Token];
  const standsFirst = !before || before.line < lead.line || ['{', '}', ',', ';'].includes(before.type);
  if (lead.type !== 'extends' && !(standsFirst && BLOCKS.has(lead.text.toLowerCase()))) return undefined;
  const ahead = tokens.slice(index + 1, index + 2 + MOST_PIECES_OF_A_NAME);
  const count = ahead.findIndex(({ type }) => type === '{' || type === 'extends');
  const [first, last] = [ahead[0], ahead[count - 1]];
  if (!first || !last || last.line !== lead.line || (count === 1 && first.type === 'ID')) return undefined;
  if (ahead.slice(0, count).some(({ type }) => ['=', '}', ':'].includes(type))) return undefined;
  const span = over(file, first, last);
  const typed = text.slice(span.start, span.end);
  const words = typed.match(/[\p{L}\p{M}\p{N}_]+/gu);
  if (!words || typed.includes('/*')) return undefined;
  const name = words.join('_').replace(/^(?![\p{L}_])/u, '_');
  return problem(
    'syntax',
    span,
    `\`${excerpt(typed)}\` cannot be a name. A name is one word of letters, digits and \`_\`, without quotes, and doesn't start with a digit: \`${excerpt(name)}\`.`,
    [replacement(span, name)],
  );
};

/** `face-gap = "…"`, copied from the code of a message. */
const hyphenated: Habit = (file, text, tokens, index) => {
  const [before, first] = [tokens[index - 1], tokens[index] as Token];
  const standsFirst = !before || before.line < first.line || ['{', ',', ';'].includes(before.type);
  if (first.type !== 'ID' || !standsFirst) return undefined;
  const typed = /^[a-z]+(-[a-z]+)+(?= *=)/i.exec(text.slice(first.start, first.start + 80))?.[0];
  if (typed === undefined) return undefined;
  const [span, name] = [
    { file, start: first.start, end: first.start + typed.length },
    typed.replaceAll('-', '_'),
  ];
  return problem('syntax', span, `A name joins its words with \`_\`, not with a hyphen: \`${name}\`.`, [
    replacement(span, name),
  ]);
};

/** `phi'` */
const prime: Habit = (file, text, tokens, index) => {
  const [name, next] = [tokens[index] as Token, tokens[index + 1]];
  if (name.type !== 'ID' || next?.start !== name.end || !/^['′’]/.test(next.text)) return undefined;
  // In `title'North'`, it opens a quotation.
  if (/[\p{L}\p{N}]/u.test(text.charAt(name.end + 1))) return undefined;
  return problem(
    'syntax',
    { file, start: name.start, end: name.end + 1 },
    `A name cannot hold a prime, as \`${excerpt(name.text)}'\` does. A soil's effective strength is its \`friction_angle\` and its \`cohesion\`.`,
  );
};

/** A number and its unit, then a number that has none. */
function pairAt(tokens: Tokens, index: number, unit: RegExp): [Token, Token] | undefined {
  const [first, between, second, after] = tokens.slice(index, index + 4);
  if (first?.type !== 'NUMBER' || between?.type !== 'UNIT' || second?.type !== 'NUMBER') return undefined;
  const endsValue = !after || after.line > second.line || ['}', ')', ',', ';', 'ID'].includes(after.type);
  return unit.test(between.text) && second.line === first.line && endsValue ? [first, second] : undefined;
}

/** `19' 8` */
const bareInches: Habit = (file, _text, tokens, index) => {
  const [feet, inches] = pairAt(tokens, index, /^(['′’]|ft|feet)$/i) ?? [];
  if (!feet || !inches) return undefined;
  const [span, meant] = [over(file, feet, inches), `${feet.text} ft ${inches.text} in`];
  return problem('syntax', span, `The inches need their unit too: \`${meant}\`.`, [replacement(span, meant)]);
};

/** `1 in 10` is 1V:10H for the ground, and 1H:10V for a face. */
const gradient: Habit = (file, _text, tokens, index) => {
  const [one, other] = pairAt(tokens, index, /^(in|on|to)$/i) ?? [];
  if (!one || !other) return undefined;
  const span = over(file, one, other);
  const readings = [`${one.text}V:${other.text}H`, `${one.text}H:${other.text}V`];
  return problem(
    'ambiguous',
    span,
    `This slope is ambiguous: it doesn't say which number is the vertical. Write \`${readings[0]}\` or \`${readings[1]}\`.`,
    readings.map((reading) => replacement(span, reading)),
  );
};

/** `250 #/ft2` */
const poundSign: Habit = (file, _text, tokens, index) => {
  const { type, text, start } = tokens[index] as Token;
  if (type !== 'STRAY' || !text.startsWith('#')) return undefined;
  const span = { file, start, end: start + 1 };
  return problem('syntax', span, '`#` starts a comment. For pounds write `lb`, as in `lb/ft2`.', [
    replacement(span, 'lb'),
  ]);
};

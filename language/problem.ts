import type { Text } from '../engine/model/quantity.js';
import type { PropertySpec } from './schema/spec.js';
import { nearest } from './spelling.js';

/** A stretch of a file, by offsets. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** A replacement that would put a mistake right. */
export interface Mend {
  readonly title: string;
  readonly span: Span;
  readonly text: string;
}

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: Text;
  readonly span: Span;
  readonly mends?: readonly Mend[];
  /** For a block that lacks properties: those that would complete it. */
  readonly lacking?: readonly PropertySpec[];
}

export function problem(code: string, span: Span, message: string | Text, mends?: readonly Mend[]): Problem {
  return { severity: 'error', code, span, message: typeof message === 'string' ? [message] : message, mends };
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** Carries a problem out of a half-evaluated value. */
export class Mistake extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

export function mistake(code: string, span: Span, message: string | Text, mends?: readonly Mend[]): Mistake {
  return new Mistake(problem(code, span, message, mends));
}

/** Runs one piece of work, and adds its mistake, if it makes one, to the list. */
export function attempt<Result>(problems: Problem[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    problems.push(error.problem);
    return undefined;
  }
}

export function replacement(span: Span, text: string): Mend {
  return { title: `Change to ${text}`, span, text };
}

/** A mistake with what was meant as its mend, where that is known, or else with `otherwise`. */
export function suggesting(
  code: string,
  span: Span,
  complaint: string,
  meant: string | undefined,
  otherwise: string,
): Problem {
  if (meant === undefined) return problem(code, span, `${complaint} ${otherwise}`.trim());
  return problem(code, span, `${complaint} Did you mean \`${meant}\`?`, [replacement(span, meant)]);
}

/** An unknown name, which may be a misspelling of a known one. */
export function misspelt(
  code: string,
  span: Span,
  name: string,
  complaint: string,
  candidates: Iterable<string>,
  otherwise = '',
): Problem {
  return suggesting(code, span, complaint, nearest(name, candidates), otherwise);
}

/** "`a`, `b` or `c`" */
export function oneOf(names: readonly string[], conjunction = 'or'): string {
  const quoted = names.map((name) => `\`${name}\``);
  return quoted.length > 1
    ? `${quoted.slice(0, -1).join(', ')} ${conjunction} ${quoted.at(-1)}`
    : quoted.join('');
}

/** Users' text, cut short enough to quote in a message. */
export function excerpt(text: string): string {
  const [line = ''] = text.split(/[\r\n]/, 1);
  return line.length > 40 ? `${line.slice(0, 40)}…` : line;
}

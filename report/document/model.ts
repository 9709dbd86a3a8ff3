// The calculation report as a document. The HTML and the PDF each set this one model, so they cannot disagree.

import type { JSX } from 'preact';
import { printable } from '../terminal.js';
import { withSubscripts } from '../working.js';

export type Tone = 'pass' | 'fail' | 'caution' | 'muted';

export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly subscript?: boolean;
  /** No line ends inside it. */
  readonly whole?: boolean;
  readonly tone?: Tone;
}

export type Rich = string | readonly Run[];

export interface Column {
  readonly head: Rich;
  /** Set under the head. */
  readonly unit?: string;
  readonly right?: boolean;
  /** It takes the width that the others leave, and wraps. */
  readonly wide?: boolean;
}

export interface Table {
  readonly kind: 'table';
  /** A table whose columns all have empty heads has no heading row. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Rich[])[];
  /** Set smaller, so that more columns of numbers fit. */
  readonly compact?: boolean;
}

/** One line of a calculation. */
export interface Line {
  readonly number: number;
  readonly label: Rich;
  readonly source?: string;
  readonly symbol: Rich;
  /** What follows each equals sign: the formula, its numbers, the result. */
  readonly sides: readonly Rich[];
}

export type Block =
  | { readonly kind: 'heading'; readonly level: 1 | 2 | 3; readonly text: string }
  /** A `lead` stays on the page of what follows it. */
  | { readonly kind: 'paragraph'; readonly text: Rich; readonly lead?: boolean }
  | {
      readonly kind: 'verdict';
      readonly tone: Tone;
      readonly headline: string;
      readonly detail: string;
    }
  | { readonly kind: 'list'; readonly items: readonly Rich[] }
  /** Whole SVGs, side by side. Each takes `share` of the page's width. */
  | { readonly kind: 'figures'; readonly drawings: readonly JSX.Element[]; readonly share: number }
  | { readonly kind: 'lines'; readonly lines: readonly Line[] }
  | Table;

/** It starts a page. Its name and verdict stand on each of its pages, so that a loose page cannot mislead. */
export interface Chapter {
  readonly name: string;
  readonly verdict: Run;
  readonly blocks: readonly Block[];
}

export interface Report {
  readonly title: string;
  readonly author?: string;
  /** For the foot of each page. */
  readonly stamp: string;
  readonly paper: 'A4' | 'LETTER';
  readonly chapters: readonly Chapter[];
}

export function runsOf(text: Rich): Run[] {
  const runs = typeof text === 'string' ? [{ text }] : text;
  return runs.map((run) => ({ ...run, text: printable(run.text) }));
}

export function styled(text: string, style: Omit<Run, 'text'>): Run[] {
  return [{ text, ...style }];
}

/** Sets `K_a` with a subscript. Never for a user's text, whose underscores are its own. */
export function symbols(text: string): Run[] {
  return withSubscripts(text);
}

/** Arithmetic that may be broken after an operator, but never between a number and its unit. */
export function arithmetic(text: string): Run[] {
  return text.split(/(?<= [×/+−] |, )/).map((term) => ({ text: term, whole: true }));
}

/** A message, with quotation marks for the backticks that mark the words of the language. */
export function sentence(text: string): string {
  return text.replace(/`([^`]*)`/g, '‘$1’');
}

export function heading(level: 1 | 2 | 3, text: string): Block {
  return { kind: 'heading', level, text };
}

export function lead(text: Rich): Block {
  return { kind: 'paragraph', text, lead: true };
}

export function hasHead({ columns }: Table): boolean {
  return columns.some(({ head }) => head.length > 0);
}

/** The most columns of numbers that fit a page beside their row's name. */
const MOST_COLUMNS = { plain: 11, compact: 16 };

/** A table too wide for the page, as several that each repeat its first column. */
export function fitted({ columns, rows, compact }: Table): Table[] {
  const parts = Math.max(1, Math.ceil((columns.length - 1) / MOST_COLUMNS[compact ? 'compact' : 'plain']));
  const each = Math.ceil((columns.length - 1) / parts);
  return Array.from({ length: parts }, (_, part) => {
    const kept = (_cell: unknown, index: number): boolean =>
      index === 0 || Math.ceil(index / each) === part + 1;
    return {
      kind: 'table',
      compact,
      columns: columns.filter(kept),
      rows: rows.map((row) => row.filter(kept)),
    };
  });
}

/** A column of numbers, with its unit under its name. */
export function numbers(name: Rich, unit: string): Column {
  return { head: name, unit, right: true };
}

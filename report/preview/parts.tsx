// Small pieces that several parts of the preview share.

import type { ComponentChildren, JSX } from 'preact';
import { marginOf, type Check, type LoadCase } from '../../engine/model/check.js';
import type { Analysis } from '../../engine/model/analysis.js';
import { caseTitle } from '../checks.js';
import type { Standing } from '../result.js';
import { standingOf } from '../section/margin.js';
import { MARKS } from '../verdict.js';
import { withSubscripts } from '../working.js';

const SPOKEN: Record<Standing, string> = {
  pass: 'passes',
  open: 'open condition',
  fail: 'falls short',
  invalid: 'not analysed',
  pending: 'no verdict yet',
};

export function Status({ status }: { status: Standing }): JSX.Element {
  return (
    <span class={`mark ${status}`} role="img" aria-label={SPOKEN[status]}>
      {MARKS[status]}
    </span>
  );
}

/** The margin at which a bar fills its track. The style sheet puts the required value's tick to match. */
const FULL_BAR = 2.5;

export function Bar({ check }: { check: Check }): JSX.Element {
  const margin = Math.max(0, marginOf(check));
  const width = `${(Math.min(1, margin / FULL_BAR) * 100).toFixed(1)}%`;
  return (
    <span class={`bar ${standingOf(check)}`} aria-hidden="true">
      <span class={margin > FULL_BAR ? 'beyond' : undefined} style={{ width }} />
    </span>
  );
}

/** A sentence in which backticks mark the words of the language. */
export function Sentence({ text }: { text: string }): JSX.Element {
  return <>{text.split('`').map((run, index) => (index % 2 === 1 ? <code>{run}</code> : run))}</>;
}

export function Symbols({ text }: { text: string }): JSX.Element {
  return <>{withSubscripts(text).map((run) => (run.subscript ? <sub>{run.text}</sub> : run.text))}</>;
}

/** Names the load case in a heading, where there is more than one. */
export function CaseName({
  analysis,
  loadCase,
}: {
  analysis: Analysis;
  loadCase: LoadCase;
}): JSX.Element | null {
  return analysis.checks.some((check) => check.case !== loadCase) ? (
    <small>{caseTitle(loadCase)} case</small>
  ) : null;
}

interface SwitchProps<Choice extends string> {
  readonly name: string;
  readonly choices: readonly (readonly [Choice, ComponentChildren])[];
  readonly chosen: Choice;
  readonly onChoose: (choice: Choice) => void;
}

export function Switch<Choice extends string>({
  name,
  choices,
  chosen,
  onChoose,
}: SwitchProps<Choice>): JSX.Element {
  return (
    <div class="switch" role="group" aria-label={name}>
      <span class="hint">{name}</span>
      {choices.map(([choice, label]) => (
        <button key={choice} aria-pressed={choice === chosen} onClick={() => onChoose(choice)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** Keeps each number on one line with its unit. */
export function unbroken(text: string): string {
  return text.replace(/(\d) (?=[a-zA-Z])/g, '$1\u00a0');
}

export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

// A formula is written once, for the general case. It is printed without the terms that a wall doesn't have.

import { FUNCTIONS, operandsOf, type Formula, type Term } from './formula.js';

const ZERO: Term = { kind: 'number', text: '0', value: 0 };
const ONE: Term = { kind: 'number', text: '1', value: 1 };

/** With each absent symbol, which is zero, taken out. Undefined if nothing is left. */
export function shortened(
  formula: Formula,
  isAbsent: (symbol: string) => boolean,
): Pick<Formula, 'text' | 'operands'> | undefined {
  if (formula.operands.length > 0 && !formula.operands.some(isAbsent)) return formula;
  const tree = without(formula.tree, isAbsent);
  return is(0, tree) ? undefined : { text: textOf(tree), operands: operandsOf(tree) };
}

function is(value: number, term: Term): boolean {
  return term.kind === 'number' && term.value === value;
}

function without(term: Term, isAbsent: (symbol: string) => boolean): Term {
  if (term.kind === 'number') return term;
  if (term.kind === 'symbol') return isAbsent(term.name) ? ZERO : term;
  if (term.kind === 'call') {
    const args = term.args.map((each) => without(each, isAbsent));
    const value = args.every((each) => is(0, each)) ? FUNCTIONS[term.name]?.(0) : undefined;
    return value === 0 ? ZERO : value === 1 ? ONE : { ...term, args };
  }
  if (term.kind !== 'operation') {
    const inner = without(term.inner, isAbsent);
    return term.kind === 'bracket' || is(0, inner) ? inner : { kind: 'negative', inner };
  }
  const { operator } = term;
  const [left, right] = [without(term.left, isAbsent), without(term.right, isAbsent)];
  if (operator === '+' || operator === '-') {
    if (is(0, right)) return left;
    if (is(0, left)) return operator === '+' ? right : { kind: 'negative', inner: right };
  } else {
    if (is(0, left) || (operator === '*' && is(0, right))) return ZERO;
    if (is(1, right)) return left;
    if (is(1, left) && operator !== '/') return operator === '*' ? right : ONE;
  }
  return { ...term, left, right };
}

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 } as const;

/** In brackets if it binds less tightly than `least`. */
function textOf(term: Term, least = 0): string {
  if (term.kind === 'number') return term.text;
  if (term.kind === 'symbol') return term.name;
  if (term.kind === 'call') return `${term.name}(${term.args.map((each) => textOf(each)).join(', ')})`;
  if (term.kind !== 'operation')
    return least > 1 ? `(-${textOf(term.inner, 2)})` : `-${textOf(term.inner, 2)}`;
  const { operator, left, right } = term;
  const binding = BINDING[operator];
  const text =
    operator === '^'
      ? `${textOf(left, 4)}^${textOf(right, 4)}`
      : `${textOf(left, binding)} ${operator} ${textOf(right, binding + (operator === '*' ? 0 : 1))}`;
  return binding < least ? `(${text})` : text;
}

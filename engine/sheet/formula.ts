// Formulas as they are printed. Each is parsed once, and the same tree computes it and gives its text.

import { DEGREE } from '../model/quantity.js';

/** Gives the value of a symbol. */
export interface Scope {
  get(symbol: string): number;
}

type Operator = '+' | '-' | '*' | '/' | '^';

export type Term =
  | { readonly kind: 'number'; readonly text: string; readonly value: number }
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'negative' | 'bracket'; readonly inner: Term }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Term[] }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Term; readonly right: Term };

export interface Formula {
  /** What stands before the `=` of an equation; empty for a bare expression. */
  readonly symbol: string;
  readonly text: string;
  readonly tree: Term;
  /** The symbols that it reads. */
  readonly operands: readonly string[];
  readonly evaluate: Evaluate;
}

type Evaluate = (scope: Scope) => number;

export const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  atan: Math.atan,
  // Rounding can leave a root's argument just under zero, as when a slope equals the friction angle.
  sqrt: (value) => Math.sqrt(value < 0 && value > -1e-9 ? 0 : value),
  exp: Math.exp,
  ln: Math.log,
  log10: Math.log10,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
};

/** Numbered symbols make new texts without end, so the store is emptied at this size. */
const MOST_KEPT = 20_000;
const parsed = new Map<string, Formula>();

/** Of `K_a = tan(45° - φ / 2)^2`, or of the right-hand side alone. */
export function formulaOf(equation: string): Formula {
  let formula = parsed.get(equation);
  if (!formula) {
    if (parsed.size >= MOST_KEPT) parsed.clear();
    const [text = '', symbol = ''] = equation.split(' = ').reverse();
    const tree = parse(text);
    formula = { symbol, text, tree, operands: operandsOf(tree), evaluate: compile(tree) };
    parsed.set(equation, formula);
  }
  return formula;
}

/** The sum of those terms that there are. */
export function added(...terms: (string | false | undefined)[]): string {
  return terms.filter(Boolean).join(' + ').replaceAll('+ -', '- ') || '0';
}

const TOKEN = /[\d.]+°?|\p{L}[\p{L}\d_′]*|\S/gu;

function parse(text: string): Term {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  const closed = (term: Term): Term => (takes(')') ? term : fail());
  const fail = (): never => {
    throw new SyntaxError(`the formula ${text} cannot be read`);
  };
  const chain = (operators: readonly Operator[], next: () => Term) => (): Term => {
    let left = next();
    for (let operator; (operator = operators.find(takes));)
      left = { kind: 'operation', operator, left, right: next() };
    return left;
  };
  const atom = (): Term => {
    if (takes('(')) return closed({ kind: 'bracket', inner: sum() });
    const token = tokens[at++] ?? fail();
    const value = token === 'π' ? Math.PI : parseFloat(token) * (token.endsWith('°') ? DEGREE : 1);
    if (!Number.isNaN(value)) return { kind: 'number', text: token, value };
    if (!takes('(')) return /^\p{L}/u.test(token) ? { kind: 'symbol', name: token } : fail();
    const args = [sum()];
    while (takes(',')) args.push(sum());
    return token in FUNCTIONS ? closed({ kind: 'call', name: token, args }) : fail();
  };
  const power = chain(['^'], atom);
  const product = chain(['*', '/'], () => (takes('-') ? { kind: 'negative', inner: power() } : power()));
  const sum = chain(['+', '-'], product);
  const tree = sum();
  return at === tokens.length ? tree : fail();
}

export function operandsOf(tree: Term): string[] {
  const names = new Set<string>();
  const visit = (term: Term): void => {
    if (term.kind === 'symbol') names.add(term.name);
    else if (term.kind === 'call') term.args.forEach(visit);
    else if (term.kind === 'operation') [term.left, term.right].forEach(visit);
    else if (term.kind !== 'number') visit(term.inner);
  };
  visit(tree);
  return [...names];
}

const OPERATIONS: Record<Operator, (left: Evaluate, right: Evaluate) => Evaluate> = {
  '+': (left, right) => (scope) => left(scope) + right(scope),
  '-': (left, right) => (scope) => left(scope) - right(scope),
  '*': (left, right) => (scope) => left(scope) * right(scope),
  '/': (left, right) => (scope) => left(scope) / right(scope),
  '^': (left, right) => (scope) => left(scope) ** right(scope),
};

function compile(term: Term): Evaluate {
  switch (term.kind) {
    case 'number':
      return () => term.value;
    case 'symbol':
      return (scope) => scope.get(term.name);
    case 'bracket':
      return compile(term.inner);
    case 'negative':
      return OPERATIONS['-'](() => 0, compile(term.inner));
    case 'operation':
      return OPERATIONS[term.operator](compile(term.left), compile(term.right));
    case 'call': {
      const apply = FUNCTIONS[term.name] as (...args: number[]) => number;
      const [first, ...rest] = term.args.map(compile) as [Evaluate, ...Evaluate[]];
      if (rest.length === 0) return (scope) => apply(first(scope));
      return rest.reduce((left, right) => (scope) => apply(left(scope), right(scope)), first);
    }
  }
}

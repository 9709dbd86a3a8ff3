import { NUMBER, sameDimension } from '../../units/units.js';
import {
  isAmount,
  isName,
  type Bracket,
  type Call,
  type Chain,
  type Expression,
  type Let,
  type List,
  type Name,
} from '../generated/ast.js';
import { MOST_LINKS, MOST_NESTING } from '../limits.js';
import { excerpt, misspelt, Mistake, mistake, oneOf, replacement } from '../problem.js';
import { unquoted } from '../syntax/scan.js';
import { sourceOf, spanOf, textOf } from '../syntax/source.js';
import {
  amountOf,
  FUNCTIONS,
  operate,
  raise,
  requireAlike,
  slopeOf,
  unitAt,
  type Objection,
  type Scalar,
} from './amounts.js';
import { Effort } from './effort.js';
import { mapped, ONLY_SHIFTS, pointOf, shifted, type Points } from './points.js';
import { candidatesFor, resolve, type Scopes } from './scope.js';

export type Value = Scalar | readonly Scalar[] | Points | string;

export function isList(value: Value): value is readonly Scalar[] {
  return Array.isArray(value);
}

export function isPoints(value: Value): value is Points {
  return typeof value === 'object' && 'pairs' in value;
}

export function isScalar(value: Value): value is Scalar {
  return typeof value === 'object' && 'dimension' in value;
}

export const AUTO_WORDS = ['auto', 'auto_each'];

/** Thrown for `height` where there is no wall to take it from: the value can be judged only once it is used. */
export class NeedsWall extends Error {}

/** Evaluates expressions for one wall, or for none. */
export class Evaluator {
  private readonly values = new Map<Let, { value: Value; links: number }>();
  private readonly chain: Let[] = [];
  /** The longest chain of names under the one being evaluated. */
  private links = 0;
  private depth = 0;

  constructor(
    private readonly scopes: Scopes,
    private readonly height: (use: Name) => Scalar,
    private readonly effort = new Effort(),
  ) {}

  evaluate(node: Expression): Value {
    if (this.depth > 8 * MOST_NESTING)
      throw mistake(
        'limit',
        spanOf(node),
        'This value is nested too deeply, counting the names that it uses.',
      );
    this.effort.spend(1, node);
    this.depth++;
    try {
      return this.valueOf(node);
    } finally {
      this.depth--;
    }
  }

  /** The expression at the end of a chain of names that only stand for one another. */
  unaliased(node: Expression, isFinal: (name: string) => boolean = () => false): Expression {
    let current = node;
    for (let links = 0; links <= MOST_LINKS && isName(current) && !isFinal(current.name); links++) {
      const scope = this.scopes.of(sourceOf(current));
      if (candidatesFor(scope, 'let', current.name).length === 0) return current;
      current = resolve(scope, 'let', current.name, spanOf(current)).value;
    }
    return isName(current) && !isFinal(current.name) ? node : current;
  }

  private valueOf(node: Expression): Value {
    switch (node.$type) {
      case 'Amount':
        return finite(amountOf(node), node);
      case 'Slope':
        return slopeOf(node);
      case 'Quote':
        return unquoted(node.text);
      case 'Name':
        return this.named(node);
      case 'Call':
        return this.call(node);
      case 'Bracket':
        return this.withUnit(node.more.length > 0 ? this.point(node) : this.evaluate(node.inner), node);
      case 'List':
        return this.withUnit(this.list(node), node);
      case 'Signed': {
        const value = this.evaluate(node.operand);
        const signed = (operand: Scalar): Scalar =>
          node.sign === '+' ? operand : { ...operand, value: 0 - operand.value, isSlope: false };
        if (isPoints(value) && value.isSingle) return mapped(value, signed);
        return this.combine([value], node, ([operand]) => signed(operand));
      }
      case 'Power':
        return this.combine(
          [this.evaluate(node.base), this.evaluate(node.exponent)],
          node,
          ([base, exponent = base], object) =>
            raise(base, node.negative ? { ...exponent, value: -exponent.value } : exponent, object),
        );
      case 'Chain':
        refuseDashedInches(node);
        return node.operands
          .map((operand) => this.evaluate(operand))
          .reduce((sofar, next, index) => this.link(node.operators[index - 1] ?? '+', sofar, next, node));
    }
  }

  private link(operator: string, one: Value, other: Value, node: Chain): Value {
    if (isPoints(one) && isPoints(other)) {
      this.effort.spend(one.pairs.length + other.pairs.length, node);
      return shifted(operator, one, other, node);
    }
    return this.combine([one, other], node, ([left, right = left], object) =>
      operate(operator, left, right, object),
    );
  }

  private point(node: Bracket): Points {
    const values = [node.inner, ...node.more].map((each) => this.evaluate(each));
    if (values.every(isPoints))
      throw mistake(
        'wrong-type',
        spanOf(node),
        'A list of points stands in square brackets: `[(2, 9), (4, 10)] m`.',
      );
    if (values.length > 2) {
      const message = `A point is two numbers, \`(x, y)\`, and this has ${values.length}. Write decimals with a point, and give each point its own brackets.`;
      throw mistake('wrong-type', spanOf(node), message);
    }
    const [x, y] = values.filter(isScalar);
    if (!x || !y) throw mistake('wrong-type', spanOf(node), 'A point is two numbers, `(x, y)`.');
    return pointOf(node, x, y);
  }

  private named(node: Name): Value {
    const word = node.name.toLowerCase();
    if (word === 'height') return this.height(node);
    if (AUTO_WORDS.includes(word)) throw misplacedAuto(node);
    return this.declared(
      resolve(this.scopes.of(sourceOf(node)), 'let', node.name, spanOf(node), ['height', 'auto']),
    );
  }

  declared(declaration: Let): Value {
    const tooLong = (): Error =>
      mistake(
        'limit',
        spanOf(declaration, 'name'),
        `A chain of \`let\` may be ${MOST_LINKS} names long, and this one is longer.`,
      );
    let known = this.values.get(declaration);
    if (!known) {
      if (this.chain.includes(declaration)) throw cycleOf(this.chain.slice(this.chain.indexOf(declaration)));
      if (this.chain.length >= MOST_LINKS) throw tooLong();
      const outer = this.links;
      this.links = 0;
      this.chain.push(declaration);
      try {
        const value = this.evaluate(declaration.value);
        known = { value, links: this.links + 1 };
      } finally {
        this.chain.pop();
        this.links = outer;
      }
      this.values.set(declaration, known);
    }
    if (known.links > MOST_LINKS) throw tooLong();
    this.links = Math.max(this.links, known.links);
    return known.value;
  }

  private call(node: Call): Value {
    const { name } = node.callee;
    if (AUTO_WORDS.includes(name.toLowerCase())) throw misplacedAuto(node);
    const builtin = FUNCTIONS.get(name.toLowerCase());
    if (!builtin) {
      const names = [...FUNCTIONS.keys()];
      const complaint = `There is no function \`${excerpt(name)}\`.`;
      throw new Mistake(
        misspelt(
          'unknown-name',
          spanOf(node.callee),
          name,
          complaint,
          [...names, ...AUTO_WORDS],
          `There are ${oneOf(names, 'and')}.`,
        ),
      );
    }
    const [first, ...rest] = node.args.map((argument) => this.evaluate(argument));
    if (first === undefined || (rest.length > 0 && !builtin.many)) {
      throw mistake(
        'syntax',
        spanOf(node),
        `\`${name}\` takes ${builtin.many ? 'one or more values' : 'one value'}.`,
      );
    }
    const [head, ...tail] = isList(first) && builtin.many && rest.length === 0 ? first : [first, ...rest];
    return this.combine([head ?? first, ...tail], node, builtin.apply);
  }

  private list(node: List): readonly Scalar[] | Points {
    if (node.items.length === 0) throw mistake('syntax', spanOf(node), 'This list is empty.');
    const values = node.items.map((item) => [item, this.evaluate(item)] as const);
    if (values.some(([, value]) => isPoints(value))) return listOfPoints(values);
    const items = values.map(([item, value]) => {
      if (isScalar(value)) return value;
      const advice =
        isList(value) && value.length === 2 ? ' A point stands in round brackets: `(x, y)`.' : '';
      throw mistake('wrong-type', spanOf(item), `A list holds numbers only.${advice}`);
    });
    const object: Objection = (reason) =>
      mistake('wrong-unit', spanOf(node), `${reason} A unit after the \`]\` applies to the whole list.`);
    for (const item of items) requireAlike(items[0] ?? item, item, 'list', object);
    return items;
  }

  /** Applies an operation to numbers, or item by item to lists. */
  private combine(
    operands: readonly [Value, ...Value[]],
    node: Expression,
    operation: (scalars: readonly [Scalar, ...Scalar[]], object: Objection) => Scalar,
  ): Value {
    const object: Objection = (reason) => mistake('wrong-unit', spanOf(node), reason);
    if (operands.some((operand) => typeof operand === 'string'))
      throw mistake('wrong-type', spanOf(node), 'Text cannot be used in arithmetic.');
    if (operands.some(isPoints)) throw mistake('wrong-type', spanOf(node), ONLY_SHIFTS);
    const at = (index: number): Scalar => {
      const scalars = operands.map((operand) => (isList(operand) ? operand[index] : operand));
      return finite(operation(scalars as [Scalar, ...Scalar[]], object), node);
    };
    const [list, ...others] = operands.filter(isList);
    if (others.some((other) => other.length !== list?.length))
      throw mistake('list-length', spanOf(node), 'These lists have different lengths.');
    this.effort.spend((list?.length ?? 1) * operands.length, node);
    return list ? list.map((_, index) => at(index)) : at(0);
  }

  private withUnit(value: Value, node: Bracket | List): Value {
    if (node.unit === undefined) return value;
    const unit = unitAt(node.unit, spanOf(node, 'unit'));
    const measured = (bare: Scalar): Scalar => {
      if (bare.unit || !sameDimension(bare.dimension, NUMBER))
        throw mistake(
          'wrong-unit',
          spanOf(node),
          'Give the unit inside the brackets or after them, not both.',
        );
      return finite({ value: bare.value * unit.factor, dimension: unit.dimension, unit }, node);
    };
    if (!isPoints(value)) return this.combine([value], node, ([bare]) => measured(bare));
    this.effort.spend(value.pairs.length, node);
    return mapped(value, measured);
  }
}

function listOfPoints(items: readonly (readonly [Expression, Value])[]): Points {
  const pairs = items.flatMap(([node, value]) => {
    if (isPoints(value) && value.isSingle) return value.pairs.map((pair) => ({ ...pair, node }));
    throw mistake('wrong-type', spanOf(node), 'Each item in a list of points is one point, `(x, y)`.');
  });
  const bare = pairs.find(({ x }) => sameDimension(x.dimension, NUMBER));
  if (bare && pairs.some(({ x }) => !sameDimension(x.dimension, NUMBER))) {
    const message =
      'This point has no unit, and others in its list have. Give each one a unit, or put one after the `]` for them all.';
    throw mistake('missing-unit', spanOf(bare.node), message);
  }
  return { pairs, isSingle: false };
}

function finite(scalar: Scalar, node: Expression): Scalar {
  if (Number.isFinite(scalar.value)) return scalar;
  throw mistake('out-of-range', spanOf(node), 'This does not come to a finite, real number.');
}

/** On a drawing 12' - 6" is twelve and a half feet; as arithmetic it is eleven and a half. */
function refuseDashedInches(node: Chain): void {
  node.operators.forEach((operator, index) => {
    const [feet, inches] = [node.operands[index], node.operands[index + 1]];
    if (!/[-−–‐‑]/.test(operator) || !isAmount(feet) || !isAmount(inches) || feet.inches !== undefined)
      return;
    if (amountOf(feet).unit?.name !== 'ft' || amountOf(inches).unit?.name !== 'in') return;
    const span = { ...spanOf(feet), end: spanOf(inches).end };
    const isPlainSubtraction = /\p{L}$/u.test(textOf(feet)) && spanOf(inches).start - spanOf(feet).end >= 3;
    if (isPlainSubtraction) return;
    const [sum, difference] = [
      `${feet.number} ft ${inches.number} in`,
      `${feet.number} ft - ${inches.number} in`,
    ];
    const message = `This could be feet and inches, or a subtraction. Write \`${sum}\` or \`${difference}\`.`;
    throw mistake('ambiguous', span, message, [replacement(span, sum), replacement(span, difference)]);
  });
}

function misplacedAuto(node: Expression): Error {
  return mistake(
    'misplaced',
    spanOf(node),
    '`auto` must be the whole value of a size, such as `length = auto(0.1 m)`.',
  );
}

/** Each member of a cycle reports it at the same place. */
function cycleOf(members: readonly Let[]): Error {
  const ordered = members.toSorted((a, b) => spanOf(a).start - spanOf(b).start) as [Let, ...Let[]];
  const names = oneOf(
    ordered.slice(0, 5).map((each) => each.name),
    'and',
  );
  const message =
    ordered.length === 1
      ? `${names} is defined by itself, which is a cycle.`
      : `${names} are defined by one another in a cycle.`;
  return mistake('cycle', spanOf(ordered[0], 'name'), message);
}

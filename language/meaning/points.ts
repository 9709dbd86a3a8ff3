// Points as values: how they are made and shifted, and where each one is written.

import { describeDimension, LENGTH, NUMBER, sameDimension } from '../../units/units.js';
import type { Bracket, Expression } from '../generated/ast.js';
import { mistake } from '../problem.js';
import { spanOf, textOf } from '../syntax/source.js';
import { operate, type Objection, type Scalar } from './amounts.js';

export interface Pair {
  readonly x: Scalar;
  readonly y: Scalar;
  /** Where it is written. A point of a list stays there, however the list is shifted. */
  readonly node: Expression;
}

export interface Points {
  readonly pairs: readonly Pair[];
  /** One point without `[ ]`. Only that can shift others. */
  readonly isSingle: boolean;
}

export function pointOf(node: Bracket, x: Scalar, y: Scalar): Points {
  if (node.inner.$type === 'Chain' && /^\d+\+\d{2,3}(\.\d+)?$/.test(textOf(node.inner))) {
    const message =
      'This could be a station or a sum. Write the distance as one number, or put spaces round the `+`.';
    throw mistake('ambiguous', spanOf(node.inner), message);
  }
  const odd = [x, y].find(({ dimension }) => !sameDimension(dimension, LENGTH));
  const isBare = [x, y].every(({ dimension, unit }) => sameDimension(dimension, NUMBER) && !unit);
  if (!odd || isBare) return { pairs: [{ x, y, node }], isSingle: true };
  const span = spanOf(odd === x ? node.inner : (node.more[0] ?? node));
  const unit = [x, y].find((each) => each !== odd && sameDimension(each.dimension, LENGTH))?.unit?.name;
  if (odd.unit || unit === undefined || !sameDimension(odd.dimension, NUMBER)) {
    const message = `A point is two lengths, but this is ${describeDimension(odd.dimension)}.`;
    throw mistake('wrong-unit', span, message);
  }
  throw mistake(
    'missing-unit',
    span,
    'This needs a unit, since the other half of its point has one. A unit after the brackets is for plain numbers only.',
    [{ title: `Add the unit ${unit}`, span: { ...span, start: span.end }, text: ` ${unit}` }],
  );
}

export function mapped(points: Points, change: (coordinate: Scalar) => Scalar): Points {
  return { ...points, pairs: points.pairs.map(({ x, y, node }) => ({ x: change(x), y: change(y), node })) };
}

export const ONLY_SHIFTS =
  'Points can only be shifted, by adding or subtracting one point: `[(2, 9), (4, 10)] m + (0, 0.5) m`.';

export function shifted(operator: string, left: Points, right: Points, node: Expression): Points {
  const [moved, by] = operator === '+' && !right.isSingle ? [right, left] : [left, right];
  const [step] = by.pairs;
  if (!step || !by.isSingle || ['*', '×', '/'].includes(operator))
    throw mistake('wrong-type', spanOf(node), ONLY_SHIFTS);
  const object: Objection = () =>
    mistake(
      'missing-unit',
      spanOf(node),
      'The points and the shift each need a unit of their own: `[(22, 109), (24, 110)] m - (20, 100) m`.',
    );
  const pairs = moved.pairs.map((pair) => ({
    x: operate(operator, pair.x, step.x, object),
    y: operate(operator, pair.y, step.y, object),
    node: pair.node,
  }));
  return { ...moved, pairs };
}

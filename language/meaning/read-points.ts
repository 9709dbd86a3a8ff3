// Holds a list of points to its entry in the table.

import type { Point } from '../../engine/model/point.js';
import { quantity, text } from '../../engine/model/quantity.js';
import { LENGTH, sameDimension, type Unit } from '../../units/units.js';
import type { Expression } from '../generated/ast.js';
import { Mistake, mistake, oneOf, type Span } from '../problem.js';
import type { PointsEntry, PropertySpec } from '../schema/spec.js';
import { pastedColumns } from '../syntax/columns.js';
import { sourceOf, spanOf, textOf } from '../syntax/source.js';
import { isPoints, type Evaluator } from './evaluate.js';

/** As for the centre of a circle. */
const FURTHEST = 10_000;

interface PointsReading {
  readonly value: readonly Point[];
  readonly unit?: Unit;
  readonly items: readonly Expression[];
}

export function readPoints(
  evaluator: Evaluator,
  spec: PropertySpec<PointsEntry>,
  node: Expression,
): PointsReading {
  refuseColumns(evaluator.unaliased(node));
  const value = evaluator.evaluate(node);
  const span = spanOf(node);
  const examples = oneOf(spec.example);
  if (!isPoints(value)) {
    const message = `\`${spec.name}\` takes a list of points, each \`(x, y)\`, as in ${examples}.${spec.ifLevel ? ` For a level line, give \`${spec.ifLevel}\` instead.` : ''}`;
    throw mistake('wrong-type', span, message);
  }
  if (value.isSingle) {
    const message = `\`${spec.name}\` takes a list of points in square brackets, even if there is only one.`;
    const mends = [{ title: 'Put it in [ ]', span, text: `[${textOf(node)}]` }];
    throw mistake('wrong-type', span, message, spec.fewest === 1 ? mends : []);
  }
  const { pairs } = value;
  if (pairs.some(({ x }) => !sameDimension(x.dimension, LENGTH))) {
    const end: Span = { ...span, start: span.end };
    const mends = ['m', 'ft'].map((unit) => ({ title: `Add the unit ${unit}`, span: end, text: ` ${unit}` }));
    const isBare = pairs.every(({ x }) => !x.unit);
    throw mistake(
      isBare ? 'missing-unit' : 'wrong-unit',
      span,
      `The points of \`${spec.name}\` need a unit of length, as in ${examples}.`,
      isBare && node.$type === 'List' ? mends : [],
    );
  }
  if (pairs.length < spec.fewest)
    throw mistake('list-length', span, `\`${spec.name}\` needs at least ${spec.fewest} points.`);
  const points = pairs.map(({ x, y }): Point => [x.value, y.value]);
  const far = points.findIndex((point) => !point.every((each) => Math.abs(each) <= FURTHEST));
  if (far >= 0) {
    const message = text`Point ${far + 1} of \`${spec.name}\` is more than ${quantity(FURTHEST, 'length')} from the toe. Points are measured from the toe: subtract its place from survey figures, as in \`[…] m - toe\`.`;
    throw mistake('out-of-range', span, message);
  }
  return { value: points, unit: pairs[0]?.x.unit, items: pairs.map((pair) => pair.node) };
}

/** Some pasted columns parse: `-3  -1` as a difference, and rows that end in commas as a list. */
function refuseColumns(node: Expression): void {
  if (textOf(node).includes('(')) return;
  const { file, text: source } = sourceOf(node);
  const columns = pastedColumns(file, source, source.lastIndexOf('=', spanOf(node).start) + 1, 1);
  if (columns?.mends) throw new Mistake(columns);
}

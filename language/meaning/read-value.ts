// Holds one property's value to its entry in the table.

import type { Point } from '../../engine/model/point.js';
import { exceeds, quantity, text, type Text } from '../../engine/model/quantity.js';
import { unitLabel } from '../../units/display.js';
import {
  describeDimension,
  describeMeasure,
  DIMENSIONS,
  NUMBER,
  sameDimension,
  type Unit,
} from '../../units/units.js';
import { isAmount, isCall, isName, isSigned, type Expression, type Property } from '../generated/ast.js';
import { excerpt, misspelt, Mistake, mistake, oneOf, type Mend, type Problem } from '../problem.js';
import {
  isQuantity,
  likelyRange,
  rangeOf,
  type PropertySpec,
  type QuantityEntry,
  type Range,
  type WordEntry,
} from '../schema/spec.js';
import { unquoted } from '../syntax/scan.js';
import { spanOf, textOf } from '../syntax/source.js';
import type { Scalar } from './amounts.js';
import { AUTO_WORDS, isList, isPoints, isScalar, type Evaluator } from './evaluate.js';
import { readPoints } from './read-points.js';

type QuantitySpec = PropertySpec<QuantityEntry>;

export interface Reading {
  readonly value: number | readonly number[] | readonly Point[] | string;
  /** Where each of its points is written. */
  readonly items?: readonly Expression[];
  /** The unit that it was written in. */
  readonly unit?: Unit;
  readonly auto?: { readonly each: boolean; readonly step?: number };
  /** Set for a value that is legal but unlikely. */
  readonly warning?: Problem;
}

/** Throws a Mistake for a value that the property cannot take. A soil's name is read as its text. */
export function readValue(evaluator: Evaluator, spec: PropertySpec, property: Property): Reading {
  if (isQuantity(spec))
    return isAmount(property.value)
      ? readLiteral(evaluator, spec, property)
      : readQuantity(evaluator, spec, property);
  if (spec.type === 'word') return { value: readWord(evaluator, spec, property.value) };
  if (spec.type === 'points') return readPoints(evaluator, spec, property.value);
  const node = evaluator.unaliased(property.value);
  if (spec.type === 'soil' && isName(property.value)) return { value: property.value.name };
  if (spec.type === 'text' && node.$type === 'Quote') return { value: unquoted(node.text) };
  const wanted = spec.type === 'soil' ? 'the name of a soil, without quotes' : 'text in quotes';
  throw mistake('wrong-type', spanOf(property.value), `\`${spec.name}\` takes ${wanted}.`);
}

const literals = new WeakMap<Property, { spec: PropertySpec; reading: Reading }>();

/** A plain amount means the same in every wall that inherits it, and in every cell of a table. */
function readLiteral(evaluator: Evaluator, spec: QuantitySpec, property: Property): Reading {
  const known = literals.get(property);
  if (known?.spec === spec) return known.reading;
  const reading = readQuantity(evaluator, spec, property);
  literals.set(property, { spec, reading });
  return reading;
}

function readWord(evaluator: Evaluator, spec: PropertySpec<WordEntry>, value: Expression): string {
  const words = Object.keys(spec.words);
  const node = evaluator.unaliased(value, (name) => words.includes(name.toLowerCase()));
  const typed = isName(node) ? node.name : node.$type === 'Quote' ? unquoted(node.text) : textOf(node);
  if (words.includes(typed.toLowerCase())) return typed.toLowerCase();
  const complaint = `\`${spec.name}\` cannot be \`${excerpt(typed)}\`.`;
  throw new Mistake(
    misspelt('unknown-word', spanOf(value), typed, complaint, words, `It takes ${oneOf(words)}.`),
  );
}

function readQuantity(evaluator: Evaluator, spec: QuantitySpec, property: Property): Reading {
  const node = property.value;
  const word = (isCall(node) ? node.callee : isName(node) ? node : undefined)?.name.toLowerCase();
  if (word !== undefined && AUTO_WORDS.includes(word))
    return readAuto(evaluator, spec, node, word === 'auto_each');

  const value = evaluator.evaluate(node);
  if (typeof value === 'string') throw wrongDimension(spec, node, 'text');
  if (isPoints(value)) {
    const found = value.isSingle ? 'a point. Write decimals with a point, not a comma' : 'a list of points';
    const advice = spec.ifSloping ? ` For a line of points, give \`${spec.ifSloping}\` instead.` : '';
    const message = `\`${spec.name}\` is ${describeMeasure(spec.measure)}, but this is ${found}.${advice}`;
    throw mistake('wrong-type', spanOf(node), message);
  }
  if (isList(value) && !spec.shape)
    throw mistake('wrong-type', spanOf(node), `\`${spec.name}\` takes one value, not a list.`);
  const scalars = isList(value) ? value : [value];
  const numbers = scalars.map((scalar) => withinRange(spec, node, dimensioned(spec, node, scalar)));
  const likely = likelyRange(spec);
  const unlikely = numbers.find((number) => number !== 0 && isOutside(number, likely));
  return {
    value: isList(value) || spec.shape === 'list' ? numbers : (numbers[0] as number),
    unit: scalars[0]?.unit,
    warning: unlikely === undefined ? undefined : unlikelyValue(spec, node, unlikely),
  };
}

function readAuto(evaluator: Evaluator, spec: QuantitySpec, node: Expression, each: boolean): Reading {
  const span = spanOf(node);
  if (!spec.auto) {
    throw mistake(
      'misplaced',
      span,
      `\`${spec.name}\` cannot be \`auto\`. Rewall sizes the length, spacing, section and strength of reinforcement, and a skin plate's thickness.`,
    );
  }
  if (each && spec.shape !== 'perLayer') {
    throw mistake('misplaced', span, `\`${spec.name}\` has one value, not one for each layer. Use \`auto\`.`);
  }
  const placeholder = rangeOf(spec.valid).min;
  const [stepNode, ...more] = isCall(node) ? node.args : [];
  if (!stepNode) return { value: placeholder, auto: { each } };
  const step = evaluator.evaluate(stepNode);
  if (more.length > 0 || !isScalar(step))
    throw mistake('wrong-type', span, '`auto` takes one value: the step to round to.');
  const size = dimensioned(spec, stepNode, step);
  if (!(size >= 1e-9) || exceeds(size, rangeOf(spec.valid).max)) {
    throw mistake(
      'out-of-range',
      spanOf(stepNode),
      `The step must be more than zero, and no more than \`${spec.name}\` can be.`,
    );
  }
  return { value: placeholder, unit: step.unit, auto: { each, step: size } };
}

function dimensioned(spec: QuantitySpec, node: Expression, scalar: Scalar): number {
  if (!sameDimension(scalar.dimension, DIMENSIONS[spec.measure])) {
    throw sameDimension(scalar.dimension, NUMBER) && !scalar.unit
      ? missingUnit(spec, node)
      : wrongDimension(spec, node, describeDimension(scalar.dimension));
  }
  if (!scalar.isSlope) return scalar.value;
  if (!spec.slopeFrom) throw wrongDimension(spec, node, 'a slope');
  return spec.slopeFrom === 'vertical' ? Math.PI / 2 - scalar.value : scalar.value;
}

function examplesOf(spec: QuantitySpec): string {
  return oneOf(spec.example.filter((example) => example !== undefined));
}

function missingUnit(spec: QuantitySpec, node: Expression): Mistake {
  const span = spanOf(node);
  const literal = isSigned(node) ? node.operand : node;
  const isLiteral = isAmount(literal) || literal.$type === 'List';
  const examples = spec.measure === 'angle' ? ['1 deg'] : spec.example;
  const mends = examples.flatMap((example): Mend[] => {
    const unit = example?.split(' ').at(-1);
    return isLiteral && unit
      ? [{ title: `Add the unit ${unit}`, span: { ...span, start: span.end }, text: ` ${unit}` }]
      : [];
  });
  const what = describeMeasure(spec.measure);
  return mistake(
    'missing-unit',
    span,
    `\`${spec.name}\` is ${what}, and needs a unit, as in ${examplesOf(spec)}.`,
    mends,
  );
}

function wrongDimension(spec: QuantitySpec, node: Expression, found: string): Mistake {
  const [what, unit] = [describeMeasure(spec.measure), unitLabel(spec.measure, 'si')];
  const advice = unit === '' ? 'It takes no unit' : 'Check the unit';
  return mistake(
    'wrong-unit',
    spanOf(node),
    `\`${spec.name}\` is ${what}, but this is ${found}. ${advice}: ${examplesOf(spec)}, for example.`,
  );
}

function isOutside(value: number, { min, max }: Range): boolean {
  return exceeds(min, value) || exceeds(value, max);
}

function describeRange({ min, max }: Range, spec: QuantitySpec): Text {
  return text`${quantity(min, spec.measure)} to ${quantity(max, spec.measure)}`;
}

function withinRange(spec: QuantitySpec, node: Expression, value: number): number {
  const range = rangeOf(spec.valid);
  if (isOutside(value, range)) {
    const found = text`\`${spec.name}\` is out of range at ${quantity(value, spec.measure)}. It must be from `;
    throw mistake('out-of-range', spanOf(node), [...found, ...describeRange(range, spec), '.']);
  }
  if (spec.integer && !Number.isInteger(value))
    throw mistake('out-of-range', spanOf(node), `\`${spec.name}\` must be a whole number.`);
  return Math.min(range.max, Math.max(range.min, value));
}

function unlikelyValue(spec: QuantitySpec, node: Expression, value: number): Problem {
  const usual = describeRange(spec.usual ? rangeOf(spec.usual) : likelyRange(spec), spec);
  const found = text`${quantity(value, spec.measure)} is an unlikely \`${spec.name}\`: the usual range is `;
  return {
    severity: 'warning',
    code: 'unlikely-value',
    span: spanOf(node),
    message: [...found, ...usual, '. Check the number and its unit.'],
  };
}

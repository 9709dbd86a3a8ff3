// Numbers with their dimensions, and the arithmetic on them.

import type { UnitSystem } from '../../engine/model/wall.js';
import {
  ANGLE,
  describeDimension,
  NUMBER,
  product,
  sameDimension,
  unitNamed,
  type Dimension,
  type Unit,
} from '../../units/units.js';
import type { Amount, Slope } from '../generated/ast.js';
import { excerpt, Mistake, mistake, replacement, type Span } from '../problem.js';
import { spanOf } from '../syntax/source.js';
import { unknownUnit } from './unknown-unit.js';

export interface Scalar {
  /** In the engine's units. */
  readonly value: number;
  readonly dimension: Dimension;
  /** The first unit that went into it. */
  readonly unit?: Unit;
  /** Written `2H:1V`: an angle from the horizontal, wherever it is used. */
  readonly isSlope?: boolean;
}

export function systemOf(scalar: Scalar): UnitSystem {
  return scalar.unit?.system ?? 'si';
}

export function unitAt(spelling: string, span: Span): Unit {
  const unit = unitNamed(spelling.replace(/[-−–‐‑]$/, '').replace(/\s/g, ''));
  if (unit) return unit;
  throw new Mistake(unknownUnit(spelling, span));
}

export function amountOf(node: Amount): Scalar {
  const number = Number(node.number.replace('−', '-'));
  if (node.unit === undefined) return { value: number, dimension: NUMBER };
  const unit = unitNamed(node.unit) ?? unitAt(node.unit, spanOf(node, 'unit'));
  if (node.inchUnit === undefined) return { value: number * unit.factor, dimension: unit.dimension, unit };
  const inch = unitAt(node.inchUnit, spanOf(node, 'inchUnit'));
  if (unit.name !== 'ft' || inch.name !== 'in') {
    throw mistake(
      'syntax',
      spanOf(node),
      'Only feet and inches can stand side by side. Put `+` or a comma between these.',
    );
  }
  return { value: number * unit.factor + Number(node.inches) * inch.factor, dimension: unit.dimension, unit };
}

export function slopeOf(node: Slope): Scalar {
  const [, first = '', firstAxis, second = '', secondAxis] =
    /^([\d.]+)([HV]?):([\d.]+)([HV]?)$/.exec(node.text.toUpperCase().replace(/\s/g, '')) ?? [];
  const span = spanOf(node);
  if (!firstAxis || !secondAxis || firstAxis === secondAxis) {
    const readings = [`${first}H:${second}V`, `${first}V:${second}H`];
    const message = `\`${excerpt(node.text)}\` is ambiguous: some offices put the horizontal first, and some the vertical. Write \`${readings[0]}\` or \`${readings[1]}\`.`;
    throw mistake(
      'ambiguous',
      span,
      message,
      readings.map((reading) => replacement(span, reading)),
    );
  }
  const [run, rise] = (firstAxis === 'H' ? [first, second] : [second, first]).map(Number) as [number, number];
  if (run === 0 && rise === 0) throw mistake('out-of-range', span, 'A slope needs a run or a rise.');
  return { value: Math.atan2(rise, run), dimension: ANGLE, isSlope: true };
}

/** Gives the reason why an operation has no meaning; the caller knows where it stands. */
export type Objection = (reason: string) => Error;

export function operate(operator: string, left: Scalar, right: Scalar, object: Objection): Scalar {
  const unit = left.unit?.system ? left.unit : right.unit;
  if (operator === '*' || operator === '×') {
    return { value: left.value * right.value, dimension: product(left.dimension, right.dimension), unit };
  }
  if (operator === '/') {
    if (right.value === 0) throw object('This divides by zero.');
    return { value: left.value / right.value, dimension: product(left.dimension, right.dimension, -1), unit };
  }
  requireAlike(left, right, operator === '+' ? 'add' : 'subtract', object);
  return {
    value: operator === '+' ? left.value + right.value : left.value - right.value,
    dimension: left.dimension,
    unit,
  };
}

export function requireAlike(left: Scalar, right: Scalar, verb: string, object: Objection): void {
  if (sameDimension(left.dimension, right.dimension)) return;
  const [one, other] = [left, right].map((each) => describeDimension(each.dimension));
  throw object(`Cannot ${verb} ${one} and ${other}. Check the units.`);
}

export function raise(base: Scalar, exponent: Scalar, object: Objection): Scalar {
  if (!sameDimension(exponent.dimension, NUMBER)) throw object('An exponent must be a plain number.');
  const dimension = product(NUMBER, base.dimension, exponent.value);
  if (!dimension.every(Number.isInteger))
    throw object(`This root of ${describeDimension(base.dimension)} has no unit.`);
  return { value: base.value ** exponent.value, dimension, unit: base.unit };
}

type Builtin = (args: readonly [Scalar, ...Scalar[]], object: Objection) => Scalar;

function trigonometric(name: string, of: (angle: number) => number): Builtin {
  return ([angle], object) => {
    if (!sameDimension(angle.dimension, ANGLE))
      throw object(`\`${name}\` takes an angle, such as \`${name}(30 deg)\`.`);
    return { value: of(angle.value), dimension: NUMBER };
  };
}

function extreme(prefers: (one: number, other: number) => boolean): Builtin {
  return (args, object) =>
    args.reduce((best, next) => {
      requireAlike(best, next, 'compare', object);
      return prefers(next.value, best.value) ? next : best;
    });
}

export const FUNCTIONS: ReadonlyMap<
  string,
  { readonly help: string; readonly many?: boolean; readonly apply: Builtin }
> = new Map([
  ['min', { help: 'The least of its arguments.', many: true, apply: extreme((one, other) => one < other) }],
  [
    'max',
    { help: 'The greatest of its arguments.', many: true, apply: extreme((one, other) => one > other) },
  ],
  ['tan', { help: 'Tangent of an angle.', apply: trigonometric('tan', Math.tan) }],
  ['sin', { help: 'Sine of an angle.', apply: trigonometric('sin', Math.sin) }],
  ['cos', { help: 'Cosine of an angle.', apply: trigonometric('cos', Math.cos) }],
  [
    'atan',
    {
      help: 'The angle with this tangent.',
      apply: ([tangent], object) => {
        if (!sameDimension(tangent.dimension, NUMBER)) throw object('`atan` takes a plain number.');
        return { value: Math.atan(tangent.value), dimension: ANGLE };
      },
    },
  ],
  [
    'sqrt',
    {
      help: 'Square root.',
      apply: ([base], object) => raise(base, { value: 0.5, dimension: NUMBER }, object),
    },
  ],
]);

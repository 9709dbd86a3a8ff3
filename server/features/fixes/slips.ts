// Fixes for what was mistyped: a name, a unit, a method.

import { unacceptedInputs } from '../../../engine/admission.js';
import { METHODS } from '../../../engine/methods.js';
import { overrideEdits } from '../../../language/editing/override.js';
import { isAmount } from '../../../language/generated/ast.js';
import { isQuantity, rangeOf as boundsOf } from '../../../language/schema/spec.js';
import { spanOf } from '../../../language/syntax/source.js';
import type { Diagnostic } from '../../../report/result.js';
import { UNITS } from '../../../units/units.js';
import { rangeOf } from '../../diagnostics.js';
import type { Snapshot } from '../../results.js';
import { stretchIn } from '../session.js';
import type { Fix } from './fix.js';

export function slipFixes(snapshot: Snapshot, message: Diagnostic): Fix[] {
  const { mends = [], code } = message;
  const given = mends.map(({ title, place, text }) => ({
    title,
    edits: [{ ...stretchIn(snapshot.source, rangeOf(place)), text }],
    isPreferred: mends.length === 1,
  }));
  const others =
    code === 'unlikely-value'
      ? unitFixes(snapshot, message)
      : code === 'outside-method'
        ? methodFixes(snapshot, message)
        : [];
  return [...given, ...others].map((fix) => ({ ...fix, answers: [message] }));
}

/**
 * 19 pcf was meant as 19 kN/m3. Nature keeps only a unit weight within such bounds: an unusual load or strength may be
 * meant, and another unit would change the wall.
 */
function unitFixes({ source, compiled }: Snapshot, { place }: Diagnostic): Omit<Fix, 'answers'>[] {
  const { start } = stretchIn(source, rangeOf(place));
  const { spec, property } =
    compiled.walls
      .flatMap((wall) => [...wall.inputs.values()])
      .find((input) => {
        const span = input.property && spanOf(input.property.value);
        return span?.file === source.file && span.start === start;
      }) ?? {};
  const amount = property?.value;
  if (!spec || !isQuantity(spec) || spec.measure !== 'unitWeight' || !spec.usual || !isAmount(amount))
    return [];
  const { min, max } = boundsOf(spec.usual);
  return UNITS.filter(({ name }) => name === 'kN/m3' || name === 'pcf')
    .filter(({ factor }) => min <= Number(amount.number) * factor && Number(amount.number) * factor <= max)
    .map(({ name }) => `${amount.number} ${name}`)
    .map((text) => ({ title: `Change to ${text}`, edits: [{ ...spanOf(amount), text }] }));
}

/** Removing the input is not offered: one click should never take a load off a wall. */
function methodFixes({ compiled }: Snapshot, message: Diagnostic): Omit<Fix, 'answers'>[] {
  const holder = compiled.walls.find(({ name }) => name === message.wall);
  const wall = holder?.wall;
  const takesAll = METHODS.filter((method) => wall && unacceptedInputs(wall, method).length === 0);
  if (!holder || takesAll.some(({ id }) => id === holder.method)) return [];
  return takesAll.map(({ id }) => ({
    title: `Use the method ${id}`,
    edits: overrideEdits(holder, [{ blocks: [], name: 'method', value: id }]),
  }));
}

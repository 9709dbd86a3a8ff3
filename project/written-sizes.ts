// Sizes as they are to be written in a file: in the user's unit, and rounded on the safe side.

import { analyse } from '../engine/analyse.js';
import type { Analysis, Remedy, SizedValue } from '../engine/model/analysis.js';
import type { PerLayer } from '../engine/model/reinforcement.js';
import type { InputPath, Wall } from '../engine/model/wall.js';
import type { CompiledWall } from '../language/compile.js';
import type { Property } from '../language/generated/ast.js';
import { isQuantity } from '../language/schema/spec.js';
import { formatNumber, usualUnit } from '../units/display.js';
import { DIMENSIONS, sameDimension, type Unit } from '../units/units.js';

export interface WrittenSize {
  readonly path: InputPath;
  /** Where the `auto` stands, perhaps in a block that other walls share. */
  readonly property: Property;
  readonly value: PerLayer;
  /** "27 ft", "[4, 4.5, 5] mm" */
  readonly text: string;
}

/** A size with no step is written to this many digits. */
const DIGITS = 5;
/** Enough to show any multiple of a step, and too few to show rounding noise. */
const EXACT = 11;

function unitsFor(wall: CompiledWall, path: InputPath): { own: Unit; usual: Unit } {
  const input = wall.inputs.get(path);
  const measure = input && isQuantity(input.spec) ? input.spec.measure : 'number';
  const usual = usualUnit(measure, wall.units);
  return {
    usual,
    own: input?.unit && sameDimension(input.unit.dimension, DIMENSIONS[measure]) ? input.unit : usual,
  };
}

function inUnit(value: PerLayer, unit: Unit): string {
  const numbers = [value].flat().map((each) => formatNumber(each / unit.factor, EXACT));
  return `${typeof value === 'number' ? numbers.join('') : `[${numbers.join(', ')}]`} ${unit.name}`;
}

export function sizeText(wall: CompiledWall, path: InputPath, value: PerLayer): string {
  return inUnit(value, unitsFor(wall, path).own);
}

/** "4.9 m": in the unit that the value is written in now, unless it is no round number there. */
export function remedyText(wall: CompiledWall, { input, value }: Remedy): string {
  const { own, usual } = unitsFor(wall, input);
  const inch = usualUnit('size', wall.units);
  const units = [own, usual, ...(sameDimension(inch.dimension, usual.dimension) ? [inch] : [])];
  const isRound = (unit: Unit): boolean =>
    formatNumber(value / unit.factor, EXACT) === formatNumber(value / unit.factor, DIGITS);
  return inUnit(value, units.find(isRound) ?? own);
}

function lastDigitOf(wall: CompiledWall, { path, value }: SizedValue): number {
  const { factor } = unitsFor(wall, path).own;
  const values = [value].flat();
  const smallest = Math.max(Math.min(...values), Math.max(...values) / 1000) / factor;
  return 10 ** (Math.floor(Math.log10(smallest)) - DIGITS + 1) * factor;
}

/**
 * The text for each `auto` of a wall; undefined if one has no value. Rounding one size up can undo a check that
 * another only just meets, so the wall is solved again with the last written digit as each size's step.
 */
export function writtenSizes(
  compiled: CompiledWall,
  analyser: (wall: Wall) => Analysis = (wall) => analyse(wall, { bare: true }),
): WrittenSize[] | undefined {
  const { wall } = compiled;
  if (!wall) return undefined;
  const exact = analyser(wall);
  const autos = wall.autos.map((auto) => {
    const found = exact.sized.find((each) => each.path === auto.path);
    return { ...auto, step: auto.step ?? (found && lastDigitOf(compiled, found)) };
  });
  const { status, sized } = wall.autos.every((auto) => auto.step) ? exact : analyser({ ...wall, autos });
  if (status === 'invalid' || sized.some((each) => !each.solved)) return undefined;
  return sized.flatMap(({ path, value }) => {
    const property = compiled.inputs.get(path)?.property;
    return property ? { path, property, value, text: sizeText(compiled, path, value) } : [];
  });
}

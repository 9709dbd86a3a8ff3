// Reads a shotcrete block as an initial facing and, perhaps, a final one.

import { Refusal } from '../../model/analysis.js';
import type { Shotcrete } from '../../model/nails.js';
import { propertyName } from '../../model/paths.js';
import { exceeds, quantity, text, type Text } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';

const INITIAL = ['thickness', 'concreteStrength', 'yieldStrength', 'meshArea', 'plateWidth'] as const;
const FINAL = [
  'finalThickness',
  'finalMeshArea',
  'studs',
  'studDiameter',
  'studLength',
  'studHeadThickness',
  'studSpacing',
  'studYieldStrength',
] as const;
const FINAL_OPTIONS = ['finalConcreteStrength', 'studGrade'] as const;

export const SHOTCRETE = [...INITIAL, 'walerArea', 'plateThickness', ...FINAL, ...FINAL_OPTIONS] as const;

type Field = (typeof SHOTCRETE)[number];
type With<Given extends Field> = Shotcrete & Required<Pick<Shotcrete, Given>>;

export type InitialFacing = With<(typeof INITIAL)[number]>;
export type FinalFacing = InitialFacing & With<(typeof FINAL)[number] | 'plateThickness'>;

export interface Facings {
  readonly initial: InitialFacing;
  readonly final?: FinalFacing;
}

/** Undefined if the facing has no sizes at all. One with only some of them is refused. */
export function facingsOf({ facing }: Wall): Facings | undefined {
  if (facing?.kind !== 'shotcrete') return undefined;
  const hasAny = (fields: readonly Field[]): boolean => fields.some((field) => facing[field] !== undefined);
  if (!hasAny(SHOTCRETE)) return undefined;
  const initial = having(facing, INITIAL, 'To be checked, the shotcrete');
  if (!hasAny([...FINAL, ...FINAL_OPTIONS])) return { initial };
  const final = { ...initial, ...having(facing, [...FINAL, 'plateThickness'], 'The final facing') };
  requireStudsToFit(final);
  return { initial, final };
}

function having<Given extends Field>(facing: Shotcrete, fields: readonly Given[], what: string): With<Given> {
  const missing = fields.filter((field) => facing[field] === undefined);
  if (missing.length === 0) return facing as With<Given>;
  const names = missing.map((field) => `\`${propertyName(field)}\``).join(', ');
  throw new Refusal('missing-property', 'facing', text`${what} also needs ${names}.`);
}

function requireStudsToFit(facing: FinalFacing): void {
  const refuse = (broken: boolean, field: Field, message: Text): void => {
    if (broken) throw new Refusal('contradiction', `facing.${field}`, message);
  };
  const standing = facing.studLength + facing.plateThickness;
  refuse(
    !exceeds(facing.studLength, facing.studHeadThickness),
    'studHeadThickness',
    text`The head is part of the stud, so it must be thinner than the stud's length of ${quantity(facing.studLength, 'size')}.`,
  );
  refuse(
    exceeds(standing, facing.finalThickness),
    'studLength',
    text`The plate and its studs stand ${quantity(standing, 'size')} high, and would stick out of a final facing of ${quantity(facing.finalThickness, 'size')}.`,
  );
  refuse(
    exceeds(facing.studSpacing + facing.studDiameter, facing.plateWidth),
    'studSpacing',
    text`Studs ${quantity(facing.studSpacing, 'size')} apart do not fit on a plate ${quantity(facing.plateWidth, 'size')} wide.`,
  );
}

/** A slab with its steel at mid-depth. */
export interface Slab {
  readonly name: 'initial' | 'final';
  readonly thickness: number;
  readonly concreteStrength: number;
  readonly yieldStrength: number;
  readonly meshArea: number;
  readonly walerArea: number;
  readonly meshField: Field;
}

export function initialSlab(facing: InitialFacing): Slab {
  return { ...facing, name: 'initial', walerArea: facing.walerArea ?? 0, meshField: 'meshArea' };
}

export function finalSlab(facing: FinalFacing): Slab {
  return {
    name: 'final',
    thickness: facing.finalThickness,
    concreteStrength: facing.finalConcreteStrength ?? facing.concreteStrength,
    yieldStrength: facing.yieldStrength,
    meshArea: facing.finalMeshArea,
    walerArea: 0,
    meshField: 'finalMeshArea',
  };
}

// The shapes of the property table. Validation, completion, hover and the reference all read it.

import { propertyName } from '../../engine/model/paths.js';
import type { Measure } from '../../engine/model/quantity.js';
import { unitNamed } from '../../units/units.js';

/** Both ends included, with a unit if the property has one: `'0.1..200 m'`. */
export type RangeText = `${number}..${number}${string}`;

export interface Range {
  readonly min: number;
  readonly max: number;
}

interface Common {
  /** One line. */
  readonly help: string;
  readonly required?: boolean;
  /** In words, what a method takes when the property is left out and the model has no value for it. */
  readonly otherwise?: string;
  /** Properties that say the same thing another way. Giving this one overrides an inherited one of those. */
  readonly excludes?: readonly string[];
  /** The field of the model that it is turned into, where the model has none of its own for it. */
  readonly standsFor?: string;
  /** It is shown in reports, and changes no result. */
  readonly descriptive?: boolean;
  /** A fact about a soil or a load, which is only descriptive in a method that doesn't accept this other input. */
  readonly descriptiveWithout?: readonly [kind: string, field: string];
}

export interface QuantityEntry extends Common {
  readonly type?: 'quantity';
  readonly measure: Measure;
  /** Outside it, an error. */
  readonly valid: RangeText;
  /** What hover shows. */
  readonly usual?: RangeText;
  /** Outside it, a warning. Without it: a third of the usual least to three times the usual most. */
  readonly likely?: RangeText;
  /** In the engine's units. */
  readonly default?: number;
  /** A typical value, as typed in SI and in US units. */
  readonly example: readonly [si: string, us?: string];
  /** `perLayer` takes one value or a list; `list` is always a list. */
  readonly shape?: 'perLayer' | 'list';
  readonly auto?: boolean;
  readonly integer?: boolean;
  /** It may be written `2H:1V`, and is measured from this direction. */
  readonly slopeFrom?: 'horizontal' | 'vertical';
  /** The property that takes points in its place. */
  readonly ifSloping?: string;
}

/** A line or an outline in the section. */
export interface PointsEntry extends Common {
  readonly type: 'points';
  readonly fewest: number;
  readonly example: readonly [si: string, us: string];
  /** The property that takes one level in its place. */
  readonly ifLevel?: string;
}

export interface WordEntry extends Common {
  readonly type: 'word';
  /** Each word with its meaning. */
  readonly words: Readonly<Record<string, string>>;
  readonly default?: string;
}

export interface TextEntry extends Common {
  readonly type: 'text';
}

/** The name of a soil that stands at the top of a file. */
export interface SoilEntry extends Common {
  readonly type: 'soil';
}

export type Entry = QuantityEntry | PointsEntry | WordEntry | TextEntry | SoilEntry;

/** `name` is as spelt in a file, and `field` as in the engine's model. */
export type PropertySpec<Of extends Entry = Entry> = Of & { readonly name: string; readonly field: string };

export interface BlockSpec {
  readonly kind: string;
  readonly help: string;
  readonly properties: readonly PropertySpec[];
  /** Further properties, by the word given for `kind`. */
  readonly variants?: Readonly<Record<string, readonly PropertySpec[]>>;
  readonly children?: readonly BlockSpec[];
  /** Its field in the model, where that is not its kind. */
  readonly field?: string;
  /** Its parent may hold several. */
  readonly many?: boolean;
  /** It may stand at the top of a file under a name, for others to extend. */
  readonly standsAlone?: boolean;
  /** The kind of block that it can extend, where that is not its own. */
  readonly extendsKind?: string;
  /** Sets of properties of which one must be given. */
  readonly needsOneOf?: readonly (readonly string[])[];
}

/** A table that the compiler holds to the model: an entry for each of these fields, and for no other. */
export function properties<Fields extends string>(table: Record<Fields, Entry>): PropertySpec[] {
  return Object.entries<Entry>(table).map(([field, entry]) => ({
    ...entry,
    field,
    name: propertyName(field),
  }));
}

export function isQuantity(spec: PropertySpec): spec is PropertySpec<QuantityEntry> {
  return spec.type === undefined || spec.type === 'quantity';
}

/** What its numbers measure. Undefined for a word, a text or a name. */
export function measureOf(spec: PropertySpec): Measure | undefined {
  return isQuantity(spec) ? spec.measure : spec.type === 'points' ? 'length' : undefined;
}

/** A block's properties: for one word of `kind`, or without it for any. */
export function propertiesOf(block: BlockSpec, variant?: string): readonly PropertySpec[] {
  if (!block.variants) return block.properties;
  const own =
    variant !== undefined && Object.hasOwn(block.variants, variant) ? block.variants[variant] : undefined;
  return [...block.properties, ...(own ?? Object.values(block.variants).flat())];
}

export function propertyOf(block: BlockSpec, name: string, variant?: string): PropertySpec | undefined {
  const wanted = name.toLowerCase();
  return propertiesOf(block, variant).find((property) => property.name === wanted);
}

export function childOf(block: BlockSpec, kind: string): BlockSpec | undefined {
  return block.children?.find((child) => child.kind === kind.toLowerCase());
}

const ranges = new Map<RangeText, Range>();

export function rangeOf(text: RangeText): Range {
  let range = ranges.get(text);
  if (!range) {
    const [bounds = '', unit] = text.split(' ');
    const [min = NaN, max = NaN] = bounds
      .split('..')
      .map((bound) => Number(bound) * (unit ? (unitNamed(unit)?.factor ?? NaN) : 1));
    ranges.set(text, (range = { min, max }));
  }
  return range;
}

export function likelyRange({ likely, usual, valid }: QuantityEntry): Range {
  if (likely || !usual) return rangeOf(likely ?? valid);
  const { min, max } = rangeOf(usual);
  return { min: min / 3, max: max * 3 };
}

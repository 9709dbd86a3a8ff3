// What a new block or property starts with.

import type { Method } from '../../engine/model/method.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { acceptedWords, acceptsBlock, acceptsProperty } from '../schema/accepted.js';
import { isQuantity, propertyOf, type BlockSpec, type PropertySpec } from '../schema/spec.js';
import type { Draft } from './insert.js';

/** The wall that text is written for. Outside a wall there is no method. */
export interface Setting {
  readonly units: UnitSystem;
  readonly method?: Method;
}

/** Undefined for text and for a soil's name, which only the user knows. */
export function typicalValue(block: BlockSpec, spec: PropertySpec, setting: Setting): string | undefined {
  if (!isQuantity(spec) && spec.type !== 'points') return acceptedWords(setting.method, block, spec)[0];
  const [si, us = si] = spec.example;
  return setting.units === 'us' ? us : si;
}

/** The properties that a block cannot do without, in the table's order. */
export function neededProperties(block: BlockSpec, { method }: Setting): PropertySpec[] {
  // A block that the method doesn't take brings a method of its own, as a first `nail` does.
  const judge = method && acceptsBlock(method, block) ? method : undefined;
  const firstOfEach = (block.needsOneOf ?? []).map((names) =>
    names
      .map((name) => propertyOf(block, name))
      .find((spec) => spec && (!judge || acceptsProperty(judge, block, spec))),
  );
  return block.properties.filter((spec) => spec.required || firstOfEach.includes(spec));
}

export function draftsOf(block: BlockSpec, specs: readonly PropertySpec[], setting: Setting): Draft[] {
  return specs.flatMap((spec) => {
    const value = typicalValue(block, spec, setting);
    return value === undefined ? [] : { name: spec.name, value };
  });
}

export function starterBlock(block: BlockSpec, setting: Setting, header = block.kind): Draft {
  return { header, members: draftsOf(block, neededProperties(block, setting), setting) };
}

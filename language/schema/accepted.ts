// `Method.accepts`, read in the terms of the property table. Completion and the reference both ask here.

import type { Method } from '../../engine/model/method.js';
import { ACCEPT, WALL } from './index.js';
import { propertiesOf, type BlockSpec, type PropertySpec } from './spec.js';

export function acceptsBlock(method: Method, block: BlockSpec): boolean {
  if (block === WALL || block === ACCEPT || block.field === 'required' || block.kind in method.accepts)
    return true;
  if (block.variants) return Object.keys(block.variants).some((word) => word in method.accepts);
  // A block may be one input of its parent, as `circle` is of `global`.
  const isField = WALL.children?.some(
    (parent) => parent.children?.includes(block) && method.accepts[parent.kind]?.includes(block.kind),
  );
  const holdsOthers = block.properties.length === 0;
  return isField || (holdsOthers && (block.children ?? []).some((child) => acceptsBlock(method, child)));
}

/** `variant` is the word given for the block's `kind`; without it, any will do. */
export function acceptsProperty(
  method: Method,
  block: BlockSpec,
  property: PropertySpec,
  variant?: string,
): boolean {
  if (!acceptsBlock(method, block)) return false;
  if (block.field === 'required') return method.checks.some((id) => id === property.field);
  if (property.descriptive || property.type === 'soil' || ['method', 'kind'].includes(property.name))
    return true;
  const field = property.standsFor ?? property.field;
  if (block.variants) {
    return (variant === undefined ? Object.keys(block.variants) : [variant]).some(
      (word) => propertiesOf(block, word).includes(property) && method.accepts[word]?.includes(field),
    );
  }
  return method.accepts[block.kind]?.includes(field) ?? block !== WALL;
}

/** The words that a property can take under a method. */
export function acceptedWords(
  method: Method | undefined,
  block: BlockSpec,
  property: PropertySpec,
): string[] {
  const words = property.type === 'word' ? Object.keys(property.words) : [];
  const isVariant = block.variants !== undefined && property.name === 'kind';
  return method && isVariant ? words.filter((word) => word in method.accepts) : words;
}

// A wall that carries a bridge or a building needs more of its slip surfaces (FHWA-NHI-10-024, Table 4-5).

import type { Note } from '../model/analysis.js';
import { text } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import type { Wall } from '../model/wall.js';
import { groundLoads } from '../section/loads.js';

const [ORDINARY, UNDER_A_STRUCTURE] = [1.3, 1.5];
/** In kPa: about two storeys on their footings, or 1.5 m of fill. */
const HEAVY = 30;
/** Behind the reinforcement, in heights. */
const REACH = 2;

export function slipFactor({ supportsStructure, options }: Wall): number {
  return supportsStructure === undefined && options.abutmentHeight === undefined
    ? ORDINARY
    : UNDER_A_STRUCTURE;
}

export function namedStructureNotes({ supportsStructure }: Wall): Note[] {
  if (supportsStructure === undefined) return [];
  const message = text`The wall supports “${supportsStructure}”, so a slip surface needs ${UNDER_A_STRUCTURE} unless \`require\` says otherwise. This adds no load: give the structure as a dead \`surcharge\`.`;
  return [{ severity: 'info', code: 'supports-structure', input: 'supportsStructure', message }];
}

/** Points to `supports_structure` where a load looks like one. */
export function structureNotes(wall: Wall, layers: readonly Layer[]): Note[] {
  const isAsked = (wall.required.global ?? 0) >= UNDER_A_STRUCTURE;
  if (slipFactor(wall) === UNDER_A_STRUCTURE || isAsked) return namedStructureNotes(wall);
  const reach = REACH * wall.geometry.height + Math.max(0, ...layers.map(({ product }) => product.length));
  const heavy = groundLoads(wall).find(
    ({ kind, material, pressure, offset, width = 1, isLine }) =>
      kind === 'dead' && material !== 'soil' && pressure * (isLine ? width : 1) >= HEAVY && offset < reach,
  );
  if (!heavy) return [];
  const message = text`If this load is a building or a bridge, name it in \`supports_structure\`: slip surfaces then need ${UNDER_A_STRUCTURE} in place of ${ORDINARY} (FHWA-NHI-10-024, Table 4-5).`;
  return [{ severity: 'info', code: 'supports-structure', input: heavy.input, message }];
}

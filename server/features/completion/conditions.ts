import { ACCEPT } from '../../../language/schema/index.js';
import { contains } from '../../../language/syntax/source.js';
import { openConditions } from '../../../report/conditions.js';
import type { Snapshot } from '../../results.js';
import type { Cursor } from './cursor.js';
import type { Offer } from './offer.js';

/** In `accept`, the conditions that the wall has open lead the list. A half-typed wall has no results to tell. */
export function openConditionsFirst(
  offers: Offer[],
  { spec, word }: Cursor,
  { source, walls }: Snapshot,
): Offer[] {
  if (spec !== ACCEPT) return offers;
  const wall = walls.find(({ compiled }) => contains(compiled.span, { file: source.file, ...word }));
  const open = new Set<string>(openConditions(wall?.analysis).map(({ code }) => code));
  return [
    ...offers
      .filter(({ label }) => open.has(label))
      .map((offer) => ({ ...offer, note: 'open in this wall' })),
    ...offers.filter(({ label }) => !open.has(label)),
  ];
}

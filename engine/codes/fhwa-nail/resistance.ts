import { joined, type Check, type CheckId } from '../../model/check.js';
import type { InputPath } from '../../model/wall.js';
import { compare } from '../../sheet/compare.js';
import type { NailCase } from './cases.js';
import type { NailFactor } from './factors.js';
import type { NailLoad } from './loads.js';

/** One way in which one nail, or the facing at its head, can fail. */
export interface Resistance {
  readonly id: CheckId;
  /** The symbol of the nominal force on one nail. */
  readonly capacity: string;
  readonly factor: NailFactor;
  readonly input: InputPath;
  readonly governedBy?: string;
}

/** The manual works per nail; results are per length of wall. */
export function checkOf(
  nailCase: NailCase,
  { sheet, row, arrangement }: NailLoad,
  resistance: Resistance,
  load: string,
): Check {
  const { id, capacity, factor, input, governedBy } = resistance;
  sheet.derive(`R = ${capacity} / S_h`, 'lineForce', 'Capacity per length of wall');
  sheet.derive(`T = ${load} / S_h`, 'lineForce', 'Load per length of wall');
  return compare(sheet, nailCase.criteria, {
    id,
    standard: nailCase.factor(id, factor),
    capacity: 'R',
    demand: 'T',
    measure: 'lineForce',
    input,
    layer: row,
    governedBy: joined(governedBy, arrangement),
  });
}

/** Per length of wall. */
export function allowable(
  nailCase: NailCase,
  { sheet, row }: NailLoad,
  { id, capacity, factor }: Resistance,
): number {
  return sheet.get(capacity) / nailCase.factor(id, factor) / row.product.horizontalSpacing;
}

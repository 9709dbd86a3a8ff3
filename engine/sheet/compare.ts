import { reaches, type Check, type CheckId, type Criteria, type RatioKind } from '../model/check.js';
import type { InputPath } from '../model/input-path.js';
import type { Measure } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import type { Worksheet } from './worksheet.js';

export interface Comparison {
  readonly id: CheckId;
  /** The ratio that a static load must reach. */
  readonly standard: number;
  /** Symbols on the sheet. */
  readonly capacity: string;
  readonly demand: string;
  readonly measure: Measure;
  readonly input: InputPath;
  readonly layer?: Layer;
  readonly kind?: RatioKind;
  readonly governedBy?: string;
  readonly source?: string;
}

const RATIO_LABELS: Record<RatioKind, string> = {
  FS: 'Factor of safety',
  CDR: 'Capacity-to-demand ratio',
  ratio: 'Limit over value',
};

/** A demand below this is rounding noise, and dividing by it could overflow. */
const NO_DEMAND = 1e-12;

/** Every check is made here, so that none can pass on a number that isn't one. */
export function compare(sheet: Worksheet, criteria: Criteria, comparison: Comparison): Check {
  const { id, measure, input, governedBy, kind = criteria.kind } = comparison;
  const capacity = sheet.get(comparison.capacity);
  const demand = sheet.get(comparison.demand);
  if (!Number.isFinite(capacity) || !Number.isFinite(demand)) {
    throw new RangeError(`the ${id} check has no finite result`);
  }
  const required = criteria.required(id, comparison.standard);
  const ratio = demand > NO_DEMAND ? capacity / demand : null;
  const terms = [comparison.capacity, comparison.demand];
  if (ratio !== null && sheet.recording) {
    const [label, formula, { source }] = [RATIO_LABELS[kind], terms.join(' / '), comparison];
    sheet.enter({ symbol: kind, label, value: ratio, measure: 'number', formula, source }, terms);
  }
  return {
    id,
    case: criteria.case,
    layer: comparison.layer?.number,
    governedBy,
    kind,
    demand,
    capacity,
    measure,
    ratio,
    required,
    status: ratio === null || reaches(ratio / required) ? 'pass' : 'fail',
    input,
    working: ratio === null ? sheet.trace(...terms) : sheet.trace(kind),
  };
}

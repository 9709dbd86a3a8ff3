import type { Criteria } from '../model/check.js';
import type { BlockMode, BlockRules } from './block.js';
import { UNFACTORED } from './combinations.js';

const ABSENT = { value: 0 };
const INERTIA = { coefficient: 'k_h', ofLiveLoads: true };

/** Every load as it is, or absent if it is live, against factors of safety. An earthquake moves all that has mass. */
export function workingStress(
  criteria: Criteria,
  standards: Partial<Record<BlockMode, number>>,
  thrust: BlockRules['thrust'],
): BlockRules {
  return {
    criteria,
    loadFactors: (type) => (type === 'live' ? [UNFACTORED, ABSENT] : [UNFACTORED]),
    resistanceFactor: () => UNFACTORED,
    standard: (mode) => standards[mode] ?? NaN,
    thrust,
    inertia: criteria.case === 'seismic' ? INERTIA : undefined,
    nameOf: () => undefined,
  };
}

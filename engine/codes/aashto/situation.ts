import type { Factor } from '../../mechanics/combinations.js';
import { seismicCriteria, staticCriteria } from '../../mechanics/criteria.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import type { Criteria } from '../../model/check.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { idealised } from '../../section/section.js';
import type { Factors, Format, LimitState } from './factors.js';

/** One wall in one limit state. */
export interface Situation {
  readonly wall: Wall;
  readonly layers: readonly Layer<Gripping>[];
  readonly factors: Factors;
  readonly state: LimitState;
  readonly criteria: Criteria;
}

export function isShaken({ loads: { seismic } }: Wall): boolean {
  return seismic !== undefined && (seismic.kh !== 0 || seismic.kv !== 0);
}

/** Whether water stands above the base, in the block or in the soil that thrusts on it. */
export function isFlooded(wall: Wall): boolean {
  return (idealised(wall, 'block').waterTable?.highest(0, 2 * wall.geometry.height) ?? 0) > 0;
}

export function limitStates(wall: Wall): LimitState[] {
  const states: LimitState[] = ['static'];
  if (isShaken(wall)) states.push('seismic');
  if (wall.loads.barrier) states.push('impact');
  return states;
}

/** ASD eases its factors for an earthquake, and keeps them whole under impact. */
export function criteriaFor(wall: Wall, format: Format, state: LimitState): Criteria {
  if (format === 'asd' && state === 'seismic') return seismicCriteria(wall);
  return { ...staticCriteria(wall), case: state, kind: format === 'lrfd' ? 'CDR' : 'FS' };
}

const STATE_NAMES = { static: 'Strength I', seismic: 'Extreme Event I', impact: 'Extreme Event II' } as const;

/** "Strength I with EV min, EH max". ASD has no combinations, but may still take a live load off. */
export function combinationName(
  { factors, state }: Situation,
  chosen: readonly Factor[],
): string | undefined {
  const tags = [...new Set(chosen.flatMap((factor) => factor.tag ?? []))].join(', ');
  if (factors.format === 'asd') return tags || undefined;
  return tags ? `${STATE_NAMES[state]} with ${tags}` : STATE_NAMES[state];
}

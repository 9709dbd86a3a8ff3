import type { Criteria } from '../model/check.js';
import { AT_REST, type Seismic } from '../model/loads.js';
import type { Wall } from '../model/wall.js';

export function staticCriteria(wall: Wall): Criteria {
  return { case: 'static', kind: 'FS', required: (id, standard) => wall.required[id] ?? standard };
}

/** An earthquake needs three quarters of each factor, and at least 1.1. */
export function seismicCriteria(wall: Wall): Criteria {
  const { required } = staticCriteria(wall);
  return {
    case: 'seismic',
    kind: 'FS',
    required: (id, standard) => Math.max(1.1, 0.75 * required(id, standard)),
  };
}

export interface WorkingStressCase {
  readonly criteria: Criteria;
  readonly shaking: Seismic;
}

/** The static case, and the seismic one if the ground shakes. */
export function workingStressCases(wall: Wall): WorkingStressCase[] {
  const { seismic } = wall.loads;
  const cases = [{ criteria: staticCriteria(wall), shaking: AT_REST }];
  const shakes = seismic && (seismic.kh !== 0 || seismic.kv !== 0);
  return shakes ? [...cases, { criteria: seismicCriteria(wall), shaking: seismic }] : cases;
}

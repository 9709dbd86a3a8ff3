// The factors of safety of FHWA-NHI-14-007 (GEC 7), Table 5.1.

import type { Nail } from '../../model/reinforcement.js';

export const MANUAL = 'FHWA-NHI-14-007';

export interface NailFactor {
  readonly static: number;
  readonly seismic: number;
  /** Where the wall needs less while it is being built. */
  readonly construction?: number;
}

/** An open lift needs 1.3 by §6.5.1; Table 5.1 has 1.25 to 1.33. */
export const STABILITY: NailFactor = { static: 1.5, seismic: 1.1, construction: 1.3 };
/** In the long term. A temporary cut may `require` 2. */
export const HEAVE = 2.5;
export const PULLOUT: NailFactor = { static: 2, seismic: 1.5 };
export const CONCRETE: NailFactor = { static: 1.5, seismic: 1.1 };
export const STUDS = { a307: { static: 2, seismic: 1.5 }, a325: { static: 1.7, seismic: 1.3 } } as const;

/** Grade 75 as it is sold in metric sizes, a little over 75 ksi. */
const GRADE_520 = 520_001;

export function tendonFactor({ yieldStrength }: Nail): NailFactor {
  return yieldStrength < GRADE_520 ? { static: 1.8, seismic: 1.35 } : { static: 2, seismic: 1.5 };
}

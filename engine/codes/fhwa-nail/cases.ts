import { workingStressCases } from '../../mechanics/criteria.js';
import type { CheckId, Criteria } from '../../model/check.js';
import { AT_REST, type Seismic } from '../../model/loads.js';
import type { Wall } from '../../model/wall.js';
import type { NailFactor } from './factors.js';

export interface NailCase {
  readonly name: keyof NailFactor;
  readonly shaking: Seismic;
  /** These require whatever standard they are given, which is to come from `factor`. */
  readonly criteria: Criteria;
  /** The factor that a check must reach in this case. */
  factor(id: CheckId, table: NailFactor): number;
}

function caseOf(wall: Wall, name: keyof NailFactor, shaking: Seismic): NailCase {
  return {
    name,
    shaking,
    criteria: { case: name, kind: 'FS', required: (_, standard) => standard },
    factor(id, table) {
      const asked = wall.required[id] ?? table.static;
      const own = name === 'static' ? undefined : table[name];
      // `require` is for the static load. It raises the other cases in proportion, and never lowers them.
      return own === undefined ? asked : own * Math.max(1, asked / table.static);
    },
  };
}

/** The finished wall: at rest, and in the earthquake if there is one. */
export function serviceCases(wall: Wall): NailCase[] {
  return workingStressCases(wall).map(({ criteria, shaking }) =>
    caseOf(wall, criteria.case === 'seismic' ? 'seismic' : 'static', shaking),
  );
}

export function constructionCase(wall: Wall): NailCase {
  return caseOf(wall, 'construction', AT_REST);
}

import { PULLOUT, STABILITY, tendonFactor } from '../../codes/fhwa-nail/factors.js';
import { staticCriteria } from '../../mechanics/criteria.js';
import { rowsOf } from '../../mechanics/nail.js';
import { AT_REST } from '../../model/loads.js';
import type { Search } from '../../model/method.js';
import { holdOf } from '../../model/slip.js';
import { slipSearch } from '../../slope/index.js';
import { gripAt, nailedGround } from './ground.js';

/** The paper has no allowable forces for a circle to use, so the factors on the bar and its grip are FHWA's. */
export const bangSlips: Search = slipSearch({
  byDefault: true,
  cases: (wall) => [{ criteria: staticCriteria(wall), standard: STABILITY.static, shaking: AT_REST }],
  holds(wall, layers) {
    const ground = nailedGround(wall, rowsOf(layers));
    return ground.bars.map((bar) =>
      holdOf({
        strength: bar.yieldForce,
        ruptureFactor: tendonFactor(bar.row.product).static,
        grip: (from, to) => gripAt(ground, bar, (from + to) / 2, 1),
        pulloutFactor: PULLOUT.static,
      }),
    );
  },
});

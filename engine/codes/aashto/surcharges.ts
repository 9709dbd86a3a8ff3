// What footings and horizontal loads add to the stresses in the reinforced soil (§4.4.7.e).

import { factored } from '../../mechanics/combinations.js';
import type { PlacedLoad } from '../../mechanics/surcharges.js';
import { exceeds, FOOT } from '../../model/quantity.js';
import { profileOf } from '../../section/profile.js';
import { added } from '../../sheet/formula.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL, type Factors } from './factors.js';
import type { Situation } from './situation.js';

/** The manual's stresses have no bound under a load with no width, so a line load is given some. */
function breadthOf(sheet: Worksheet, { isLine, number }: PlacedLoad): string {
  if (!isLine) return `b_${number}`;
  sheet.given('b_0', FOOT, 'length', 'Width that a line load is taken to bear on');
  return 'b_0';
}

/** The symbol of what the footings add to the vertical stress at the depth `z`. They spread at 2V:1H (Fig. 4-12). */
export function footingStress(
  sheet: Worksheet,
  { wall, factors }: Situation,
  loads: readonly PlacedLoad[],
  z: string,
  mark = '',
): string | undefined {
  const footings = loads.filter((each) => each.isFooting && each.widthOnBlock > 0);
  return greaterFactoring(
    sheet,
    factors,
    footings,
    `Δσ_v${mark}`,
    'Vertical stress from footings',
    (load) => {
      const { number: n, width = 0, widthOnBlock } = load;
      sheet.ifAny(
        `s_${n}`,
        profileOf(wall).behind.at(load.offset),
        'length',
        'Its height above the top of the face',
      );
      // Where the load goes on behind the layers, that part spreads in as this part spreads out.
      const behind = exceeds(width, widthOnBlock) ? width - widthOnBlock : 0;
      sheet.ifAny(`e_${n}`, behind, 'length', 'Width of it that lies behind the reinforced soil');
      const half = `${sheet.get(`s_${n}`) < 0 ? 'max(0, ' : '('}${z} + s_${n}) / 2`;
      const spread = `D_${n}${mark} = ${breadthOf(sheet, load)} + max(0, ${half} - e_${n}) + min(c_${n}, ${half})`;
      sheet.derive(
        spread,
        'length',
        'Width that it has spread to, which the face cuts off',
        `${MANUAL}, Fig. 4-12`,
      );
      return `Q_${n} / D_${n}${mark}`;
    },
  );
}

/** The symbol of what horizontal loads add to the stress on the face at the depth `z` (Fig. 4-13). */
export function shearStress(
  sheet: Worksheet,
  { factors }: Situation,
  loads: readonly PlacedLoad[],
  z: string,
  mark: string,
): string | undefined {
  const pushing = loads.filter((each) => each.horizontal > 0 && each.widthOnBlock > 0);
  return greaterFactoring(
    sheet,
    factors,
    pushing,
    `Δσ_H${mark}`,
    'Horizontal stress from horizontal loads',
    (load) => {
      const n = load.number;
      sheet.derive(
        `l_${n} = (c_${n} + ${breadthOf(sheet, load)}) * tan(45° + φ_r / 2)`,
        'length',
        'Depth that the push reaches',
        `${MANUAL}, Fig. 4-13`,
      );
      return `2 * F_${n} / l_${n} * max(0, 1 - ${z} / l_${n})`;
    },
  );
}

/** The greater of the nominal loads under ES, and of each load under its own factor. */
function greaterFactoring(
  sheet: Worksheet,
  factors: Factors,
  loads: readonly PlacedLoad[],
  symbol: string,
  label: string,
  stressOf: (load: PlacedLoad) => string,
): string | undefined {
  if (loads.length === 0) return undefined;
  const stresses = loads.map(stressOf);
  if (factors.format === 'asd') {
    sheet.derive(`${symbol} = ${added(...stresses)}`, 'pressure', label);
    return symbol;
  }
  const together = factored(sheet, factors.load('esMax'), `(${added(...stresses)})`);
  const apart = loads.map(({ kind }, index) =>
    factored(sheet, factors.load(kind === 'live' ? 'liveLoad' : 'dcMax'), stresses[index] as string),
  );
  sheet.derive(
    `${symbol} = max(${together}, ${added(...apart)})`,
    'pressure',
    `${label}, factored`,
    `${MANUAL}, §4.4.7.e`,
  );
  return symbol;
}

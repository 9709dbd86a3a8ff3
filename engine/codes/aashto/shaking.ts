import type { Factor } from '../../mechanics/combinations.js';
import { recordShaking } from '../../mechanics/givens.js';
import type { Seismic } from '../../model/loads.js';
import { FOOT } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';
import { profileOf } from '../../section/profile.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';

/** The height that eq. 7-4 is scaled by, and above which it no longer holds. */
export const TALLEST_SHAKEN = 100 * FOOT;

/** The average acceleration in the reinforced soil, `k_av` on the sheet. The file's `kh` is the manual's kmax. */
export function averageAcceleration(sheet: Worksheet, { loads }: Wall): number {
  const { kh = 0, kv = 0, spectralAcceleration, site } = loads.seismic ?? {};
  recordShaking(sheet, { kh, kv });
  const label = 'Average acceleration in the wall';
  const onRock = site === 'rock' ? '1.2 * ' : '';
  if (spectralAcceleration === undefined || kh === 0) {
    return sheet.derive(`k_av = ${onRock}k_h`, 'number', `${label}, not scaled for its height`);
  }
  sheet.given('S_D1', spectralAcceleration, 'number', 'Spectral acceleration at 1 second, Fv S1');
  sheet.given('H_0', TALLEST_SHAKEN, 'length', 'Greatest height for the scaling');
  sheet.derive(
    `α_H = ${onRock}(1 + min(1, H / H_0) * (S_D1 / (2 * k_h) - 1))`,
    'number',
    "Scaling for the wall's height",
    `${MANUAL}, eq. 7-4`,
  );
  return sheet.derive('k_av = α_H * k_h', 'number', label, `${MANUAL}, eq. 7-3`);
}

/** The retained soil takes kmax. Under a broken slope the manual has it take kav, which on rock is the greater. */
export function shakingBehind(sheet: Worksheet, wall: Wall): Seismic {
  if (profileOf(wall).backslope?.rise !== Infinity && sheet.get('k_av') > sheet.get('k_h')) {
    const label = 'From here on, the coefficient for the soil under the broken slope';
    sheet.derive('k_h = k_av', 'number', label, `${MANUAL}, §7.1.1`);
  }
  return { kh: sheet.get('k_h'), kv: sheet.get('k_v') };
}

/** γEQ. The manual leaves it to the owner; its seismic example takes a half. */
export function seismicLiveFactor({ loads }: Wall): Factor {
  const given = loads.seismic?.liveLoadFactor;
  const source =
    given === undefined ? 'FHWA-NHI-10-025, Example E7' : 'Given by live_load_factor in the file';
  return { value: given ?? 0.5, symbol: 'γ_EQ', label: 'Share of the live load in an earthquake', source };
}

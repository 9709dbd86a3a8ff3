import { AT_REST, WATER_UNIT_WEIGHT, type Seismic } from '../model/loads.js';
import { ZONES, type Wall } from '../model/wall.js';
import { profileOf, type Profile } from '../section/profile.js';
import { Worksheet } from '../sheet/worksheet.js';

const SYMBOLS = ZONES.map((zone, index) => {
  const mark = 'rbf'.charAt(index);
  const named = (symbol: string, label: string) => [symbol + mark, `${label}, ${zone} soil`] as const;
  return [
    zone,
    named('γ_', 'Unit weight'),
    named('γ_s', 'Saturated unit weight'),
    named('φ_', 'Friction angle'),
  ] as const;
});

/** A sheet with the wall's geometry, soils and water, under the symbols that all the mechanics use. */
export function wallSheet(wall: Wall, recording = false): Worksheet {
  const { geometry, soils, loads } = wall;
  const sheet = new Worksheet(recording);
  sheet.given('H', geometry.height, 'length', 'Height of the wall');
  sheet.ifAny('ω', geometry.batter, 'angle', 'Batter of the face');
  recordBackslope(sheet, profileOf(wall));
  for (const [zone, moist, saturated, friction] of SYMBOLS) {
    const { unitWeight, saturatedUnitWeight = unitWeight, frictionAngle } = soils[zone];
    sheet.given(moist[0], unitWeight, 'unitWeight', moist[1]);
    sheet.given(saturated[0], saturatedUnitWeight, 'unitWeight', saturated[1]);
    sheet.given(friction[0], frictionAngle, 'angle', friction[1]);
  }
  sheet.ifAny('c_f', soils.foundation.cohesion, 'pressure', 'Cohesion, foundation soil');
  sheet.given('γ_w', WATER_UNIT_WEIGHT, 'unitWeight', 'Unit weight of water');
  sheet.ifAny('r_u', soils.reinforced.ru ?? loads.water?.ru ?? 0, 'number', 'Pore-pressure ratio');
  sheet.ifAny('h_f', loads.water?.frontLevel ?? 0, 'length', 'Water level in front, above the base');
  recordShaking(sheet, AT_REST);
  return sheet;
}

export function recordShaking(sheet: Worksheet, { kh, kv }: Seismic): void {
  sheet.ifAny('k_h', kh, 'number', 'Horizontal seismic coefficient');
  sheet.ifAny('k_v', kv, 'number', 'Vertical seismic coefficient');
}

/** `β` and `H_s`, unless the ground is surveyed. */
export function recordBackslope(sheet: Worksheet, { backslope }: Profile): void {
  if (!backslope) return;
  sheet.ifAny('β', Math.atan(backslope.gradient), 'angle', 'Backslope');
  if (backslope.rise < Infinity) sheet.given('H_s', backslope.rise, 'length', 'Rise of the backslope');
}

/** The rise of the ground at a distance behind the top of the face, which is given by its formula. */
export function recordRise(
  sheet: Worksheet,
  { backslope, behind }: Profile,
  symbol: string,
  at: string,
  label: string,
): number {
  if (!backslope)
    return sheet.ifAny(symbol, behind.at(sheet.evaluate(at)), 'length', `${label}, as surveyed`);
  const rise = backslope.rise < Infinity ? `min(${at} * tan(β), H_s)` : `${at} * tan(β)`;
  return sheet.derive(`${symbol} = ${rise}`, 'length', label);
}

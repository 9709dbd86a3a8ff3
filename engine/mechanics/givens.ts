import { AT_REST, WATER_UNIT_WEIGHT, type Seismic } from '../model/loads.js';
import { ZONES, type Wall } from '../model/wall.js';
import { profileOf } from '../section/profile.js';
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
  const { gradient, rise } = profileOf(wall).backslope;
  sheet.given('H', geometry.height, 'length', 'Height of the wall');
  sheet.ifAny('ω', geometry.batter, 'angle', 'Batter of the face');
  sheet.ifAny('β', Math.atan(gradient), 'angle', 'Backslope');
  if (rise < Infinity) sheet.given('H_s', rise, 'length', 'Rise of the backslope');
  for (const [zone, moist, saturated, friction] of SYMBOLS) {
    const { unitWeight, saturatedUnitWeight = unitWeight, frictionAngle } = soils[zone];
    sheet.given(moist[0], unitWeight, 'unitWeight', moist[1]);
    sheet.given(saturated[0], saturatedUnitWeight, 'unitWeight', saturated[1]);
    sheet.given(friction[0], frictionAngle, 'angle', friction[1]);
  }
  sheet.ifAny('c_f', soils.foundation.cohesion, 'pressure', 'Cohesion, foundation soil');
  sheet.given('γ_w', WATER_UNIT_WEIGHT, 'unitWeight', 'Unit weight of water');
  sheet.ifAny('r_u', loads.water?.ru ?? 0, 'number', 'Pore-pressure ratio');
  sheet.ifAny('h_f', loads.water?.frontLevel ?? 0, 'length', 'Water level in front, above the base');
  recordShaking(sheet, AT_REST);
  return sheet;
}

export function recordShaking(sheet: Worksheet, { kh, kv }: Seismic): void {
  sheet.ifAny('k_h', kh, 'number', 'Horizontal seismic coefficient');
  sheet.ifAny('k_v', kv, 'number', 'Vertical seismic coefficient');
}

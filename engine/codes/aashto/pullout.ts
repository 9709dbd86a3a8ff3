// The fill's grip on a layer (§3.3 and §4.4.7.h).

import { grip } from '../../mechanics/grip.js';
import type { Cover } from '../../mechanics/overburden.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { coverage } from '../../mechanics/strength.js';
import type { PlacedLoad } from '../../mechanics/surcharges.js';
import { isGeosynthetic, type Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { idealised } from '../../section/section.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { isBattered } from './tension.js';

/** What presses on the layers: the fill and the dead blankets, but no footing (Example E5). */
export function coverOf(wall: Wall, loads: readonly PlacedLoad[]): Cover {
  const section = idealised(wall, isBattered(wall.geometry) ? 'face' : 'block');
  return { section, loads: loads.filter((each) => !each.isFooting) };
}

/** An earthquake that makes the fill heavier adds no grip. */
export function withoutAddedWeight(sheet: Worksheet): Worksheet {
  sheet.ifAny('k_v', Math.max(0, sheet.get('k_v')), 'number', 'Vertical seismic coefficient');
  return sheet;
}

/**
 * The formula of the friction on both faces of a layer, per length of wall. An earthquake leaves 80 % (eq. 7-16).
 * A sheet's tested friction is for sliding on it, so here it can only lower the grip.
 */
export function frictionOf(sheet: Worksheet, wall: Wall, layer: Layer<Gripping>, isShaken: boolean): string {
  const depth = layer.depth + (wall.options.abutmentHeight ?? 0);
  coverage(sheet, layer.product);
  return `2 * ${isShaken ? '0.8 * ' : ''}${grip(sheet, layer, wall.soils.reinforced, depth, isGeosynthetic(layer.product))} * R_c`;
}

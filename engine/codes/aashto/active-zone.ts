// The soil in front of the line of greatest tension (§4.4.7.b, Fig. 4-9).

import { fillBehindFace, heldWedge } from '../../mechanics/backfill.js';
import type { PlacedLoad } from '../../mechanics/surcharges.js';
import { loadOn } from '../../mechanics/wedge-working.js';
import type { Surface } from '../../model/analysis.js';
import { AT_REST } from '../../model/loads.js';
import { exceeds } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';
import { zoneWeights } from '../../section/bodies.js';
import { loadedWidth, type GroundLoad } from '../../section/loads.js';
import { profileOf } from '../../section/profile.js';
import { idealised } from '../../section/section.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';
import { bareWall, plainWall } from './real-ground.js';

/** It widens from the toe at `flare`, `m_a` on the sheet, until it is `reach` wide, `x_a`. */
export interface ActiveZone {
  readonly flare: number;
  readonly reach: number;
}

const FIGURE = `${MANUAL}, Fig. 4-9`;

/** Measured from the face as if that were upright, which is safe: batter only narrows the zone. */
export function activeZone(
  sheet: Worksheet,
  wall: Wall,
  isExtensible: boolean,
  loads: readonly PlacedLoad[],
): ActiveZone {
  const profile = profileOf(wall);
  /** Where a line from the toe, `share` as wide as it is high, meets the ground. */
  const meetsGround = (share: string): string => {
    const { backslope, height } = profile;
    if (!backslope) {
      const [symbol, gradient] = [share === 'm_a' ? 'H_m' : 'H_1', 1 / sheet.evaluate(share)];
      const label = `Height at which a line from the toe at ${share} : 1 meets the surveyed ground, with its hollows filled`;
      sheet.given(symbol, gradient * profile.crown.metBy([0, -height], gradient), 'length', label);
      return `${share} * ${symbol}`;
    }
    const onSlope = backslope.gradient === 0 ? 'H' : `H / max(0.1, 1 - ${share} * tan(β))`;
    return `${share} * ${backslope.rise < Infinity ? `min(${onSlope}, H + H_s)` : onSlope}`;
  };
  // A footing that reaches past H/3 draws the line out to its heel (Example E5).
  const heel = Math.max(0, ...loads.map((load) => (load.isFooting && load.widthOnBlock > 0 ? load.heel : 0)));
  const isDrawnOut = exceeds(heel, wall.geometry.height / 3);
  sheet.given('x_f', heel, 'length', 'From the face to the heel of the footing');

  const label = 'Width of the active zone over its height';
  const rankine = `${isExtensible ? widenedByZones(sheet, wall) : ''}tan(45° - φ_r / 2)`;
  const flare = !isExtensible
    ? sheet.given('m_a', 0.6, 'number', label, FIGURE)
    : isDrawnOut
      ? sheet.derive(`m_a = max(0.6, ${rankine})`, 'number', `${label}, under a footing`)
      : sheet.derive(`m_a = ${rankine}`, 'number', label, FIGURE);
  const [widest, source] = isExtensible
    ? [meetsGround('m_a')]
    : isDrawnOut
      ? [`max(${meetsGround('0.3')}, min(x_f, ${meetsGround('m_a')}))`, 'FHWA-NHI-10-025, Fig. E5-5']
      : [meetsGround('0.3'), FIGURE];
  return {
    flare,
    reach: sheet.derive(`x_a = ${widest}`, 'length', 'Greatest width of the active zone', source),
  };
}

/** The manual knows one fill. Weaker zones widen its wedge as they widen the trial wedge. */
function widenedByZones(sheet: Worksheet, wall: Wall): string {
  if (idealised(wall, 'face').isOneSoil) return '';
  const dry = bareWall(wall);
  const gradientIn = (of: Wall): number =>
    Math.tan(heldWedge(fillBehindFace(of, AT_REST), wall.geometry.height).angle);
  const label = 'Width of the dry trial wedge with the zones, over its width in the fill alone';
  sheet.given('k_a', Math.max(1, gradientIn(plainWall(dry)) / gradientIn(dry)), 'number', label);
  return 'k_a * ';
}

/** `L_a`, on a sheet that holds the zone. */
export function activeLength(sheet: Worksheet, depth: number): number {
  sheet.given('z', depth, 'length', 'Depth of the layer');
  return sheet.derive(
    'L_a = min(x_a, m_a * (H - z))',
    'length',
    'Length in the active zone',
    `${MANUAL}, eq. 4-38 to 4-40`,
  );
}

/** The zone's weight with the dead load on it, `W_a` on the sheet. */
export function activeWeight(
  sheet: Worksheet,
  wall: Wall,
  { reach }: ActiveZone,
  loads: readonly PlacedLoad[],
): number {
  const { area } = profileOf(wall).behind.areaOver(0, 0, reach);
  sheet.ifAny('A_β', area, 'sectionArea', 'Area of the backslope on the active zone');
  const widthOf = (load: GroundLoad): number => (load.kind === 'dead' ? loadedWidth(load, 0, reach) : 0);
  sheet.derive(`Q_a = ${loadOn(sheet, loads, widthOf, 'a')}`, 'lineForce', 'Dead load on the active zone');
  const heavier = [...zoneWeights(idealised(wall, 'block'), 0, 0, reach).values()].map((each) =>
    Math.max(0, each.area),
  );
  sheet.ifAny(
    'W_z',
    heavier.reduce((sum, weight) => sum + weight, 0),
    'lineForce',
    'Weight that heavier zones add within its width',
  );
  const flooded = 'W_w = (γ_sr - γ_r) * (min(x_a, m_a * h_w) * h_w - min(x_a, m_a * h_w)^2 / (2 * m_a))';
  if (sheet.get('h_w') > 0) sheet.derive(flooded, 'lineForce', 'Weight that it gains below the water');
  else sheet.ifAny('W_w', 0, 'lineForce', 'It is dry');
  const equation = 'W_a = γ_r * (x_a * H - x_a^2 / (2 * m_a) + A_β) + W_w + W_z + Q_a';
  return sheet.derive(equation, 'lineForce', 'Weight of the active zone', `${MANUAL}, Fig. 7-5`);
}

/** The zone's boundary as it lies behind the real face. */
export function zoneSurface(wall: Wall, { flare, reach }: ActiveZone): Surface {
  const { height, behind, lean } = profileOf(wall);
  const top = height + behind.at(reach);
  const levels = [...new Set([0, Math.min(top, reach / flare), Math.min(top, height), top])].sort(
    (a, b) => a - b,
  );
  return {
    kind: 'wedge',
    points: levels.map((y) => [Math.min(y, height) * lean + Math.min(reach, flare * y), y]),
  };
}

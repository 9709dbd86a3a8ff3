import { ROUNDING } from '../model/quantity.js';
import { meanOf, stretchesAlong, zoneWeights } from '../section/bodies.js';
import { loadedWidth, type GroundLoad } from '../section/loads.js';
import type { Section } from '../section/section.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { loadOn } from './wedge-working.js';

/** What presses on the layers. */
export interface Cover {
  readonly section: Section;
  readonly loads: readonly GroundLoad[];
}

/**
 * Mean effective vertical stress, without live load, on a layer between two distances from the face. It is
 * `σ_v` on a sheet that holds the length between them as `L_e`.
 */
export function effectiveOverburden(
  sheet: Worksheet,
  { section, loads }: Cover,
  depth: number,
  from: number,
  to: number,
): number {
  if (to <= from) return sheet.given('σ_v', 0, 'pressure', 'Overburden: no length is anchored');
  const { profile, waterTable } = section;
  const [[x, y], [top]] = [profile.onFace(profile.height - depth), profile.top];
  const [start, end] = [x + from, x + to];
  // A buried part of the face is taken as bare.
  const underFace =
    profile.lean > 0 ? (Math.min(0, start - top) ** 2 - Math.min(0, end - top) ** 2) / (2 * profile.lean) : 0;
  const aboveTop = profile.behind.areaOver(0, Math.max(0, start - top), Math.max(0, end - top)).area;
  sheet.given('z', depth, 'length', 'Depth of the layer');
  sheet.ifAny(
    'A_v',
    aboveTop - underFace,
    'sectionArea',
    'Area that the backslope adds over that length, and the batter takes away',
  );
  const cover = sheet.derive('z_m = z + A_v / L_e', 'length', 'Mean depth of soil over the anchored length');
  const flooded = waterTable?.areaOver(y, start, end, true).area ?? 0;
  sheet.ifAny('h_z', Math.min(cover, flooded / (to - from)), 'length', 'Mean depth below the water');
  const widthOf = (load: GroundLoad): number =>
    load.kind === 'dead' ? loadedWidth(load, start - top, end - top) : 0;
  sheet.derive(
    `Q_d = ${loadOn(sheet, loads, widthOf, 'e')}`,
    'lineForce',
    'Dead load over the anchored length',
  );
  const zones = [...zoneWeights(section, y, start, end).values()].reduce((sum, { area }) => sum + area, 0);
  sheet.ifAny('W_z', zones, 'lineForce', 'Weight that zones add to the fill over that length');
  recordPoreRatio(sheet, section, y, start, end);
  const soil = 'γ_r * z_m + (γ_sr - γ_r) * h_z + W_z / L_e';
  const equation = `σ_v = max(0, (1 - k_v) * (${soil} + Q_d / L_e) - r_u * (${soil}) - γ_w * h_z)`;
  const stress = sheet.derive(equation, 'pressure', 'Effective overburden, without live load');
  return recordZoneFriction(sheet, section, y, start, end)
    ? sheet.derive('σ_v = k_φ * σ_v', 'pressure', 'The same, less the grip that is lost in those zones')
    : stress;
}

/** Where zones on a level line have less friction than the fill, `k_φ` is the share of its friction that is left. */
export function recordZoneFriction(
  sheet: Worksheet,
  section: Section,
  level: number,
  from: number,
  to: number,
): boolean {
  const fill = Math.tan(section.soil.frictionAngle);
  const stretches = section.isOneSoil
    ? []
    : stretchesAlong(section, { level: level + section.profile.hair, gradient: 0 }, from, to);
  const share = meanOf(stretches, ({ body }) => Math.min(1, Math.tan(body.soil.frictionAngle) / fill));
  if (share < 1 - ROUNDING)
    sheet.given(
      'k_φ',
      share,
      'number',
      "Mean friction of the soils on it, with weaker zones, over the fill's",
    );
  return share < 1 - ROUNDING;
}

/** `r_u` on a level line: the greater of the means just above it and just below. */
export function recordPoreRatio(
  sheet: Worksheet,
  section: Section,
  level: number,
  from: number,
  to: number,
): number {
  if (section.isAllDry || section.bodies.every(({ soil }) => soil.ru === undefined)) return sheet.get('r_u');
  const means = [level, level + section.profile.hair].map(
    (y) =>
      meanOf(
        stretchesAlong(section, { level: y, gradient: 0 }, from, to),
        ({ body }) => body.soil.ru ?? section.ru,
      ) || 0,
  );
  return sheet.ifAny('r_u', Math.max(...means), 'number', 'Pore-pressure ratio there');
}

/** The same for any stretch of a layer, as a slip surface asks for it. */
export function overburdenAlong(
  sheet: Worksheet,
  cover: Cover,
  depth: number,
): (from: number, to: number) => number {
  const own = sheet.scratch();
  return (from, to) => {
    own.given('L_e', to - from, 'length', 'Anchored length');
    return effectiveOverburden(own, cover, depth, from, to);
  };
}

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
  return sheet.derive(
    'σ_v = max(0, (1 - k_v) * (γ_r * z_m + (γ_sr - γ_r) * h_z + Q_d / L_e) - r_u * γ_r * z_m - γ_w * h_z)',
    'pressure',
    'Effective overburden, without live load',
  );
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

// The load on a nail. It comes from the earth pressure, never from the nail's own strength: a slip surface
// gives each nail whatever it can hold, and a check of that force against the same strength could not fail.

import { fillBehindFace, heldWedge } from '../../mechanics/backfill.js';
import { recordShaking } from '../../mechanics/givens.js';
import type { Row } from '../../mechanics/nail.js';
import type { Backfill } from '../../mechanics/wedge.js';
import { recordWedge } from '../../mechanics/wedge-working.js';
import { WATER_UNIT_WEIGHT, type Seismic } from '../../model/loads.js';
import type { Point } from '../../model/point.js';
import { DEGREE, FOOT } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';
import { Polyline } from '../../section/polyline.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';
import { Surcharges } from './surcharges.js';

/** The loads on one nail of a row, with a sheet that has them as `T_max`, `T_p` and `T_o`. */
export interface NailLoad {
  readonly sheet: Worksheet;
  readonly row: Row;
  /** For the bar. */
  readonly greatest: number;
  /** The mean of the gaps to the neighbouring rows. */
  readonly meanSpacing: number;
  /** Says which live loads are off, where that loads the row more. */
  readonly arrangement?: string;
  /** For the facing. */
  readonly head: number;
}

const MEASURED = `${MANUAL}, §5.2.1b`;

export function nailLoads(parent: Worksheet, wall: Wall, rows: readonly Row[], shaking: Seismic): NailLoad[] {
  const { height } = wall.geometry;
  const shared = parent.branch();
  recordShaking(shared, shaking);
  const loaded = fillBehindFace(wall, shaking);
  const bare = { ...loaded, loads: [] };
  recordWedge(shared, bare, heldWedge(bare, height), 'H', 'behind the whole face, with no surcharge');
  const label = 'Apparent earth pressure, 0.75 Ka γ H on level ground';
  shared.ifAny('U_H', waterOnFace(loaded, height), 'lineForce', 'Push of the water behind the whole face');
  shared.derive('p = 1.5 * max(0, R_H - U_H) / H', 'pressure', label, MEASURED);

  // The manual's facings span by their height up to 20° of batter. A flatter one is longer than that.
  const stretch = Math.max(1, Math.cos(20 * DEGREE) / Math.cos(wall.geometry.batter));
  const surcharges = new Surcharges(loaded, rows);
  return rows.map((row, index) => {
    const sheet = shared.branch();
    sheet.given('z_t', row.bandTop, 'length', "Top of the row's band of the face");
    sheet.given('z_b', row.bandBottom, 'length', 'Bottom of that band');
    sheet.given('S_h', row.product.horizontalSpacing, 'length', 'Horizontal spacing');
    const arrangement = surcharges.onRow(sheet, index);
    const water = waterOnFace(loaded, row.bandBottom) - waterOnFace(loaded, row.bandTop);
    sheet.ifAny('U', water, 'lineForce', 'Push of the water behind that band');
    const greatest = sheet.derive(
      'T_max = (p * (z_b - z_t) + Q + U) * S_h',
      'force',
      'Load on one nail',
      MEASURED,
    );
    const pulling = 'Load that pulls one nail out: the earth pressure is halved in the lowest third';
    sheet.derive('T_p = T_max - p * S_h * max(0, z_b - max(z_t, 2 * H / 3)) / 2', 'force', pulling, MEASURED);
    const span = sheet.given(
      'S_v',
      stretch * spanAt(rows, index, height),
      'length',
      'Vertical span of the facing',
    );
    return {
      sheet,
      row,
      greatest,
      meanSpacing: stretch * (meanSpacingAt(rows, index) ?? span / stretch),
      head: headLoad(sheet),
      arrangement,
    };
  });
}

/** The level push of the water table on the face, from its top down to a depth. */
function waterOnFace({ section: { waterTable, profile } }: Backfill, depth: number): number {
  if (!waterTable || depth <= 0) return 0;
  const { height, lean, top } = profile;
  const heads =
    lean > 0
      ? waterTable.between(top[0] - depth * lean, top[0]).map(([x, y]): Point => [x / lean, y - x / lean])
      : [height - depth, height].map((y): Point => [y, waterTable.at(0) - y]);
  return WATER_UNIT_WEIGHT * new Polyline(heads).areaOver(0, height - depth, height, true).area;
}

export function spanAt(rows: readonly Row[], index: number, height: number): number {
  const { depth } = rows[index] as Row;
  return Math.max(depth - (rows[index - 1]?.depth ?? 0), (rows[index + 1]?.depth ?? height) - depth);
}

function meanSpacingAt(rows: readonly Row[], index: number): number | undefined {
  const near = rows.slice(Math.max(0, index - 1), index + 2).map((row) => row.depth);
  return near.length > 1 ? (Math.max(...near) - Math.min(...near)) / (near.length - 1) : undefined;
}

/** The line of eq. 5.1 is not followed below 3 ft, nor past the load in the nail itself. Water does not arch. */
function headLoad(sheet: Worksheet): number {
  sheet.given('S_1', FOOT, 'length', 'One foot');
  return sheet.derive(
    'T_o = (T_max - U * S_h) * min(1, 0.6 + 0.057 * max(0, max(S_v, S_h) / S_1 - 3)) + U * S_h / cos(ω)',
    'force',
    'Load on the head of one nail',
    `${MANUAL}, eq. 5.1`,
  );
}

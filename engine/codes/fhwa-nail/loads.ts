// The load on a nail. It comes from the earth pressure, never from the nail's own strength: a slip surface
// gives each nail whatever it can hold, and a check of that force against the same strength could not fail.

import { fillBehindFace, heldWedge } from '../../mechanics/backfill.js';
import { recordShaking } from '../../mechanics/givens.js';
import type { Row } from '../../mechanics/nail.js';
import { recordWedge } from '../../mechanics/wedge-working.js';
import type { Seismic } from '../../model/loads.js';
import { FOOT } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';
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
  shared.derive('p = 1.5 * max(0, R_H) / H', 'pressure', label, MEASURED);

  const surcharges = new Surcharges(loaded, rows);
  return rows.map((row, index) => {
    const sheet = shared.branch();
    sheet.given('z_t', row.bandTop, 'length', "Top of the row's band of the face");
    sheet.given('z_b', row.bandBottom, 'length', 'Bottom of that band');
    sheet.given('S_h', row.product.horizontalSpacing, 'length', 'Horizontal spacing');
    const arrangement = surcharges.onRow(sheet, index);
    const greatest = sheet.derive(
      'T_max = (p * (z_b - z_t) + Q) * S_h',
      'force',
      'Load on one nail',
      MEASURED,
    );
    const pulling = 'Load that pulls one nail out: the earth pressure is halved in the lowest third';
    sheet.derive('T_p = T_max - p * S_h * max(0, z_b - max(z_t, 2 * H / 3)) / 2', 'force', pulling, MEASURED);
    const span = sheet.given('S_v', spanAt(rows, index, height), 'length', 'Vertical span of the facing');
    return {
      sheet,
      row,
      greatest,
      meanSpacing: meanSpacingAt(rows, index) ?? span,
      head: headLoad(sheet),
      arrangement,
    };
  });
}

export function spanAt(rows: readonly Row[], index: number, height: number): number {
  const { depth } = rows[index] as Row;
  return Math.max(depth - (rows[index - 1]?.depth ?? 0), (rows[index + 1]?.depth ?? height) - depth);
}

function meanSpacingAt(rows: readonly Row[], index: number): number | undefined {
  const near = rows.slice(Math.max(0, index - 1), index + 2).map((row) => row.depth);
  return near.length > 1 ? (Math.max(...near) - Math.min(...near)) / (near.length - 1) : undefined;
}

/** The line of eq. 5.1 is not followed below 3 ft, nor past the load in the nail itself. */
function headLoad(sheet: Worksheet): number {
  sheet.given('S_1', FOOT, 'length', 'One foot');
  return sheet.derive(
    'T_o = T_max * min(1, 0.6 + 0.057 * max(0, max(S_v, S_h) / S_1 - 3))',
    'force',
    'Load on the head of one nail',
    `${MANUAL}, eq. 5.1`,
  );
}

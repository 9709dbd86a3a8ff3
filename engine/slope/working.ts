// A slip surface as a check, with a working that a checker can follow.

import { joined, type Check, type CheckId, type Criteria } from '../model/check.js';
import { ratioText } from '../model/quantity.js';
import type { InputPath } from '../model/wall.js';
import { compare } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { recordCuts } from './cut-table.js';
import type { Slip } from './problem.js';
import { recordSlices, termsOf } from './slice-table.js';

export interface SlipComparison {
  readonly id: CheckId;
  readonly standard: number;
  readonly input: InputPath;
  /** Such as a stage of construction. */
  readonly governedBy?: string;
  /** The least factor among circles, where the surface is none. */
  readonly bestCircle?: number;
}

const ANALYSES = {
  bishop: "Bishop's simplified method (1955)",
  spencer: "Spencer's method (1967)",
  forces: 'balance of forces',
};

/** Active forces in the layers come off what drives, and the factor is on the soil's strength alone. Passive ones resist. */
export function slipCheck(
  parent: Worksheet,
  criteria: Criteria,
  slip: Slip,
  comparison: SlipComparison,
): Check {
  const sheet = parent.branch();
  const { shape, cuts } = slip;
  const { letter: X, measure, noun } = termsOf(slip);
  const surface = recordSurface(sheet, slip);
  recordSlices(sheet, slip, surface);
  recordCuts(sheet, slip, surface);
  const driving = `${X}_d = max(0, ${X}_W + ${X}_Q + ${X}_k + ${X}_w${slip.isPassive ? '' : ` - ${X}_T`})`;
  const demand = sheet.derive(
    driving,
    measure,
    `${noun} that drives`,
    cuts.length > 0 && !slip.isPassive ? 'FHWA-NHI-10-025, eq. 8-2' : undefined,
  );
  if (demand > 0 && demand < 1e-9 * slip.weight * (shape.circle?.radius ?? 1))
    sheet.found(`${X}_d`, `${X}_d`, 0, measure, 'That is rounding: nothing drives it');
  sheet.derive(
    `${X}_r = ${X}_φ + ${X}_c${slip.isPassive ? ` + ${X}_T` : ''}`,
    measure,
    `${noun} that resists`,
    ANALYSES[slip.analysis],
  );
  const { bestCircle, ...subject } = comparison;
  const form = shape.circle
    ? undefined
    : shape.along
      ? `wedge along ${shape.along}`
      : shape.isFree && 'free surface';
  const beside = bestCircle !== undefined && `best circle ${ratioText(bestCircle)}`;
  return compare(sheet, criteria, {
    ...subject,
    governedBy: joined(comparison.governedBy, form, beside),
    kind: 'FS',
    capacity: `${X}_r`,
    demand: `${X}_d`,
    measure,
  });
}

/** Gives the symbols that describe the surface, between spaces. */
function recordSurface(sheet: Worksheet, slip: Slip): string {
  const { shape } = slip;
  const symbols: string[] = [];
  const record: Worksheet['given'] = (symbol, ...rest) => {
    symbols.push(symbol);
    return sheet.given(symbol, ...rest);
  };
  const point = (mark: string, [x, y]: readonly [number, number], what: string): void => {
    record(`x_${mark}`, x, 'length', `${what}: behind the toe`);
    record(`y_${mark}`, y, 'length', `${what}: above the toe`);
  };
  if (shape.circle) {
    point('O', [shape.circle.x, shape.circle.y], 'Centre of the circle');
    record('R', shape.circle.radius, 'length', 'Radius');
  }
  point('A', shape.exit, 'Lower end of the surface');
  if (!shape.circle) {
    shape.knees.forEach((knee, index) => point(`K${index + 1}`, knee, 'Bend in the surface'));
    if (shape.floor) record('μ', shape.floor.friction, 'number', `Friction along ${shape.along}`);
  }
  point('B', shape.entry, 'Upper end of the surface');
  if (slip.crackDepth > 0) record('z_t', slip.crackDepth, 'length', 'Depth of the tension crack');
  if (slip.analysis === 'bishop') sheet.ifAny('θ', 0, 'angle', 'The forces between slices are level');
  else record('θ', slip.inclination, 'angle', 'Inclination of the forces between slices');
  if (slip.ratio > 0 && slip.ratio < Infinity)
    record('F_0', slip.ratio, 'number', 'Trial factor, iterated until the slices give it back');
  return symbols.join(' ');
}

// The thrust on the upright plane behind the block, in the working-stress methods.

import type { Seismic } from '../model/loads.js';
import { isUniform, totalPressure } from '../section/loads.js';
import type { Profile } from '../section/profile.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { fillBehindBlock, frictionOnBack, heldWedge } from './backfill.js';
import type { Block } from './block.js';
import { rankine } from './earth-pressure.js';
import { recordRise } from './givens.js';
import { isDry, planeGradient, type Backfill } from './wedge.js';
import { recordWedge, thrustMoment } from './wedge-working.js';

/** Height of the plane behind the block, as `h`. */
export function backHeight(sheet: Worksheet, profile: Profile): number {
  recordRise(sheet, profile, 'h_s', 'L', 'Rise of the ground over the block');
  return sheet.derive('h = H_b + h_s', 'length', 'Height behind the block');
}

/** One dry soil, still, under plane ground and uniform loads. */
export function isRankineFill(fill: Backfill, height: number): boolean {
  const isStill = fill.kh === 0 && fill.kv === 0 && fill.lean === 0;
  const isEven =
    (planeGradient(fill) ?? -1) >= 0 && fill.loads.every((load) => isUniform(load, fill.origin[0]));
  return isStill && isEven && fill.section.isOneSoil && isDry(fill, height);
}

const SIMPSON_STRIPS = 32;

/** Rankine's thrust where his assumptions hold, and the trial wedge's elsewhere. */
export function activeThrust(block: Block, shaking: Seismic): void {
  const { sheet, wall, width } = block;
  const height = backHeight(sheet, block.section.profile);
  const smooth = fillBehindBlock(wall, shaking, width);
  // The thrust is parallel to the ground's mean slope over twice the plane's height: Rankine's on an endless slope.
  // A hill that begins beyond the wedge must not tilt it, so a flatter start counts instead.
  const slope = Math.atan(smooth.ground.flattestChord(width, width + height / 2, width + 2 * height));
  const obliquity = Math.max(0, Math.min(slope, frictionOnBack(smooth, height)));
  sheet.ifAny(
    'δ',
    obliquity,
    'angle',
    "Inclination of the thrust: the least mean slope over h/2 to 2h behind the block, within the soil's friction",
  );
  const fill = { ...smooth, obliquity };
  if (isRankineFill(fill, height)) {
    const coefficient = rankine('φ_b', obliquity === 0 ? undefined : 'δ');
    sheet.derive(
      `K_b = ${coefficient}`,
      'number',
      'Active coefficient, retained soil',
      'Rankine; Chen 1976, eq. 5a',
    );
    return linearThrust(block, totalPressure(fill.loads));
  }
  const wedge = heldWedge(fill, height);
  recordWedge(sheet, fill, wedge, 'b', 'behind the block');
  sheet.ifAny('U_wb', wedge.poreThrust, 'lineForce', 'Pore force on the back of the block');
  thrustMoment(sheet, 'P', wedge, SIMPSON_STRIPS, (depth) => heldWedge(fill, depth));
  sheet.derive('y_P = M_P / R_b', 'length', 'Height of the thrust');
  block.add(block.groupOf('earth'), 'out', 'R_b', 'y_P');
  block.add(block.groupOf('earth'), 'down', '(R_b - U_wb) * tan(δ)', 'L');
}

/** The thrust for the coefficient `K_b`, inclined at `δ`, over the height `h`. */
export function linearThrust(block: Block, surcharge: number): void {
  const { sheet } = block;
  sheet.derive('P_a = K_b * γ_b * h^2 / 2', 'lineForce', 'Thrust of the retained soil');
  block.addInclined(block.groupOf('earth'), 'P_a', 'h / 3');
  if (surcharge === 0) return;
  sheet.given('q_b', surcharge, 'pressure', 'Surcharge behind the block');
  sheet.derive('P_q = K_b * q_b * h', 'lineForce', 'Thrust of the surcharge');
  block.addInclined(block.groupOf('earth'), 'P_q', 'h / 2');
}

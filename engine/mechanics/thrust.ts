// The thrust on the upright plane behind the block, in the working-stress methods.

import type { Seismic } from '../model/loads.js';
import { isUniform, totalPressure } from '../section/loads.js';
import { fillBehindBlock, heldWedge } from './backfill.js';
import type { Block } from './block.js';
import { rankine } from './earth-pressure.js';
import { isDry, planeGradient, type Backfill } from './wedge.js';
import { recordWedge, thrustMoment } from './wedge-working.js';

/** Height of the plane behind the block, as `h`. */
export function backHeight({ sheet, section }: Block): number {
  const isBroken = section.profile.backslope.rise < Infinity;
  const equation = isBroken ? 'h = H_b + min(L * tan(β), H_s)' : 'h = H_b + L * tan(β)';
  return sheet.derive(equation, 'length', 'Height behind the block');
}

/** Dry, still, under plane ground and uniform loads. */
export function isRankineFill(fill: Backfill, height: number): boolean {
  const isStill = fill.kh === 0 && fill.kv === 0 && fill.lean === 0;
  const isEven =
    planeGradient(fill) !== undefined && fill.loads.every((load) => isUniform(load, fill.origin[0]));
  return isStill && isEven && isDry(fill, height);
}

const SIMPSON_STRIPS = 32;

/** Rankine's thrust where his assumptions hold, and the trial wedge's elsewhere. */
export function activeThrust(block: Block, shaking: Seismic): void {
  const { sheet, wall, width } = block;
  const height = backHeight(block);
  const smooth = fillBehindBlock(wall, shaking, width);
  // The thrust is parallel to the ground's mean slope over twice the plane's height: Rankine's on an endless slope.
  const obliquity = Math.atan((smooth.ground.at(width + 2 * height) - smooth.origin[1]) / (2 * height));
  sheet.ifAny('δ', obliquity, 'angle', 'Inclination of the thrust: the mean slope over 2h behind the block');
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

// The single plane that the paper compares its parabola with.

import { nailForce, type NailedGround } from './ground.js';
import { shareThatBalances } from './search.js';

/**
 * Each nail of the finished wall holds Rankine's pressure on its band of the face, by its grip behind Rankine's
 * plane. This is the factor on the strengths at which the first of them gives way, if any is ever loaded.
 */
export function onePlaneFactor(ground: NailedGround, height: number): number | undefined {
  const share = shareThatBalances((trial) => {
    const friction = Math.atan(ground.friction * trial);
    const active = Math.tan(Math.PI / 4 - friction / 2) ** 2;
    // The plane leans from the vertical by an angle whose tangent is this.
    const lean = Math.sqrt(active);
    const deficits = ground.bars.map((bar) => {
      const vertical = ground.unitWeight * bar.depth + ground.deadLoad + ground.liveLoad;
      const pressure = active * vertical - 2 * ground.cohesion * trial * lean;
      const crossing = ((height - bar.depth) * lean) / (bar.cos + bar.sin * lean);
      const held = nailForce(ground, bar, crossing, trial) * bar.cos;
      return vertical > 0 ? (pressure - held / (bar.row.bandBottom - bar.row.bandTop)) / vertical : -1;
    });
    return Math.max(...deficits);
  });
  return share > 0 ? 1 / share : undefined;
}

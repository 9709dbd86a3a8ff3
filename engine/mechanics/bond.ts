// A nail grips by the soils that it passes through.

import { Refusal } from '../model/analysis.js';
import { text } from '../model/quantity.js';
import type { Wall } from '../model/wall.js';
import { stretchesAlong, titleOf } from '../section/bodies.js';
import { lineThrough } from '../section/polyline.js';
import { idealised } from '../section/section.js';
import type { Row } from './nail.js';

/** Between two distances from the head. */
export interface Bond {
  readonly from: number;
  readonly to: number;
  readonly strength: number;
}

/** From the head to the tip. The nail's own bond strength holds where a soil has none. */
export function bondsOf(wall: Wall, row: Row): Bond[] {
  const { length, inclination, bondStrength } = row.product;
  const section = idealised(wall, 'face');
  const [head, tip] = [section.profile.headOf(row), section.profile.tipOf(row)];
  const along = (x: number): number => (x - head[0]) / Math.cos(inclination);
  const bonds: Bond[] = [];
  for (const { to, body } of stretchesAlong(
    section,
    lineThrough(head, -Math.tan(inclination)),
    head[0],
    tip[0],
  )) {
    const strength = body.soil.bondStrength ?? bondStrength;
    if (strength === undefined) {
      const message = text`The ${wall.method} method needs \`bond_strength\`, the ultimate shear stress between the grout and the ground. Give it here, or in ${titleOf(body)}, which row ${row.number} passes through.`;
      throw new Refusal('outside-method', `groups.${row.group}`, message);
    }
    const last = bonds.at(-1);
    if (last?.strength === strength) bonds.pop();
    bonds.push({ from: last?.strength === strength ? last.from : (last?.to ?? 0), to: along(to), strength });
  }
  return bonds.map((bond, index) => (index === bonds.length - 1 ? { ...bond, to: length } : bond));
}

export function lengthIn({ from, to }: Bond, start: number, end: number): number {
  return Math.max(0, Math.min(to, end) - Math.max(from, start));
}

/** The mean bond strength between two distances from the head. */
export function meanBond(bonds: readonly Bond[], from: number, to: number): number {
  if (bonds.length === 1 || to <= from) return bonds.at(-1)?.strength ?? 0;
  return bonds.reduce((sum, bond) => sum + bond.strength * lengthIn(bond, from, to), 0) / (to - from);
}

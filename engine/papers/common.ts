// What the methods of Chen (1976) and Huang (1970) have in common.

import { fillBehindFace } from '../mechanics/backfill.js';
import { pressureProfile, wedgeSurface } from '../mechanics/figures.js';
import { criticalWedge } from '../mechanics/wedge-search.js';
import { Refusal, type CaseFigure, type Note } from '../model/analysis.js';
import { AT_REST } from '../model/loads.js';
import { text } from '../model/quantity.js';
import type { Layer, Rod, Strip } from '../model/reinforcement.js';
import type { InputPath, Wall } from '../model/wall.js';
import type { Worksheet } from '../sheet/worksheet.js';

/** `δ_s` on the sheet. These methods know no other measure of grip. */
export function interfaceFriction(
  sheet: Worksheet,
  wall: Wall,
  { product, group }: Layer<Strip | Rod>,
): number {
  if (product.interfaceFriction === undefined) {
    const message = text`The ${wall.method} method needs \`interface_friction\`, the angle of friction between the strip and the fill.`;
    throw new Refusal('outside-method', `groups.${group}`, message);
  }
  return sheet.given('δ_s', product.interfaceFriction, 'angle', 'Friction between the steel and the fill');
}

export function wholeStripNote(input: InputPath, equation: string): Note {
  return {
    severity: 'warning',
    code: 'whole-strip',
    input,
    message: text`Pullout counts the whole strip (${equation}), even the part inside the active wedge. That is on the unsafe side; \`method = classic\` counts only the length behind it.`,
  };
}

export function paperFigure(wall: Wall, pressureAt: (depth: number) => number): CaseFigure {
  const { reach } = criticalWedge(fillBehindFace(wall, AT_REST), wall.geometry.height);
  return {
    case: 'static',
    surfaces: [wedgeSurface(wall, reach)],
    pressure: pressureProfile(wall, (top, bottom) => pressureAt((top + bottom) / 2) * (bottom - top)),
  };
}

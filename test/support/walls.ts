// Small source texts for tests, and short ways to their results.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { checkText } from '../../project/check-file.js';
import { Workspace } from '../../project/workspace.js';

export const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
export const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);

export const example = (name) => readFileSync(`examples/${name}.rewall`, 'utf8');

export const GRID =
  'geogrid { length = 5 m, vertical_spacing = 0.6 m, ultimate_strength = 90 kN/m, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.15 }';

export const STRIP =
  'strip { length = 6 m, vertical_spacing = 0.75 m, horizontal_spacing = 0.75 m, width = 50 mm, thickness = 4 mm, yield_strength = 450 MPa, surface = ribbed }';

/** A 6 m geogrid wall that passes, with any of its parts replaced. Each part is on a line of its own. */
export function wallText({
  name = 'W',
  wall = '',
  geometry = 'height = 6 m',
  soil = 'unit_weight = 20 kN/m3, friction_angle = 34 deg',
  loads = '',
  reinforcement = GRID,
} = {}) {
  return [
    `wall ${name} {`,
    `  ${wall}`,
    `  geometry { ${geometry} }`,
    `  soil { ${soil} }`,
    `  loads { ${loads} }`,
    `  reinforcement { ${reinforcement} }`,
    '}',
    '',
  ].join('\n');
}

/** The walls of a text as the language reads them, before any analysis. */
export function wallsIn(text, path = 'w.rewall') {
  const workspace = new Workspace();
  return workspace.compile(workspace.parse(resolve(path), text)).walls;
}

/** Most tests want one wall's checks, and most of the time would go on the other walls and on remedies. */
function lastWallAlone(text, path) {
  const { wall } = wallsIn(text, path).at(-1) ?? {};
  const analysis = wall && analyse(wall, { remedies: false });
  if (!analysis || analysis.status === 'invalid') return undefined;
  return Object.defineProperty(analysis, 'remedies', {
    enumerable: false,
    get: () => analyse(wall).remedies,
  });
}

/** The analysis of the last wall in a text, which must be valid. */
export function analysisOf(text, path = undefined) {
  const alone = lastWallAlone(text, path);
  if (alone) return alone;
  const { walls, diagnostics } = checkText(text, path);
  expect(walls.at(-1)?.analysis, diagnostics.map((each) => each.message).join('\n')).toBeDefined();
  return walls.at(-1).analysis;
}

export const analysed = (parts) => analysisOf(wallText(parts));

export function checksOf(analysis, id, loadCase = 'static') {
  return analysis.checks.filter((check) => check.id === id && check.case === loadCase);
}

/** The least ratio of a check over all its layers. */
export function least(analysis, id, loadCase = 'static') {
  const checks = checksOf(analysis, id, loadCase);
  expect(checks.length, `${id} is checked`).toBeGreaterThan(0);
  return Math.min(...checks.map((check) => check.ratio ?? Infinity));
}

export const errorsOf = (text, path = undefined) =>
  checkText(text, path).diagnostics.filter((each) => each.severity === 'error');

/** The text that a diagnostic stands on. */
export function underlined(text, { place }) {
  const line = text.split('\n')[place.line - 1];
  return line.slice(place.column - 1, place.endLine === place.line ? place.endColumn - 1 : undefined);
}

export function expectClose(actual, expected, relative = 1e-9) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected),
  );
}

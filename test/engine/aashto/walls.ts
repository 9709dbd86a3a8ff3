// A plain 6 m wall with round numbers, for hand calculations.

import { NO_SLIPS } from '../../support/fhwa.js';
import { analysisOf, errorsOf, GRID, wallText } from '../../support/walls.js';

export const SAND = 'unit_weight = 20 kN/m3, friction_angle = 30 deg';
export const SHEET = GRID.replace('5 m', '6 m');

/** Ka is 1/3, the block weighs 720 kN/m and the thrust is 120 kN/m. Ten layers lie 0.6 m apart, from 0.3 m down. */
export const plainText = ({ method = 'aashto_lrfd', wall = '', geometry = '', soil = '', ...parts } = {}) =>
  wallText({
    wall: `method = ${method}\n${NO_SLIPS}\n${wall}`,
    geometry: `height = 6 m, embedment = 0.6 m\n${geometry}`,
    soil: `${SAND}\n${soil}`,
    reinforcement: SHEET,
    ...parts,
  });

export const plain = (parts = {}) => analysisOf(plainText(parts));
export const plainAsd = (parts = {}) => plain({ method: 'aashto_asd', ...parts });

/** A group of layers with more properties. */
export const having = (group, more) => group.replace(/ }$/, `, ${more} }`);

export const refusalOf = (parts) =>
  errorsOf(plainText(parts))
    .map((each) => each.message)
    .join('\n');

/** These walls skip the search to save time, and the manual's examples give their panels no connection. */
const LEFT_OUT = ['search-skipped', 'connection-not-checked'];
export const warningsOf = (analysis) =>
  analysis.notes.filter((note) => note.severity === 'warning' && !LEFT_OUT.includes(note.code));

import { NAIL, requireOneSoil, rowsOf, type Row } from '../../mechanics/nail.js';
import { openLiftNotes } from '../../mechanics/stages.js';
import { Refusal, type Findings, type NotChecked } from '../../model/analysis.js';
import { SOIL, SURCHARGE } from '../../model/inputs.js';
import type { Method } from '../../model/method.js';
import { groupInput } from '../../model/paths.js';
import { DEGREE, exceeds, quantity, text } from '../../model/quantity.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { SLIP_INPUTS } from '../../slope/index.js';
import { nailedGround } from './ground.js';
import { overallChecks } from './overall.js';
import { bangSlips } from './slips.js';

export const bang: Method = {
  id: 'bang',
  title: 'Bang, Shen and Romstad (1980), Analysis of an Earth-Reinforcing System for Deep Excavation',
  assumptions: [
    'The cut is vertical, in one dry soil, under level ground with at most a uniform surcharge.',
    'The soil slips on a parabola through the toe, and one factor of safety divides its cohesion, its friction and the grip of the nails.',
    'A nail pulls with the grip on its length behind the parabola, up to the full yield force of its bar. It takes no shear or bending.',
    'Each lift is dug before its own row of nails goes in.',
    'The facing holds whatever force the nails bring to it.',
  ],
  accepts: {
    wall: ['stressRatio'],
    ...SLIP_INPUTS,
    geometry: ['height', 'embedment', 'toeSlope', 'bermWidth'],
    soil: SOIL,
    surcharge: SURCHARGE,
    nail: [...NAIL, 'interfaceFriction'],
    shotcrete: [],
  },
  checks: ['overall', 'global', 'compound'],
  search: bangSlips,
  analyse,
};

/** Eq. 24 divides by cos 2θ + sin 2θ tan φ′, and has lost its meaning by 45°. */
const STEEPEST = 35 * DEGREE;

const LEFT_OUT: readonly NotChecked[] = [
  {
    id: 'rupture',
    reason:
      'In `overall` a bar may reach its yield strength. No row is checked by itself; `fhwa_nail` does that.',
  },
  { id: 'pullout', reason: 'Grip counts in `overall`, for the nails together. No row is checked by itself.' },
  { id: 'facing', reason: 'The bang method takes the facing to hold. `fhwa_nail` checks it.' },
  { id: 'sliding', reason: 'The bang method leaves the ground under the toe to `global`.' },
  { id: 'bearing', reason: 'The bang method makes no check of bearing or of heave at the base.' },
];

function analyse(wall: Wall, layers: readonly Layer[], sheet: Worksheet): Findings {
  const rows = rowsOf(layers);
  requireOneSoil(wall);
  requireShallow(rows);
  const found = overallChecks(sheet, wall, nailedGround(wall, rows));
  const checks = found.map((each) => each.check);
  if (!sheet.recording) return { checks, notChecked: LEFT_OUT };
  const notes = openLiftNotes(wall);
  return { checks, notChecked: LEFT_OUT, notes, figures: found.flatMap((each) => each.figure ?? []) };
}

function requireShallow(rows: readonly Row[]): void {
  const steep = rows.find((row) => exceeds(row.product.inclination, STEEPEST));
  if (!steep) return;
  throw new Refusal(
    'outside-method',
    groupInput(steep.group, 'inclination'),
    text`The bang method's stress on a nail (eq. 24) breaks down as the inclination nears 45°. Give ${quantity(STEEPEST, 'angle')} or less, not ${quantity(steep.product.inclination, 'angle')}.`,
  );
}

import type { Note } from '../model/analysis.js';
import { exceeds, text } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import type { Wall } from '../model/wall.js';
import { bandsDown } from '../section/bodies.js';
import { idealised } from '../section/section.js';

/** A lift has just been dug, and its own row of nails is not yet in. */
export interface Stage {
  /** From 1. */
  readonly number: number;
  /** Of the floor, below the top of the face. */
  readonly depth: number;
  /** How many rows are in place, from the top. */
  readonly placed: number;
}

/**
 * Each lift ends midway to the next row. The lowest row's lift ends as far below the row as it began above it,
 * and what is then left down to the base is one more lift. The last stage is always at the full height.
 */
export function stagesOf(height: number, layers: readonly Layer[]): Stage[] {
  const floors = layers.map((layer) => layer.bandBottom);
  const lowest = layers.at(-1);
  const floor = lowest ? 2 * lowest.depth - lowest.bandTop : height;
  if (exceeds(height, floor)) floors.splice(-1, 1, floor, height);
  // A single row at the very top goes in before anything is dug.
  return floors
    .map((depth, placed) => ({ depth, placed }))
    .filter(({ depth }) => depth > 1e-9 * height)
    .map((stage, index) => ({ ...stage, number: index + 1 }));
}

/** "stage 3 of 6, with 2 rows of nails in place" */
export function describeStage({ number, placed }: Stage, stages: readonly Stage[]): string {
  const rows = placed === 0 ? 'no nails' : placed === 1 ? '1 row of nails' : `${placed} rows of nails`;
  return `stage ${number} of ${stages.length}, with ${rows} in place`;
}

/** Says why no layout of nails can pass in a soil without cohesion. */
export function openLiftNotes(wall: Wall): Note[] {
  const { geometry } = wall;
  const section = idealised(wall, 'face');
  const { soil, input } =
    bandsDown(section, section.profile.top[0] + section.profile.hair, 0)[0]?.band.body ??
    section.zones.reinforced;
  const { cohesion, frictionAngle } = soil;
  if (cohesion > 0 || frictionAngle + geometry.batter >= Math.PI / 2) return [];
  const message = text`With no \`cohesion\`, a lift cannot stand while its nails are put in, however the nails are sized. Give the cohesion that tests of this ground support, or use another kind of wall.`;
  return [{ severity: 'info', code: 'open-lift', input: `${input}.cohesion`, message }];
}

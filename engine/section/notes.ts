// Lines and outlines that are legal, but probably not what was meant.

import type { Note } from '../model/analysis.js';
import type { Point } from '../model/point.js';
import type { Layer } from '../model/reinforcement.js';
import type { InputPath, Wall } from '../model/wall.js';
import { sectionOf } from './section.js';

function warning(code: string, input: InputPath, message: string): Note {
  return { severity: 'warning', code, input, message: [message] };
}

const OUTSIDE = 'outside-section';
const SHIFT =
  'Levels are measured up from the base of the wall: take the toe off survey figures, as in `[…] m - toe`.';

export function sectionNotes(wall: Wall, layers: readonly Layer[]): Note[] {
  const { strata, zones = [] } = wall.soils;
  const { table } = wall.loads.water ?? {};
  const notes = raisedLoadNotes(wall, layers);
  if (!table && zones.length === 0 && strata.every(({ depth }) => depth !== undefined)) return notes;
  const section = sectionOf(wall, layers);
  const { ground, height } = section.profile;
  const present = new Set(section.columns.flatMap(({ bands }) => bands.map(({ body }) => body.input)));
  for (const { input, kind } of [...section.strata, ...section.inclusions]) {
    const why =
      kind === 'zone'
        ? 'above the ground, or inside a later zone'
        : 'above the ground or under later strata and zones';
    if (!present.has(input))
      notes.push(
        warning(OUTSIDE, input, `No part of this ${kind} is in the section: all of it lies ${why}. ${SHIFT}`),
      );
  }
  for (const { input, outline } of section.inclusions) {
    if (
      !present.has(input) ||
      !outline.some(([x, y]) => y > ground.highest(x - height / 100, x + height / 100) + height / 100)
    )
      continue;
    const message =
      'Part of this zone is above the ground, where it is no soil and no load. To build a berm or a bank, draw it in the ground line too.';
    notes.push(warning(OUTSIDE, `${input}.outline`, message));
  }
  const sky = ground.highest(-height, 3 * height) + height;
  const isAloft = (points: readonly Point[]): boolean =>
    points.every(([x, y]) => y > Math.max(sky, ground.at(x) + height));
  for (const { input, top } of section.strata) {
    if (present.has(input) && isAloft(top.points))
      notes.push(
        warning(
          OUTSIDE,
          input,
          `The top of this stratum is far above the ground, so it replaces all the natural soil. ${SHIFT}`,
        ),
      );
  }
  if (table && isAloft(table))
    notes.push(
      warning(
        OUTSIDE,
        'loads.water.table',
        `The water table is far above the ground, so all the soil is saturated. ${SHIFT}`,
      ),
    );
  return notes;
}

function raisedLoadNotes({ loads }: Wall, [top]: readonly Layer[]): Note[] {
  const message =
    "The block and the slip surfaces take this load's moment, but the layers take its force alone. Check what stands it up, and the top layers under that.";
  return (loads.lineLoads ?? []).flatMap(({ horizontal, height, offset }, index) =>
    horizontal > 0 && height > 0 && offset < (top?.product.length ?? 0)
      ? warning('raised-load', `loads.lineLoads.${index}.height`, message)
      : [],
  );
}

// The whole section in pixels, ready to be written as SVG.

import { keyOf, type KeyEntry } from './key.js';
import { brokenUnder, placeLabels, type Label } from './labels.js';
import type { Mark, Note, Part } from './marks.js';
import { barrier } from './parts/barrier.js';
import { basePressure } from './parts/base.js';
import { facing } from './parts/facing.js';
import { ground, surveyPoints } from './parts/ground.js';
import { angles, heights } from './parts/heights.js';
import { layers } from './parts/layers.js';
import { lengths } from './parts/lengths.js';
import { lineLoads } from './parts/line-loads.js';
import { shaking, surcharges } from './parts/loads.js';
import { scaleBar, schedule, type ScaleBar } from './parts/schedule.js';
import { drawnSoils, soilFills, soils } from './parts/soils.js';
import { surfaces, trials } from './parts/surfaces.js';
import { water } from './parts/water.js';
import { sheetOf, type SectionOptions, type Sheet } from './sheet.js';

export interface SectionLayout {
  readonly sheet: Sheet;
  /** From the bottom up. */
  readonly marks: readonly Mark[];
  readonly labels: readonly Label[];
  readonly key: readonly KeyEntry[];
  readonly scaleBar: ScaleBar;
  /** With the key. */
  readonly height: number;
}

/** Between the drawing and its key, for the scale bar. */
export const SCALE_ROW = 26;

export function layOutSection(options: SectionOptions): SectionLayout {
  const sheet = sheetOf(options);
  const bodies = drawnSoils(sheet);
  const [earth, tried, lines, face] = [soils(sheet, bodies), trials(sheet), layers(sheet), facing(sheet)];
  const [wet, slips] = [water(sheet), surfaces(sheet)];
  const loads = [...surcharges(sheet), ...lineLoads(sheet), basePressure(sheet), barrier(sheet)];
  const sizes = [...heights(sheet), lengths(sheet)];

  const marks = [
    tried,
    earth,
    ...wet,
    ground(sheet),
    ...sizes,
    ...loads,
    lines,
    face,
    ...slips.toReversed(),
    surveyPoints(sheet),
  ].flatMap((part) => part.marks ?? []);
  // What has only one good place chooses first; the soils have the most room, and choose last.
  const byPriority = [lines, ...sizes, ...loads, ...slips, ...wet, angles(sheet), shaking(sheet), earth];
  const lettering = placeLabels(
    byPriority.flatMap((part) => part.labels ?? []),
    marks,
    sheet.page,
  );

  const notesOf = (...parts: Part[]): Note[] => parts.flatMap((part) => part.notes ?? []);
  const inputs = [...lettering.notes, ...notesOf(earth, ...loads, ...wet, schedule(sheet))];
  const [signs, figures] = [inputs.filter((note) => note.sample), inputs.filter((note) => !note.sample)];
  const key = keyOf(
    [signs, figures, notesOf(...slips, tried, lines)],
    sheet.width,
    sheet.page.maxY + SCALE_ROW,
  );
  const boxes = lettering.labels.map(({ box }) => box);
  return {
    sheet,
    marks: [
      ...soilFills(sheet, bodies, boxes),
      ...marks.map((mark) => brokenUnder(boxes, mark)),
      ...lettering.marks,
    ],
    labels: lettering.labels,
    key: key.entries,
    scaleBar: scaleBar(sheet),
    height: Math.ceil(key.bottom),
  };
}

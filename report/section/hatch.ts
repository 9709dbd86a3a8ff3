// Hatching as plain strokes. SVG patterns need ids that clash on a page of many drawings, and PDF converters mangle them.

import type { Point } from '../../engine/model/analysis.js';
import { boxAround, boxAt, edgesOf, moved, overlap, spansAt, type Box, type Pieces } from './plane.js';

export interface Hatch {
  /** Between motifs in a row, and between rows. Every other row is shifted by half. */
  readonly pitch: Point;
  /** Half the width and height of a motif. */
  readonly reach: Point;
  readonly motif: readonly (readonly Point[])[];
  readonly width: number;
}

/** A stroke through `x` that runs `dx` and `dy` to either side. */
function stroke(dx: number, dy: number, x = 0): Point[] {
  return [
    [x - dx, -dy],
    [x + dx, dy],
  ];
}

const STIPPLE: Hatch = { pitch: [11, 6], reach: [1, 1], motif: [stroke(0.6, 0)], width: 1.2 };
const SLANT: Hatch = { pitch: [18, 9], reach: [3, 3], motif: [stroke(2.5, -2.5)], width: 0.8 };
const DASHES: Hatch = { pitch: [20, 7], reach: [5, 1], motif: [stroke(4.5, 0)], width: 0.8 };
const CROSSES: Hatch = {
  pitch: [22, 11],
  reach: [3, 3],
  motif: [stroke(2.5, 0), stroke(0, 2.5)],
  width: 0.8,
};
const EARTH: Hatch = {
  pitch: [30, 13],
  reach: [6, 3],
  motif: [-3.5, 0, 3.5].map((x) => stroke(2, 2.5, x)),
  width: 0.8,
};

const VEES: Hatch = {
  pitch: [24, 11],
  reach: [3, 2],
  motif: [
    [
      [-3, -2],
      [0, 2],
      [3, -2],
    ],
  ],
  width: 0.8,
};
const WAVES: Hatch = {
  pitch: [26, 9],
  reach: [6, 2],
  motif: [[-6, -3, 0, 3, 6].map((x): Point => [x, 1.3 * Math.sin((x * Math.PI) / 6)])],
  width: 0.8,
};
const STONES: Hatch = {
  pitch: [17, 9],
  reach: [3, 2],
  motif: [
    [0, 1, 2, 3, 4, 5].map((n): Point => [
      2.6 * Math.cos(0.4 * Math.PI * n),
      2 * Math.sin(0.4 * Math.PI * n),
    ]),
  ],
  width: 0.8,
};

export const ZONE_HATCHES = { reinforced: STIPPLE, retained: SLANT, ground: SLANT, foundation: EARTH };

/** For the soils of strata and zones, in turn. */
export const OTHER_HATCHES = [DASHES, CROSSES, STONES, WAVES, VEES];

/** For a swatch, which would otherwise hold one motif. */
export function denser(hatch: Hatch): Hatch {
  const [dx, dy] = hatch.reach;
  return { ...hatch, pitch: [2 * dx + 3, dy + 3] };
}

/** The strokes that fill some outlines and keep clear of some boxes. */
export function hatched(outlines: Pieces, hatch: Hatch, clear: readonly Box[] = []): Point[][] {
  const {
    pitch: [across, down],
    reach: [dx, dy],
    motif,
  } = hatch;
  const edges = outlines.flatMap(edgesOf);
  const { minY, maxY } = boxAround(outlines.flat());
  const strokes: Point[][] = [];
  for (let row = Math.ceil(minY / down); row * down < maxY; row++) {
    const y = row * down;
    const shift = row % 2 === 0 ? 0 : across / 2;
    const inRow = clear.filter((box) => box.minY - dy - 2 < y && y < box.maxY + dy + 2);
    const lower = spansAt(edges, y + dy);
    for (const [from, to] of spansAt(edges, y - dy)) {
      for (let x = Math.ceil((from + dx - shift) / across) * across + shift; x + dx <= to; x += across) {
        if (!lower.some(([left, right]) => left <= x - dx && x + dx <= right)) continue;
        if (inRow.some((box) => overlap(box, boxAt([x, y], 2 * dx + 3, 2 * dy + 2)))) continue;
        strokes.push(...motif.map((line) => line.map((point) => moved(point, x, y))));
      }
    }
  }
  return strokes;
}

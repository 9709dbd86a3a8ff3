// A traffic barrier, as a symbol on top of the face.

import type { Point } from '../../../engine/model/analysis.js';
import { arrows, oneLine, type LabelRequest, type Part } from '../marks.js';
import { horizontal, moved } from '../plane.js';
import { BARRIER_HEIGHT, type Sheet } from '../sheet.js';
import { near } from '../spots.js';

/** From the outer foot, over the top, to the inner foot: x across and y up, in barrier heights. */
const PROFILE = { across: [0, 0, 0.2, 0.27, 0.46, 0.46], up: [0, 1, 1, 0.36, 0.12, 0] };

export function barrier({ wall, geometry, loadCase, at, scale, palette, page }: Sheet): Part {
  if (!wall.loads.barrier) return {};
  const input = 'loads.barrier';
  const foot = at(geometry.profile.top);
  const height = Math.max(24, Math.min(BARRIER_HEIGHT, 0.9 * scale));
  const outline = PROFILE.across.map((x, index): Point =>
    moved(foot, x * height, -(PROFILE.up[index] ?? 0) * height),
  );
  const struck = loadCase === 'impact';
  const sample = struck ? arrows([horizontal(0, 13, -13)], palette.load, input, 1.5) : undefined;
  const name = struck ? 'Impact' : 'Barrier';
  const label: LabelRequest = {
    settings: oneLine(name),
    colour: struck ? palette.load : palette.ink,
    spots: near(moved(foot, 0, -height / 2), { ...page, maxX: foot[0] + 2, maxY: foot[1] }),
    emblem: sample,
    input,
    otherwise: { sample, title: name, phrases: ['on top of the face'], input },
  };
  return {
    marks: [
      { lines: [outline], closed: true, fill: palette.concrete, stroke: palette.ink, width: 1.1, input },
    ],
    labels: [label],
  };
}

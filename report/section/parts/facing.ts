// The facing is a symbol outside the face: its joints and its thickness are typical ones, not the design's.

import type { Point } from '../../../engine/model/analysis.js';
import { evenly, type Mark, type Part } from '../marks.js';
import { moved } from '../plane.js';
import type { Sheet } from '../sheet.js';

/** Thickness and course height, in metres. */
const UNITS: Record<string, readonly [thickness: number, course?: number] | undefined> = {
  panel: [0.15, 1.5],
  block: [0.3, 0.2],
  shotcrete: [0.15],
};

const isCurved = (kind?: string): boolean => kind === 'skin_plate' || kind === 'wrapped';

/** How far the facing stands out from the face, in pixels. */
export function facingDepth({ wall, scale }: Sheet): number {
  const [thickness] = UNITS[wall.facing?.kind ?? ''] ?? [];
  if (thickness) return Math.min(11, Math.max(4, thickness * scale));
  return isCurved(wall.facing?.kind) ? 6 : 1;
}

export function facing(sheet: Sheet): Part {
  const { wall, palette, scale, analysis } = sheet;
  const { height } = wall.geometry;
  const face = (y: number): Point => sheet.at(sheet.geometry.profile.onFace(y));
  const depth = facingDepth(sheet);
  const pen = { stroke: palette.ink, input: wall.facing ? 'facing' : 'geometry.height' };

  if (isCurved(wall.facing?.kind) && analysis.layers.length > 0) {
    const joints = [0, ...analysis.layers.map((layer) => layer.depth), height].map((down) => height - down);
    const arcs = joints.slice(1).map((bottom, index) => {
      const radius = ((joints[index] ?? bottom) - bottom) / 2;
      const bulge = Math.min(depth, radius * scale);
      return evenly(0, Math.PI, 0.4).map((turn) =>
        moved(face(bottom + radius * (1 + Math.cos(turn))), -bulge * Math.sin(turn), 0),
      );
    });
    return { marks: [{ ...pen, lines: arcs, width: 1.3 }] };
  }

  const unit = UNITS[wall.facing?.kind ?? ''];
  if (!unit) {
    return {
      marks: [{ ...pen, lines: [[face(0), face(height)]], width: analysis.layers.length > 0 ? 3 : 1.5 }],
    };
  }
  const outer = (y: number): Point => moved(face(y), -depth, 0);
  const [, course] = unit;
  const joints = course ? evenly(0, height, Math.max(course, 5 / scale)).slice(1, -1) : [];
  const marks: Mark[] = [
    {
      ...pen,
      lines: [[face(0), face(height), outer(height), outer(0)]],
      closed: true,
      fill: palette.concrete,
      width: 1.1,
    },
    { ...pen, lines: joints.map((y) => [face(y), outer(y)]), width: 0.6 },
  ];
  return { marks };
}

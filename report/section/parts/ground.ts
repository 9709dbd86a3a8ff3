import type { Point } from '../../../engine/model/analysis.js';
import type { Mark, Part } from '../marks.js';
import { distance, isIn } from '../plane.js';
import type { Sheet } from '../sheet.js';

const SIDES = [
  { field: 'groundInFront', slope: 'toeSlope', name: 'Ground in front' },
  { field: 'groundBehind', slope: 'backslope', name: 'Ground behind' },
] as const;

export function ground({ wall, geometry, palette, trace }: Sheet): Part {
  return {
    marks: SIDES.map(({ field, slope, name }) => ({
      lines: geometry[field].map(trace),
      stroke: palette.ink,
      width: 1.5,
      input: `geometry.${wall.geometry[field] ? field : slope}`,
      tooltip: name,
    })),
  };
}

/** Dots closer than this, in pixels, would only thicken the line. */
const PITCH = 9;

/** A dot on each given point of the ground, unless they are crowded. */
export function surveyPoints({ wall, geometry, palette, at, show }: Sheet): Part {
  const marks = SIDES.flatMap(({ field, name }) => {
    const seen = (wall.geometry[field] ?? [])
      .map((point, index) => ({ point, index }))
      .filter(({ point }) => isIn(point, geometry.frame));
    const isClose = (point: Point, other?: Point): boolean =>
      !!other && distance(at(point), at(other)) < PITCH;
    const crowded = seen.filter(({ point }, rank) => isClose(point, seen[rank - 1]?.point)).length;
    if (crowded > Math.max(4, seen.length / 2)) return [];
    return seen.map(({ point, index }): Mark => ({
      lines: [[at(point), at(point)]],
      stroke: palette.ink,
      tip: { shape: 'circle', size: 2 },
      input: `geometry.${field}.${index}`,
      tooltip: `${name}, point ${index + 1}: (${point.map((value) => show(value, 'length')).join(', ')}) from the toe`,
    }));
  });
  return { marks };
}

// The section's water table and free water, in metres from the toe.

import type { Point } from '../../engine/model/analysis.js';
import { Polyline } from '../../engine/section/polyline.js';
import type { Section } from '../../engine/section/section.js';
import { outlinesOf } from './outlines.js';
import {
  clipPolygon,
  horizontal,
  piecesIn,
  straightened,
  stretchesOf,
  type Box,
  type Pieces,
} from './plane.js';

export interface WaterBody {
  /** The water table, or the free water. */
  readonly side: 'behind' | 'front';
  /** Both are empty if the water is outside the frame. */
  readonly surface: Pieces;
  readonly outlines: Pieces;
}

export function waterOf({ profile, columns, waterTable, frontLevel }: Section, frame: Box): WaterBody[] {
  if (!waterTable) return [];
  const { ground, hair } = profile;
  const across = (line: Polyline): Point[] => straightened(line.between(frame.minX, frame.maxX));
  // On the face and under free water, the table has no line of its own.
  const isSeen = ([x, y]: Point): boolean =>
    y > frontLevel - hair &&
    (y < profile.foot[1] + hair || y > profile.height - hair || Math.abs(x - profile.lean * y) > hair);
  const table: WaterBody = {
    side: 'behind',
    surface: stretchesOf(across(waterTable.envelope(ground)), isSeen).flatMap((line) =>
      piecesIn(line, frame),
    ),
    outlines: outlinesOf(columns, frame, ({ isWet }) => isWet).get(true) ?? [],
  };
  if (frontLevel === -Infinity) return [table];

  const level = ([x]: Point): Point => [x, frontLevel];
  const beds = stretchesOf(
    across(ground.envelope(Polyline.level(frontLevel))),
    ([, y]) => y < frontLevel - hair,
  );
  const pools = beds.map((bed) => [...bed, level(bed.at(-1) as Point), level(bed[0] as Point)]);
  // Below the ground in front, it still pushes on the buried part of the face.
  const buried = horizontal(frontLevel, frame.minX, profile.onFace(Math.max(0, frontLevel))[0]);
  const surfaces = pools.length > 0 ? pools.map((pool) => pool.slice(-2).reverse()) : [buried];
  return [
    table,
    {
      side: 'front',
      surface: surfaces.flatMap((line) => piecesIn(line, frame)),
      outlines: pools.map((pool) => clipPolygon(pool, frame)),
    },
  ];
}

// The face and the ground, in metres from the toe.

import type { Point } from '../../engine/model/analysis.js';
import type { Geometry } from '../../engine/model/wall.js';
import { profileOf } from '../../engine/section/profile.js';

export function faceAt(geometry: Geometry, y: number): Point {
  return profileOf({ geometry }).onFace(y);
}

export function topOf(geometry: Geometry): Point {
  return profileOf({ geometry }).top;
}

/** Where the ground in front meets the face. */
export function footOf(geometry: Geometry): Point {
  return profileOf({ geometry }).foot;
}

/** Where the backslope levels off, if it does. */
export function crestPoint(geometry: Geometry): Point | undefined {
  const { corners, top } = profileOf({ geometry });
  return corners.find(([x]) => x > top[0]);
}

export function groundBehindAt(geometry: Geometry, x: number): Point {
  return [x, profileOf({ geometry }).levelAt(Math.max(x, topOf(geometry)[0]))];
}

/** The ground behind the face between two distances from the toe, left to right. */
export function groundBehind(geometry: Geometry, from: number, to: number): Point[] {
  return profileOf({ geometry }).ground.between(from, to);
}

/** The outer edge of the berm, where the toe slope starts. */
export function bermEdge(geometry: Geometry): Point {
  return profileOf({ geometry }).at(-geometry.bermWidth);
}

export function groundInFrontAt(geometry: Geometry, x: number): Point {
  const profile = profileOf({ geometry });
  return [x, profile.at(Math.min(0, x - profile.foot[0]))[1]];
}

/** The ground from `from` up to the face, left to right. */
export function groundInFront(geometry: Geometry, from: number): Point[] {
  const { corners, foot } = profileOf({ geometry });
  return [groundInFrontAt(geometry, from), ...corners.filter(([x]) => from < x && x < foot[0]), foot];
}

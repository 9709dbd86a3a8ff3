import type { CaseFigure, Surface } from '../model/analysis.js';
import type { Wall } from '../model/wall.js';
import { profileOf } from '../section/profile.js';

/** The plane from the toe to the ground, `reach` behind the top of the face. */
export function wedgeSurface(wall: Wall, reach: number): Surface {
  const profile = profileOf(wall);
  return { kind: 'wedge', points: [[0, 0], profile.at(profile.faceLength + reach)] };
}

const PROFILE_POINTS = 41;

/** Pressure against depth, from the force on a thin band of the face at each depth. */
export function pressureProfile(
  wall: Wall,
  force: (top: number, bottom: number) => number,
): CaseFigure['pressure'] {
  const { height } = wall.geometry;
  const band = height * 1e-5;
  return Array.from({ length: PROFILE_POINTS }, (_, index) => {
    const depth = (height * index) / (PROFILE_POINTS - 1);
    const bottom = Math.min(height, depth + 2 * band);
    return { depth, pressure: force(bottom - band, bottom) / band };
  });
}

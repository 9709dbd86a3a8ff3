import { Refusal, type Point } from '../model/analysis.js';
import type { Circle } from '../model/global.js';
import { quantity, text, type Text } from '../model/quantity.js';
import type { Wall } from '../model/wall.js';
import { profileOf, type Profile } from '../section/profile.js';
import type { Arc } from './problem.js';

export function refuseCircle(message: Text): Refusal {
  return new Refusal('no-slip-surface', 'global.circle', message);
}

/** The stretch of a given circle that lies in the ground, from where it first comes out to its upper end. */
export function givenArc(wall: Wall, circle: Circle): Arc {
  const profile = profileOf(wall);
  const crossings = (drop: number): Point[] => crossingsOf(profile, { ...circle, y: circle.y + drop });
  const onGround = crossings(0);
  const [top, exit] = [onGround.at(-1), onGround.at(-2)];
  if (!top || !exit) {
    throw refuseCircle(
      text`This circle does not cut the ground in two places. Its centre is measured from the toe, with \`x\` into the fill and \`y\` upward; move it, or change the \`radius\`.`,
    );
  }
  const crackDepth = wall.global?.crackDepth ?? 0;
  const foot = crackDepth > 0 ? crossings(crackDepth).at(-1) : top;
  if (!foot || foot[0] - exit[0] < profile.hair) {
    throw refuseCircle(
      text`This circle is nowhere as deep as the tension crack of ${quantity(crackDepth, 'length')}. Deepen it, or lessen \`crack_depth\`.`,
    );
  }
  const entry: Point = [foot[0], foot[1] - crackDepth];
  if (Math.max(entry[1], exit[1]) > circle.y + profile.hair) {
    throw refuseCircle(
      text`This circle overhangs: it meets the ground ${quantity(Math.max(entry[1], exit[1]), 'length')} above the toe, higher than its centre. Raise \`y\` at least that far.`,
    );
  }
  return { circle, exit, entry };
}

/** Where a circle meets the ground, from the front. */
function crossingsOf(profile: Profile, { x, y, radius }: Circle): Point[] {
  const far = 2 * (Math.abs(x) + radius + profile.faceLength);
  const reach = far + Math.max(...profile.corners.map(([each]) => Math.abs(each)));
  const ground = [profile.at(-reach), ...profile.corners, profile.at(reach + profile.faceLength)];
  const found = ground.slice(1).flatMap((end, index) => {
    const start = ground[index] as Point;
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    const [cos, sin] = [(end[0] - start[0]) / length, (end[1] - start[1]) / length];
    const nearest = (x - start[0]) * cos + (y - start[1]) * sin;
    const half = Math.sqrt(radius ** 2 - ((x - start[0]) * sin - (y - start[1]) * cos) ** 2);
    return [nearest - half, nearest + half]
      .filter((along) => along > -profile.hair && along < length + profile.hair)
      .map((along): Point => [start[0] + along * cos, start[1] + along * sin]);
  });
  // A circle through a corner meets both its sides there.
  return found.filter((point, index) => {
    const next = found[index + 1];
    return !next || Math.hypot(next[0] - point[0], next[1] - point[1]) > 100 * profile.hair;
  });
}

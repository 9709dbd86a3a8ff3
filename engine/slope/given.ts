import { Refusal, type Point } from '../model/analysis.js';
import type { Circle } from '../model/global.js';
import { quantity, text, type Text } from '../model/quantity.js';
import type { Wall } from '../model/wall.js';
import { heightOn } from '../section/polyline.js';
import { Profile, profileOf } from '../section/profile.js';
import { lineOf } from '../section/survey.js';
import type { Arc, Bent, Shape } from './problem.js';

/** The input that gives the one surface to check, if there is one. */
export function givenInput({ global }: Wall): 'global.circle' | 'global.surface' | undefined {
  return global?.circle ? 'global.circle' : global?.surface && 'global.surface';
}

export function givenShape(wall: Wall): Shape | undefined {
  const { circle, surface } = wall.global ?? {};
  return circle ? givenArc(wall, circle) : surface && givenBent(wall, surface);
}

/** An end this far under the ground, as a share of the height, is on it as it was rounded. */
const NEAR = 0.005;

/** The stretch of a given line that lies in the ground. An upright end is a tension crack. */
function givenBent(wall: Wall, given: readonly Point[]): Bent {
  const profile = profileOf(wall);
  const { height, hair, lean, foot } = profile;
  const refuse = (point: Point, message: Text): Refusal => {
    const distances = given.map(([x, y]) => Math.hypot(x - point[0], y - point[1]));
    return new Refusal(
      'no-slip-surface',
      `global.surface.${distances.indexOf(Math.min(...distances))}`,
      message,
    );
  };
  const line = lineOf(given, 'global.surface');
  const ordered = given.toSorted((a, b) => a[0] - b[0]);
  const [from, to] = [(ordered[0] as Point)[0], (ordered.at(-1) as Point)[0]];
  const step = line.bends.find(([x], index) => x < to && line.bends[index + 1]?.[0] === x);
  if (step)
    throw refuse(
      step,
      text`A slip surface cannot be upright here. Only its upper end can, as a tension crack.`,
    );
  const leavesByFace =
    from >= 0 && Math.abs(from - lean * line.at(from)) <= NEAR * height && line.at(from) < foot[1];
  const { ground } = leavesByFace ? new Profile(wall.geometry, 'dugOut') : profile;
  const [under, again] = ground.over(line, from, to).filter(([start, end]) => end - start > NEAR * height);
  if (!under)
    throw refuse(
      [from, line.at(from)],
      text`This surface does not pass through the ground. Its points are measured from the toe, with x into the fill and y upward.`,
    );
  if (again)
    throw refuse(
      [under[1], line.at(under[1])],
      text`The surface comes out of the ground near here, and goes in again. Give one that stays in it.`,
    );

  const at = (x: number): Point => [x, heightOn(line.lineAt(Math.min(x, to - hair)), x)];
  const crackDepth = wall.global?.crackDepth ?? 0;
  const isBuried = ([x, y]: Point, by = 0): boolean =>
    ground.between(x - NEAR * height, x + NEAR * height).every(([, level]) => level - by - y > NEAR * height);
  for (const end of [at(under[0]), [under[1], line.at(under[1])] as const]) {
    if (!isBuried(end, end[0] === under[0] ? 0 : crackDepth)) continue;
    throw refuse(
      end,
      text`The surface ends ${quantity(ground.at(end[0]) - end[1], 'length')} under the ground here. Carry it on until it comes out.`,
    );
  }
  const end = crackDepth > 0 ? ground.over(line, under[0], under[1], crackDepth).at(-1)?.[1] : under[1];
  if (end === undefined)
    throw refuse(
      at(under[1]),
      text`This surface is nowhere as deep as the tension crack of ${quantity(crackDepth, 'length')}. Deepen it, or lessen \`crack_depth\`.`,
    );
  const knees = line.bends.filter(([x]) => x > under[0] + hair && x < end - hair);
  return { exit: leavesByFace ? profile.onFace(line.at(from)) : at(under[0]), knees, entry: at(end) };
}

function refuseCircle(message: Text): Refusal {
  return new Refusal('no-slip-surface', 'global.circle', message);
}

/** The stretch of a given circle that lies in the ground, from where it first comes out to its upper end. */
export function givenArc(wall: Wall, circle: Circle): Arc {
  const profile = profileOf(wall);
  const crossings = (drop: number): Point[] => crossingsOf(profile, { ...circle, y: circle.y + drop });
  const onGround = crossings(0);
  // Behind a ditch the circle may dive in again, clear of the wall.
  let last = onGround.length - 1;
  while (last > 2 && (onGround[last - 1] as Point)[0] > profile.top[0] + profile.hair) last -= 2;
  const [top, exit] = [onGround[last], onGround[last - 1]];
  if (!top || !exit) {
    throw refuseCircle(
      text`This circle does not cut the ground in two places. Its centre is measured from the toe, with \`x\` into the fill and \`y\` upward; move it, or change the \`radius\`.`,
    );
  }
  const crackDepth = wall.global?.crackDepth ?? 0;
  const foot = crackDepth > 0 ? crossings(crackDepth).findLast(([x]) => x <= top[0]) : top;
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

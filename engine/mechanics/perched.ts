// A wedge on a weak seam that comes out above the foot. No plane through the foot can follow such a seam.

import { seamsOf } from '../section/seams.js';
import { spread } from './maximum.js';
import { wedgeAt, type Backfill, type Wedge } from './wedge.js';
import { criticalWedge } from './wedge-search.js';

/** This far under a seam, as a share of the wall's height, a plane through the foot has left it. */
const CLEAR = 0.05;
const MOST_STRETCHES = 200;
const TRIED = 2;

interface Perch {
  readonly wedge: Wedge;
  /** The critical wedge from clear under it, once that is known. */
  under?: Wedge;
}

const known = new WeakMap<Backfill, Perch[]>();

/** Along both sides of each stretch of a boundary that rises away from the plane. */
function perchesOf(fill: Backfill): Perch[] {
  const { section, origin, lean, ground } = fill;
  const { top, hair, height } = section.profile;
  const stretches = seamsOf(section).flatMap(({ points }) =>
    points.slice(1).flatMap(([toX, toY], index) => {
      const [x, y] = points[index] as (typeof points)[number];
      const gradient = (toY - y) / (toX - x);
      const isUsable = gradient > Math.max(0, ground.after) + 1e-3 && gradient * lean < 1 && gradient < 100;
      const depth = (origin[1] + top[1] - y - gradient * (origin[0] + top[0] - x)) / (1 - gradient * lean);
      const meetsPlane =
        depth > hair && depth < origin[1] + height && toX > origin[0] + top[0] - depth * lean;
      return isUsable && meetsPlane ? { depth, angle: Math.atan(gradient) } : [];
    }),
  );
  return spread(stretches, MOST_STRETCHES).flatMap(({ depth, angle }) =>
    [-hair, hair].map((side) => ({ wedge: wedgeAt(fill, depth + side, angle) })),
  );
}

/** The thrust on a plane is never less than that of a perched wedge, with what the soil under its seam adds. */
export function withPerched(fill: Backfill, whole: Wedge): Wedge {
  if (fill.section.isOneSoil) return whole;
  let perches = known.get(fill);
  if (!perches) known.set(fill, (perches = perchesOf(fill)));
  const promise = ({ wedge }: Perch): number =>
    wedge.force - whole.force * (wedge.height / whole.height) ** 2;
  const above = perches.filter(({ wedge }) => wedge.height < whole.height);
  let worst = whole;
  for (const perch of above.sort((a, b) => promise(b) - promise(a)).slice(0, TRIED)) {
    const clear = perch.wedge.height + CLEAR * fill.section.profile.height;
    const under = clear < whole.height ? (perch.under ??= criticalWedge(fill, clear)) : whole;
    const force = perch.wedge.force + Math.max(0, whole.force - under.force);
    if (force > worst.force) worst = { ...whole, force, perched: { seam: perch.wedge, under, whole } };
  }
  return worst;
}

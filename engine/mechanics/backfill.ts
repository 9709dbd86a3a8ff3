import { Refusal, type Point } from '../model/analysis.js';
import type { Seismic } from '../model/loads.js';
import { exceeds, quantity, text } from '../model/quantity.js';
import type { Wall } from '../model/wall.js';
import { loadedWidth } from '../section/loads.js';
import { profileOf } from '../section/profile.js';
import { idealised } from '../section/section.js';
import { criticalWedge, type Backfill, type Wedge } from './wedge.js';

const TOP: Point = [0, 0];

/** The reinforced soil, as it bears on the face. */
export function fillBehindFace(wall: Wall, { kh, kv }: Seismic): Backfill {
  const section = idealised(wall, 'face');
  const { behind: ground, lean } = section.profile;
  return { section, origin: TOP, ground, loads: section.loads, lean, obliquity: 0, kh, kv };
}

/** The retained soil, as it bears on an upright plane this far behind the top of the face. */
export function fillBehindBlock(wall: Wall, { kh, kv }: Seismic, width: number, obliquity = 0): Backfill {
  const section = idealised(wall, 'behind');
  const ground = section.profile.behind;
  const loads = section.loads.filter((load) => loadedWidth(load, width, Infinity) > 0);
  return { section, origin: [width, ground.at(width)], ground, loads, lean: 0, obliquity, kh, kv };
}

/** The critical wedge, or a refusal that names what makes the soil itself slide. */
export function heldWedge(fill: Backfill, height: number): Wedge {
  const wedge = criticalWedge(fill, height);
  if (Number.isFinite(wedge.force)) return wedge;
  const { section } = fill;
  const sheared = fill.loads.find((load) => load.horizontal > 0 && load.width === undefined);
  const [input, cause] =
    sheared && Number.isFinite(criticalWedge({ ...fill, loads: [] }, height).force)
      ? [`${sheared.input}.horizontal`, 'this horizontal load, which has no end']
      : fill.kh > 0
        ? ['loads.seismic.kh', section.ru > 0 ? 'this earthquake and the pore pressure' : 'this earthquake']
        : ['loads.water', 'this pore pressure'];
  const friction = quantity(section.soil.frictionAngle, 'angle');
  throw new Refusal(
    'fill-slides',
    input,
    text`Under ${cause}, soil with a friction angle of ${friction} slides by itself, and no wall can hold it. Reduce the load, flatten the ground or use a stronger soil.`,
  );
}

/** Refuses a backslope that cohesionless soil cannot stand at. */
export function requireStandingBackslope(wall: Wall): void {
  const backslope = Math.atan(profileOf(wall).backslope.gradient);
  for (const zone of ['reinforced', 'retained'] as const) {
    const { frictionAngle } = wall.soils[zone];
    if (!exceeds(backslope, frictionAngle)) continue;
    throw new Refusal(
      'backslope-too-steep',
      'geometry.backslope',
      text`A backslope of ${quantity(backslope, 'angle')} is steeper than the ${zone} soil can stand: its friction angle is ${quantity(frictionAngle, 'angle')}.`,
    );
  }
}

import { Refusal, type Point } from '../model/analysis.js';
import type { Seismic } from '../model/loads.js';
import { quantity, text, type Radians } from '../model/quantity.js';
import type { Wall } from '../model/wall.js';
import { bandsDown } from '../section/bodies.js';
import { loadedWidth } from '../section/loads.js';
import { isSlope } from '../section/profile.js';
import { idealised } from '../section/section.js';
import { withPerched } from './perched.js';
import type { Backfill, Wedge } from './wedge.js';
import { criticalWedge } from './wedge-search.js';

const TOP: Point = [0, 0];

/** The reinforced soil, as it bears on the face. */
export function fillBehindFace(wall: Wall, { kh, kv }: Seismic): Backfill {
  const section = idealised(wall, 'face');
  const { behind: ground, lean } = section.profile;
  // A fill has none in the section, so in a reinforced slope only natural soil brings any.
  const isCohesive = section.isPlaced && isSlope(wall.geometry);
  return { section, origin: TOP, ground, loads: section.loads, lean, obliquity: 0, kh, kv, isCohesive };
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
  if (Number.isFinite(wedge.force)) return withPerched(fill, wedge);
  const { section } = fill;
  const sheared = fill.loads.find((load) => load.horizontal > 0 && load.width === undefined);
  // What slides without end is the soil that lies furthest back.
  const { body } = section.walk([Number.MAX_SAFE_INTEGER, 0], 0, 0).cell;
  const isWet = (body.soil.ru ?? section.ru) > 0;
  const [input, cause] =
    sheared && Number.isFinite(criticalWedge({ ...fill, loads: [] }, height).force)
      ? [`${sheared.input}.horizontal`, 'this horizontal load, which has no end']
      : fill.kh > 0
        ? ['loads.seismic.kh', isWet ? 'this earthquake and the pore pressure' : 'this earthquake']
        : section.isAllDry
          ? ['geometry.backslope', 'this slope, which has no end']
          : [body.soil.ru ? `${body.input}.ru` : 'loads.water', 'this pore pressure'];
  const weakest = Math.min(...wedge.parts.map((part) => Math.atan(part.friction)), body.soil.frictionAngle);
  const friction = quantity(weakest, 'angle');
  throw new Refusal(
    'fill-slides',
    input,
    text`Under ${cause}, soil with a friction angle of ${friction} slides by itself, and no wall can hold it. Reduce the load, flatten the ground or use a stronger soil.`,
  );
}

/** The mean friction angle of the soils on an upright plane, which bounds the inclination of a thrust on it. */
export function frictionOnBack({ section, origin }: Backfill, height: number): Radians {
  if (section.isOneSoil || height <= 0) return section.soil.frictionAngle;
  const [x, y] = section.profile.top;
  const bands = bandsDown(section, x + origin[0], y + origin[1] - height);
  return (
    bands.reduce((sum, { band, thickness }) => sum + band.body.soil.frictionAngle * thickness, 0) / height
  );
}

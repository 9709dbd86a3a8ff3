import { steepestBank } from '../../mechanics/standing.js';
import { Refusal, type Limit, type NotChecked, type Note } from '../../model/analysis.js';
import { propertyName } from '../../model/paths.js';
import { exceeds, FOOT, INCH, quantity, text } from '../../model/quantity.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { layoutInput } from '../../section/layers.js';
import { isSlope } from '../../section/profile.js';

export function leftOutOfClassic(wall: Wall): NotChecked[] {
  if (!isSlope(wall.geometry)) return [];
  const reason =
    'The face leans back more than 20°, so this is a slope, and slip surfaces take the place of this check.';
  return (['sliding', 'overturning', 'eccentricity', 'bearing', 'pullout'] as const).map((id) => ({
    id,
    reason,
  }));
}

export function refuseBearingOfSlope({ geometry, soils }: Wall): void {
  const field = (['bearingCapacity', 'factoredBearingResistance'] as const).find(
    (each) => soils[each] !== undefined,
  );
  if (!field || !isSlope(geometry)) return;
  const message = text`A face that leans back more than 20° is a slope, and has no bearing check to use \`${propertyName(field)}\` in. Describe the ground by its strength instead, with a \`stratum\` where it is weak.`;
  throw new Refusal('outside-method', `soils.${field}`, message);
}

/** The widest spacing at which Chen (1976) reports that soil arches between strips. */
const WIDEST_GAP = 5 * FOOT;

/** The checks trust the facing to hand each layer its band, which no ordinary facing does over metres. */
export function gapLimits(wall: Wall, layers: readonly Layer[]): Limit[] {
  const gaps = layers.map(({ depth, group }, index) => ({
    from: layers[index - 1]?.depth ?? 0,
    to: depth,
    group,
  }));
  const lowest = layers.at(-1);
  if (!lowest || isSlope(wall.geometry)) return [];
  gaps.push({ from: lowest.depth, to: wall.geometry.height, group: lowest.group });
  return wall.groups.map((_, group) => {
    const { from, to } = gaps
      .filter((gap) => gap.group === group)
      .reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
    return {
      margin: WIDEST_GAP / (to - from),
      code: 'face-gap',
      input: layoutInput(wall, group),
      message: text`No layer holds the face between depths of ${quantity(from, 'length')} and ${quantity(to, 'length')}. The facing must span that, and is not checked for it. Keep gaps under ${quantity(WIDEST_GAP, 'length')}; FHWA's limit is ${quantity(32 * INCH, 'length')}.`,
    };
  });
}

/** A skin plate is checked between two strips. Further than one spacing beyond the last, it is a cantilever. */
export function overhangNotes(wall: Wall, layers: readonly Layer[]): Note[] {
  if (wall.facing?.kind !== 'skin_plate') return [];
  const ends = [
    ['above the top', 0, layers[0], layers[1]],
    ['below the lowest', wall.geometry.height, layers.at(-1), layers.at(-2)],
  ] as const;
  return ends.flatMap(([where, edge, layer, next]): Note[] => {
    if (!layer || !next) return [];
    const overhang = Math.abs(edge - layer.depth);
    if (!exceeds(overhang, Math.abs(next.depth - layer.depth))) return [];
    const message = text`The skin reaches ${quantity(overhang, 'length')} ${where} layer, which is more than one plate. It is not checked for that overhang: add a layer there.`;
    return [{ severity: 'warning', code: 'face-gap', input: layoutInput(wall, layer.group), message }];
  });
}

/** Says which inputs describe a reinforced block that a bare slope doesn't have. */
export function bareSlopeNotes({ soils, facing, designLife }: Wall): Note[] {
  const unused: [given: boolean, input: string, what: string][] = [
    [soils.reinforced.name !== soils.retained.name, 'soils.reinforced', 'the `reinforced` soil'],
    [soils.baseFriction !== undefined, 'soils.baseFriction', '`base_friction`'],
    [facing !== undefined, 'facing', 'the facing'],
    [designLife !== undefined, 'designLife', '`design_life`'],
  ];
  return unused.flatMap(([given, input, what]) => {
    const message = text`With no reinforcement, ${what} has no effect. The slope is the \`retained\` soil, on the \`foundation\`.`;
    return given ? { severity: 'warning', code: 'no-effect', input, message } : [];
  });
}

export function classicNotes(wall: Wall): Note[] {
  const notes: Note[] = [];
  const { geometry, soils, loads } = wall;
  if (geometry.batter > 0 && !isSlope(geometry)) {
    notes.push({
      severity: 'info',
      code: 'batter',
      input: 'geometry.batter',
      message: text`The batter eases the layers' loads. The block as a whole is checked as if upright, which is on the safe side.`,
    });
  }
  if (isSlope(geometry)) {
    const message = text`The face stands at ${quantity(Math.PI / 2 - geometry.batter, 'angle')} to the horizontal, so this is checked as a slope: by slip surfaces and the layers' strength alone.`;
    notes.push({ severity: 'info', code: 'batter', input: 'geometry.batter', message });
  }
  // An endless slope that cannot stand is refused by the wedge; a short one needs saying.
  const { kh = 0, kv = 0 } = loads.seismic ?? {};
  const ru = soils.reinforced.ru ?? loads.water?.ru ?? 0;
  const friction = Math.min(soils.reinforced.frictionAngle, soils.retained.frictionAngle);
  const { gradient, rise, input } = steepestBank(wall);
  const backslope = Math.atan(gradient);
  const drive = (1 - kv - ru) * Math.tan(backslope - friction) + ru * gradient + kh;
  if (rise < Infinity && (kh > 0 || ru > 0) && drive > 1e-9) {
    notes.push({
      severity: 'warning',
      code: 'backslope-ravels',
      input,
      message: text`With this ${kh > 0 ? 'earthquake' : 'pore pressure'}, the surface of a ${quantity(backslope, 'angle')} backslope slides over the top of the wall. Flatten or reinforce it.`,
    });
  }
  return notes;
}

// What is where. The wedge, the block, the slices and the drawings all ask here.

import type { Point } from '../model/analysis.js';
import type { Layer } from '../model/reinforcement.js';
import { hasTwoStrengths, type InputPath, type Soil, type Wall, type Zone } from '../model/wall.js';
import { areAlike, columnsOf, type Band, type Body, type Column, type Layout, type Tier } from './columns.js';
import { layersOf } from './layers.js';
import { groundLoads, type GroundLoad } from './loads.js';
import { heightOn, Polyline } from './polyline.js';
import { isSlope, Profile, profileOf } from './profile.js';
import { stripsOf, type Strip } from './strips.js';
import { lineOf, outlineOf } from './survey.js';
import { Walk } from './walk.js';

/** How a check sees the reinforced soil. */
type View = Pick<Layout, 'profile' | 'tiers' | 'isPlaced'> & {
  /** Whether a facing holds the water up to its full level. Otherwise it seeps out of the face. */
  readonly holdsWater: boolean;
  /** The free water floods the soil, but the check puts its push in by itself. */
  readonly isDry?: boolean;
  readonly base?: number;
  /** Earth pressures leave cohesion out, so they keep to the drained strengths in every case. */
  readonly isDrained?: boolean;
  /** The inputs of zones to leave out. */
  readonly without?: ReadonlySet<InputPath>;
};

export class Section implements Layout {
  readonly profile: Profile;
  readonly tiers: readonly Tier[];
  readonly isPlaced: boolean;
  readonly base: number;
  readonly zones: Layout['zones'];
  readonly strata: Layout['strata'];
  readonly inclusions: Layout['inclusions'];
  readonly loads: readonly GroundLoad[];
  /** Of a soil that has none of its own. */
  readonly ru: number;
  readonly isAllDry: boolean;
  readonly frontLevel: number;
  /** It follows the ground wherever that is lower, unless free water stands there. */
  readonly waterTable?: Polyline;
  private swept?: readonly Column[];
  private stacked?: readonly Strip[];

  private uniform?: boolean;

  constructor(wall: Wall, view: View) {
    const { soils, loads } = wall;
    ({ profile: this.profile, tiers: this.tiers, isPlaced: this.isPlaced, base: this.base = 0 } = view);
    const loaded = (soil: Soil): Soil => asLoaded(soil, soils.isUndrained === true && !view.isDrained);
    const bodyOf = (kind: Zone): Body => {
      const isLoose = kind === 'reinforced' && view.isPlaced && !isNaturalSlope(wall);
      return {
        kind,
        soil: isLoose ? { ...soils[kind], cohesion: 0, strengthGradient: undefined } : loaded(soils[kind]),
        input: `soils.${kind}`,
      };
    };
    this.zones = {
      reinforced: bodyOf('reinforced'),
      retained: bodyOf('retained'),
      foundation: bodyOf('foundation'),
    };
    this.strata = soils.strata.map((soil, index) => {
      const input = `soils.strata.${index}`;
      const top = soil.top
        ? lineOf(soil.top, `${input}.top`)
        : Polyline.level(soil.elevation ?? -(soil.depth ?? 0));
      return { kind: 'stratum', soil: loaded(soil), input, top };
    });
    this.inclusions = (soils.zones ?? [])
      .map((soil, index) => {
        const input = `soils.zones.${index}`;
        return {
          kind: 'zone',
          soil: loaded(soil),
          input,
          outline: outlineOf(soil.outline, `${input}.outline`),
        } as const;
      })
      .filter(({ input }) => !view.without?.has(input));
    this.loads = groundLoads(wall);
    const { ru = 0, level, table, frontLevel = -Infinity } = loads.water ?? {};
    const free = table || frontLevel <= (level ?? -Infinity) ? frontLevel : -Infinity;
    this.ru = ru;
    this.frontLevel = view.isDry ? -Infinity : free;
    const given = table
      ? lineOf(table, 'loads.water.table')
      : level === undefined
        ? undefined
        : Polyline.level(level);
    this.isAllDry = !given && ru === 0 && this.bodies.every(({ soil }) => !soil.ru);
    if (!given) return;
    const flooded = (line: Polyline, to: number): Polyline =>
      to > -Infinity ? line.envelope(Polyline.level(to), Math.max) : line;
    const inSoil = flooded(given, free).envelope(
      view.holdsWater ? brimOf(view.profile) : view.profile.ground,
    );
    this.waterTable = flooded(inSoil, this.frontLevel);
  }

  get bodies(): Body[] {
    return [...Object.values(this.zones), ...this.strata, ...this.inclusions];
  }

  /** Whether no stratum or zone that differs from `soil` lies behind the face and above the base. */
  get isOneSoil(): boolean {
    const differs = ({ body, top }: Band, x: number): boolean =>
      (body.kind === 'stratum' || body.kind === 'zone') &&
      heightOn(top, x) > this.profile.hair / 1000 &&
      !areAlike(body.soil, this.soil);
    return (this.uniform ??=
      this.isAllBelowBase ||
      !this.columns.some(({ bands, middle }) => middle > 0 && bands.some((band) => differs(band, middle))));
  }

  /** Whether the foundation soil lies under the whole base, with one strength. */
  get isPlainBase(): boolean {
    return this.isAllBelowBase && !this.zones.foundation.soil.strengthGradient;
  }

  private get isAllBelowBase(): boolean {
    return this.inclusions.length === 0 && this.strata.every(({ soil }) => 'depth' in soil && soil.depth);
  }

  /** Every body of soil, as the file describes it. */
  get columns(): readonly Column[] {
    return (this.swept ??= columnsOf(this));
  }

  /** The same for computing. */
  get strips(): readonly Strip[] {
    return (this.stacked ??= stripsOf(this.columns, this.ru, this.profile.hair / 1000));
  }

  /** The soil behind the face. */
  get soil(): Soil {
    return this.zones[this.tiers.length > 0 ? 'reinforced' : 'retained'].soil;
  }

  /** Follows a straight line from a point, as far as `end`. */
  walk([x, y]: Point, gradient: number, end: number): Walk {
    return new Walk(this.strips, x).along(x, y, gradient, end);
  }

  /** Whether there is no pore pressure behind x and above y, in a section of one soil. */
  isDry([x, y]: Point): boolean {
    return (this.soil.ru ?? this.ru) === 0 && (this.waterTable?.highest(x, Infinity) ?? y) <= y;
  }
}

/** One of a soil's two strengths. Its gradient goes with the undrained one. */
function asLoaded(soil: Soil, isUndrained: boolean): Soil {
  if (!hasTwoStrengths(soil)) return soil;
  return isUndrained
    ? { ...soil, frictionAngle: 0, cohesion: soil.undrainedStrength as number }
    : { ...soil, strengthGradient: undefined, gradientFrom: undefined };
}

/** A reinforced slope of undrained soil has no strength but its cohesion, so that is not left out as a fill's is. */
export function isNaturalSlope({ geometry, soils }: Wall): boolean {
  return isSlope(geometry) && soils.reinforced.frictionAngle === 0;
}

/** The ground, but level with the top of the face from the toe on: the most that a facing can hold water to. */
function brimOf({ ground, corners, top, foot }: Profile): Polyline {
  const front = corners.slice(0, corners.indexOf(foot)).filter(([x]) => x < 0 || foot[0] === 0);
  const toe: Point = foot[0] > 0 ? [0, ground.at(0)] : foot;
  return new Polyline(
    [...front, toe, [0, top[1]], ...corners.slice(corners.indexOf(top))],
    ground.before,
    ground.after,
  );
}

/** Whether the layers lie in placed fill. Otherwise the soil is natural ground, bare or nailed. */
export function isPlacedFill(layers: readonly Layer[]): boolean {
  return layers.some((layer) => layer.product.kind !== 'nail');
}

/** As it is built: the reinforced soil fills each layer's band as far back as that layer reaches. */
export function sectionOf(
  wall: Wall,
  layers: readonly Layer[],
  profile = profileOf(wall),
  base = 0,
): Section {
  const tiers: Tier[] = [];
  for (const layer of layers) {
    const width = profile.tipOf(layer)[0] - profile.headOf(layer)[0];
    const bottom = layer === layers.at(-1) ? 0 : profile.height - layer.bandBottom;
    const above = tiers.at(-1);
    if (above && Math.abs(above.width - width) < profile.hair) tiers[tiers.length - 1] = { ...above, bottom };
    else tiers.push({ top: above?.bottom ?? profile.height, bottom, width });
  }
  return new Section(wall, {
    profile,
    tiers,
    isPlaced: isPlacedFill(layers),
    holdsWater: !isSlope(wall.geometry) || layers.some(({ product }) => product.kind === 'nail'),
    base,
  });
}

/**
 * The manuals' checks idealise the section, in ways that no size of the reinforcement changes:
 * - `face`: the layers see reinforced soil however far back a wedge goes, and nothing in front of the face;
 * - `block`: the same with the face upright, for the block's weight;
 * - `behind`: upright, with no reinforced soil, for the thrust on the block.
 */
export type Idealised = 'face' | 'block' | 'behind';

const idealisations = new WeakMap<
  Wall['soils'],
  { wall: Wall; idle?: Set<InputPath> } & Partial<Record<Idealised, Section>>
>();

export function idealised(wall: Wall, view: Idealised): Section {
  let known = idealisations.get(wall.soils);
  const isSame = known?.wall.geometry === wall.geometry && known.wall.loads === wall.loads;
  if (!known || !isSame || (wall.soils.zones?.length && known.wall.groups !== wall.groups))
    idealisations.set(wall.soils, (known = { wall }));
  return (known[view] ??= new Section(wall, {
    profile:
      wall.geometry.batter === 0
        ? profileOf(wall)
        : new Profile(wall.geometry, view === 'face' ? 'dugOut' : 'upright'),
    tiers: view === 'behind' ? [] : [{ top: wall.geometry.height, bottom: 0, width: Infinity }],
    isPlaced: wall.groups.some((group) => group.kind !== 'nail'),
    holdsWater: true,
    isDry: view !== 'face',
    isDrained: view !== 'block',
    without: (known.idle ??= idleZones(wall)),
  }));
}

/** Those that replace only their like. An idealised section has other soil there, which they must not displace. */
function idleZones(wall: Wall): Set<InputPath> {
  if (!wall.soils.zones?.length) return new Set();
  const { columns, inclusions } = sectionOf(wall, layersOf(wall));
  const idle = new Set(inclusions.map(({ input }) => input));
  for (const { body, replaces } of columns.flatMap(({ bands }) => bands)) {
    if (
      replaces &&
      (!areAlike(body.soil, replaces.soil) || body.soil.bondStrength !== replaces.soil.bondStrength)
    )
      idle.delete(body.input);
  }
  return idle;
}

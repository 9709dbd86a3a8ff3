// What is where. The wedge, the block, the slices and the drawings all ask here.

import type { Point } from '../model/analysis.js';
import type { Layer } from '../model/reinforcement.js';
import { ZONES, type Soil, type Wall, type Zone } from '../model/wall.js';
import { columnsOf, type Body, type Column, type Layout, type Tier } from './columns.js';
import { groundLoads, type GroundLoad } from './loads.js';
import { Polyline } from './polyline.js';
import { isSlope, Profile, profileOf } from './profile.js';
import { stripsOf, type Strip } from './strips.js';
import { Walk } from './walk.js';

/** How a check sees the reinforced soil. */
type View = Pick<Layout, 'profile' | 'tiers' | 'isPlaced'> & {
  /** Whether a facing holds the water up to its full level. Otherwise it seeps out of the face. */
  readonly holdsWater: boolean;
  /** The free water floods the soil, but the check puts its push in by itself. */
  readonly isDry?: boolean;
};

export class Section implements Layout {
  readonly profile: Profile;
  readonly tiers: readonly Tier[];
  readonly isPlaced: boolean;
  readonly base = 0;
  readonly zones: Layout['zones'];
  readonly strata: Layout['strata'];
  readonly loads: readonly GroundLoad[];
  readonly ru: number;
  readonly frontLevel: number;
  /** It follows the ground wherever that is lower, unless free water stands there. */
  readonly waterTable?: Polyline;
  private swept?: readonly Column[];
  private stacked?: readonly Strip[];

  constructor({ soils, loads }: Wall, view: View) {
    ({ profile: this.profile, tiers: this.tiers, isPlaced: this.isPlaced } = view);
    const bodyOf = (kind: Zone): Body => {
      const soil = kind === 'reinforced' && view.isPlaced ? { ...soils[kind], cohesion: 0 } : soils[kind];
      return { kind, soil, input: `soils.${kind}` };
    };
    this.zones = Object.fromEntries(ZONES.map((kind) => [kind, bodyOf(kind)])) as Layout['zones'];
    this.strata = soils.strata.map((soil, index) => {
      return { kind: 'stratum', soil, input: `soils.strata.${index}`, top: Polyline.level(-soil.depth) };
    });
    this.loads = groundLoads(loads);
    const { ru = 0, level, frontLevel = -Infinity } = loads.water ?? {};
    const free = frontLevel <= (level ?? -Infinity) ? frontLevel : -Infinity;
    this.ru = ru;
    this.frontLevel = view.isDry ? -Infinity : free;
    if (level === undefined) return;
    const table = Polyline.level(level).envelope(
      view.holdsWater ? brimOf(view.profile) : view.profile.ground,
    );
    this.waterTable = this.frontLevel > -Infinity ? table.envelope(Polyline.level(free), Math.max) : table;
  }

  /** Every body of soil, as the file describes it. */
  get columns(): readonly Column[] {
    return (this.swept ??= columnsOf(this));
  }

  /** The same for computing. */
  get strips(): readonly Strip[] {
    return (this.stacked ??= stripsOf(this.columns, this.ru));
  }

  /** The soil behind the face. */
  get soil(): Soil {
    return this.zones[this.tiers.length > 0 ? 'reinforced' : 'retained'].soil;
  }

  /** Follows a straight line from a point, as far as `end`. */
  walk([x, y]: Point, gradient: number, end: number): Walk {
    return new Walk(this.strips, x).along(x, y, gradient, end);
  }

  get isAllDry(): boolean {
    return this.ru === 0 && !this.waterTable;
  }

  /** Whether there is no pore pressure behind x and above y. */
  isDry([x, y]: Point): boolean {
    return this.ru === 0 && (this.waterTable?.highest(x, Infinity) ?? y) <= y;
  }
}

/** The ground, but level with the top of the face from the toe on: the most that a facing can hold water to. */
function brimOf({ ground, top, foot }: Profile): Polyline {
  const front = ground.between(Math.min(0, ground.points[0][0]) - top[1], 0).filter(([x]) => x < 0);
  const toe: Point = [0, foot[0] > 0 ? ground.at(0) : foot[1]];
  const behind = ground.points.filter(([x]) => x >= top[0] && x > 0);
  return new Polyline([...front, toe, [0, top[1]], top, ...behind], ground.before, ground.after);
}

/** Whether the layers lie in placed fill. Otherwise the soil is natural ground, bare or nailed. */
export function isPlacedFill(layers: readonly Layer[]): boolean {
  return layers.some((layer) => layer.product.kind !== 'nail');
}

/** As it is built: the reinforced soil fills each layer's band as far back as that layer reaches. */
export function sectionOf(wall: Wall, layers: readonly Layer[], profile = profileOf(wall)): Section {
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
    holdsWater: !isSlope(wall.geometry),
  });
}

/**
 * The manuals' checks idealise the section, in ways that no size of the reinforcement changes:
 * - `face`: the layers see reinforced soil however far back a wedge goes, and nothing in front of the face;
 * - `block`: the same with the face upright, for the block's weight;
 * - `behind`: upright, with no reinforced soil, for the thrust on the block.
 */
export type Idealised = 'face' | 'block' | 'behind';

const idealisations = new WeakMap<Wall['soils'], { wall: Wall } & Partial<Record<Idealised, Section>>>();

export function idealised(wall: Wall, view: Idealised): Section {
  let known = idealisations.get(wall.soils);
  if (known?.wall.geometry !== wall.geometry || known.wall.loads !== wall.loads)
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
  }));
}

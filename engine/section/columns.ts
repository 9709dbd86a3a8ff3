// Sweeps the section from left to right, and cuts it wherever a boundary bends, ends or crosses another.

import { Refusal, type Point } from '../model/analysis.js';
import { text } from '../model/quantity.js';
import type { InputPath, Soil, Zone } from '../model/wall.js';
import { endOf, type GroundLoad } from './loads.js';
import { heightOn, lineThrough, type Line, type Polyline } from './polyline.js';
import type { Profile } from './profile.js';

/** One of the file's soils, as it lies in the section. */
export interface Body {
  readonly kind: Zone | 'stratum' | 'zone';
  readonly soil: Soil;
  readonly input: InputPath;
}

/** Neighbouring bands of the face whose layers reach equally far from it. */
export interface Tier {
  readonly top: number;
  readonly bottom: number;
  readonly width: number;
}

/** Everything that lies in a section. */
export interface Layout {
  readonly profile: Profile;
  readonly zones: Readonly<Record<Zone, Body>>;
  readonly strata: readonly (Body & { readonly top: Polyline })[];
  readonly inclusions: readonly (Body & { readonly outline: readonly Point[] })[];
  /** The level of the foundation soil's top. It is below the toe while a cut is being dug. */
  readonly base: number;
  /** The reinforced soil, from the top down. */
  readonly tiers: readonly Tier[];
  /** Whether that is placed fill, which replaces the strata. */
  readonly isPlaced: boolean;
  readonly waterTable?: Polyline;
  /** Of the free water in front; −∞ if there is none. */
  readonly frontLevel: number;
  readonly loads: readonly GroundLoad[];
}

export interface Band {
  readonly top: Line;
  readonly body: Body;
  /** What would be there without this zone, if it is one. */
  readonly replaces?: Body;
  /** Under the water table, and under the level of the free water. */
  readonly isWet: boolean;
  readonly isDrowned: boolean;
  /** Below it, the soil gains strength. */
  readonly datum: Line;
}

export interface Column {
  /** The x at which it ends, and one inside it. */
  readonly to: number;
  readonly middle: number;
  /** Whether it would end there without the strata and zones. */
  readonly isEdge: boolean;
  /** From the ground down. The last has no bottom. */
  readonly bands: readonly Band[];
  readonly waterTable: Line;
  readonly loads: readonly GroundLoad[];
}

/** A stretch of a line along which the soil may change. */
interface Boundary extends Line {
  readonly from: number;
  readonly to: number;
  /** The index of the zone whose side it is. */
  readonly zone?: number;
}

const DRY: Line = { level: -Infinity, gradient: 0 };

/** Lines that cross one another everywhere make more columns than any real ground has. */
const MOST_BANDS = 2_000_000;

export function columnsOf(layout: Layout): Column[] {
  const { profile, strata, waterTable, frontLevel, base, loads } = layout;
  const { height, hair, top, ground } = profile;
  const [fills, sides] = [fillBoundaries(layout), zoneBoundaries(layout)];
  const apart = (xs: number[]): number[] =>
    xs
      .filter(Number.isFinite)
      .sort((a, b) => a - b)
      .filter((x, index, sorted) => x - (sorted[index - 1] ?? -Infinity) > hair / 1000);
  const ends = ({ from, to }: Boundary): number[] => [from, to];
  const edges = apart([
    ...[...profile.corners, ...(waterTable?.bends ?? [])].map(([x]) => x),
    ...loads.flatMap((load) => [top[0] + load.offset, top[0] + endOf(load)]),
    ...fills.flatMap(ends),
  ]);
  const bends = apart([
    ...edges,
    ...strata.flatMap((stratum) => stratum.top.bends.map(([x]) => x)),
    ...sides.flatMap(ends),
  ]);
  const levels = [base, frontLevel].filter(Number.isFinite).map((level) => ({ level, gradient: 0 }));
  const inside = (from: number, to: number): number =>
    from === -Infinity ? to - height : to === Infinity ? from + height : (from + to) / 2;

  let [edge, count] = [0, 0];
  return [...bends, Infinity].flatMap((end, index) => {
    const start = bends[index - 1] ?? -Infinity;
    const x = inside(start, end);
    const spans = ({ from, to }: Boundary): boolean => from < x && x < to;
    const [surface, table] = [ground.lineAt(x), waterTable?.lineAt(x) ?? DRY];
    const fixed = [...(waterTable ? [table] : []), ...levels, ...fills.filter(spans)];
    const lines = [
      surface,
      ...strata.map((stratum) => stratum.top.lineAt(x)),
      ...fixed,
      ...sides.filter(spans),
    ];
    const cuts = apart(crossingsOf(lines, start, end)).filter(
      (at) => Math.min(at - start, end - at) > hair / 1000,
    );
    if ((count += (cuts.length + 1) * lines.length) > MOST_BANDS)
      throw new Refusal(
        'limit',
        'soils',
        text`The strata and zones cross one another too often to be analysed. Simplify them.`,
      );
    while ((edges[edge] ?? Infinity) < end - hair / 100) edge++;
    const own = [
      edges[edge] ?? Infinity,
      ...(cuts.length > 0 ? crossingsOf([surface, ...fixed], start, end) : []),
    ];
    const on = loads.filter((load) => top[0] + load.offset < x && x < top[0] + endOf(load));
    return [...cuts, end].map((to, cut): Column => {
      const middle = inside(cuts[cut - 1] ?? start, to);
      const isEdge = own.some((at) => Math.abs(at - to) < hair / 100);
      return {
        to,
        middle,
        isEdge,
        bands: bandsOf(layout, lines, table, middle),
        waterTable: table,
        loads: on,
      };
    });
  });
}

function zoneBoundaries({ inclusions }: Layout): Boundary[] {
  return inclusions.flatMap(({ outline }, zone) =>
    outline.map((start, index): Boundary => {
      const end = outline[(index + 1) % outline.length] as Point;
      const line = lineThrough(start, (end[1] - start[1]) / (end[0] - start[0]));
      return { ...line, from: Math.min(start[0], end[0]), to: Math.max(start[0], end[0]), zone };
    }),
  );
}

/** The face, buried part included, and the back of each tier. An upright one is only an edge between columns. */
function fillBoundaries({ profile: { lean, height }, tiers }: Layout): Boundary[] {
  const backs = [{ top: height, bottom: 0, width: 0 }, ...tiers].filter(({ width }) => width < Infinity);
  const along = (point: Point, gradient: number, a: number, b: number): Boundary => ({
    ...lineThrough(point, gradient),
    from: Math.min(a, b),
    to: Math.max(a, b),
  });
  return [
    ...backs.map(({ top, bottom, width }) =>
      along([width, 0], lean > 0 ? 1 / lean : 0, width + lean * bottom, width + lean * top),
    ),
    ...tiers
      .slice(1)
      .map(({ top, width }, index) =>
        along([0, top], 0, width + lean * top, (tiers[index] as Tier).width + lean * top),
      ),
  ];
}

/** Sorting the lines from their order at one end into that at the other swaps just those that cross. */
function crossingsOf(lines: readonly Line[], from: number, to: number): number[] {
  const above = (x: number) => (a: Line, b: Line) =>
    Number.isFinite(x)
      ? heightOn(a, x) - heightOn(b, x)
      : Math.sign(x) * (a.gradient - b.gradient) || a.level - b.level;
  const [order, atEnd] = [lines.toSorted(above(from)), above(to)];
  const crossings: number[] = [];
  for (let index = 1; index < order.length; index++) {
    for (let at = index; at > 0 && atEnd(order[at - 1] as Line, order[at] as Line) > 0; at--) {
      const [a, b] = [order[at - 1] as Line, order[at] as Line];
      if (Math.abs(a.gradient - b.gradient) > 1e-9)
        crossings.push((b.level - a.level) / (a.gradient - b.gradient));
      [order[at - 1], order[at]] = [b, a];
    }
  }
  return crossings;
}

/** `lines` begins with the ground's and then has the strata's, in the order of the file. */
function bandsOf(
  layout: Layout,
  lines: readonly (Line & Pick<Boundary, 'zone'>)[],
  table: Line,
  x: number,
): Band[] {
  const { profile, strata, inclusions, zones, tiers, base, isPlaced, frontLevel } = layout;
  const thin = profile.hair / 1000;
  // Of tops that coincide, the one written last is passed last.
  const sorted = lines
    .map((line, index) => ({ line, index, y: heightOn(line, x) }))
    .sort((a, b) => (Math.abs(a.y - b.y) > thin ? b.y - a.y : a.index - b.index));
  const bands: Band[] = [];
  let stratum: Body | undefined;
  let top: Line | undefined;
  const within = new Set<number>();
  sorted.forEach(({ line, index, y: level }, place) => {
    stratum = strata[index - 1] ?? stratum;
    if (line.zone !== undefined && !within.delete(line.zone)) within.add(line.zone);
    if (index === 0 || (top && bands.length > 0)) top = line;
    const bottom = sorted[place + 1]?.y ?? level - profile.height;
    if (!top || level - bottom <= thin) return;
    const y = (level + bottom) / 2;
    const fromFace = x - profile.lean * Math.min(y, profile.height);
    const isBehind = y >= base && (fromFace >= 0 || base < 0);
    const isInside = isBehind && fromFace < (tiers.find((tier) => y >= tier.bottom)?.width ?? 0);
    const own = isInside ? zones.reinforced : isBehind ? zones.retained : zones.foundation;
    const here = [
      isInside && isPlaced ? own : (stratum ?? own),
      ...[...within].sort((a, b) => a - b).map((zone) => inclusions[zone]),
    ];
    const body = here.at(-1) as Body;
    const { strengthGradient, gradientFrom } = body.soil;
    const first = strengthGradient ? bands.find((band) => areAlike(band.body.soil, body.soil)) : undefined;
    const datum = gradientFrom === undefined ? (first?.top ?? top) : { level: gradientFrom, gradient: 0 };
    bands.push({
      top,
      body,
      replaces: here.at(-2),
      datum,
      isWet: y < heightOn(table, x),
      isDrowned: y < frontLevel,
    });
  });
  return bands;
}

export function unitWeightOf(soil: Soil, isWet: boolean): number {
  return isWet ? (soil.saturatedUnitWeight ?? soil.unitWeight) : soil.unitWeight;
}

const STRENGTH = ['frictionAngle', 'cohesion', 'strengthGradient', 'gradientFrom', 'ru'] as const;

/** In weight and strength. */
export function areAlike(a: Soil, b: Soil): boolean {
  const weighsAlike = a.unitWeight === b.unitWeight && unitWeightOf(a, true) === unitWeightOf(b, true);
  return weighsAlike && STRENGTH.every((field) => a[field] === b[field]);
}

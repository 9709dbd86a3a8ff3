// The soil above one surface, in slices. Its records are reused from one surface to the next, and the loops pass
// numbers in those records rather than as arguments, which would be boxed.

import { WATER_UNIT_WEIGHT, type Seismic } from '../model/loads.js';
import type { Strength } from '../model/slip.js';
import { heightOn } from '../section/polyline.js';
import type { Section } from '../section/section.js';
import {
  cohesionIn,
  netOverburdenIn,
  overburdenIn,
  topOf,
  type Cell,
  type Strip,
} from '../section/strips.js';
import { Walk } from '../section/walk.js';
import type { Path } from './path.js';
import type { Forces } from './problem.js';

/** Its forces are the soil's and every permanent load's. */
export class Slice implements Forces {
  /** The middle of the base, and the x at which the slice ends. */
  x = NaN;
  y = NaN;
  to = NaN;
  width = NaN;
  /** Of the base's rise into the fill. */
  sin = NaN;
  cos = NaN;
  friction = NaN;
  /** Forces on the whole base. */
  cohesion = NaN;
  pore = NaN;
  weight = NaN;
  vertical = NaN;
  horizontal = NaN;
  couple = NaN;
}

export type LoadKind = 'dead' | 'live' | 'water' | 'layer';

export class Load implements Forces {
  kind: LoadKind = 'dead';
  vertical = NaN;
  horizontal = NaN;
  couple = NaN;

  constructor(public slice: Slice) {}
}

export class Mass {
  readonly slices: Slice[] = [];
  count = 0;
  /** Already summed into their slices. */
  readonly permanent: Load[] = [];
  permanentCount = 0;
  /** Each counts only where it drives. */
  readonly live: Load[] = [];
  liveCount = 0;

  /** A base within `snap` of a boundary between soils slides in the weaker. */
  constructor(
    private readonly shaking: Seismic,
    private readonly snap = 0,
  ) {}

  /**
   * A slice ends at each point of the path, and wherever the ground, a load or the soil changes. `floor` is the
   * strength on the first `floorChords` chords.
   */
  cut(section: Section, { xs, ys, chords }: Path, floor?: Strength, floorChords = 0): void {
    this.count = this.permanentCount = this.liveCount = 0;
    const walk = new Walk(section.strips, xs[0] as number);
    for (let chord = 0; chord < chords; chord++) {
      const x = xs[chord] as number;
      const y = ys[chord] as number;
      const run = (xs[chord + 1] as number) - x;
      const rise = (ys[chord + 1] as number) - y;
      const inverse = 1 / Math.sqrt(run * run + rise * rise);
      walk.along(x, y, rise / run, xs[chord + 1] as number);
      while (walk.next()) {
        const { from, to, strip } = walk;
        const slice = (this.slices[this.count++] ??= new Slice());
        slice.x = (from + to) / 2;
        slice.y = walk.levelAt(slice.x);
        slice.to = to;
        slice.width = to - from;
        slice.sin = rise * inverse;
        slice.cos = run * inverse;
        const cell = this.snap > 0 ? this.weakestAt(slice, strip, walk.cell) : walk.cell;
        this.weigh(slice, section, strip, cell, floor && chord < floorChords ? floor : cell);
        if (strip.loads.length > 0) this.addSurcharges(slice, strip);
      }
    }
  }

  private weakestAt({ x, y }: Slice, { cells, waterTable }: Strip, cell: Cell): Cell {
    const index = cells.indexOf(cell);
    const touches = (lower?: Cell): boolean =>
      lower !== undefined && Math.abs(topOf(lower, x) - y) < this.snap;
    const other = touches(cells[index + 1]) ? cells[index + 1] : touches(cell) ? cells[index - 1] : undefined;
    const pore = WATER_UNIT_WEIGHT * Math.max(0, heightOn(waterTable, x) - y);
    const strengthIn = (each: Cell): number =>
      cohesionIn(each, x, y) + each.friction * Math.max(0, (1 - each.ru) * overburdenIn(each, x, y) - pore);
    return other && strengthIn(other) < strengthIn(cell) ? other : cell;
  }

  private weigh(
    slice: Slice,
    { frontLevel }: Section,
    { waterTable }: Strip,
    cell: Cell,
    base: Strength,
  ): void {
    const { kh, kv } = this.shaking;
    const { x, y, width } = slice;
    const top = topOf(cell, x);
    const overburden = overburdenIn(cell, x, y);
    const net = netOverburdenIn(cell, x, y);
    const moment = cell.moment0 + (cell.moment1 + cell.moment2 * x) * x;
    const head = waterTable.level + waterTable.gradient * x - (y > frontLevel ? y : frontLevel);
    const length = width / slice.cos;
    slice.cohesion = (base === cell ? cohesionIn(cell, x, y) : base.cohesion) * length;
    slice.friction = base.friction;
    slice.pore = (cell.ru * overburden + (head > 0 ? WATER_UNIT_WEIGHT * head : 0)) * length;
    slice.weight = overburden * width;
    slice.vertical = (net - kv * overburden) * width;
    slice.horizontal = kh * overburden * width;
    slice.couple = kh * (moment + 0.5 * cell.unitWeight * (top * top - y * y) - overburden * y) * width;
  }

  private addSurcharges(slice: Slice, { loads, cells }: Strip): void {
    const { kh, kv } = this.shaking;
    const arm = topOf(cells[0], slice.x) - slice.y;
    for (let index = 0; index < loads.length; index++) {
      const { kind, pressure, horizontal, lift = 0 } = loads[index] as Strip['loads'][number];
      const load = this.newLoad(kind, slice);
      load.vertical = (1 - kv) * pressure * slice.width;
      load.horizontal = (horizontal + kh * pressure) * slice.width;
      load.couple = load.horizontal * arm + horizontal * slice.width * lift;
      if (kind === 'dead') bear(load);
    }
  }

  /** Puts a permanent force that acts at (x, y) on a slice. */
  add(
    kind: 'water' | 'layer',
    slice: Slice,
    x: number,
    y: number,
    vertical: number,
    horizontal: number,
  ): void {
    const load = this.newLoad(kind, slice);
    load.vertical = vertical;
    load.horizontal = horizontal;
    load.couple = horizontal * (y - slice.y) - vertical * (x - slice.x);
    bear(load);
  }

  private newLoad(kind: LoadKind, slice: Slice): Load {
    const load =
      kind === 'live'
        ? (this.live[this.liveCount++] ??= new Load(slice))
        : (this.permanent[this.permanentCount++] ??= new Load(slice));
    load.kind = kind;
    load.slice = slice;
    return load;
  }

  /** The slice over x; on an edge, the one behind it. */
  sliceAt(x: number): Slice {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.slices[middle] as Slice).to > x) high = middle;
      else low = middle + 1;
    }
    return this.slices[low] as Slice;
  }
}

function bear({ slice, vertical, horizontal, couple }: Load): void {
  slice.vertical += vertical;
  slice.horizontal += horizontal;
  slice.couple += couple;
}

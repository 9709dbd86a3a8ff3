// The soils under a stretch of the base, each with the depth at which it lies and the crust that covers it.

import { WATER_UNIT_WEIGHT } from '../model/loads.js';
import { ROUNDING } from '../model/quantity.js';
import { forEachColumn } from './bodies.js';
import { areAlike, unitWeightOf, type Band, type Body } from './columns.js';
import { heightOn, meanAboveZero } from './polyline.js';
import type { Section } from './section.js';

/** Summed from the base down. */
interface Crust {
  readonly depth: number;
  /** Effective. */
  readonly overburden: number;
  /** Each times the thickness. */
  readonly frictionAngle: number;
  readonly cohesion: number;
}

/** At the two sides of a column. */
type Both<Value> = readonly [Value, Value];

/** A bed within one column. Everything varies across it in a straight line. */
interface Piece {
  readonly width: number;
  readonly crust: Both<Crust>;
  /** Of the bed, at its top. */
  readonly cohesion: Both<number>;
  bottom: Both<number>;
}

/** The top of a bed, as its mean over some share of the width. */
export interface Top {
  readonly share: number;
  readonly depth: number;
  readonly cohesion: number;
  /** With the mean of each strength. */
  readonly crust: Omit<Crust, 'depth'>;
}

/** One soil. A mean depth, unlike a least one, has no jumps. */
export class Bed {
  /** Over a third of the width each: where it lies shallowest, midway, and deepest. */
  readonly thirds: readonly Top[];
  /** From where it lies shallowest to the end of each of those. */
  readonly reaches: readonly Top[];
  private readonly span: Both<number>;

  constructor(
    readonly body: Body,
    private readonly pieces: readonly Piece[],
    private readonly width: number,
  ) {
    const extent = pieces.reduce((sum, piece) => sum + piece.width, 0);
    const third = Math.min(extent, width / 3);
    const depths = pieces.flatMap(({ crust }) => crust.map(({ depth }) => depth));
    const least = depths.reduce((a, b) => Math.min(a, b));
    const isLevel = depths.every((depth) => depth - least <= ROUNDING * width);
    const between = (from: number, to: number): Top => topOf(pieces, from, to, width);
    const starts = [0, (extent - third) / 2, extent - third];
    this.thirds = isLevel ? [between(0, extent)] : starts.map((from) => between(from, from + third));
    this.reaches = isLevel ? this.thirds : starts.map((from) => between(0, from + third));
    this.span = [least, pieces.reduce((most, { bottom }) => Math.max(most, ...bottom), 0)];
  }

  /** Its share of the area between two depths. */
  shareBetween(top: number, bottom: number): number {
    if (this.span[0] >= bottom || this.span[1] <= top) return 0;
    const under = ([a, b]: Both<number>): number =>
      meanAboveZero(bottom - a, bottom - b) - meanAboveZero(top - a, top - b);
    const area = this.pieces.reduce(
      (sum, { width, crust, bottom: floor }) =>
        sum + width * (under([crust[0].depth, crust[1].depth]) - under(floor)),
      0,
    );
    return area / (this.width * (bottom - top));
  }
}

type Reading = (piece: Piece, side: 0 | 1) => number;

const HALVINGS = 50;

/** Between two widths, counted from where the bed lies shallowest. */
function topOf(pieces: readonly Piece[], from: number, to: number, width: number): Top {
  const [upTo, before] = [shallowestMean(pieces, to), from > 0 ? shallowestMean(pieces, from) : () => 0];
  const mean = (reading: Reading): number =>
    Math.max(0, to * upTo(reading) - from * before(reading)) / (to - from);
  const ofCrust = (part: keyof Crust): number => mean(({ crust }, side) => crust[side][part]);
  const depth = ofCrust('depth');
  const through = (part: keyof Crust): number => (depth > 0 ? ofCrust(part) / depth : 0);
  return {
    share: (to - from) / width,
    depth: depth > ROUNDING * width ? depth : 0,
    cohesion: mean(({ cohesion }, side) => cohesion[side]),
    crust: {
      overburden: ofCrust('overburden'),
      frictionAngle: through('frictionAngle'),
      cohesion: through('cohesion'),
    },
  };
}

/** Averages a reading over the shallowest `width` of the pieces. */
function shallowestMean(pieces: readonly Piece[], width: number): (reading: Reading) => number {
  const shareDownTo = (depth: number, { crust: [{ depth: a }, { depth: b }] }: Piece): number =>
    depth >= Math.max(a, b) ? 1 : Math.max(0, depth - Math.min(a, b)) / (Math.abs(a - b) || 1);
  const widthDownTo = (depth: number): number =>
    pieces.reduce((sum, piece) => sum + piece.width * shareDownTo(depth, piece), 0);
  let [low, high] = [
    -1,
    pieces.reduce((most, { crust }) => Math.max(most, crust[0].depth, crust[1].depth), 0),
  ];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (widthDownTo(middle) < width) low = middle;
    else high = middle;
  }
  // A level top enters all at once, and only as much of it counts as is lacking.
  const [below, above] = [widthDownTo(low), widthDownTo(high)];
  const blend = above > below ? Math.min(1, (width - below) / (above - below)) : 1;
  return (reading) => {
    let [sum, total] = [0, 0];
    for (const piece of pieces) {
      const [least, most] = [shareDownTo(low, piece), shareDownTo(high, piece)];
      const share = least + blend * (most - least);
      const side = piece.crust[0].depth <= piece.crust[1].depth ? 0 : 1;
      const [near, far] = [reading(piece, side), reading(piece, side === 0 ? 1 : 0)];
      sum += piece.width * share * (near + ((far - near) * most) / 2);
      total += piece.width * share;
    }
    return sum / total;
  };
}

const NO_CRUST: Crust = { depth: 0, overburden: 0, frictionAngle: 0, cohesion: 0 };

/** Neighbouring bodies of one soil are one bed. Where that soil comes again further down, it is another. */
export function bedsUnder(section: Section, width: number): Bed[] {
  const soils: { body: Body; beds: Piece[][] }[] = [];
  const known = new Map<Body, (typeof soils)[number]>();
  const soilOf = (body: Body): (typeof soils)[number] => {
    let soil = known.get(body) ?? soils.find((each) => areAlike(each.body.soil, body.soil));
    if (!soil) soils.push((soil = { body, beds: [] }));
    known.set(body, soil);
    return soil;
  };
  forEachColumn(section.columns, 0, width, ({ bands }, left, right) => {
    const both = <Value>(at: (x: number, side: 0 | 1) => Value): Both<Value> => [at(left, 0), at(right, 1)];
    const depthOf = (band?: Band): Both<number> =>
      both((x) => (band ? Math.max(0, -heightOn(band.top, x)) : Infinity));
    const seen = new Map<object, number>();
    let crust = both(() => NO_CRUST);
    let last: { soil: object; piece: Piece } | undefined;
    bands.forEach((band, index) => {
      const [top, bottom] = [depthOf(band), depthOf(bands[index + 1])];
      if (bottom[0] - top[0] + bottom[1] - top[1] <= section.profile.hair / 100) return;
      const soil = soilOf(band.body);
      const { cohesion: least, strengthGradient = 0, frictionAngle, ru = section.ru } = band.body.soil;
      const cohesion = both(
        (x, side) => least + strengthGradient * Math.max(0, heightOn(band.datum, x) + top[side]),
      );
      if (last?.soil === soil) last.piece.bottom = bottom;
      else {
        const count = seen.get(soil) ?? 0;
        seen.set(soil, count + 1);
        last = { soil, piece: { width: right - left, crust, cohesion, bottom } };
        (soil.beds[count] ??= []).push(last.piece);
      }
      const weight =
        (1 - ru) * unitWeightOf(band.body.soil, band.isWet) - (band.isWet ? WATER_UNIT_WEIGHT : 0);
      const above = crust;
      crust = both((_, side) => {
        const thickness = bottom[side] - top[side];
        return {
          depth: bottom[side],
          overburden: above[side].overburden + Math.max(0, weight) * thickness,
          frictionAngle: above[side].frictionAngle + frictionAngle * thickness,
          cohesion: above[side].cohesion + cohesion[side] * thickness,
        };
      });
    });
  });
  return soils.flatMap(({ body, beds }) => beds.map((pieces) => new Bed(body, pieces, width)));
}

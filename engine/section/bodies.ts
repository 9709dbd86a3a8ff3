// Questions about the file's own soils, which the strips no longer tell apart.

import { fieldOf } from '../model/paths.js';
import { unitWeightOf, type Band, type Body, type Column } from './columns.js';
import { heightOn, Polyline, type Area, type Line } from './polyline.js';
import type { Section } from './section.js';

/** A stretch of a line that lies in one body of soil. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly body: Body;
  /** Halfway along, with what it has gained by depth. */
  readonly cohesion: number;
}

/** The soils that a straight line passes through, from left to right. On a boundary, it is in the soil below. */
export function stretchesAlong(
  { columns, profile }: Section,
  line: Line,
  from: number,
  to: number,
): Stretch[] {
  const stretches: Stretch[] = [];
  const sunk = { ...line, level: line.level - profile.hair / 100 };
  forEachColumn(columns, from, to, ({ bands }, left, right) => {
    const depths = (top?: Line): [number, number] =>
      top
        ? [heightOn(top, left) - heightOn(sunk, left), heightOn(top, right) - heightOn(sunk, right)]
        : [-1, -1];
    const pieces = bands.flatMap((band, index): Stretch[] => {
      let [start, end] = [left, right];
      const keep = ([a, b]: [number, number]): void => {
        const crossing = left + ((right - left) * a) / (a - b);
        if (a < 0) start = b < 0 ? right : Math.max(start, crossing);
        else if (b < 0) end = Math.min(end, crossing);
      };
      keep(depths(band.top));
      keep(depths(bands[index + 1]?.top).map((depth) => -depth) as [number, number]);
      if (end - start <= profile.hair / 1000) return [];
      const x = (start + end) / 2;
      const { cohesion, strengthGradient = 0 } = band.body.soil;
      const gained = strengthGradient * Math.max(0, heightOn(band.datum, x) - heightOn(line, x));
      return [{ from: start, to: end, body: band.body, cohesion: cohesion + gained }];
    });
    for (const piece of pieces.sort((a, b) => a.from - b.from)) {
      const last = stretches.at(-1);
      if (last?.body !== piece.body) stretches.push(piece);
      else
        stretches[stretches.length - 1] = {
          ...last,
          to: piece.to,
          cohesion: meanOf([last, piece], (each) => each.cohesion),
        };
    }
  });
  return stretches;
}

export function meanOf(stretches: readonly Stretch[], valueOf: (stretch: Stretch) => number): number {
  const sum = (of: (stretch: Stretch) => number): number =>
    stretches.reduce((all, each) => all + of(each) * (each.to - each.from), 0);
  return sum(valueOf) / sum(() => 1);
}

export function forEachColumn(
  columns: readonly Column[],
  from: number,
  to: number,
  visit: (column: Column, left: number, right: number) => void,
): void {
  for (let index = columns.findIndex((column) => column.to > from), left = from; left < to; index++) {
    const column = columns[index] as Column;
    visit(column, left, Math.min(to, column.to));
    left = column.to;
  }
}

/** The soils on an upright line, from the ground down, each with its thickness above a level. */
export function bandsDown(
  { columns }: Section,
  x: number,
  level: number,
): { band: Band; thickness: number }[] {
  const { bands } = columns.find((column) => column.to > x) as Column;
  const heightOf = (band?: Band): number => Math.max(level, band ? heightOn(band.top, x) : level);
  return bands
    .map((band, index) => ({ band, thickness: heightOf(band) - heightOf(bands[index + 1]) }))
    .filter(({ thickness }) => thickness > 0);
}

/** What each zone adds to the weight of the fill above a level, between two x, with the moments of that weight. */
export function zoneWeights(section: Section, level: number, from: number, to: number): Map<Body, Area> {
  const weights = new Map<Body, Area>();
  if (section.isOneSoil) return weights;
  forEachColumn(section.columns, from, to, ({ bands }, left, right) => {
    const under = (band?: Band): Area =>
      new Polyline([
        [left, band ? heightOn(band.top, left) : level],
        [right, band ? heightOn(band.top, right) : level],
      ]).areaOver(level, left, right, true);
    bands.forEach((band, index) => {
      const excess = unitWeightOf(band.body.soil, band.isWet) - unitWeightOf(section.soil, band.isWet);
      if (band.body.kind !== 'zone' || excess === 0) return;
      const [top, bottom, sofar] = [under(band), under(bands[index + 1]), weights.get(band.body)];
      const sum = (part: keyof Area): number => (sofar?.[part] ?? 0) + excess * (top[part] - bottom[part]);
      weights.set(band.body, { area: sum('area'), aboutX: sum('aboutX'), aboutY: sum('aboutY') });
    });
  });
  return weights;
}

/** "Clay", or "the foundation soil" where it has no name. */
export function titleOf({ kind, soil, input }: Body): string {
  return (
    soil.name ??
    (kind === 'stratum' || kind === 'zone' ? `${kind} ${Number(fieldOf(input)) + 1}` : `the ${kind} soil`)
  );
}

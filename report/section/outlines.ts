// Joins the section's upright columns into outlines.

import type { Point } from '../../engine/model/analysis.js';
import type { Band, Column } from '../../engine/section/columns.js';
import { heightOn, type Line } from '../../engine/section/polyline.js';
import { straightened, type Box } from './plane.js';

/** The top or the bottom of some bands in one column. It runs with the soil on its left hand. */
interface Edge {
  readonly from: Point;
  readonly to: Point;
  next?: Edge;
}

/** The edges that reach one side of a column, and those that leave it. */
interface Side {
  readonly arriving: Edge[];
  readonly leaving: Edge[];
}

/**
 * The outlines, inside a frame, of the bands that share each key. They run anticlockwise and their holes
 * clockwise, so that a plain fill leaves the holes open.
 */
export function outlinesOf<Key>(
  columns: readonly Column[],
  frame: Box,
  keyOf: (band: Band) => Key,
): Map<Key, Point[][]> {
  const edges = new Map<Key, Edge[]>();
  let left = new Map<Key, Side>();
  for (const { from, to, bands } of slicesOf(columns, frame)) {
    const right = new Map<Key, Side>();
    for (const { key, top, bottom } of runsOf(bands, (from + to) / 2, frame, keyOf)) {
      const upper: Edge = { from: [to, heightOn(top, to)], to: [from, heightOn(top, from)] };
      const lower: Edge = { from: [from, heightOn(bottom, from)], to: [to, heightOn(bottom, to)] };
      entry(edges, key, () => []).push(lower, upper);
      const [before, after] = [entry(left, key, noSide), entry(right, key, noSide)];
      before.arriving.push(upper);
      before.leaving.push(lower);
      after.arriving.push(lower);
      after.leaving.push(upper);
    }
    left.forEach(link);
    left = right;
  }
  left.forEach(link);
  return new Map([...edges].map(([key, all]) => [key, ringsOf(all)]));
}

const noSide = (): Side => ({ arriving: [], leaving: [] });

function entry<Key, Value>(map: Map<Key, Value>, key: Key, fresh: () => Value): Value {
  if (!map.has(key)) map.set(key, fresh());
  return map.get(key) as Value;
}

/** The columns in the frame, cut again wherever a band passes its top or its bottom. */
function slicesOf(
  columns: readonly Column[],
  { minX, minY, maxX, maxY }: Box,
): { from: number; to: number; bands: readonly Band[] }[] {
  return columns.flatMap(({ to, bands }, index) => {
    const [start, end] = [Math.max(minX, columns[index - 1]?.to ?? minX), Math.min(maxX, to)];
    if (start >= end) return [];
    const cuts = bands
      .flatMap(({ top }) => [(minY - top.level) / top.gradient, (maxY - top.level) / top.gradient])
      .filter((x) => start < x && x < end)
      .sort((a, b) => a - b);
    return [...cuts, end].map((x, cut) => ({ from: cuts[cut - 1] ?? start, to: x, bands }));
  });
}

/** Neighbouring bands of one key, from the top down, as far as they lie in the frame at x. */
function runsOf<Key>(
  bands: readonly Band[],
  x: number,
  { minY, maxY }: Box,
  keyOf: (band: Band) => Key,
): { key: Key; top: Line; bottom: Line }[] {
  const [floor, ceiling] = [minY, maxY].map((level) => ({ level, gradient: 0 })) as [Line, Line];
  const kept = (line: Line = floor): Line =>
    heightOn(line, x) <= minY ? floor : heightOn(line, x) >= maxY ? ceiling : line;
  const runs: { key: Key; top: Line; bottom: Line }[] = [];
  bands.forEach((band, index) => {
    const [top, bottom] = [kept(band.top), kept(bands[index + 1]?.top)];
    if (top === bottom) return;
    const [key, above] = [keyOf(band), runs.at(-1)];
    if (above && above.key === key) above.bottom = bottom;
    else runs.push({ key, top, bottom });
  });
  return runs;
}

/** Ends pair off in order of height, with an upright step between any two that differ. That needs no tolerance. */
function link({ arriving, leaving }: Side): void {
  leaving.sort((a, b) => a.from[1] - b.from[1]);
  arriving.sort((a, b) => a.to[1] - b.to[1]).forEach((edge, rank) => (edge.next = leaving[rank]));
}

function ringsOf(edges: readonly Edge[]): Point[][] {
  return edges.flatMap((first) => {
    const points: Point[] = [];
    for (let edge = first, next = edge.next; next; edge = next, next = edge.next) {
      points.push(edge.from, edge.to);
      edge.next = undefined;
    }
    if (points.length === 0) return [];
    const ring = straightened([...points, first.from]).slice(0, -1);
    return ring.length > 2 ? [ring] : [];
  });
}

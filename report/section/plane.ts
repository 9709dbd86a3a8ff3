// Plane geometry, the same in metres and in pixels.

import type { Point } from '../../engine/model/analysis.js';

export type Segment = readonly [Point, Point];

/** Of a line that leaves a frame and comes back, say. */
export type Pieces = readonly (readonly Point[])[];

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    box.minX = Math.min(box.minX, x - margin);
    box.minY = Math.min(box.minY, y - margin);
    box.maxX = Math.max(box.maxX, x + margin);
    box.maxY = Math.max(box.maxY, y + margin);
  }
  return box;
}

export function boxAt([x, y]: Point, width: number, height: number): Box {
  return { minX: x - width / 2, minY: y - height / 2, maxX: x + width / 2, maxY: y + height / 2 };
}

export function cornersOf({ minX, minY, maxX, maxY }: Box): Point[] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

export function isIn([x, y]: Point, box: Box): boolean {
  return box.minX <= x && x <= box.maxX && box.minY <= y && y <= box.maxY;
}

export function overlap(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
}

export function within(inner: Box, outer: Box): boolean {
  return (
    inner.minX >= outer.minX &&
    inner.maxX <= outer.maxX &&
    inner.minY >= outer.minY &&
    inner.maxY <= outer.maxY
  );
}

export function horizontal(y: number, from: number, to: number): Segment {
  return [
    [from, y],
    [to, y],
  ];
}

export function vertical(x: number, from: number, to: number): Segment {
  return [
    [x, from],
    [x, to],
  ];
}

export function moved([x, y]: Point, dx: number, dy: number): Point {
  return [x + dx, y + dy];
}

export function between([x0, y0]: Point, [x1, y1]: Point, fraction = 0.5): Point {
  return [x0 + (x1 - x0) * fraction, y0 + (y1 - y0) * fraction];
}

export function distance([x0, y0]: Point, [x1, y1]: Point): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

/** The unit vector from one point to another. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

export function segmentsOf(line: readonly Point[]): Segment[] {
  return line.slice(1).map((point, index) => [line[index] ?? point, point]);
}

export function edgesOf(polygon: readonly Point[]): Segment[] {
  return segmentsOf([...polygon, ...polygon.slice(0, 1)]);
}

/** Each is positive on the inner side of one edge of the box. */
function sidesOf(box: Box): ((point: Point) => number)[] {
  return [([x]) => x - box.minX, ([x]) => box.maxX - x, ([, y]) => y - box.minY, ([, y]) => box.maxY - y];
}

/** Sutherland and Hodgman's clipping. */
export function clipPolygon(polygon: readonly Point[], box: Box): Point[] {
  return sidesOf(box).reduce(
    (kept, side) =>
      edgesOf(kept).flatMap(([from, to]) => {
        const [a, b] = [side(from), side(to)];
        return [...(a >= 0 ? [from] : []), ...(a * b < 0 ? [between(from, to, a / (a - b))] : [])];
      }),
    [...polygon],
  );
}

function clipSegment(segment: Segment, box: Box): Segment | undefined {
  let [from, to] = segment;
  for (const side of sidesOf(box)) {
    const [a, b] = [side(from), side(to)];
    if (a < 0 && b < 0) return undefined;
    if (a < 0) from = between(from, to, a / (a - b));
    else if (b < 0) to = between(from, to, a / (a - b));
  }
  return [from, to];
}

/** The pieces of a line that lie inside a box. */
export function piecesIn(line: readonly Point[], box: Box): Point[][] {
  return joined(
    segmentsOf(line)
      .map((segment) => clipSegment(segment, box))
      .filter((kept) => kept !== undefined),
  );
}

/** The pieces of a line that lie outside all these boxes. */
export function piecesOutside(line: readonly Point[], boxes: readonly Box[]): Point[][] {
  const without = (segment: Segment, box: Box): Segment[] => {
    const hidden = crosses(segment, box) && clipSegment(segment, box);
    if (!hidden) return [segment];
    const ends: Segment[] = [
      [segment[0], hidden[0]],
      [hidden[1], segment[1]],
    ];
    return ends.filter(([from, to]) => from !== to);
  };
  return joined(boxes.reduce((kept, box) => kept.flatMap((each) => without(each, box)), segmentsOf(line)));
}

/** The pieces of a line along which the middle of every segment passes a test. */
export function stretchesOf(line: readonly Point[], test: (middle: Point) => boolean): Point[][] {
  return joined(segmentsOf(line).filter((segment) => test(between(...segment))));
}

export function longestOf(pieces: Pieces): readonly Point[] {
  return pieces.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0] ?? [];
}

function joined(segments: readonly Segment[]): Point[][] {
  const lines: Point[][] = [];
  for (const [from, to] of segments) {
    const line = lines.at(-1);
    if (line?.at(-1) === from) line.push(to);
    else lines.push([from, to]);
  }
  return lines;
}

export function lengthOf(line: readonly Point[]): number {
  return segmentsOf(line).reduce((sum, [from, to]) => sum + distance(from, to), 0);
}

/** The stretches of the level `y` that lie inside a polygon. */
export function spansAt(edges: readonly Segment[], y: number): [from: number, to: number][] {
  const crossings = edges
    .filter(([from, to]) => from[1] <= y !== to[1] <= y)
    .map(([from, to]) => between(from, to, (y - from[1]) / (to[1] - from[1]))[0])
    .sort((a, b) => a - b);
  return crossings.flatMap((x, index) => (index % 2 === 1 ? [[crossings[index - 1] ?? x, x]] : []));
}

/** Asked for every place that a label might stand, so it builds nothing. */
export function crosses(segment: Segment, box: Box): boolean {
  const [x0, y0, x1, y1] = [segment[0][0], segment[0][1], segment[1][0], segment[1][1]];
  if (Math.max(y0, y1) < box.minY || Math.min(y0, y1) > box.maxY) return false;
  if (Math.max(x0, x1) < box.minX || Math.min(x0, x1) > box.maxX) return false;
  // The line's distance from the box's centre, against the box's reach in that direction.
  const away = (x1 - x0) * (box.minY + box.maxY - 2 * y0) - (y1 - y0) * (box.minX + box.maxX - 2 * x0);
  const reach = Math.abs(x1 - x0) * (box.maxY - box.minY) + Math.abs(y1 - y0) * (box.maxX - box.minX);
  return Math.abs(away) <= reach;
}

export function holds(edges: readonly Segment[], box: Box): boolean {
  if (edges.some((edge) => crosses(edge, box))) return false;
  return spansAt(edges, box.minY).some(([from, to]) => from <= box.minX && box.minX <= to);
}

/** Douglas and Peucker's thinning: no point that it drops is farther than `tolerance` from the line that is left. */
export function thinned(line: readonly Point[], tolerance: number): Point[] {
  const kept = line.slice(0, 1);
  const ends = line.length > 1 ? [line.length - 1] : [];
  for (let start = 0, end = ends.at(-1); end !== undefined; end = ends.at(-1)) {
    const [from, to] = [line[start], line[end]] as [Point, Point];
    let [farthest, most] = [end, tolerance];
    for (let index = start + 1; index < end; index++) {
      const away = distanceTo(from, to, line[index] as Point);
      if (away > most) [farthest, most] = [index, away];
    }
    if (farthest < end) ends.push(farthest);
    else kept.push(line[(start = ends.pop() as number)] as Point);
  }
  return kept;
}

function distanceTo(from: Point, to: Point, point: Point): number {
  const [dx, dy, x, y] = [to[0] - from[0], to[1] - from[1], point[0] - from[0], point[1] - from[1]];
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
}

/** Drops each point that lies on the straight line between its neighbours. */
export function straightened(line: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of line) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    const direct = before && last && distance(before, point);
    if (direct && distance(before, last) + distance(last, point) <= direct * (1 + 1e-12)) kept.pop();
    kept.push(point);
  }
  return kept;
}

// The dimensions in front of the wall, and the angles of the face and the ground.

import { isSlope } from '../../../engine/section/profile.js';
import type { Point } from '../../../engine/model/analysis.js';
import { anyOf, beside, near, type Spots } from '../spots.js';
import type { LabelRequest, Part } from '../marks.js';
import { horizontal, isIn, moved, segmentsOf, vertical, type Segment } from '../plane.js';
import type { Sheet } from '../sheet.js';
import { dimensionLine, figureLabel, type Figure } from './dimension.js';
import { facingDepth } from './facing.js';

/** Height, embedment, the berm, and the rise or fall of a slope that ends. */
export function heights(sheet: Sheet): Part[] {
  const { at, show } = sheet;
  const { geometry } = sheet.wall;
  const { profile, frame } = sheet.geometry;
  const outside = (point: Point): Point => moved(at(point), -facingDepth(sheet), 0);
  const [toe, foot, top] = [outside([0, 0]), outside(profile.foot), outside(profile.top)];
  const x = Math.min(toe[0], top[0]) - (sheet.geometry.layers.length > 99 ? 36 : 30);
  const figure = (name: string, field: string, value: number): Figure => ({
    name,
    value: show(value, 'length'),
    input: `geometry.${field}`,
  });

  const height = { ...figure('Height', 'height', geometry.height), prefix: 'H = ' };
  const parts = [upright(sheet, vertical(x, toe[1], top[1]), [toe, top], height)];
  if (geometry.embedment > 0) {
    const isLevelInFront = profile.levelAt(frame.minX + (x - 26) / sheet.scale) === profile.foot[1];
    const measured = [[x, toe[1]] as const, isLevelInFront ? undefined : foot];
    const embedment = { ...figure('Embedment', 'embedment', geometry.embedment), prefix: 'D = ' };
    parts.push(upright(sheet, vertical(x - 26, toe[1], foot[1]), measured, embedment));
  }
  const { crest, bermEdge, slopeEnd } = landmarksOf(sheet);
  if (crest) {
    const rise = figure(
      'Backslope height',
      geometry.backslopeLength ? 'backslopeLength' : 'backslopeHeight',
      crest[1] - geometry.height,
    );
    parts.push(
      isIn(crest, frame)
        ? upright(sheet, vertical(x, top[1], at(crest)[1]), [undefined, at(crest)], rise)
        : { labels: [figureLabel(sheet, rise, () => [])] },
    );
  }
  if (geometry.toeSlope !== 0 && geometry.bermWidth > 0) {
    const berm = { ...figure('Berm', 'bermWidth', geometry.bermWidth), prefix: 'Berm ' };
    const ends = [at(bermEdge), at(profile.foot)] as const;
    const line = horizontal(toe[1] + 28, ends[0][0], ends[1][0]);
    const ahead: Spots = (width) => [moved(line[0], -width / 2 - 5, 0)];
    const spots = ends[0][0] > 0 ? anyOf(beside(line, [0.5], [-1, 1]), ahead) : () => [];
    const marks = dimensionLine(sheet, line, [ends[0], [ends[1][0], toe[1]]]);
    parts.push({ labels: [{ ...figureLabel(sheet, berm, spots), marks }] });
  }
  if (slopeEnd) {
    const fall = figure('Toe slope height', 'toeSlopeHeight', bermEdge[1] - slopeEnd[1]);
    const [end, edge] = [at(slopeEnd), at(bermEdge)];
    parts.push(
      isIn(slopeEnd, frame) && end[0] > 18 && end[0] < x - 50
        ? upright(sheet, vertical(end[0], end[1], edge[1]), [undefined, edge], fall)
        : { labels: [figureLabel(sheet, fall, () => [])] },
    );
  }
  return parts;
}

/** The corners that `backslope` and its kin make. Surveyed ground has no dimensions: its points are marked instead. */
function landmarksOf({ wall, geometry }: Sheet): { crest?: Point; bermEdge: Point; slopeEnd?: Point } {
  const { groundBehind, groundInFront, bermWidth, toeSlopeHeight } = wall.geometry;
  const { corners, foot, top } = geometry.profile;
  const inFront = groundInFront ? [] : corners.filter(([x]) => x < foot[0]);
  return {
    crest: groundBehind ? undefined : corners.find(([x]) => x > top[0]),
    bermEdge: (bermWidth > 0 && inFront.at(-1)) || foot,
    slopeEnd: toeSlopeHeight ? inFront[0] : undefined,
  };
}

/** `line` runs upward. A short dimension has its figure beyond its end. */
function upright(sheet: Sheet, line: Segment, measured: (Point | undefined)[], figure: Figure): Part {
  const beyond: Spots = (width, height) => [
    moved(line[1], 0, -height / 2 - 4),
    moved(line[1], -width / 2 - 2, -height / 2 - 4),
    moved(line[0], 0, height / 2 + 4),
  ];
  const spots = anyOf(beside(line, undefined, [1]), beyond);
  return {
    marks: dimensionLine(sheet, line, measured),
    labels: [{ ...figureLabel(sheet, figure, spots), upright: true }],
  };
}

export function angles(sheet: Sheet): Part {
  const { at, show, geometry: drawn } = sheet;
  const { geometry } = sheet.wall;
  const along = (line: readonly Point[]): Spots =>
    beside(line.slice(0, 2).map(at), [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9]);
  const angle = (name: string, field: string, value: number, spots: Spots): LabelRequest =>
    figureLabel(
      sheet,
      { name, prefix: `${name} `, value: show(value, 'angle'), input: `geometry.${field}` },
      spots,
    );

  const labels: LabelRequest[] = [];
  if (geometry.backslope !== 0 && geometry.backslopeHeight !== 0) {
    labels.push(angle('Backslope', 'backslope', geometry.backslope, along(drawn.groundBehind[0] ?? [])));
  }
  if (geometry.toeSlope !== 0) {
    const slope = drawn.groundInFront.flatMap(segmentsOf).find(([from, to]) => from[1] !== to[1]);
    labels.push(angle('Toe slope', 'toeSlope', geometry.toeSlope, slope ? along(slope) : () => []));
  }
  if (isSlope(geometry)) {
    labels.push(angle('Face', 'batter', Math.PI / 2 - geometry.batter, along(drawn.face)));
  } else if (geometry.batter !== 0) {
    // Away from the face a bare angle would mean nothing, so it keeps its name or goes into the key.
    const [x, y] = at(drawn.profile.top);
    const batter = angle(
      'Batter',
      'batter',
      geometry.batter,
      near([x, y], { minX: x - 80, maxX: x, minY: y - 24, maxY: y }),
    );
    labels.push({ ...batter, settings: batter.settings.slice(0, 1) });
  }
  return { labels };
}

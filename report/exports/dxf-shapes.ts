// What the DXF holds of one wall: lines on their layers, and text.

import type { Point } from '../../engine/model/analysis.js';
import { formatQuantity } from '../../units/display.js';
import { FONT_SIZE } from '../charts/text.js';
import { caseTitle } from '../checks.js';
import type { SectionGeometry } from '../section/geometry.js';
import { placeLabels } from '../section/labels.js';
import { arrows, oneLine, type LabelRequest, type Mark } from '../section/marks.js';
import {
  boxAround,
  cornersOf,
  edgesOf,
  horizontal,
  moved,
  vertical,
  type Box,
  type Pieces,
  type Segment,
} from '../section/plane.js';
import { among, beside } from '../section/spots.js';
import {
  lineLoadForces,
  soilProperties,
  soilTitle,
  surfaceTitle,
  WORDS,
  type Show,
} from '../section/wording.js';
import { verdictOf } from '../verdict.js';
import { governingCase, nameAndTitle, type ExportedWall } from './subject.js';

/** Each layer's colour, by AutoCAD's index. Users' names go in text only, since a layer's name bars many letters. */
export const LAYERS = {
  FACE: 7,
  GROUND: 3,
  REINFORCEMENT: 1,
  'SOIL-REINFORCED': 40,
  'SOIL-RETAINED': 33,
  'SOIL-FOUNDATION': 35,
  'SOIL-STRATUM': 37,
  'SOIL-ZONE': 42,
  'SOIL-GROUND': 33,
  SURCHARGE: 6,
  'LINE-LOAD': 6,
  WATER: 5,
  'SLIP-SURFACE': 30,
  'SLIP-CIRCLE': 8,
  TEXT: 7,
};
type LayerName = keyof typeof LAYERS;

/** In metres from the wall's toe. */
export type Shape =
  | { readonly layer: LayerName; readonly points: readonly Point[]; readonly closed?: boolean }
  | { readonly text: string; readonly at: Point; readonly height: number };

export function shapesOf(wall: ExportedWall, section: SectionGeometry, stamp: string): Shape[] {
  const { geometry, units } = wall.analysis.wall;
  const show: Show = (value, measure) => formatQuantity({ value, measure }, units);
  const height = geometry.height / 50;
  const drawn = [
    ...linework(section),
    ...loads(section, show, height),
    ...layerLabels(section, show, height),
  ];
  const caption = [
    nameAndTitle(wall),
    `${verdictOf(wall).headline} (${wall.method}). Height ${show(geometry.height, 'length')}, ${caseTitle(governingCase(wall.analysis))} case.`,
    ...section.bodies.map((body) =>
      [soilTitle(body).join(': '), ...soilProperties(body, show, WORDS)].join(', '),
    ),
    ...section.surfaces
      .filter(({ kind }) => kind !== 'wedge')
      .map((surface) => surfaceTitle(surface).join(' ')),
    stamp,
  ].map((text, line): Shape => {
    const { minX, minY } = section.frame;
    return { text, at: [minX, minY - 1.8 * height * (line + 1.5)], height };
  });
  return [...drawn, ...names(section, drawn, height), ...caption];
}

/** A line's points, or the corners of the room that a text may take. */
export function extentOf(shape: Shape): readonly Point[] {
  if (!('text' in shape)) return shape.points;
  const { text, at, height } = shape;
  return cornersOf(boxAround([at, moved(at, 0.8 * height * Math.min(200, text.length), height)]));
}

function on(layer: LayerName, lines: Pieces, closed = false): Shape[] {
  return lines.map((points) => ({ layer, points, closed }));
}

function linework(section: SectionGeometry): Shape[] {
  return [
    ...section.bodies.flatMap(({ kind, outlines }) =>
      on(`SOIL-${kind.toUpperCase()}` as LayerName, outlines, true),
    ),
    ...on('FACE', [section.face]),
    ...on('GROUND', [...section.groundInFront, ...section.groundBehind]),
    ...section.layers.flatMap(({ line }) => on('REINFORCEMENT', [line])),
    ...section.water.flatMap(({ surface }) => on('WATER', surface)),
    ...section.surfaces.flatMap(({ points, isBestCircle }) =>
      on(isBestCircle ? 'SLIP-CIRCLE' : 'SLIP-SURFACE', [points]),
    ),
  ];
}

/** Each stands a row above the one before, so that their texts are clear of one another. */
function loads(section: SectionGeometry, show: Show, height: number): Shape[] {
  const row = 2.5 * height;
  const strips = section.loads.flatMap(({ load, ground }, index): Shape[] => {
    const [first, last] = [ground[0], ground.at(-1)];
    if (!first || !last) return [];
    const raised = ground.map((point) => moved(point, 0, row * (index + 1)));
    const text = `${load.name ?? 'Surcharge'} ${show(load.pressure, 'pressure')}`;
    const under = section.profile.ground.highest(
      first[0],
      Math.min(last[0], first[0] + height * text.length),
    );
    return [
      { layer: 'SURCHARGE', points: [first, ...raised, last] },
      { text, at: [first[0] + height / 2, under + row * index + 0.75 * height], height },
    ];
  });
  const lines = section.lineLoads.flatMap(({ load, name, foot }, index): Shape[] => {
    if (!foot) return [];
    const [x, y] = foot;
    const top = y + load.height + row * (section.loads.length + index + 2);
    const shafts: Segment[] = [
      ...(load.vertical === 0 ? [] : [vertical(x, top, y)]),
      ...(load.horizontal === 0 ? [] : [horizontal(y + load.height, x + 2 * row, x)]),
    ];
    const post = load.vertical === 0 ? [vertical(x, y, top)] : [];
    const text = `${name} ${lineLoadForces(load, show).join(', ')}`;
    return [
      ...on('LINE-LOAD', post),
      ...arrows(shafts, '', undefined, height / 5).flatMap((mark) =>
        on('LINE-LOAD', mark.lines, mark.closed),
      ),
      { text, at: [x + height / 2, top - height], height },
    ];
  });
  return [...strips, ...lines];
}

function layerLabels({ layers, profile }: SectionGeometry, show: Show, most: number): Shape[] {
  const height = Math.min(most, (0.6 * profile.height) / Math.max(1, layers.length));
  return layers.map(({ layer: { number, product }, line: [, end] }) => {
    const text = `${number}: ${product.kind} ${show(product.length, 'length')}`;
    return { text, at: moved(end, height, -height / 2), height };
  });
}

/** The surfaces' factors and the soils' names. The preview's lettering finds them room, so it is asked in its pixels. */
function names(
  { bodies, surfaces, frame }: SectionGeometry,
  drawn: readonly Shape[],
  height: number,
): Shape[] {
  // CAD's height is that of a capital, which is about 0.7 of a font's size.
  const scale = (0.7 * FONT_SIZE) / height;
  const pixels = (line: readonly Point[]): Point[] => line.map(([x, y]) => [x * scale, -y * scale]);
  const requests: LabelRequest[] = [
    ...surfaces
      .filter(({ kind }) => kind !== 'wedge')
      .map((surface) => ({
        settings: oneLine(surfaceTitle(surface).join(' ')),
        spots: beside(pixels(surface.points), [0.85, 0.7, 0.55, 0.4, 0.25, 0.1], [-1, 1]),
      })),
    ...bodies.map((body) => {
      const inside = body.outlines.map(pixels).flatMap(edgesOf);
      const title = soilTitle(body);
      const settings = oneLine(title.join(': '), ...title.slice(1));
      return { settings, inside, spots: among(inside, [0.7, 0.5]), clearances: [6, 0] };
    }),
  ].map((request) => ({ ...request, colour: '' }));
  const obstacles = drawn.map((shape): Mark => ({
    lines: [pixels(extentOf(shape))],
    closed: 'text' in shape || shape.closed,
  }));
  const page: Box = boxAround(pixels(cornersOf(frame)));
  return placeLabels(requests, obstacles, page).labels.flatMap(({ lines, box }) =>
    lines.map(({ text }) => ({
      text,
      at: [box.minX / scale, -(box.minY + box.maxY) / 2 / scale - height / 2],
      height,
    })),
  );
}

import type { Point } from '../../../engine/model/analysis.js';
import type { InputPath } from '../../../engine/model/wall.js';
import { shortened, textWidth, wrapped } from '../../charts/text.js';
import { signatureOf, type SoilBody } from '../bodies.js';
import { denser, hatched, OTHER_HATCHES, ZONE_HATCHES, type Hatch } from '../hatch.js';
import { SAMPLE, type LabelRequest, type Line, type Mark, type Note, type Part, type Pen } from '../marks.js';
import {
  boxAround,
  boxAt,
  cornersOf,
  distance,
  edgesOf,
  moved,
  spansAt,
  stretchesOf,
  type Box,
  type Pieces,
  type Segment,
} from '../plane.js';
import type { Sheet } from '../sheet.js';
import { among, near } from '../spots.js';
import { soilProperties, soilTitle } from '../wording.js';

/** A soil as it stands on the sheet. */
export interface DrawnSoil {
  readonly body: SoilBody;
  readonly outlines: Pieces;
  /** From the bottom up. */
  readonly tints: readonly Pen[];
  readonly hatch: Hatch;
}

/** Strata and zones of one soil look alike. Four washes and five hatches give twenty looks before one comes again. */
export function drawnSoils({ geometry: { bodies }, palette, trace }: Sheet): DrawnSoil[] {
  const washes = [undefined, palette.series[1], palette.series[3], palette.series[4]];
  const ranks = new Map<string, number>();
  return bodies.map((body) => {
    const { kind, soil } = body;
    const outlines = body.outlines.map(trace);
    if (kind !== 'stratum' && kind !== 'zone') {
      const tints = [{ fill: palette[kind === 'ground' ? 'retained' : kind] }];
      return { body, outlines, tints, hatch: ZONE_HATCHES[kind] };
    }
    const rank = ranks.get(signatureOf(soil)) ?? ranks.size;
    ranks.set(signatureOf(soil), rank);
    const wash = washes[rank % washes.length];
    const tints = wash
      ? [{ fill: palette.retained }, { fill: wash, opacity: 0.13 }]
      : [{ fill: palette.stratum }];
    return { body, outlines, tints, hatch: OTHER_HATCHES[rank % OTHER_HATCHES.length] as Hatch };
  });
}

/** Tints and hatching. They are drawn first but made last, to keep clear of the labels. */
export function soilFills(sheet: Sheet, all: readonly DrawnSoil[], labels: readonly Box[]): Mark[] {
  return all
    .filter(({ outlines }) => outlines.length > 0)
    .flatMap((drawn) => {
      const { body } = drawn;
      const [tint, ...rest] = fillOf(sheet, drawn, labels) as [Mark, ...Mark[]];
      const tooltip = `${soilTitle(body).join(': ')}\n${soilProperties(body, sheet.show).join(', ')}`;
      return [{ ...tint, input: placeInput(body), tooltip }, ...rest];
    });
}

function fillOf(
  { palette }: Sheet,
  { outlines, tints, hatch }: DrawnSoil,
  clear: readonly Box[] = [],
): Mark[] {
  return [
    ...tints.map((tint) => ({ ...tint, lines: outlines, closed: true })),
    { lines: hatched(outlines, hatch, clear), stroke: palette.hatch, width: hatch.width },
  ];
}

function strengthInput({ soil, input }: SoilBody): InputPath {
  return `${input}.${soil.undrainedStrength && !soil.frictionAngle ? 'undrainedStrength' : 'frictionAngle'}`;
}

/** The body of a stratum or a zone leads to what puts it there. */
function placeInput(body: SoilBody): InputPath {
  const field = ['top', 'elevation', 'depth', 'outline'].find((each) => each in body.soil);
  return field ? `${body.input}.${field}` : strengthInput(body);
}

/** The boundaries between soils, and each soil's properties. */
export function soils(sheet: Sheet, all: readonly DrawnSoil[]): Part {
  const { maxX, maxY } = sheet.page;
  const drawn = all.filter(({ outlines }) => outlines.length > 0);
  const isInner = ([x, y]: Point): boolean => x > 0.01 && x < maxX - 0.01 && y > 0.01 && y < maxY - 0.6;
  const lines = drawn.flatMap(({ outlines }) =>
    outlines.flatMap((ring) => stretchesOf([...ring, ...ring.slice(0, 1)], isInner)),
  );
  // The boundaries of a great many strata would otherwise drown the wall.
  const isCrowded = drawn.length > 16;
  const pen: Omit<Mark, 'lines'> = isCrowded
    ? { width: 0.4, opacity: 0.4, yields: 'always' }
    : { width: 0.6, yields: 'readily' };
  return {
    marks: [{ lines, stroke: sheet.palette.muted, ...pen }],
    labels: drawn.map((each) => labelOf(sheet, each, isCrowded)),
    notes: all
      .filter((each) => !drawn.includes(each))
      .map((each) =>
        noteOf(sheet, each, each.body.isPresent ? 'beyond the drawing' : 'nowhere in the section'),
      ),
  };
}

function noteOf(sheet: Sheet, drawn: DrawnSoil, ...remarks: string[]): Note {
  const outlines = [cornersOf(boxAt([0, 0], SAMPLE.width, SAMPLE.height))];
  const edge = { lines: outlines, closed: true, stroke: sheet.palette.muted, width: 0.6 };
  return {
    sample: [...fillOf(sheet, { ...drawn, outlines, hatch: denser(drawn.hatch) }), edge],
    title: soilTitle(drawn.body).join(': '),
    phrases: [...soilProperties(drawn.body, sheet.show), ...remarks],
    family: 'soils',
    input: strengthInput(drawn.body),
  };
}

/** Where in its extent a soil's label would best stand, across and down. */
const TARGETS: Record<SoilBody['kind'], Point> = {
  reinforced: [0.62, 0.82],
  retained: [0.6, 0.5],
  ground: [0.82, 0.62],
  foundation: [0.8, 0.72],
  stratum: [0.8, 0.5],
  zone: [0.5, 0.5],
};

function labelOf(sheet: Sheet, drawn: DrawnSoil, isCrowded: boolean): LabelRequest {
  const { body, outlines } = drawn;
  const properties = soilProperties(body, sheet.show);
  const heading = (text: string): Line => ({ text: shortened(text, 240, true), bold: true });
  const narrow = Math.max(...properties.map((text) => textWidth(text)));
  const figures = (room: number): Line[] =>
    wrapped(properties, Math.max(room, narrow)).map((text) => ({ text, symbols: true }));
  const title = soilTitle(body);
  const [whole, stacked] = [heading(title.join(': ')), title.map(heading)];
  const otherwise = noteOf(sheet, drawn);
  const label = {
    settings: [
      [whole, ...figures(Infinity)],
      [whole, ...figures(200)],
      [...stacked, ...figures(150)],
      [...stacked, ...figures(narrow)],
    ],
    colour: sheet.palette.ink,
    input: otherwise.input,
  };
  const inside = outlines.flatMap(edgesOf);
  const inBody = { ...label, spots: among(inside, TARGETS[body.kind]), inside, clearances: [6, 1] };
  if (body.kind === 'reinforced') return { ...inBody, instead: { ...label, ...callout(sheet), otherwise } };
  // A thin body still takes its name, which ties it to the key.
  const named = { ...inBody, settings: [[whole], stacked.slice(-1)], clearances: [2, 0] };
  const instead = isCrowded ? undefined : { ...label, settings: [[whole]], ...pointer(inside) };
  return { ...inBody, otherwise, instead: { ...named, instead } };
}

type Callout = Pick<LabelRequest, 'spots' | 'leader' | 'clearances'>;

/** A seam or a lens has no room even for its name, which stands nearby and points into it. */
function pointer(edges: readonly Segment[]): Callout {
  const { minY, maxY } = boxAround(edges.flat());
  const anchors = [0.3, 0.5, 0.15, 0.7, 0.85].flatMap((down) => {
    const y = minY + down * (maxY - minY);
    return spansAt(edges, y).flatMap(([from, to]) =>
      (to - from > 200 ? [0.85, 0.5, 0.25] : [0.5]).map((across): Point => [from + across * (to - from), y]),
    );
  });
  const gap = 20;
  const miss = (start: Point, anchor: Point): number =>
    Math.abs(anchor[0] - gap - start[0]) * 1000 + distance(start, anchor);
  return {
    spots: (width) =>
      [18, 32].flatMap((dy) =>
        anchors.flatMap((anchor) => [-dy, dy].map((each) => moved(anchor, -gap - 1 - width / 2, each))),
      ),
    leader: (start) =>
      anchors.reduce((best, each) => (miss(start, each) < miss(start, best) - 1e-3 ? each : best)),
    clearances: [2],
  };
}

/** Between close layers there is no room, so the label stands in the air in front and points into the block. */
function callout({ at, geometry: { profile }, scale }: Sheet): Callout {
  const [[toeX, toeY], [, top]] = [at([0, 0]), at(profile.top)];
  const air = { minX: 0, maxX: toeX - 44, minY: top, maxY: (top + toeY) / 2 };
  return {
    spots: near([toeX, top + (toeY - top) / 3], air),
    leader: ([, y]) => moved(at(profile.onFace((toeY - y - 16) / scale)), 24, 0),
    clearances: [3],
  };
}

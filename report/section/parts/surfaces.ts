import type { Point, Surface } from '../../../engine/model/analysis.js';
import { formatRatio, titleOf } from '../../checks.js';
import { beside, type Spots } from '../spots.js';
import {
  between,
  boxAt,
  crosses,
  horizontal,
  lengthOf,
  longestOf,
  moved,
  piecesIn,
  segmentsOf,
  type Segment,
} from '../plane.js';
import {
  evenly,
  lineSample,
  SAMPLE,
  type LabelRequest,
  type Mark,
  type Note,
  type Part,
  type Pen,
} from '../marks.js';
import type { SurfaceLine } from '../geometry.js';
import type { Sheet } from '../sheet.js';
import { surfaceTitle } from '../wording.js';

const DASHES: Record<Surface['kind'], string | undefined> = {
  wedge: '9 3 2 3',
  global: undefined,
  compound: '11 4',
  overall: '3 3',
};

/** The critical wedge and slip surfaces. */
export function surfaces(sheet: Sheet): Part[] {
  return sheet.geometry.surfaces.flatMap((surface) => [critical(sheet, surface), stageFloor(sheet, surface)]);
}

/** A surface of an unfinished cut comes out on that stage's floor, which is above the final ground. */
function stageFloor({ geometry: { profile }, at, palette, scale }: Sheet, surface: SurfaceLine): Part {
  const { kind, points, isBestCircle } = surface;
  const [exit] = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (kind === 'wedge' || isBestCircle || !exit) return {};
  // A hair to either side, because the surface may come out on an upright step.
  const ahead = Math.min(exit[0], profile.foot[0] - 2 * profile.hair);
  const finished = profile.ground.highest(ahead - profile.hair, ahead + profile.hair);
  if ((exit[1] - finished) * scale < 2 || exit[1] > profile.height) return {};
  const [x, y] = at(profile.onFace(exit[1]));
  // Any other surface may leave through the face, at any height; Bang's parabola always starts at the foot of the cut.
  if (kind !== 'overall' && at(exit)[0] > x - 2) return {};
  const pen: Pen = { stroke: palette.ink, width: 1.1, dash: '4 3' };
  return {
    marks: [{ ...pen, lines: [horizontal(y, 0, x)], yields: 'if-needed' }],
    notes: [{ sample: lineSample(pen), phrases: [`Floor of the cut for ${titleOf(kind).toLowerCase()}`] }],
  };
}

/** A slip shorter than this, in pixels, is ringed so that it can be found. */
const TINY = 30;

function penOf({ palette }: Sheet, { kind, check, isBestCircle }: SurfaceLine): Pen {
  if (isBestCircle) return { stroke: palette.slip, width: 1.2, opacity: 0.75, dash: DASHES[kind] };
  return { stroke: check?.status === 'fail' ? palette.fail : palette.slip, width: 1.8, dash: DASHES[kind] };
}

function critical(sheet: Sheet, surface: SurfaceLine): Part {
  const { at, palette, page, wall, geometry } = sheet;
  const { kind, points, check, isBestCircle } = surface;
  const lines = piecesIn(points.map(at), page);
  const title = surfaceTitle(surface);
  if (kind === 'wedge') {
    const pen: Pen = { stroke: palette.ink, width: 1, dash: DASHES.wedge };
    return {
      marks: [{ ...pen, lines, yields: 'if-needed' }],
      notes: [{ sample: lineSample(pen), phrases: [noteOf(surface)] }],
    };
  }
  const pen = penOf(sheet, surface);
  const input = kind === 'global' && wall.global?.surface ? 'global.surface' : check?.input;
  const line = longestOf(lines);
  const [first, last] = [line[0], line.at(-1)];
  const rightward = (first?.[0] ?? 0) < (last?.[0] ?? 0) ? line : line.toReversed();
  const tiny = first && last && lengthOf(points.map(at)) < TINY;
  const ring = tiny
    ? evenly(0, 2 * Math.PI, 0.25).map((turn) =>
        moved(between(first, last), 17 * Math.cos(turn), 17 * Math.sin(turn)),
      )
    : undefined;
  const rings: Mark[] = ring ? [{ lines: [ring], stroke: pen.stroke, width: 0.9, yields: 'if-needed' }] : [];
  const others = geometry.surfaces
    .filter((other) => other !== surface)
    .flatMap((other) => segmentsOf(other.points.map(at)));

  const bold = !isBestCircle;
  const tooltip = noteOf(surface);
  const marks: Mark[] = [
    { ...pen, lines, yields: isBestCircle ? 'readily' : 'if-needed', input, tooltip },
    ...rings,
  ];
  const label: LabelRequest = {
    settings: [[{ text: title.join(' '), bold }], title.map((text) => ({ text, bold }))],
    colour: pen.stroke ?? palette.slip,
    spots: apartFirst(beside(ring ?? rightward, FRACTIONS, [-1, 1]), others),
    input,
  };
  if (isBestCircle) return { marks, labels: line.length > 0 ? [label] : [] };

  // The circle has the next entry in the key, so this one need not quote it too.
  const circles = geometry.surfaces.filter((other) => other.isBestCircle && other.kind === kind);
  const remarks = (check?.governedBy?.split(', ') ?? []).filter(
    (remark) => circles.length === 0 || !remark.startsWith('best circle'),
  );
  const entry = (each: SurfaceLine, ...rest: string[]): Note => {
    return { sample: lineSample(penOf(sheet, each)), phrases: [noteOf(each), ...rest], input };
  };
  return {
    marks,
    labels: line.length > 0 ? [label] : [],
    notes: [entry(surface, ...remarks), ...circles.map((circle) => entry(circle))],
  };
}

function noteOf(surface: SurfaceLine): string {
  const [name, ...figure] = surfaceTitle(surface);
  if (surface.isBestCircle || surface.kind === 'wedge') return [name, ...figure].join(': ');
  return (
    [titleOf(surface.kind), ...figure].join(': ') + (surface.check?.status === 'fail' ? ', falls short' : '')
  );
}

const FRACTIONS = [0.85, 0.75, 0.92, 0.8, 0.7, 0.65, 0.6, 0.55, 0.45, 0.35, 0.25, 0.15, 0.08];

/** A label that is close to another surface could be taken for that one's. */
function apartFirst(spots: Spots, others: readonly Segment[]): Spots {
  return (width, height) => {
    const isClose = (spot: Point): boolean =>
      others.some((segment) => crosses(segment, boxAt(spot, width + 16, height + 16)));
    const all = [...spots(width, height)];
    return [...all.filter((spot) => !isClose(spot)), ...all.filter(isClose)];
  };
}

/** Trials are sorted by how far their factor is above the least: the nearer, the heavier the line. */
const SHADES = [
  { within: 1.1, width: 0.9, opacity: 0.55 },
  { within: 1.3, width: 0.7, opacity: 0.33 },
  { within: Infinity, width: 0.5, opacity: 0.2 },
];

export function trials({ geometry, at, palette, subject }: Sheet): Part {
  if (subject === 'wall') return {};
  const rated = geometry.trials.flatMap(({ ratio, points }) =>
    ratio === undefined ? [] : { ratio, points },
  );
  const least = Math.min(...rated.map(({ ratio }) => ratio));
  const marks: Mark[] = [];
  const notes: Note[] = [];
  SHADES.forEach((shade, index) => {
    const chosen = rated.filter(
      ({ ratio }) => SHADES.findIndex(({ within }) => !(ratio > within * least)) === index,
    );
    if (chosen.length === 0) return;
    const pen = { stroke: palette.slip, width: shade.width, opacity: shade.opacity };
    const ratios = chosen.map(({ ratio }) => ratio);
    const range = [...new Set([Math.min(...ratios), Math.max(...ratios)].map(formatRatio))].join(' to ');
    // A thick sheaf is drawn paler, so that the critical surfaces and the best circles stand out from it.
    const opacity = shade.opacity * Math.max(0.4, Math.min(0.8, Math.sqrt(8 / chosen.length)));
    marks.unshift({ ...pen, opacity, lines: chosen.map(({ points }) => points.map(at)), yields: 'always' });
    const sheaf = [-3, 0, 3].map((y) => horizontal(y, -SAMPLE.width / 2, SAMPLE.width / 2));
    notes.push({ sample: [{ ...pen, lines: sheaf }], phrases: [`Trials, FS ${range}`] });
  });
  return { marks, notes };
}

// Chooses the scale, and leaves room round the wall for its annotations.

import type { Analysis, CaseFigure, Point } from '../../engine/model/analysis.js';
import type { LoadCase } from '../../engine/model/check.js';
import type { Loads, Surcharge } from '../../engine/model/loads.js';
import { exceeds } from '../../engine/model/quantity.js';
import type { Wall } from '../../engine/model/wall.js';
import { endOf } from '../../engine/section/loads.js';
import { profileOf } from '../../engine/section/profile.js';
import { formatQuantity } from '../../units/display.js';
import type { Palette } from '../charts/palette.js';
import { contentBounds, skyline } from './frame.js';
import { sectionGeometry, type SectionGeometry } from './geometry.js';
import { thinned, type Box } from './plane.js';
import type { Show } from './wording.js';

export interface SectionOptions {
  readonly analysis: Analysis;
  readonly loadCase: LoadCase;
  /** In pixels, as all sizes on the sheet. Lettering keeps its size, so give the width that will be shown. */
  readonly width: number;
  /** Of the drawing, without its key. */
  readonly maxHeight: number;
  readonly palette: Palette;
  /** By default `usualSubject`. */
  readonly subject?: Subject;
  /** The figures that the frame is fitted to, if not the analysis's own: those of before, while a search runs. */
  readonly framed?: readonly CaseFigure[];
}

/** `wall` fills the sheet with the wall, and lets slip surfaces run off it. `slips` holds them whole, with the trials. */
export type Subject = 'wall' | 'slips';

export function hasSlips({ figures, pending }: Analysis): boolean {
  return pending.length > 0 || figures.some(({ surfaces }) => surfaces.some(({ kind }) => kind !== 'wedge'));
}

/** A slip surface is often several times the wall's size, so it takes the sheet only if it is what matters. */
export function usualSubject({ layers, checks, figures }: Analysis): Subject {
  const slips = new Set<string>(figures.flatMap(({ surfaces }) => surfaces.map(({ kind }) => kind)));
  const slipFails = checks.some(({ id, status }) => slips.has(id) && status === 'fail');
  return slipFails || layers.every(({ product }) => product.kind === 'nail') ? 'slips' : 'wall';
}

export interface Sheet extends SectionOptions {
  readonly subject: Subject;
  readonly wall: Wall;
  readonly geometry: SectionGeometry;
  /** The drawing's edges, with y downward. */
  readonly page: Box;
  /** Pixels to the metre, both ways. */
  readonly scale: number;
  readonly at: (point: Point) => Point;
  /** The same for a line, less the points of a close survey that no eye could see. */
  readonly trace: (line: readonly Point[]) => Point[];
  readonly show: Show;
}

/** Height of one row of load arrows with its label. */
export const LOAD_TIER = 40;
export const BARRIER_HEIGHT = 38;
/** The arrow of a line load, where it stands clear of any surcharge. */
export const LINE_LOAD_ARROW = 32;

/** The row that each load is drawn in: one above every earlier load that it overlaps or touches. */
export function loadTiers(loads: readonly Surcharge[]): number[] {
  const tiers: number[] = [];
  for (const load of loads) {
    const met = loads.flatMap((other, index) =>
      !exceeds(other.offset, endOf(load)) && !exceeds(load.offset, endOf(other)) ? (tiers[index] ?? []) : [],
    );
    tiers.push(Math.max(-1, ...met) + 1);
  }
  return tiers;
}

/** How many rows of surcharge lie at a distance from the top of the face. */
export function tiersAt(loads: readonly Surcharge[], distance: number): number {
  const covers = (load?: Surcharge): boolean => !!load && load.offset <= distance && distance <= endOf(load);
  return Math.max(-1, ...loadTiers(loads).filter((_, index) => covers(loads[index]))) + 1;
}

/** Room for a label above the highest thing on the sheet. */
const CLEAR_SKY = 22;

/** Each load's symbol: how high it stands in pixels, and the ground that it stands on, from the top of the face. */
function symbolsOf({
  surcharges,
  lineLoads = [],
  barrier,
}: Loads): { rise: number; from: number; to: number }[] {
  const tiers = loadTiers(surcharges);
  return [
    ...surcharges.map((load, index) => ({
      rise: LOAD_TIER * ((tiers[index] ?? 0) + 1),
      from: load.offset,
      to: endOf(load),
    })),
    ...lineLoads.map(({ offset }) => ({
      rise: LOAD_TIER * tiersAt(surcharges, offset) + LINE_LOAD_ARROW + 12,
      from: offset,
      to: offset,
    })),
    ...(barrier ? [{ rise: BARRIER_HEIGHT, from: 0, to: 0 }] : []),
  ];
}

export function sheetOf(options: SectionOptions): Sheet {
  const { analysis, loadCase, width, maxHeight } = options;
  const { wall, layers } = analysis;
  const { subject = usualSubject(analysis), framed = analysis.figures } = options;
  const wedges = framed.map((each) => ({
    ...each,
    surfaces: each.surfaces.filter(({ kind }) => kind === 'wedge'),
  }));
  const content = contentBounds({ ...analysis, figures: subject === 'slips' ? framed : wedges });
  const profile = profileOf(wall);
  const { ground, top } = profile;
  const back = Math.max(top[0], ...layers.map((layer) => profile.tipOf(layer)[0]));
  const symbols = symbolsOf(wall.loads);
  const headroom = CLEAR_SKY + Math.max(0, ...symbols.map(({ rise }) => Math.min(rise, LOAD_TIER)));
  const hasBase = layers.some(({ product }) => product.kind !== 'nail');
  const room = {
    front: wall.geometry.embedment > 0 ? 84 : 62,
    behind: width < 480 ? 58 : Math.min(170, 40 + width / 5),
    below: hasBase ? 104 : 58,
    edge: 26,
  };

  const tightFrame = (scale: number): Box => {
    const maxX = Math.max(content.maxX + room.edge / scale, back + room.behind / scale);
    const underStratum = wall.soils.strata.length > 0 ? 44 : room.edge;
    const minX = Math.min(content.minX - room.edge / scale, -room.front / scale);
    const minY = Math.min(content.minY - underStratum / scale, -room.below / scale);
    return { minX, minY, maxX, maxY: skyline(wall, content, minX, maxX) };
  };
  const fits = (scale: number): boolean => {
    const { minX, minY, maxX, maxY } = tightFrame(scale);
    return (maxX - minX) * scale <= width && (maxY - minY) * scale <= maxHeight - headroom;
  };
  const scale = greatestFitting(fits, maxHeight / wall.geometry.height);

  // Spare width is shared, except that an endless backslope would climb off the sheet.
  const tight = tightFrame(scale);
  const spare = width / scale - (tight.maxX - tight.minX);
  const climbs = skyline(wall, content, tight.minX, tight.maxX + spare) > tight.maxY;
  const maxX = tight.maxX + (climbs ? Math.min(spare / 2, 30 / scale) : spare / 2);
  const minX = maxX - width / scale;
  const maxY = Math.min(skyline(wall, content, minX, maxX), tight.maxY + 60 / scale);
  const frame = { minX, minY: tight.minY, maxX, maxY };
  const rises = symbols
    .filter(({ from }) => top[0] + from < maxX)
    .map(
      ({ rise, from, to }) =>
        rise - Math.max(0, maxY - ground.highest(top[0] + from, Math.min(maxX, top[0] + to))) * scale,
    );
  const sky = CLEAR_SKY + Math.max(0, ...rises);
  const at = ([x, y]: Point): Point => [(x - minX) * scale, sky + (maxY - y) * scale];
  return {
    ...options,
    subject,
    wall,
    geometry: sectionGeometry(analysis, loadCase, { ...frame, maxY: frame.maxY + sky / scale }),
    page: { minX: 0, minY: 0, maxX: width, maxY: Math.round(sky + (frame.maxY - frame.minY) * scale) },
    scale,
    at,
    trace: (line) => thinned(line.map(at), 0.15),
    show: (value, measure) => formatQuantity({ value, measure }, wall.units, measure === 'angle' ? 3 : 4),
  };
}

function greatestFitting(fits: (scale: number) => boolean, greatest: number): number {
  let [low, high] = [greatest / 1e4, greatest];
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

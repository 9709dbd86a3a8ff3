import type { Point } from '../../../engine/model/analysis.js';
import { shortened } from '../../charts/text.js';
import type { LoadLine } from '../geometry.js';

import {
  arrows,
  evenly,
  oneLine,
  SAMPLE,
  type LabelRequest,
  type Line,
  type Mark,
  type Note,
  type Part,
} from '../marks.js';
import { horizontal, moved, vertical, type Segment } from '../plane.js';
import { LOAD_TIER, loadTiers, type Sheet } from '../sheet.js';
import { beside, near, type Spots } from '../spots.js';
import { dimensionLine, figureLabel } from './dimension.js';

const LOAD_ARROWS = 20;

export function surcharges(sheet: Sheet): Part[] {
  const tiers = loadTiers(sheet.wall.loads.surcharges);
  return sheet.geometry.loads.map((line, index) => surcharge(sheet, line, tiers[index] ?? 0));
}

function surcharge(sheet: Sheet, { load, ground }: LoadLine, tier: number): Part {
  const { at, show, palette, scale, geometry } = sheet;
  const input = `${load.input}.pressure`;
  const name = shortened(load.name ?? 'Surcharge', 150);
  const shear = load.horizontal === 0 ? '' : `, ${show(load.horizontal, 'pressure')} horizontal`;
  const size = `${show(load.pressure, 'pressure')} ${load.kind}${shear}`;
  const extent = [
    ...(load.offset > 0 ? [`${show(load.offset, 'length')} back`] : []),
    ...(load.width === undefined ? [] : [`${show(load.width, 'length')} wide`]),
    ...(load.eccentricity ? [`e = ${show(load.eccentricity, 'length')}`] : []),
  ];
  const sample = arrows(
    [-8, 0, 8].map((x) => vertical(x, -SAMPLE.height / 2, SAMPLE.height / 2)),
    palette.load,
  );
  const note: Note = {
    sample,
    title: name,
    phrases: [...size.split(', '), ...extent],
    family: 'loads',
    input,
  };
  const [first, last] = [ground[0], ground.at(-1)];
  if (!first || !last) return { notes: [{ ...note, phrases: [...note.phrases, 'beyond the drawing'] }] };

  // The arrows lean as the load does.
  const lean = LOAD_ARROWS * Math.max(-1, Math.min(1, load.horizontal / (load.pressure || 1e-9)));
  const foot = (point: Point): Point => moved(at(point), 0, -1.5 - tier * LOAD_TIER);
  const tail = (point: Point): Point => moved(foot(point), lean, -LOAD_ARROWS);
  const endless = last[0] >= geometry.frame.maxX - geometry.profile.hair;
  const shafts = evenly(first[0], last[0], 19 / scale)
    .slice(0, endless ? -1 : undefined)
    .map((x): Point => (x < last[0] ? [x, geometry.profile.levelAt(x)] : last))
    .map((point): Segment => [tail(point), foot(point)]);
  const roof = ground.map(tail);
  const marks: Mark[] = [
    {
      lines: [[...roof, ...ground.map(foot).reverse()]],
      closed: true,
      fill: palette.load,
      opacity: 0.08,
      input,
    },
    { lines: [roof], stroke: palette.load, width: 1.1, input },
    ...arrows(shafts, palette.load, input),
  ];
  if (load.material === 'structure' && load.width !== undefined) {
    const slab = [...ground.map(foot), ...ground.map((point) => moved(foot(point), 0, 3.5)).reverse()];
    marks.unshift({
      lines: [slab],
      closed: true,
      fill: palette.concrete,
      stroke: palette.ink,
      width: 1,
      input,
    });
  }

  const offset = offsetDimension(sheet, { load, ground });
  const rest = offset.length > 0 ? extent.slice(1) : extent;
  const fractions = [0.5, 0.65, 0.35, 0.8, 0.2];
  const overhead = beside(roof, fractions, [1]);
  const onSheet: Spots = (width, height) =>
    [...overhead(width, height)].map(([x, y]) => [Math.min(x, sheet.width - width / 2 - 1), y]);
  const label = (...settings: Line[][]): LabelRequest => ({
    settings,
    colour: palette.load,
    spots: onSheet,
    input,
  });
  const full = [size, ...rest].join(', ');
  const instead = label(...oneLine(`${name}: ${show(load.pressure, 'pressure')}`, name));
  const whole = label(...oneLine(`${name}: ${full}`), [{ text: name }, { text: full }]);
  return { marks, labels: [{ ...whole, otherwise: note, instead }, ...offset] };
}

/** Only where level, unloaded ground leaves room for it. */
function offsetDimension(sheet: Sheet, { load, ground: [start] }: LoadLine): LabelRequest[] {
  const { surcharges, lineLoads = [] } = sheet.wall.loads;
  const { profile } = sheet.geometry;
  const covered = [...surcharges, ...lineLoads].some((other) => other.offset < load.offset);
  if (!start || covered || load.offset * sheet.scale < 44) return [];
  if (profile.ground.between(profile.top[0], start[0]).some(([, y]) => y !== profile.height)) return [];
  const top = sheet.at(profile.top);
  const line: Segment = [moved(top, 0, -11), moved(sheet.at(start), 0, -11)];
  const figure = {
    name: `Offset of ${load.name ?? 'the surcharge'}`,
    value: sheet.show(load.offset, 'length'),
    input: `${load.input}.offset`,
  };
  return [
    { ...figureLabel(sheet, figure, beside(line, [0.5], [1])), marks: dimensionLine(sheet, line, [top]) },
  ];
}

/** The inertia of an earthquake, in its own load case. It stands in the air above the face. */
export function shaking({ wall, loadCase, at, palette, show, page }: Sheet): Part {
  const { seismic } = wall.loads;
  if (!seismic || loadCase !== 'seismic') return {};
  const input = 'loads.seismic.kh';
  const vertically = seismic.kv === 0 ? [] : [`k_v = ${show(seismic.kv, 'number')}`];
  const phrases = [`k_h = ${show(seismic.kh, 'number')}`, ...vertically];
  const sample = arrows([horizontal(0, 13, -13)], palette.load, input, 1.5);
  const [x, y] = at([0, wall.geometry.height]);
  const label: LabelRequest = {
    settings: [phrases.map((text) => ({ text, symbols: true }))],
    colour: palette.load,
    spots: near([x - 40, y - 20], { ...page, maxX: x, maxY: y + 70 }),
    emblem: sample,
    clearances: [2],
    input,
    otherwise: { sample, title: 'Earthquake', phrases, input },
  };
  return { labels: [label] };
}

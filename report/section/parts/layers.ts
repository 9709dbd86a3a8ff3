import { marginOf, type Check } from '../../../engine/model/check.js';
import { groupInput } from '../../../engine/model/paths.js';
import { inclinationOf, type Layer } from '../../../engine/model/reinforcement.js';
import type { InputPath } from '../../../engine/model/wall.js';
import { LINE_HEIGHT } from '../../charts/text.js';
import { formatRatio, formatRequired, labelledRatio, titleOf } from '../../checks.js';
import { MARKS } from '../../verdict.js';
import type { LayerLine } from '../geometry.js';
import { lineSample, oneLine, type LabelRequest, type Mark, type Note, type Part } from '../marks.js';
import { STANDING_NAMES, standingOf, type Standing } from '../margin.js';
import { moved } from '../plane.js';
import type { Sheet } from '../sheet.js';
import { facingDepth } from './facing.js';

/** A layer leads to the input that would mend its worst check if that fails, and otherwise to its length. */
export function layerInput(layer: Layer, worst?: Check): InputPath {
  return worst?.status === 'fail' ? worst.input : groupInput(layer.group, 'length');
}

/** Lines drawn by their margin, each with its number at the face and its least ratio at the far end. */
export function layers(sheet: Sheet): Part {
  const { geometry, wall, scale, at } = sheet;
  const pitch = (wall.geometry.height * scale) / Math.max(1, geometry.layers.length);
  const marks = geometry.layers.map(({ layer, line, worst }): Mark => ({
    lines: [line.map(at)],
    ...penOf(sheet, worst && standingOf(worst), pitch),
    input: layerInput(layer, worst),
    tooltip: tooltipOf(sheet, layer, worst),
  }));

  const grout = geometry.layers.flatMap(({ layer: { product }, line }): Mark[] => {
    const width =
      product.kind === 'nail' ? Math.max(product.holeDiameter * scale, Math.min(5, pitch / 3)) : 0;
    return width > 0 ? [{ lines: [line.map(at)], stroke: sheet.palette.concrete, width }] : [];
  });

  // Where the layers are too close for each to have a label, those with round numbers get one.
  const stride = [1, 2, 5, 10, 20, 50, 100, 200].find((every) => every * pitch > LINE_HEIGHT + 1) ?? 500;
  const sampled = geometry.layers.filter(({ layer }) => layer.number === 1 || layer.number % stride === 0);
  const margin = ({ worst }: LayerLine): number => (worst ? marginOf(worst) : Infinity);
  const governing = geometry.layers.toSorted((a, b) => margin(a) - margin(b) || 0).slice(0, 1);
  const labelled = [...new Set([...governing, ...sampled])];

  // A label may slip a little to clear a line, but not so far that it seems to belong to a labelled neighbour.
  const nudges = [0, -3, 3, -5.5, 5.5, -8, 8].filter((dy) => Math.abs(dy) < stride * pitch * 0.45);

  const standings = new Set(geometry.layers.flatMap(({ worst }) => (worst ? standingOf(worst) : [])));
  const key = (Object.keys(STANDING_NAMES) as Standing[])
    .filter((standing) => standings.has(standing))
    .map((standing): Note => ({
      sample: lineSample(penOf(sheet, standing, Infinity)),
      phrases: [`Layer ${STANDING_NAMES[standing]}`],
    }));
  const kind = governing[0]?.worst?.kind;
  return {
    marks: [...grout, ...marks],
    labels: labelled.flatMap((each) => [
      numberLabel(sheet, each, nudges),
      ...ratioLabel(sheet, each, nudges),
    ]),
    notes: [...key, ...(kind ? [{ phrases: [`At a layer's end: the ${kind} of its worst check`] }] : [])],
  };
}

function penOf({ palette }: Sheet, standing: Standing | undefined, pitch: number): Omit<Mark, 'lines'> {
  const width = Math.max(Math.min(0.9, pitch / 2), Math.min(2, pitch / 7));
  const size = Math.max(1.2, Math.min(3, pitch / 3));
  if (standing === 'fail') return { stroke: palette.fail, width, dash: '7 3', tip: { shape: 'cross', size } };
  if (standing === 'tight') return { stroke: palette.tight, width, tip: { shape: 'ring', size } };
  return { stroke: standing ? palette.pass : palette.ink, width };
}

function tooltipOf({ show }: Sheet, { number, depth, product }: Layer, worst?: Check): string {
  const dip = inclinationOf(product) === 0 ? '' : ` at ${show(inclinationOf(product), 'angle')}`;
  const what = `Layer ${number}: ${product.kind}, ${show(depth, 'length')} deep, ${show(product.length, 'length')} long${dip}`;
  if (!worst) return what;
  return `${what}\n${MARKS[worst.status]} ${titleOf(worst.id)}: ${labelledRatio(worst)}, ${formatRequired(worst.required)} required`;
}

function numberLabel(sheet: Sheet, { layer, line, worst }: LayerLine, nudges: number[]): LabelRequest {
  const start = moved(sheet.at(line[0]), -facingDepth(sheet) - 2, 0);
  const { lean } = sheet.geometry.profile;
  return {
    settings: oneLine(String(layer.number)),
    colour: sheet.palette.muted,
    spots: (width, height) => nudges.map((dy) => moved(start, -width / 2 - lean * (height / 2 + dy), dy)),
    input: layerInput(layer, worst),
  };
}

function ratioLabel(sheet: Sheet, { line, worst }: LayerLine, nudges: number[]): LabelRequest[] {
  if (!worst || worst.ratio === null) return [];
  const fails = worst.status === 'fail';
  const end = sheet.at(line[1]);
  return [
    {
      settings: [[{ text: formatRatio(worst.ratio), bold: fails }]],
      colour: sheet.palette[standingOf(worst)],
      spots: (width) => [6, 12, 20].flatMap((gap) => nudges.map((dy) => moved(end, gap + width / 2, dy))),
      insistent: true,
      input: worst.input,
    },
  ];
}

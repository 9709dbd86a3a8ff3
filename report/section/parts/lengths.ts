import { layoutInput } from '../../../engine/section/layers.js';
import type { Point } from '../../../engine/model/analysis.js';
import { groupInput } from '../../../engine/model/paths.js';
import { inclinationOf } from '../../../engine/model/reinforcement.js';
import type { LayerLine } from '../geometry.js';
import { oneLine, type LabelRequest, type Mark, type Part } from '../marks.js';
import { between, moved, type Segment } from '../plane.js';
import type { Sheet } from '../sheet.js';
import { anyOf, beside } from '../spots.js';
import { BASE_ARROWS } from './base.js';
import { dimensionLine, figureLabel } from './dimension.js';

/** The layers' lengths and one spacing. */
export function lengths(sheet: Sheet): Part {
  const { at, show } = sheet;
  const { layers, basePressure } = sheet.geometry;
  const runs = runsOf(layers, ({ layer }) => `${layer.product.length} ${inclinationOf(layer.product)}`);
  const lowest = layers.at(-1)?.layer;
  const marks: Mark[] = [];
  const labels: LabelRequest[] = [];

  if (lowest && lowest.product.kind !== 'nail') {
    runs.pop();
    const ends = [at([0, 0]), at([lowest.product.length, 0])] as const;
    const drop = basePressure ? BASE_ARROWS + 38 : 24;
    const line: Segment = [moved(ends[0], 0, drop), moved(ends[1], 0, drop)];
    const value = show(lowest.product.length, 'length');
    const figure = { name: 'Lowest layer', prefix: 'L = ', value, input: groupInput(lowest.group, 'length') };
    marks.push(...dimensionLine(sheet, line, ends));
    labels.push(figureLabel(sheet, figure, beside(line)));
  }
  // More runs than this are a taper, which the table of layers gives better.
  for (const run of runs.length <= 4 ? runs : []) {
    const { product, group } = run[0].layer;
    const dip = inclinationOf(product) === 0 ? '' : ` at ${show(inclinationOf(product), 'angle')}`;
    labels.push({
      settings: oneLine(`L = ${show(product.length, 'length')}${dip}`),
      colour: sheet.palette.ink,
      spots: anyOf(...run.slice(0, 6).map(({ line }) => beside(line.map(at), [0.7, 0.5, 0.3], [1]))),
      input: groupInput(group, 'length'),
    });
  }
  return { marks, labels: [...labels, ...spacing(sheet)] };
}

function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function spacing(sheet: Sheet): LabelRequest[] {
  const { layers } = sheet.geometry;
  const [upper, lower] = layers.slice(layers.length > 3 ? 1 : 0);
  if (!upper || !lower || upper.layer.group !== lower.layer.group) return [];
  const point = ({ line }: LayerLine): Point => {
    const [from, to] = [sheet.at(line[0]), sheet.at(line[1])];
    const x = sheet.at(upper.line[0])[0] + 14;
    return between(from, to, (x - from[0]) / (to[0] - from[0]));
  };
  const line: Segment = [point(upper), point(lower)];
  const gap = sheet.show(lower.layer.depth - upper.layer.depth, 'length');
  return [
    {
      settings: oneLine(gap),
      colour: sheet.palette.ink,
      spots: (width) => [0, 3, 6].map((dy) => moved(between(...line), width / 2 + 4, dy)),
      input: layoutInput(sheet.wall, upper.layer.group),
      marks: dimensionLine(sheet, line),
    },
  ];
}

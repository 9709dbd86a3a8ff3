import { shortened } from '../../charts/text.js';
import type { LoadPoint } from '../geometry.js';
import {
  arrows,
  oneLine,
  SAMPLE,
  type LabelRequest,
  type Line,
  type Mark,
  type Note,
  type Part,
} from '../marks.js';
import { horizontal, moved, vertical, type Segment } from '../plane.js';
import { LINE_LOAD_ARROW, LOAD_TIER, tiersAt, type Sheet } from '../sheet.js';
import type { Spots } from '../spots.js';
import { lineLoadForces } from '../wording.js';

const WEIGHT = 1.6;

export function lineLoads(sheet: Sheet): Part[] {
  return sheet.geometry.lineLoads.map((each) => lineLoad(sheet, each));
}

/** A heavy arrow down to the ground, through any surcharge, and one toward the face on a post of its true height. */
function lineLoad(sheet: Sheet, { load, name: whole, foot, input: path }: LoadPoint): Part {
  const { palette, show, scale, wall } = sheet;
  const input = `${path}.${load.vertical === 0 ? 'horizontal' : 'vertical'}`;
  const name = shortened(whole, 150);
  const forces = lineLoadForces(load, show);
  const phrases = [...forces, ...(load.offset > 0 ? [`${show(load.offset, 'length')} back`] : [])];
  const sign =
    load.vertical === 0 ? horizontal(0, 11, -11) : vertical(0, -SAMPLE.height / 2, SAMPLE.height / 2);
  const note: Note = {
    sample: arrows([sign], palette.load, input, 1.3),
    title: name,
    phrases,
    family: 'loads',
    input,
  };
  if (!foot) return { notes: [{ ...note, phrases: [...phrases, 'beyond the drawing'] }] };

  const [x, y] = sheet.at(foot);
  const clear = y - LOAD_TIER * tiersAt(wall.loads.surcharges, load.offset);
  const push = Math.max(6, y - Math.max(5, load.height * scale));
  const tail = Math.min(
    clear - (load.vertical === 0 ? 0 : LINE_LOAD_ARROW),
    load.horizontal === 0 ? y : push - 5,
  );
  const shafts: Segment[] = [
    ...(load.vertical === 0 ? [] : [vertical(x, tail, y - 1)]),
    ...(load.horizontal === 0 ? [] : [horizontal(push, x + 28, x + 1)]),
  ];
  const post: Mark = { lines: [vertical(x, y, push - 3)], stroke: palette.load, width: WEIGHT, input };
  const tooltip = `${name}: ${phrases.join(', ')}`;
  const marks = [...(load.vertical === 0 ? [post] : []), ...arrows(shafts, palette.load, input, WEIGHT)];

  const spots: Spots = (width, height) => [
    ...[0, 0.45, -0.45].map((shift) => moved([x, tail], shift * width, -height / 2 - 2)),
    ...[1, -1].map((side) => moved([x, tail], side * (width / 2 + 5), height / 2 - 4)),
    moved([x, push], 32 + width / 2, -height / 2 + 4),
  ];
  const label = (...settings: Line[][]): LabelRequest => ({ settings, colour: palette.load, spots, input });
  const full = label(...oneLine(tooltip), [{ text: name }, { text: phrases.join(', ') }]);
  return {
    marks: marks.map((mark) => ({ ...mark, tooltip })),
    labels: [{ ...full, otherwise: note, instead: label(...oneLine(name)) }],
  };
}

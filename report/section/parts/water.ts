import type { Point } from '../../../engine/model/analysis.js';
import { anyOf, beside, pointAlong } from '../spots.js';
import { oneLine, type Mark, type Part } from '../marks.js';
import { lengthOf, longestOf, moved } from '../plane.js';
import type { Sheet } from '../sheet.js';
import type { WaterBody } from '../waters.js';

export function water(sheet: Sheet): Part[] {
  const ru = sheet.wall.loads.water?.ru;
  const hasOwn = sheet.geometry.bodies.some(({ soil }) => soil.ru !== undefined);
  const phrases = [`r_u = ${sheet.show(ru ?? 0, 'number')} in every soil${hasOwn ? ' without its own' : ''}`];
  const notes = ru ? [{ title: 'Pore pressure', phrases, input: 'loads.water.ru' }] : [];
  return [{ notes }, ...sheet.geometry.water.map((body) => level(sheet, body))];
}

/** The usual sign of a water table: a triangle on the surface, and shortening lines below. */
function sign(at: Point, colour: string): Mark[] {
  const rule = (half: number, dy: number): Point[] => [moved(at, -half, dy), moved(at, half, dy)];
  return [
    { lines: [[at, ...rule(4.5, -7.5)]], closed: true, fill: colour },
    { lines: [rule(5.5, 3), rule(2.5, 5.5)], stroke: colour, width: 0.9 },
  ];
}

function level({ trace, palette, show, wall }: Sheet, body: WaterBody): Part {
  const front = body.side === 'front';
  const field = front ? 'frontLevel' : wall.loads.water?.table ? 'table' : 'level';
  const input = `loads.water.${field}`;
  const given = field === 'table' ? undefined : wall.loads.water?.[field];
  const height = show(Math.abs(given ?? 0), 'length');
  const where = given ? `${height} ${given < 0 ? 'below' : 'above'} the base` : 'at the base';
  const text = given === undefined ? 'Water table' : `Water ${given < 0 ? '−' : '+'}${height}`;
  const lines = body.surface.map(trace);
  const note = {
    sample: sign([0, 1], palette.water),
    title: front ? 'Water in front' : given === undefined ? text : 'Water',
    phrases: given !== undefined ? [where] : lines.length === 0 ? ['beyond the drawing'] : [],
    input,
  };
  const tint: Mark = {
    lines: body.outlines.map(trace),
    closed: true,
    fill: palette.water,
    opacity: front ? 0.14 : 0.07,
    yields: 'always',
  };
  const line = front ? (lines[0] ?? []) : (lines.findLast((each) => lengthOf(each) > 60) ?? longestOf(lines));
  if (line.length === 0) return { marks: [tint], notes: [note] };
  const inset = Math.min(0.5, 12 / lengthOf(line));
  const [at] = pointAlong(line, front ? inset : 1 - inset);
  return {
    marks: [
      tint,
      {
        lines,
        stroke: palette.water,
        width: 1.2,
        yields: 'readily',
        input,
        tooltip: `${note.title} ${note.phrases.join()}`.trim(),
      },
      ...sign(at, palette.water),
    ],
    labels: [
      {
        settings: oneLine(text),
        colour: palette.water,
        spots: anyOf(
          (width, height) => [moved(at, (front ? 1 : -1) * (8 + width / 2), -height / 2 - 2)],
          beside(line, front ? [0.3, 0.5] : [0.88, 0.8, 0.65, 0.5, 0.35, 0.2, 0.1]),
        ),
        input,
        otherwise: note,
      },
    ],
  };
}

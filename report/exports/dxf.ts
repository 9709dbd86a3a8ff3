// Sections for CAD at true scale: one unit is a metre or a foot, and the first wall's toe is the origin.

import { DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import type { Point } from '../../engine/model/analysis.js';
import { usualUnit } from '../../units/display.js';
import { defaultFrame } from '../section/frame.js';
import { sectionGeometry } from '../section/geometry.js';
import { boxAround } from '../section/plane.js';
import { printable } from '../terminal.js';
import { extentOf, LAYERS, shapesOf } from './dxf-shapes.js';
import { governingCase, stampOf, type Exported, type Subject } from './subject.js';

/** A line end would start a new record, and CAD reads `%%d`, `%<…>%`, `^J` and `\U+…` as codes. */
function asText(text: string): string {
  const letters = [...printable(text)];
  const short = letters.length > 200 ? `${letters.slice(0, 200).join('')}…` : letters.join('');
  return short.replace(/%(?=[%<])|\\(?=[UM]\+)|\^/gi, '$& ');
}

/** The library numbers handles on from its last drawing. Counted from 1, the same wall gives the same bytes. */
function renumbered(dxf: string): string {
  const lines = dxf.split('\n');
  const isHandle = (code: number): boolean => [5, 105, 390].includes(code) || (code >= 320 && code <= 369);
  const places = lines.flatMap((line, at) =>
    at % 2 === 0 && isHandle(Number(line)) && lines[at + 1] !== '0' ? at + 1 : [],
  );
  const valueAt = (at: number): number => parseInt(lines[at] ?? '', 16);
  const first = places.reduce((least, at) => Math.min(least, valueAt(at)), Infinity);
  for (const at of places) lines[at] = (valueAt(at) - first + 1).toString(16).toUpperCase();
  return `${lines.join('\n').trimEnd()}\n`;
}

export function sectionsDxf(subject: Subject): Exported {
  const system = subject.walls[0].analysis.wall.units;
  const unit = usualUnit('length', system).factor;
  const scaled = (metres: number): number => Number((metres / unit).toFixed(9));
  const dxf = new DxfWriter();
  dxf.setUnits(system === 'si' ? Units.Meters : Units.Feet);
  dxf.setVariable('$MEASUREMENT', { 70: system === 'si' ? 1 : 0 });
  for (const [name, colour] of Object.entries(LAYERS)) dxf.addLayer(name, colour);

  let right: number | undefined;
  for (const wall of subject.walls) {
    const frame = defaultFrame(wall.analysis);
    const section = sectionGeometry(wall.analysis, governingCase(wall.analysis), frame);
    const shapes = shapesOf(wall, section, stampOf(subject));
    // Each later toe stands at a round distance, on the same base level.
    const toe = right === undefined ? 0 : Math.ceil((right - frame.minX) / unit / 10 + 0.2) * 10 * unit;
    right = toe + boxAround(shapes.flatMap(extentOf)).maxX;
    const place = ([x, y]: Point): [number, number] => [scaled(x + toe), scaled(y)];
    for (const shape of shapes) {
      if ('text' in shape) {
        dxf.addText(point3d(...place(shape.at)), scaled(shape.height), asText(shape.text), {
          layerName: 'TEXT',
        });
        continue;
      }
      const [points, layerName] = [shape.points.map(place), shape.layer];
      const [from, to] = points;
      if (points.length > 2) {
        const flags = shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
        dxf.addLWPolyline(
          points.map((point) => ({ point: point2d(...point) })),
          { layerName, flags },
        );
      } else if (from && to) dxf.addLine(point3d(...from), point3d(...to), { layerName });
    }
  }
  return { content: renumbered(dxf.stringify()) };
}

// The manual's rules on sizes and layout.

import { layoutInput } from '../../section/layers.js';
import type { Limit, Note } from '../../model/analysis.js';
import { groupInput } from '../../model/paths.js';
import {
  DEGREE,
  exceeds,
  FOOT,
  INCH,
  quantity,
  text,
  type Quantity,
  type Text,
} from '../../model/quantity.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { MANUAL } from './factors.js';
import type { Row } from '../../mechanics/nail.js';
import { steelRatios } from './facing-strength.js';
import { finalSlab, initialSlab, type Facings, type Slab } from './facings.js';
import { spanAt } from './loads.js';

// Where the manual's size has a metric twin (2 m, 200 mm, 19 mm, 50 mm), the rule admits both.
const WIDEST = 2;
const CLOSEST = 1;
const TOP_ROW = 3.5 * FOOT;
const LOWEST_ROW = 3 * FOOT;
const PLATE_WIDTH = 0.2;
const PLATE_THICKNESS = 0.019;
const COVER = 0.05;

const length = (value: number): Quantity => quantity(value, 'length');
const size = (value: number): Quantity => quantity(value, 'size');
const cited = (message: Text, clause: string): Text => [...message, ` (${MANUAL}, ${clause}).`];

function limit(input: InputPath, margin: number, message: Text, clause: string): Limit {
  return { code: 'layout', input, margin, message: cited(message, clause) };
}

function byGroup(wall: Wall, rows: readonly Row[]): (readonly Row[])[] {
  return wall.groups.map((_, index) => rows.filter((row) => row.group === index));
}

export function layoutLimits(wall: Wall, rows: readonly Row[]): Limit[] {
  const { height } = wall.geometry;
  const top = rows[0] as Row;
  const spacings = byGroup(wall, rows).flatMap((own, group) => {
    const across = Math.max(...own.map((row) => row.product.horizontalSpacing));
    const down = Math.max(...own.map((row) => spanAt(rows, row.number - 1, height)));
    const spans = (span: number): Text =>
      text`The facing spans ${length(span)} from a nail, and should span at most ${length(WIDEST)}`;
    return [
      limit(groupInput(group, 'horizontalSpacing'), WIDEST / across, spans(across), '§6.3.3b'),
      limit(layoutInput(wall, group), WIDEST / down, spans(down), '§6.3.3b'),
    ];
  });
  const isPlaced = wall.groups[top.group]?.firstDepth !== undefined;
  const cantilever = limit(
    isPlaced ? groupInput(top.group, 'firstDepth') : layoutInput(wall, top.group),
    TOP_ROW / Math.max(top.depth, INCH),
    text`The top row is ${length(top.depth)} deep, and the facing above it is not checked. Keep it within ${length(TOP_ROW)} of the top`,
    '§6.3.3b',
  );
  const shortest = limit(
    groupInput(top.group, 'length'),
    top.product.length / (height / 2),
    text`Nails shorter than half the height, ${length(height / 2)}, are unlikely to stop the wall sliding`,
    '§6.3.3d',
  );
  return [...spacings, cantilever, { ...shortest, layer: top.number }];
}

export function layoutNotes(wall: Wall, rows: readonly Row[]): Note[] {
  const notes: Note[] = [];
  const note = (applies: boolean, severity: Note['severity'], input: InputPath, message: Text): void => {
    if (applies) notes.push({ severity, code: 'layout', input, message });
  };
  byGroup(wall, rows).forEach((own, group) => {
    const angles = own.map((row) => row.product.inclination);
    const inclination = groupInput(group, 'inclination');
    const flat = text`Nails flatter than 10° can leave voids in their grout. Incline them at 10° to 20°`;
    note(exceeds(10 * DEGREE, Math.min(...angles)), 'warning', inclination, cited(flat, '§6.3.3c'));
    const steep = text`Nails steeper than the usual 20° hold less, and near 40° may be in compression`;
    note(exceeds(Math.max(...angles), 20 * DEGREE), 'warning', inclination, cited(steep, '§6.3.3c'));
    const close = cited(
      text`Nails under ${length(CLOSEST)} apart may be drilled into one another`,
      '§6.3.3b',
    );
    const across = own.some((row) => exceeds(CLOSEST, row.product.horizontalSpacing));
    note(across, 'info', groupInput(group, 'horizontalSpacing'), close);
    const down = own.some((row) => exceeds(CLOSEST, (rows[row.number]?.depth ?? Infinity) - row.depth));
    note(down, 'info', layoutInput(wall, group), close);
  });
  const lowest = rows.at(-1) as Row;
  const clear = wall.geometry.height - lowest.depth;
  const high = text`The lowest row is ${length(clear)} above the base, and the facing under it is not checked. It is usually within ${length(LOWEST_ROW)}`;
  note(exceeds(clear, LOWEST_ROW), 'info', layoutInput(wall, lowest.group), cited(high, '§6.3.3b'));
  return notes;
}

export function facingLimits(wall: Wall, rows: readonly Row[], { initial, final }: Facings): Limit[] {
  const spans = rows.flatMap((row, index) => [
    row.product.horizontalSpacing,
    spanAt(rows, index, wall.geometry.height),
  ]);
  const plate = (field: string, value: number, least: number, way: string): Limit =>
    limit(
      `facing.${field}`,
      value / least,
      text`A bearing plate should be at least ${size(least)} ${way}`,
      '§6.6.5',
    );
  const limits = [
    ...steelLimits(initialSlab(initial), spans),
    plate('plateWidth', initial.plateWidth, PLATE_WIDTH, 'wide'),
  ];
  if (initial.plateThickness !== undefined)
    limits.push(plate('plateThickness', initial.plateThickness, PLATE_THICKNESS, 'thick'));
  if (!final) return limits;
  const cover = final.finalThickness - final.studLength - final.plateThickness;
  const message = text`The studs have ${size(cover)} of cover, and need ${size(COVER)}`;
  return [
    ...limits,
    ...steelLimits(finalSlab(final), spans),
    limit('facing.finalThickness', cover / COVER, message, '§6.6.6'),
  ];
}

/** On the steel at the head and at mid-span together, as in the manual's example. */
function steelLimits(slab: Slab, spans: readonly number[]): Limit[] {
  const { least, most } = steelRatios(slab);
  const ratioAt = (span: number): number =>
    (2 * slab.meshArea + slab.walerArea / span) / (slab.thickness / 2);
  const [low, high] = [ratioAt(Math.max(...spans)), ratioAt(Math.min(...spans))];
  const percent = (ratio: number): string => `${Number((100 * ratio).toPrecision(3))} %`;
  const [input, has] = [`facing.${slab.meshField}`, `The ${slab.name} facing's steel ratio is`];
  return [
    limit(
      input,
      low / least,
      text`${has} ${percent(low)}. Under ${percent(least)} it can break as soon as it cracks`,
      '§C.7.d',
    ),
    limit(
      input,
      most / high,
      text`${has} ${percent(high)}. Over ${percent(most)} its concrete can crush without warning`,
      '§C.7.d',
    ),
  ];
}

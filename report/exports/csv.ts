// The reinforcement schedule with its quantities: one table, with a row for each layer and a total for each wall.

import { groupInput } from '../../engine/model/paths.js';
import type { Measure } from '../../engine/model/quantity.js';
import type { Layer } from '../../engine/model/reinforcement.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { layerTakeoff, wallTakeoff, type Takeoff } from '../../engine/takeoff.js';
import { inUsualUnit, usualUnit } from '../../units/display.js';
import { openConditions } from '../conditions.js';
import { csvText, type CsvCell } from '../csv.js';
import type { Exported, ExportedWall, Subject } from './subject.js';
import { amountOf, TAKEOFF_ITEMS } from './takeoff.js';

type Cells = Record<string, CsvCell>;

const heading = (name: string, unit: string): string => (unit === '' ? name : `${name} (${unit})`);

function measured(name: string, value: number, measure: Measure, system: UnitSystem): Cells {
  return { [heading(name, usualUnit(measure, system).name)]: inUsualUnit({ value, measure }, system) };
}

function sizeCells({ analysis, inputs }: ExportedWall, layer: Layer, system: UnitSystem): Cells {
  const { geometry, groups } = analysis.wall;
  const own = Object.entries(layer.product).map(([field, value]: [string, unknown]): Cells => {
    const input = inputs.find(({ path }) => path === groupInput(layer.group, field));
    if (!input) return {};
    return typeof value === 'number'
      ? measured(input.property, value, input.measure, system)
      : { [input.property]: value as string | undefined };
  });
  return Object.assign(
    { layer: layer.number, group: groups[layer.group]?.name, kind: layer.product.kind },
    measured('depth', layer.depth, 'length', system),
    measured('elevation', geometry.height - layer.depth, 'length', system),
    ...own,
  ) as Cells;
}

function takeoffCells(takeoff: Takeoff, system: UnitSystem): Cells {
  return Object.fromEntries(
    TAKEOFF_ITEMS.map((item) => [
      heading(item.title.toLowerCase().replaceAll(' ', '_'), item.units[system].normalize('NFKC')),
      amountOf(takeoff, item, system),
    ]),
  );
}

/** One table has one set of units: those of its first wall. */
export function scheduleCsv({ walls }: Subject): Exported {
  const system = walls[0].analysis.wall.units;
  const rows = walls.flatMap((wall) => {
    const { layers } = wall.analysis;
    const identity = { wall: wall.name, status: wall.status };
    const open = openConditions(wall.analysis).map(({ code }) => code);
    const remarks = { open_conditions: open.join(' ') || undefined };
    return [
      ...layers.map((layer) => [
        { ...identity, ...sizeCells(wall, layer, system) },
        takeoffCells(layerTakeoff(layer), system),
        remarks,
      ]),
      [
        { ...identity, layer: 'total' },
        takeoffCells(wallTakeoff(wall.analysis.wall, layers), system),
        remarks,
      ],
    ] as [Cells, Cells, Cells][];
  });
  const records = rows.map(([sizes, amounts, remarks]) => ({ ...sizes, ...amounts, ...remarks }));
  const headings = new Set([0, 1, 2].flatMap((part) => rows.flatMap((row) => Object.keys(row[part] ?? {}))));
  const columns = [...headings].filter((name) => records.some((record) => record[name] !== undefined));
  return { content: csvText([columns, ...records.map((record) => columns.map((name) => record[name]))]) };
}

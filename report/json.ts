// The JSON result: a public contract. Fields may be added, and none changed or removed.

import type { Analysis } from '../engine/model/analysis.js';
import type { Check } from '../engine/model/check.js';
import { propertyName } from '../engine/model/paths.js';
import { DEGREE, type Measure } from '../engine/model/quantity.js';
import type { Layer } from '../engine/model/reinforcement.js';
import type { Column } from '../engine/model/working.js';
import type { Step } from '../engine/model/working.js';
import { formatText } from '../units/display.js';
import type { Diagnostic, FileResult, WallResult } from './result.js';

export const SCHEMA_VERSION = 1;

export interface JsonDiagnostic {
  severity: 'error' | 'warning' | 'info';
  code: string;
  message: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  wall?: string;
  /** The code of the wall's condition that this is about. */
  condition?: string;
}

export interface JsonStep {
  symbol: string;
  label: string;
  value: number;
  unit: string;
  formula?: string;
  source?: string;
  /** Rows that later steps add up, such as slices. A column's formula uses the other columns and earlier steps. */
  table?: { noun: string; rows: number[]; columns: JsonColumn[] };
  /** The column that this is the total of, in the last table that has it. */
  totalOf?: string;
}

export interface JsonColumn {
  symbol: string;
  label: string;
  values: number[];
  unit: string;
  formula?: string;
}

export interface JsonCheck {
  id: string;
  case: string;
  layer?: number;
  governedBy?: string;
  kind: 'FS' | 'CDR' | 'ratio';
  /** Null when there is no demand. */
  ratio: number | null;
  required: number;
  status: 'pass' | 'fail';
  demand: number;
  capacity: number;
  unit: string;
  /** For a slip surface: the force in each layer that it cuts. */
  layerForces?: { layer: number; force: number }[];
  working?: JsonStep[];
}

/** A layer's or a facing's own properties, under their names in a file. */
export type JsonProperties = Record<string, number | string | undefined>;

export interface JsonLayer extends JsonProperties {
  depth: number;
  length: number;
  kind: string;
}

export interface JsonSurface {
  kind: string;
  case: string;
  ratio?: number;
  /** From the toe: x into the fill, y upward. */
  points: [number, number][];
}

export interface JsonCondition {
  /** As it is written in `accept`. */
  code: string;
  message: string;
  accepted: boolean;
  /** Why it is accepted. */
  reason?: string;
}

export interface JsonWall {
  name: string;
  title?: string;
  method: string;
  status: 'pass' | 'fail' | 'invalid';
  line: number;
  checks: JsonCheck[];
  /** They leave `status` as it is. */
  conditions: JsonCondition[];
  notChecked: { id: string; reason: string }[];
  layers: JsonLayer[];
  facing?: JsonProperties;
  surfaces: JsonSurface[];
}

export interface JsonFile {
  path: string;
  diagnostics: JsonDiagnostic[];
  walls: JsonWall[];
}

export interface JsonResult {
  schemaVersion: typeof SCHEMA_VERSION;
  files: JsonFile[];
}

export interface JsonOptions {
  /** Include every check's calculation. */
  readonly working?: boolean;
}

export const JSON_UNITS: Record<Measure, string> = {
  number: '',
  length: 'm',
  size: 'm',
  area: 'm2',
  areaPerLength: 'm2/m',
  sectionArea: 'm2',
  force: 'kN',
  lineForce: 'kN/m',
  moment: 'kN·m/m',
  pressure: 'kPa',
  stress: 'kPa',
  unitWeight: 'kN/m3',
  strengthGradient: 'kPa/m',
  angle: 'deg',
  time: 'years',
};

const ANGLE_FIELDS = ['interfaceFriction', 'inclination'];

export function jsonFile({ path, diagnostics, walls }: FileResult, options: JsonOptions = {}): JsonFile {
  return {
    path,
    diagnostics: diagnostics.map(jsonDiagnostic),
    walls: walls.map((wall) => jsonWall(wall, options)),
  };
}

export function jsonDiagnostic({
  severity,
  code,
  message,
  place,
  wall,
  condition,
}: Diagnostic): JsonDiagnostic {
  const { line, column, endLine, endColumn } = place;
  return { severity, code, message, line, column, endLine, endColumn, wall, condition };
}

export function jsonWall(
  { name, method, status, header, analysis }: WallResult,
  options: JsonOptions = {},
): JsonWall {
  const facing = analysis?.wall.facing;
  return {
    name,
    title: analysis?.wall.title,
    method,
    // A result that is handed on is never pending; were it so, it would not be a pass.
    status: status === 'pending' ? 'fail' : status,
    line: header.line,
    checks: inReleasedOrder(analysis?.checks ?? []).map((check) => jsonCheck(check, options)),
    conditions:
      analysis?.conditions.map(({ code, message, reason }) => ({
        code,
        message: formatText(message, analysis.wall.units),
        accepted: reason !== undefined,
        reason,
      })) ?? [],
    notChecked: [...(analysis?.notChecked ?? [])],
    layers: analysis?.layers.map((layer) => jsonLayer(layer, analysis)) ?? [],
    facing: facing && jsonProperties(facing),
    surfaces: (analysis?.figures ?? []).flatMap((figure) =>
      figure.surfaces.map(({ kind, ratio, points }) => ({
        kind,
        case: figure.case,
        ratio,
        points: points.map(([x, y]): [number, number] => [x, y]),
      })),
    ),
  };
}

function jsonCheck(check: Check, options: JsonOptions): JsonCheck {
  const { id, layer, governedBy, kind, ratio, required, status, demand, capacity } = check;
  const json = {
    id,
    case: check.case,
    layer,
    governedBy,
    kind,
    ratio,
    required,
    status,
    demand,
    capacity,
    unit: JSON_UNITS[check.measure],
    layerForces: check.layerForces && [...check.layerForces],
  };
  return options.working ? { ...json, working: check.working.map(jsonStep) } : json;
}

function inJsonUnit(value: number, measure: Measure): number {
  return measure === 'angle' ? value / DEGREE : value;
}

function jsonStep({ symbol, label, value, measure, formula, source, table, totalOf }: Step): JsonStep {
  return {
    symbol,
    label,
    value: inJsonUnit(value, measure),
    unit: JSON_UNITS[measure],
    formula,
    source,
    table: table && { noun: table.noun, rows: [...table.rows], columns: table.columns.map(jsonColumn) },
    totalOf,
  };
}

function jsonColumn({ symbol, label, values, measure, formula }: Column): JsonColumn {
  return {
    symbol,
    label,
    values: values.map((value) => inJsonUnit(value, measure)),
    unit: JSON_UNITS[measure],
    formula,
  };
}

function jsonLayer({ depth, group, product }: Layer, { wall }: Analysis): JsonLayer {
  const { name, verticalSpacing } = wall.groups[group] ?? {};
  const { length, kind } = product;
  return { depth, length, kind, group: name, ...jsonProperties({ verticalSpacing, ...product }) };
}

function jsonProperties(values: object): JsonProperties {
  return Object.fromEntries(
    Object.entries(values).map(([field, value]: [string, number | string | undefined]) => [
      propertyName(field),
      typeof value === 'number' && ANGLE_FIELDS.includes(field) ? value / DEGREE : value,
    ]),
  );
}

/** These come last, so that the checks of schema 1's first release keep their places. */
const LATER: readonly Check['id'][] = ['squeeze', 'heave'];

function inReleasedOrder(checks: readonly Check[]): Check[] {
  return checks.toSorted((a, b) => Number(LATER.includes(a.id)) - Number(LATER.includes(b.id)));
}

// `rewall diff --format json`: a public contract, in the units of the JSON result.

import type { Check } from '../../engine/model/check.js';
import { DEGREE } from '../../engine/model/quantity.js';
import { arePoints } from '../../units/display.js';
import { jsonDiagnostic, JSON_UNITS, SCHEMA_VERSION } from '../json.js';
import type { InputValue } from '../result.js';
import type { Comparison, WallChange } from './model.js';

export function comparisonJson({
  before,
  after,
  walls,
  brokenFiles,
  unchanged,
  outside,
}: Comparison): string {
  const json = {
    schemaVersion: SCHEMA_VERSION,
    before: { label: before.label, commit: before.commit ?? null },
    after: { label: after.label, commit: after.commit ?? null },
    walls: walls.map(jsonChange),
    brokenFiles: brokenFiles.map(({ path, errors }) => ({ path, diagnostics: errors.map(jsonDiagnostic) })),
    unchanged,
    outside,
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

function jsonChange(change: WallChange): object {
  const { name, path, effect, before = null, after = null, notChecked } = change;
  return {
    name,
    path,
    effect,
    before,
    after,
    inputs: change.inputs.map((input) => ({
      block: input.block,
      property: input.property,
      before: jsonInput(input.before),
      after: jsonInput(input.after),
      written: input.written,
    })),
    checks: change.checks.map((check) => ({
      id: check.id,
      case: check.case,
      effect: check.effect ?? null,
      before: jsonRatio(check.before),
      after: jsonRatio(check.after),
    })),
    conditions: change.conditions.map((each) => ({ ...each, accepted: each.reason !== undefined })),
    notChecked,
    narrowed: change.narrowed,
    diagnostics: change.messages.map(jsonDiagnostic),
  };
}

function jsonInput(input: InputValue | undefined): object | null {
  if (!input) return null;
  const { value, measure, origin } = input;
  if (typeof value === 'string') return { value, origin };
  const scaled = (number: number): number => (measure === 'angle' ? number / DEGREE : number);
  return {
    value: typeof value === 'number' ? scaled(value) : arePoints(value) ? value : value.map(scaled),
    unit: JSON_UNITS[measure],
    origin,
  };
}

function jsonRatio(check: Check | undefined): object | null {
  if (!check) return null;
  const { kind, ratio, required, status, layer } = check;
  return { kind, ratio, required, status, layer };
}

// How checks are named, rounded and grouped, in every view alike.

import type { NotChecked } from '../engine/model/analysis.js';
import { marginOf, worstOf, type Check, type LoadCase } from '../engine/model/check.js';
import { ratioText } from '../engine/model/quantity.js';
import type { UnitSystem } from '../engine/model/wall.js';
import { formatNumber, formatQuantity } from '../units/display.js';

const TITLES: Record<NotChecked['id'], string> = {
  sliding: 'Sliding',
  overturning: 'Overturning',
  eccentricity: 'Eccentricity',
  bearing: 'Bearing',
  squeeze: 'Lateral squeeze',
  heave: 'Heave of the base',
  rupture: 'Rupture',
  pullout: 'Pullout',
  connection: 'Connection',
  layer_sliding: 'Sliding on a layer',
  skin_hoop: 'Skin hoop tension',
  skin_bending: 'Skin bending',
  global: 'Global stability',
  compound: 'Compound stability',
  overall: 'Overall stability',
  facing_flexure: 'Facing flexure',
  facing_punching: 'Facing punching',
  facing_studs: 'Facing studs',
  settlement: 'Settlement',
  corrosion: 'Corrosion',
  facing: 'Facing',
};

export function titleOf(id: NotChecked['id']): string {
  return TITLES[id];
}

/** "seismic", or "seismic, kv reversed, low water". */
export function caseTitle(loadCase: LoadCase): string {
  return loadCase.replace('low_water', 'low water').replace('reversed', 'kv reversed').replaceAll('_', ', ');
}

/** "Sliding", or "Sliding (seismic)". */
export function checkTitle(check: Check): string {
  return titleOf(check.id) + (check.case === 'static' ? '' : ` (${caseTitle(check.case)})`);
}

/** Rounded down to two decimals, so that a ratio never looks better than it is. */
export function formatRatio(ratio: number | null): string {
  if (ratio === null) return 'no demand';
  if (ratio >= 1000) return '>999';
  return ratioText(ratio);
}

export function formatRequired(required: number): string {
  return formatNumber(required, 4);
}

/** "FS 1.31", "CDR 0.88", "ratio 1.20". */
export function labelledRatio(check: Check): string {
  return check.ratio === null ? formatRatio(null) : `${check.kind} ${formatRatio(check.ratio)}`;
}

/** "236.1 kN/m resists, 180.2 kN/m drives" */
export function balanceOf({ id, capacity, demand, measure }: Check, system: UnitSystem): string {
  const [resists, drives] = [capacity, demand].map((value) => formatQuantity({ value, measure }, system));
  if (id === 'eccentricity') return `${drives} off centre, ${resists} allowed`;
  if (['bearing', 'squeeze', 'heave'].includes(id)) return `${resists} available, ${drives} applied`;
  return `${resists} resists, ${drives} drives`;
}

/** Checks that are shown as one: the same check of many layers. */
export interface CheckSet {
  readonly worst: Check;
  readonly checks: readonly Check[];
}

/** Gathers checks under a key, by default their id and load case, in the order of their first appearance. */
export function gather(
  checks: readonly Check[],
  keyOf: (check: Check) => string = (check) => `${check.id} ${check.case}`,
): CheckSet[] {
  const sets = new Map<string, [Check, ...Check[]]>();
  for (const check of checks) {
    const key = keyOf(check);
    const set = sets.get(key);
    if (set) set.push(check);
    else sets.set(key, [check]);
  }
  return [...sets.values()].map((set) => ({ worst: worstOf(set), checks: set }));
}

export function worstFirst(sets: readonly CheckSet[]): CheckSet[] {
  // Two infinite margins subtract to NaN, which means equal.
  return sets.toSorted((a, b) => marginOf(a.worst) - marginOf(b.worst) || 0);
}

/** "layer 4", "layers 1–3, 7"; empty for checks of the whole wall. */
export function layerList(checks: readonly Check[]): string {
  const numbers = [...new Set(checks.flatMap((check) => check.layer ?? []))].sort((a, b) => a - b);
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  if (numbers.length === 0) return '';
  const list = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
  return `${numbers.length === 1 ? 'layer' : 'layers'} ${list}`;
}

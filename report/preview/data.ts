// What the preview is sent: one wall in full, and a line for each of the others.

import type { Check } from '../../engine/model/check.js';
import type { Quantity } from '../../engine/model/quantity.js';
import type { InputPath, UnitSystem } from '../../engine/model/wall.js';
import type { Diagnostic, FileResult, Place, Standing, WallResult } from '../result.js';
import { verdictOf } from '../verdict.js';

export interface WallSummary extends Pick<WallResult, 'name' | 'method' | 'place' | 'header'> {
  readonly status: Standing;
  readonly headline: string;
  readonly height?: Quantity;
  readonly units?: UnitSystem;
  /** Without its working. */
  readonly governing?: Check;
}

export interface PreviewData {
  readonly path: string;
  readonly walls: readonly WallSummary[];
  readonly wall?: WallResult;
  /** Those of that wall, and those outside every wall. */
  readonly diagnostics: readonly Diagnostic[];
  /** The wall as it was last analysed, while its present text has no results. */
  readonly outdated?: WallResult;
}

/** The wall on that line if there is one, or else the one of that name, or else the first. */
export interface WallChoice {
  readonly line?: number;
  readonly wall?: string;
}

export function wallOnLine<Wall extends { place: Place }>(
  walls: readonly Wall[],
  line: number | undefined,
): Wall | undefined {
  return walls.find(({ place }) => line !== undefined && place.line <= line && line <= place.endLine);
}

export function previewOf({ path, walls, diagnostics }: FileResult, choice: WallChoice = {}): PreviewData {
  const wall = wallOnLine(walls, choice.line) ?? walls.find(({ name }) => name === choice.wall) ?? walls[0];
  const own = diagnostics.filter((each) => each.wall === undefined || each.wall === wall?.name);
  const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
  // A wall that extends a wrong one has no error of its own.
  const unexplained = wall?.status === 'invalid' && !own.some(isError);
  return {
    path,
    walls: walls.map(summaryOf),
    wall,
    diagnostics: unexplained ? diagnostics.filter(isError) : own,
  };
}

function summaryOf(result: WallResult): WallSummary {
  const { name, method, place, header, analysis } = result;
  const { status, headline, governing } = verdictOf(result);
  return {
    name,
    method,
    status,
    place,
    header,
    headline,
    height: analysis && { value: analysis.wall.geometry.height, measure: 'length' },
    units: analysis?.wall.units,
    governing: governing && { ...governing, working: [] },
  };
}

/** Carries a wall's last results through a spell of half-typed text, but never to another wall or file. */
export function withOutdated(fresh: PreviewData, previous: PreviewData | undefined): PreviewData {
  if (fresh.wall?.analysis || previous?.path !== fresh.path) return fresh;
  const last = previous.wall?.analysis ? previous.wall : previous.outdated;
  const sameWall = fresh.wall ? fresh.wall.name === last?.name : errorsOf(fresh).length > 0;
  return sameWall ? { ...fresh, outdated: last } : fresh;
}

export function errorsOf({ diagnostics }: PreviewData): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Where an input is written; for a default, the nearest input of its block, or else the wall's name. */
export function placeOf({ inputs, header }: WallResult, path: InputPath): Place {
  const written = inputs.filter((input) => input.place);
  for (let keys = path.split('.'); keys.length > 0; keys = keys.slice(0, -1)) {
    const stem = keys.join('.');
    const found = written.find((input) => input.path === stem || input.path.startsWith(`${stem}.`));
    if (found?.place) return found.place;
  }
  return header;
}

// What every view is given: a file's results as plain data.

import type { Analysis } from '../engine/model/analysis.js';
import type { ConditionCode } from '../engine/model/conditions.js';
import type { Point } from '../engine/model/point.js';
import type { Measure } from '../engine/model/quantity.js';
import type { InputPath } from '../engine/model/wall.js';
import { openConditions } from './conditions.js';

/** A stretch of text. Lines and columns count from 1, and the end is exclusive. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'info';
  /** A check's id, or the kind of mistake. */
  readonly code: string;
  readonly message: string;
  /** Always in the file that was checked. */
  readonly place: Place;
  /** Name of the wall that it concerns. */
  readonly wall?: string;
  /** The input that it concerns. */
  readonly input?: InputPath;
  /** The condition that it raises: open if this is a warning, and otherwise accepted. */
  readonly condition?: ConditionCode;
  /** For a mistake whose mending is plain: the text that would replace it. */
  readonly mends?: readonly { readonly title: string; readonly place: Place; readonly text: string }[];
}

/** One input of a wall, as it went into the analysis. */
export interface InputValue {
  readonly path: InputPath;
  /** As an engineer would name it: `geometry`, `reinforced soil`, `surcharge Traffic`. */
  readonly block: string;
  /** As spelt in a file. */
  readonly property: string;
  /** In the engine's units; for `auto`, what it came to. */
  readonly value: number | readonly number[] | readonly Point[] | string;
  readonly measure: Measure;
  readonly origin: 'given' | 'default' | 'auto';
  /** Where the value is written, perhaps in another file. A default has none. */
  readonly place?: Place;
}

export interface WallResult {
  readonly name: string;
  readonly method: string;
  readonly status: Analysis['status'];
  /** The whole block, and its `wall Name`. */
  readonly place: Place;
  readonly header: Place;
  /** True when its text doesn't parse. */
  readonly unparsed: boolean;
  /** Absent when the wall is invalid, or is pending with no check made yet. */
  readonly analysis?: Analysis;
  readonly inputs: readonly InputValue[];
}

export interface FileResult {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly walls: readonly WallResult[];
}

/** A status as it is shown. A wall that passes with an open condition is `open`: amber, and never green. */
export type Standing = WallResult['status'] | 'open';

export function standingOfWall({ status, analysis }: Pick<WallResult, 'status' | 'analysis'>): Standing {
  return status === 'pass' && openConditions(analysis).length > 0 ? 'open' : status;
}

/** Whether a wall leaves the exit status at 0. */
export function isCleared(wall: WallResult, strict = false): boolean {
  return (strict ? standingOfWall(wall) : wall.status) === 'pass';
}

/** 0: everything passes. 1: a check falls short or, if `strict`, a condition is open. 2: an input is wrong. */
export function exitStatus(files: readonly FileResult[], strict = false): 0 | 1 | 2 {
  if (files.some(hasBadInput)) return 2;
  return files.some((file) => file.walls.some((wall) => !isCleared(wall, strict))) ? 1 : 0;
}

function hasBadInput({ walls, diagnostics }: FileResult): boolean {
  const outsideWalls = diagnostics.some(({ severity, wall }) => severity === 'error' && wall === undefined);
  return outsideWalls || walls.some((wall) => wall.status === 'invalid');
}

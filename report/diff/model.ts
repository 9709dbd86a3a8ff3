// What a change did to a project's walls, as plain data.

import type { NotChecked } from '../../engine/model/analysis.js';
import type { Check } from '../../engine/model/check.js';
import type { ConditionCode } from '../../engine/model/conditions.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import type { Diagnostic, FileResult, InputValue, WallResult } from '../result.js';

export interface FileVersion extends FileResult {
  /** For each wall, since an invalid one has no analysis to tell. */
  readonly units: readonly UnitSystem[];
}

/** One wall on one side of the comparison. */
export interface WallVersion {
  readonly path: string;
  readonly wall: WallResult;
  readonly units: UnitSystem;
  /** Its own, and its file's that belong to no one wall. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface InputChange {
  readonly block: string;
  readonly property: string;
  /** Absent where the wall has no such input. */
  readonly before?: InputValue;
  readonly after?: InputValue;
  /** The file and line of the new value, which may be in an import. */
  readonly written?: string;
}

/** Gravest first. `dropped` is no longer checked; `relaxed` has a lower required ratio than it had. */
export const CHECK_EFFECTS = [
  'now-fails',
  'dropped',
  'relaxed',
  'still-fails',
  'now-passes',
  'added',
  'lower',
  'higher',
  'same',
] as const;
export type CheckEffect = (typeof CHECK_EFFECTS)[number];

/** One check in one load case, by its worst layer. */
export interface CheckChange extends Pick<Check, 'id' | 'case'> {
  /** Both come without their working. */
  readonly before?: Check;
  readonly after?: Check;
  /** Absent when the wall is now invalid or gone. */
  readonly effect?: CheckEffect;
  /** The layers that fall short and did not before, in words. */
  readonly newlyShort?: string;
}

/** Gravest first. `changed` is as open or as accepted as it was, with other figures or another reason. */
export const CONDITION_EFFECTS = ['now-open', 'now-accepted', 'changed', 'gone', 'same'] as const;
export type ConditionEffect = (typeof CONDITION_EFFECTS)[number];

/** A condition as it is now or, if it is gone, as it was. */
export interface ConditionChange {
  readonly code: ConditionCode;
  readonly effect: ConditionEffect;
  readonly message: string;
  /** Why it is accepted. Without one it is open. */
  readonly reason?: string;
}

/** Gravest first. `less-checked` has lost a check, or has a lower requirement. */
export const WALL_EFFECTS = [
  'now-fails',
  'now-invalid',
  'still-invalid',
  'less-checked',
  'still-fails',
  'condition-opened',
  'condition-accepted',
  'removed',
  'added',
  'now-passes',
  'changed',
  'renamed',
  'unchanged',
] as const;
export type WallEffect = (typeof WALL_EFFECTS)[number];

export interface WallIdentity {
  readonly path: string;
  readonly name: string;
  readonly line: number;
  readonly status: WallResult['status'];
}

export interface WallChange {
  readonly effect: WallEffect;
  /** As it is now or, if it was removed, as it was. */
  readonly name: string;
  readonly path: string;
  readonly before?: WallIdentity;
  readonly after?: WallIdentity;
  readonly units: UnitSystem;
  readonly inputs: readonly InputChange[];
  readonly checks: readonly CheckChange[];
  readonly conditions: readonly ConditionChange[];
  /** What was looked at before, and no longer is. */
  readonly notChecked: readonly NotChecked[];
  /** Set where fewer slip surfaces are tried than before: what is left of the search. */
  readonly narrowed?: 'circles' | 'given';
  /** Why it is invalid, or else its errors and warnings that are new and that no check or condition shows. */
  readonly messages: readonly Diagnostic[];
}

/** A changed file with errors that no wall in the comparison shows. */
export interface BrokenFile {
  readonly path: string;
  readonly errors: readonly Diagnostic[];
}

export interface Changes {
  /** Gravest first, and none that is unchanged. */
  readonly walls: readonly WallChange[];
  readonly brokenFiles: readonly BrokenFile[];
  /** The number of walls that the change leaves as they were. */
  readonly unchanged: number;
}

export interface Side {
  /** As the user named it, or `the work tree`. */
  readonly label: string;
  readonly commit?: string;
}

export interface Comparison extends Changes {
  readonly before: Side;
  readonly after: Side;
  /** Imports from outside the repository, which both sides read from the disk. */
  readonly outside: readonly string[];
}

/** An open file against HEAD, or why there is no comparison. */
export type HeadComparison =
  (Changes & Pick<Comparison, 'outside'> & { readonly commit: string }) | { readonly unavailable: string };

/** 2: the change leaves an input wrong. 1: a check newly falls short or, if `strict`, a condition is newly open. */
export function exitStatusOf({ walls, brokenFiles }: Changes, strict = false): 0 | 1 | 2 {
  const some = (effect: WallEffect): boolean => walls.some((wall) => wall.effect === effect);
  if (brokenFiles.length > 0 || some('now-invalid') || some('still-invalid')) return 2;
  const opens = walls.some(({ conditions }) => conditions.some(({ effect }) => effect === 'now-open'));
  return some('now-fails') || (strict && opens) ? 1 : 0;
}

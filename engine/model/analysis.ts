import type { Check, CheckId, LoadCase } from './check.js';
import type { ConditionCode, RaisingCode } from './conditions.js';
import type { Point } from './point.js';
import type { Text } from './quantity.js';
import type { Layer, PerLayer } from './reinforcement.js';
import type { InputPath, Wall } from './wall.js';

/** Something to tell the engineer about one input. */
export interface Note {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly input: InputPath;
  readonly message: Text;
  /** The condition that it raises. It is a warning while that is open. */
  readonly condition?: ConditionCode;
}

/** Something that a pass rests on. A wall has at most one of each code, however many notes raise it. */
export interface Condition {
  readonly code: ConditionCode;
  readonly input: InputPath;
  readonly message: Text;
  /** Why the engineer accepts it. Without one it is open. */
  readonly reason?: string;
}

export interface NotChecked {
  /** A check's id, or a subject that Rewall has no check for, such as `settlement`. */
  readonly id: CheckId | 'settlement' | 'corrosion' | 'facing';
  readonly reason: string;
}

/** A manual's rule on a dimension. Below a margin of 1 it raises a condition, and `auto` keeps to it. */
export interface Limit {
  readonly code: RaisingCode;
  readonly input: InputPath;
  readonly layer?: number;
  readonly margin: number;
  readonly message: Text;
}

export type { Point };

export interface Surface {
  /** `wedge` bounds the active zone that anchorage is measured from; the others belong to the check of that id. */
  readonly kind: 'wedge' | 'overall' | 'global' | 'compound';
  readonly points: readonly Point[];
  readonly ratio?: number;
  /** The best circle, beside a critical surface that is none. */
  readonly isCircle?: boolean;
}

/** What there is to draw for one load case. */
export interface CaseFigure {
  readonly case: LoadCase;
  /** The critical surfaces. */
  readonly surfaces: readonly Surface[];
  /** A sample of the surfaces that a search tried. */
  readonly trials?: readonly Surface[];
  /** Horizontal pressure on the face, from the top down. */
  readonly pressure?: readonly { readonly depth: number; readonly pressure: number }[];
  /** Uniform pressure under the base, over `width` from the toe. */
  readonly basePressure?: { readonly width: number; readonly pressure: number };
}

/** What a method finds. */
export interface Findings {
  readonly checks: readonly Check[];
  readonly notChecked?: readonly NotChecked[];
  readonly notes?: readonly Note[];
  readonly limits?: readonly Limit[];
  readonly figures?: readonly CaseFigure[];
}

export interface SizedValue {
  readonly path: InputPath;
  readonly value: PerLayer;
  /** False when no value passes, and `value` is the one that the results are shown for. */
  readonly solved: boolean;
}

/** A buildable value for an input that checks fall short on, confirmed by analysing the wall with it. */
export interface Remedy {
  readonly input: InputPath;
  readonly value: number;
  /** The lengths of other groups, which must take the same value. */
  readonly also?: readonly InputPath[];
}

export interface Analysis {
  /** With every `auto` replaced by its value. */
  readonly wall: Wall;
  /** `pending` while a slip-surface search is outstanding and nothing else has failed. */
  readonly status: 'pass' | 'fail' | 'invalid' | 'pending';
  /** Checks that wait for the slip-surface search. */
  readonly pending: readonly CheckId[];
  readonly checks: readonly Check[];
  readonly notChecked: readonly NotChecked[];
  readonly notes: readonly Note[];
  /** They change no status. A search that is pending may add to them. */
  readonly conditions: readonly Condition[];
  readonly layers: readonly Layer[];
  readonly figures: readonly CaseFigure[];
  readonly sized: readonly SizedValue[];
  /** While checks are pending, these are confirmed against the others only. */
  readonly remedies: readonly Remedy[];
}

/** Thrown where a wall cannot be analysed. It becomes an error on that input, and the wall shows no factors. */
export class Refusal extends Error {
  readonly note: Note;

  constructor(code: string, input: InputPath, message: Text) {
    super(code);
    this.note = { severity: 'error', code, input, message };
  }
}

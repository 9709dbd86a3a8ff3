// How conditions are named and counted, in every view alike.

import type { Analysis, Condition } from '../engine/model/analysis.js';
import { CONDITIONS } from '../engine/model/conditions.js';
import type { InputPath } from '../engine/model/wall.js';

export function isOpen({ reason }: Pick<Condition, 'reason'>): boolean {
  return reason === undefined;
}

export function openConditions(analysis: Analysis | undefined): Condition[] {
  return analysis?.conditions.filter(isOpen) ?? [];
}

export function openFirst({ conditions }: Analysis): Condition[] {
  return conditions.toSorted((a, b) => Number(isOpen(b)) - Number(isOpen(a)));
}

export function conditionTitle({ code }: Pick<Condition, 'code'>): string {
  return CONDITIONS[code].title;
}

/** "2 open conditions" */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A reason in `accept` is shown with its condition, and not among the inputs. */
export function isAcceptance(path: InputPath): boolean {
  return path.startsWith('accepted.');
}

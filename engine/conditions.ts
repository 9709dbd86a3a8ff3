// Gathers a wall's warnings into its conditions, and sets its `accept` against them.

import type { Condition, Note } from './model/analysis.js';
import { CONDITION_CODES, conditionRaisedBy } from './model/conditions.js';
import { text } from './model/quantity.js';
import type { Wall } from './model/wall.js';

/** An error on each acceptance that gives no reason. */
export function missingReasons({ accepted = {} }: Wall): Note[] {
  return Object.entries(accepted)
    .filter(([, reason]) => !/[\p{L}\p{N}]/u.test(reason))
    .map(([code]) => ({
      severity: 'error',
      code: 'no-reason',
      input: `accepted.${code}`,
      message: text`Say why \`${code}\` is acceptable for this wall: the reason is printed in the report.`,
    }));
}

/**
 * The notes come back marked with their conditions, and those of an accepted one no longer warn.
 * Only once every note is in (`isComplete`) can an acceptance be known to answer nothing.
 */
export function withConditions(
  { accepted = {} }: Wall,
  given: readonly Note[],
  isComplete: boolean,
): { notes: Note[]; conditions: Condition[] } {
  const notes = given.map((note): Note => {
    const condition = note.severity === 'warning' ? conditionRaisedBy(note.code, note.input) : undefined;
    return condition ? { ...note, condition, severity: condition in accepted ? 'info' : 'warning' } : note;
  });
  const conditions: Condition[] = [];
  for (const code of CONDITION_CODES) {
    const [first, ...others] = notes.filter((note) => note.condition === code);
    if (first) {
      const message = [...first.message, ...others.flatMap((note) => [' ', ...note.message])];
      conditions.push({ code, input: first.input, message, reason: accepted[code] });
    } else if (isComplete && code in accepted) {
      const message = text`This wall has no condition \`${code}\`, so there is nothing to accept. Left in, the acceptance would cover one that arises later.`;
      notes.push({ severity: 'info', code: 'idle-accept', input: `accepted.${code}`, message });
    }
  }
  return { notes, conditions };
}

import type { Analysis, Condition } from '../../engine/model/analysis.js';
import { formatText } from '../../units/display.js';
import { isOpen } from '../conditions.js';
import { CONDITION_EFFECTS, type ConditionChange, type ConditionEffect } from './model.js';

/** Every condition of either side, the gravest change first. A wall that is now invalid or gone has none to compare. */
export function conditionChanges(
  before: Analysis | undefined,
  after: Analysis | undefined,
): ConditionChange[] {
  if (!after) return [];
  const worded = ({ message }: Condition): string => formatText(message, after.wall.units);
  const effectOf = (was: Condition | undefined, is: Condition | undefined): ConditionEffect => {
    if (!is) return 'gone';
    if (!was || isOpen(was) !== isOpen(is)) return isOpen(is) ? 'now-open' : 'now-accepted';
    // A reason that was given for a gap of 0.9 m may not do for one of 2.7 m.
    return worded(was) === worded(is) && was.reason === is.reason ? 'same' : 'changed';
  };
  const byCode = (list: readonly Condition[] = []): Map<string, Condition> =>
    new Map(list.map((each) => [each.code, each]));
  const [older, newer] = [byCode(before?.conditions), byCode(after.conditions)];
  return [...new Map([...older, ...newer]).values()]
    .map((each) => ({
      code: each.code,
      effect: effectOf(older.get(each.code), newer.get(each.code)),
      message: worded(each),
      reason: each.reason,
    }))
    .sort((a, b) => CONDITION_EFFECTS.indexOf(a.effect) - CONDITION_EFFECTS.indexOf(b.effect));
}

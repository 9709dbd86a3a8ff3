// A comparison in words, alike for the terminal, a pull request and the preview.

import type { Check } from '../../engine/model/check.js';
import type { Point } from '../../engine/model/point.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { arePoints, formatPoint, unitLabel } from '../../units/display.js';
import { checkTitle, formatRequired, labelledRatio, layerList, titleOf } from '../checks.js';
import { conditionTitle, counted, isOpen } from '../conditions.js';
import type { InputValue } from '../result.js';
import { formatValue } from '../values.js';
import { MARKS } from '../verdict.js';
import {
  WALL_EFFECTS,
  type Changes,
  type CheckChange,
  type CheckEffect,
  type Comparison,
  type ConditionChange,
  type InputChange,
  type Side,
  type WallChange,
  type WallEffect,
} from './model.js';
import { pointChange } from './points.js';

export type Tone = 'bad' | 'caution' | 'good' | 'plain';

const WALL_WORDS: Record<WallEffect, readonly [tone: Tone, one: string, many: string]> = {
  'now-fails': ['bad', 'newly falls short', 'newly fall short'],
  'now-invalid': ['bad', 'is now invalid', 'are now invalid'],
  'still-invalid': ['bad', 'is still invalid', 'are still invalid'],
  'less-checked': ['caution', 'is checked less strictly', 'are checked less strictly'],
  'still-fails': ['bad', 'still falls short', 'still fall short'],
  'condition-opened': ['caution', 'has a new open condition', 'have new open conditions'],
  'condition-accepted': ['caution', 'has a newly accepted condition', 'have newly accepted conditions'],
  removed: ['plain', 'is removed', 'are removed'],
  added: ['good', 'is new and passes', 'are new and pass'],
  'now-passes': ['good', 'now passes', 'now pass'],
  changed: ['good', 'changed and still passes', 'changed and still pass'],
  renamed: ['plain', 'is only renamed or moved', 'are only renamed or moved'],
  unchanged: ['plain', 'is unchanged', 'are unchanged'],
};

const CHECK_WORDS: Record<CheckEffect, readonly [tone: Tone, words: string]> = {
  'now-fails': ['bad', 'now falls short'],
  dropped: ['caution', 'no longer checked'],
  relaxed: ['caution', 'requirement lowered'],
  'still-fails': ['bad', 'still falls short'],
  'now-passes': ['good', 'now passes'],
  added: ['plain', 'new'],
  lower: ['plain', 'less margin'],
  higher: ['plain', 'more margin'],
  same: ['plain', ''],
};

const NOTHING = '–';

export interface Remark {
  readonly tone: Tone;
  readonly mark: string;
  readonly words: string;
}

/** What befell a wall, to follow its name. */
export function wallRemark({ effect, before, after, conditions }: WallChange): Remark {
  const [tone, words] = WALL_WORDS[effect];
  const fails = after?.status === 'fail';
  const status = effect.endsWith('invalid') ? 'invalid' : after?.status;
  const mark = tone === 'caution' && !fails ? '!' : status ? MARKS[status] : '−';
  if (!before && tone === 'bad')
    return { tone, mark, words: `is new and ${fails ? 'falls short' : 'invalid'}` };
  if (fails && tone !== 'bad') return { tone: 'bad', mark, words: `${words}, and still falls short` };
  const open = conditions.filter((each) => each.effect !== 'gone' && isOpen(each)).length;
  if (open > 0 && tone !== 'bad' && effect !== 'condition-opened')
    return { tone: 'caution', mark: MARKS.open, words: `${words}, with ${counted(open, 'open condition')}` };
  return { tone, mark, words };
}

/** "was Typical in old.rewall", for a wall that is renamed or moved. */
export function formerly({ before, name, path }: WallChange): string | undefined {
  const parts = before
    ? [before.name !== name && before.name, before.path !== path && `in ${before.path}`]
    : [];
  return parts.some(Boolean) ? `was ${parts.filter(Boolean).join(' ')}` : undefined;
}

/** "2 walls newly fall short, 1 changed and still passes, 4 are unchanged." */
export function summaryOf({ walls, brokenFiles, unchanged }: Changes): string {
  const counts = WALL_EFFECTS.map((effect) => ({
    effect,
    count: effect === 'unchanged' ? unchanged : walls.filter((wall) => wall.effect === effect).length,
  })).filter(({ count }) => count > 0);
  const parts = counts.map(({ effect, count }, index) => {
    const noun = index > 0 ? '' : count === 1 ? 'wall ' : 'walls ';
    return `${count} ${noun}${WALL_WORDS[effect][count === 1 ? 1 : 2]}`;
  });
  const broken = brokenFiles.length;
  if (broken > 0) parts.unshift(`${broken} ${broken === 1 ? 'file has' : 'files have'} errors`);
  return parts.length > 0 ? `${parts.join(', ')}.` : 'There are no walls to compare.';
}

export function sideName({ label, commit }: Side): string {
  return commit === undefined || commit.startsWith(label) ? label : `${label} (${commit.slice(0, 7)})`;
}

export function outsideWarning({ outside }: Pick<Comparison, 'outside'>): string | undefined {
  if (outside.length === 0) return undefined;
  return `Outside the repository, and so taken as it is now on both sides: ${outside.join(', ')}.`;
}

export interface InputRow {
  readonly name: string;
  readonly before: string;
  readonly after: string;
  readonly written: string;
}

export function inputRow(
  { block, property, before, after, written }: InputChange,
  units: UnitSystem,
): InputRow {
  const [was, is] = [before?.value, after?.value];
  const moved = arePoints(was) && arePoints(is) ? pointChange(was, is) : undefined;
  const shown = (input: InputValue | undefined, digits: number): string => {
    if (!input) return NOTHING;
    if (arePoints(input.value))
      return pointsText(moved?.[input === before ? 'before' : 'after'] ?? input.value, units, digits);
    const origin = input.origin === 'given' || input.value === 'auto' ? '' : ` (${input.origin})`;
    return formatValue(input, units, digits) + origin;
  };
  // A change must never read "5 m → 5 m".
  const digits = [4, 6, 8].find((count) => shown(before, count) !== shown(after, count)) ?? 11;
  return {
    name: block === 'wall' ? property : `${block}: ${property}${moved ? `, ${moved.which}` : ''}`,
    before: shown(before, digits),
    after: shown(after, digits),
    written: written ?? '',
  };
}

const MOST_POINTS = 3;

function pointsText(points: readonly Point[], units: UnitSystem, digits: number): string {
  if (points.length === 0) return NOTHING;
  const shown = points.slice(0, MOST_POINTS).map((point) => formatPoint(point, units, digits));
  const more = points.length - shown.length;
  return `${shown.join(', ')} ${unitLabel('length', units)}${more > 0 ? ` and ${more} more` : ''}`;
}

export interface CheckRow extends Remark {
  readonly name: string;
  readonly before: string;
  readonly after: string;
  readonly required: string;
}

/** None for a wall whose factors are all as they were. */
export function checkRows({ effect, checks, before }: WallChange): CheckRow[] {
  if (effect === 'renamed' || effect === 'unchanged') return [];
  return checks.map((change) => checkRow(change, before !== undefined && before.status !== 'invalid'));
}

function checkRow({ before, after, effect, newlyShort }: CheckChange, hadChecks: boolean): CheckRow {
  const [tone, words] = effect && (hadChecks || effect !== 'added') ? CHECK_WORDS[effect] : CHECK_WORDS.same;
  const required = [before, after].flatMap((check) => (check ? formatRequired(check.required) : []));
  const layers = effect === 'still-fails' && after ? layerList([after]) : '';
  return {
    tone,
    mark: tone === 'caution' ? '!' : after ? MARKS[after.status] : '',
    words: words + (newlyShort ? ` in ${newlyShort}` : layers && `, worst in ${layers}`),
    name: checkTitle((after ?? before) as Check),
    before: before ? labelledRatio(before) : NOTHING,
    after: after ? labelledRatio(after) : NOTHING,
    required: [...new Set(required)].join(' → '),
  };
}

function conditionNote(change: ConditionChange): string[] {
  const { code, effect, message, reason } = change;
  const named = `${conditionTitle(change)} (\`${code}\`).`;
  const why = isOpen(change) ? '' : ` Reason: "${reason}"`;
  switch (effect) {
    case 'now-open':
      return [`New open condition: ${named} ${message}`];
    case 'now-accepted':
      return [`Newly accepted: ${named} ${message}${why}`];
    case 'changed':
      return [`Changed, and still ${isOpen(change) ? 'open' : 'accepted'}: ${named} ${message}${why}`];
    case 'gone':
      return [`No longer a condition: ${named}`];
    case 'same':
      return isOpen(change) ? [`Still open: ${named}`] : [];
  }
}

/** Sentences on what the tables don't show. Backticks mark the words of the language. */
export function notesOf({ before, after, conditions, notChecked, narrowed, messages }: WallChange): string[] {
  const wasInvalid = before?.status === 'invalid' && after?.status !== 'invalid';
  return [
    ...conditions.flatMap(conditionNote),
    ...messages.map(({ severity, place, message }) => `${LEADS[severity]} on line ${place.line}: ${message}`),
    ...notChecked.map(({ id, reason }) => `Now not checked: ${titleOf(id).toLowerCase()}. ${reason}`),
    ...(narrowed ? [NARROWED[narrowed]] : []),
    ...(wasInvalid ? ['It was invalid before, so it has no earlier factors.'] : []),
  ];
}

const NARROWED = {
  circles: 'The search for slip surfaces now tries circles only.',
  given: 'One given slip surface is now checked, in place of a search.',
};

const LEADS = { error: 'Error', warning: 'New warning', info: 'Note' };

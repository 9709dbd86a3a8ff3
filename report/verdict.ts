import type { Analysis } from '../engine/model/analysis.js';
import { worstOf, type Check } from '../engine/model/check.js';
import { checkTitle, formatRatio } from './checks.js';
import { counted, openConditions } from './conditions.js';
import { standingOfWall, type Standing, type WallResult } from './result.js';

export interface Verdict {
  readonly status: Standing;
  /** So that pass and fail never rest on colour alone. */
  readonly mark: string;
  /** "2 of 26 checks fall short" */
  readonly headline: string;
  readonly governing?: Check;
}

export const MARKS: Record<Standing, string> = {
  pass: '✓',
  open: '!',
  fail: '✗',
  invalid: '!',
  pending: '…',
};

export function verdictOf(wall: Pick<WallResult, 'status' | 'analysis'>): Verdict {
  const { analysis } = wall;
  const status = standingOfWall(wall);
  const mark = MARKS[status];
  if (!analysis) {
    const headline =
      status === 'pending' ? 'No verdict yet: being analysed' : 'Not analysed: an input is wrong';
    return { status, mark, headline };
  }
  const { checks, pending } = analysis;
  const short = checks.filter((check) => check.status === 'fail').length;
  const searching = pending.length > 0 ? '; searching for slip surfaces' : '';
  const headline =
    short > 0
      ? `${short} of ${checks.length} ${checks.length === 1 ? 'check' : 'checks'} ${short === 1 ? 'falls' : 'fall'} short${searching}`
      : status === 'fail'
        ? 'No size meets every rule'
        : status === 'pending'
          ? 'No verdict yet: searching for slip surfaces'
          : `${checks.length === 1 ? 'The one check passes' : `All ${checks.length} checks pass`}${caveatsOf(analysis)}`;
  return { status, mark, headline, governing: worstOf(checks) };
}

/** ", with 1 open condition and 2 warnings" */
function caveatsOf(analysis: Analysis): string {
  const open = openConditions(analysis).length;
  const warnings = analysis.notes.filter((note) => note.severity === 'warning' && !note.condition);
  const counts = [
    [open, 'open condition'],
    [analysis.conditions.length - open, 'accepted condition'],
    [warnings.length, 'warning'],
  ] as const;
  const parts = counts.flatMap(([count, noun]) => (count > 0 ? counted(count, noun) : []));
  const last = parts.pop();
  return last ? `, with ${parts.join(', ')}${parts.length > 0 ? ' and ' : ''}${last}` : '';
}

/** "sliding 1.31" */
export function briefly(check: Check): string {
  return `${checkTitle(check).toLowerCase()} ${formatRatio(check.ratio)}`;
}

/** "✗ 2 of 26 checks fall short · governing: sliding 1.31" */
export function verdictLine(wall: Pick<WallResult, 'status' | 'analysis'>): string {
  const { mark, headline, governing } = verdictOf(wall);
  return `${mark} ${headline}${governing ? ` · governing: ${briefly(governing)}` : ''}`;
}

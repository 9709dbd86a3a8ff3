import { worstOf, type Check } from '../engine/model/check.js';
import { checkTitle, formatRatio } from './checks.js';
import type { WallResult } from './result.js';

export interface Verdict {
  readonly status: WallResult['status'];
  /** So that pass and fail never rest on colour alone. */
  readonly mark: string;
  /** "2 of 26 checks fall short" */
  readonly headline: string;
  readonly governing?: Check;
}

export const MARKS: Record<WallResult['status'], string> = {
  pass: '✓',
  fail: '✗',
  invalid: '!',
  pending: '…',
};

export function verdictOf({ status, analysis }: Pick<WallResult, 'status' | 'analysis'>): Verdict {
  const mark = MARKS[status];
  if (!analysis) {
    const headline =
      status === 'pending' ? 'No verdict yet: being analysed' : 'Not analysed: an input is wrong';
    return { status, mark, headline };
  }
  const { checks, notes, pending } = analysis;
  const short = checks.filter((check) => check.status === 'fail').length;
  const warnings = notes.filter((note) => note.severity === 'warning').length;
  const caveat = warnings > 0 ? `, with ${warnings} ${warnings === 1 ? 'warning' : 'warnings'}` : '';
  const searching = pending.length > 0 ? '; searching for slip surfaces' : '';
  const headline =
    short > 0
      ? `${short} of ${checks.length} ${checks.length === 1 ? 'check' : 'checks'} ${short === 1 ? 'falls' : 'fall'} short${searching}`
      : status === 'fail'
        ? 'No size meets every rule'
        : status === 'pending'
          ? 'No verdict yet: searching for slip surfaces'
          : `${checks.length === 1 ? 'The one check passes' : `All ${checks.length} checks pass`}${caveat}`;
  return { status, mark, headline, governing: worstOf(checks) };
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

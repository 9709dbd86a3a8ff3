// A wall of a thousand layers has tens of megabytes of working, and merely to take them from a thread takes a second.

import type { Analysis } from '../../engine/model/analysis.js';
import { gather } from '../../report/checks.js';

/** What about a hundred layers come to under three load cases. */
const MOST_STEPS = 25_000;

/** Where there is too much working to hand round, only the worst of each check keeps its own. No figure changes. */
export function lightened(analysis: Analysis): Analysis {
  const { checks } = analysis;
  if (checks.reduce((sum, { working }) => sum + working.length, 0) <= MOST_STEPS) return analysis;
  const sets = gather(checks, (check) => `${check.id} ${check.case} ${check.input}`);
  const kept = new Set(sets.map(({ worst }) => worst));
  return {
    ...analysis,
    checks: checks.map((check) => (kept.has(check) ? check : { ...check, working: [] })),
  };
}

export function isLightened({ checks }: Analysis): boolean {
  return checks.some(({ working }) => working.length === 0);
}

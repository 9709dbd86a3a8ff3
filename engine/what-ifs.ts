// The checks keep to the loads as the file gives them. But the ground shakes both ways, and a flood goes down again.

import { Refusal, type Note } from './model/analysis.js';
import { worstOf, type Check } from './model/check.js';
import type { Loads } from './model/loads.js';
import type { Method } from './model/method.js';
import { ratioText } from './model/quantity.js';
import type { InputPath, Wall } from './model/wall.js';
import { Trial } from './trial.js';

interface WhatIf {
  readonly code: string;
  readonly input: InputPath;
  readonly loads: Loads;
  /** Leads up to the outcome. */
  readonly premise: string;
}

function whatIfs(loads: Loads): WhatIf[] {
  const { seismic, water } = loads;
  const all: WhatIf[] = [];
  if (seismic?.kv) {
    all.push({
      code: 'kv-reversed',
      input: 'loads.seismic.kv',
      loads: { ...loads, seismic: { ...seismic, kv: -seismic.kv } },
      premise: `An earthquake shakes both ways, and with \`kv = ${-seismic.kv}\``,
    });
  }
  if ((water?.level ?? 0) > 0) {
    all.push({
      code: 'water-down',
      input: 'loads.water.level',
      loads: { ...loads, water: { level: 0 } },
      premise: 'Water buoys the wall, and once it has gone down to the base',
    });
  }
  return all;
}

/** Warns of a check that passes only under the loads as they are given. */
export function whatIfNotes(wall: Wall, method: Method, checks: readonly Check[], quick: boolean): Note[] {
  const failsAnyway = (check: Check): boolean =>
    checks.some((each) => each.id === check.id && each.case === check.case && each.status === 'fail');
  const outcomeUnder = (loads: Loads): string | undefined => {
    try {
      const trial = new Trial({ ...wall, loads }, method);
      const others = [...trial.quick.checks, ...(quick ? [] : trial.searched.checks)];
      const worst = worstOf(others.filter((check) => check.status === 'fail' && !failsAnyway(check)));
      return worst && `\`${worst.id}\` falls short, at ${ratioText(worst.ratio ?? 0)}`;
    } catch (error) {
      if (error instanceof Refusal) return 'the wall cannot be analysed';
      throw error;
    }
  };
  return whatIfs(wall.loads).flatMap(({ code, input, loads, premise }): Note[] => {
    const outcome = outcomeUnder(loads);
    const message = [`${premise}, ${outcome}. Check that case as a second wall.`];
    return outcome ? [{ severity: 'warning', code, input, message }] : [];
  });
}

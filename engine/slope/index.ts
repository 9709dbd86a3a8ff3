// Global and compound stability: the least factor of safety over circles, wedges and free surfaces, by methods of slices.

import { Refusal, type Findings, type Surface } from '../model/analysis.js';
import { SEARCH_LIMITS } from '../model/global.js';
import { SOIL } from '../model/inputs.js';
import type { Accepts, Search } from '../model/method.js';
import { groupInput } from '../model/paths.js';
import { text } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import type { SlipCase, SlipRules } from '../model/slip.js';
import type { InputPath, Wall } from '../model/wall.js';
import { shortestLayer } from '../section/layers.js';
import { withLiveShare } from '../section/loads.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { givenInput, givenShape } from './given.js';
import { slipNotes } from './notes.js';
import { planSlips, type SlipId } from './plan.js';
import type { Slip, SlipKind, SlipProblem } from './problem.js';
import { searchSlips, type SlipOutcome } from './search.js';
import { Slipper } from './slipper.js';
import { slipCheck } from './working.js';

export { slipNotes } from './notes.js';
export { needsSearch, planSlips } from './plan.js';
export type { Cut, Slip, SlipKind, SlipProblem } from './problem.js';
export { givenInput } from './given.js';
export { SlipSearch, type SlipOutcome } from './search.js';
export { slipCheck } from './working.js';

/** What a method that searches adds to its `accepts`. */
export const SLIP_INPUTS: Accepts = {
  global: [
    'skip',
    'analysis',
    'circle',
    'surface',
    'surfaces',
    'layerForce',
    'layerDirection',
    'crackDepth',
    'crack',
    ...SEARCH_LIMITS,
  ],
  stratum: ['depth', ...SOIL],
};

/** The `global` and `compound` checks, under a method's own rules. */
export function slipSearch(rules: SlipRules): Search {
  return {
    plan: (wall, layers) => planSlips(wall, layers, rules.byDefault),
    run(wall, layers, sheet, only) {
      const ids = planSlips(wall, layers, rules.byDefault).checks;
      const wanted = rules.cases(wall).filter(({ criteria }) => criteria.case === (only ?? criteria.case));
      const cases = wanted.map((slipCase) => {
        const problem = {
          wall: withLiveShare(wall, slipCase.liveShare),
          layers,
          holds: rules.holds(wall, layers, slipCase),
          shaking: slipCase.shaking,
        };
        return checkCase(problem, slipCase, ids, sheet);
      });
      const notes = cases.flatMap((each) => each.notes ?? []);
      return {
        checks: cases.flatMap((each) => each.checks),
        figures: cases.flatMap((each) => each.figures ?? []),
        notes: [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()],
      };
    },
  };
}

/** The critical surfaces of one wall, or one stage of it, in one load case; or its given surface alone. */
export function findSlips(problem: SlipProblem, kinds?: readonly SlipKind[]): SlipOutcome {
  const shape = givenShape(problem.wall);
  if (!shape) return searchSlips(problem, 1, kinds);
  const slipper = new Slipper(problem);
  const slip = slipper.slipOf(shape);
  const unsolved = slipper.solved ? 0 : 1;
  return {
    critical: { [slip.kind]: slip },
    circles: {},
    tried: 1,
    unsolved,
    unbounded: [],
    trials: () => [],
  };
}

/** A critical surface to draw, with the best circle if it is none. */
export function surfacesOf({ critical, circles }: SlipOutcome, kind: SlipId): Surface[] {
  const drawn = ({ points, ratio }: Pick<Slip, 'points' | 'ratio'>): Surface => ({
    kind,
    points,
    ratio: ratio < Infinity ? ratio : undefined,
  });
  const [slip, circle] = [critical[kind], circles[kind]];
  return [...(slip ? [drawn(slip)] : []), ...(circle ? [{ ...drawn(circle), isCircle: true }] : [])];
}

export function noSurface(kind: string): Refusal {
  const message = text`No ${kind} surface fits inside the limits of the search. Widen them, or remove them.`;
  return new Refusal('no-slip-surface', 'global', message);
}

function checkCase(
  problem: SlipProblem,
  { criteria, standard }: SlipCase,
  ids: readonly SlipId[],
  sheet: Worksheet,
): Findings {
  // Local slips only make notes, which the solver has no use for.
  const outcome = findSlips(problem, sheet.recording ? undefined : ids);
  const slips = ids.map((id) => {
    const slip = outcome.critical[id];
    if (!slip) throw noSurface(id);
    return { id, slip };
  });
  const input = inputOf(problem.wall, problem.layers);
  const checks = slips.map(({ id, slip }) => {
    const governedBy =
      givenInput(problem.wall) && `the given ${slip.shape.circle ? 'circle' : 'surface'} only`;
    return slipCheck(sheet, criteria, slip, {
      id,
      standard,
      input,
      governedBy,
      bestCircle: outcome.circles[id]?.ratio,
    });
  });
  if (!sheet.recording) return { checks };
  const surfaces = ids.flatMap((id) => surfacesOf(outcome, id));
  return {
    checks,
    figures: [{ case: criteria.case, surfaces, trials: outcome.trials() }],
    notes: slipNotes(problem, outcome, (kind) =>
      criteria.required(kind === 'local' ? 'global' : kind, standard),
    ),
  };
}

function inputOf(wall: Wall, layers: readonly Layer[]): InputPath {
  if (layers.length > 0) return groupInput(shortestLayer(layers).group, 'length');
  return givenInput(wall) ?? 'geometry.batter';
}

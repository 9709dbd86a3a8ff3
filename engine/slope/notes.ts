// What an engineer should know about a search, beyond its factors.

import type { Note } from '../model/analysis.js';
import { reaches } from '../model/check.js';
import { SEARCH_LIMITS } from '../model/global.js';
import { fieldOf, propertyName } from '../model/paths.js';
import { quantity, ratioText, text, type Text } from '../model/quantity.js';
import { groundInput, isFaced, profileOf } from '../section/profile.js';
import { givenInput } from './given.js';
import type { Slip, SlipKind, SlipProblem } from './problem.js';
import { searchSlips, type SlipOutcome } from './search.js';

/** Above this share of surfaces without a solution, the search is in doubt. */
const MANY_UNSOLVED = 0.2;
const MUCH_DOUBT = 0.05;

function warning(code: string, input: string, message: Text): Note {
  return { severity: 'warning', code, input, message };
}

/** `required` gives the factor that each kind of surface must reach. */
export function slipNotes(
  problem: SlipProblem,
  outcome: SlipOutcome,
  required: (kind: SlipKind) => number,
): Note[] {
  const when = problem.shaking.kh !== 0 || problem.shaking.kv !== 0 ? ' in the earthquake' : '';
  const fallsShort = (slip?: Slip): slip is Slip =>
    slip !== undefined && !reaches(slip.ratio / required(slip.kind));
  const { global, compound } = outcome.critical;
  const checked = [global, compound].filter((slip) => slip !== undefined);
  const notes = [...solutionNotes(problem, outcome, checked, when), ...edgeNotes(problem, outcome, when)];
  const { wall } = problem;
  notes.push(...idleNotes(problem));
  const given = givenInput(wall);
  if (given) {
    const noun = fieldOf(given);
    const message = text`No search was made: only this ${noun} is checked, and another surface may be less safe. Remove \`${noun}\` to search for the worst.`;
    return [warning('no-search', given, message), ...notes];
  }
  const local = fallsShort(outcome.critical.local)
    ? beyondScuffing(problem, outcome.critical.local)
    : undefined;
  if (fallsShort(local)) {
    const ground = local.shape.exit[0] < profileOf(wall).foot[0] ? 'toe slope' : 'backslope';
    const message = text`The ${ground} can slip by itself${when}, clear of the reinforcement: FS ${ratioText(local.ratio)} is below ${Number(required('local').toFixed(3))}. That is no part of the wall's checks; flatten or reinforce it.`;
    notes.push(warning('local-slip', groundInput(wall, local.shape.exit), message));
  }
  const isLoose = fallsShort(compound) && compound.cuts.every((cut) => cut.limit === 'front');
  if (isLoose && !isFaced(wall) && compound.shape.circle && compound.shape.exit[0] >= 0) {
    const message = text`With no facing, the soil at the face slides off the ends of the layers${when}, and longer or stronger layers cannot stop it. Add \`facing { kind = wrapped }\`, or flatten the face. If something else holds the surface, give \`global\` a \`min_thickness\`.`;
    notes.push({ severity: 'info', code: 'loose-face', input: 'geometry.batter', message });
  }
  return [...notes, ...shutOutNotes(problem, checked, when, fallsShort)];
}

/** Of the height: a slip thinner than this under a horizontal load is the load scuffing the surface. */
const SCUFF = 0.1;

/** Any push, however small, moves a thin enough skin of soil. So skins are judged without it. */
function beyondScuffing(problem: SlipProblem, found: Slip): Slip | undefined {
  const { wall } = problem;
  const { surcharges, lineLoads = [] } = wall.loads;
  if ([...surcharges, ...lineLoads].every(({ horizontal }) => horizontal === 0)) return found;
  const upright = <Load>(loads: readonly Load[]): Load[] => loads.map((load) => ({ ...load, horizontal: 0 }));
  const minThickness = Math.max(SCUFF * wall.geometry.height, wall.global?.minThickness ?? 0);
  return [
    { ...wall, loads: { ...wall.loads, surcharges: upright(surcharges), lineLoads: upright(lineLoads) } },
    { ...wall, global: { ...wall.global, minThickness } },
  ]
    .flatMap((each) => searchSlips({ ...problem, wall: each }, 1, ['local']).critical.local ?? [])
    .sort((a, b) => a.ratio - b.ratio)[0];
}

/** A search that is held in, by limits or to circles, is made once more without them. */
function shutOutNotes(
  problem: SlipProblem,
  checked: Slip[],
  when: string,
  fallsShort: (slip: Slip) => boolean,
): Note[] {
  const { global } = problem.wall;
  const isLimited = SEARCH_LIMITS.some((limit) => global?.[limit] !== undefined);
  if (!isLimited && global?.surfaces !== 'circles') return [];
  const unlimited = {
    ...global,
    ...Object.fromEntries([...SEARCH_LIMITS, 'surfaces'].map((limit) => [limit, undefined])),
  };
  const kinds = checked.map(({ kind }) => kind);
  const free = searchSlips({ ...problem, wall: { ...problem.wall, global: unlimited } }, 1, kinds).critical;
  return checked.flatMap(({ kind, ratio }) => {
    const outside = free[kind];
    if (!outside || outside.ratio > 0.99 * ratio) return [];
    const found = `a less safe ${kind} surface: FS ${ratioText(outside.ratio)}${when}`;
    const message = isLimited
      ? text`These limits shut out ${found}. Keep them only if the ground cannot slip there.`
      : text`A search of circles alone misses ${found}. Keep to circles only if the required factor is meant for them.`;
    const note = warning('search-limited', isLimited ? 'global' : 'global.surfaces', message);
    return fallsShort(outside) ? note : { ...note, severity: 'info' };
  });
}

function idleNotes({ wall, layers }: SlipProblem): Note[] {
  const { surface, analysis, surfaces, layerForce, layerDirection } = wall.global ?? {};
  const idle: [isIdle: unknown, field: string, why: string][] = [
    [
      surface && analysis === 'bishop',
      'analysis',
      "Bishop's method is for circles, and a given `surface` is solved by Spencer's",
    ],
    [givenInput(wall) && surfaces, 'surfaces', 'no search is made'],
    [layers.length === 0 && layerForce, 'layerForce', 'there are no layers'],
    [layers.length === 0 && layerDirection, 'layerDirection', 'there are no layers'],
  ];
  return idle.flatMap(([isIdle, field, why]) =>
    isIdle
      ? warning(
          'no-effect',
          `global.${field}`,
          text`\`${propertyName(field)}\` changes nothing here: ${why}.`,
        )
      : [],
  );
}

function solutionNotes({ wall }: SlipProblem, outcome: SlipOutcome, checked: Slip[], when: string): Note[] {
  const notes: Note[] = [];
  const isSpencer = wall.global?.analysis === 'spencer';
  const input = isSpencer ? 'global.analysis' : 'global';
  const { tried, unsolved } = outcome;
  if (tried > 1 && unsolved > MANY_UNSOLVED * tried) {
    const instead = isSpencer ? "Bishop's factor stands in for Spencer's on those" : 'They are left out';
    const message = text`The factor did not converge on ${unsolved} of the ${tried} slip surfaces tried${when}. ${instead}.`;
    notes.push(warning('not-converged', input, message));
  }
  for (const slip of checked) {
    if (isSpencer && slip.analysis === 'bishop' && slip.ratio > 0 && slip.ratio < Infinity) {
      const message = text`Spencer's method has no solution on the ${slip.kind} circle${when}, so its factor is Bishop's.`;
      notes.push({ severity: 'info', code: 'not-converged', input, message });
    }
    if (
      wall.global?.surface &&
      slip.analysis === 'forces' &&
      slip.ratio > 0 &&
      slip.ratio < Infinity &&
      !slip.shape.circle &&
      slip.shape.knees.length > 0
    ) {
      const message = text`Spencer's method has no solution on this surface${when}, so its factor balances the forces alone.`;
      notes.push({ severity: 'info', code: 'not-converged', input: 'global.surface', message });
    }
    if (slip.doubtful > MUCH_DOUBT) {
      const message = text`The ${slip.kind} surface${when} rises so steeply at its lower end that the method of slices overrates the friction there. Its FS of ${ratioText(slip.ratio)} may be too high; confirm it another way.`;
      notes.push(warning('steep-exit', input, message));
    }
  }
  return notes;
}

/** Ground that has no end can have no least surface. */
function edgeNotes({ wall }: SlipProblem, { unbounded, critical }: SlipOutcome, when: string): Note[] {
  const kind = unbounded.find((each) => each !== 'local');
  const shape = kind && critical[kind]?.shape;
  if (!shape) return [];
  const { behind, inFront } = profileOf(wall);
  const [input, advice] =
    behind.after > 0
      ? ['geometry.backslope', 'The backslope has no end: give its `backslope_height`']
      : inFront.after < 0
        ? ['geometry.toeSlope', 'The toe slope has no end: give its `toe_slope_height`']
        : ['soils', 'The ground has no firm bottom: add a `stratum` for it, or give `global` a `max_depth`'];
  const width = quantity(shape.entry[0] - shape.exit[0], 'length');
  const message = text`The ${kind} factor${when} was still falling when the search stopped, at a surface ${width} across, so the true one is lower. ${advice}.`;
  return [warning('search-unbounded', input, message)];
}

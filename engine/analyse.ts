import { contradictions, methodOf, unacceptedInputs } from './admission.js';
import { missingReasons, withConditions } from './conditions.js';
import { Refusal, type Analysis, type CaseFigure, type Findings, type Note } from './model/analysis.js';
import { reaches } from './model/check.js';
import { conditionRaisedBy } from './model/conditions.js';
import { text } from './model/quantity.js';
import type { Wall } from './model/wall.js';
import { omissionNotes, withOmissions } from './omissions.js';
import { sectionNotes } from './section/notes.js';
import { remediesFor } from './sizing/remedies.js';
import { size } from './sizing/solver.js';
import { premised, Trial, type Part } from './trial.js';

export interface AnalysisOptions {
  /** Leave out the checks that take a search, and list them as pending. */
  readonly quick?: boolean;
  /** Give the sizes, the checks' numbers and the status, and only some of the conditions: for tables of many walls. */
  readonly bare?: boolean;
  /** Look for values that mend what falls short, which takes many more trials. By default, unless `bare`. */
  readonly remedies?: boolean;
}

/** Everything that Rewall has to say about one wall. It never throws: what it cannot analyse is `invalid`. */
export function analyse(wall: Wall, options: AnalysisOptions = {}): Analysis {
  try {
    return analysed(wall, options);
  } catch (error) {
    if (error instanceof Refusal) return invalid(wall, [error.note]);
    const cause = error instanceof Error ? error.message : String(error);
    const message = text`Rewall could not analyse this wall: ${cause}. Please report this, with the file.`;
    return invalid(wall, [{ severity: 'error', code: 'internal', input: '', message }]);
  }
}

function analysed(given: Wall, { quick = false, bare = false, remedies = !bare }: AnalysisOptions): Analysis {
  const method = methodOf(given);
  const errors = [...unacceptedInputs(given, method), ...contradictions(given), ...missingReasons(given)];
  if (errors.length > 0) return invalid(given, errors);

  const { wall, sized, notes: sizingNotes } = size(given, method, quick);
  const trial = new Trial(wall, method, !bare);
  const parts = trial.parts(quick);
  const pending = quick ? trial.plan.checks : [];
  const checks = parts.flatMap((part) => part.checks);
  if (checks.length + pending.length === 0) {
    throw new Refusal(
      'nothing-checked',
      wall.global ? 'global' : '',
      text`No check is left for this wall, so it can have no verdict.`,
    );
  }
  const accounted = [...(trial.plan.notChecked ?? []), ...parts.flatMap((part) => part.notChecked ?? [])];
  const fails = checks.some((check) => check.status === 'fail') || sized.some((each) => !each.solved);
  const found = [...sizingNotes, ...notesOfAll(parts), ...sectionNotes(wall, trial.layers)];
  const notes = [...found, ...omissionNotes(wall, trial.layers, checks, pending, found)];
  return {
    wall,
    status: fails ? 'fail' : pending.length > 0 ? 'pending' : 'pass',
    pending,
    checks,
    notChecked: bare ? [] : withOmissions(wall, trial.layers, checks, accounted, pending),
    ...withConditions(wall, notes, !bare && pending.length === 0),
    layers: trial.layers,
    figures: byCase(parts.flatMap((part) => part.figures ?? [])),
    sized,
    remedies: remedies ? remediesFor(given, method, checks, quick) : [],
  };
}

/** Under further loads, only a condition that those before them did not raise is news. */
function notesOfAll(parts: readonly Part[]): Note[] {
  const all: Note[] = [];
  const isNews = ({ severity, code, input }: Note): boolean =>
    severity === 'warning' &&
    conditionRaisedBy(code, input) !== undefined &&
    !all.some((known) => known.severity === severity && known.code === code && known.input === input);
  for (const part of parts) {
    const { variant } = part;
    const notes = notesOf(part);
    if (!variant) all.push(...notes);
    else
      all.push(
        ...notes.filter(isNews).map((note) => ({ ...note, message: premised(variant, note.message) })),
      );
  }
  return all;
}

function notesOf({ notes = [], limits = [] }: Findings): Note[] {
  const broken = limits.filter((limit) => !reaches(limit.margin));
  return [
    ...notes,
    ...broken.map(({ code, input, message }): Note => ({ severity: 'warning', code, input, message })),
  ];
}

function byCase(figures: readonly CaseFigure[]): CaseFigure[] {
  const cases = new Map<string, CaseFigure>();
  for (const figure of figures) {
    const earlier = cases.get(figure.case);
    cases.set(figure.case, {
      ...earlier,
      ...figure,
      surfaces: [...(earlier?.surfaces ?? []), ...figure.surfaces],
    });
  }
  return [...cases.values()];
}

export function invalid(wall: Wall, notes: readonly Note[]): Analysis {
  const nothing = {
    pending: [],
    checks: [],
    notChecked: [],
    conditions: [],
    layers: [],
    figures: [],
    sized: [],
    remedies: [],
  };
  return { wall, status: 'invalid', notes, ...nothing };
}

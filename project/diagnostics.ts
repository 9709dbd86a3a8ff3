import { basename } from 'node:path';
import type { Analysis, Note } from '../engine/model/analysis.js';
import type { Check } from '../engine/model/check.js';
import { fieldOf, propertyName } from '../engine/model/paths.js';
import type { UnitSystem } from '../engine/model/wall.js';
import { sizeKindOf } from '../engine/sizing/variables.js';
import { anchorOf, type Compilation, type CompiledWall } from '../language/compile.js';
import type { Scope } from '../language/meaning/scope.js';
import type { Problem } from '../language/problem.js';
import { contains, spanOf } from '../language/syntax/source.js';
import type { Diagnostic } from '../report/result.js';
import { describeShortfall, severityOf, shortfallsOf } from '../report/shortfall.js';
import { formatText } from '../units/display.js';
import { placeOf } from './places.js';
import { remedyText } from './written-sizes.js';

export interface AnalysedWall {
  readonly compiled: CompiledWall;
  /** Absent when the text gives no wall to analyse, or the editor has yet to analyse it. */
  readonly analysis?: Analysis;
}

/** Every message about a file, in the order of the text. A mistake that many walls share is reported once. */
export function diagnosticsOf(
  { scope, problems }: Compilation,
  walls: readonly AnalysedWall[],
): Diagnostic[] {
  const reported = new Map<string, Diagnostic>();
  const report = (key: string, make: () => Diagnostic): void => {
    if (!reported.has(key)) reported.set(key, make());
  };
  const keyOf = ({ span, code, message }: Problem): string =>
    JSON.stringify([span.file, span.start, span.end, code, message]);

  // A wall's own mistakes come first, so that they are in its units and under its name.
  for (const { compiled } of walls) {
    for (const problem of compiled.problems.filter(({ span }) => contains(compiled.span, span))) {
      report(keyOf(problem), () => ({ ...ofProblem(scope, problem, compiled.units), wall: compiled.name }));
    }
  }
  for (const { compiled } of walls) {
    for (const problem of compiled.problems)
      report(keyOf(problem), () => ofProblem(scope, problem, compiled.units));
  }
  for (const problem of problems)
    report(keyOf(problem), () => ofProblem(scope, problem, walls[0]?.compiled.units ?? 'si'));

  const notes = walls.flatMap(({ compiled, analysis }) =>
    (analysis?.notes ?? []).map((note) => ({ compiled, note, ...originOf(compiled, note) })),
  );
  for (const { compiled, note, key } of [
    ...notes.filter((each) => each.own),
    ...notes.filter((each) => !each.own),
  ]) {
    report(key, () => ({
      severity: severityOfNote(compiled, note),
      code: note.code,
      message: formatText(note.message, compiled.units) + conditionRemark(compiled, note),
      place: placeOf(scope, anchorOf(compiled, note.input)),
      wall: compiled.name,
      input: note.input,
      condition: note.condition,
    }));
  }
  const shortfalls = walls.flatMap(({ compiled, analysis }) =>
    analysis ? shortfallDiagnostics(scope, compiled, analysis) : [],
  );
  return [...reported.values(), ...shortfalls].sort(
    (a, b) => a.place.line - b.place.line || a.place.column - b.place.column,
  );
}

/** A wall cannot drop an acceptance that it inherits, so one that answers nothing is a warning only where it is written. */
function severityOfNote(wall: CompiledWall, { code, input, severity }: Note): Diagnostic['severity'] {
  const property = code === 'idle-accept' && wall.inputs.get(input)?.property;
  return property && contains(wall.span, spanOf(property)) ? 'warning' : severity;
}

function conditionRemark({ wall }: CompiledWall, { condition }: Note): string {
  if (condition === undefined) return '';
  const reason = wall?.accepted?.[condition];
  return reason === undefined ? ` Open condition: \`${condition}\`.` : ` Accepted: "${reason}"`;
}

/** The same refusal of the same inherited value is one mistake, however many walls inherit it. */
function originOf(wall: CompiledWall, note: Note): { key: string; own: boolean } {
  const property = wall.inputs.get(note.input)?.property;
  const shared = property && note.severity === 'error' && note.code !== 'no-size';
  const span = shared ? spanOf(property) : anchorOf(wall, note.input);
  return { key: JSON.stringify([span, note.code, note.message]), own: contains(wall.span, span) };
}

function shortfallDiagnostics(scope: Scope, wall: CompiledWall, analysis: Analysis): Diagnostic[] {
  return shortfallsOf(analysis).map((set) => ({
    severity: severityOf(set.worst),
    code: set.worst.id,
    message: describeShortfall(set, analysis) + advice(wall, analysis, set.worst),
    place: placeOf(scope, anchorOf(wall, set.worst.input)),
    wall: wall.name,
    input: set.worst.input,
  }));
}

/** " A length of 4.9 m passes." */
function advice(wall: CompiledWall, analysis: Analysis, check: Check): string {
  const remedy = analysis.remedies.find((each) => each.input === check.input);
  if (!remedy || !sizeKindOf(analysis.wall, check.input)?.mends.includes(check.id)) return '';
  const property = propertyName(fieldOf(check.input)).replaceAll('_', ' ');
  const proviso = analysis.pending.length > 0 ? ', slip surfaces aside' : '';
  return ` ${/^[aeiou]/.test(property) ? 'An' : 'A'} ${property} of ${remedyText(wall, remedy)}${remedy.also?.length ? ' in every shorter group' : ''} passes${proviso}.`;
}

/** A mistake in an imported file stands on the `import` that leads to it. */
function ofProblem(
  scope: Scope,
  { severity, code, message, span, mends }: Problem,
  units: UnitSystem,
): Diagnostic {
  const place = placeOf(scope, span);
  const words = formatText(message, units);
  const statement = [...scope.imported].find(([source]) => source.file === span.file)?.[1];
  if (statement) {
    const where = `In ${basename(span.file)}, line ${place.line}`;
    return {
      severity,
      code,
      message: `${where}: ${words}`,
      place: placeOf(scope, spanOf(statement, 'path')),
    };
  }
  const placed = mends?.map((mend) => ({
    title: mend.title,
    text: mend.text,
    place: placeOf(scope, mend.span),
  }));
  return { severity, code, message: words, place, mends: placed };
}

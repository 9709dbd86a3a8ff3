// The one way from a file's results to an export on the disk, for the command line and the editor alike.

import { oneOf } from '../../language/problem.js';
import type { ExportFormat } from '../../report/exports/formats.js';
import type { ExportedWall, Subject } from '../../report/exports/subject.js';
import { exitStatus, type Diagnostic, type FileResult } from '../../report/result.js';
import { provenanceOf, withoutGit } from '../git/history.js';
import { VERSION } from '../version.js';
import renderHere from '../workers/export.js';
import type { Compiled } from '../workspace.js';
import { writeOutput } from '../write.js';
import { leftOutOf } from './left-out.js';

/** Nothing was written. `errors` are the mistakes in the file that stand in the way. */
export class ExportRefused extends Error {
  constructor(
    message: string,
    readonly errors: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

export interface ExportRequest {
  readonly format: ExportFormat;
  readonly target: string;
  /** Without it, every wall of the file. */
  readonly wall?: string;
  /** Why git must not be run, if it must not. */
  readonly gitBarred?: string;
}

export interface ExportOutcome {
  readonly walls: readonly ExportedWall[];
  readonly warnings: readonly string[];
}

export async function writeExport(
  compiled: Compiled,
  result: FileResult,
  { format, target, wall, gitBarred }: ExportRequest,
  render = renderHere,
): Promise<ExportOutcome> {
  const walls = wallsToExport(compiled, result, wall);
  const { source, imported } = compiled.scope;
  const sources = [source, ...imported.keys()] as const;
  const { history, names } = gitBarred === undefined ? provenanceOf(sources) : withoutGit(sources, gitBarred);
  const subject: Subject = {
    file: names.get(source.file) ?? '',
    names,
    version: VERSION,
    history,
    walls,
    others: compiled.walls.length - walls.length,
  };
  const { content, warnings = [] } = await render({ format, subject });
  writeOutput(target, content, [source.file, ...compiled.dependencies]);
  return { walls, warnings };
}

/** A report that left an invalid wall out would look complete, so one such wall stops the whole export. */
export function wallsToExport(compiled: Compiled, result: FileResult, name?: string): Subject['walls'] {
  const { walls, diagnostics } = result;
  const chosen = name === undefined ? walls : walls.filter((wall) => wall.name === name);
  if (chosen.some((wall) => !wall.analysis) || (name === undefined && exitStatus([result]) === 2)) {
    const valid = new Set(walls.filter((wall) => wall.analysis).map((wall) => wall.name));
    const invalid = chosen.filter((wall) => !wall.analysis).map((wall) => wall.name);
    const errors = diagnostics.filter(
      ({ severity, wall = '' }) => severity === 'error' && (!valid.has(wall) || invalid.includes(wall)),
    );
    const what = invalid.length > 0 ? `${oneOf(invalid, 'and')} cannot be analysed` : 'the file has errors';
    throw new ExportRefused(`${what}, so nothing was exported`, errors);
  }
  const [first, ...others] = chosen.flatMap((wall): ExportedWall | [] => {
    const { analysis } = wall;
    const own = compiled.walls.find((each) => each.name === wall.name);
    if (!analysis || !own) return [];
    // A warning on a value that several walls share belongs to none of them, so each repeats it.
    const messages = diagnostics.filter(
      (each) => each.wall === wall.name || (each.wall === undefined && each.severity === 'warning'),
    );
    return { ...wall, analysis, diagnostics: messages, leftOut: leftOutOf(own, analysis.wall) };
  });
  if (first) return [first, ...others];
  const names = compiled.walls.map((wall) => wall.name);
  if (names.length === 0) throw new ExportRefused('there is no wall in this file to export');
  throw new ExportRefused(`there is no wall \`${name}\` in this file. It has ${oneOf(names, 'and')}`);
}

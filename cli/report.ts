import { extname } from 'node:path';
import type { Command } from 'commander';
import { compileFile } from '../project/check-file.js';
import { analyseWalls, resultOf } from '../project/check.js';
import { ExportRefused, writeExport } from '../project/exports/export.js';
import { isExportFormat, WRITERS } from '../report/exports/formats.js';
import { isCleared } from '../report/result.js';
import { printable } from '../report/terminal.js';
import { verdictLine } from '../report/verdict.js';
import { complain, listErrors, print, strictOption, UsageError } from './output.js';
import { oneFile } from './paths.js';

const ENDINGS = Object.keys(WRITERS)
  .map((ending) => `.${ending}`)
  .join(', ');

interface Options {
  readonly output: string;
  readonly wall?: string;
  readonly strict?: boolean;
}

async function report(path: string, { output, wall, strict }: Options): Promise<void> {
  const format = extname(output).slice(1).toLowerCase();
  if (!isExportFormat(format)) throw new UsageError(`${output} must end in one of ${ENDINGS}`);
  const compiled = compileFile(oneFile(path));
  const named = compiled.walls.filter(({ name }) => name === wall);
  const result = resultOf(
    compiled,
    analyseWalls(named.length > 0 ? { ...compiled, walls: named } : compiled),
    path,
  );
  try {
    const { walls, warnings } = await writeExport(compiled, result, { format, target: output, wall });
    for (const each of walls) print(`${printable(each.name)}: ${verdictLine(each)}\n`);
    for (const warning of warnings) complain(warning);
    complain(`wrote ${output}`);
    process.exitCode = walls.every((each) => isCleared(each, strict)) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof ExportRefused)) throw error;
    listErrors(path, error.errors);
    const canChoose =
      wall === undefined && error.errors.length > 0 && result.walls.some((each) => each.analysis);
    throw new UsageError(
      `${path}: ${error.message}${canChoose ? '. --wall NAME exports one wall alone' : ''}`,
    );
  }
}

export function addReport(program: Command): void {
  program
    .command('report')
    .description('write the calculation report, the section or the schedule')
    .argument('<file>')
    .requiredOption('-o, --output <file>', `what to write, by its ending: ${ENDINGS}`)
    .option('--wall <name>', 'one wall of the file, in place of them all')
    .addOption(strictOption())
    .action(report);
}

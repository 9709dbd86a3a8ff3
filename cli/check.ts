import type { Command } from 'commander';
import { analyseAhead } from '../project/analyse-ahead.js';
import { compileFile } from '../project/check-file.js';
import { analyseWalls, resultOf } from '../project/check.js';
import { Workspace } from '../project/workspace.js';
import { jsonFile, type JsonOptions } from '../report/json.js';
import { exitStatus, standingOfWall, type FileResult } from '../report/result.js';
import { fileText, summaryLine } from '../report/terminal.js';
import { MACHINE_FORMATS } from './formats.js';
import { formatOption, paint, print, progress, strictOption, UsageError } from './output.js';
import { filesAt } from './paths.js';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check the walls in files and folders')
    .argument('<paths...>')
    .addOption(formatOption(['text', ...Object.keys(MACHINE_FORMATS)]))
    .option('--working', "with --format json, include each check's calculation")
    .addOption(strictOption())
    .action(async (paths: string[], options: JsonOptions & { format: string; strict?: boolean }) => {
      if (options.working && options.format !== 'json')
        throw new UsageError('--working goes with --format json; `rewall report` sets it out for people');
      const files = await checkAll(filesAt(paths), options.working === true);
      const forPrograms = MACHINE_FORMATS[options.format];
      print(
        forPrograms?.(
          files.map((file) => jsonFile(file, options)),
          options.strict,
        ) ?? asText(files),
      );
      process.exitCode = exitStatus(files, options.strict);
    });
}

async function checkAll(paths: readonly string[], keepWorking: boolean): Promise<FileResult[]> {
  const workspace = new Workspace();
  const files = paths.map((path) => ({ path, compiled: compileFile(path, workspace) }));
  const meter = progress('walls');
  const analyser = await analyseAhead(
    files.map((file) => file.compiled),
    { keepWorking },
    meter.update,
  );
  meter.finish();
  return files.map(({ path, compiled }) => resultOf(compiled, analyseWalls(compiled, analyser), path));
}

function asText(files: FileResult[]): string {
  const statuses = files.flatMap((file) => file.walls.map(standingOfWall));
  return [
    ...files.map((file) => fileText(file, paint)).filter(Boolean),
    `${summaryLine(statuses, files.length)}\n`,
  ].join('\n');
}

import { resolve } from 'node:path';
import type { Command } from 'commander';
import { applyEdits } from '../language/editing/edits.js';
import { formattingEdits } from '../language/format/format.js';
import { parse } from '../language/syntax/parse.js';
import { positionAt, type Source } from '../language/syntax/source.js';
import { isRewallFile, readText } from '../project/files.js';
import { rewriteSource, WriteError } from '../project/write.js';
import { printablePath } from '../report/terminal.js';
import { formatText } from '../units/display.js';
import { complain, print, UsageError } from './output.js';
import { filesAt } from './paths.js';

export function addFormat(program: Command): void {
  program
    .command('format')
    .description('tidy the spacing of files, and list those that changed')
    .argument('<paths...>')
    .option('--check', 'change nothing; list the untidy files, and exit with 1 if there are any')
    .action((paths: string[], { check = false }: { check?: boolean }) => {
      let [untidy, refused] = [false, false];
      for (const path of filesAt(paths)) {
        try {
          if (!format(path, check)) continue;
          untidy = true;
          print(`${printablePath(path)}\n`);
        } catch (error) {
          // One bad file doesn't hold up the rest of a folder.
          if (!(error instanceof UsageError || error instanceof WriteError)) throw error;
          refused = true;
          complain(error.message);
        }
      }
      process.exitCode = refused ? 2 : check && untidy ? 1 : 0;
    });
}

/** Whether the file was untidy. */
function format(path: string, check: boolean): boolean {
  const read = readText(path);
  if ('reason' in read) throw new UsageError(`cannot read ${path}: ${read.reason}`);
  if (!isRewallFile(path)) throw new UsageError(`${path} is left alone: it is not a .rewall file`);
  const source = parse(resolve(path), read.text);
  const edits = formattingEdits(source);
  if (!edits) throw new UsageError(`${path} is left alone: ${obstacleIn(source)}`);
  if (edits.length === 0) return false;
  if (!check) rewriteSource(path, read.text, applyEdits(read.text, edits));
  return true;
}

function obstacleIn(source: Source): string {
  const problem = source.unparsed[0]?.problem;
  if (!problem) return 'tidying its spaces would change how a unit is read';
  const [line] = positionAt(source, problem.span.start);
  return `line ${line}: ${formatText(problem.message, 'si')}`;
}

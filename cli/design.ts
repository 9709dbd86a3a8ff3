import type { Command } from 'commander';
import { compileFile, checkText } from '../project/check-file.js';
import { analyseWalls, resultOf } from '../project/check.js';
import { designsOf, rewrite, type WallDesign } from '../project/design.js';
import type { Compiled } from '../project/workspace.js';
import { rewriteSource } from '../project/write.js';
import { jsonFile } from '../report/json.js';
import { exitStatus, type FileResult, type WallResult } from '../report/result.js';
import { columns, diagnosticLine, paintedVerdict, printable } from '../report/terminal.js';
import { MACHINE_FORMATS } from './formats.js';
import { complain, formatOption, paint, print, strictOption, UsageError } from './output.js';
import { oneFile } from './paths.js';

export function addDesign(program: Command): void {
  program
    .command('design')
    .description('print what each `auto` comes to')
    .argument('<file>')
    .option('--write', 'put the values in the file')
    .addOption(formatOption(['text', 'json']))
    .addOption(strictOption())
    .action((path: string, options: { write?: boolean; strict?: boolean; format: string }) => {
      const compiled = compileFile(oneFile(path));
      const result = resultOf(compiled, analyseWalls(compiled), path);
      const designs = designsOf(compiled);
      print(MACHINE_FORMATS[options.format]?.([jsonFile(result)]) ?? designText(result, designs));
      process.exitCode = exitStatus([result], options.strict);
      if (options.write) write(compiled, designs, result);
    });
}

function designText({ path, walls, diagnostics }: FileResult, designs: readonly WallDesign[]): string {
  const sections = walls.map((wall) => {
    const design = designs.find((each) => each.wall.name === wall.name);
    const sizes = design ? sizeLines(wall, design) : wall.analysis ? ['No size is `auto`.'] : [];
    return [
      `${paint.bold(printable(wall.name))} ${paint.dim(`· ${wall.method}`)}`,
      paintedVerdict(wall, paint),
      ...sizes.map((line) => `  ${line}`),
      '',
    ].join('\n');
  });
  const messages = diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map((each) => `${diagnosticLine(path, each, paint)}\n`);
  return [...sections, messages.join('')].filter(Boolean).join('\n');
}

function sizeLines({ inputs }: WallResult, { sizes = [] }: WallDesign): string[] {
  const rows = sizes.map(({ path, text }) => {
    const input = inputs.find((each) => each.path === path);
    return [printable(input?.block ?? ''), input?.property ?? path, `= ${text}`];
  });
  return columns(rows, 'lll');
}

function write(compiled: Compiled, designs: readonly WallDesign[], before: FileResult): void {
  const { path } = before;
  if (exitStatus([before]) === 2) throw new UsageError(`${path} is unchanged: mend its errors first`);
  // A size is worth keeping only as part of a wall that passes.
  const passes = (design: WallDesign): boolean =>
    before.walls[compiled.walls.indexOf(design.wall)]?.status === 'pass';
  const { text, written, remarks } = rewrite(
    compiled,
    designs.map((design) => (passes(design) ? design : { wall: design.wall })),
  );
  for (const { line, message } of remarks) complain(`${path}${line ? `:${line}` : ''}: ${message}`);
  if (written === 0) {
    complain(`${path} is unchanged: it has no \`auto\` that can be written`);
    return;
  }

  const after = checkText(text, path);
  const spoilt = after.walls.find(
    (wall, index) => wall.status !== 'pass' && wall.status !== before.walls[index]?.status,
  );
  if (spoilt) {
    process.exitCode = 1;
    complain(
      `${path} is unchanged: with the values that it shares with other walls, ${spoilt.name} would not pass. Give it its own \`auto\``,
    );
    return;
  }
  rewriteSource(path, compiled.scope.source.text, text);
  complain(`wrote ${written} ${written === 1 ? 'value' : 'values'} to ${path}`);
}

import { extname, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { compileFile } from '../project/check-file.js';
import { diagnosticsOf } from '../project/diagnostics.js';
import { isRewallFile } from '../project/files.js';
import {
  amountIn,
  axisOf,
  cellCount,
  MOST_CELLS,
  TableError,
  tooManyCells,
  type Axis,
} from '../project/table/axes.js';
import { Sweep, type SweepRequest } from '../project/table/sweep.js';
import { runAll } from '../project/workers/pool.js';
import type { TableTask } from '../project/workers/table.js';
import type { Compiled } from '../project/workspace.js';
import { writeOutput } from '../project/write.js';
import type { DesignTable, TableAxis } from '../report/table/model.js';
import { tableText } from '../report/table/text.js';
import { listErrors, print, progress, UsageError } from './output.js';
import { oneFile } from './paths.js';

interface TableOptions {
  readonly vary: string[];
  readonly show: string[];
  readonly wall?: string;
  readonly format?: string;
  readonly output?: string;
}

const FORMATS: Record<string, (table: DesignTable) => Promise<string>> = {
  text: (table) => Promise.resolve(tableText(table)),
  csv: async (table) => (await import('../report/table/csv.js')).tableCsv(table),
  svg: async (table) => (await import('../report/table/chart.js')).tableChart(table),
};

const MOST_LINES = 15;
const MOST_POINTS = 1000;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function addTable(program: Command): void {
  program
    .command('table')
    .description('make a design table by varying inputs')
    .argument('<file>')
    .requiredOption(
      '--vary <name=values>',
      'an input and its values: length=4m..8m:0.5m or kh=0,0.1,0.2 (repeatable)',
      collect,
    )
    .requiredOption(
      '--show <names>',
      "sizes, checks' ids, total_tension or K (repeatable, or with commas)",
      collect,
    )
    .option('--wall <name>', 'the wall to vary (default: the first)')
    .addOption(
      new Option('--format <format>', 'default: by the ending of --output, or else text').choices(
        Object.keys(FORMATS),
      ),
    )
    .option('-o, --output <file>', 'write to a file')
    .action(async (path: string, options: TableOptions) => {
      const { output } = options;
      if (output !== undefined && (isRewallFile(output) || resolve(output) === resolve(path)))
        throw new UsageError(`a table would overwrite ${output}`);
      const format =
        options.format ??
        extname(output ?? '')
          .slice(1)
          .toLowerCase();
      if (!['', 'txt', ...Object.keys(FORMATS)].includes(format))
        throw new UsageError(`a table cannot be written as .${format}: end the name with .txt, .csv or .svg`);
      const compiled = compileFile(oneFile(path));
      const table = await tabulate(path, compiled, options, format === 'svg').catch((error: unknown) => {
        throw error instanceof TableError ? new UsageError(error.message) : error;
      });
      const text = await (FORMATS[format]?.(table) ?? tableText(table));
      if (output === undefined) print(text);
      else writeOutput(output, text, [path, ...compiled.dependencies]);
    });
}

async function tabulate(
  path: string,
  compiled: Compiled,
  options: TableOptions,
  isChart: boolean,
): Promise<DesignTable> {
  const axes = options.vary.map(axisOf);
  const count = cellCount(axes);
  if (count > MOST_CELLS) throw tooManyCells(count);
  const twice = axes.find((axis, index) => axes.findIndex((other) => other.name === axis.name) < index);
  if (twice) throw new TableError(`--vary ${twice.name} is given twice`);

  const [along] = axes.map(labelled);
  if (isChart && along?.unit === undefined)
    throw new TableError('the first --vary runs along the chart, so its values must be numbers in one unit');
  if (isChart && along && (count / along.values.length > MOST_LINES || along.values.length > MOST_POINTS)) {
    throw new TableError(
      `a chart takes ${MOST_LINES} lines of ${MOST_POINTS} points at most. The first --vary runs along it, and each combination of the others is a line`,
    );
  }

  const request: SweepRequest = {
    ...sourcesOf(path, compiled),
    wall: options.wall,
    axes,
    show: options.show.flatMap((names) => names.split(',')),
  };
  const sweep = new Sweep(request);
  sweep.verify();
  const meter = progress('cells');
  const task = (from: number, to: number): TableTask => ({ request, from, to });
  const cells = await runAll(
    { count, worker: 'table-worker', task, here: (from, to) => sweep.cells(from, to) },
    meter.update,
  );
  meter.finish();
  return {
    wall: sweep.wallName,
    units: sweep.units,
    axes: axes.map(labelled),
    columns: sweep.outputs,
    cells,
  };
}

function sourcesOf(path: string, compiled: Compiled): Pick<SweepRequest, 'file' | 'texts'> {
  const errors = diagnosticsOf(
    compiled,
    compiled.walls.map((wall) => ({ compiled: wall })),
  ).filter(({ severity }) => severity === 'error');
  listErrors(path, errors);
  if (errors.length > 0) throw new TableError(`mend ${path} first`);
  const { source, imported } = compiled.scope;
  return {
    file: source.file,
    texts: Object.fromEntries([source, ...imported.keys()].map(({ file, text }) => [file, text])),
  };
}

function labelled({ name, values }: Axis): TableAxis {
  const amounts = values.map(amountIn);
  const unit = amounts[0]?.unit?.name;
  if (amounts.some((amount) => !amount || amount.unit?.name !== unit)) return { name, values };
  return { name, unit: unit ?? '', values: amounts.map((amount) => String(amount?.number)) };
}

import { analyse } from '../../engine/analyse.js';
import type { Analysis } from '../../engine/model/analysis.js';
import { worstOf } from '../../engine/model/check.js';
import type { UnitSystem, Wall } from '../../engine/model/wall.js';
import type { CompiledWall } from '../../language/compile.js';
import type { Merged } from '../../language/meaning/merge.js';
import { oneOf } from '../../language/problem.js';
import { Variation, VariationError, type Setter } from '../../language/variation.js';
import { openConditions } from '../../report/conditions.js';
import { coordinatesOf, type Cell } from '../../report/table/model.js';
import { briefly } from '../../report/verdict.js';
import { formatText } from '../../units/display.js';
import { Workspace, type Compiled } from '../workspace.js';
import { TableError, type Axis } from './axes.js';
import { outputOf, type Output } from './outputs.js';

export interface SweepRequest {
  readonly file: string;
  /** The file and its imports as they were when the table was asked for, by absolute path. */
  readonly texts: Readonly<Record<string, string>>;
  readonly wall?: string;
  readonly axes: readonly Axis[];
  readonly show: readonly string[];
}

/** Faults that lie in how a value was typed, and not in the wall that it makes. */
const MISTYPED = [
  'missing-unit',
  'wrong-unit',
  'unknown-unit',
  'wrong-type',
  'unknown-word',
  'unknown-name',
  'ambiguous',
  'pasted-columns',
];

/** One wall under every combination of the axes' values. The last axis changes fastest. */
export class Sweep {
  readonly wallName: string;
  readonly units: UnitSystem;
  readonly outputs: readonly Output[];
  private readonly variation: Variation;
  private readonly setters: readonly Setter[];

  constructor(private readonly request: SweepRequest) {
    const { file, texts, axes, show } = request;
    const workspace = new Workspace((path) =>
      texts[path] === undefined ? { reason: 'there is no such file' } : { text: texts[path] },
    );
    const compiled = workspace.compile(workspace.parse(file, texts[file] ?? ''));
    const wall = chosenWall(compiled, request.wall);
    this.wallName = wall.name;
    this.units = wall.units;
    this.variation = new Variation(compiled, wall);
    this.setters = axes.map((axis) => explained(axis, () => this.variation.setter(axis.name)));
    axes.forEach((axis, index) => explained(axis, () => this.setters[index]?.(axis.values[0] ?? '')));
    const reading = this.variation.read();
    this.outputs = show.map((name) => outputOf(name, reading));
  }

  /** Refuses a mistyped value, or an axis that changes nothing, before any cell is worked out. */
  verify(): void {
    this.request.axes.forEach((axis, index) => {
      const sample =
        axis.values.length > 100 ? [...axis.values.slice(0, 50), ...axis.values.slice(-50)] : axis.values;
      const walls = sample.map((value) => {
        explained(axis, () => this.setters[index]?.(value));
        const { wall, problems, units } = this.variation.read();
        const mistyped = problems.find(({ code, span }) => MISTYPED.includes(code) && span.file === '--vary');
        if (mistyped) throw new TableError(`--vary: ${formatText(mistyped.message, units)}`);
        return wall && JSON.stringify(wall);
      });
      if (new Set(sample).size > 1 && walls[0] && walls.every((wall) => wall === walls[0])) {
        throw new TableError(`--vary ${axis.name}: this changes nothing in ${this.wallName}`);
      }
    });
  }

  cells(from: number, to: number): Cell[] {
    return Array.from({ length: to - from }, (_, offset) => this.cell(from + offset));
  }

  private cell(index: number): Cell {
    const { axes } = this.request;
    coordinatesOf(axes, index).forEach((position, axis) =>
      this.setters[axis]?.(axes[axis]?.values[position] ?? ''),
    );
    const { wall, problems } = this.variation.read();
    const analysis = wall && analysedForTable(wall);
    const error = (analysis?.notes ?? problems).find(({ severity }) => severity === 'error');
    const reason = error && formatText(error.message, this.units);
    if (!analysis || analysis.status === 'invalid')
      return { status: 'invalid', values: this.outputs.map(() => null), note: reason };
    const values = this.outputs.map((output) => output.of(analysis));
    const [open] = openConditions(analysis);
    if (analysis.status === 'pass')
      return { status: 'pass', values, note: open && `open condition: ${open.code}` };
    const worst = worstOf(analysis.checks);
    return { status: 'fail', values, note: reason ?? (worst && briefly(worst)) };
  }
}

/** A bare analysis is far quicker, but finds only some conditions: it cannot show that a wall has none. */
function analysedForTable(wall: Wall): Analysis {
  const bare = analyse(wall, { bare: true, quick: true });
  const isSettled = bare.pending.length === 0 && (bare.status !== 'pass' || openConditions(bare).length > 0);
  return isSettled ? bare : analyse(wall, { remedies: false });
}

function explained<Result>(axis: Axis, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof VariationError ? new TableError(`--vary ${axis.name}: ${error.message}`) : error;
  }
}

function chosenWall({ walls }: Compiled, name?: string): CompiledWall & { merged: Merged } {
  const wall = name === undefined ? walls[0] : walls.find((each) => each.name === name);
  if (wall?.merged) return { ...wall, merged: wall.merged };
  const names = oneOf(
    walls.map((each) => each.name),
    'and',
  );
  throw new TableError(
    walls.length === 0 ? 'the file has no wall' : `the file has no wall ${name}; it has ${names}`,
  );
}

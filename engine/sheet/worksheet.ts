import type { Measure } from '../model/quantity.js';
import type { Step } from '../model/working.js';
import { formulaOf, type Scope } from './formula.js';
import { shortened } from './shorten.js';

interface Entry {
  readonly step: Step;
  readonly restsOn: readonly Entry[];
  /** It is zero because the wall has no such thing, so printed formulas leave it out. */
  readonly isAbsent: boolean;
}

/**
 * A calculation: symbols with their values, and the formulas that give each from those before it. The solver, which
 * tries many walls, works on a sheet that computes the same and records nothing.
 */
export class Worksheet implements Scope {
  private readonly values = new Map<string, number>();
  private readonly entries?: Map<string, Entry>;

  constructor(
    readonly recording = true,
    private readonly parent?: Worksheet,
  ) {
    if (recording) this.entries = new Map();
  }

  /** A sheet for one layer or one load case, which can use every symbol of this one. */
  branch(): Worksheet {
    return new Worksheet(this.recording, this);
  }

  /** A branch for trials, which records nothing. */
  scratch(): Worksheet {
    return new Worksheet(false, this);
  }

  get(symbol: string): number {
    const value = this.values.get(symbol) ?? this.parent?.get(symbol);
    if (value === undefined) throw new RangeError(`the working has no ${symbol}`);
    return value;
  }

  evaluate(expression: string): number {
    return formulaOf(expression).evaluate(this);
  }

  given(symbol: string, value: number, measure: Measure, label: string, source?: string): number {
    if (this.recording) this.record({ symbol, label, value, measure, source }, []);
    this.values.set(symbol, value);
    return value;
  }

  /** An input that most walls lack. Where it is zero, no formula shows it. */
  ifAny(symbol: string, value: number, measure: Measure, label: string): number {
    if (this.recording) this.record({ symbol, label, value, measure }, [], value === 0);
    this.values.set(symbol, value);
    return value;
  }

  /** Computes an equation such as `P_a = K_b * γ_b * h^2 / 2`. */
  derive(equation: string, measure: Measure, label: string, source?: string): number {
    const formula = formulaOf(equation);
    const { symbol } = formula;
    const value = formula.evaluate(this);
    if (this.recording) {
      const short = shortened(formula, this.isAbsent);
      const { text, operands } = short ?? formula;
      this.record({ symbol, label, value, measure, formula: text, source }, operands, !short);
    }
    this.values.set(symbol, value);
    return value;
  }

  /** A value that a search gave. `uses` names, between spaces, the symbols that it rests on. */
  found(
    symbol: string,
    uses: string,
    value: number,
    measure: Measure,
    label: string,
    source?: string,
  ): number {
    return this.enter({ symbol, label, value, measure, source }, uses.split(' '));
  }

  /** A step of any other kind, such as a table. */
  enter(line: Omit<Step, 'operands'>, uses: readonly string[]): number {
    if (this.recording) this.record(line, uses);
    this.values.set(line.symbol, line.value);
    return line.value;
  }

  get isAbsent(): (symbol: string) => boolean {
    return (symbol) => this.lookUp(symbol)?.isAbsent === true;
  }

  /** The steps that lead to these symbols, each after its operands. */
  trace(...symbols: string[]): Step[] {
    if (!this.recording) return [];
    const ordered = new Set<Step>();
    const visit = ({ step, restsOn }: Entry): void => {
      if (ordered.has(step)) return;
      restsOn.forEach(visit);
      ordered.add(step);
    };
    this.find(symbols).forEach(visit);
    return [...ordered];
  }

  private record(line: Omit<Step, 'operands'>, uses: readonly string[], isAbsent = false): void {
    const restsOn = this.find(uses);
    // What is stated again stays one line of the working.
    const known = this.lookUp(line.symbol);
    const isSame = known?.step.value === line.value && known.step.label === line.label && !line.table;
    if (
      isSame &&
      known.step.formula === line.formula &&
      restsOn.every((each, at) => each === known.restsOn[at])
    )
      return;
    const operands = restsOn.map(({ step: { symbol, value, measure } }) => ({ symbol, value, measure }));
    this.entries?.set(line.symbol, { step: Object.assign(line, { operands }), restsOn, isAbsent });
  }

  private find(symbols: readonly string[]): Entry[] {
    return [...new Set(symbols)].flatMap((symbol) => this.lookUp(symbol) ?? []);
  }

  private lookUp(symbol: string): Entry | undefined {
    return this.entries?.get(symbol) ?? this.parent?.lookUp(symbol);
  }
}

import type { Table } from '../engine/model/working.js';
import type { UnitSystem } from '../engine/model/wall.js';
import { FORMULA_NAME, type Step } from '../engine/model/working.js';
import { formatQuantity, inUsualUnit, unitLabel } from '../units/display.js';

/** A step as a checker reads it. Symbols keep their underscores; `withSubscripts` splits them for typesetting. */
export interface WorkedLine {
  readonly symbol: string;
  readonly label: string;
  readonly formula?: string;
  /** The formula with the numbers put in, unless that would only repeat the result. */
  readonly numbers?: string;
  readonly result: string;
  readonly source?: string;
}

function typeset(formula: string): string {
  return formula
    .replaceAll(' * ', ' × ')
    .replace(/(^|[\s(])-/g, '$1−')
    .replace(/\^2(?![\d.])/g, '²')
    .replace(/\^3(?![\d.])/g, '³')
    .replaceAll('sqrt', '√');
}

export function workedLine(step: Step, system: UnitSystem): WorkedLine {
  const { symbol, label, formula, operands, source } = step;
  const result = formatQuantity(step, system);
  if (step.totalOf) return { symbol, label, formula: `Σ ${step.totalOf}`, result, source };
  if (formula === undefined) return { symbol, label, result, source };
  const numbers = formula.replace(FORMULA_NAME, (name: string, at: number) => {
    const operand = operands.find((each) => each.symbol === name);
    if (!operand) return name;
    const shown = formatQuantity(operand, system);
    const raised = formula[at + name.length] === '^' && operand.measure !== 'number';
    return raised || operand.value < 0 ? `(${shown})` : shown;
  });
  return {
    symbol,
    label,
    formula: typeset(formula),
    numbers: numbers === result ? undefined : typeset(numbers),
    result,
    source,
  };
}

export interface WorkedColumn {
  readonly symbol: string;
  readonly label: string;
  readonly formula?: string;
  readonly unit: string;
  readonly cells: readonly string[];
  readonly total?: string;
}

/** Each column has the decimals that give its greatest value four figures, so that its points line up. */
export function workedColumns({ columns }: Table, system: UnitSystem): WorkedColumn[] {
  return columns.map(({ symbol, label, formula, measure, values, total }) => {
    const shown = (value: number): number => inUsualUnit({ value, measure }, system);
    const greatest = shown(values.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    const decimals = greatest < 1e-11 ? 0 : Math.min(5, Math.max(0, 3 - Math.floor(Math.log10(greatest))));
    const cell = (value: number): string =>
      shown(value)
        .toFixed(decimals)
        .replace(/^-(?=[0.]*$)/, '')
        .replace('-', '−');
    return {
      symbol,
      label,
      formula: formula && typeset(formula),
      unit: unitLabel(measure, system),
      cells: values.map(cell),
      total: total === undefined ? undefined : cell(total),
    };
  });
}

/** "K_a = tan(45° − φ_r / 2)² = tan(45° − 34° / 2)² = 0.2827" */
export function equationOf({ symbol, formula, numbers, result }: WorkedLine): string {
  return [symbol, formula, numbers, result].filter((part) => part !== undefined).join(' = ');
}

/** Splits text that holds symbols such as `K_a` into runs, each on the line or below it. */
export function withSubscripts(text: string): { text: string; subscript: boolean }[] {
  return text
    .split(/_([\p{L}\d_]+)/u)
    .map((run, index) => ({
      text: index % 2 === 1 ? run.replaceAll('_', ',') : run,
      subscript: index % 2 === 1,
    }))
    .filter((run) => run.text !== '');
}

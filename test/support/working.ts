import { expect } from 'vitest';
import { FORMULA_NAME } from '../../engine/model/working.js';

const FORMULA_FUNCTIONS = 'sin cos tan atan sqrt exp ln log10 abs min max'.split(' ');

/** Does what a checker with a calculator would: puts a step's operands into its printed formula. */
function recompute(step) {
  const code = step.formula
    .replace(/([\d.]+)°/g, (_, degrees) => `(${(degrees * Math.PI) / 180})`)
    .replace(FORMULA_NAME, (name) => {
      const operand = step.operands.find((each) => each.symbol === name);
      if (operand) return `(${operand.value})`;
      if (name === 'π') return `(${Math.PI})`;
      expect(FORMULA_FUNCTIONS, `${name} in ${step.symbol} = ${step.formula}`).toContain(name);
      return `Math.${name === 'ln' ? 'log' : name}`;
    })
    .replaceAll('^', '**');
  return new Function(`return ${code}`)();
}

function expectFormulaToHold(step) {
  expect(Number.isFinite(step.value), step.symbol).toBe(true);
  if (step.formula === undefined) return;
  const scale = Math.max(Math.abs(step.value), ...step.operands.map((each) => Math.abs(each.value) * 1e-3));
  const error = Math.abs(recompute(step) - step.value);
  expect(error, `${step.symbol} = ${step.formula}`).toBeLessThanOrEqual(1e-7 * scale + 1e-12);
}

/** Each row is a little working of its own. */
function expectTableToHold({ table: { rows, columns }, operands }) {
  rows.forEach((_, row) => {
    const cells = columns.map(({ symbol, formula, values }) => ({ symbol, formula, value: values[row] }));
    cells.forEach((cell, index) =>
      expectFormulaToHold({ ...cell, operands: [...cells.slice(0, index), ...operands] }),
    );
  });
}

function expectTotalsToHold(steps) {
  steps.forEach(({ totalOf, value, operands }, index) => {
    if (!totalOf) return;
    const { table } = steps.slice(0, index).findLast((step) => step.symbol === operands[0].symbol);
    const { values } = table.columns.find((column) => column.symbol === totalOf);
    expect(value).toBeCloseTo(
      values.reduce((sum, each) => sum + each),
      9,
    );
  });
}

/** Every formula gives the value that stands beside it, and every working ends in its check's ratio. */
export function expectWorkingToAddUp(analysis) {
  for (const step of new Set(analysis.checks.flatMap((check) => check.working))) {
    expectFormulaToHold(step);
    if (step.table) expectTableToHold(step);
  }
  for (const check of analysis.checks) {
    expectTotalsToHold(check.working);
    expect(check.working.length, check.id).toBeGreaterThan(0);
    if (check.ratio !== null) expect(check.working.at(-1).value).toBe(check.ratio);
  }
}

/** One row of a check's table, by its columns' symbols. */
export function rowOf(check, symbol, number) {
  const { rows, columns } = check.working.find((step) => step.symbol === symbol).table;
  return Object.fromEntries(columns.map((column) => [column.symbol, column.values[rows.indexOf(number)]]));
}

import { expect, test } from 'vitest';
import { Worksheet } from '../../engine/sheet/worksheet.js';

function sheetWith(values, recording = true) {
  const sheet = new Worksheet(recording);
  for (const [symbol, value] of Object.entries(values)) sheet.ifAny(symbol, value, 'number', symbol);
  return sheet;
}

test.each([
  ['a - b - c', 5],
  ['a / b / c', 10 / 6],
  ['-b * c + a^2', 94],
  ['a - (b - c)', 9],
  ['min(a, b, c) * max(a, 0.5)', 20],
  ['tan(45°) * π', Math.PI],
])('%s is computed as it is read, whether or not the sheet records', (formula, value) => {
  for (const recording of [true, false])
    expect(sheetWith({ a: 10, b: 3, c: 2 }, recording).derive(`x = ${formula}`, 'number', '')).toBeCloseTo(
      value,
      12,
    );
});

test.each([
  ['(1 - k) * (a + k) - k * b', 'a'],
  ['a * cos(k) + b * sin(k)', 'a'],
  ['a / (b * (1 + k))', 'a / b'],
  ['a / (b * (a + k))', 'a / (b * a)'],
  ['a - (b + k - a)', 'a - (b - a)'],
  ['a * (k - b)', 'a * (-b)'],
  ['(a + b + k)^2', '(a + b)^2'],
])('where k is absent, %s is printed as %s', (formula, printed) => {
  const sheet = sheetWith({ a: 10, b: 3, k: 0 });
  const value = sheet.derive(`x = ${formula}`, 'number', '');
  expect(sheet.trace('x').map((step) => step.symbol)).not.toContain('k');
  expect(sheet.trace('x').at(-1).formula).toBe(printed);
  expect(sheet.evaluate(printed)).toBe(value);
});

test('a symbol that nothing gave, or a formula that cannot be read, is an error and never a number', () => {
  for (const formula of ['a + z', 'a +', '(a', 'a b', 'cot(a)'])
    expect(() => sheetWith({ a: 1 }).evaluate(formula)).toThrow();
});

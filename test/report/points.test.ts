import { expect, test } from 'vitest';
import { inputChanges } from '../../report/diff/inputs.js';
import { inputRow } from '../../report/diff/wording.js';

const input = (value) => ({ block: 'water', property: 'table', value, measure: 'length', origin: 'given' });
const line = (...levels) => levels.map((y, x) => [x, y]);
const wall = (value) => ({ analysis: {}, inputs: value ? [input(value)] : [] });

function rows(before, after) {
  return inputChanges(wall(before), wall(after), String)
    .map((change) => inputRow(change, 'si'))
    .map((row) => `${row.name}: ${row.before} → ${row.after}`);
}

test.each([
  [line(1, 2, 3), line(1, 2.5, 3), 'water: table, point 2: (1, 2) m → (1, 2.5) m'],
  [line(1, 2, 3), line(1, 2.00001, 3), 'water: table, point 2: (1, 2) m → (1, 2.00001) m'],
  [line(1, 2, 3), line(0, 2, 4), 'water: table, points 1 and 3: (0, 1), (2, 3) m → (0, 0), (2, 4) m'],
  [
    line(1, 2),
    [
      [0, 1],
      [0.5, 4],
      [1, 2],
    ],
    'water: table, point 2: – → (0.5, 4) m',
  ],
  [line(1, 2, 3), line(1, 2), 'water: table, point 3: (2, 3) m → –'],
  [undefined, line(1, 1, 1, 1, 1), 'water: table: – → (0, 1), (1, 1), (2, 1) m and 2 more'],
])('a comparison shows only the points that changed: %j to %j', (before, after, row) => {
  expect(rows(before, after)).toEqual([row]);
});

test('the rounding that a shift leaves is no change', () => {
  expect(rows(line(0, 3.6), line(1e-14, 23.6 - 20))).toEqual([]);
});

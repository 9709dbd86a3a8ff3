import { expect, test } from 'vitest';
import { coulomb, rankine } from '../../engine/mechanics/earth-pressure.js';
import { DEGREE } from '../../engine/model/quantity.js';
import { formulaOf } from '../../engine/sheet/formula.js';
import { cos, expectClose, sin } from '../support/walls.js';

const valueOf = (formula, degrees) =>
  formulaOf(formula).evaluate({ get: (symbol) => degrees[symbol] * DEGREE });
const byRankine = (φ, β) => valueOf(rankine('φ', β === undefined ? undefined : 'β'), { φ, β });
const byCoulomb = (φ, δ, β) => valueOf(coulomb('φ', 'δ', 'β'), { φ, δ, β });

/** Coulomb's coefficient from the force triangle of trial wedges. */
function byTrialWedges(friction, wallFriction, slope) {
  let greatest = 0;
  for (let angle = slope + 0.001; angle < 90; angle += 0.001) {
    const weight = (cos(angle) * cos(slope)) / sin(angle - slope);
    greatest = Math.max(greatest, (weight * sin(angle - friction)) / cos(angle - friction - wallFriction));
  }
  return greatest;
}

test('behind a smooth wall under level sand of 30°, the coefficient is 1/3', () => {
  for (const active of [byRankine(30), byRankine(30, 0), byCoulomb(30, 0, 0)]) expectClose(active, 1 / 3);
});

test.each([
  [30, 20, 0],
  [35, 15, 20],
  [32, 10, 10],
])("Coulomb's formula gives the worst trial wedge for φ %d°, δ %d°, β %d°", (...angles) => {
  expectClose(byCoulomb(...angles), byTrialWedges(...angles), 1e-7);
});

test("Rankine's thrust on a slope is Coulomb's with the wall friction equal to the slope", () => {
  expectClose(byRankine(34, 20), byCoulomb(34, 20, 20));
});

test('on a slope at the friction angle, the coefficient is cos φ', () => {
  expectClose(byRankine(30, Math.atan(1 / Math.sqrt(3)) / DEGREE), cos(30), 1e-7);
});

test("FHWA's example E1 has Kab = 0.360", () => {
  const slope = Math.atan(9 / 40) / DEGREE;
  expect(byCoulomb(30, slope, slope)).toBeCloseTo(0.36, 3);
});

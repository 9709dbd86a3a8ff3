import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Point } from '../../engine/model/analysis.js';
import { checkText } from '../../project/check-file.js';
import { PRINT_PALETTE } from '../../report/charts/palette.js';
import { sectionGeometry } from '../../report/section/geometry.js';
import { layOutSection } from '../../report/section/layout.js';
import type { Subject } from '../../report/section/sheet.js';
import { runs } from '../support/long.js';
import { areaOf, expectTidy, options, svgOf, textOf } from './drawn.js';
import { analysisOf, gridWall } from './walls.js';

describe('the geometry, in metres', () => {
  const frame = { minX: -4, maxX: 10, minY: -3, maxY: 12 };
  const areas = (text: string) =>
    Object.fromEntries(
      sectionGeometry(analysisOf(text), 'static', frame).bodies.map(({ kind, outlines }) => [
        kind,
        areaOf(outlines),
      ]),
    );

  test('a broken backslope adds its triangle and its bench to the soils under them', () => {
    // The slope rises 1 m over 2 m: 1 m² of triangle and 3 m² of bench lie over the block.
    const { reinforced, retained } = areas(
      gridWall({ geometry: 'backslope = 2H:1V, backslope_height = 1 m' }),
    );
    expect(reinforced).toBeCloseTo(5 * 6 + 1 + 3, 9);
    expect(retained).toBeCloseTo(5 * 7, 9);
  });

  test('the ground in front is the foundation soil, up to the berm and down the toe slope', () => {
    // A 1 m berm at 1 m, then a fall of 1.5 m over the other 3 m, whose mean level is 0.25 m.
    const { foundation } = areas(
      gridWall({ geometry: 'embedment = 1 m, berm_width = 1 m, toe_slope = 2H:1V' }),
    );
    expect(foundation).toBeCloseTo(14 * 3 + 1 + 3 * 0.25, 9);
  });

  test('layers start on a battered face, and a load is set back from its top', () => {
    const text = gridWall({
      geometry: 'batter = atan(0.1)',
      loads: 'surcharge { pressure = 10 kPa, offset = 2 m, width = 3 m }',
    });
    const { layers, loads } = sectionGeometry(analysisOf(text), 'static', frame);
    const closeTo = (...values: number[]) => values.map((value) => expect.closeTo(value, 9));
    expect(layers[0].line.flat()).toEqual(closeTo(0.55, 5.5, 5.55, 5.5));
    expect(loads[0].ground.flat()).toEqual(closeTo(2.6, 6, 5.6, 6));
  });
});

describe('the drawing', () => {
  test('any wall is tidy, and its height, soil and load are stated in the drawing or the key', () => {
    const tenths = (min: number, max: number) =>
      fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
    const shapes = fc.record({
      height: tenths(1, 40),
      length: tenths(0.4, 3),
      batter: fc.integer({ min: 0, max: 9 }),
      slope: fc.integer({ min: 0, max: 20 }),
      offset: tenths(0, 5),
      water: tenths(0, 0.9),
      width: fc.integer({ min: 280, max: 900 }),
    });
    fc.assert(
      fc.property(shapes, ({ height, length, batter, slope, offset, water, width }) => {
        const text = gridWall({
          height,
          geometry: `embedment = height / 9, batter = ${batter} deg, backslope = ${slope} deg, toe_slope = ${slope} deg, berm_width = 1 m`,
          loads: `surcharge Yard { pressure = 17 kPa, offset = ${offset} * height }, water { level = ${water} * height }`,
          grid: `length = ${length} * height`,
        });
        const analysis = checkText(text).walls[0].analysis;
        fc.pre(analysis !== undefined);
        expectTidy(analysis, width, 'static');
        const shown = textOf(svgOf(analysis, width));
        for (const fact of [`${height} m`, 'Reinforced soil', 'Retained soil', 'Foundation', '17 kPa'])
          expect(shown).toContain(fact);
      }),
      { numRuns: runs(60), seed: 1 },
    );
  });

  test('it has one scale, across and up', () => {
    const { at } = layOutSection(options(analysisOf(gridWall()))).sheet;
    expect(at([1, 0])[0] - at([0, 0])[0]).toBeCloseTo(at([0, 0])[1] - at([0, 1])[1], 9);
  });

  test('a layer that falls short is dashed and ends in a cross, besides being red', () => {
    const { marks } = layOutSection(options(analysisOf(gridWall({ grid: 'length = 3 m' }))));
    const layer = (number: number) => marks.find(({ tooltip }) => tooltip?.startsWith(`Layer ${number}:`));
    // Rankine's wedge is 5.5 m × tan 28° = 2.92 m wide at the top layer, which leaves it almost no anchorage.
    expect(layer(1)).toMatchObject({
      stroke: PRINT_PALETTE.fail,
      dash: expect.any(String),
      tip: { shape: 'cross' },
    });
    expect(layer(6)).toMatchObject({ stroke: PRINT_PALETTE.pass });
    expect(layer(6)?.dash).toBeUndefined();
  });

  test('a slip surface that runs off the wall view is cut, and the other view holds it whole', () => {
    const arc: Point[] = [
      [-9, 0],
      [2, -9],
      [14, 6],
    ];
    const figures = [{ case: 'static', surfaces: [{ kind: 'global', points: arc, ratio: 1.5 } as const] }];
    const pieces = (subject: Subject) =>
      layOutSection({ ...options({ ...analysisOf(gridWall()), figures }), subject })
        .marks.find(({ tooltip }) => tooltip?.startsWith('Global'))
        ?.lines.flat().length;
    expect(pieces('slips')).toBe(3);
    expect(pieces('wall') ?? 0).toBeLessThan(3);
  });

  test('for print it needs no style sheet and has no ids to clash', () => {
    expect(svgOf(analysisOf(gridWall()))).not.toMatch(/var\(|class=|style=| id=|data-/);
  });
});

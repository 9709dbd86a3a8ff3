// Real ground in the drawings. Areas and levels are worked by hand, or from the language's own rule.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Analysis, Point } from '../../engine/model/analysis.js';
import type { Geometry } from '../../engine/model/wall.js';
import { sectionGeometry } from '../../report/section/geometry.js';
import { layOutSection } from '../../report/section/layout.js';
import { folderWith, rewall } from '../support/command.js';
import { longTest, runs } from '../support/long.js';
import { readDxf } from '../support/readers.js';
import { areaOf, expectTidy, options, svgOf, textOf } from './drawn.js';
import { analysisOf, gridWall } from './walls.js';

const FRAME = { minX: -4, maxX: 10, minY: -3, maxY: 12 };
const SOIL = 'unit_weight = 18 kN/m3, friction_angle = 30 deg';

type Parts = Parameters<typeof gridWall>[0];
const wallWith = (parts: Parts) => analysisOf(gridWall(parts));
const geometryOf = (parts: Parts) => sectionGeometry(wallWith(parts), 'static', FRAME);
const outlinesOf = (parts: Parts, input: string) =>
  geometryOf(parts).bodies.find((body) => body.input === input)?.outlines ?? [];
const wordsOf = (analysis: Analysis) => textOf(svgOf(analysis)).replace(/\s+/g, ' ');
const closeTo = (...values: number[]) => values.map((value) => expect.closeTo(value, 6));
const listed = (points: readonly Point[]) => `[${points.map(([x, y]) => `(${x}, ${y})`).join(', ')}] m`;

/** The plain wall under other ground, which need not be ground that a method would accept. */
function regraded(ground: Pick<Geometry, 'groundBehind' | 'groundInFront'>): Analysis {
  const plain = wallWith({});
  return { ...plain, wall: { ...plain.wall, geometry: { ...plain.wall.geometry, ...ground } } };
}

describe('the outlines of the soils', () => {
  test('a zone inside the fill leaves a hole in it', () => {
    const parts = { soil: `zone { ${SOIL}, outline = [(1, 1), (3, 1), (2, 4)] m }` };
    expect(outlinesOf(parts, 'soils.reinforced').map((ring) => areaOf([ring]))).toEqual(closeTo(30, -3));
    expect(outlinesOf(parts, 'soils.zones.0').map((ring) => ring.length)).toEqual([3]);
  });

  test('a stratum that pinches out and comes back has two outlines', () => {
    // The later top reaches -1 m at x = 0 and x = 4, so a 1 m triangle lies on either side of a level stretch.
    const soil = `stratum { ${SOIL}, depth = 1 m }
      stratum { ${SOIL}, top = [(-4, -2), (0, -1), (4, -1), (10, -2)] m }`;
    expect(outlinesOf({ soil }, 'soils.strata.0').map((ring) => areaOf([ring]))).toEqual(closeTo(2, 3));
  });

  test('a stratum above the base is cut off by the ground and replaced by the fill', () => {
    const parts = { soil: `stratum { ${SOIL}, elevation = 2 m }` };
    expect(areaOf(outlinesOf(parts, 'soils.strata.0'))).toBeCloseTo(14 * 3 + 5 * 2, 9);
    expect(wordsOf(wallWith(parts))).toMatch(/Foundation[^:]*nowhere in the section/);
  });

  test('any point is drawn in the one soil that the language puts there', () => {
    const levels = (min: number, max: number) =>
      fc.array(fc.integer({ min, max }), { minLength: 4, maxLength: 4 });
    const XS = [-6, 0, 7, 12];
    const at = (ys: number[], x: number) => {
      const next = XS.findIndex((each) => each > x);
      return ys[next - 1] + ((ys[next] - ys[next - 1]) * (x - XS[next - 1])) / (XS[next] - XS[next - 1]);
    };
    const windings = (rings: readonly (readonly Point[])[], [x, y]: Point) =>
      rings.flatMap((ring) =>
        ring.map(([x0, y0], index) => {
          const [x1, y1] = ring[(index + 1) % ring.length];
          return x0 <= x !== x1 <= x && y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) > y ? Math.sign(x0 - x1) : 0;
        }),
      );
    const plain = regraded({
      groundBehind: [
        [6, 6],
        [6, 14],
        [8, 14],
        [8, 4],
      ],
    });
    const groundAt = (x: number) => (x < 0 ? 0 : x < 6 ? 6 : x < 8 ? 14 : 4);
    fc.assert(
      fc.property(fc.array(levels(-5, 13), { minLength: 1, maxLength: 4 }), (tops) => {
        const { soils } = plain.wall;
        const strata = tops.map((ys) => ({
          ...soils.retained,
          top: ys.map((y, rank): Point => [XS[rank], y]),
        }));
        const analysis = { ...plain, wall: { ...plain.wall, soils: { ...soils, strata } } };
        const { bodies } = sectionGeometry(analysis, 'static', FRAME);
        const expected = (x: number, y: number) => {
          if (y > groundAt(x)) return [];
          if (x > 0 && x < 5 && y > 0) return ['soils.reinforced'];
          const above = tops.map((ys) => (at(ys, x) > y ? at(ys, x) : Infinity));
          const least = Math.min(...above);
          if (least < Infinity) return [`soils.strata.${above.findLastIndex((each) => each < least + 1e-9)}`];
          return [y > 0 ? 'soils.retained' : 'soils.foundation'];
        };
        const [drawn, wanted]: string[][][] = [[], []];
        for (let x = -3.9 + Math.PI / 100; x < 10; x += 0.9) {
          for (let y = -2.9 + Math.E / 100; y < 12; y += 0.9) {
            const holding = bodies.filter(
              ({ outlines }) => windings(outlines, [x, y]).reduce((a, b) => a + b, 0) !== 0,
            );
            drawn.push(holding.map(({ input }) => input));
            wanted.push(expected(x, y));
          }
        }
        expect(drawn).toEqual(wanted);
        // The ground, cut at the frame's top: 4 m at 3 high, 6 m at 9, 2 m at 15 and 2 m at 7.
        expect(areaOf(bodies.flatMap(({ outlines }) => outlines))).toBeCloseTo(12 + 54 + 30 + 14, 6);
      }),
      { numRuns: runs(40), seed: 1 },
    );
  });
});

describe('the ground, the water and the loads', () => {
  test('surveyed ground keeps its steps, and runs on level to the frame', () => {
    const analysis = regraded({
      groundBehind: [
        [6, 6],
        [6, 7],
        [8, 5],
      ],
      groundInFront: [
        [-1, 0],
        [-2, -1],
      ],
    });
    const { groundBehind, groundInFront } = sectionGeometry(analysis, 'static', FRAME);
    expect(groundBehind.flat(2)).toEqual(closeTo(0, 6, 6, 6, 6, 7, 8, 5, 10, 5));
    expect(groundInFront.flat(2)).toEqual(closeTo(-4, -1, -2, -1, -1, 0, 0, 0));
  });

  test('the water table follows the ground where that is lower', () => {
    const [table] = geometryOf({
      geometry: 'ground_behind = [(6, 6), (10, 2)] m',
      loads: 'water { table = [(0, -1), (5, 4)] m }',
    }).water;
    expect(table.surface.flat(2)).toEqual(closeTo(-4, -1, 0, -1, 5, 4, 8, 4, 10, 2));
  });

  test('water above the crest stands on the ground behind it too', () => {
    const text = `wall W { geometry { height = 4 m, face_angle = 45 deg, ground_behind = [(6, 4), (10, 8)] m }
      soil { ${SOIL}, saturated_unit_weight = 20 kN/m3, cohesion = 20 kPa }
      loads { water { level = 5 m, front_level = 5 m } } }`;
    const [, free] = sectionGeometry(analysisOf(text), 'static', FRAME).water;
    expect(free.surface.flat(2)).toEqual(closeTo(-4, 5, 7, 5));
    // 4 m by 5 m in front, a mean depth of 3 m over the face, 2 m by 1 m on the crest, and a triangle.
    expect(areaOf(free.outlines)).toBeCloseTo(20 + 12 + 2 + 0.5, 9);
  });

  test('a line load stands on the ground as a force, and not as a strip', () => {
    const parts = {
      geometry: 'backslope = 4H:1V',
      loads: 'line_load Rail { vertical = 30 kN/m, offset = 2 m }',
    };
    const { loads, lineLoads } = geometryOf(parts);
    expect([loads, lineLoads[0].foot]).toEqual([[], closeTo(2, 6.5)]);
    expect(wordsOf(wallWith(parts))).toContain('30 kN/m live, 2 m back');
  });
});

describe('the sheet', () => {
  test("a soil's label has its undrained strength, gradient and pore pressure, and no friction of 0", () => {
    const soil = `stratum { depth = 1 m, unit_weight = 17 kN/m3, undrained_strength = 40 kPa
      strength_gradient = 2 kPa/m, gradient_from = -2 m, ru = 0.2 }`;
    const words = wordsOf(wallWith({ soil }));
    for (const fact of ['cu = 40 kPa', '+2 kPa/m from 2 m below base', 'ru = 0.2'])
      expect(words).toContain(fact);
    expect(words).not.toContain('φ = 0');
  });

  test('the best circle is fainter than the critical surface, and is not marked as falling short', () => {
    const points: Point[] = [
      [-2, 0],
      [3, -2],
      [9, 6],
    ];
    const surfaces = [
      { kind: 'global', points, ratio: 1.31, isCircle: true },
      { kind: 'global', points: points.with(1, [1, -1]), ratio: 1.21 },
    ] as const;
    const plain = wallWith({});
    const checks = [{ ...plain.checks[0], id: 'global', status: 'fail' } as const];
    const { marks } = layOutSection(options({ ...plain, checks, figures: [{ case: 'static', surfaces }] }));
    const [circle, critical] = ['Best circle: FS 1.31', 'Global stability: FS 1.21, falls short'].map(
      (text) => marks.find(({ tooltip }) => tooltip === text),
    );
    expect(circle?.width).toBeLessThan(critical?.width ?? 0);
    expect(circle?.stroke).not.toBe(critical?.stroke);
  });

  test('a survey that runs a kilometre, up a mountain, leaves the wall large', () => {
    const geometry = 'ground_behind = [(30, 6), (1000, 500)] m, ground_in_front = [(-30, 0), (-900, -300)] m';
    const { scale } = layOutSection(options(wallWith({ geometry }))).sheet;
    expect(scale).toBeCloseTo(layOutSection(options(wallWith({}))).sheet.scale, 6);
  });

  test('a hundred strata under five hundred points stay tidy, with a short key', () => {
    const ground = Array.from({ length: 500 }, (_, n): Point => [(n + 1) / 10, 6 + (n % 7) / 100]);
    const tops = Array.from({ length: 100 }, (_, n) =>
      listed([
        [-9, 1 - n / 8],
        [20, 6 - n / 8],
      ]),
    );
    const soil = tops
      .map((top, n) => `stratum { ${SOIL}, cohesion = ${n + 1} kPa, top = ${top} }`)
      .join('\n');
    const analysis = wallWith({ geometry: `ground_behind = ${listed(ground)}`, soil });
    expectTidy(analysis, 700, 'static');
    expect(layOutSection(options(analysis)).height).toBeLessThan(850);
    expect(wordsOf(analysis)).toMatch(/L = 5 m.*and 9\d more soils/);
  });

  test('each new thing leads to its input', () => {
    const { marks } = layOutSection(
      options(
        wallWith({
          geometry: 'ground_behind = [(3, 7)] m',
          soil: `stratum { ${SOIL}, top = [(0, -1), (9, 2)] m }\nzone { ${SOIL}, outline = [(1, 1), (3, 1), (2, 4)] m }`,
          loads: 'line_load { horizontal = 2 kN/m }, water { table = [(0, -1), (9, 0)] m }',
        }),
      ),
    );
    expect(marks.map(({ input }) => input)).toEqual(
      expect.arrayContaining([
        'geometry.groundBehind.0',
        'soils.strata.0.top',
        'soils.zones.0.outline',
        'loads.lineLoads.0.horizontal',
        'loads.water.table',
      ]),
    );
  });
});

longTest('the DXF has a zone at its size, a line load at its place, and the best circle', () => {
  const folder = folderWith({ 'w.rewall': readFileSync('test/preview/walls/ground.rewall', 'utf8') });
  rewall(['report', 'w.rewall', '--wall', 'Undercut', '-o', 'w.dxf'], folder);
  const { undeclared, areas, lines, texts } = readDxf(join(folder, 'w.dxf'));
  expect(undeclared).toEqual([]);
  // The last zone is the boulder: half of |-3.1 + 11 + 10 - 2.04 - 9.8| by the shoelace rule.
  expect(areas['SOIL-ZONE']).toBeCloseTo(3.03, 6);
  expect(lines).toContainEqual(expect.objectContaining({ layer: 'LINE-LOAD', from: [0.5, 5] }));
  expect(texts).toContainEqual(expect.stringMatching(/^Foundation: Clay.*undrained strength 45 kPa/));
  expect(texts).toContainEqual(expect.stringMatching(/^Best circle FS \d/));
});

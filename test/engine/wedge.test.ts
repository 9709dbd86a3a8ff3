import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fillBehindFace } from '../../engine/mechanics/backfill.js';
import { closedFormWedge, criticalWedge, searchedWedge } from '../../engine/mechanics/wedge-search.js';
import { DEGREE } from '../../engine/model/quantity.js';
import { mottaWall } from '../published/motta.section.js';
import {
  analysed,
  checksOf,
  cos,
  errorsOf,
  expectClose,
  least,
  sin,
  tan,
  wallText,
} from '../support/walls.js';

const SEEDED = { seed: 1996, numRuns: 400 };
const between = (min, max) =>
  fc.integer({ min: 0, max: 10_000 }).map((step) => min + ((max - min) * step) / 10_000);

/** The fill behind the face of a wall 30 m high, which no wedge here reaches the base of. */
function fill(friction, { ground = {}, loads = [], ru = 0, kh = 0, kv = 0, obliquity = 0 } = {}) {
  const soil = { unitWeight: 20, frictionAngle: friction * DEGREE, cohesion: 0 };
  const backslope = { backslope: Math.atan(ground.gradient ?? 0), backslopeHeight: ground.rise };
  const wall = {
    geometry: { height: 30, embedment: 0, batter: 0, toeSlope: 0, bermWidth: 0, ...backslope },
    soils: { reinforced: soil, retained: soil, foundation: soil, strata: [] },
    loads: { surcharges: loads, water: { ru } },
    groups: [],
  };
  return { ...fillBehindFace(wall, { kh, kv }), obliquity };
}

test('the closed form and the search agree, also on where the fill slides by itself', () => {
  const loading = fc.record({
    friction: between(20, 45),
    height: between(0.2, 20),
    kh: between(0, 0.4),
    kv: between(-0.2, 0.2),
    ru: between(0, 0.5),
    pressure: between(1, 150),
    m: between(0, 0.5),
    offset: between(0, 15),
  });
  fc.assert(
    fc.property(loading, ({ friction, height, kh, kv, ru, pressure, m, offset }) => {
      const backfill = fill(friction, {
        kh,
        kv,
        ru,
        loads: [{ pressure, horizontal: m * pressure, offset, kind: 'live' }],
      });
      const [closed, searched] = [
        closedFormWedge(backfill, height).force,
        searchedWedge(backfill, height).force,
      ];
      if (closed === Infinity) expect(searched).toBe(Infinity);
      else expectClose(searched, closed, 1e-9);
    }),
    SEEDED,
  );
});

test("the wedge reduces to Rankine's thrust, on a slope too", () => {
  fc.assert(
    fc.property(between(15, 50), between(0, 0.98), between(0, 50), (friction, share, pressure) => {
      const slope = share * friction;
      const root = Math.sqrt(cos(slope) ** 2 - cos(friction) ** 2);
      const horizontal = (cos(slope) ** 2 * (cos(slope) - root)) / (cos(slope) + root);
      const loads = [{ pressure, horizontal: 0, offset: 0, kind: 'dead' }];
      const backfill = fill(friction, {
        ground: { gradient: tan(slope) },
        obliquity: slope * DEGREE,
        loads,
      });
      expectClose(searchedWedge(backfill, 6).force, horizontal * (360 + 6 * pressure), 1e-9);
    }),
    SEEDED,
  );
});

test("the wedge reduces to Mononobe and Okabe's thrust", () => {
  fc.assert(
    fc.property(
      between(28, 45),
      between(0, 10),
      between(0, 0.25),
      between(-0.1, 0.1),
      (friction, slope, kh, kv) => {
        const tilt = Math.atan(kh / (1 - kv)) / DEGREE;
        const root = Math.sqrt(
          (sin(friction + slope) * sin(friction - tilt - slope)) / (cos(slope + tilt) * cos(slope)),
        );
        const coefficient = cos(friction - tilt) ** 2 / (cos(tilt) * cos(slope + tilt) * (1 + root) ** 2);
        const backfill = fill(friction, {
          ground: { gradient: tan(slope) },
          obliquity: slope * DEGREE,
          kh,
          kv,
        });
        expectClose(criticalWedge(backfill, 6).force, 360 * (1 - kv) * coefficient * cos(slope), 1e-9);
      },
    ),
    SEEDED,
  );
});

test('with several finite loads on broken ground, no wedge of a dense scan needs more force', () => {
  const load = fc.record({
    pressure: between(0, 120),
    horizontal: between(0, 15),
    offset: between(0, 12),
    width: between(0.2, 6),
    kind: fc.constant('dead'),
  });
  fc.assert(
    fc.property(
      fc.array(load, { maxLength: 3 }),
      between(0.1, 0.5),
      between(0.3, 4),
      between(0, 0.15),
      (loads, gradient, rise, kh) => {
        let [greatest, area] = [0, 0];
        const ground = (x) => Math.min(rise, gradient * x);
        for (let x = 0.002; x < 80; x += 0.002) {
          area += 0.002 * ground(x - 0.001);
          const on = loads.map((each) => Math.max(0, Math.min(x - each.offset, each.width)));
          const weight =
            20 * (area + 6 * x - (x * (6 + ground(x))) / 2) +
            loads.reduce((sum, each, index) => sum + each.pressure * on[index], 0);
          const shear = loads.reduce((sum, each, index) => sum + each.horizontal * on[index], 0);
          greatest = Math.max(
            greatest,
            weight * (Math.tan(Math.atan2(6 + ground(x), x) - 32 * DEGREE) + kh) + shear,
          );
        }
        const { force } = criticalWedge(fill(32, { ground: { gradient, rise }, loads, kh }), 6);
        expect(force).toBeGreaterThan(greatest * (1 - 1e-6));
        expect(force).toBeLessThan(greatest * (1 + 1e-3));
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
});

test.each([
  [0.25, 0.3],
  [0.5, 0.6],
])("as in Motta's Fig. 5, a load at λ = %d begins to act near z/H = %d", (lambda, onset) => {
  const { pressure } = mottaWall([30, 0.5, lambda, 0, 0, 0, 0.2]).figures[0];
  const first = pressure.find((point) => point.pressure > (20 * point.depth) / 3 + 0.1);
  expect(Math.abs(first.depth / 8 - onset)).toBeLessThan(0.06);
});

describe('on the block', () => {
  const KA = tan(28) ** 2;
  const NO_SEARCH = 'global { skip = "Only the block is tested." }';
  const under = (loads, more = {}) => analysed({ wall: NO_SEARCH, loads, ...more });

  test('a water level adds its full pressure, lightens the soil below it, and lifts the base', () => {
    const wall = under('water { level = 2 m }', {
      soil: 'unit_weight = 18 kN/m3, saturated_unit_weight = 20 kN/m3, friction_angle = 34 deg',
    });
    const thrust = KA * (0.5 * 18 * 16 + 18 * 4 * 2 + 0.5 * 10.19 * 4) + 0.5 * 9.81 * 4;
    const [sliding] = checksOf(wall, 'sliding');
    expectClose(sliding.demand, thrust);
    expectClose(sliding.capacity, 5 * (18 * 4 + 10.19 * 2) * tan(34));
    expectClose(
      checksOf(wall, 'rupture').reduce((sum, check) => sum + check.demand, 0),
      thrust,
    );
    expectClose(
      checksOf(wall, 'overturning')[0].demand,
      (KA * 18 * 216) / 6 + ((KA * (10.19 - 18) + 9.81) * 8) / 6,
      1e-4,
    );
  });

  test('a wall under water on both sides is its buoyant dry twin', () => {
    for (const geometry of ['height = 6 m', 'height = 6 m, batter = 10 deg']) {
      const drowned = under('water { level = 6 m, front_level = 6 m }', { geometry });
      const twin = under('', { geometry, soil: 'unit_weight = 10.19 kN/m3, friction_angle = 34 deg' });
      for (const id of ['sliding', 'overturning', 'eccentricity', 'bearing', 'rupture', 'pullout'])
        expectClose(least(drowned, id), least(twin, id), 1e-7);
    }
  });

  test('ru takes its share off every effective stress, and not off a surcharge', () => {
    const wall = under('water { ru = 0.25 } surcharge { pressure = 10 kPa, kind = dead }');
    expectClose(least(wall, 'sliding'), ((450 + 50) * tan(34)) / (360 * (0.75 * KA + 0.25) + 60 * KA));
    expectClose(
      checksOf(wall, 'pullout')[0].capacity,
      2 * 0.8 * (2 / 3) * tan(34) * (0.75 * 6 + 10) * (5 - 5.7 / tan(62)),
    );
  });

  test('an earthquake adds the inertia of wedge, block and surcharge, and needs three quarters of each factor', () => {
    const wall = under('seismic { kh = 0.2, kv = 0.1 } surcharge { pressure = 10 kPa }');
    const tilt = Math.atan(0.2 / 0.9) / DEGREE;
    const coefficient =
      cos(34 - tilt) ** 2 / (cos(tilt) ** 2 * (1 + Math.sqrt((sin(34) * sin(34 - tilt)) / cos(tilt))) ** 2);
    const [sliding] = checksOf(wall, 'sliding', 'seismic');
    expectClose(sliding.demand, 0.9 * coefficient * (360 + 60) + 0.2 * (600 + 50));
    expectClose(sliding.capacity, 0.9 * 600 * tan(34));
    expectClose(
      checksOf(wall, 'overturning', 'seismic')[0].demand,
      0.9 * coefficient * (720 + 180) + 0.2 * (600 * 3 + 50 * 6),
      1e-7,
    );
    expect(
      ['sliding', 'overturning', 'eccentricity', 'rupture'].map(
        (id) => checksOf(wall, id, 'seismic')[0].required,
      ),
    ).toEqual([1.125, 1.5, 1, 1.125]);
    expect(least(wall, 'sliding')).toBe(least(under('surcharge { pressure = 10 kPa }'), 'sliding'));
  });

  test('a horizontal load on the block drives it in full, and a load far behind does nothing', () => {
    const [bare] = checksOf(under(''), 'sliding');
    expectClose(
      checksOf(
        under('surcharge { pressure = 30 kPa, horizontal = 6 kPa, offset = 1 m, width = 2 m }'),
        'sliding',
      )[0].demand,
      bare.demand + 12,
    );
    expectClose(
      checksOf(under('surcharge { pressure = 30 kPa, offset = 40 m }'), 'sliding')[0].demand,
      bare.demand,
    );
  });

  test.each([
    ['seismic { kh = 0.7 }', /this earthquake/],
    ['surcharge { pressure = 10 kPa, horizontal = 9 kPa }', /horizontal load/],
  ])('under %s the fill itself slides, and the error names the cause', (loads, cause) => {
    expect(errorsOf(wallText({ loads }))).toMatchObject([
      { code: 'fill-slides', message: expect.stringMatching(cause) },
    ]);
  });
});

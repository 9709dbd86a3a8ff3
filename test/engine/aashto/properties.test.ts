import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../support/long.js';
import { analyse } from '../../../engine/analyse.js';
import { AASHTO_METHODS } from '../../../engine/codes/aashto/index.js';
import { EVERY_MIX, resultantOf, worstCombination } from '../../../engine/mechanics/combinations.js';
import { withValue } from '../../../engine/model/paths.js';
import { FT, KSF, variant } from '../../support/fhwa.js';
import { analysisOf, expectClose, STRIP } from '../../support/walls.js';
import { expectWorkingToAddUp } from '../../support/working.js';
import { having, plain, plainText, SHEET } from './walls.js';

const DEG = Math.PI / 180;
const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => least + ((most - least) * step) / 1000);
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const zeroOr = (value) => fc.oneof(fc.constant(0), value);
const quickly = (wall, bare = true) => analyse(wall, { quick: true, bare });

const PRODUCTS = [
  plain({ reinforcement: having(SHEET, 'connection_strength = 30 kN/m') }).wall,
  plain({ reinforcement: STRIP, wall: 'design_life = 75 years' }).wall,
];

/** Walls of a 6 m height. With `wild`, their inputs go to the ends of the valid ranges. */
function walls(wild) {
  const upTo = (usual, most) => (wild ? fc.oneof(between(0, usual), between(0, most)) : between(0, usual));
  const soil = fc.record({
    unitWeight: wild ? fc.oneof(between(16, 22), between(0.1, 500)) : between(16, 22),
    frictionAngle: wild
      ? fc.oneof(between(26 * DEG, 40 * DEG), between(0, 60 * DEG))
      : between(28 * DEG, 40 * DEG),
    cohesion: zeroOr(upTo(20, 1e4)),
  });
  const surcharge = fc
    .record({
      pressure: upTo(100, 1e5),
      horizontal: zeroOr(upTo(0.1, 1)),
      offset: zeroOr(upTo(10, 1e4)),
      width: maybe(upTo(10, 1e5).map((width) => width + 0.001)),
      kind: fc.constantFrom('live', 'dead'),
    })
    .map((load) => ({ ...load, horizontal: load.horizontal * load.pressure }));
  const event = fc.oneof(
    fc.record({
      seismic: fc.record({ kh: upTo(0.25, 1.5), kv: zeroOr(wild ? between(-0.9, 0.9) : between(-0.1, 0.1)) }),
    }),
    fc
      .tuple(between(-6, 6), between(0, 1))
      .map(([level, share]) => ({ water: { level, frontLevel: Math.max(0, level * share) } })),
    fc.constant({ barrier: {} }),
    fc.constant({}),
  );
  return fc
    .record({
      from: fc.constantFrom(...PRODUCTS),
      method: fc.constantFrom('aashto_lrfd', 'aashto_asd'),
      batter: zeroOr(between(0, 20 * DEG)),
      backslope: zeroOr(upTo(20 * DEG, 60 * DEG)),
      rise: maybe(upTo(5, 1000).map((rise) => rise + 0.001)),
      soils: fc.record({ reinforced: soil, retained: soil, foundation: soil }),
      surcharges: fc.array(surcharge, { maxLength: 3 }),
      event,
      length: wild ? upTo(8, 3000).map((length) => length + 0.01) : between(2, 10),
      firstDepth: maybe(fc.constant(0)),
    })
    .map(({ from, method, batter, backslope, rise, soils, surcharges, event, length, firstDepth }) => ({
      ...from,
      method,
      geometry: { ...from.geometry, batter, backslope, backslopeHeight: backslope > 0 ? rise : undefined },
      soils: { ...soils, strata: [] },
      loads: { surcharges, ...event },
      groups: [{ ...from.groups[0], length, firstDepth }],
    }));
}

test('any wall in range is refused by name, or gives finite results whose working adds up', () => {
  let analysed = 0;
  fc.assert(
    fc.property(fc.oneof(walls(true), walls(false)), (wall) => {
      const analysis = quickly(wall, false);
      expect(analysis.notes.filter((note) => note.code === 'internal')).toEqual([]);
      if (analysis.status === 'invalid') return;
      analysed++;
      expectWorkingToAddUp(analysis);
      for (const check of analysis.checks) expect(check.capacity, check.id).toBeGreaterThanOrEqual(0);
      JSON.stringify([analysis.figures, analysis.notes], (key, value) => {
        if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
        return value;
      });
    }),
    { seed: 5, numRuns: runs(60) },
  );
  expect(analysed).toBeGreaterThan(runs(30, 3));
}, 120_000);

test('more live load never raises sliding, rupture or pullout, impact aside', () => {
  const watched = ['sliding', 'layer_sliding', 'rupture', 'pullout', 'connection'];
  fc.assert(
    fc.property(walls(false), between(1.01, 5), (wall, more) => {
      const index = wall.loads.surcharges.findIndex((load) => load.kind === 'live');
      fc.pre(index >= 0);
      const load = wall.loads.surcharges[index];
      const grown = { ...load, pressure: load.pressure * more, horizontal: load.horizontal * more };
      const heavier = withValue(wall, `loads.surcharges.${index}`, grown);
      const absent = withValue(wall, 'loads.surcharges', wall.loads.surcharges.toSpliced(index, 1));
      const [without, before, after] = [absent, wall, heavier].map((each) => quickly(each).checks);
      fc.pre(before.length > 0 && after.length > 0);
      after.forEach((check, at) => {
        if (!watched.includes(check.id) || check.case === 'impact') return;
        const [first, second, third] = [without[at], before[at], check].map(({ ratio }) => ratio ?? Infinity);
        expect(second, `${check.id} ${check.case}`).toBeLessThanOrEqual(first * (1 + 1e-9));
        expect(third, `${check.id} ${check.case}`).toBeLessThanOrEqual(second * (1 + 1e-9));
      });
    }),
    { seed: 5, numRuns: runs(200) },
  );
}, 120_000);

test('the search for the worst combination finds the worst of all the mixes', () => {
  const force = fc.tuple(between(1, 500), between(0, 100), between(0.75, 1), between(1, 1.75));
  fc.assert(
    fc.property(fc.array(force, { minLength: 1, maxLength: 6 }), (sizes) => {
      const groups = sizes.map(([, , least, most]) => ({ choices: [{ value: most }, { value: least }] }));
      const forces = sizes.flatMap(([down, out], index) => [
        { group: groups[index], direction: 'down', size: down, arm: 1 },
        { group: groups[index], direction: 'out', size: out + 1, arm: 1 },
      ]);
      const margin = (combination) => {
        const { normal, driving } = resultantOf(forces, combination);
        return normal / driving;
      };
      const mixes = Array.from(
        { length: 2 ** groups.length },
        (_, bits) => new Map(groups.map((group, index) => [group, group.choices[(bits >> index) & 1]])),
      );
      const found = worstCombination(forces, EVERY_MIX, ({ normal, driving }) => normal / driving);
      expectClose(margin(found), Math.min(...mixes.map(margin)));
    }),
    { seed: 5 },
  );
});

test('the same wall in feet and in metres has the same factors', () => {
  const text = (method, length, pressure, [height, reach, load, offset], event) => `wall W {
    method = ${method}, design_life = 75 years
    geometry { height = ${length(height)}, backslope = 4H:1V, backslope_height = ${length(4)} }
    soil { unit_weight = ${pressure(0.125)} / ${length(1)}, friction_angle = 34 deg }
    loads {
      surcharge Traffic { pressure = ${pressure(0.25)}, offset = ${length(reach)} }
      surcharge Footing { pressure = ${pressure(load)}, horizontal = ${pressure(load / 10)}, offset = ${length(offset)}, width = ${length(4)}, kind = dead }
      ${event.replace('LEVEL', length(5))}
    }
    reinforcement {
      strip { length = ${length(reach)}, vertical_spacing = ${length(2.5)}, horizontal_spacing = ${length(2.5)}, width = 50 mm, thickness = 4 mm, yield_strength = 450 MPa, surface = ribbed }
    }
    global { skip = "Not compared here" }
  }`;
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      fc.constantFrom('aashto_lrfd', 'aashto_asd'),
      fc.tuple(whole(10, 40), whole(16, 40), whole(1, 3), whole(0, 40)),
      fc.constantFrom('seismic { kh = 0.15 }', 'water { level = LEVEL }', 'barrier { }'),
      (method, sizes, event) => {
        const us = analysisOf(
          text(
            method,
            (feet) => `${feet} ft`,
            (ksf) => `${ksf} ksf`,
            sizes,
            event,
          ),
        );
        const si = analysisOf(
          text(
            method,
            (feet) => `${+(feet * FT).toFixed(6)} m`,
            (ksf) => `${ksf * KSF} kPa`,
            sizes,
            event,
          ),
        );
        expect(us.checks.length).toBeGreaterThan(0);
        expect(si.checks.map((check) => check.governedBy)).toEqual(
          us.checks.map((check) => check.governedBy),
        );
        si.checks.forEach((check, index) => expectClose(check.ratio ?? 0, us.checks[index].ratio ?? 0));
      },
    ),
    { seed: 5, numRuns: runs(40) },
  );
}, 120_000);

const outcome = (wall) => {
  const { checks, notes } = quickly(wall);
  expect(checks.length).toBeGreaterThan(0);
  return JSON.stringify([
    checks.map(({ demand, capacity }) => [demand, capacity]),
    notes.map((note) => note.message),
  ]);
};

test('every factor that can be overridden changes a result', () => {
  const loads = `barrier { }, seismic { kh = 0.1 }
    surcharge Slab { pressure = 5 kPa, kind = dead }
    surcharge Dead { pressure = 10 kPa, width = 1 m, kind = dead }
    surcharge Live { pressure = 50 kPa, width = 1 m }`;
  const reinforcement = having(SHEET, 'connection_strength = 30 kN/m');
  // The least thrust governs only where it steadies a long block that a heavy footing tips forward.
  const steadied = plain({
    geometry: 'backslope = 29 deg',
    loads: 'surcharge { pressure = 3000 kPa, width = 2 m, kind = dead }',
    reinforcement: SHEET.replace('6 m', '20 m'),
  });
  const walls = [plain({ loads, reinforcement }).wall, steadied.wall];
  for (const name of AASHTO_METHODS[0].accepts.factors) {
    const factors = { [name]: /Max|live/.test(name) ? 1.9 : 0.55 };
    const changes = walls.some((wall) => outcome({ ...wall, factors }) !== outcome(wall));
    expect.soft(changes, name).toBe(true);
  }
});

test.each([
  ['e5', 'options.abutmentHeight', 1],
  ['e5', 'options.foundedOn', 'rock'],
  ['e5', 'options.pulloutLiveLoad', 'excluded'],
  ['e5', 'designLife', 50],
  ['e5', 'geometry.embedment', 0.1],
  ['e5', 'soils.baseFriction', 0.4],
  ['e5', 'soils.reinforced.uniformity', 4],
  ['e5', 'loads.surcharges.0.material', 'structure'],
  ['e5', 'loads.surcharges.2.eccentricity', 0.1],
  ['e5', 'groups.0.pulloutFactor', 0.5],
  ['e5', 'groups.0.connectionStrength', 40],
  ['e7', 'loads.seismic.kv', 0.1],
  ['e7', 'loads.seismic.kv', -0.1],
  ['e7', 'loads.seismic.spectralAcceleration', 0.4],
  ['e7', 'loads.seismic.site', 'soil'],
  ['e7', 'soils.foundation.cohesion', 10],
  ['e1', 'groups.0.coverage', 0.8],
  ['e1', 'groups.0.scaleFactor', 0.7],
  ['e1', 'geometry.backslopeHeight', 1],
  ['e1', 'facing.thickness', 0.2],
])('in %s, %s changes the analysis', (name, path, value) => {
  const { wall } = variant(name);
  expect(outcome(withValue(wall, path, value))).not.toBe(outcome(wall));
});

test('a saturated unit weight counts below the water', () => {
  const wet = (soil) => analysisOf(plainText({ soil, loads: 'water { level = 3 m }' })).wall;
  expect(outcome(wet('saturated_unit_weight = 22 kN/m3'))).not.toBe(outcome(wet('')));
});

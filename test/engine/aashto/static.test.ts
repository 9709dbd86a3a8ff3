import { describe, expect, test } from 'vitest';
import { checkOf, stepOf, valueOf, variant } from '../../support/fhwa.js';
import { cos, expectClose, least, sin, STRIP, tan } from '../../support/walls.js';
import { expectWorkingToAddUp } from '../../support/working.js';
import { having, plain, plainAsd, SHEET, warningsOf } from './walls.js';

const TRAFFIC = 'surcharge Traffic { pressure = 12 kPa }';
const SHEET_STRENGTH = 90 / (1.6 * 1.1 * 1.15);

describe("the manual's examples, slip surfaces aside", () => {
  test('E1 falls short only in sliding on its grids, with 0.88 on the lowest', () => {
    const wall = variant('e1');
    const failing = wall.checks.filter((check) => check.status === 'fail');
    expect(new Set(failing.map((check) => check.id))).toEqual(new Set(['layer_sliding']));
    expect(checkOf(wall, 'layer_sliding', 11).ratio).toBeCloseTo(0.88, 2);
    expect(wall.notes).toMatchObject([
      { severity: 'info', code: 'untested-friction' },
      { code: 'search-skipped' },
    ]);
  });

  test('E1 passes once the friction on its grids is tested', () => {
    const tested = 'interface_friction = 28 deg';
    expect(variant('e1', `reinforcement { geogrid Lower { ${tested} } }`).status).toBe('pass');
  });

  test.each(['e3', 'e4', 'e5', 'e7'])('%s passes, keeps every limit, and its working adds up', (name) => {
    const wall = variant(name);
    expect(wall.status).toBe('pass');
    expect(warningsOf(wall)).toEqual([]);
    expectWorkingToAddUp(wall);
  });

  test("E7's top layer has a pullout CDR of 1.01, also from kh alone", () => {
    for (const wall of [variant('e7'), variant('e4', 'loads { seismic { kh = 0.206 } }')]) {
      expect(checkOf(wall, 'pullout', 1, 'seismic').ratio).toBeCloseTo(1.01, 2);
    }
  });
});

describe('LRFD and ASD', () => {
  test('LRFD factors each load, and names the combination', () => {
    const wall = plain({ loads: TRAFFIC });
    const sliding = checkOf(wall, 'sliding');
    expectClose(sliding.ratio, (720 * tan(30)) / (1.5 * 120 + 1.75 * 24));
    expect(sliding).toMatchObject({ kind: 'CDR', required: 1, governedBy: 'Strength I with EV min, EH max' });
    expectClose(checkOf(wall, 'eccentricity').ratio, 1.5 / ((1.5 * 240 + 1.75 * 72) / 720));
    expectClose(checkOf(wall, 'rupture', 10).ratio, (0.9 * SHEET_STRENGTH) / (((1.35 * 126) / 3) * 0.6));
    expect(wall.notChecked.find(({ id }) => id === 'overturning').reason).toMatch(/eccentricity/);
  });

  test('ASD leaves the loads as they are, and asks for factors of safety', () => {
    const wall = plainAsd({ loads: TRAFFIC });
    expectClose(least(wall, 'sliding'), (720 * tan(30)) / 144);
    expectClose(least(wall, 'overturning'), 2160 / 312);
    expectClose(least(wall, 'eccentricity'), 1 / (312 / 720));
    expectClose(checkOf(wall, 'rupture', 10).ratio, SHEET_STRENGTH / (42 * 0.6));
    const required = Object.fromEntries(wall.checks.map((check) => [check.id, check.required]));
    expect(required).toMatchObject({ sliding: 1.5, overturning: 2, eccentricity: 1, bearing: 2.5 });
    expect(required).toMatchObject({ rupture: 1.5, pullout: 1.5, layer_sliding: 1.5 });
  });

  test('steel needs 1/0.55 as strips, and 1/0.48 as mats unless the face can give', () => {
    const needs = (wall) => checkOf(wall, 'rupture', 1).required;
    expectClose(needs(plainAsd({ reinforcement: STRIP })), 1 / 0.55);
    expectClose(needs(variant('e4', 'method = aashto_asd')), 1 / 0.48);
    expectClose(needs(variant('e4', 'method = aashto_asd, facing { kind = wrapped }')), 1 / 0.55);
    expect(valueOf(checkOf(variant('e4', 'facing { kind = wrapped }'), 'rupture', 1), 'ϕ')).toBe(0.75);
  });

  test('`require` works in both', () => {
    for (const method of ['aashto_lrfd', 'aashto_asd']) {
      const sliding = checkOf(plain({ method, wall: 'require { sliding = 4 }' }), 'sliding');
      expect(sliding).toMatchObject({ required: 4, status: 'fail' });
    }
  });

  test('an overridden factor is used, and shows in the working', () => {
    const sliding = checkOf(plain({ wall: 'factors { eh_max = 1.6, sliding = 0.9 }' }), 'sliding');
    expectClose(sliding.ratio, (0.9 * 720 * tan(30)) / (1.6 * 120));
    expect(stepOf(sliding, 'γ_EH_max').source).toBe('Overridden by eh_max in the file, in place of 1.5');
    expect(stepOf(sliding, 'ϕ').source).toMatch(/Overridden by sliding/);
  });

  test('an override that nothing uses is a warning', () => {
    const warnings = warningsOf(plain({ wall: 'factors { seismic_pullout = 1 }' }));
    expect(warnings).toMatchObject([{ code: 'no-effect', input: 'factors.seismicPullout' }]);
  });

  test('on rock the resultant may lie 3L/8 off centre', () => {
    expectClose(checkOf(plain({ wall: 'founded_on = rock' }), 'eccentricity').capacity, 2.25);
  });
});

describe('bearing', () => {
  test('an ultimate capacity is factored once, and a factored one not again', () => {
    expectClose(checkOf(plain({ soil: 'bearing_capacity = 600 kPa' }), 'bearing').capacity, 390);
    expectClose(checkOf(plain({ soil: 'factored_bearing_resistance = 390 kPa' }), 'bearing').capacity, 390);
    expectClose(
      checkOf(plainAsd({ soil: 'factored_bearing_resistance = 390 kPa' }), 'bearing').capacity,
      600,
    );
  });

  test('a light block governs where it tips onto a narrow width', () => {
    const wall = plain({ soil: 'bearing_capacity = 600 kPa', reinforcement: SHEET.replace('6 m', '3 m') });
    // 360 kN/m with a moment of 360 kN·m/m bears on 1 m.
    expect(checkOf(wall, 'bearing').governedBy).toBe('Strength I with EV min, EH max');
    expectClose(checkOf(wall, 'bearing').demand, 360);
  });

  test("a simple wall that passes only under the manual's one combination is warned of", () => {
    const wall = plain({ loads: TRAFFIC, reinforcement: SHEET.replace('6 m', '3.7 m') });
    expect(checkOf(wall, 'bearing').status).toBe('pass');
    expect(warningsOf(wall).map((note) => note.code)).toContain('bearing-combination');
  });

  test('a block that tips over fails with finite numbers', () => {
    const wall = plain({ reinforcement: SHEET.replace('6 m', '1 m') });
    expect(checkOf(wall, 'bearing')).toMatchObject({ ratio: 0, status: 'fail' });
    expectWorkingToAddUp(wall);
  });
});

describe('the layers', () => {
  test('a sheet slides at two thirds of tan φ, or at its tested friction, on the share that it covers', () => {
    const ratio = (more) =>
      checkOf(plainAsd({ reinforcement: having(SHEET, more) }), 'layer_sliding', 10).ratio;
    const perFriction = (20 * 5.7 * 6) / ((20 * 5.7 ** 2) / 6);
    expectClose(ratio('coverage = 1'), perFriction * (2 / 3) * tan(30));
    expectClose(ratio('interface_friction = 25 deg'), perFriction * tan(25));
    expectClose(ratio('coverage = 0.5'), perFriction * (5 / 6) * tan(30));
  });

  test('a long bottom sheet does not hide a narrow block above it', () => {
    const wall = plainAsd({ reinforcement: SHEET.replace('6 m', '[4, 4, 4, 4, 4, 4, 4, 4, 4, 9] m') });
    expectClose(least(wall, 'layer_sliding'), ((20 * 5.7 * 4) / ((20 * 5.7 ** 2) / 6)) * (2 / 3) * tan(30));
  });

  test('a geotextile grips at 0.6 of F*, behind the Rankine plane', () => {
    const wall = plainAsd({ reinforcement: SHEET.replace('geogrid', 'geotextile') });
    expectClose(checkOf(wall, 'pullout', 1).capacity, 2 * 0.6 * (2 / 3) * tan(30) * 6 * (6 - 5.7 * tan(30)));
  });

  test('a smooth strip grips at its friction, behind 0.3 H', () => {
    const wall = plainAsd({
      reinforcement: STRIP.replace('surface = ribbed', 'interface_friction = 22 deg'),
    });
    expectClose(checkOf(wall, 'pullout', 1).capacity, (2 * tan(22) * 7.5 * 4.2 * 0.05) / 0.75);
  });

  test('traffic can be left out of the pullout tension, and only of that', () => {
    const wall = plainAsd({ wall: 'pullout_live_load = excluded', loads: TRAFFIC });
    expectClose(checkOf(wall, 'pullout', 1).demand, (6 / 3) * 0.6);
    expectClose(checkOf(wall, 'rupture', 1).demand, (18 / 3) * 0.6);
  });

  test("batter counts from 10°, by Coulomb's coefficient", () => {
    const tension = (batter) =>
      checkOf(plainAsd({ geometry: `batter = ${batter} deg` }), 'rupture', 10).demand;
    expectClose(tension(9), (114 / 3) * 0.6);
    expectClose(tension(15), (cos(45) ** 2 / (cos(15) ** 3 * (1 + sin(30) / cos(15)) ** 2)) * 114 * 0.6);
  });

  test('mats corrode in `classic` too', () => {
    const mat = `mat { length = 6 m, vertical_spacing = 0.6 m, horizontal_spacing = 1.5 m, wires = 4, wire_diameter = 10 mm,
      wire_spacing = 150 mm, cross_diameter = 10 mm, cross_spacing = 300 mm, yield_strength = 450 MPa, zinc = 86 um }`;
    const wall = plain({ method: 'classic', wall: 'design_life = 75 years', reinforcement: mat });
    // The zinc lasts 16 years, and 59 more take 12 μm each from either side.
    const left = 0.01 - 2 * 59 * 12e-6;
    expectClose(checkOf(wall, 'rupture', 1).capacity, (450e3 * Math.PI * left ** 2) / 1.5);
  });
});

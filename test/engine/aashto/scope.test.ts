import { describe, expect, test } from 'vitest';
import { checkText } from '../../../project/check-file.js';
import { FT, variant } from '../../support/fhwa.js';
import { analysisOf, example, expectClose, least, STRIP, tan } from '../../support/walls.js';
import { having, plain, plainText, refusalOf, SHEET, warningsOf } from './walls.js';

describe('what is outside the method is refused with the reason', () => {
  test.each([
    [
      { reinforcement: `${having(SHEET, 'last_depth = 3 m')}\n${having(STRIP, 'first_depth = 3.5 m')}` },
      /steel and polymer/,
    ],
    [{ geometry: 'batter = 25 deg' }, /is a slope/],
    [{ geometry: 'backslope = 31 deg' }, /steeper than/],
    [{ geometry: 'toe_slope = 3H:1V', soil: 'toe_bearing_factor = 30' }, /more than level ground/],
    [{ loads: 'water { ru = 0.2 }' }, /cannot account for `ru`.*classic/],
    [{ loads: 'seismic { kh = 0.2 }', geometry: 'backslope = 2H:1V' }, /slides by itself/],
    [{ loads: 'seismic { kh = 0.2, spectral_acceleration = 0.2 }' }, /site = soil/],
    [{ loads: 'surcharge { pressure = 10 kPa, horizontal = 8 kPa }' }, /Give it a `width`/],
    [{ loads: 'surcharge { pressure = 10 kPa, width = 1 m, eccentricity = 0.5 m }' }, /lies within it/],
    [{ loads: 'surcharge { pressure = 10 kPa, material = soil }' }, /kind = dead/],
    [{ wall: 'abutment_height = 3 m' }, /adds no load/],
    [{ reinforcement: STRIP.replace('ribbed', 'smooth') }, /no default grip/],
    [
      {
        reinforcement: STRIP,
        wall: 'facing { kind = skin_plate, thickness = 3 mm, yield_strength = 250 MPa }',
      },
      /skin_plate/,
    ],
    [{ method: 'aashto_asd', wall: 'factors { ev_max = 1.3 }' }, /`factors`.*aashto_lrfd/],
    [{ method: 'classic', loads: 'barrier { }' }, /`barrier`.*aashto_lrfd/],
    [{ method: 'classic', wall: 'factors { }' }, /`factors`.*aashto_lrfd/],
  ])('%j', (parts, reason) => {
    expect(refusalOf(parts)).toMatch(reason);
  });
});

describe("the manual's limits are warnings that name the clause", () => {
  const blocks = 'facing { kind = block, thickness = 250 mm }';
  test.each([
    [{ reinforcement: SHEET.replace('6 m', '4.1 m') }, 'minimum-length', '§4.4.3'],
    [{ reinforcement: SHEET.replace('6 m', '4.2 m') }, 'minimum-anchorage', '§4.4.7.h'],
    [{ reinforcement: SHEET.replace('0.6 m', '0.85 m') }, 'maximum-spacing', '§4.4.7.d'],
    [{ reinforcement: having(SHEET, 'last_depth = 4 m') }, 'maximum-spacing', '§4.4.7.d'],
    [{ wall: blocks }, 'maximum-spacing', '§4.4.8.a'],
    [{ reinforcement: SHEET.replace('1.1,', '1.05,') }, 'minimum-protection', '§3.5.2'],
    [
      { wall: 'design_life = 75 years', reinforcement: having(STRIP, 'zinc = 50 um') },
      'minimum-protection',
      'Table 3-7',
    ],
    [{ reinforcement: STRIP }, 'corrosion', '§2.8.4'],
    [{ geometry: 'toe_slope = 2H:1V', soil: 'toe_bearing_factor = 12' }, 'minimum-embedment', 'Table 2-2'],
    [{ geometry: 'toe_slope = 3H:1V', soil: 'toe_bearing_factor = 18' }, 'minimum-berm', '§2.8.3'],
  ])('%j', (parts, code, clause) => {
    const found = checkText(plainText(parts)).diagnostics.filter((each) => each.code === code);
    expect(found).toHaveLength(1);
    expect(found[0].severity).toBe('warning');
    expect(found[0].message).toContain(clause);
  });

  test('on the fill', () => {
    const codes = (soil) =>
      warningsOf(
        analysisOf(`soil S { unit_weight = 20 kN/m3, ${soil} }\n${plainText({ soil: 'reinforced = S' })}`),
      ).map((note) => note.code);
    expect(codes('friction_angle = 42 deg')).toEqual(['maximum-friction']);
  });

  test('a wall that keeps them has none', () => {
    expect(warningsOf(plain())).toEqual([]);
  });
});

describe('auto', () => {
  const sized = (wall) => {
    expect(wall.status).toBe('pass');
    expect(warningsOf(wall)).toEqual([]);
    return wall.sized[0].value;
  };

  test('gives E4 the 0.7 H that the manual starts from', () => {
    expectClose(sized(variant('e4', 'reinforcement { mat { length = auto } }')), 0.7 * 25.64 * FT, 1e-8);
  });

  test('keeps 3 ft of each layer behind the active zone', () => {
    const lengths = sized(plain({ reinforcement: SHEET.replace('6 m', 'auto_each') }));
    expectClose(lengths[0], 5.7 * tan(30) + 3 * FT, 1e-8);
    expectClose(lengths[5], 4.2, 1e-8);
  });

  test("mends E1's sliding on its grids", () => {
    const wall = variant(
      'e1',
      'reinforcement { geogrid Upper { length = auto }, geogrid Lower { length = auto } }',
    );
    expect(wall.status).toBe('pass');
    expectClose(least(wall, 'layer_sliding'), 1, 1e-6);
  });

  test('stops at a spacing of 32 in', () => {
    const strong = SHEET.replace('0.6 m', 'auto').replace('90 kN/m', '200 kN/m');
    expectClose(sized(plain({ reinforcement: strong })), 0.8128, 1e-8);
  });

  test('finds the strength that the lowest layer needs', () => {
    const needed = (((1.35 * 114) / 3) * 0.6 * 1.6 * 1.1 * 1.15) / 0.9;
    expectClose(sized(plain({ reinforcement: SHEET.replace('90 kN/m', 'auto') })), needed, 1e-8);
  });

  test("finds the thickness that E3's strips need", () => {
    const wall = variant('e3', 'reinforcement { strip { thickness = auto } }');
    sized(wall);
    expectClose(least(wall, 'rupture'), 1, 1e-6);
  });

  test('a failing check offers a size that passes', () => {
    const { diagnostics } = checkText(plainText({ reinforcement: SHEET.replace('90 kN/m', '50 kN/m') }));
    expect(diagnostics.find((each) => each.code === 'rupture').message).toMatch(
      /ultimate strength of 70 kN\/m passes/,
    );
  });
});

test.each(['aashto_asd', 'aashto_lrfd'])('the ramp needs only its `method` changed to %s', (method) => {
  const wall = analysisOf(example('ramp').replace('wall Ramp {', `wall Ramp {\n  method = ${method}`));
  expect(wall.status).toBe('pass');
  expect(warningsOf(wall)).toEqual([]);
});

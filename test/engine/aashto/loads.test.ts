import { describe, expect, test } from 'vitest';
import { checkOf, FT, LB_PER_FT, valueOf, variant } from '../../support/fhwa.js';
import { cos, expectClose, least, sin, tan } from '../../support/walls.js';
import { having, plain, plainAsd, SHEET } from './walls.js';

const tensions = (wall) => wall.checks.filter((check) => check.id === 'rupture').map((check) => check.demand);
const total = (values) => values.reduce((sum, value) => sum + value, 0);

describe('surcharges', () => {
  test('a dead blanket takes ES, at its least on the block and its greatest behind it', () => {
    const wall = plain({ loads: 'surcharge { pressure = 12 kPa, kind = dead }' });
    expectClose(least(wall, 'sliding'), ((720 + 0.75 * 72) * tan(30)) / (1.5 * 144));
    expectClose(checkOf(wall, 'rupture', 1).demand, ((1.35 * 6 + 1.5 * 12) / 3) * 0.6);
    expectClose(valueOf(checkOf(wall, 'pullout', 1), 'σ_v'), 18);
  });

  test('a footing spreads at 2V:1H until the face cuts it off', () => {
    const footing = (kind) => `surcharge { pressure = 100 kPa, offset = 1 m, width = 1 m, kind = ${kind} }`;
    const added = (kind, layer) =>
      checkOf(plain({ loads: footing(kind) }), 'rupture', layer).demand -
      checkOf(plain(), 'rupture', layer).demand;
    expectClose(added('dead', 2), ((1.5 * (100 / 1.6 + 100 / 2.2)) / 2 / 3) * 0.6);
    expectClose(added('live', 10), ((1.75 * (100 / 4.7 + 100 / 5)) / 2 / 3) * 0.6);
  });

  test('a load that goes on behind the layers spreads only toward the face', () => {
    const loads = 'surcharge { pressure = 100 kPa, offset = 0.3 m, width = 30 m, kind = dead }';
    expectClose(checkOf(plainAsd({ loads }), 'rupture', 10).demand, ((114 + (100 * 5.7) / 6) / 3) * 0.6);
  });

  test('all of a horizontal load reaches the layers and the base', () => {
    // The push reaches 3 m down: the edge of a band.
    const loads = `surcharge { pressure = 0 kPa, horizontal = 10 kPa, width = 3 m * tan(30 deg) }`;
    const push = 30 * tan(30);
    expectClose(total(tensions(plainAsd({ loads }))), 120 + push);
    expectClose(checkOf(plainAsd({ loads }), 'sliding').demand, 120 + push);
    expectClose(checkOf(plainAsd({ loads }), 'overturning').demand, 240 + 6 * push);
  });

  test('a live footing at the toe counts against eccentricity, and never against sliding', () => {
    const wall = plainAsd({ loads: 'surcharge { pressure = 100 kPa, width = 1 m }' });
    expectClose(checkOf(wall, 'eccentricity').demand, (240 + 100 * 2.5) / 820);
    expectClose(least(wall, 'sliding'), least(plainAsd(), 'sliding'));
  });

  test('bearing that passes only because a footing spreads gets a warning', () => {
    // On a rigid block: 1020 kN/m, with moments of 720 × 3 + 300 × 0.5 − 120 × 2 about the toe.
    const rigid = 1020 / ((2 * (2160 + 150 - 240)) / 1020);
    const warnings = (capacity) =>
      plainAsd({
        soil: `bearing_capacity = ${capacity} kPa`,
        loads: 'surcharge { pressure = 300 kPa, width = 1 m, kind = dead }',
      }).notes.filter((note) => note.code === 'bearing-footing');
    expect(warnings(2.49 * rigid)).toMatchObject([{ severity: 'warning' }]);
    expect(warnings(2.51 * rigid)).toEqual([]);
  });

  test('a load behind the block fades from K q h to nothing as it moves back', () => {
    const thrust = (offset) =>
      checkOf(plainAsd({ loads: `surcharge { pressure = 12 kPa, offset = ${offset} m }` }), 'sliding')
        .demand - 120;
    expectClose(thrust(6), 24);
    expectClose(thrust(6.0001), 24, 1e-4);
    expect(thrust(9)).toBeLessThan(thrust(7));
    expect(thrust(6 + 6 / tan(30) + 0.01)).toBeCloseTo(0, 9);
  });

  test("the thrust of a strip behind the block is never less than the trial wedge's", () => {
    const loads = 'surcharge { pressure = 80 kPa, offset = 7 m, width = 2 m }';
    const wedges = Array.from({ length: 600 }, (_, step) => {
      const angle = 30 + step / 10;
      const reach = 6 / tan(angle);
      return (60 * reach + 80 * Math.min(2, Math.max(0, reach - 1))) * tan(angle - 30);
    });
    const driving = checkOf(plainAsd({ loads }), 'sliding').demand;
    expect(driving).toBeGreaterThanOrEqual(Math.max(...wedges));
    expect(driving).toBeLessThan(1.05 * Math.max(...wedges));
  });

  test('a blanket beyond that reach counts if it is heavy enough to draw the wedge out to itself', () => {
    // Under 120 kPa from 4.5 m, the plane at 45° needs (360 + 180) tan 15° = 145 kN/m; Rankine's needs 120.
    const lowest = (pressure) =>
      checkOf(
        plainAsd({ loads: `surcharge { pressure = ${pressure} kPa, offset = 4.5 m, kind = dead }` }),
        'rupture',
        10,
      ).demand;
    expectClose(lowest(120), ((114 + 120) / 3) * 0.6);
    expectClose(lowest(10), (114 / 3) * 0.6);
  });

  test('traffic set back from the face loads the layers in full, until it is out of reach', () => {
    const at = (offset) => plainAsd({ loads: `surcharge { pressure = 12 kPa, offset = ${offset} m }` });
    expectClose(total(tensions(at(4))), 144);
    expectClose(total(tensions(at(5))), 120);
    expect(at(5).notes.map((note) => note.code)).toContain('distant-load');
  });
});

describe('water', () => {
  test('behind the wall it pushes, lifts, and buoys the soil', () => {
    const wall = plain({ loads: 'water { level = 3 m }' });
    const water = (9.81 * 9) / 2;
    expectClose(least(wall, 'sliding'), ((720 - 9.81 * 18) * tan(30)) / (1.5 * (120 - water / 3) + water));
    expectClose(checkOf(wall, 'rupture', 10).demand, ((1.35 * (114 - 9.81 * 2.7)) / 3 + 9.81 * 2.7) * 0.6);
    expectClose(valueOf(checkOf(wall, 'pullout', 10), 'σ_v'), 114 - 9.81 * 2.7);
    expect(valueOf(checkOf(wall, 'bearing'), 'C_w')).toBe(0.5);
  });

  test('in front it pushes back, and the layers are also checked dry', () => {
    const wall = plainAsd({ loads: 'water { level = 3 m, front_level = 3 m }' });
    expectClose(checkOf(wall, 'sliding').demand, 120 - (9.81 * 9) / 6);
    expectClose(least(wall, 'rupture', 'low_water'), least(plainAsd(), 'rupture'));
  });
});

describe('an earthquake', () => {
  const loads = 'seismic { kh = 0.2 }';
  const seismic = (wall, id, layer = undefined) => checkOf(wall, id, layer, 'seismic');
  const inertia = (0.2 * 20 * 18 * tan(30)) / 10;

  test("a polymer's dynamic load does not creep, and its grip is cut to 80 %", () => {
    const wall = plain({ loads });
    const still = ((1.35 * 114) / 3) * 0.6;
    expectClose(seismic(wall, 'rupture', 10).ratio, (1.2 * 90) / ((still * 1.6 + inertia) * 1.1 * 1.15));
    const nominal = checkOf(wall, 'pullout', 10).capacity / 0.9;
    expectClose(seismic(wall, 'pullout', 10).ratio, (1.2 * 0.8 * nominal) / (still + inertia));
  });

  test('a connection between blocks keeps 80 %, unless it is mechanical', () => {
    const reinforcement = having(SHEET, 'connection_strength = 30 kN/m');
    const strength = (facing) =>
      seismic(plain({ loads, reinforcement, wall: `facing { ${facing} }` }), 'connection', 1).capacity;
    expectClose(strength('kind = block'), 1.2 * 0.8 * 30);
    expectClose(strength('kind = block, connection = mechanical'), 1.2 * 30);
  });

  test('under a slope the thrust acts on the height of Fig. 7-1', () => {
    const sliding = seismic(plain({ loads, geometry: 'backslope = 10 deg' }), 'sliding');
    const tilt = (Math.atan(0.2) * 180) / Math.PI;
    const root = Math.sqrt((sin(60) * sin(20 - tilt)) / (cos(30 + tilt) * cos(10)));
    const coefficient = cos(30 - tilt) ** 2 / (cos(tilt) * cos(30 + tilt) * (1 + root) ** 2);
    const thrust = 10 * coefficient * (6 + (3 * tan(10)) / (1 - tan(10) / 2)) ** 2;
    expectClose(sliding.demand, thrust * cos(30) + 0.1 * (720 + 360 * tan(10)));
  });

  test("a broken slope's trial wedge meets Mononobe and Okabe's thrust once the crest is far away", () => {
    const thrust = (more) =>
      valueOf(seismic(plain({ loads, geometry: `backslope = 10 deg\n${more}` }), 'sliding'), 'P_a');
    expectClose(thrust('backslope_height = 30 m'), thrust(''), 1e-7);
    expect(thrust('backslope_height = 1 m')).toBeLessThan(0.95 * thrust(''));
  });

  test("on rock a broken slope's wedge takes the average acceleration, which is 1.2 times the peak", () => {
    const thrust = (shaking) => {
      const geometry = 'backslope = 10 deg, backslope_height = 2 m';
      return valueOf(seismic(plain({ geometry, loads: `seismic { ${shaking} }` }), 'sliding'), 'P_a');
    };
    expectClose(thrust('kh = 0.2, site = rock'), thrust('kh = 0.24'));
  });

  test('E7 slides at 1.49 with all of its traffic', () => {
    const wall = variant('e7', 'loads { seismic { live_load_factor = 1 } }');
    expect(seismic(wall, 'sliding').ratio).toBeCloseTo(1.49, 2);
    expectClose(seismic(wall, 'eccentricity').capacity, 7.2 * FT);
  });

  test('ASD needs three quarters of each factor', () => {
    const wall = plainAsd({ loads });
    expect(['sliding', 'overturning', 'eccentricity'].map((id) => seismic(wall, id).required)).toEqual([
      1.125, 1.5, 1,
    ]);
  });
});

describe('a barrier', () => {
  const struck = (wall, id, layer) => checkOf(wall, id, layer, 'impact');
  const added = (wall, id, layer) =>
    (struck(wall, id, layer).demand - checkOf(wall, id, layer).demand) / LB_PER_FT;

  test('loads the top two layers and nothing else', () => {
    const wall = plain({ loads: 'barrier { }' });
    const checks = wall.checks.filter((check) => check.case === 'impact');
    expect(checks.map(({ id, layer }) => `${id} ${layer}`)).toEqual([
      'rupture 1',
      'pullout 1',
      'rupture 2',
      'pullout 2',
    ]);
    checks.forEach(({ id, layer }, index) =>
      expectClose(added(wall, id, layer), [2300, 1300, 600, 600][index]),
    );
    expectClose(valueOf(struck(wall, 'pullout', 1), 'L_e'), 6);
  });

  test('only the traffic helps a layer to resist, and no more of it than 2 ft of fill', () => {
    const traffic = (...pressures) => {
      const loads = pressures.map((pressure) => `surcharge { pressure = ${pressure} kPa }`).join(', ');
      return valueOf(struck(plain({ loads: `barrier { }, ${loads}` }), 'pullout', 1), 'q_t');
    };
    expectClose(traffic(10), 10);
    expectClose(traffic(10, 30), 10);
    expectClose(traffic(30), 20 * 2 * FT);
  });

  test('a post-and-beam rail adds 150 lb/ft, held behind the active zone', () => {
    const wall = plain({ loads: 'barrier { kind = post_and_beam }' });
    expectClose(added(wall, 'pullout', 2), 150);
    expectClose(valueOf(struck(wall, 'pullout', 1), 'L_e'), 6 - 5.7 * tan(30));
  });

  test('takes the loads that the file gives', () => {
    const wall = plain({ loads: 'barrier { rupture_loads = [900, 500, 100] lb/ft }' });
    expectClose(added(wall, 'rupture', 3), 100);
    expectClose(added(wall, 'pullout', 1), 1300);
  });
});

import { describe, expect, test } from 'vitest';
import {
  analysed,
  analysisOf,
  checksOf,
  cos,
  errorsOf,
  example,
  expectClose,
  GRID,
  least,
  sin,
  STRIP,
  tan,
  wallText,
} from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';

const KA = tan(28) ** 2;
const sum = (checks) => checks.reduce((total, check) => total + check.demand, 0);

describe('the ramp wall, worked by hand', () => {
  // H 6 m, L 5 m, 19 kN/m³ throughout; fill 34°, retained and foundation 30°; 10 kPa of traffic.
  const ramp = analysisOf(example('ramp'));
  const [ofSoil, ofTraffic, weight] = [(19 * 36) / 6, (10 * 6) / 3, 19 * 6 * 5];
  const overturning = ofSoil * 2 + ofTraffic * 3;

  test('sliding: 570 tan 30° against 114 + 20, with no help from the traffic', () => {
    expectClose(least(ramp, 'sliding'), (weight * tan(30)) / (ofSoil + ofTraffic));
  });
  test('overturning: 1425 against 288', () => expectClose(least(ramp, 'overturning'), 1425 / 288));
  test('eccentricity: 5/6 m against 288/570 m', () =>
    expectClose(least(ramp, 'eccentricity'), 5 / 6 / (overturning / weight)));

  test('bearing counts the traffic on the block, with Nγ = 22.40', () => {
    const width = 5 - (2 * overturning) / 620;
    expectClose(least(ramp, 'bearing'), (0.5 * 19 * width * 22.4) / (620 / width), 2e-4);
  });

  test('each layer takes Ka (γz + q) Sv, and is anchored behind the 62° plane without the traffic', () => {
    expect(ramp.layers).toHaveLength(10);
    ramp.layers.forEach((layer, index) => {
      const depth = 0.3 + 0.6 * index;
      const tension = KA * (19 * depth + 10) * 0.6;
      const grip = 2 * 0.8 * (2 / 3) * tan(34) * 19 * depth * (5 - (6 - depth) / tan(62));
      expectClose(layer.depth, depth);
      expectClose(checksOf(ramp, 'rupture')[index].ratio, 90 / (1.6 * 1.1 * 1.15) / tension);
      expectClose(checksOf(ramp, 'pullout')[index].ratio, grip / tension);
    });
  });

  test('it passes, and says what was not checked', () => {
    expect(ramp.status).toBe('pass');
    expect(ramp.notChecked.map((each) => each.id)).toEqual(
      expect.arrayContaining(['connection', 'layer_sliding', 'settlement']),
    );
  });
});

test('the same wall in feet and in metres has the same factors', () => {
  const text = (ft, psf, pcf, plf) =>
    wallText({
      geometry: `height = ${ft(20)}, backslope = 3H:1V, backslope_height = ${ft(4)}`,
      soil: `unit_weight = ${pcf(125)}, friction_angle = 34 deg`,
      loads: `surcharge { pressure = ${psf(250)}, offset = ${ft(3)}, width = ${ft(24)} } seismic { kh = 0.1 } water { level = ${ft(4)} }`,
      reinforcement: `geogrid { length = ${ft(18)}, vertical_spacing = ${ft(2)}, ultimate_strength = ${plf(6000)}, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.1 }`,
    });
  const pound = 4.4482216152605e-3;
  const us = analysisOf(
    text(
      (v) => `${v} ft`,
      (v) => `${v} psf`,
      (v) => `${v} pcf`,
      (v) => `${v} lb/ft`,
    ),
  );
  const si = analysisOf(
    text(
      (v) => `${v * 304.8} mm`,
      (v) => `${(v * pound) / 0.3048 ** 2} kPa`,
      (v) => `${(v * pound) / 0.3048 ** 3} kN/m3`,
      (v) => `${(v * pound) / 0.3048} kN/m`,
    ),
  );
  expect([us.wall.units, si.wall.units]).toEqual(['us', 'si']);
  expect(si.checks).toHaveLength(us.checks.length);
  us.checks.forEach((check, index) => expectClose(si.checks[index].ratio, check.ratio));
});

describe('ground', () => {
  test("under a 15° slope the thrust is Rankine's on H + L tan β, and its vertical part resists", () => {
    const wall = analysed({ geometry: 'height = 6 m, backslope = 15 deg' });
    const root = Math.sqrt(cos(15) ** 2 - cos(34) ** 2);
    const coefficient = (cos(15) * (cos(15) - root)) / (cos(15) + root);
    const height = 6 + 5 * tan(15);
    const thrust = 10 * coefficient * height ** 2;
    const slope = 10 * 25 * tan(15);
    expectClose(least(wall, 'sliding'), ((600 + slope + thrust * sin(15)) * tan(34)) / (thrust * cos(15)));
    const resisting = 600 * 2.5 + (slope * 10) / 3 + thrust * sin(15) * 5;
    expectClose(least(wall, 'overturning'), resisting / ((thrust * cos(15) * height) / 3));
    // The face is smooth, so the layers share Coulomb's thrust with δ = 0.
    const smooth = cos(34) ** 2 / (1 + Math.sqrt((sin(34) * sin(19)) / cos(15))) ** 2;
    expectClose(sum(checksOf(wall, 'rupture')), 10 * smooth * 36);
  });

  test('a broken back lies between level ground and the endless slope, and tends to the latter', () => {
    const at = (geometry) => analysed({ geometry: `height = 6 m, ${geometry}` });
    const [level, endless] = [at(''), at('backslope = 20 deg')];
    const [broken, far] = [
      at('backslope = 20 deg, backslope_height = 1 m'),
      at('backslope = 20 deg, backslope_height = 90 m'),
    ];
    expect(least(broken, 'rupture')).toBeLessThan(least(level, 'rupture'));
    expect(least(broken, 'rupture')).toBeGreaterThan(least(endless, 'rupture'));
    for (const id of ['sliding', 'overturning', 'bearing', 'rupture', 'pullout'])
      expectClose(least(far, id), least(endless, id), 1e-8);
    // With its crest on the block, the ground behind is level and 7 m above the base.
    expectClose(checksOf(broken, 'sliding')[0].demand, 10 * KA * 49);
    expectClose(checksOf(broken, 'sliding')[0].capacity, 20 * (30 + 5 - 0.5 / tan(20)) * tan(34));
  });

  test('a batter gives the layers the horizontal force of a wedge leaning on them', () => {
    let greatest = 0;
    for (let angle = 35; angle < 80; angle += 0.001)
      greatest = Math.max(greatest, (1 / tan(angle) - tan(10)) * tan(angle - 34));
    expectClose(
      sum(checksOf(analysed({ geometry: 'height = 6 m, batter = 10 deg' }), 'rupture')),
      360 * greatest,
      1e-8,
    );
  });

  test('a toe slope lowers the bearing capacity by (1 − tan ω)²', () => {
    expectClose(
      least(analysed({ geometry: 'height = 6 m, toe_slope = 4H:1V' }), 'bearing'),
      least(analysed(), 'bearing') * 0.75 ** 2,
    );
  });

  test.each([0.01, 15, 30, 44])(
    "on cohesion at φ = %f°, that is below Prandtl's solution for a weightless slope",
    (φ) => {
      const bearing = (slope) =>
        checksOf(
          analysisOf(
            `soil Clay { unit_weight = 20 kN/m3, friction_angle = ${φ} deg, cohesion = 500 kPa }\n` +
              wallText({
                wall: 'global { skip = "Bearing is tested." }',
                geometry: `height = 6 m, toe_slope = ${slope} deg`,
                soil: 'unit_weight = 20 kN/m3, friction_angle = 34 deg, foundation = Clay',
              }),
          ),
          'bearing',
        )[0].capacity;
      // The fan of slip lines turns through π/2 − ω.
      const exact = (slope) => tan(45 + φ / 2) ** 2 * Math.exp((1 - slope / 90) * Math.PI * tan(φ)) - 1;
      for (const slope of [1, 10, 30])
        expect(bearing(slope) / bearing(0)).toBeLessThan(exact(slope) / exact(0));
    },
  );
});

describe('soils', () => {
  const zones = (foundation, more = '') =>
    analysisOf(
      `soil Base { unit_weight = 18 kN/m3, ${foundation} }\n` +
        wallText({ soil: `unit_weight = 20 kN/m3, friction_angle = 34 deg, foundation = Base, ${more}` }),
    );
  const resistance = (analysis) => checksOf(analysis, 'sliding')[0].capacity;

  test('sliding takes the weakest of the fill, the foundation with its cohesion, and base_friction', () => {
    expectClose(resistance(zones('friction_angle = 20 deg, cohesion = 10 kPa')), 600 * tan(20) + 50);
    expectClose(resistance(zones('friction_angle = 30 deg, cohesion = 100 kPa')), 600 * tan(34));
    expectClose(
      resistance(zones('friction_angle = 20 deg, cohesion = 10 kPa', 'base_friction = 22 deg')),
      600 * tan(22),
    );
  });

  test('undrained clay bears 5.14 c, and a given capacity is used as it is', () => {
    const capacity = (analysis) => checksOf(analysis, 'bearing')[0].capacity;
    expectClose(capacity(zones('friction_angle = 0 deg, cohesion = 80 kPa')), 80 * (Math.PI + 2));
    expectClose(capacity(zones('friction_angle = 30 deg', 'bearing_capacity = 400 kPa')), 400);
  });

  test('cohesion in the fill changes no layer, and a note says so', () => {
    const cohesive = analysed({ soil: 'unit_weight = 20 kN/m3, friction_angle = 34 deg, cohesion = 20 kPa' });
    for (const id of ['rupture', 'pullout', 'overturning'])
      expect(least(cohesive, id)).toBe(least(analysed(), id));
    expect(cohesive.notes.map((note) => note.code)).toContain('cohesion-left-out');
  });
});

describe('surcharges', () => {
  test('a dead load resists and a live one does not', () => {
    const [live, dead] = ['live', 'dead'].map((kind) =>
      analysed({ loads: `surcharge { pressure = 15 kPa, kind = ${kind} }` }),
    );
    expectClose(least(dead, 'sliding') / least(live, 'sliding'), 675 / 600);
    expectClose(checksOf(dead, 'pullout')[0].ratio / checksOf(live, 'pullout')[0].ratio, 21 / 6);
  });

  test('two loads act as their sum', () => {
    const two = analysed({ loads: 'surcharge { pressure = 4 kPa } surcharge { pressure = 6 kPa }' });
    const one = analysed({ loads: 'surcharge { pressure = 10 kPa }' });
    for (const id of ['sliding', 'bearing', 'rupture', 'pullout'])
      expectClose(least(two, id), least(one, id));
  });

  test('a live strip load by the face saves no layer, although it steepens the wedge', () => {
    const [bare, loaded] = [
      analysed(),
      analysed({ loads: 'surcharge Crane { pressure = 150 kPa, width = 0.8 m }' }),
    ];
    for (const id of ['rupture', 'pullout', 'eccentricity']) {
      checksOf(loaded, id).forEach((check, index) =>
        expect(check.ratio).toBeLessThanOrEqual(checksOf(bare, id)[index].ratio * (1 + 1e-9)),
      );
    }
  });

  test('a resultant that misses the base fails with finite numbers', () => {
    const [bearing] = checksOf(analysed({ reinforcement: GRID.replace('5 m', '1 m') }), 'bearing');
    expect([bearing.ratio, bearing.status, Number.isFinite(bearing.demand)]).toEqual([0, 'fail', true]);
  });
});

describe('reinforcement', () => {
  test("ribbed strips grip with FHWA's F*, from 1.2 + log Cu at the top to tan φ at 20 ft", () => {
    const [top] = checksOf(analysed({ reinforcement: STRIP }), 'pullout');
    const start = 1.2 + Math.log10(4);
    const factor = start + ((tan(34) - start) * 0.375) / 6.096;
    expectClose(top.capacity, (2 * factor * 20 * 0.375 * (6 - 5.625 / tan(62)) * 0.05) / 0.75);
  });

  test('86 µm of zinc lasts 16 years, after which 59 years take 0.708 mm from each face', () => {
    const wall = analysed({
      wall: 'design_life = 75 years',
      reinforcement: STRIP.replace('surface', 'zinc = 86 um, surface'),
    });
    expectClose(checksOf(wall, 'rupture')[0].capacity, (450e3 * 0.05 * (0.004 - 2 * 0.000708)) / 0.75);
    expect(checksOf(wall, 'rupture')[0].required).toBe(2);
  });

  test('a strip that rusts through has no strength', () => {
    expect(least(analysed({ wall: 'design_life = 200 years', reinforcement: STRIP }), 'rupture')).toBe(0);
  });

  test('a geotextile grips with 0.6 where a geogrid has 0.8, and a given friction is not reduced', () => {
    const grid = least(analysed(), 'pullout');
    expectClose(
      least(analysed({ reinforcement: GRID.replace('geogrid', 'geotextile') }), 'pullout'),
      (grid * 0.6) / 0.8,
    );
    const given = analysed({ reinforcement: GRID.replace('length', 'interface_friction = 25 deg, length') });
    expectClose(least(given, 'pullout'), (grid * tan(25)) / (0.8 * (2 / 3) * tan(34)));
  });

  test('groups share the face in bands that meet midway, and the shortest sets the block', () => {
    const upper = GRID.replace('geogrid', 'geogrid Upper').replace(
      'vertical_spacing = 0.6 m',
      'depths = [0.5, 2] m',
    );
    const lower = GRID.replace('geogrid', 'geotextile Lower')
      .replace('5 m', '4 m')
      .replace('vertical_spacing = 0.6 m', 'elevations = [1, 3] m');
    const wall = analysed({ reinforcement: `${lower} ${upper}` });
    expect(wall.layers.map((layer) => layer.depth)).toEqual([0.5, 2, 3, 5]);
    const edges = [0, 1.25, 2.5, 4, 6];
    checksOf(wall, 'rupture').forEach((check, index) =>
      expectClose(check.demand, 10 * KA * (edges[index + 1] ** 2 - edges[index] ** 2)),
    );
    expectClose(checksOf(wall, 'sliding')[0].capacity, 480 * tan(34));
  });

  test('a connection is checked where its strength is given', () => {
    const wall = analysed({ reinforcement: GRID.replace('length', 'connection_strength = 30 kN/m, length') });
    expectClose(least(wall, 'connection'), 30 / (KA * 20 * 5.7 * 0.6));
    expect(wall.notChecked.map((each) => each.id)).not.toContain('connection');
  });

  test('the skin plate bends about its true outermost fibre', () => {
    const wall = analysed({
      wall: 'facing { kind = skin_plate, thickness = 3 mm, yield_strength = 250 MPa }',
      reinforcement: STRIP,
    });
    const pressure = KA * 20 * (6 - 0.375);
    expectClose(least(wall, 'skin_hoop'), 750 / (pressure * 0.375));
    // A half tube of radius r has I = r³ t (π/2 − 4/π), and its free edges are 2r/π from the neutral axis.
    const modulus = (0.375 ** 2 * 0.003 * (Math.PI / 2 - 4 / Math.PI)) / (2 / Math.PI);
    expectClose(least(wall, 'skin_bending'), (250e3 * modulus) / ((pressure * 0.75 * 0.75 ** 2) / 8), 5e-4);
  });
});

test('`require` replaces the factor that a check must reach', () => {
  const [sliding] = checksOf(analysed({ wall: 'require { sliding = 5 }' }), 'sliding');
  expect([sliding.required, sliding.status]).toEqual([5, 'fail']);
});

test('a backslope steeper than the soil can stand is refused', () => {
  expect(
    errorsOf(wallText({ geometry: 'height = 6 m, backslope = 35 deg' })).map((each) => each.code),
  ).toEqual(['backslope-too-steep']);
});

test.each([
  {},
  {
    geometry: 'height = 6 m, backslope = 15 deg, toe_slope = 10 deg',
    loads: 'surcharge { pressure = 10 kPa }',
  },
  {
    geometry: 'height = 6 m, batter = 8 deg, backslope = 20 deg, backslope_height = 3 m',
    loads: 'water { ru = 0.2 }',
  },
  {
    soil: 'unit_weight = 19 kN/m3, saturated_unit_weight = 21 kN/m3, friction_angle = 34 deg, cohesion = 5 kPa',
    loads:
      'surcharge { pressure = 30 kPa, horizontal = 5 kPa, offset = 1 m, width = 6 m, kind = dead } surcharge { pressure = 10 kPa } seismic { kh = 0.1, kv = 0.05 } water { level = 3 m, front_level = 2 m }',
  },
  {
    wall: 'design_life = 75 years, facing { kind = skin_plate, thickness = 3 mm, yield_strength = 250 MPa }',
    reinforcement: STRIP,
  },
  { reinforcement: GRID.replace('5 m', '1 m') },
])('every formula in the working gives the number beside it: %j', (parts) =>
  expectWorkingToAddUp(analysed(parts)),
);

test('a factor required of a check that is not made gets a warning', () => {
  expect(analysed({ wall: 'require { connection = 3 }' }).notes).toMatchObject([
    { severity: 'warning', input: 'required.connection' },
  ]);
});

describe('a pass that means less than it seems comes with a warning', () => {
  const SKIP = 'global { skip = "Not wanted here." }';
  const warnings = (parts) =>
    analysed({ wall: SKIP, ...parts }).notes.flatMap((note) =>
      note.severity === 'warning' ? note.code : [],
    );
  const strong = GRID.replace('90 kN/m', '900 kN/m').replace('5 m', '9 m');

  test.each(['depths = [5.9] m', 'vertical_spacing = 0.6 m, last_depth = 3 m', 'depths = [1, 3, 5] m'])(
    'a gap in the face: %s',
    (layout) => {
      expect(warnings({ reinforcement: strong.replace('vertical_spacing = 0.6 m', layout) })).toEqual([
        'face-gap',
        'search-skipped',
      ]);
    },
  );

  test('auto leaves no such gap, however strong the grids', () => {
    expectClose(
      analysed({ wall: SKIP, reinforcement: strong.replace('0.6 m', 'auto(0.1 m)') }).sized[0].value,
      1.5,
    );
  });

  test('a slope, or a stratum, whose search is skipped', () => {
    expect(warnings({ geometry: 'height = 6 m, batter = 21 deg' })).toEqual(['no-stability-check']);
    const soil =
      'unit_weight = 20 kN/m3, friction_angle = 34 deg, stratum { depth = 1 m, unit_weight = 17 kN/m3, friction_angle = 10 deg }';
    expect(warnings({ soil })).toEqual(['search-skipped']);
  });
});

test('a slope refuses a bearing capacity, which it would not use', () => {
  const text = wallText({
    geometry: 'height = 6 m, batter = 21 deg',
    soil: 'unit_weight = 20 kN/m3, friction_angle = 34 deg, bearing_capacity = 200 kPa',
  });
  expect(errorsOf(text).map((each) => each.code)).toEqual(['outside-method']);
});

test('a short load that pushes harder than its own friction holds still has a finite thrust', () => {
  const loads = 'surcharge { pressure = 10 kPa, horizontal = 9 kPa, offset = 4.5 m, width = 1 m }';
  // Half of it is on the block, and half on a wedge that is close to Rankine's.
  expectClose(checksOf(analysed({ loads }), 'sliding')[0].demand, 360 * KA + 9 + 5 * tan(28), 1e-3);
});

test('bearing and eccentricity take the worst of every set of partial live loads', () => {
  const strips = [
    [0, 0.5],
    [1.2, 0.6],
    [2, 0.6],
    [4, 1],
  ].map(
    ([offset, width]) =>
      `surcharge { pressure = 120 kPa, offset = ${offset} m, width = ${width} m, kind = KIND }`,
  );
  const under = (loads, kind) =>
    analysed({ wall: 'global { skip = "Not tested." }', loads: loads.join('\n').replaceAll('KIND', kind) });
  const sets = Array.from({ length: 16 }, (_, set) =>
    under(
      strips.filter((_strip, index) => set & (1 << index)),
      'dead',
    ),
  );
  for (const id of ['bearing', 'eccentricity'])
    expectClose(least(under(strips, 'live'), id), Math.min(...sets.map((each) => least(each, id))));
});

test('more live loads than can be tried in every set are refused', () => {
  const loads = Array.from(
    { length: 9 },
    (_, index) => `surcharge { pressure = 5 kPa, offset = ${index} m, width = 1 m }`,
  );
  expect(errorsOf(wallText({ loads: loads.join('\n') }))).toMatchObject([
    { message: expect.stringContaining('at most 8') },
  ]);
});

test('skin that overhangs the lowest strip by more than a plate gets a warning', () => {
  const gaps = (depths) =>
    analysed({
      wall: 'global { skip = "Not tested." }, facing { kind = skin_plate, thickness = 3 mm, yield_strength = 250 MPa }',
      geometry: 'height = 2 m',
      reinforcement: STRIP.replace(/vertical_spacing = [\d.]+ m/, `depths = [${depths}] m`),
    }).notes.filter((note) => note.code === 'face-gap');
  expect(gaps('0.5, 1, 1.5')).toEqual([]);
  expect(gaps('0.25, 0.75, 1.25')).toMatchObject([{ severity: 'warning' }]);
});

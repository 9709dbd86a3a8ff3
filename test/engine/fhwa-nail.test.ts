import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { longTest, runs } from '../support/long.js';
import { checkText } from '../../project/check-file.js';
import {
  bothFacings,
  fhwaNail,
  fhwaText,
  fhwaWall,
  FOOT,
  initialFacing,
  KIP,
  NO_SEARCH,
  stepOf,
} from '../support/nails.js';
import {
  analysisOf,
  checksOf,
  cos,
  errorsOf,
  example,
  expectClose,
  least,
  sin,
  tan,
  underlined,
} from '../support/walls.js';
import { expectWorkingToAddUp } from '../support/working.js';

const RUNS = { seed: 2015, endOnFailure: true };

/** For each row, in kip. */
const kips = (analysis, id, symbol, loadCase = 'static') =>
  checksOf(analysis, id, loadCase).map((check) => stepOf(check, symbol) / KIP);

const ratios = (analysis) => analysis.checks.map((check) => check.ratio);
const layoutMessages = (parts) =>
  checkText(fhwaText(parts))
    .diagnostics.filter((each) => each.code === 'layout')
    .map((each) => each.message);

describe('loads, by hand', () => {
  const Ka = tan(45 - 16) ** 2;
  const pressure = 0.75 * Ka * 0.125 * 25;

  test('a nail takes 0.75 Ka γ H over its share of the face, and Ka q from a surcharge', () => {
    const loads = kips(fhwaWall({ loads: 'surcharge { pressure = 150 psf }' }), 'rupture', 'T_max');
    [5.5, 5, 5, 5, 4.5].forEach((band, row) => expectClose(loads[row], (pressure + Ka * 0.15) * band * 5));
  });

  test('the head takes 0.714 of that at 5 ft, and pullout half of it in the lowest third', () => {
    const wall = fhwaWall();
    expectClose(kips(wall, 'facing_punching', 'T_o')[2], 0.714 * pressure * 25);
    expectClose(kips(wall, 'pullout', 'T_p')[2], pressure * 25);
    expectClose(kips(wall, 'pullout', 'T_p')[4], (pressure * 4.5 * 5) / 2);
  });

  test('pullout counts the bond behind the line of greatest force, per length of wall', () => {
    const [top, , , , lowest] = checksOf(fhwaWall(), 'pullout');
    const perFoot = Math.PI * 14.5 * 0.144 * 0.5;
    expectClose((top.capacity * FOOT) / KIP, (perFoot * (18 - 8.75 / cos(15))) / 5);
    expectClose((lowest.capacity * FOOT) / KIP, (perFoot * (18 - 1.4 / (cos(15) + 0.7 * sin(15)))) / 5);
  });

  test('an earthquake raises the pressure as Mononobe and Okabe have it', () => {
    const angle = (Math.atan(0.2) * 180) / Math.PI;
    const root = Math.sqrt((sin(32) * sin(32 - angle)) / cos(angle));
    const Kae = cos(32 - angle) ** 2 / (cos(angle) * (1 + root)) ** 2;
    const wall = fhwaWall({ loads: 'seismic { kh = 0.2 }' });
    expectClose(kips(wall, 'rupture', 'T_max', 'seismic')[2], 0.75 * Kae * 0.125 * 25 * 25);
  });

  test('a footing at the crest loads the top row most', () => {
    const bare = kips(fhwaWall(), 'rupture', 'T_max');
    const footing = 'surcharge { pressure = 2000 psf, width = 3 ft }';
    const added = kips(fhwaWall({ loads: footing }), 'rupture', 'T_max').map((load, row) => load - bare[row]);
    expect(added[0]).toBeGreaterThan(0.95 * Ka * 2 * 5.5 * 5);
    expect(added[4]).toBeLessThan(added[0] / 10);
  });

  test('a live load that spares a row is taken off for that row', () => {
    const building = 'surcharge { pressure = 3000 psf, offset = 16 ft, width = 10 ft, kind = dead }';
    const crane = 'surcharge Crane { pressure = 800 psf, offset = 3 ft, width = 6 ft }';
    const [without, loaded] = [building, `${building}, ${crane}`].map((loads) =>
      checksOf(fhwaWall({ loads }), 'rupture'),
    );
    expect(loaded[0].demand).toBeGreaterThan(without[0].demand);
    expect(loaded[4]).toMatchObject({
      demand: expect.closeTo(without[4].demand, 10),
      governedBy: 'without Crane',
    });
  });

  test("the load does not depend on the nail's strength, so a weak nail fails", () => {
    const weak = fhwaWall({ reinforcement: fhwaNail({ bar_area: '0.2 in2', bond_strength: '3 psi' }) });
    expect(kips(weak, 'rupture', 'T_max')).toEqual(kips(fhwaWall(), 'rupture', 'T_max'));
    expect(least(weak, 'rupture')).toBeLessThan(1);
    expect(least(weak, 'pullout')).toBeLessThan(1);
  });
});

test.each([0, 8])(
  'a row on the base leaves the circles through the toe in the search, at a batter of %i°',
  (batter) => {
    const compound = (lowest) => {
      const reinforcement = fhwaNail({
        vertical_spacing: undefined,
        first_depth: undefined,
        depths: `[3, 9, 15, ${lowest}] ft`,
      });
      const geometry = `height = 21 ft, batter = ${batter} deg`;
      return least(fhwaWall({ wall: 'global { surfaces = circles }', geometry, reinforcement }), 'compound');
    };
    expectClose(compound(21), compound(20.999), 2e-3);
  },
);

describe("the manual's tables", () => {
  const flexure = (facing, nail = {}) =>
    kips(
      fhwaWall({ facing: initialFacing(facing), reinforcement: fhwaNail(nail) }),
      'facing_flexure',
      'R_FF',
    )[2];

  test('uneven rows with the same bands get no more from the horizontal steel', () => {
    const rows = (depths) => ({
      vertical_spacing: undefined,
      first_depth: undefined,
      horizontal_spacing: '6.5 ft',
      depths,
    });
    expectClose(
      flexure({}, rows('[2, 8, 12, 18, 22] ft')),
      flexure({}, rows('[2.5, 7.5, 12.5, 17.5, 22.5] ft')),
    );
  });

  // Table 6.6 is printed to the kip, so it is held to one.
  test.each([
    [4, 18, 12],
    [6, 30, 20],
    [8, 36, 24],
  ])('Table 6.6: a %i in facing with 0.5 %% of steel', (inches, square, oblong) => {
    const facing = {
      thickness: `${inches} in`,
      mesh_area: `${0.015 * inches} in2/ft`,
      waler_area: undefined,
    };
    expect(Math.abs(flexure(facing) - square)).toBeLessThan(1);
    expect(Math.abs(flexure(facing, { horizontal_spacing: '7.5 ft' }) - oblong)).toBeLessThan(1);
    expect(Math.abs(flexure(facing, { horizontal_spacing: '40 in' }) - oblong)).toBeLessThan(1);
  });

  test('steel beyond the most that a section can use adds nothing', () => {
    expect(flexure({ mesh_area: '2 in2/ft' })).toBe(flexure({ mesh_area: '1 in2/ft' }));
  });

  test('Table 5.1: the factors required', () => {
    const required = (parts) => {
      const wall = fhwaWall({ loads: 'seismic { kh = 0.1 }', ...parts });
      return ['rupture', 'pullout', 'facing_flexure', 'facing_punching', 'facing_studs'].map((id) =>
        ['static', 'seismic'].map((loadCase) => checksOf(wall, id, loadCase)[0].required),
      );
    };
    expect(required({})).toEqual([
      [1.8, 1.35],
      [2, 1.5],
      [1.5, 1.1],
      [1.5, 1.1],
      [2, 1.5],
    ]);
    expect(required({ reinforcement: fhwaNail({ yield_strength: '120 ksi' }) })[0]).toEqual([2, 1.5]);
    expect(required({ facing: bothFacings({ stud_grade: 'a325' }) })[4]).toEqual([1.7, 1.3]);
    expect(required({ wall: `${NO_SEARCH} require { pullout = 3 };` })[1]).toEqual([3, 2.25]);
    expect(required({ wall: `${NO_SEARCH} require { pullout = 1.6 };` })[1]).toEqual([1.6, 1.5]);
  });
});

describe('overall stability', () => {
  const road = (changes = '') => analysisOf(`${example('fhwa-nail')}\nwall W extends RoadCut { ${changes} }`);
  const searched = (parts) => fhwaWall({ wall: '', ...parts });
  const soil = 'unit_weight = 125 pcf, friction_angle = 32 deg, cohesion = 300 psf';

  test('the example passes with no warning, in three cases, and its working adds up', () => {
    const { walls, diagnostics } = checkText(example('fhwa-nail'));
    const { analysis } = walls[0];
    expect(diagnostics).toEqual([]);
    expect(analysis.status).toBe('pass');
    const compound = analysis.checks.filter((check) => check.id === 'compound');
    expect(compound.map((check) => [check.case, check.required])).toEqual([
      ['static', 1.5],
      ['seismic', 1.1],
      ['construction', 1.3],
    ]);
    expectWorkingToAddUp(analysis);
  });

  test("the first lift in clay has Taylor's factor, and fails a cut that the nail would hold", () => {
    const wall = searched({
      wall: 'global { surfaces = circles }',
      geometry: 'height = 3 m',
      soil: 'unit_weight = 20 kN/m3, friction_angle = 0 deg, cohesion = 18 kPa',
      reinforcement: fhwaNail({ first_depth: '1.5 m', vertical_spacing: '3 m', length: '9 m' }),
    });
    const [check] = checksOf(wall, 'compound', 'construction');
    expect(check.governedBy).toBe('stage 1 of 1, with no nails in place');
    expectClose(check.ratio, (3.83 * 18) / (20 * 3), 0.01);
    expect(check.status).toBe('fail');
    expect(least(wall, 'compound')).toBeGreaterThan(1.5);
  });

  test("Appendix C's wall is as safe as its worst plane wedge, worked by hand", () => {
    const plane = (angle) => {
      const weight = ((0.125 * 25) / 2 + 0.15) * (25 / tan(angle));
      const behind = (depth) => Math.max(0, 18 - ((25 - depth) * cos(angle)) / sin(angle + 15));
      const held = (depth) => Math.min(45 / 1.8, (Math.PI * 14.5 * 0.144 * 0.5 * behind(depth)) / 2) / 5;
      const pull = [3, 8, 13, 18, 23].reduce((sum, depth) => sum + held(depth), 0);
      const resisting = 2.5 / sin(angle) + (weight * cos(angle) + pull * sin(angle + 15)) * tan(32);
      return resisting / (weight * sin(angle) - pull * cos(angle + 15));
    };
    const expected = Math.min(...Array.from({ length: 26 }, (_, index) => plane(35 + index)));
    expectClose(least(searched({ loads: 'surcharge { pressure = 150 psf }' }), 'compound'), expected, 0.02);
  });

  test("an earlier stage's surface starts at the floor of its lift", () => {
    const wall = searched({ geometry: 'height = 25 ft, batter = 5 deg' });
    expect(checksOf(wall, 'compound', 'construction')[0].governedBy).toContain('stage 1 of 5');
    const { surfaces } = wall.figures.find((figure) => figure.case === 'construction');
    const [x, y] = surfaces.find((surface) => surface.kind === 'compound').points[0];
    expect(y / FOOT).toBeCloseTo(19.5, 1);
    expect(x / FOOT).toBeCloseTo(19.5 * tan(5), 1);
  });

  longTest('a soft stratum fails a wall by heave and on a deep surface', () => {
    const wall = road(
      'soil { stratum { depth = 3 ft, unit_weight = 110 pcf, friction_angle = 0 deg, cohesion = 600 psf } }',
    );
    const failing = new Set(wall.checks.filter((check) => check.status === 'fail').map((check) => check.id));
    expect(failing).toContain('global');
    expect(['global', 'compound', 'heave']).toEqual(expect.arrayContaining([...failing]));
    expect(least(wall, 'global', 'construction')).toBeLessThan(1.3);
  });

  test('a weak facing lowers it, and so does water under the base', () => {
    const sound = searched({ soil });
    const weak = searched({
      soil,
      facing: initialFacing({ mesh_area: '0.005 in2/ft', waler_area: undefined }),
    });
    expect(least(weak, 'compound')).toBeLessThan(0.97 * least(sound, 'compound'));
    const wet = searched({ soil, loads: 'water { level = -1 ft }' });
    expect(least(wet, 'global')).toBeLessThan(0.97 * least(sound, 'global'));
  });

  test('is the same in feet and in metres', () => {
    const text = fhwaText({ wall: '', soil, geometry: 'height = 15 ft', loads: 'seismic { kh = 0.1 }' });
    const metric = text.replace(
      /([\d.]+) (ft|in)\b(?!\d)/g,
      (_, value, unit) => `${value * (unit === 'ft' ? FOOT : 0.0254)} m`,
    );
    const [us, si] = [text, metric].map((each) => ratios(analysisOf(each)));
    expect(si).toHaveLength(us.length);
    us.forEach((ratio, index) => expectClose(si[index], ratio));
  });

  test('an auto length passes, and a foot less does not', () => {
    const withLength = (length) =>
      searched({ soil, geometry: 'height = 15 ft', reinforcement: fhwaNail({ length }) });
    const sized = withLength('auto(1 ft)');
    expect(sized.status).toBe('pass');
    expect(withLength(`${sized.sized[0].value / FOOT - 1} ft`).status).toBe('fail');
  });
});

describe('inputs', () => {
  const usual = () => ratios(fhwaWall());

  test.each([
    { thickness: '5 in' },
    { concrete_strength: '3500 psi' },
    { yield_strength: '50 ksi' },
    { mesh_area: '0.08 in2/ft' },
    { waler_area: undefined },
    { plate_width: '10 in' },
    { plate_thickness: '0.75 in' },
    { final_thickness: '10 in' },
    { final_concrete_strength: '5000 psi' },
    { final_mesh_area: '0.3 in2/ft' },
    { studs: '6' },
    { stud_diameter: '0.625 in' },
    { stud_length: '5 in' },
    { stud_head_thickness: '0.5 in' },
    { stud_spacing: '4 in' },
    { stud_yield_strength: '50 ksi' },
  ])('the facing changes with %o', (changes) => {
    const wall = fhwaWall({ facing: bothFacings(changes) });
    expect(ratios(wall)).not.toEqual(usual());
    expectWorkingToAddUp(wall);
  });

  test('a backslope, an offset load and a horizontal one add to the load, and a batter eases it', () => {
    const bar = (parts) => least(fhwaWall(parts), 'rupture');
    const slope = bar({ geometry: 'height = 25 ft, backslope = 20 deg' });
    const broken = bar({ geometry: 'height = 25 ft, backslope = 20 deg, backslope_height = 3 ft' });
    expect(slope).toBeLessThan(broken);
    expect(broken).toBeLessThan(bar());
    expect(bar({ geometry: 'height = 25 ft, batter = 10 deg' })).toBeGreaterThan(bar());
    const strip = (more) =>
      bar({ loads: `surcharge { pressure = 1000 psf, offset = 5 ft, width = 5 ft ${more} }` });
    expect(strip(', horizontal = 200 psf')).toBeLessThan(strip(''));
    expect(strip('')).toBeLessThan(bar());
  });

  test.each([
    [{ loads: 'water { ru = 0.2 }' }, '`ru`'],
    [{ geometry: 'height = 25 ft, batter = 50 deg' }, '`batter`'],
    [{ wall: 'design_life = 75 years;' }, '`design_life`'],
    [{ wall: 'stress_ratio = 0.5;' }, '`stress_ratio`'],
    [{ reinforcement: fhwaNail({ bond_strength: undefined }) }, '`bond_strength`'],
    [{ facing: 'facing { kind = shotcrete, thickness = 4 in }' }, '`mesh_area`'],
    [{ facing: initialFacing({ final_thickness: '8 in' }) }, '`stud_length`'],
    [{ facing: bothFacings({ stud_length: '8 in' }) }, 'stick out'],
    [{ facing: bothFacings({ stud_spacing: '9 in' }) }, 'do not fit'],
    [{ facing: initialFacing(), wall: 'require { facing_studs = 2 };' }, '`facing_studs`'],
  ])('refuses %o', (parts, words) => {
    const text = fhwaText(parts);
    const errors = errorsOf(text);
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toContain(words);
    expect(underlined(text, errors[0])).not.toBe('');
  });

  test('with no facing, its checks are listed as not made, and a warning gives the load that it must hold', () => {
    const { walls, diagnostics } = checkText(fhwaText({ facing: '' }));
    expect(walls[0].analysis.notChecked.map((each) => each.id)).toContain('facing_flexure');
    expect(diagnostics.find((each) => each.code === 'facing-not-checked').severity).toBe('warning');
  });

  test.each([
    [{ reinforcement: fhwaNail({ horizontal_spacing: '7 ft' }) }, '§6.3.3b'],
    [{ reinforcement: fhwaNail({ first_depth: '4 ft' }) }, '§6.3.3b'],
    [{ reinforcement: fhwaNail({ inclination: '5 deg' }) }, '§6.3.3c'],
    [{ reinforcement: fhwaNail({ length: '12 ft' }) }, '§6.3.3d'],
    [{ facing: initialFacing({ plate_width: '6 in' }) }, '§6.6.5'],
    [{ facing: bothFacings({ final_thickness: '6 in' }) }, '§6.6.6'],
    [{ facing: bothFacings({ final_mesh_area: '0.05 in2/ft' }) }, 'Under 0.253 %'],
    [{ facing: bothFacings({ final_mesh_area: '0.6 in2/ft' }) }, 'Over 2 %'],
  ])('names the rule that %o breaks', (parts, clause) => {
    expect(layoutMessages({})).toEqual([]);
    expect(layoutMessages(parts)).toEqual([expect.stringContaining(clause)]);
  });

  test.each([
    [NO_SEARCH, runs(200)],
    ['', runs(25, 1)],
  ])('any wall gives finite factors that add up, or a refusal by name (%#)', (wall, numRuns) => {
    const of = (...values) => fc.constantFrom(...values);
    const walls = fc.record({
      height: of(0.5, 4, 12),
      rows: of(0.6, 1, 3.3),
      first: of(undefined, '0 m', 'height'),
      shape: of('', ', batter = 20 deg', ', backslope = 15 deg', ', embedment = 0.3 m, toe_slope = 15 deg'),
      phi: of(0, 20, 35, 55),
      c: of(0, 20, 1000),
      loads: of(
        '',
        'seismic { kh = 0.15, kv = 0.1 }',
        'water { level = 0 m }',
        'surcharge { pressure = 500 kPa, horizontal = 50 kPa, offset = 1 m, width = 1 m }',
      ),
      length: of(0.01, 5, 100),
      inclination: of(0, 15, 45),
      bond: of(0.1, 100, 10000),
      facing: of('', bothFacings(), initialFacing({ thickness: '10 mm', concrete_strength: '1 MPa' })),
    });
    let analysed = 0;
    fc.assert(
      fc.property(
        walls,
        ({ height, rows, first, shape, phi, c, loads, length, inclination, bond, facing }) => {
          const result = checkText(
            fhwaText({
              wall,
              facing,
              loads,
              geometry: `height = ${height} m${shape}`,
              soil: `unit_weight = 19 kN/m3, friction_angle = ${phi} deg, cohesion = ${c} kPa`,
              reinforcement: fhwaNail({
                length: `${length} m`,
                vertical_spacing: `${height / rows} m`,
                first_depth: first,
                inclination: `${inclination} deg`,
                bond_strength: `${bond} kPa`,
              }),
            }),
          );
          expect(result.diagnostics.filter((each) => each.code === 'internal')).toEqual([]);
          if (result.walls[0].status === 'invalid') return;
          analysed++;
          expectWorkingToAddUp(result.walls[0].analysis);
        },
      ),
      { ...RUNS, numRuns },
    );
    expect(analysed).toBeGreaterThan(numRuns / 2);
  });
});

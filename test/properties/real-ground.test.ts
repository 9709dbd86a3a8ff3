// However the same ground is written down, it gives the same factors; and ground that is nearly the same, nearly those.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { runs } from '../support/long.js';
import { expectWorkingToAddUp } from '../support/working.js';
import { between, sometimes, wallIn } from './random-walls.js';

const METHODS = ['classic', 'aashto_lrfd', 'aashto_asd', 'fhwa_nail'];

const sites = fc.record({
  height: between(4, 9),
  batter: sometimes(between(1, 12)),
  embedment: between(0, 0.8),
  slope: between(3, 20),
  rise: between(0.5, 4),
  berm: between(0.5, 4),
  fall: between(0.3, 3),
  level: between(-0.3, 0.5),
  kh: sometimes(between(0.02, 0.12)),
  isWet: fc.boolean(),
  polymer: fc.boolean(),
  offset: between(0, 8),
  // For whatever else a test varies.
  shares: fc.array(between(0, 1), { minLength: 12, maxLength: 12 }),
});

const tan = (degrees = 0) => Math.tan((degrees * Math.PI) / 180);
const list = (points) => `[${points.map(([x, y]) => `(${x}, ${y})`).join(', ')}] m`;
const topOf = ({ height, batter }) => [height * tan(batter), height];
const footOf = ({ embedment, batter }) => [embedment * tan(batter), embedment];

function wallOf(method, site, { geometry = '', soil = '', water = '', loads = '' }) {
  const { height, batter = 0, embedment, kh, isWet, polymer, offset } = site;
  const isNailed = method === 'fhwa_nail';
  const layers = isNailed
    ? `nail { length = ${height} m, vertical_spacing = ${height / 3} m, horizontal_spacing = 1.5 m, inclination = 15 deg, hole_diameter = 150 mm, bar_diameter = 32 mm, yield_strength = 500 MPa, bond_strength = 120 kPa }`
    : polymer
      ? `geogrid { length = ${height} m, vertical_spacing = ${height / 6} m, ultimate_strength = 200 kN/m, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.1 }`
      : `strip { length = ${height} m, vertical_spacing = ${height / 6} m, horizontal_spacing = 0.4 m, width = 60 mm, thickness = 5 mm, yield_strength = 450 MPa, surface = ribbed }`;
  return `soil Fill { unit_weight = 20 kN/m3, saturated_unit_weight = 21 kN/m3, friction_angle = 35 deg }
    soil Back { unit_weight = 18 kN/m3, saturated_unit_weight = 20 kN/m3, friction_angle = 31 deg, cohesion = 12 kPa }
    soil Under { unit_weight = 19 kN/m3, friction_angle = 33 deg, cohesion = 4 kPa }
    soil Silt { unit_weight = 17 kN/m3, saturated_unit_weight = 19 kN/m3, friction_angle = 26 deg, cohesion = 6 kPa, bond_strength = 70 kPa }
    wall W {
      method = ${method}
      geometry { height = ${height} m, batter = ${batter} deg, embedment = ${embedment} m, ${geometry} }
      soil { reinforced = ${isNailed ? 'Back' : 'Fill'}, retained = Back, foundation = Under, ${soil} }
      loads {
        surcharge Road { pressure = 12 kPa, offset = ${offset} m }
        ${isWet ? `water { ${water || `level = ${site.level * height} m`} }` : kh ? `seismic { kh = ${kh} }` : ''}
        ${loads}
      }
      reinforcement { ${layers} }
    }`;
}

function analysed(text, quick) {
  const { wall, problems } = wallIn(text);
  expect(wall, JSON.stringify(problems)).toBeDefined();
  const analysis = analyse(wall, { quick, bare: !quick, remedies: false });
  expect(analysis.status, `${JSON.stringify(analysis.notes)}\n${text}`).not.toBe('invalid');
  return analysis;
}

/** What is compared is the share of each capacity that is used, which stays finite where a demand vanishes. */
function expectAlike(one, other, quick, tolerance) {
  const [first, second] = [one, other].map((text) => analysed(text, quick).checks);
  const used = ({ ratio }) => (ratio === null ? 0 : Math.min(5, 1 / ratio));
  expect(second.length, other).toBe(first.length);
  first.forEach((check, index) => {
    const gap = Math.abs(used(check) - used(second[index]));
    expect(gap, `${check.id} ${check.case} ${check.layer}\n${other}`).toBeLessThanOrEqual(
      tolerance * Math.max(0.3, used(check)),
    );
  });
}

/** Surveyed ground, a dipping stratum, a zone, a sloping table and a line load, with one of their points moved. */
function roughGround(site, moved = -1, by = [0, 0]) {
  const { height: H, shares: s } = site;
  const [[x, y], [footX, footY]] = [topOf(site), footOf(site)];
  let count = 0;
  const nudged = (points) =>
    list(points.map(([px, py]) => (count++ === moved ? [px + by[0], py + by[1]] : [px, py])));
  const first = [x + H * (0.3 + 0.4 * s[0]), y + 0.15 * H * s[1]];
  const behind = [
    first,
    [first[0] + H, first[1] + H * (0.4 * s[2] - 0.05)],
    [first[0] + 3 * H, y + H * s[3]],
  ];
  const zone = [
    [H * s[6], -0.2 * H],
    [H * (s[6] + 0.7), -0.1 * H],
    [H * (s[6] + 0.5), 0.7 * H * s[7]],
  ];
  return {
    geometry: `ground_behind = ${nudged(behind)}, ground_in_front = ${nudged([
      [footX - 2, footY],
      [footX - 8, footY - 2 * s[8]],
    ])}`,
    soil: `stratum A { soil = Silt, top = ${nudged([
      [-H, H * (s[4] - 0.6)],
      [2 * H, H * (s[5] - 0.1)],
    ])} }, zone B { soil = Under, outline = ${nudged(zone)} }`,
    water: `table = ${nudged([
      [0, 0.2 * H * s[9]],
      [2 * H, 0.7 * H * s[10]],
    ])}`,
    loads: `line_load { vertical = 30 kN/m, horizontal = 3 kN/m, height = 1 m, offset = ${0.5 + 2 * H * s[11]} m, kind = dead }`,
  };
}

describe.each([
  // A millimetre is up to 0.4 % of the cover on a top layer.
  ['the quick checks', true, runs(40, 2), 1e-6, 0.005],
  ['the slip surfaces', false, runs(4, 1), 0.005, 0.01],
])('%s', (_, quick, numRuns, same, near) => {
  // Circles alone: a free surface can settle elsewhere under a nudge, a limit that docs/methods/slip-surfaces.md states.
  const expectNear = (...texts) =>
    expectAlike(
      ...texts.map((text) => text.replace('geometry {', 'global { surfaces = circles }, geometry {')),
      quick,
      near,
    );
  const forEach = (title, property) =>
    test.each(quick ? METHODS : METHODS.slice(0, runs(4, 1)))(`in %s, ${title}`, (method) =>
      fc.assert(
        fc.property(sites, (site) => property(method, site)),
        { seed: 11, numRuns, endOnFailure: true },
      ),
    );

  forEach('points give what their shorthand gives', (method, site) => {
    const { height, slope, rise, berm, fall, level } = site;
    const [[x, y], [footX, footY]] = [topOf(site), footOf(site)];
    const shorthand = {
      geometry: `backslope = ${slope} deg, backslope_height = ${rise} m, toe_slope = 12 deg, berm_width = ${berm} m, toe_slope_height = ${fall} m`,
      soil: `stratum { soil = Silt, depth = ${fall} m }`,
    };
    const front = [
      [footX - berm - fall / tan(12), footY - fall],
      [footX - berm, footY],
    ];
    const points = {
      geometry: `ground_behind = ${list([
        [x + rise / tan(slope), y + rise],
        [x, y],
      ])}, ground_in_front = ${list(front)}`,
      soil: `stratum { soil = Silt, top = ${list([
        [3, -fall],
        [9, -fall],
      ])} }`,
      water: `table = ${list([
        [-5, level * height],
        [5, level * height],
      ])}`,
    };
    expectAlike(wallOf(method, site, shorthand), wallOf(method, site, points), quick, same);
  });

  forEach('a stratum or a zone of the same soil changes nothing', (method, site) => {
    const { height: H, shares: s, slope, rise } = site;
    const geometry = `backslope = ${slope} deg, backslope_height = ${rise} m`;
    const x = topOf(site)[0] + H;
    const soil = `stratum { soil = Under, top = ${list([
      [-4, -3 * s[0]],
      [5, -3 * s[1]],
    ])} }
      zone Behind { soil = Back, outline = ${list([
        [x + s[2], 1],
        [x + 5, 2],
        [x + 2, H * (0.6 + 0.3 * s[3])],
      ])} }
      zone Inside { soil = ${method === 'fhwa_nail' ? 'Back' : 'Fill'}, outline = ${list([
        [0.3 * H, 0.2 * H],
        [0.8 * H, 0.1 * H],
        [0.6 * H, 0.9 * H],
      ])} }`;
    expectAlike(wallOf(method, site, { geometry }), wallOf(method, site, { geometry, soil }), quick, same);
  });

  forEach('an extra point on a straight line changes nothing', (method, site) => {
    const rough = roughGround(site);
    const halved = (text) =>
      text.replace(
        /\[\(([^,]+), ([^)]+)\), \(([^,]+), ([^)]+)\)/g,
        (_, a, b, c, d) => `[(${a}, ${b}), (${(+a + +c) / 2}, ${(+b + +d) / 2}), (${c}, ${d})`,
      );
    expectAlike(wallOf(method, site, rough), halved(wallOf(method, site, rough)), quick, same);
  });

  forEach('nudging a point by a millimetre moves no factor by a jump', (method, site) => {
    const moved = Math.floor(site.shares[0] * 997) % 12;
    const nudged = roughGround(site, moved, [0.001 * (site.shares[1] - 0.5), 0.001]);
    expectNear(wallOf(method, site, roughGround(site)), wallOf(method, site, nudged));
  });

  forEach("a nudge off the manuals' plane slope, or off level ground, is no jump either", (method, site) => {
    const [x, y] = topOf(site);
    for (const rise of [site.rise, 0]) {
      const run = site.rise / tan(site.slope);
      const ground = (bump) => ({
        geometry: `ground_behind = ${list([
          [x + run / 2, y + rise / 2 + bump],
          [x + run, y + rise],
        ])}`,
        water: `table = ${list([
          [0, site.level * y],
          [9, site.level * y + bump],
        ])}`,
      });
      for (const bump of quick ? [0.001, -0.001] : [0.001])
        expectNear(wallOf(method, site, ground(0)), wallOf(method, site, ground(bump)));
    }
  });
});

test.each(METHODS)('in %s, the working on rough ground adds up', (method) => {
  fc.assert(
    fc.property(sites, (site) =>
      expectWorkingToAddUp(analysed(wallOf(method, site, roughGround(site)), true)),
    ),
    { seed: 12, numRuns: runs(30, 2), endOnFailure: true },
  );
});

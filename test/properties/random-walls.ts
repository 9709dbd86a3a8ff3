// Seeded random walls for every method, as text. `k` scales every length and every stress alike.

import fc from 'fast-check';
import { METHODS } from '../../engine/methods.js';
import { Workspace } from '../../project/workspace.js';

export function wallIn(text) {
  const workspace = new Workspace();
  return workspace.compile(workspace.parse('random', text)).walls[0];
}

export const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
export const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const shapes = fc.record({
  height: between(3, 14),
  length: between(0.5, 1.5),
  layers: fc.integer({ min: 3, max: 12 }),
  friction: between(28, 42),
  weight: between(17, 22),
  cohesion: between(5, 40),
  backslope: sometimes(between(2, 20)),
  rise: sometimes(between(0.5, 4)),
  batter: sometimes(between(1, 8)),
  pressure: between(0, 30),
  offset: sometimes(between(0.5, 6)),
  kh: sometimes(between(0.02, 0.15)),
  level: sometimes(between(0.05, 0.5)),
  polymer: fc.boolean(),
});

export const METHOD_IDS = METHODS.map((method) => method.id);

function group(method, { height, length, layers, polymer }, k) {
  const layout = `length = ${length * height * k} m, vertical_spacing = ${(height / layers) * k} m`;
  // At any scale tried, the steel stays below the grade from which nails take a higher factor.
  const steel = `horizontal_spacing = ${0.8 * k} m, yield_strength = ${170 * k} MPa`;
  if (method.accepts.nail) {
    return `nail { ${layout}, ${steel}, inclination = 15 deg, hole_diameter = ${0.1 * k} m, bar_diameter = ${25 * k} mm, bond_strength = ${100 * k} kPa }`;
  }
  if (polymer && method.accepts.geogrid) {
    return `geogrid { ${layout}, ultimate_strength = ${120 * k * k} kN/m, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.1 }`;
  }
  const top = method.id === 'huang' ? ', first_depth = 0 m' : '';
  return `strip { ${layout}${top}, ${steel}, width = ${80 * k} mm, thickness = ${4 * k} mm, interface_friction = 28 deg }`;
}

/** Leaves out whatever the method doesn't take, so that most of the walls are valid. */
export function wallOf(id, shape, { k = 1, search = false } = {}) {
  const method = METHODS.find((each) => each.id === id);
  const { accepts } = method;
  const given = (kind, field, value, text) =>
    value !== undefined && accepts[kind]?.includes(field) ? text : '';
  const { height, backslope, rise, batter, pressure, offset, kh, level } = shape;
  const geometry = [
    `height = ${height * k} m`,
    given('geometry', 'backslope', backslope, `backslope = ${backslope} deg`),
    given('geometry', 'backslopeHeight', backslope && rise, `backslope_height = ${rise * k} m`),
    given('geometry', 'batter', batter, `batter = ${batter} deg`),
  ];
  const loads = [
    given(
      'surcharge',
      'pressure',
      pressure,
      `surcharge { pressure = ${pressure * k} kPa ${given('surcharge', 'offset', offset, `offset = ${offset * k} m`)} }`,
    ),
    given('seismic', 'kh', kh, `seismic { kh = ${kh} }`),
    given('water', 'level', level, `water { level = ${(accepts.nail ? -level : level) * height * k} m }`),
  ];
  const options = [
    id === 'chen' && backslope ? 'tension = coulomb_force' : '',
    id.startsWith('aashto') ? 'design_life = 75 years' : '',
    search || id === 'fhwa_nail' || !accepts.global
      ? ''
      : 'global { skip = "The quick checks are tested alone." }',
  ];
  return `wall Random {
    method = ${id}
    ${options.join('\n')}
    geometry { ${geometry.join('\n')} }
    soil { unit_weight = ${shape.weight} kN/m3, friction_angle = ${shape.friction} deg, cohesion = ${(accepts.nail ? shape.cohesion : 0) * k} kPa }
    loads { ${loads.join('\n')} }
    reinforcement { ${group(method, shape, k)} }
  }`;
}

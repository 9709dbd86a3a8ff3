// An input that is read and then ignored is the worst fault that Rewall can have.

import { expect, test } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { methodNamed } from '../../engine/methods.js';
import { swept } from '../support/long.js';
import { METHOD_IDS, wallIn } from './random-walls.js';
import { placesOf, valuesOf, wallWith } from './table-walk.js';

const TRAFFIC = { surcharge: { pressure: '12 kPa' } };
const SOFT = { depth: '0.5 m', unit_weight: '17 kN/m3', friction_angle: '10 deg', cohesion: '10 kPa' };
const CLAY = {
  friction_angle: undefined,
  cohesion: undefined,
  undrained_strength: '40 kPa',
  strength_gradient: '2 kPa/m',
};
const SAND = { unit_weight: '18 kN/m3', friction_angle: '30 deg', cohesion: '5 kPa' };
const UNDERCUT = '[(-4, 0), (12, 0), (12, -4), (-4, -4)] m';

/** Some inputs act only together with others: zinc with a design life, a berm with a toe slope. */
const SETTINGS = [
  {},
  { loads: { surcharge: { pressure: '20 kPa', kind: 'dead' } } },
  // The least earth thrust governs only where something else drives far harder, and the thrust's weight is a help.
  {
    geometry: { backslope: '30 deg' },
    loads: { surcharge: { pressure: '10 kPa', horizontal: '900 kPa', width: '4 m' } },
  },
  { loads: { ...TRAFFIC, seismic: { kh: '0.15' } }, geometry: { backslope: '10 deg' } },
  { loads: { water: { level: '2 m' } }, global: {} },
  { group: 'strip', design_life: '75 years' },
  { group: 'strip', reinforcement: { strip: { interface_friction: undefined, surface: 'ribbed' } } },
  { geometry: { toe_slope: '20 deg', embedment: '0.6 m' }, global: {} },
  { tension: 'coulomb_force', group: 'strip' },
  { soil: { stratum: SOFT }, global: {} },
  { soil: { stratum: SOFT }, loads: { water: { level: '-0.2 m' } } },
  {
    loads: {
      surcharge: { pressure: '60 kPa', kind: 'dead', offset: '1 m', width: '9 m' },
      seismic: { kh: '0.15' },
      barrier: {},
    },
    reinforcement: { geogrid: { connection_strength: '20 kN/m' } },
    geometry: { backslope: '15 deg' },
  },
  { loads: { surcharge: { pressure: '100 kPa', kind: 'dead', offset: '1 m', width: '1 m' } } },
  { group: 'strip', facing: { kind: 'skin_plate', thickness: '3 mm', yield_strength: '250 MPa' } },
  {
    group: 'strip',
    reinforcement: { strip: { connection_strength: '30 kN', interface_friction: '45 deg' } },
  },
  { soil: { reinforced: 'Sand', retained: 'Sand', ...CLAY } },
  { soil: { stratum: { ...SOFT, ...CLAY } } },
  { soil: { zone: { ...SAND, ...CLAY, outline: UNDERCUT } } },
  { soil: { zone: { ...SAND, outline: UNDERCUT } }, loads: { water: { level: '-0.2 m' } } },
  // A soil's bond acts only where the nails pass through it.
  { soil: { stratum: { ...SAND, depth: undefined, elevation: '4 m' } } },
  { soil: { zone: { ...SAND, outline: '[(1, 0), (12, 0), (12, 5), (1, 5)] m' } } },
  { loads: { line_load: { horizontal: '5 kN/m', offset: '1 m' } } },
];

/** Those that name the property or its block come first, since the search ends at the first effect. */
function settingsFor({ path, spec }) {
  const words = [path.at(-1)?.kind, spec.name.replace('gradient_from', 'strength_gradient')];
  const mentions = (setting) => words.filter((word) => JSON.stringify(setting).includes(`"${word}"`)).length;
  return SETTINGS.toSorted((a, b) => mentions(b) - mentions(a));
}

function outcomeOf(text, quick) {
  const { wall, problems } = wallIn(text);
  const analysis = wall && analyse(wall, { quick, remedies: false });
  const errors = (analysis?.notes ?? problems).filter((each) => each.severity === 'error');
  expect(
    errors.map((each) => each.code),
    text,
  ).not.toContain('internal');
  if (!analysis || analysis.status === 'invalid') return { refusal: errors.map((each) => each.code).join() };
  const { checks, notes, notChecked } = analysis;
  return {
    result: JSON.stringify([
      checks.map(({ id, ratio, required }) => [id, ratio, required]),
      notes,
      notChecked,
    ]),
  };
}

function fateOf(method, place) {
  const [kind, field] = place.spec.descriptiveWithout ?? [];
  if (place.spec.descriptive || (kind && !methodNamed(method).accepts[kind]?.includes(field)))
    return 'descriptive';
  // Only a limit that rules out the critical slip can show, and that one is metres thick.
  const values = [...valuesOf(place.spec), ...(place.name === 'global.min_thickness' ? ['9 m'] : [])];
  const refusals = [];
  for (const quick of [true, false]) {
    for (const setting of settingsFor(place)) {
      const outcomes = values.map((value) => outcomeOf(wallWith(method, place, value, setting), quick));
      if (new Set(outcomes.flatMap((each) => each.result ?? [])).size > 1) return 'changes the analysis';
      // The kinds of facing that a method doesn't check are alike to it, and it refuses those that it should.
      // A nailed cut is of one soil, so any other is refused.
      const isEitherOr =
        place.name === 'facing.kind' ||
        (method === 'fhwa_nail' && /^soil\.re(inforced|tained)$/.test(place.name));
      if (isEitherOr && outcomes.some((each) => each.refusal === 'outside-method')) return 'is refused';
      refusals.push(...outcomes.map((each) => each.refusal));
    }
    if (refusals.every(Boolean) && refusals.some((codes) => codes.includes('outside-method')))
      return 'is refused';
  }
  return refusals.every(Boolean) ? `never tried: ${[...new Set(refusals)]}` : 'ignored';
}

test.each(METHOD_IDS)(
  'in %s, every property changes the analysis, is refused, or is declared descriptive',
  (method) => {
    // Where only a part is tried, each method takes another.
    const places = placesOf();
    const first = 6 * METHOD_IDS.indexOf(method);
    const fates = swept([...places.slice(first), ...places.slice(0, first)], 84).map((place) => [
      place.name,
      fateOf(method, place),
    ]);
    expect(
      fates
        .filter(([, fate]) => !['changes the analysis', 'is refused', 'descriptive'].includes(fate))
        .map((each) => each.join(': ')),
    ).toEqual([]);
  },
);

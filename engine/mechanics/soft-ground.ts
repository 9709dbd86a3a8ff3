// Soft clay that a wall's weight squeezes out from under it, or heaves up in front of a cut.

import type { Check, Criteria } from '../model/check.js';
import { DEGREE, exceeds } from '../model/quantity.js';
import { bandsDown, forEachColumn } from '../section/bodies.js';
import { unitWeightOf, type Band } from '../section/columns.js';
import { loadedWidth } from '../section/loads.js';
import { heightOn, meanAboveZero } from '../section/polyline.js';
import type { Section } from '../section/section.js';
import { compare, type Comparison } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Block } from './block.js';
import {
  allowForShare,
  groundUnder,
  placeOf,
  recordDepth,
  recordStrength,
  weakestOf,
  type Ground,
} from './foundation.js';

/** A friction angle up to this is taken for an undrained strength, so that a token one cannot evade the check. */
const UNDRAINED = 5 * DEGREE;

function isUndrained({ body: { soil } }: Ground): boolean {
  return !exceeds(soil.frictionAngle, UNDRAINED);
}

interface Rule extends Pick<Comparison, 'id' | 'standard' | 'kind'> {
  /** On the undrained strength. */
  readonly factor: string;
  readonly source: string;
}

/** On a sheet that holds the pressure at the base as `q_0`. */
function onSoftest(
  sheet: Worksheet,
  criteria: Criteria,
  grounds: readonly Ground[],
  { factor, source, ...rule }: Rule,
): Check {
  const on = (own: Worksheet, soil: Ground, at: Ground): number => {
    recordStrength(own, soil);
    recordDepth(own, at);
    own.ifAny(
      'D_s',
      Math.max(0, at.depth - own.get('H') / 4),
      'length',
      'Its depth beyond H/4, through which the load spreads',
    );
    const spread = own.get('D_s') > 0 ? 'q_0 * H / (H + D_s)' : 'q_0';
    own.derive(`q_s = ${spread}`, 'pressure', 'Pressure on the clay');
    own.derive(
      soil.body.soil.frictionAngle > 0 ? 'c_u = c_f + q_s * tan(φ_f)' : 'c_u = c_f',
      'pressure',
      'Undrained strength',
    );
    return (
      own.derive(`q_c = ${factor} * c_u`, 'pressure', 'What the clay can carry', source) / own.get('q_s')
    );
  };
  const governing = weakestOf(grounds, sheet.get('H'), (soil, at) =>
    isUndrained(soil) ? on(sheet.scratch(), soil, at) : Infinity,
  );
  const { soil, at } = governing;
  on(sheet, soil, at);
  allowForShare(sheet, 'q_c', governing);
  const input = `${soil.body.input}.cohesion`;
  return compare(sheet, criteria, {
    ...rule,
    capacity: 'q_c',
    demand: 'q_s',
    measure: 'pressure',
    input,
    governedBy: placeOf(soil),
  });
}

/** No check where no clay lies under the block. */
export function squeeze({ sheet: shared, rules: { criteria }, grounds }: Block): Check[] {
  if (!grounds.some(isUndrained)) return [];
  const sheet = shared.branch();
  sheet.derive('q_0 = γ_r * H', 'pressure', 'Weight of the wall, unfactored');
  const kind = criteria.kind === 'CDR' ? 'CDR' : 'ratio';
  return [
    onSoftest(sheet, criteria, grounds, {
      id: 'squeeze',
      standard: 1,
      kind,
      factor: '3',
      source: 'FHWA-NHI-10-024, eq. 4-24',
    }),
  ];
}

/** Of the ground behind an upright cut, as far back as the cut is high. No check where no clay lies under that. */
export function heave(shared: Worksheet, criteria: Criteria, section: Section, standard: number): Check[] {
  const { height } = section.profile;
  const grounds = groundUnder(section, height);
  if (!grounds.some(isUndrained)) return [];
  const sheet = shared.branch();
  const [weight, side] = [weightOver(section, height), cohesionDown(section, height)];
  const load = section.loads.reduce((sum, each) => sum + each.pressure * loadedWidth(each, 0, height), 0);
  sheet.given('W_H', weight, 'lineForce', 'Weight of the ground above the base, within H of the face');
  sheet.ifAny('Q_H', load, 'lineForce', 'Loads on that ground');
  sheet.ifAny('S_H', side, 'lineForce', 'Cohesion on its back');
  const label = "Pressure at the base. The back's cohesion is set against the loads alone";
  sheet.derive(
    'q_0 = (W_H + max(0, Q_H - S_H)) / H',
    'pressure',
    label,
    'FHWA-NHI-14-007, eq. 5.12 and 5.16',
  );
  return [
    onSoftest(sheet, criteria, grounds, {
      id: 'heave',
      standard,
      factor: '5.14',
      source: 'FHWA-NHI-14-007, eq. 5.16',
    }),
  ];
}

function weightOver(section: Section, width: number): number {
  let weight = 0;
  forEachColumn(section.columns, 0, width, ({ bands }, left, right) => {
    const above = (band?: Band): number =>
      band ? (right - left) * meanAboveZero(heightOn(band.top, left), heightOn(band.top, right)) : 0;
    bands.forEach((band, index) => {
      weight += unitWeightOf(band.body.soil, band.isWet) * (above(band) - above(bands[index + 1]));
    });
  });
  return weight;
}

function cohesionDown(section: Section, x: number): number {
  return bandsDown(section, x, 0).reduce(
    (sum, { band, thickness }) => sum + band.body.soil.cohesion * thickness,
    0,
  );
}

// Engineers' words and symbols for what the table calls otherwise. They are pointed out, never read.

import { propertyOf, type BlockSpec, type PropertySpec } from './spec.js';

/** For each property, words that take the same value. */
const SYNONYMS: Record<string, string> = {
  friction_angle: 'phi φ ϕ phi_prime phi_eff angle_of_friction internal_friction',
  unit_weight: 'gamma γ weight density bulk_density bulk_unit_weight moist_unit_weight',
  saturated_unit_weight: 'gamma_sat γ_sat γsat saturated_density',
  cohesion: 'c c_prime c_eff',
  undrained_strength: 'su s_u cu c_u',
  exposed_height: 'retained_height',
  backslope_length: 'backslope_width backslope_run',
  table: 'phreatic_line phreatic_surface piezometric_line',
  outline: 'polygon',
  height: 'h total_height',
  embedment: 'embedment_depth',
  backslope: 'beta β backslope_angle',
  pressure: 'q',
  kh: 'k_horizontal',
  length: 'l',
  vertical_spacing: 'sv s_v',
  horizontal_spacing: 'sh s_h',
  ultimate_strength: 'tult t_ult',
  yield_strength: 'fy f_y',
  creep_factor: 'rfcr rf_cr',
  damage_factor: 'rfid rf_id',
  durability_factor: 'rfd rf_d',
  coverage: 'rc r_c coverage_ratio',
};

/** Words for something related, whose value would be wrong under the property's name. */
const RELATIVES: readonly [property: string, words: string, advice: string][] = [
  [
    'kh',
    'pga amax a_max ag as',
    'Give `kh`, the acceleration to design for. It is not the peak ground acceleration itself: your code says how to find one from the other.',
  ],
  [
    'level',
    'depth water_depth water_table gwt gwl',
    'Give `level`, which is measured up from the base of the wall. For water 2 m below the top, write `level = height - 2 m`. For a sloping one, give `table`.',
  ],
  [
    'ultimate_strength',
    'tal t_al ltds long_term_strength allowable_strength',
    'Give `ultimate_strength`, which is before any reduction, and the three factors that reduce it.',
  ],
  [
    'ground_behind',
    'ground ground_line ground_surface ground_profile profile',
    'Give the ground in two parts: `ground_behind`, from the top of the face, and `ground_in_front`.',
  ],
  ['vertical_spacing', 'depth', "Give the layers' `depths`, or a `vertical_spacing` and a `first_depth`."],
];

function isAmong(words: string, typed: string): boolean {
  return words.split(' ').includes(typed.toLowerCase());
}

/** The property of this block that engineers also know by this word. */
export function synonymIn(block: BlockSpec, typed: string): PropertySpec | undefined {
  const [name] = Object.entries(SYNONYMS).find(([, words]) => isAmong(words, typed)) ?? [];
  return name === undefined ? undefined : propertyOf(block, name);
}

export function adviceOn(block: BlockSpec, typed: string): string | undefined {
  return RELATIVES.find(([name, words]) => isAmong(words, typed) && propertyOf(block, name))?.[2];
}

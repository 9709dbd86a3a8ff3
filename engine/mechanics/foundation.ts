// The ground that the block stands on.

import { meanOf, stretchesAlong, titleOf } from '../section/bodies.js';
import { unitWeightOf, type Body } from '../section/columns.js';
import type { Profile } from '../section/profile.js';
import type { Section } from '../section/section.js';
import type { Worksheet } from '../sheet/worksheet.js';

/** The part of the block's width that stands on one soil. */
export interface Footing {
  readonly body: Body;
  readonly share: number;
  readonly cohesion: number;
}

/** The soils under the base, each once. */
export function footingsOf(section: Section, width: number): Footing[] {
  const { foundation } = section.zones;
  if (section.isPlainBase) return [{ body: foundation, share: 1, cohesion: foundation.soil.cohesion }];
  const stretches = stretchesAlong(section, { level: 0, gradient: 0 }, 0, width);
  return [...new Set(stretches.map(({ body }) => body))].map((body) => {
    const own = stretches.filter((stretch) => stretch.body === body);
    const share = own.reduce((sum, { from, to }) => sum + to - from, 0) / width;
    return { body, share, cohesion: meanOf(own, ({ cohesion }) => cohesion) };
  });
}

/** `φ_m` and `c_m`. */
export function recordStrength(sheet: Worksheet, { body, cohesion }: Footing, m = 'f'): void {
  const name = body.kind === 'foundation' ? 'foundation soil' : titleOf(body);
  sheet.given(`φ_${m}`, body.soil.frictionAngle, 'angle', `Friction angle, ${name}`);
  sheet.ifAny(`c_${m}`, cohesion, 'pressure', `Cohesion, ${name}`);
}

/** A soil governs in full once it, and any that are weaker, lie under this share of the base. */
const GOVERNING_SHARE = 1 / 3;

/** `q_ult` of the weakest soil under the base. `capacity` derives it from `φ_f`, `c_f`, `γ_f`, `γ_sf` and `r_f`. */
export function weakestCapacity(
  sheet: Worksheet,
  block: { section: Section; footings: readonly Footing[] },
  capacity: (on: Worksheet) => number,
): void {
  const on = (own: Worksheet, footing: Footing): number => {
    const { soil, kind } = footing.body;
    const name = kind === 'foundation' ? 'foundation soil' : titleOf(footing.body);
    recordStrength(own, footing);
    own.given('γ_f', soil.unitWeight, 'unitWeight', `Unit weight, ${name}`);
    own.given('γ_sf', unitWeightOf(soil, true), 'unitWeight', `Saturated unit weight, ${name}`);
    own.ifAny('r_f', soil.ru ?? block.section.ru, 'number', `Pore-pressure ratio, ${name}`);
    return capacity(own);
  };
  const [only, ...others] = block.footings;
  if (only && others.length === 0) return void on(sheet, only);
  let share = 0;
  const ranked = block.footings
    .map((footing) => ({ footing, capacity: on(sheet.scratch(), footing) }))
    .sort((a, b) => a.capacity - b.capacity)
    .map((each) => ({ ...each, weight: Math.min(1, (share += each.footing.share) / GOVERNING_SHARE) }));
  const worst = ranked.reduce((a, b) => (b.capacity / b.weight < a.capacity / a.weight ? b : a));
  on(sheet, worst.footing);
  if (worst.weight === 1) return;
  sheet.given(
    's_f',
    worst.weight * GOVERNING_SHARE,
    'number',
    'Share of the base on this soil, or on weaker',
  );
  sheet.derive('q_ult = q_ult / (3 * s_f)', 'pressure', 'Raised, since that is under a third of the base');
}

/** Vesić's factor for ground that falls in front, as a prefix to the formula of a capacity. */
export function groundInclination(sheet: Worksheet, profile: Profile): string {
  if (profile.toeSlope.gradient === 0) return '';
  const taken = profile.inFront.after < 0 ? '' : ': its steepest mean fall from the face, over H/2 or more';
  sheet.given('β_t', Math.atan(profile.toeSlope.gradient), 'angle', `Slope of the ground in front${taken}`);
  sheet.derive('g = max(0, 1 - tan(β_t))^2', 'number', 'Ground inclination factor', 'Vesić');
  return 'g * ';
}

// The ground that the block stands on, and which of its soils governs.

import { bedsUnder, type Bed, type Top } from '../section/beds.js';
import { meanOf, stretchesAlong, titleOf } from '../section/bodies.js';
import type { Body } from '../section/columns.js';
import type { Section } from '../section/section.js';
import type { Worksheet } from '../sheet/worksheet.js';

/** The part of the block's width that stands on one soil. */
export interface Footing {
  readonly body: Body;
  readonly share: number;
  readonly cohesion: number;
}

/** The soils that the base touches, each once. */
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

/** A soil at the base, or at one of the depths at which it lies under it. */
export interface Ground extends Footing, Top {
  readonly bed: Pick<Bed, 'shareBetween' | 'reaches'>;
}

export function groundUnder(section: Section, width: number): Ground[] {
  if (section.strata.length > 0 || !section.isPlainBase)
    return bedsUnder(section, width).flatMap((bed) =>
      bed.thirds.map((top) => ({ ...top, body: bed.body, bed })),
    );
  const [crust, bed] = [
    { overburden: 0, frictionAngle: 0, cohesion: 0 },
    { shareBetween: () => 1, reaches: [] },
  ];
  return footingsOf(section, width).map((each) => ({ ...each, depth: 0, crust, bed }));
}

/** One for each bed. */
export function eachSoilOf(grounds: readonly Ground[]): Ground[] {
  return grounds.filter(({ bed }, index) => bed !== grounds[index - 1]?.bed);
}

export function nameOfSoil({ body }: Footing): string {
  return body.kind === 'foundation' ? 'foundation soil' : titleOf(body);
}

/** `φ_m` and `c_m`. */
export function recordStrength(sheet: Worksheet, footing: Footing, m = 'f'): void {
  const name = nameOfSoil(footing);
  sheet.given(`φ_${m}`, footing.body.soil.frictionAngle, 'angle', `Friction angle, ${name}`);
  sheet.ifAny(`c_${m}`, footing.cohesion, 'pressure', `Cohesion, ${name}`);
}

/** `D_f` and `σ_D`, which are absent at the base itself. */
export function recordDepth(sheet: Worksheet, { depth, crust }: Ground): void {
  sheet.ifAny('D_f', depth, 'length', 'Depth of that soil under the base');
  sheet.ifAny('σ_D', crust.overburden, 'pressure', 'Effective weight of the crust over it');
}

/** As a share of the width. A layer a third as thick bears twice the load of a deep one, and is given none of that. */
const SLAB = 0.15;
/** A soil governs in full once it, and any that are weaker, fill this share of the slab. */
const GOVERNING_SHARE = 1 / 3;

/** A soil, as if it lay at the depth of another. */
export type Judged = (soil: Ground, at: Ground) => number;

export interface Governing {
  readonly soil: Ground;
  readonly at: Ground;
  /** Of the slab under `at`, where it is too little for the soil to govern in full. */
  readonly share?: number;
}

/**
 * The soil whose `valueOf` is least. A thin seam or a small pocket counts in proportion to its share of a slab under
 * its top, so that it fades out as it shrinks; the soils around it then govern in its place.
 */
export function weakestOf(grounds: readonly Ground[], width: number, valueOf: Judged): Governing {
  const [first] = grounds as [Ground];
  let worst: Governing = { soil: first, at: first };
  if (grounds.length === 1) return worst;
  let least = Infinity;
  const soils = eachSoilOf(grounds);
  const alone = grounds.map((at) => ({ at, own: valueOf(at, at) })).sort((a, b) => a.own - b.own);
  for (const { at, own } of alone) {
    if (own >= least) break;
    const around = soils
      .map((soil) => ({ soil, share: soil.bed.shareBetween(at.depth, at.depth + SLAB * width) }))
      .filter(({ share }) => share > 0)
      .map((each) => ({ ...each, value: valueOf(each.soil, at) }))
      // A weaker one has its own turn, at its own depth.
      .map((each) => (each.value < own ? { ...each, soil: at, value: own } : each))
      .sort((a, b) => a.value - b.value);
    let filled = 0;
    for (const { soil, share, value } of around) {
      const weight = Math.min(1, (filled += share) / GOVERNING_SHARE);
      if (value / weight >= least) continue;
      least = value / weight;
      worst = { soil, at, share: weight < 1 ? filled : undefined };
    }
  }
  return worst;
}

/** Raises a capacity on the sheet by as much as its soil is too scarce to govern. */
export function allowForShare(sheet: Worksheet, symbol: string, { share }: Governing): void {
  if (share === undefined) return;
  const label =
    'Share of this soil, and of weaker ones, in a slab under its top that is 0.15 of the width thick';
  sheet.given('s_f', share, 'number', label);
  sheet.derive(`${symbol} = ${symbol} / (3 * s_f)`, 'pressure', 'Raised, since that is under a third');
}

/** "on Clay", where the ground has more than one soil and that is not the foundation at the base. */
export function placeOf({ body, depth }: Ground): string | undefined {
  return body.kind === 'foundation' && depth === 0 ? undefined : `on ${titleOf(body)}`;
}

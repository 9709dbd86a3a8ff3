// The section's soils as outlines, in metres from the toe.

import type { Point } from '../../engine/model/analysis.js';
import type { InputPath, Soil, Stratum, Wall } from '../../engine/model/wall.js';
import type { Body } from '../../engine/section/columns.js';
import type { Section } from '../../engine/section/section.js';
import { outlinesOf } from './outlines.js';
import type { Box } from './plane.js';

export interface SoilBody {
  /** `ground` is the one soil of a cut or a slope, behind the face and below it. */
  readonly kind: Body['kind'] | 'ground';
  readonly soil: Soil & Pick<Stratum, 'depth' | 'elevation'>;
  /** The path of the soil, without a property. */
  readonly input: InputPath;
  /** From 1, among several strata or several zones. */
  readonly number?: number;
  /** With its holes. There are none if the soil is outside the frame. */
  readonly outlines: readonly (readonly Point[])[];
  /** False where other soils or the ground line leave nothing of it. */
  readonly isPresent: boolean;
}

export function bodiesOf({ soils }: Wall, section: Section, frame: Box): SoilBody[] {
  const { reinforced, retained, foundation } = section.zones;
  // Nails are drilled into the ground as it stands, so they make no body unless its soil differs.
  const hasBlock =
    section.isPlaced || (section.tiers.length > 0 && !isSameSoil(reinforced.soil, retained.soil));
  const isOneGround = !hasBlock && isSameSoil(retained.soil, foundation.soil);
  const keyOf = ({ kind, input }: Body): InputPath =>
    (kind === 'reinforced' && !hasBlock) || (kind === 'foundation' && isOneGround) ? retained.input : input;

  const outlines = outlinesOf(section.columns, frame, ({ body }) => keyOf(body));
  const present = new Set<InputPath>();
  for (const { bands } of section.columns) for (const { body } of bands) present.add(keyOf(body));
  const listed = (kind: Body['kind'], path: InputPath, list: readonly Soil[] = []): Body[] =>
    list.map((soil, index) => {
      return { kind, soil, input: `${path}.${index}`, number: list.length > 1 ? index + 1 : undefined };
    });
  return [
    ...(hasBlock ? [reinforced] : []),
    ...(isOneGround ? [{ ...retained, kind: 'ground' as const }] : [retained, foundation]),
    ...listed('stratum', 'soils.strata', soils.strata),
    ...listed('zone', 'soils.zones', soils.zones),
  ].map((body) => ({
    ...body,
    outlines: outlines.get(body.input) ?? [],
    isPresent: present.has(body.input),
  }));
}

/** What tells one soil from another, wherever it lies. */
export function signatureOf(soil: Soil): string {
  const isOfTheSoil = ([field]: [string, unknown]): boolean =>
    !['depth', 'elevation', 'top', 'outline'].includes(field);
  return JSON.stringify(Object.entries(soil).filter(isOfTheSoil).sort());
}

function isSameSoil(a: Soil, b: Soil): boolean {
  return signatureOf(a) === signatureOf(b);
}

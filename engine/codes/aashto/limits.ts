// The manual's rules on dimensions and materials. Where it gives a figure in both systems, the laxer one holds.

import type { Block } from '../../mechanics/block.js';
import { SERVICE } from '../../mechanics/combinations.js';
import { greatestOffset } from '../../mechanics/external.js';
import type { Limit } from '../../model/analysis.js';
import { groupInput } from '../../model/paths.js';
import { DEGREE, exceeds, FOOT, INCH, quantity, text, type Quantity } from '../../model/quantity.js';
import { isGeosynthetic, type Layer } from '../../model/reinforcement.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { layoutInput } from '../../section/layers.js';
import { profileOf } from '../../section/profile.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { activeLength } from './active-zone.js';
import { MANUAL } from './factors.js';
import { TALLEST_SHAKEN } from './shaking.js';
import { isShaken, type Situation } from './situation.js';
import type { FaceStress } from './tension.js';

const long = (value: number): Quantity => quantity(value, 'length');

export function limitsOf(wall: Wall, layers: readonly Layer[], face: FaceStress): Limit[] {
  const sheet = face.sheet.scratch();
  return [
    ...layers.flatMap((layer) => lengthLimits(wall, layer, sheet)),
    ...spacingLimits(wall, layers),
    ...groundLimits(wall),
    ...wall.groups.flatMap((_, index) => materialLimits(wall, index)),
  ];
}

/** The solver sizes each layer to its own limit. A reader needs only the worst of each rule on each input. */
export function worstOfEach(limits: readonly Limit[]): Limit[] {
  const worst = new Map<string, Limit>();
  for (const limit of limits) {
    const key = `${limit.code} ${limit.input}`;
    if (limit.margin < (worst.get(key)?.margin ?? Infinity)) worst.set(key, limit);
  }
  return [...worst.values()];
}

function lengthLimits(wall: Wall, { product, group, number, depth }: Layer, sheet: Worksheet): Limit[] {
  const common = { input: groupInput(group, 'length'), layer: number };
  const least = Math.max(0.7 * wall.geometry.height, 8 * FOOT);
  const active = activeLength(sheet, depth);
  const anchored = Math.max(0, product.length - active);
  return [
    {
      ...common,
      code: 'minimum-length',
      margin: product.length / least,
      message: text`A length of ${long(product.length)} is below the minimum of ${long(least)}: the greater of 0.7 H and 8 ft (${MANUAL}, §4.4.3).`,
    },
    {
      ...common,
      code: 'minimum-anchorage',
      margin: product.length / (active + 3 * FOOT),
      message: text`Layer ${number} is anchored ${long(anchored)} behind the active zone, less than the minimum of 3 ft (${MANUAL}, §4.4.7.h). It needs a length of ${long(active + 3 * FOOT)}.`,
    },
  ];
}

/** Each stretch of the face between two layers, or between a layer and the top or the base. */
function spacingLimits(wall: Wall, layers: readonly Layer[]): Limit[] {
  const block = wall.facing?.kind === 'block' ? wall.facing.thickness : undefined;
  const placedBy = ({ group }: Layer, field: 'firstDepth' | 'lastDepth'): InputPath =>
    wall.groups[group]?.[field] === undefined ? layoutInput(wall, group) : groupInput(group, field);
  const limit = (input: InputPath, gap: number, where: string, blocks: number): Limit[] => {
    if (gap <= 0) return [];
    const [most, rule] =
      block !== undefined && blocks * block < 32 * INCH
        ? [blocks * block, `${blocks} × the thickness of a block; ${MANUAL}, §4.4.8.a`]
        : [32 * INCH, `${MANUAL}, §4.4.7.d`];
    const message = text`The face has no layer for ${long(gap)} ${where}, more than the maximum spacing of ${quantity(most, 'size')} (${rule}).`;
    return [{ code: 'maximum-spacing', input, margin: most / gap, message }];
  };
  return layers.flatMap((layer, index) => {
    const above = layers[index - 1];
    const input =
      above?.group === layer.group ? layoutInput(wall, layer.group) : placedBy(layer, 'firstDepth');
    const over = limit(
      input,
      layer.depth - (above?.depth ?? 0),
      `above layer ${layer.number}`,
      above ? 2 : 1.5,
    );
    if (index < layers.length - 1) return over;
    return [
      ...over,
      ...limit(placedBy(layer, 'lastDepth'), wall.geometry.height - layer.depth, 'above the base', 1),
    ];
  });
}

/** Table 2-2: the exposed height over the least embedment. Between two rows, the steeper slope's holds. */
function embedmentDivisor({ options }: Wall, fall: number): number {
  const isUpTo = (run: number): boolean => !exceeds(Math.atan(fall), Math.atan(1 / run) + 0.05 * DEGREE);
  if (fall === 0) return options.abutmentHeight === undefined ? 20 : 10;
  return isUpTo(3) ? 10 : isUpTo(2) ? 7 : 5;
}

function groundLimits(wall: Wall): Limit[] {
  const { height, embedment } = wall.geometry;
  const { gradient: fall, berm } = profileOf(wall).toeSlope;
  const { reinforced } = wall.soils;
  const limits: Limit[] = [
    {
      code: 'maximum-friction',
      input: 'soils.reinforced.frictionAngle',
      margin: reinforced.frictionAngle > 0 ? (40 * DEGREE) / reinforced.frictionAngle : 1,
      message: text`The reinforced fill may be given a friction angle of 40° at most, even when tested (${MANUAL}, §4.4.2). The results use ${quantity(reinforced.frictionAngle, 'angle')}.`,
    },
  ];
  if (wall.options.foundedOn !== 'rock') {
    const divisor = embedmentDivisor(wall, fall);
    const least = Math.max(0.6, height / (divisor + 1));
    limits.push({
      code: 'minimum-embedment',
      input: 'geometry.embedment',
      margin: embedment / least,
      message: text`An \`embedment\` of ${long(embedment)} is below the minimum of ${long(least)}: the greater of 2 ft (0.6 m) and 1/${divisor} of the exposed height (${MANUAL}, §2.8.3, Table 2-2).`,
    });
  }
  if (fall > 0 && berm < Infinity) {
    limits.push({
      code: 'minimum-berm',
      input: wall.geometry.groundInFront ? 'geometry.groundInFront' : 'geometry.bermWidth',
      margin: berm / 1.2,
      message: text`A wall on a slope needs a \`berm_width\` of 4 ft (1.2 m), and this one has ${long(berm)} (${MANUAL}, §2.8.3).`,
    });
  }
  if (isShaken(wall)) {
    limits.push({
      code: 'seismic-height',
      input: 'geometry.height',
      margin: TALLEST_SHAKEN / height,
      message: text`A wall over 100 ft high needs a study of the site's response to earthquakes (${MANUAL}, §7.1.1).`,
    });
  }
  return limits;
}

function materialLimits(wall: Wall, index: number): Limit[] {
  const group = wall.groups[index];
  if (!group) return [];
  const atLeast = (field: string, value: number | readonly number[], least: number, rule: string): Limit => ({
    code: 'minimum-protection',
    input: groupInput(index, field),
    margin: Math.min(...[value].flat()) / least,
    message: [rule],
  });
  if (isGeosynthetic(group)) {
    return [
      atLeast(
        'damageFactor',
        group.damageFactor,
        1.1,
        `The \`damage_factor\` is at least 1.1, even when tested (${MANUAL}, §3.5.2).`,
      ),
      atLeast(
        'durabilityFactor',
        group.durabilityFactor,
        1.1,
        `The \`durability_factor\` is at least 1.1, even when tested (${MANUAL}, §3.5.2).`,
      ),
    ];
  }
  if (!('zinc' in group) || group.zinc === undefined) return [];
  return [
    atLeast(
      'zinc',
      group.zinc,
      85e-6,
      `Galvanising is at least 3.4 mil (85 μm) thick (${MANUAL}, Table 3-7).`,
    ),
  ];
}

/** The manual's examples also keep the unfactored resultant in the middle third of a base on soil. */
export function serviceLimits(block: Block, situation: Situation): Limit[] {
  if (situation.factors.format !== 'lrfd' || situation.wall.options.foundedOn === 'rock') return [];
  const sheet = block.sheet.scratch();
  greatestOffset(sheet, block, SERVICE);
  const [offset, most] = [sheet.get('e'), block.width / 6];
  if (offset <= 0) return [];
  const message = text`At Service I the resultant is ${long(offset)} off centre, more than L/6 = ${long(most)} (FHWA-NHI-10-025, Table E3-6.3). Lengthen the layers.`;
  return [{ code: 'service-eccentricity', input: block.input, margin: most / offset, message }];
}

// What a wall must satisfy before any method looks at it.

import { requireCover } from './mechanics/standing.js';
import { methodNamed, METHODS } from './methods.js';
import { Refusal, type Note } from './model/analysis.js';
import { inputBlocks } from './model/blocks.js';
import type { CheckId } from './model/check.js';
import { WATER_UNIT_WEIGHT } from './model/loads.js';
import type { Method } from './model/method.js';
import { groupInput, propertyName } from './model/paths.js';
import { exceeds, quantity, text, type Text } from './model/quantity.js';
import { isGeosynthetic, type Layer } from './model/reinforcement.js';
import { hasTwoStrengths, ZONES, type InputPath, type Wall } from './model/wall.js';
import { profileOf } from './section/profile.js';
import { requireWithinLimits } from './section/survey.js';

export function methodOf(wall: Wall): Method {
  const method = methodNamed(wall.method);
  if (method) return method;
  throw new Refusal('unknown-method', 'method', text`There is no method \`${wall.method}\`.`);
}

function error(code: string, input: InputPath, message: Text): Note {
  return { severity: 'error', code, input, message };
}

/** An error on each input that the method cannot account for. */
export function unacceptedInputs(wall: Wall, method: Method): Note[] {
  const refuse = (input: InputPath, what: string, takes: (other: Method) => boolean | undefined): Note => {
    const others = METHODS.filter(takes).map((other) => `\`${other.id}\``);
    const advice =
      others.length > 0 ? `Remove it, or use a method that can: ${others.join(', ')}.` : 'Remove it.';
    return error(
      'outside-method',
      input,
      text`The ${method.id} method cannot account for ${what}. ${advice}`,
    );
  };
  const inputs = inputBlocks(wall).flatMap(({ kind, path, values }) => {
    const accepted = method.accepts[kind];
    const given = Object.keys(values).filter((field) => {
      const isLabel = field === 'name' || field === 'kind';
      return !isLabel && values[field] !== undefined && values[field] !== 0;
    });
    if (!accepted && kind !== 'wall') return refuse(path, `\`${kind}\``, (other) => kind in other.accepts);
    return given
      .filter((field) => !accepted?.includes(field))
      .map((field) =>
        refuse(path ? `${path}.${field}` : field, `\`${propertyName(field)}\``, (other) =>
          other.accepts[kind]?.includes(field),
        ),
      );
  });
  const requirements = (Object.keys(wall.required) as CheckId[])
    .filter((id) => !method.checks.includes(id))
    .map((id) =>
      refuse(`required.${id}`, `a required factor on \`${id}\`, which it doesn't check`, (other) =>
        other.checks.includes(id),
      ),
    );
  return [...inputs, ...requirements];
}

/** An error on each input that contradicts another. */
export function contradictions(wall: Wall): Note[] {
  const { geometry, soils, loads, facing, groups } = wall;
  requireWithinLimits(wall);
  const errors: Note[] = [];
  const refuse = (broken: boolean, input: InputPath, message: () => Text): void => {
    if (broken) errors.push(error('contradiction', input, message()));
  };
  const height = quantity(geometry.height, 'length');
  refuse(
    !exceeds(geometry.height, geometry.embedment),
    'geometry.embedment',
    () => text`The embedment is part of the height, so it must be less than ${height}.`,
  );
  const ends = [
    ['backslopeHeight', 'rise', 'backslope'],
    ['backslopeLength', 'run', 'backslope'],
    ['toeSlopeHeight', 'fall', 'toeSlope'],
  ] as const;
  for (const [field, what, slope] of ends) {
    const name = propertyName(slope);
    refuse(
      Boolean(geometry[field]) && geometry[slope] === 0,
      `geometry.${field}`,
      () =>
        text`\`${propertyName(field)}\` is the ${what} of a ${name.replace('_', ' ')}, and this wall has none. Give a \`${name}\`.`,
    );
  }
  refuse(
    !exceeds(Math.PI / 2 - geometry.batter, geometry.backslope),
    'geometry.backslope',
    () => text`The backslope must be flatter than the face.`,
  );
  refuse(
    facing?.kind === 'skin_plate' && groups.some(isGeosynthetic),
    'facing.kind',
    () => text`A skin plate spans between steel strips, and cannot be checked on a geogrid or a geotextile.`,
  );

  const { ru = 0, level, table, frontLevel = 0 } = loads.water ?? {};
  refuse(
    ru > 0 && (level !== undefined || table !== undefined),
    'loads.water.ru',
    () =>
      text`Give the water as \`ru\` or as a \`${table ? 'table' : 'level'}\`, not both. One of them may be inherited.`,
  );
  refuse(
    exceeds(
      level ?? 0,
      Math.max(
        frontLevel,
        geometry.height + Math.min(geometry.height, profileOf(wall).behind.highest(0, Infinity)),
      ),
    ),
    'loads.water.level',
    () =>
      text`The water level is measured up from the base, and this is above the top of the wall at ${height}. For a wall under water, give the same \`front_level\`.`,
  );
  refuse(
    !table && exceeds(frontLevel, Math.max(0, level ?? 0)),
    'loads.water.frontLevel',
    () =>
      text`Water in front floods the fill to its own level. Give a \`level\` at least as high as \`front_level\`.`,
  );
  const all = [
    ...ZONES.map((zone) => [`soils.${zone}`, soils[zone]] as const),
    ...soils.strata.map((stratum, index) => [`soils.strata.${index}`, stratum] as const),
    ...(soils.zones ?? []).map((zone, index) => [`soils.zones.${index}`, zone] as const),
  ];
  const highest = Math.max(level ?? 0, ...(table?.map(([, y]) => y) ?? []));
  for (const [path, soil] of all) {
    const { unitWeight, saturatedUnitWeight = unitWeight } = soil;
    refuse(
      hasTwoStrengths(soil) && !methodOf(wall).accepts.zone,
      `${path}.undrainedStrength`,
      () =>
        text`The ${wall.method} method takes one strength for a soil. Give \`undrained_strength\` or \`friction_angle\`, and check the other in a second wall.`,
    );
    refuse(
      soil.gradientFrom !== undefined && soil.strengthGradient === undefined,
      `${path}.gradientFrom`,
      () =>
        text`\`gradient_from\` is where a \`strength_gradient\` begins, and this soil has none. Give one.`,
    );
    // A light zone may lie clear of the water.
    const isAbove = 'outline' in soil && soil.outline.every(([, y]) => y >= highest);
    refuse(
      exceeds(unitWeight, saturatedUnitWeight),
      `${path}.saturatedUnitWeight`,
      () =>
        text`A soil cannot weigh less saturated than its \`unit_weight\` of ${quantity(unitWeight, 'unitWeight')}.`,
    );
    refuse(
      highest > 0 && !isAbove && saturatedUnitWeight <= WATER_UNIT_WEIGHT,
      `${path}.unitWeight`,
      () =>
        text`This soil is lighter than water, and would float below the water level. Give its \`saturated_unit_weight\`.`,
    );
  }
  return errors;
}

/** Refuses reinforcement that is wider than its own spacing, or that comes out of the ground. */
export function requireRoom(wall: Wall, layers: readonly Layer[]): void {
  requireCover(wall, layers);
  for (const { product, group } of layers) {
    if (isGeosynthetic(product)) continue;
    const [field, width] =
      product.kind === 'strip'
        ? ['width', product.width]
        : product.kind === 'rod'
          ? ['diameter', product.diameter]
          : product.kind === 'mat'
            ? ['wires', (product.wires - 1) * product.wireSpacing]
            : ['holeDiameter', product.holeDiameter];
    if (!exceeds(width, product.horizontalSpacing)) continue;
    throw new Refusal(
      'contradiction',
      groupInput(group, field),
      text`A ${product.kind} ${quantity(width, 'size')} wide does not fit in a horizontal spacing of ${quantity(product.horizontalSpacing, 'length')}.`,
    );
  }
}

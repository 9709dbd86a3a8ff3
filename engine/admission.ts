// What a wall must satisfy before any method looks at it.

import { methodNamed, METHODS } from './methods.js';
import { Refusal, type Note } from './model/analysis.js';
import { inputBlocks } from './model/blocks.js';
import type { CheckId } from './model/check.js';
import { WATER_UNIT_WEIGHT } from './model/loads.js';
import type { Method } from './model/method.js';
import { groupInput, propertyName } from './model/paths.js';
import { exceeds, quantity, text, type Text } from './model/quantity.js';
import { isGeosynthetic, type Layer } from './model/reinforcement.js';
import { ZONES, type InputPath, type Wall } from './model/wall.js';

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
export function contradictions({ geometry, soils, loads, facing, groups }: Wall): Note[] {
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
  refuse(
    Boolean(geometry.backslopeHeight) && geometry.backslope === 0,
    'geometry.backslopeHeight',
    () =>
      text`\`backslope_height\` is the rise of a backslope, and this wall has none. Give a \`backslope\`.`,
  );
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

  const { ru = 0, level, frontLevel = 0 } = loads.water ?? {};
  refuse(
    ru > 0 && level !== undefined,
    'loads.water.ru',
    () => text`Give the water as \`ru\` or as a \`level\`, not both. One of them may be inherited.`,
  );
  refuse(
    exceeds(level ?? 0, geometry.height),
    'loads.water.level',
    () =>
      text`The water level is measured up from the base, and cannot be above the top of the wall at ${height}.`,
  );
  refuse(
    exceeds(frontLevel, Math.max(0, level ?? 0)),
    'loads.water.frontLevel',
    () =>
      text`Water in front floods the fill to its own level. Give a \`level\` at least as high as \`front_level\`.`,
  );
  const all = [
    ...ZONES.map((zone) => [`soils.${zone}`, soils[zone]] as const),
    ...soils.strata.map((stratum, index) => [`soils.strata.${index}`, stratum] as const),
  ];
  for (const [path, { unitWeight, saturatedUnitWeight = unitWeight }] of all) {
    refuse(
      exceeds(unitWeight, saturatedUnitWeight),
      `${path}.saturatedUnitWeight`,
      () =>
        text`A soil cannot weigh less saturated than its \`unit_weight\` of ${quantity(unitWeight, 'unitWeight')}.`,
    );
    refuse(
      level !== undefined && level > 0 && saturatedUnitWeight <= WATER_UNIT_WEIGHT,
      `${path}.unitWeight`,
      () =>
        text`This soil is lighter than water, and would float below the water level. Give its \`saturated_unit_weight\`.`,
    );
  }
  return errors;
}

/** Refuses reinforcement that is wider than its own spacing. */
export function requireRoom(layers: readonly Layer[]): void {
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

// Ways to put any property of the table into a wall of any method.

import { METHODS } from '../../engine/methods.js';
import { WALL } from '../../language/schema/index.js';
import { SOIL_PROPERTIES } from '../../language/schema/soil.js';
import { measureOf } from '../../language/schema/spec.js';

/** Every property, with the blocks that lead to it and the `kind` that its block needs, if any. */
export function placesOf(block = WALL, path = []) {
  const own = [[undefined, block.properties], ...Object.entries(block.variants ?? {})].flatMap(
    ([variant, specs]) =>
      specs.map((spec) => ({
        spec,
        path,
        variant,
        name: [...path.map((each) => each.kind), variant, spec.name].filter(Boolean).join('.'),
      })),
  );
  return [...own, ...(block.children ?? []).flatMap((child) => placesOf(child, [...path, child]))];
}

/** Some values that the property can take. */
export function valuesOf(spec) {
  if (spec.type === 'word') return Object.keys(spec.words);
  if (spec.type === 'text') return ['"one"', '"another"'];
  if (spec.type === 'soil') return ['Sand', 'Silt'];
  const [usual] = spec.example;
  if (spec.type === 'points') return [usual, `${usual} - (0, 0.4) m`, `${usual} + (0.7, 0) m`];
  return spec.integer
    ? [usual, `${usual} + 1`]
    : [usual, `0.1 * ${usual}`, `0.9 * ${usual}`, `1.1 * ${usual}`, `1.7 * ${usual}`];
}

/** What a block of this kind must have, at typical values. */
function essentials(block, variant) {
  const specs = [...block.properties, ...(block.variants?.[variant] ?? [])];
  const needed = specs.filter(
    (spec) => measureOf(spec) && (spec.required || block.needsOneOf?.some(([first]) => first === spec.name)),
  );
  return Object.fromEntries([
    ...needed.map((spec) => [spec.name, spec.example[0]]),
    ...(variant ? [['kind', variant]] : []),
  ]);
}

const GROUPS = WALL.children.find((child) => child.kind === 'reinforcement').children;

/** A wall as nested objects: a block's kind maps to its contents. */
function baseWall(method, groupKind) {
  const group =
    GROUPS.find((each) => each.kind === groupKind) ?? GROUPS.find((each) => method.accepts[each.kind]);
  const isNailed = group.kind === 'nail';
  return {
    method: method.id,
    ...(method.id.startsWith('aashto') && { design_life: '75 years' }),
    geometry: { height: '6 m' },
    soil: { unit_weight: '19 kN/m3', friction_angle: '34 deg', ...(isNailed && { cohesion: '8 kPa' }) },
    reinforcement: {
      [group.kind]: {
        ...essentials(group),
        ...(method.id === 'huang' && { first_depth: '0 m' }),
        ...(isNailed && { vertical_spacing: '1.5 m', bond_strength: '100 kPa' }),
      },
    },
  };
}

function merged(base, more) {
  const result = { ...base };
  for (const [key, value] of Object.entries(more))
    result[key] = typeof value === 'object' ? merged(base[key] ?? {}, value) : value;
  return result;
}

function textOf(block) {
  return Object.entries(block)
    .flatMap(([key, value]) =>
      value === undefined
        ? []
        : typeof value === 'object'
          ? `${key} { ${textOf(value)} }`
          : `${key} = ${value}`,
    )
    .join('\n');
}

/** A wall of the method with one property set, in a setting that may add to it. `setting.group` picks its reinforcement. */
export function wallWith(methodId, { spec, path, variant }, value, { group, ...setting } = {}) {
  const method = METHODS.find((each) => each.id === methodId);
  const wall = merged(
    baseWall(method, path.find((block) => block.field === 'groups')?.kind ?? group),
    setting,
  );
  const holder = path.reduce(
    (parent, block) =>
      (parent[block.kind] = {
        ...essentials(block, block === path.at(-1) ? variant : undefined),
        ...parent[block.kind],
      }),
    wall,
  );
  if (variant) holder.kind = variant;
  for (const name of spec.excludes ?? []) holder[name] = undefined;
  if (spec.type === 'soil' && spec.name === 'soil')
    for (const { name } of SOIL_PROPERTIES) holder[name] = undefined;
  if (path.at(-1)?.variants && spec.name === 'kind') Object.assign(holder, essentials(path.at(-1), value));
  holder[spec.name] = value;
  return `soil Sand { unit_weight = 19 kN/m3, friction_angle = 34 deg }
    soil Silt { unit_weight = 17 kN/m3, friction_angle = 12 deg }
    wall W { ${textOf(wall)} }`;
}

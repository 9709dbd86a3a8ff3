import { methodNamed } from '../../engine/methods.js';
import { inputBlocks } from '../../engine/model/blocks.js';
import type { InputPath, Wall } from '../../engine/model/wall.js';
import type { CompiledWall } from '../../language/compile.js';
import { WALL } from '../../language/schema/index.js';
import { SOIL_PROPERTIES } from '../../language/schema/soil.js';
import { propertiesOf, type PropertySpec } from '../../language/schema/spec.js';
import type { LeftOut } from '../../report/exports/subject.js';

/** An angle of friction, where one is given, stands in for both of these. */
const GRIP_FACTORS = ['pullout_factor', 'scale_factor'];

/** The defaults that the property table gives in words, for the properties that this wall's method takes. */
export function leftOutOf(compiled: CompiledWall, wall: Wall): LeftOut[] {
  const accepts = methodNamed(wall.method)?.accepts ?? {};
  const places = new Map(inputBlocks(wall).map(({ kind, path }) => [kind === 'wall' ? '' : path, kind]));
  return [...places].flatMap(([path, kind]) => {
    const specs = specsAt(compiled, wall, path, kind);
    const holders = path === '' ? ['', 'options.'] : [`${path}.`];
    const given = specs.filter(({ field }) => holders.some((holder) => compiled.inputs.has(holder + field)));
    const settled = new Set(given.flatMap(({ name, excludes = [] }) => [name, ...excludes]));
    if (given.some(({ name }) => name === 'interface_friction'))
      for (const name of GRIP_FACTORS) settled.add(name);
    // A slope that isn't there has no end to speak of.
    if (wall.geometry.toeSlope === 0) settled.add('toe_slope_height');
    return specs.flatMap(({ name, field, otherwise }) =>
      otherwise !== undefined && !settled.has(name) && accepts[kind]?.includes(field)
        ? { path, property: name, otherwise }
        : [],
    );
  });
}

function specsAt(
  { blocks, inputs }: CompiledWall,
  wall: Wall,
  path: InputPath,
  kind: string,
): readonly PropertySpec[] {
  if (path === '') return WALL.properties;
  const block = blocks.get(path)?.spec;
  if (block && block.extendsKind !== 'soil')
    return propertiesOf(block, kind).filter((spec) => !SOIL_PROPERTIES.includes(spec));
  if (!block && kind !== 'soil') return [];
  // Of a soil, only what can bear on this wall.
  const isWet = (wall.loads.water?.level ?? wall.loads.water?.table) !== undefined;
  const gripsRibs =
    path === 'soils.reinforced' &&
    wall.groups.some((group) => 'surface' in group && group.surface === 'ribbed');
  const bears: Record<string, boolean> = {
    uniformity: gripsRibs,
    saturated_unit_weight: isWet,
    gradient_from: inputs.has(`${path}.strengthGradient`),
  };
  return SOIL_PROPERTIES.filter(({ name }) => bears[name]);
}

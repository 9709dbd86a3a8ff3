import { ZONES, type InputPath, type Wall } from './wall.js';

/** The inputs of one block of a wall, under the kind that `Method.accepts` knows it by. */
export interface InputBlock {
  readonly kind: string;
  readonly path: InputPath;
  readonly values: Readonly<Record<string, unknown>>;
}

function block(kind: string, path: InputPath, values: object | undefined): InputBlock[] {
  return values ? [{ kind, path, values: values as Record<string, unknown> }] : [];
}

function blocks(kind: string, path: InputPath, list: readonly object[] = []): InputBlock[] {
  return list.flatMap((values, index) => block(kind, `${path}.${index}`, values));
}

/** Every input that bears on the analysis, block by block. */
export function inputBlocks(wall: Wall): InputBlock[] {
  const { reinforced, retained, foundation, strata, zones, ...base } = wall.soils;
  const { surcharges, lineLoads, ...otherLoads } = wall.loads;
  return [
    ...block('wall', '', { designLife: wall.designLife, supportsStructure: wall.supportsStructure }),
    ...block('wall', 'options', wall.options),
    ...block('geometry', 'geometry', wall.geometry),
    ...ZONES.flatMap((zone) => block('soil', `soils.${zone}`, wall.soils[zone])),
    ...block('soil', 'soils', base),
    ...blocks('stratum', 'soils.strata', strata),
    ...blocks('zone', 'soils.zones', zones),
    ...blocks('surcharge', 'loads.surcharges', surcharges),
    ...blocks('line_load', 'loads.lineLoads', lineLoads),
    ...Object.entries(otherLoads).flatMap(([kind, load]) => block(kind, `loads.${kind}`, load)),
    ...wall.groups.flatMap((group, index) => block(group.kind, `groups.${index}`, group)),
    ...block(wall.facing?.kind ?? 'facing', 'facing', wall.facing),
    ...block('global', 'global', wall.global),
    ...block('factors', 'factors', wall.factors),
  ];
}

import type { GlobalOptions } from '../../model/global.js';
import { exceeds } from '../../model/quantity.js';
import type { Soil, Stratum, Wall } from '../../model/wall.js';

/** The cut at an earlier stage as a wall of its own, whose base is the floor of that lift. */
export function wallAtDepth(wall: Wall, depth: number): Wall {
  const { geometry, soils, loads, global } = wall;
  const undug = exceeds(geometry.height, depth) ? geometry.height - depth : 0;
  const level = loads.water?.level;
  return {
    ...wall,
    // Soil goes back against the foot of the wall only when it is finished.
    geometry: { ...geometry, height: depth, embedment: 0 },
    soils: undug > 0 ? { ...soils, foundation: soils.retained, strata: strataUnder(wall, undug) } : soils,
    loads: { ...loads, water: level === undefined ? undefined : { level: level - undug } },
    global: global && optionsAt(global, depth, undug),
  };
}

function strataUnder({ soils: { retained, foundation, strata } }: Wall, undug: number): Stratum[] {
  const isNew = differ(foundation, retained) && strata.every((stratum) => stratum.depth > 0);
  return [...(isNew ? [{ name: 'the foundation', ...foundation, depth: 0 }] : []), ...strata].map(
    (stratum) => ({
      ...stratum,
      depth: stratum.depth + undug,
    }),
  );
}

function differ(one: Soil, other: Soil): boolean {
  const fields = ['unitWeight', 'saturatedUnitWeight', 'frictionAngle', 'cohesion'] as const;
  return fields.some((field) => one[field] !== other[field]);
}

/** A crack or a least thickness that suits the whole wall would leave a shallow cut no surface to slip on. */
function optionsAt(options: GlobalOptions, depth: number, undug: number): GlobalOptions {
  const { crackDepth, minThickness, maxDepth } = options;
  return {
    ...options,
    crackDepth: crackDepth && Math.min(crackDepth, depth / 2),
    minThickness: minThickness && Math.min(minThickness, depth / 2),
    maxDepth: maxDepth === undefined ? undefined : maxDepth + undug,
  };
}

import type { GlobalOptions } from '../../model/global.js';
import type { Point } from '../../model/point.js';
import { exceeds } from '../../model/quantity.js';
import type { Soil, Wall } from '../../model/wall.js';
import { profileOf } from '../../section/profile.js';
import { idealised } from '../../section/section.js';
import type { SlipProblem } from '../../slope/problem.js';

/** The cut at an earlier stage as a wall of its own, whose toe is on the floor of that lift. */
export function cutAtDepth(wall: Wall, depth: number): Pick<SlipProblem, 'wall' | 'base'> {
  const { geometry, soils, loads, global } = wall;
  const { lean, behind, inFront } = profileOf(wall);
  const undug = exceeds(geometry.height, depth) ? geometry.height - depth : 0;
  const moved = (points: readonly Point[]): Point[] => points.map(([x, y]) => [x - undug * lean, y - undug]);
  const lowered = <Of extends Soil>(soil: Of): Of =>
    soil.gradientFrom === undefined ? soil : { ...soil, gradientFrom: soil.gradientFrom - undug };
  const { level, table } = loads.water ?? {};
  const cut: Wall = {
    ...wall,
    geometry: {
      ...geometry,
      height: depth,
      // Soil goes back against the foot of the wall only when it is finished.
      embedment: 0,
      groundBehind:
        geometry.groundBehind &&
        [[0, 0] as const, ...behind.bends].map(([x, y]) => [x + depth * lean, y + depth]),
      // The ground in front falls from each floor as it does from the last, and rises only where it is still higher.
      groundInFront:
        geometry.groundInFront &&
        [[0, 0] as const, ...inFront.bends].map(([x, y]) => [-x, y < 0 ? y : Math.max(0, y - undug)]),
    },
    soils: {
      ...soils,
      reinforced: lowered(soils.reinforced),
      retained: lowered(soils.retained),
      foundation: lowered(soils.foundation),
      strata: idealised(wall, 'face').strata.map(({ soil, top }) => ({
        ...lowered(soil),
        depth: undefined,
        elevation: undefined,
        top: moved(top.points),
      })),
      zones: soils.zones?.map((zone) => ({ ...lowered(zone), outline: moved(zone.outline) })),
    },
    loads: {
      ...loads,
      water: table ? { table: moved(table) } : level === undefined ? undefined : { level: level - undug },
    },
    global: global && optionsAt(global, depth, undug),
  };
  return { wall: cut, base: -undug };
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

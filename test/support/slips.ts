// The slip-surface search on its own, without the other checks, the sizing or the remedies.

import { resolve } from 'node:path';
import { layersOf } from '../../engine/section/layers.js';
import { workingStressSlips } from '../../engine/codes/classic/slips.js';
import { findSlips } from '../../engine/slope/index.js';
import { Workspace } from '../../project/workspace.js';

const workspace = new Workspace();

/** The last wall of a text under classic's rules, in its last load case: the seismic one, if it has one. */
export function problemOf(text) {
  const compiled = workspace.compile(workspace.parse(resolve('untitled.rewall'), text)).walls.at(-1);
  const { wall } = compiled;
  if (!wall) throw new Error(compiled.problems.map((each) => JSON.stringify(each.message)).join('\n'));
  const rules = workingStressSlips(true);
  const [layers, slipCase] = [layersOf(wall), rules.cases(wall).at(-1)];
  return { wall, layers, holds: rules.holds(wall, layers, slipCase), shaking: slipCase.shaking };
}

export const slipsOf = (text) => findSlips(problemOf(text)).critical;

/** A repeatable, varied section: a wall or a slope, with any of the ground, loads and water that a search meets. */
export function variedSection(seed, { scale = 1, unit = 'm' } = {}) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (low, high) => low + (high - low) * next();
  const maybe = (chance, part) => (next() < chance ? part : '');
  const length = (metres) => `${(scale * metres) / (unit === 'ft' ? 0.3048 : 1)} ${unit}`;
  const stress = (kPa) => `${scale * kPa} kPa`;
  const soil = (low, high, cohesion) =>
    `unit_weight = ${between(17, 21)} kN/m3, friction_angle = ${between(low, high)} deg, cohesion = ${stress(cohesion)}`;
  const height = between(3, 12);
  const part = (low, high) => length(height * between(low, high));
  const isBare = next() < 0.2;
  const batter = isBare || next() < 0.2 ? between(25, 65) : next() < 0.3 ? between(1, 15) : 0;
  const spacing = between(0.4, 0.8);
  const grid = (depths) =>
    `geogrid { length = ${part(0.6, 1.3)}, vertical_spacing = ${length(spacing)}, ${depths}, ultimate_strength = ${scale ** 2 * height * between(6, 20)} kN/m, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.15 }`;
  const grids =
    next() < 0.3
      ? [grid(`last_depth = ${length(height / 2)}`), grid(`first_depth = ${length(height / 2 + spacing)}`)]
      : [grid(`first_depth = ${length(spacing / 2)}`)];
  const [level, depth] = [height * between(-0.3, 0.6), height * between(0.1, 1)];
  const weak = next() < 0.5 ? soil(0, 0, height * between(3, 8)) : soil(10, 22, 0);
  return `soil Fill { ${soil(32, 38, 0)} }
    soil Back { ${soil(26, 34, isBare || next() < 0.3 ? between(2, 15) : 0)} }
    soil Under { ${soil(22, 36, next() < 0.4 ? between(2, 25) : 0)} }
    wall Varied {
      geometry {
        height = ${length(height)}, batter = ${batter} deg
        ${maybe(0.6, `embedment = ${part(0.03, 0.15)}`)}
        ${maybe(0.35, `backslope = ${between(8, 22)} deg, backslope_height = ${part(0.1, 0.8)}`)}
        ${maybe(0.2, `toe_slope = ${between(5, 15)} deg, berm_width = ${part(0, 0.5)}`)}
      }
      soil {
        reinforced = Fill, retained = Back, foundation = Under
        ${maybe(0.4, `stratum { depth = ${length(depth)}, ${weak} }, stratum { depth = ${length(depth + height * between(0.03, 0.8))}, ${soil(36, 42, 30)} }`)}
      }
      loads {
        ${maybe(0.6, `surcharge { pressure = ${stress(between(5, 20))} }`)}
        ${maybe(0.3, `surcharge { pressure = ${stress(between(30, 150))}, horizontal = ${stress(between(0, 5))}, offset = ${part(0.1, 2)}, width = ${part(0.1, 1)}, kind = dead }`)}
        ${maybe(0.25, `seismic { kh = ${between(0.05, 0.2)}, kv = ${between(-0.05, 0.05)} }`)}
        ${maybe(0.4, next() < 0.4 ? `water { ru = ${between(0.05, 0.3)} }` : `water { level = ${length(level)}${maybe(level > 0 ? 0.5 : 0, `, front_level = ${length(level * next())}`)} }`)}
      }
      ${isBare ? '' : `reinforcement { ${grids.join(', ')} }\n${maybe(0.8, 'facing { kind = wrapped }')}`}
    }`;
}

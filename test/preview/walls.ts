import type { Analysis } from '../../engine/model/analysis.js';
import { checkText } from '../../project/check-file.js';

export function analysisOf(text: string): Analysis {
  const { walls, diagnostics } = checkText(text);
  if (!walls[0]?.analysis) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return walls[0].analysis;
}

/** A 6 m wall on six geogrids 5 m long, with these parts put in. */
export function gridWall({
  name = 'Test',
  geometry = '',
  soil = '',
  loads = '',
  grid = 'length = 5 m',
  height = 6,
} = {}): string {
  return `wall ${name} {
    geometry { height = ${height} m, ${geometry} }
    soil { unit_weight = 20 kN/m3, saturated_unit_weight = 21 kN/m3, friction_angle = 34 deg
      ${soil}
    }
    loads { ${loads} }
    global { skip = "Not what these tests are about." }
    reinforcement {
      geogrid {
        ${grid}
        vertical_spacing = height / 6
        ultimate_strength = 200 kN/m, creep_factor = 1.6, damage_factor = 1.1, durability_factor = 1.1
      }
    }
  }\n`;
}

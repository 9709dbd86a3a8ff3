import { readFileSync } from 'node:fs';

export const example = (name: string): string => readFileSync(`examples/${name}.rewall`, 'utf8');

export const RAMP = example('ramp');

export function rampWith(extra: string): string {
  return RAMP.replace('wall Ramp {', `wall Ramp {\n  ${extra}`);
}

/** The ramp and sections of it from 4 to 6 m high, no two alike. */
export function alignment(count: number): string {
  const section = (index: number): string =>
    `wall Sta_${index} extends Ramp { geometry { height = ${4 + (2 * index) / count} m } }\n`;
  return RAMP + Array.from({ length: count - 1 }, (_, index) => section(index)).join('');
}

const LIVE_LOADS = Array.from(
  { length: 8 },
  (_, index) => `surcharge S${index} { pressure = 20 kPa, offset = ${2 * index} m, width = 1 m }`,
);

/** The slowest wall to size, and the one with the most results. */
export const HEAVY = {
  'eight live loads and every size `auto`': RAMP.replace(
    /surcharge Traffic \{[^}]*\}/,
    `seismic { kh = 0.2 } ${LIVE_LOADS.join(' ')}`,
  )
    .replace(/(length|ultimate_strength) += .*/g, '$1 = auto_each')
    .replace(/vertical_spacing += .*/, 'vertical_spacing = auto'),
  'a thousand layers': RAMP.replace(/vertical_spacing += .*/, 'vertical_spacing = 6 mm'),
};

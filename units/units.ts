import { DEGREE, FOOT, INCH, type Measure } from '../engine/model/quantity.js';
import type { UnitSystem } from '../engine/model/wall.js';

/** Powers of length, force, angle and time. */
export type Dimension = readonly [length: number, force: number, angle: number, time: number];

export const NUMBER: Dimension = [0, 0, 0, 0];
export const LENGTH: Dimension = [1, 0, 0, 0];
export const ANGLE: Dimension = [0, 0, 1, 0];
const AREA: Dimension = [2, 0, 0, 0];
const FORCE: Dimension = [0, 1, 0, 0];
const LINE_FORCE: Dimension = [-1, 1, 0, 0];
const PRESSURE: Dimension = [-2, 1, 0, 0];
const UNIT_WEIGHT: Dimension = [-3, 1, 0, 0];
const TIME: Dimension = [0, 0, 0, 1];

export const DIMENSIONS: Record<Measure, Dimension> = {
  number: NUMBER,
  length: LENGTH,
  size: LENGTH,
  area: AREA,
  areaPerLength: LENGTH,
  sectionArea: AREA,
  force: FORCE,
  lineForce: LINE_FORCE,
  moment: FORCE,
  pressure: PRESSURE,
  stress: PRESSURE,
  unitWeight: UNIT_WEIGHT,
  strengthGradient: UNIT_WEIGHT,
  angle: ANGLE,
  time: TIME,
};

export interface Unit {
  /** As it is best typed in a file. */
  readonly name: string;
  /** One of it, in m, kN, radians and years. */
  readonly factor: number;
  readonly dimension: Dimension;
  readonly system?: UnitSystem;
}

/** Standard gravity, in kN per kg. */
const GRAVITY = 9.80665e-3;
const TONNE = 1000 * GRAVITY;
const POUND = 0.45359237 * GRAVITY;
const KIP = 1000 * POUND;

function family(
  dimension: Dimension,
  system: UnitSystem | undefined,
  factors: Record<string, number>,
): Unit[] {
  return Object.entries(factors).map(([name, factor]) => ({ name, factor, dimension, system }));
}

/** The units that completion offers and the reference lists. */
export const UNITS: readonly Unit[] = [
  ...family(LENGTH, 'si', { m: 1, cm: 0.01, mm: 0.001, um: 1e-6 }),
  ...family(LENGTH, 'us', { ft: FOOT, in: INCH, mil: INCH / 1000 }),
  ...family(AREA, 'si', { m2: 1, cm2: 1e-4, mm2: 1e-6 }),
  ...family(AREA, 'us', { ft2: FOOT ** 2, in2: INCH ** 2 }),
  ...family(FORCE, 'si', { kN: 1, N: 0.001 }),
  ...family(FORCE, 'us', { kip: KIP, lb: POUND }),
  ...family(LINE_FORCE, 'si', { 'kN/m': 1 }),
  ...family(LINE_FORCE, 'us', {
    'lb/ft': POUND / FOOT,
    plf: POUND / FOOT,
    'kip/ft': KIP / FOOT,
    klf: KIP / FOOT,
  }),
  ...family(PRESSURE, 'si', {
    kPa: 1,
    MPa: 1000,
    Pa: 0.001,
    'N/mm2': 1000,
    'kN/m2': 1,
    't/m2': TONNE,
  }),
  ...family(PRESSURE, 'us', {
    psf: POUND / FOOT ** 2,
    ksf: KIP / FOOT ** 2,
    tsf: (2 * KIP) / FOOT ** 2,
    psi: POUND / INCH ** 2,
    ksi: KIP / INCH ** 2,
  }),
  ...family(UNIT_WEIGHT, 'si', { 'kN/m3': 1, 't/m3': TONNE, 'kg/m3': GRAVITY }),
  ...family(UNIT_WEIGHT, 'us', { pcf: POUND / FOOT ** 3, kcf: KIP / FOOT ** 3, 'lb/ft3': POUND / FOOT ** 3 }),
  ...family(ANGLE, undefined, { deg: DEGREE, rad: 1 }),
  ...family(TIME, undefined, { years: 1 }),
  ...family(NUMBER, undefined, { '%': 0.01, g: 1 }),
];

const SPELLINGS: Record<string, string> = {
  '°': 'deg',
  degree: 'deg',
  degrees: 'deg',
  "'": 'ft',
  feet: 'ft',
  foot: 'ft',
  '"': 'in',
  inch: 'in',
  inches: 'in',
  mils: 'mil',
  μm: 'um',
  lbf: 'lb',
  lbs: 'lb',
  kips: 'kip',
  year: 'years',
  yr: 'years',
  yrs: 'years',
  degs: 'deg',
  radian: 'rad',
  radians: 'rad',
  micron: 'um',
  microns: 'um',
};

/** `metres`, `millimeter` and the like. */
const METRES = /^(?:(c)enti|(m)illi)?met(?:re|er)s?$/;

/**
 * Forces that are read only over a length, an area or a volume of their own system. Alone or below the line, `t` and
 * `k` are people's own names; and a ton over feet may be short or long. A mass stands for its weight.
 */
const NUMERATORS = byName([
  ...family(FORCE, 'si', { MN: 1000, daN: 0.01, kg: GRAVITY, kgf: GRAVITY, kp: GRAVITY }),
  ...family(FORCE, 'si', { t: TONNE, tf: TONNE, tonf: TONNE, tonne: TONNE, tonnes: TONNE, Mg: TONNE }),
  ...family(FORCE, 'us', { k: KIP }),
]);

function byName(units: readonly Unit[]): Map<string, Unit> {
  return new Map(units.map((unit) => [unit.name.toLowerCase(), unit]));
}

const BY_SPELLING = new Map(UNITS.map((unit) => [unit.name, unit]));
const BY_NAME = byName([...UNITS, ...family(PRESSURE, 'si', { GPa: 1e6 })]);

/** No two units differ by case alone, so any case is safe to read. */
function canonical(spelling: string): string {
  const typed = spelling
    .replace(/[º˚]/g, '°')
    .replace(/[″”“]|['′’]{2}/g, '"')
    .replace(/[′’‘]/g, "'");
  return typed.normalize('NFKC').toLowerCase().replaceAll('^', '');
}

function simpleUnit(name: string): Unit | undefined {
  const known = BY_NAME.get(
    Object.hasOwn(SPELLINGS, name) ? (SPELLINGS[name] ?? name) : name.replace(METRES, '$1$2m'),
  );
  if (known || !/^\D+[23]$/.test(name)) return known;
  const [base, power] = [simpleUnit(name.slice(0, -1)), Number(name.slice(-1))];
  if (base?.dimension !== LENGTH) return undefined;
  return {
    name: base.name + String(power),
    factor: base.factor ** power,
    dimension: [power, 0, 0, 0],
    system: base.system,
  };
}

/** Reads a unit as people type it: `kN/m³`, `KPA`, `in^2`, or any quotient of known ones such as `in2/ft`. */
export function unitNamed(spelling: string): Unit | undefined {
  const known = BY_SPELLING.get(spelling);
  if (known) return known;
  const name = canonical(spelling);
  const [above = '', below, ...more] = name.split('/');
  const whole = simpleUnit(name);
  if (whole || below === undefined || more.length > 0) return whole;
  const [denominator, force] = [simpleUnit(below), NUMERATORS.get(above)];
  const numerator = simpleUnit(above) ?? (force?.system === denominator?.system ? force : undefined);
  // `g` is gravity here, so `g/cm3` must not pass for grams.
  if (!numerator?.system || !denominator?.system) return undefined;
  return {
    name: `${numerator.name}/${denominator.name}`,
    factor: numerator.factor / denominator.factor,
    dimension: product(numerator.dimension, denominator.dimension, -1),
    system: numerator.system,
  };
}

/** The dimension of `left × right ^ power`. */
export function product(left: Dimension, right: Dimension, power = 1): Dimension {
  return [
    left[0] + power * right[0],
    left[1] + power * right[1],
    left[2] + power * right[2],
    left[3] + power * right[3],
  ];
}

export function sameDimension(left: Dimension, right: Dimension): boolean {
  return left.every((power, index) => power === right[index]);
}

export function describeMeasure(measure: Measure): string {
  return measure === 'strengthGradient' ? 'a pressure per length' : describeDimension(DIMENSIONS[measure]);
}

/** For messages: "a length", "a pressure". */
export function describeDimension(dimension: Dimension): string {
  const names: [Dimension, string][] = [
    [NUMBER, 'a plain number'],
    [LENGTH, 'a length'],
    [AREA, 'an area'],
    [FORCE, 'a force'],
    [LINE_FORCE, 'a force per length'],
    [PRESSURE, 'a pressure'],
    [UNIT_WEIGHT, 'a unit weight'],
    [ANGLE, 'an angle'],
    [TIME, 'a time'],
  ];
  const named = names.find(([known]) => sameDimension(known, dimension));
  const powers = ['m', 'kN', 'rad', 'years'].flatMap((base, index) =>
    dimension[index] ? `${base}^${dimension[index]}` : [],
  );
  return named?.[1] ?? `a quantity in ${powers.join('·')}`;
}

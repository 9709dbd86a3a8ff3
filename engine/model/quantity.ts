export type Radians = number;

/**
 * What a number measures. The engine holds every value in m, kN, kPa, radians and years. Measures of one
 * dimension differ in how they are shown: a `length` in m or ft, a `size` in mm or in.
 */
export type Measure =
  | 'number'
  | 'length'
  | 'size'
  /** Of a bar or a strip: mm² or in². */
  | 'area'
  /** Steel area per length of facing. */
  | 'areaPerLength'
  /** Of soil in the wall's section: m² or ft². */
  | 'sectionArea'
  | 'force'
  /** Force per length of wall. */
  | 'lineForce'
  /** Moment per length of wall. */
  | 'moment'
  | 'pressure'
  /** In steel or concrete: MPa or ksi. */
  | 'stress'
  | 'unitWeight'
  /** Strength gained for each unit of depth: kPa/m or psf/ft. */
  | 'strengthGradient'
  | 'angle'
  | 'time';

export interface Quantity {
  readonly value: number;
  readonly measure: Measure;
}

/** A sentence whose quantities are given their units later, in the reader's system. */
export type Text = readonly (string | Quantity)[];

export function quantity(value: number, measure: Measure): Quantity {
  return { value, measure };
}

/** Tag for templates: text`The lowest layer is ${quantity(depth, 'length')} deep.` */
export function text(literals: TemplateStringsArray, ...parts: (string | number | Quantity)[]): Text {
  return literals.flatMap((literal, index) => {
    const part = parts[index];
    if (part === undefined) return [literal];
    return [literal, typeof part === 'number' ? String(part) : part];
  });
}

/** To two decimals, and rounded down. */
export function ratioText(ratio: number): string {
  return (Math.floor((ratio / (1 - ROUNDING)) * 100) / 100).toFixed(2);
}

export const DEGREE: Radians = Math.PI / 180;
export const FOOT = 0.3048;
export const INCH = 0.0254;

/** Two values this close, relatively, differ only by rounding: 30 in and 0.762 m, say. */
export const ROUNDING = 1e-9;

export function exceeds(value: number, limit: number): boolean {
  return value > limit + ROUNDING * Math.abs(limit);
}

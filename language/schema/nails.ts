import type { NailOptions, Shotcrete } from '../../engine/model/nails.js';
import type { Nail } from '../../engine/model/reinforcement.js';
import { group, HORIZONTAL_SPACING, INTERFACE_FRICTION, LENGTH, YIELD_STRENGTH } from './reinforcement.js';
import { properties, type BlockSpec, type PropertySpec } from './spec.js';

const SPACING = { usual: '1.2..1.8 m', likely: '0.3..3.1 m', example: ['1.5 m', '5 ft'] } as const;

const NAIL = group<Nail>(
  'nail',
  'Steel bars grouted into the ground as it is dug, row by row.',
  {
    length: { ...LENGTH, help: 'Along the nail, from the face to its tip.', example: ['6 m', '20 ft'] },
    horizontalSpacing: { ...HORIZONTAL_SPACING, ...SPACING },
    inclination: {
      help: 'Below the horizontal.',
      measure: 'angle',
      required: true,
      valid: '0..45 deg',
      usual: '10..20 deg',
      likely: '0..45 deg',
      example: ['15 deg'],
    },
    holeDiameter: {
      help: 'Of the grouted hole, whose surface grips the ground.',
      measure: 'size',
      required: true,
      valid: '1..1000 mm',
      usual: '100..200 mm',
      likely: '15..400 mm',
      example: ['150 mm', '6 in'],
    },
    barDiameter: {
      help: 'Of the steel bar.',
      measure: 'size',
      auto: true,
      valid: '0.001..1000 mm',
      usual: '19..36 mm',
      likely: '0..80 mm',
      excludes: ['bar_area'],
      example: ['25 mm', '1 in'],
    },
    barArea: {
      help: 'Of the steel bar, in place of its diameter.',
      measure: 'area',
      auto: true,
      valid: '0.001..800000 mm2',
      usual: '280..1000 mm2',
      likely: '0..5000 mm2',
      excludes: ['bar_diameter'],
      example: ['510 mm2', '0.79 in2'],
    },
    yieldStrength: { ...YIELD_STRENGTH, usual: '420..520 MPa', example: ['420 MPa', '60 ksi'] },
    bondStrength: {
      help: 'Ultimate shear stress between the grout and the ground, from pullout tests. It holds where a soil has none of its own.',
      measure: 'pressure',
      otherwise: "each soil's; failing that, in `bang`, the soil's own strength",
      valid: '0.1..10000 kPa',
      usual: '40..250 kPa',
      likely: '10..1200 kPa',
      excludes: ['interface_friction'],
      example: ['100 kPa', '15 psi'],
    },
    interfaceFriction: {
      ...INTERFACE_FRICTION,
      help: 'For `bang`: the angle of friction between the nail and the ground, with no adhesion.',
      otherwise: "the soil's own strength",
      excludes: ['bond_strength'],
    },
  },
  [['bar_diameter', 'bar_area']],
);

export const NAIL_GROUPS: readonly BlockSpec[] = [
  {
    ...NAIL,
    // Rows of nails lie further apart than layers in a fill.
    properties: NAIL.properties.map((spec) =>
      spec.field === 'verticalSpacing' ? { ...spec, ...SPACING } : spec,
    ),
  },
];

export const NAIL_OPTIONS: readonly PropertySpec[] = properties<keyof NailOptions>({
  stressRatio: {
    help: 'For `bang`: K, the horizontal over the vertical stress in the ground.',
    measure: 'number',
    otherwise: '1 − sin φ',
    valid: '0.05..2',
    usual: '0.3..0.7',
    likely: '0.15..1.2',
    example: ['0.5'],
  },
});

const THICKNESS = { measure: 'size', valid: '10..2000 mm', likely: '60..600 mm' } as const;

const CONCRETE = {
  measure: 'stress',
  valid: '1..100 MPa',
  usual: '20..35 MPa',
  likely: '15..70 MPa',
  example: ['28 MPa', '4000 psi'],
} as const;

const MESH = { measure: 'areaPerLength', valid: '1..100000 mm2/m', likely: '50..3000 mm2/m' } as const;

const STEEL = { ...YIELD_STRENGTH, required: false, auto: false, example: ['420 MPa', '60 ksi'] } as const;

const STUD = { measure: 'size', valid: '0.1..1000 mm' } as const;

const SHOTCRETE = properties<Exclude<keyof Shotcrete, 'kind'>>({
  thickness: {
    ...THICKNESS,
    help: 'Of the initial facing, sprayed on each lift.',
    usual: '100..150 mm',
    example: ['100 mm', '4 in'],
  },
  concreteStrength: { ...CONCRETE, help: 'f′c, the compressive strength of the shotcrete.' },
  yieldStrength: { ...STEEL, help: 'Of the mesh and bars in the facings.' },
  meshArea: {
    ...MESH,
    help: 'Of the steel at mid-depth of the initial facing, each way, per width of facing.',
    usual: '120..430 mm2/m',
    example: ['142 mm2/m', '0.058 in2/ft'],
  },
  walerArea: {
    help: 'Of all the extra bars across one nail head in the initial facing, each way.',
    measure: 'area',
    otherwise: 'none',
    valid: '0..100000 mm2',
    usual: '220..630 mm2',
    likely: '0..2000 mm2',
    example: ['400 mm2', '0.62 in2'],
  },
  plateWidth: {
    help: 'Side of the square bearing plate on each nail.',
    measure: 'size',
    valid: '10..2000 mm',
    usual: '200..250 mm',
    example: ['225 mm', '9 in'],
  },
  plateThickness: {
    help: 'Of the bearing plate. It adds to the depth of the studs in a final facing.',
    measure: 'size',
    valid: '1..200 mm',
    usual: '19..25 mm',
    example: ['25 mm', '1 in'],
  },
  finalThickness: {
    ...THICKNESS,
    help: 'Of the final facing, cast or sprayed over the initial one and held by studs.',
    otherwise: 'no final facing',
    usual: '150..300 mm',
    example: ['200 mm', '8 in'],
  },
  finalConcreteStrength: { ...CONCRETE, help: 'f′c of the final facing.', otherwise: '`concrete_strength`' },
  finalMeshArea: {
    ...MESH,
    help: 'Of the mesh or bars at mid-depth of the final facing, each way, per width of facing.',
    usual: '370..700 mm2/m',
    example: ['420 mm2/m', '0.2 in2/ft'],
  },
  studs: {
    help: 'Number of headed studs on each bearing plate.',
    measure: 'number',
    integer: true,
    valid: '4..16',
    usual: '4..6',
    example: ['4'],
  },
  studDiameter: { ...STUD, help: "Of a stud's shaft.", usual: '10..22 mm', example: ['13 mm', '0.5 in'] },
  studLength: {
    ...STUD,
    help: 'Of a stud, with its head.',
    usual: '100..160 mm',
    example: ['105 mm', '4.125 in'],
  },
  studHeadThickness: { ...STUD, help: "Of a stud's head.", usual: '7..10 mm', example: ['8 mm', '0.31 in'] },
  studSpacing: {
    ...STUD,
    help: 'Between the centres of the studs on a plate.',
    usual: '100..150 mm',
    example: ['150 mm', '6 in'],
  },
  studYieldStrength: { ...STEEL, help: 'Of the studs.' },
  studGrade: {
    type: 'word',
    help: "The studs' steel, which sets their factor of safety.",
    otherwise: '`a307`',
    words: { a307: 'ASTM A307: a factor of 2.', a325: 'ASTM A325: a factor of 1.7.' },
  },
});

/** Kinds of facing: each one's meaning, and its properties. */
export const NAIL_FACING_WORDS: Record<string, string> = {
  shotcrete: 'Sprayed concrete on a nailed cut. `fhwa_nail` checks it, if its sizes are given.',
};
export const NAIL_FACINGS: Record<string, readonly PropertySpec[]> = { shotcrete: SHOTCRETE };

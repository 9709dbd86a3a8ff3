import type { Inclusion, Soil, Soils, Stratum } from '../../engine/model/wall.js';
import { properties, type BlockSpec } from './spec.js';

export const SOIL_PROPERTIES = properties<Exclude<keyof Soil, 'name'>>({
  unitWeight: {
    help: 'Moist unit weight.',
    measure: 'unitWeight',
    required: true,
    valid: '0.1..500 kN/m3',
    usual: '16..22 kN/m3',
    likely: '10..26 kN/m3',
    example: ['19 kN/m3', '120 pcf'],
  },
  frictionAngle: {
    help: 'Effective angle of internal friction.',
    measure: 'angle',
    valid: '0..60 deg',
    usual: '26..40 deg',
    likely: '5..46 deg',
    example: ['32 deg'],
  },
  cohesion: {
    help: 'Effective cohesion, or the undrained strength where the friction angle is 0. Left out in a placed fill.',
    measure: 'pressure',
    default: 0,
    valid: '0..10000 kPa',
    usual: '0..100 kPa',
    example: ['5 kPa', '100 psf'],
  },
  saturatedUnitWeight: {
    help: 'Unit weight below a water level. In a wall without one it is only descriptive.',
    descriptiveWithout: ['water', 'level'],
    measure: 'unitWeight',
    otherwise: '`unit_weight`',
    valid: '0.1..500 kN/m3',
    usual: '18..23 kN/m3',
    likely: '11..27 kN/m3',
    example: ['21 kN/m3', '130 pcf'],
  },
  uniformity: {
    help: "Coefficient of uniformity, D60 / D10. In the reinforced fill it sets a ribbed strip's grip; elsewhere it is only descriptive.",
    descriptiveWithout: ['strip', 'surface'],
    measure: 'number',
    otherwise: '4',
    valid: '1..1000',
    usual: '4..20',
    likely: '1..200',
    example: ['4'],
  },
  undrainedStrength: {
    help: 'Undrained shear strength. Beside a `friction_angle`, the wall is also checked in the case `undrained`.',
    measure: 'pressure',
    valid: '0.1..10000 kPa',
    usual: '15..200 kPa',
    likely: '2..1000 kPa',
    example: ['50 kPa', '1000 psf'],
  },
  strengthGradient: {
    help: 'Cohesion or undrained strength gained for each unit of depth.',
    measure: 'strengthGradient',
    otherwise: 'the strength is uniform',
    valid: '0..1000 kPa/m',
    usual: '1..3 kPa/m',
    likely: '0.05..20 kPa/m',
    example: ['1.5 kPa/m', '10 psf/ft'],
  },
  gradientFrom: {
    help: 'The level, above the base, from which `strength_gradient` counts down; negative below it.',
    measure: 'length',
    otherwise: "the soil's top",
    valid: '-1000..1000 m',
    usual: '-10..10 m',
    likely: '-100..50 m',
    example: ['-1 m', '-3 ft'],
  },
  bondStrength: {
    help: "Ultimate bond between a nail's grout and this soil. In a wall without nails it is only descriptive.",
    descriptiveWithout: ['nail', 'bondStrength'],
    measure: 'pressure',
    otherwise: "the nail's own",
    valid: '0.1..10000 kPa',
    usual: '40..300 kPa',
    likely: '10..1500 kPa',
    example: ['100 kPa', '15 psi'],
  },
  ru: {
    help: 'Pore pressure over the overburden, in this soil alone.',
    measure: 'number',
    otherwise: "the wall's `water`",
    valid: '0..0.95',
    usual: '0..0.5',
    likely: '0..0.6',
    example: ['0.25'],
  },
});

const STRENGTH = ['friction_angle', 'undrained_strength'];

/** A soil at the top of a file. */
export const NAMED_SOIL: BlockSpec = {
  kind: 'soil',
  help: 'A soil that walls can name.',
  standsAlone: true,
  needsOneOf: [STRENGTH],
  properties: SOIL_PROPERTIES,
};

/** What a stratum or a zone is made of. */
const MATERIAL = [
  ...properties({
    soil: { type: 'soil', help: 'The soil that it is made of, in place of the properties below.' },
  }),
  ...SOIL_PROPERTIES.map((spec) => (spec.field === 'uniformity' ? { ...spec, descriptive: true } : spec)),
];

export const STRATUM: BlockSpec = {
  kind: 'stratum',
  help: 'A layer of natural ground, from its top down to the next stratum. It runs behind, under and in front of the wall.',
  many: true,
  field: 'strata',
  extendsKind: 'soil',
  needsOneOf: [['depth', 'elevation', 'top'], STRENGTH],
  properties: [
    ...properties<Exclude<keyof Stratum, keyof Soil>>({
      depth: {
        help: 'Of a level top, below the base of the wall.',
        measure: 'length',
        valid: '0.001..1000 m',
        usual: '0.5..20 m',
        likely: '0..100 m',
        excludes: ['elevation', 'top'],
        ifSloping: 'top',
        example: ['2 m', '6 ft'],
      },
      elevation: {
        help: 'Of a level top, above the base of the wall; negative below it.',
        measure: 'length',
        valid: '-1000..1000 m',
        usual: '-20..10 m',
        likely: '-100..50 m',
        excludes: ['depth', 'top'],
        ifSloping: 'top',
        example: ['2 m', '6 ft'],
      },
      top: {
        type: 'points',
        help: 'Its top, as a line.',
        fewest: 1,
        excludes: ['depth', 'elevation'],
        ifLevel: 'elevation',
        example: ['[(0, -2), (20, 1)] m', '[(0, -6), (60, 3)] ft'],
      },
    }),
    ...MATERIAL,
  ],
};

const ZONE: BlockSpec = {
  kind: 'zone',
  help: 'A body of soil that replaces whatever ground is inside its outline: an undercut, a berm, a boulder.',
  many: true,
  field: 'zones',
  extendsKind: 'soil',
  needsOneOf: [STRENGTH],
  properties: [
    ...properties<Exclude<keyof Inclusion, keyof Soil>>({
      outline: {
        type: 'points',
        help: 'Its corners, in order round it. The last is joined to the first.',
        required: true,
        fewest: 3,
        example: ['[(-1, 0), (6, 0), (5, -1), (0, -1)] m', '[(-3, 0), (20, 0), (17, -3), (0, -3)] ft'],
      },
    }),
    ...MATERIAL,
  ],
};

/** The properties that say where a stratum or a zone lies. */
export const PLACING = [STRATUM, ZONE].flatMap((block) =>
  block.properties.filter((spec) => !MATERIAL.includes(spec)).map((spec) => spec.name),
);

/** The `soil` block of a wall. */
export const WALL_SOIL: BlockSpec = {
  kind: 'soil',
  help: "The wall's three soil zones. Properties given here describe every zone that isn't named.",
  field: 'soils',
  children: [STRATUM, ZONE],
  needsOneOf: [STRENGTH],
  properties: [
    ...properties<Exclude<keyof Soils, 'strata' | 'isUndrained' | 'zones'>>({
      reinforced: {
        type: 'soil',
        help: 'The fill that the reinforcement lies in, and the slope on top of it.',
      },
      retained: { type: 'soil', help: 'The soil behind the reinforced block.' },
      foundation: { type: 'soil', help: 'The soil under the block and in front of it.' },
      baseFriction: {
        help: 'Angle of friction on the base, used as given.',
        measure: 'angle',
        otherwise: 'the lesser of the fill and the foundation',
        valid: '1..60 deg',
        usual: '20..35 deg',
        likely: '8..45 deg',
        example: ['28 deg'],
      },
      bearingCapacity: {
        help: 'Ultimate bearing capacity of the foundation, before any factor.',
        measure: 'pressure',
        otherwise: 'computed from the foundation soil',
        valid: '0.1..1000000 kPa',
        usual: '200..2000 kPa',
        excludes: ['factored_bearing_resistance'],
        example: ['600 kPa', '12 ksf'],
      },
      factoredBearingResistance: {
        help: 'Bearing resistance at the strength limit state, with its resistance factor already applied.',
        measure: 'pressure',
        otherwise: 'computed from the foundation soil',
        valid: '0.1..1000000 kPa',
        usual: '150..1300 kPa',
        excludes: ['bearing_capacity'],
        example: ['500 kPa', '10.5 ksf'],
      },
      toeBearingFactor: {
        help: "Nγq for a foundation above a `toe_slope`, read from AASHTO's Figure 10.6.3.1.2c-2.",
        measure: 'number',
        valid: '0.01..1000',
        usual: '5..60',
        example: ['18'],
      },
    }),
    ...SOIL_PROPERTIES,
  ],
};

import { METHODS } from '../../engine/methods.js';
import { CHECK_IDS } from '../../engine/model/check.js';
import { CONDITION_CODES, CONDITIONS } from '../../engine/model/conditions.js';
import { FACTORS } from './aashto.js';
import { FACING } from './facing.js';
import { GEOMETRY } from './geometry.js';
import { GLOBAL } from './global.js';
import { LOADS } from './loads.js';
import { NAIL_GROUPS } from './nails.js';
import { METHOD_OPTIONS } from './options.js';
import { LAID_GROUPS } from './reinforcement.js';
import { NAMED_SOIL, WALL_SOIL } from './soil.js';
import { properties, type BlockSpec } from './spec.js';

export const REINFORCEMENT: BlockSpec = {
  kind: 'reinforcement',
  help: 'One or more groups of layers.',
  standsAlone: true,
  properties: [],
  children: [...LAID_GROUPS, ...NAIL_GROUPS],
};

const REQUIRE: BlockSpec = {
  kind: 'require',
  help: "Factors that checks must reach, in place of the method's own.",
  field: 'required',
  properties: CHECK_IDS.map((id) => ({
    name: id,
    field: id,
    help: `The ratio that \`${id}\` must reach.`,
    measure: 'number',
    otherwise: "the method's",
    // Eccentricity is a limit over a value, not a factor of safety: L/4 in place of L/6 asks for 0.67.
    valid: id === 'eccentricity' ? '0.34..100' : '1..100',
    usual: '1..3',
    example: ['2'],
  })),
};

export const ACCEPT: BlockSpec = {
  kind: 'accept',
  help: 'Conditions that the engineer accepts, each with a reason that is printed in the report.',
  field: 'accepted',
  properties: CONDITION_CODES.map((code) => ({
    name: code,
    field: code,
    type: 'text',
    help: CONDITIONS[code].help,
    descriptive: true,
  })),
};

export const WALL: BlockSpec = {
  kind: 'wall',
  help: 'One section of a retaining wall.',
  standsAlone: true,
  children: [GEOMETRY, WALL_SOIL, LOADS, REINFORCEMENT, FACING, REQUIRE, FACTORS, GLOBAL, ACCEPT],
  properties: [
    ...properties({
      title: { type: 'text', help: 'A description, shown above its results.', descriptive: true },
      project: { type: 'text', help: "The project, for a report's title block.", descriptive: true },
      author: { type: 'text', help: "Who designed the wall, for a report's title block.", descriptive: true },
      checker: { type: 'text', help: "Who checked it, for a report's title block.", descriptive: true },
      date: {
        type: 'text',
        help: "The date for a report's title block, printed as given.",
        descriptive: true,
      },
      method: {
        type: 'word',
        help: 'The design method.',
        otherwise: '`classic`; `bang` for nails',
        words: Object.fromEntries(METHODS.map(({ id, title }) => [id, `${title}.`])),
      },
      units: {
        type: 'word',
        help: 'The units that results are shown in.',
        otherwise: 'those of `height`',
        descriptive: true,
        words: { si: 'm, kN, kPa.', us: 'ft, lb, psf.' },
      },
      supportsStructure: {
        type: 'text',
        help: 'Names a bridge or a building that the wall carries. Slip surfaces then need 1.5.',
      },
      designLife: {
        help: 'The time over which steel corrodes.',
        measure: 'time',
        otherwise: 'no corrosion',
        valid: '0.01..1000 years',
        usual: '75..100 years',
        likely: '0.1..200 years',
        example: ['75 years'],
      },
    }),
    ...METHOD_OPTIONS,
  ],
};

/** The blocks that may stand at the top of a file. */
export const TOP_LEVEL: readonly BlockSpec[] = [
  WALL,
  NAMED_SOIL,
  REINFORCEMENT,
  ...(REINFORCEMENT.children ?? []),
];

/** Every block that a wall can hold, the wall first, each before its children. */
export function blocksUnder(block: BlockSpec = WALL): BlockSpec[] {
  return [block, ...(block.children ?? []).flatMap((child) => blocksUnder(child))];
}

/** By kind. Where a kind has two forms, this is the one at the top of a file. */
export const BLOCKS: ReadonlyMap<string, BlockSpec> = new Map(
  [...blocksUnder(), ...TOP_LEVEL].map((block) => [block.kind, block]),
);

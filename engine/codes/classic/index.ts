import { bearing, type Bearing } from '../../mechanics/bearing.js';
import { Block } from '../../mechanics/block.js';
import { workingStressCases, type WorkingStressCase } from '../../mechanics/criteria.js';
import { eccentricity, overturning } from '../../mechanics/external.js';
import { pressureProfile, wedgeSurface } from '../../mechanics/figures.js';
import { recordShaking } from '../../mechanics/givens.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { slidingOnGround } from '../../mechanics/sliding.js';
import { squeeze } from '../../mechanics/soft-ground.js';
import { requireStandingBackslope } from '../../mechanics/standing.js';
import { activeThrust } from '../../mechanics/thrust.js';
import { workingStress } from '../../mechanics/working-stress.js';
import type { CaseFigure, Findings, Note } from '../../model/analysis.js';
import type { Check, LoadCase } from '../../model/check.js';
import {
  GEOSYNTHETIC,
  groundInputs,
  LAYOUT,
  MAT,
  PLAIN_FACINGS,
  REAL_SOIL,
  STRIP,
  SURCHARGE,
} from '../../model/inputs.js';
import type { Method } from '../../model/method.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { shortestLayer } from '../../section/layers.js';
import { isSlope } from '../../section/profile.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { SLIP_INPUTS, slipSearch } from '../../slope/index.js';
import { buriedSoilNotes, cohesionNotes, corrosionNotes } from '../notes.js';
import { structureNotes } from '../structure.js';
import { ultimateBearing } from './bearing.js';
import { faceLoads } from './face-load.js';
import { internalChecks } from './internal.js';
import {
  bareSlopeNotes,
  classicNotes,
  gapLimits,
  leftOutOfClassic,
  overhangNotes,
  refuseBearingOfSlope,
} from './scope.js';
import { workingStressSlips } from './slips.js';

export const classic: Method = {
  id: 'classic',
  title: 'Working-stress design after Huang (1970), Chen (1976) and Motta (1996)',
  assumptions: [
    'The reinforced soil acts as one upright block, as wide as its shortest layer.',
    "The thrust behind it is Rankine's, or the trial wedge's for broken or layered ground, offset loads, water or an earthquake.",
    'The soil in front of the wall gives no passive resistance, and the facing has no weight.',
    'The weight of a live load never resists, and the fills have no cohesion.',
    'A layer carries its band of the force that holds the worst plane wedge, and is anchored behind that wedge only.',
    'On a slip surface, cohesion counts everywhere but in the reinforced fill, and a cut layer pulls with its allowable force.',
  ],
  accepts: {
    wall: ['designLife', 'supportsStructure'],
    ...SLIP_INPUTS,
    ...groundInputs(REAL_SOIL),
    soil: [...REAL_SOIL, 'baseFriction', 'bearingCapacity', 'factoredBearingResistance'],
    surcharge: [...SURCHARGE, 'horizontal', 'offset', 'width'],
    seismic: ['kh', 'kv'],
    water: ['ru', 'level', 'table', 'frontLevel'],
    strip: [...LAYOUT, ...STRIP, 'zinc', 'surface', 'pulloutFactor', 'connectionStrength'],
    mat: [...LAYOUT, ...MAT],
    geogrid: [...LAYOUT, ...GEOSYNTHETIC],
    geotextile: [...LAYOUT, ...GEOSYNTHETIC],
    skin_plate: ['thickness', 'yieldStrength', 'zinc'],
    ...PLAIN_FACINGS,
  },
  checks: [
    'sliding',
    'overturning',
    'eccentricity',
    'bearing',
    'squeeze',
    'rupture',
    'pullout',
    'connection',
    'skin_hoop',
    'skin_bending',
    'global',
    'compound',
  ],
  search: slipSearch(workingStressSlips(true)),
  analyse,
};

const FACTORS = { sliding: 1.5, overturning: 2, bearing: 2 };

function analyse(wall: Wall, layers: readonly Layer[], sheet: Worksheet, only?: LoadCase): Findings {
  refuseBearingOfSlope(wall);
  // A bare slope is natural ground, and slip surfaces are its only check.
  if (layers.length === 0 && isSlope(wall.geometry))
    return { checks: [], notes: [...bareSlopeNotes(wall), ...structureNotes(wall, layers)] };
  requireStandingBackslope(wall, layers);
  const wanted = workingStressCases(wall).filter(({ criteria }) => criteria.case === (only ?? criteria.case));
  const cases = wanted.map((each) => analyseCase(wall, layers as Layer<Gripping>[], sheet.branch(), each));
  return {
    checks: cases.flatMap((each) => each.checks),
    figures: cases.flatMap((each) => each.figure ?? []),
    notChecked: leftOutOfClassic(wall),
    notes: [
      ...cohesionNotes(wall),
      ...corrosionNotes(wall),
      ...classicNotes(wall),
      ...structureNotes(wall, layers),
      ...cases.flatMap((each) => each.notes ?? []),
      ...overhangNotes(wall, layers),
    ],
    limits: gapLimits(wall, layers),
  };
}

function analyseCase(
  wall: Wall,
  layers: readonly Layer<Gripping>[],
  sheet: Worksheet,
  { criteria, shaking }: WorkingStressCase,
): { checks: Check[]; figure?: CaseFigure; notes?: Note[] } {
  recordShaking(sheet, shaking);
  const shortest = shortestLayer(layers);
  const loads = faceLoads(wall, shaking);
  const internal = internalChecks({ sheet, criteria, wall, layers }, loads);
  if (isSlope(wall.geometry)) return { checks: internal };

  const block = new Block(
    sheet,
    wall,
    workingStress(criteria, FACTORS, (on) => activeThrust(on, shaking)),
    shortest,
  );
  const { check, basePressure } = bearing(block, { resistance: (on) => ultimateBearing(on, block) });
  const checks = [
    slidingOnGround(block),
    overturning(block),
    eccentricityOf(block),
    check,
    ...(criteria.case === 'static' ? squeeze(block) : []),
    ...internal,
  ];
  if (!sheet.recording) return { checks };

  const [loaded] = loads;
  const figure = {
    case: criteria.case,
    surfaces: [wedgeSurface(wall, loaded.wedge(wall.geometry.height).reach)],
    pressure: pressureProfile(wall, (top, bottom) => loaded.between(sheet.scratch(), top, bottom, 'P', '')),
    basePressure,
  };
  const computed = (): Bearing => bearing(block, { resistance: (on) => ultimateBearing(on, block, false) });
  return { checks, figure, notes: criteria.case === 'static' ? buriedSoilNotes(block, check, computed) : [] };
}

/** An earthquake has a wider limit of its own, which is not eased again, nor by a `require` below 1. */
function eccentricityOf(block: Block): Check {
  const { criteria } = block.rules;
  if (criteria.case === 'static') return eccentricity(block, 'L / 6');
  const required = (): number => Math.max(1, block.wall.required.eccentricity ?? 1);
  return eccentricity(block, 'L / 3', 'FHWA-NHI-10-024, §7.1.1, step 11', { ...criteria, required });
}

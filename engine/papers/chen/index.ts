import { workingStressSlips } from '../../codes/classic/slips.js';
import { cohesionNotes } from '../../codes/notes.js';
import { Block } from '../../mechanics/block.js';
import { staticCriteria } from '../../mechanics/criteria.js';
import { overturning } from '../../mechanics/external.js';
import { PRINTED_FIBRE, skinChecks } from '../../mechanics/skin.js';
import { baseWithStrips, sliding } from '../../mechanics/sliding.js';
import { requireStandingBackslope } from '../../mechanics/standing.js';
import { coverage, rupture } from '../../mechanics/strength.js';
import { activeThrust } from '../../mechanics/thrust.js';
import { workingStress } from '../../mechanics/working-stress.js';
import type { Findings } from '../../model/analysis.js';
import type { Check, Criteria } from '../../model/check.js';
import { LAYOUT, PLAIN_FACINGS, SOIL, STRIP, SURCHARGE } from '../../model/inputs.js';
import { AT_REST } from '../../model/loads.js';
import type { Method } from '../../model/method.js';
import { groupInput } from '../../model/paths.js';
import type { Layer, Strip } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { shortestLayer } from '../../section/layers.js';
import { totalPressure } from '../../section/loads.js';
import { compare } from '../../sheet/compare.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { SLIP_INPUTS, slipSearch } from '../../slope/index.js';
import { interfaceFriction, paperFigure, wholeStripNote } from '../common.js';
import { rulesOfThumb } from './rules-of-thumb.js';
import { facePressure, layerTension, pressureAt, spacingAt } from './tension.js';

export const chen: Method = {
  id: 'chen',
  title: 'Chen (1976), An Introduction to the Design of Reinforced Earth Retaining Walls',
  assumptions: [
    'The fill is dry and cohesionless, under a uniform surcharge. The weight of a live load never resists.',
    'Each strip takes the stress at its own depth over one vertical spacing.',
    'The whole length of a strip resists pullout, which is on the unsafe side.',
    'The skin plate is a semicircle one spacing high, simply supported between the strips.',
  ],
  accepts: {
    wall: ['tension', 'wallFriction'],
    geometry: ['height', 'embedment', 'backslope', 'toeSlope', 'bermWidth'],
    soil: [...SOIL, 'bondStrength', 'baseFriction'],
    surcharge: SURCHARGE,
    strip: [...LAYOUT, ...STRIP],
    skin_plate: ['thickness', 'yieldStrength'],
    ...PLAIN_FACINGS,
    ...SLIP_INPUTS,
  },
  checks: ['sliding', 'overturning', 'rupture', 'pullout', 'skin_hoop', 'skin_bending', 'global', 'compound'],
  search: slipSearch(workingStressSlips(false)),
  analyse: (wall, layers, sheet) => analyse(wall, layers as Layer<Strip>[], sheet),
};

const FACTORS = { sliding: 1.5, overturning: 1.5 };
const STRIP_FACTOR = 2;

function analyse(wall: Wall, layers: readonly Layer<Strip>[], sheet: Worksheet): Findings {
  requireStandingBackslope(wall, layers);
  const criteria = staticCriteria(wall);
  const shortest = shortestLayer(layers);
  const source = facePressure(sheet, wall, layers);
  const lowest = layers.at(-1) as Layer<Strip>;

  const block = new Block(
    sheet.branch(),
    wall,
    workingStress(criteria, FACTORS, (on) => activeThrust(on, AT_REST)),
    shortest,
  );
  coverage(block.sheet, lowest.product);
  interfaceFriction(block.sheet, wall, lowest);
  const checks = [sliding(block, { on: baseWithStrips }), overturning(block)];
  for (const layer of layers) {
    const own = sheet.branch();
    layerTension(own, wall, layers, layer, source);
    checks.push(rupture(own, criteria, layer, STRIP_FACTOR), pullout(own, criteria, wall, layer));
  }
  checks.push(...skinPlate(sheet, criteria, wall, layers));
  if (!sheet.recording) return { checks };

  const notes = [
    wholeStripNote(block.input, 'eq. 25'),
    ...cohesionNotes(wall),
    ...rulesOfThumb(wall, layers),
  ];
  return { checks, notes, figures: [paperFigure(wall, (depth) => pressureAt(sheet.scratch(), depth))] };
}

function pullout(sheet: Worksheet, criteria: Criteria, wall: Wall, layer: Layer<Strip>): Check {
  const dead = totalPressure(wall.loads.surcharges.filter((load) => load.kind === 'dead'));
  sheet.ifAny('q_d', dead, 'pressure', 'Dead surcharge');
  sheet.derive('σ_v = γ_r * z + q_d', 'pressure', 'Overburden, without live load');
  sheet.given('L_i', layer.product.length, 'length', 'Length of the strip');
  interfaceFriction(sheet, wall, layer);
  coverage(sheet, layer.product);
  sheet.derive(
    'P_r = 2 * σ_v * R_c * L_i * tan(δ_s)',
    'lineForce',
    'Friction on the strip',
    'Chen 1976, eq. 24',
  );
  return compare(sheet, criteria, {
    id: 'pullout',
    standard: STRIP_FACTOR,
    capacity: 'P_r',
    demand: 'T',
    measure: 'lineForce',
    input: groupInput(layer.group, 'length'),
    layer,
    source: 'Chen 1976, eq. 25',
  });
}

/** With even spacings the lowest plate governs; where they vary, a higher one can. */
function skinPlate(
  sheet: Worksheet,
  criteria: Criteria,
  wall: Wall,
  layers: readonly Layer<Strip>[],
): Check[] {
  const skin = wall.facing;
  if (skin?.kind !== 'skin_plate') return [];
  const plates = layers.map((layer) => {
    const own = sheet.branch();
    const height = own.given('D', spacingAt(wall, layers, layer), 'length', 'Height of the plate');
    const deepest = wall.geometry.height - height / 2;
    pressureAt(own, layer.number === layers.length ? deepest : Math.min(deepest, layer.depth));
    return skinChecks(own, criteria, skin, layer.product.horizontalSpacing, PRINTED_FIBRE);
  });
  return ([0, 1] as const).map((mode) =>
    plates.map((checks) => checks[mode]).reduce((worst, next) => (next.demand > worst.demand ? next : worst)),
  );
}

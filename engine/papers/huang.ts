import { workingStressSlips, type Friction } from '../codes/classic/slips.js';
import { cohesionNotes } from '../codes/notes.js';
import { Block } from '../mechanics/block.js';
import { staticCriteria } from '../mechanics/criteria.js';
import { coulomb, rankine } from '../mechanics/earth-pressure.js';
import { overturning } from '../mechanics/external.js';
import { baseWithStrips, sliding } from '../mechanics/sliding.js';
import { requireStandingBackslope } from '../mechanics/standing.js';
import { coverage, rupture } from '../mechanics/strength.js';
import { backHeight, linearThrust } from '../mechanics/thrust.js';
import { workingStress } from '../mechanics/working-stress.js';
import { Refusal, type Findings } from '../model/analysis.js';
import { PLAIN_FACINGS, SOIL, STRIP } from '../model/inputs.js';
import type { Method } from '../model/method.js';
import { groupInput, propertyName } from '../model/paths.js';
import { text } from '../model/quantity.js';
import type { Layer, Rod, Strip } from '../model/reinforcement.js';
import type { Wall } from '../model/wall.js';
import { shortestLayer } from '../section/layers.js';
import { profileOf } from '../section/profile.js';
import { compare } from '../sheet/compare.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { needsSearch, SLIP_INPUTS, slipSearch } from '../slope/index.js';
import { interfaceFriction, paperFigure, wholeStripNote } from './common.js';

const LAYOUT = ['length', 'verticalSpacing', 'firstDepth'];

const RANKINE = `K_a = ${rankine('φ_r', 'β')}`;
const COULOMB = `K_b = ${coulomb('φ_b', 'φ_b', 'β')}`;
const FACTORS = { sliding: 1.5, overturning: 2 };

const slipFriction: Friction = (sheet, wall, layer) => {
  recordGrip(sheet, wall, layer as Layer<Strip | Rod>);
  return sheet.evaluate('K_r * tan(δ_s)');
};

export const huang: Method = {
  id: 'huang',
  title: 'Huang (1970), Analysis of a Retaining Wall Constructed of Strap Reinforced Earth',
  assumptions: [
    'The fill is dry and cohesionless, level or under an endless slope, with no surcharge.',
    'Like layers lie at one spacing from the top of the wall to its base.',
    'The friction of all the layers is summed over their whole length, which is on the unsafe side.',
    'The layers share the thrust in proportion to the soil above them.',
    "The thrust behind the block is Coulomb's, with a wall friction equal to the soil's friction angle.",
  ],
  accepts: {
    geometry: ['height', 'embedment', 'backslope', 'toeSlope', 'bermWidth'],
    soil: [...SOIL, 'bondStrength', 'baseFriction'],
    strip: [...LAYOUT, ...STRIP],
    rod: [...LAYOUT, 'horizontalSpacing', 'diameter', 'yieldStrength', 'interfaceFriction'],
    ...PLAIN_FACINGS,
    ...SLIP_INPUTS,
  },
  checks: ['sliding', 'overturning', 'rupture', 'pullout', 'global', 'compound'],
  search: slipSearch(workingStressSlips(false, slipFriction)),
  closesAtBase: true,
  analyse: (wall, layers, sheet) => analyse(wall, layers as Layer<Strip | Rod>[], sheet),
};

function analyse(wall: Wall, layers: readonly Layer<Strip | Rod>[], sheet: Worksheet): Findings {
  requireStandingBackslope(wall, layers);
  requireSearchOfToe(wall);
  const criteria = staticCriteria(wall);
  const shortest = shortestLayer(layers);
  sheet.given('S_v', likeLayers(wall), 'length', 'Vertical spacing');
  const lowest = layers.at(-1) as Layer<Strip | Rod>;
  const block = new Block(sheet, wall, workingStress(criteria, FACTORS, backThrust), shortest);
  const { input } = block;

  // Steps 1 to 3: the thrust on the face, and the friction of all the layers against it.
  recordGrip(sheet, wall, lowest);
  sheet.derive('P_H = γ_r * H^2 * K_a * cos(β) / 2', 'lineForce', 'Thrust on the face', 'Huang 1970, eq. 7');
  sheet.derive('Z = (H / S_v + 1) * (H + L * tan(β))', 'length', 'Twice the summed cover of the layers');
  sheet.derive(
    'F = Z * L * γ_r * K_r * tan(δ_s)',
    'lineForce',
    'Friction of all the layers',
    'Huang 1970, eq. 8',
  );
  const pullout = compare(sheet, criteria, {
    id: 'pullout',
    standard: 2,
    capacity: 'F',
    demand: 'P_H',
    measure: 'lineForce',
    input,
  });

  // Steps 4 and 5: the block. Only its own weight resists sliding (eq. 11).
  const forces = block.forces.filter(({ group, direction }) => group.type === 'fill' || direction === 'out');
  const checks = [sliding(block, { on: baseWithStrips, forces }), overturning(block), pullout];

  // Step 6: the steel. Of like layers the lowest is the worst, which is all that a solver or a table asks.
  const areAlike = layers[0]?.product === lowest.product;
  for (const layer of areAlike && !sheet.recording ? [lowest] : layers) {
    const own = sheet.branch();
    own.given('z', layer.depth, 'length', 'Depth of the layer');
    own.derive(
      'T = P_H * (2 * z + L * tan(β)) / Z',
      'lineForce',
      "The layer's share of the thrust",
      'Huang 1970, step 6',
    );
    checks.push(rupture(own, criteria, layer, 2));
  }
  if (!sheet.recording) return { checks };
  const notes = [wholeStripNote(input, 'eq. 8'), ...cohesionNotes(wall)];
  return {
    checks,
    notes,
    figures: [paperFigure(wall, (depth) => sheet.evaluate('K_a * γ_r * cos(β)') * depth)],
  };
}

function backThrust(block: Block): void {
  block.sheet.derive(COULOMB, 'number', 'Active coefficient, retained soil', 'Huang 1970, eq. 1′');
  block.sheet.derive('δ = φ_b', 'angle', 'Friction on the back of the block');
  backHeight(block.sheet, block.section.profile);
  linearThrust(block, 0);
}

/** The paper's ground in front is level. */
function requireSearchOfToe(wall: Wall): void {
  if (wall.global && wall.global.skip === undefined) return;
  if (profileOf(wall).toeSlope.gradient > 0) throw needsSearch(wall, 'geometry.toeSlope', 'a toe slope');
  if (wall.geometry.bermWidth > 0) throw needsSearch(wall, 'geometry.bermWidth', 'a berm');
}

/**
 * `K_a`, `δ_s`, the share `R_c` of the base that the steel covers, and Huang's `K_r`: the width per length of wall of a
 * flat strip with the same grip. A rod is pressed by the mean of the vertical and the horizontal stress.
 */
function recordGrip(sheet: Worksheet, wall: Wall, layer: Layer<Strip | Rod>): void {
  const { product } = layer;
  sheet.derive(RANKINE, 'number', 'Active coefficient, fill', 'Huang 1970, eq. 3′');
  interfaceFriction(sheet, wall, layer);
  const label = 'Proportion of reinforcement';
  if (product.kind === 'strip') {
    coverage(sheet, product);
    return void sheet.derive('K_r = R_c', 'number', label);
  }
  sheet.given('d', product.diameter, 'size', 'Diameter');
  sheet.given('S_h', product.horizontalSpacing, 'length', 'Horizontal spacing');
  sheet.derive('R_c = d / S_h', 'number', 'Share of the wall that the layer covers');
  sheet.derive('K_r = π * R_c * (1 + K_a) / 4', 'number', label, 'Huang 1970, step 6');
}

/** Eq. 8 sums like layers from the top of the wall down; any other layout is refused. Gives their spacing. */
function likeLayers({ groups }: Wall): number {
  const [group, second] = groups;
  const refuse = (input: string, need: string): Refusal =>
    new Refusal(
      'outside-method',
      input,
      text`Huang's method sums like layers from the top of the wall to its base, so ${need}.`,
    );
  if (second) throw refuse('groups.1', 'it takes one group only');
  if (group?.firstDepth !== 0 || group.verticalSpacing === undefined) {
    throw refuse(groupInput(0, 'firstDepth'), 'it needs `first_depth = 0 m`');
  }
  for (const field of ['length', 'horizontalSpacing', 'width', 'diameter', 'interfaceFriction'] as const) {
    if (Array.isArray((group as Partial<Record<typeof field, unknown>>)[field])) {
      throw refuse(groupInput(0, field), `\`${propertyName(field)}\` takes one value for all of them`);
    }
  }
  return group.verticalSpacing;
}

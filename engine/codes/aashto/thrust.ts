// The retained soil's pressure on the upright plane behind the block: a coefficient `K_b`, inclined at `δ`, over `h`.

import { fillBehindBlock, heldWedge } from '../../mechanics/backfill.js';
import type { Block } from '../../mechanics/block.js';
import type { LoadGroup } from '../../mechanics/combinations.js';
import type { PlacedLoad } from '../../mechanics/surcharges.js';
import { planeGradient, type Backfill, type Wedge } from '../../mechanics/wedge.js';
import { searchedWedge } from '../../mechanics/wedge-search.js';
import { recordWedge, thrustMoment } from '../../mechanics/wedge-working.js';
import { Refusal } from '../../model/analysis.js';
import { AT_REST } from '../../model/loads.js';
import { quantity, ROUNDING, text } from '../../model/quantity.js';
import { isUniform, loadedWidth, nameOf } from '../../section/loads.js';
import { Polyline } from '../../section/polyline.js';
import { idealised } from '../../section/section.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';
import { allowForSurvey, coulombPressure, plainWall, realGround, type RealGround } from './real-ground.js';
import { shakingBehind } from './shaking.js';

/** Coulomb's, parallel to the slope (§4.4.4). */
export function staticThrust(block: Block): void {
  const { sheet, wall, width, section } = block;
  const slope = coulombPressure(sheet, section.profile);
  allowForSurvey(block);
  sheet.derive('P_a = K_b * γ_b * h^2 / 2', 'lineForce', 'Thrust of the retained soil', `${MANUAL}, eq. 4-7`);
  const fill = fillBehindBlock(wall, AT_REST, width, slope);
  const plane = new Polyline([fill.origin], 0, Math.tan(slope));
  const real = realGround(block, fill, plane);
  block.addInclined(block.groupOf('earth'), ...real.ofSoil('P_a', 'h / 3'));
  for (const load of block.loads) {
    const thrust = surchargeThrust(block, { ...real, fill: { ...real.fill, ground: plane } }, load);
    if (thrust) block.addInclined(...thrust);
  }
  if (!addWater(block, real)) return;
  sheet.derive(
    'P_b = K_b * (γ_sb - γ_w - γ_b) * h_u^2 / 2',
    'lineForce',
    "Change in the soil's thrust below the water",
  );
  block.addInclined(block.groupOf('earth'), ...real.ofSoil('P_b', 'h_u / 3'));
}

/** Below the water level the soil's thrust is effective, and the water has its own. Gives whether there is any. */
function addWater(block: Block, { waterLevel = -Infinity }: RealGround): boolean {
  const { sheet, level } = block;
  if (waterLevel <= level) return false;
  sheet.given('h_u', waterLevel - level, 'length', 'Water behind the block, above the plane');
  sheet.derive('P_w = γ_w * h_u^2 / 2', 'lineForce', 'Thrust of the water behind');
  block.addPush(block.groupOf('water'), 'P_w', 'h_u / 3');
  return true;
}

/** Static and dynamic together: Mononobe and Okabe's, or under a broken slope the trial wedge's (§7.1.1, step 6). */
export function seismicThrust(block: Block): void {
  const { sheet, wall, section } = block;
  const shaking = shakingBehind(sheet, wall);
  // Beyond this sum of the two friction angles, a wedge's equilibrium has no solution on the flattest planes.
  const friction = sheet.evaluate('min(φ_r, φ_b) + φ_b - 85°') > 0 ? 'δ = 85° - φ_b' : 'δ = min(φ_r, φ_b)';
  const obliquity = sheet.derive(friction, 'angle', 'Friction on the back of the block');
  const { backslope, behind } = section.profile;
  const [label, source, onSlope] = [
    'Height that the seismic thrust acts over',
    `${MANUAL}, Fig. 7-1`,
    'H_b / (1 - tan(β) / 2)',
  ];
  const height =
    backslope && backslope.gradient < 2
      ? sheet.derive(
          `h = ${backslope.rise < Infinity ? `min(${onSlope}, H_b + H_s)` : onSlope}`,
          'length',
          label,
          source,
        )
      : sheet.found(
          'h',
          'H_b',
          2 * behind.metBy([0, -sheet.get('H_b')], 2),
          'length',
          `${label}: that of the ground at h/2 from the face`,
          source,
        );
  const fill = { ...fillBehindBlock(wall, shaking, height / 2, obliquity), loads: [] };
  const plain =
    fill.section.isOneSoil && fill.section.isAllDry ? fill.section : idealised(plainWall(wall), 'behind');
  seismicCoefficient(sheet, { ...fill, section: plain }, height);
  sheet.derive(
    'P_a = K_b * γ_b * h^2 / 2',
    'lineForce',
    'Thrust of the retained soil, static and dynamic',
    `${MANUAL}, eq. 7-5`,
  );
  // The manual's plane lies inside the block. The real soils lie behind its back.
  const behindBack = realGround(block, {
    ...fillBehindBlock(wall, shaking, block.width, obliquity),
    loads: [],
  });
  const real = { ...behindBack, fill: { ...fill, obliquity: behindBack.fill.obliquity } };
  block.addInclined(block.groupOf('earth'), ...real.ofSoil('P_a', 'h / 2'));
  addWater(block, real);

  // The loads are placed from the back of the block, on the ground behind this plane.
  const shift = block.width - height / 2;
  for (const load of block.loads) {
    const thrust = surchargeThrust(block, real, load, shift);
    // Step 8 takes a surcharge's thrust as wholly horizontal.
    if (thrust) block.addPush(...thrust);
  }
}

function seismicCoefficient(sheet: Worksheet, fill: Backfill, height: number): void {
  const label = 'Seismic active coefficient';
  const gradient = height > 0 ? planeGradient(fill) : 0;
  // Eq. 7-5 leaves out the factor 1 − kv. That is safe only where kv lightens the soil.
  if (gradient === undefined) {
    recordWedge(sheet, fill, heldWedge(fill, height), 'b', 'that the seismic thrust holds');
    const equation = `K_b = 2 * R_b / (${fill.kv > 0 ? '(1 - k_v) * ' : ''}γ_b * h^2 * cos(δ))`;
    return void sheet.derive(equation, 'number', label, `${MANUAL}, §7.1.1, comment 2`);
  }
  const slope = sheet.ifAny('I', Math.atan(gradient), 'angle', 'Slope of the ground behind that plane');
  const tilt = sheet.derive('ξ = atan(k_h / (1 - k_v))', 'angle', 'Tilt of gravity');
  if (tilt + slope > sheet.get('φ_b')) throw slidesByItself(sheet.get('φ_b'), slope);
  const root = 'sqrt(sin(φ_b + δ) * sin(φ_b - ξ - I) / (cos(δ + ξ) * cos(I)))';
  const equation = `K_b = ${fill.kv < 0 ? '(1 - k_v) * ' : ''}cos(φ_b - ξ)^2 / (cos(ξ) * cos(δ + ξ) * (1 + ${root})^2)`;
  sheet.derive(equation, 'number', label, `${MANUAL}, eq. 7-6`);
}

function slidesByItself(friction: number, slope: number): Refusal {
  const advice = slope > 0 ? 'Flatten the backslope, end it with `backslope_height`, or use' : 'Use';
  return new Refusal(
    'fill-slides',
    'loads.seismic.kh',
    text`In this earthquake, retained soil with a friction angle of ${quantity(friction, 'angle')} slides by itself, so its thrust has no finite value (${MANUAL}, §7.1.1). ${advice} a stronger soil.`,
  );
}

const SIMPSON_STRIPS = 8;

/**
 * The thrust of the part of a load that is behind the block, and its height above the base. A uniform load gives
 * K q h (eq. 4-6). Any other gives the greatest force that it alone puts on a plane wedge: that comes to K q h for a
 * uniform one, and added to the soil's thrust it is never less than the two together.
 */
function surchargeThrust(
  block: Block,
  { fill, ofBlanket }: RealGround,
  load: PlacedLoad,
  shift = 0,
): [LoadGroup, string, string] | undefined {
  const { sheet, width } = block;
  const [height, n, name] = [sheet.get('h'), load.number, nameOf(load)];
  if (loadedWidth(load, width, Infinity) === 0 || height === 0) return undefined;
  const group =
    load.material === 'soil' ? block.groupOf('earth') : block.groupOf(load.kind, load, 'behind the block');
  if (isUniform(load, width * (1 + ROUNDING))) {
    sheet.derive(`P_q${n} = K_b * q_${n} * h`, 'lineForce', `Thrust of ${name}`, `${MANUAL}, eq. 4-6`);
    return [group, ...ofBlanket(`P_q${n}`, 'h / 2')];
  }

  // A live load would be taken off the wedges that it steadies, and leave the search a plateau to get lost on.
  const alone: Backfill = {
    ...fill,
    isWeightless: true,
    loads: [{ ...load, kind: 'dead', offset: load.offset - shift }],
  };
  const whole = searchedWedge(alone, height);
  if (whole.force <= 0) return undefined;
  if (whole.force === Infinity) {
    throw new Refusal(
      'fill-slides',
      `${load.input}.${load.horizontal > 0 ? 'horizontal' : 'pressure'}`,
      text`This load has no end, and slides on the ground by itself, so its thrust has no finite value. Give it a \`width\`.`,
    );
  }
  recordWedge(sheet, alone, whole, `q${n}`, `on which ${name} alone puts the most`);
  sheet.derive(`P_q${n} = R_q${n} / cos(δ)`, 'lineForce', `Thrust of ${name}`);
  const bounded = (wedge: Wedge): Wedge => ({
    ...wedge,
    force: Math.min(whole.force, Math.max(0, wedge.force)),
  });
  thrustMoment(sheet, `P${n}`, whole, SIMPSON_STRIPS, (depth) => bounded(searchedWedge(alone, depth)));
  sheet.derive(`y_P${n} = M_P${n} / R_q${n}`, 'length', `Height of the thrust of ${name}`);
  return [group, `P_q${n}`, `y_P${n}`];
}

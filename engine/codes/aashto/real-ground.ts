// The manual's thrusts are for one soil under a plane or broken slope, with level water. On any other ground, each is
// multiplied by what the trial wedge finds there over what it finds on the manual's ground.

import { fillBehindBlock, frictionOnBack, heldWedge } from '../../mechanics/backfill.js';
import type { Block } from '../../mechanics/block.js';
import { coulomb, rankine } from '../../mechanics/earth-pressure.js';
import { recordBackslope, recordRise } from '../../mechanics/givens.js';
import { backHeight } from '../../mechanics/thrust.js';
import { isDry, poreThrustOn, wedgeAt, type Backfill, type Wedge } from '../../mechanics/wedge.js';
import { recordWedge, thrustMoment } from '../../mechanics/wedge-working.js';
import { AT_REST, WATER_UNIT_WEIGHT } from '../../model/loads.js';
import type { Wall } from '../../model/wall.js';
import type { GroundLoad } from '../../section/loads.js';
import { profileOf, type Profile } from '../../section/profile.js';
import { idealised } from '../../section/section.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { MANUAL } from './factors.js';

const SIMPSON_STRIPS = 8;

/** The wall with the retained soil alone behind it, and its water level at `level`. */
export function plainWall(wall: Wall, level?: number): Wall {
  const water = level === undefined ? undefined : { level };
  return { ...wall, soils: { ...wall.soils, strata: [], zones: [] }, loads: { ...wall.loads, water } };
}

/** With no water and no loads. Its soils are a copy, since sections are remembered by them. */
export function bareWall(wall: Wall): Wall {
  return { ...wall, soils: { ...wall.soils }, loads: { surcharges: [] } };
}

/** Coulomb's coefficient `K_b`, parallel to the slope, and the height `h` that it acts over (§4.4.4). */
export function coulombPressure(sheet: Worksheet, profile: Profile): number {
  const slope =
    profile.backslope && profile.backslope.rise === Infinity ? 'β' : 'atan(max(0, H_2) / (2 * H))';
  const { height, behind, backslope } = profile;
  if (!backslope) {
    // A hill that begins beyond the wedge must not tilt the thrust.
    const rise = 2 * height * behind.flattestChord(0, height, 2 * height);
    sheet.given(
      'H_2',
      rise,
      'length',
      "Rise over 2H, at the surveyed ground's least mean slope from the face over H to 2H",
    );
  } else if (slope !== 'β')
    recordRise(sheet, profile, 'H_2', '2 * H', 'Rise of the ground at 2H behind the face');
  const angle = sheet.evaluate(slope) > sheet.get('φ_b') ? `min(φ_b, ${slope})` : slope;
  const obliquity = sheet.derive(
    `δ = ${angle}`,
    'angle',
    'Slope that the thrust is parallel to',
    `${MANUAL}, Fig. 4-3 and 4-4`,
  );
  const [coefficient, equation] =
    obliquity === 0 ? [rankine('φ_b'), '4-1'] : [coulomb('φ_b', 'δ', 'δ'), '4-2'];
  sheet.derive(
    `K_b = ${coefficient}`,
    'number',
    'Active coefficient, retained soil',
    `${MANUAL}, eq. ${equation}`,
  );
  backHeight(sheet, profile);
  return obliquity;
}

/**
 * Raises `K_b` where surveyed ground loads the trial wedge more than the manual's rule allows for. That rule can fall a
 * little short of the wedge on a broken slope too; as much is let pass, so that points give what their shorthand gives.
 */
export function allowForSurvey({ sheet, wall, width, section: { profile } }: Block): void {
  if (profile.backslope || sheet.get('h') <= 0) return;
  const overManual = (on: Worksheet, ground: Wall, symbol: string): number => {
    const fill = { ...fillBehindBlock(plainWall(ground), AT_REST, width, on.get('δ')), loads: [] };
    recordWedge(
      on,
      fill,
      heldWedge(fill, on.get('h')),
      'g',
      'under the surveyed ground, in dry retained soil',
    );
    return on.derive(
      `${symbol} = 2 * R_g / (K_b * γ_b * h^2 * cos(δ))`,
      'number',
      "That over the manual's thrust",
    );
  };
  overManual(sheet, wall, 'ρ');
  const { gradient, rise } = profile.nearestBackslope;
  const geometry = {
    ...wall.geometry,
    groundBehind: undefined,
    backslope: Math.atan(gradient),
    backslopeHeight: rise,
  };
  const broken = sheet.scratch();
  recordBackslope(broken, profileOf({ geometry }));
  coulombPressure(broken, profileOf({ geometry }));
  const allowed = broken.get('h') > 0 ? overManual(broken, { ...wall, geometry }, 'ρ_0') : 1;
  sheet.given('ρ_0', allowed, 'number', 'The same for the broken slope with the same rise and area');
  sheet.derive('K_b = K_b * max(1, ρ / max(1, ρ_0))', 'number', 'Active coefficient for the surveyed ground');
}

/** The formulas of a thrust's size and of its height. */
export type Scaled = (size: string, arm: string) => [size: string, arm: string];

export interface RealGround {
  /** With the inclination that its soils can give the thrust, which is `δ` from here on. */
  readonly fill: Backfill;
  /** Above the base: the level water that stands for the real table. */
  readonly waterLevel?: number;
  readonly ofSoil: Scaled;
  readonly ofBlanket: Scaled;
}

/**
 * The level whose push is that of the real table on Rankine's plane, or else the table's on the block. Water just behind
 * a drain at the heel is then water still, and takes no factor for earth.
 */
function levelOfWater(fill: Backfill, height: number): number | undefined {
  const { section, origin } = fill;
  if (!section.waterTable) return undefined;
  const angle = Math.PI / 4 + section.soil.frictionAngle / 2;
  const [top, onBack] = [section.profile.height + origin[1], section.waterTable.at(origin[0])];
  if (Math.tan(angle) <= fill.ground.after) return onBack;
  const push =
    wedgeAt(fill, height, angle).parts.reduce((sum, { uplift }) => sum + uplift, 0) * Math.tan(angle);
  const head = Math.min(height, Math.sqrt((2 * push) / WATER_UNIT_WEIGHT));
  return head > 0 ? Math.max(onBack, top - height + head) : onBack;
}

/** `loaded` is the ground on which the loads' thrusts are found. */
export function realGround({ sheet, wall }: Block, given: Backfill, loaded = given.ground): RealGround {
  const { section, origin } = given;
  const height = sheet.get('H_b') + origin[1];
  const same: Scaled = (size, arm) => [size, arm];
  // The manual's seismic thrust is for dry soil.
  const isShaken = given.kh !== 0 || given.kv !== 0;
  const isWaterReal = isShaken ? !isDry(given, height) : wall.loads.water?.table !== undefined;
  if (height <= 0 || sheet.get('h') <= 0 || (section.isOneSoil && !isWaterReal))
    return { fill: given, waterLevel: section.waterTable?.at(origin[0]), ofSoil: same, ofBlanket: same };
  const waterLevel = levelOfWater(given, height);
  const levelled = { ...given, section: idealised(plainWall(wall, waterLevel), 'behind') };
  const plain = isShaken ? idealised(plainWall(wall), 'behind') : levelled.section;
  const obliquity = Math.min(given.obliquity, frictionOnBack(given, height));
  if (obliquity < given.obliquity)
    sheet.given(
      'δ',
      obliquity,
      'angle',
      'Inclination of the thrust: no more than the mean friction angle behind the block',
    );
  const fill = { ...given, obliquity };

  const scaled = (m: string, what: string, changes: Partial<Backfill>): Scaled => {
    const [real, manual] = [
      { ...fill, ...changes },
      { ...given, ...changes, section: plain },
    ];
    const effective =
      (of: Backfill) =>
      (depth: number): Wedge => {
        const wedge = heldWedge(of, depth);
        return {
          ...wedge,
          force: wedge.force - (of.isWeightless ? 0 : poreThrustOn(of === real ? levelled : manual, depth)),
        };
      };
    const [whole, reference] = [effective(real)(height), effective(manual)(height)];
    recordWedge(sheet, real, heldWedge(real, height), m, `for ${what}, through the real soils and water`);
    sheet.ifAny(
      `U_w${m}`,
      real.isWeightless ? 0 : poreThrustOn(levelled, height),
      'lineForce',
      'Level push of the water',
    );
    thrustMoment(sheet, m, whole, SIMPSON_STRIPS, effective(real));
    const moment = thrustMoment(sheet.scratch(), m, reference, SIMPSON_STRIPS, effective(manual));
    const taken = `in the retained soil alone, ${isShaken ? 'dry' : 'with level water'}`;
    sheet.given(
      `P_0${m}`,
      reference.force / Math.cos(given.obliquity),
      'lineForce',
      `The wedge's effective thrust ${taken}`,
    );
    sheet.given(`y_0${m}`, moment / reference.force, 'length', 'Its height');
    sheet.derive(
      `k_${m} = (R_${m} - U_w${m}) / (cos(δ) * P_0${m})`,
      'number',
      `Factor on the manual's thrust of ${what}`,
    );
    sheet.derive(`k_y${m} = M_${m} / ((R_${m} - U_w${m}) * y_0${m})`, 'number', 'Factor on its height');
    return (size, arm) => [`k_${m} * ${size}`, `k_y${m} * ${arm}`];
  };
  const blanket: GroundLoad = {
    name: 'a unit blanket',
    number: 0,
    input: '',
    kind: 'dead',
    pressure: 1,
    horizontal: 0,
    offset: 0,
  };
  let ofBlanket: Scaled | undefined;
  return {
    fill,
    waterLevel,
    ofSoil: scaled('s', 'the soil', { loads: [] }),
    ofBlanket: (size, arm) =>
      (ofBlanket ??= scaled('u', 'a blanket', { loads: [blanket], isWeightless: true, ground: loaded }))(
        size,
        arm,
      ),
  };
}

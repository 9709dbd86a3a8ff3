// What the Simplified Method cannot analyse.

import { bearingFactors, isBearingGiven } from '../../mechanics/capacity.js';
import { wallSheet } from '../../mechanics/givens.js';
import { requireStandingBackslope } from '../../mechanics/standing.js';
import { Refusal } from '../../model/analysis.js';
import type { Surcharge } from '../../model/loads.js';
import { exceeds, quantity, text, type Text } from '../../model/quantity.js';
import { isGeosynthetic, type Layer } from '../../model/reinforcement.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { isUniform } from '../../section/loads.js';
import { isSlope, profileOf } from '../../section/profile.js';
import { MANUAL } from './factors.js';
import { isShaken } from './situation.js';

function outside(input: InputPath, message: Text): Refusal {
  return new Refusal('outside-method', input, message);
}

export function requireWithinMethod(wall: Wall, layers: readonly Layer[]): void {
  if (isSlope(wall.geometry)) {
    throw outside(
      'geometry.batter',
      text`A face that leans back more than 20° is a slope, and the Simplified Method is for walls. Use \`method = classic\`.`,
    );
  }
  const [first] = wall.groups;
  const other = wall.groups.findIndex((group) => first && isGeosynthetic(group) !== isGeosynthetic(first));
  if (other >= 0) {
    throw outside(
      `groups.${other}`,
      text`The Simplified Method cannot share a load between steel and polymer layers: the stiffer steel takes more than its part, and each has its own failure surface (${MANUAL}, §4.4.7). Use one or the other.`,
    );
  }
  requireStandingBackslope(wall, layers);
  requireToeFactor(wall);
  requireKnownShaking(wall);
  wall.loads.surcharges.forEach(requireSoundLoad);
  const hasFooting = wall.loads.surcharges.some((load) => load.width !== undefined);
  const hasFill = wall.loads.surcharges.some((load) => load.kind === 'dead' && isUniform(load));
  if (wall.options.abutmentHeight !== undefined && !(hasFooting && hasFill)) {
    throw outside(
      'options.abutmentHeight',
      text`\`abutment_height\` adds no load by itself. Give the road fill as a dead \`surcharge\` over the whole wall, and the bridge footing as one with a \`width\`.`,
    );
  }
}

function requireToeFactor(wall: Wall): void {
  if (profileOf(wall).toeSlope.gradient === 0 || isBearingGiven(wall.soils)) return;
  const charted = wall.soils.toeBearingFactor;
  if (charted === undefined) return;
  const sheet = wallSheet(wall);
  bearingFactors(sheet);
  const nGamma = sheet.get('N_γ');
  if (exceeds(charted, nGamma)) {
    throw new Refusal(
      'contradiction',
      'soils.toeBearingFactor',
      text`A slope cannot bear more than level ground, whose factor in this soil is ${quantity(nGamma, 'number')}. Give that or less.`,
    );
  }
}

function requireKnownShaking(wall: Wall): void {
  const { seismic } = wall.loads;
  if (!seismic || !isShaken(wall)) return;
  if (seismic.spectralAcceleration !== undefined && seismic.site === undefined) {
    throw outside(
      'loads.seismic.spectralAcceleration',
      text`Scaling for the wall's height also needs the site's class (${MANUAL}, eq. 7-4). Add \`site = soil\` or \`site = rock\`.`,
    );
  }
}

function requireSoundLoad(load: Surcharge, index: number): void {
  const refuse = (field: string, message: Text): Refusal =>
    new Refusal('contradiction', `loads.surcharges.${index}.${field}`, message);
  if (load.eccentricity && !exceeds(load.width ?? 0, 2 * load.eccentricity)) {
    throw refuse(
      'eccentricity',
      text`A footing's resultant lies within it: this load needs a \`width\` of more than ${quantity(2 * load.eccentricity, 'length')}.`,
    );
  }
  if (load.material !== undefined && load.kind === 'live') {
    throw refuse(
      'material',
      text`\`material\` sets the factors of a dead load. Add \`kind = dead\`, or remove it.`,
    );
  }
  if (load.material === 'soil' && (load.width !== undefined || load.horizontal > 0)) {
    throw refuse(
      'material',
      text`\`material = soil\` is for a layer of fill, which has no \`width\` and no \`horizontal\` part. Remove it.`,
    );
  }
}

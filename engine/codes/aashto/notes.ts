// What the engineer should know of how an input was taken.

import { isBearingGiven } from '../../mechanics/capacity.js';
import type { Block } from '../../mechanics/block.js';
import { steepestBank } from '../../mechanics/standing.js';
import type { Note } from '../../model/analysis.js';
import type { Check } from '../../model/check.js';
import { groupInput, propertyName } from '../../model/paths.js';
import { DEGREE, exceeds, quantity, ratioText, text, type Text } from '../../model/quantity.js';
import { isGeosynthetic, type Layer } from '../../model/reinforcement.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { profileOf } from '../../section/profile.js';
import { idealised } from '../../section/section.js';
import { cohesionNotes, corrosionNotes } from '../notes.js';
import { bearingOf, takesGreatestFactors, type Reading } from './bearing.js';
import { MANUAL, type Factors } from './factors.js';
import { isShaken, type Situation } from './situation.js';
import { isBattered, type FaceStress } from './tension.js';

function noteIf(
  applies: boolean,
  severity: Note['severity'],
  code: string,
  input: InputPath,
  message: Text,
): Note[] {
  return applies ? [{ severity, code, input, message }] : [];
}

export function notesOn(wall: Wall, factors: Factors, face: FaceStress): Note[] {
  const distant = face.loads.filter(
    (each) => !each.isFooting && each.widthOnBlock > 0 && !face.blankets.includes(each),
  );
  return [
    ...cohesionNotes(wall),
    ...corrosionNotes(wall),
    ...materialNotes(wall),
    ...foundationNotes(wall, factors),
    ...shakingNotes(wall),
    ...noteIf(
      isBattered(wall.geometry),
      'info',
      'batter',
      'geometry.batter',
      text`The batter eases the layers' loads (${MANUAL}, eq. 4-26). The block and its active zone are taken as upright, which is on the safe side.`,
    ),
    ...distant.map(({ input }): Note => ({
      severity: 'info',
      code: 'distant-load',
      input: `${input}.offset`,
      message: text`This load begins too far back to reach the active zone, so its weight adds no tension to the layers. It counts on the block as a whole.`,
    })),
    ...factors.idle().map((name): Note => ({
      severity: 'warning',
      code: 'no-effect',
      input: `factors.${name}`,
      message: text`No check of this wall uses the factor \`${propertyName(name)}\`, so it changes nothing.`,
    })),
  ];
}

function materialNotes({ soils, groups, designLife }: Wall): Note[] {
  const friction = soils.reinforced.frictionAngle;
  // Steel that has zinc is warned of there.
  const bare = groups.findIndex((group) => !isGeosynthetic(group) && !('zinc' in group));
  return [
    ...noteIf(
      exceeds(friction, 34 * DEGREE) && !exceeds(friction, 40 * DEGREE),
      'info',
      'tested-friction',
      'soils.reinforced.frictionAngle',
      text`A friction angle above 34° in the reinforced fill must come from tests of that fill (${MANUAL}, §4.4.2).`,
    ),
    ...noteIf(
      bare >= 0 && designLife === undefined,
      'warning',
      'corrosion',
      `groups.${bare}`,
      text`The manual designs steel for the section that is left after 75 years (${MANUAL}, §2.8.4), and this steel keeps its full section. Give the wall a \`design_life\`, and the steel its \`zinc\`.`,
    ),
  ];
}

function foundationNotes(wall: Wall, factors: Factors): Note[] {
  const { soils } = wall;
  const [isGiven, isSloping] = [isBearingGiven(soils), profileOf(wall).toeSlope.gradient > 0];
  const given =
    soils.bearingCapacity === undefined ? 'soils.factoredBearingResistance' : 'soils.bearingCapacity';
  return [
    ...noteIf(
      soils.toeBearingFactor !== undefined && (isGiven || !isSloping),
      'warning',
      'no-effect',
      'soils.toeBearingFactor',
      text`\`toe_bearing_factor\` changes nothing here, because ${isGiven ? 'the bearing resistance is given' : 'there is no `toe_slope`'}.`,
    ),
    ...noteIf(
      isGiven && (isSloping || idealised(wall, 'block').waterTable !== undefined),
      'info',
      'bearing-as-given',
      given,
      text`The bearing resistance is used as given, so it must already allow for the ${isSloping ? 'toe slope' : 'groundwater'}.`,
    ),
    ...noteIf(
      isSloping && !isGiven && soils.toeBearingFactor === undefined,
      'info',
      'toe-factor',
      wall.geometry.groundInFront ? 'geometry.groundInFront' : 'geometry.toeSlope',
      text`Bearing is reduced for as much of this slope as a failure can reach. To use AASHTO's Figure 10.6.3.1.2c-2 instead, give its Nγq as \`toe_bearing_factor\`.`,
    ),
    ...noteIf(
      isSloping && !isGiven && soils.toeBearingFactor !== undefined && soils.foundation.cohesion > 0,
      'info',
      'cohesion-left-out',
      'soils.foundation.cohesion',
      text`Above a toe slope, the foundation's cohesion is left out of its bearing resistance.`,
    ),
    ...noteIf(
      factors.format === 'asd' && soils.factoredBearingResistance !== undefined,
      'info',
      'bearing-unfactored',
      given,
      text`The ultimate capacity is taken as this resistance over the manual's factor of 0.65. If it is known, give it as \`bearing_capacity\`.`,
    ),
  ];
}

export function shakingNotes(wall: Wall): Note[] {
  const { soils, loads } = wall;
  if (!loads.seismic || !isShaken(wall)) return [];
  const { kh, kv, spectralAcceleration, site } = loads.seismic;
  const friction = Math.min(soils.reinforced.frictionAngle, soils.retained.frictionAngle);
  const { gradient, rise, input } = steepestBank(wall);
  return [
    ...noteIf(
      spectralAcceleration === undefined && site === undefined,
      'info',
      'average-acceleration',
      'loads.seismic.kh',
      text`\`kh\` is taken as both the peak and the average acceleration, with no reduction for the wall's height. On rock, or where Fv S1 is over twice \`kh\`, the average is greater: give \`site\` and \`spectral_acceleration\` (${MANUAL}, eq. 7-4).`,
    ),
    ...noteIf(
      gradient > 0 && exceeds(Math.atan(gradient) + Math.atan(kh / (1 - kv)), friction),
      'warning',
      'backslope-ravels',
      input,
      text`In this earthquake the surface of the ${rise < Infinity ? 'broken ' : ''}${quantity(Math.atan(gradient), 'angle')} backslope slides over the top of the wall. Flatten or reinforce it.`,
    ),
  ];
}

/** Where bearing passes by the manual's rule, and would not by plain statics. */
export function bearingNotes(block: Block, situation: Situation): Note[] {
  const shortUnder = (reading: Reading, code: string, say: (ratio: string, mix: string) => Text): Note[] => {
    const { status, ratio, governedBy = '' } = bearingOf(block, situation, reading).check;
    return noteIf(status === 'fail', 'warning', code, block.input, say(ratioText(ratio ?? 0), governedBy));
  };
  // A lighter block bears on a narrower width, which the one combination for a simple wall does not show.
  if (takesGreatestFactors(situation)) {
    return shortUnder(
      { everyMix: true },
      'bearing-combination',
      (ratio, mix) =>
        text`Bearing passes under the maximum factors, which are all that a simple wall needs (${MANUAL}, Fig. 4-1). Under ${mix} its CDR is ${ratio}: lengthen the layers if your agency checks every mix.`,
    );
  }
  if (!block.forces.some((force) => force.standing === 'footing')) return [];
  return shortUnder(
    { rigid: true },
    'bearing-footing',
    (ratio) =>
      text`Bearing passes with the footing's load spread through the fill (FHWA-NHI-10-025, Example E5). With that load and its moment on a rigid block, the ratio is ${ratio} and falls short.`,
  );
}

/** Where a sheet slides at the default friction, a test may mend it more cheaply than length. */
export function frictionNotes(layers: readonly Layer[], checks: readonly Check[]): Note[] {
  const untested = checks.flatMap(({ id, status, layer = 0 }) => {
    const sheet = id === 'layer_sliding' && status === 'fail' ? layers[layer - 1] : undefined;
    return sheet && !('interfaceFriction' in sheet.product) ? sheet.group : [];
  });
  return [...new Set(untested)].map((group) => ({
    severity: 'info',
    code: 'untested-friction',
    input: groupInput(group, 'length'),
    message: text`Sliding on these layers is checked at the manual's default of ⅔ tan φ (${MANUAL}, §4.4.6.a). If the friction has been tested, give it as \`interface_friction\`.`,
  }));
}

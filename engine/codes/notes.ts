import type { Bearing } from '../mechanics/bearing.js';
import type { Block } from '../mechanics/block.js';
import { isBearingGiven } from '../mechanics/capacity.js';
import { placeOf } from '../mechanics/foundation.js';
import type { Note } from '../model/analysis.js';
import { marginOf, type Check } from '../model/check.js';
import { groupInput } from '../model/paths.js';
import { quantity, ratioText, text } from '../model/quantity.js';
import { isGeosynthetic } from '../model/reinforcement.js';
import { hasTwoStrengths, type Wall } from '../model/wall.js';
import { bandsDown, titleOf } from '../section/bodies.js';
import { isSlope } from '../section/profile.js';
import { idealised, isNaturalSlope } from '../section/section.js';

/** Says where a cohesion that the file gives is left out. */
export function cohesionNotes(wall: Wall): Note[] {
  const message = text`A placed fill is taken as drained, so its \`undrained_strength\` is left out. If it cannot drain as it is placed, check that as a second wall.`;
  const note: Note = {
    severity: 'info',
    code: 'cohesion-left-out',
    input: 'soils.reinforced.undrainedStrength',
    message,
  };
  return [...(hasTwoStrengths(wall.soils.reinforced) ? [note] : []), ...drainedCohesionNotes(wall)];
}

function drainedCohesionNotes(wall: Wall): Note[] {
  const { soils } = wall;
  if (isNaturalSlope(wall)) return [];
  const note = (zone: string, sentence: string): Note => ({
    severity: 'info',
    code: 'cohesion-left-out',
    input: `soils.${zone}.cohesion`,
    message: [sentence],
  });
  if (soils.reinforced.cohesion > 0) {
    return [
      note(
        'reinforced',
        'Cohesion in a placed fill cannot be relied on: it is left out of the reinforced soil, and out of the thrust behind it.',
      ),
    ];
  }
  if (soils.retained.cohesion > 0)
    return [note('retained', "The retained soil's cohesion is left out of its thrust.")];
  const section = idealised(wall, 'behind');
  if (section.isOneSoil || isSlope(wall.geometry)) return [];
  const { body } =
    bandsDown(section, wall.geometry.height, 0).find(({ band }) => band.body.soil.cohesion > 0)?.band ?? {};
  return body
    ? [
        note(
          body.input.slice('soils.'.length),
          "This soil's cohesion is left out of the thrust behind the block.",
        ),
      ]
    : [];
}

/** Zinc counts only over a design life, and a design life only for steel. */
export function corrosionNotes(wall: Wall): Note[] {
  const steel = wall.groups.flatMap((group, index) =>
    isGeosynthetic(group)
      ? []
      : [{ input: groupInput(index, 'zinc'), galvanised: 'zinc' in group && group.zinc !== undefined }],
  );
  if (wall.facing?.kind === 'skin_plate')
    steel.push({ input: 'facing.zinc', galvanised: wall.facing.zinc !== undefined });

  if (wall.designLife === undefined) {
    const message = text`Corrosion is not checked, so \`zinc\` has no effect. Give the wall a \`design_life\`.`;
    return steel.flatMap(({ input, galvanised }) =>
      galvanised ? { severity: 'warning', code: 'corrosion', input, message } : [],
    );
  }
  if (steel.length === 0) {
    const message = text`\`design_life\` corrodes steel only. A polymer's life is in its creep and durability factors.`;
    return [{ severity: 'info', code: 'corrosion', input: 'designLife', message }];
  }
  const message = text`With no \`zinc\`, the steel corrodes from the first year. The rate is that for galvanised steel once its zinc has gone; bare steel can rust faster.`;
  return steel.flatMap(({ input, galvanised }) =>
    galvanised ? [] : { severity: 'info', code: 'corrosion', input, message },
  );
}

/** A given bearing capacity covers the ground that its author saw, which may not have had a weaker soil, or an undrained one. */
export function buriedSoilNotes({ wall, grounds }: Block, given: Check, compute: () => Bearing): Note[] {
  const isUndrained = wall.soils.isUndrained && hasTwoStrengths(wall.soils.foundation);
  if (!isBearingGiven(wall.soils) || (grounds.length === 1 && !isUndrained)) return [];
  const { check, soil } = compute();
  if (!soil || !(isUndrained || placeOf(soil)) || marginOf(check) >= marginOf(given)) return [];
  const where = soil.depth > 0 ? text`${quantity(soil.depth, 'length')} under the base` : text`at the base`;
  const isShort = check.status === 'fail';
  const verdict = `${check.kind} ${ratioText(check.ratio ?? 0)}${isShort ? ', which falls short' : ''}`;
  const message = [
    ...text`Bearing uses the capacity as given, but ${titleOf(soil.body)} lies `,
    ...where,
    ...text`, and computed on that it has ${verdict}. Confirm that the given figure allows for this soil, or remove it.`,
  ];
  return [
    { severity: isShort ? 'warning' : 'info', code: 'bearing-on-strata', input: soil.body.input, message },
  ];
}

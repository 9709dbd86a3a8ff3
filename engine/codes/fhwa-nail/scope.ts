// What the method refuses, and what it leaves to others.

import { requireOneSoil } from '../../mechanics/nail.js';
import { requireStandingBackslope } from '../../mechanics/standing.js';
import { Refusal, type NotChecked, type Note } from '../../model/analysis.js';
import { DEGREE, exceeds, quantity, text } from '../../model/quantity.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import type { Facings } from './facings.js';
import { MANUAL } from './factors.js';
import type { NailLoad } from './loads.js';

const FACING_CHECKS = ['facing_flexure', 'facing_punching', 'facing_studs'] as const;

/** Flatter than this, nails are too far from level to carry a level thrust. */
const MOST_BATTER = 45 * DEGREE;

export function requireInScope(wall: Wall, layers: readonly Layer[]): void {
  requireOneSoil(wall);
  requireStandingBackslope(wall, layers);
  if (exceeds(wall.geometry.batter, MOST_BATTER)) {
    const message = text`The fhwa_nail method is for faces at 45° or steeper, and cannot account for this \`batter\`: its loads were measured in walls.`;
    throw new Refusal('outside-method', 'geometry.batter', message);
  }
}

/** The manual drains its walls (§6.9), so water that is left behind the facing is worth a word. */
export function waterNotes(wall: Wall, loads: readonly NailLoad[]): Note[] {
  if (loads.every(({ sheet }) => sheet.get('U') === 0)) return [];
  const message = text`Water stands behind the facing, which carries its full pressure, as do the nails. If drains will hold it lower (${MANUAL}, §6.9), draw the \`table\` as they will hold it.`;
  return [
    {
      severity: 'info',
      code: 'water-on-facing',
      input: `loads.water.${wall.loads.water?.table ? 'table' : 'level'}`,
      message,
    },
  ];
}

export function leftOut(facings: Facings | undefined): NotChecked[] {
  const facing: NotChecked[] = !facings
    ? FACING_CHECKS.map((id) => ({ id, reason: 'No `shotcrete` facing with its sizes is given.' }))
    : [
        ...(facings.final ? [] : [{ id: 'facing_studs', reason: 'There is no final facing.' } as const]),
        {
          id: 'facing',
          reason:
            "The plates' bending, the studs' heads, cover, laps, and the facing above the top row and under the lowest are left to the detailer.",
        },
      ];
  return [
    ...facing,
    {
      id: 'sliding',
      reason:
        'The slip surfaces include wedges along any weaker soil under the wall; there is no separate check.',
    },
    {
      id: 'bearing',
      reason:
        'A nailed cut adds no load to its base. Where undrained clay lies under it, `heave` is checked.',
    },
    {
      id: 'corrosion',
      reason: `The bars keep their full section, and need protection (${MANUAL}, Chapter 7).`,
    },
  ];
}

/** Without a facing the wall can still pass, so the engineer is told what that rests on. */
export function uncheckedFacingNote(wall: Wall, loads: readonly NailLoad[]): Note {
  const head = quantity(Math.max(...loads.map((load) => load.head)), 'force');
  return {
    severity: 'warning',
    code: 'facing-not-checked',
    input: wall.facing ? 'facing' : 'method',
    message: text`The facing is not checked, and is taken to hold up to ${head} at each nail head. To check it, give \`facing { kind = shotcrete }\` its \`thickness\`, \`concrete_strength\`, \`yield_strength\`, \`mesh_area\` and \`plate_width\`.`,
  };
}

/** A factor that is asked of a check that is not made would be met by nothing. */
export function requireAskedChecks({ required }: Wall, omitted: readonly NotChecked[]): void {
  const asked = FACING_CHECKS.find(
    (id) => required[id] !== undefined && omitted.some((each) => each.id === id),
  );
  if (!asked) return;
  const message = text`This wall has no facing that \`${asked}\` could be checked on. Give its sizes, or remove this.`;
  throw new Refusal('outside-method', `required.${asked}`, message);
}

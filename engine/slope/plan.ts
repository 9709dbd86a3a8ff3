// Which slip-surface checks a wall gets, and the options that cannot stand together.

import { Refusal, type NotChecked } from '../model/analysis.js';
import { SEARCH_LIMITS } from '../model/global.js';
import { propertyName } from '../model/paths.js';
import { exceeds, quantity, text } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import { holdOf } from '../model/slip.js';
import type { Stratum, Wall } from '../model/wall.js';
import { givenShape } from './given.js';
import { Slipper } from './slipper.js';

export type SlipId = 'global' | 'compound';

export interface SlipPlan {
  readonly checks: readonly SlipId[];
  readonly notChecked?: readonly NotChecked[];
}

/** Throws a Refusal for options that contradict one another, and for ground that nothing would look at. */
export function planSlips(wall: Wall, layers: readonly Layer[], byDefault: boolean): SlipPlan {
  const ids: SlipId[] = layers.length > 0 ? ['global', 'compound'] : ['global'];
  const none = (reason: string): SlipPlan => ({ checks: [], notChecked: ids.map((id) => ({ id, reason })) });
  refuseContradictions(wall);
  const { skip } = wall.global ?? {};
  if (!byDefault && (!wall.global || skip !== undefined)) refuseUnsearched(wall);
  if (skip !== undefined) return none(skip);
  if (!byDefault && !wall.global)
    return none(`The ${wall.method} method searches for slip surfaces only if a \`global\` block asks.`);
  const shape = givenShape(wall);
  if (!shape) return { checks: ids };
  const noun = shape.circle ? 'circle' : 'surface';

  const holds = layers.map(() => holdOf({ strength: 0, ruptureFactor: 1, grip: () => 0, pulloutFactor: 1 }));
  const slipper = new Slipper({ wall, layers, holds, shaking: { kh: 0, kv: 0 } });
  slipper.factorOf(shape);
  const { kind } = slipper;
  if (kind === 'local') {
    throw new Refusal(
      'no-slip-surface',
      `global.${noun}`,
      text`This ${noun} misses the reinforcement, so it checks nothing of the wall. Give one that cuts the layers, or passes behind and below them.`,
    );
  }
  const reason = `No search was made: the one ${noun} given is a ${kind} surface.`;
  return { checks: [kind], notChecked: ids.filter((id) => id !== kind).map((id) => ({ id, reason })) };
}

function refuseContradictions({ global = {}, soils, geometry }: Wall): void {
  soils.strata.forEach(({ depth }, index) => {
    const isThere = (other: Stratum): boolean =>
      Math.abs((other.depth ?? NaN) - (depth ?? NaN)) < 1e-5 * geometry.height;
    if (depth === undefined || !soils.strata.slice(0, index).some(isThere)) return;
    const message = text`Two strata begin at a depth of ${quantity(depth, 'length')}. Give each its own \`depth\`.`;
    throw new Refusal('contradiction', `soils.strata.${index}.depth`, message);
  });
  const refuse = (field: string, message: string): Refusal =>
    new Refusal('contradiction', `global.${field}`, [message]);
  const { skip, ...options } = global;
  if (skip?.trim() === '')
    throw refuse('skip', 'Say why the search is skipped: the reason is shown in its place.');
  const option = Object.entries(options).find(([, value]) => value !== undefined)?.[0];
  if (skip !== undefined && option) {
    throw refuse(
      'skip',
      `With \`skip\`, \`${propertyName(option)}\` would not be used. Remove one of them, here or in the wall that this one extends.`,
    );
  }
  if (global.circle && global.surface)
    throw refuse('surface', 'Give a `circle` or a `surface` to check, not both.');
  const limit = SEARCH_LIMITS.find((field) => global[field] !== undefined);
  const given = global.circle ? 'circle' : global.surface && 'surface';
  if (given && limit)
    throw refuse(
      limit,
      `\`${propertyName(limit)}\` limits a search, and with a \`${given}\` none is made. Remove one of them.`,
    );
  if (global.crack !== undefined && global.crackDepth === undefined)
    throw refuse('crack', 'There is no tension crack without a `crack_depth`. Give one.');
  if (!exceeds(geometry.height, global.crackDepth ?? 0)) {
    const message = text`The tension crack must be shallower than the height of ${quantity(geometry.height, 'length')}.`;
    throw new Refusal('contradiction', 'global.crackDepth', message);
  }
}

function refuseUnsearched(wall: Wall): void {
  if (wall.soils.strata.length > 0) throw needsSearch(wall, 'soils.strata.0', 'a `stratum`');
  for (const id of ['global', 'compound'] as const) {
    if (wall.required[id] !== undefined && !wall.global)
      throw needsSearch(wall, `required.${id}`, `a required factor on \`${id}\``);
  }
}

/** For an input that only the slip surfaces account for, in a wall that asks for none. */
export function needsSearch({ method, global }: Wall, input: string, what: string): Refusal {
  const mend = global ? 'Remove `skip`' : 'Add `global { }` to the wall';
  const message = text`The ${method} method accounts for ${what} only in a search for slip surfaces. ${mend}, or remove this.`;
  return new Refusal('outside-method', input, message);
}

import { CHECK_IDS } from '../../engine/model/check.js';
import type { Wall } from '../../engine/model/wall.js';
import { isAcceptance } from '../conditions.js';
import type { Diagnostic } from '../result.js';
import { checkChanges } from './checks.js';
import { conditionChanges } from './conditions.js';
import { inputChanges, isAlike } from './inputs.js';
import {
  WALL_EFFECTS,
  type Changes,
  type CheckEffect,
  type FileVersion,
  type InputChange,
  type WallChange,
  type WallEffect,
  type WallIdentity,
  type WallVersion,
} from './model.js';
import { pairWalls, type Pair } from './pairing.js';

/** `nameOf` gives the name to show for the file of a place. */
export function compareFiles(
  before: readonly FileVersion[],
  after: readonly FileVersion[],
  nameOf: (file: string) => string,
): Changes {
  const broken = after
    .map(({ path, diagnostics }) => ({ path, errors: diagnostics.filter(isLooseError) }))
    .filter(({ errors }) => errors.length > 0);
  const changes = pairWalls(before.flatMap(wallsOf), after.flatMap(wallsOf)).map((pair) => {
    const change = compareWall(pair, nameOf);
    // A wall cannot be called removed from a file that cannot be read to the end.
    const errors = pair.after ? undefined : broken.find(({ path }) => path === change.path)?.errors;
    return errors ? { ...change, effect: 'now-invalid' as const, messages: errors } : change;
  });
  const walls = changes
    .filter(({ effect }) => effect !== 'unchanged')
    .sort((a, b) => WALL_EFFECTS.indexOf(a.effect) - WALL_EFFECTS.indexOf(b.effect));
  const shown = new Set(walls.flatMap(({ messages }) => messages));
  return {
    walls,
    brokenFiles: broken.filter(({ errors }) => errors.some((error) => !shown.has(error))),
    unchanged: changes.length - walls.length,
  };
}

function isLooseError({ severity, wall }: Diagnostic): boolean {
  return severity === 'error' && wall === undefined;
}

function wallsOf({ path, walls, units, diagnostics }: FileVersion): WallVersion[] {
  return walls.map((wall, index) => {
    const own = diagnostics.filter((each) => each.wall === wall.name);
    // A mistake that several walls share is reported once, under the first of them or under none.
    const unexplained = !wall.analysis && !own.some(({ severity }) => severity === 'error');
    const shared = unexplained
      ? diagnostics.filter((each) => each.severity === 'error' && !isCheck(each))
      : [];
    return { path, wall, units: units[index] ?? 'si', diagnostics: [...own, ...shared] };
  });
}

function isCheck({ code }: Diagnostic): boolean {
  return (CHECK_IDS as readonly string[]).includes(code);
}

function isOwnRow({ before, after }: InputChange): boolean {
  return !isAcceptance((after ?? before)?.path ?? '');
}

function compareWall({ before, after }: Pair, nameOf: (file: string) => string): WallChange {
  const { path, wall, units } = (after ?? before) as WallVersion;
  const [older, newer] = [before?.wall.analysis, after?.wall.analysis];
  const wasLeftOut = new Set(older?.notChecked.map(({ id }) => id));
  const change = {
    name: wall.name,
    path,
    before: before && identityOf(before),
    after: after && identityOf(after),
    units,
    inputs: before && after ? inputChanges(before.wall, after.wall, nameOf).filter(isOwnRow) : [],
    checks: checkChanges(older, newer),
    conditions: conditionChanges(older, newer),
    notChecked: older && newer ? newer.notChecked.filter(({ id }) => !wasLeftOut.has(id)) : [],
    narrowed: older && newer && narrowing(older.wall, newer.wall),
    messages: after ? messagesOf(before, after) : [],
  };
  return { effect: effectOf(change), ...change };
}

function narrowing(before: Wall, after: Wall): WallChange['narrowed'] {
  const [was, is] = [before, after].map(({ global = {} }) =>
    global.skip !== undefined
      ? 'none'
      : (global.circle ?? global.surface)
        ? 'given'
        : (global.surfaces ?? 'any'),
  );
  if (is === 'circles') return was === 'any' ? is : undefined;
  return is === 'given' && (was === 'any' || was === 'circles') ? is : undefined;
}

function identityOf({ path, wall: { name, header, status } }: WallVersion): WallIdentity {
  return { path, name, line: header.line, status };
}

function messagesOf(before: WallVersion | undefined, after: WallVersion): Diagnostic[] {
  if (!after.wall.analysis) return after.diagnostics.filter(({ severity }) => severity === 'error');
  const known = new Set(before?.diagnostics.map(({ message }) => message));
  return after.diagnostics.filter(
    (each) => each.severity !== 'info' && !isCheck(each) && !each.condition && !known.has(each.message),
  );
}

function effectOf(change: Omit<WallChange, 'effect'>): WallEffect {
  const { before, after, inputs, checks, conditions, notChecked, messages } = change;
  if (!after) return 'removed';
  if (after.status === 'invalid') return before?.status === 'invalid' ? 'still-invalid' : 'now-invalid';
  const some = (effect: CheckEffect): boolean => checks.some((check) => check.effect === effect);
  const fails = after.status !== 'pass';
  if (some('now-fails') || (fails && before?.status !== after.status)) return 'now-fails';
  if (!before) return 'added';
  if (some('dropped') || some('relaxed') || notChecked.length > 0 || change.narrowed) return 'less-checked';
  if (!fails && before.status !== 'pass') return 'now-passes';
  if (!fails && conditions.some(({ effect }) => effect === 'now-open')) return 'condition-opened';
  if (!fails && conditions.some(({ effect }) => effect === 'now-accepted')) return 'condition-accepted';

  const moved = checks.some(
    ({ before: was, after: is }) => !isAlike(was?.ratio, is?.ratio) || !isAlike(was?.required, is?.required),
  );
  const isRestated = conditions.some(({ effect }) => effect !== 'same');
  if (moved || isRestated || inputs.length + messages.length > 0) return fails ? 'still-fails' : 'changed';
  return before.name === after.name && before.path === after.path ? 'unchanged' : 'renamed';
}

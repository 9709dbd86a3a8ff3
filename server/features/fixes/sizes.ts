// Fixes that give a size a value: the remedy for a check, and what an `auto` comes to.

import type { Analysis, Remedy } from '../../../engine/model/analysis.js';
import { valueAt } from '../../../engine/model/paths.js';
import type { Wall } from '../../../engine/model/wall.js';
import { sizeKindOf } from '../../../engine/sizing/variables.js';
import type { CompiledWall } from '../../../language/compile.js';
import { excerpt } from '../../../language/problem.js';
import { contains, spanOf } from '../../../language/syntax/source.js';
import type { AnalysedWall } from '../../../project/diagnostics.js';
import { remedyText, writtenSizes, type WrittenSize } from '../../../project/written-sizes.js';
import type { Diagnostic } from '../../../report/result.js';
import type { Snapshot } from '../../results.js';
import { touches, type Session, type Stretch } from '../session.js';
import { governedIn } from '../working.js';
import { rewritten } from './confirm.js';
import type { Fix } from './fix.js';

/** An `auto` in a shared block has a value in each wall; a longer menu would help no one. */
const MOST_WALLS = 8;

/** The paths of a wall's `auto`s that are written at the cursor; on the wall's header, all of them. */
function autosAt({ wall, inputs, header }: CompiledWall, at: Stretch): string[] {
  return (wall?.autos ?? [])
    .map(({ path }) => path)
    .filter((path) => {
      const property = inputs.get(path)?.property;
      return (
        touches(header, at) ||
        (property && spanOf(property).file === header.file && touches(spanOf(property), at))
      );
    });
}

export function wallsWithSizesAt({ walls }: Snapshot, at: Stretch): Set<string> {
  const concerned = walls.filter(({ compiled, analysis }) => {
    if (autosAt(compiled, at).length > 0) return true;
    if (!analysis || !touches(compiled.span, at)) return false;
    return governedIn(compiled, analysis).some(({ anchor }) => touches(anchor, at));
  });
  return new Set(concerned.map(({ compiled }) => compiled.name));
}

export function remedyFixes(session: Session, snapshot: Snapshot, messages: readonly Diagnostic[]): Fix[] {
  return snapshot.walls.flatMap(({ compiled, analysis }) => {
    if (!analysis || analysis.status === 'invalid') return [];
    const own = messages.filter(({ wall, severity }) => wall === compiled.name && severity !== 'info');
    const remedies = analysis.remedies.flatMap((remedy) => {
      const answers = own.filter(({ input }) => input === remedy.input);
      return answers.length > 0 ? setFixes(session, snapshot, compiled, remedy, answers) : [];
    });
    const isSizeable = ({ input = '', code }: Diagnostic): boolean =>
      sizeKindOf(analysis.wall, input) !== undefined ||
      (analysis.layers.length > 0 && analysis.checks.some(({ id }) => id === code));
    const answers = own.filter(isSizeable);
    return [
      ...remedies,
      ...(answers.length > 0 ? [{ title: 'Size this wall', answers, sizes: compiled.name }] : []),
    ];
  });
}

function setFixes(
  session: Session,
  snapshot: Snapshot,
  wall: CompiledWall,
  remedy: Remedy,
  answers: readonly Diagnostic[],
): Fix[] {
  const { spec, property, blocks } = wall.inputs.get(remedy.input) ?? {};
  if (!spec || !property || !wall.wall) return [];
  const text = remedyText(wall, remedy);
  const group = wall.wall.groups.length > 1 && blocks?.at(-1)?.name;
  const paths = [remedy.input, ...(remedy.also ?? [])];
  const whose = paths.length > 1 ? ` of ${paths.length} groups` : group ? ` of ${group}` : '';
  const title = `Set ${spec.name}${whose} to ${text}`;
  const values = paths.map((path) => ({ path, text }));
  const shared = rewritten(session, snapshot, wall, values, false);
  const heirs = shared?.others ?? [];
  const alone = shared && heirs.length === 0 ? shared : rewritten(session, snapshot, wall, values);
  const isShared = heirs.length > 0 || !contains(wall.span, spanOf(property));
  const fixes: Fix[] = alone
    ? [
        {
          title: isShared ? `${title} in ${wall.name} only` : title,
          answers,
          edits: alone.edits,
          isPreferred: true,
        },
      ]
    : [];
  if (
    shared &&
    heirs.length > 0 &&
    heirs.every(([old, now]) => paths.every((path) => isNoWeaker(old, now, path)))
  ) {
    const which =
      heirs.length === 1
        ? `${heirs[0]?.[0].name}, which extends it`
        : `the ${heirs.length} walls that extend it`;
    fixes.push({ title: `${title} in ${wall.name} and ${which}`, answers, edits: shared.edits });
  }
  return fixes;
}

/** A length that suits this wall may be shorter than the `0.8 * height` that a taller heir has now. */
function isNoWeaker(old: Wall, now: Wall, path: string): boolean {
  const [before, after] = [valueAt(old, path), valueAt(now, path)];
  if (typeof before !== 'number' || typeof after !== 'number') return false;
  return sizeKindOf(old, path)?.isSpacing ? after <= before : after >= before;
}

export async function autoFixes(session: Session, snapshot: Snapshot, at: Stretch): Promise<Fix[]> {
  const users = snapshot.walls.filter(({ compiled }) => autosAt(compiled, at).length > 0);
  const holder = users.filter(({ compiled }) => touches(compiled.span, at));
  const fixes: Fix[] = [];
  for (const wall of holder.length > 0 ? holder : users.slice(0, MOST_WALLS)) {
    const { compiled } = wall;
    const all = (await sizesOf(session, wall)) ?? [];
    const here = all.filter(({ path }) => autosAt(compiled, at).includes(path));
    const where = holder.length > 0 ? '' : ` in ${compiled.name} only`;
    const choices = [
      ...(here.length === 1
        ? [{ title: `Replace auto by ${excerpt(here[0]?.text ?? '')}${where}`, sizes: here }]
        : []),
      ...(all.length > 1 && holder.length > 0
        ? [{ title: `Replace every auto of ${compiled.name} by its value`, sizes: all }]
        : []),
    ];
    for (const { title, sizes } of choices) {
      const edits = rewritten(session, snapshot, compiled, sizes)?.edits;
      if (edits) fixes.push({ title, answers: [], edits });
    }
  }
  return fixes;
}

const written = new WeakMap<Analysis, Promise<Analysis>>();

/** `writtenSizes` may solve the wall a second time. A first pass learns what it asks for, which a thread then does. */
async function sizesOf(
  session: Session,
  { compiled, analysis }: AnalysedWall,
): Promise<WrittenSize[] | undefined> {
  if (!analysis || analysis.pending.length > 0) return undefined;
  const asked: Wall[] = [];
  const first = writtenSizes(compiled, (wall) => (asked.push(wall), analysis));
  const again = asked.find((wall) => wall !== compiled.wall);
  if (!first || !again) return first;
  if (!written.has(analysis)) written.set(analysis, session.analyse(again));
  const rounded = await written.get(analysis)?.catch(() => void written.delete(analysis));
  return rounded && writtenSizes(compiled, (wall) => (wall === compiled.wall ? analysis : rounded));
}

// "Size this wall": writes buildable sizes with which a wall passes, and says what it did or what stands in the way.

import { once } from 'node:events';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import type { Analysis } from '../../engine/model/analysis.js';
import type { Wall } from '../../engine/model/wall.js';
import type { CompiledWall } from '../../language/compile.js';
import { excerpt } from '../../language/problem.js';
import { needsNoSizing, resize, type LateAnalyser } from '../../project/resize.js';
import { remedyText, sizeText } from '../../project/written-sizes.js';
import { describeShortfall, shortfallsOf } from '../../report/shortfall.js';
import { formatText } from '../../units/display.js';
import { rewritten, type WrittenValue } from './fixes/confirm.js';
import type { Session } from './session.js';

type Outcome = readonly [type: MessageType, message: string] | undefined;

export async function sizeWall(
  session: Session,
  uri: string,
  name: string,
  signal: AbortSignal,
): Promise<void> {
  const [type, message] = (await outcomeOf(session, uri, name, signal)) ?? [];
  if (type && message)
    await session.connection.sendNotification(ShowMessageNotification.type, { type, message });
}

/** Resolves to undefined if the user cancels, on the progress bar or through the request. */
async function withProgress<Result>(
  session: Session,
  title: string,
  request: AbortSignal,
  work: (analyser: LateAnalyser) => Promise<Result>,
): Promise<Result | undefined> {
  const progress = await session.connection.window.createWorkDoneProgress().catch(() => undefined);
  progress?.begin(title, undefined, undefined, true);
  const abort = new AbortController();
  progress?.token.onCancellationRequested(() => abort.abort());
  request.addEventListener('abort', () => abort.abort());
  try {
    request.throwIfAborted();
    // The work may be waiting for a search that is not its own, and that no abort would end.
    const aborted = once(abort.signal, 'abort').then(() => undefined);
    return await Promise.race([aborted, work((wall) => session.sizer(wall, abort.signal))]);
  } catch (error) {
    if (request.aborted || abort.signal.aborted) return undefined;
    throw error;
  } finally {
    progress?.done();
  }
}

async function outcomeOf(session: Session, uri: string, name: string, signal: AbortSignal): Promise<Outcome> {
  const { results, connection } = session;
  const left = (reason: string): Outcome => [MessageType.Warning, `${name} is unchanged. ${reason}`];
  const found = await withProgress(session, `Sizing ${name}`, signal, async (analyser) => {
    const snapshot = await results.settled(uri, new Set([name]));
    const { compiled, analysis } = snapshot?.walls.find((each) => each.compiled.name === name) ?? {};
    if (!snapshot || !compiled || !analysis || analysis.status === 'invalid') return 'Mend its errors first.';
    const resizing = await resize(compiled, analysis, analyser);
    if ('obstacle' in resizing) return obstacleIn(resizing.obstacle, analysis.wall);
    const values = resizing.sizes.map(({ path, value }) => ({
      path,
      text:
        typeof value === 'number'
          ? remedyText(compiled, { input: path, value })
          : sizeText(compiled, path, value),
    }));
    const rewrite = rewritten(session, snapshot, compiled, values);
    if (!rewrite)
      return `It needs ${listOf(compiled, values)}. Give each of its groups a name, so that these can be set in this wall alone.`;
    const confirmed = await analyser(rewrite.wall);
    if (confirmed.status !== 'pass') return obstacleIn(confirmed, analysis.wall);
    return {
      snapshot,
      rewrite,
      sizes: listOf(compiled, values),
      wasSound: needsNoSizing(compiled, analysis),
    };
  });
  if (typeof found !== 'object') return found === undefined ? undefined : left(found);

  const { snapshot, rewrite, sizes, wasSound } = found;
  if (rewrite.edits.length === 0)
    return [
      MessageType.Info,
      `${name} passes as it is${wasSound ? ', and with no leaner buildable size' : ''}.`,
    ];
  if (!session.abilities.declared.workspace?.applyEdit)
    return left(`This editor takes no edits from Rewall. The wall would pass with ${sizes}.`);
  if (wasSound) {
    const question = `${name} passes as it is. It would also pass with ${sizes}.`;
    const answer = connection.window.showInformationMessage(question, { title: 'Use these sizes' });
    if (!(await answer.catch(() => undefined)) || signal.aborted) return undefined;
  }
  // An import may have changed too, so it is the walls that are compared.
  const now = results.snapshot(uri);
  const wallsOf = (each = snapshot): string => JSON.stringify(each.compiled.walls.map(({ wall }) => wall));
  if (now?.source.text !== snapshot.source.text || wallsOf(now) !== wallsOf())
    return left('The file changed while it was being sized.');
  return (await session.apply(`Size ${name}`, session.editOf(now, rewrite.edits)))
    ? [MessageType.Info, `${name} passes with ${sizes}.`]
    : left('The editor refused the change.');
}

function listOf({ inputs, wall }: CompiledWall, values: readonly WrittenValue[]): string {
  const items = values.map(({ path, text }) => {
    const { spec, blocks = [] } = inputs.get(path) ?? {};
    const block = blocks.at(-1);
    const owner = block?.spec.many ? wall?.groups.length !== 1 && block.name : block?.spec.kind;
    return `${owner ? `${owner} ` : ''}${spec?.name} = ${excerpt(text)}`;
  });
  return new Intl.ListFormat('en-GB').format(items);
}

function obstacleIn(attempt: Analysis, { units }: Wall): string {
  const note = attempt.notes.find(({ severity, code }) => severity === 'error' || code === 'no-size');
  const [shortfall] = shortfallsOf(attempt);
  if (note) return formatText(note.message, units);
  return `No size of its reinforcement mends this. ${shortfall ? describeShortfall(shortfall, attempt) : ''}`.trim();
}

// The exports and the comparison with HEAD, on the editor's text whether or not it is saved.

import type { Connection } from 'vscode-languageserver';
import { ExportRefused, writeExport } from '../project/exports/export.js';
import type { ExportTask } from '../project/workers/export.js';
import { isLightened } from '../project/workers/lighten.js';
import { Thread } from '../project/workers/thread.js';
import { WriteError } from '../project/write.js';
import type { Exported } from '../report/exports/subject.js';
import { unlessCancelled } from './cancellation.js';
import { HeadComparer } from './compare.js';
import type { Results } from './results.js';
import {
  COMPARE,
  EXPORT,
  type CompareAnswer,
  type CompareParams,
  type ExportAnswer,
  type ExportParams,
} from './review-protocol.js';

const UNTRUSTED = 'git is not run in a workspace that is not trusted';

async function exportFile(
  results: Results,
  { uri, trusted, ...request }: ExportParams,
  render: (task: ExportTask) => Promise<Exported>,
): Promise<ExportAnswer> {
  const snapshot = await results.settled(
    uri,
    request.wall === undefined ? undefined : new Set([request.wall]),
  );
  if (!snapshot) return { refused: 'the file is no longer open' };
  const lightened = new Map(
    snapshot.walls.flatMap(({ compiled: { name, wall }, analysis }) =>
      wall && analysis && isLightened(analysis) ? [[name, wall] as const] : [],
    ),
  );
  try {
    const gitBarred = trusted ? undefined : UNTRUSTED;
    const { walls, warnings } = await writeExport(
      snapshot.compiled,
      snapshot.result,
      {
        ...request,
        gitBarred,
      },
      (task) => render({ ...task, lightened }),
    );
    return { failing: walls.filter(({ status }) => status !== 'pass').map(({ name }) => name), warnings };
  } catch (error) {
    if (error instanceof ExportRefused || error instanceof WriteError) return { refused: error.message };
    throw error;
  }
}

export function registerExports(connection: Connection, results: Results): void {
  const comparer = new HeadComparer();
  // Laying out a PDF takes seconds.
  const renderer = new Thread<ExportTask, Exported>('server-export-worker');
  connection.onRequest(EXPORT, (params: ExportParams, token) =>
    unlessCancelled(token, (signal) => exportFile(results, params, (task) => renderer.run(task, signal))),
  );
  connection.onRequest(COMPARE, ({ uri, trusted }: CompareParams, token) =>
    unlessCancelled(token, async (signal): Promise<CompareAnswer> => {
      if (!trusted) return { unavailable: UNTRUSTED };
      const snapshot = await results.settled(uri);
      return snapshot ? comparer.compare(snapshot, signal) : { unavailable: 'the file is no longer open' };
    }),
  );
}

// Sends each wall's verdict to the status bar.

import { counted, openConditions } from '../../report/conditions.js';
import type { WallResult } from '../../report/result.js';
import { briefly, verdictLine, verdictOf } from '../../report/verdict.js';
import { VERDICTS, type Verdicts, type WallVerdict } from './protocol.js';
import type { Session } from './session.js';

export function publishVerdicts({ results, connection }: Session): void {
  results.onChange((uri) => {
    const walls = results.snapshot(uri)?.result.walls.map(wallVerdict) ?? [];
    void connection.sendNotification(VERDICTS, { uri, walls } satisfies Verdicts);
  });
}

function wallVerdict(wall: WallResult): WallVerdict {
  const { status, mark, governing } = verdictOf(wall);
  const gist =
    status === 'pending'
      ? wall.analysis
        ? 'searching'
        : 'analysing'
      : governing
        ? briefly(governing)
        : 'not analysed';
  const open =
    status === 'open' ? `, ${counted(openConditions(wall.analysis).length, 'open condition')}` : '';
  const { name, place } = wall;
  return {
    name,
    line: place.line,
    status,
    brief: `${mark} ${name}: ${gist}${open}`,
    full: verdictLine(wall),
  };
}

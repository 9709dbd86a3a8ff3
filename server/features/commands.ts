import type { ExecuteCommandHandler } from 'langium/lsp';
import { ErrorCodes, ResponseError, WorkspaceEdit } from 'vscode-languageserver';
import { unlessCancelled } from '../cancellation.js';
import { APPLY_FIX, SIZE_WALL } from './protocol.js';
import type { Session } from './session.js';
import { sizeWall } from './size-wall.js';

/** The commands that the server carries out. They are declared in its capabilities, where every editor looks. */
export function commands(session: Session): ExecuteCommandHandler {
  return {
    commands: [SIZE_WALL, APPLY_FIX],
    async executeCommand(command, [first, second]: unknown[], token) {
      if (command === SIZE_WALL && typeof first === 'string' && typeof second === 'string')
        return unlessCancelled(token, (signal) => sizeWall(session, first, second, signal));
      if (command === APPLY_FIX && typeof first === 'string' && WorkspaceEdit.is(second))
        return unlessCancelled(token, () => session.apply(first, second));
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `There is no command ${command} with these arguments.`,
      );
    },
  };
}

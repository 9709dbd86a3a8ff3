// The protocol's rules for messages before `initialize` and after `shutdown`, which the library leaves to us.

import {
  createConnection,
  ErrorCodes,
  Message,
  ProposedFeatures,
  ResponseError,
  type Connection,
  type MessageStrategy,
} from 'vscode-languageserver/node.js';

type Phase = 'new' | 'running' | 'shut down';

/** The library answers only through a handler, so a request that is out of turn is handed to this one. */
const OUT_OF_TURN = '$/rewall/outOfTurn';

const REFUSALS: Record<Phase, readonly [code: number, message: string]> = {
  new: [ErrorCodes.ServerNotInitialized, 'The first request must be `initialize`.'],
  running: [ErrorCodes.InvalidRequest, 'The server is already initialized.'],
  'shut down': [ErrorCodes.InvalidRequest, 'The server has been shut down.'],
};

export function connect(): Connection {
  let phase: Phase = 'new';
  const handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isRequest(message)) {
      const { method } = message;
      if (phase !== (method === 'initialize' ? 'new' : 'running'))
        return next({ ...message, method: OUT_OF_TURN, params: undefined } as Message);
      phase = method === 'shutdown' ? 'shut down' : 'running';
    } else if (Message.isNotification(message) && phase !== 'running' && message.method !== 'exit') {
      return;
    }
    next(message);
  };
  const connection = createConnection(ProposedFeatures.all, { messageStrategy: { handleMessage } });
  connection.onRequest(OUT_OF_TURN, () => new ResponseError(...REFUSALS[phase]));
  return connection;
}

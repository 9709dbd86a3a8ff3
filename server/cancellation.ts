import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';

/** Answers a cancelled request at once, whatever its work is waiting for, and tells that work to stop. */
export function unlessCancelled<Result>(
  token: CancellationToken | undefined,
  work: (signal: AbortSignal) => Result | Promise<Result>,
): Promise<Result> {
  const abort = new AbortController();
  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request has been cancelled.'));
      abort.abort();
    };
    if (token?.isCancellationRequested) return cancel();
    token?.onCancellationRequested(cancel);
    Promise.resolve(work(abort.signal)).then(resolve, reject);
  });
}

import { Option } from 'commander';
import colours from 'picocolors';
import type { Diagnostic } from '../report/result.js';
import { diagnosticLine, printable, type Paint } from '../report/terminal.js';
import { send } from './streams.js';

/** The call is wrong. Its message goes to standard error, and the exit status is 2. */
export class UsageError extends Error {}

/** Colour on a terminal only, so that what is piped or logged is plain text. */
export const paint: Paint = colours.createColors(
  colours.isColorSupported && (process.stdout.isTTY || 'FORCE_COLOR' in process.env),
);

export function print(text: string): void {
  send(process.stdout, text);
}

export function complain(message: string): void {
  send(process.stderr, `rewall: ${printable(message)}\n`);
}

export function listErrors(path: string, errors: readonly Diagnostic[]): void {
  for (const error of errors) send(process.stderr, `${diagnosticLine(path, error, paint)}\n`);
}

export function formatOption(formats: readonly [string, ...string[]]): Option {
  return new Option('--format <format>', 'how to print the results').choices(formats).default(formats[0]);
}

export interface Progress {
  update(done: number, total: number): void;
  finish(): void;
}

/** A count on standard error, if that is a terminal and the work lasts long enough to need one. */
export function progress(things: string): Progress {
  let [due, shown] = [performance.now() + 300, false];
  return {
    update(done, total) {
      if (!process.stderr.isTTY || performance.now() < due) return;
      [due, shown] = [performance.now() + 100, true];
      process.stderr.write(`\r${done} of ${total} ${things} (${Math.floor((100 * done) / total)} %)`);
    },
    finish() {
      if (shown) process.stderr.write('\r\x1b[K');
    },
  };
}

export function strictOption(when = 'a wall has an open condition'): Option {
  return new Option('--strict', `also exit with 1 if ${when}`);
}

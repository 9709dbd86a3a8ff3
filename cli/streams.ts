// Standard output and standard error. Output that is lost must not pass for a verdict.

import { fstatSync, writeFileSync } from 'node:fs';
import { reasonOf } from '../project/files.js';

type Stream = typeof process.stdout | typeof process.stderr;

const lost = new Set<Stream>();

export function send(stream: Stream, text: string): void {
  if (lost.has(stream)) return;
  try {
    // Node's own stream onto a file takes a short write for a whole one.
    if (fstatSync(stream.fd).isFile()) writeFileSync(stream.fd, Buffer.from(text));
    else stream.write(text);
  } catch (error) {
    lose(stream, error);
  }
}

function lose(stream: Stream, error: unknown): void {
  if (lost.has(stream)) return;
  lost.add(stream);
  send(process.stderr, `rewall: cannot write to standard output: ${reasonOf(error)}\n`);
}

/** From here on, a stream that fails makes the exit status 2, whatever the command found. */
export function watchStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', (error) => lose(stream, error));
  process.on('exit', () => {
    if (lost.size > 0) process.exitCode = 2;
  });
}

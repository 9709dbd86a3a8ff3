// The built server, driven over real LSP.

import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { median, percentile, report } from './measure.js';
import { COMMAND, ENVIRONMENT } from './process.js';
import { alignment, HEAVY, RAMP } from './walls.js';

/** Lets this process ask the server's for its heap after a full collection, and for its resident size. */
const MEMORY_PROBE =
  'data:text/javascript,process.send&&process.on("message",()=>{gc();process.send(process.memoryUsage())})';

const server = spawn(process.execPath, ['--expose-gc', '--import', MEMORY_PROBE, COMMAND, 'lsp', '--stdio'], {
  env: ENVIRONMENT,
  stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
});
if (!server.stdout || !server.stdin) throw new Error('the server has no pipes');
const connection = createMessageConnection(server.stdout, server.stdin);
const uri = 'untitled:bench';
let version = 1;
let published = (_version?: number): void => undefined;
connection.onNotification('textDocument/publishDiagnostics', (params: { version?: number }) =>
  published(params.version),
);
connection.listen();
await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
await connection.sendNotification('initialized', {});
await connection.sendNotification('textDocument/didOpen', {
  textDocument: { uri, languageId: 'rewall', version, text: RAMP },
});

/** Milliseconds from an edit to the first diagnostics for that version. */
async function edit(text: string): Promise<number> {
  const start = performance.now();
  const answered = new Promise<void>((resolve) => (published = (shown) => shown === version && resolve()));
  await connection.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: ++version },
    contentChanges: [{ text }],
  });
  await answered;
  return performance.now() - start;
}

/** No two edits give the same wall, so none is answered from memory. */
const withLength = (text: string, metres: number): string =>
  text.replace(/length += .*/, `length = ${metres + version * 1e-5} m`);

const KINDS = {
  // A value out of range is found by validation, after which nothing is analysed.
  validated: () => withLength(RAMP, 6).replace(/durability_factor.*/, 'durability_factor = 0.5'),
  passing: () => withLength(RAMP, 6),
  failing: () => withLength(RAMP, 3),
};
const times: Record<string, number[]> = { validated: [], passing: [], failing: [] };
for (let round = 0; round < 230; round++) {
  for (const [kind, text] of Object.entries(KINDS)) {
    const time = await edit(text());
    if (round >= 30) times[kind]?.push(time);
    // Long enough for a search to start, so that the next edit lands in the middle of one.
    await pause(65);
  }
}
const { validated = [], passing = [], failing = [] } = times;
report('Edit to diagnostics, parsing and validation alone, median', median(validated), 'ms');
for (const [name, taken] of [
  ['a wall that passes', passing],
  ['a wall that fails, with its remedy', failing],
] as const) {
  report(`Edit to diagnostics, ${name}, median`, median(taken), 'ms');
  report('  over validation alone', median(taken) / median(validated), 'times', { atMost: 2 });
  report('  95th percentile', percentile(taken, 0.95), 'ms', { atMost: 20 });
}

async function memory(): Promise<NodeJS.MemoryUsage> {
  await pause(500);
  server.send('measure');
  return new Promise((resolve) => server.once('message', (usage) => resolve(usage as NodeJS.MemoryUsage)));
}

for (let count = 0; count <= 5000; count++) {
  if (count % 1250 === 0) {
    const { heapUsed, rss } = await memory();
    report(`After ${count} more edits, heap`, heapUsed / 2 ** 20, 'MB');
    report('  resident', rss / 2 ** 20, 'MB');
  }
  await edit(count % 2 === 0 ? KINDS.passing() : KINDS.failing());
  // Now and then a search is left to finish, so that its results are kept too.
  if (count % 50 === 0) await pause(250);
}

const long = alignment(200);
report('Opening 200 walls, to the first diagnostics', await edit(long), 'ms');
const edits = [];
for (let count = 0; count < 30; count++)
  edits.push(await edit(long.replace('height = 5 m', `height = ${5 + count / 1000} m, embedment = 0.7 m`)));
report('An edit to one of them, median', median(edits), 'ms');

/** The longest wait for an answer, over the three seconds that follow an edit. */
async function longestHold(text: string): Promise<number> {
  let longest = await edit(text);
  for (const end = performance.now() + 3000; performance.now() < end; await pause(5)) {
    const start = performance.now();
    await connection.sendRequest('textDocument/codeLens', { textDocument: { uri } });
    longest = Math.max(longest, performance.now() - start);
  }
  return longest;
}

for (const [name, text] of Object.entries(HEAVY))
  report(`Longest wait for an answer, ${name}`, await longestHold(text), 'ms', { atMost: 200 });
connection.dispose();
server.kill();

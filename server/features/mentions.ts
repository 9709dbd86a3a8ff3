// Finds a name at the cursor, and in every file that could use it.

import { dirname, isAbsolute, resolve } from 'node:path';
import { URI } from 'langium';
import { mentionsIn, spanKey, type Mention } from '../../language/editing/names.js';
import { nameKey, type Scope } from '../../language/meaning/scope.js';
import type { Source } from '../../language/syntax/source.js';
import { readImport } from '../../project/files.js';
import { fileOf, type Snapshot } from '../results.js';
import { touches, type Session } from './session.js';

const known = new WeakMap<Scope, Mention[]>();

export function mentionsOf(scope: Scope): Mention[] {
  let mentions = known.get(scope);
  if (!mentions) known.set(scope, (mentions = mentionsIn(scope)));
  return mentions;
}

export function mentionAt({ compiled, source }: Snapshot, offset: number): Mention | undefined {
  return mentionsOf(compiled.scope).findLast(
    ({ span }) => span.file === source.file && touches(span, { start: offset, end: offset }),
  );
}

export function distinct(mentions: readonly Mention[]): Mention[] {
  return [...new Map(mentions.map((each) => [spanKey(each.span), each])).values()];
}

export function sourcesOf(scopes: readonly Scope[]): Map<string, Source> {
  const sources = scopes.flatMap(({ source, imported }) => [source, ...imported.keys()]);
  return new Map(sources.map((source) => [source.file, source]));
}

/** The scopes of the files that hold any of these names: open, imported, in the workspace, or beside this one. */
export async function scopesNaming(
  { results, connection, abilities }: Session,
  { source, compiled }: Snapshot,
  names: readonly string[],
): Promise<Scope[]> {
  const { TextDocuments, WorkspaceManager } = results.services().workspace;
  // Langium knows only the folders that were open at the start.
  const current = abilities.declared.workspace?.workspaceFolders
    ? await connection.workspace.getWorkspaceFolders().catch(() => undefined)
    : undefined;
  const folders = (current ?? WorkspaceManager.workspaceFolders ?? []).map(({ uri }) =>
    fileOf(URI.parse(uri)),
  );
  const found = await Promise.all([
    ...folders.map((folder) => filesIn(folder, '**/*.rewall')),
    isAbsolute(source.file) ? filesIn(dirname(source.file), '*.rewall') : [],
  ]);
  const open = new Map(TextDocuments.all().map((each) => [fileOf(URI.parse(each.uri)), each.getText()]));
  return [...new Set([...open.keys(), ...compiled.dependencies, ...found.flat()])].flatMap((file) => {
    const read = open.has(file) ? { text: open.get(file) ?? '' } : readImport(file);
    if ('reason' in read || !names.some((name) => nameKey(read.text).includes(nameKey(name)))) return [];
    return results.workspace.compile(results.workspace.parse(file, read.text)).scope;
  });
}

async function filesIn(folder: string, pattern: string): Promise<string[]> {
  if (!isAbsolute(folder)) return [];
  const { glob } = await import('tinyglobby');
  const options = { cwd: folder, caseSensitiveMatch: false, ignore: ['**/node_modules/**'] };
  // A file that is reached through a link as well would be edited twice.
  return (await glob(pattern, { ...options, followSymbolicLinks: false })).map((file) =>
    resolve(folder, file),
  );
}

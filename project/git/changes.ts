// From two states of a project to what changed between them. Only walls that differ are analysed.

import type { CompiledWall } from '../../language/compile.js';
import { unreadable } from '../../language/syntax/parse.js';
import { compareFiles } from '../../report/diff/compare.js';
import type { Changes, FileVersion } from '../../report/diff/model.js';
import { analyseAhead } from '../analyse-ahead.js';
import { analyseWalls, resultOf, type Analyser } from '../check.js';
import { readImport } from '../files.js';
import { Workspace, type Compiled, type Reader } from '../workspace.js';
import type { Pathspec } from './pathspec.js';
import type { Repository } from './repository.js';
import { Revision } from './revision.js';

/** A commit, or the work tree. */
export type State = Revision | 'work tree';

/** Compiles a file with its imports, all as one reader gives them. */
export function compilerOf(read: Reader): (file: string) => Compiled {
  const workspace = new Workspace(read);
  return (file) => {
    const found = read(file);
    return workspace.compile(
      'reason' in found
        ? unreadable(file, `Cannot read this file: ${found.reason}.`)
        : workspace.parse(file, found.text),
    );
  };
}

/** `path` is the file's name as it is to be shown. */
export function versionOf(compiled: Compiled, path: string, analyser: Analyser): FileVersion {
  return {
    ...resultOf(compiled, analyseWalls(compiled, analyser), path),
    units: compiled.walls.map((wall) => wall.units),
  };
}

export class NoSuchPath extends Error {}

/** A file that imports one of those in `only` is compared too. */
export async function changesBetween(
  repository: Repository,
  states: readonly [before: Revision, after: State],
  only: readonly Pathspec[],
): Promise<Changes> {
  const [before, after] = selected(repository, compiledStates(repository, states), only);
  const [older, newer]: [Files, Files] = [new Map(), new Map()];
  for (const name of [...new Set([...before.keys(), ...after.keys()])].sort()) {
    const [was, is] = [before.get(name), after.get(name)];
    if (was && is && textsOf(was) === textsOf(is)) continue;
    if (was) older.set(name, { ...was, walls: differing(was, is) });
    if (is) newer.set(name, { ...is, walls: differing(is, was) });
  }
  const analyser = await analyseAhead([...older.values(), ...newer.values()], {
    keepWorking: false,
    remedies: false,
  });
  const versions = (files: Files): FileVersion[] =>
    [...files].map(([name, file]) => versionOf(file, name, analyser));
  const changes = compareFiles(versions(older), versions(newer), (file) => repository.nameOf(file) ?? file);
  const count = (files: Files): number =>
    [...files.values()].reduce((sum, { walls }) => sum + walls.length, 0);
  return { ...changes, unchanged: changes.unchanged + count(after) - count(newer) };
}

type Files = Map<string, Compiled>;

function compiledStates(repository: Repository, [before, after]: readonly [Revision, State]): [Files, Files] {
  const compileAll = (names: readonly string[], read: Reader): Files => {
    const compile = compilerOf(read);
    return new Map(names.map((name) => [name, compile(repository.pathOf(name))]));
  };
  if (after instanceof Revision)
    return [compileAll(before.files(), before.read), compileAll(after.files(), after.read)];
  const { present, leftOut } = repository.workFiles();
  const absent = new Set(leftOut);
  const committed = before.files().filter((name) => !absent.has(name));
  return [compileAll(committed, before.read), compileAll(present, readImport)];
}

function selected(repository: Repository, states: [Files, Files], only: readonly Pathspec[]): [Files, Files] {
  if (only.length === 0) return states;
  const files = states.flatMap((state) => [...state]);
  const wanted = new Set<string>();
  for (const { path, has } of only) {
    const isWithin = (name?: string): boolean => name !== undefined && has(name);
    const found = files.filter(
      ([name, { dependencies }]) =>
        isWithin(name) || [...dependencies].some((file) => isWithin(repository.nameOf(file))),
    );
    if (found.length === 0) throw new NoSuchPath(path);
    for (const [name] of found) wanted.add(name);
  }
  const keep = (state: Files): Files => new Map([...state].filter(([name]) => wanted.has(name)));
  return [keep(states[0]), keep(states[1])];
}

/** Everything that a file's results rest on. An unreadable file has no text, but it has a problem. */
function textsOf({ scope, problems }: Compiled): string {
  const texts = [scope.source, ...scope.imported.keys()].map(({ file, text }) => [file, text]);
  return JSON.stringify([texts, problems.map(({ code }) => code)]);
}

function differing(file: Compiled | undefined, other: Compiled | undefined): CompiledWall[] {
  const known = new Set(other?.walls.map(({ wall }) => JSON.stringify(wall)));
  return file?.walls.filter(({ wall }) => !wall || !known.has(JSON.stringify(wall))) ?? [];
}

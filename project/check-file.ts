import { resolve } from 'node:path';
import { unreadable } from '../language/syntax/parse.js';
import type { FileResult } from '../report/result.js';
import { analyseWalls, resultOf } from './check.js';
import { isRewallFile, readText } from './files.js';
import { Workspace, type Compiled } from './workspace.js';

/** Compiles a file on the disk. One that cannot be read gives a compilation with that as its one error. */
export function compileFile(path: string, workspace = new Workspace()): Compiled {
  const file = resolve(path);
  const read = readText(file);
  return workspace.compile(
    'reason' in read
      ? unreadable(file, `Cannot read this ${isRewallFile(file) ? 'file' : 'path'}: ${read.reason}.`)
      : workspace.parse(file, read.text),
  );
}

export function checkFile(path: string, workspace = new Workspace()): FileResult {
  const compiled = compileFile(path, workspace);
  return resultOf(compiled, analyseWalls(compiled), path);
}

/** Checks text as if it were the file at `path`, whose folder its imports are found from. */
export function checkText(text: string, path = 'untitled.rewall', workspace = new Workspace()): FileResult {
  const compiled = workspace.compile(workspace.parse(resolve(path), text));
  return resultOf(compiled, analyseWalls(compiled), path);
}

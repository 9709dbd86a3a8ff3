import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { analyse } from '../../engine/analyse.js';
import { analyseWalls, resultOf } from '../../project/check.js';
import { Workspace } from '../../project/workspace.js';

export const EXAMPLES = readdirSync('examples', { recursive: true })
  .filter((name) => name.endsWith('.rewall'))
  .map((name) => join('examples', name));

function expectFinite(value, where) {
  if (typeof value === 'number' && !Number.isFinite(value))
    expect.fail(`${value} in the results of\n${where}`);
  else if (typeof value === 'object' && value !== null)
    for (const inner of Object.values(value)) expectFinite(inner, where);
}

/** Whatever the text, there is a result: finite numbers or an error, and never a pass beside an error. */
export function expectSoundResult(text, path, options = { remedies: false }) {
  const workspace = new Workspace();
  const compiled = workspace.compile(workspace.parse(resolve(path), text));
  const { walls, diagnostics } = resultOf(
    compiled,
    analyseWalls(compiled, (wall) => analyse(wall, options)),
    path,
  );
  expectFinite(walls, text);
  for (const { code, message } of diagnostics)
    expect(`${code} ${message}`, text).not.toMatch(/^internal|^unreadable|NaN|Infinity|undefined|Expecting/);
  if (walls.some((wall) => wall.status === 'invalid'))
    expect(
      diagnostics.some((each) => each.severity === 'error'),
      text,
    ).toBe(true);
  return { walls, diagnostics };
}

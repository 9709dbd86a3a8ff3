// A published slope problem: a `.rewall` file of this folder, and the figures that its walls are held to.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'vitest';
import { analyse } from '../../../engine/analyse.js';
import { givenInput } from '../../../engine/slope/index.js';
import { Workspace } from '../../../project/workspace.js';
import { least } from '../../support/walls.js';
import type { Row } from '../section.js';

const workspace = new Workspace();

const GIVEN = 0.01;
const SEARCHED = 0.02;

/** A factor as it was printed; with a reason, one that is not matched. */
type Figure = string | readonly [published: string, reason: string];

export interface Problem {
  file: string;
  title: string;
  /** The figures of each wall, by their source. The wall's name may end in `.seismic`, for that load case. */
  walls: Record<string, readonly [what: string, figures: Record<string, Figure>]>;
}

export function tableOf({ file, title, walls }: Problem): { caption: string; rows: Row[] } {
  const path = resolve(`test/published/slopes/${file}.rewall`);
  const compiled = workspace.compile(workspace.parse(path, readFileSync(path, 'utf8'))).walls;
  const analyses = new Map(compiled.map(({ name, wall }) => [name, wall && analyse(wall, { bare: true })]));
  const rows = Object.entries(walls).flatMap(([key, [what, figures]]) => {
    const [name, loadCase] = key.split('.');
    const analysis = analyses.get(name);
    expect(analysis?.checks.length, `${file}: ${name} is valid`).toBeGreaterThan(0);
    // The sources do not tell a global surface from a compound one.
    const ids = ['global', 'compound'].filter((id) => analysis.checks.some((check) => check.id === id));
    const computed = Math.min(...ids.map((id) => least(analysis, id, loadCase)));
    const tolerance = givenInput(analysis.wall) ? GIVEN : SEARCHED;
    return Object.entries(figures).map(([source, figure]): Row => {
      const [published, note] = typeof figure === 'string' ? [figure] : figure;
      return {
        quantity: `${what} (${source})`,
        published,
        computed,
        tolerance: note ? null : tolerance,
        note,
      };
    });
  });
  return { caption: `${title}: \`${file}\``, rows };
}

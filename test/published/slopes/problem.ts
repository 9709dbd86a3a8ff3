// A published slope problem: a `.rewall` file of this folder, and the figures that its walls are held to.

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { checkText } from '../../../project/check-file.js';
import { least } from '../../support/walls.js';
import type { Row } from '../section.js';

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
  const checked = checkText(readFileSync(`test/published/slopes/${file}.rewall`, 'utf8'));
  const rows = Object.entries(walls).flatMap(([key, [what, figures]]) => {
    const [name, loadCase] = key.split('.');
    const analysis = checked.walls.find((wall) => wall.name === name)?.analysis;
    expect(analysis, `${file}: ${name} is valid`).toBeDefined();
    // The sources do not tell a global surface from a compound one.
    const ids = ['global', 'compound'].filter((id) => analysis.checks.some((check) => check.id === id));
    const computed = Math.min(...ids.map((id) => least(analysis, id, loadCase)));
    const tolerance = analysis.notes.some(({ code }) => code === 'no-search') ? GIVEN : SEARCHED;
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

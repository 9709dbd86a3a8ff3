import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFile } from '../../project/check-file.js';
import { runsOf } from '../../report/document/model.js';
import { clausesOf, working } from '../../report/document/working.js';
import { formatNumber, inUsualUnit } from '../../units/display.js';
import { swept } from '../support/long.js';

const EXAMPLES = readdirSync('examples').filter((name) => name.endsWith('.rewall'));
const plain = (text) =>
  runsOf(text)
    .map((run) => run.text)
    .join('');

// The report writes a shared line once, and a layer's in a table. Neither may lose a step.
test.each(swept(EXAMPLES, 3))(
  'every value in the working of %s is printed, as a line or in a table',
  (name) => {
    for (const { analysis } of checkFile(`examples/${name}`).walls) {
      const blocks = working(analysis, clausesOf(analysis, 1));
      const lines = blocks.flatMap((block) => block.lines ?? []);
      const printed = new Set([
        ...lines.map(({ sides }) => String(parseFloat(plain(sides.at(-1))))),
        ...blocks.flatMap((block) => block.rows?.flat().map(plain) ?? []),
      ]);
      const lost = analysis.checks
        .flatMap((check) => (check.ratio === null ? check.working : check.working.slice(0, -1)))
        .filter((step) => !printed.has(formatNumber(inUsualUnit(step, analysis.wall.units))));
      expect(lost).toEqual([]);
      expect(lines.map(({ number }) => number)).toEqual(lines.map((_, index) => index + 1));
      expect(blocks.map((block) => plain(block.text ?? '')).join()).not.toContain('undefined');
    }
  },
);

import { describe, expect, test } from 'vitest';
import { checkFile } from '../../project/check-file.js';
import { previewOf } from '../../report/preview/data.js';
import { swept } from '../support/long.js';
import { expectTidy, htmlOf } from './drawn.js';
import { SAMPLES } from './samples.js';

const FILES = swept(SAMPLES, 3).map((path) => checkFile(path));

describe.each(FILES.flatMap((file) => file.walls.map((wall) => [wall.name, file.path, wall, file] as const)))(
  '%s of %s',
  (name, _, { analysis }, file) => {
    if (!analysis) throw new Error(file.diagnostics.map(({ message }) => message).join('\n'));

    test('has a tidy section at every width, in both views and in every load case', () => {
      for (const loadCase of new Set(analysis.checks.map((check) => check.case))) {
        for (const width of [300, 520, 800]) {
          expectTidy(analysis, width, loadCase, 'wall');
          expectTidy(analysis, width, loadCase, 'slips');
        }
      }
    });

    test('shows every check and every working', () => {
      const opened = Object.fromEntries(analysis.checks.map((check) => [`${check.id}-${check.case}`, 0]));
      // As the panel gets it: JSON turns an infinity into null.
      const html = htmlOf(JSON.parse(JSON.stringify(previewOf(file, { wall: name }))), { opened });
      expect(html).not.toMatch(/NaN|Infinity|undefined|\[object/);
      expect(html.match(/data-check=/g)).toHaveLength(Object.keys(opened).length);
      expect(html.match(/class="conclusion/g)).toHaveLength(Object.keys(opened).length);
    });
  },
);

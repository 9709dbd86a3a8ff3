// The layout only estimates the width of text. Here a browser measures what was really drawn.

import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkFile } from '../../project/check-file.js';
import { previewOf } from '../../report/preview/data.js';
import { openPanel } from '../preview/browser.js';
import { SAMPLES } from '../preview/samples.js';
import { launchChromium } from './chromium.js';

let browser: Browser;
let panel: Awaited<ReturnType<typeof openPanel>>;

beforeAll(async () => {
  browser = await launchChromium();
  panel = await openPanel(browser);
});
afterAll(() => browser.close());

/** Runs in the page. */
function faults(): string[] {
  const found: string[] = [];
  if (document.documentElement.scrollWidth > window.innerWidth) found.push('the page scrolls sideways');
  for (const svg of document.querySelectorAll('svg')) {
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll('text')].map((text) => ({
      name: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    texts.forEach(({ name, box: a }, index) => {
      if (
        a.left < frame.left ||
        a.right > frame.right + 0.5 ||
        a.top < frame.top ||
        a.bottom > frame.bottom + 0.5
      ) {
        found.push(`"${name}" is cut off`);
      }
      for (const { name: other, box: b } of texts.slice(0, index)) {
        // A line's box holds some empty space above and below its letters.
        const [across, down] = [
          Math.min(a.right, b.right) - Math.max(a.left, b.left),
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
        ];
        if (across > 0 && down > 2) found.push(`"${name}" overlaps "${other}"`);
      }
    });
  }
  for (const cell of document.querySelectorAll('.check .name, .check .ratio, .working > .row, .scroller')) {
    if (cell.scrollWidth > cell.clientWidth + 1) found.push(`"${cell.textContent}" spills out`);
  }
  return found;
}

const WALLS = SAMPLES.map((path) => checkFile(path)).flatMap((file) =>
  file.walls.map(({ name }) => [name, file.path, file] as const),
);

test.each(WALLS)('no text of %s in %s overlaps or is cut off', async (wall, _, file) => {
  const data = previewOf(file, { wall });
  for (const loadCase of new Set([
    'static',
    ...(data.wall?.analysis?.checks.map((check) => check.case) ?? []),
  ])) {
    for (const [width, subject] of [
      [400, 'wall'],
      [400, 'slips'],
      [700, undefined],
      [1200, undefined],
    ] as const) {
      await panel.show(data, { width, view: { loadCase, subject, opened: {} } });
      expect(await panel.page.evaluate(faults), `${loadCase} at ${width} px`).toEqual([]);
    }
  }
});

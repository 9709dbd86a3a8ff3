/** @jsxImportSource preact */
import { render } from 'preact-render-to-string';
import { expect } from 'vitest';
import type { Analysis, Point } from '../../engine/model/analysis.js';
import { PRINT_PALETTE } from '../../report/charts/palette.js';
import type { PreviewData } from '../../report/preview/data.js';
import { Preview } from '../../report/preview/preview.js';
import { FIRST_VIEW, type ViewState } from '../../report/preview/view.js';
import { layOutSection } from '../../report/section/layout.js';
import { Section } from '../../report/section/section.js';
import type { Subject } from '../../report/section/sheet.js';

const host = { reveal() {}, choose() {}, setView() {} };
export const htmlOf = (data: PreviewData, view: ViewState = FIRST_VIEW) =>
  render(<Preview data={data} view={view} host={host} />);

export const options = (analysis: Analysis, width = 700, loadCase = 'static') => ({
  analysis,
  loadCase,
  width,
  maxHeight: 520,
  palette: PRINT_PALETTE,
});
export const svgOf = (...args: Parameters<typeof options>) => render(<Section {...options(...args)} />);

export const textOf = (svg: string) => svg.replace(/<\/text>/g, '\n').replace(/<[^>]*>/g, '');

/** Anticlockwise outlines count for it, and clockwise ones against. */
export function areaOf(outlines: readonly (readonly Point[])[]): number {
  const crossed = outlines.flatMap((ring) =>
    ring.map(([x, y], index) => {
      const [nextX, nextY] = ring[(index + 1) % ring.length];
      return x * nextY - nextX * y;
    }),
  );
  return crossed.reduce((sum, each) => sum + each, 0) / 2;
}

export function expectTidy(analysis: Analysis, width: number, loadCase: string, subject?: Subject) {
  const { labels, sheet } = layOutSection({ ...options(analysis, width, loadCase), subject });
  const touching = labels.flatMap(({ box: a, lines }, index) =>
    labels
      .slice(0, index)
      .filter(
        ({ box: b }) =>
          Math.min(a.maxX, b.maxX) > Math.max(a.minX, b.minX) &&
          Math.min(a.maxY, b.maxY) > Math.max(a.minY, b.minY),
      )
      .map((other) => [lines[0].text, other.lines[0].text]),
  );
  expect(touching).toEqual([]);
  expect(labels.filter(({ box }) => box.minX < 0 || box.minY < 0 || box.maxX > width)).toEqual([]);
  const ends = sheet.geometry.layers.flatMap(({ line }) => line.map(sheet.at));
  expect(ends.filter(([x, y]) => !(x > 0 && x < width && y > 0 && y < sheet.page.maxY))).toEqual([]);
  expect(svgOf(analysis, width, loadCase)).not.toMatch(/NaN|Infinity|undefined/);
}

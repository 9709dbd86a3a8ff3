import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example, useWorkbench } from './workbench.js';

const CUT = example('hillside-cut.rewall');
const lineOf = (part: string) => CUT.slice(0, CUT.indexOf(part)).split('\n').length;

const vscode = useWorkbench({ 'hillside-cut.rewall': CUT });
const verdict = () => vscode.preview.locator('h1').innerText();
const drawing = () => vscode.preview.locator('.drawing svg');
const stratum = () => drawing().locator('[data-input="soils.strata.0.top"] path');
const nailLength = async () => Number(/([\d.]+) m long/.exec((await drawing().textContent()) ?? '')?.[1]);

test('a cut through surveyed ground is checked and drawn', async () => {
  await vscode.page.setViewportSize({ width: 1760, height: 980 });
  await vscode.open('hillside-cut.rewall');
  await vscode.command('View: Toggle Primary Side Bar Visibility');
  await vscode.command('Rewall: Open Preview');
  await expect.poll(verdict).toMatch(/^All \d+ checks pass/);
  const words = await drawing().textContent();
  for (const fact of ['Colluvium', 'Lower', 'bond 150 kPa', 'Water table', 'Building', 'Global stability'])
    expect(words).toContain(fact);
  expect(await vscode.squiggles('error')).toBe(0);
  await vscode.screenshot('hillside');
});

test('a click on a surveyed point, a stratum or the water goes to its line', async () => {
  await drawing().locator('[data-input="geometry.groundBehind.0"] circle').click();
  await expect.poll(() => vscode.cursorLine()).toBe(lineOf('ground_behind'));
  const { width = 0, height = 0 } = (await stratum().boundingBox()) ?? {};
  await stratum().click({ position: { x: width - 4, y: height - 4 } });
  await expect.poll(() => vscode.cursorLine()).toBe(lineOf('stratum Lower'));
  await drawing().locator('text', { hasText: 'Water table' }).click();
  await expect.poll(() => vscode.cursorLine()).toBe(lineOf('table ='));
});

test('lowering a point of the stronger soil redraws it, and `auto` lengthens the nails before the file is saved', async () => {
  const [length, outline] = [await nailLength(), await stratum().getAttribute('d')];
  await vscode.select(CUT, '(20, 105)', '105');
  await vscode.page.keyboard.type('96');
  await expect.poll(() => vscode.visibleText()).toContain('(20, 96)');
  await expect.poll(nailLength).toBeGreaterThan(length);
  await expect.poll(verdict).toMatch(/^All \d+ checks pass/);
  expect(await stratum().getAttribute('d')).not.toBe(outline);
  expect(readFileSync(join(vscode.folder, 'hillside-cut.rewall'), 'utf8')).toBe(CUT);
  expect(vscode.previewErrors).toEqual([]);
});

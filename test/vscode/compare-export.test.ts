import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPdf } from '../support/readers.js';
import { gitIn } from '../support/repository.js';
import { example, useWorkbench } from './workbench.js';

const RAMP = example('ramp.rewall');

const vscode = useWorkbench({ 'ramp.rewall': RAMP });
const comparison = () => vscode.preview.locator('.comparison');
const summary = () => comparison().getByRole('status').innerText();
const row = async (name: string) =>
  (await comparison().locator('tbody tr', { hasText: name }).first().innerText()).replace(/\s+/g, ' ');

/** Takes the name that the save dialog offers, and waits to be told that the wall in it falls short. */
async function acceptName(name: string): Promise<void> {
  await expect
    .poll(() => vscode.page.locator('.quick-input-widget input[type=text]').inputValue())
    .toContain(name);
  await vscode.page.getByRole('button', { name: 'OK', exact: true }).click();
  await vscode.page
    .locator('.notification-toast')
    .getByText(`Wrote ${name}. A check falls short in Ramp.`)
    .waitFor();
}

test('outside a repository the comparison says so, and it notices the first commit', async () => {
  await vscode.open('ramp.rewall');
  await vscode.command('View: Toggle Primary Side Bar Visibility');
  await vscode.command('Rewall: Compare with HEAD');
  await expect.poll(summary).toMatch(/not in a git repository/);
  gitIn(vscode.folder, 'init', '--quiet');
  gitIn(vscode.folder, 'add', 'ramp.rewall');
  gitIn(vscode.folder, 'commit', '--message=Design the ramp');
  await expect.poll(summary).toMatch(/1 wall is unchanged/);
});

test('unsaved text is compared as it is typed', async () => {
  await vscode.select(RAMP, 'length            = 5 m', '5');
  await vscode.page.keyboard.type('3');
  await expect.poll(summary).toMatch(/1 wall newly falls short/);
  expect(await row('length')).toMatch(/5 m 3 m ramp\.rewall:\d+/);
  // By hand: 19 × 6 × L × tan 30° against a thrust of 134 kN/m.
  expect(await row('Sliding')).toBe('✗ Sliding FS 2.45 FS 1.47 1.5 now falls short');
  await vscode.screenshot('compare');
});

test("a wall's Report lens writes its HTML report", async () => {
  await vscode.editor.locator('.codelens-decoration').getByText('Report', { exact: true }).click();
  await acceptName('ramp.html');
  expect(readFileSync(join(vscode.folder, 'ramp.html'), 'utf8')).toMatch(
    /uncommitted changes in[^]*FS 1\.47/,
  );
});

test('the packed extension writes a PDF of the unsaved text', async () => {
  await vscode.command('Rewall: Export Report (PDF)');
  await acceptName('ramp.pdf');
  const [firstPage] = await readPdf(join(vscode.folder, 'ramp.pdf'));
  expect(firstPage).toMatch(/uncommitted changes in[^]*Sliding +FS 1\.47/);
  expect(readFileSync(join(vscode.folder, 'ramp.rewall'), 'utf8')).toBe(RAMP);
});

test('its button switches the comparison off', async () => {
  await comparison().getByRole('button', { name: 'Compare with HEAD' }).click();
  await expect.poll(() => comparison().locator('table').count()).toBe(0);
  expect(vscode.previewErrors).toEqual([]);
});

import { expect, test } from 'vitest';
import { checkText } from '../../../project/check-file.js';
import { previewOf } from '../../../report/preview/data.js';
import { standingOfWall } from '../../../report/result.js';
import { htmlOf } from '../../preview/drawn.js';
import { CAPABILITIES, openFile } from '../../support/features.js';
import { errorsOf, GRID, wallText } from '../../support/walls.js';
import { longTest } from '../../support/long.js';

const BLOCKS = 'facing { kind = block }';
const standingsOf = (text) => checkText(text).walls.map(standingOfWall);

test('the fix accepts a condition in the one wall, and only once it has a reason', async () => {
  const base = wallText({
    wall: `${BLOCKS} accept { search_skipped = "By others." } global { skip = "Here." }`,
  });
  const file = await openFile(`${base}wall ‸Heir extends W { }\n`);
  const text = await file.fixed('Accept connection_not_checked in Heir');
  expect(text).toBe(`${base}wall Heir extends W { accept { connection_not_checked = "" } }\n`);
  expect(errorsOf(text)).toMatchObject([{ code: 'no-reason', wall: 'Heir' }]);
  expect(standingsOf(text.replace('""', '"Tested."'))).toEqual(['open', 'pass']);

  await file.type(base.replace('geogrid', 'geo‸grid'));
  expect(await file.fixed('Accept connection_not_checked')).toContain(
    'accept { search_skipped = "By others.", connection_not_checked = "" }',
  );
});

test('in `accept`, completion leads with what is open', async () => {
  const reinforcement = GRID.replace('90 kN/m', '200 kN/m, first_depth = 2.1 m');
  const file = await openFile(wallText({ wall: 'accept { ‸ }', reinforcement }));
  const [first, second] = (await file.ask('completion')).items;
  expect(first).toMatchObject({
    labelDetails: { description: 'open in this wall' },
    textEdit: { newText: 'face_gap = "$0"' },
  });
  expect(second.labelDetails.description).not.toContain('open');
});

longTest('the status bar and the code lens are told of it', async () => {
  const file = await openFile('', {}, CAPABILITIES);
  const verdicts = [];
  file.editor.connection.onNotification('rewall/verdicts', ({ walls }) => verdicts.push(...walls));
  await file.type(wallText({ wall: BLOCKS }));
  await expect.poll(() => verdicts.at(-1)?.status, { timeout: 30_000 }).toBe('open');
  expect(verdicts.at(-1).brief).toMatch(/^! W: .*, 1 open condition$/);
  expect(verdicts.map(({ status }) => status)).not.toContain('pass');
  expect((await file.ask('codeLens'))[0].command.title).toMatch(
    /^! All 26 checks pass, with 1 open condition/,
  );
});

test('the preview is amber until it is accepted, and then shows the reason', () => {
  const shown = (wall) => htmlOf(previewOf(checkText(wallText({ wall }))));
  expect(shown(BLOCKS)).toMatch(/class="verdict open"[^]*data-condition="connection_not_checked"/);
  expect(shown(`${BLOCKS} accept { connection_not_checked = "Tested." }`)).toMatch(
    /class="verdict pass"[^]*<q class="detail">Tested\.<\/q>/,
  );
});

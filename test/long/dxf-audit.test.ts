// No reader on npm judges a drawing's structure as CAD does, so Python's ezdxf audits it.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rewall } from '../support/command.js';
import { STRIP, wallText } from '../support/walls.js';

const AUDIT = `import sys, json, ezdxf
doc = ezdxf.readfile(sys.argv[1])
audit = doc.audit()
print(json.dumps({
  'faults': [each.message for each in audit.errors + audit.fixes],
  'texts': [each.plain_text() for each in doc.modelspace().query('TEXT')],
}))`;

function audited(text) {
  const folder = folderWith({ 'w.rewall': text });
  rewall(['report', 'w.rewall', '-o', 'w.dxf'], folder);
  // Debian's packages are installed for its own Python, which may not be the first on the PATH.
  return JSON.parse(
    execFileSync('/usr/bin/python3', ['-c', AUDIT, join(folder, 'w.dxf')], { encoding: 'utf8' }),
  );
}

test('ezdxf finds no fault in a wall with a slope, a load, water and stepped layers', () => {
  const text = wallText({
    geometry: 'height = 6 m, backslope = 4H:1V',
    loads: 'surcharge Traffic { pressure = 10 kPa }, water { level = 1 m }',
    reinforcement: STRIP.replace('6 m', '[7, 7, 6.5, 6.5, 6, 6, 5.5, 5] m'),
  });
  expect(audited(text).faults).toEqual([]);
});

test('nor in surveyed ground with strata, zones, line loads and free surfaces', () => {
  expect(audited(readFileSync('test/preview/walls/ground.rewall', 'utf8')).faults).toEqual([]);
});

test("nor in users' text, in which it reads no code", () => {
  const title = '</text><script>x</script> & ]]> \\n0\\nEOF %%d \u0001 é';
  const { faults, texts } = audited(wallText({ name: 'Côté', wall: `title = "${title}"` }));
  expect(faults).toEqual([]);
  expect(texts).toContainEqual(expect.stringMatching(/^Côté · <\/text>.*EOF % %d . é$/));
});

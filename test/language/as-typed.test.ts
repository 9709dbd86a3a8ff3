import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkFile, checkText } from '../../project/check-file.js';
import { decode, encode } from '../../project/encoding.js';
import { folderWith } from '../support/command.js';
import { GRID, underlined, wallText } from '../support/walls.js';

const CLEAN = `// Böschung\nlet traffic = 12 kPa\nsoil Fill { unit_weight = 20 kN/m3, friction_angle = 34 deg }\n${wallText(
  {
    wall: 'title = "Côte nord", global { skip = "Not wanted here." }',
    geometry: 'height = 7 m - 1 m, backslope = 4H:1V',
    soil: 'reinforced = Fill, retained = Fill, foundation = Fill',
    loads: 'surcharge { pressure = 1 * traffic, kind = dead } seismic { kh = 0.1, kv = -0.05 }',
    reinforcement: GRID.replace('geogrid', 'geogrid extends Base'),
  },
)}geogrid Base { coverage = 0.9 }\n`;

function resultOf(bytes) {
  const { walls, diagnostics } = checkFile(join(folderWith({ 'w.rewall': bytes }), 'w.rewall'));
  const [{ analysis, header }] = walls;
  return {
    line: header.line,
    title: analysis?.wall.title,
    ratios: analysis?.checks.map((check) => check.ratio),
    messages: diagnostics.map((each) => each.message),
  };
}

const upperCased = CLEAN.replace(/"[^"]*"|\/\/.*|\b[a-z_]\w*/g, (word) =>
  /^["/]|^traffic$/.test(word) ? word : word.toUpperCase(),
);

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16 LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le')],
  [
    'Windows-1252',
    Buffer.from(
      CLEAN.replace('34 deg', '34°')
        .replace('m3', 'm³')
        .replace('"Côte nord"', '\x93Côte nord\x94')
        .replace('-0.05', '\x960.05'),
      'latin1',
    ),
  ],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
  ['no last line end', CLEAN.trimEnd()],
  ['the end-of-file mark of DOS', `${CLEAN}\x1a`],
  ['tabs', CLEAN.replace(/ (?!nord|wanted|here)/g, '\t')],
  ['no-break spaces', CLEAN.replace(/(\d) /g, '$1\u00a0').replaceAll(' =', '\u202f=')],
  [
    'typographic minus and times',
    CLEAN.replace('-0.05', '−0.05').replace('m - 1', 'm – 1').replace('*', '×'),
  ],
  ['typographic quotes', CLEAN.replace(/"([^"]*)"/g, '“$1”')],
  ['º for °', CLEAN.replace('34 deg', '34º')],
  ['kN/m³', CLEAN.replace('m3', 'm³')],
  ['kN/m^3', CLEAN.replace('m3', 'm^3')],
  ['capitals', upperCased],
  ['no space before units', CLEAN.replace(/(\d) (?=[a-zA-Z])/g, '$1')],
  [
    'names in other scripts',
    CLEAN.replaceAll('Fill', 'Песок').replaceAll('traffic', '荷重').replaceAll('Base', 'πλέγμα'),
  ],
  [
    'an accent typed two ways',
    CLEAN.replace('soil Fill', 'soil Remblai_e\u0301').replaceAll('Fill', 'Remblai_é'),
  ],
])('a file with %s gives the result of a clean one', (_, saved) => {
  const clean = resultOf(CLEAN);
  expect([clean.title, clean.ratios.length]).toEqual(['Côte nord', 72]);
  expect(resultOf(saved)).toEqual(clean);
});

test('every byte of Windows-1252 survives being read and written', () => {
  const bytes = Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1));
  const { text, encoding } = decode(bytes);
  expect([text[0x7f], encode(text, encoding)]).toEqual(['€', bytes]);
});

test.each([
  ['0.6 m', '0,6 m', '0,6', ['0.6']],
  ['90 kN/m', '6,000 lb/ft', '6,000', ['6.000', '6000']],
  ['90 kN/m', '1,200,000 N/m', '1,200,000', ['1200000']],
  ['vertical_spacing = 0.6 m', 'depths = [1,5, 4,5] m', '1,5', ['1.5']],
  ['vertical_spacing = 0.6 m', 'depths = [1,000] mm', '1,000', ['1.000', '1000']],
  ['height = 6 m', 'height = 6 m, backslope = 2:1', '2:1', ['2H:1V', '2V:1H']],
  ['90 kN/m', '6 000 lb/ft', '6 000', undefined],
])(
  '%s typed as %s is ambiguous: the error says so, and offers each reading',
  (right, wrong, place, readings) => {
    const text = wallText().replace(right, wrong);
    const { diagnostics, walls } = checkText(text);
    expect(diagnostics.map((each) => [underlined(text, each), each.mends?.map((mend) => mend.text)])).toEqual(
      [[place, readings]],
    );
    expect(diagnostics[0].message).toMatch(/decimal comma|ambiguous|thousands/);
    expect(walls[0].status).toBe('invalid');
  },
);

test('a list without spaces is still a list', () => {
  const { walls } = checkText(
    wallText({ reinforcement: GRID.replace('vertical_spacing = 0.6 m', 'depths = [100,300,500] cm') }),
  );
  expect(walls[0].analysis.layers.map((layer) => layer.depth)).toEqual([1, 3, 5]);
});

test('git conflict markers are one error, and no wall in the file gets a verdict', () => {
  const conflict = '<<<<<<< HEAD\nlet q = 10 kPa\n=======\nlet q = 20 kPa\n>>>>>>> theirs\n';
  const { diagnostics, walls } = checkText(wallText() + conflict);
  expect(diagnostics).toMatchObject([{ code: 'merge-conflict', place: { line: 8 } }]);
  expect(walls.map((wall) => wall.status)).toEqual(['invalid']);
});

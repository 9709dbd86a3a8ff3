import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { longTest, swept } from '../support/long.js';
import { folderWith, rewall } from '../support/command.js';
import { pdfReach, readCsv, readDxf, readPdf, readXml } from '../support/readers.js';
import { repositoryWith } from '../support/repository.js';
import { expectClose, GRID, STRIP, wallText } from '../support/walls.js';

const SHORT = wallText({ name: 'Short', reinforcement: GRID.replace('5 m', '1.2 m') });
const WRONG = wallText({ name: 'Wrong', geometry: 'heigth = 6 m' });
const SAND = 'soil Sand { unit_weight = 20 kN/m3, friction_angle = 34 deg }\n';
const IMPORTING = `import "site.rewall"\n${wallText({ soil: 'reinforced = Sand, retained = Sand, foundation = Sand' })}`;

function exported(text, ending, ...options) {
  const folder = folderWith({ 'w.rewall': text });
  const path = join(folder, `out.${ending}`);
  return { ...rewall(['report', 'w.rewall', '-o', path, ...options], folder), path };
}

const wordsOf = (path) =>
  readFileSync(path, 'utf8')
    .replace(/<\/(td|th|p|h\d|div)>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');

describe('the calculation report', () => {
  const titled = wallText({
    wall: 'project = "Łódź Δ", author = "Office A", checker = "Office B", date = "in May"',
  });

  test('the HTML has the title block, marked defaults, and a formula with its numbers', () => {
    const { status, path } = exported(titled, 'html');
    const words = wordsOf(path);
    expect(status).toBe(0);
    expect(words).toContain('Project Łódź Δ Author Office A Checker Office B Date in May');
    expect(words).toMatch(/height 6 m w\.rewall:3 geometry embedment 0 m default/);
    expect(words).toContain('first_depth half a spacing default');
    expect(words).toContain('V1 = γr × Hb × L = 20 kN/m³ × 6 m × 5 m = 600 kN/m');
    expect(words).toContain('Settlement Rewall checks strength, not movement.');
    expect(readFileSync(path, 'utf8')).not.toMatch(/<script|<link|src=|url\(|href="[^#]/);
  });

  test('each page of the PDF has its number and the verdict, and Greek prints', async () => {
    const { status, path } = exported(SHORT, 'pdf');
    const pages = await readPdf(path);
    expect(status).toBe(1);
    expect(pages.length).toBeGreaterThan(2);
    pages.forEach((page, index) => {
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
      expect(page).toMatch(/✗ \d+ of \d+ checks fall short/);
    });
    expect(pages.join('')).toMatch(/γ = 20 kN\/m³, φ = 34°/);
    expect(pages.join('')).toContain('FS 0.95 is below the required 1.5.');
  });

  longTest('letters that the PDF cannot print are named, and no long word leaves the page', async () => {
    const wall = `project = "擁壁 שלום", title = "${'W'.repeat(150)}"`;
    const { stderr, path } = exported(wallText({ name: 'N'.repeat(120), wall }), 'pdf');
    expect(stderr).toContain('cannot print 擁 壁 ש ל ו ם');
    expect((await readPdf(path))[0]).toMatch(/Project +□□ □□□□[^]*cannot print are shown as □/);
    expect(await pdfReach(path)).toBeLessThan(0.94);
  });

  longTest('a list and a title that are longer than a page lose nothing', async () => {
    const depths = Array.from({ length: 420 }, (_, index) => (0.01001 + index * 0.014).toFixed(5));
    const text = wallText({
      wall: `global { skip = "by others" }, project = "${'long '.repeat(2000)}ending"`,
      reinforcement: GRID.replace('vertical_spacing = 0.6 m', `depths = [${depths.join(', ')}] m`),
    });
    const words = (await readPdf(exported(text, 'pdf').path)).join(' ');
    expect(depths.filter((depth) => !words.includes(depth))).toEqual([]);
    expect(words).toContain('ending');
  });

  longTest('it names the commit, and each file that differs from it', () => {
    const repository = repositoryWith({ 'é/w.rewall': IMPORTING, 'é/site.rewall': SAND, 'notes.txt': '' });
    const commit = repository.git('rev-parse', 'HEAD');
    const report = () => {
      repository.run('report', 'é/w.rewall', '-o', 'out.html');
      return wordsOf(join(repository.root, 'out.html'));
    };
    repository.write({ 'notes.txt': 'other work', 'é/site.rewall': SAND.replace('\n', '\r\n') });
    expect(report()).toContain(`Commit ${commit}, with no uncommitted changes`);
    repository.write({ 'é/site.rewall': SAND.replace('34', '35') });
    expect(report()).toContain(`Commit ${commit}, with uncommitted changes in é/site.rewall Program Rewall`);
    expect(wordsOf(exported(wallText(), 'html').path)).toContain('not in a git repository');
  });

  longTest('many walls get an overview that shows the one that fails, and --wall picks one', () => {
    const all = exported(wallText() + SHORT, 'html');
    expect(all.status).toBe(1);
    expect(wordsOf(all.path)).toContain('✗ 2 walls: 1 passes, 1 falls short');
    const one = exported(wallText() + SHORT + WRONG, 'html', '--wall', 'W');
    expect(one.status).toBe(0);
    expect(wordsOf(one.path)).toContain('Its 2 other walls are not in this report.');
  });
});

describe('drawings and quantities', () => {
  test('the DXF has each layer at its length and level', () => {
    const lengths = [7, 7, 6.5, 6.5, 6, 6, 5.5, 5];
    const text = wallText({
      geometry: 'height = 6 m, backslope = 4H:1V',
      loads: 'surcharge Traffic { pressure = 10 kPa }, water { level = 1 m }',
      reinforcement: STRIP.replace('6 m', `[${lengths.join(', ')}] m`),
    });
    const { undeclared, units, lines, areas } = readDxf(exported(text, 'dxf').path);
    expect([undeclared, units]).toEqual([[], 6]);
    expect(lines.filter(({ layer }) => layer === 'REINFORCEMENT')).toMatchObject(
      lengths.map((length, index) => ({ length, from: [0, 5.625 - 0.75 * index] })),
    );
    const total = readCsv(exported(text, 'csv').path).at(-1);
    expectClose(Number(total['reinforced_fill_volume (m3/m)']), 0.75 * 49.5);
    expectClose(areas['SOIL-REINFORCED'], 0.75 * 49.5 + Number(total['fill_volume_above_the_block (m3/m)']));
  });

  longTest('a wall in feet is drawn and measured in feet, and walls stand side by side', () => {
    const feet = wallText({
      geometry: 'height = 20 ft',
      reinforcement: GRID.replace('5 m', '16 ft').replace('0.6 m', '2 ft'),
    });
    const text = feet + wallText({ name: 'Metric' });
    const { units, lines } = readDxf(exported(text, 'dxf').path);
    const layers = lines.filter(({ layer }) => layer === 'REINFORCEMENT');
    expect([units, layers.length, layers[0].length]).toEqual([2, 20, 16]);
    expectClose(layers[10].length, 5 / 0.3048);
    expect(layers[10].from[0]).toBeGreaterThan(16);
    const rows = readCsv(exported(text, 'csv').path);
    expect(rows[0]).toMatchObject({
      wall: 'W',
      status: 'pass',
      layer: '1',
      'depth (ft)': '1',
      'length (ft)': '16',
    });
    expect(rows[10]).toMatchObject({
      layer: 'total',
      'geosynthetic_area (ft2/ft)': '160',
      'reinforced_fill_volume (ft3/ft)': '320',
    });
  });

  longTest("users' text stays text", () => {
    const title = '</text><script>x</script> & ]]> \\n0\\nEOF %%d \u0001 é';
    const text = wallText({ name: 'Côté', wall: `title = "${title}"` });
    const svg = readXml(exported(text, 'svg').path);
    expect(svg.tags).not.toContain('script');
    expect(svg.text).toContain('Côté · </text><script>x</script> &');
    expect(readFileSync(exported(text, 'html').path, 'utf8')).not.toContain('<script');
    const dxf = readDxf(exported(text, 'dxf').path);
    expect(dxf.texts).toContainEqual(expect.stringMatching(/^Côté · <\/text>.*EOF % %d . é$/));
    expect(readCsv(exported(text, 'csv').path)[0].wall).toBe('Côté');
  });
});

describe('every export', () => {
  test.each(swept(['html', 'pdf', 'svg', 'dxf', 'csv']))(
    '.%s has the same bytes from another folder, later',
    (ending) => {
      const [first, second] = [0, 1].map(() => readFileSync(exported(wallText(), ending).path));
      expect(first.equals(second)).toBe(true);
    },
  );

  test.each(
    swept(
      [
        ['an invalid wall', [wallText() + WRONG, 'html'], /heigth[^]*`Wrong` cannot be analysed.*--wall/],
        ['the invalid wall by name', [WRONG, 'pdf', '--wall', 'Wrong'], /heigth/],
        ['an error outside the walls', [`let a = nothing\n${wallText()}`, 'csv'], /has errors/],
        ['a file without walls', [SAND, 'svg'], /no wall in this file/],
        ['an unknown wall', [wallText(), 'dxf', '--wall', 'X'], /no wall `X`.*It has `W`/],
        ['an unknown ending', [wallText(), 'docx'], /must end in one of \.html/],
      ],
      3,
    ),
  )('%s is refused, and nothing is written', (_name, call, complaint) => {
    const { status, stderr, path } = exported(...call);
    expect([status, existsSync(path)]).toEqual([2, false]);
    expect(stderr).toMatch(complaint);
  });

  longTest('no source is replaced, through any link, and a failed write leaves nothing behind', () => {
    const files = {
      'w.rewall': IMPORTING,
      'site.rewall': SAND,
      'other.rewall': SAND,
      'plain.csv': wallText(),
    };
    const folder = folderWith(files);
    symlinkSync('w.rewall', join(folder, 'soft.csv'));
    symlinkSync('other.rewall', join(folder, 'other.csv'));
    linkSync(join(folder, 'site.rewall'), join(folder, 'hard.csv'));
    const before = readdirSync(folder);
    for (const target of ['soft.csv', 'other.csv', 'hard.csv', 'nowhere/out.csv']) {
      const { status, stderr } = rewall(['report', 'w.rewall', '-o', target], folder);
      expect([status, stderr]).toEqual([2, expect.stringContaining(`cannot write ${target}`)]);
    }
    expect(rewall(['report', 'plain.csv', '-o', './plain.csv'], folder).status).toBe(2);
    expect(readdirSync(folder)).toEqual(before);
    for (const [name, text] of Object.entries(files))
      expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
  });
});

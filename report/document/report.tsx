// What the calculation report holds, and in what order.

import { inCase } from '../../engine/further-cases.js';
import { methodNamed } from '../../engine/methods.js';
import type { Analysis } from '../../engine/model/analysis.js';
import { formatQuantity } from '../../units/display.js';
import { depthCharts } from '../charts/depth.js';
import { LineChart } from '../charts/line-chart.js';
import { PRINT_PALETTE } from '../charts/palette.js';
import { caseTitle } from '../checks.js';
import { nameAndTitle, stampOf, type ExportedWall, type History, type Subject } from '../exports/subject.js';
import { standingOfWall } from '../result.js';
import { Section } from '../section/section.js';
import { hasSlips, usualSubject } from '../section/sheet.js';
import { summaryLine } from '../terminal.js';
import { briefly, MARKS, verdictOf } from '../verdict.js';
import { inputTable } from './inputs.js';
import { heading, sentence, styled, type Block, type Chapter, type Report, type Rich } from './model.js';
import {
  conditions,
  layerTables,
  omissions,
  quantities,
  summary,
  toneOf,
  verdictBlock,
  verdictRun,
} from './results.js';
import { clausesOf, working } from './working.js';

/** In a drawing's pixels, the width of the page. It sets the size of the lettering. */
const PAGE_WIDTH = 720;

export function reportOf(subject: Subject): Report {
  const { walls, file } = subject;
  const { author, units } = walls[0].analysis.wall;
  const chapters = walls.map((wall) => wallChapter(wall, subject));
  return {
    title: `Calculation report: ${walls.length === 1 ? nameAndTitle(walls[0]) : file}`,
    author,
    stamp: stampOf(subject),
    paper: units === 'us' ? 'LETTER' : 'A4',
    chapters: walls.length > 1 ? [overview(subject), ...chapters] : chapters,
  };
}

function particulars(rows: readonly (readonly [string, Rich])[]): Block {
  return {
    kind: 'table',
    columns: [{ head: '' }, { head: '', wide: true }],
    rows: rows.map(([name, value]) => [styled(name, { tone: 'muted' }), value]),
  };
}

function historyText(history: History): Rich {
  if (history.commit === undefined) return styled(`None: ${history.reason}.`, { tone: 'caution' });
  const { commit, changed } = history;
  if (changed.length === 0) return `${commit}, with no uncommitted changes`;
  return [
    { text: `${commit}, ` },
    ...styled(`with uncommitted changes in ${changed.join(', ')}`, { tone: 'caution', bold: true }),
  ];
}

function sourceRows({ file, names, others, history, version }: Subject): [string, Rich][] {
  const imports = [...names.values()].filter((name) => name !== file);
  const importing = imports.length > 0 ? `, importing ${imports.join(', ')}` : '';
  const rest =
    others === 0
      ? ''
      : `. ${others === 1 ? 'Its other wall is' : `Its ${others} other walls are`} not in this report.`;
  return [
    ['File', file + importing + rest],
    ['Commit', historyText(history)],
    ['Program', `Rewall ${version}`],
  ];
}

function overview(subject: Subject): Chapter {
  const { walls, file } = subject;
  const standings = walls.map(standingOfWall);
  const worst = walls.some(({ status }) => status !== 'pass')
    ? 'fail'
    : standings.includes('open')
      ? 'open'
      : 'pass';
  const tone = toneOf(worst);
  const counts = summaryLine(standings, 1).replace(' in 1 file', '');
  const headline = `${MARKS[worst]} ${counts.replace(/\.$/, '')}`;
  const projects = new Set(walls.flatMap(({ analysis }) => analysis.wall.project ?? []));
  const rows = walls.map((wall): Rich[] => {
    const { geometry, units } = wall.analysis.wall;
    const { governing } = verdictOf(wall);
    const height = formatQuantity({ value: geometry.height, measure: 'length' }, units);
    return [
      nameAndTitle(wall),
      height,
      [{ ...verdictRun(wall), bold: standingOfWall(wall) !== 'pass' }],
      governing ? briefly(governing) : '',
    ];
  });
  const columns = [
    { head: 'Wall', wide: true },
    { head: 'Height', right: true },
    { head: 'Verdict' },
    { head: 'Governing' },
  ];
  return {
    name: file,
    verdict: { text: headline, tone, bold: true },
    blocks: [
      heading(1, 'Calculation report'),
      particulars([['Project', [...projects].join(', ')], ...sourceRows(subject)]),
      {
        kind: 'verdict',
        tone,
        headline,
        detail: 'Each wall has a report of its own below, which lists what was not checked.',
      },
      { kind: 'table', columns, rows },
    ],
  };
}

function wallChapter(wall: ExportedWall, subject: Subject): Chapter {
  const { analysis } = wall;
  const { project = '', author = '', checker = '', date = '' } = analysis.wall;
  const method = methodNamed(wall.method);
  const described: [string, Block[]][] = [
    ['Conditions', conditions(analysis)],
    ['Not checked', omissions(analysis)],
    ['Section', sections(analysis)],
    ['Inputs', inputTable(wall, subject)],
    ['Assumptions', [{ kind: 'list', items: method?.assumptions.map(sentence) ?? [] }]],
    ['Layers', [...layerTables(analysis), ...charts(analysis)]],
    ['Quantities', quantities(analysis)],
  ];
  const middle = described.filter(([, blocks]) => blocks.length > 0);
  const clauseOf = clausesOf(analysis, middle.length + 2);
  const parts = [
    ['Summary', summary(wall, clauseOf)],
    ...middle,
    ['Working', working(analysis, clauseOf)],
  ] as const;
  return {
    name: wall.name,
    verdict: verdictRun(wall),
    blocks: [
      heading(
        1,
        subject.walls.length === 1 ? `Calculation report: ${nameAndTitle(wall)}` : nameAndTitle(wall),
      ),
      particulars([
        ['Project', project],
        ['Author', author],
        ['Checker', checker],
        ['Date', date],
        ['Method', `${wall.method}: ${method?.title}`],
        ...sourceRows(subject),
      ]),
      verdictBlock(wall),
      ...parts.flatMap(([title, blocks], index) => [heading(2, `${index + 1}  ${title}`), ...blocks]),
    ],
  };
}

function casesOf({ checks }: Analysis): string[] {
  return [...new Set(checks.map((check) => check.case))];
}

/** Each load case with its slip surfaces whole. They can dwarf the wall, so the first case also shows it close up. */
function sections(analysis: Analysis): Block[] {
  return casesOf(analysis).flatMap((loadCase, index) => {
    const figures = analysis.figures.filter((figure) => figure.case === loadCase);
    const subjects = new Set(index === 0 ? [usualSubject({ ...analysis, checks: [] })] : []);
    subjects.add(hasSlips({ ...analysis, figures }) ? 'slips' : 'wall');
    const options = {
      analysis: inCase(analysis, loadCase),
      loadCase,
      width: PAGE_WIDTH,
      maxHeight: 340,
      palette: PRINT_PALETTE,
    };
    return [...subjects].map((subject): Block => ({
      kind: 'figures',
      share: 1,
      drawings: [<Section {...options} subject={subject} />],
    }));
  });
}

function charts(analysis: Analysis): Block[] {
  const cases = casesOf(analysis);
  return cases.flatMap((loadCase): Block[] => {
    const drawings = depthCharts(analysis, loadCase).map((chart) => (
      <LineChart {...chart} width={PAGE_WIDTH / 3 + 16} height={270} palette={PRINT_PALETTE} />
    ));
    if (drawings.length === 0) return [];
    const title = `Against depth${cases.length > 1 ? `, ${caseTitle(loadCase)} case` : ''}`;
    return [heading(3, title), { kind: 'figures', share: 1 / 3, drawings }];
  });
}

// The verdict, the checks and the layers.

import { FURTHER_CASES } from '../../engine/further-cases.js';
import type { Analysis } from '../../engine/model/analysis.js';
import type { Check, LoadCase } from '../../engine/model/check.js';
import { STEEL_DENSITY, wallTakeoff } from '../../engine/takeoff.js';
import { formatNumber, formatText, inUsualUnit, unitLabel } from '../../units/display.js';
import {
  caseTitle,
  checkTitle,
  formatRatio,
  formatRequired,
  gather,
  labelledRatio,
  layerList,
  titleOf,
  worstFirst,
  type CheckSet,
} from '../checks.js';
import { conditionTitle, openConditions, openFirst } from '../conditions.js';
import type { ExportedWall } from '../exports/subject.js';
import { amountOf, TAKEOFF_ITEMS } from '../exports/takeoff.js';
import { layerColumns } from '../preview/layer-columns.js';
import { standingOfWall, type Standing } from '../result.js';
import { MARKS, verdictOf } from '../verdict.js';
import {
  fitted,
  heading,
  lead,
  numbers,
  sentence,
  styled,
  type Block,
  type Rich,
  type Run,
  type Tone,
} from './model.js';

export function toneOf(standing: Standing): Tone {
  return standing === 'pass' ? 'pass' : standing === 'open' ? 'caution' : 'fail';
}

export function verdictRun(wall: ExportedWall): Run {
  const { mark, headline } = verdictOf(wall);
  return { text: `${mark} ${headline}`, tone: toneOf(standingOfWall(wall)), bold: true };
}

export function placeOfCheck(check: Check): string {
  return [layerList([check]), check.governedBy].filter(Boolean).join(', ');
}

export function verdictBlock(wall: ExportedWall): Block {
  const { governing } = verdictOf(wall);
  const where = governing && placeOfCheck(governing);
  const governs =
    governing &&
    `Governing: ${checkTitle(governing).toLowerCase()}${where && `, ${where}`}, ${labelledRatio(governing)} against ${formatRequired(governing.required)}.`;
  const omitted = wall.analysis.notChecked.map(({ id }) => titleOf(id).toLowerCase());
  const open = openConditions(wall.analysis).map(conditionTitle).join('. ');
  return {
    kind: 'verdict',
    tone: toneOf(standingOfWall(wall)),
    headline: verdictRun(wall).text,
    detail: [open && `Open: ${open}.`, governs, `Not checked: ${omitted.join(', ')}.`]
      .filter(Boolean)
      .join(' '),
  };
}

export function ratioCell(check: Check | undefined): Rich {
  if (!check) return '–';
  const ratio = formatRatio(check.ratio);
  return check.status === 'fail' ? styled(`${MARKS.fail} ${ratio}`, { tone: 'fail', bold: true }) : ratio;
}

/** `clauseOf` gives the number of the heading under which a check is worked. */
export function summary(
  { analysis, diagnostics }: ExportedWall,
  clauseOf: (check: Check) => string,
): Block[] {
  const { units } = analysis.wall;
  const rows = worstFirst(gather(analysis.checks)).map(({ worst }): Rich[] => {
    const tone = worst.status;
    return [
      styled(`${MARKS[tone]} ${checkTitle(worst)}`, { tone, bold: tone === 'fail' }),
      styled(labelledRatio(worst), { bold: true, tone: tone === 'fail' ? tone : undefined }),
      formatRequired(worst.required),
      ...[worst.capacity, worst.demand].map((value) =>
        formatNumber(inUsualUnit({ value, measure: worst.measure }, units)),
      ),
      unitLabel(worst.measure, units),
      placeOfCheck(worst),
      clauseOf(worst),
    ];
  });
  const columns = [
    { head: 'Check' },
    ...['Result', 'Needs', 'Capacity', 'Demand'].map((head) => ({ head, right: true })),
    { head: 'Unit' },
    { head: 'Worst at', wide: true },
    { head: 'See', right: true },
  ];
  const messages = diagnostics
    .filter(({ condition }) => !condition)
    .map(({ severity, message }): Rich => {
      const [label, tone] = SEVERITIES[severity];
      return [{ text: `${label}: `, bold: true, tone }, { text: sentence(message) }];
    });
  return [
    { kind: 'table', columns, rows },
    ...(messages.length > 0 ? [{ kind: 'list' as const, items: messages }] : []),
  ];
}

const SEVERITIES = {
  error: ['Error', 'fail'],
  warning: ['Warning', 'caution'],
  info: ['Note', 'muted'],
} as const;

export function conditions(analysis: Analysis): Block[] {
  const rows = openFirst(analysis).map((condition): Rich[] => {
    const { code, message, reason } = condition;
    const found = ` (${code}). ${sentence(formatText(message, analysis.wall.units))}`;
    return [
      reason === undefined
        ? styled(`${MARKS.open} Open`, { tone: 'caution', bold: true })
        : styled(`${MARKS.pass} Accepted`, { tone: 'pass' }),
      [{ text: conditionTitle(condition), bold: true }, { text: found }],
      reason ?? '–',
    ];
  });
  if (rows.length === 0) return [];
  const columns = [
    { head: 'State' },
    { head: 'Condition', wide: true },
    { head: "The engineer's reason", wide: true },
  ];
  return [
    lead('A pass rests on these. Rewall could not confirm them, or a manual advises against them.'),
    { kind: 'table', columns, rows },
  ];
}

export function omissions({ notChecked }: Analysis): Block[] {
  const rows = notChecked.map(({ id, reason }) => [titleOf(id), sentence(reason)]);
  return [{ kind: 'table', columns: [{ head: 'Subject' }, { head: 'Why', wide: true }], rows }];
}

export function layerTables(analysis: Analysis): Block[] {
  const { layers, checks } = analysis;
  if (layers.length === 0) return [];
  const sizes = layerColumns(analysis);
  const sets = gather(checks.filter((check) => check.layer !== undefined));
  const names = layers.map(({ number }) => String(number));
  const schedule = fitted({
    kind: 'table',
    columns: [{ head: 'Layer' }, ...sizes.map(({ title, unit }) => numbers(title, unit))],
    rows: names.map((name, index) => [name, ...sizes.map(({ cells }) => cells[index] ?? '')]),
  });
  const ratios = (own: readonly CheckSet[], named?: LoadCase): Block[] => {
    if (own.length === 0) return [];
    const unitOf = (check: Check): string => (named ? check.kind : `${check.case} ${check.kind}`);
    const tables = fitted({
      kind: 'table',
      columns: [{ head: 'Layer' }, ...own.map(({ worst }) => numbers(titleOf(worst.id), unitOf(worst)))],
      rows: layers.map(({ number }) => [
        String(number),
        ...own.map((set) => ratioCell(set.checks.find((check) => check.layer === number))),
      ]),
    });
    return [heading(3, `Results by layer${named ? `: ${caseTitle(named)}` : ''}`), ...tables];
  };
  // The names of the further cases are too long to head a column.
  return [
    ...schedule,
    ...ratios(sets.filter(({ worst }) => !FURTHER_CASES.includes(worst.case))),
    ...FURTHER_CASES.flatMap((name) =>
      ratios(
        sets.filter(({ worst }) => worst.case === name),
        name,
      ),
    ),
  ];
}

export function quantities({ wall, layers }: Analysis): Block[] {
  if (layers.length === 0) return [];
  const takeoff = wallTakeoff(wall, layers);
  const rows = TAKEOFF_ITEMS.flatMap((item) => {
    const amount = amountOf(takeoff, item, wall.units);
    return amount === undefined ? [] : [[item.title, formatNumber(amount), item.units[wall.units]]];
  });
  const steel =
    takeoff.steelMass === undefined ? '' : ` Steel is taken at ${STEEL_DENSITY} kg/m³, before corrosion.`;
  return [
    lead(`Per length of wall, with nothing added for laps, connections or waste.${steel}`),
    { kind: 'table', columns: [{ head: '' }, { head: '', right: true }, { head: '', wide: true }], rows },
  ];
}

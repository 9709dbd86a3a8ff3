// Two columns pasted from a spreadsheet, where points belong. They are never read: each fix says how it would read them.

import { unitNamed } from '../../units/units.js';
import { INDENT, lineBefore, lineEndOf } from '../editing/edits.js';
import { problem, type Mend, type Problem } from '../problem.js';

const OPENING = /(\s*)(\[\s*)?/y;
/** Words with no figure in them, on a line above the figures. */
const HEADING = /(?:\/\/|#)?[^\S\r\n]*(\p{L}[^\d\r\n={}[\]]*)[\r\n]\s*/uy;
const FIGURES = /[-+−\d.,;\s]*\d(?:[eE][-+]?\d(?:[-+−\d.,;\s]*\d)?)*/y;
const CLOSING = /[,;\s]*\]/y;
const UNIT_AFTER = /[^\S\r\n]*(\p{L}*)/uy;

const DECIMAL = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;
/** Where a comma may stand in a number, one between numbers needs a space after it. */
const WIDE_GAP = String.raw`\s*;\s*|,?\s+`;

const READINGS = [
  { number: DECIMAL, gap: String.raw`\s*[,;]\s*|\s+`, comma: '', how: '' },
  { number: String.raw`\d+(?:,\d+)?`, gap: WIDE_GAP, comma: '.', how: ', with decimal commas' },
  {
    number: String.raw`[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|${DECIMAL}`,
    gap: WIDE_GAP,
    comma: '',
    how: ', with commas for thousands',
  },
].map(({ number, gap, ...rest }) => ({
  ...rest,
  row: new RegExp(`^([-+−]?(?:${number}))(?:${gap})([-+−]?(?:${number}))[,;]?$`),
}));

/** `from` is just after an `=`. Undefined unless at least `fewest` rows of figures follow it. */
export function pastedColumns(file: string, text: string, from: number, fewest: number): Problem | undefined {
  let end = from;
  const take = (pattern: RegExp): string[] => {
    pattern.lastIndex = end;
    const found = pattern.exec(text) ?? [];
    end += found[0]?.length ?? 0;
    return [...found];
  };
  const [, lead = '', bracket] = take(OPENING);
  const [, heading] = take(HEADING);
  const [figures = ''] = take(FIGURES);
  const rows = figures.split(/[\r\n]/).flatMap((row) => row.trim() || []);
  if (rows.length < (heading ? 2 : fewest) || !rows.every((row) => /\d[,;\s]/.test(row) || rows.length > 1))
    return undefined;
  if (bracket && take(CLOSING).length === 0) return undefined;
  const span = { file, start: from + lead.length, end };

  const readings = new Map<string, { points: string[]; how: string }>();
  for (const { row, comma, how } of READINGS) {
    const cells = rows.map((each) => row.exec(each)?.slice(1));
    if (!cells.every((each) => each !== undefined)) continue;
    const points = cells.map((pair) => `(${pair.map((cell) => cell.replaceAll(',', comma)).join(', ')})`);
    if (!readings.has(points.join())) readings.set(points.join(), { points, how });
  }
  const complaint = 'Points are written in brackets, with a unit: `[(2, 9.5), (4, 9.8)] m`.';
  const [, word = ''] = take(UNIT_AFTER);
  if (readings.size === 0 || (word !== '' && !unitNamed(word))) {
    const advice =
      'To have pasted figures made into points, give two columns, x and then y, and nothing else.';
    return rows.length > 1 ? problem('pasted-columns', span, `${complaint} ${advice}`) : undefined;
  }

  const margin = lineEndOf(text) + (/^[ \t]*/.exec(lineBefore(text, from))?.[0] ?? '');
  const note = heading ? ` // ${heading.trim().replace(/\s+/g, ' ')}` : '';
  const mends = [...readings.values()].flatMap(({ points, how }) => {
    const lines = points.map((point) => margin + INDENT + point);
    const list = rows.length > 1 ? `[${note}${lines.join(',')}${margin}]` : `[${points.join()}]`;
    // A comma may change the reading of a later row only, so the title shows a row that has one.
    const sample =
      points[
        Math.max(
          0,
          rows.findIndex((row) => /\d,\d/.test(row)),
        )
      ];
    return (word === '' ? ['m', 'ft'] : [word]).map((unit): Mend => ({
      title: `Make points in ${unit}${how}: ${sample}${rows.length > 1 ? ' and so on' : ''}`,
      span: { ...span, start: from },
      text: ` ${list}${word === '' ? ` ${unit}` : ''}`,
    }));
  });
  const doubt = /\d,\d/.test(figures) ? ' Check how it reads their commas.' : '';
  const advice = `A quick fix makes points of these columns, x and then y.${doubt}`;
  return problem('pasted-columns', span, `${complaint} ${advice}`, mends);
}

import { arePoints } from '../../units/display.js';
import { isAcceptance } from '../conditions.js';
import type { ExportedWall, Subject } from '../exports/subject.js';
import type { InputValue } from '../result.js';
import { formatValue } from '../values.js';
import { lead, sentence, styled, type Block, type Rich } from './model.js';

/** These stand in the title block. */
const DESCRIPTIVE = ['title', 'project', 'author', 'checker', 'date'];

/** Enough to give back what was typed. */
const DIGITS = 6;

const DEFAULT = styled('default', { tone: 'caution', bold: true });

/** A row never breaks across pages, so a long line of points takes several. */
const POINTS_IN_A_ROW = 24;

function inRows(input: InputValue): InputValue[] {
  const { value, property } = input;
  if (!arePoints(value) || value.length <= POINTS_IN_A_ROW) return [input];
  return Array.from({ length: Math.ceil(value.length / POINTS_IN_A_ROW) }, (_, row) => {
    const from = row * POINTS_IN_A_ROW;
    return {
      ...input,
      property: `${property}, from point ${from + 1}`,
      value: value.slice(from, from + POINTS_IN_A_ROW),
    };
  });
}

function blockPath({ path }: InputValue): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('.'))).replace(/^options$/, '');
}

export function inputTable({ inputs, leftOut, analysis }: ExportedWall, { names }: Subject): Block[] {
  const originOf = ({ origin, place }: InputValue): Rich => {
    if (!place) return DEFAULT;
    const where = `${names.get(place.file)?.split('/').at(-1)}:${place.line}`;
    return [
      ...(origin === 'auto' ? styled('auto ', { bold: true }) : []),
      ...styled(where, { tone: 'muted' }),
    ];
  };
  const shown = inputs.filter(({ path }) => !DESCRIPTIVE.includes(path) && !isAcceptance(path));
  const rows = [...new Set(['', ...shown.map(blockPath)])].flatMap((path) => {
    const own = shown.filter((input) => blockPath(input) === path);
    const cells: Rich[][] = [
      ...own
        .flatMap(inRows)
        .map((input) => [input.property, formatValue(input, analysis.wall.units, DIGITS), originOf(input)]),
      ...leftOut
        .filter((each) => each.path === path)
        .map((each) => [each.property, sentence(each.otherwise), DEFAULT]),
    ];
    // Each row names its block, since a page may start anywhere.
    const block = own[0]?.block ?? 'wall';
    return cells.map((row, index) => [
      styled(block, index === 0 ? { bold: true } : { tone: 'muted' }),
      ...row,
    ]);
  });
  return [
    lead('A default is not in the file: Rewall took it. An auto is a size that Rewall found.'),
    {
      kind: 'table',
      columns: [{ head: 'Block' }, { head: 'Input' }, { head: 'Value', wide: true }, { head: 'From' }],
      rows,
    },
  ];
}

// Texts that invite a lexer, a parser or an evaluator to do the same work again and again. Each grows with `count`.

import { GRID, wallText } from './walls.js';

const wall = (parts = {}) => wallText({ wall: 'global { skip = "Not wanted here." }', ...parts });
const withHeight = (height) => wall({ geometry: `height = ${height}` });
const each = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const list = (count) => `[1${', 1'.repeat(count)}]`;

export const SHAPES = {
  'spaces after a number': (count) => withHeight(`6${' '.repeat(count * 20)}m`),
  'spaces after a unit': (count) => withHeight(`6 m${' '.repeat(count * 20)}`),
  'spaces in a slope': (count) =>
    withHeight(`6 m, backslope = 4${' '.repeat(count * 20)}H${' '.repeat(count * 20)}`),
  'comments after a number': (count) => withHeight(`6${' /* */'.repeat(count)} m`),
  digits: (count) => withHeight(`${'1'.repeat(count * 20)} m`),
  'digits in groups': (count) => withHeight(`1${',000'.repeat(count)} m`),
  'inches without end': (count) => withHeight(`6'-${'1.'.repeat(count * 5)}`),
  'a long unit': (count) => withHeight(`6 ${'m'.repeat(count * 20)}${'2'.repeat(count)}`),
  'a long name': (count) => wall({ geometry: `${'height_'.repeat(count * 5)} = 6 m` }),
  'low quotation marks': (count) => withHeight('„'.repeat(count * 15)),
  'opening quotation marks': (count) => withHeight('‘'.repeat(count * 15)),
  'escaped quotation marks': (count) => withHeight('"\\'.repeat(count * 8)),
  'comments that never close': (count) => withHeight('/* '.repeat(count * 5)),
  'arithmetic on a list': (count) => `let a = ${list(count)}${' * 1'.repeat(count)}\n${wall()}`,
  'many uses of a list': (count) =>
    `let a = ${list(count)}\n${each(count, (index) => `let b${index} = a * a\n`)}${wall()}`,
  'the greatest of many lists': (count) =>
    `let a = ${list(count)}\nlet b = max(a${', a'.repeat(count)})\n${wall()}`,
  'many uses of a broken list': (count) =>
    `let a = [${'1, '.repeat(count)}1 m]\n${wall({ geometry: 'height = max(a) m' })}${each(count, (index) => `wall V${index} extends W { }\n`)}`,
  'many uses of a long height': (count) =>
    wall({
      geometry: `height = 6 m${' + 0 m'.repeat(count)}`,
      reinforcement: GRID.replace('5 m', `5 m${' + 0 * height'.repeat(count)}`),
    }),
  'unknown names among many': (count) =>
    each(count, (index) => `let name_${index} = 1\n`) +
    each(
      count / 4,
      (index) => `wall V${index} extends Missing${index} { geometry { height = other_${index} } }\n`,
    ),
  'unknown properties': (count) => wall({ geometry: each(count, (index) => `heigth${index} = 1 m\n`) }),
  'inherited loads': (count) => {
    const loads = `loads { ${each(count, (index) => `surcharge S${index} { }\n`)} }`;
    return `wall A { ${loads} }\nwall B extends A { ${loads} }`;
  },
  'one name many times': (count) => 'let a = 1\nlet b = a\n'.repeat(count),
  imports: (count) => each(count, (index) => `import "${index}.txt"\n`),
};

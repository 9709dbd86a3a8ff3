import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../language/editing/edits.js';
import { formattingEdits } from '../../language/format/format.js';
import { parse } from '../../language/syntax/parse.js';
import { scan } from '../../language/syntax/scan.js';
import { Workspace } from '../../project/workspace.js';
import { runs } from '../support/long.js';
import { example } from '../support/walls.js';

function formatted(text) {
  const edits = formattingEdits(parse('a.rewall', text));
  return edits && applyEdits(text, edits);
}

const EXAMPLES = ['ramp', 'chen-1976', 'motta-1996', 'fhwa-e1', 'fhwa-e4', 'fhwa-nail'].map((name) => [
  name,
  example(name),
]);

test.each(EXAMPLES)('%s is already tidy', (_, text) => {
  expect(formatted(text)).toBe(text);
});

test('indentation, spaces, blank lines and alignment', () => {
  const untidy = `

let q=-2*( 1+max( 3,4 ) )^ -2   # first
let longer=5m #second



wall  A  extends B{geometry{height=12'-6",batter=3°}
\tsoil {   // site

unit_weight=19kN/m3;
    // drained
 friction_angle = 34 deg }
reinforcement{strip{depths=[
1 ,  2,
3
]m
length = 1 m +
2 m}}

}`;
  expect(formatted(untidy)).toBe(`let q      = -2 * (1 + max(3, 4))^-2 # first
let longer = 5 m #second

wall A extends B {
  geometry { height = 12'-6", batter = 3° }
  soil { // site

    unit_weight    = 19 kN/m3;
    // drained
    friction_angle = 34 deg
  }
  reinforcement {
    strip {
      depths = [
        1, 2,
        3
      ] m
      length = 1 m +
        2 m
    }
  }
}
`);
});

test.each(['12 ft-6 in', '12 ft - 6 in', `12' - 6"`, '2 m ^ 2', '2 m  /  ft', '6 kN/m'])(
  'the spaces in %s carry meaning, and stay',
  (value) => expect(formatted(`let a = ${value}\n`)).toBe(`let a = ${value}\n`),
);

test('a brace after a comment stays out of it', () => {
  expect(formatted('soil S // why\n{ cohesion = // which\n5 kPa // so\n}')).toBe(
    'soil S // why\n{\n  cohesion = // which\n    5 kPa // so\n}\n',
  );
});

test('text that does not parse is refused, and an empty file stays empty', () => {
  expect(formatted('wall A { geometry { height = } }')).toBeUndefined();
  expect(formatted('')).toBe('');
});

const EXPRESSIONS = `let a = -2 * (1 + max(3, 4))^-2; let b = [1, 2.5, 3] ft / a
wall X { title = "a // b", geometry { height = 12 ft 6 in - 1 m, backslope = 2H:1V, embedment = 1'-6" }
soil { unit_weight = 19 kN/m3 * 110 %, friction_angle = atan(0.6) + 2° } }`;

const GAPS = [
  '',
  ' ',
  '   ',
  '\t',
  '\n',
  '\n\n\n',
  ' \n\t',
  ' // } " x = 1\n',
  '# é  \n',
  '/* { */',
  ' /* a\n  b */ ',
];

/** A sound file with other white space and comments between some of its tokens. */
const scrambled = fc.constantFrom(EXPRESSIONS, ...EXAMPLES.map(([, text]) => text)).chain((text) => {
  const tokens = scan(text);
  const gaps = fc.array(fc.option(fc.constantFrom(...GAPS), { freq: 2 }), {
    minLength: tokens.length,
    maxLength: tokens.length,
  });
  return fc.tuple(gaps, fc.boolean()).map(([chosen, isWindows]) => {
    const pieces = tokens.map((token, index) => {
      const before = tokens[index - 1];
      const typed = text.slice(before?.end ?? 0, token.start);
      const gap = chosen[index] ?? typed;
      const wouldJoin = gap === '' && /[\w"]$/.test(before?.text ?? '') && /^\w/.test(token.text);
      const mustStay =
        before?.type === 'COMMENT' || before?.type === '/' || (token.type === 'UNIT' && gap.includes('\n'));
      return (wouldJoin || mustStay ? typed : gap) + token.text;
    });
    return pieces.join('').replaceAll('\n', isWindows ? '\r\n' : '\n');
  });
});

function meaningOf(text) {
  const workspace = new Workspace();
  const { walls, problems } = workspace.compile(workspace.parse('a.rewall', text));
  return [
    walls.map(({ wall, problems: own }) => [wall, own.map(({ code }) => code)]),
    problems.map(({ code }) => code),
  ];
}

const commentsOf = (text) =>
  scan(text).flatMap((token) => (token.type === 'COMMENT' ? token.text.trimEnd() : []));

test('whatever the spacing, every wall, comment and line end is kept, and a second run changes nothing', () => {
  fc.assert(
    fc.property(scrambled, (text) => {
      fc.pre(parse('a.rewall', text).unparsed.length === 0);
      const tidy = formatted(text);
      expect(meaningOf(tidy)).toEqual(meaningOf(text));
      expect(commentsOf(tidy)).toEqual(commentsOf(text));
      expect(tidy).not.toMatch(text.includes('\r') ? /(?<!\r)\n/ : /\r/);
      expect(formatted(tidy)).toBe(tidy);
    }),
    { seed: 1976, numRuns: runs(400) },
  );
});

test('any text at all is either refused or keeps every character that is not a space', () => {
  const piece = fc.constantFrom(
    ...'let a = soil { } [ ] ( ) , ; 1 2.5 m ft / * - ^ " // /* */ °'.split(' '),
    ' ',
    '\n',
    'let b = 1',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = `let z = 3${pieces.join('')}`;
      expect((formatted(text) ?? text).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    }),
    { seed: 1970, numRuns: runs(1000) },
  );
});

test('a long list of points gets a line for each, and a short or broken one keeps its lines', () => {
  const points = Array.from({ length: 7 }, (_, index) => `(${20 + index}.25, -10${index}.5)`);
  const kept = 'let a = [(1, -2), (3, 4)] m - toe\nlet b = [\n  (1, 2), (3, 4),\n  (5, 6)\n] m\n';
  const tidy = formatted(
    `${kept.replace('(1, -2), ', '( 1,-2 ),')}wall W { soil { stratum Lower { top = [${points.join(',')}] m - toe } } }`,
  );
  const list = points.map((point) => `        ${point}`).join(',\n');
  expect(tidy).toBe(
    `${kept}wall W {\n  soil {\n    stratum Lower {\n      top = [\n${list}\n      ] m - toe\n    }\n  }\n}\n`,
  );
  expect(formatted(tidy)).toBe(tidy);
});

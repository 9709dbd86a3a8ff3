// Writes docs/reference.md from the property table, so that the two cannot drift apart.

import { expect, test } from 'vitest';
import { METHODS } from '../../engine/methods.js';
import { FUNCTIONS } from '../../language/meaning/amounts.js';
import { acceptedWords, acceptsBlock, acceptsProperty } from '../../language/schema/accepted.js';
import { otherForms, usualRange, whenLeftOut } from '../../language/schema/describe.js';
import { blocksUnder, TOP_LEVEL, WALL } from '../../language/schema/index.js';
import { isQuantity } from '../../language/schema/spec.js';
import { describeDimension, UNITS } from '../../units/units.js';

const code = (text) => `\`${text}\``;
const codes = (texts) => texts.map(code).join(', ');

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => (cell ?? '').replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

/** Those of `among` that pass, or "all". */
function methodsThat(accept, among = METHODS) {
  const ids = among.filter(accept).map(({ id }) => id);
  return ids.length === among.length ? 'all' : codes(ids) || 'none';
}

function valueOf(spec) {
  if (spec.type === 'points') return `${codes(spec.example)}; points`;
  if (!isQuantity(spec))
    return { word: codes(Object.keys(spec.words ?? {})), text: 'text in quotes', soil: "a soil's name" }[
      spec.type
    ];
  const marks = otherForms(spec).map((form) =>
    form.startsWith('a list') ? 'per layer' : form.startsWith('a slope') ? 'slope' : form,
  );
  return [codes(spec.example), ...marks].join('; ');
}

function rangesOf(spec) {
  if (!isQuantity(spec)) return ['', ''];
  const usual = new Set(['si', 'us'].map((system) => usualRange(spec, system)));
  return [[...usual].join('; '), spec.valid.replace('..', ' to ')];
}

function propertyTables(block, specs, variant = undefined) {
  if (specs.length === 0) return [];
  const methods = METHODS.filter((method) =>
    variant ? variant in method.accepts : acceptsBlock(method, block),
  );
  const rows = specs.map((spec) => [
    code(spec.name),
    spec.help.replaceAll('*', '\\*'),
    valueOf(spec),
    whenLeftOut(block, spec, 'si'),
    ...rangesOf(spec),
    methodsThat((method) => acceptsProperty(method, block, spec, variant), methods),
  ]);
  const words = specs
    .filter((spec) => spec.type === 'word' && spec.name !== 'method')
    .flatMap((spec) =>
      Object.entries(spec.words).map(([word, meaning]) => [
        code(`${spec.name} = ${word}`),
        meaning,
        methodsThat(
          (method) =>
            acceptsProperty(method, block, spec, variant) &&
            acceptedWords(method, block, spec).includes(word),
          methods,
        ),
      ]),
    );
  return [
    table(['Property', 'Meaning', 'Written as', 'If left out', 'Usual', 'Allowed', 'Methods'], rows),
    ...(words.length > 0 ? [table(['Word', 'Meaning', 'Methods'], words)] : []),
  ];
}

const link = ({ kind }) => `[${code(kind)}](#${kind})`;

function section(block) {
  const parent = blocksUnder().find(({ children }) => children?.includes(block));
  const facts = [
    parent && `It stands in ${link(parent)}${block.many ? ', any number of times' : ''}.`,
    parent &&
      TOP_LEVEL.some(({ kind }) => kind === block.kind) &&
      'It may also stand at the top of a file, under a name.',
    block.children && `It holds ${block.children.map(link).join(', ')}.`,
    block !== WALL && `Methods: ${methodsThat((method) => acceptsBlock(method, block))}.`,
  ];
  const variants = Object.entries(block.variants ?? {}).filter(([, specs]) => specs.length > 0);
  return [
    `### ${block.kind}`,
    [block.help, ...facts].filter(Boolean).join(' '),
    ...propertyTables(block, block.properties),
    ...variants.flatMap(([word, specs]) => [
      `With ${code(`kind = ${word}`)}:`,
      ...propertyTables(block, specs, word),
    ]),
  ];
}

function unitRows() {
  const names = (what, system) =>
    codes(
      UNITS.filter((unit) => describeDimension(unit.dimension) === what && unit.system === system).map(
        ({ name }) => name,
      ),
    );
  return [...new Set(UNITS.map((unit) => describeDimension(unit.dimension)))].map((what) => [
    what.replace(/^an? /, ''),
    names(what, 'si'),
    names(what, 'us'),
    names(what, undefined),
  ]);
}

const HEAD = `# Language reference

Every block, property and unit of a \`.rewall\` file. \`npm run docs\` writes this page from the table that the editor
and the checker read.

## Blocks

- **Written as** gives an example in each system of units. *Per layer*: it also takes a list with one value for each
  layer, from the top down. *Slope*: it also takes \`2H:1V\` or \`1V:2H\`. \`auto\`: Rewall can size it.
  *Points*: a [list of points](language.md#points), measured from the toe.
- A value outside the **allowed** range is an error, and one far outside the **usual** range gets a warning.
- **Methods** names those that account for the input. Any other refuses it, unless it is zero. In a table, "all" means
  every method that takes the block.`;

test('docs/reference.md is up to date (`npm run docs` rewrites it)', async () => {
  const parts = [
    HEAD,
    ...blocksUnder().flatMap(section),
    '## Methods',
    table(
      ['Method', 'Source', 'Checks'],
      METHODS.map(({ id, title, checks }) => [code(id), title, codes(checks)]),
    ),
    '## Units',
    'Systems may be mixed, and case does not matter. `m^2` and `m²` are `m2`, and `°` is `deg`. Any quotient of these is a unit\ntoo, such as `in2/ft`. Feet and inches are written `12 ft 6 in` or `12\'-6"`.',
    table(['Quantity', 'SI', 'US', 'Either'], unitRows()),
    '## Functions',
    table(
      ['Function', 'Gives'],
      [...FUNCTIONS].map(([name, { help }]) => [code(name), help]),
    ),
  ];
  await expect(`${parts.join('\n\n')}\n`).toMatchFileSnapshot('../../docs/reference.md');
});

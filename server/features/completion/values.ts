// The words, names and units that a value can take.

import { CompletionItemKind } from 'vscode-languageserver';
import { valueOutsideWalls } from '../../../language/editing/lookup.js';
import { typicalValue } from '../../../language/editing/starters.js';
import { isLet } from '../../../language/generated/ast.js';
import { FUNCTIONS } from '../../../language/meaning/amounts.js';
import { candidatesFor, isUnparsed, namesOf } from '../../../language/meaning/scope.js';
import { isPoints } from '../../../language/meaning/evaluate.js';
import { excerpt } from '../../../language/problem.js';
import { acceptedWords } from '../../../language/schema/accepted.js';
import { GEOMETRY } from '../../../language/schema/geometry.js';
import { isQuantity, measureOf, propertyOf, type PropertySpec } from '../../../language/schema/spec.js';
import { bracketChange } from '../../../language/syntax/sketch.js';
import { textOf } from '../../../language/syntax/source.js';
import { usualUnit } from '../../../units/display.js';
import {
  describeDimension,
  describeMeasure,
  DIMENSIONS,
  LENGTH,
  NUMBER,
  sameDimension,
  UNITS,
} from '../../../units/units.js';
import { inBothSystems, KEYWORDS, measured } from '../help.js';
import { fenced } from '../markdown.js';
import type { Cursor } from './cursor.js';
import { numbered, valueWithStop, type Offer } from './offer.js';

const { Constant, EnumMember, Function: Builtin, Keyword, Reference, Unit, Value } = CompletionItemKind;

/** Undefined in a `let`, which may hold anything. */
function specAt({ block, spec, property, surroundings }: Cursor): PropertySpec | undefined {
  return block && spec && property && propertyOf(spec, property.name.text, surroundings.word(block, 'kind'));
}

export function valueOffers(cursor: Cursor, isUnasked: boolean): Offer[] {
  const { spec: block, setting, before } = cursor;
  const spec = specAt(cursor);
  if (spec?.type === 'soil') return declared(cursor, 'soil');
  if (spec?.type === 'word' && block) {
    return acceptedWords(setting.method, block, spec).map((label) => ({
      label,
      kind: EnumMember,
      note: spec.words[label],
      help: [spec.words[label] ?? ''],
    }));
  }
  // A number usually follows, and a list would only be in its way.
  if (isUnasked) return [];
  const measure = spec && measureOf(spec);
  if (spec && !measure)
    return [
      { label: '"…"', kind: Value, text: '"$0"', isSnippet: true },
      ...declared(cursor, 'let', () => false),
    ];

  const whole = before.at(-1)?.type === '=' ? spec : undefined;
  const fits = (dimension = NUMBER): boolean =>
    !whole || !measure || [NUMBER, DIMENSIONS[measure]].some((each) => sameDimension(each, dimension));
  if (whole?.type === 'points')
    return [...wholeValues(cursor, whole), ...declared(cursor, 'let', () => false)];
  const isHeight = block === GEOMETRY && (spec?.standsFor ?? spec?.field) === 'height';
  const height = !isHeight && fits(LENGTH) ? ['height'] : [];
  return [
    ...(whole ? wholeValues(cursor, whole) : []),
    ...declared(cursor, 'let', fits),
    ...height.map((label) => ({ label, kind: Constant, help: [KEYWORDS.height ?? ''] })),
    ...[...FUNCTIONS].map(([label, { help }]) => ({
      label,
      kind: Builtin,
      help: [help],
      text: `${label}($0)`,
      isSnippet: true,
    })),
  ];
}

/** None is matched by its digits: Enter after a typed 0.1 must never take an offered 0.15. */
function wholeValues({ spec: block, setting }: Cursor, spec: PropertySpec): Offer[] {
  const typical = block && typicalValue(block, spec, setting);
  const autos =
    !isQuantity(spec) || !spec.auto ? [] : spec.shape === 'perLayer' ? ['auto', 'auto_each'] : ['auto'];
  return [
    ...(typical === undefined ? [] : [typical]).map((label) => ({
      label,
      filter: 'typical',
      kind: Value,
      note: 'a typical value',
      text: numbered(valueWithStop(label)),
      isSnippet: true,
    })),
    ...autos.map((label) => ({ label, kind: Keyword, help: [KEYWORDS[label] ?? ''] })),
  ];
}

function declared(cursor: Cursor, kind: string, fits?: (dimension: typeof NUMBER) => boolean): Offer[] {
  const [{ scope }, { property }, spec] = [cursor.surroundings, cursor, specAt(cursor)];
  return namesOf(scope, kind).flatMap((label): Offer[] => {
    const [declaration] = candidatesFor(scope, kind, label);
    if (property?.first.type === 'let' && property.name.text === label) return [];
    if (!declaration || isUnparsed(declaration)) return [{ label, kind: Reference }];
    if (!isLet(declaration))
      return [{ label, kind: Reference, note: kind, help: [fenced(textOf(declaration))] }];
    const value = valueOutsideWalls(scope, declaration.value);
    const found = measured(value);
    const isUnfit =
      value !== undefined && isPoints(value)
        ? spec && spec.type !== 'points'
        : found && fits && !fits(DIMENSIONS[found.measure]);
    if (isUnfit) return [];
    const help = found && [inBothSystems(found.value, found.measure, found.system)];
    return [{ label, kind: Constant, note: excerpt(textOf(declaration.value)), help }];
  });
}

/** Those of the wall's system first, and the property's own before them. */
export function unitOffers(cursor: Cursor, isUnasked: boolean): Offer[] {
  const { spec: block, setting, before, property, word, after } = cursor;
  const spec = specAt(cursor);
  const measure = spec && measureOf(spec);
  if ((spec && !measure) || /^\s*[\p{L}°%'"]/u.test(after)) return [];
  const typed = (property?.value ?? []).filter(({ end }) => end <= word.start);
  const last = before.at(-1);
  if (last?.type !== 'NUMBER' && typed.some(({ type }) => type === 'UNIT' || type === 'ID')) return [];
  // A unit usually follows the whole list, so none is pressed on each number in it.
  const isInside = typed.reduce((depth, token) => depth + bracketChange(token), 0) > 0;
  if (isUnasked && isInside && spec?.type === 'points') return [];
  // Within arithmetic, a number need not be of the property's own dimension.
  const isPart =
    !spec || typed.some(({ type, text }) => ['TIMES', '/', '^'].includes(type) || FUNCTIONS.has(text));
  const dimension = measure && DIMENSIONS[measure];
  if (isUnasked && (isPart || dimension === NUMBER)) return [];

  const offer = ({ name, system }: (typeof UNITS)[number], what: string): Offer => ({
    label: name,
    kind: Unit,
    note: what.replace(/^an? /, '') + (system ? `, ${system.toUpperCase()}` : ''),
    text: last?.end === word.start ? ` ${name}` : name,
  });
  // It has the dimension of a unit weight, and nobody writes it in `pcf`.
  if (measure === 'strengthGradient' && !isPart) {
    const systems = setting.units === 'si' ? (['si', 'us'] as const) : (['us', 'si'] as const);
    return systems.map((system) => offer(usualUnit(measure, system), describeMeasure(measure)));
  }
  const own = spec && block && typicalValue(block, spec, setting)?.split(' ').at(-1);
  const rank = (unit: (typeof UNITS)[number]): number =>
    (dimension && sameDimension(unit.dimension, dimension) ? 0 : 8) +
    (unit.system && unit.system !== setting.units ? 4 : 0) +
    (unit.name === own ? 0 : measure && unit.name === usualUnit(measure, unit.system ?? 'si').name ? 1 : 2);
  return UNITS.filter((unit) => isPart || rank(unit) < 8)
    .sort((a, b) => rank(a) - rank(b))
    .map((unit) => offer(unit, describeDimension(unit.dimension)));
}

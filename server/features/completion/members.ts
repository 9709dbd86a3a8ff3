// The properties and blocks that can start at the cursor, and the rest of a block's header.

import { CompletionItemKind } from 'vscode-languageserver';
import type { UnitSystem } from '../../../engine/model/wall.js';
import { ZONES } from '../../../engine/model/wall.js';
import { INDENT } from '../../../language/editing/edits.js';
import { draftLines } from '../../../language/editing/insert.js';
import { neededProperties, starterBlock, typicalValue } from '../../../language/editing/starters.js';
import { namesOf } from '../../../language/meaning/scope.js';
import { acceptsBlock, acceptsProperty } from '../../../language/schema/accepted.js';
import { GEOMETRY } from '../../../language/schema/geometry.js';
import { BLOCKS, REINFORCEMENT, TOP_LEVEL, WALL } from '../../../language/schema/index.js';
import { SOIL_PROPERTIES, WALL_SOIL } from '../../../language/schema/soil.js';
import { measureOf, propertiesOf, type BlockSpec, type PropertySpec } from '../../../language/schema/spec.js';
import { wordOf, type SketchedBlock } from '../../../language/syntax/sketch.js';
import { TEMPLATES } from '../../../project/templates.js';
import { KEYWORDS, propertyHelp } from '../help.js';
import { fenced } from '../markdown.js';
import type { Cursor } from './cursor.js';
import { draftWithStops, numbered, snippetOf, stop, valueWithStop, type Offer } from './offer.js';

const { Class, Keyword, Property, Reference, Snippet, Struct } = CompletionItemKind;
const SYSTEMS = { si: 'SI', us: 'US' } as const;

export function memberOffers(cursor: Cursor): Offer[] {
  const { block, spec, after } = cursor;
  const offers =
    block && spec
      ? [...propertyOffers(cursor, block, spec), ...blockOffers(cursor, block, spec)]
      : topOffers(cursor);
  const isNeeded = (offer: Offer): number => Number(offer.note?.startsWith('required') ?? false);
  const sorted = offers.toSorted((a, b) => isNeeded(b) - isNeeded(a));
  // A name that is being mended keeps what follows it.
  if (cursor.word.start === cursor.word.end || !/^\s*(=|\{|[\p{L}_][^=,;}]*\{)/u.test(after)) return sorted;
  return sorted
    .filter(({ kind, filter }) => filter === undefined && (kind === Property) === /^\s*=/.test(after))
    .map(({ label, kind, note, help }) => ({ label, kind, note, help }));
}

function propertyOffers(cursor: Cursor, block: SketchedBlock, spec: BlockSpec): Offer[] {
  const { surroundings, setting, word } = cursor;
  const variant = spec.variants && surroundings.word(block, 'kind');
  const own = block.properties
    .filter(({ name }) => name.start !== word.start)
    .map(({ name }) => wordOf(name));
  const has = (name: string): boolean => surroundings.property(block, name) !== undefined;
  const isNamed = spec === WALL_SOIL ? ZONES.every(has) : spec.extendsKind !== undefined && has('soil');
  const isLacking = ({ name, required }: PropertySpec): boolean => {
    if (isNamed && SOIL_PROPERTIES.some((each) => each.name === name)) return false;
    const choice = spec.needsOneOf?.find((names) => names.includes(name));
    return choice ? !choice.some(has) : required === true && !has(name);
  };
  // What a facing takes depends on its kind, so that comes first.
  return (spec.variants && variant === undefined ? spec.properties : propertiesOf(spec, variant))
    .filter(({ name, excludes = [] }) => ![name, ...excludes].some((each) => own.includes(each)))
    .filter((each) => !setting.method || acceptsProperty(setting.method, spec, each, variant))
    .map((each) => {
      const typical = measureOf(each) ? typicalValue(spec, each, setting) : undefined;
      const value = typical ? numbered(valueWithStop(typical)) : each.type === 'text' ? '"$0"' : '';
      return {
        label: each.name,
        kind: Property,
        note: isLacking(each) ? (each.required ? 'required' : 'required, or another') : undefined,
        help: propertyHelp(spec, each, setting.units),
        text: `${each.name} = ${value}`,
        isSnippet: true,
        goesOn: value === '',
      };
    });
}

function emptyBlock(header: string): Pick<Offer, 'text' | 'isSnippet' | 'goesOn'> {
  return { text: numbered(`${header} {\n${INDENT}$0\n}`), isSnippet: true, goesOn: true };
}

function filledBlock(
  spec: BlockSpec,
  cursor: Cursor,
  header = spec.kind,
): Pick<Offer, 'text' | 'isSnippet' | 'goesOn'> {
  if (spec.variants) return { text: `${header} { kind = $0 }`, isSnippet: true, goesOn: true };
  if (neededProperties(spec, cursor.setting).length === 0) return emptyBlock(header);
  return { text: snippetOf(starterBlock(spec, cursor.setting, header)), isSnippet: true };
}

function blockOffers(cursor: Cursor, block: SketchedBlock, parent: BlockSpec): Offer[] {
  const { surroundings, setting, word } = cursor;
  // Until a wall names a method or has a group, its first group decides the method.
  const wall = parent === REINFORCEMENT ? block.parent : undefined;
  const isUndecided =
    wall &&
    !surroundings.property(wall, 'method') &&
    surroundings.lineage(block).every((each) => each.blocks.length === 0);
  const fits = (spec: BlockSpec): boolean =>
    !setting.method || acceptsBlock(setting.method, spec) || (isUndecided === true && spec.kind === 'nail');

  return (parent.children ?? []).filter(fits).flatMap((spec): Offer[] => {
    const present = surroundings.children(block, spec.kind).filter(({ kind }) => kind.start !== word.start);
    const [own, inherited] = [
      present.filter((each) => each.parent === block),
      present.filter((each) => each.parent !== block),
    ];
    const offer = { label: spec.kind, kind: Struct, help: [spec.help] };
    const headerOf = ({ name }: SketchedBlock): string =>
      spec.many && name ? `${spec.kind} ${name.text}` : spec.kind;
    const overrides = [...new Set(inherited.map(headerOf))]
      .filter((header) => !own.some((each) => headerOf(each) === header))
      .map((label) => ({ ...offer, label, note: 'change the inherited one', ...emptyBlock(label) }));
    if (!spec.many && present.length > 0) return overrides;

    const isNeeded = parent === WALL && [GEOMETRY, WALL_SOIL, REINFORCEMENT].includes(spec);
    // Without a name of its own, a second one would merge into the first.
    const header = present.length > 0 ? `${spec.kind} ${stop('Name')}` : spec.kind;
    const note = isNeeded ? 'required' : present.length > 0 ? 'add another' : undefined;
    const [soil] = spec === WALL_SOIL ? namesOf(surroundings.scope, 'soil') : [];
    const byName =
      soil === undefined ? [] : [{ header, members: ZONES.map((name) => ({ name, value: soil })) }];
    return [
      ...overrides,
      { ...offer, note, ...filledBlock(spec, cursor, header) },
      ...byName.map((draft) => ({
        ...offer,
        label: 'soil (by name)',
        filter: 'soil',
        note,
        text: snippetOf(draft),
        isSnippet: true,
      })),
    ];
  });
}

function topOffers(cursor: Cursor): Offer[] {
  const known = cursor.surroundings.fileUnits();
  const systems = known ? [known] : (['si', 'us'] as const);
  const blocks = TOP_LEVEL.filter((spec) => spec !== WALL).map((spec) => ({
    label: spec.kind,
    kind: Struct,
    help: [spec.help],
    ...filledBlock(spec, cursor, `${spec.kind} ${stop('Name')}`),
  }));
  const [first] = namesOf(cursor.surroundings.scope, 'wall');
  const heir = (base: string): Offer => ({
    label: 'wall extends',
    filter: 'wall extends',
    kind: Class,
    note: 'the same wall at another height',
    help: [KEYWORDS.extends ?? ''],
    text: snippetOf({
      header: `wall ${stop('Name')} extends ${stop(base)}`,
      members: [starterBlock(GEOMETRY, cursor.setting)],
    }),
    isSnippet: true,
  });
  // A template brings soils and a wall whose names the file may already have.
  const isFresh = first === undefined && namesOf(cursor.surroundings.scope, 'soil').length === 0;
  const templates = (isFresh ? TEMPLATES : []).flatMap(({ title, text }) =>
    systems.map((units) => ({
      label: `wall (${SYSTEMS[units]}): ${title}`,
      filter: `wall ${title}`,
      kind: Snippet,
      help: [fenced(text[units])],
      text: text[units],
    })),
  );
  return [
    ...systems.map((units, rank) => wallOffer(units, rank === 0 ? 'wall' : `wall (${SYSTEMS[units]} units)`)),
    ...(first === undefined ? [] : [heir(first)]),
    ...templates,
    ...blocks,
    { label: 'let', kind: Keyword, help: [KEYWORDS.let ?? ''], text: 'let ${1:name} = $0', isSnippet: true },
    {
      label: 'import',
      kind: Keyword,
      help: [KEYWORDS.import ?? ''],
      text: 'import "$0"',
      isSnippet: true,
      goesOn: true,
    },
  ];
}

function wallOffer(units: UnitSystem, label: string): Offer {
  const parts = [GEOMETRY, WALL_SOIL].map((spec) => draftWithStops(starterBlock(spec, { units })));
  const body = [...draftLines(parts), 'reinforcement {', `${INDENT}$0`, '}'].map((line) => INDENT + line);
  const text = numbered([`wall ${stop('Name')} {`, ...body, '}'].join('\n'));
  const filter = label === 'wall' ? undefined : 'wall';
  return { label, filter, kind: Class, help: [WALL.help], text, isSnippet: true };
}

/** The kind of block whose header the cursor is in, and the name that it has so far. */
function headerAt({ before }: Cursor): { spec?: BlockSpec; name?: string } {
  const [kind, name] = before.slice(before.findLastIndex(({ type }) => '{},;'.includes(type)) + 1);
  return { spec: kind && BLOCKS.get(wordOf(kind)), name: name?.type === 'ID' ? name.text : undefined };
}

export function baseOffers(cursor: Cursor): Offer[] {
  const { spec, name } = headerAt(cursor);
  const kind = spec && (spec.extendsKind ?? spec.kind);
  return (kind === undefined ? [] : namesOf(cursor.surroundings.scope, kind))
    .filter((each) => cursor.block !== undefined || each !== name)
    .map((label) => ({ label, kind: Reference, note: kind }));
}

export function headerOffers(cursor: Cursor): Offer[] {
  const { block, surroundings, before } = cursor;
  const { spec, name } = headerAt(cursor);
  if (!spec || before.some(({ type }, index) => type === 'extends' && index >= before.length - 2)) return [];
  const inherited = block && name === undefined ? surroundings.children(block, spec.kind) : [];
  const names = new Set(inherited.flatMap((each) => (each.parent !== block && each.name?.text) || []));
  // At the top of a file the name comes first, and is the user's to choose.
  const mayExtend = (block !== undefined || name !== undefined) && baseOffers(cursor).length > 0;
  return [
    ...[...names].map((label) => ({ label, kind: Reference, note: 'change the inherited one' })),
    ...(mayExtend
      ? [{ label: 'extends', kind: Keyword, help: [KEYWORDS.extends ?? ''], text: 'extends ', goesOn: true }]
      : []),
  ];
}

import { AstUtils } from 'langium';
import type { HoverProvider } from 'langium/lsp';
import { isAuto, valueOutsideWalls } from '../../language/editing/lookup.js';
import { specOf, Surroundings } from '../../language/editing/surroundings.js';
import { isLet, isProperty } from '../../language/generated/ast.js';
import { FUNCTIONS } from '../../language/meaning/amounts.js';
import { candidatesFor, isUnparsed } from '../../language/meaning/scope.js';
import { measureOf, propertyOf } from '../../language/schema/spec.js';
import type { Token } from '../../language/syntax/scan.js';
import { endOf, sketchOf, wordOf, type SketchedProperty } from '../../language/syntax/sketch.js';
import { spanOf, textOf } from '../../language/syntax/source.js';
import { arePoints } from '../../units/display.js';
import type { Snapshot } from '../results.js';
import { inBothSystems, KEYWORDS, measured, propertyHelp } from './help.js';
import { fenced, markdown } from './markdown.js';
import { mentionAt } from './mentions.js';
import { offsetIn, rangeIn, touches, type Session, type Stretch } from './session.js';
import { governedIn, headlineOf, workingOf } from './working.js';

const MOST_QUOTED_LINES = 14;

export function hover(session: Session): HoverProvider {
  return {
    getHoverContent(document, { position }) {
      const snapshot = session.snapshot(document);
      if (!snapshot) return undefined;
      const offset = offsetIn(snapshot.source, position);
      const at = { start: offset, end: offset };
      const { tokens, properties } = sketchOf(snapshot.source);
      const token = tokens.find(({ start, end }) => start <= offset && offset < end);
      const property = properties.find((each) => touches({ start: each.first.start, end: endOf(each) }, at));
      const sections = [
        token ? wordHelp(snapshot, token, property) : [],
        pointAt(snapshot, at),
        property ? aboutProperty(snapshot, property) : [],
        checksAt(snapshot, at),
      ].filter((section) => section.length > 0);
      if (sections.length === 0) return undefined;
      const contents = markdown(
        sections.flatMap((section, index) => (index > 0 ? ['---', ...section] : section)),
      );
      return { contents: session.abilities.hover(contents), range: token && rangeIn(snapshot.source, token) };
    },
  };
}

/** For a kind of block, a keyword, a word, a function, or a name that is declared elsewhere. */
function wordHelp(snapshot: Snapshot, token: Token, property?: SketchedProperty): string[] {
  const word = wordOf(token);
  const block = sketchOf(snapshot.source).blocks.find(({ kind }) => kind === token);
  const mention = token.type === 'ID' ? mentionAt(snapshot, token.start) : undefined;
  if (mention) {
    const { kind, name, siblings, targets, span } = mention;
    const [declaration] = candidatesFor(snapshot.compiled.scope, kind, name);
    if (!declaration || isUnparsed(declaration) || siblings || targets.includes(span)) return [];
    const lines = textOf(declaration).split(/\r\n?|\n/);
    if (lines.length > MOST_QUOTED_LINES) lines.splice(MOST_QUOTED_LINES, Infinity, '…');
    return [fenced(lines.join('\n'))];
  }
  const holder = property?.parent && specOf(property.parent);
  const spec = holder && propertyOf(holder, property.name.text);
  const meanings = { ...KEYWORDS, ...(spec?.type === 'word' ? spec.words : {}) };
  const isWord = token !== property?.name && Object.hasOwn(meanings, word);
  const inValue = token.type === 'ID' && property?.value.includes(token);
  const help = block ? specOf(block)?.help : isWord ? meanings[word] : inValue && FUNCTIONS.get(word)?.help;
  return help ? [`\`${word}\`: ${help}`] : [];
}

/** One point of a list, where it lies after any shift. */
function pointAt({ source, compiled }: Snapshot, at: Stretch): string[] {
  const wall = compiled.walls.find(({ span }) => touches(span, at));
  for (const { items = [], value, unit } of wall?.inputs.values() ?? []) {
    const index = items
      .map((item) => spanOf(item))
      .findIndex((span) => span.file === source.file && touches(span, at));
    const point = arePoints(value) ? value[index] : undefined;
    if (point)
      return [
        `Point ${index + 1}, from the toe: ${inBothSystems({ point }, 'length', unit?.system ?? 'si')}`,
      ];
  }
  return [];
}

function aboutProperty(snapshot: Snapshot, property: SketchedProperty): string[] {
  const value = valueText(snapshot, property);
  const block = property.parent && specOf(property.parent);
  if (!property.parent || !block) return value ? [value] : [];
  const surroundings = new Surroundings(snapshot.compiled.scope);
  const spec = propertyOf(block, property.name.text, surroundings.word(property.parent, 'kind'));
  if (!spec) return [];
  const { units } = surroundings.setting(property.parent);
  return [`\`${spec.name}\`${value ? ` = ${value}` : ''}`, ...propertyHelp(block, spec, units)];
}

/** In both systems: as its wall took it, or else as it stands by itself. */
function valueText({ source, compiled, walls }: Snapshot, { first }: SketchedProperty): string | undefined {
  const item = source.model.items.find(
    (each) => touches(spanOf(each), first) && spanOf(each).end > first.start,
  );
  const node = item && AstUtils.streamAst(item).find((each) => each.$cstNode?.offset === first.start);
  if (!isLet(node) && !isProperty(node)) return undefined;

  const { compiled: wall, analysis } = walls.find((each) => each.compiled.node === item) ?? {};
  const input = [...(wall?.inputs.values() ?? [])].find((each) => each.property === node);
  const measure = input && measureOf(input.spec);
  if (wall && input && measure && typeof input.value !== 'string') {
    const sized = analysis?.sized.find(({ path, solved }) => path === input.path && solved);
    const value = isAuto(node.value) ? sized?.value : input.value;
    return value === undefined ? undefined : inBothSystems(value, measure, input.unit?.system ?? wall.units);
  }
  const found = measured(valueOutsideWalls(compiled.scope, node.value));
  return found && inBothSystems(found.value, found.measure, found.system);
}

/** The working of the checks that fall short here, or else of the closest one; and the figures of the rest. */
function checksAt({ walls }: Snapshot, at: Stretch): string[] {
  const { compiled, analysis } = walls.find((each) => touches(each.compiled.span, at)) ?? {};
  if (!compiled || !analysis) return [];
  const checks = governedIn(compiled, analysis).find(({ anchor }) => touches(anchor, at))?.checks ?? [];
  return checks.map((check, rank) =>
    rank === 0 || check.status === 'fail' ? workingOf(check, analysis) : headlineOf(check),
  );
}

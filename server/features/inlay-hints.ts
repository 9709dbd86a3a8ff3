import { AstUtils } from 'langium';
import type { InlayHintProvider } from 'langium/lsp';
import type { InlayHint, MarkupContent } from 'vscode-languageserver';
import type { Analysis } from '../../engine/model/analysis.js';
import type { CompiledWall } from '../../language/compile.js';
import { lineAfter } from '../../language/editing/edits.js';
import { isAuto, valueOutsideWalls } from '../../language/editing/lookup.js';
import { isLet, isName, isProperty, type Expression } from '../../language/generated/ast.js';
import type { Input } from '../../language/meaning/wall-reader.js';
import { measureOf } from '../../language/schema/spec.js';
import { contains, spanOf } from '../../language/syntax/source.js';
import { briefly, MARKS } from '../../report/verdict.js';
import type { Snapshot } from '../results.js';
import { amountText, measured } from './help.js';
import { markdown } from './markdown.js';
import { rangeIn, stretchIn, touches, type Session, type Stretch } from './session.js';
import { governedIn, workingOf, type Governed } from './working.js';

interface Hint {
  readonly offset: number;
  readonly label: string;
  readonly tooltip?: MarkupContent;
}

/** VS Code cuts the hints of a line short at about 43 characters. Hovering over the value gives every check. */
const ROOM = 41;
/** So a line shows only its ends. */
const ENDS = 2;

export function inlayHints(session: Session): InlayHintProvider {
  return {
    getInlayHints(document, { range }) {
      const snapshot = session.snapshot(document);
      if (!snapshot) return undefined;
      const { source, walls } = snapshot;
      const wanted = stretchIn(source, range);
      const inWalls = walls
        .filter(({ compiled }) => touches(compiled.span, wanted))
        .flatMap(({ compiled, analysis }) => hintsOfWall(source.text, compiled, analysis));
      return [...hintsOutsideWalls(snapshot, wanted), ...inWalls]
        .filter(({ offset }) => touches({ start: offset, end: offset }, wanted))
        .map(({ offset, label, tooltip }): InlayHint => {
          const position = rangeIn(source, { start: offset, end: offset }).start;
          // The padding alone is so thin that a check's name reads as part of the unit.
          return {
            label: ` ${label}`,
            tooltip: tooltip && session.abilities.hover(tooltip),
            position,
            paddingLeft: true,
          };
        });
    },
  };
}

/** A value that says what it is needs no hint. */
function isPlain(value: Expression): boolean {
  if (value.$type === 'Signed') return isPlain(value.operand);
  if (value.$type === 'Bracket' && value.more.length > 0) return [value.inner, ...value.more].every(isPlain);
  return value.$type === 'List' ? value.items.every(isPlain) : value.$type === 'Amount';
}

function hintsOutsideWalls({ source, compiled }: Snapshot, wanted: Stretch): Hint[] {
  const walls = new Set(compiled.walls.map((wall) => wall.node));
  return source.model.items
    .filter(
      (item) =>
        (isLet(item) || (item.$type === 'Block' && !walls.has(item))) && touches(spanOf(item), wanted),
    )
    .flatMap((item) => AstUtils.streamAst(item).toArray())
    .flatMap((node) => {
      if ((!isLet(node) && !isProperty(node)) || isPlain(node.value)) return [];
      const found = measured(valueOutsideWalls(compiled.scope, node.value));
      if (!found) return [];
      return {
        offset: spanOf(node).end,
        label: `= ${amountText(found.value, found.measure, found.system, ENDS)}`,
      };
    });
}

function hintsOfWall(text: string, wall: CompiledWall, analysis?: Analysis): Hint[] {
  // What the wall inherits has no line here, so it is told at the end of the line that opens the block.
  const afterHeader = ({ end }: Stretch): number => end + lineAfter(text, end).trimEnd().length;
  const values = new Map<number, string[]>();
  const inputs = new Map([...wall.inputs.values()].map((input) => [input.property, input]));
  for (const [property, input] of inputs) {
    const shown = property && !isPlain(property.value) && outcomeOf(wall, input, analysis);
    if (!shown) continue;
    const isOwn = contains(wall.span, spanOf(property));
    if (!isOwn && !differsByWall(property.value)) continue;
    const offset = isOwn ? spanOf(property).end : afterHeader(wall.header);
    values.set(offset, [...(values.get(offset) ?? []), isOwn ? shown : `${input.spec.name} ${shown}`]);
  }

  const hints: Hint[] = [...values].map(([offset, shown]) => ({ offset, label: shown.join(' · ') }));
  for (const governed of analysis ? governedIn(wall, analysis) : []) {
    const { anchor } = governed;
    const isValue = [...inputs.keys()].some(
      (property) => property && spanOf(property).start === anchor.start,
    );
    const offset = isValue ? anchor.end : afterHeader(anchor);
    const room = ROOM - (values.get(offset)?.join(' · ').length ?? 0);
    hints.push({ offset, ...factorsOf(governed, analysis as Analysis, room) });
  }
  return hints;
}

function differsByWall(value: Expression): boolean {
  const usesHeight = AstUtils.streamAst(value).some(
    (node) => isName(node) && node.name.toLowerCase() === 'height',
  );
  return usesHeight || isAuto(value);
}

function outcomeOf(wall: CompiledWall, input: Input, analysis?: Analysis): string | undefined {
  const { spec, value, property, path } = input;
  const measure = measureOf(spec);
  if (!measure || typeof value === 'string' || !property) return undefined;
  if (!isAuto(property.value)) return `= ${amountText(value, measure, wall.units, ENDS)}`;
  const sized = analysis?.sized.find((each) => each.path === path);
  if (!sized) return undefined;
  if (!sized.solved) return 'has no value that passes';
  // A slip surface may yet ask for more.
  return `= ${amountText(sized.value, measure, wall.units)}${analysis?.pending.length ? ' so far' : ''}`;
}

function factorsOf({ checks }: Governed, analysis: Analysis, room: number): Omit<Hint, 'offset'> {
  const labels = checks.map((check) => (check.status === 'fail' ? `${MARKS.fail} ` : '') + briefly(check));
  let count = 1;
  while (count < labels.length && labels.slice(0, count + 1).join(' · ').length <= room) count++;
  const working = checks.slice(0, count).map((check) => workingOf(check, analysis));
  return { label: labels.slice(0, count).join(' · '), tooltip: markdown(working) };
}

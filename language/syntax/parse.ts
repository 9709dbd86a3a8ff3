import type { ParseResult } from 'langium';
import { isBlock, isProperty, type Model } from '../generated/ast.js';
import { MOST_BYTES, MOST_ITEMS, MOST_MISTAKES } from '../limits.js';
import { parserServices } from '../module.js';
import { problem, type Problem } from '../problem.js';
import { declarationsIn, isStray, type Tokens } from './declarations.js';
import { foreignText } from './foreign.js';
import { habitIn, titleLine } from './habits.js';
import { scan, type Token } from './scan.js';
import { explain, screen, strayMember } from './slips.js';
import { registered, type Source, type Unparsed } from './source.js';

const TOO_LARGE = 'This file is larger than 5 MB, the most that Rewall reads.';

const NO_WALL_FILE = `More than ${MOST_MISTAKES} parts of this file don't parse. Is it a .rewall file?`;

const CROWDED =
  'This file has more than 20,000 declarations, properties, terms or comments side by side. Split it up.';

function parseModel(text: string): ParseResult<Model> {
  return parserServices().LangiumParser.parse<Model>(text);
}

/** Parses a file. A declaration is either whole in the model, or out of it with one plain error. */
export function parse(file: string, text: string): Source {
  if (text.length > MOST_BYTES) return unreadable(file, TOO_LARGE, 'limit');
  const foreign = foreignText(text);
  if (foreign) return unreadable(file, foreign, 'limit');
  const scanned = scan(text);
  if (isCrowded(scanned)) return unreadable(file, CROWDED, 'limit');
  const tokens = scanned.filter((token) => token.type !== 'COMMENT');
  const conflict = mergeConflict(file, text);
  if (!conflict && !screen(file, tokens)) {
    const { value: model, parserErrors } = parseModel(text);
    if (parserErrors.length === 0 && !hasStrays(model))
      return registered({ file, text, model, unparsed: [] });
  }

  const unparsed: Unparsed[] = [];
  let isAtTop = !conflict;
  for (const declaration of declarationsIn(tokens)) {
    const title: Problem | undefined = isAtTop ? titleLine(file, declaration) : undefined;
    isAtTop = title !== undefined;
    const fault = conflict ?? title ?? faultIn(file, text, declaration);
    // A title may begin with "Wall" and be none.
    if (fault) unparsed.push({ ...unparsedOf(file, declaration, fault), ...(title && { kind: undefined }) });
    if (!conflict && unparsed.length > MOST_MISTAKES) return unreadable(file, NO_WALL_FILE, 'limit');
  }
  const { value: model, parserErrors } = parseModel(blanked(text, unparsed));
  if (parserErrors.length > 0)
    return unreadable(file, 'Rewall cannot read this file as a whole, although each part of it parses.');
  return registered({ file, text, model, unparsed });
}

/** A file of which nothing can be used. */
export function unreadable(file: string, reason: string, code = 'unreadable'): Source {
  const span = { file, start: 0, end: 0 };
  const unparsed = [{ span, header: span, problem: problem(code, span, reason) }];
  return registered({ file, text: '', model: parseModel('').value, unparsed });
}

function isCrowded(tokens: readonly Token[]): boolean {
  const outer: number[] = [];
  let [items, comments] = [0, 0];
  for (const { type } of tokens) {
    comments = type === 'COMMENT' ? comments + 1 : 0;
    if (comments > MOST_ITEMS) return true;
    if (['=', '{', 'import', ',', 'PLUS', 'MINUS', 'TIMES', '/'].includes(type) && ++items > MOST_ITEMS)
      return true;
    if (type === '{' || type === '[' || type === '(') {
      outer.push(items);
      items = 0;
    } else if (type === '}' || type === ']' || type === ')') items = outer.pop() ?? items;
  }
  return false;
}

function hasStrays(model: Model): boolean {
  return model.items.some(
    (item) => isProperty(item) || (isBlock(item) && isStray(item.kind, item.name !== undefined, false)),
  );
}

/** Either side of a conflict can change any wall, so none is analysed. */
function mergeConflict(file: string, text: string): Problem | undefined {
  const marker = /^(<{7}|>{7})(?= |$)/m.exec(text);
  if (!marker) return undefined;
  const message =
    'This file has git conflict markers. Finish the merge: keep one side of each conflict, and delete the lines of `<<<<<<<`, `=======` and `>>>>>>>`.';
  return problem('merge-conflict', { file, start: marker.index, end: marker.index + 7 }, message);
}

function faultIn(file: string, text: string, tokens: Tokens): Problem | undefined {
  const fault = parserFault(file, text, tokens);
  return fault && (habitIn(file, text, tokens) ?? fault);
}

function parserFault(file: string, text: string, tokens: Tokens): Problem | undefined {
  const screened = screen(file, tokens);
  if (screened) return screened;
  const start = tokens[0].start;
  const { value, parserErrors } = parseModel(text.slice(start, tokens.at(-1)?.end));
  const stop = parserErrors[0]?.token.startOffset;
  if (stop !== undefined) return explain(file, tokens, Number.isNaN(stop) ? undefined : start + stop);
  return hasStrays(value) ? (strayMember(file, tokens) ?? explain(file, tokens, start)) : undefined;
}

function unparsedOf(file: string, tokens: Tokens, fault: Problem): Unparsed {
  const [first, second] = tokens;
  const name = second?.type === 'ID' ? second : undefined;
  return {
    kind: first.text.toLowerCase(),
    name: name?.text,
    span: { file, start: first.start, end: (tokens.at(-1) ?? first).end },
    header: { file, start: first.start, end: (name ?? first).end },
    problem: fault,
  };
}

/** The text with these declarations turned to spaces, so that everything else keeps its place. */
function blanked(text: string, unparsed: readonly Unparsed[]): string {
  let [kept, from] = ['', 0];
  for (const { span } of unparsed) {
    kept += text.slice(from, span.start) + text.slice(span.start, span.end).replace(/[^\r\n]/g, ' ');
    from = span.end;
  }
  return kept + text.slice(from);
}

// From a parsed file to walls for the engine, and to every mistake in it.

import type { InputPath } from '../engine/model/wall.js';
import { isBlock, isLet, isName, type Block, type Let } from './generated/ast.js';
import { MOST_MISTAKES } from './limits.js';
import { Effort } from './meaning/effort.js';
import { AUTO_WORDS, Evaluator, NeedsWall } from './meaning/evaluate.js';
import { Merger, type Merged } from './meaning/merge.js';
import { readValue } from './meaning/read-value.js';
import {
  candidatesFor,
  declaredTwice,
  isUnparsed,
  kindOf,
  Scopes,
  unknownTopLevel,
  type Importer,
  type Scope,
} from './meaning/scope.js';
import { readWall, type WallReading } from './meaning/wall-reader.js';
import { attempt, isError, problem, type Problem, type Span } from './problem.js';
import { blocksUnder, TOP_LEVEL, WALL } from './schema/index.js';
import { propertiesOf, propertyOf } from './schema/spec.js';
import { contains, headerOf, spanOf, type Source, type Unparsed } from './syntax/source.js';

export interface CompiledWall extends WallReading {
  readonly name: string;
  readonly span: Span;
  readonly header: Span;
  /** Both are absent when its text doesn't parse. */
  readonly node?: Block;
  readonly merged?: Merged;
}

export interface Compilation {
  readonly scope: Scope;
  readonly walls: readonly CompiledWall[];
  /** Those outside the walls. A wall repeats any that it suffers from. */
  readonly problems: readonly Problem[];
  /** Reads a wall again, after a change to its merged blocks or to a `let`. */
  read(name: string, merged: Merged): WallReading;
}

export function compile(source: Source, importer: Importer): Compilation {
  const scopes = new Scopes(importer);
  const scope = scopes.of(source);
  const merger = new Merger(scopes);
  const effort = new Effort();
  const evaluator = new Evaluator(
    scopes,
    () => {
      throw new NeedsWall();
    },
    effort,
  );
  const problems = [
    ...scope.problems,
    ...source.unparsed.filter((each) => each.kind !== 'wall').map((each) => each.problem),
  ];
  const walls = source.unparsed.filter((each) => each.kind === 'wall').map(unparsedWall);

  for (const item of source.model.items) {
    if (!isLet(item) && !isBlock(item)) continue;
    // Whatever a wall uses is still checked with it.
    if (kindOf(item) !== 'wall' && problems.length > MOST_MISTAKES && problems.some(isError)) continue;
    const taken = isTaken(scope, item) ? [declaredTwice(item)] : [];
    const spec = isBlock(item) ? TOP_LEVEL.find((each) => each.kind === kindOf(item)) : undefined;
    if (isLet(item)) {
      problems.push(...taken, ...letProblems(evaluator, item));
    } else if (!spec) {
      problems.push(unknownTopLevel(item));
    } else if (spec === WALL) {
      const merged = merger.topLevel(item, spec);
      const name = item.name ?? `Wall ${walls.length + 1}`;
      const reading = readWall(
        name,
        { ...merged, problems: [...taken, ...merged.problems] },
        scopes,
        merger,
        effort,
      );
      walls.push({ ...reading, name, span: spanOf(item), header: headerOf(item), node: item, merged });
    } else {
      const merged = merger.topLevel(item, spec);
      problems.push(...taken, ...merged.problems, ...templateProblems(evaluator, merged));
    }
  }
  if (source.model.items.length + source.unparsed.length === 0) {
    const empty = problem(
      'empty-file',
      { file: source.file, start: 0, end: 0 },
      'This file holds nothing to check. Type `wall` to start one.',
    );
    problems.push({ ...empty, severity: 'warning' });
  }
  walls.sort((a, b) => a.span.start - b.span.start);
  return { scope, problems, walls, read: (name, merged) => readWall(name, merged, scopes, merger) };
}

/** Whether a name is declared earlier in this file. A clash with an import matters only once the name is used. */
function isTaken(scope: Scope, item: Let | Block): boolean {
  if (item.name === undefined) return false;
  const [first] = candidatesFor(scope, kindOf(item), item.name);
  return first !== item && first !== undefined && !isUnparsed(first);
}

function unparsedWall({ name = 'Wall', span, header, problem: fault }: Unparsed): CompiledWall {
  return {
    name,
    span,
    header,
    method: 'classic',
    units: 'si',
    problems: [fault],
    inputs: new Map(),
    blocks: new Map(),
  };
}

function withoutWall<Result>(problems: Problem[], work: () => Result): Result | undefined {
  try {
    return attempt(problems, work);
  } catch (error) {
    if (error instanceof NeedsWall) return undefined;
    throw error;
  }
}

function letProblems(evaluator: Evaluator, item: Let): Problem[] {
  if (['height', ...AUTO_WORDS].includes(item.name.toLowerCase())) {
    return [
      problem(
        'repeated',
        spanOf(item, 'name'),
        `\`${item.name}\` already has a meaning in every wall. Choose another name.`,
      ),
    ];
  }
  const problems: Problem[] = [];
  withoutWall(problems, () => {
    const value = evaluator.unaliased(item.value, isWord);
    return isName(value) && isWord(value.name) ? undefined : evaluator.declared(item);
  });
  return problems;
}

function isWord(name: string): boolean {
  return blocksUnder().some((block) =>
    propertiesOf(block).some((spec) => spec.type === 'word' && Object.hasOwn(spec.words, name.toLowerCase())),
  );
}

/** A soil or a product at the top of a file may be incomplete, but what it does give must be sound. */
function templateProblems(evaluator: Evaluator, merged: Merged): Problem[] {
  const problems = merged.children.flatMap((child) => templateProblems(evaluator, child));
  for (const [name, property] of merged.properties) {
    const spec = propertyOf(merged.spec, name);
    const warning = spec && withoutWall(problems, () => readValue(evaluator, spec, property).warning);
    if (warning) problems.push(warning);
  }
  return problems;
}

/**
 * Where a message about an input stands: on the value if the wall itself gives it. Where the value is
 * inherited, shared or a default, it stands on this wall, since that is the one concerned.
 */
export function anchorOf(wall: CompiledWall, path: InputPath): Span {
  for (let at = path; at !== ''; at = at.slice(0, Math.max(0, at.lastIndexOf('.')))) {
    const { property, items } = wall.inputs.get(at) ?? {};
    const point = at === path ? undefined : items?.[parseInt(path.slice(at.length + 1))];
    if (point && contains(wall.span, spanOf(point))) return spanOf(point);
    if (property && contains(wall.span, spanOf(property))) return spanOf(property);
    const block = wall.blocks.get(at)?.nodes.findLast((node) => contains(wall.span, spanOf(node)));
    // A wall that extends another may reopen a block for some other property; that is no place for this message.
    if (block && (at === path || wall.node?.base === undefined)) return headerOf(block);
  }
  return wall.header;
}

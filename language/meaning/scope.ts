// The names that a file can see: its own, and those of everything it imports.

import { isBlock, isImport, isLet, type Block, type Import, type Let } from '../generated/ast.js';
import { MOST_LINKS, MOST_MISTAKES } from '../limits.js';
import {
  excerpt,
  misspelt,
  Mistake,
  mistake,
  problem,
  suggesting,
  type Problem,
  type Span,
} from '../problem.js';
import { BLOCKS } from '../schema/index.js';
import { nearest } from '../spelling.js';
import { unquoted } from '../syntax/scan.js';
import { spanOf, type Source, type Unparsed } from '../syntax/source.js';

/** Reads the file that an `import` names, or says in a few words why it cannot. */
export type Importer = (path: string, from: string) => Source | { readonly reason: string };

export type Declaration = Let | Block | Unparsed;

export function isUnparsed(declaration: Declaration): declaration is Unparsed {
  return 'problem' in declaration;
}

export function kindOf(declaration: Declaration): string {
  return isLet(declaration) ? 'let' : (declaration.kind?.toLowerCase() ?? '');
}

/** The same name, typed with composed or with combining accents. */
export function nameKey(name: string): string {
  return name.normalize('NFC');
}

export interface Scope {
  readonly source: Source;
  /** By kind and name; more than one is an ambiguity. */
  readonly declarations: ReadonlyMap<string, readonly Declaration[]>;
  /** Each file that it can see into, with the `import` that leads there. */
  readonly imported: ReadonlyMap<Source, Import>;
  /** Imports that failed. */
  readonly problems: readonly Problem[];
}

export class Scopes {
  private readonly scopes = new Map<string, Scope>();
  private readonly chain: string[] = [];

  constructor(private readonly importer: Importer) {}

  of(source: Source): Scope {
    const known = this.scopes.get(source.file);
    if (known) return known;
    const imported = new Map<Source, Import>();
    const problems: Problem[] = [];
    this.chain.push(source.file);
    for (const statement of source.model.items.filter(isImport)) {
      const outcome = this.follow(statement, source);
      if ('severity' in outcome) problems.push(outcome);
      else
        for (const seen of [outcome.source, ...outcome.imported.keys()])
          imported.set(seen, imported.get(seen) ?? statement);
    }
    this.chain.pop();
    const scope = { source, imported, problems, declarations: declarationsOf([source, ...imported.keys()]) };
    this.scopes.set(source.file, scope);
    return scope;
  }

  private follow(statement: Import, from: Source): Scope | Problem {
    const path = unquoted(statement.path);
    const fail = (code: string, reason: string): Problem =>
      problem(code, spanOf(statement, 'path'), `Cannot import "${excerpt(path)}": ${reason}`);
    if (this.chain.length > MOST_LINKS)
      return fail('limit', `a chain of imports may be ${MOST_LINKS} files long, and this one is longer.`);
    const found = this.importer(path, from.file);
    if ('reason' in found) return fail('import', `${found.reason}.`);
    if (this.chain.includes(found.file))
      return fail('cycle', 'the imports form a cycle. Move what the files share into a file of its own.');
    const scope = this.of(found);
    const [nested] = scope.problems;
    if (!nested) return scope;
    // Only the last link of a chain is quoted, however long the chain.
    const cause = nested.message.join('').replace(/^Cannot import "[^"]*": it leads to a fault\. /, '');
    return fail(nested.code, `it leads to a fault. ${cause}`);
  }
}

function declarationsOf(sources: readonly Source[]): Map<string, Declaration[]> {
  const declarations = new Map<string, Declaration[]>();
  for (const { model, unparsed } of sources) {
    for (const declaration of [...model.items.filter((item) => isLet(item) || isBlock(item)), ...unparsed]) {
      if (declaration.name === undefined) continue;
      const key = `${kindOf(declaration)} ${nameKey(declaration.name)}`;
      const namesakes = declarations.get(key);
      if (namesakes) namesakes.push(declaration);
      else declarations.set(key, [declaration]);
    }
  }
  return declarations;
}

export function namesOf(scope: Scope, kind: string): string[] {
  return [...scope.declarations.keys()].flatMap((key) =>
    key.startsWith(`${kind} `) ? key.slice(kind.length + 1) : [],
  );
}

export function candidatesFor(scope: Scope, kind: string, name: string): readonly Declaration[] {
  return scope.declarations.get(`${kind} ${nameKey(name)}`) ?? [];
}

/** The error on a declaration whose name is taken. Whatever uses the name fails with the same one. */
export function declaredTwice(declaration: Let | Block): Problem {
  const what = isLet(declaration) ? 'value' : kindOf(declaration);
  return problem(
    'repeated',
    spanOf(declaration, 'name'),
    `There is already a ${what} named \`${declaration.name}\`, in this file or one that it imports. Rename one of them.`,
  );
}

export function resolve(
  scope: Scope,
  kind: 'let',
  name: string,
  at: Span,
  alsoKnown?: readonly string[],
): Let;
export function resolve(scope: Scope, kind: string, name: string, at: Span): Block;
export function resolve(
  scope: Scope,
  kind: string,
  name: string,
  at: Span,
  alsoKnown: readonly string[] = [],
): Let | Block {
  const candidates = candidatesFor(scope, kind, name);
  const unparsed = candidates.find(isUnparsed);
  if (unparsed) throw new Mistake(unparsed.problem);
  const [first, ...rivals] = candidates as readonly (Let | Block)[];
  if (first && rivals.length === 0) return first;
  if (first) {
    const own = [first, ...rivals].findLast((each) => spanOf(each).file === scope.source.file);
    if (own) throw new Mistake(declaredTwice(own));
    throw mistake(
      'repeated',
      at,
      `\`${name}\` is declared more than once in the files that this one imports. Rename one of them.`,
    );
  }

  // The name may be in text that could not be read; that is the one error to report.
  const hidden = [scope.source, ...scope.imported.keys()]
    .flatMap((source) => source.unparsed)
    .find(
      (each) =>
        (each.kind !== 'let' && !BLOCKS.has(each.kind ?? '')) ||
        each.name === name ||
        each.name === undefined,
    );
  const cause = scope.problems[0] ?? hidden?.problem;
  if (cause) throw new Mistake(cause);

  const { other, meant } = guessAt(scope, kind, name, alsoKnown);
  const what = kind === 'let' ? 'value' : kind;
  if (other && kindOf(other) !== 'let' && !BLOCKS.has(kindOf(other)))
    throw new Mistake(unknownTopLevel(other as Block));
  if (other)
    throw mistake(
      'unknown-name',
      at,
      `\`${name}\` is a ${kindOf(other) === 'let' ? 'value' : kindOf(other)}, and a ${what} is needed here.`,
    );
  const advice = `Declare it at the top of the file with \`${kind} ${excerpt(name)} ${kind === 'let' ? '= …' : '{ … }'}\`, or import the file that does.`;
  throw new Mistake(
    suggesting('unknown-name', at, `There is no ${what} named \`${excerpt(name)}\`.`, meant, advice),
  );
}

/** What an unknown name may be: a declaration of another kind, or another name of this kind. */
interface Guess {
  readonly other?: Declaration;
  readonly meant?: string;
}

const guesses = new WeakMap<Scope, Map<string, Guess>>();

/** A guess reads every name in the file, so each is made once, and only so many are made. */
function guessAt(scope: Scope, kind: string, name: string, alsoKnown: readonly string[]): Guess {
  const made = guesses.get(scope) ?? new Map<string, Guess>();
  guesses.set(scope, made);
  const key = `${kind} ${name}`;
  if (!made.has(key) && made.size < MOST_MISTAKES) {
    made.set(key, {
      other: [...scope.declarations.values()].flat().find((each) => each.name === name),
      meant:
        nearest(name, [...namesOf(scope, kind), ...alsoKnown]) ??
        (kind === 'let' && name === 'H' ? 'height' : undefined),
    });
  }
  return made.get(key) ?? {};
}

export function unknownTopLevel(block: Block): Problem {
  const kinds = [...BLOCKS.values()].filter((spec) => spec.standsAlone).map((spec) => spec.kind);
  const complaint = `\`${excerpt(block.kind)}\` is not a kind of block.`;
  return misspelt(
    'unknown-block',
    spanOf(block, 'kind'),
    block.kind,
    complaint,
    kinds,
    'A file holds walls, soils and reinforcement.',
  );
}

// Applies `extends`: turns a block and its ancestors into one tree of properties that are not yet evaluated.

import { isBlock, isProperty, type Block, type Member, type Property } from '../generated/ast.js';
import { MOST_LINKS } from '../limits.js';
import {
  attempt,
  excerpt,
  misspelt,
  mistake,
  oneOf,
  problem,
  replacement,
  type Problem,
} from '../problem.js';
import { ACCEPT, BLOCKS, blocksUnder } from '../schema/index.js';
import { PLACING } from '../schema/soil.js';
import { childOf, isQuantity, propertiesOf, propertyOf, type BlockSpec } from '../schema/spec.js';
import { adviceOn, synonymIn } from '../schema/vocabulary.js';
import { headerOf, sourceOf, spanOf } from '../syntax/source.js';
import { nameKey, resolve, type Scopes } from './scope.js';

export interface Merged {
  readonly spec: BlockSpec;
  readonly name?: string;
  /** The blocks that it is made of, the most derived last. */
  readonly nodes: readonly [Block, ...Block[]];
  /** By name, the most derived last. */
  readonly properties: ReadonlyMap<string, Property>;
  readonly children: readonly Merged[];
  /** Its own, and those of its ancestors and children. */
  readonly problems: readonly Problem[];
}

/** The most derived of the blocks that a merged one is made of. */
export function lastNode(merged: Merged): Block {
  return merged.nodes.at(-1) ?? merged.nodes[0];
}

export class Merger {
  private readonly done = new Map<Block, Merged & { links: number }>();
  private readonly chain: Block[] = [];

  constructor(private readonly scopes: Scopes) {}

  /** A block at the top of a file, by the name that another block uses for it. */
  named(kind: string, name: string, user: Block | Property, part: string): Merged {
    const at = spanOf(user, part);
    const block = resolve(this.scopes.of(sourceOf(user)), kind, name, at);
    if (this.chain.includes(block)) {
      // Each member of a cycle reports it at the same place.
      const cycle = this.chain
        .slice(this.chain.indexOf(block))
        .sort((a, b) => spanOf(a).start - spanOf(b).start);
      const names = oneOf(
        cycle.slice(0, 5).map((each) => each.name ?? each.kind),
        'and',
      );
      const message =
        cycle.length === 1
          ? `${names} extends itself, which is a cycle.`
          : `${names} extend one another in a cycle.`;
      throw mistake('cycle', spanOf(cycle[0] ?? block, 'base'), message);
    }
    const tooLong = (): Error =>
      mistake(
        'limit',
        at,
        `A chain of \`extends\` may be ${MOST_LINKS} blocks long, and this one is longer.`,
      );
    if (this.chain.length > MOST_LINKS) throw tooLong();
    const merged = this.topLevel(block, BLOCKS.get(kind) as BlockSpec);
    if (merged.links >= MOST_LINKS) throw tooLong();
    return merged;
  }

  topLevel(block: Block, spec: BlockSpec): Merged & { links: number } {
    const known = this.done.get(block);
    if (known) return known;
    const isRoot = this.chain.length === 0;
    this.chain.push(block);
    const merged = this.merge(block, spec);
    this.chain.pop();
    const result = { ...merged, links: merged.nodes.length - 1 };
    // A block may be too deep for the chain that led to it, and sound by itself.
    if (isRoot || !merged.problems.some((each) => each.code === 'limit')) this.done.set(block, result);
    return result;
  }

  private merge(block: Block, spec: BlockSpec): Merged {
    const own = this.body(block, spec);
    const { base } = block;
    if (base === undefined) return own;
    const problems: Problem[] = [];
    const kind = spec.extendsKind ?? spec.kind;
    if (!BLOCKS.get(kind)?.standsAlone) {
      problems.push(
        problem(
          'misplaced',
          spanOf(block, 'base'),
          `\`${spec.kind}\` cannot extend another block. Walls, soils and reinforcement can.`,
        ),
      );
    }
    const ancestor =
      problems.length > 0 ? undefined : attempt(problems, () => this.named(kind, base, block, 'base'));
    return ancestor
      ? { ...overlay(ancestor, own), name: own.name }
      : { ...own, problems: [...problems, ...own.problems] };
  }

  private body(block: Block, spec: BlockSpec): Merged {
    const properties = new Map<string, Property>();
    const children: Merged[] = [];
    const problems: Problem[] = [];
    const seen = new Set<string>();
    for (const member of block.members) {
      const childSpec = isBlock(member) ? childOf(spec, member.kind) : undefined;
      const propertySpec = isProperty(member) ? propertyOf(spec, member.name) : undefined;
      if (isBlock(member) && childSpec) {
        const child = this.merge(member, childSpec);
        const repeated = seen.has(keyOf(child)) && (!childSpec.many || child.name !== undefined);
        if (repeated) problems.push(repeatedBlock(member, child, spec));
        else children.push(child);
        seen.add(keyOf(child));
        problems.push(...child.problems);
      } else if (isProperty(member) && propertySpec) {
        const rival = [propertySpec.name, ...(propertySpec.excludes ?? [])].find((name) =>
          properties.has(name),
        );
        if (rival === undefined) properties.set(propertySpec.name, member);
        else problems.push(repeatedProperty(member, propertySpec.name, rival));
      } else {
        problems.push(stranger(member, spec));
      }
    }
    return { spec, name: block.name, nodes: [block], properties, children, problems };
  }
}

function keyOf({ spec, name }: Merged): string {
  return spec.many && name !== undefined ? `${spec.kind} ${nameKey(name)}` : spec.kind;
}

function placesByKey(blocks: readonly Merged[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [place, key] of blocks.map(keyOf).entries()) {
    if (!places.get(key)?.push(place)) places.set(key, [place]);
  }
  return places;
}

/** Inner blocks merge by kind and name. */
export function overlay(base: Merged, derived: Merged): Merged {
  const properties = new Map(base.properties);
  for (const [name, property] of derived.properties) {
    for (const replaced of [name, ...(propertyOf(derived.spec, name)?.excludes ?? [])])
      properties.delete(replaced);
    properties.set(name, property);
  }
  // A change of kind leaves behind what only the old kind had.
  const kind = derived.spec.variants && derived.properties.get('kind')?.value;
  if (kind && kind.$type === 'Name') {
    for (const name of base.properties.keys()) {
      if (!derived.properties.has(name) && !propertyOf(derived.spec, name, kind.name.toLowerCase()))
        properties.delete(name);
    }
  }

  const problems = [...base.problems, ...derived.problems, ...levelled(base, derived)];
  const children = [...base.children];
  const [inBase, inDerived] = [placesByKey(base.children), placesByKey(derived.children)];
  for (const child of derived.children) {
    const places = inBase.get(keyOf(child)) ?? [];
    const [place = -1] = places;
    const inherited = base.children[place];
    if (!inherited) {
      children.push(child);
    } else if (places.length > 1 || inDerived.get(keyOf(child))?.length !== 1) {
      const message = `It isn't clear which inherited \`${child.spec.kind}\` this changes. Give each one a name.`;
      problems.push(problem('ambiguous', headerOf(lastNode(child)), message));
    } else {
      const merged = overlay(inherited, child);
      children[place] = merged;
      problems.push(...merged.problems, ...mistakenForNew(inherited, child));
    }
  }
  const nodes = [...base.nodes, ...derived.nodes] as const;
  return {
    spec: derived.spec,
    name: derived.name ?? base.name,
    nodes,
    properties,
    children,
    problems: [...new Set(problems)],
  };
}

/** A `berm_width` alone takes the place of a whole inherited ground line, and leaves level ground. */
function levelled(base: Merged, { spec, properties }: Merged): Problem[] {
  const quantities = spec.properties.filter(isQuantity);
  return quantities.flatMap(({ name: slope, ifSloping: line }) => {
    if (line === undefined || !base.properties.has(line)) return [];
    const given = quantities.filter((each) => properties.has(each.name) && each.excludes?.includes(line));
    const property = given[0] && properties.get(given[0].name);
    if (!property || given.some((each) => each.ifSloping === line)) return [];
    const message = `This replaces the inherited \`${line}\`, and with no \`${slope}\` the ground is then level. Give a \`${slope}\`, or new points.`;
    return { ...problem('replaces-inherited', spanOf(property, 'name'), message), severity: 'warning' };
  });
}

/** An unnamed load, stratum or zone that is complete in itself may be meant as a further one, and would hide the first. */
function mistakenForNew(inherited: Merged, block: Merged): Problem[] {
  const { spec, name, properties } = block;
  if (!spec.many || spec.field === 'groups' || name !== undefined) return [];
  const gives = (names: readonly string[]): boolean => names.some((each) => properties.has(each));
  const isComplete =
    spec.properties.every((each) => !each.required || properties.has(each.name)) &&
    (spec.needsOneOf ?? []).every(gives);
  const restates =
    properties.size === inherited.properties.size &&
    [...properties.keys()].every((key) => inherited.properties.has(key));
  const isSuspect =
    spec.extendsKind === 'soil' ? gives(PLACING) && properties.size > 1 : isComplete && !restates;
  if (!isSuspect) return [];
  const message = `This changes the inherited \`${spec.kind}\`, and does not add another: it keeps what this block leaves out. To add one, give it a name. To change it, name both alike.`;
  return [{ ...problem('replaces-inherited', headerOf(lastNode(block)), message), severity: 'warning' }];
}

function repeatedBlock(block: Block, merged: Merged, parent: BlockSpec): Problem {
  const advice = merged.spec.many ? 'Give this one another name.' : 'Put its contents in the first one.';
  return problem(
    'repeated',
    headerOf(block),
    `This \`${parent.kind}\` already has \`${keyOf(merged)}\`. ${advice}`,
  );
}

function repeatedProperty(property: Property, name: string, rival: string): Problem {
  const message =
    name === rival
      ? `\`${name}\` is given twice in this block. Remove one.`
      : `Give \`${rival}\` or \`${name}\`, not both.`;
  return problem('repeated', spanOf(property, 'name'), message);
}

/** A member that this block cannot hold. */
function stranger(member: Member, parent: BlockSpec): Problem {
  if (!isBlock(member) && !isProperty(member)) {
    return problem(
      'misplaced',
      spanOf(member),
      `\`${member.$type.toLowerCase()}\` belongs at the top of the file, outside every block.`,
    );
  }
  const [typed, span] = isBlock(member)
    ? [member.kind, spanOf(member, 'kind')]
    : [member.name, spanOf(member, 'name')];
  const name = excerpt(typed);
  if (isBlock(member) && propertyOf(parent, typed))
    return problem('syntax', span, `\`${name}\` is a property, and needs \`= value\`.`);
  if (isProperty(member) && childOf(parent, typed))
    return problem('syntax', span, `\`${name}\` is a block: write \`${name} { … }\`.`);

  const find = isBlock(member) ? childOf : propertyOf;
  // `minimum_length = 3 m` is no attempt to accept a condition.
  const isReason = isProperty(member) && member.value.$type === 'Quote';
  const homes = blocksUnder().flatMap((spec) =>
    find(spec, typed) && (isReason || spec !== ACCEPT) ? spec.kind : [],
  );
  const known = isBlock(member)
    ? (parent.children ?? []).map((child) => child.kind)
    : propertiesOf(parent).map((each) => each.name);
  const [code, complaint] = isBlock(member)
    ? ['unknown-block', `\`${name}\` is not a block of ${parent.kind}.`]
    : ['unknown-property', `\`${name}\` is not a property of ${parent.kind}.`];
  const [synonym, advice] = isProperty(member) ? [synonymIn(parent, typed), adviceOn(parent, typed)] : [];
  if (advice) return problem(code, span, `${complaint} ${advice}`);
  if (synonym) {
    const message = `${complaint} Did you mean \`${synonym.name}\`? ${synonym.help}`;
    return problem(code, span, message, [replacement(span, synonym.name)]);
  }
  if (homes.length > 0)
    return problem(code, span, `${complaint} It belongs in ${oneOf([...new Set(homes)])}.`);
  const choices = known.length > 0 ? `It takes ${oneOf([...new Set(known)], 'and')}.` : '';
  return misspelt(code, span, typed, complaint, known, choices);
}

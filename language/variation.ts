// Changes inputs of a compiled wall as if the file had been edited, without parsing the file again.

import type { Compilation, CompiledWall } from './compile.js';
import { isBlock, isLet, isProperty, type Property } from './generated/ast.js';
import type { Merged } from './meaning/merge.js';
import { candidatesFor, namesOf } from './meaning/scope.js';
import type { Input, WallReading } from './meaning/wall-reader.js';
import { oneOf } from './problem.js';
import { nearest } from './spelling.js';
import { blocksUnder } from './schema/index.js';
import { SOIL_PROPERTIES, WALL_SOIL } from './schema/soil.js';
import { propertiesOf, propertyOf, type BlockSpec } from './schema/spec.js';
import { parse } from './syntax/parse.js';

export class VariationError extends Error {}

/** A block that can hold a property, with the words that may be put before its name to single it out. */
interface Home {
  readonly block: Merged;
  readonly qualifiers: readonly string[];
}

/** Names that a soil or the search shares with another block. Where no block gives one, that other block is meant. */
const SHARED = new Set(['ru', 'bond_strength', 'surface']);

function isSecondHome({ kind, extendsKind = kind }: BlockSpec, property: string): boolean {
  return SHARED.has(property) && ['soil', 'global'].includes(extendsKind);
}

export type Setter = (value: string) => void;

/** It changes the compilation in place, so the compilation must be its own. */
export class Variation {
  private readonly merged: Merged;
  private readonly parsed = new Map<string, Property>();

  constructor(
    private readonly compilation: Compilation,
    private readonly wall: CompiledWall & { merged: Merged },
  ) {
    this.merged = wall.merged;
  }

  read(): WallReading {
    return this.compilation.read(this.wall.name, this.merged);
  }

  /** `name` is a `let`, a property, or a property after its block or soil: `Traffic.pressure`, `retained.friction_angle`. */
  setter(name: string): Setter {
    const [declaration] = candidatesFor(this.compilation.scope, 'let', name);
    if (isLet(declaration)) return (value) => (declaration.value = this.property('value', value).value);

    const [property = '', qualifier] = name.toLowerCase().split('.').reverse();
    const blocks = this.homesOf(
      name,
      property,
      qualifier ?? (property === 'height' ? 'geometry' : undefined),
    );
    return (value) => {
      for (const block of blocks) {
        const properties = block.properties as Map<string, Property>;
        for (const replaced of propertyOf(block.spec, property)?.excludes ?? []) properties.delete(replaced);
        properties.set(property, this.property(property, value));
      }
    };
  }

  private homesOf(name: string, property: string, qualifier?: string): Merged[] {
    const all = this.homes(property);
    const named = (home: Home): boolean =>
      qualifier === undefined || home.qualifiers.some((each) => each.toLowerCase() === qualifier);
    const matching = all.filter(named);
    // Where one block gives the property and another merely could, the first is meant.
    const given = matching.filter(({ block }) => block.properties.has(property));
    const could = matching.filter(
      ({ block }) => qualifier !== undefined || !isSecondHome(block.spec, property),
    );
    const isOfSoils = SOIL_PROPERTIES.some((spec) => spec.name === property) && !SHARED.has(property);
    const homes = given.length > 0 && !isOfSoils ? given : could;
    const blocks = [...new Set(homes.map((home) => home.block))];

    if (blocks.length === 0) return [this.addBlock(name, property, qualifier)];
    if (blocks.length > 1 && !blocks.every((block) => block.spec.field === 'groups')) {
      const choices = blocks.map(
        (block) => `${homes.find((home) => home.block === block)?.qualifiers[0]}.${property}`,
      );
      throw new VariationError(`\`${name}\` could be ${oneOf(choices)}. Say which`);
    }
    const sharer = all.find((home) => blocks.includes(home.block) && !named(home));
    if (sharer)
      throw new VariationError(
        `\`${name}\` would change the ${sharer.qualifiers.at(-1)} soil too. Give each zone a soil of its own, or vary \`${sharer.qualifiers[0]}.${property}\``,
      );
    return blocks;
  }

  private homes(property: string): Home[] {
    const zones = SOIL_PROPERTIES.some((spec) => spec.name === property)
      ? ['reinforced', 'retained', 'foundation'].flatMap((zone) =>
          zoneHome(this.wall.inputs.get(`soils.${zone}.unitWeight`), zone),
        )
      : [];
    const inner = (block: Merged): Home[] => {
      const kind = block.properties.get('kind')?.value;
      const holds = propertyOf(
        block.spec,
        property,
        kind?.$type === 'Name' ? kind.name.toLowerCase() : undefined,
      );
      const own = holds && !(block.spec === WALL_SOIL && zones.length > 0);
      return [
        ...(own ? [{ block, qualifiers: [...(block.name ? [block.name] : []), block.spec.kind] }] : []),
        ...block.children.flatMap(inner),
      ];
    };
    return [...zones, ...inner(this.merged)];
  }

  /** Gives the wall the block that the property belongs in, such as `seismic` for `kh`. */
  private addBlock(name: string, property: string, qualifier?: string): Merged {
    const pathTo = (spec: BlockSpec): BlockSpec[] | undefined => {
      if (
        spec !== this.merged.spec &&
        spec.field !== 'groups' &&
        propertyOf(spec, property) &&
        (qualifier !== undefined || !isSecondHome(spec, property)) &&
        (qualifier ?? spec.kind) === spec.kind
      )
        return [spec];
      const below = spec.children?.map(pathTo).find((path) => path !== undefined);
      return below && [spec, ...below];
    };
    const path = pathTo(this.merged.spec);
    if (!path) {
      const known = [
        ...blocksUnder().flatMap((spec) => propertiesOf(spec).map((each) => each.name)),
        ...namesOf(this.compilation.scope, 'let'),
      ];
      const meant = known.includes(property) ? undefined : nearest(property, known);
      throw new VariationError(
        `${this.wall.name} has no input \`${name}\`${meant ? `. Did you mean \`${meant}\`?` : ''}`,
      );
    }
    return path.slice(1).reduce((parent, spec) => {
      const existing = parent.children.find((child) => child.spec === spec && !spec.many);
      const child = existing ?? {
        spec,
        nodes: parent.nodes,
        properties: new Map(),
        children: [],
        problems: [],
      };
      if (!existing) (parent.children as Merged[]).push(child);
      return child;
    }, this.merged);
  }

  private property(name: string, value: string): Property {
    const text = `wall { ${name} = ${value}\n}`;
    const known = this.parsed.get(text);
    if (known) return known;
    const { model, unparsed } = parse('--vary', text);
    const [block] = model.items;
    const [member, ...more] = isBlock(block) ? block.members : [];
    if (unparsed.length > 0 || model.items.length > 1 || more.length > 0 || !isProperty(member)) {
      throw new VariationError(`\`${value}\` is not a value`);
    }
    if (this.parsed.size > 10_000) this.parsed.clear();
    this.parsed.set(text, member);
    return member;
  }
}

function zoneHome(input: Input | undefined, zone: string): Home[] {
  const block = input?.blocks.at(-1);
  return block
    ? [{ block, qualifiers: [...(block.spec === WALL_SOIL ? ['soil'] : [block.name ?? zone]), zone] }]
    : [];
}

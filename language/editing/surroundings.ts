// What is known about a block in unfinished text: what it is, what it inherits, and its wall's method and units.

import { methodNamed } from '../../engine/methods.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { unitNamed } from '../../units/units.js';
import { MOST_LINKS } from '../limits.js';
import { nameKey, type Scope } from '../meaning/scope.js';
import { TOP_LEVEL } from '../schema/index.js';
import { childOf, type BlockSpec } from '../schema/spec.js';
import { unquoted, type Token } from '../syntax/scan.js';
import {
  sketchOf,
  wordOf,
  type Sketch,
  type SketchedBlock,
  type SketchedProperty,
} from '../syntax/sketch.js';
import type { Setting } from './starters.js';

/** Undefined for a block that has no place where it stands. */
export function specOf(block: SketchedBlock): BlockSpec | undefined {
  const [top, ...inner] = pathTo(block);
  return inner.reduce(
    (spec, each) => spec && childOf(spec, each.kind.text),
    TOP_LEVEL.find((spec) => spec.kind === wordOf((top ?? block).kind)),
  );
}

function pathTo(block: SketchedBlock): SketchedBlock[] {
  const path = [];
  for (let at: SketchedBlock | undefined = block; at; at = at.parent) path.push(at);
  return path.reverse();
}

function systemIn(tokens: readonly Token[]): UnitSystem | undefined {
  return tokens.flatMap((token) => (token.type === 'UNIT' && unitNamed(token.text)?.system) || [])[0];
}

export class Surroundings {
  private readonly sketches: Sketch[];
  private readonly lineages = new Map<SketchedBlock, SketchedBlock[]>();

  constructor(readonly scope: Scope) {
    this.sketches = [scope.source, ...scope.imported.keys()].map(sketchOf);
  }

  /** The block and those that it overrides or extends, the most derived first. */
  lineage(block: SketchedBlock, links = 0): SketchedBlock[] {
    const known = this.lineages.get(block);
    if (known) return known;
    // Set first, so that a cycle ends here.
    this.lineages.set(block, [block]);
    const spec = specOf(block);
    if (!spec || links > MOST_LINKS) return [block];
    const base = block.base && this.topLevel(spec.extendsKind ?? spec.kind, block.base.text);
    const name = (each: SketchedBlock): string => (spec.many ? nameKey(each.name?.text ?? '') : '');
    const overridden = (block.parent ? this.lineage(block.parent, links + 1).slice(1) : [])
      .flatMap((ancestor) => ancestor.blocks)
      .filter((each) => wordOf(each.kind) === spec.kind && name(each) === name(block));
    const ancestors = [...(base ? [base] : []), ...overridden].flatMap((each) =>
      this.lineage(each, links + 1),
    );
    const lineage = [...new Set([block, ...ancestors])];
    this.lineages.set(block, lineage);
    return lineage;
  }

  /** The blocks of one kind inside a block, its own and inherited. */
  children(block: SketchedBlock, kind: string): SketchedBlock[] {
    return this.lineage(block)
      .flatMap((each) => each.blocks)
      .filter((each) => wordOf(each.kind) === kind);
  }

  /** The property that is in force in a block. */
  property(block: SketchedBlock, name: string): SketchedProperty | undefined {
    return this.lineage(block)
      .flatMap((each) => each.properties)
      .find((each) => wordOf(each.name) === name);
  }

  /** The word that a property is given, directly or through a `let`. */
  word(block: SketchedBlock, name: string): string | undefined {
    const [token] = this.property(block, name)?.value ?? [];
    const [aliased = token] = (token && this.namedValue(token.text)?.value) ?? [];
    return aliased && (aliased.type === 'STRING' ? unquoted(aliased.text) : aliased.text).toLowerCase();
  }

  /** The system of the first unit in the file or its imports, if there is one yet. */
  fileUnits(): UnitSystem | undefined {
    return this.sketches.flatMap(({ tokens }) => systemIn(tokens) ?? [])[0];
  }

  setting(block: SketchedBlock | undefined): Setting {
    const [wall] = block ? pathTo(block) : [];
    if (!wall || wordOf(wall.kind) !== 'wall') return { units: this.fileUnits() ?? 'si' };
    const [geometry] = this.children(wall, 'geometry');
    const height = geometry && this.property(geometry, 'height');
    const hasNails = this.children(wall, 'reinforcement').some((each) => this.children(each, 'nail').length);
    return {
      units: systemIn(height?.value ?? []) ?? this.fileUnits() ?? 'si',
      method: methodNamed(this.word(wall, 'method') ?? (hasNails ? 'bang' : 'classic')),
    };
  }

  private topLevel(kind: string, name: string): SketchedBlock | undefined {
    return this.sketches
      .flatMap(({ blocks }) => blocks)
      .find((each) => !each.parent && wordOf(each.kind) === kind && each.name?.text === name);
  }

  private namedValue(name: string): SketchedProperty | undefined {
    return this.sketches
      .flatMap(({ properties }) => properties)
      .find((each) => each.first.type === 'let' && each.name.text === name);
  }
}

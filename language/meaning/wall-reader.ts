// Turns a merged wall into the engine's Wall, and remembers where each input came from.

import { ZONES, type Auto, type InputPath, type UnitSystem, type Wall } from '../../engine/model/wall.js';
import { arePoints } from '../../units/display.js';
import { LENGTH, type Unit } from '../../units/units.js';
import type { Block, Expression, Name, Property } from '../generated/ast.js';
import { attempt, isError, Mistake, mistake, oneOf, problem, type Problem } from '../problem.js';
import { METHOD_OPTIONS } from '../schema/options.js';
import { NAMED_SOIL, PLACING, SOIL_PROPERTIES, WALL_SOIL } from '../schema/soil.js';
import { propertiesOf, propertyOf, type BlockSpec, type PropertySpec } from '../schema/spec.js';
import { headerOf, spanOf } from '../syntax/source.js';
import type { Scalar } from './amounts.js';
import { Effort } from './effort.js';
import { Evaluator } from './evaluate.js';
import { lastNode, overlay, type Merged, type Merger } from './merge.js';
import { readValue, type Reading } from './read-value.js';
import type { Scopes } from './scope.js';

/** One input of a wall. */
export interface Input {
  readonly path: InputPath;
  readonly spec: PropertySpec;
  /** The merged blocks that lead to it, below the wall. For a named soil's property, the last is that soil. */
  readonly blocks: readonly Merged[];
  /** Where it is written. A default has none. */
  readonly property?: Property;
  readonly value: Reading['value'];
  readonly unit?: Unit;
  /** Where each of its points is written. */
  readonly items?: readonly Expression[];
}

export interface WallReading {
  /** Absent if any of the problems is an error. */
  readonly wall?: Wall;
  readonly method: string;
  readonly units: UnitSystem;
  readonly problems: readonly Problem[];
  readonly inputs: ReadonlyMap<InputPath, Input>;
  readonly blocks: ReadonlyMap<InputPath, Merged>;
}

type Fields = Record<string, unknown>;

/** In metres, over the top of the wall. */
const FAR_ABOVE = 15;

function joined(path: InputPath, field: string | number): InputPath {
  return path === '' ? String(field) : `${path}.${field}`;
}

export function readWall(
  name: string,
  merged: Merged,
  scopes: Scopes,
  merger: Merger,
  effort = new Effort(),
): WallReading {
  return new WallReader(merged, scopes, merger, effort).read(name);
}

class WallReader {
  private readonly problems: Problem[];
  private readonly missing: Problem[] = [];
  private readonly inputs = new Map<InputPath, Input>();
  private readonly blocks = new Map<InputPath, Merged>();
  private readonly autos: Auto[] = [];
  private readonly evaluator: Evaluator;

  constructor(
    private readonly merged: Merged,
    scopes: Scopes,
    private readonly merger: Merger,
    effort: Effort,
  ) {
    this.problems = [...merged.problems];
    const circular = new Evaluator(
      scopes,
      (use) => {
        const message = this.child('geometry')?.properties.has('exposed_height')
          ? '`height` is `exposed_height` plus `embedment`, so neither can depend on it: that is a cycle.'
          : 'The height cannot depend on itself: that is a cycle.';
        throw mistake('cycle', spanOf(use), message);
      },
      effort,
    );
    this.evaluator = new Evaluator(scopes, (use) => this.height(circular, use), effort);
  }

  read(name: string): WallReading {
    const { method: given, units: asked, ...others } = this.properties([], this.merged, '');
    const [own, options]: [Fields, Fields] = [{}, {}];
    for (const field in others) (this.inputs.has(field) ? own : options)[field] = others[field];
    const parts: Fields = { required: {}, loads: { surcharges: [] }, groups: [] };
    for (const child of this.merged.children) {
      const field = child.spec.field ?? child.spec.kind;
      if (child.spec === WALL_SOIL) parts[field] = this.soils(child, field);
      else if (child.spec.kind === 'reinforcement') Object.assign(parts, this.block([child], ''));
      else parts[field] = this.block([child], field);
    }
    for (const kind of ['geometry', 'soil']) {
      if (this.child(kind)) continue;
      this.missing.push(
        problem('missing-block', headerOf(lastNode(this.merged)), `This wall needs a \`${kind}\` block.`),
      );
    }

    const hasNails = this.child('reinforcement')?.children.some((group) => group.spec.kind === 'nail');
    const method = (given as string | undefined) ?? (hasNails ? 'bang' : 'classic');
    const units =
      (asked as UnitSystem | undefined) ?? this.inputs.get('geometry.height')?.unit?.system ?? 'si';
    // What looks missing is often only misspelt or misplaced, and one slip gets one error.
    const problems = [...this.problems, ...(this.merged.problems.some(isError) ? [] : this.missing)];
    const reading = { method, units, problems, inputs: this.inputs, blocks: this.blocks };
    if (problems.some(isError)) return reading;

    const geometry = inModelTerms(parts.geometry as Fields);
    // The table is held to the model's fields by the compiler, and the values to the table just now.
    const wall = {
      name,
      method,
      units,
      ...own,
      options,
      ...parts,
      geometry,
      autos: this.autos,
    } as unknown as Wall;
    return { ...reading, problems: [...problems, ...this.unshifted(wall.geometry.height)], wall };
  }

  /** A stratum's top that was left in survey figures would lie over everything, and take the place of every soil. */
  private unshifted(height: number): Problem[] {
    return [...this.inputs.values()].flatMap(({ spec, value, property }) => {
      if (!property || !arePoints(value) || value.some(([, y]) => y < height + FAR_ABOVE)) return [];
      const message = `Every point of \`${spec.name}\` is far above the wall. Points are measured from the toe: subtract its place from survey figures, as in \`[…] m - toe\`.`;
      return { ...problem('unlikely-value', spanOf(property.value), message), severity: 'warning' };
    });
  }

  private child(kind: string): Merged | undefined {
    return this.merged.children.find((child) => child.spec.kind === kind);
  }

  private height(evaluator: Evaluator, use: Name): Scalar {
    const geometry = this.child('geometry');
    const read = (name: string): Reading | undefined => {
      const [property, spec] = [geometry?.properties.get(name), geometry && propertyOf(geometry.spec, name)];
      return property && spec && readValue(evaluator, spec, property);
    };
    const exposed = read('exposed_height');
    const given = exposed ?? read('height');
    if (!given) {
      const cause = this.merged.problems.find(isError) ?? this.missing[0];
      throw cause
        ? new Mistake(cause)
        : mistake('unknown-name', spanOf(use), 'This wall has no `height` to use here.');
    }
    const buried = exposed && read('embedment');
    return { value: Number(given.value) + Number(buried?.value ?? 0), dimension: LENGTH, unit: given.unit };
  }

  /** A block with its children, each under its field. */
  private block(chain: readonly [...Merged[], Merged], path: InputPath): Fields {
    const merged = chain.at(-1) as Merged;
    if (path !== '') this.blocks.set(path, merged);
    const fields = this.properties(chain, merged, path);
    if (merged.spec.many && merged.name !== undefined) fields.name = merged.name;
    if (merged.spec.field === 'groups') fields.kind = merged.spec.kind;
    for (const spec of merged.spec.children ?? []) if (spec.many) fields[spec.field ?? spec.kind] = [];
    for (const child of merged.children) {
      const field = child.spec.field ?? child.spec.kind;
      const list = child.spec.many ? (fields[field] as Fields[]) : undefined;
      if (list) list.push(this.block([...chain, child], joined(joined(path, field), list.length)));
      else fields[field] = this.block([...chain, child], joined(path, field));
    }
    return fields;
  }

  private properties(
    blocks: readonly Merged[],
    merged: Merged,
    path: InputPath,
    only?: readonly PropertySpec[],
  ): Fields {
    const variant = this.variantOf(merged);
    const specs = only ?? propertiesOf(merged.spec, variant);
    const fields: Fields = {};
    const absent: string[][] = [];
    for (const spec of variant === undefined && merged.spec.variants ? merged.spec.properties : specs) {
      const property = merged.properties.get(spec.name);
      const fallback = 'default' in spec && spec.default !== undefined ? { value: spec.default } : undefined;
      const reading: Reading | undefined = property
        ? attempt(this.problems, () => readValue(this.evaluator, spec, property))
        : fallback;
      if (!property && spec.required) absent.push([spec.name]);
      if (!reading) continue;
      const at = joined(METHOD_OPTIONS.includes(spec) ? 'options' : path, spec.field);
      fields[spec.field] = reading.value;
      if (!property && isDrawnInstead(merged, spec)) continue;
      const { value, unit, items } = reading;
      // The engine knows only the batter, say, so what it says of that stands on `face_angle`.
      const key = spec.standsFor === undefined ? at : joined(path, spec.standsFor);
      this.inputs.set(key, { path: at, spec, blocks, property, value, unit, items });
      if (reading.auto) this.autos.push({ path: at, ...reading.auto });
      if (reading.warning) this.problems.push(reading.warning);
    }
    for (const [name, property] of variant === undefined ? [] : merged.properties) {
      if (specs.some((spec) => spec.name === name)) continue;
      const message = `A \`${variant}\` ${merged.spec.kind} has no \`${name}\`: it would change no result. Remove it.`;
      this.problems.push(problem('unknown-property', spanOf(property, 'name'), message));
    }
    absent.push(
      ...(merged.spec.needsOneOf ?? [])
        .filter((set) => specs.some((spec) => set.includes(spec.name)))
        .filter((set) => !set.some((name) => merged.properties.has(name)))
        .map((set) => [...set]),
    );
    if (absent.length > 0)
      this.missing.push(missingProperties(lastNode(merged), merged.spec, absent, variant));
    return fields;
  }

  private variantOf({ spec, properties }: Merged): string | undefined {
    const [property, kind] = [properties.get('kind'), propertyOf(spec, 'kind')];
    if (!spec.variants || !property || !kind) return undefined;
    return attempt([], () => readValue(this.evaluator, kind, property).value as string);
  }

  private soils(merged: Merged, path: InputPath): Fields {
    this.blocks.set(path, merged);
    const own = merged.spec.properties.filter((spec) => !SOIL_PROPERTIES.includes(spec));
    const fields = this.properties([merged], merged, path, own);
    for (const zone of ZONES) {
      const named = merged.properties.has(zone) ? this.namedSoil(merged, zone, fields[zone]) : merged;
      if (!named) continue;
      const at = joined(path, zone);
      const soil = this.properties(named === merged ? [merged] : [merged, named], named, at, SOIL_PROPERTIES);
      fields[zone] = { ...(named !== merged && { name: named.name }), ...this.withStrength(soil, at) };
    }
    this.refuseUnusedSoil(merged);
    for (const spec of merged.spec.children ?? []) {
      const field = spec.field ?? spec.kind;
      fields[field] = merged.children
        .filter((child) => child.spec === spec)
        .flatMap((child, index) => this.body(merged, child, `${path}.${field}.${index}`) ?? []);
    }
    return fields;
  }

  /** A stratum or a zone. */
  private body(parent: Merged, body: Merged, path: InputPath): Fields | undefined {
    const [reference, spec] = [body.properties.get('soil'), propertyOf(body.spec, 'soil')];
    const name =
      reference && spec && attempt(this.problems, () => readValue(this.evaluator, spec, reference).value);
    const soil = reference && this.namedSoil(body, 'soil', name);
    if (reference && !soil) return undefined;
    const whole = soil ? { ...overlay(soil, body), name: body.name } : body;
    const { soil: soilName, ...values } = this.block([parent, whole], path);
    return { name: soilName, ...this.withStrength(values, path) };
  }

  /** A soil with only an undrained strength is one with that cohesion and no friction. */
  private withStrength(soil: Fields, path: InputPath): Fields {
    const hasFriction = this.inputs
      .get(`${path}.undrainedStrength`)
      ?.blocks.at(-1)
      ?.properties.has('friction_angle');
    if (soil.undrainedStrength === undefined || (hasFriction && soil.frictionAngle !== 0)) return soil;
    const cohesion = this.inputs.get(`${path}.cohesion`)?.property;
    if (cohesion) {
      const message =
        'With no friction, `undrained_strength` is the cohesion. Remove one of the two, or give the `friction_angle` that goes with this `cohesion`.';
      this.problems.push(problem('repeated', spanOf(cohesion, 'name'), message));
    }
    this.inputs.delete(`${path}.cohesion`);
    return { ...soil, frictionAngle: 0, cohesion: soil.undrainedStrength };
  }

  private namedSoil(user: Merged, property: string, name: unknown): Merged | undefined {
    const node = user.properties.get(property);
    if (!node || typeof name !== 'string') return undefined;
    const soil = attempt(this.problems, () => this.merger.named(NAMED_SOIL.kind, name, node, 'value'));
    this.problems.push(...(soil?.problems ?? []));
    return soil?.problems.length === 0 ? soil : undefined;
  }

  /** With all three zones named, a soil property describes nothing, unless a later block named them over it. */
  private refuseUnusedSoil(merged: Merged): void {
    const generation = (property?: Property): number =>
      property ? merged.nodes.indexOf(property.$container as Block) : Infinity;
    const allNamed = Math.max(...ZONES.map((zone) => generation(merged.properties.get(zone))));
    for (const { name } of SOIL_PROPERTIES) {
      const property = merged.properties.get(name);
      if (!property || generation(property) < allNamed) continue;
      const message = `\`${name}\` would change nothing here, because all three zones are named. Put it in one of those soils.`;
      this.problems.push(problem('no-effect', spanOf(property, 'name'), message));
    }
  }
}

function inModelTerms({ faceAngle, exposedHeight, ...geometry }: Fields): Fields {
  if (typeof exposedHeight === 'number') geometry.height = exposedHeight + Number(geometry.embedment);
  if (typeof faceAngle !== 'number') return geometry;
  const batter = Math.PI / 2 - faceAngle;
  return { ...geometry, batter: batter < 1e-12 ? 0 : batter };
}

/** Beside a ground line, a backslope of 0 is no input: listed as one, it would read as level ground. */
function isDrawnInstead({ spec: block, properties }: Merged, { excludes = [] }: PropertySpec): boolean {
  return excludes.some((name) => properties.has(name) && propertyOf(block, name)?.type === 'points');
}

function missingProperties(
  block: Block,
  spec: BlockSpec,
  absent: readonly string[][],
  variant?: string,
): Problem {
  const needs = absent.map((set) => (set.length > 1 ? `one of ${oneOf(set)}` : oneOf(set)));
  const list = needs.length > 1 ? `${needs.slice(0, -1).join(', ')} and ${needs.at(-1)}` : needs.join('');
  const zones =
    spec === WALL_SOIL
      ? ', or a named soil for each of `reinforced`, `retained` and `foundation`'
      : spec.extendsKind === 'soil' && absent.some(([name = '']) => !PLACING.includes(name))
        ? `; \`soil = ${block.name ?? 'Name'}\` takes a soil's properties from the top of the file`
        : '';
  const lacking = absent.flatMap(([name = '']) => propertyOf(spec, name, variant) ?? []);
  return {
    ...problem('missing-property', headerOf(block), `This \`${spec.kind}\` needs ${list}${zones}.`),
    lacking,
  };
}

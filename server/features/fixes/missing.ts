// Fixes that add what a wall lacks. The values are only typical ones, and each title says so or shows them.

import { methodNamed } from '../../../engine/methods.js';
import { fieldOf } from '../../../engine/model/paths.js';
import type { CompiledWall } from '../../../language/compile.js';
import { lineBefore, lineEndOf } from '../../../language/editing/edits.js';
import { draftLines, insertInto, type Draft } from '../../../language/editing/insert.js';
import { overrideEdits } from '../../../language/editing/override.js';
import { draftsOf, starterBlock, typicalValue, type Setting } from '../../../language/editing/starters.js';
import type { Block } from '../../../language/generated/ast.js';
import type { Merged } from '../../../language/meaning/merge.js';
import { acceptsBlock, acceptsProperty } from '../../../language/schema/accepted.js';
import { GEOMETRY } from '../../../language/schema/geometry.js';
import { BLOCKS, REINFORCEMENT } from '../../../language/schema/index.js';
import { NAMED_SOIL, WALL_SOIL } from '../../../language/schema/soil.js';
import { isQuantity, propertiesOf, type BlockSpec } from '../../../language/schema/spec.js';
import { sketchOf, wordOf } from '../../../language/syntax/sketch.js';
import { contains, headerOf, spanOf } from '../../../language/syntax/source.js';
import type { Diagnostic } from '../../../report/result.js';
import { rangeOf } from '../../diagnostics.js';
import type { Snapshot } from '../../results.js';
import { stretchIn } from '../session.js';
import type { Fix } from './fix.js';

type Addition = Omit<Fix, 'answers'>;

const TYPICAL = 'with typical values to replace';

export function missingFixes(snapshot: Snapshot, message: Diagnostic): Fix[] {
  const { start } = stretchIn(snapshot.source, rangeOf(message.place));
  const suffers = (each: CompiledWall): boolean =>
    message.wall === undefined
      ? each.problems.some(({ span }) => span.start === start)
      : each.name === message.wall;
  const wall = snapshot.compiled.walls.find(suffers);
  if (!wall?.node || !wall.merged) return [];
  const setting = { units: wall.units, method: methodNamed(wall.method) };
  const additions =
    message.code === 'missing-property' && message.input === undefined
      ? lackingProperties(wall, wall.merged, start, setting)
      : message.code === 'missing-block'
        ? lackingBlocks(wall.node, wall.merged, setting)
        : message.code === 'unknown-name'
          ? undeclaredSoil(snapshot, wall, start, setting)
          : message.input === undefined
            ? []
            : [
                ...firstGroup(wall, wall.node, wall.merged, message, setting),
                ...askedFor(wall, wall.merged, message, setting),
              ];
  return additions.map((addition) => ({ ...addition, answers: [message] }));
}

function addition(block: Block, drafts: readonly Draft[]): Addition[] {
  const [first, second] = drafts;
  if (!first) return [];
  const names = new Intl.ListFormat('en-GB').format(
    drafts.map((each) => ('name' in each ? each.name : each.header)),
  );
  const title =
    !second && 'name' in first ? `Add ${first.name} = ${first.value}` : `Add ${names}, ${TYPICAL}`;
  return [{ title, edits: [insertInto(block, drafts)], isPreferred: true }];
}

function nodesIn(merged: Merged): Block[] {
  return [...merged.nodes, ...merged.children.flatMap(nodesIn)];
}

function lackingProperties(wall: CompiledWall, merged: Merged, start: number, setting: Setting): Addition[] {
  const isHere = (span: CompiledWall['span']): boolean =>
    span.file === wall.span.file && span.start === start;
  const lacking = wall.problems.find((each) => each.lacking && isHere(each.span))?.lacking ?? [];
  const named = [...wall.inputs.values()].flatMap(({ blocks }) => blocks.flatMap(({ nodes }) => nodes));
  const block = [...nodesIn(merged), ...named].find((node) => isHere(headerOf(node)));
  const spec = block && BLOCKS.get(block.kind.toLowerCase());
  return block && spec ? addition(block, draftsOf(spec, lacking, setting)) : [];
}

function lackingBlocks(node: Block, { children }: Merged, setting: Setting): Addition[] {
  const absent = [GEOMETRY, WALL_SOIL].filter((spec) => !children.some((child) => child.spec === spec));
  return addition(
    node,
    absent.map((spec) => starterBlock(spec, setting)),
  );
}

/** For a wall that has no reinforcement and is refused or fails for it. */
function firstGroup(
  wall: CompiledWall,
  node: Block,
  merged: Merged,
  { severity }: Diagnostic,
  { units, method }: Setting,
): Addition[] {
  if (severity === 'info' || wall.wall?.groups.length !== 0) return [];
  const host = merged.children
    .find(({ spec }) => spec === REINFORCEMENT)
    ?.nodes.findLast((each) => contains(wall.span, spanOf(each)));
  const fits = (spec: BlockSpec): boolean =>
    (method !== undefined && acceptsBlock(method, spec)) ||
    (spec.kind === 'nail' && !merged.properties.has('method'));
  return (REINFORCEMENT.children ?? []).filter(fits).map((spec) => {
    const group = starterBlock(spec, { units, method });
    const draft = host ? group : { header: REINFORCEMENT.kind, members: [group] };
    return {
      title: `Add ${spec.kind} reinforcement, ${TYPICAL}`,
      edits: [insertInto(host ?? node, [draft])],
    };
  });
}

/** A method may ask for a property that the language leaves optional: its message names it, or stands on it. */
function askedFor(
  wall: CompiledWall,
  merged: Merged,
  { input = '', message, code }: Diagnostic,
  setting: Setting,
): Addition[] {
  if (code === 'outside-method' && /cannot account for/.test(message)) return [];
  const holder = wall.blocks.get(input) ?? wall.blocks.get(input.replace(/\.[^.]*$/, ''));
  const parent = merged.children.find(({ children }) => holder && children.includes(holder));
  const chains = [[], ...(holder ? [parent ? [parent, holder] : [holder]] : [])];
  return chains.flatMap((blocks) => {
    const { spec: block, properties } = blocks.at(-1) ?? merged;
    const variant = block.variants && wall.wall?.facing?.kind;
    return propertiesOf(block, variant)
      .filter(
        (spec) =>
          isQuantity(spec) &&
          !properties.has(spec.name) &&
          !spec.excludes?.some((name) => properties.has(name)),
      )
      .filter(
        (spec) =>
          message.includes(`\`${spec.name}\``) || (spec.field === fieldOf(input) && !wall.inputs.has(input)),
      )
      .filter((spec) => setting.method && acceptsProperty(setting.method, block, spec, variant))
      .map((spec) => ({ blocks, name: spec.name, value: typicalValue(block, spec, setting) ?? '' }))
      .map((change) => ({
        title: `Add ${change.name} = ${change.value}`,
        edits: overrideEdits(wall, [change]),
      }));
  });
}

function undeclaredSoil(
  { source }: Snapshot,
  wall: CompiledWall,
  start: number,
  setting: Setting,
): Addition[] {
  const { properties, comments } = sketchOf(source);
  const property = properties.find(({ value }) => value[0]?.start === start);
  const isSoil = property && ['reinforced', 'retained', 'foundation', 'soil'].includes(wordOf(property.name));
  if (!isSoil || start < wall.span.start || start > wall.span.end) return [];
  const name = property.value[0]?.text;
  // The comment above a wall stays with the wall.
  let at = wall.span.start;
  for (const comment of comments.toReversed().filter(({ end }) => end <= wall.span.start)) {
    const isAbove = /^[ \t]*(\r\n?|\n)[ \t]*$/.test(source.text.slice(comment.end, at));
    if (isAbove && lineBefore(source.text, comment.start).trim() === '') at = comment.start;
  }
  const lines = [...draftLines([starterBlock(NAMED_SOIL, setting, `soil ${name}`)]), '', ''];
  const edits = [{ start: at, end: at, text: lines.join(lineEndOf(source.text)) }];
  return [{ title: `Declare the soil ${name}, ${TYPICAL}`, edits }];
}

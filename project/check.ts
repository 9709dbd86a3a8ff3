// The one way from a compiled file to its results, for the editor and the command line alike.

import { analyse } from '../engine/analyse.js';
import type { Analysis } from '../engine/model/analysis.js';
import type { Wall } from '../engine/model/wall.js';
import type { Compilation } from '../language/compile.js';
import type { Scope } from '../language/meaning/scope.js';
import type { Input } from '../language/meaning/wall-reader.js';
import { measureOf } from '../language/schema/spec.js';
import { spanOf } from '../language/syntax/source.js';
import type { FileResult, InputValue, WallResult } from '../report/result.js';
import { diagnosticsOf, type AnalysedWall } from './diagnostics.js';
import { placeOf } from './places.js';

export type Analyser = (wall: Wall) => Analysis;

/** A wall for which the analyser has nothing yet is `pending`. */
export function analyseWalls(
  compilation: Compilation,
  analyser: (wall: Wall) => Analysis | undefined = analyse,
): AnalysedWall[] {
  return compilation.walls.map((compiled) => ({
    compiled,
    analysis: compiled.wall && analyser(compiled.wall),
  }));
}

/** `path` is the file's name as it is to be shown. */
export function resultOf(compilation: Compilation, walls: readonly AnalysedWall[], path: string): FileResult {
  return {
    path,
    diagnostics: diagnosticsOf(compilation, walls),
    walls: walls.map((wall) => wallResult(compilation.scope, wall)),
  };
}

function wallResult(scope: Scope, { compiled, analysis }: AnalysedWall): WallResult {
  const status = analysis?.status ?? (compiled.wall ? 'pending' : 'invalid');
  return {
    name: compiled.name,
    method: compiled.method,
    status,
    place: placeOf(scope, compiled.span),
    header: placeOf(scope, compiled.header),
    unparsed: compiled.node === undefined,
    analysis: status === 'invalid' ? undefined : analysis,
    inputs: [...compiled.inputs.values()].map((input) => {
      const isAuto = compiled.wall?.autos.some((auto) => auto.path === input.path);
      const sized = analysis?.sized.find((each) => each.path === input.path);
      return inputValue(scope, input, isAuto ? (sized?.value ?? 'auto') : undefined);
    }),
  };
}

function inputValue(scope: Scope, input: Input, sized: InputValue['value'] | undefined): InputValue {
  const { path, spec, property, value } = input;
  return {
    path,
    block: blockLabel(input),
    property: spec.name,
    value: sized ?? value,
    measure: measureOf(spec) ?? 'number',
    origin: sized !== undefined ? 'auto' : property ? 'given' : 'default',
    place: property && placeOf(scope, spanOf(property)),
  };
}

function blockLabel({ path, blocks }: Input): string {
  const zone = /^soils\.(reinforced|retained|foundation)\./.exec(path)?.[1];
  const block = blocks.at(-1);
  if (zone !== undefined) return `${zone} soil`;
  return block ? [block.spec.kind, block.spec.many && block.name].filter(Boolean).join(' ') : 'wall';
}

// Reads `--show NAME`: which figure of an analysis goes in a cell.

import { FURTHER_CASES } from '../../engine/further-cases.js';
import type { Analysis } from '../../engine/model/analysis.js';
import { CHECK_IDS, worstOf, type Check } from '../../engine/model/check.js';
import { valueAt } from '../../engine/model/paths.js';
import type { Measure } from '../../engine/model/quantity.js';
import { totalTension, thrustCoefficient } from '../../engine/totals.js';
import type { WallReading } from '../../language/meaning/wall-reader.js';
import { oneOf } from '../../language/problem.js';
import { nearest } from '../../language/spelling.js';
import { isQuantity } from '../../language/schema/spec.js';
import { TableError } from './axes.js';

export interface Output {
  readonly name: string;
  readonly measure: Measure;
  /** A factor is rounded down for display. */
  readonly isRatio: boolean;
  /** Null where the wall has no such figure. */
  of(analysis: Analysis): number | null;
}

const LOAD_CASES = ['static', 'seismic', 'impact', ...FURTHER_CASES];

export function outputOf(name: string, reading: WallReading): Output {
  const [figure = '', qualifier] = name.toLowerCase().split('.').reverse();
  const isResult = figure === 'k' || figure === 'total_tension' || CHECK_IDS.some((id) => id === figure);
  if (!isResult) return sizeOutput(name, figure, qualifier, reading);
  if (qualifier !== undefined && !LOAD_CASES.includes(qualifier))
    throw new TableError(`--show ${name}: the load cases are ${oneOf(LOAD_CASES, 'and')}`);

  const checksOf = ({ checks }: Analysis): Check[] =>
    checks.filter((check) => (qualifier ?? check.case) === check.case);
  if (figure === 'k')
    return {
      name,
      measure: 'number',
      isRatio: false,
      of: (analysis) => thrustCoefficient(analysis.wall, checksOf(analysis)),
    };
  if (figure === 'total_tension')
    return { name, measure: 'lineForce', isRatio: false, of: (analysis) => totalTension(checksOf(analysis)) };
  return {
    name,
    measure: 'number',
    isRatio: true,
    of: (analysis) => worstOf(checksOf(analysis).filter((check) => check.id === figure))?.ratio ?? null,
  };
}

/** Of a size that varies between layers or groups, the most demanding: the greatest, or the least spacing. */
function sizeOutput(
  name: string,
  property: string,
  qualifier: string | undefined,
  { inputs }: WallReading,
): Output {
  const home = qualifier ?? (property === 'height' ? 'geometry' : undefined);
  const named = [...inputs.values()].filter(({ spec, blocks, path }) => {
    const block = blocks.at(-1);
    const words = [block?.spec.kind, block?.name?.toLowerCase(), path.split('.')[1]];
    const isMeant = spec.name === property || spec.standsFor === property;
    return isMeant && (home === undefined || words.includes(home));
  });
  const ofGroups = named.filter(({ path }) => path.startsWith('groups.'));
  const chosen = ofGroups.length > 0 ? ofGroups : named;
  const spec = chosen[0]?.spec;
  if (!spec || !isQuantity(spec)) {
    const sizes = [...inputs.values()].flatMap(({ path, spec: size }) =>
      path.startsWith('groups.') && isQuantity(size) && size.auto ? size.name : [],
    );
    const meant = nearest(property, [...CHECK_IDS, 'total_tension', ...sizes]);
    const advice =
      meant && meant !== property
        ? `Did you mean \`${meant}\`?`
        : `This wall has ${[...new Set(sizes)].map((size) => `\`${size}\`, `).join('')}its checks' ids, \`total_tension\` and \`K\``;
    throw new TableError(`--show ${name}: there is no such figure. ${advice}`);
  }
  const pick = property.endsWith('spacing') ? Math.min : Math.max;
  const of = ({ wall, sized }: Analysis): number | null => {
    const isUnsolved = sized.some((size) => !size.solved && chosen.some(({ path }) => path === size.path));
    const { height, embedment, batter } = wall.geometry;
    // The model holds each of these pairs in one way only.
    const shape = { height, exposed_height: height - embedment, batter, face_angle: Math.PI / 2 - batter };
    if (spec.standsFor !== undefined) return shape[property as keyof typeof shape];
    const values = chosen.flatMap(({ path }) => (valueAt(wall, path) as number | number[] | undefined) ?? []);
    return isUnsolved || values.length === 0 ? null : pick(...values);
  };
  return { name, measure: spec.measure, isRatio: false, of };
}

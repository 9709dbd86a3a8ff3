// Forces on the block, and the search for the mix of greatest and least factors that is worst for a check.
// Working stress is the combination whose factors are all 1.

import { added } from '../sheet/formula.js';
import type { Worksheet } from '../sheet/worksheet.js';

export interface Factor {
  readonly value: number;
  /** Absent where there is nothing to write: an unfactored load, or one that is taken off. */
  readonly symbol?: string;
  readonly label?: string;
  readonly source?: string;
  /** Its part in the name of a combination: "EV min". */
  readonly tag?: string;
}

export const UNFACTORED: Factor = { value: 1 };

/** A formula times a factor, which is put on the sheet. The formula must bind as tightly as a product. */
export function factored(sheet: Worksheet, factor: Factor, formula: string): string {
  if (factor.symbol === undefined) return formula;
  sheet.given(factor.symbol, factor.value, 'number', factor.label ?? '', factor.source);
  return `${factor.symbol} * ${formula}`;
}

/** The weight of the fill, the thrust of the earth, water, and the two kinds of surcharge. */
export type LoadType = 'fill' | 'earth' | 'water' | 'dead' | 'live';

/** Forces that always take the same factor, such as the two parts of an inclined thrust. */
export interface LoadGroup {
  readonly type: LoadType;
  /** The factors that it may take, the greatest first. */
  readonly choices: readonly [Factor, Factor?];
}

export interface Force {
  readonly group: LoadGroup;
  /** Toward the base, or toward the face. */
  readonly direction: 'down' | 'out';
  readonly size: number;
  /** About the toe. */
  readonly arm: number;
  /** Of those two. */
  readonly formulas: readonly [size: string, arm: string];
  /** Set on the weight of a surcharge that stands on the block. */
  readonly standing?: 'whole' | 'part' | 'footing';
}

export interface Resultant {
  readonly normal: number;
  readonly resisting: number;
  readonly driving: number;
  readonly overturning: number;
}

export type Combination = ReadonlyMap<LoadGroup, Factor>;

export type Choices = (group: LoadGroup) => LoadGroup['choices'];

export const EVERY_MIX: Choices = (group) => group.choices;
export const ALL_GREATEST: Choices = ({ choices }) => [choices[0]];
export const NOMINAL: Choices = (group) => (group.type === 'live' ? group.choices : [UNFACTORED]);
export const SERVICE: Choices = (group) => [UNFACTORED, group.type === 'live' ? group.choices[1] : undefined];

export function resultantOf(forces: readonly Force[], combination: Combination): Resultant {
  let [normal, resisting, driving, overturning] = [0, 0, 0, 0];
  for (const { group, direction, size, arm } of forces) {
    const force = (combination.get(group)?.value ?? 0) * size;
    if (direction === 'down') {
      normal += force;
      resisting += force * arm;
    } else {
      driving += force;
      overturning += force * arm;
    }
  }
  return { normal, resisting, driving, overturning };
}

/** Less than this is a tie, which rounding must not decide. */
const WORSE = 1e-12;

/**
 * The combination with the least margin. Factors are changed one at a time while that makes matters worse, which
 * finds the least of any ratio of two sums. Bearing is no such ratio, so the search starts from both extremes.
 */
export function worstCombination(
  forces: readonly Force[],
  choicesOf: Choices,
  marginOf: (resultant: Resultant) => number,
): Combination {
  const groups = [...new Set(forces.map((force) => force.group))].map(
    (group) => [group, choicesOf(group)] as const,
  );
  const isFixed = groups.every(([, [, other]]) => !other);
  if (isFixed) return new Map(groups.map(([group, [only]]) => [group, only]));
  const isWorse = (margin: number, than: number): boolean =>
    margin < than && (than === Infinity || than - margin > WORSE * Math.abs(than));
  const descend = (start: (group: LoadGroup) => 0 | 1): [Combination, number] => {
    const combination = new Map(
      groups.map(([group, choices]) => [group, choices[start(group)] ?? choices[0]]),
    );
    let least = marginOf(resultantOf(forces, combination));
    for (let changed = true; changed;) {
      changed = false;
      for (const [group, [greatest, other]] of groups) {
        if (!other || other === greatest) continue;
        const [held, tried] = combination.get(group) === greatest ? [greatest, other] : [other, greatest];
        const margin = marginOf(resultantOf(forces, combination.set(group, tried)));
        if (isWorse(margin, least)) [least, changed] = [margin, true];
        else combination.set(group, held);
      }
    }
    return [combination, least];
  };
  const partial = forces
    .filter(({ standing, group }) => standing && standing !== 'whole' && group.type === 'live')
    .sort((a, b) => a.arm - b.arm)
    .map(({ group }) => group);
  const starts = [
    () => 0 as const,
    () => 1 as const,
    // For any total weight, the live loads nearest the toe do the most harm.
    ...partial.slice(1).map((_, count) => (group: LoadGroup) => (partial.indexOf(group) > count ? 1 : 0)),
  ];
  return starts.map(descend).reduce((worst, each) => (isWorse(each[1], worst[1]) ? each : worst))[0];
}

const SUMS = [
  ['N', 'normal', 'down', 'lineForce', 'Effective force on the base'],
  ['M_r', 'resisting', 'down', 'moment', 'Resisting moment about the toe'],
  ['F_d', 'driving', 'out', 'lineForce', 'Driving force'],
  ['M_o', 'overturning', 'out', 'moment', 'Overturning moment about the toe'],
] as const;

/** For a trial: the resultant as `N`, `M_r`, `F_d` and `M_o`. */
export function stateResultant(sheet: Worksheet, resultant: Resultant): void {
  for (const [symbol, part, , measure, label] of SUMS) sheet.given(symbol, resultant[part], measure, label);
}

/** The same as sums of the factored forces. */
export function recordResultant(sheet: Worksheet, forces: readonly Force[], combination: Combination): void {
  if (!sheet.recording) return stateResultant(sheet, resultantOf(forces, combination));
  for (const [symbol, , way, measure, label] of SUMS) {
    const terms = forces.map(({ group, direction, formulas: [size, arm] }) => {
      const factor = combination.get(group);
      if (direction !== way || !factor?.value) return undefined;
      return factored(sheet, factor, measure === 'moment' ? `${size} * ${arm}` : size);
    });
    sheet.derive(`${symbol} = ${added(...terms)}`, measure, label);
  }
}

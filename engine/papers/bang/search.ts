// The least factor of safety over all parabolas. It is sought as the greatest share, 1 / FS, of the soil's
// strength that any of them needs.

import { peakOf } from '../../mechanics/maximum.js';
import { balanceOf, parabolaOf, type Cut, type Parabola } from './parabola.js';

export interface Critical {
  readonly parabola: Parabola;
  readonly share: number;
}

interface Probe {
  readonly logA: number;
  readonly value: number;
}

/** A factor of safety below a hundredth is as good as none. */
const MOST_SHARE = 100;
const LEAST_A = 0.005;
const SAMPLES = 48;
/** Among more rows than this, no one tip makes a kink that matters. */
const MOST_KINKS = 30;
/** A peak among the samples is looked into if its deficit is this near to governing. */
const NEAR = 0.05;
const TOLERANCE = 1e-13;

/** The part of the driving force that nothing resists. */
function deficit(parabola: Parabola, share: number): number {
  const { driving, resisting } = balanceOf(parabola, share);
  return 1 - resisting / driving;
}

/** The first share above `from` at which a deficit is made good, by false position (Illinois). */
export function shareThatBalances(deficitAt: (share: number) => number, from = 0): number {
  let [low, atLow] = [from, deficitAt(from)];
  if (atLow <= 0) return from;
  let [high, atHigh] = [low, atLow];
  while (atHigh > 0) {
    if (high === MOST_SHARE) return high;
    [low, atLow] = [high, atHigh];
    high = Math.min(MOST_SHARE, Math.max(0.5, 1.25 * high));
    atHigh = deficitAt(high);
  }
  let side = 0;
  for (let round = 0; round < 200 && high - low > TOLERANCE * high; round++) {
    const share = (low * atHigh - high * atLow) / (atHigh - atLow);
    const value = deficitAt(share);
    if (Math.abs(value) < TOLERANCE) return share;
    if (value > 0) {
      [low, atLow, atHigh, side] = [share, value, side > 0 ? atHigh / 2 : atHigh, 1];
    } else {
      [high, atHigh, atLow, side] = [share, value, side < 0 ? atLow / 2 : atLow, -1];
    }
  }
  return high;
}

/** The logarithms of the values of a to try first, rising. */
function firstTries({ ground, stage }: Cut): number[] {
  const first = Math.log(LEAST_A);
  const last = Math.log(6 + (4 * ground.reach) / stage.depth);
  // Slivers get few samples, because nothing changes quickly among them.
  const tries = Array.from(
    { length: SAMPLES + 1 },
    (_, index) => first + (last - first) * Math.sqrt(index / SAMPLES),
  );
  const through = (x: number, y: number): void => {
    const logA = y > 0 ? Math.log(x / Math.sqrt(stage.depth * y)) : Infinity;
    if (logA > first && logA < last && tries.every((other) => Math.abs(other - logA) > 1e-4))
      tries.push(logA);
  };
  // The factor has a kink where case 2 gives way to case 1, and wherever the parabola clears a tip.
  through(ground.reach, stage.depth - ground.reach * ground.gradient);
  for (const bar of stage.placed <= MOST_KINKS ? ground.bars.slice(0, stage.placed) : [])
    through(bar.length * bar.cos, stage.depth - bar.depth - bar.length * bar.sin);
  return tries.sort((one, other) => one - other);
}

/** The parabola that is furthest from equilibrium when this share of the strength is developed. */
function neediest(cut: Cut, share: number): Parabola {
  const deficitAt = (logA: number): number => deficit(parabolaOf(cut, Math.exp(logA)), share);
  const probe = (logA: number): Probe => ({ logA, value: deficitAt(logA) });
  const samples = firstTries(cut).map(probe);
  let worst = samples.reduce((one, other) => (other.value > one.value ? other : one));
  const floor = Math.max(0, worst.value) - NEAR;
  samples.forEach((sample, index) => {
    const sides = [samples[index - 1] ?? sample, samples[index + 1] ?? sample];
    if (sample.value < floor || sides.some((side) => side.value > sample.value)) return;
    for (const { logA } of sides) {
      const found = probe(peakOf(deficitAt, Math.min(logA, sample.logA), Math.max(logA, sample.logA)));
      if (found.value > worst.value) worst = found;
    }
  });
  return parabolaOf(cut, Math.exp(worst.logA));
}

/**
 * The critical parabola of any of these cuts. At the share found so far, a parabola that still has a deficit
 * needs more, so a cut that doesn't govern costs one pass and no solving.
 */
export function criticalOf([first, ...rest]: readonly [Cut, ...Cut[]]): Critical {
  const solve = (parabola: Parabola, from?: number): Critical => ({
    parabola,
    share: shareThatBalances((share) => deficit(parabola, share), from),
  });
  let critical = solve(parabolaOf(first, 0.7));
  for (const cut of [first, ...rest]) {
    for (let round = 0; round < 50 && critical.share < MOST_SHARE; round++) {
      const next = solve(neediest(cut, critical.share), critical.share);
      const gain = next.share / critical.share - 1;
      if (gain > 0) critical = next;
      if (gain < 1e-7) break;
    }
  }
  return critical;
}

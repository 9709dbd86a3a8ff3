// The slices of a solved surface, with the forces on each.

import type { Section } from '../section/section.js';
import type { Balance } from './balance.js';
import type { Load, LoadKind, Slice } from './mass.js';
import type { Forces, SolvedSlice } from './problem.js';

function together(loads: readonly Forces[]): Forces {
  const of = (part: keyof Forces): number => loads.reduce((sum, load) => sum + load[part], 0);
  return { vertical: of('vertical'), horizontal: of('horizontal'), couple: of('couple') };
}

/** At the last root of the balance. */
export function solvedSlices(balance: Balance, { profile }: Section): SolvedSlice[] {
  const { mass } = balance;
  const loads = new Map<Slice, Load[]>();
  const live = mass.live.slice(0, mass.liveCount).filter((_, index) => balance.isOn(index));
  for (const load of [...mass.permanent.slice(0, mass.permanentCount), ...live])
    loads.set(load.slice, [...(loads.get(load.slice) ?? []), load]);

  return mass.slices.slice(0, mass.count).map((slice): SolvedSlice => {
    const { x, y, width, friction, weight } = slice;
    const own = loads.get(slice) ?? [];
    const of = (...kinds: LoadKind[]): Forces => together(own.filter(({ kind }) => kinds.includes(kind)));
    const borne = of('dead', 'water', 'layer');
    const soil = { vertical: slice.vertical - borne.vertical, horizontal: 0, couple: 0 };
    const inertia = {
      vertical: 0,
      horizontal: slice.horizontal - borne.horizontal,
      couple: slice.couple - borne.couple,
    };
    const presses = [
      balance.pressOf(slice) - slice.pore * balance.cosineOf(slice),
      ...own.filter(({ kind }) => kind === 'live').map((load) => balance.pressOf(load)),
    ];
    return {
      x,
      y,
      width,
      height: profile.levelAt(x) - y,
      angle: Math.atan2(slice.sin, slice.cos),
      friction,
      cohesion: (slice.cohesion * slice.cos) / width,
      pore: (slice.pore * slice.cos) / width,
      weight,
      forces: { soil, inertia, surcharge: of('dead', 'live'), water: of('water'), layers: of('layer') },
      lifted: presses.reduce((sum, press) => sum + Math.max(0, -press), 0),
    };
  });
}

/** Whitman and Bailey's (1967) bound on m_α, below which a slice's normal force is out of all proportion. */
const LEAST_DIVISOR = 0.2;

/** Whether every slice keeps to that bound. */
export function isWellPosed(balance: Balance): boolean {
  const { slices, count } = balance.mass;
  for (let term = 0; term < count; term++)
    if (balance.divisorOf(slices[term] as Slice) < LEAST_DIVISOR) return false;
  return true;
}

export function doubtfulShare(balance: Balance): number {
  let [doubtful, all] = [0, 0];
  balance.mass.slices.slice(0, balance.mass.count).forEach((slice, term) => {
    const strength = balance.strengthOf(term, slice);
    all += strength;
    if (slice.sin < 0 && slice.friction > 0 && balance.divisorOf(slice) < LEAST_DIVISOR) doubtful += strength;
  });
  return all > 0 ? doubtful / all : 0;
}

import { Refusal } from '../model/analysis.js';
import { text } from '../model/quantity.js';
import type { GroundLoad } from '../section/loads.js';

/** Each one doubles the work. */
const MOST_LIVE_LOADS = 8;

export interface Arrangement {
  readonly loads: readonly GroundLoad[];
  /** Says which live loads are off: "without Traffic". */
  readonly name: string;
}

/**
 * A live load can turn the critical wedge so that some layers are better off, and it must never be what saves
 * them. So the layers are also checked with every set of the live loads taken off, the smallest sets first.
 */
export function lighterArrangements(loads: readonly GroundLoad[]): Arrangement[] {
  const live = loads.filter((load) => load.kind === 'live');
  const extra = live[MOST_LIVE_LOADS];
  if (extra) {
    const message = text`The layers are checked under every set of the live loads, so a wall can have at most ${MOST_LIVE_LOADS}. Join those that always act together.`;
    throw new Refusal('limit', extra.input, message);
  }
  const absent = Array.from({ length: 2 ** live.length - 1 }, (_, set) =>
    live.filter((_load, index) => (set + 1) & (1 << index)),
  ).sort((a, b) => a.length - b.length);
  return absent.map((off) => ({
    loads: loads.filter((load) => !off.includes(load)),
    name: `without ${off.map((load) => load.name ?? 'the live load').join(', ')}`,
  }));
}

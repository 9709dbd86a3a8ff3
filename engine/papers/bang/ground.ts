// The soil and the nails of a cut, in the form that Bang's equations use.

import { barArea, type Row } from '../../mechanics/nail.js';
import { exceeds } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';
import { totalPressure } from '../../section/loads.js';

export interface Bar {
  readonly row: Row;
  readonly depth: number;
  /** The part that can grip. */
  readonly length: number;
  /** Of the inclination. */
  readonly sin: number;
  readonly cos: number;
  /** Surface of the hole, for each length of nail and of wall. */
  readonly perimeter: number;
  /** Per length of wall. */
  readonly yieldForce: number;
  /** The strength of the nail's surface is adhesion + σn × friction. */
  readonly adhesion: number;
  readonly friction: number;
}

export interface NailedGround {
  readonly unitWeight: number;
  readonly cohesion: number;
  /** tan φ */
  readonly friction: number;
  readonly stressRatio: number;
  readonly deadLoad: number;
  readonly liveLoad: number;
  readonly bars: readonly Bar[];
  /** The reinforced zone ends this far behind the face, and under a line from the crest at this gradient. */
  readonly reach: number;
  readonly gradient: number;
}

export function nailedGround(wall: Wall, rows: readonly Row[]): NailedGround {
  const { unitWeight, cohesion, frictionAngle } = wall.soils.reinforced;
  const pressureOf = (kind: string): number =>
    totalPressure(wall.loads.surcharges.filter((load) => load.kind === kind));
  const weakerBelow = [wall.soils.foundation, ...wall.soils.strata].some(
    (soil) => exceeds(cohesion, soil.cohesion) || exceeds(frictionAngle, soil.frictionAngle),
  );
  const bars = rows.map((row) => barOf(wall, row, weakerBelow));
  return {
    unitWeight,
    cohesion,
    friction: Math.tan(frictionAngle),
    stressRatio: wall.options.stressRatio ?? 1 - Math.sin(frictionAngle),
    deadLoad: pressureOf('dead'),
    liveLoad: pressureOf('live'),
    bars,
    reach: Math.max(...bars.map((bar) => bar.row.product.length * bar.cos)),
    gradient: Math.min(...bars.map((bar) => bar.sin / bar.cos)),
  };
}

function barOf({ soils, geometry }: Wall, row: Row, weakerBelow: boolean): Bar {
  const { depth, product: nail } = row;
  const { bondStrength, interfaceFriction } = nail;
  const sin = Math.sin(nail.inclination);
  const gripsAsSoil = bondStrength === undefined && interfaceFriction === undefined;
  // The cut's own strength says nothing of the grip in weaker ground under its base.
  const toBase = gripsAsSoil && weakerBelow && sin > 0 ? (geometry.height - depth) / sin : Infinity;
  return {
    row,
    depth,
    length: Math.min(nail.length, toBase),
    sin,
    cos: Math.cos(nail.inclination),
    perimeter: (Math.PI * nail.holeDiameter) / nail.horizontalSpacing,
    yieldForce: (barArea(nail) * nail.yieldStrength) / nail.horizontalSpacing,
    adhesion: gripsAsSoil ? soils.reinforced.cohesion : (bondStrength ?? 0),
    friction: Math.tan(gripsAsSoil ? soils.reinforced.frictionAngle : (interfaceFriction ?? 0)),
  };
}

/** Eq. 24, at a distance along the nail. `share` is the part of every strength that is developed: 1 / FS. */
export function normalStress(ground: NailedGround, bar: Bar, along: number, share: number): number {
  const { sin, cos } = bar;
  const vertical = ground.unitWeight * (bar.depth + along * sin) + ground.deadLoad;
  const pressing = Math.max(0, cos * cos - ground.stressRatio * sin * sin);
  return (vertical * pressing) / (cos * cos - sin * sin + 2 * sin * cos * bar.friction * share);
}

/** Eq. 20: the grip per length of a nail and of wall, at a distance from its head. */
export function gripAt(ground: NailedGround, bar: Bar, distance: number, share: number): number {
  return bar.perimeter * (bar.adhesion + normalStress(ground, bar, distance, share) * bar.friction) * share;
}

export function gripOn(ground: NailedGround, bar: Bar, from: number, to: number, share: number): number {
  const end = Math.min(to, bar.length);
  return end > from ? gripAt(ground, bar, (from + end) / 2, share) * (end - from) : 0;
}

/** Eq. 20 and 21: the force in a nail that a slip surface crosses at this distance from its head. */
export function nailForce(ground: NailedGround, bar: Bar, crossing: number, share: number): number {
  return Math.min(bar.yieldForce, gripOn(ground, bar, crossing, bar.length, share));
}

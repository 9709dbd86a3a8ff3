// One parabola y = x² / (a² H) through the toe of a cut, and the equilibrium of the soil above it.

import { exceeds } from '../../model/quantity.js';
import type { Stage } from '../../mechanics/stages.js';
import { nailForce, type Bar, type NailedGround } from './ground.js';

/** One stage of the excavation under one load. */
export interface Cut {
  readonly ground: NailedGround;
  readonly stage: Stage;
  readonly surcharge: number;
}

/** The soil between two verticals. The forces on its base lie along its chord, and square to it. */
export interface Element {
  readonly weight: number;
  readonly arc: number;
  /** Of the chord's inclination. */
  readonly sin: number;
  readonly cos: number;
}

export interface Parabola {
  readonly cut: Cut;
  readonly a: number;
  /** a² H */
  readonly focus: number;
  /** Where the two elements meet. */
  readonly split: number;
  /** Case 1 passes behind the reinforced zone; case 2 lies within it. */
  readonly case: 1 | 2;
  readonly front: Element;
  readonly back: Element;
  /** N1, between the elements. */
  readonly thrust: number;
}

export interface Balance {
  /** S1, between the elements. */
  readonly shear: number;
  /** The nails' forces along the front chord, and square to it. */
  readonly along: number;
  readonly across: number;
  readonly driving: number;
  readonly resisting: number;
}

/** Length of the parabola from the toe to x (eq. 11, 13 and 17). */
function arcTo(focus: number, x: number): number {
  const slope = (2 * x) / focus;
  return (x / 2) * Math.sqrt(1 + slope * slope) + (focus / 4) * Math.asinh(slope);
}

/** Where a line that leaves the face at `height` and falls at `gradient` meets the parabola (Fig. 6). */
function meeting(focus: number, height: number, gradient: number): number {
  return (2 * height) / (gradient + Math.sqrt(gradient * gradient + (4 * height) / focus));
}

function element({ ground, stage, surcharge }: Cut, focus: number, from: number, to: number): Element {
  // Eq. 5, 8 and 18.
  const area = stage.depth * (to - from) - (to * to * to - from * from * from) / (3 * focus);
  // Eq. 1 and 15, in a form that holds for an element of no width.
  const slope = (from + to) / focus;
  const cos = 1 / Math.sqrt(1 + slope * slope);
  return {
    weight: ground.unitWeight * area + surcharge * (to - from),
    arc: arcTo(focus, to) - arcTo(focus, from),
    sin: slope * cos,
    cos,
  };
}

export function parabolaOf(cut: Cut, a: number): Parabola {
  const { ground, stage, surcharge } = cut;
  const focus = a * a * stage.depth;
  const underCrest = meeting(focus, stage.depth, ground.gradient);
  const split = Math.min(ground.reach, underCrest);
  const side = stage.depth - (split * split) / focus;
  return {
    cut,
    a,
    focus,
    split,
    case: exceeds(ground.reach, underCrest) ? 2 : 1,
    front: element(cut, focus, 0, split),
    back: element(cut, focus, split, a * stage.depth),
    thrust: ground.stressRatio * side * ((ground.unitWeight * side) / 2 + surcharge),
  };
}

/** The distance along a nail from its head to the parabola. */
export function crossingOf({ cut, focus }: Parabola, bar: Bar): number {
  return meeting(focus, cut.stage.depth - bar.depth, bar.sin / bar.cos) / bar.cos;
}

/**
 * The shear between the elements that brings the back one to its limit (eq. 12 and 14). Where its chord is
 * flatter than the developed friction angle no shear does, and the result is infinite.
 */
export function limitingShear({ cut: { ground }, back, thrust }: Parabola, share: number): number {
  const friction = ground.friction * share;
  const sliding = back.sin - back.cos * friction;
  const holding = ground.cohesion * share * back.arc + thrust * (back.cos + back.sin * friction);
  return sliding > 0 ? holding / sliding - back.weight : Infinity;
}

/** Eq. 9 and 10, with `share` of every strength developed. */
export function balanceOf(parabola: Parabola, share: number): Balance {
  const { cut, front, back, thrust } = parabola;
  const { ground } = cut;
  const friction = ground.friction * share;
  let [horizontal, vertical] = [0, 0];
  for (let index = 0; index < cut.stage.placed; index++) {
    const bar = ground.bars[index] as Bar;
    const force = nailForce(ground, bar, crossingOf(parabola, bar), share);
    horizontal += force * bar.cos;
    vertical += force * bar.sin;
  }
  const along = horizontal * front.cos - vertical * front.sin;
  const across = horizontal * front.sin + vertical * front.cos;

  const shear = Math.max(0, Math.min(limitingShear(parabola, share), thrust * friction));
  const [onFront, onBack] = [front.weight - shear, back.weight + shear];
  const normal = onFront * front.cos + onBack * back.cos + thrust * (back.sin - front.sin);
  return {
    shear,
    along,
    across,
    driving: onFront * front.sin + onBack * back.sin + thrust * (front.cos - back.cos),
    resisting: ground.cohesion * share * (front.arc + back.arc) + (normal + across) * friction + along,
  };
}

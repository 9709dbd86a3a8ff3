// Where a surface cuts each layer, and the force that the layer can give there.

import type { Point } from '../model/point.js';
import { inclinationOf, type Layer } from '../model/reinforcement.js';
import type { LayerHold } from '../model/slip.js';
import type { Profile } from '../section/profile.js';
import type { Arc, Bent, Cut, Shape } from './problem.js';

/** A search reads pullout from a table with this many steps. The surface that it ends on is worked out exactly. */
const STEPS = 32;

/** A layer that enters the mass within this share of its length is taken to start in it. */
const AT_THE_HEAD = 1e-4;

/** A surface that takes less than this share off a layer, of its length or the height, only clips it. */
const CLIP = 0.2;

/** The length of a layer that a surface must cut into to pass through the reinforcement. */
export function coreOf({ product: { length } }: Layer, { height }: Profile): number {
  return length - CLIP * Math.min(length, height);
}

export class Tie {
  readonly x: number;
  readonly y: number;
  /** Of its inclination below the horizontal. */
  readonly cos: number;
  readonly sin: number;
  readonly length: number;
  readonly core: number;
  /** A nail that crosses a tension crack neither drives nor resists. */
  isSlack = false;
  /** Distances from the face between which its line lies in the mass last met; none does if `to` is not past `from`. */
  from = NaN;
  to = NaN;
  private readonly front = new Float64Array(STEPS + 1);
  private readonly behind = new Float64Array(STEPS + 1);

  constructor(
    readonly layer: Layer,
    private readonly hold: LayerHold,
    profile: Profile,
  ) {
    [this.x, this.y] = profile.headOf(layer);
    this.cos = Math.cos(inclinationOf(layer.product));
    this.sin = Math.sin(inclinationOf(layer.product));
    this.length = layer.product.length;
    this.core = coreOf(layer, profile);
    for (let step = 1; step <= STEPS; step++) {
      this.front[step] = hold.pullout(0, (this.length * step) / STEPS);
      this.behind[step - 1] = hold.pullout((this.length * (step - 1)) / STEPS, this.length);
    }
  }

  meet(shape: Shape, isCracked: boolean): void {
    this.from = Math.max(0, (shape.exit[0] - this.x) / this.cos);
    const end = (this.to = (shape.entry[0] - this.x) / this.cos);
    if (shape.circle) this.meetArc(shape);
    else this.meetBent(shape);
    this.isSlack = isCracked && this.to === end && this.layer.product.kind === 'nail';
  }

  private meetArc({ circle }: Arc): void {
    const dx = circle.x - this.x;
    const dy = circle.y - this.y;
    const nearest = dx * this.cos - dy * this.sin;
    const offset = dx * this.sin + dy * this.cos;
    if (offset >= circle.radius) this.to = -Infinity;
    if (Math.abs(offset) >= circle.radius) return;
    const half = Math.sqrt((circle.radius - offset) * (circle.radius + offset));
    // Only the lower half of the circle bounds the mass.
    if (dy + (nearest - half) * this.sin > 0) this.from = Math.max(this.from, nearest - half);
    if (dy + (nearest + half) * this.sin > 0) this.to = Math.min(this.to, nearest + half);
  }

  /** From where its line first lies over the surface to where it last does. */
  private meetBent({ exit, knees, entry }: Bent): void {
    let first = Infinity;
    let last = -Infinity;
    for (let part = 0; part <= knees.length; part++) {
      const start = part === 0 ? exit : (knees[part - 1] as Point);
      const end = knees[part] ?? entry;
      const near = (start[0] - this.x) / this.cos;
      const far = (end[0] - this.x) / this.cos;
      const before = this.y - near * this.sin - start[1];
      const after = this.y - far * this.sin - end[1];
      if (before < 0 && after < 0) continue;
      const crossing = near + ((far - near) * before) / (before - after);
      first = Math.min(first, before < 0 ? crossing : near);
      last = after < 0 ? crossing : far;
    }
    this.from = Math.max(this.from, first);
    this.to = last;
  }

  /** Whether any of it moves with the mass. */
  get isCarried(): boolean {
    return Math.min(this.to, this.length) - this.from > 1e-9 * this.length;
  }

  get startsInMass(): boolean {
    return this.from < AT_THE_HEAD * this.length;
  }

  get isCut(): boolean {
    return this.to < this.length && this.isCarried;
  }

  /** Of a cut layer. One whose head stays in still ground has only its friction inside the mass to hold it by. */
  get force(): number {
    const held = this.from > 0 ? -this.read(this.front, this.from) : this.hold.connection;
    return Math.min(
      this.hold.rupture,
      this.read(this.behind, this.to),
      held + this.read(this.front, this.to),
    );
  }

  private read(table: Float64Array, distance: number): number {
    const place = (distance / this.length) * STEPS;
    const step = Math.min(STEPS - 1, Math.floor(place));
    const low = table[step] as number;
    return low + ((table[step + 1] as number) - low) * (place - step);
  }

  exactCut(): Omit<Cut, 'angle' | 'inclination'> {
    const { layer, hold, from, to } = this;
    const connection = from > 0 ? 0 : hold.connection;
    const behind = hold.pullout(to, this.length);
    const front = connection + hold.pullout(from, to);
    const force = Math.min(hold.rupture, behind, front);
    const limit = force === hold.rupture ? 'rupture' : force === behind ? 'behind' : 'front';
    return {
      layer,
      hold,
      at: [this.x + to * this.cos, this.y - to * this.sin],
      from,
      distance: to,
      force,
      connection,
      limit,
    };
  }
}

// Gives the factor of safety of one surface after another, for one wall in one load case.

import { WATER_UNIT_WEIGHT } from '../model/loads.js';
import { heightOn } from '../section/polyline.js';
import { isFaced, Profile, profileOf } from '../section/profile.js';
import { sectionOf, type Section } from '../section/section.js';
import { Balance } from './balance.js';
import { Mass, type Load } from './mass.js';
import { crackDepthOf, Path, pointsOf, SLICES_IN_A_PART } from './path.js';
import type { Cut, Shape, Slip, SlipKind, SlipProblem } from './problem.js';
import { doubtfulShare, solvedSlices } from './slices.js';
import { balanceCircle, balanceWedge, type Solution } from './spencer.js';
import { Tie } from './ties.js';

const BISHOP: Solution = { inclination: 0, complete: true };

export class Slipper {
  readonly profile: Profile;
  /** Of the surface last tried. */
  kind: SlipKind = 'global';
  /** Whether the method asked for had a solution on it. */
  solved = true;
  private solution = BISHOP;
  private readonly section: Section;
  /** Without the ground in front, which gives no support to a surface that leaves by the buried part of the face. */
  private readonly dugOut: Section;
  private readonly ties: readonly Tie[];
  private readonly path = new Path();
  private readonly mass: Mass;
  private readonly balance: Balance;
  private readonly faced: boolean;

  constructor(readonly problem: SlipProblem) {
    const { wall, layers, holds, shaking } = problem;
    const { geometry } = wall;
    this.profile = profileOf(wall);
    this.section = sectionOf(wall, layers);
    this.dugOut =
      this.profile.foot[0] > 0 ? sectionOf(wall, layers, new Profile(geometry, 'dugOut')) : this.section;
    this.ties = layers.map((layer, index) => {
      const hold = holds[index];
      if (!hold) throw new RangeError(`layer ${layer.number} has no strength for the slip surfaces`);
      return new Tie(layer, hold, this.profile);
    });
    this.mass = new Mass(shaking);
    this.balance = new Balance(this.mass);
    this.faced = isFaced(wall);
  }

  /** Infinite where nothing drives the surface, and NaN if the equations have no root. */
  factorOf(shape: Shape): number {
    this.slice(shape);
    for (const tie of this.ties) if (tie.isCut) this.pull(tie, tie.force);
    return this.solve(shape);
  }

  /** The same with everything that a checker needs, and with each layer's force from its own formulas. */
  slipOf(shape: Shape): Slip {
    const { balance, profile } = this;
    this.slice(shape);
    const cuts = this.ties
      .filter((tie) => tie.isCut)
      .map((tie): Cut => {
        const cut = tie.exactCut();
        const { sin, cos } = this.pull(tie, cut.force).slice;
        return { ...cut, angle: Math.atan2(sin, cos) };
      });
    const ratio = this.solve(shape);
    if (Number.isNaN(ratio)) throw new RangeError('the critical slip surface has no factor of safety');
    const slices = solvedSlices(balance, this.sectionFor(shape));
    const { complete, inclination } = this.solution;
    const asked = this.problem.wall.global?.analysis ?? 'bishop';
    return {
      kind: this.kind,
      shape,
      ratio,
      points: pointsOf(shape, profile),
      analysis: shape.circle ? (complete ? asked : 'bishop') : complete ? 'spencer' : 'forces',
      inclination,
      slices,
      crackDepth: crackDepthOf(shape, profile),
      weight: slices.reduce((sum, slice) => sum + slice.weight, 0),
      cuts,
      doubtful: doubtfulShare(balance),
    };
  }

  private sectionFor({ exit }: Shape): Section {
    const { foot, lean, hair } = this.profile;
    const leavesByFace = exit[0] >= 0 && exit[1] < foot[1] && Math.abs(exit[0] - lean * exit[1]) < hair;
    return leavesByFace ? this.dugOut : this.section;
  }

  private slice(shape: Shape): void {
    if (shape.circle) this.path.traceArc(shape);
    else this.path.traceWedge(shape);
    const floor = shape.circle ? undefined : shape.floor;
    this.mass.cut(this.sectionFor(shape), this.path, floor, SLICES_IN_A_PART);
    this.addCrackWater(shape);
    this.addSuction(shape);
    this.classify(shape);
  }

  private addCrackWater(shape: Shape): void {
    const depth = crackDepthOf(shape, this.profile);
    if (depth === 0) return;
    const [x, y] = shape.entry;
    const table = this.section.strips.find((strip) => strip.to > x)?.waterTable;
    const isFlooded = this.problem.wall.global?.crack === 'flooded';
    const push = (level: number, sign: number): void => {
      const head = Math.min(depth, level - y);
      if (head <= 0) return;
      const force = (sign * WATER_UNIT_WEIGHT * head ** 2) / 2;
      this.mass.add('water', this.mass.sliceAt(x), x, y + head / 3, 0, force);
    };
    push(isFlooded ? Infinity : table ? heightOn(table, x) : -Infinity, 1);
    // The free water's own pressure is already taken out of the problem.
    push(this.section.frontLevel, -1);
  }

  /** An earthquake draws the free water away from the face, by Westergaard's parabola. */
  private addSuction({ exit, entry }: Shape): void {
    const { frontLevel } = this.section;
    const { kh } = this.problem.shaking;
    if (kh === 0 || frontLevel <= 0) return;
    const depthOf = (y: number): number => Math.min(frontLevel, Math.max(0, frontLevel - y));
    const lost = (depth: number): number =>
      (7 / 12) * kh * WATER_UNIT_WEIGHT * Math.sqrt(frontLevel) * depth ** 1.5;
    const low = depthOf(exit[1]);
    const high = depthOf(this.profile.levelAt(entry[0]));
    const force = lost(low) - lost(high);
    if (force <= 0) return;
    const y = frontLevel - (0.6 * (lost(low) * low - lost(high) * high)) / force;
    const x = y * this.profile.lean;
    this.mass.add('water', this.mass.sliceAt(x + this.profile.hair), x, y, 0, force);
  }

  private classify(shape: Shape): void {
    let whole = 0;
    let carried = 0;
    for (const tie of this.ties) {
      tie.meet(shape);
      if (!tie.isCarried) continue;
      carried++;
      if (!tie.isCut && tie.startsInMass) whole++;
    }
    const { foot, top, hair } = this.profile;
    const takesFace = shape.exit[1] < top[1] - hair && shape.entry[0] > foot[0] + hair;
    const isAmong = carried > 0 || (takesFace && (!this.faced || !shape.circle));
    this.kind = whole === this.ties.length ? 'global' : isAmong ? 'compound' : 'local';
  }

  private pull(tie: Tie, force: number): Load {
    const x = tie.x + tie.to * tie.cos;
    const slice = this.mass.sliceAt(x + this.profile.hair / 1000);
    return this.mass.add('layer', slice, x, tie.y - tie.to * tie.sin, force * tie.sin, -force * tie.cos);
  }

  private solve(shape: Shape): number {
    const { balance } = this;
    if (!shape.circle) this.solution = balanceWedge(balance, shape.innerFriction);
    else if (this.problem.wall.global?.analysis === 'spencer')
      this.solution = balanceCircle(balance, shape.circle);
    else {
      balance.solve(0, shape.circle);
      this.solution = BISHOP;
    }
    const { factor } = balance;
    const isSettled = this.solution.complete || !shape.circle || factor === 0 || factor === Infinity;
    this.solved = isSettled && !Number.isNaN(factor);
    return factor;
  }
}

// Gives the factor of safety of one surface after another, for one wall in one load case.

import { WATER_UNIT_WEIGHT } from '../model/loads.js';
import { inclinationOf } from '../model/reinforcement.js';
import { isFaced, Profile, profileOf } from '../section/profile.js';
import { sectionOf, type Section } from '../section/section.js';
import { Balance } from './balance.js';
import { costOf } from './cost.js';
import { givenInput } from './given.js';
import { Mass, type Slice } from './mass.js';
import { crackDepthOf, Path, pointsOf, SLICES_IN_A_PART } from './path.js';
import type { Cut, Shape, Slip, SlipKind, SlipProblem } from './problem.js';
import { doubtfulShare, isWellPosed, solvedSlices } from './slices.js';
import {
  balanceCircle,
  balanceFree,
  balanceGiven,
  balanceWedge,
  rootBetween,
  type Solution,
} from './spencer.js';
import { Tie } from './ties.js';

const BISHOP: Solution = { inclination: 0, complete: true };

/** A factor below a thousandth is as good as none. */
const MOST_SHARE = 1000;

/** A given surface this near a boundary, as a share of the height, was drawn along it and then rounded. */
const ON_A_BOUNDARY = 0.001;

export class Slipper {
  readonly profile: Profile;
  /** Of the surface last tried. */
  kind: SlipKind = 'global';
  /** Whether the method asked for had a solution on it. */
  solved = true;
  solution = BISHOP;
  readonly section: Section;
  /** Without the ground in front, which gives no support to a surface that leaves by the buried part of the face. */
  private readonly dugOut: Section;
  private readonly ties: readonly Tie[];
  private readonly path = new Path();
  private readonly mass: Mass;
  private readonly balance: Balance;
  private readonly faced: boolean;
  private readonly isPassive: boolean;
  private readonly isTangent: boolean;
  /** A given surface that cuts any layer at all is compound. */
  private readonly isGiven: boolean;

  constructor(readonly problem: SlipProblem) {
    const { wall, layers, holds, shaking, base } = problem;
    const { geometry } = wall;
    this.profile = profileOf(wall);
    this.section = sectionOf(wall, layers, this.profile, base);
    this.dugOut =
      this.profile.foot[0] > 0
        ? sectionOf(wall, layers, new Profile(geometry, 'dugOut'), base)
        : this.section;
    this.ties = layers.map((layer, index) => {
      const hold = holds[index];
      if (!hold) throw new RangeError(`layer ${layer.number} has no strength for the slip surfaces`);
      return new Tie(layer, hold, this.profile);
    });
    this.mass = new Mass(shaking, wall.global?.surface ? ON_A_BOUNDARY * geometry.height : 0);
    this.balance = new Balance(this.mass);
    this.faced = isFaced(wall);
    this.isPassive = wall.global?.layerForce === 'passive';
    this.isTangent = wall.global?.layerDirection === 'tangent';
    this.isGiven = givenInput(wall) !== undefined;
  }

  /** Infinite where nothing drives the surface, and NaN if the equations have no root. */
  factorOf(shape: Shape): number {
    this.slice(shape);
    return this.solveWith(shape, (tie) => tie.force);
  }

  /** Whether the forces between the slices of the surface last tried are ones that soil could give. */
  get isAdmissible(): boolean {
    return this.solution.complete && isWellPosed(this.balance);
  }

  /** What the search for free surfaces holds against the surface last tried, as a share of its factor. */
  cost(): number {
    return costOf(this.balance, this.solution.inclination, this.profile);
  }

  /** The same with everything that a checker needs, and with each layer's force from its own formulas. */
  slipOf(shape: Shape): Slip {
    const { balance, profile, problem } = this;
    this.slice(shape);
    const exact = new Map(
      this.ties.filter((tie) => tie.isCut && !tie.isSlack).map((tie) => [tie, tie.exactCut()]),
    );
    const ratio = this.solveWith(shape, (tie) => exact.get(tie)?.force ?? 0);
    if (Number.isNaN(ratio)) throw new RangeError('the critical slip surface has no factor of safety');
    const cuts = [...exact].map(([tie, cut]): Cut => {
      const { sin, cos } = this.sliceUnder(tie);
      const angle = Math.atan2(sin, cos);
      return { ...cut, angle, inclination: this.isTangent ? -angle : inclinationOf(tie.layer.product) };
    });
    const slices = solvedSlices(balance, this.sectionFor(shape));
    const { complete, inclination } = this.solution;
    const asked = problem.wall.global?.analysis ?? 'bishop';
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
      isPassive: this.isPassive,
      doubtful: doubtfulShare(balance),
    };
  }

  /** Passive forces are divided by the factor, so the share of them that gives its own reciprocal back is sought. */
  private solveWith(shape: Shape, forceOf: (tie: Tie) => number): number {
    let applied = 0;
    const factorAt = (share: number): number => {
      for (const tie of this.ties)
        if (tie.isCut && !tie.isSlack) this.pull(tie, (share - applied) * forceOf(tie));
      applied = share;
      return this.solve(shape);
    };
    if (!this.isPassive || this.ties.every((tie) => !tie.isCut)) return factorAt(1);
    const lack = (share: number): number => Math.min(MOST_SHARE, 1 / factorAt(share)) - share;
    const bare = lack(0);
    if (!(bare > 0)) return this.balance.factor;
    let [share, atShare] = [bare, lack(bare)];
    while (atShare > 0) atShare = lack((share *= 2));
    return rootBetween(lack, 0, bare, share, atShare) === undefined ? NaN : this.balance.factor;
  }

  private sectionFor({ exit }: Shape): Section {
    const { foot, lean, hair } = this.profile;
    const leavesByFace = exit[0] >= 0 && exit[1] < foot[1] && Math.abs(exit[0] - lean * exit[1]) < hair;
    return leavesByFace ? this.dugOut : this.section;
  }

  private slice(shape: Shape): void {
    if (shape.circle) this.path.traceArc(shape);
    else this.path.traceBent(shape);
    const floor = shape.circle ? undefined : shape.floor;
    this.mass.cut(this.sectionFor(shape), this.path, floor, SLICES_IN_A_PART);
    const crackDepth = crackDepthOf(shape, this.profile);
    if (crackDepth > 0) this.addCrackWater(shape, crackDepth);
    this.addSuction(shape);
    this.classify(shape, crackDepth > 0);
  }

  private addCrackWater(shape: Shape, depth: number): void {
    const [x, y] = shape.entry;
    const isFlooded = this.problem.wall.global?.crack === 'flooded';
    const push = (level: number, sign: number): void => {
      const head = Math.min(depth, level - y);
      if (head <= 0) return;
      const force = (sign * WATER_UNIT_WEIGHT * head ** 2) / 2;
      this.mass.add('water', this.mass.sliceAt(x), x, y + head / 3, 0, force);
    };
    push(isFlooded ? Infinity : (this.section.waterTable?.at(x) ?? -Infinity), 1);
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

  private classify(shape: Shape, isCracked: boolean): void {
    let whole = 0;
    let carried = 0;
    for (const tie of this.ties) {
      tie.meet(shape, isCracked);
      if (!tie.isCarried) continue;
      carried++;
      if (tie.to >= (this.isGiven ? tie.length : tie.core) && tie.startsInMass) whole++;
    }
    const { foot, top, hair } = this.profile;
    const takesFace = shape.exit[1] < top[1] - hair && shape.entry[0] > foot[0] + hair;
    // A facing holds the soil between its layers, but not a wedge that slides out whole over one.
    const isAmong = carried > 0 || (takesFace && (!this.faced || !(shape.circle || shape.isFree)));
    this.kind = whole === this.ties.length ? 'global' : isAmong ? 'compound' : 'local';
  }

  private sliceUnder(tie: Tie): Slice {
    return this.mass.sliceAt(tie.x + tie.to * tie.cos + this.profile.hair / 1000);
  }

  private pull(tie: Tie, force: number): void {
    const slice = this.sliceUnder(tie);
    const down = this.isTangent ? -slice.sin : tie.sin;
    const back = this.isTangent ? slice.cos : tie.cos;
    this.mass.add(
      'layer',
      slice,
      tie.x + tie.to * tie.cos,
      tie.y - tie.to * tie.sin,
      force * down,
      -force * back,
    );
  }

  private solve(shape: Shape): number {
    const { balance } = this;
    if (!shape.circle) {
      if (shape.along) this.solution = balanceWedge(balance, shape.innerFriction);
      else
        this.solution = shape.isFree ? balanceFree(balance, shape.inclination ?? 0) : balanceGiven(balance);
    } else if (this.problem.wall.global?.analysis === 'spencer')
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

// The search: a grid over every family, a descent from the lowest minima, and a wider pass while they lie far out.
// The best circle and the best wedge are then refined into free surfaces.

import { spread } from '../mechanics/maximum.js';
import type { Surface } from '../model/analysis.js';
import type { Seam } from '../section/seams.js';
import { circleFamilies, circlesUnder } from './circles.js';
import { fieldOf, seamsToFollow, type Family, type Field } from './family.js';
import { refine } from './free.js';
import { byValue, descend, scan, type Objective, type Probe } from './minimise.js';
import { pointsOf } from './path.js';
import type { Shape, Slip, SlipKind, SlipProblem } from './problem.js';
import { Slipper } from './slipper.js';
import { wedgeFamilies, wedgesOver } from './wedges.js';

export interface SlipOutcome {
  /** The critical surface of each kind that has any. */
  readonly critical: Partial<Record<SlipKind, Slip>>;
  /** The best circle of each kind whose critical surface is no circle. */
  readonly circles: Partial<Record<SlipKind, Pick<Slip, 'points' | 'ratio'>>>;
  readonly tried: number;
  /** How many of those the method asked for had no solution on. */
  readonly unsolved: number;
  /** The kinds whose factor was still falling in the widest pass. */
  readonly unbounded: readonly SlipKind[];
  /** A sample of the surfaces tried. */
  trials(): Surface[];
}

const KINDS = ['global', 'compound', 'local'] as const;
/** Each pass after the first reaches three times as far as the one before. */
const WIDENINGS = [1, 3, 9, 27];
/** A surface that takes more than this share of the reach lies on the edge. */
const EDGE = 0.7;
/** A wider pass that lowers the factor by less than this share is the last. */
const SETTLED = 0.002;
/** How many minima of each kind get a rough descent, and how many of those a fine one. */
const ROUGH = 10;
const FINE = 4;
/** How many times more points the second grid of the leading family has. */
const CLOSER = 6;
/** A fine descent gains less than this over a rough one. */
const NEAR = 1.15;
/** In a wall with more layers, this many are tried first, and then the neighbours of the worst. */
const LAYERS_AT_FIRST = 16;
const TRIALS_SHOWN = 60;

interface Candidate extends Probe {
  readonly family: Family;
}

/** `density` multiplies the number of points in every grid. */
export function searchSlips(
  problem: SlipProblem,
  density = 1,
  kinds: readonly SlipKind[] = KINDS,
): SlipOutcome {
  return new SlipSearch(problem, kinds, density).finish();
}

interface Found {
  readonly shape: Shape;
  readonly value: number;
}

type Best = Partial<Record<SlipKind, Found>>;

/** A free surface gains less than this over the one that it starts from. */
const MOST_GAINED = 1.25;

/** It goes through the families as it is made. */
export class SlipSearch {
  private readonly slipper: Slipper;
  private readonly seams: readonly Seam[];
  private readonly best: Best = {};
  /** The best of each family, which free surfaces start from. */
  private readonly leaders = new Map<Family, Found & { field: Field }>();
  private readonly circles: Best = {};
  private readonly grids: { family: Family; probes: Probe[] }[] = [];
  private readonly unbounded: readonly SlipKind[];
  private readonly onlyCircles: boolean;
  private field?: Field;
  private tried = 0;
  private unsolved = 0;

  constructor(
    private readonly problem: SlipProblem,
    private readonly kinds: readonly SlipKind[],
    private readonly density = 1,
  ) {
    this.slipper = new Slipper(problem);
    this.seams = seamsToFollow(this.slipper.section);
    this.onlyCircles = problem.wall.global?.surfaces === 'circles';
    // A crack shuts out every surface shallower than itself, so the ground is searched without it too.
    const cracks = [...new Set([0, problem.wall.global?.crackDepth ?? 0])];
    const pass = (widening: number, kind: SlipKind): number =>
      Math.min(...cracks.map((depth) => this.pass(this.fieldAt(widening, depth), kind)));
    this.unbounded = kinds.filter((kind) => {
      let previous = Infinity;
      for (const widening of WIDENINGS) {
        const least = pass(widening, kind);
        // The factor can rise away from the wall and fall again far out, as it does in deep clay that is shaken.
        if (kind === 'global' && widening === 1) pass(Math.max(...WIDENINGS), kind);
        const found = this.best[kind];
        if (!found || !isOnEdge(this.fieldAt(widening, 0), found.shape)) return false;
        if (found.value >= previous * (1 - SETTLED)) return false;
        previous = least;
      }
      return true;
    });
  }

  /** So far. */
  least(kind: SlipKind): number {
    return this.best[kind]?.value ?? Infinity;
  }

  /** Refines the surfaces of these kinds, and works the critical ones out. */
  finish(kinds = this.kinds): SlipOutcome {
    const { slipper, best } = this;
    if (!this.onlyCircles) for (const kind of kinds) if (kind !== 'local') this.refine(kind);
    const [critical, circles]: [SlipOutcome['critical'], SlipOutcome['circles']] = [{}, {}];
    for (const kind of kinds) {
      const [found, circle] = [best[kind], this.circles[kind]];
      if (found) critical[kind] = slipper.slipOf(found.shape);
      if (circle && circle.value < Infinity && !found?.shape.circle)
        circles[kind] = { points: pointsOf(circle.shape, slipper.profile), ratio: circle.value };
    }
    const { tried, unsolved, unbounded } = this;
    return { critical, circles, tried, unsolved, unbounded, trials: () => this.trials() };
  }

  private fieldAt(widening: number, crackDepth: number): Field {
    return fieldOf(this.problem, this.slipper.section, this.seams, widening, crackDepth);
  }

  /** From the best circle and the best wedge, and the best surface that lies well apart from those. */
  private refine(kind: SlipKind): void {
    const bound = MOST_GAINED * this.least(kind);
    const leaders = [...this.leaders]
      .filter(
        ([family, { shape, value }]) =>
          family.kind === kind && value > 0 && value < bound && (shape.circle || !shape.floor),
      )
      .map(([, leader]) => leader)
      .sort(byValue);
    const starts = [true, false].flatMap(
      (isCircle) => leaders.find(({ shape }) => Boolean(shape.circle) === isCircle) ?? [],
    );
    const other = leaders.find(({ shape }) => starts.every((start) => areApart(start.shape, shape)));
    const freed = refine(other ? [...starts, other] : starts, kind, this.slipper);
    if (freed) keep(this.best, kind, freed);
  }

  /** Gives the least factor that it found. */
  private pass(field: Field, kind: SlipKind): number {
    this.field = field;
    const families = [...circleFamilies(field), ...(this.onlyCircles ? [] : wedgeFamilies(field))];
    const scans = families.filter((family) => family.kind === kind).map((family) => this.scan(family));
    const minima = [...scans.flat(), ...(kind === 'compound' ? this.scanLayers(field) : [])].sort(byValue);
    const more = this.density ** 0.25;
    // A coarse grid can flatter one family over another, so each has its best followed up.
    const starts = new Set([...minima.slice(0, ROUGH * more), ...scans.flatMap((each) => each.slice(0, 1))]);
    const rough = [...starts].map((candidate) => this.descend(candidate, 0.07, 0.015)).sort(byValue);
    // Each layer that a surface comes to cut makes a ridge, so the leading family is gone over more closely.
    const { family } = rough[0] ?? {};
    if (family?.axes.length === 2) {
      rough.push(...this.scan(family, CLOSER).map((candidate) => this.descend(candidate, 0.03, 0.01)));
      rough.sort(byValue);
    }
    const bound = NEAR * (this.best[kind]?.value ?? 0);
    const fine = rough
      .filter(
        (each, index) => each.value <= bound && !rough.slice(0, index).some((other) => isTwin(each, other)),
      )
      .slice(0, FINE * more)
      // A simplex can stall in a crease; a fresh one moves on.
      .map((candidate) => this.descend(this.descend(candidate, 0.03, 5e-4), 0.01, 2e-4));
    return Math.min(...[...rough, ...fine].map(({ value }) => value));
  }

  private scanLayers(field: Field): Candidate[] {
    const indices = this.problem.layers.map((_, index) => index);
    const found = new Map<number, Candidate[]>();
    const visit = (index: number): void => {
      if (found.has(index)) return;
      const families = [...circlesUnder(field, index), ...(this.onlyCircles ? [] : wedgesOver(field, index))];
      found.set(index, families.flatMap((family) => this.scan(family)).sort(byValue));
    };
    const most = Math.round(LAYERS_AT_FIRST * Math.sqrt(this.density));
    spread(indices, most).forEach(visit);
    for (let gap = (indices.length - 1) / (most - 1); gap > 1; gap /= 2) {
      const worst = [...found].map(([index, [first]]) => ({ index, value: first?.value ?? Infinity }));
      for (const { index } of worst.sort(byValue).slice(0, 2))
        for (const side of [-1, 1]) visit(index + side * Math.ceil(gap / 2));
    }
    return [...found.values()].flat();
  }

  private scan(family: Family, closer = 1): Candidate[] {
    const { probes, minima } = scan(this.objective(family), family.axes, closer * this.density);
    if (closer === 1) this.grids.push({ family, probes });
    return minima.slice(0, 3 * this.density ** 0.25).map((probe) => ({ ...probe, family }));
  }

  private descend(start: Candidate, size: number, smallest: number): Candidate {
    const { family } = start;
    return { ...descend(this.objective(family), start, size, smallest), family };
  }

  private objective(family: Family): Objective {
    const { slipper, best, circles, leaders } = this;
    const field = this.field as Field;
    return (place) => {
      const shape = family.shapeAt(place);
      if (!shape) return Infinity;
      const value = slipper.factorOf(shape);
      const { kind, solved } = slipper;
      this.tried++;
      if (!solved) this.unsolved++;
      if (Number.isNaN(value)) return Infinity;
      // Another family's surface is local only if it takes a piece of the face and no layer; the facing holds that.
      if (kind === 'local' && family.kind !== 'local') return Infinity;
      const found = { shape, value, field };
      keep(best, kind, found);
      if (shape.circle) keep(circles, kind, found);
      if (kind === family.kind && value < (leaders.get(family)?.value ?? Infinity))
        leaders.set(family, found);
      return kind === family.kind ? value : Infinity;
    };
  }

  /** Of each kind, an even sample of the lower half of the grids' factors, without those too wide to draw. */
  private trials(): Surface[] {
    return (['global', 'compound'] as const).flatMap((kind) => {
      const widest = 2 * Math.max(widthOf(this.best[kind]?.shape), this.slipper.profile.size);
      const all = this.grids
        .filter(({ family }) => family.kind === kind)
        .flatMap(({ family, probes }) => probes.map((probe) => ({ ...probe, family })))
        .filter(({ family, place, value }) => value < Infinity && widthOf(family.shapeAt(place)) <= widest)
        .sort(byValue);
      return spread(all.slice(0, Math.ceil(all.length / 2)), TRIALS_SHOWN).map(
        ({ family, place, value }) => ({
          kind,
          points: pointsOf(family.shapeAt(place) as Shape, this.slipper.profile, 16),
          ratio: value,
        }),
      );
    });
  }
}

function keep(best: Best, kind: SlipKind, found: Found): void {
  const known = best[kind];
  if (!known || byValue(found, known) < 0) best[kind] = found;
}

function areApart(a: Shape, b: Shape): boolean {
  const apart = (end: 'exit' | 'entry'): number => Math.hypot(a[end][0] - b[end][0], a[end][1] - b[end][1]);
  return apart('exit') + apart('entry') > Math.min(widthOf(a), widthOf(b)) / 3;
}

function widthOf(shape?: Shape): number {
  return shape ? shape.entry[0] - shape.exit[0] : 0;
}

function isTwin(a: Candidate, b: Candidate): boolean {
  return (
    a.family === b.family && a.place.every((share, axis) => Math.abs(share - (b.place[axis] ?? 0)) < 0.03)
  );
}

/** An edge that the engineer set is not one to widen. */
function isOnEdge({ profile, first, last, limits }: Field, { exit, entry }: Shape): boolean {
  const reach = last - profile.faceLength;
  const canGoBehind = reach < (limits.maxBehind ?? Infinity) - profile.hair;
  const canGoInFront = -first < (limits.maxInFront ?? Infinity) - profile.hair;
  return (
    (canGoBehind && entry[0] - profile.top[0] > EDGE * reach) ||
    (canGoInFront && exit[0] - profile.foot[0] < EDGE * first)
  );
}

// Refines a surface into the polyline with the least factor by Spencer's method. Each corner is moved in turn, by
// steps that shrink. Nothing is random, and every surface that counts is one that soil could slide on.

import type { Point } from '../model/point.js';
import { DEGREE, type Radians } from '../model/quantity.js';
import { lowerHull } from '../section/polyline.js';
import { isFaced } from '../section/profile.js';
import { nearestEntry, SHORTEST } from './circles.js';
import { entryAt, levelOn, liesIn, type Field } from './family.js';
import { byValue } from './minimise.js';
import type { Bent, Shape, SlipKind } from './problem.js';
import type { Slipper } from './slipper.js';

/** The steepest that a surface may come up, in front and behind, and the sharpest bend in it. */
const STEEPEST_EXIT = Math.tan(45 * DEGREE);
const STEEPEST_ENTRY = Math.tan(80 * DEGREE);
const SHARPEST = 70 * DEGREE;
/** Of a part, as a share of the whole width. */
const NARROWEST = 0.004;
const FIRST_PARTS = 6;
/** For each round, the first and the last step as shares of the surface's size. Every part is halved between rounds. */
const ROUNDS = [
  [0.08, 0.008],
  [0.04, 0.001],
] as const;
const MOST_SWEEPS = 40;
/** A sweep that gains less than this share is followed by a finer one. */
const WORTHWHILE = 1e-4;

/** The second round gains less than this over the first. */
const MOST_GAINED = 1.03;
/** Where Spencer's inclination is sought from, until a surface has one. */
const INCLINATIONS = [15 * DEGREE, 0, 35 * DEGREE];

export interface Freed {
  readonly shape: Bent;
  /** Its factor of safety. */
  readonly value: number;
}

interface Trial {
  /** Of the two ends. */
  readonly stations: readonly [exit: number, entry: number];
  readonly points: readonly Point[];
  /** Its factor with the cost of what is unlikely in it; infinite if it is not admissible, or is of another kind. */
  readonly value: number;
  readonly freed?: Freed;
}

/** The best surface that any of the starts leads to. */
export function refine(
  starts: readonly { shape: Shape; field: Field }[],
  kind: SlipKind,
  slipper: Slipper,
): Freed | undefined {
  const all = starts.map(({ shape, field }) => new Refinement(field, kind, shape, slipper));
  const bound = MOST_GAINED * Math.min(...all.map((each) => each.descend(ROUNDS[0]).value));
  const finished = all
    .filter(({ best }) => best.value < bound)
    .map((each) => each.halve().descend(ROUNDS[1]));
  return finished.sort(byValue)[0]?.freed;
}

class Refinement {
  best: Trial = { stations: [0, 0], points: [], value: Infinity };
  private isHalved = false;
  private readonly size: number;
  /** Where it stays: on a facing, which hands each layer its band, or under the toe. */
  private readonly fixedExit?: Point;
  /** A station: one that starts in front of a facing stays there. */
  private readonly highestExit: number;
  private readonly nearest: number;

  constructor(
    private readonly field: Field,
    private readonly kind: SlipKind,
    start: Shape,
    private readonly slipper: Slipper,
  ) {
    const { profile, problem, tips } = field;
    const { exit, entry } = start;
    const isOnFace =
      exit[0] >= 0 && exit[0] <= profile.top[0] && Math.abs(exit[0] - profile.lean * exit[1]) < profile.hair;
    const isHeld = tips.length > 0 && (isFaced(problem.wall) || exit[1] < profile.foot[1]);
    this.fixedExit = isOnFace && isHeld ? exit : undefined;
    this.highestExit =
      isHeld && !isOnFace && exit[0] < profile.foot[0] && isFaced(problem.wall) ? 0 : Infinity;
    this.nearest = kind === 'compound' && exit[0] >= 0 ? nearestEntry(field) : -Infinity;
    this.size = Math.hypot(entry[0] - exit[0], entry[1] - exit[1]);
    const stations = [
      profile.stationOf(exit),
      profile.stationOf([entry[0], entry[1] + field.crackDepth]),
    ] as const;
    this.best = this.tried(stations, cornersOf(start));
  }

  descend([first, last]: (typeof ROUNDS)[number]): Trial {
    for (let step = first, sweep = 0; step >= last && sweep < MOST_SWEEPS; sweep++) {
      const before = this.best;
      const hasGained = (): boolean => this.best.value < before.value * (1 - WORTHWHILE);
      this.sweep(step * this.size);
      if (this.isHalved && !hasGained()) this.sweepParts(step * this.size);
      if (hasGained()) this.carryOn(before);
      else step /= 2;
    }
    return this.best;
  }

  halve(): this {
    const finer = this.tried(this.best.stations, halved(this.best.points), Infinity);
    if (finer.freed) this.best = finer;
    this.isHalved = true;
    return this;
  }

  private sweep(step: number): void {
    const last = this.best.points.length - 1;
    if (!this.fixedExit) this.eitherWay(step, (by) => this.endMoved(0, by));
    this.eitherWay(step, (by) => this.endMoved(1, by));
    for (let index = 1; index < last; index++) {
      const angles = [index - 1, index].map((part) => angleOf(this.best.points, part)) as [number, number];
      // Along one of its sides a corner leaves that side where it is, as in a thin seam it must.
      const ways: Radians[] = angles[1] - angles[0] > 10 * DEGREE ? angles : [];
      for (const angle of [(angles[0] + angles[1]) / 2 + Math.PI / 2, ...ways]) {
        this.eitherWay(ways.includes(angle) ? step : step / 2, (by) => {
          const { stations, points } = this.best;
          const [x, y] = points[index] as Point;
          return this.tried(
            stations,
            points.with(index, [x + by * Math.cos(angle), y + by * Math.sin(angle)]),
          );
        });
      }
    }
  }

  /** Against the end of a layer, or between two bends, a part can often move where neither of its corners can alone. */
  private sweepParts(step: number): void {
    for (let part = 1; part + 2 < this.best.points.length; part++) {
      this.eitherWay(step / 2, (by) => {
        const { stations, points } = this.best;
        const angle = angleOf(points, part);
        const moved = points.map(([x, y], index): Point =>
          index === part || index === part + 1
            ? [x - by * Math.sin(angle), y + by * Math.cos(angle)]
            : [x, y],
        );
        return this.tried(stations, moved);
      });
    }
  }

  /** The corners near that end go with it. */
  private endMoved(end: 0 | 1, by: number): Trial {
    const { stations, points } = this.best;
    const moved = stations.with(end, stations[end] + by) as [number, number];
    const [from, to] = [stations, moved].map((each) => this.field.profile.at(each[end])) as [Point, Point];
    const levels = points.map(([, y]) => y);
    const [lowest, own] = [Math.min(...levels), levels.at(-end) as number];
    const bottom = levels.indexOf(lowest);
    const dragged = points.map(([x, y], index): Point => {
      const share = (end === 0 ? index < bottom : index > bottom) ? (y - lowest) / (own - lowest) : 0;
      return [x + share * (to[0] - from[0]), y + share * (to[1] - from[1])];
    });
    return this.tried(moved, dragged);
  }

  private eitherWay(step: number, move: (by: number) => Trial): void {
    if (!this.take(move(step))) this.take(move(-step));
  }

  /** Hooke and Jeeves: the way that a whole sweep went is tried again. */
  private carryOn(before: Trial): void {
    for (let count = 0; count < 4; count++) {
      const { stations, points } = this.best;
      const beyond = (now: readonly number[], then?: readonly number[]): [number, number] =>
        now.map((value, axis) => 2 * value - (then?.[axis] as number)) as [number, number];
      if (
        !this.take(
          this.tried(
            beyond(stations, before.stations),
            points.map((point, index) => beyond(point, before.points[index])),
          ),
        )
      )
        return;
    }
  }

  private take(trial: Trial): boolean {
    const isLower = byValue(trial, this.best) < 0;
    if (isLower) this.best = trial;
    return isLower;
  }

  /** Puts the ends on the ground, and makes the surface convex, before it is judged. */
  private tried(stations: Trial['stations'], given: readonly Point[], toBeat = this.best.value): Trial {
    const { field } = this;
    const { profile, limits } = field;
    const [exit, entry] = [this.fixedExit ?? profile.at(stations[0]), entryAt(field, stations[1])];
    const floor = -(limits.maxDepth ?? Infinity);
    const raw = [exit, ...given.slice(1, -1).map(([x, y]): Point => [x, Math.max(floor, y)]), entry];
    const narrowest = NARROWEST * (entry[0] - exit[0]);
    const isInOrder =
      narrowest > 0 && raw.every(([x], index) => x - (raw[index - 1]?.[0] ?? -Infinity) >= narrowest);
    const isInField =
      stations[0] >= field.first &&
      stations[0] < this.highestExit &&
      stations[1] <= field.last &&
      stations[1] >= this.nearest;
    if (!isInOrder || !isInField) return { stations, points: raw, value: Infinity };
    const hull = lowerHull(raw);
    const points = hull.length === raw.length ? raw : raw.map(([x]): Point => [x, levelOn(hull, x)]);
    const surface: Bent = { exit, knees: points.slice(1, -1), entry };
    const isLong =
      Math.hypot(entry[0] - exit[0], entry[1] - exit[1]) >= Math.min(this.size, SHORTEST * profile.height);
    const freed = isLong && canSlide(points) && liesIn(field, surface) ? this.solved(surface) : undefined;
    const value = freed && freed.value < toBeat ? freed.value * (1 + this.slipper.cost()) : Infinity;
    return value < Infinity ? { stations, points, freed, value } : { stations, points, value: Infinity };
  }

  private solved({ exit, knees, entry }: Bent): Freed | undefined {
    const { slipper } = this;
    const at = (inclination: Radians): Bent => ({ exit, knees, entry, isFree: true, inclination });
    const known = this.best.freed?.shape.inclination;
    for (const inclination of known === undefined ? INCLINATIONS : [known]) {
      const value = slipper.factorOf(at(inclination));
      if (slipper.kind !== this.kind) break;
      if (slipper.isAdmissible) return { shape: at(slipper.solution.inclination), value };
    }
    return undefined;
  }
}

function angleOf(points: readonly Point[], part: number): Radians {
  const [from, to] = [points[part] as Point, points[part + 1] as Point];
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function canSlide(points: readonly Point[]): boolean {
  const angles = points.slice(1).map((_, part) => angleOf(points, part));
  return (
    Math.tan(angles[0] as Radians) >= -STEEPEST_EXIT &&
    Math.tan(angles.at(-1) as Radians) <= STEEPEST_ENTRY &&
    angles.every((angle, part) => angle - (angles[part - 1] ?? angle) <= SHARPEST)
  );
}

function halved(points: readonly Point[]): Point[] {
  return points.flatMap((point, index): Point[] => {
    const next = points[index + 1];
    const isWide =
      next && next[0] - point[0] > 4 * NARROWEST * ((points.at(-1) as Point)[0] - (points[0] as Point)[0]);
    return isWide ? [point, [(point[0] + next[0]) / 2, (point[1] + next[1]) / 2]] : [point];
  });
}

/** A circle's lie just outside it, so that it still passes under all that it did, but no deeper. */
function cornersOf(shape: Shape): Point[] {
  const { exit, entry, circle } = shape;
  if (!circle) {
    const points = [exit, ...shape.knees, entry];
    return points.length < FIRST_PARTS ? halved(points) : points;
  }
  const angleAt = ([x, y]: Point): Radians => Math.atan2(x - circle.x, circle.y - y);
  const [from, turn] = [angleAt(exit), (angleAt(entry) - angleAt(exit)) / (FIRST_PARTS - 1)];
  const radius = circle.radius / Math.cos(turn / 2);
  const knees = Array.from({ length: FIRST_PARTS - 1 }, (_, index): Point => {
    const angle = from + (index + 0.5) * turn;
    return [
      circle.x + radius * Math.sin(angle),
      circle.y - Math.min(circle.radius, radius * Math.cos(angle)),
    ];
  });
  // The ends of a deep circle are steeper than a free surface may be.
  const eased = ([x, y]: Point): Point => [
    Math.min(
      Math.max(x, exit[0] + (1.05 * (exit[1] - y)) / STEEPEST_EXIT),
      entry[0] - (2 * (entry[1] - y)) / STEEPEST_ENTRY,
    ),
    y,
  ];
  const width = entry[0] - exit[0];
  const apart = (points: Point[], point: Point): Point[] =>
    point[0] - (points.at(-1) as Point)[0] > 2 * NARROWEST * width ? [...points, point] : points;
  return [...knees.map(eased).reduce(apart, [exit]), entry];
}

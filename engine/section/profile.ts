// The face and the ground, from the toe. This is the only reader of `backslope` and its kin, which stand for points.

import type { Point } from '../model/analysis.js';
import { DEGREE, exceeds } from '../model/quantity.js';
import { inclinationOf, type Layer } from '../model/reinforcement.js';
import type { Geometry, InputPath, Wall } from '../model/wall.js';
import { Polyline } from './polyline.js';
import { groundFrom } from './survey.js';

/** A distance, over the wall's height, that keeps a surface clear of a boundary whatever the rounding. */
const HAIR = 1e-6;

/** The ground that the manuals know: a plane slope from the top of the face, which may level off. */
export interface Backslope {
  readonly gradient: number;
  /** Infinite if it never levels off, as on level ground. */
  readonly rise: number;
}

/** A `station` is a distance along the ground from the foot of the exposed face; plan distance off the face. */
export class Profile {
  readonly height: number;
  readonly hair: number;
  /** From the toe to the top of the face. */
  readonly size: number;
  /** Run of the face for each unit of rise. */
  readonly lean: number;
  /** Where the face meets the ground in front, and its top. */
  readonly foot: Point;
  readonly top: Point;
  /** The station of the top. */
  readonly faceLength: number;
  /** The ground behind, from the top of the face, and the ground in front, outward from its foot. */
  readonly behind: Polyline;
  readonly inFront: Polyline;
  /** If the ground behind is one that the manuals know, however it was written. */
  readonly backslope?: Backslope;
  private dips?: readonly Point[];
  private whole?: Polyline;

  /** The same ground can be put on either side of a face that has no batter, or is `dugOut` down to the toe. */
  constructor(geometry: Geometry, face?: 'upright' | 'dugOut') {
    const { height } = geometry;
    const batter = face === 'upright' ? 0 : geometry.batter;
    const embedment = face === 'dugOut' ? 0 : geometry.embedment;
    this.height = height;
    this.hair = HAIR * height;
    this.lean = Math.tan(batter);
    this.foot = this.onFace(embedment);
    this.top = this.onFace(height);
    this.size = height / Math.cos(batter);
    this.faceLength = (height - embedment) / Math.cos(batter);
    const { groundBehind, groundInFront, backslopeLength } = geometry;
    const onRealFace = (y: number): Point => [y * Math.tan(geometry.batter), y];
    const gradient = Math.tan(geometry.backslope);
    this.behind = groundBehind
      ? groundFrom(onRealFace(height), 1, groundBehind, height, 'geometry.groundBehind')
      : slopeFrom(
          0,
          gradient,
          backslopeLength === undefined ? geometry.backslopeHeight : backslopeLength * gradient,
        );
    this.inFront = groundInFront
      ? groundFrom(onRealFace(geometry.embedment), -1, groundInFront, height, 'geometry.groundInFront')
      : slopeFrom(geometry.bermWidth, -Math.tan(geometry.toeSlope), geometry.toeSlopeHeight);
    this.backslope = backslopeOf(this.behind);
  }

  /** The ground in front, the exposed face and the ground behind. */
  get ground(): Polyline {
    return (this.whole ??= new Polyline(this.corners, -this.inFront.after, this.behind.after));
  }

  /** The ends of the face, and where the ground changes direction, from the front. */
  get corners(): Point[] {
    const { foot, top } = this;
    const beyond = ({ bends }: Polyline): Point[] => bends.filter(([x, y]) => x > 0 || y !== 0);
    const front = beyond(this.inFront).map(([x, y]): Point => [foot[0] - x, foot[1] + y]);
    const back = beyond(this.behind).map(([x, y]): Point => [top[0] + x, top[1] + y]);
    return [...front.reverse(), foot, top, ...back];
  }

  /** The ground behind with its hollows filled: at each place, the highest that it has been since the face. */
  get crown(): Polyline {
    const points: Point[] = [[0, 0]];
    this.behind.points.reduce((from, to) => {
      const high = (points.at(-1) as Point)[1];
      if (to[1] > high)
        points.push([to[0] - ((to[0] - from[0]) * (to[1] - high)) / (to[1] - from[1]), high], to);
      return to;
    });
    return new Polyline(points, 0, this.behind.after);
  }

  /** The broken slope that rises as high as the crown, and has the same area. */
  get nearestBackslope(): Backslope {
    const { crown } = this;
    const [end, rise] = crown.points.at(-1) as Point;
    const run = 2 * (end - crown.areaOver(0, 0, end).area / rise);
    return rise > 0 ? { gradient: rise / Math.max(run, this.hair), rise } : { gradient: 0, rise: Infinity };
  }

  /**
   * The ground in front as a berm and a slope. The gradient is the steepest mean fall from the face to any point, over
   * half the height or more; on an endless slope, that is its own. A fall of under a tenth does not end a surveyed berm.
   */
  get toeSlope(): { gradient: number; berm: number } {
    const { bends, after } = this.inFront;
    const isSteep = ([x, y]: Point, index: number): boolean => {
      const next = bends[index + 1];
      return !next ? after < 0 : y - next[1] > (bends.length > 2 ? 0.1 : 0) * (next[0] - x);
    };
    return {
      gradient: Math.max(-after, this.fallWithin(bends.at(-1)?.[0] ?? 0)),
      berm: bends.find(isSteep)?.[0] ?? Infinity,
    };
  }

  /** The steepest mean fall of the ground from the face, over H/2 or more, as far out as `reach`. */
  fallWithin(reach: number): number {
    const least = this.height / 2;
    const far = Math.max(least, reach);
    const points = [
      ...this.inFront.bends.filter(([x]) => x <= far),
      ...[least, far].map((x) => [x, this.inFront.at(x)] as const),
    ];
    return Math.max(0, ...points.map(([x, y]) => -y / Math.max(x, least)));
  }

  onFace(y: number): Point {
    return [y * this.lean, y];
  }

  at(station: number): Point {
    const { foot, top, faceLength } = this;
    if (station < 0) return [foot[0] + station, foot[1] + this.inFront.at(-station)];
    if (station < faceLength) return this.onFace(foot[1] + ((top[1] - foot[1]) * station) / faceLength);
    return [top[0] + station - faceLength, top[1] + this.behind.at(station - faceLength)];
  }

  /** The station of a point on the ground. */
  stationOf([x, y]: Point): number {
    const { foot, top, faceLength, hair } = this;
    if (x < foot[0] - hair) return x - foot[0];
    return x > top[0] + hair
      ? this.stationBehind(x)
      : (faceLength * Math.max(0, y - foot[1])) / (top[1] - foot[1]);
  }

  /** Where the ground turns upward, which a surface must pass under. The foot of the face is left out. */
  get hollows(): readonly Point[] {
    const { bends, before, after } = this.ground;
    const gradient = (from?: Point, to?: Point): number =>
      from && to ? (to[1] - from[1]) / Math.abs(to[0] - from[0]) : from ? after : before;
    return (this.dips ??= bends.filter(
      (bend, index) =>
        bend !== this.foot && gradient(bends[index - 1], bend) < gradient(bend, bends[index + 1]),
    ));
  }

  /** The station of a point of the ground behind the face. */
  stationBehind(x: number): number {
    return this.faceLength + Math.max(0, x - this.top[0]);
  }

  /** At a vertical face, its top. */
  levelAt(x: number): number {
    return this.ground.at(x);
  }

  /** Where a line that rises into the fill from a point under the ground comes out, `drop` below the ground. */
  upBehind([x, y]: Point, gradient: number, drop: number): Point {
    const at = this.ground.metBy([x, y + drop], gradient, Math.max(x, this.foot[0]));
    return [at, y + gradient * (at - x)];
  }

  /** Where a line that rises outward from a point under the ground comes out in front of the face. */
  upInFront([x, y]: Point, gradient: number): Point {
    const { foot, inFront } = this;
    const out = inFront.metBy([foot[0] - x, y - foot[1]], gradient, Math.max(0, foot[0] - x));
    return [foot[0] - out, y + gradient * (x - foot[0] + out)];
  }

  headOf(layer: Layer): Point {
    return this.onFace(this.height - layer.depth);
  }

  tipOf(layer: Layer, length = layer.product.length): Point {
    const [x, y] = this.headOf(layer);
    const inclination = inclinationOf(layer.product);
    return [x + length * Math.cos(inclination), y - length * Math.sin(inclination)];
  }
}

/** Level as far as `start`, and then at a gradient until it has risen or fallen by `height`. */
function slopeFrom(start: number, gradient: number, height?: number): Polyline {
  if (gradient === 0 || height === 0) return Polyline.level(0);
  if (height === undefined) return new Polyline([[start, 0]], 0, gradient);
  const end: Point = [start + height / Math.abs(gradient), Math.sign(gradient) * height];
  return new Polyline([[start, 0], end]);
}

function backslopeOf({ bends, after }: Polyline): Backslope | undefined {
  const [start, crest, more] = bends;
  if (!start) return { gradient: 0, rise: Infinity };
  if (start[0] > 0 || more) return undefined;
  if (!crest) return { gradient: after, rise: Infinity };
  return crest[0] > 0 && crest[1] > 0 ? { gradient: crest[1] / crest[0], rise: crest[1] } : undefined;
}

/** The input that gives the ground near a point of it. */
export function groundInput(wall: Wall, [x, y]: Point): InputPath {
  const isBehind = x >= profileOf(wall).top[0];
  const field = isBehind ? 'groundBehind' : 'groundInFront';
  const distances = wall.geometry[field]?.map((point) => Math.hypot(point[0] - x, point[1] - y));
  if (distances) return `geometry.${field}.${distances.indexOf(Math.min(...distances))}`;
  return isBehind ? 'geometry.backslope' : 'geometry.toeSlope';
}

const profiles = new WeakMap<Geometry, Profile>();

export function profileOf({ geometry }: Pick<Wall, 'geometry'>): Profile {
  let profile = profiles.get(geometry);
  if (!profile) profiles.set(geometry, (profile = new Profile(geometry)));
  return profile;
}

/** A face that leans back more than 20° is a slope, not a wall. */
export function isSlope(geometry: Geometry): boolean {
  return exceeds(geometry.batter, 20 * DEGREE);
}

/** A wall always has a facing; a slope has one only if the file says so. */
export function isFaced(wall: Wall): boolean {
  return !isSlope(wall.geometry) || wall.facing !== undefined;
}

// The face and the ground, from the toe. This is the only reader of `backslope` and its kin, which stand for points.

import type { Point } from '../model/analysis.js';
import { DEGREE, exceeds } from '../model/quantity.js';
import { inclinationOf, type Layer } from '../model/reinforcement.js';
import type { Geometry, Wall } from '../model/wall.js';
import { Polyline } from './polyline.js';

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
    this.behind = slopeFrom(0, Math.tan(geometry.backslope), geometry.backslopeHeight);
    this.inFront = slopeFrom(geometry.bermWidth, -Math.tan(geometry.toeSlope));
  }

  /** The ground in front, the exposed face and the ground behind. */
  get ground(): Polyline {
    return (this.whole ??= new Polyline(this.corners, -this.inFront.after, this.behind.after));
  }

  /** The ends of the face, and where the ground changes direction, from the front. */
  get corners(): Point[] {
    const { foot, top } = this;
    const beyond = ({ points }: Polyline): Point[] => points.filter(([x, y]) => x > 0 || y !== 0);
    const front = beyond(this.inFront).map(([x, y]): Point => [foot[0] - x, foot[1] + y]);
    const back = beyond(this.behind).map(([x, y]): Point => [top[0] + x, top[1] + y]);
    return [...front.reverse(), foot, top, ...back];
  }

  get backslope(): Backslope {
    const { points, after } = this.behind;
    const [run, rise] = points.at(-1) as Point;
    return run > 0 ? { gradient: rise / run, rise } : { gradient: after, rise: Infinity };
  }

  /** Of the ground in front, beyond any berm: the tangent of its fall. */
  get toeSlope(): { gradient: number; berm: number } {
    return { gradient: -this.inFront.after || 0, berm: this.inFront.points[0][0] };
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

  tipOf(layer: Layer): Point {
    const [x, y] = this.headOf(layer);
    const [length, inclination] = [layer.product.length, inclinationOf(layer.product)];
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

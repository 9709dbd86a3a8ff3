// What the parts of the section are drawn with, in pixels.

import type { Point } from '../../engine/model/analysis.js';
import type { InputPath } from '../../engine/model/wall.js';
import type { Shape } from '../charts/marker.js';
import { direction, horizontal, moved, type Segment } from './plane.js';
import type { Spots } from './spots.js';

export interface Pen {
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: string;
  readonly fill?: string;
  /** Of the fill if there is one, or else of the stroke. */
  readonly opacity?: number;
}

export interface Mark extends Pen {
  readonly lines: readonly (readonly Point[])[];
  readonly closed?: boolean;
  /** At the end of the first line. */
  readonly tip?: { readonly shape: Shape; readonly size: number };
  /**
   * Labels may stand on it, and a line is broken under them: `always`; `readily`, if they find no other room; or
   * `if-needed`, only if they are `insistent` too.
   */
  readonly yields?: 'always' | 'readily' | 'if-needed';
  /** Where a click on it leads. */
  readonly input?: InputPath;
  readonly tooltip?: string;
}

export interface Line {
  readonly text: string;
  readonly bold?: boolean;
  /** See `CaptionProps.symbols`. */
  readonly symbols?: boolean;
}

/** One entry of the key below the drawing. */
export interface Note {
  /** Drawn round the origin, within SAMPLE. */
  readonly sample?: readonly Mark[];
  readonly title?: string;
  readonly phrases: readonly string[];
  /** What it is one of, in the plural. The key lists only the first few of a family. */
  readonly family?: string;
  readonly input?: InputPath;
}

export const SAMPLE = { width: 26, height: 14 };

export interface LabelRequest {
  /** Ways to set it, the best first. */
  readonly settings: readonly (readonly Line[])[];
  readonly colour: string;
  readonly spots: Spots;
  /** Empty space to keep round it, the best first. */
  readonly clearances?: readonly number[];
  /** For a label that stands to the left of its subject: where its leader ends, given where it starts. */
  readonly leader?: (start: Point) => Point;
  /** A sign above the text, drawn round the origin. */
  readonly emblem?: readonly Mark[];
  /** A polygon that must hold it. */
  readonly inside?: readonly Segment[];
  readonly upright?: boolean;
  /** See `Mark.yields`. */
  readonly insistent?: boolean;
  readonly input?: InputPath;
  /** Drawn only if the label finds room. */
  readonly marks?: readonly Mark[];
  /** Goes into the key if the label finds no room. */
  readonly otherwise?: Note;
  /** A briefer label, tried if this one finds no room. */
  readonly instead?: LabelRequest;
}

/** What one part of the section adds to the sheet. */
export interface Part {
  readonly marks?: readonly Mark[];
  readonly labels?: readonly LabelRequest[];
  readonly notes?: readonly Note[];
}

export function oneLine(...texts: string[]): Line[][] {
  return texts.map((text) => [{ text }]);
}

export function lineSample(pen: Pen & Pick<Mark, 'tip'>): Mark[] {
  return [{ ...pen, lines: [horizontal(0, -SAMPLE.width / 2, SAMPLE.width / 2 - (pen.tip ? 3 : 0))] }];
}

const HEAD = { length: 6, halfWidth: 2.2 };

/** Arrows with solid heads, each at the end of its segment. */
export function arrows(shafts: readonly Segment[], colour: string, input?: InputPath, weight = 1): Mark[] {
  const heads = shafts.map(([from, to]) => {
    const [dx, dy] = direction(from, to);
    const neck = moved(to, -dx * HEAD.length * weight, -dy * HEAD.length * weight);
    const side = HEAD.halfWidth * weight;
    return { from, neck, head: [to, moved(neck, dy * side, -dx * side), moved(neck, -dy * side, dx * side)] };
  });
  return [
    { lines: heads.map(({ from, neck }) => [from, neck]), stroke: colour, width: weight, input },
    { lines: heads.map(({ head }) => head), closed: true, fill: colour, input },
  ];
}

/** From `from` to `to` inclusive, about `spacing` apart. */
export function evenly(from: number, to: number, spacing: number): number[] {
  const gaps = Math.max(1, Math.round(Math.abs(to - from) / spacing));
  return Array.from({ length: gaps + 1 }, (_, index) => from + ((to - from) * index) / gaps);
}

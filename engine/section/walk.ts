import { topOf, type Cell, type Strip } from './strips.js';

/**
 * Follows a chain of chords from left to right, piece by piece: a piece ends wherever the ground, a load or the soil
 * changes. A search makes millions of pieces, so this holds the present one in its fields and allocates nothing.
 */
export class Walk {
  /** The present piece. */
  from = NaN;
  to = NaN;
  strip: Strip;
  cell: Cell;
  private x = NaN;
  private y = NaN;
  private end = NaN;
  private gradient = NaN;
  private sliver = NaN;
  private place = 0;
  /** Which of the strip's cells the piece is in. */
  private index = 0;

  /** Starts at or before `x`. */
  constructor(
    private readonly strips: readonly Strip[],
    x: number,
  ) {
    for (let high = strips.length - 1; this.place < high;) {
      const middle = (this.place + high) >> 1;
      if ((strips[middle] as Strip).to > x) high = middle;
      else this.place = middle + 1;
    }
    this.strip = strips[this.place] as Strip;
    this.cell = this.strip.cells[0];
  }

  /** Sets out along a chord. */
  along(x: number, y: number, gradient: number, end: number): this {
    this.x = this.to = x;
    this.y = y;
    this.end = end;
    this.gradient = gradient;
    // A sliver that only rounding makes could still lend its friction to a layer's force.
    this.sliver = 1e-9 * Math.min(end - x, 1e3) + 1e-13 * Math.abs(x);
    return this;
  }

  levelAt(x: number): number {
    return this.y + this.gradient * (x - this.x);
  }

  /** Moves on to the next piece of the chord, if there is one. */
  next(): boolean {
    const { sliver, end } = this;
    const from = (this.from = this.to);
    if (!(end - from > sliver)) return false;
    while (this.strip.to - from <= sliver) this.strip = this.strips[++this.place] as Strip;
    const { cells } = this.strip;
    let to = end < this.strip.to ? end : this.strip.to;
    let index = this.index < cells.length ? this.index : cells.length - 1;
    if (cells.length > 1) {
      const near = from + sliver;
      const base = this.levelAt(near);
      while (index > 0 && base > topOf(cells[index] as Cell, near)) index--;
      while (index + 1 < cells.length && base < topOf(cells[index + 1] as Cell, near)) index++;
      // The piece ends where it meets the top or the bottom of that cell.
      for (let side = Math.max(1, index); side <= index + 1 && side < cells.length; side++) {
        const boundary = cells[side] as Cell;
        const before = base - topOf(boundary, near);
        const after = this.levelAt(to) - topOf(boundary, to);
        if (before * after < 0) to = near + ((to - near) * before) / (before - after);
      }
    }
    this.to = to;
    this.index = index;
    this.cell = cells[index] as Cell;
    return true;
  }
}

/** x into the fill and y upward, from the toe. */
export type Point = readonly [x: number, y: number];

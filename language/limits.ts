// Far above real use. Each is refused by name, before it can exhaust the stack or the memory.

export const MOST_BYTES = 5_000_000;
/** Brackets and blocks inside one another. */
export const MOST_NESTING = 64;
/** Broken declarations in a file, past which it is taken for no wall file at all. */
export const MOST_MISTAKES = 200;
/**
 * Declarations, properties, terms or comments side by side. The parser's time grows with the square of their number,
 * and three times as many comments overflow its stack.
 */
export const MOST_ITEMS = 20_000;
/** Words, signs and comments between one `=` and the next. */
export const MOST_IN_A_ROW = 80_000;
/** Values evaluated and items operated on, over all the walls of a file. */
export const MOST_STEPS = 1_000_000;
/** Links in a chain of `import`, of `extends` or of `let`. */
export const MOST_LINKS = 64;

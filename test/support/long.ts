// `npm test` tries a part of each sweep. `npm run test:long` runs the files that import this one, and tries it all.

import { test } from 'vitest';

const IS_LONG = process.env.REWALL_LONG_TESTS === 'true';

/** How many random cases to try. With a fixed seed, the few are the first of them all. */
export const runs = (all, few = Math.ceil(all / 8)) => (IS_LONG ? all : few);

/** All of the cases, or one in every `stride`. */
export const swept = (cases, stride = 8) => cases.filter((_, index) => IS_LONG || index % stride === 0);

/** For one case that takes many seconds by itself. */
export const longTest = IS_LONG ? test : () => {};

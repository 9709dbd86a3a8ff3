import { globSync } from 'tinyglobby';

/** Every example, and the walls that are hard to draw. */
export const SAMPLES = globSync('{examples,test/preview/walls}/**/*.rewall').sort();

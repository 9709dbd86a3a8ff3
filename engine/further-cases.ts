// A method keeps to the loads that it is handed. But the ground shakes both ways, a flood goes down again, and clay
// is loaded before it drains. So every method is run again for each, and what it finds makes load cases of their own.

import type { Analysis } from './model/analysis.js';
import type { CheckId, LoadCase } from './model/check.js';
import type { Loads } from './model/loads.js';
import { hasTwoStrengths, type Wall } from './model/wall.js';

const REVERSED = 'reversed';
const LOW_WATER = 'low_water';
const UNDRAINED = 'undrained';

/** Those that rest on the strength of natural ground. */
const OF_THE_GROUND: readonly CheckId[] = ['sliding', 'bearing', 'squeeze', 'heave', 'global', 'compound'];

/** The same wall under other loads. */
export interface Variant {
  readonly wall: Wall;
  /** It ends the names of its load cases. */
  readonly suffix: string;
  /** "With the water gone down" */
  readonly premise: string;
  /** The one case that differs from those already checked, if the others don't. */
  readonly only?: LoadCase;
  /** False where its slip surfaces can only be safer than those already searched. */
  readonly isSearched: boolean;
  /** The checks that differ, if the others don't. */
  readonly checks?: readonly CheckId[];
}

function isFlooded({ loads }: Wall): boolean {
  const { level = 0, table = [] } = loads.water ?? {};
  return level > 0 || table.some(([, y]) => y > 0) || hasFreeWater(loads);
}

function withWaterDown(wall: Wall): Wall {
  const table = wall.loads.water?.table?.map(([x, y]) => [x, Math.min(0, y)] as const);
  return { ...wall, loads: { ...wall.loads, water: table ? { table } : { level: 0 } } };
}

/** Free water props the face, and leaves a cohesive slope less weight to carry. Groundwater alone only weakens it. */
function hasFreeWater({ water }: Loads): boolean {
  return (water?.frontLevel ?? 0) > 0;
}

function withKvReversed(wall: Wall): Wall {
  const { seismic } = wall.loads;
  return seismic ? { ...wall, loads: { ...wall.loads, seismic: { ...seismic, kv: -seismic.kv } } } : wall;
}

function withUndrained(wall: Wall): Wall {
  return { ...wall, soils: { ...wall.soils, isUndrained: true } };
}

export function variantsOf(wall: Wall): Variant[] {
  const { retained, foundation, strata, zones = [] } = wall.soils;
  if (![retained, foundation, ...strata, ...zones].some(hasTwoStrengths)) return loadVariantsOf(wall);
  const [undrained, checks] = [withUndrained(wall), OF_THE_GROUND];
  return [
    ...loadVariantsOf(wall),
    { wall: undrained, suffix: UNDRAINED, premise: 'Undrained', isSearched: true, checks },
    ...loadVariantsOf(undrained).map((each) => ({
      ...each,
      suffix: `${UNDRAINED}_${each.suffix}`,
      premise: `${each.premise}, undrained`,
      checks,
    })),
  ];
}

function loadVariantsOf(wall: Wall): Variant[] {
  const variants: Variant[] = [];
  const isShaken = Boolean(wall.loads.seismic?.kv);
  if (isShaken) {
    const premise = 'With `kv` reversed';
    variants.push({
      wall: withKvReversed(wall),
      suffix: REVERSED,
      premise,
      only: 'seismic',
      isSearched: true,
    });
  }
  const isSearched = hasFreeWater(wall.loads);
  // Any water buoys a block of fill, and so eases its bearing. Nailed ground and a bare slope have no such block.
  if (!isFlooded(wall) || !(isSearched || wall.groups.some(({ kind }) => kind !== 'nail'))) return variants;
  const drained = withWaterDown(wall);
  variants.push({ wall: drained, suffix: LOW_WATER, premise: 'With the water gone down', isSearched });
  if (isShaken) {
    variants.push({
      wall: withKvReversed(drained),
      suffix: `${REVERSED}_${LOW_WATER}`,
      premise: 'With `kv` reversed and the water gone down',
      only: 'seismic',
      isSearched,
    });
  }
  return variants;
}

/** `low_water`, `seismic_reversed`, `impact_low_water` */
export function caseIn({ suffix }: Pick<Variant, 'suffix'>, loadCase: LoadCase): LoadCase {
  return loadCase === 'static' ? suffix : `${loadCase}_${suffix}`;
}

const OF_LOADS: readonly LoadCase[] = [
  caseIn({ suffix: REVERSED }, 'seismic'),
  ...['static', 'seismic', `seismic_${REVERSED}`, 'impact'].map((each) =>
    caseIn({ suffix: LOW_WATER }, each),
  ),
];

export const FURTHER_CASES: readonly LoadCase[] = [
  ...OF_LOADS,
  UNDRAINED,
  `${UNDRAINED}_${LOW_WATER}`,
  ...['seismic', ...OF_LOADS].flatMap((each) =>
    each.startsWith('seismic') ? each.replace('seismic', `seismic_${UNDRAINED}`) : [],
  ),
];

/** With the wall under the loads of one of its cases, as it is to be drawn. */
export function inCase(analysis: Analysis, loadCase: LoadCase): Analysis {
  const shaken = loadCase.includes(REVERSED) ? withKvReversed(analysis.wall) : analysis.wall;
  const watered = loadCase.endsWith(LOW_WATER) ? withWaterDown(shaken) : shaken;
  const wall = loadCase.includes(UNDRAINED) ? withUndrained(watered) : watered;
  return wall === analysis.wall ? analysis : { ...analysis, wall };
}

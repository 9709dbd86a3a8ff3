// Overall stability: the finished wall in each load case, and every stage of its excavation.

import { bondsOf, meanBond } from '../../mechanics/bond.js';
import { wallSheet } from '../../mechanics/givens.js';
import { rowsOf, type Row } from '../../mechanics/nail.js';
import { describeStage, stagesOf, type Stage } from '../../mechanics/stages.js';
import { Refusal, type Findings, type Surface } from '../../model/analysis.js';
import type { CheckId } from '../../model/check.js';
import type { Search } from '../../model/method.js';
import { fieldOf, groupInput } from '../../model/paths.js';
import { text } from '../../model/quantity.js';
import { holdOf, type LayerHold } from '../../model/slip.js';
import type { Wall } from '../../model/wall.js';
import { layoutInput, shortestLayer } from '../../section/layers.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { givenInput } from '../../slope/given.js';
import { noSurface, planSlips, slipCheck, slipSearch, surfacesOf, type Slip } from '../../slope/index.js';
import { SlipSearch } from '../../slope/search.js';
import { constructionCase, serviceCases, type NailCase } from './cases.js';
import { facingResistances } from './facing-strength.js';
import { facingsOf } from './facings.js';
import { PULLOUT, STABILITY } from './factors.js';
import { nailLoads } from './loads.js';
import { tendon } from './nail-strength.js';
import { allowable } from './resistance.js';
import { cutAtDepth } from './stage-wall.js';

/** Each row is a stage, and each stage a search. */
const MOST_ROWS = 60;
/** Once a stage is as far gone as this, a worse one would tell the engineer nothing. */
const COLLAPSED = 0.1;
/** From one stage to another, what a free surface gains differs by less than this. */
const USUALLY_GAINED = 1.15;
const IDS = ['global', 'compound'] as const;

/** Eq. 5.2. A facing that is not checked is taken to hold just the load that it must be designed for. */
function holdsOf(wall: Wall, rows: readonly Row[], nailCase: NailCase): LayerHold[] {
  const facings = facingsOf(wall);
  return nailLoads(wallSheet(wall), wall, rows, nailCase.shaking).map((load) => {
    const { sheet, row } = load;
    const spacing = row.product.horizontalSpacing;
    const [bonds, perimeter] = [bondsOf(wall, row), (Math.PI * row.product.holeDiameter) / spacing];
    const bar = tendon(sheet, row);
    const atHead = facings
      ? facingResistances(nailCase, load, facings).map((each) => allowable(nailCase, load, each))
      : [load.head / spacing];
    return holdOf(
      {
        strength: sheet.get(bar.capacity) / spacing,
        ruptureFactor: nailCase.factor(bar.id, bar.factor),
        grip: (from, to) => perimeter * meanBond(bonds, from, to),
        pulloutFactor: nailCase.factor('pullout', PULLOUT),
      },
      Math.min(...atHead),
    );
  });
}

function finishedIn(nailCase: NailCase): Search {
  const required = (id: CheckId): number => nailCase.factor(id, STABILITY);
  const criteria = { ...nailCase.criteria, required };
  return slipSearch({
    byDefault: true,
    cases: () => [{ criteria, standard: STABILITY.static, shaking: nailCase.shaking }],
    holds: (wall, layers) => holdsOf(wall, rowsOf(layers), nailCase),
  });
}

export const stability: Search = {
  plan(wall, layers) {
    const plan = planSlips(wall, layers, true);
    const given = givenInput(wall);
    if (!given) return plan;
    const reason = `The stages of the excavation are not searched while a \`${fieldOf(given)}\` is given.`;
    return { ...plan, notChecked: [...(plan.notChecked ?? []), { id: 'overall', reason }] };
  },
  run(wall, layers, sheet, only) {
    const stages = only || givenInput(wall) ? [] : [duringConstruction(wall, rowsOf(layers), sheet)];
    const parts = [
      ...serviceCases(wall).map((each) => finishedIn(each).run(wall, layers, sheet, only)),
      ...stages,
    ];
    const notes = parts.flatMap((part) => part.notes ?? []);
    return {
      checks: parts.flatMap((part) => part.checks),
      figures: parts.flatMap((part) => part.figures ?? []),
      notes: [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()],
    };
  },
};

interface StageSlip {
  readonly stage: Stage;
  readonly slip: Slip;
  readonly surfaces: readonly Surface[];
}

function duringConstruction(wall: Wall, rows: readonly Row[], sheet: Worksheet): Findings {
  if (rows.length > MOST_ROWS) {
    throw new Refusal(
      'too-many-layers',
      layoutInput(wall, wall.groups.length - 1),
      text`This makes ${rows.length} rows of nails, and the stages of at most ${MOST_ROWS} can be searched. Space them further apart.`,
    );
  }
  const nailCase = constructionCase(wall);
  const stages = stagesOf(wall.geometry.height, rows);
  const worst = worstStages(wall, rows, stages, nailCase);
  const found = IDS.flatMap((id) => (worst[id] ? { id, ...worst[id] } : []));
  const checks = found.map(({ id, stage, slip, surfaces }) => {
    const { group } = shortestLayer(rows.slice(0, Math.max(1, stage.placed)));
    return slipCheck(sheet, nailCase.criteria, slip, {
      id,
      standard: nailCase.factor(id, STABILITY),
      input: stage.placed === 0 ? layoutInput(wall, group) : groupInput(group, 'length'),
      governedBy: describeStage(stage, stages),
      bestCircle: surfaces.find((surface) => surface.isCircle)?.ratio,
    });
  });
  const surfaces = found.flatMap(({ id, stage, surfaces }) => {
    const floor = wall.geometry.height - stage.depth;
    const setback = floor * Math.tan(wall.geometry.batter);
    return surfaces.map((each): Surface => ({
      ...each,
      kind: id,
      points: each.points.map(([x, y]) => [x + setback, y + floor]),
    }));
  });
  return { checks, figures: [{ case: nailCase.name, surfaces }] };
}

/** The first lift has no nails to pass behind. Its surface counts as compound: closer rows are what mend it. */
function worstStages(
  wall: Wall,
  rows: readonly Row[],
  stages: readonly Stage[],
  nailCase: NailCase,
): Partial<Record<(typeof IDS)[number], StageSlip>> {
  const holds = holdsOf(wall, rows, nailCase);
  const searches: { stage: Stage; search: SlipSearch }[] = [];
  for (const stage of stages) {
    const { placed, depth } = stage;
    const problem = {
      ...cutAtDepth(wall, depth),
      layers: rows.slice(0, placed),
      holds: holds.slice(0, placed),
      shaking: nailCase.shaking,
    };
    const search = new SlipSearch(problem, placed === 0 ? ['global'] : IDS);
    searches.push({ stage, search });
    if (search.least(placed === 0 ? 'global' : 'compound') < COLLAPSED) break;
  }
  const worst: ReturnType<typeof worstStages> = {};
  for (const id of IDS) {
    const ranked = searches
      .filter(({ stage }) => stage.placed > 0 || id === 'compound')
      .map(({ stage, search }) => ({ stage, search, kind: stage.placed === 0 ? ('global' as const) : id }))
      .sort((a, b) => a.search.least(a.kind) - b.search.least(b.kind) || b.stage.number - a.stage.number);
    // Only the stages that could turn out to be the worst are refined.
    for (const { stage, search, kind } of ranked) {
      const least = worst[id]?.slip.ratio;
      if (least !== undefined && search.least(kind) >= USUALLY_GAINED * least) break;
      const outcome = search.finish([kind]);
      const slip = outcome.critical[kind];
      if (!slip && stage.placed === 0) throw noSurface('slip');
      if (slip && (least === undefined || slip.ratio < least))
        worst[id] = { stage, slip, surfaces: surfacesOf(outcome, kind) };
    }
  }
  return worst;
}

// Overall stability: the finished wall in each load case, and every stage of its excavation.

import { wallSheet } from '../../mechanics/givens.js';
import { rowsOf, type Row } from '../../mechanics/nail.js';
import { describeStage, stagesOf, type Stage } from '../../mechanics/stages.js';
import { Refusal, type Findings, type Surface } from '../../model/analysis.js';
import type { CheckId } from '../../model/check.js';
import type { Search } from '../../model/method.js';
import { groupInput } from '../../model/paths.js';
import { text } from '../../model/quantity.js';
import { holdOf, type LayerHold } from '../../model/slip.js';
import type { Wall } from '../../model/wall.js';
import { layoutInput, shortestLayer } from '../../section/layers.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import {
  criticalSlip,
  findSlips,
  planSlips,
  slipCheck,
  slipSearch,
  surfaceOf,
  type Slip,
} from '../../slope/index.js';
import { constructionCase, serviceCases, type NailCase } from './cases.js';
import { facingResistances } from './facing-strength.js';
import { facingsOf } from './facings.js';
import { PULLOUT, STABILITY } from './factors.js';
import { nailLoads } from './loads.js';
import { bond, tendon } from './nail-strength.js';
import { allowable } from './resistance.js';
import { wallAtDepth } from './stage-wall.js';

/** Each row is a stage, and each stage a search. */
const MOST_ROWS = 60;
/** Once a stage is as far gone as this, a worse one would tell the engineer nothing. */
const COLLAPSED = 0.1;
const IDS = ['global', 'compound'] as const;

/** Eq. 5.2. A facing that is not checked is taken to hold just the load that it must be designed for. */
function holdsOf(wall: Wall, rows: readonly Row[], nailCase: NailCase): LayerHold[] {
  const facings = facingsOf(wall);
  return nailLoads(wallSheet(wall), wall, rows, nailCase.shaking).map((load) => {
    const { sheet, row } = load;
    const spacing = row.product.horizontalSpacing;
    const grip = bond(sheet, row) / spacing;
    const bar = tendon(sheet, row);
    const atHead = facings
      ? facingResistances(nailCase, load, facings).map((each) => allowable(nailCase, load, each))
      : [load.head / spacing];
    return holdOf(
      {
        strength: sheet.get(bar.capacity) / spacing,
        ruptureFactor: nailCase.factor(bar.id, bar.factor),
        grip: () => grip,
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
    if (!wall.global?.circle) return plan;
    const reason = 'The stages of the excavation are not searched while a `circle` is given.';
    return { ...plan, notChecked: [...(plan.notChecked ?? []), { id: 'overall', reason }] };
  },
  run(wall, layers, sheet) {
    const stages = wall.global?.circle ? [] : [duringConstruction(wall, rowsOf(layers), sheet)];
    const parts = [...serviceCases(wall).map((each) => finishedIn(each).run(wall, layers, sheet)), ...stages];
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
  const checks = found.map(({ id, stage, slip }) => {
    const { group } = shortestLayer(rows.slice(0, Math.max(1, stage.placed)));
    return slipCheck(sheet, nailCase.criteria, slip, {
      id,
      standard: nailCase.factor(id, STABILITY),
      input: stage.placed === 0 ? layoutInput(wall, group) : groupInput(group, 'length'),
      governedBy: describeStage(stage, stages),
    });
  });
  const surfaces = found.map(({ id, stage, slip }): Surface => {
    const floor = wall.geometry.height - stage.depth;
    const setback = floor * Math.tan(wall.geometry.batter);
    return { ...surfaceOf(slip), kind: id, points: slip.points.map(([x, y]) => [x + setback, y + floor]) };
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
  const worst: ReturnType<typeof worstStages> = {};
  for (const stage of stages) {
    const outcome = findSlips({
      wall: wallAtDepth(wall, stage.depth),
      layers: rows.slice(0, stage.placed),
      holds: holds.slice(0, stage.placed),
      shaking: nailCase.shaking,
    });
    const slips = stage.placed === 0 ? { compound: criticalSlip(outcome) } : outcome.critical;
    for (const id of IDS) {
      const slip = (slips as typeof outcome.critical)[id];
      if (slip && slip.ratio <= (worst[id]?.slip.ratio ?? Infinity)) worst[id] = { stage, slip };
    }
    if ((worst.compound?.slip.ratio ?? Infinity) < COLLAPSED) break;
  }
  return worst;
}

import { staticCriteria } from '../../mechanics/criteria.js';
import { barField } from '../../mechanics/nail.js';
import { describeStage, stagesOf, type Stage } from '../../mechanics/stages.js';
import type { CaseFigure, Point } from '../../model/analysis.js';
import type { Check, LoadCase } from '../../model/check.js';
import { groupInput } from '../../model/paths.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { layoutInput, shortestLayer } from '../../section/layers.js';
import { compare } from '../../sheet/compare.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { nailForce, type NailedGround } from './ground.js';
import { onePlaneFactor } from './one-plane.js';
import { crossingOf, type Cut } from './parabola.js';
import { criticalOf, type Critical } from './search.js';
import { PAPER, recordEquilibrium } from './working.js';

export interface Overall {
  readonly check: Check;
  readonly figure?: CaseFigure;
}

/** The cut at its full depth, and then the worst of the stages before it. */
export function overallChecks(sheet: Worksheet, wall: Wall, ground: NailedGround): Overall[] {
  const stages = stagesOf(
    wall.geometry.height,
    ground.bars.map((bar) => bar.row),
  );
  // A live load's weight adds friction as well as drive, so each stage is tried without it too.
  const loads = [...new Set([ground.deadLoad + ground.liveLoad, ground.deadLoad])];
  const check = (loadCase: LoadCase, some: readonly Stage[]): Overall[] => {
    const [first, ...rest] = some.flatMap((stage) =>
      loads.map((surcharge): Cut => ({ ground, stage, surcharge })),
    );
    return first ? [overall(sheet.branch(), wall, loadCase, stages, criticalOf([first, ...rest]))] : [];
  };
  // The first lift or the deepest is the likeliest to govern, and the search is quickest when it meets that early.
  const earlier = stages.slice(0, -1);
  return [
    ...check('static', stages.slice(-1)),
    ...check('construction', [...earlier.slice(0, 1), ...earlier.slice(1).reverse()]),
  ];
}

function overall(
  sheet: Worksheet,
  wall: Wall,
  loadCase: LoadCase,
  stages: readonly Stage[],
  critical: Critical,
): Overall {
  const { ground, stage } = critical.parabola.cut;
  recordEquilibrium(sheet, wall, critical);
  sheet.derive('R = F * max(0, S_R)', 'lineForce', 'Resistance, at that factor over what is developed');
  const check = compare(
    sheet,
    { ...staticCriteria(wall), case: loadCase },
    {
      id: 'overall',
      standard: 1.5,
      capacity: 'R',
      demand: 'S_D',
      measure: 'lineForce',
      input: inputToMend(wall, critical),
      governedBy: describeStage(stage, stages),
      source: `${PAPER}, eq. 26`,
    },
  );
  if (!sheet.recording) return { check };

  const onePlane = loadCase === 'static' ? onePlaneFactor(ground, wall.geometry.height) : undefined;
  if (onePlane !== undefined) {
    const label = "For comparison only: the factor of safety by Rankine's one plane, all nails in place";
    sheet.found('F_1', '', onePlane, 'number', label, `${PAPER}, Fig. 10`);
  }
  const working = [...check.working.slice(0, -1), ...sheet.trace('F_1'), ...check.working.slice(-1)];
  const layerForces = forcesOf(critical).map((force, index) => ({ layer: index + 1, force }));
  const surface = {
    kind: 'overall',
    points: pointsOf(wall, critical),
    ratio: check.ratio ?? undefined,
  } as const;
  return { check: { ...check, working, layerForces }, figure: { case: loadCase, surfaces: [surface] } };
}

function forcesOf({ parabola, share }: Critical): number[] {
  const { ground, stage } = parabola.cut;
  return ground.bars
    .slice(0, stage.placed)
    .map((bar) => nailForce(ground, bar, crossingOf(parabola, bar), share));
}

/** With no nails in, only a shallower lift helps. Where every bar yields, longer nails add nothing. */
function inputToMend(wall: Wall, critical: Critical): InputPath {
  const { ground, stage } = critical.parabola.cut;
  const rows = ground.bars.slice(0, Math.max(1, stage.placed)).map((bar) => bar.row);
  const { group, product } = shortestLayer(rows) as (typeof rows)[number];
  if (stage.placed === 0) return layoutInput(wall, group);
  const allYield = forcesOf(critical).every((force, index) => force === ground.bars[index]?.yieldForce);
  return groupInput(group, allYield ? barField(product) : 'length');
}

const SEGMENTS = 32;

function pointsOf({ geometry }: Wall, { parabola: { cut, a } }: Critical): Point[] {
  const { depth } = cut.stage;
  return Array.from({ length: SEGMENTS + 1 }, (_, index) => {
    const part = index / SEGMENTS;
    return [a * depth * part, geometry.height - depth + depth * part ** 2];
  });
}

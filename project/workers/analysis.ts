import { analyse, type AnalysisOptions } from '../../engine/analyse.js';
import type { Analysis } from '../../engine/model/analysis.js';
import type { Wall } from '../../engine/model/wall.js';
import { lightened } from './lighten.js';

export interface AnalysisTask extends AnalysisOptions {
  readonly walls: readonly Wall[];
  /** Without it, the working and the trial surfaces are dropped: they are most of an analysis's memory. */
  readonly keepWorking: boolean;
  /** For the editor, which keeps only so much of it. */
  readonly lighten?: boolean;
}

export default function analyseAll({ walls, keepWorking, lighten, ...options }: AnalysisTask): Analysis[] {
  return walls.map((wall) => {
    const analysis = analyse(wall, options);
    if (keepWorking) return lighten ? lightened(analysis) : analysis;
    const checks = analysis.checks.map((check) => ({ ...check, working: [] }));
    return {
      ...analysis,
      checks,
      figures: analysis.figures.map((figure) => ({ case: figure.case, surfaces: figure.surfaces })),
    };
  });
}

// One run of a method over a wall whose sizes are all known.

import { requireRoom } from './admission.js';
import { wallSheet } from './mechanics/givens.js';
import type { Findings, NotChecked } from './model/analysis.js';
import type { CheckId } from './model/check.js';
import type { Method } from './model/method.js';
import type { Layer } from './model/reinforcement.js';
import type { Wall } from './model/wall.js';
import { layersOf } from './section/layers.js';
import type { Worksheet } from './sheet/worksheet.js';

export class Trial {
  readonly layers: readonly Layer[];
  /** Everything but the search. */
  readonly quick: Findings;
  readonly plan: { checks: readonly CheckId[]; notChecked?: readonly NotChecked[] };
  private readonly sheet: Worksheet;
  private found?: Findings;

  /** Throws a Refusal for a wall outside the method. */
  constructor(
    readonly wall: Wall,
    private readonly method: Method,
    recording = false,
  ) {
    this.layers = layersOf(wall, method.closesAtBase);
    requireRoom(wall, this.layers);
    this.sheet = wallSheet(wall, recording);
    this.quick = method.analyse(wall, this.layers, this.sheet.branch());
    this.plan = method.search?.plan(wall, this.layers) ?? { checks: [] };
  }

  /** The search's findings, made on first use. */
  get searched(): Findings {
    const { method, wall, layers, sheet, plan } = this;
    this.found ??=
      method.search && plan.checks.length > 0
        ? method.search.run(wall, layers, sheet.branch())
        : { checks: [] };
    return this.found;
  }
}

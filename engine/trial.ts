// One run of a method over a wall whose sizes are all known, in all its load cases.

import { requireRoom } from './admission.js';
import { caseIn, variantsOf, type Variant } from './further-cases.js';
import { wallSheet } from './mechanics/givens.js';
import { Refusal, type Findings, type NotChecked } from './model/analysis.js';
import type { CheckId, LoadCase } from './model/check.js';
import type { Method } from './model/method.js';
import type { Text } from './model/quantity.js';
import type { Layer } from './model/reinforcement.js';
import type { Wall } from './model/wall.js';
import { layersOf } from './section/layers.js';
import type { Worksheet } from './sheet/worksheet.js';

/** What was found under the loads as given, or under those of a variant. */
export interface Part extends Findings {
  readonly variant?: Variant;
}

interface Run {
  readonly variant?: Variant;
  readonly sheet: Worksheet;
  readonly quick: Part;
  searched?: Part;
}

const NOTHING: Part = { checks: [] };

export class Trial {
  readonly layers: readonly Layer[];
  /** Everything but the search. */
  readonly quick: Pick<Findings, 'checks' | 'limits'>;
  readonly plan: { checks: readonly CheckId[]; notChecked?: readonly NotChecked[] };
  private readonly runs: readonly Run[];

  /** Throws a Refusal for a wall outside the method. */
  constructor(
    readonly wall: Wall,
    private readonly method: Method,
    recording = false,
  ) {
    this.layers = layersOf(wall, method.closesAtBase);
    requireRoom(wall, this.layers);
    this.runs = [undefined, ...variantsOf(wall)].map((variant) => {
      const loaded = variant?.wall ?? wall;
      const sheet = wallSheet(loaded, recording);
      const quick = under(variant, () => method.analyse(loaded, this.layers, sheet.branch(), variant?.only));
      return { variant, sheet, quick };
    });
    this.quick = together(this.runs.map((run) => run.quick));
    this.plan = method.search?.plan(wall, this.layers) ?? { checks: [] };
  }

  /** The search's findings, made on first use. */
  get searched(): Pick<Findings, 'checks' | 'limits'> {
    return together(this.runs.map((run) => this.searchOf(run)));
  }

  /** In the order of the results: all that is found under the loads as given comes first. */
  parts(quick: boolean): Part[] {
    return this.runs.flatMap((run) => (quick ? run.quick : [run.quick, this.searchOf(run)]));
  }

  private searchOf(run: Run): Part {
    const { variant, sheet } = run;
    const { search } = this.method;
    if (!search || this.plan.checks.length === 0 || variant?.isSearched === false) return NOTHING;
    const loaded = variant?.wall ?? this.wall;
    run.searched ??= under(variant, () => search.run(loaded, this.layers, sheet.branch(), variant?.only));
    return run.searched;
  }
}

function together([first = NOTHING, ...others]: readonly Part[]): Pick<Findings, 'checks' | 'limits'> {
  return {
    checks: first.checks.concat(...others.map((part) => part.checks)),
    limits: (first.limits ?? []).concat(...others.map((part) => part.limits ?? [])),
  };
}

/** A sentence that holds only under a variant's loads. */
export function premised({ premise }: Variant, message: Text): Text {
  return [`${premise}: `, ...message];
}

/** What a method finds under a variant's loads, as load cases of their own. */
function under(variant: Variant | undefined, find: () => Findings): Part {
  if (!variant) return find();
  const own = <Each extends { case: LoadCase }>(list: readonly Each[] = []): Each[] =>
    list
      .filter((each) => each.case === (variant.only ?? each.case))
      .map((each) => ({ ...each, case: caseIn(variant, each.case) }));
  try {
    const { checks, figures, notes, limits } = find();
    const kept = own(checks.filter(({ id }) => variant.checks?.includes(id) ?? true));
    const drawn = own(figures).filter((figure) => kept.some((check) => check.case === figure.case));
    return { variant, checks: kept, figures: drawn, notes, limits };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, input, message } = error.note;
    throw new Refusal(code, input, premised(variant, message));
  }
}

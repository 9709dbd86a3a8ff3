// Gives each `auto` its value. The first size is the leanest for which the rest can be solved, and so on down.

import { Refusal, type Findings, type Note, type SizedValue } from '../model/analysis.js';
import { marginOf, reaches, type CheckId } from '../model/check.js';
import type { Method } from '../model/method.js';
import { fieldOf, groupOf, propertyName, valueAt, withValue } from '../model/paths.js';
import { quantity, ROUNDING, text } from '../model/quantity.js';
import type { Layer, PerLayer } from '../model/reinforcement.js';
import type { Auto, InputPath, Wall } from '../model/wall.js';
import { layersOf } from '../section/layers.js';
import { Trial } from '../trial.js';
import { Boundary } from './boundary.js';
import { rangeOf, variableOf, type Variable } from './variables.js';

export interface Sizing {
  readonly wall: Wall;
  readonly sized: readonly SizedValue[];
  readonly notes: readonly Note[];
}

/** A check or a manual's limit, as the solver sees it. */
interface Demand {
  readonly code: string;
  readonly margin: number;
  /** Of its layer, if it has one. */
  readonly group?: number;
  readonly rank?: number;
  /** A limit is mended by this input alone. */
  readonly limits?: InputPath;
}

const PRECISION = 1e-10;
/** A search is itself no more exact than this, and each one takes time. */
const SEARCH_PRECISION = 2e-3;

/** How many wider spacings are tried, at most. */
const MOST_SPACINGS = 40;
const SPACINGS_WITHOUT_STEP = 16;

export function size(wall: Wall, method: Method, quick: boolean): Sizing {
  if (wall.autos.length === 0) return { wall, sized: [], notes: [] };
  const spacings = wall.autos.filter(({ path }) => fieldOf(path) === 'verticalSpacing');
  if (spacings.length > 0 && wall.autos.some(isLengthOfEach))
    return spacingFirst(wall, spacings, method, quick);
  const variables = wall.autos
    .map((auto) => variableOf(wall, auto) ?? refuseAuto(auto.path))
    .sort((a, b) => a.rank - b.rank);
  const unknown = { ...wall, autos: [] };
  const solver = new Solver(method, false);
  const first = solver.solve(unknown, variables);
  if (quick || !solver.metSearch || first.notes.length > 0) return first;
  // Searches are slow and seldom govern, so they join in only if the answer without them falls short.
  const { checks } = new Trial(first.wall, method).searched;
  const mendable = checks.some(
    (check) => check.status === 'fail' && variables.some((each) => each.mends.includes(check.id)),
  );
  return mendable ? new Solver(method, true, first.wall).solve(unknown, variables) : first;
}

function isLengthOfEach({ path, each }: Auto): boolean {
  return each && fieldOf(path) === 'length';
}

/** Layers have no lengths of their own until the spacing says how many there are, so that is solved for one length. */
function spacingFirst(wall: Wall, spacings: readonly Auto[], method: Method, quick: boolean): Sizing {
  const even = size(
    { ...wall, autos: wall.autos.map((auto) => (isLengthOfEach(auto) ? { ...auto, each: false } : auto)) },
    method,
    quick,
  );
  if (even.notes.length > 0) return even;
  const rest = size(
    { ...even.wall, autos: wall.autos.filter((auto) => !spacings.includes(auto)) },
    method,
    quick,
  );
  return {
    ...rest,
    sized: even.sized.map((found) => rest.sized.find(({ path }) => path === found.path) ?? found),
  };
}

function refuseAuto(path: InputPath): never {
  throw new Refusal(
    'outside-method',
    path,
    text`\`${propertyName(fieldOf(path))}\` cannot be \`auto\` here. Give its value.`,
  );
}

function mends(variable: Variable, demand: Demand): boolean {
  if (demand.limits !== undefined) return demand.limits === variable.path;
  const isOwn = demand.group === undefined || variable.group === undefined || demand.group === variable.group;
  // One group's spacing sets the bands of its neighbours' layers too.
  return (
    variable.mends.includes(demand.code as CheckId) && (isOwn || fieldOf(variable.path) === 'verticalSpacing')
  );
}

function leastMargin(demands: readonly Demand[]): number {
  return demands.reduce((least, demand) => Math.min(least, demand.margin), Infinity);
}

class Solver {
  /** Whether any wall that it tried has checks that take a search. */
  metSearch = false;

  constructor(
    private readonly method: Method,
    private readonly searching: boolean,
    /** Sizes to start from. */
    private readonly near?: Wall,
  ) {}

  solve(unknown: Wall, variables: readonly Variable[]): Sizing {
    let wall = unknown;
    const sized: SizedValue[] = [];
    const notes: Note[] = [];
    // A demand that no value meets is set aside, so that the sizes still suit all the others.
    const hopeless = new Set<string>();
    variables.forEach((variable, index) => {
      const rest = variables.slice(index + 1);
      let value = this.leanest(wall, variable, rest, hopeless);
      const solved = value !== undefined;
      if (!solved) {
        const { safest } = this.boundary(wall, variable, rest);
        const obstacles = this.demandsOn(wall, variable, safest, rest, hopeless).filter(
          (each) => !reaches(each.margin),
        );
        for (const { code } of obstacles) hopeless.add(code);
        notes.push(noSize(variable, safest, obstacles));
        value = this.leanest(wall, variable, rest, hopeless) ?? safest;
      }
      wall = withValue(wall, variable.path, value);
      const helpless = variable.mends.some((id) => hopeless.has(id));
      sized.push({ path: variable.path, value: value as PerLayer, solved: solved && !helpless });
    });
    return { wall, sized, notes };
  }

  private boundary(wall: Wall, variable: Variable, rest: readonly Variable[], first?: number): Boundary {
    const [least, usual, most] = rangeOf(wall, variable, rest);
    const known = this.near && Math.max(...[valueAt(this.near, variable.path) as PerLayer].flat());
    const precision = this.searching ? SEARCH_PRECISION : PRECISION;
    return new Boundary({
      least,
      most,
      first: first ?? known ?? usual,
      step: variable.step,
      isSpacing: variable.isSpacing === true,
      precision,
    });
  }

  private leanest(
    wall: Wall,
    variable: Variable,
    rest: readonly Variable[],
    hopeless: ReadonlySet<string>,
  ): PerLayer | undefined {
    const demandsAt = (value: PerLayer): Demand[] => this.demandsOn(wall, variable, value, rest, hopeless);
    const find = (valueOf: (trial: number) => PerLayer, first?: number): number | undefined => {
      const boundary = this.boundary(wall, variable, rest, first);
      for (let trial = boundary.next(); trial !== undefined; trial = boundary.next()) {
        boundary.tell(trial, leastMargin(demandsAt(valueOf(trial))));
      }
      return boundary.answer;
    };
    if (fieldOf(variable.path) === 'verticalSpacing') {
      const found = find((trial) => trial);
      const wider =
        found &&
        this.widerThatPasses(found, this.boundary(wall, variable, rest).leanest, variable.step, demandsAt);
      return wider ? find((trial) => trial, wider) : found;
    }
    if (!variable.each) return find((trial) => trial);

    const own = this.eachLayer(wall, variable, rest, demandsAt);
    if (!own || reaches(leastMargin(demandsAt(own)))) return own;
    // What the wall as a whole needs is a floor under the layers' own values.
    const floored = (floor: number): number[] =>
      own.map((value) => (variable.isSpacing ? Math.min : Math.max)(value, floor));
    const floor = find(floored);
    return floor === undefined ? undefined : floored(floor);
  }

  /** As layers come and go the lowest band swells and shrinks, so a spacing up to twice as wide may pass again. */
  private widerThatPasses(
    found: number,
    widest: number,
    step: number | undefined,
    demandsAt: (value: number) => Demand[],
  ): number | undefined {
    const stride = step ? step * Math.ceil(found / step / MOST_SPACINGS) : found / SPACINGS_WITHOUT_STEP;
    const count = Math.floor(((Math.min(widest, 2 * found) - found) / stride) * (1 + ROUNDING));
    for (let strides = count; strides > 0; strides--) {
      const spacing = found + strides * stride;
      if (leastMargin(demandsAt(spacing)) >= 1) return spacing;
    }
    return undefined;
  }

  private eachLayer(
    wall: Wall,
    variable: Variable,
    rest: readonly Variable[],
    demandsAt: (values: number[]) => Demand[],
  ): number[] | undefined {
    const layers = layersOf(wall, this.method.closesAtBase).filter((layer) => layer.group === variable.group);
    const boundaries = layers.map(() => this.boundary(wall, variable, rest));
    for (;;) {
      const trials = boundaries.map((boundary) => boundary.next());
      const values = boundaries.map((boundary, rank) => trials[rank] ?? boundary.answer ?? boundary.safest);
      if (trials.every((trial) => trial === undefined)) {
        return boundaries.every((boundary) => boundary.answer !== undefined) ? values : undefined;
      }
      const margins = values.map(() => Infinity);
      for (const { group, rank, margin } of demandsAt(values)) {
        if (rank !== undefined && group === variable.group)
          margins[rank] = Math.min(margins[rank] ?? Infinity, margin);
      }
      trials.forEach(
        (trial, rank) => trial !== undefined && boundaries[rank]?.tell(trial, margins[rank] ?? Infinity),
      );
    }
  }

  /** The demands that decide whether `value` will do, with the sizes after it at their best. */
  private demandsOn(
    wall: Wall,
    variable: Variable,
    value: PerLayer,
    rest: readonly Variable[],
    hopeless: ReadonlySet<string>,
  ): Demand[] {
    const counts = (demand: Demand): boolean => mends(variable, demand) && !hopeless.has(demand.code);
    const chosen = withValue(wall, variable.path, value);
    const demands = this.demands(this.atSafest(chosen, rest), counts);
    const [next, ...after] = rest;
    const harmed = demands.filter((demand) => !reaches(demand.margin));
    const isCost = (demand: Demand): boolean =>
      rest.some((each) => each.costs?.includes(demand.code as CheckId));
    if (!next || harmed.length === 0 || !harmed.every(isCost)) return demands;
    // The safest value of a later size may be what fails, so that size is solved in earnest.
    const solved = this.leanest(chosen, next, after, hopeless);
    if (solved === undefined) return demands;
    const costs = this.demandsOn(
      withValue(chosen, next.path, solved),
      variable,
      value,
      after,
      hopeless,
    ).filter(isCost);
    return [...demands.filter((demand) => !isCost(demand)), ...costs];
  }

  private atSafest(wall: Wall, variables: readonly Variable[]): Wall {
    return variables.reduce(
      (sofar, variable, index) =>
        withValue(sofar, variable.path, this.boundary(sofar, variable, variables.slice(index + 1)).safest),
      wall,
    );
  }

  private demands(wall: Wall, counts: (demand: Demand) => boolean): Demand[] {
    let trial: Trial;
    try {
      trial = new Trial(wall, this.method);
    } catch (error) {
      // Two groups' layers meet at some spacings; those spacings merely don't pass.
      if (error instanceof Refusal && error.note.code === 'layers-coincide' && wall.groups.length > 1)
        return [{ code: 'layout', margin: 0.99 }];
      throw error;
    }
    const of = ({ checks, limits = [] }: Findings): Demand[] => {
      const placed = (layer?: number): Layer | undefined =>
        layer === undefined ? undefined : trial.layers[layer - 1];
      const all: Demand[] = checks.map((check) => {
        const layer = placed(check.layer);
        return { code: check.id, margin: marginOf(check), group: layer?.group, rank: layer?.rank };
      });
      for (const { code, margin, input, layer } of limits)
        all.push({ code, margin, limits: input, group: groupOf(input), rank: placed(layer)?.rank });
      return all.filter(counts);
    };
    const quick = of(trial.quick);
    this.metSearch ||= trial.plan.checks.length > 0;
    const needsSearch = this.searching && trial.plan.checks.some((code) => counts({ code, margin: 0 }));
    return needsSearch && reaches(leastMargin(quick)) ? [...quick, ...of(trial.searched)] : quick;
  }
}

function noSize(variable: Variable, safest: number, obstacles: readonly Demand[]): Note {
  const names = [...new Set(obstacles.map(({ code }) => `\`${code}\``))];
  const bound = variable.isSpacing ? 'down to' : 'up to';
  const verb = names.length === 1 ? 'stands' : 'stand';
  const property = propertyName(fieldOf(variable.path));
  return {
    severity: 'error',
    code: 'no-size',
    input: variable.path,
    message: text`No \`${property}\` ${bound} ${quantity(safest, variable.measure)} passes: ${names.join(' and ') || 'the checks together'} ${verb} in the way. Change something else about the wall.`,
  };
}

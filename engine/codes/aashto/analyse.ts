import type { Bearing } from '../../mechanics/bearing.js';
import { Block } from '../../mechanics/block.js';
import { pressureProfile } from '../../mechanics/figures.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { squeeze } from '../../mechanics/soft-ground.js';
import type { CaseFigure, Findings } from '../../model/analysis.js';
import type { Check, LoadCase } from '../../model/check.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { shortestLayer } from '../../section/layers.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { buriedSoilNotes } from '../notes.js';
import { structureNotes } from '../structure.js';
import { zoneSurface } from './active-zone.js';
import { bearingOf } from './bearing.js';
import { blockChecks, blockRules, layerSliding } from './code.js';
import { Factors, type Format, type LimitState } from './factors.js';
import { internalChecks } from './internal.js';
import { limitsOf, serviceLimits, worstOfEach } from './limits.js';
import { bearingNotes, frictionNotes, notesOn, shakingNotes } from './notes.js';
import { requireWithinMethod } from './scope.js';
import { averageAcceleration } from './shaking.js';
import { criteriaFor, limitStates, type Situation } from './situation.js';
import { FaceStress } from './tension.js';

interface Outcome {
  readonly situation: Situation;
  readonly face: FaceStress;
  readonly checks: readonly Check[];
  /** An impact loads the layers alone. */
  readonly external?: Bearing & { readonly block: Block };
}

export function analyseIn(
  format: Format,
  wall: Wall,
  given: readonly Layer[],
  sheet: Worksheet,
  only?: LoadCase,
): Findings {
  requireWithinMethod(wall, given);
  const layers = given as readonly Layer<Gripping>[];
  const factors = new Factors(wall, format);
  const outcomeOf = (state: LimitState): Outcome =>
    checked(sheet, { wall, layers, factors, state, criteria: criteriaFor(wall, format, state) });

  if (only === 'seismic') {
    const shaken = outcomeOf(only);
    const { checks } = shaken;
    return sheet.recording ? { checks, notes: shakingNotes(wall), figures: [figureOf(shaken)] } : { checks };
  }
  const still = outcomeOf('static');
  const outcomes = [still, ...limitStates(wall).slice(1).map(outcomeOf)];
  const checks = outcomes.flatMap((outcome) => outcome.checks);
  const { block, check } = still.external ?? {};
  const limits = [
    ...limitsOf(wall, layers, still.face),
    ...(block ? serviceLimits(block, still.situation) : []),
  ];
  if (!sheet.recording) return { checks, limits };
  return {
    checks,
    limits: worstOfEach(limits),
    notes: [
      ...notesOn(wall, factors, still.face),
      ...frictionNotes(layers, checks),
      ...structureNotes(wall, layers),
      ...(block && check
        ? buriedSoilNotes(block, check, () => bearingOf(block, still.situation, { computed: true }))
        : []),
      ...(block && check?.status === 'pass' ? bearingNotes(block, still.situation) : []),
    ],
    notChecked:
      format === 'lrfd'
        ? [{ id: 'overturning', reason: 'In LRFD the limit on eccentricity takes its place.' }]
        : [],
    figures: outcomes.map(figureOf),
  };
}

function checked(shared: Worksheet, situation: Situation): Outcome {
  const { wall, layers, state } = situation;
  const shortest = shortestLayer(layers);
  const sheet = shared.branch();
  if (state === 'seismic') averageAcceleration(sheet, wall);
  const face = new FaceStress(sheet.branch(), situation);
  const internal = internalChecks(situation, face);
  if (state === 'impact') return { situation, face, checks: internal };

  const block = new Block(sheet.branch(), wall, blockRules(situation), shortest);
  const borne = bearingOf(block, situation);
  const checks = [
    ...blockChecks(block, situation),
    borne.check,
    ...(state === 'static' ? squeeze(block) : []),
    ...internal,
    ...layerSliding(sheet, situation),
  ];
  return { situation, face, checks, external: { ...borne, block } };
}

function figureOf({ situation, face, checks, external }: Outcome): CaseFigure {
  const { wall, layers, state } = situation;
  const sheet = face.sheet.scratch();
  const pressure = pressureProfile(wall, (top, bottom) => {
    const layer = layers.find((each) => bottom <= each.bandBottom) ?? layers.at(-1);
    if (!layer) return 0;
    const { product, bandTop, bandBottom, number } = layer;
    // What an earthquake or an impact adds to a layer is spread over its band.
    const total = checks.find((check) => check.id === 'rupture' && check.layer === number)?.demand;
    const added = total === undefined ? 0 : total - sheet.get(face.tension(sheet, layer));
    sheet.given('z_c', (top + bottom) / 2, 'length', 'Depth');
    const stress = face.stressAt(sheet, product, 'c');
    return (stress + added / (bandBottom - bandTop)) * (bottom - top);
  });
  return {
    case: state,
    surfaces: [zoneSurface(wall, face.zone)],
    pressure,
    basePressure: external?.basePressure,
  };
}

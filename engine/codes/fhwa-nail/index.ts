import { staticCriteria } from '../../mechanics/criteria.js';
import { NAIL, rowsOf } from '../../mechanics/nail.js';
import { heave } from '../../mechanics/soft-ground.js';
import { openLiftNotes } from '../../mechanics/stages.js';
import type { CaseFigure, Findings } from '../../model/analysis.js';
import type { Check } from '../../model/check.js';
import { groundInputs, REAL_SOIL, SURCHARGE } from '../../model/inputs.js';
import type { Method } from '../../model/method.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { idealised } from '../../section/section.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { SLIP_INPUTS } from '../../slope/index.js';
import { namedStructureNotes } from '../structure.js';
import { constructionCase, serviceCases, type NailCase } from './cases.js';
import { facingResistances } from './facing-strength.js';
import { facingsOf, SHOTCRETE, type Facings } from './facings.js';
import { HEAVE } from './factors.js';
import { facingLimits, layoutLimits, layoutNotes } from './layout.js';
import { nailLoads, type NailLoad } from './loads.js';
import { lineOfGreatestForce, pullout, tendon } from './nail-strength.js';
import { checkOf } from './resistance.js';
import { leftOut, requireAskedChecks, requireInScope, uncheckedFacingNote, waterNotes } from './scope.js';
import { stability } from './stability.js';

export const fhwaNail: Method = {
  id: 'fhwa_nail',
  title: 'FHWA-NHI-14-007 (GEC 7, 2015), Soil Nail Walls, by factors of safety',
  assumptions: [
    'Each lift is dug before its own row of nails goes in, and a nail grips by the soils that it passes through.',
    'On a slip surface a nail pulls with the least of its allowable bar, its bond behind the surface, and its facing with the bond in front. It takes no shear or bending.',
    "A nail's load is the manual's apparent earth pressure on its share of the face, without cohesion, plus what the surcharges add, and the pressure of any water behind the facing.",
    'Pullout of a row counts the bond behind the line of greatest force: 0.35 H from the face down to mid-height, and thence to the toe.',
    'The initial facing holds the whole static load until the final one is cast; the final facing then holds it alone.',
  ],
  accepts: {
    wall: ['supportsStructure'],
    ...SLIP_INPUTS,
    ...groundInputs(REAL_SOIL),
    soil: REAL_SOIL,
    surcharge: [...SURCHARGE, 'horizontal', 'offset', 'width'],
    seismic: ['kh', 'kv'],
    water: ['level', 'table'],
    nail: NAIL,
    shotcrete: SHOTCRETE,
  },
  checks: [
    'global',
    'compound',
    'heave',
    'rupture',
    'pullout',
    'facing_flexure',
    'facing_punching',
    'facing_studs',
  ],
  search: stability,
  analyse,
};

function analyse(wall: Wall, layers: readonly Layer[], sheet: Worksheet): Findings {
  const rows = rowsOf(layers);
  requireInScope(wall, layers);
  const facings = facingsOf(wall);
  const notChecked = leftOut(facings);
  requireAskedChecks(wall, notChecked);

  const cases = serviceCases(wall).map((each) => ({
    ...each,
    loads: nailLoads(sheet, wall, rows, each.shaking),
  }));
  const checks = cases.flatMap((each) => [
    ...each.loads.flatMap((load) => nailChecks(each, wall, load)),
    ...(facings ? facingChecks(each, facings, each.loads) : []),
  ]);
  if (facings?.final) checks.push(...facingChecks(constructionCase(wall), facings, cases[0]?.loads ?? []));
  checks.push(...heave(sheet, staticCriteria(wall), idealised(wall, 'block'), HEAVE));
  const limits = [...layoutLimits(wall, rows), ...(facings ? facingLimits(wall, rows, facings) : [])];
  if (!sheet.recording) return { checks, notChecked, limits };

  const notes = [
    ...openLiftNotes(wall),
    ...namedStructureNotes(wall),
    ...layoutNotes(wall, rows),
    ...waterNotes(wall, cases[0]?.loads ?? []),
  ];
  if (!facings)
    notes.push(
      uncheckedFacingNote(
        wall,
        cases.flatMap((each) => each.loads),
      ),
    );
  const figures = cases.map(({ name, loads }): CaseFigure => ({
    case: name,
    surfaces: [lineOfGreatestForce(wall)],
    pressure: pressureOf(loads),
  }));
  return { checks, notChecked, limits, notes, figures };
}

function nailChecks(nailCase: NailCase, wall: Wall, load: NailLoad): Check[] {
  const { sheet, row } = load;
  return [
    checkOf(nailCase, load, tendon(sheet, row), 'T_max'),
    checkOf(nailCase, load, pullout(sheet, wall, row), 'T_p'),
  ];
}

function facingChecks(nailCase: NailCase, facings: Facings, loads: readonly NailLoad[]): Check[] {
  return loads.flatMap((load) =>
    facingResistances(nailCase, load, facings).map((each) => checkOf(nailCase, load, each, 'T_o')),
  );
}

function pressureOf(loads: readonly NailLoad[]): CaseFigure['pressure'] {
  return loads.flatMap(({ greatest, row: { bandTop, bandBottom, product } }) => {
    const pressure = greatest / product.horizontalSpacing / (bandBottom - bandTop);
    return [bandTop, bandBottom].map((depth) => ({ depth, pressure }));
  });
}

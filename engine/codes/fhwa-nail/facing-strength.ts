// The force at one nail head that breaks a facing: in flexure, in punching, or through its studs.

import { INCH } from '../../model/quantity.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import type { NailCase } from './cases.js';
import {
  finalSlab,
  initialSlab,
  type Facings,
  type FinalFacing,
  type InitialFacing,
  type Slab,
} from './facings.js';
import { CONCRETE, MANUAL, STUDS } from './factors.js';
import type { NailLoad } from './loads.js';
import type { Resistance } from './resistance.js';

const PSI = 6.894757293168361;
const EXAMPLE = `${MANUAL}, Appendix C`;

/** The initial facing holds the wall while it is built, and afterwards too if there is no final one. */
export function facingResistances({ name }: NailCase, load: NailLoad, facings: Facings): Resistance[] {
  const { initial, final } = facings;
  if (final && name !== 'construction') {
    const slab = finalSlab(final);
    return [flexure(load, slab), punchingAtStuds(load.sheet, slab, final), studs(load.sheet, final)];
  }
  const slab = initialSlab(initial);
  return [flexure(load, slab), punchingAtPlate(load.sheet, slab, initial)];
}

/** The least and the most steel, as shares of half the thickness. */
export function steelRatios({ concreteStrength, yieldStrength }: Slab): { least: number; most: number } {
  return {
    least: (2.4 * Math.sqrt(concreteStrength * PSI)) / yieldStrength,
    most: (concreteStrength / yieldStrength / 2) * (90 / (90 + yieldStrength / (1000 * PSI))),
  };
}

function recordSlab(sheet: Worksheet, { name, thickness, concreteStrength }: Slab): void {
  sheet.given('h', thickness, 'size', `Thickness of the ${name} facing`);
  sheet.given('f′_c', concreteStrength, 'stress', 'Strength of its concrete');
  sheet.given('p_1', PSI, 'pressure', 'One psi');
}

function pressureFactor(sheet: Worksheet, { name }: Slab): number {
  const [label, source] = ['Factor for soil pressure that gathers at the heads', `${MANUAL}, Table 6.5`];
  if (name === 'final') return sheet.given('C_F', 1, 'number', label, source);
  sheet.given('h_1', INCH, 'size', 'One inch');
  return sheet.derive('C_F = min(2, max(1, 3 - h / (4 * h_1)))', 'number', label, source);
}

/**
 * The manual's 3.8 fy h a is eight times the moment of steel whose lever arm is 0.95 of half the thickness. That
 * holds for light Grade 60 steel in 4,000 psi concrete, so the arm that the section really has is used if shorter.
 */
function flexure({ sheet, meanSpacing }: NailLoad, slab: Slab): Resistance {
  const { yieldStrength, meshArea, walerArea } = slab;
  recordSlab(sheet, slab);
  sheet.given('f_s', yieldStrength, 'stress', 'Yield strength of its steel');
  sheet.given('a', meshArea, 'areaPerLength', 'Its mesh, each way');
  sheet.ifAny('A_w', walerArea, 'area', 'Extra bars at a head, each way');
  sheet.derive(
    'a_max = h / 2 * f′_c / (2 * f_s) * 90 / (90 + f_s / (1000 * p_1))',
    'areaPerLength',
    'The most steel that counts',
    EXAMPLE,
  );
  sheet.derive('a_m = min(a, a_max)', 'areaPerLength', 'Steel at mid-span');
  sheet.derive('k_c = min(1, f′_c / (4000 * p_1))', 'number', 'For concrete under 4,000 psi', EXAMPLE);
  pressureFactor(sheet, slab);

  const direction = (mark: 'v' | 'h'): number => {
    const [way, wide, long] = mark === 'v' ? ['vertical', 'S_h', 'S_v'] : ['horizontal', 'S_b', 'S_h'];
    const [n, k] = [`a_${mark}n`, `k_${mark}`];
    sheet.derive(`${n} = min(a + A_w / ${wide}, a_max)`, 'areaPerLength', `Steel at the head, ${way}`);
    sheet.derive(
      `${k} = min(3.8 * k_c, 4 * (1 - f_s * (${n}^2 + a_m^2) / (0.85 * f′_c * h * (${n} + a_m))))`,
      'number',
      "The manual's 3.8, or less if the steel's lever arm is shorter",
    );
    return sheet.derive(
      `R_${mark} = ${k} * C_F * f_s * (${n} + a_m) * h * ${wide} / ${long}`,
      'force',
      `Capacity at one head from the ${way} steel`,
      `${EXAMPLE} and Table 6.6`,
    );
  };
  // Between uneven rows, a head has only its share of the horizontal steel, however long the span beside it.
  sheet.given(
    'S_b',
    meanSpacing,
    'length',
    'Height of facing whose horizontal steel counts: the mean spacing of the rows',
  );
  direction('v');
  direction('h');
  sheet.derive('R_FF = min(R_v, R_h)', 'force', 'Flexural capacity at one head', `${MANUAL}, §6.6.5`);
  return {
    id: 'facing_flexure',
    capacity: 'R_FF',
    factor: CONCRETE,
    input: `facing.${slab.meshField}`,
    governedBy: `${slab.name} facing`,
  };
}

function punchingAtPlate(sheet: Worksheet, slab: Slab, { plateWidth }: InitialFacing): Resistance {
  recordSlab(sheet, slab);
  sheet.given('L_BP', plateWidth, 'size', 'Width of the bearing plate');
  sheet.derive('h_c = h', 'size', 'Depth of the cone');
  sheet.derive('D_c = L_BP + h_c', 'size', 'Its mean diameter');
  return punching(sheet, slab, 'facing.thickness');
}

function punchingAtStuds(sheet: Worksheet, slab: Slab, facing: FinalFacing): Resistance {
  recordSlab(sheet, slab);
  sheet.given('L_S', facing.studLength, 'size', 'Length of a stud');
  sheet.given('t_P', facing.plateThickness, 'size', 'Thickness of the bearing plate');
  sheet.given('t_H', facing.studHeadThickness, 'size', "Thickness of a stud's head");
  sheet.given('S_S', facing.studSpacing, 'size', 'Spacing of the studs');
  sheet.derive('h_c = L_S + t_P - t_H', 'size', 'Depth of the cone');
  sheet.derive('D_c = min(S_S + h_c, 2 * h_c)', 'size', 'Its mean diameter');
  return punching(sheet, slab, 'facing.studLength');
}

/** The manual's 0.58 √f′c is in ksf, of f′c in psi. No support from the soil is counted (CP = 1). */
function punching(sheet: Worksheet, slab: Slab, input: string): Resistance {
  sheet.derive('v_c = 580 / 144 * sqrt(f′_c * p_1)', 'stress', 'Shear strength on the cone', EXAMPLE);
  sheet.derive('R_FP = v_c * π * D_c * h_c', 'force', 'Punching capacity at one head', EXAMPLE);
  const governedBy = `${slab.name} facing`;
  return { id: 'facing_punching', capacity: 'R_FP', factor: CONCRETE, input, governedBy };
}

function studs(sheet: Worksheet, facing: FinalFacing): Resistance {
  sheet.given('N', facing.studs, 'number', 'Studs on a plate');
  sheet.given('D_S', facing.studDiameter, 'size', "Diameter of a stud's shaft");
  sheet.given('f_H', facing.studYieldStrength, 'stress', 'Yield strength of the studs');
  const label = 'Capacity of the studs at one head';
  sheet.derive('R_FH = N * π * D_S^2 / 4 * f_H', 'force', label, `${MANUAL}, eq. 6.26`);
  const factor = STUDS[facing.studGrade ?? 'a307'];
  return { id: 'facing_studs', capacity: 'R_FH', factor, input: 'facing.studDiameter' };
}

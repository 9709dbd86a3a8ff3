// A trial wedge on the worksheet: its shape, the forces on it and their balance.

import { nameOf, type GroundLoad } from '../section/loads.js';
import type { Section } from '../section/section.js';
import { added } from '../sheet/formula.js';
import { Tabulation } from '../sheet/tabulation.js';
import type { Worksheet } from '../sheet/worksheet.js';
import { planeGradient, widthOn, type Backfill, type Part, type Wedge } from './wedge.js';

/** The force that holds a wedge, as `R_m`: `m` is the subscript of its symbols. The sheet holds its obliquity as `δ`. */
export function recordWedge(
  sheet: Worksheet,
  fill: Backfill,
  wedge: Wedge,
  m: string,
  label: string,
): number {
  const [part] = wedge.parts;
  const meaning = 'Horizontal force that holds it';
  if (!sheet.recording || !part)
    return sheet.given(`R_${m}`, wedge.force, 'lineForce', `${meaning}: the wedge ${label}`);
  if (wedge.perched) {
    const { seam, under, whole } = wedge.perched;
    recordWedge(sheet, fill, whole, `${m}f`, label);
    recordWedge(sheet, fill, seam, `${m}p`, 'that slides on a seam above the foot');
    recordWedge(sheet, fill, under, `${m}u`, 'from clear under that seam');
    const equation = `R_${m} = R_${m}p + max(0, R_${m}f - R_${m}u)`;
    return sheet.derive(equation, 'lineForce', "The seam's wedge, and what the soil under it adds");
  }
  sheet.given(`z_${m}`, wedge.height, 'length', `Height of the wedge ${label}`);
  sheet.found(`α_${m}`, `z_${m}`, wedge.angle, 'angle', 'Angle of the plane that needs the greatest force');
  const { section, obliquity } = fill;
  const isPlain = section.isOneSoil && wedge.parts.length === 1 && part.adhesion === 0;
  let force = isPlain ? inOneSoil(sheet, fill, wedge, m) : inParts(sheet, fill, wedge, m);
  if (obliquity !== 0) {
    sheet.ifAny(`U_w${m}`, wedge.poreThrust, 'lineForce', 'Pore force on the back of the block');
    const push = isPlain ? `tan(α_${m} - φ_${markOf(section)})` : `t_${m}`;
    force = `U_w${m} + (${force} - U_w${m}) / (1 + tan(δ) * ${push})`;
  }
  return sheet.derive(`R_${m} = ${force}`, 'lineForce', meaning, 'Motta 1996, eq. 3 to 5');
}

/** The subscript of a section's own soil. */
function markOf({ tiers }: Section): string {
  return tiers.length === 0 ? 'b' : 'r';
}

/** The level force that holds a body whose forces have the subscript `m`, on a plane at `α` with friction `φ`. */
function balance(m: string, α: string, φ: string): string {
  const [mass, U] = [`(W${m} + Q${m})`, `U${m}`];
  return `((1 - k_v) * ${mass} - B${m} - ${U} * cos(${α})) * tan(${α} - ${φ}) + ${U} * sin(${α}) + k_h * ${mass} + H_Q${m.slice(1)}`;
}

const BUOYANCY = 'Uplift of the free water on it';
const PORE = "Pore force on its slip plane, beyond any free water's own";

function inOneSoil(sheet: Worksheet, fill: Backfill, wedge: Wedge, m: string): string {
  const part = wedge.parts[0] as Part;
  recordWeight(sheet, fill, wedge, m, markOf(fill.section));
  const push = Math.tan(wedge.angle - Math.atan(part.friction));
  const widthOf = (load: GroundLoad): number => widthOn(fill, load, part, push);
  sheet.derive(`Q_${m} = ${loadOn(sheet, fill.loads, widthOf, m)}`, 'lineForce', 'Surcharge on it');
  sheet.derive(
    `H_Q${m} = ${loadOn(sheet, fill.loads, widthOf, m, 'horizontal')}`,
    'lineForce',
    'Horizontal surcharge on it',
  );
  sheet.ifAny(`B_${m}`, part.buoyancy, 'lineForce', BUOYANCY);
  sheet.ifAny(`U_${m}`, part.uplift / Math.cos(wedge.angle), 'lineForce', PORE);
  return balance(`_${m}`, `α_${m}`, `φ_${markOf(fill.section)}`);
}

function inParts(sheet: Worksheet, fill: Backfill, { parts, angle }: Wedge, m: string): string {
  const table = new Tabulation(sheet, 'Part', parts);
  table.given('b', ({ from, to }) => to - from, 'length', 'Width');
  table.given('φ', ({ friction }) => Math.atan(friction), 'angle', 'Friction on its slip plane');
  table.ifAny('c', ({ adhesion, from, to }) => adhesion / (to - from), 'pressure', 'Mean cohesion on it');
  table.ifAny('W', ({ weight }) => weight, 'lineForce', 'Weight of its soils, measured on the section');
  table.ifAny('Q', ({ load }) => load, 'lineForce', 'Surcharge on it');
  table.ifAny('H_Q', ({ shear }) => shear, 'lineForce', 'Horizontal surcharge on it');
  table.ifAny('B', ({ buoyancy }) => buoyancy, 'lineForce', BUOYANCY);
  table.ifAny('U', ({ uplift }) => uplift / Math.cos(angle), 'lineForce', PORE);
  const α = `α_${m}`;
  table.sum(
    `ΔE_${m} = ${balance('', α, 'φ')} - c * b * cos(φ) / (cos(${α}) * cos(${α} - φ))`,
    'lineForce',
    'Level force that holds the parts',
  );
  if (fill.obliquity !== 0) {
    sheet.found(
      `x_${m}`,
      α,
      parts.reduce((sum, { from, to }) => sum + to - from, 0),
      'length',
      'Width of the wedge',
    );
    table.sum(`Δt_${m} = b * tan(${α} - φ) / x_${m}`, 'number', 'Mean of tan(α − φ)');
  }
  table.close(`n_w${m}`, 'Parts of the wedge, one on each soil, from its foot');
  return `E_${m}`;
}

function recordWeight(sheet: Worksheet, fill: Backfill, wedge: Wedge, m: string, soil: string): void {
  const { weight } = wedge.parts[0] as Part;
  if (fill.isWeightless) return void sheet.ifAny(`W_${m}`, 0, 'lineForce', 'Its weight');
  const { ground, origin, lean } = fill;
  const gradient = planeGradient(fill, wedge.reach);
  if (gradient === undefined) {
    const [end, z] = [origin[0] + wedge.reach, wedge.height];
    const under = ((wedge.reach + z * lean) * (ground.at(end) - origin[1] + z)) / 2;
    const area = ground.areaOver(origin[1] - z, origin[0], end).area + (z * z * lean) / 2 - under;
    sheet.found(`x_${m}`, `α_${m}`, wedge.reach, 'length', 'Its width at the ground');
    sheet.found(`A_${m}`, `x_${m}`, area, 'sectionArea', 'Its area, measured on the section');
  } else {
    sheet.ifAny('β_g', Math.atan(gradient), 'angle', 'Slope of the ground on the wedge');
    sheet.ifAny('ω_f', Math.atan(lean), 'angle', 'Batter of the face');
    sheet.derive(
      `x_${m} = z_${m} * (1 - tan(α_${m}) * tan(ω_f)) / (tan(α_${m}) - tan(β_g))`,
      'length',
      'Its width at the ground',
    );
    sheet.derive(`A_${m} = z_${m} * x_${m} * (1 - tan(β_g) * tan(ω_f)) / 2`, 'sectionArea', 'Its area');
  }
  const gained = weight - sheet.evaluate(`γ_${soil} * A_${m}`);
  const isWet = fill.section.waterTable !== undefined && gained > 1e-7 * weight;
  sheet.ifAny(`W_w${m}`, isWet ? gained : 0, 'lineForce', 'Weight that it gains below the water');
  sheet.derive(`W_${m} = γ_${soil} * A_${m} + W_w${m}`, 'lineForce', 'Its weight');
}

/** The formula of the force of some loads, each over a width that is put on the sheet with the mark `m`. */
export function loadOn(
  sheet: Worksheet,
  loads: readonly GroundLoad[],
  widthOf: (load: GroundLoad) => number,
  m: string,
  part: 'pressure' | 'horizontal' = 'pressure',
): string {
  const terms = loads.map((load) => {
    const width = load[part] === 0 ? 0 : widthOf(load);
    if (width === 0) return undefined;
    if (load.isLine) {
      const symbol = `${part === 'pressure' ? 'V' : 'H'}_${load.number}${m}`;
      sheet.given(
        symbol,
        load[part] * width,
        'lineForce',
        `${part === 'pressure' ? 'Vertical' : 'Horizontal'} force of ${nameOf(load)}`,
      );
      return symbol;
    }
    const [q, what] = part === 'pressure' ? ['q_s', 'Pressure'] : ['q_hs', 'Horizontal pressure'];
    sheet.given(`${q}${load.number}`, load[part], 'pressure', `${what} of ${nameOf(load)}`);
    sheet.given(`b_${load.number}${m}`, width, 'length', `Width of ${nameOf(load)} that bears here`);
    return `${q}${load.number} * b_${load.number}${m}`;
  });
  return added(...terms);
}

/** Just under the top, where a wedge has no size but a load on its edge still pushes. Of one strip. */
const TOP = 1e-5;

/**
 * Integrated by parts, the moment of the pressure dR/dz about the foot is the area under R(z) (Motta 1996, eq. 22).
 * It is `M_m`, by Simpson's rule on an even number of strips, on a sheet that holds the height as `h`.
 */
export function thrustMoment(
  sheet: Worksheet,
  m: string,
  whole: Wedge,
  strips: number,
  wedgeOf: (height: number) => Wedge,
): number {
  const wedges = Array.from({ length: strips + 1 }, (_, index) =>
    index === strips ? whole : wedgeOf((Math.max(TOP, index) * whole.height) / strips),
  );
  const sum = (of: 'weight' | 'load') => (wedge: Wedge) =>
    wedge.parts.reduce((all, part) => all + part[of], 0);
  const weightOf = (index: number): number => (index % strips === 0 ? 1 : index % 2 === 1 ? 4 : 2);
  const table = new Tabulation(sheet, 'Point', wedges, (_, index) => index);
  table.given('z', ({ height }) => height, 'length', 'Height of the wedge');
  table.given('α', ({ angle }) => angle, 'angle', 'Angle of the plane that needs the greatest force');
  table.ifAny('W', sum('weight'), 'lineForce', 'Its weight');
  table.ifAny('Q', sum('load'), 'lineForce', 'Surcharge on it');
  table.given(
    'R',
    ({ force }) => force,
    'lineForce',
    'Force that holds it, by the formulas of the whole wedge',
  );
  table.given('w', (wedge) => weightOf(wedges.indexOf(wedge)), 'number', "Weight in Simpson's rule");
  table.sum(`ΔM_${m} = w * R * h / (3 * ${strips})`, 'moment', 'Moment of the thrust about its foot');
  table.close(
    `n_${m}`,
    'Wedges of lesser heights, which give the pressure against depth',
    '',
    'Motta 1996, eq. 22',
  );
  return sheet.get(`M_${m}`);
}

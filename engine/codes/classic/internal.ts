import { grip } from '../../mechanics/grip.js';
import { effectiveOverburden } from '../../mechanics/overburden.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { skinChecks, TRUE_FIBRE } from '../../mechanics/skin.js';
import { connectionStrength, coverage, rupture } from '../../mechanics/strength.js';
import type { Wedge } from '../../mechanics/wedge.js';
import { worstOf, type Check, type CheckId, type Criteria } from '../../model/check.js';
import { groupInput } from '../../model/paths.js';
import { isGeosynthetic, type Layer, type Product } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { isSlope } from '../../section/profile.js';
import { compare } from '../../sheet/compare.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import type { FaceLoad } from './face-load.js';

export const PULLOUT_FACTOR = 2;

export function ruptureFactor(product: Product): number {
  return isGeosynthetic(product) ? 1.5 : 2;
}

interface Context {
  readonly sheet: Worksheet;
  readonly criteria: Criteria;
  readonly wall: Wall;
  readonly layers: readonly Layer<Gripping>[];
}

/** The checks of the layers and the skin, each under the arrangement of live loads that is worst for it. */
export function internalChecks(context: Context, [all, ...others]: [FaceLoad, ...FaceLoad[]]): Check[] {
  const under = (load: FaceLoad, sheet = context.sheet): Check[] => [
    ...layerChecks({ ...context, sheet }, load),
    ...skinPlate({ ...context, sheet }, load),
  ];
  const worst = under(all).map((check) => ({ check, load: all }));
  for (const load of others) {
    under(load, context.sheet.scratch()).forEach((check, index) => {
      const sofar = worst[index]?.check ?? check;
      if (worstOf([sofar, check]) === check) worst[index] = { check, load };
    });
  }
  // Only an arrangement that governs somewhere has its working written.
  const governing = context.sheet.recording
    ? others.filter((load) => worst.some((each) => each.load === load))
    : [];
  const worked = new Map(governing.map((load) => [load, under(load)]));
  return worst.map(({ check, load }, index) =>
    load === all ? check : { ...(worked.get(load)?.[index] ?? check), governedBy: load.arrangement },
  );
}

function layerChecks(context: Context, load: FaceLoad): Check[] {
  const { criteria, wall, layers } = context;
  const activeWedge = load.activeZone(layers.map((layer) => layer.bandBottom));
  return layers.flatMap((layer) => {
    const sheet = context.sheet.branch();
    load.between(sheet, layer.bandTop, layer.bandBottom, 'T', 'Tension in the layer');
    const standard = ruptureFactor(layer.product);
    const checks = [rupture(sheet, criteria, layer, standard, wall.designLife)];
    const against = (id: CheckId, required: number, capacity: string, field: string): Check =>
      compare(sheet, criteria, {
        id,
        standard: required,
        capacity,
        demand: 'T',
        measure: 'lineForce',
        input: groupInput(layer.group, field),
        layer,
      });
    if (!isSlope(wall.geometry)) {
      pulloutResistance(sheet, load, layer, activeWedge(layer.depth));
      checks.push(against('pullout', PULLOUT_FACTOR, 'P_r', 'length'));
    }
    const connection = connectionStrength(sheet, layer.product);
    if (connection !== undefined) checks.push(against('connection', standard, 'T_c', 'connectionStrength'));
    return checks;
  });
}

/** Friction on both faces of the length behind the critical wedge. */
function pulloutResistance(sheet: Worksheet, load: FaceLoad, layer: Layer<Gripping>, wedge: Wedge): number {
  const { fill } = load;
  const length = sheet.given('L_i', layer.product.length, 'length', 'Length of the layer');
  sheet.given('z', layer.depth, 'length', 'Depth of the layer');
  sheet.given('z_a', wedge.height, 'length', 'Height of the critical wedge');
  sheet.found('α_a', 'z_a', wedge.angle, 'angle', 'Its angle from the horizontal', 'Motta 1996');
  const active = sheet.derive(
    'L_a = max(0, (z_a - z) * (1 / tan(α_a) - tan(ω)))',
    'length',
    'Length inside the wedge',
  );
  sheet.derive('L_e = max(0, L_i - L_a)', 'length', 'Anchored length');
  effectiveOverburden(sheet, fill, layer.depth, active, length);
  coverage(sheet, layer.product);
  const equation = `P_r = 2 * ${grip(sheet, layer, fill.section.soil)} * σ_v * L_e * R_c`;
  return sheet.derive(equation, 'lineForce', 'Resistance to pullout', 'FHWA-NHI-10-024, eq. 3-2');
}

/** A plate is one spacing high. One is tried at each layer, and the lowest one stands on the base. */
function skinPlate({ sheet, criteria, wall, layers }: Context, load: FaceLoad): Check[] {
  const skin = wall.facing;
  if (skin?.kind !== 'skin_plate') return [];
  const { height } = wall.geometry;
  const plates = layers.flatMap((layer, index) => {
    const gaps = [layers[index - 1], layers[index + 1]].flatMap((next) =>
      next ? Math.abs(next.depth - layer.depth) : [],
    );
    const span = 'horizontalSpacing' in layer.product ? layer.product.horizontalSpacing : 0;
    return (gaps.length > 0 ? gaps : [height]).map((plateHeight) => {
      const middle = index === layers.length - 1 ? height : layer.depth;
      return {
        span,
        plateHeight,
        top: Math.max(0, Math.min(height - plateHeight, middle - plateHeight / 2)),
      };
    });
  });
  const check = (on: Worksheet, { span, plateHeight, top }: (typeof plates)[number]): [Check, Check] => {
    load.between(on, top, top + plateHeight, 'P_p', 'Force on the plate');
    on.given('D', plateHeight, 'length', 'Height of the plate');
    on.derive('p = P_p / D', 'pressure', 'Pressure on the plate');
    return skinChecks(on, criteria, skin, span, TRUE_FIBRE, wall.designLife);
  };
  const tried = plates.map((plate) => ({ plate, checks: check(sheet.scratch(), plate) }));
  return ([0, 1] as const).map((mode) => {
    const worst = tried.reduce((a, b) => (b.checks[mode].demand > a.checks[mode].demand ? b : a));
    return check(sheet.branch(), worst.plate)[mode];
  });
}

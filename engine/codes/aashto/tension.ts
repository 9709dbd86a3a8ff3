// The static load in the layers (§4.4.7.c and e).

import { fillBehindFace, heldWedge } from '../../mechanics/backfill.js';
import { factored } from '../../mechanics/combinations.js';
import { rankine } from '../../mechanics/earth-pressure.js';
import { recordRise } from '../../mechanics/givens.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { placeLoads, recordLoad, type PlacedLoad } from '../../mechanics/surcharges.js';
import { criticalWedge } from '../../mechanics/wedge-search.js';
import { AT_REST } from '../../model/loads.js';
import { DEGREE, exceeds, FOOT } from '../../model/quantity.js';
import { isGeosynthetic, type Layer } from '../../model/reinforcement.js';
import type { Geometry, Wall } from '../../model/wall.js';
import { profileOf, type Profile } from '../../section/profile.js';
import { idealised } from '../../section/section.js';
import { added } from '../../sheet/formula.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { activeZone, type ActiveZone } from './active-zone.js';
import { MANUAL } from './factors.js';
import { bareWall, plainWall } from './real-ground.js';
import type { Situation } from './situation.js';
import { footingStress, shearStress } from './surcharges.js';

/** Kr/Ka of steel falls in a straight line to 1.2 at this depth (Fig. 4-10). */
const DEEP = 20 * FOOT;
const TOP_RATIO = { strip: 1.7, mat: 2.5 } as const;

/** The manual takes a face as vertical up to 10° of batter. */
export function isBattered({ batter }: Geometry): boolean {
  return !exceeds(10 * DEGREE, batter);
}

/** The stress that the reinforced soil puts on the face. It writes what all layers share on the sheet that it is given. */
export class FaceStress {
  readonly loads: readonly PlacedLoad[];
  readonly zone: ActiveZone;
  /** The blankets that are near enough to load the layers. */
  readonly blankets: readonly PlacedLoad[];
  private dry?: Wall;
  private plain?: Wall;

  constructor(
    readonly sheet: Worksheet,
    private readonly situation: Situation,
  ) {
    const { wall, layers } = situation;
    const section = idealised(wall, 'block');
    this.loads = placeLoads(section.loads, Math.max(...layers.map((layer) => layer.product.length)));
    for (const load of this.loads) recordLoad(sheet, load);
    const isExtensible = layers.some((layer) => isGeosynthetic(layer.product));
    this.zone = activeZone(sheet, wall, isExtensible, this.loads);
    const blankets = this.loads.filter((each) => !each.isFooting);
    const distant = blankets.filter((each) => !this.reachesLayers(each));
    const drawn = this.drawnTo(distant.filter((each) => each.widthOnBlock > 0));
    this.blankets = blankets.filter((each) => !distant.includes(each) || drawn.includes(each));
    this.recordActive();
    this.recordSlope(section.profile);
    // Where the table slopes, the layers take its highest level in the active zone.
    const level = Math.min(section.waterTable?.highest(0, this.zone.reach) ?? 0, sheet.evaluate('H + S_eq'));
    sheet.ifAny(
      'h_w',
      Math.max(0, level),
      'length',
      'Water level above the base, where it is highest in the active zone',
    );
    if (sheet.get('h_f') > level)
      sheet.ifAny(
        'h_f',
        Math.max(0, level),
        'length',
        'Water level in front, as far up as it floods the fill',
      );
    sheet.ifAny('h_r', wall.options.abutmentHeight ?? 0, 'length', 'Road above the top of the face');
    sheet.given('z_K', DEEP, 'length', 'Depth below which Kr is constant');
  }

  /** The mean of the stresses at the edges of the layer's band, over that band: `T_max`, or `T_dead` without traffic. */
  tension(sheet: Worksheet, { bandTop, bandBottom, product }: Layer<Gripping>, withTraffic = true): string {
    sheet.given('z_t', bandTop, 'length', "Depth to the top of the layer's band");
    sheet.given('z_b', bandBottom, 'length', 'Depth to the bottom of the band');
    this.stressAt(sheet, product, 't', withTraffic);
    this.stressAt(sheet, product, 'b', withTraffic);
    sheet.derive('σ_H = (σ_Ht + σ_Hb) / 2', 'pressure', 'Mean stress on the band');
    sheet.derive('S_v = z_b - z_t', 'length', 'Height of the band');
    const [symbol, label] = withTraffic
      ? ['T_max', 'Tension in the layer']
      : ['T_dead', 'Tension without traffic'];
    const zones = this.recordZones(sheet, bandTop, bandBottom);
    sheet.derive(`${symbol} = ${zones}σ_H * S_v`, 'lineForce', label, `${MANUAL}, eq. 4-32a`);
    return symbol;
  }

  /** The horizontal stress `σ_Hm` at the depth `z_m`. */
  stressAt(sheet: Worksheet, product: Gripping, m: string, withTraffic = true): number {
    const { situation, loads } = this;
    const { factors } = situation;
    const z = `z_${m}`;
    const isWet =
      sheet.get('h_w') > 0 &&
      sheet.derive(`h_w${m} = max(0, ${z} + h_w - H)`, 'length', 'Depth below the water level') > 0;
    const isDrowned =
      sheet.get('h_f') > 0 &&
      sheet.derive(`h_f${m} = max(0, ${z} + h_f - H)`, 'length', 'Depth below the water in front') > 0;

    // Traffic counts as fill here, and takes EV's factor.
    const fill = [`γ_r * (${z} + S_eq)`, isWet && `(γ_sr - γ_w - γ_r) * h_w${m}`];
    const others = [];
    for (const { kind, material, number } of this.blankets) {
      if (kind === 'dead' && material !== 'soil')
        others.push(factored(sheet, factors.load('esMax'), `q_${number}`));
      else if (kind === 'dead' || withTraffic) fill.push(`q_${number}`);
    }
    const weight = factored(sheet, factors.load('evMax'), `(${added(...fill)})`);
    const vertical = added(weight, ...others, footingStress(sheet, situation, loads, z, m));
    sheet.derive(`σ_V${m} = ${vertical}`, 'pressure', 'Vertical stress there');

    const top = isGeosynthetic(product) ? undefined : TOP_RATIO[product.kind];
    const coefficient = top ? `K_a * (${top} - (${top} - 1.2) * min(1, (${z} + h_r) / z_K))` : 'K_a';
    sheet.derive(
      `K_r${m} = ${coefficient}`,
      'number',
      'Lateral stress coefficient there',
      `${MANUAL}, Fig. 4-10`,
    );
    const water = isWet && (isDrowned ? `γ_w * (h_w${m} - h_f${m})` : `γ_w * h_w${m}`);
    const horizontal = added(`K_r${m} * σ_V${m}`, shearStress(sheet, situation, loads, z, m), water);
    return sheet.derive(
      `σ_H${m} = ${horizontal}`,
      'pressure',
      'Horizontal stress there',
      `${MANUAL}, eq. 4-27 to 4-31`,
    );
  }

  private recordSlope(profile: Profile): number {
    const { sheet } = this;
    const label = 'Height of level fill that stands for the backslope';
    recordRise(sheet, profile, 'S_1', '0.35 * H', 'Rise of the ground halfway along 0.7 H');
    if (profile.backslope) return sheet.derive('S_eq = S_1', 'length', label, `${MANUAL}, Fig. 4-11`);
    const run = 0.7 * profile.height;
    sheet.given('S_2', profile.behind.areaOver(0, 0, run).area / run, 'length', 'Its mean rise over 0.7 H');
    return sheet.derive('S_eq = max(0, S_1, S_2)', 'length', label, `After ${MANUAL}, Fig. 4-11`);
  }

  /** The manual knows one fill. Zones that load a band more raise its tension as they raise the trial wedge's. */
  private recordZones(sheet: Worksheet, top: number, bottom: number): string {
    const { wall } = this.situation;
    if (idealised(wall, 'face').isOneSoil) return '';
    const onBand = (of: Wall): number => {
      const fill = { ...fillBehindFace(of, AT_REST), loads: [] };
      return heldWedge(fill, bottom).force - (top > 0 ? heldWedge(fill, top).force : 0);
    };
    const dry = (this.dry ??= bareWall(wall));
    sheet.given(
      'ΔR_z',
      onBand(dry),
      'lineForce',
      "Rise of the dry trial wedge's force over the band, with the zones",
    );
    sheet.given('ΔR_0', onBand((this.plain ??= plainWall(dry))), 'lineForce', 'The same in the fill alone');
    sheet.derive('k_z = max(1, ΔR_z / ΔR_0)', 'number', 'Factor for the zones');
    return 'k_z * ';
  }

  private recordActive(): number {
    const { sheet } = this;
    const label = 'Active coefficient, fill';
    if (!isBattered(this.situation.wall.geometry))
      return sheet.derive(`K_a = ${rankine('φ_r')}`, 'number', label, `${MANUAL}, eq. 4-25`);
    sheet.derive('θ = 90° + ω', 'angle', 'Angle of the face');
    const source = `${MANUAL}, eq. 4-26, with the square that the print omits`;
    return sheet.derive(
      'K_a = sin(θ + φ_r)^2 / (sin(θ)^3 * (1 + sin(φ_r) / sin(θ))^2)',
      'number',
      label,
      source,
    );
  }

  /** Those of these loads that are heavy enough to draw the critical wedge out under them, in the manual's level fill. */
  private drawnTo(distant: readonly PlacedLoad[]): PlacedLoad[] {
    if (distant.length === 0) return [];
    const { wall } = this.situation;
    const geometry = {
      height: wall.geometry.height,
      embedment: 0,
      batter: 0,
      backslope: 0,
      toeSlope: 0,
      bermWidth: 0,
    };
    const fill = { ...fillBehindFace(plainWall({ ...wall, geometry }), AT_REST), loads: distant };
    const { reach, force } = criticalWedge(fill, wall.geometry.height);
    return distant.filter((load) => force === Infinity || exceeds(reach, load.offset));
  }

  /**
   * A blanket counts in full if it begins within the 0.7 H that the manual takes as the reach of a slope's weight
   * (§4.4.7.c), or if it stands on the active zone, or if at 2V:1H it spreads into that zone.
   */
  private reachesLayers(load: PlacedLoad): boolean {
    const { geometry } = this.situation.wall;
    const { flare, reach } = this.zone;
    const level = geometry.height + profileOf({ geometry }).behind.at(load.offset);
    const spread = Math.max(level / 2, reach + Math.max(0, level - reach / flare) / 2);
    return exceeds(Math.max(0.7 * geometry.height, spread), load.offset);
  }
}

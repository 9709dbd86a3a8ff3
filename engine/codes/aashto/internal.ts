// Rupture, pullout and connection of each layer (§4.4.7, §7.1.2, §7.1.3 and §7.2).

import { resisting } from '../../mechanics/external.js';
import { effectiveOverburden } from '../../mechanics/overburden.js';
import type { Gripping } from '../../mechanics/pullout-factor.js';
import { connectionStrength, longTermStrength, sectionInput } from '../../mechanics/strength.js';
import { recordSuction } from '../../mechanics/westergaard.js';
import type { Check } from '../../model/check.js';
import { groupInput } from '../../model/paths.js';
import { isGeosynthetic, type Layer } from '../../model/reinforcement.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { compare } from '../../sheet/compare.js';
import type { Worksheet } from '../../sheet/worksheet.js';
import { activeLength, activeWeight } from './active-zone.js';
import { MANUAL } from './factors.js';
import { impactLoad, struckLayers, trafficOver } from './impact.js';
import { coverOf, frictionOf, withoutAddedWeight } from './pullout.js';
import { combinationName, type Situation } from './situation.js';
import type { FaceStress } from './tension.js';

type LayerMode = 'rupture' | 'pullout' | 'connection';

/** The share of a connection's strength that an earthquake leaves, where friction plays a part (eq. 7-17). */
export function shakenConnection({ facing }: Wall, product: Gripping): number {
  const mayBeBlocks = facing
    ? facing.kind === 'block' && facing.connection !== 'mechanical'
    : isGeosynthetic(product);
  return mayBeBlocks ? 0.8 : 1;
}

export function internalChecks(situation: Situation, face: FaceStress): Check[] {
  const { wall, layers, state } = situation;
  const { sheet } = face;
  if (state === 'seismic') {
    activeWeight(sheet, wall, face.zone, face.loads);
    sheet.derive('P_i = k_av * W_a', 'lineForce', 'Inertia of the active zone', `${MANUAL}, eq. 7-10`);
    sheet.given('n', layers.length, 'number', 'Number of layers');
    sheet.derive('T_md = P_i / n', 'lineForce', 'Its share on each layer', `${MANUAL}, eq. 7-11`);
  }
  const { barrier } = wall.loads;
  const checked = state === 'impact' && barrier ? layers.slice(0, struckLayers(barrier)) : layers;
  return checked.flatMap((layer) => new LayerChecks(sheet.branch(), situation, face, layer).all());
}

class LayerChecks {
  constructor(
    private readonly sheet: Worksheet,
    private readonly situation: Situation,
    private readonly face: FaceStress,
    private readonly layer: Layer<Gripping>,
  ) {
    face.tension(sheet, layer);
    longTermStrength(sheet, layer.product, situation.wall.designLife);
  }

  all(): Check[] {
    const rupture = this.check(this.sheet.branch(), 'rupture', 'T_al', sectionInput(this.layer));
    return [rupture, this.pullout(), ...this.connection()];
  }

  private pullout(): Check {
    const { layer, face } = this;
    const { wall, state } = this.situation;
    const sheet = this.sheet.branch();
    const length = sheet.given('L_i', layer.product.length, 'length', 'Length of the layer');
    sheet.ifAny('q_t', 0, 'pressure', 'Live load does not grip');
    // A parapet's impact is resisted by the whole layer, with the traffic on it (§7.2.1).
    const isWhole = state === 'impact' && wall.loads.barrier?.kind !== 'post_and_beam';
    if (isWhole) trafficOver(sheet, face.blankets);
    const from = isWhole
      ? sheet.given('L_a', 0, 'length', 'Length that does not resist an impact', `${MANUAL}, §7.2.1`)
      : activeLength(sheet, layer.depth);
    sheet.derive('L_e = max(0, L_i - L_a)', 'length', 'Anchored length');
    effectiveOverburden(withoutAddedWeight(sheet), coverOf(wall, face.loads), layer.depth, from, length);
    const friction = frictionOf(sheet, wall, layer, state === 'seismic');
    const source = `${MANUAL}, eq. ${state === 'seismic' ? '7-16' : '4-35'}`;
    sheet.derive(`P_r = ${friction} * (σ_v + q_t) * L_e`, 'lineForce', 'Resistance to pullout', source);
    const dropsTraffic = wall.options.pulloutLiveLoad === 'excluded' && state !== 'impact';
    const tension = dropsTraffic ? face.tension(sheet, layer, false) : 'T_max';
    return this.check(sheet, 'pullout', 'P_r', groupInput(layer.group, 'length'), tension);
  }

  private connection(): Check[] {
    const { layer } = this;
    const { wall, state } = this.situation;
    const sheet = this.sheet.branch();
    const given = connectionStrength(sheet, layer.product);
    if (given === undefined) return [];
    const input = groupInput(layer.group, 'connectionStrength');
    if (state === 'seismic') {
      const share = shakenConnection(wall, layer.product);
      sheet.given('r_c', share, 'number', 'Share of it that an earthquake leaves', `${MANUAL}, §7.1.3`);
      sheet.derive('T_ac = r_c * T_c', 'lineForce', 'Strength of the connection');
      return [this.check(sheet, 'connection', 'T_ac', input)];
    }
    const capped = sheet.derive(
      'T_ac = min(T_c, T_al)',
      'lineForce',
      'A connection is no stronger than its layer',
    );
    return [this.check(sheet, 'connection', 'T_ac', capped < given ? sectionInput(layer) : input)];
  }

  /** The symbol of the static tension `T`, with what the earthquake or the impact adds. */
  private totalLoad(sheet: Worksheet, mode: LayerMode, T: string): string {
    const { wall, state, layers } = this.situation;
    const { product, number } = this.layer;
    const total = (formula: string, label: string, equation: string): string => {
      sheet.derive(`T_total = ${formula}`, 'lineForce', label, `${MANUAL}, eq. ${equation}`);
      return 'T_total';
    };
    if (state === 'impact' && wall.loads.barrier) {
      impactLoad(
        sheet,
        wall.loads.barrier,
        mode === 'pullout' ? mode : 'rupture',
        number,
        number === layers.length,
      );
      return total(`${T} + T_I`, 'Tension with the impact', '7-20a');
    }
    if (state !== 'seismic') return T;
    const kv = sheet.ifAny('k_v', wall.loads.seismic?.kv ?? 0, 'number', 'Vertical seismic coefficient');
    recordSuction(sheet, this.layer.bandTop, this.layer.bandBottom);
    const still = `${kv < 0 ? `(1 - k_v) * ${T}` : T} + P_e`;
    if (mode !== 'rupture' || !isGeosynthetic(product))
      return total(`${still} + T_md`, 'Tension in the earthquake', '7-12');
    const label = 'Tension against the long-term strength: the dynamic part does not creep';
    return total(`${still} + T_md / RF_CR`, label, '7-13 to 7-15');
  }

  private check(
    sheet: Worksheet,
    id: LayerMode,
    nominal: string,
    input: InputPath,
    tension = 'T_max',
  ): Check {
    const { situation, layer } = this;
    const { factors, state, criteria } = situation;
    const factor = factors.resistance(id, state, layer.product);
    return compare(sheet, criteria, {
      id,
      standard: factors.standard(id, layer.product),
      capacity: resisting(sheet, factor, nominal, id === 'pullout' ? 'P_rr' : 'T_r', 'lineForce'),
      demand: this.totalLoad(sheet, id, tension),
      measure: 'lineForce',
      input,
      layer,
      governedBy: combinationName(situation, [factors.load('evMax')]),
    });
  }
}

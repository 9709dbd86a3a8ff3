// The reinforced soil above a level plane, as one rigid body with typed loads. A battered block is taken as upright.

import type { Criteria } from '../model/check.js';
import { fieldOf, groupInput } from '../model/paths.js';
import type { Layer } from '../model/reinforcement.js';
import type { InputPath, Wall } from '../model/wall.js';
import { titleOf, zoneWeights } from '../section/bodies.js';
import type { Area, Polyline } from '../section/polyline.js';
import { idealised, type Section } from '../section/section.js';
import type { Worksheet } from '../sheet/worksheet.js';
import type { Factor, Force, LoadGroup, LoadType } from './combinations.js';
import { footingsOf, groundUnder, type Footing, type Ground } from './foundation.js';
import { recordPoreRatio } from './overburden.js';
import { placeLoads, recordLoad, type PlacedLoad } from './surcharges.js';
import { recordSuction } from './westergaard.js';

export type BlockMode = 'sliding' | 'overturning' | 'bearing';

/** What a code says of the block, in one load case. */
export interface BlockRules {
  readonly criteria: Criteria;
  /** The factors that a load may take, the greatest first. A surcharge comes with where it acts. */
  loadFactors(type: LoadType, surcharge?: PlacedLoad, where?: string): LoadGroup['choices'];
  resistanceFactor(mode: 'sliding' | 'bearing'): Factor;
  /** The ratio that a static load must reach. */
  standard(mode: BlockMode): number;
  /** Adds the forces of what lies behind the block. */
  thrust(block: Block): void;
  /** In an earthquake: the formula of the coefficient on the block's weights. */
  readonly inertia?: {
    readonly coefficient: string;
    readonly ofLiveLoads: boolean;
    readonly source?: string;
  };
  nameOf(combination: readonly Factor[]): string | undefined;
}

export class Block {
  readonly forces: Force[] = [];
  readonly loads: readonly PlacedLoad[];
  /** The upright section that it is cut from. */
  readonly section: Section;
  /** `L` on the sheet. */
  readonly width: number;
  /** Of its plane, above the base. Its height over that is `H_b` on the sheet. */
  readonly level: number;
  /** The length that sets its width. */
  readonly input: InputPath;
  private soilsAtBase?: readonly Footing[];
  private soilsUnder?: readonly Ground[];
  private readonly groups: Partial<Record<LoadType, LoadGroup>> = {};

  /** It is as wide as one layer is long, and stands on the base or `on` a layer. */
  constructor(
    readonly sheet: Worksheet,
    readonly wall: Wall,
    readonly rules: BlockRules,
    widthOf: Layer,
    on?: Layer,
  ) {
    const width = on === widthOf ? 'Length of the layer' : 'Width of the block: the shortest layer';
    this.width = sheet.given('L', widthOf.product.length, 'length', width);
    if (on) sheet.given('H_b', on.depth, 'length', `Height of the block: the depth of layer ${on.number}`);
    else sheet.given('H_b', wall.geometry.height, 'length', 'Height of the block');
    this.level = wall.geometry.height - sheet.get('H_b');
    this.input = groupInput(widthOf.group, 'length');
    this.section = idealised(wall, 'block');
    this.loads = placeLoads(this.section.loads, this.width);
    recordPoreRatio(sheet, this.section, this.level, 0, this.width);
    this.addFill();
    for (const load of this.loads) recordLoad(sheet, load);
    rules.thrust(this);
    for (const load of this.loads) this.addSurcharge(load);
    this.addWater();
  }

  get footings(): readonly Footing[] {
    return (this.soilsAtBase ??= footingsOf(this.section, this.width));
  }

  /** At any depth. */
  get grounds(): readonly Ground[] {
    return (this.soilsUnder ??= groundUnder(this.section, this.width));
  }

  /** A load's weight on the block and its thrust behind it each take their own worst factor. */
  groupOf(type: LoadType, surcharge?: PlacedLoad, where?: string): LoadGroup {
    const group = (): LoadGroup => ({ type, choices: this.rules.loadFactors(type, surcharge, where) });
    return surcharge ? group() : (this.groups[type] ??= group());
  }

  add(
    group: LoadGroup,
    direction: Force['direction'],
    size: string,
    arm: string,
    standing?: Force['standing'],
  ): void {
    const { sheet } = this;
    const formulas = [size, arm] as const;
    this.forces.push({
      group,
      direction,
      size: sheet.evaluate(size),
      arm: sheet.evaluate(arm),
      formulas,
      standing,
    });
  }

  /** A level force never steadies the block, so it takes its group's greatest factor whatever the weight takes. */
  addPush({ type, choices }: LoadGroup, size: string, arm: string): void {
    this.add({ type, choices: [{ ...choices[0], tag: undefined }] }, 'out', size, arm);
  }

  /** A thrust on its back, inclined at `δ`. */
  addInclined(group: LoadGroup, size: string, arm: string): void {
    this.add(group, 'out', `${size} * cos(δ)`, arm);
    this.add(group, 'down', `${size} * sin(δ)`, 'L');
  }

  private addWeight(
    group: LoadGroup,
    weight: string,
    x: string,
    y: string,
    standing?: Force['standing'],
  ): void {
    this.add(group, 'down', `(1 - k_v) * ${weight}`, x, standing);
    const { inertia } = this.rules;
    if (!inertia || (group.type === 'live' && !inertia.ofLiveLoads)) return;
    const symbol = `P_IR_${weight.replace('_', '')}`;
    this.sheet.derive(
      `${symbol} = ${inertia.coefficient} * ${weight}`,
      'lineForce',
      'Its inertia',
      inertia.source,
    );
    this.addPush(group, symbol, y);
  }

  private addSoil(weight: string, x: string, y: string): void {
    this.addWeight(this.groupOf('fill'), weight, x, y);
    if (this.sheet.get('r_u') > 0) this.add(this.groupOf('water'), 'down', `-r_u * ${weight}`, x);
  }

  private addFill(): void {
    const { sheet } = this;
    sheet.derive('V_1 = γ_r * H_b * L', 'lineForce', 'Weight of the block');
    this.addSoil('V_1', 'L / 2', 'H_b / 2');

    for (const [zone, weight] of zoneWeights(this.section, this.level, 0, this.width))
      this.addMeasured(
        `z${Number(fieldOf(zone.input)) + 1}`,
        weight,
        `Weight that ${titleOf(zone)} adds to the fill's`,
      );

    const { backslope, behind } = this.section.profile;
    if (!backslope) return this.addSurveyed(behind);
    const { gradient, rise } = backslope;
    if (gradient === 0) return;
    sheet.derive(
      rise < Infinity ? 'x_c = min(L, H_s / tan(β))' : 'x_c = L',
      'length',
      'Run of the slope on the block',
    );
    sheet.derive('V_2 = γ_r * x_c * tan(β) * (L - x_c / 2)', 'lineForce', 'Weight of the slope on the block');
    sheet.derive('x_V = (3 * L^2 - x_c^2) / (6 * L - 3 * x_c)', 'length', 'Its distance from the toe');
    sheet.derive('y_V = H_b + x_c * tan(β) * (L - 2 * x_c / 3) / (2 * L - x_c)', 'length', 'Its height');
    this.addSoil('V_2', 'x_V', 'y_V');
  }

  private addSurveyed(ground: Polyline): void {
    const [all, above] = [ground.areaOver(0, 0, this.width), ground.areaOver(0, 0, this.width, true)];
    const [unitWeight, height] = [this.sheet.get('γ_r'), this.sheet.get('H_b')];
    const weighed = (of: (part: keyof Area) => number): Area => ({
      area: unitWeight * of('area'),
      aboutX: unitWeight * of('aboutX'),
      aboutY: unitWeight * (of('aboutY') + height * of('area')),
    });
    this.addMeasured(
      '2',
      weighed((part) => above[part]),
      'Weight of the fill above the top of the face',
    );
    this.addMeasured(
      '3',
      weighed((part) => all[part] - above[part]),
      'Weight of the fill that is missing below the top of the face',
    );
  }

  /** A weight `V_m` with its moments, as they are measured on the section. */
  private addMeasured(m: string, { area: weight, aboutX, aboutY }: Area, label: string): void {
    const { sheet } = this;
    if (Math.abs(weight) <= 1e-12 * sheet.get('V_1')) return;
    sheet.given(`V_${m}`, weight, 'lineForce', `${label}, measured on the section`);
    sheet.given(`x_V${m}`, aboutX / weight, 'length', 'Its distance from the toe');
    sheet.given(`y_V${m}`, aboutY / weight, 'length', 'Its height');
    this.addSoil(`V_${m}`, `x_V${m}`, `y_V${m}`);
  }

  private addSurcharge(load: PlacedLoad): void {
    const { sheet } = this;
    const n = load.number;
    if (load.widthOnBlock === 0) return;
    const middle = sheet.derive(`x_${n} = c_${n} + b_${n} / 2`, 'length', 'Its distance from the toe');
    sheet.given(
      `y_${n}`,
      this.section.profile.levelAt(middle) - this.level,
      'length',
      'Its height above the plane',
    );
    const group =
      load.material === 'soil' ? this.groupOf('fill') : this.groupOf(load.kind, load, 'on the block');
    const standing = load.isFooting ? 'footing' : load.offset === 0 ? 'whole' : 'part';
    this.addWeight(group, `Q_${n}`, `x_${n}`, `y_${n}`, standing);
    sheet.ifAny(`h_${n}`, load.lift ?? 0, 'length', 'Height of its push above the ground');
    if (load.horizontal > 0) this.addPush(group, `F_${n}`, `(y_${n} + h_${n})`);
  }

  private addWater(): void {
    const { sheet, width, level } = this;
    const flooded = this.section.waterTable?.areaOver(level, 0, width, true);
    if (!flooded || flooded.area <= 0) return;
    const water = this.groupOf('water');
    sheet.given('h_m', flooded.area / width, 'length', 'Mean height of the water in the block');
    sheet.given('x_w', flooded.aboutX / flooded.area, 'length', 'From the toe to the middle of that water');
    sheet.given('y_w', flooded.aboutY / flooded.area, 'length', 'Height of that middle');
    if (sheet.derive('V_w = (γ_sr - γ_r) * h_m * L', 'lineForce', 'Weight gained below the water') > 0)
      this.addSoil('V_w', 'x_w', 'y_w');
    sheet.derive('U = γ_w * h_m * L', 'lineForce', 'Uplift');
    this.add(water, 'down', '-U', 'x_w');

    // Water above the ground behind the block presses alike from all sides.
    const front = Math.min(sheet.get('h_f'), this.section.profile.levelAt(width)) - level;
    if (sheet.given('h_p', front, 'length', 'Water in front, above the plane') <= 0) return;
    sheet.derive('P_f = γ_w * h_p^2 / 2', 'lineForce', 'Push of the water in front');
    this.addPush(water, '-P_f', 'h_p / 3');
    recordSuction(sheet, -Infinity, sheet.get('H_b'));
    this.addPush(water, 'P_e', '0.4 * d_2');
  }
}

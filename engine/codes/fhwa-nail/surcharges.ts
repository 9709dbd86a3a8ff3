// What the surcharges add to each row's load: the rise of the force on the worst wedge, over the row's band.

import { heldWedge } from '../../mechanics/backfill.js';
import { lighterArrangements } from '../../mechanics/live-loads.js';
import type { Row } from '../../mechanics/nail.js';
import type { Backfill, Wedge } from '../../mechanics/wedge.js';
import { recordWedge } from '../../mechanics/wedge-working.js';
import { exceeds } from '../../model/quantity.js';
import type { Worksheet } from '../../sheet/worksheet.js';

/** The worst wedges down to the bottom of each band, under one arrangement of the loads. */
interface Wedges {
  readonly fill: Backfill;
  readonly wedges: readonly Wedge[];
  readonly name?: string;
}

export class Surcharges {
  private readonly bare?: Wedges;
  private readonly arrangements: readonly Wedges[] = [];

  constructor(fill: Backfill, rows: readonly Row[]) {
    if (fill.loads.length === 0) return;
    const under = (loads: Backfill['loads'], name?: string): Wedges => {
      const loaded = { ...fill, loads };
      return { fill: loaded, name, wedges: rows.map((row) => heldWedge(loaded, row.bandBottom)) };
    };
    const lighter = lighterArrangements(fill.loads).filter(({ loads }) => loads.length > 0);
    this.bare = under([]);
    this.arrangements = [under(fill.loads), ...lighter.map(({ loads, name }) => under(loads, name))];
  }

  /** `Q` on the sheet, under the arrangement that is worst for the row. Gives its name, if a live load is off. */
  onRow(sheet: Worksheet, index: number): string | undefined {
    const [all, ...lighter] = this.arrangements;
    if (!all) return void sheet.ifAny('Q', 0, 'lineForce', 'There is no surcharge');
    const onBand = (each: Wedges): number =>
      Math.max(0, this.above(each, index) - this.above(each, index - 1));
    const worst = lighter.reduce((most, each) => (exceeds(onBand(each), onBand(most)) ? each : most), all);
    this.recordAbove(sheet, worst, index - 1, 't', 'top');
    this.recordAbove(sheet, worst, index, 'b', 'bottom');
    sheet.derive('Q = max(0, ΔR_b - ΔR_t)', 'lineForce', 'What the surcharges add over the band');
    return worst.name;
  }

  private above({ wedges }: Wedges, index: number): number {
    return Math.max(0, wedges[index]?.force ?? 0) - Math.max(0, this.bare?.wedges[index]?.force ?? 0);
  }

  private recordAbove(sheet: Worksheet, loaded: Wedges, index: number, mark: string, edge: string): void {
    const { bare } = this;
    const [withLoads, without] = [loaded.wedges[index], bare?.wedges[index]];
    if (!bare || !withLoads || !without)
      return void sheet.ifAny(`ΔR_${mark}`, 0, 'lineForce', 'The band begins at the top');
    const label = `down to the ${edge} of the band`;
    recordWedge(sheet, loaded.fill, withLoads, `q${mark}`, `${label}, with the surcharges`);
    recordWedge(sheet, bare.fill, without, `0${mark}`, `${label}, without them`);
    sheet.derive(
      `ΔR_${mark} = max(0, R_q${mark}) - max(0, R_0${mark})`,
      'lineForce',
      `What the surcharges add, ${label}`,
    );
  }
}

import { fillBehindFace, heldWedge } from '../../mechanics/backfill.js';
import { rankine } from '../../mechanics/earth-pressure.js';
import { lighterArrangements } from '../../mechanics/live-loads.js';
import { isRankineFill } from '../../mechanics/thrust.js';
import { planeGradient, type Backfill, type Wedge } from '../../mechanics/wedge.js';
import { recordWedge } from '../../mechanics/wedge-working.js';
import { recordSuction } from '../../mechanics/westergaard.js';
import type { Seismic } from '../../model/loads.js';
import { exceeds } from '../../model/quantity.js';
import type { Wall } from '../../model/wall.js';
import { isUniform, totalPressure } from '../../section/loads.js';
import type { Worksheet } from '../../sheet/worksheet.js';

const RANKINE = `K_a = ${rankine('φ_r')}`;

/** The fill's load on the face, under one arrangement of the live loads. */
export class FaceLoad {
  private readonly wedges = new Map<number, Wedge>();

  constructor(
    private readonly wall: Wall,
    readonly fill: Backfill,
    /** Says which live loads are off, if any is. */
    readonly arrangement?: string,
  ) {}

  wedge(height: number): Wedge {
    let wedge = this.wedges.get(height);
    if (!wedge) this.wedges.set(height, (wedge = heldWedge(this.fill, height)));
    return wedge;
  }

  /** R(bottom) − R(top) (Motta 1996, eq. 22); `symbol` on the sheet. */
  between(sheet: Worksheet, top: number, bottom: number, symbol: string, label: string): number {
    const { fill } = this;
    if (planeGradient(fill) === 0 && isRankineFill(fill, bottom)) {
      sheet.derive(RANKINE, 'number', 'Active coefficient, fill', 'Chen 1976, eq. 12');
      sheet.given('z_c', (top + bottom) / 2, 'length', 'Depth to the middle of the band');
      sheet.given('S_v', bottom - top, 'length', 'Height of the band');
      sheet.ifAny('q', totalPressure(fill.loads), 'pressure', 'Surcharge');
      return sheet.derive(`${symbol} = K_a * (γ_r * z_c + q) * S_v`, 'lineForce', label);
    }
    if (top > 0) recordWedge(sheet, fill, this.wedge(top), 'top', 'down to the top of the band');
    else sheet.ifAny('R_top', 0, 'lineForce', 'The band begins at the top');
    recordWedge(sheet, fill, this.wedge(bottom), 'bot', 'down to the bottom of the band');
    recordSuction(sheet, top, bottom);
    return sheet.derive(`${symbol} = max(0, R_bot - R_top + P_e)`, 'lineForce', label, 'Motta 1996, eq. 22');
  }

  /**
   * For each depth, how far from the face the active zone reaches: to the furthest of the critical wedges whose
   * heights are given. A shallow wedge that catches a load can reach past the one through the toe.
   */
  activeZone(heights: readonly number[]): (depth: number) => Wedge {
    const toe = this.wedge(this.wall.geometry.height);
    if (isRankineFill(this.fill, toe.height)) return () => toe;
    const wedges = heights.map((height) => this.wedge(height)).filter((wedge) => wedge.force > 0);
    return (depth) =>
      wedges.reduce(
        (furthest, wedge) =>
          exceeds(this.extent(wedge, depth), this.extent(furthest, depth)) ? wedge : furthest,
        toe,
      );
  }

  /** From the face to a wedge's slip plane, at a depth. */
  extent(wedge: Wedge, depth: number): number {
    return Math.max(0, (wedge.height - depth) * (1 / Math.tan(wedge.angle) - this.fill.lean));
  }
}

/** All the loads first, then the lighter arrangements if they can turn the critical wedge. */
export function faceLoads(wall: Wall, shaking: Seismic): [FaceLoad, ...FaceLoad[]] {
  const fill = fillBehindFace(wall, shaking);
  const all = new FaceLoad(wall, fill);
  const wedgeCannotTurn =
    fill.loads.every((load) => isUniform(load)) &&
    planeGradient(fill) !== undefined &&
    fill.section.isAllDry &&
    fill.section.isOneSoil;
  if (wedgeCannotTurn && fill.lean === 0) return [all];
  return [
    all,
    ...lighterArrangements(fill.loads).map(({ loads, name }) => new FaceLoad(wall, { ...fill, loads }, name)),
  ];
}

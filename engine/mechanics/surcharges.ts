// A surcharge is a blanket, such as traffic or a layer of fill, or a footing, whose load spreads as it goes down.

import { exceeds, ROUNDING } from '../model/quantity.js';
import { loadedWidth, nameOf, type GroundLoad } from '../section/loads.js';
import type { Worksheet } from '../sheet/worksheet.js';

/** A surcharge as it lies on reinforced soil of some width. Under an eccentric footing, it is the part that bears. */
export interface PlacedLoad extends GroundLoad {
  readonly isFooting: boolean;
  /** The far edge of the whole footing. */
  readonly heel: number;
  readonly widthOnBlock: number;
}

export function placeLoads(loads: readonly GroundLoad[], width: number): PlacedLoad[] {
  return loads.flatMap((load) => {
    if (load.pressure === 0 && load.horizontal === 0) return [];
    const bearing = bearingPart(load);
    const onBlock = loadedWidth(bearing, 0, width);
    return {
      ...bearing,
      isFooting: bearing.width !== undefined && exceeds(width, onBlock),
      heel: load.offset + (load.width ?? 0),
      widthOnBlock: onBlock > ROUNDING * width ? onBlock : 0,
    };
  });
}

/** b′ = b − 2e (FHWA-NHI-10-024, Fig. 4-12). */
function bearingPart(load: GroundLoad): GroundLoad {
  if (!load.eccentricity || load.width === undefined) return load;
  const width = load.width - 2 * load.eccentricity;
  const gain = load.width / width;
  return { ...load, width, pressure: load.pressure * gain, horizontal: load.horizontal * gain };
}

/** Puts a load on the sheet: `q_n`, and for its part on the reinforced soil `c_n`, `b_n`, `Q_n` and `F_n`. */
export function recordLoad(sheet: Worksheet, load: PlacedLoad): void {
  const [n, name, on] = [load.number, nameOf(load), load.eccentricity ? ', on its effective width' : ''];
  sheet.ifAny(`c_${n}`, load.offset, 'length', `From the face to ${name}`);
  sheet.given(`b_${n}`, load.widthOnBlock, 'length', `Width of ${name} that bears on the reinforced soil`);
  if (load.isLine) {
    sheet.given(
      `Q_${n}`,
      load.pressure * load.widthOnBlock,
      'lineForce',
      `Vertical force of ${name} (${load.kind})`,
    );
    return void sheet.given(
      `F_${n}`,
      load.horizontal * load.widthOnBlock,
      'lineForce',
      `Horizontal force of ${name}`,
    );
  }
  sheet.given(`q_${n}`, load.pressure, 'pressure', `Pressure of ${name} (${load.kind})${on}`);
  sheet.given(`q_h${n}`, load.horizontal, 'pressure', `Horizontal pressure of ${name}${on}`);
  sheet.derive(`Q_${n} = q_${n} * b_${n}`, 'lineForce', 'Its weight there');
  sheet.derive(`F_${n} = q_h${n} * b_${n}`, 'lineForce', 'Its push there');
}

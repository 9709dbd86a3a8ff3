// What sets LRFD and ASD apart: the one factors loads and resistances, the other asks for factors of safety.

import { BEARING_RESISTANCE_FACTOR } from '../../mechanics/capacity.js';
import { UNFACTORED, type Factor } from '../../mechanics/combinations.js';
import type { FactorOverrides, LoadFactorName, ResistanceFactorName } from '../../model/aashto.js';
import { propertyName } from '../../model/paths.js';
import { isGeosynthetic, type Product } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';

export const MANUAL = 'FHWA-NHI-10-024';

export type Format = 'lrfd' | 'asd';
export type LimitState = 'static' | 'seismic' | 'impact';
export type Mode = 'sliding' | 'bearing' | 'rupture' | 'connection' | 'pullout';

const LOAD_FACTORS: Record<LoadFactorName, readonly [value: number, tag: string, load: string]> = {
  evMax: [1.35, 'EV max', 'the weight of fill'],
  evMin: [1, 'EV min', 'the weight of fill'],
  ehMax: [1.5, 'EH max', 'earth thrust'],
  ehMin: [0.9, 'EH min', 'earth thrust'],
  esMax: [1.5, 'ES max', 'a surcharge'],
  esMin: [0.75, 'ES min', 'a surcharge'],
  dcMax: [1.25, 'DC max', 'a structure'],
  liveLoad: [1.75, 'LS', 'live load'],
};

type ByState<Value> = Readonly<Record<LimitState, Value>>;

const STRENGTH_FACTORS = {
  strip: { static: 0.75, seismic: 1, impact: 1 },
  rigidGrid: { static: 0.65, seismic: 0.85, impact: 0.85 },
  polymer: { static: 0.9, seismic: 1.2, impact: 1.2 },
} as const;

const SOIL_FACTORS = {
  sliding: { static: 1, seismic: 1, impact: 1 },
  bearing: { static: BEARING_RESISTANCE_FACTOR, seismic: 1, impact: 1 },
  pullout: { static: 0.9, seismic: 1.2, impact: 1 },
} as const;

const OVERRIDES: Record<Mode, Partial<ByState<ResistanceFactorName>>> = {
  sliding: { static: 'sliding', seismic: 'seismicSliding' },
  bearing: { static: 'bearing', seismic: 'seismicBearing' },
  rupture: { static: 'rupture', seismic: 'seismicRupture', impact: 'impactRupture' },
  connection: { static: 'connection', seismic: 'seismicConnection', impact: 'impactConnection' },
  pullout: { static: 'pullout', seismic: 'seismicPullout', impact: 'impactPullout' },
};

/** Every factor that a file can override. */
export const FACTOR_NAMES = [
  ...Object.keys(LOAD_FACTORS),
  ...Object.values(OVERRIDES).flatMap((names) => Object.values(names)),
];

const STRENGTH_SAFETY = { strip: 1 / 0.55, rigidGrid: 1 / 0.48, polymer: 1.5 } as const;
const SOIL_SAFETY = { sliding: 1.5, overturning: 2, bearing: 2.5, pullout: 1.5 } as const;

/** A mat on a face that can give counts as a strip (Table 4-7, note C). An unnamed face is taken as rigid. */
function materialOf(wall: Wall, product?: Product): keyof typeof STRENGTH_FACTORS {
  if (product && isGeosynthetic(product)) return 'polymer';
  return product?.kind === 'mat' && wall.facing?.kind !== 'wrapped' ? 'rigidGrid' : 'strip';
}

/** The factors of one wall. It remembers which overrides were asked for, so that an idle one can be reported. */
export class Factors {
  private readonly used = new Set<keyof FactorOverrides>();
  private readonly loads = new Map<LoadFactorName, Factor>();

  constructor(
    private readonly wall: Wall,
    readonly format: Format,
  ) {}

  load(name: LoadFactorName): Factor {
    if (this.format === 'asd') return UNFACTORED;
    let factor = this.loads.get(name);
    if (!factor) {
      const [value, tag, load] = LOAD_FACTORS[name];
      const standard = {
        value,
        symbol: `γ_${tag.replace(' ', '_')}`,
        label: `Load factor on ${load}`,
        source: `${MANUAL}, Tables 4-1 and 4-2`,
        tag: name === 'liveLoad' ? undefined : tag,
      };
      this.loads.set(name, (factor = this.overridden(name, standard)));
    }
    return factor;
  }

  /** Its symbol is ϕ, since φ is an angle of friction. */
  resistance(mode: Mode, state: LimitState, product?: Product): Factor {
    if (this.format === 'asd') return UNFACTORED;
    const name = OVERRIDES[mode][state];
    if (mode === 'connection') return this.overridden(name, this.resistance('rupture', state, product));
    const table = mode === 'rupture' ? STRENGTH_FACTORS[materialOf(this.wall, product)] : SOIL_FACTORS[mode];
    const clause =
      mode === 'rupture' || mode === 'pullout' ? 'Table 4-7' : state === 'static' ? 'Table 4-5' : '§7.1.1';
    const standard = {
      value: table[state],
      symbol: 'ϕ',
      label: 'Resistance factor',
      source: `${MANUAL}, ${clause}`,
    };
    return this.overridden(name, standard);
  }

  /** The ratio that a static load must reach. */
  standard(mode: Mode | 'overturning', product?: Product): number {
    if (this.format === 'lrfd') return 1;
    const isStrength = mode === 'rupture' || mode === 'connection';
    return isStrength ? STRENGTH_SAFETY[materialOf(this.wall, product)] : SOIL_SAFETY[mode];
  }

  /** The overrides that no check has asked for. */
  idle(): (keyof FactorOverrides)[] {
    const given = Object.keys(this.wall.factors ?? {}) as (keyof FactorOverrides)[];
    return given.filter((name) => !this.used.has(name));
  }

  private overridden(name: keyof FactorOverrides | undefined, standard: Factor): Factor {
    const value = name && this.wall.factors?.[name];
    if (name === undefined || value === undefined) return standard;
    this.used.add(name);
    const source = `Overridden by ${propertyName(name)} in the file, in place of ${standard.value}`;
    return { ...standard, value, source };
  }
}

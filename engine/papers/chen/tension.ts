import { coulomb, rankine } from '../../mechanics/earth-pressure.js';
import { Refusal } from '../../model/analysis.js';
import { exceeds, text } from '../../model/quantity.js';
import type { Layer } from '../../model/reinforcement.js';
import type { Wall } from '../../model/wall.js';
import { layoutInput } from '../../section/layers.js';
import { totalPressure } from '../../section/loads.js';
import type { Worksheet } from '../../sheet/worksheet.js';

/** Puts `K` on the sheet, by one of Chen's three methods, and gives the source of that method. */
export function facePressure(sheet: Worksheet, wall: Wall, layers: readonly Layer[]): string {
  const { tension = 'rankine' } = wall.options;
  sheet.ifAny('q', totalPressure(wall.loads.surcharges), 'pressure', 'Surcharge');
  if (tension === 'rankine') {
    byRankine(sheet, wall);
    return 'Chen 1976, eq. 13';
  }
  byCoulomb(sheet, wall);
  layerCount(sheet, wall, layers);
  const [factor, source] =
    tension === 'coulomb_force'
      ? ['n / (n + 1)', 'Chen 1976, eq. 19']
      : ['n^2 / (n^2 - 1)', 'Chen 1976, eq. 23'];
  sheet.derive(`k_n = ${factor}`, 'number', 'Factor for the number of layers', source);
  return source;
}

/** The pressure on the face at a depth, as `p`. */
export function pressureAt(sheet: Worksheet, depth: number): number {
  sheet.given('z_p', depth, 'length', 'Depth to the middle of the plate');
  return sheet.derive('p = K * (γ_r * z_p + q)', 'pressure', 'Pressure on the plate');
}

function byRankine(sheet: Worksheet, { options }: Wall): number {
  const needsCoulomb =
    sheet.get('β') > 0 ? 'geometry.backslope' : options.wallFriction ? 'options.wallFriction' : undefined;
  if (needsCoulomb) {
    throw new Refusal(
      'outside-method',
      needsCoulomb,
      text`Chen's Rankine method is for level fill and a smooth wall. Set \`tension = coulomb_force\` or \`coulomb_moment\`, or use \`method = classic\`.`,
    );
  }
  return sheet.derive(`K = ${rankine('φ_r')}`, 'number', 'Active coefficient, fill', 'Chen 1976, eq. 12');
}

function byCoulomb(sheet: Worksheet, { options, soils }: Wall): number {
  const friction = soils.reinforced.frictionAngle;
  const wallFriction = sheet.given('δ_w', options.wallFriction ?? 0, 'angle', 'Wall friction');
  if (exceeds(wallFriction, friction)) {
    throw new Refusal(
      'out-of-range',
      'options.wallFriction',
      text`\`wall_friction\` cannot exceed the fill's friction angle.`,
    );
  }
  sheet.derive(
    `K_c = ${coulomb('φ_r', 'δ_w', 'β')}`,
    'number',
    "Coulomb's active coefficient",
    'Chen 1976, eq. 17',
  );
  return sheet.derive('K = K_c * cos(δ_w)', 'number', 'Its horizontal part');
}

function layerCount(sheet: Worksheet, wall: Wall, layers: readonly Layer[]): number {
  const spacings = layers.map((layer) => spacingAt(wall, layers, layer));
  const spacing = Math.max(...spacings);
  if (
    layers.length < 2 ||
    spacing > Math.min(...spacings) * (1 + 1e-6) ||
    !exceeds(wall.geometry.height, spacing)
  ) {
    throw new Refusal(
      'outside-method',
      layoutInput(wall, 0),
      text`Chen's Coulomb methods need layers at one even spacing, less than the wall's height. Use \`tension = rankine\` for this layout.`,
    );
  }
  sheet.given('ΔH', spacing, 'length', 'Vertical spacing');
  return sheet.derive('n = H / ΔH', 'number', 'Spacings in the height');
}

/** Chen's ΔH at a layer: the mean of the gaps to its neighbours. */
export function spacingAt(wall: Wall, layers: readonly Layer[], layer: Layer): number {
  const [above, below] = [layers[layer.number - 2], layers[layer.number]];
  if (above && below) return (below.depth - above.depth) / 2;
  const neighbour = above ?? below;
  return neighbour ? Math.abs(neighbour.depth - layer.depth) : wall.geometry.height;
}

/** The stress at the layer's depth over one spacing, or its whole band where that is more; `T` on the sheet. */
export function layerTension(
  sheet: Worksheet,
  wall: Wall,
  layers: readonly Layer[],
  layer: Layer,
  source: string,
): number {
  const label = 'Tension in the layer';
  const depth = sheet.given('z', layer.depth, 'length', 'Depth of the layer');
  const spacing = sheet.given('ΔH', spacingAt(wall, layers, layer), 'length', 'Vertical spacing');
  sheet.given('z_c', (layer.bandTop + layer.bandBottom) / 2, 'length', 'Depth to the middle of its band');
  sheet.given(
    'S_v',
    layer.bandBottom - layer.bandTop,
    'length',
    'Height of the band, which loads it more than one spacing',
  );
  // The paper derives the factor for the soil's weight alone. It must not shed part of a surcharge.
  const [printed, banded] =
    (wall.options.tension ?? 'rankine') === 'rankine'
      ? ['T = K * (γ_r * z + q) * ΔH', 'T = K * (γ_r * z_c + q) * S_v']
      : [
          'T = K * (k_n * γ_r * z + max(1, k_n) * q) * ΔH',
          'T = K * (k_n * γ_r * z_c + max(1, k_n) * q) * S_v',
        ];
  // Chen's own top strip lies one spacing down, and the half spacing above it is made up lower down.
  const asInThePaper = layer.number === 1 && layers.length > 1 && !exceeds(depth, spacing);
  return asInThePaper || !exceeds(sheet.evaluate(banded), sheet.evaluate(printed))
    ? sheet.derive(printed, 'lineForce', label, source)
    : sheet.derive(banded, 'lineForce', label);
}

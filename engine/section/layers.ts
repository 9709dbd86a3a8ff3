import { Refusal } from '../model/analysis.js';
import { groupInput, propertyName } from '../model/paths.js';
import { exceeds, quantity, ROUNDING, text } from '../model/quantity.js';
import type { Group, Layer, Product } from '../model/reinforcement.js';
import type { InputPath, Wall } from '../model/wall.js';

export const MOST_LAYERS = 1000;

/** The input that places a group's layers. */
export function layoutInput(wall: Wall, index: number): InputPath {
  const group = wall.groups[index];
  return groupInput(index, group?.depths ? 'depths' : group?.elevations ? 'elevations' : 'verticalSpacing');
}

/** All the groups' layers from the top down, each with its own sizes and its band of the face. */
export function layersOf(wall: Wall, closesAtBase = false): Layer[] {
  const { height } = wall.geometry;
  const layers: { -readonly [Field in keyof Layer]: Layer[Field] }[] = [];
  wall.groups.forEach((group, index) => {
    const depths = depthsOf(wall, group, index, closesAtBase);
    if (layers.length + depths.length > MOST_LAYERS) throw tooMany(layoutInput(wall, index));
    const productAt = productsOf(group, index, depths.length);
    depths.forEach((depth, rank) => {
      layers.push({
        number: 0,
        group: index,
        rank,
        depth,
        bandTop: 0,
        bandBottom: height,
        product: productAt(rank),
      });
    });
  });
  if (wall.groups.length > 1) layers.sort((upper, lower) => upper.depth - lower.depth);

  layers.forEach((layer, index) => {
    layer.number = index + 1;
    const above = index > 0 ? layers[index - 1] : undefined;
    if (!above) return;
    if (layer.depth - above.depth < 1e-6 * height) {
      throw new Refusal(
        'layers-coincide',
        layoutInput(wall, Math.max(layer.group, above.group)),
        text`Two layers lie at a depth of ${quantity(layer.depth, 'length')}. Give each group its own range with \`first_depth\` and \`last_depth\`, or its own \`depths\`.`,
      );
    }
    layer.bandTop = above.bandBottom = (above.depth + layer.depth) / 2;
  });
  return layers;
}

function tooMany(input: InputPath): Refusal {
  return new Refusal(
    'too-many-layers',
    input,
    text`This makes more than 1,000 layers, the most in one wall.`,
  );
}

function depthsOf(wall: Wall, group: Group, index: number, closesAtBase: boolean): number[] {
  const { height } = wall.geometry;
  const refuseBelowBase = (field: string, depth: number): void => {
    if (!exceeds(depth, height)) return;
    throw new Refusal(
      'layer-outside-wall',
      groupInput(index, field),
      text`This puts a layer outside the wall: ${quantity(depth, 'length')} is more than its height of ${quantity(height, 'length')}.`,
    );
  };

  const listed = group.depths ?? group.elevations;
  if (listed) {
    const field = group.depths ? 'depths' : 'elevations';
    listed.forEach((value) => refuseBelowBase(field, value));
    const depths = listed.map((value) =>
      group.depths ? Math.min(value, height) : Math.max(0, height - value),
    );
    const sorted = depths.toSorted((a, b) => a - b);
    if (perLayerFields(group).length > 0 && depths.some((depth, rank) => depth !== sorted[rank])) {
      throw new Refusal(
        'layer-order',
        groupInput(index, field),
        text`List the layers from the top down, so that they match this group's other lists.`,
      );
    }
    return sorted;
  }

  const spacing = group.verticalSpacing ?? height;
  const first = group.firstDepth ?? spacing / 2;
  const last = group.lastDepth ?? height;
  refuseBelowBase(group.firstDepth === undefined ? 'verticalSpacing' : 'firstDepth', first);
  refuseBelowBase('lastDepth', last);
  if (exceeds(first, last)) {
    throw new Refusal(
      'no-layers',
      groupInput(index, 'lastDepth'),
      text`This group has no layers: its first would be at ${quantity(first, 'length')}, below \`last_depth\`.`,
    );
  }
  const gaps = Math.floor((last * (1 + ROUNDING) - first) / spacing);
  if (gaps >= MOST_LAYERS) throw tooMany(groupInput(index, 'verticalSpacing'));
  const depths = [];
  for (let rank = 0; rank <= gaps; rank++) depths.push(Math.min(first + rank * spacing, height));
  if (closesAtBase && first + gaps * spacing < last * (1 - 1e-6)) depths.push(last);
  return depths;
}

const LAYOUT_FIELDS = new Set(['name', 'verticalSpacing', 'firstDepth', 'lastDepth', 'depths', 'elevations']);

function perLayerFields(group: Group): [string, readonly number[]][] {
  const lists: [string, readonly number[]][] = [];
  for (const field in group) {
    const value: unknown = group[field as keyof Group];
    if (Array.isArray(value) && !LAYOUT_FIELDS.has(field)) lists.push([field, value]);
  }
  return lists;
}

function productsOf(group: Group, index: number, count: number): (rank: number) => Product {
  const lists = perLayerFields(group);
  for (const [field, values] of lists) {
    if (values.length === count) continue;
    throw new Refusal(
      'list-length',
      groupInput(index, field),
      text`\`${propertyName(field)}\` has ${values.length} values, but the group has ${count} layers. Give one value, or one for each layer from the top down.`,
    );
  }
  const shared: Record<string, unknown> = {};
  for (const field in group) if (!LAYOUT_FIELDS.has(field)) shared[field] = group[field as keyof Group];
  return (rank) => {
    if (lists.length === 0) return shared as unknown as Product;
    const product: Record<string, unknown> = { ...shared };
    for (const [field, values] of lists) product[field] = values[rank];
    return product as unknown as Product;
  };
}

/** The layer whose length is the width of the block: only soil that every layer holds acts as one. */
export function shortestLayer(layers: readonly Layer[]): Layer {
  if (layers.length === 0) {
    throw new Refusal(
      'no-reinforcement',
      '',
      text`This wall has no reinforcement. Add a \`reinforcement\` block with at least one group of layers.`,
    );
  }
  return layers.reduce((shortest, layer) =>
    exceeds(layer.product.length, shortest.product.length) ? shortest : layer,
  );
}

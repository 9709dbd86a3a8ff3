const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Small enough for a parabola to fit, and large enough that rounding noise cannot move its peak. */
const BRACKET = 1e-5;

/** Where a function with one peak is greatest between two angles: golden sections, then one parabola. */
export function peakOf(value: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let [atLeft, atRight] = [value(left), value(right)];
  while (high - low > BRACKET) {
    if (atLeft < atRight) {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + GOLDEN * (high - low);
      atRight = value(right);
    } else {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - GOLDEN * (high - low);
      atLeft = value(left);
    }
  }
  const middle = (low + high) / 2;
  const [atLow, atMiddle, atHigh] = [value(low), value(middle), value(high)];
  const curvature = atLow - 2 * atMiddle + atHigh;
  if (curvature >= 0) return atLow > atHigh ? low : high;
  const peak = middle + ((high - low) / 4) * ((atLow - atHigh) / curvature);
  return Math.min(high, Math.max(low, peak));
}

/** At most `most` of a list, evenly picked, the first and the last among them. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => {
    return items[Math.round((index * (items.length - 1)) / (most - 1))] as Item;
  });
}

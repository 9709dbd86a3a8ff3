import { layoutInput, shortestLayer } from '../../section/layers.js';
import type { Note } from '../../model/analysis.js';
import { groupInput } from '../../model/paths.js';
import { exceeds, FOOT, INCH, quantity, text, type Text } from '../../model/quantity.js';
import type { Layer, Strip } from '../../model/reinforcement.js';
import type { InputPath, Wall } from '../../model/wall.js';
import { spacingAt } from './tension.js';

/** The proportions that Chen (1976) passes on from practice. They inform, and fail nothing. */
export function rulesOfThumb(wall: Wall, layers: readonly Layer<Strip>[]): Note[] {
  const { height, embedment, toeSlope, bermWidth } = wall.geometry;
  const clear = height - embedment;
  const notes = new Map<InputPath, Note>();
  const advise = (broken: boolean, input: InputPath, advice: Text): void => {
    if (broken)
      notes.set(input, {
        severity: 'info',
        code: 'rule-of-thumb',
        input,
        message: ["Chen's rule of thumb: ", ...advice],
      });
  };
  const outside = (value: number, least: number, most: number): boolean =>
    exceeds(least, value) || exceeds(value, most);

  const shortest = shortestLayer(layers);
  advise(
    exceeds(0.8 * clear, shortest.product.length),
    groupInput(shortest.group, 'length'),
    text`strips at least 0.8 of the clear height long, here ${quantity(0.8 * clear, 'length')}.`,
  );
  // An embedment of a fifth of the clear height is a sixth of the whole.
  advise(
    exceeds(clear / 5, embedment),
    'geometry.embedment',
    text`an embedment of a fifth of the clear height, here ${quantity(height / 6, 'length')}.`,
  );
  advise(
    (toeSlope > 0 || bermWidth > 0) && exceeds(5 * FOOT, bermWidth),
    'geometry.bermWidth',
    text`a berm at least ${quantity(5 * FOOT, 'length')} wide.`,
  );
  advise(
    exceeds(Math.tan(toeSlope), 1 / 1.5),
    'geometry.toeSlope',
    text`a berm whose slope is no steeper than 1.5H:1V.`,
  );
  for (const layer of layers) {
    advise(
      outside(spacingAt(wall, layers, layer), 10 * INCH, 12 * INCH),
      layoutInput(wall, layer.group),
      text`a vertical spacing of ${quantity(10 * INCH, 'size')} to ${quantity(12 * INCH, 'size')}, so that the soil arches between the strips.`,
    );
    advise(
      outside(layer.product.horizontalSpacing, FOOT, 5 * FOOT),
      groupInput(layer.group, 'horizontalSpacing'),
      text`a horizontal spacing of ${quantity(FOOT, 'length')} to ${quantity(5 * FOOT, 'length')}, so that the soil arches between the strips.`,
    );
  }
  return [...notes.values()];
}

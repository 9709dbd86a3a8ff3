// How much of the section is drawn, in metres from the toe. Survey lines may run on for ever, so the wall sets the size.

import type { Analysis, Point } from '../../engine/model/analysis.js';
import type { Wall } from '../../engine/model/wall.js';
import type { Polyline } from '../../engine/section/polyline.js';
import { profileOf } from '../../engine/section/profile.js';
import { sectionOf } from '../../engine/section/section.js';
import { boxAround, type Box } from './plane.js';

/** How far from the wall a thing still widens the frame, in sizes of the wall. */
const REACH = { survey: 0.6, feature: 1.2, surface: 3 };

/** So many strata under the base deepen the frame. */
const MOST_STRATA = 6;

/** What must be seen. It is the same in every load case, so that the drawing holds still when the case changes. */
export function contentBounds({ wall, layers, figures }: Analysis): Box {
  const { profile, strata, waterTable, frontLevel, loads } = sectionOf(wall, layers);
  const { height, foot, top, ground, corners } = profile;
  const essential: Point[] = [[0, 0], top, ...layers.map((layer) => profile.tipOf(layer))];
  const back = boxAround(essential).maxX;
  const size = Math.max(height, back);
  const near = (points: readonly Point[], sizes: number): Point[] =>
    points.filter(([x, y]) => -sizes * size <= Math.min(x, y) && Math.max(x, y) <= (sizes + 1) * size);

  const onGround = (x: number): Point => [x, ground.at(x)];
  // A line that is above the base shows wherever it is in the ground.
  const underToe = (line: Polyline): Point => [0, Math.min(0, line.highest(0, back))];
  const bendInFront = corners.findLast(([x]) => x < foot[0]);
  const ahead = onGround((bendInFront ?? foot)[0] - 0.3 * height);
  const features: Point[] = [
    ...corners.filter(([x]) => x > top[0]).slice(0, 1),
    ...(ahead[1] === foot[1] ? [] : [ahead]),
    ...loads.flatMap(({ offset, width = 0.2 * height }) =>
      [offset, offset + width].map((distance) => onGround(top[0] + distance)),
    ),
    ...strata
      .map((stratum) => underToe(stratum.top))
      .filter(([, y]) => y < 0)
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_STRATA),
    ...(waterTable ? [underToe(waterTable)] : []),
    ...(wall.soils.zones ?? []).flatMap(({ outline }) =>
      outline.map(([x, y]): Point => [x, Math.min(y, ground.at(x))]),
    ),
    [0, Math.max(0, frontLevel)],
  ];
  const critical = figures.flatMap((figure) => figure.surfaces.flatMap((surface) => surface.points));
  return boxAround([
    ...essential,
    ...near(corners, REACH.survey),
    ...near(features, REACH.feature),
    ...near(critical, REACH.surface),
  ]);
}

/** The top of a frame between two sides: the highest ground, unless that is a hill that would dwarf the content. */
export function skyline(wall: Wall, content: Box, minX: number, maxX: number): number {
  const highest = profileOf(wall).ground.highest(minX, maxX);
  return Math.max(content.maxY, Math.min(highest, content.maxY + 0.6 * (content.maxY - content.minY)));
}

export function defaultFrame(analysis: Analysis): Box {
  const content = contentBounds(analysis);
  const margin = 0.3 * analysis.wall.geometry.height;
  const [minX, maxX] = [content.minX - margin, content.maxX + margin];
  return {
    minX,
    minY: content.minY - margin,
    maxX,
    maxY: skyline(analysis.wall, content, minX, maxX) + margin,
  };
}

// Finds room for each label, so that none touches another or a line. What finds none goes into the key.

import type { Point } from '../../engine/model/analysis.js';
import type { InputPath } from '../../engine/model/wall.js';
import { LINE_HEIGHT, textWidth } from '../charts/text.js';
import type { LabelRequest, Line, Mark, Note } from './marks.js';
import {
  boxAt,
  crosses,
  edgesOf,
  holds,
  moved,
  overlap,
  piecesOutside,
  segmentsOf,
  within,
  type Box,
  type Segment,
} from './plane.js';

export interface Label {
  readonly lines: readonly Line[];
  readonly box: Box;
  readonly colour: string;
  readonly upright?: boolean;
  readonly input?: InputPath;
}

export interface Lettering {
  readonly labels: Label[];
  /** Those that came with the labels. */
  readonly marks: Mark[];
  readonly notes: Note[];
}

/** Earlier requests have first choice. */
export function placeLabels(requests: readonly LabelRequest[], drawn: readonly Mark[], page: Box): Lettering {
  const placed: Lettering = { labels: [], marks: [], notes: [] };
  const obstacles = drawn.filter(({ yields }) => !yields).flatMap(obstaclesOf);
  const [avoidable, slight] = ['if-needed', 'readily'].map((way) =>
    drawn.filter(({ yields }) => yields === way).flatMap(obstaclesOf),
  ) as [Segment[], Segment[]];
  // The line that was in the way of one spot is most often in the way of the next.
  let blocker: Segment | undefined;
  const isClear = (box: Box): boolean => {
    if (!within(box, page) || (blocker && crosses(blocker, box))) return false;
    if (placed.labels.some((label) => overlap(label.box, box))) return false;
    blocker = obstacles.find((segment) => crosses(segment, box));
    return !blocker;
  };

  const strikesOut = (segment: Segment): boolean => placed.labels.some(({ box }) => crosses(segment, box));

  const place = (request: LabelRequest): void => {
    const own = (request.marks ?? []).flatMap(obstaclesOf);
    const fits = (box: Box, room: Box): boolean =>
      isClear(room) && !leaderOf(request, box).flatMap(obstaclesOf).some(strikesOut);
    const fitsWell = (box: Box, room: Box): boolean =>
      fits(box, room) && !avoidable.some((segment) => crosses(segment, room));
    const fitsBest = (box: Box, room: Box): boolean =>
      fitsWell(box, room) && !slight.some((segment) => crosses(segment, room));
    const search = (): Label | undefined => {
      // What fits nowhere is searched for once only.
      const good = firstClear(request, fitsWell);
      if (good) return firstClear(request, fitsBest) ?? good;
      return request.insistent ? firstClear(request, fits) : undefined;
    };
    const label = own.some(strikesOut) ? undefined : search();
    if (label) {
      placed.labels.push(label);
      const leader = leaderOf(request, label.box);
      placed.marks.push(...(request.marks ?? []), ...leader, ...emblemOf(request, label.box));
      obstacles.push(...own, ...leader.flatMap(obstaclesOf));
      return;
    }
    if (request.otherwise) placed.notes.push(request.otherwise);
    if (request.instead) place(request.instead);
  };
  requests.forEach(place);
  return placed;
}

function leaderOf({ leader, colour }: LabelRequest, { maxX, minY }: Box): Mark[] {
  if (!leader) return [];
  const start: Point = [maxX + 1, minY + LINE_HEIGHT / 2];
  const line = [start, moved(start, 8, 0), leader(start)];
  return [{ lines: [line], stroke: colour, width: 0.7, tip: { shape: 'circle', size: 2 } }];
}

/** A mark with gaps where it yields to labels. */
export function brokenUnder(labels: readonly Box[], mark: Mark): Mark {
  if (!mark.yields || mark.closed) return mark;
  return { ...mark, lines: mark.lines.flatMap((line) => piecesOutside(line, labels)) };
}

/** In the empty first line of its label. */
function emblemOf({ emblem = [] }: LabelRequest, { minX, maxX, minY }: Box): Mark[] {
  const shifted = (point: Point): Point => moved(point, (minX + maxX) / 2, minY + LINE_HEIGHT / 2);
  return emblem.map((mark) => ({ ...mark, lines: mark.lines.map((line) => line.map(shifted)) }));
}

function obstaclesOf({ lines, closed }: Mark): Segment[] {
  return lines.flatMap(closed ? edgesOf : segmentsOf);
}

function firstClear(request: LabelRequest, fits: (box: Box, room: Box) => boolean): Label | undefined {
  const { settings, spots, inside, colour, upright, input, emblem, clearances = [0] } = request;
  for (const clearance of clearances) {
    for (const setting of settings) {
      const lines = emblem ? [{ text: '' }, ...setting] : setting;
      const along = Math.max(...lines.map(({ text, bold }) => textWidth(text, bold))) + 4;
      const across = lines.length * LINE_HEIGHT;
      const [width, height] = upright ? [across, along] : [along, across];
      for (const spot of spots(width, height)) {
        const room = boxAt(spot, width + 2 * clearance, height + 2 * clearance);
        const box = boxAt(spot, width, height);
        if (fits(box, room) && (!inside || holds(inside, room)))
          return { lines, box, colour, upright, input };
      }
    }
  }
  return undefined;
}

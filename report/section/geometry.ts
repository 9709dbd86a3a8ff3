// The engine's section inside a frame, in metres from the toe. It knows nothing of pixels, so a DXF can use it too.

import type { Analysis, CaseFigure, Point, Surface } from '../../engine/model/analysis.js';
import { worstOf, type Check, type LoadCase } from '../../engine/model/check.js';
import type { LineLoad } from '../../engine/model/loads.js';
import type { Layer } from '../../engine/model/reinforcement.js';
import type { InputPath } from '../../engine/model/wall.js';
import { endOf, type GroundLoad } from '../../engine/section/loads.js';
import type { Profile } from '../../engine/section/profile.js';
import { sectionOf } from '../../engine/section/section.js';
import { bodiesOf, type SoilBody } from './bodies.js';
import { isIn, piecesIn, type Box, type Pieces, type Segment } from './plane.js';
import { waterOf, type WaterBody } from './waters.js';

export interface LayerLine {
  readonly layer: Layer;
  /** From the face to its far end. */
  readonly line: Segment;
  /** Its check with the least margin in this load case. */
  readonly worst?: Check;
}

export interface LoadLine {
  readonly load: GroundLoad;
  /** The ground that it stands on; empty if that is outside the frame. */
  readonly ground: readonly Point[];
}

export interface LoadPoint {
  readonly load: LineLoad;
  readonly name: string;
  readonly input: InputPath;
  /** On the ground, if that is inside the frame. */
  readonly foot?: Point;
}

export interface SurfaceLine extends Surface {
  readonly check?: Check;
  /** It is shown for comparison, beside a critical surface of another shape. */
  readonly isBestCircle: boolean;
}

export interface SectionGeometry {
  readonly frame: Box;
  readonly profile: Profile;
  /** From the toe to the top. */
  readonly face: Segment;
  /** Both run left to right. */
  readonly groundInFront: Pieces;
  readonly groundBehind: Pieces;
  readonly bodies: readonly SoilBody[];
  readonly layers: readonly LayerLine[];
  readonly loads: readonly LoadLine[];
  readonly lineLoads: readonly LoadPoint[];
  readonly water: readonly WaterBody[];
  /** Whole, with the best circles last. */
  readonly surfaces: readonly SurfaceLine[];
  /** Their pieces inside the frame. */
  readonly trials: readonly Surface[];
  readonly basePressure?: CaseFigure['basePressure'];
}

/** `frame` is where the soil is cut off. */
export function sectionGeometry(analysis: Analysis, loadCase: LoadCase, frame: Box): SectionGeometry {
  const { wall, layers } = analysis;
  const section = sectionOf(wall, layers);
  const { profile } = section;
  const { foot, top, ground, corners } = profile;
  const figure = analysis.figures.find((each) => each.case === loadCase);
  const checks = checksByLayer(analysis, loadCase);
  const whole: Point[] = [
    [frame.minX, ground.at(frame.minX)],
    ...corners.filter(([x]) => frame.minX < x && x < frame.maxX),
    [frame.maxX, ground.at(frame.maxX)],
  ];
  const atTop = whole.findIndex(([x, y]) => x === top[0] && y === top[1]);
  return {
    frame,
    profile,
    face: [[0, 0], top],
    groundInFront: piecesIn([...whole.slice(0, atTop - 1), foot], frame),
    groundBehind: piecesIn(whole.slice(atTop), frame),
    bodies: bodiesOf(wall, section, frame),
    layers: layers.map((layer) => ({
      layer,
      line: [profile.headOf(layer), profile.tipOf(layer)],
      worst: worstOf(checks.get(layer.number) ?? []),
    })),
    loads: section.loads
      .filter(({ isLine }) => !isLine)
      .map((load) => {
        const [from, to] = [top[0] + load.offset, Math.min(frame.maxX, top[0] + endOf(load))];
        return { load, ground: (from < to && piecesIn(ground.between(from, to), frame)[0]) || [] };
      }),
    lineLoads: (wall.loads.lineLoads ?? []).map((load, index, all) => {
      const name = load.name ?? (all.length > 1 ? `Line load ${index + 1}` : 'Line load');
      const point: Point = [top[0] + load.offset, ground.at(top[0] + load.offset)];
      return { load, name, input: `loads.lineLoads.${index}`, foot: isIn(point, frame) ? point : undefined };
    }),
    water: waterOf(section, frame),
    surfaces: surfacesOf(analysis, loadCase, figure?.surfaces),
    trials: (figure?.trials ?? []).flatMap((trial) =>
      piecesIn(trial.points, frame).map((points) => ({ ...trial, points })),
    ),
    basePressure: figure?.basePressure,
  };
}

export function checksByLayer({ checks }: Analysis, loadCase: LoadCase): Map<number, Check[]> {
  const byLayer = new Map<number, Check[]>();
  for (const check of checks) {
    if (check.layer === undefined || check.case !== loadCase) continue;
    byLayer.set(check.layer, [...(byLayer.get(check.layer) ?? []), check]);
  }
  return byLayer;
}

function surfacesOf({ checks }: Analysis, loadCase: LoadCase, all: readonly Surface[] = []): SurfaceLine[] {
  return all
    .map((surface) => ({
      ...surface,
      check: checks.find((check) => check.id === surface.kind && check.case === loadCase),
      isBestCircle:
        !!surface.isCircle && all.some(({ kind, isCircle }) => kind === surface.kind && !isCircle),
    }))
    .sort((a, b) => Number(a.isBestCircle) - Number(b.isBestCircle));
}

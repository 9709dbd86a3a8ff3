// Ground that cannot stand as it is drawn.

import { Refusal } from '../model/analysis.js';
import type { Point } from '../model/point.js';
import { exceeds, quantity, text } from '../model/quantity.js';
import type { Layer } from '../model/reinforcement.js';
import type { InputPath, Soil, Wall } from '../model/wall.js';
import { stretchesAlong, titleOf } from '../section/bodies.js';
import { heightOn, lineThrough } from '../section/polyline.js';
import { groundInput, profileOf, type Backslope } from '../section/profile.js';
import { sectionOf, type Section } from '../section/section.js';

/** A steep stretch that rises less than this share of the height is a kerb, or noise in a survey. */
const KERB = 0.05;
/** So is one that rises up to a quarter of the height, and stands less than this share above its soil's own slope. */
const NOISE = 0.02;
/** A bank further behind the reinforcement than this many heights is left to the slip surfaces. */
const NEAR = 2;

/** Refuses a backslope that its soil cannot stand at. Cohesion holds a bank up, but neither an endless slope nor a fill. */
export function requireStandingBackslope(wall: Wall, layers: readonly Layer[]): void {
  const { behind, height, top } = profileOf(wall);
  const refuse = (input: InputPath, gradient: number, { frictionAngle }: Soil, name: string): Refusal =>
    new Refusal(
      'backslope-too-steep',
      input,
      text`A backslope of ${quantity(Math.atan(gradient), 'angle')} is steeper than ${name} can stand: its friction angle is ${quantity(frictionAngle, 'angle')}.`,
    );
  for (const zone of ['reinforced', 'retained'] as const) {
    if (exceeds(Math.atan(behind.after), wall.soils[zone].frictionAngle))
      throw refuse('geometry.backslope', behind.after, wall.soils[zone], `the ${zone} soil`);
  }

  const { reinforced, retained, strata, zones = [] } = wall.soils;
  const flattest = Math.min(...[reinforced, retained, ...strata, ...zones].map((soil) => soil.frictionAngle));
  const reach = NEAR * height + (layers[0]?.product.length ?? 0);
  let section: Section | undefined;
  let risen = 0;
  behind.points.reduce((start, end) => {
    const gradient = (end[1] - start[1]) / (end[0] - start[0]);
    const isSteeperThan = (friction: number): boolean => exceeds(Math.atan(gradient), friction);
    if (start[0] > reach || !isSteeperThan(flattest)) return ((risen = 0), end);
    // Just under the ground, or just behind an upright step.
    const [from, to] = [top[0] + start[0], top[0] + Math.max(end[0], start[0] + height / 1000)];
    const under =
      gradient < Infinity
        ? lineThrough([from, top[1] + start[1] - height / 1e4], gradient)
        : { level: top[1] + start[1], gradient: 0 };
    for (const { body, ...stretch } of stretchesAlong(
      (section ??= sectionOf(wall, layers)),
      under,
      from,
      to,
    )) {
      const isLoose = stretch.cohesion === 0 && isSteeperThan(body.soil.frictionAngle);
      risen = isLoose ? risen + ((end[1] - start[1]) * (stretch.to - stretch.from)) / (to - from) : 0;
      const name =
        body.kind === 'reinforced' || body.kind === 'retained' ? `the ${body.kind} soil` : titleOf(body);
      const excess = risen * (1 - Math.tan(body.soil.frictionAngle) / gradient);
      if (risen > KERB * height && (excess > NOISE * height || risen > height / 4))
        throw refuse(groundInput(wall, [to, top[1] + end[1]]), gradient, body.soil, name);
    }
    return end;
  });
}

/** Refuses a layer that comes out of ground which falls behind the face. */
export function requireCover(wall: Wall, layers: readonly Layer[]): void {
  if (!wall.geometry.groundBehind) return;
  const profile = profileOf(wall);
  for (const layer of layers) {
    const [head, tip] = [profile.headOf(layer), profile.tipOf(layer)];
    const line = lineThrough(head, (tip[1] - head[1]) / (tip[0] - head[0]));
    const ground = tip[0] > profile.top[0] ? profile.ground.between(profile.top[0], tip[0]) : [];
    const bare = ground.find(([x, y]) => y < heightOn(line, x) - profile.hair);
    if (!bare) continue;
    throw new Refusal(
      'bad-geometry',
      groundInput(wall, bare),
      text`The ground falls below layer ${layer.number} here, which would lie in the open. Raise the ground, or lower or shorten the layer.`,
    );
  }
}

/** The backslope, or the steepest stretch of surveyed ground near the wall that is more than a kerb. */
export function steepestBank(wall: Wall): Backslope & { input: InputPath } {
  const { backslope, behind, height, top } = profileOf(wall);
  const inputAt = ([x, y]: Point): InputPath => groundInput(wall, [top[0] + x, top[1] + y]);
  let bank = { gradient: 0, rise: Infinity, ...backslope, input: inputAt(behind.points.at(-1) as Point) };
  if (backslope) return bank;
  behind.points.reduce((start, end) => {
    const [run, rise] = [end[0] - start[0], end[1] - start[1]];
    if (start[0] < height && rise > KERB * height && rise / run > bank.gradient)
      bank = { gradient: rise / run, rise, input: inputAt(end) };
    return end;
  });
  return bank;
}

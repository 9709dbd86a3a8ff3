import { methodOf } from './admission.js';
import type { NotChecked, Note } from './model/analysis.js';
import type { Check, CheckId } from './model/check.js';
import { isGeosynthetic, type Layer } from './model/reinforcement.js';
import type { InputPath, Wall } from './model/wall.js';

const OF_THE_WHOLE: CheckId[] = ['sliding', 'global', 'compound', 'overall'];

function warning(code: string, input: InputPath, sentence: string): Note {
  return { severity: 'warning', code, input, message: [sentence] };
}

/** Warns where leaving a check out makes an input idle, or the verdict mean much less than it seems to. */
export function omissionNotes(
  wall: Wall,
  layers: readonly Layer[],
  checks: readonly Check[],
  pending: readonly CheckId[],
  known: readonly Note[],
): Note[] {
  const isMade = (id: CheckId): boolean => pending.includes(id) || checks.some((check) => check.id === id);
  const idle = (Object.keys(wall.required) as CheckId[])
    .filter((id) => !isMade(id))
    .map((id) =>
      warning(
        'no-effect',
        `required.${id}`,
        `A factor is required of \`${id}\`, but that check is not made for this wall.`,
      ),
    );
  const isRustKnown = known.some(({ code, severity }) => code === 'corrosion' && severity === 'warning');
  return [
    ...idle,
    ...(isMade('global') || isMade('compound') ? [] : [unsearched(wall, OF_THE_WHOLE.some(isMade))]),
    ...unconnected(wall, layers, checks),
    ...(isRustKnown ? [] : uncorroded(wall)),
  ];
}

function unsearched({ global, method }: Wall, isWholeChecked: boolean): Note {
  const risk = 'so nothing checks a slip under the wall or through its layers.';
  return !isWholeChecked
    ? warning(
        'no-stability-check',
        'global.skip',
        'With the search skipped, nothing checks that this stands as a whole: the verdict is on its parts alone.',
      )
    : global
      ? warning('search-skipped', 'global.skip', `The search for slip surfaces is skipped, ${risk}`)
      : warning(
          'search-skipped',
          'method',
          `The ${method} method makes no search unasked, ${risk} Add \`global { }\` to the wall.`,
        );
}

function withoutConnection(layers: readonly Layer[], checks: readonly Check[]): Layer[] {
  const connected = new Set(checks.flatMap((check) => (check.id === 'connection' ? check.layer : [])));
  return layers.filter(({ product, number }) => product.kind !== 'nail' && !connected.has(number));
}

/** The joint with a block or a panel is often far weaker than the layer. A wrapped face has none. */
function unconnected(wall: Wall, layers: readonly Layer[], checks: readonly Check[]): Note[] {
  const kind = wall.facing?.kind;
  if (kind !== 'block' && kind !== 'panel') return [];
  const loose = withoutConnection(layers, checks);
  const [first] = loose;
  if (!first) return [];
  const which =
    loose.length === layers.length ? 'the layers' : `${loose.length} of the ${layers.length} layers`;
  const advice = methodOf(wall).checks.includes('connection')
    ? 'Give the tested `connection_strength`.'
    : `The ${wall.method} method cannot check it; \`classic\` can.`;
  const sentence = `The connection of ${which} to the ${kind}s is not checked, and may be far weaker than the layers themselves. ${advice}`;
  return [warning('connection-not-checked', `groups.${first.group}`, sentence)];
}

/** Nails are left out: they are protected, and not given steel to lose. */
function uncorroded(wall: Wall): Note[] {
  const steel = wall.groups.findIndex((group) => group.kind !== 'nail' && !isGeosynthetic(group));
  if (steel < 0 || wall.designLife !== undefined) return [];
  const advice = methodOf(wall).accepts.wall?.includes('designLife')
    ? 'Give the wall a `design_life`, and the steel its `zinc` if it has any.'
    : `The ${wall.method} method cannot allow for it; \`classic\` can.`;
  const sentence = `Corrosion is not checked: buried steel rusts, and this keeps its full section. ${advice}`;
  return [warning('corrosion', `groups.${steel}`, sentence)];
}

/** Adds to a method's own list every way this wall could fail that nothing looked at. */
export function withOmissions(
  wall: Wall,
  layers: readonly Layer[],
  checks: readonly Check[],
  accounted: readonly NotChecked[],
  pending: readonly CheckId[],
): NotChecked[] {
  const omitted: NotChecked[] = [];
  const expect = (id: CheckId, reason = `The ${wall.method} method makes no such check.`): void => {
    if (!pending.includes(id) && !checks.some((check) => check.id === id)) omitted.push({ id, reason });
  };
  const laid = layers.filter((layer) => layer.product.kind !== 'nail');

  if (laid.length > 0) {
    for (const id of ['sliding', 'overturning', 'eccentricity', 'bearing', 'rupture', 'pullout'] as const)
      expect(id);
    const loose = withoutConnection(layers, checks).length;
    if (loose > 0) {
      const which = loose < laid.length ? ' for some of the layers' : '';
      omitted.push({ id: 'connection', reason: `No \`connection_strength\` is given${which}.` });
    }
    if (laid.some((layer) => isGeosynthetic(layer.product))) expect('layer_sliding');
    if (wall.facing?.kind !== 'skin_plate') {
      omitted.push({ id: 'facing', reason: "The facing's own strength is left to its supplier." });
    }
  }
  if (wall.designLife === undefined && layers.some((layer) => !isGeosynthetic(layer.product))) {
    omitted.push({
      id: 'corrosion',
      reason: 'No `design_life` is given, so the steel keeps its full section.',
    });
  }
  expect('global');
  if (layers.length > 0) expect('compound');
  omitted.push({ id: 'settlement', reason: 'Rewall checks strength, not movement.' });
  return [...accounted, ...omitted.filter(({ id }) => !accounted.some((other) => other.id === id))];
}

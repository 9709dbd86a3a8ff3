// What to say of a unit that Rewall doesn't read. Most of those are real units, a letter from one of another size.

import { UNITS } from '../../units/units.js';
import { excerpt, problem, replacement, suggesting, type Problem, type Span } from '../problem.js';
import { isSwapped } from '../spelling.js';

/** Other ways to write the very same unit. */
const SAME: readonly [RegExp, string][] = [
  [/^(g|gm|gr|gf)\/(cc|cm\^?[3³])$/, 't/m3'],
  [/^kn\/(cum|cbm)$/, 'kN/m3'],
  [/^kn\/sqm$/, 'kN/m2'],
  [/^lbs?\/(sf|sqft)$/, 'psf'],
  [/^lbs?\/(cf|cuft)$/, 'pcf'],
  [/^lbs?\/lf$/, 'plf'],
];

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';

export function unknownUnit(spelling: string, span: Span): Problem {
  const typed = spelling.toLowerCase();
  const complaint = `\`${excerpt(spelling)}\` is not a unit that Rewall knows.`;
  if (spelling === 'H')
    return problem('unknown-unit', span, `${complaint} For the wall's height, write \`* height\`.`, [
      replacement(span, ' * height'),
    ]);
  const slips = UNITS.filter(({ name }) => isSlip(typed, name.toLowerCase()));
  const meant = SAME.find(([pattern]) => pattern.test(typed))?.[1] ?? (slips[1] ? undefined : slips[0]?.name);
  const otherwise = /^(t|tf|ton[sf]?)(\/|$)/.test(typed)
    ? 'A ton may be metric, short or long. Write `t/m`, `t/m2` or `t/m3` for the tonne, `tsf` for 2,000 lb on a square foot, or use kN or kips.'
    : 'Convert the value to one that it does. To multiply by a named value, put `*` before the name.';
  return suggesting('unknown-unit', span, complaint, meant, otherwise);
}

/** Letters swapped, or the key beside the right one. The first letter may be a prefix, and a digit is a power. */
function isSlip(typed: string, known: string): boolean {
  if (known.length < 3 || typed.length !== known.length) return false;
  if (isSwapped(typed, known)) return true;
  const [at, ...others] = [...known].flatMap((letter, index) => (letter === typed[index] ? [] : index));
  if (!at || others.length > 0) return false;
  const [struck, meant] = [typed.charAt(at), known.charAt(at)];
  return KEYBOARD.includes(struck + meant) || KEYBOARD.includes(meant + struck);
}

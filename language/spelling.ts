// Which name a slip of the fingers was meant to be. A name that is merely close may mean something else.

import { distance } from 'fastest-levenshtein';

/** The one candidate that the name is a misspelling of. Between two, a guess could be the wrong one. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = lettersOf(name);
  const close = [...new Set(candidates)].filter(
    (each) => Math.abs(lettersOf(each).length - typed.length) <= 2,
  );
  const same = close.filter((each) => lettersOf(each) === typed);
  const found = same.length > 0 ? same : close.filter((each) => isMisspelling(name, each));
  return found.length === 1 ? found[0] : undefined;
}

function lettersOf(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** `Fill_B`, `FillB` and `Fill2` are each two words. */
function wordsOf(name: string): string[] {
  return name.split(/_|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/u).map(lettersOf);
}

/** Word for word, so that `backslope_length` is no misspelling of `backslope_height`. */
function isMisspelling(name: string, candidate: string): boolean {
  const [typed, known] = [wordsOf(name), wordsOf(candidate)];
  return typed.length === known.length && typed.every((word, at) => isSlip(word, known[at] ?? ''));
}

/** A number, a short word or a first letter is what tells names apart: `Sand2`, `ev_max`, `weight`. */
function isSlip(typed: string, known: string): boolean {
  if (typed === known) return true;
  if (/\d/.test(typed + known) || known.length < 3) return false;
  if (isSwapped(typed, known)) return true;
  const startsAlike = typed[0] === known[0] || typed === known.slice(1);
  return known.length > 3 && startsAlike && distance(typed, known) === 1;
}

/** Whether two letters side by side have changed places. */
export function isSwapped(typed: string, known: string): boolean {
  const at = known.split('').findIndex((letter, index) => letter !== typed[index]);
  return (
    at >= 0 && typed === known.slice(0, at) + known.charAt(at + 1) + known.charAt(at) + known.slice(at + 2)
  );
}

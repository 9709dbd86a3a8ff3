// Lays out the key below the drawing.

import type { Point } from '../../engine/model/analysis.js';
import { LINE_HEIGHT, shortened, textWidth, wrapped } from '../charts/text.js';
import { SAMPLE, type Note } from './marks.js';

export interface KeyEntry {
  readonly note: Note;
  /** The left end of the middle of its first line. */
  readonly at: Point;
  /** From `at` to the text. */
  readonly indent: number;
  /** The title, cut to fit; it starts the first line. */
  readonly title?: string;
  readonly lines: readonly string[];
  readonly width: number;
}

const GAP = 18;
const ROW = LINE_HEIGHT + 5;

/** Flows the entries into rows. Each group starts a row of its own. */
export function keyOf(
  groups: readonly (readonly Note[])[],
  width: number,
  top: number,
): { entries: KeyEntry[]; bottom: number } {
  const entries: KeyEntry[] = [];
  let bottom = top;
  for (const notes of groups) {
    let [x, y] = [0, bottom];
    for (const note of abridged(notes)) {
      const entry = set(note, width);
      if (x > 0 && x + entry.width > width) [x, y] = [0, bottom];
      entries.push({ ...entry, at: [x + 1, y + ROW / 2] });
      bottom = Math.max(bottom, y + ROW + (entry.lines.length - 1) * LINE_HEIGHT);
      x += entry.width + GAP;
    }
  }
  return { entries, bottom };
}

/** More of a family than this would push the drawing off its page. */
const MOST_OF_A_FAMILY = 8;

/** Without repeats, and with each long family cut short. */
function abridged(notes: readonly Note[]): Note[] {
  const said = ({ title, phrases }: Note): string => `${title}\n${phrases.join()}`;
  const texts = notes.map(said);
  const distinct = notes.filter((note, index) => !note.family || texts.indexOf(said(note)) === index);
  return distinct.flatMap((note) => {
    const kin = distinct.filter(({ family }) => family === note.family);
    const rank = kin.indexOf(note);
    if (!note.family || kin.length <= MOST_OF_A_FAMILY + 1 || rank < MOST_OF_A_FAMILY) return note;
    const phrases = [`and ${kin.length - rank} more ${note.family}`];
    return rank === MOST_OF_A_FAMILY ? { sample: [], phrases, input: note.input } : [];
  });
}

function set(note: Note, width: number): Omit<KeyEntry, 'at'> {
  const indent = note.sample ? SAMPLE.width + 7 : 0;
  const room = width - indent - 2;
  const title = note.title === undefined ? undefined : shortened(note.title, room, true);
  const lead = title === undefined ? 0 : textWidth(title, true) + 8;
  const whole = note.phrases.join(', ');
  if (lead + textWidth(whole) <= room) {
    return { note, indent, title, lines: [whole], width: indent + lead + textWidth(whole) };
  }
  const lines = note.phrases.length > 1 ? wrapped(note.phrases, room) : wrapped(whole.split(' '), room, ' ');
  return { note, indent, title, lines: title === undefined ? lines : ['', ...lines], width };
}

// Where the characters of a marked-content sequence are painted, in little enough room to be kept for a whole book.
import type { Face } from './faces.js';
import { LEAST_SPACE, type Place } from './pen.js';

/** Glyphs that touch each other, on one baseline and in one font. The measures are those of a `Place`. */
export interface PlacedText extends Pick<Place, 'across' | 'em' | 'turns'> {
  /** The offset of its first character in the text of the sequence. */
  readonly start: number;
  /** Where each character starts along the line, and where the last one ends. */
  readonly edges: number[];
  readonly isItalic: boolean;
  readonly isMonospaced: boolean;
}

export const endOf = ({ start, edges }: PlacedText): number => start + edges.length - 1;

function touches(last: PlacedText, { along, across, em, turns }: Place): boolean {
  const gap = Math.abs(along - (last.edges.at(-1) ?? NaN));
  return last.em === em && last.turns === turns && Math.abs(last.across - across) < em / 100 && gap < LEAST_SPACE * em;
}

/** Notes a glyph that stands for the characters from `start` to `end`. Those of a ligature share its width. */
export function addGlyph(placed: PlacedText[], start: number, end: number, place: Place, face: Face | undefined): void {
  const { along, across, width, em, turns } = place;
  const isItalic = face?.isItalic === true || place.isSlanted === true;
  const isMonospaced = face?.isMonospaced === true;
  let last = placed.at(-1);
  const isAlike = last?.isItalic === isItalic && last.isMonospaced === isMonospaced;
  if (!last || !isAlike || endOf(last) !== start || !touches(last, place)) {
    if (start === end) return;
    placed.push((last = { start, edges: [along], across, em, turns, isItalic, isMonospaced }));
  }
  // A glyph without text, such as the second under one replacement text, widens the character before it.
  last.edges[last.edges.length - 1] = start === end ? along + width : along;
  for (let count = 1; count <= end - start; count++) last.edges.push(along + (width * count) / (end - start));
}

/** What is placed of the characters from `from` to `to`, with offsets that are `shift` greater. */
export function placedBetween(placed: readonly PlacedText[], from: number, to: number, shift = 0): PlacedText[] {
  return placed.flatMap((whole) => {
    const start = Math.max(whole.start, from);
    const end = Math.min(endOf(whole), to);
    if (start >= end) return [];
    return { ...whole, start: start + shift, edges: whole.edges.slice(start - whole.start, end - whole.start + 1) };
  });
}

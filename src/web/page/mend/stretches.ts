// The stretches of a reference's text that a person can choose.
import type { ReportedReference } from '../../../retag/report/report.js';

export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** That of its field, if it is one. */
  readonly name?: string;
}

/** Scripts without spaces can be divided after any letter. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}`;
const WORD = new RegExp(String.raw`(?:(?![${UNSPACED}])\p{L}\p{M}*)+|\p{N}+|\S\p{M}*`, 'gu');

/** All of the text, as its fields and what lies between them. */
export function partsOf({ text, fields }: ReportedReference): Stretch[] {
  const parts: Stretch[] = [];
  let at = 0;
  for (const field of fields) {
    parts.push({ start: at, end: field.start }, field);
    at = field.end;
  }
  return [...parts, { start: at, end: text.length }].filter(({ start, end }) => start < end);
}

/** Words, numbers and single marks, so that "12(3)" is four. None crosses the edge of a field. */
export function wordsOf(reference: ReportedReference): Stretch[] {
  return partsOf(reference).flatMap(({ start, end }) =>
    Array.from(reference.text.slice(start, end).matchAll(WORD), ({ 0: word, index }) => ({
      start: start + index,
      end: start + index + word.length,
    })),
  );
}

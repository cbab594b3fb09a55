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

/** The fields, and the words between them without their punctuation. */
export function choosablePartsOf(reference: ReportedReference): Stretch[] {
  const words = wordsOf(reference).filter(({ start, end }) => /[\p{L}\p{N}]/u.test(reference.text.slice(start, end)));
  return partsOf(reference).flatMap((part) => {
    if (part.name) return part;
    const inside = words.filter(({ start }) => start >= part.start && start < part.end);
    const first = inside[0];
    const last = inside.at(-1);
    if (!first || !last) return [];
    const endsInInitial = /^\p{Lu}\.$/u.test(reference.text.slice(last.start, Math.min(last.end + 1, part.end)));
    return { start: first.start, end: last.end + Number(endsInInitial) };
  });
}

/** In characters: how much of the text tells one place of a word from another. */
const CONTEXT = 24;

/** A screen reader may not say a mark that stands alone. */
const MARKS = new Map(
  Object.entries({
    '.': 'full stop',
    ',': 'comma',
    ':': 'colon',
    ';': 'semicolon',
    '(': 'opening bracket',
    ')': 'closing bracket',
    '?': 'question mark',
    '-': 'hyphen',
    '–': 'dash',
    '/': 'slash',
  }),
);

/** A word as the start of a stretch. It comes first, so that typing finds it in a list. */
export function asStart(text: string, { start, end }: Stretch): string {
  const rest = text.slice(end, end + CONTEXT).toWellFormed() + (end + CONTEXT < text.length ? '…' : '');
  const mark = MARKS.get(text.slice(start, end));
  return mark ? `${mark} before “${rest.trim()}”` : text.slice(start, end) + rest;
}

export function asEnd(text: string, { start, end }: Stretch): string {
  const word = text.slice(start, end);
  const before = text.slice(0, start).trimEnd().split(' ').slice(-2).join(' ').slice(-CONTEXT).toWellFormed();
  return (MARKS.get(word) ?? word) + (before && ` after “${before}”`);
}

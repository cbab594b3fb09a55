import { plainText } from '../text/rich-text.js';
import { textOf, valueOf, type Entry } from './entry.js';
import type { NameList } from './name.js';

export const LEAD_FIELDS: readonly string[] = ['author', 'editor', 'translator'];

/** The names that an entry starts with in most styles. */
export function leadOf(entry: Entry): readonly [field: string, names: NameList] | undefined {
  for (const field of LEAD_FIELDS) {
    const names = valueOf(entry, field, 'names');
    if (names) return [field, names];
  }
  return undefined;
}

/** The first author, the year and the title, as in "van Birch, 2023, Frogs". A reference from BibTeX has only its text. */
export function nameOfWork(entry: Entry): string {
  const [first] = leadOf(entry)?.[1].names ?? [];
  const parts = [
    `${plainText(first?.prefix)} ${plainText(first?.family)}`.trim(),
    String(valueOf(entry, 'date', 'date')?.start.year ?? textOf(entry, 'year')),
    textOf(entry, 'title'),
  ];
  return parts.filter(Boolean).join(', ') || plainText(entry.formatted?.body);
}

/** The names that a dash stands for, as in "Ash, Bo and Mia Teal". `word` gives the terms `and` and `andothers`. */
export function spokenNames({ names, more }: NameList, word: (term: string) => string): string {
  const each = names.map(({ prefix, family, given }, index) => {
    const last = `${plainText(prefix)} ${plainText(family)}`.trim();
    return !given ? last : index === 0 ? `${last}, ${plainText(given)}` : `${plainText(given)} ${last}`;
  });
  if (more || each.length > 3) return `${each[0] ?? ''} ${word('andothers')}`;
  return each.length > 1 ? `${each.slice(0, -1).join(', ')} ${word('and')} ${each.at(-1) ?? ''}` : each.join('');
}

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

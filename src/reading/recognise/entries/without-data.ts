// A Word file may hold the data of only some works, if its author has typed the others into the list.
import { textOf, type Entry } from '../../../model/bib/entry.js';
import type { FoundReference } from '../../segment/found.js';
import { fold } from '../../text/printed-text.js';

/** Of a longer title, a style may leave out the end. */
const LONGEST_MARK = 60;

/** The references that are of none of the entries. An entry stands for one reference, and is known by its title or address. */
export function referencesWithoutData(
  references: readonly FoundReference[],
  entries: readonly Entry[],
): FoundReference[] {
  const open = references.map((reference) => ({ reference, letters: fold(reference.text) }));
  const marksOf = (entry: Entry): string[] =>
    [
      fold(textOf(entry, 'doi')),
      fold(textOf(entry, 'url')),
      fold(textOf(entry, 'title')).slice(0, LONGEST_MARK),
    ].filter(Boolean);
  // The longer titles choose first, since "Reeds" is also in the reference to "Reeds of Wales".
  const works = entries.map(marksOf).sort((a, b) => (b.at(-1)?.length ?? 0) - (a.at(-1)?.length ?? 0));
  for (const marks of works) {
    const counts = open.map(({ letters }) => marks.filter((mark) => letters.includes(mark)).length);
    const most = Math.max(0, ...counts);
    if (most > 0) open.splice(counts.indexOf(most), 1);
  }
  return open.map(({ reference }) => reference);
}

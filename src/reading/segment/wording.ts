// An element's text on one line, for a reference or a note that is known by its tags alone.
import type { ContentReader } from '../../pdf/read/content.js';
import { MOST_RISE } from '../../pdf/read/pen.js';
import type { Passage } from '../text/passage.js';
import { stretchesOf } from '../text/placement.js';
import { joinRows } from './join-rows.js';
import type { Vocabulary } from './vocabulary.js';

const tidied = (text: string): string =>
  text
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/(?<=\p{Pd})\u200a(?=\S)/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\u00ad(?!$)/g, '');

/** The text from the offset `start` on. A word or an address that the end of a line has cut is whole again. */
export function wordingOf(
  passage: Passage,
  start: number,
  reader: ContentReader,
  vocabulary: () => Vocabulary,
): string {
  const stretches = stretchesOf(passage, reader).filter(({ end }) => end > start);
  const starts = stretches.flatMap(({ start: offset, page, across, em }, index) => {
    const before = stretches[index - 1];
    if (!before) return [];
    const isOnLine = before.page === page && Math.abs(before.across - across) <= MOST_RISE * Math.max(em, before.em);
    return isOnLine ? [] : offset;
  });
  const rows = [start, ...starts].map((offset, index) => ({
    text: tidied(passage.text.slice(offset, starts[index])),
    italics: [],
  }));
  return joinRows(rows, 0, vocabulary).text;
}

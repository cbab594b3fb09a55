// The lists among a document's rows, whatever kind of file they come from.
import type { FoundList, FoundReference } from './found.js';
import { withoutNumber } from './heading-words.js';
import { joinRows } from './join-rows.js';
import type { Row } from './row.js';
import { partsIn } from './sections.js';
import type { Item } from './stretch.js';
import { Vocabulary } from './vocabulary.js';

export interface Findings {
  readonly lists: FoundList[];
  /** Runs of rows inside the lists that belong to no reference. */
  readonly passedOver: (readonly Row[])[];
}

export function referenceOf({ rows, label }: Item, vocabulary: () => Vocabulary): FoundReference {
  const { text, italics } = joinRows(rows, label?.end ?? 0, vocabulary);
  const { page, line } = rows[0] ?? {};
  return {
    ...(label?.text ? { label: label.text } : {}),
    text,
    ...(italics.length > 0 ? { italics } : {}),
    ...(page ? { page } : {}),
    ...(line ? { line } : {}),
  };
}

export function findLists(rows: readonly Row[]): Findings {
  let words: Vocabulary | undefined;
  const vocabulary = (): Vocabulary => (words ??= new Vocabulary(rows));
  const parts = partsIn(rows, rows[0]?.isTyped === true);
  const lists: { heading?: string; references: FoundReference[] }[] = [];
  for (const part of parts) {
    for (const [index, item] of part.items.entries()) {
      const heading = index === 0 ? part.heading : item.heading;
      if (heading || index === 0)
        lists.push({ ...(heading ? { heading: withoutNumber(heading.text) } : {}), references: [] });
      const reference = referenceOf(item, vocabulary);
      if (reference.text) lists.at(-1)?.references.push(reference);
    }
  }
  return {
    lists: lists.filter(({ references }) => references.length > 0),
    passedOver: parts.flatMap(({ passedOver }) => passedOver),
  };
}

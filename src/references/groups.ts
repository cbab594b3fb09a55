import { keysOf, valueOf, type Entry } from '../model/bib/entry.js';
import { plainText } from '../model/text/rich-text.js';
import type { BibStrings } from '../processors/native/locale/bib-strings.js';
import { upperFirst } from '../model/text/case.js';
import { getOrAdd } from '../support/maps.js';

export const GROUPINGS = ['year', 'type', 'keyword'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface Group {
  readonly heading: string;
  readonly entries: readonly Entry[];
}

/** The term for each heading by type, in the order of the headings. */
const KINDS_OF_WORK: readonly (readonly [term: string, types: RegExp])[] = [
  ['groupbooks', /^(mv)?(book|collection|proceedings|reference)$|^(booklet|manual)$/],
  ['groupchapters', /^(inbook|bookinbook|incollection|inreference|suppbook|suppcollection)$/],
  ['grouparticles', /^(article|review|periodical|suppperiodical)$/],
  ['grouppapers', /^(inproceedings|presentation)$/],
  ['grouptheses', /^thesis$/],
  ['groupreports', /^(report|standard)$/],
  ['grouppatents', /^patent$/],
  ['grouponline', /^(online|software|dataset)$/],
];

/** The heading that an entry stands under, and a number that orders the headings; nothing for the remainder. */
function placeOf(
  entry: Entry,
  grouping: Grouping,
  strings: BibStrings,
  keywords: readonly string[],
): readonly [string, number] | undefined {
  if (grouping === 'type') {
    const index = KINDS_OF_WORK.findIndex(([, types]) => types.test(entry.type));
    return index < 0 ? undefined : [strings.get(KINDS_OF_WORK[index]?.[0] ?? '')?.long ?? '', index];
  }
  if (grouping === 'keyword') {
    const ofEntry = keysOf(entry, 'keywords');
    const index = keywords.findIndex((keyword) =>
      ofEntry.some((candidate) => candidate.toLowerCase() === keyword.toLowerCase()),
    );
    const keyword = keywords[index] ?? ofEntry[0];
    return keyword === undefined ? undefined : [keyword, index];
  }
  const { year, yearText } = valueOf(entry, entry.labels?.dateSource ?? 'date', 'date')?.start ?? {};
  if (year !== undefined) return [String(year).replace('-', '−'), -year];
  return yearText && [strings.get(plainText(yearText))?.long ?? plainText(yearText), -Infinity];
}

/** Divides a list under headings: years from the latest, types from books, keywords as given or else alphabetically. */
export function groupEntries(
  entries: readonly Entry[],
  grouping: Grouping,
  strings: BibStrings,
  keywords: readonly string[] = [],
): Group[] {
  const remainder = [strings.get(grouping === 'year' ? 'nodate' : 'groupother')?.long ?? '', Infinity] as const;
  const groups = new Map<string, { heading: string; rank: number; entries: Entry[] }>();
  for (const entry of entries) {
    const [text, rank] = placeOf(entry, grouping, strings, keywords) ?? remainder;
    const heading = upperFirst(text);
    getOrAdd(groups, heading, () => ({ heading, rank, entries: [] })).entries.push(entry);
  }
  const collator = new Intl.Collator(strings.locale.tag);
  return [...groups.values()].sort((a, b) =>
    a.rank === b.rank ? collator.compare(a.heading, b.heading) : a.rank - b.rank,
  );
}

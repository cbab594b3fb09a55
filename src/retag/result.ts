// The summary's public type. It is kept apart from summary.ts, so that the library's types do not import the PDF parser's.

export interface RetagSummary {
  /** The entries that have been tagged, each with the fields that were found, and the words that belong to none. */
  readonly entries: readonly {
    readonly key: string;
    readonly fields: readonly string[];
    readonly untagged: readonly string[];
  }[];
  /** How many items the reference lists have, whether an entry was found for them or not. */
  readonly items: number;
  readonly fields: number;
  readonly expansions: number;
  /** The text of the items for which no entry was found. */
  readonly unmatched: readonly string[];
  /** How many items had their fields tagged already, and how many whole lists are bibtag's own. */
  readonly taggedBefore: number;
  readonly ownLists: number;
}

export function describeSummary(summary: RetagSummary): string {
  const { entries, items, fields, expansions, unmatched, taggedBefore, ownLists } = summary;
  const count = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;
  const incomplete = entries.filter(({ untagged }) => untagged.length > 0).length;
  return [
    entries.length > 0
      ? `tagged ${count(entries.length, 'entry', 'entries')}, with ${count(fields, 'field')} and ${count(expansions, 'expansion')}`
      : 'nothing was left to tag',
    taggedBefore > 0 && `${count(taggedBefore, 'item was', 'items were')} tagged already`,
    ownLists > 0 && `${count(ownLists, 'list is', 'lists are')} from bibtag`,
    incomplete > 0 && `${count(incomplete, 'entry has', 'entries have')} text in no field`,
    unmatched.length > 0 && `${count(unmatched.length, 'item matches', 'items match')} no entry, out of ${items}`,
  ]
    .filter(Boolean)
    .join('; ');
}

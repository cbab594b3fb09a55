// The summary's public type. It is kept apart from summary.ts, so that the library's types do not import the PDF parser's.
import { counted } from '../support/words.js';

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
  /** The text of the items for which the sources have no entry. Without a source, those that have got no fields. */
  readonly unmatched: readonly string[];
  /** How many items had their fields tagged already, and how many whole lists are bibtag's own. */
  readonly taggedBefore: number;
  readonly ownLists: number;
  /** How many of the `entries` are read from the printed text alone. */
  readonly parsed: number;
  /** How many references are in footnotes. They are not among the `items`. */
  readonly notes: number;
  /** How many addresses in the references can be followed, by the producer's links or by new ones. */
  readonly links: number;
  /** How many citations lead to their entries, how many others do not, and how many items have no citation. */
  readonly citations: number;
  readonly unlinked: number;
  readonly uncited: number;
  /** As in the report. */
  readonly machineTagged?: readonly string[];
}

export function describeSummary(summary: RetagSummary): string {
  const { entries, items, fields, expansions, unmatched, taggedBefore, ownLists, parsed, notes } = summary;
  const some = (count: number, one: string, many: string): string | false => count > 0 && counted(count, one, many);
  const incomplete = entries.filter(({ untagged }) => untagged.length > 0).length;
  return [
    entries.length > 0
      ? `tagged ${counted(entries.length, 'entry', 'entries')}, with ${counted(fields, 'field')} and ${counted(expansions, 'expansion')}`
      : 'no entry was left to tag',
    some(parsed, 'is parsed from its printed text', 'are parsed from their printed text'),
    some(notes, 'is in a footnote', 'are in footnotes'),
    some(taggedBefore, 'item was tagged already', 'items were tagged already'),
    some(ownLists, 'list is from bibtag', 'lists are from bibtag'),
    some(incomplete, 'entry has text in no field', 'entries have text in no field'),
    unmatched.length > 0 && `${counted(unmatched.length, 'item matches', 'items match')} no entry, out of ${items}`,
    some(summary.links, 'address is linked', 'addresses are linked'),
    some(summary.citations, 'citation is linked', 'citations are linked'),
    some(summary.unlinked, 'citation is left without a link', 'citations are left without a link'),
    some(summary.uncited, 'entry has no citation', 'entries have no citation'),
    summary.machineTagged && 'the rest of the document was tagged by a machine, and needs a check',
  ]
    .filter(Boolean)
    .join('; ');
}

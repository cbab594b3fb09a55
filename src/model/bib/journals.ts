import { expandJournalWords } from '../text/journal-words.js';
import { plainText, type RichText } from '../text/rich-text.js';
import { valueOf, type Entry } from './entry.js';

/** Full names, by the `journalKey` of their abbreviations. */
export type JournalList = ReadonlyMap<string, string>;

export interface FullName {
  readonly text: RichText;
  /** It is made of the usual readings of the words, which are English. So it may lack an "of", and is never printed. */
  readonly isInferred: boolean;
}

export const JOURNAL_FIELDS: ReadonlySet<string> = new Set(['journaltitle', 'shortjournal', 'journal']);

/** Abbreviations differ in their periods, spaces and case. */
export function journalKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** Whether the letters of one text occur in another, in their order. */
export function abbreviates(short: string, long: string): boolean {
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length;
}

/** The full name of an entry's journal, if what is printed for it is an abbreviation. */
export function fullJournalName(
  entry: Entry,
  field: string,
  printed: string,
  list?: JournalList,
): FullName | undefined {
  // EndNote's "alternate title" may be either form, so the short name may be the longer one.
  for (const other of ['fjournal', 'journaltitle', 'shortjournal']) {
    const text = other === field ? undefined : valueOf(entry, other, 'text')?.text;
    if (!text) continue;
    const short = journalKey(printed);
    const long = journalKey(plainText(text));
    if (long.length > short.length && (other !== 'shortjournal' || abbreviates(short, long)))
      return { text, isInferred: false };
  }
  const listed = list?.get(journalKey(printed));
  if (listed !== undefined)
    return journalKey(listed) === journalKey(printed) ? undefined : { text: [listed], isInferred: false };
  const words =
    printed.includes('.') || /\b(?:J|Proc|Lett|Res|Rev|Soc|Trans)\b/.test(printed)
      ? expandJournalWords(printed)
      : undefined;
  return words ? { text: [words], isInferred: true } : undefined;
}

// Sources that have references only as printed text: a text file, a Word file, or a PDF.
import { isWordFile, readWordFile } from '../documents/docx/index.js';
import { decode } from '../formats/decode.js';
import { assignKeys } from '../formats/keys.js';
import type { Source } from '../formats/read.js';
import type { Database, Entry } from '../model/bib/entry.js';
import { languageTag } from '../model/text/languages.js';
import { asPrinted, withParsedFields } from '../reading/recognise/entries/as-printed.js';
import { referencesWithoutData } from '../reading/recognise/entries/without-data.js';
import {
  doubtsOf,
  entriesOfReferences,
  isDoubtfulItem,
  nameOf,
  parseLists,
  type ReadList,
} from '../reading/recognise/read-lists.js';
import type { FoundList, FoundReference } from '../reading/segment/found.js';
import { listsInParagraphs } from '../reading/segment/in-paragraphs.js';
import { listsInText } from '../reading/segment/in-text.js';
import { BibtagError, Report } from '../support/diagnostics.js';
import { lexiconFor } from './lexicons.js';

/** The lists of a document, with the language that it declares. */
export interface PrintedDocument {
  readonly lists: readonly FoundList[];
  readonly lang?: string;
}

/** A source whose lists have been found ahead, as those of a PDF must be, since reading one cannot be done at once. */
export interface SearchedSource extends Source {
  readonly printed: PrintedDocument;
}

/** The first row of a spreadsheet, such as `Authors,Title,Year`. Its other rows would pass for references. */
const TABLE_HEAD = /^\s*(?:"?\p{L}[\p{L} _]{0,40}"?[,;\t]){2,}"?\p{L}[\p{L} _]{0,40}"?(?:[,;\t]\S|\r?\n)/u;

export const noListError = (file: string | undefined): BibtagError =>
  new BibtagError(
    'input',
    'no list of references is found; give the list as text, with each reference on a line of its own',
    { file },
  );

const placeOf = (reference: FoundReference): string =>
  nameOf(reference) + (reference.page ? ` on page ${reference.page}` : '');

export function reportDoubts(lists: readonly ReadList[], file: string | undefined, report: Report): void {
  for (const reference of lists.flatMap(({ references }) => references)) {
    const { fields, line } = reference;
    const problem = fields.length === 0 ? 'no field is recognised' : doubtsOf(reference).join(', and ');
    if (problem)
      report.warn({ position: { file, line } }, `in ${placeOf(reference)}, ${problem}; that stays plain text`);
    else if (isDoubtfulItem(reference))
      report.warn({ position: { file, line } }, `${placeOf(reference)} is in the list, but may be no reference`);
  }
}

/** For a job whose user may not know that it has had to parse. */
export function reportParsing(lists: readonly ReadList[], file: string | undefined, report: Report): void {
  report.warn(
    { position: { file } },
    'the fields are read from the printed text, and may be wrong; a .bib file would give exact ones',
  );
  reportDoubts(lists, file, report);
}

/** The entries of each list, with keys that are unique among all. With `keepsText`, each also has its text as it was printed. */
export function entriesOfLists(
  lists: readonly ReadList[],
  file: string | undefined,
  lang = 'en',
  keepsText = false,
): Entry[][] {
  const lexicon = lexiconFor(languageTag(lang) ?? 'en');
  const references = lists.flatMap((list) => list.references);
  const entries = entriesOfReferences(references, lexicon, file).map((entry, index) => {
    const reference = keepsText && references[index];
    return reference ? { ...entry, formatted: withParsedFields(asPrinted(reference), reference.fields) } : entry;
  });
  const keyed = assignKeys(entries, new Report());
  return lists.map((list) => keyed.splice(0, list.references.length));
}

export async function searchPdf(pdf: Uint8Array, report: Report): Promise<PrintedDocument> {
  const { readLines } = await import('../reading/text/pdf-lines.js');
  const { listsInLines } = await import('../reading/segment/in-lines.js');
  const { lines, lang } = await readLines(pdf, report);
  return { lists: listsInLines(lines, report), lang };
}

/** What a file holds: the entries that Word or a reference manager has left in it, if any, and its printed lists. */
export interface Holdings {
  readonly entries: readonly Entry[];
  readonly printed: () => PrintedDocument;
}

/** The finders of lists know a place's line, but not its file. */
function foundIn(file: string | undefined, report: Report, find: (own: Report) => FoundList[]): FoundList[] {
  const own = new Report();
  const lists = find(own);
  for (const { line, message } of own.diagnostics) report.warn({ position: { file, line } }, message);
  return lists;
}

/** `isByLine` says that each line of a text is one reference. */
export function holdingsOf(
  source: Source | SearchedSource,
  encoding: string | undefined,
  report: Report,
  isByLine = false,
): Holdings {
  const { name, content } = source;
  if ('printed' in source) return { entries: [], printed: () => source.printed };
  if (typeof content === 'string' || !isWordFile(content)) {
    const text = decode(content, name, encoding, report);
    return {
      entries: [],
      printed: () => ({
        lists: TABLE_HEAD.test(text) ? [] : foundIn(name, report, (own) => listsInText(text, isByLine, own)),
      }),
    };
  }
  const { entries, paragraphs, lang } = readWordFile(content, name, report);
  return {
    entries,
    printed: () => ({ lists: foundIn(name, report, (own) => listsInParagraphs(paragraphs(), own)), lang }),
  };
}

/** Entries for the references that a Word file has no data of. Their keys are left to be made beside those of the others. */
function typedEntriesOf({ entries, printed }: Holdings, file: string | undefined, report: Report): Entry[] {
  const { lists: found, lang } = printed();
  // Without a heading, sentences that only cite would pass for such references.
  const listed = found.flatMap(({ heading, references }) => (heading === undefined ? [] : references));
  const typed = referencesWithoutData(listed, entries);
  if (typed.length === 0) return [];
  const lists = parseLists([{ references: typed }]);
  const outcome =
    lists.length > 0
      ? 'their fields are read from the printed text, and may be wrong'
      : 'they are left out, since they do not look like references';
  const names = `${typed.slice(0, 3).map(placeOf).join(', ')}${typed.length > 3 ? ` and ${typed.length - 3} more` : ''}`;
  report.warn({ position: { file } }, `the file has no data for ${names}; ${outcome}`);
  reportDoubts(lists, file, report);
  return entriesOfLists(lists, file, lang)
    .flat()
    .map((entry) => ({ ...entry, key: '' }));
}

/** The entries that a Word file holds, and after them, those that its author has typed. */
export function allEntriesOf(holdings: Holdings, file: string | undefined, report: Report): Entry[] {
  const all = [...holdings.entries, ...typedEntriesOf(holdings, file, report)];
  return assignKeys(all, report, new Set(all));
}

export interface PrintedReading {
  readonly encoding?: string;
  /** A printed list keeps its text, its parts and their headings. */
  readonly asPrinted?: boolean;
}

/** Whether a source is a Word file or a PDF, and so in none of the formats that are text. */
export function isDocument(source: Source): boolean {
  return 'printed' in source || (typeof source.content !== 'string' && isWordFile(source.content));
}

/** A document's entries as a source of a list. Nothing if it has no references. */
export function readPrinted(
  source: Source,
  { encoding, asPrinted: keepsText }: PrintedReading,
  report: Report,
): Database[] | undefined {
  const { name } = source;
  const holdings = holdingsOf(source, encoding, report);
  if (holdings.entries.length > 0) return [{ entries: allEntriesOf(holdings, name, report), prepared: false }];
  const { lists: found, lang } = holdings.printed();
  const lists = parseLists(found);
  if (lists.length === 0) {
    if (isDocument(source)) throw noListError(name);
    return undefined;
  }
  reportParsing(lists, name, report);
  const entries = entriesOfLists(lists, name, lang, keepsText);
  if (!keepsText) return [{ entries: entries.flat(), prepared: false, lang }];
  return lists.map(({ heading }, index) => ({ entries: entries[index] ?? [], prepared: true, heading, lang }));
}

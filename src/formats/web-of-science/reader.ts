// Web of Science's tagged text, which it calls "plain text" and "EndNote desktop" (.ciw), and its table with tabs.
import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { wordSet } from '../../support/words.js';
import { Locator } from '../locator.js';
import { EntryBuilder } from '../plain/entry-builder.js';
import { literalName } from '../plain/names.js';
import { pageCountIn } from '../plain/pages.js';
import { withoutFinalPeriod } from '../plain/text.js';
import { addLinks, addPubmedId, addStandardNumbers } from '../tagged/identifiers.js';
import { addLanguage } from '../tagged/language.js';
import { scanRecords, type TaggedRecord, type TagSyntax } from '../tagged/records.js';
import { Tags } from '../tagged/tags.js';

/** Addresses, indexing, funding, citation counts, and the history of the record, in all of its databases. */
const RECORD_TAGS =
  wordSet(`AN BD C1 C3 CC CO CR D2 DA DL DT EM FP FU FX GA GE GI HC HO HP ID J9 JC MA MC MH MI MQ NR OA OI OR P2 PA PG PV RC
  RI RP SA SC SI SP ST TA TC TN U1 U2 UT WC
  WE Z8 Z9 ZA ZB ZR ZS`);

const SYNTAX: TagSyntax = {
  split: (line) => {
    const [head, tag = ''] = /^([A-Z][A-Z\d])(?:\s+|$)/.exec(line) ?? [];
    // The lines around the records end one as ER does.
    return head ? { tag: /^(?:FN|VR|EF)$/.test(tag) ? 'ER' : tag, value: line.slice(head.length) } : undefined;
  },
  starts: (tag) => tag === 'PT',
  end: 'ER',
  listTags: /^(?:A[UF]|B[AEF]|CA|GP|ED|CR|C1)$/,
  filler: /^null$/,
};

/** A book is its own source. Some of the databases say so, and others only repeat its title. */
function isWholeBook(tags: Tags): boolean {
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const [title, source] = ['TI', 'SO'].map((tag) => lettersOf(tags.peek(tag)[0] ?? ''));
  const documentType = tags.peek('DT').join(';');
  if (/chapter/i.test(documentType)) return false;
  return /(?:^|; ?)Book(?:;|$)/i.test(documentType) || !source || title === source;
}

function typeOf(entry: EntryBuilder, tags: Tags): string {
  const kind = tags.takeFirst('PT') ?? '';
  const documentType = tags.peek('DT').join(' ');
  if (kind === 'J') return 'article';
  if (kind === 'P') return 'patent';
  if (kind === 'C' || documentType.includes('Proceedings Paper')) return 'inproceedings';
  if (kind === 'B' || kind === 'S') return isWholeBook(tags) ? 'book' : 'incollection';
  entry.warn(`the type "${kind.slice(0, 40)}" is unknown, and is printed as @misc; choose a type that fits`);
  return 'misc';
}

const SOURCE_FIELDS: Readonly<Record<string, string | undefined>> = {
  article: 'journaltitle',
  inproceedings: 'booktitle',
  incollection: 'booktitle',
  book: 'title',
};

const FIELDS = Object.entries({
  shortjournal: 'JI',
  series: 'SE',
  volume: 'VL',
  number: 'IS PN',
  eid: 'AR',
  publisher: 'PU',
  location: 'PI',
  eventtitle: 'CT',
  venue: 'CL',
  eventdate: 'CY',
  abstract: 'AB',
});

/** The full names, where the record has them. */
function addPeople(entry: EntryBuilder, tags: Tags, field: string, full: string, short: string): void {
  const whole = tags.take(full);
  const abbreviated = tags.take(short);
  entry.setAll(field, whole.length > 0 ? whole : abbreviated);
}

/** Only the Core Collection has a first and a last page. MEDLINE, CABI and the others have a span, or a book's length. */
function addPages(entry: EntryBuilder, tags: Tags): void {
  const range = ['BP', 'EP'].flatMap((tag) => tags.takeFirst(tag) ?? []).join('–');
  const span = tags.takeFirst('PS') ?? '';
  const count = pageCountIn(span, entry.type === 'book');
  entry.set('pagetotal', count);
  entry.set('pages', range, count ? undefined : span);
}

function fill(entry: EntryBuilder, tags: Tags): void {
  entry.type = typeOf(entry, tags);
  addPeople(entry, tags, 'author', 'AF', 'AU');
  addPeople(entry, tags, entry.type === 'book' ? 'author' : 'bookauthor', 'BF', 'BA');
  addPeople(entry, tags, 'editor', 'BE', 'ED');
  entry.addNames('author', tags.take('CA').map(literalName));
  entry.setAll('organization', tags.take('GP'));
  entry.set('title', withoutFinalPeriod(tags.takeFirst('TI') ?? ''));
  entry.set(SOURCE_FIELDS[entry.type] ?? 'howpublished', tags.takeFirst('SO'));
  if (entry.type === 'article') tags.take('PU PI CT CL CY SE');
  const supplement = tags.takeFirst('SU');
  if (supplement) entry.set('number', [tags.takeFirst('IS'), `Suppl. ${supplement}`].filter(Boolean).join(', '));
  for (const [field, candidates] of FIELDS) entry.set(field, tags.takeFirst(candidates));
  if (entry.has('organization') && entry.text('organization') === entry.text('publisher')) entry.remove('organization');
  addPages(entry, tags);
  // An article that is online early has no issue yet, and so no other date.
  const published = tags.takeEach('PY PD');
  const early = tags.take('EA EY');
  entry.setAll('date', published.length > 0 ? published : early);
  entry.setAll('keywords', tags.take('DE'));
  addStandardNumbers(entry, tags.takeEach('SN EI BN'));
  addLinks(entry, { dois: tags.take('DI'), addresses: tags.take('AW') });
  addPubmedId(entry, tags.takeFirst('PM'));
  addLanguage(entry, tags.take('LA')[0]);
  tags.reportUnused(RECORD_TAGS);
}

function entryOf({ position, values }: TaggedRecord, report: Report): Entry[] {
  const key = values.find(({ tag }) => tag === 'UT')?.value ?? '';
  return new EntryBuilder(key, position, report).build((entry) => {
    fill(entry, new Tags(values, entry));
  });
}

export function readWebOfScience(text: string, file: string | undefined, report: Report): Entry[] {
  const records = scanRecords(text, file, SYNTAX, report);
  const last = records.at(-1);
  if (last && !/^ER\b/m.test(text.slice(text.lastIndexOf('\nPT ') + 1)))
    report.warn(last, 'the last record has no end (ER), so the file may be cut off; check it');
  return records.flatMap((record) => entryOf(record, report));
}

/** A spreadsheet saves a cell in quotation marks, and doubles those inside it. */
function unquoted(cell: string): string {
  const text = cell.trim();
  const inner = text.slice(1, -1);
  return text === `"${inner}"` && !inner.replaceAll('""', '').includes('"') ? inner.replaceAll('""', '"') : text;
}

const CELL = /("[^"]*(?:""[^"]*)*"(?=[\t\n]|$)|[^\t\n]*)(\t?)/y;

/**
 * The row at `start`. A spreadsheet's quotation marks may hold tabs and line ends, but those that Web of Science leaves
 * in titles are only text. So they count only if the row then has a cell for each of the `columns`.
 */
function rowAt(text: string, start: number, columns: number): { readonly cells: string[]; readonly end: number } {
  const cells: string[] = [];
  CELL.lastIndex = start;
  for (let cell = CELL.exec(text); cell; cell = cell[2] && cells.length <= columns ? CELL.exec(text) : null)
    cells.push(cell[1] ?? '');
  if (cells.length === columns) return { cells, end: CELL.lastIndex };
  const lineEnd = text.indexOf('\n', start);
  const end = lineEnd < 0 ? text.length : lineEnd;
  return { cells: text.slice(start, end).split('\t'), end };
}

/** A row has the tags of the rows below it. Joined files repeat it. */
export function readWebOfScienceTable(text: string, file: string | undefined, report: Report): Entry[] {
  const locator = new Locator(text, file);
  const entries: Entry[] = [];
  let tags: string[] = [];
  for (let start = 0; start < text.length;) {
    const position = { file, line: locator.at(start).line };
    const row = rowAt(text, start, tags.length);
    const cells = row.cells.map(unquoted);
    start = row.end + 1;
    if (cells.every((cell) => !cell)) continue;
    if ([/^PT$/i, /^TI$/i].every((tag) => cells.some((cell) => tag.test(cell))))
      tags = cells.map((cell) => cell.toUpperCase());
    else if (tags.length === 0)
      report.warnOnce({ position }, 'a line is above the row of tags (PT, TI), and is left out');
    else {
      const values = cells.map((value, column) => ({ tag: tags[column] ?? `column ${column + 1}`, value }));
      entries.push(...entryOf({ position, values }, report));
    }
  }
  return entries;
}

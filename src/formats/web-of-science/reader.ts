// Web of Science's tagged text, which it calls "plain text" and "EndNote desktop" (.ciw), and its table with tabs.
import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { EntryBuilder } from '../plain/entry-builder.js';
import { literalName } from '../plain/names.js';
import { addLinks, addPubmedId, addStandardNumbers } from '../tagged/identifiers.js';
import { addLanguage } from '../tagged/language.js';
import { scanRecords, type TaggedRecord, type TagSyntax } from '../tagged/records.js';
import { Tags, tagSet } from '../tagged/tags.js';

/** Addresses, indexing, funding, citation counts, and the history of the record. */
const RECORD_TAGS =
  tagSet(`C1 C3 CR D2 DA DL DT EM FP FU FX GA HC HO HP ID J9 MA NR OA OI P2 PA PG RI RP SC SI SP TC U1 U2 UT WC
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

function typeOf(entry: EntryBuilder, tags: Tags): string {
  const kind = tags.takeFirst('PT') ?? '';
  const documentType = tags.peek('DT').join(' ');
  if (kind === 'J') return 'article';
  if (kind === 'P') return 'patent';
  if (kind === 'C' || documentType.includes('Proceedings Paper')) return 'inproceedings';
  if (kind === 'B' || kind === 'S') return /^Book$/i.test(documentType) ? 'book' : 'incollection';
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
  const [whole, abbreviated] = [tags.take(full), tags.take(short)];
  entry.setAll(field, whole.length > 0 ? whole : abbreviated);
}

function fill(entry: EntryBuilder, tags: Tags): void {
  entry.type = typeOf(entry, tags);
  addPeople(entry, tags, 'author', 'AF', 'AU');
  addPeople(entry, tags, entry.type === 'book' ? 'author' : 'bookauthor', 'BF', 'BA');
  addPeople(entry, tags, 'editor', 'BE', 'ED');
  entry.addNames('author', tags.take('CA').map(literalName));
  entry.setAll('organization', tags.take('GP'));
  entry.set('title', tags.takeFirst('TI'));
  entry.set(SOURCE_FIELDS[entry.type] ?? 'howpublished', tags.takeFirst('SO'));
  if (entry.type === 'article') tags.take('PU PI CT CL CY SE');
  const supplement = tags.takeFirst('SU');
  if (supplement) entry.set('number', [tags.takeFirst('IS'), `Suppl. ${supplement}`].filter(Boolean).join(', '));
  for (const [field, candidates] of FIELDS) entry.set(field, tags.takeFirst(candidates));
  if (entry.has('organization') && entry.text('organization') === entry.text('publisher')) entry.remove('organization');
  entry.set('pages', ['BP', 'EP'].flatMap((tag) => tags.takeFirst(tag) ?? []).join('–'));
  // An article that is online early has no issue yet, and so no other date.
  const [published, early] = [tags.takeEach('PY PD'), tags.take('EA EY')];
  entry.setAll('date', published.length > 0 ? published : early);
  entry.setAll('keywords', tags.take('DE'));
  addStandardNumbers(entry, tags.takeEach('SN EI BN'));
  addLinks(entry, { dois: tags.take('DI'), addresses: [] });
  addPubmedId(entry, tags.takeFirst('PM'));
  addLanguage(entry, tags.take('LA')[0]);
  tags.reportUnused((tag) => RECORD_TAGS.has(tag));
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

/** The first row has the tags. Joined files repeat it. */
export function readWebOfScienceTable(text: string, file: string | undefined, report: Report): Entry[] {
  let tags: string[] = [];
  return text.split('\n').flatMap((line, index) => {
    const cells = line.split('\t').map(unquoted);
    if (cells.includes('PT') && cells.includes('TI')) tags = cells;
    if (tags === cells || !line.trim()) return [];
    const values = cells.map((value, column) => ({ tag: tags[column] ?? `column ${column + 1}`, value }));
    return entryOf({ position: { file, line: index + 1 }, values }, report);
  });
}

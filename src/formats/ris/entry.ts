// Gives the tags of RIS their meaning. EndNote's formats have the same fields under other names.
import { kindOfField } from '../../model/bib/data-model.js';
import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { parsePlainDate } from '../plain/dates.js';
import { EntryBuilder } from '../plain/entry-builder.js';
import { areMarkedAsEditors } from '../plain/names.js';
import { isNoPage, pageCountIn } from '../plain/pages.js';
import { withoutFinalPeriod } from '../plain/text.js';
import { addLinks, addPubmedId, addStandardNumbers, isDoi, isIssn, isStandardNumber } from '../tagged/identifiers.js';
import { addLanguage } from '../tagged/language.js';
import type { TaggedRecord } from '../tagged/records.js';
import { Tags } from '../tagged/tags.js';
import { COMMON_TAGS, GENERIC, RECORD_TAGS, RIS_TYPES, type RisType } from './table.js';

const DATABASE_NOTE =
  /^(?:Export Date|Cited [Bb]y|Times Cited|Accession Number|Correspondence Address|Conference code|CODEN|Funding |References:|RAYYAN|Copyright|Date (?:created|revised)|Last updated|Database copyright|doi:)|Times Cited:|\S@\S/;
const LONGEST_ISSUE = 60;
/** As in "50(2)" and "v. 7 issue 4". A year in brackets is no issue. */
const VOLUME_AND_ISSUE = /^(?:v(?:ol)?\. ?)?(\d+)(?: ?\((?=.*\)$)|,? (?:issue|no\.) ?)(\d{1,3}(?:[-/]\d{1,3})?)\)?$/i;
/** The catalogue number of a journal at the NLM, perhaps with its old code: "ab6, 100812345". */
const JOURNAL_CODE = /^(?:[a-z\d]{3}, ?)*\d{7,9}[ar]?(?:, ?[a-z\d]{3})*$/i;
const PROVIDER = /^(?:Scopus|ProQuest Dissertations)/i;

function isFromWebOfScience(tags: Tags): boolean {
  return tags.has('WE J9 JI PA') || tags.peek('AN').some((number) => number.startsWith('WOS:'));
}

/** Sets aside the tags that an exporter uses for something else than RIS says. */
function setAsideMisused(tags: Tags, { type, implied }: RisType): void {
  const setAside = (tag: string, isMisused: (value: string) => boolean): void => {
    if (tags.peek(tag).some(isMisused)) tags.take(tag);
  };
  // Web of Science has addresses here, and Ovid the authors of the works that an article cites.
  if (isFromWebOfScience(tags)) tags.take('C1 C3');
  if (type === 'article') tags.take('A2 A3 ED T3 CY PP PB PU PI');
  // For a journal, EndNote has the day on which an article went online here, and its first page.
  if (type === 'article' && !implied?.entrysubtype) tags.take('ET SE');
  // Ovid has the journal's code here, and Embase the addresses.
  const isFromOvid =
    tags.peek('L2 UR').some((url) => url.includes('ovid')) || tags.peek('DB').some((name) => /Ovid/i.test(name));
  if (type === 'article' && isFromOvid) tags.take('A4');
  // An article that has no issue gets the journal's code as one, and keeps it on its way through other programs.
  if (type === 'article')
    tags.discard('IS', (value) => JOURNAL_CODE.test(value) && (isFromOvid || value.includes(',')));
  // By the specification this is an issue, but Web of Science names the meeting that a paper came from.
  if (type !== 'inproceedings' && isFromWebOfScience(tags)) tags.take('CP');
  const isNumber = (value: string): boolean =>
    (type === 'article' ? !isFromOvid && !/\d{5}/.test(value) : true) && value.length <= 24 && /\d/.test(value);
  setAside('M1', (value) => !isNumber(value) && !(type === 'thesis' && value.length <= 24));
  setAside('M3', (value) => isDoi(value) || /^(?:Article|Review|Book|Conference paper)$/i.test(value));
  setAside('C1', (value) => value.length > 60);
  setAside('C2', (value) => !/\p{Ll}/u.test(value));
  for (const tag of ['T2', 'JF']) setAside(tag, (value) => type === 'thesis' && PROVIDER.test(value));
  const titles = new Set(tags.peek('TI T1'));
  setAside('ST', (value) => titles.has(value));
}

/** Takes off what exporters put around a value. */
function cleaned(entry: EntryBuilder, field: string, value: string): string {
  if (field === 'title') return withoutFinalPeriod(value.replace(/^Chapter [\w-]{1,20} [-–] /, ''));
  if (field === 'booktitle' || field === 'issuetitle') return withoutFinalPeriod(value);
  if (field !== 'number' || entry.type !== 'article' || value.length <= LONGEST_ISSUE) return value;
  entry.warn('an issue is too long to be one, and is left out; check the tag for it');
  return '';
}

function addPages(entry: EntryBuilder, tags: Tags, countsPages: boolean): void {
  const [start = '', end = ''] = ['SP PG', 'EP'].map((tag) => tags.takeFirst(tag));
  // PsycINFO divides "No Pagination Specified" between the two tags.
  if (/^No(?: Pagination)?$/.test(start)) return;
  const count = pageCountIn(end && start === '1' ? end : start + end, countsPages);
  if (count && (!end || !start || start === '1')) entry.set('pagetotal', count);
  else {
    // Some exporters have the whole range in the tag for the first page.
    const isWhole = isNoPage(end) || start === end || (/\w ?[-–] ?\w/.test(start) && !end.includes('-'));
    entry.set('pages', isWhole ? start : `${start}–${end}`);
  }
}

/** ScienceDirect has the book in BT and its series in T2, but the other way round for a volume of a serial. */
function isBookInBt(tags: Tags): boolean {
  const numbers = tags.peek('SN');
  return numbers.length > 0 ? !numbers.some(isIssn) : !tags.has('VL');
}

/** Fills the fields for which the record, and not just its type, tells the right tag. */
function addDisputedFields(entry: EntryBuilder, tags: Tags): void {
  if (entry.type === 'incollection' && tags.has('BT') && tags.has('T2') && isBookInBt(tags)) {
    entry.set('booktitle', cleaned(entry, 'booktitle', tags.takeFirst('BT') ?? ''));
    entry.set('series', tags.takeFirst('T3 T2'));
  }
  // The ACL Anthology and others have the proceedings, and their editors, in the tags for a series.
  if (entry.type === 'inproceedings' && !tags.has('C3 BT T2 JF JO JA J2')) {
    entry.set('booktitle', cleaned(entry, 'booktitle', tags.takeFirst('T3') ?? ''));
    if (!tags.has('A2 ED')) entry.setAll('editor', tags.take('A3'));
  }
  if (/^(?:book|report)$/.test(entry.type) && !tags.has('A2 A3 ED') && areMarkedAsEditors(tags.peek('AU A1')))
    entry.setAll('editor', tags.take('AU A1'));
  const [, volume, issue] = VOLUME_AND_ISSUE.exec(tags.peek('VL')[0] ?? '') ?? [];
  if (entry.type === 'article' && !tags.has('IS')) {
    entry.set('volume', volume);
    entry.set('number', issue);
  }
}

function addFields(entry: EntryBuilder, tags: Tags, ris: RisType): void {
  for (const [field, candidates] of Object.entries({ ...ris.tags, ...COMMON_TAGS, ...ris.tags })) {
    const kind = kindOfField(field);
    if (field === 'pagetotal') continue;
    // Web of Science follows the authors of a paper with the society that published it.
    if (field === 'author' && isFromWebOfScience(tags) && entry.type === 'inproceedings' && tags.has('AU'))
      entry.setAll('organization', tags.take('A1'));
    if (kind === 'names' || kind === 'keys') entry.setAll(field, tags.take(candidates));
    else if (field === 'abstract') entry.set(field, ...tags.takeEach(candidates).slice(0, 1));
    // Ovid follows a publisher with the names that it has had before.
    else if (field === 'publisher') entry.set(field, tags.takeEach(candidates)[0]);
    else {
      const value = tags.takeFirst(candidates);
      entry.set(field, value && cleaned(entry, field, value));
    }
  }
  for (const [field, value] of Object.entries(ris.implied ?? {})) entry.set(field, value);
}

/** A law or a case is found by its code or reporter: 347 U.S. 483. */
function addLegalCitation(entry: EntryBuilder, tags: Tags): void {
  const source = tags.takeFirst(entry.type === 'jurisdiction' ? 'T2 A2 JF JO' : 'T2 JF JO');
  if (!source) return;
  const section = tags.takeFirst('SE');
  const place = section && !section.startsWith('§') ? `§ ${section}` : section;
  const citation = [tags.takeFirst('VL'), source, place ?? tags.takeFirst('SP')].filter(Boolean).join(' ');
  entry.set(entry.type === 'jurisdiction' ? 'citation' : 'location', citation);
}

function addDates(entry: EntryBuilder, tags: Tags): void {
  // Where both are given, publishers have the date of the issue in DA, and the day on which it went online in Y1.
  const [issued, online] = ['DA', 'Y1'].map((tag) => parsePlainDate(tags.peek(tag)[0] ?? '')?.start.year);
  if (issued && online && issued !== online && !tags.has('PY'))
    entry.warn('DA and Y1 have different years, and that of DA is used; give the right one in PY');
  entry.setAll('date', tags.takeEach(issued ? 'PY DA Y1 YR' : 'PY Y1 YR DA'));
  // Scopus has the days of a conference here.
  if (tags.peek('Y2').some((days) => days.includes(' through '))) entry.setAll('eventdate', tags.take('Y2'));
  if (entry.has('url')) entry.setAll('urldate', tags.takeEach('Y2 RD'));
}

/** EndNote keeps the day on which a page was seen in the fields for a volume and a number. */
function addAccessDate(entry: EntryBuilder, tags: Tags): void {
  const dated = ['Y2', 'VL', 'M1', 'IS'].filter((tag) => tags.peek(tag).some((value) => parsePlainDate(value)));
  entry.setAll('urldate', tags.takeEach(dated.join(' ')));
}

function addNotes(entry: EntryBuilder, tags: Tags): void {
  const notes = tags.take('N1');
  entry.setAll('comment', notes);
  if (!notes.every((note) => DATABASE_NOTE.test(note)))
    entry.warn(`the notes in ${tags.nameOf('N1')} are not printed, because they are often private`);
}

function typeOf(entry: EntryBuilder, tags: Tags): RisType {
  const name = tags.takeFirst('TY');
  const known = RIS_TYPES.get(name?.toUpperCase() ?? '');
  if (known && known.tags !== GENERIC.tags) return known;
  // Some exporters call everything generic.
  const isArticle = tags.has('JF JO JA') && tags.has('VL');
  const type = (isArticle ? RIS_TYPES.get('JOUR') : undefined) ?? GENERIC;
  const fault = name ? `the type "${name.slice(0, 40)}" is unknown` : `the record has no type (${tags.nameOf('TY')})`;
  if (!known) entry.warn(`${fault}, and is printed as @${type.type}; choose a type that fits`);
  return type;
}

function fill(entry: EntryBuilder, tags: Tags): void {
  const ris = typeOf(entry, tags);
  entry.type = ris.type;
  const others = tags.peek('L3 M3 L2 N1 ID');
  addLinks(entry, { dois: tags.takeEach('DO DOI DI'), addresses: tags.takeEach('UR LK'), others });
  const isFromPubmed = tags.peek('DB DP').some((name) => /^(?:PubMed|NLM|MEDLINE)$/i.test(name));
  addPubmedId(entry, tags.takeFirst('PMID') ?? (isFromPubmed ? tags.peek('AN')[0] : undefined));
  if (ris.type === 'online') addAccessDate(entry, tags);
  setAsideMisused(tags, ris);
  if (ris.type === 'jurisdiction' || ris.type === 'legislation') addLegalCitation(entry, tags);
  const isNumbered = ris.tags.number?.includes('SN') === true && !tags.peek('SN').some(isStandardNumber);
  if (!isNumbered) addStandardNumbers(entry, tags.take('SN'));
  if (ris.type === 'thesis' && !/\d/.test(tags.peek('M1').join(''))) entry.set('type', tags.takeFirst('M3 M1'));
  addDisputedFields(entry, tags);
  addFields(entry, tags, ris);
  // By the specification this is the editor of the series, but many exporters mean the book's.
  if (/^(?:book|collection)$/.test(ris.type) && !entry.has('editor') && !(entry.has('series') && entry.has('author')))
    entry.setAll('editor', tags.take('A2'));
  if (entry.has('eid') && isDoi(entry.text('eid'))) entry.remove('eid');
  addPages(entry, tags, 'pagetotal' in ris.tags);
  addDates(entry, tags);
  addLanguage(entry, tags.take('LA')[0]);
  addNotes(entry, tags);
  tags.take('ID');
  tags.reportUnused(RECORD_TAGS);
}

export function risEntry(record: TaggedRecord, report: Report, nameOf?: (tag: string) => string): Entry[] {
  const { position, values } = record;
  if (values.every(({ tag, value }) => !value || tag === 'TY' || tag === 'ID')) {
    report.error({ position }, 'the record is empty, and is left out');
    return [];
  }
  const key = values.find(({ tag }) => tag === 'ID')?.value ?? '';
  return new EntryBuilder(key, position, report).build((entry) => {
    fill(entry, new Tags(values, entry, nameOf));
  });
}

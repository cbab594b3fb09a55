// PubMed's format (.nbib), which is MEDLINE's. ERIC writes it too.
import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { wordSet } from '../../support/words.js';
import { EntryBuilder } from '../plain/entry-builder.js';
import { areMarkedAsEditors, literalName, parsePlainNames } from '../plain/names.js';
import { withoutFinalPeriod } from '../plain/text.js';
import { addLinks, addPubmedId, addStandardNumbers, isDoi } from '../tagged/identifiers.js';
import { addLanguage } from '../tagged/language.js';
import { scanRecords, type TaggedRecord, type TagSyntax } from '../tagged/records.js';
import { Tags } from '../tagged/tags.js';
import { addEricDate, addEricSource, isFromEric } from './eric.js';

/** Indexing, history, affiliations, funding, and links to comments and corrections. */
const RECORD_TAGS =
  wordSet(`AD AID AUID CDAT CI CIN COI COIS CON CP CRDT CRF CRI CTDT DA DCOM DDIN DEP DRDT DRIN ECF ECI EDAT EFR
  EIN FIR FPS GN GR GS IR IRAD JID LID LR MH MHDA MID NM OAB OABL OCI OID ORI OSI OTO OWN PHST PL PMC PMCR PRIN PROF PS PST PT
  PUBM RF RIN RN ROF RPF RPI RRF RRI SB SFM SI SO SPIN STAT UIN UOF`);

const SYNTAX: TagSyntax = {
  split: (line) => {
    const [head, tag = ''] = /^ {0,2}([A-Z]{2,4})\s*[-–—](?:\s+|$)/.exec(line) ?? [];
    return head ? { tag, value: line.slice(head.length) } : undefined;
  },
  starts: (tag, { values, tags }) => tag === values[0]?.tag || (tag === 'PMID' && tags.has(tag)),
  listTags: /^$/,
};

/** Each person comes in full and then in short, and groups stand among them. Old records have the short form only. */
function addPeople(entry: EntryBuilder, { values }: TaggedRecord, field: string, short: string, group?: string): void {
  const lists = values.flatMap(({ tag, value }, index) => {
    if (tag === group) return { names: [literalName(withoutFinalPeriod(value))], more: false };
    const isPerson = tag === `F${short}` || (tag === short && values[index - 1]?.tag !== `F${short}`);
    return isPerson ? parsePlainNames([value], entry.warn) : [];
  });
  const people = lists.flatMap(({ names }) => names);
  const hasMore = lists.some(({ more }) => more);
  entry.addNames(field, people, hasMore);
}

/** A title in brackets is PubMed's translation of the one in TT. */
function addTitle(entry: EntryBuilder, tags: Tags): void {
  const [title, original] = ['TI', 'TT'].map((tag) => withoutFinalPeriod(tags.takeFirst(tag) ?? ''));
  const translation = /^\[(.*)\]$/.exec(title ?? '')?.[1];
  entry.set('title', translation && original ? original : title);
  if (translation && original) entry.set('titleaddon', withoutFinalPeriod(translation));
  const [language] = tags.take('LA');
  if (translation && original) entry.setLanguage(language ?? '');
  else if (!translation) addLanguage(entry, original ? 'eng' : language);
}

function addSource(entry: EntryBuilder, tags: Tags): void {
  const book = tags.takeFirst('BTI');
  if (book === undefined) {
    entry.type = 'article';
    // The catalogue adds a journal's subtitle, such as "official journal of…", which no one cites.
    entry.set('journaltitle', tags.takeFirst('JT TA')?.replace(/ : (?=\p{Ll}).*/u, ''));
    entry.set('shortjournal', tags.takeFirst('TA'));
    return;
  }
  entry.type = entry.has('title') ? 'incollection' : 'book';
  entry.set(entry.has('title') ? 'booktitle' : 'title', withoutFinalPeriod(book));
  entry.set('location', tags.takeFirst('PL'));
}

const FIELDS = Object.entries({
  volume: 'VI',
  number: 'IP',
  pages: 'PG',
  publisher: 'PB',
  series: 'CTI',
  edition: 'EN',
  abstract: 'AB',
});

function fill(entry: EntryBuilder, record: TaggedRecord): void {
  const tags = new Tags(record.values, entry);
  tags.take('FAU AU CN FED ED');
  addPeople(entry, record, areMarkedAsEditors(tags.peek('AU')) ? 'editor' : 'author', 'AU', 'CN');
  addPeople(entry, record, 'editor', 'ED');
  addTitle(entry, tags);
  if (isFromEric(tags)) {
    addEricSource(entry, tags);
    addEricDate(entry, tags);
  } else addSource(entry, tags);
  for (const [field, tag] of FIELDS) entry.set(field, tags.takeFirst(tag));
  entry.set('date', tags.takeFirst('DP'));
  entry.setAll('keywords', tags.take('OT'));
  addStandardNumbers(entry, tags.takeEach('IS ISSN ISBN'));
  const marked = (kind: string, tag: string): string[] =>
    tags.peek(tag).flatMap((value) => (value.endsWith(` [${kind}]`) ? value.slice(0, -kind.length - 3) : []));
  const locations = tags.peek('LID AID');
  addLinks(entry, { dois: marked('doi', 'LID AID'), addresses: locations.filter((value) => /^https?:/.test(value)) });
  // Of a publisher's identifiers, only a short one is the number of an article.
  const numbers = [...marked('pii', 'LID'), ...tags.peek('LID')].filter(
    (id) => /^[a-z]{0,6}\d{1,8}$/i.test(id) && !isDoi(id),
  );
  if (!entry.has('pages') || numbers.includes(entry.text('pages'))) entry.set('eid', numbers[0]);
  addPubmedId(entry, tags.takeFirst('PMID'));
  tags.reportUnused(RECORD_TAGS);
  if (!entry.has('title')) entry.warn('the record has no title (TI); check whether it is whole');
}

export function readPubmed(text: string, file: string | undefined, report: Report): Entry[] {
  return scanRecords(text, file, SYNTAX, report).flatMap((record) => {
    const id = record.values.find(({ tag }) => tag === 'PMID')?.value;
    return new EntryBuilder(id ? `pmid${id}` : '', record.position, report).build((entry) => {
      fill(entry, record);
    });
  });
}

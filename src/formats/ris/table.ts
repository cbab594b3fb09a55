// What RIS's types and tags mean. A tag's meaning depends on the type, and exporters disagree on which to use.
import { wordSet } from '../../support/words.js';

/** For each of biblatex's fields, the tags that may fill it, the best first. */
export type TagsByField = Readonly<Record<string, string>>;

export interface RisType {
  readonly type: string;
  readonly tags: TagsByField;
  /** Fields that the type itself gives. */
  readonly implied?: Readonly<Record<string, string>>;
}

/** These hold where the type has no other use for the field or the tag. */
export const COMMON_TAGS: TagsByField = {
  author: 'AU A1',
  editor: 'ED',
  title: 'TI T1 CT',
  shorttitle: 'ST',
  titleaddon: 'TT',
  edition: 'ET',
  volume: 'VL VO VN',
  volumes: 'NV',
  number: 'IS',
  publisher: 'PB PU',
  location: 'CY PP PI',
  abstract: 'AB N2',
  keywords: 'KW',
  library: 'CN',
};

const ARTICLE: TagsByField = {
  journaltitle: 'JF T2 JO BT JA J2 J1',
  shortjournal: 'JA J2 JO J1',
  number: 'IS CP M1',
  translator: 'A4',
  eid: 'C7',
};
const BOOK: TagsByField = {
  title: 'TI T1 BT CT',
  editor: 'A3 ED',
  translator: 'A4',
  series: 'T2 T3',
  number: 'M1 SV IS',
  pagetotal: 'SP',
};
const CHAPTER: TagsByField = {
  booktitle: 'T2 BT JF JO',
  bookauthor: 'C2',
  editor: 'A2 ED',
  translator: 'A4',
  series: 'T3 BT',
  number: 'SV M1',
  volumes: 'NV IS',
  chapter: 'SE',
};
const PAPER: TagsByField = {
  booktitle: 'C3 BT T2 JF JO JA J2',
  eventtitle: 'CP T2',
  editor: 'A2 ED',
  series: 'T3',
  location: 'C1 PI CY PP',
  venue: 'CY',
  number: 'IS M1',
  eid: 'C7',
};
const THESIS: TagsByField = { institution: 'PB', type: 'M3 VL', number: 'M1', pagetotal: 'SP' };
const REPORT: TagsByField = {
  institution: 'PB',
  publisher: 'A3',
  type: 'M3',
  number: 'SN M1 IS',
  series: 'T2 T3 JF JO',
  editor: 'A2 ED',
};
const WEB_PAGE: TagsByField = { organization: 'T2 JF JO BT PB', editor: 'A2 ED', translator: 'A4' };
const UNPUBLISHED: TagsByField = {
  title: 'TI T1 BT',
  type: 'M3',
  institution: 'PB',
  number: 'M1 IS',
  howpublished: 'T2',
};
const TALK: TagsByField = { eventtitle: 'T2', venue: 'CY', type: 'M3' };
const DATA: TagsByField = { version: 'ET', series: 'T2 T3', type: 'M3', number: 'M1 IS' };
const RECORDING: TagsByField = { maintitle: 'T2', series: 'T3', howpublished: 'M3', number: 'M1 IS' };
const PATENT: TagsByField = { number: 'SN IS M1', holder: 'PB', type: 'M3' };
const STANDARD: TagsByField = { number: 'SN M1 IS', type: 'M3', series: 'T2 T3', organization: 'A2' };
const CASE: TagsByField = { organization: 'PB', number: 'SV M1' };
const LAW: TagsByField = { number: 'M1 SN IS', organization: 'T3', section: 'SE' };
const OTHER: TagsByField = {
  howpublished: 'T2 JF JO BT',
  type: 'M3',
  editor: 'A2 ED',
  series: 'T3',
  number: 'IS M1',
  organization: 'PB',
};

const TYPES: Readonly<Record<string, RisType>> = {
  'JOUR EJOUR ABST': { type: 'article', tags: ARTICLE },
  INPR: { type: 'article', tags: ARTICLE, implied: { pubstate: 'inpress' } },
  MGZN: { type: 'article', tags: ARTICLE, implied: { entrysubtype: 'magazine' } },
  NEWS: { type: 'article', tags: { ...ARTICLE, section: 'SE' }, implied: { entrysubtype: 'newspaper' } },
  JFULL: { type: 'periodical', tags: { title: 'JF T2 JO TI T1', issuetitle: 'TI T1', editor: 'A2 ED AU A1' } },
  'BOOK EBOOK CLSWK ANCIENT CTLG': { type: 'book', tags: BOOK },
  EDBOOK: { type: 'collection', tags: { ...BOOK, editor: 'AU A1 A3 ED' } },
  'CHAP ECHAP SER': { type: 'incollection', tags: CHAPTER },
  'ENCYC DICT': { type: 'inreference', tags: CHAPTER },
  'CONF CPAPER': { type: 'inproceedings', tags: PAPER },
  THES: { type: 'thesis', tags: THESIS },
  'RPRT GOVDOC': { type: 'report', tags: REPORT },
  PAMP: { type: 'booklet', tags: { howpublished: 'PB T2', type: 'M3', pagetotal: 'SP' } },
  'ELEC WEB BLOG MULTI': { type: 'online', tags: WEB_PAGE },
  'UNPB UNPD MANSCPT': { type: 'unpublished', tags: UNPUBLISHED },
  SLIDE: { type: 'unpublished', tags: TALK },
  'PCOMM ICOMM': { type: 'letter', tags: { type: 'M3', howpublished: 'T2' } },
  'DATA DBASE AGGR': { type: 'dataset', tags: DATA },
  COMP: { type: 'software', tags: DATA },
  'MPCT VIDEO ADVS': { type: 'video', tags: RECORDING },
  SOUND: { type: 'music', tags: RECORDING },
  MUSIC: { type: 'audio', tags: { ...RECORDING, editor: 'A2 ED' } },
  ART: { type: 'artwork', tags: { type: 'M3', howpublished: 'T2' } },
  'FIGURE CHART EQUA': { type: 'image', tags: { type: 'M3', howpublished: 'T2', version: 'ET' } },
  PAT: { type: 'patent', tags: PATENT },
  STAND: { type: 'standard', tags: STANDARD },
  CASE: { type: 'jurisdiction', tags: CASE },
  'STAT BILL UNBILL LEGAL': { type: 'legislation', tags: LAW },
  'GEN MAP HEAR GRANT GRNT': { type: 'misc', tags: OTHER },
};

export const GENERIC: RisType = { type: 'misc', tags: OTHER };

export const RIS_TYPES: ReadonlyMap<string, RisType> = new Map(
  Object.entries(TYPES).flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)),
);

/**
 * What a database says about its own record, or about the authors: addresses, accession numbers, funding, citation
 * counts, attachments and the user's own fields. No reference has a use for them.
 */
export const RECORD_TAGS =
  wordSet(`AD AI AN AV C1 C2 C3 C4 C5 C6 C8 CA CC CR DB DP DS EM FA FU FX H1 H2 J2 J9 JA JI JO L1 L2 L3 L4
  LB M1 M2 M3 M4 MA NL NR OI OP PA PI PM PT PU RI RN RP SC SL ST TA TC TS U1 U2 U3 U4 U5 U6 U7 U8 U9 WC WE Y2 Y3 Z9 ZA ZB ZR ZS Z8`);

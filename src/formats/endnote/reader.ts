// EndNote's tagged format (.enw), which is restated as RIS.
import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { risEntry } from '../ris/entry.js';
import { wordPairs } from '../../support/words.js';
import { scanRecords, type TaggedRecord, type TaggedValue, type TagSyntax } from '../tagged/records.js';

/** EndNote's types, with the numbers that its XML gives them and their names in RIS. */
const TYPES = `17 JOUR Journal Article, 6 BOOK Book, 5 CHAP Book Section, 28 EDBOOK Edited Book, 10 CONF Conference Proceedings,
  47 CPAPER Conference Paper, 32 THES Thesis, 27 RPRT Report, 12 ELEC Web Page, 12 ELEC Electronic Source,
  43 EJOUR Electronic Article, 44 EBOOK Electronic Book, 60 ECHAP Electronic Book Section, 19 MGZN Magazine Article,
  23 NEWS Newspaper Article, 13 GEN Generic, 25 PAT Patent, 9 COMP Computer Program, 59 DATA Dataset, 56 BLOG Blog,
  34 UNPB Unpublished Work, 36 MANSCPT Manuscript, 26 PCOMM Personal Communication, 46 GOVDOC Government Document,
  55 AGGR Aggregated Database, 45 DBASE Online Database, 48 MULTI Online Multimedia, 51 ANCIENT Ancient Text,
  49 CLSWK Classical Work, 2 ART Artwork, 3 ADVS Audiovisual Material, 21 MPCT Film or Broadcast, 61 MUSIC Music,
  4 BILL Bill, 7 CASE Case, 31 STAT Statute, 14 HEAR Hearing, 50 LEGAL Legal Rule or Regulation, 8 CTLG Catalog,
  38 CHART Chart or Table, 37 FIGURE Figure, 39 EQUA Equation, 52 DICT Dictionary, 53 ENCYC Encyclopedia, 54 GRANT Grant,
  20 MAP Map, 24 PAMP Pamphlet, 57 SER Serial, 58 STAND Standard, - SOUND Podcast, - GEN Interview, - GEN Press Release,
  - BLOG Social Media, - BLOG Discussion Forum, - MPCT Television Episode, - UNPB Preprint`;

const RIS_TYPE_BY_NAME = new Map(
  TYPES.split(/,\s+/).flatMap((row) => {
    const [number = '', ris = '', ...name] = row.split(' ');
    return [[number, ris] as const, [name.join(' ').toLowerCase(), ris] as const];
  }),
);

/** The type of RIS for the name or the number of one of EndNote's. */
export function risTypeOf(type: string): string | undefined {
  return RIS_TYPE_BY_NAME.get(type.toLowerCase());
}

const RIS_TAGS =
  wordPairs(`%0 TY, %A AU, %B T2, %C CY, %D PY, %E A2, %F LB, %G LA, %H TA, %I PB, %J JF, %K KW, %L CN, %M AN, %N IS,
  %O J2, %P SP, %Q TT, %R DO, %S T3, %T TI, %U UR, %V VL, %W DP, %X AB, %Y A3, %Z N1, %1 C1, %2 C2, %3 C3,
  %4 C4, %6 NV, %7 ET, %8 DA, %9 M3, %? A4, %@ SN, %! ST, %# C5, %$ C6, %] C7, %& SE, %( OP, %) RP, %* RI,
  %+ AD, %^ CA, %> L1, %< RN, %[ Y2, %= U1, %~ DB`);
const ENDNOTE_TAGS = new Map([...RIS_TAGS].map(([endnote, ris]) => [ris, endnote]));

/** A label serves as the key if it looks like one. Many people use it for remarks, such as "include". */
const isKey = (text: string): boolean => /^(?=.*\d)(?=.*\p{L})[\p{L}\d_:./+-]{3,80}$/u.test(text);

/** Reads a record whose tags are RIS's, but whose values are as EndNote has them. */
export function endnoteEntry(record: TaggedRecord, report: Report, nameOf: (tag: string) => string): Entry[] {
  const type = record.values.find(({ tag }) => tag === 'TY')?.value ?? '';
  const values = record.values.map(({ tag, value }): TaggedValue => {
    if (tag === 'LB' && isKey(value)) return { tag: 'ID', value };
    // In a book, the field for a number is that of the series, and in a report, the report's own.
    return { tag: tag === 'IS' && /^E?CHAP$/.test(type) ? 'SV' : tag, value };
  });
  return risEntry({ ...record, values }, report, nameOf);
}

const SYNTAX: TagSyntax = {
  split: (line) => {
    const [head, tag = ''] = /^\s*(%\S)(?:\s+|$)/.exec(line) ?? [];
    if (!head) return undefined;
    const value = line.slice(head.length);
    return { tag: RIS_TAGS.get(tag) ?? tag, value: tag === '%0' ? (risTypeOf(value) ?? value) : value };
  },
  starts: (tag, { values, tags }, isAfterBlankLine) =>
    tag === 'TY'
      ? tags.has('TY')
      : isAfterBlankLine && /^(?:AU|TI)$/.test(tag) && tags.has('TI') && values[0]?.tag === tag,
  listTags: /^(?:A[U2-4]|KW|UR|SN)$/,
};

export function readEndnote(text: string, file: string | undefined, report: Report): Entry[] {
  const nameOf = (tag: string): string => ENDNOTE_TAGS.get(tag) ?? tag;
  return scanRecords(text, file, SYNTAX, report).flatMap((record) => endnoteEntry(record, report, nameOf));
}

// From the citations in a file to its entries: each work once, in the order of its first citation.
import { assignKeys } from '../../formats/keys.js';
import { textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { plainText } from '../../model/text/rich-text.js';
import { quoted, Report, revise } from '../../support/diagnostics.js';
import type { Archive } from './archive.js';
import { listMadeBy, type Body, type Mark } from './body.js';
import { worksInCitaviField } from './citavi.js';
import { MendeleyCite, worksAddedToZoteroList, worksInCslCode } from './csl-citations.js';
import { worksInEndnoteField } from './endnote-citations.js';
import { workInBibliographyMark } from './odt-citations.js';
import { wordSources, worksInCitationField } from './word-sources.js';
import type { Work } from './work.js';

const VALID_KEY = /^[\p{L}\d][\p{L}\d_:./+-]{0,79}$/u;
/** Programs whose citations hold no data, or hold it in a form of their own. */
const OTHER_PROGRAMS = /^\s*(?:ADDIN\s+(RW|REFMGR|NE|PAPERS2|F1000|paperpile|ReadCube)|(JABREF|JR_cite))/i;
const YEAR = /\b(?:1[5-9]|20)\d\d/;
const TELLING_FIELDS = 'title subtitle journaltitle booktitle volume number pages edition doi url'.split(' ');

class Citations {
  readonly mendeley: MendeleyCite;

  constructor(
    readonly archive: Archive,
    readonly report: Report,
  ) {
    this.mendeley = new MendeleyCite(archive);
  }

  worksIn(mark: Mark): Work[] {
    const { code, element } = mark;
    const { archive, report } = this;
    const subject = { position: { file: archive.file } };
    const orReported = (program: string, works: Work[] | undefined): Work[] => {
      if (!works) report.error(subject, `a citation by ${program} is damaged, and is left out; insert it again`);
      return works ?? [];
    };
    const [kind = ''] = code
      .trimStart()
      .replace(/^ADDIN\s+/, '')
      .split(/[\s{<]/, 1);
    if (element) return [workInBibliographyMark(element)];
    if (/^CITATION$/i.test(kind)) return worksInCitationField(code);
    if (kind === 'ZOTERO_BIBL') return worksAddedToZoteroList(code);
    if (kind === 'ZOTERO_ITEM') return orReported('Zotero', worksInCslCode(code));
    if (kind === 'CSL_CITATION') return orReported('Mendeley', worksInCslCode(code));
    if (kind.startsWith('MENDELEY_CITATION_')) return orReported('Mendeley', this.mendeley.worksInTag(code));
    if (kind.startsWith('EN.CITE')) return orReported('EndNote', worksInEndnoteField(mark, archive));
    if (/^Citavi\.?Placeholder/i.test(kind)) return orReported('Citavi', worksInCitaviField(code, archive));
    const other = !listMadeBy(code) && OTHER_PROGRAMS.exec(code);
    if (other) report.warnOnce(subject, `the data of citations that are marked ${other[1] ?? other[2]} is not read`);
    return [];
  }
}

/** The same for a work that is twice in a library, or in those of two authors. */
function fingerprintOf(entry: Entry): string {
  const names = ['author', 'editor'].flatMap((field) => valueOf(entry, field, 'names')?.names ?? []);
  const facts = [
    entry.type,
    ...names.map(({ family }) => plainText(family)),
    ...TELLING_FIELDS.map((field) => textOf(entry, field)),
  ];
  return JSON.stringify([facts, valueOf(entry, 'date', 'date')?.start]).toLowerCase();
}

function readWorks(mentions: readonly Work[], file: string | undefined, report: Report): Entry[] {
  const position = { file };
  const works = new Map<string, Work>();
  for (const work of mentions) if (!works.get(work.id)?.read) works.set(work.id, work);
  const namesWithData = new Set(mentions.flatMap(({ name, read }) => (read ? (name ?? []) : [])));
  const found = new Map<string, { entry: Entry; faults: Report }>();
  const keys = new Set<string>();
  for (const { name = '', read } of works.values()) {
    if (!read && !namesWithData.has(name))
      report.warn({ position }, `the file has no data for the work ${quoted(name)}, which is left out; cite it again`);
    const faults = new Report();
    const [entry] = read?.(faults) ?? [];
    if (!entry) for (const { message } of faults.diagnostics) report.error({ position }, message);
    if (!entry || found.has(fingerprintOf(entry))) continue;
    const key = VALID_KEY.test(entry.key) && !keys.has(entry.key) ? entry.key : '';
    keys.add(key);
    found.set(fingerprintOf(entry), { entry: { ...entry, key, position: { file } }, faults });
  }
  // These files have no lines, so only its key tells which entry a message is about.
  const kept = [...found.values()];
  const entries = kept.map(({ entry }) => entry);
  const keyed = assignKeys(entries, report, new Set(entries));
  for (const [index, entry] of keyed.entries())
    revise(kept[index]?.faults.diagnostics ?? [], ({ message }) => {
      report.warnOnce(entry, message);
      return undefined;
    });
  return keyed;
}

/** The works that the file cites or lists, and has data for. */
export function entriesOf(archive: Archive, { marks, paragraphs }: Body, report: Report): Entry[] {
  const { file } = archive;
  const citations = new Citations(archive, report);
  const has = (pattern: RegExp): boolean => marks.some(({ code }) => pattern.test(code));
  const copies = (): Work[] => [...citations.mendeley.copies.values()].flat();
  const sources = (): Work[] => wordSources(archive).filter(({ read }) => read);
  const works = [
    marks.flatMap((mark) => citations.worksIn(mark)),
    // Without tags that tell its citations apart, Mendeley Cite's copies are all that there is.
    has(/^MENDELEY_/) && !has(/^MENDELEY_CITATION_/) ? copies() : [],
    // Word's list has every source of the document, cited or not.
    has(/^\s*(?:CITATION|BIBLIOGRAPHY)\b/i) ? sources() : [],
  ].flat();
  if (works.length > 0) return readWorks(works, file, report);

  // Data that nothing refers to is often left from a template, so a text that may have a typed list is trusted more.
  const unused = [...sources(), ...copies()];
  if (!paragraphs.some(({ text }) => YEAR.test(text))) return readWorks(unused, file, report);
  if (unused.length > 0)
    report.warn(
      { position: { file } },
      'the file has data of works that no citation refers to, which is not read; to use it, insert a bibliography',
    );
  return [];
}

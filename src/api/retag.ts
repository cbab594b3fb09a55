import { FIELD_ALIASES } from '../formats/bib/aliases.js';
import { toSource, type ReadResult, type Sources } from '../formats/read.js';
import { isOnlyText, type Entry, type FieldValue } from '../model/bib/entry.js';
import { languageTag } from '../model/text/languages.js';
import type { RichText } from '../model/text/rich-text.js';
import { Catalogue } from '../prepare/catalogue.js';
import { inherit } from '../prepare/inherit.js';
import type { tagWithoutDrawings } from '../retag/autotag/drawings.js';
import { checkEdits } from '../retag/edits/check.js';
import type { RetagEdit } from '../retag/edits/edit.js';
import { LackOfTags } from '../retag/lack-of-tags.js';
import type { MachineTagging } from '../retag/reference.js';
import type { RetagReport } from '../retag/report/report.js';
import type { RetagSummary } from '../retag/result.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import type { Bytes } from '../support/byte-array.js';
import { hasPdfHeader } from '../support/bytes.js';
import { whenLoaded } from '../support/loading.js';
import { memoised } from '../support/memoised.js';
import { checkIsPdf } from './extract.js';
import { journalsOf } from './journals.js';
import { readLatexSources, type LatexOptions } from './latex.js';
import { lexiconOf } from './lexicons.js';
import { DEFAULT_LANGUAGE } from './locales.js';
import type { ReadOptions } from './options.js';
import { forPrintedEntries } from './printed-only.js';
import { read } from './read.js';

/** Any function from a PDF to the same PDF with tags. */
export type Tagger = (pdf: Uint8Array) => Uint8Array | Promise<Uint8Array>;

export interface RetagOptions
  extends Pick<ReadOptions, 'encoding' | 'macros'>, Pick<LatexOptions, 'texFiles' | 'bibliography' | 'journals'> {
  /** `spoken` makes the words of each abbreviation its text. */
  readonly abbreviations?: 'short' | 'spoken';
  /** The language of the list, as a BCP 47 tag. By default that of its tags. */
  readonly lang?: string;
  /** Adds only `BibEntry` and what lies inside it, and only for the entries of the sources: no lists, links or parsed fields. */
  readonly fieldsOnly?: boolean;
  /** What a person has changed, after looking at the report of a run with the same PDF and sources. */
  readonly edits?: readonly RetagEdit[];
  /** Tags a PDF that has no tags, or none for its references. `openDataLoader()` gives one. */
  readonly autotag?: Tagger;
  /** The title of a document that `autotag` tags. By default the one that it declares or prints. */
  readonly title?: string;
}

export interface RetagResult {
  /** The bytes that were given, if nothing had to change. */
  readonly pdf: Bytes;
  readonly summary: RetagSummary;
  readonly report: RetagReport;
  readonly diagnostics: readonly Diagnostic[];
}

function markedFields(text: RichText): [string, FieldValue][] {
  return text.flatMap((node): [string, FieldValue][] => {
    if (typeof node === 'string' || !('children' in node)) return [];
    return node.kind === 'field'
      ? [[FIELD_ALIASES.get(node.name) ?? node.name, { kind: 'text', text: node.children }]]
      : markedFields(node.children);
  });
}

const hasSources = (sources: Sources): boolean => [sources].flat().length > 0;

function readAll(sources: Sources, options: RetagOptions): ReadResult {
  const all = [sources].flat().map(toSource);
  const isLatex = ({ name = '' }): boolean => /\.(?:tex|ltx)$/i.test(name);
  const others = all.filter((source) => !isLatex(source));
  const results = [
    ...all.filter(isLatex).map((source) => readLatexSources(source, options)),
    ...(others.length > 0 ? [read(others, options)] : []),
  ];
  return {
    databases: results.flatMap(({ databases }) => databases),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}

/** Every entry once, with what it inherits. An item of a `thebibliography` is matched by its entry's fields if it has those. */
function entriesOf({ databases }: ReadResult, report: Report): Entry[] {
  const all = databases.flatMap(({ entries, prepared }) =>
    prepared ? entries : inherit(new Catalogue(entries), [], report),
  );
  return [...new Map(all.map((entry) => [entry.key, entry])).values()].map((entry) =>
    !entry.formatted
      ? entry
      : isOnlyText(entry)
        ? { ...entry, fields: new Map(markedFields(entry.formatted.body)) }
        : { ...entry, formatted: undefined },
  );
}

async function retagLoaded(
  pdf: Uint8Array,
  sources: Sources,
  options: RetagOptions,
  machineTagged?: MachineTagging,
): Promise<RetagResult> {
  const { retagPdf } = await import('../retag/retag.js');
  const reading = new Report();
  const report = new Report();
  const result = readAll(sources, options);
  const catalogue = new Catalogue(entriesOf(result, reading));
  const { pdf: retagged, ...account } = await retagPdf(pdf, {
    fieldsOnly: options.fieldsOnly === true,
    edits: options.edits ?? [],
    hasTagger: options.autotag !== undefined && !machineTagged,
    machineTagged,
    // biber copies an entry that another is related to.
    entries: hasSources(sources) ? catalogue.entries.filter(({ fields }) => !fields.has('clonesourcekey')) : undefined,
    readBib: (text) => read({ name: 'tags.bib', content: text }).databases.flatMap(({ entries }) => entries),
    find: (key) => catalogue.find(key),
    report,
    isSpoken: options.abbreviations === 'spoken',
    languageOf: (tagged) => options.lang ?? (tagged ? (languageTag(tagged) ?? tagged) : DEFAULT_LANGUAGE),
    lexiconOf: memoised((lang) => {
      const { lexicon, isKnown } = lexiconOf(lang, journalsOf(options.journals).list);
      if (!isKnown)
        report.warn({}, `no abbreviations are known in the language "${lang}", so only English ones get expansions`);
      return lexicon;
    }),
  });
  const { summary } = account;
  // An entry that cannot be read matters only if it may be the one that an item lacks.
  const printed = new Set(summary.entries.map(({ key }) => key));
  const matters = ({ key, severity }: Diagnostic): boolean =>
    severity !== 'error' || key === undefined || printed.has(key) || summary.unmatched.length > 0;
  const ofReading = [...result.diagnostics, ...reading.diagnostics];
  const early = forPrintedEntries(ofReading, result.databases, summary.entries, { cite: [] })
    .filter(matters)
    .map((diagnostic) => ({ ...diagnostic, severity: 'warning' as const }));
  return {
    pdf: retagged as Bytes,
    ...account,
    diagnostics: [...early, ...journalsOf(options.journals).diagnostics, ...report.diagnostics],
  };
}

async function tagged(pdf: Uint8Array, tagger: Tagger): ReturnType<typeof tagWithoutDrawings> {
  const { readLines } = await import('../reading/text/pdf-lines.js');
  // This refuses a scan, on which a tagger would only spend its time.
  await whenLoaded(() => readLines(pdf, new Report()));
  const { withFontTexts } = await import('../retag/autotag/font-texts.js');
  const legible = await whenLoaded(() => withFontTexts(pdf));
  return (await import('../retag/autotag/drawings.js')).tagWithoutDrawings(legible, async (bytes) => {
    const result: unknown = await tagger(bytes);
    if (ArrayBuffer.isView(result) && hasPdfHeader(result as Uint8Array)) return result as Uint8Array;
    throw new BibtagError('usage', 'the tagger must give the bytes of a PDF file, as a Uint8Array');
  });
}

/**
 * Makes the references in another program's tagged PDF a list with fields, expansions and links, and leads the citations to them.
 * The fields come from the `sources` that have them, and otherwise from the printed text. The pages look as they did.
 * @throws BibtagError if the PDF is untagged and there is no tagger, if it is encrypted, signed or damaged, or if no reference is found in it.
 */
export async function retag(pdf: Uint8Array, sources: Sources = [], options: RetagOptions = {}): Promise<RetagResult> {
  checkIsPdf(pdf);
  if (options.fieldsOnly && !hasSources(sources))
    throw new BibtagError('usage', 'add the references that the PDF lists first, such as its .bib file');
  if (options.autotag !== undefined && typeof options.autotag !== 'function')
    throw new BibtagError('usage', 'autotag must be a function, such as openDataLoader()');
  if (options.fieldsOnly && options.autotag)
    throw new BibtagError(
      'usage',
      'a whole document cannot be tagged with only the fields; leave out one of the two options',
    );
  if (checkEdits(options.edits ?? []).length > 0 && options.fieldsOnly)
    throw new BibtagError('usage', 'edits cannot be made with fieldsOnly');
  checkChoice('abbreviations', options.abbreviations, ['short', 'spoken']);
  const lang = options.lang === undefined ? undefined : (languageTag(options.lang) ?? options.lang);
  if (lang !== undefined && !/^[a-z]{2,3}(?:-[a-z\d]+)*$/i.test(lang))
    throw new BibtagError('usage', `the language "${lang}" is not known; give a tag such as de or pt-BR`);
  const run = (bytes: Uint8Array, machineTagged?: MachineTagging): Promise<RetagResult> =>
    whenLoaded(() => retagLoaded(bytes, sources, { ...options, lang }, machineTagged));
  try {
    return await run(pdf);
  } catch (error) {
    if (!(error instanceof LackOfTags) || !options.autotag) throw error;
  }
  const { pdf: withTags, drawings } = await tagged(pdf, options.autotag);
  return run(withTags, { title: options.title?.trim() || undefined, lang, drawings }).catch((error: unknown) => {
    throw error instanceof LackOfTags
      ? new BibtagError('input', 'the tagger has left the references without tags')
      : error;
  });
}

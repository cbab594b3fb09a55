import type { DataModel } from '../model/bib/data-model.js';
import type { Database, Entry } from '../model/bib/entry.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import { LIMITS, tooLarge } from '../support/limits.js';
import type { DocumentMacros } from '../tex/rich-text/document-macros.js';
import { FieldExpander } from '../tex/rich-text/field-expander.js';
import { Interpreter } from '../tex/rich-text/interpreter.js';
import { readBbl } from './bbl/reader.js';
import { interpretEntry, KnownValues } from './bib/entry.js';
import { resolveGroups } from './bib/jabref.js';
import { reportMisspeltFields } from './bib/misspelt.js';
import type { RawEntry, Sourcemap } from './bib/raw-entry.js';
import { scanBib, Strings } from './bib/scanner.js';
import { resolveXdataFields } from './bib/xdata.js';
import { readJson } from './csl/json.js';
import { readYaml } from './csl/yaml.js';
import { decode } from './decode.js';
import { readEndnote } from './endnote/reader.js';
import { readEndnoteXml } from './endnote/xml.js';
import { withinLimits } from './guard.js';
import { assignKeys, withFinalKeys } from './keys.js';
import { Locator } from './locator.js';
import { readPubmed } from './pubmed/reader.js';
import { foreignPart, FORMAT_NAMES, formatOf, type InputFormat } from './recognise.js';
import { readRis } from './ris/reader.js';
import type { Conventions } from './thebibliography/conventions.js';
import { withFieldsOfItems } from './thebibliography/item-fields.js';
import { readThebibliography } from './thebibliography/reader.js';
import { readWebOfScience, readWebOfScienceTable } from './web-of-science/reader.js';

export interface Source {
  /** What diagnostics call the source, such as its file name. */
  readonly name?: string;
  readonly content: string | Uint8Array;
}

/** The text or bytes of a bibliography, or several. The format is recognised from the content. */
export type Sources = string | Uint8Array | Source | readonly (string | Uint8Array | Source)[];

export interface DecodeOptions {
  /** The encoding of sources that are bytes. By default it is detected. */
  readonly encoding?: string;
  /** TeX source whose `\newcommand`s and `\def`s the fields may use. */
  readonly macros?: string;
}

/** What a style that is run from its files has to say about reading. */
export interface StyleRules {
  readonly sourcemap?: Sourcemap;
  readonly documentMacros?: DocumentMacros;
  /** The `MACRO`s of a `.bst` style. With these, each entry of a `.bib` file keeps its source. */
  readonly bibtexMacros?: ReadonlyMap<string, string>;
  /** What a LaTeX document has settled for its `thebibliography`. */
  readonly conventions?: Conventions;
}

/** Reads what is in none of the formats here: printed references. */
export interface OtherReader {
  /** Whether a source is its to read, before any look at the source as text. */
  readonly claims: (source: Source) => boolean;
  /** Nothing if the source has no references. */
  readonly read: (source: Source, report: Report) => Database[] | undefined;
}

export interface ReadResult {
  /** One for each reference list: several only for a `.bbl` with several sections, or for lists that cannot be merged. */
  readonly databases: readonly Database[];
  readonly diagnostics: readonly Diagnostic[];
}

type EntryReader = (text: string, file: string | undefined, report: Report) => Entry[] | undefined;

/** The formats whose text is not TeX. */
const ENTRY_READERS: Readonly<Record<Exclude<InputFormat, 'bib' | 'bbl' | 'thebibliography'>, EntryReader>> = {
  ris: readRis,
  pubmed: readPubmed,
  endnote: readEndnote,
  endnoteXml: readEndnoteXml,
  webOfScience: readWebOfScience,
  webOfScienceTable: readWebOfScienceTable,
  json: readJson,
  yaml: readYaml,
};

function unknownFormat(file: string | undefined): BibtagError {
  const formats = [...new Set(Object.values(FORMAT_NAMES))].join(', ');
  return new BibtagError('input', `no entries found; the formats are ${formats}, Word files and printed references`, {
    file,
  });
}

/** A file whose only entries lack their `@` is in no format. */
function lostAtSign(text: string, file: string | undefined): BibtagError | undefined {
  const offset = text.search(/^[ \t]*[a-z]+\{[^\s,{}]+,\s*[a-z]+\s*=/im);
  if (offset < 0) return undefined;
  return new BibtagError('input', 'no entries found; put "@" before this one', new Locator(text, file).at(offset));
}

type Scanned = RawEntry[] | { readonly databases: Database[] };

export function toSource(source: string | Uint8Array | Source): Source {
  const named = typeof source === 'string' || ArrayBuffer.isView(source) ? { content: source } : source;
  const content: unknown = (named as Partial<Source> | undefined)?.content;
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return named;
  throw new BibtagError('usage', 'a source must be a string, a Uint8Array, or an object with one as its content');
}

class Reader {
  readonly report = new Report();
  /** The entries from databases' formats, in which a key is the exception. */
  readonly exported = new Set<Entry>();
  readonly preambles: string[] = [];
  readonly #strings: Strings;
  readonly #expander: FieldExpander;

  constructor(
    readonly options: DecodeOptions,
    readonly model: DataModel,
    readonly rules: StyleRules,
    readonly other: OtherReader | undefined,
  ) {
    const { macros = '' } = options;
    const { documentMacros: document, bibtexMacros } = rules;
    this.#strings = new Strings(bibtexMacros);
    this.#expander = new FieldExpander(document);
    if (!document?.hasRun(macros)) this.#define(`${macros}\n`, '<macros>');
  }

  #define(source: string, file: string | undefined): void {
    this.#expander.define(source, this.report.warn.bind(this.report, { position: { file } }));
  }

  /** Entries in the terms of a `.bib` file stay raw, because a later file may define their macros. */
  scan(source: Source): Scanned {
    const { name, content } = source;
    const { report } = this;
    if (content.length > LIMITS.fileSize) throw tooLarge(name);
    if (this.other?.claims(source)) return this.#scanOther(source);
    const text = decode(content, name, this.options.encoding, report);
    if (!/\S/.test(text)) throw new BibtagError('input', 'the file is empty', { file: name });
    const format = formatOf(text, name);
    const fault = format ? undefined : lostAtSign(text, name);
    if (fault) throw fault;
    if (!format) return this.#scanOther({ name, content: text });
    const foreign = foreignPart(text, format);
    if (foreign) {
      const problem = `the file starts as ${FORMAT_NAMES[format]}, so the ${FORMAT_NAMES[foreign.format]} here is not read`;
      report.error({ position: new Locator(text, name).at(foreign.offset) }, `${problem}; put it in a file of its own`);
    }
    return this.#scanAs(format, text, name);
  }

  #scanOther(source: Source): Scanned {
    const databases = this.other?.read(source, this.report);
    if (!databases) throw unknownFormat(source.name);
    for (const entry of databases.flatMap(({ entries }) => entries)) this.exported.add(entry);
    return { databases };
  }

  #scanAs(format: InputFormat, text: string, name: string | undefined): Scanned {
    const { report } = this;
    switch (format) {
      case 'bbl':
        return { databases: readBbl(text, name, this.#expander, this.model, report) };
      case 'thebibliography':
        return {
          databases: [readThebibliography({ text }, { file: name }, this.#expander, report, this.rules.conventions)],
        };
      case 'bib': {
        const { entries, preambles, comments } = scanBib(text, name, this.#strings, this.model, report);
        for (const preamble of preambles) this.#define(preamble, name);
        this.preambles.push(...preambles);
        resolveGroups(entries, comments);
        return entries;
      }
      default: {
        const entries = ENTRY_READERS[format](text, name, report);
        if (!entries) throw unknownFormat(name);
        for (const entry of entries) this.exported.add(entry);
        return { databases: [{ entries, prepared: false }] };
      }
    }
  }

  interpret(scanned: readonly RawEntry[], sourcemap: Sourcemap | undefined): Database {
    const mapped = sourcemap ? scanned.flatMap(sourcemap) : scanned;
    reportMisspeltFields(mapped, this.model, this.report);
    const tex = new Interpreter(this.#expander);
    const known = new KnownValues();
    const entries = mapped.flatMap((raw) =>
      withinLimits(raw, this.report, () => interpretEntry(raw, tex, known, this.model, this.report)),
    );
    return { entries, prepared: false };
  }
}

/** Reads bibliographies in any of the formats. @throws BibtagError if a whole source cannot be read. */
export function readSources(
  sources: Sources,
  options: DecodeOptions,
  model: DataModel,
  rules: StyleRules = {},
  other?: OtherReader,
): ReadResult {
  const { sourcemap } = rules;
  const reader = new Reader(options, model, rules, other);
  const scanned = [sources].flat().map((source) => reader.scan(toSource(source)));
  const rawEntries = scanned.flatMap((item) => ('databases' in item ? [] : item));
  resolveXdataFields(rawEntries, reader.report);
  const perSource = scanned.map((item) => ('databases' in item ? item.databases : [reader.interpret(item, sourcemap)]));

  if (sourcemap && reader.exported.size > 0)
    reader.report.warn({}, 'source maps apply to .bib files only, so some entries are not mapped');

  const canMerge = (lists: readonly Database[]): boolean => lists.length === 1 && !lists[0]?.entries[0]?.formatted;
  const mergeable = perSource.filter(canMerge).flat();
  const separate = perSource.filter((lists) => !canMerge(lists)).flat();
  const isSettled = mergeable.length === 0 || (mergeable.length === 1 && mergeable[0]?.prepared);
  const entries = isSettled ? [] : mergeable.flatMap((database) => database.entries);
  const keyed = assignKeys(entries, reader.report, reader.exported);
  const preamble = rules.bibtexMacros && reader.preambles.map((text) => text.replace(/[ \t\n]+/g, ' ')).join('');
  const lang = mergeable.length === 1 ? mergeable[0]?.lang : undefined;
  const merged = isSettled
    ? mergeable
    : [{ entries: keyed, prepared: false, ...(preamble && { preamble }), ...(lang && { lang }) }];
  const databases = withFieldsOfItems(merged, separate, reader.report);
  return {
    databases: databases.length > 0 ? databases : [{ entries: [], prepared: false }],
    diagnostics: withFinalKeys(reader.report.diagnostics, entries, keyed),
  };
}

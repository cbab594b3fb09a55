// The entries of one list of a document for BibTeX. With the `.bib` and `.bst` files at hand, the style is run. Otherwise the
// `.bbl` file serves, and failing that, a built-in style stands in.
import type { BibtexDocument, BibtexList } from '../documents/latex/bibtex/document.js';
import type { LatexDocument } from '../documents/latex/document.js';
import type { ReadResult, Source } from '../formats/read.js';
import type { Conventions } from '../formats/thebibliography/conventions.js';
import type { Database } from '../model/bib/entry.js';
import { nearestStyle } from '../processors/biblatex/built-in/style.js';
import { keysCitedByItems } from '../processors/bibtex/bst-processor.js';
import { BstStyle } from '../processors/bibtex/style.js';
import { nativeProcessor } from '../processors/native/index.js';
import type { StyleProcessor } from '../processors/processor.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import { memoised } from '../support/memoised.js';
import { processorOfBst, withModeOfStyle } from './bibtex-style.js';
import { DocumentFiles, type LatexOptions } from './latex-files.js';
import { asStyle } from './processors.js';
import { read } from './read.js';
import { compileStyle } from './styles.js';

/** What one list is made of. */
export interface ListSource {
  readonly processor: StyleProcessor;
  readonly read: ReadResult;
  readonly database: Database;
  /** The keys to list. A list that is finished already has none. */
  readonly cite?: readonly string[];
}

/** The styles that list works in the order of citation. */
const IN_ORDER_OF_CITATION =
  /unsrt|^IEEEtran(?!.*S)|^ieeetr|vancouver|nature|^(?:apsrev|aipnum|ama$|achemso|rsc|angew|science|nejm|plos|iopart-num|abntex2-num|ugost\d+l?$|gost\d+l?$)|-num/i;
const MOST_KEYS_NAMED = 5;

function someOf(keys: readonly string[]): string {
  const more = keys.length - MOST_KEYS_NAMED;
  return keys.slice(0, MOST_KEYS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export class ListSources {
  readonly #files: DocumentFiles;
  readonly #styleNamed = memoised((name) => {
    const file = this.#files.installed(`${name}.bst`);
    return { style: file && new BstStyle(file) };
  });

  constructor(
    readonly document: LatexDocument,
    readonly bibtex: BibtexDocument,
    readonly job: string,
    readonly options: LatexOptions,
    readonly report: Report,
  ) {
    this.#files = new DocumentFiles(document, options, report);
  }

  #read(sources: readonly Source[], processor: StyleProcessor, cite?: readonly string[]): ListSource {
    const result = read(sources, { encoding: this.options.encoding, style: asStyle(processor) });
    return { processor, read: result, database: result.databases[0] ?? { entries: [], prepared: false }, cite };
  }

  /** A built-in style with the document's macros, which prints a finished list as it is. */
  #builtIn(conventions: Conventions, definition: Parameters<typeof compileStyle>[0] = 'numeric'): StyleProcessor {
    const readingRules = (): object => ({ documentMacros: this.document.macros, conventions });
    return { ...nativeProcessor(compileStyle(definition)), readingRules };
  }

  #standIn(name: string, conventions: Conventions): StyleProcessor {
    const mode = conventions.citing?.mode;
    const nearest = nearestStyle(name);
    const isByYear = compileStyle(nearest).templates.citedBy === 'year';
    const fitsMode =
      mode === undefined || isByYear === (mode === 'authoryear') || /^(?:plain|abbrv|unsrt|alpha)$/.test(name);
    const style = fitsMode ? nearest : mode === 'authoryear' ? 'authoryear' : 'numeric';
    const sorting = IN_ORDER_OF_CITATION.test(name) ? 'none' : style === 'alphabetic' ? 'anyt' : 'nyt';
    this.report.warn(
      {},
      `neither ${name}.bst nor a .bbl file is found, so the built-in style ${style} stands in for BibTeX's ${name}; install the style, or put it beside the document`,
    );
    // BibTeX sorts by all the names, and by "van" as the start of one.
    return this.#builtIn(conventions, { extends: style, options: { sorting, useprefix: true, maxbibnames: 99 } });
  }

  #compareWithCitations({ unit, position }: BibtexList, { entries }: Database, file: string | undefined): void {
    const listed = new Set(entries.map(({ key }) => key.toLowerCase()));
    const cited = new Set([...unit.keys, ...keysCitedByItems(entries)].map((key) => key.toLowerCase()));
    // Entries that set a style's options are cited, and never listed.
    const missing = [...unit.keys].filter((key) => !listed.has(key.toLowerCase()) && !/^\*$|control|^abnt-/i.test(key));
    const extra = entries.map(({ key }) => key).filter((key) => !cited.has(key.toLowerCase()) && !cited.has('*'));
    const faults = [
      missing.length > 0 && `lacks ${someOf(missing)}, which the document cites`,
      file && extra.length > 0 && `has ${someOf(extra)}, which the document does not cite`,
    ].filter(Boolean);
    if (faults.length === 0) return;
    const advice = file ? '; it is out of date, so run BibTeX again, or give the .bib and .bst files' : '';
    this.report.warn({ position: file ? { file } : position }, `the list ${faults.join(', and ')}${advice}`);
  }

  /** The bibliographies that are found, and the names of the author's that are not. */
  #bibliographies({ unit }: BibtexList): { found: Source[]; missing: BibtexList['unit']['resources'] } {
    const given = this.#files.given();
    if (given) return { found: given, missing: [] };
    const { main } = this.bibtex.units;
    const named =
      [unit.resources, main.resources, this.document.sections.all[0]?.resources].find((some) => some?.length) ?? [];
    const files = named.map((resource) => this.#files.bibliography(resource));
    return {
      found: files.flatMap((some) => some ?? []),
      missing: named.filter(({ isOfClass, name }, index) => !files[index] && !isOfClass && !name.endsWith('Notes.bib')),
    };
  }

  #byRunning(list: BibtexList, style: BstStyle, found: readonly Source[], conventions: Conventions): ListSource {
    const { controls = {}, bibliographies = [], keys = [], style: usual } = this.bibtex.effects;
    // A class sets the options of its own style only.
    const entries = Object.entries(this.bibtex.styleOf(list.unit) === usual && !list.unit.style ? controls : {});
    const written = entries.map(([key, fields]) => `@control{${key},${fields}}`).join('\n');
    const cite = [...keys, ...entries.map(([key]) => key), ...list.unit.keys];
    // abnTeX's options are entries of a file, which it adds only if one is cited.
    const needed = cite.some((key) => key.startsWith('abnt-')) ? bibliographies : [];
    const added = [
      ...needed.flatMap((name) => this.#files.installed(name) ?? []),
      ...(written ? [{ content: written }] : []),
    ];
    const processor = processorOfBst(style, { isExact: true, conventions, documentMacros: this.document.macros });
    return this.#read([...added, ...found], processor, cite);
  }

  of(list: BibtexList): ListSource {
    const { unit, typed, position } = list;
    const name = this.bibtex.styleOf(unit);
    const conventions = withModeOfStyle(this.bibtex.conventionsOf(list), name ?? '');
    if (typed !== undefined) {
      // The blank lines give each item its line in the document.
      const content = '\n'.repeat((position.line ?? 1) - 1) + typed;
      const source = this.#read(
        [{ name: position.file, content }, ...(this.#files.given() ?? [])],
        this.#builtIn(conventions),
      );
      if (this.bibtex.lists.length === 1) this.#compareWithCitations(list, source.database, undefined);
      return source;
    }
    const { found, missing } = this.#bibliographies(list);
    const style = name === undefined ? undefined : this.#styleNamed(name).style;
    const isComplete = found.length > 0 && missing.length === 0;
    const bbl = style && isComplete ? undefined : this.#files.leftover(`${unit.name ?? this.job}.bbl`);
    if (bbl) {
      const source = this.#read([bbl, ...found], this.#builtIn(conventions));
      const database = source.read.databases.findLast(({ prepared }) => prepared) ?? source.database;
      this.#compareWithCitations(list, database, bbl.name);
      return { ...source, database };
    }
    const [first] = missing;
    if (found.length === 0) {
      const problem = first ? `the bibliography ${first.name} is not found` : 'the document names no bibliography';
      throw new BibtagError(
        'input',
        `${problem}; correct \\bibliography, or give the file`,
        first?.position ?? position,
      );
    }
    for (const resource of missing)
      this.report.error(resource, `the bibliography ${resource.name} is not found, so its entries are missing`);
    if (style) return this.#byRunning(list, style, found, conventions);
    if (name === undefined)
      this.report.warn({ position }, 'the document has no \\bibliographystyle, so plain is assumed');
    const plain = name === undefined ? this.#styleNamed('plain').style : undefined;
    if (plain) return this.#byRunning(list, plain, found, conventions);
    return this.#read(found, this.#standIn(name ?? 'plain', conventions), [...unit.keys]);
  }
}

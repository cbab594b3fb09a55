// The lists of a LaTeX document for BibTeX.
import { References } from '../compose/references.js';
import type { BibtexDocument, BibtexList } from '../documents/latex/bibtex/document.js';
import { lookOfList } from '../documents/latex/bibtex/environment.js';
import type { LatexDocument } from '../documents/latex/document.js';
import type { ReadResult } from '../formats/read.js';
import type { Bibliography } from '../model/bib/entry.js';
import type { Block } from '../model/document/document.js';
import { languageTag } from '../model/text/languages.js';
import { numbered } from '../processors/bibtex/index.js';
import type { Bytes } from '../support/byte-array.js';
import { BibtagError, type Diagnostic, type Report } from '../support/diagnostics.js';
import { ListSources } from './bibtex-sources.js';
import { fullCitationLists } from './full-citations.js';
import { journalsOf } from './journals.js';
import type { LatexOptions } from './latex-files.js';
import { createGraphics, formatSettings, prepare, rootOf, type FormatResult } from './lists.js';
import { languageOptions } from './locales.js';
import type { ListOptions } from './options.js';
import { forPrintedEntries } from './printed-only.js';
import { asStyle } from './processors.js';

interface PreparedList {
  readonly bibliography: Bibliography;
  readonly options: ListOptions;
}

export class BibtexLists {
  readonly #sources: ListSources;
  readonly #diagnostics: Diagnostic[] = [];

  constructor(
    readonly document: LatexDocument,
    readonly bibtex: BibtexDocument,
    readonly job: string,
    readonly options: LatexOptions,
    readonly report: Report,
  ) {
    this.#sources = new ListSources(document, bibtex, job, options, report);
  }

  /** A document that asks for no list, such as a CV, has the one that BibTeX would write for it. */
  get #requests(): readonly BibtexList[] {
    const { lists, units } = this.bibtex;
    return lists.length > 0 ? lists : [{ unit: units.main, position: {}, ...lookOfList(this.document.session) }];
  }

  get diagnostics(): Diagnostic[] {
    const all = [...this.document.session.report.diagnostics, ...this.#diagnostics, ...this.report.diagnostics];
    // Lists that share a file or a style would each report its faults.
    return [...new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
  }

  #prepare(request: BibtexList): PreparedList {
    const { processor, read, database, cite } = this.#sources.of(request);
    const language = languageOptions(languageTag(this.document.session.languages.main) ?? 'en');
    const options = {
      ...this.options,
      ...language,
      style: asStyle(processor),
      options: undefined,
      macros: undefined,
      cite,
    };
    const { bibliography, diagnostics } = prepare(database, options);
    const early = forPrintedEntries([...read.diagnostics, ...diagnostics], read.databases, bibliography.entries, {
      cite: cite ?? [],
    });
    this.#diagnostics.push(...(processor.diagnostics?.() ?? []), ...early);
    return { bibliography, options };
  }

  /** The entries of all the lists, for matching with a PDF: those of the `.bib` files, and the items that have no entry. */
  entries(): ReadResult {
    const results = this.#requests.map((request) => this.#sources.of(request).read);
    this.#diagnostics.push(...results.flatMap(({ diagnostics }) => diagnostics));
    return { databases: results.flatMap(({ databases }) => databases), diagnostics: this.diagnostics };
  }

  /** What BibTeX would write. */
  bbl(): Bytes {
    const [request, second] = this.#requests;
    if (!request || second) throw new BibtagError('usage', 'the document has several lists, and a .bbl file holds one');
    const { processor, read, database, cite } = this.#sources.of(request);
    if (!processor.writeBbl)
      throw new BibtagError('input', "a .bbl file needs the document's .bib and .bst files, which are not both found");
    this.#diagnostics.push(
      ...(processor.diagnostics?.() ?? []),
      ...forPrintedEntries(read.diagnostics, [database], [], { cite }),
    );
    return processor.writeBbl(database, { cite }, this.report);
  }

  print(): FormatResult {
    const { options: given, report } = this;
    const graphics = createGraphics(given);
    const requests = this.#requests;
    const { fullCitations } = this.document.headings;
    const isCv = this.bibtex.lists.length === 0 && fullCitations.length > 0;
    let next = 1;
    const lists = requests.map((request, index) => {
      const { bibliography, options } = this.#prepare(request);
      const { entries } = bibliography;
      const heading = given.heading ?? (request.heading || request.above?.() || undefined);
      const settings = {
        ...formatSettings({ ...options, heading, title: undefined }, graphics),
        idPrefix: requests.length > 1 ? `${index + 1}:` : '',
      };
      const continued = request.continues && entries[0]?.formatted ? numbered(entries, next) : bibliography;
      next = (request.continues ? next : 1) + entries.length;
      if (entries.length === 0) report.warn(request, 'the list is empty, because nothing in it is cited');
      const blocks: Block[] = isCv
        ? fullCitationLists(fullCitations, bibliography, settings, report)
        : entries.length > 0 || requests.length === 1
          ? [new References(continued, settings, report).section()]
          : [];
      return { settings, blocks };
    });
    const settings = lists[0]?.settings ?? formatSettings(given, graphics);
    const title = given.title?.trim() || settings.heading || (settings.strings.get('references')?.short ?? '');
    const children = lists.flatMap(({ blocks }) => blocks);
    const document = rootOf(settings, { title, runningHead: graphics.logo(given.logo, report), children });
    return { document, diagnostics: [...this.diagnostics, ...journalsOf(given.journals).diagnostics] };
  }
}

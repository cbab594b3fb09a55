import type { KeyValues } from '../processors/biblatex/declarations/key-values.js';
import { dependsOnSection } from '../processors/biblatex/declarations/sourcemap.js';
import { withBackReferences } from '../documents/latex/back-references.js';
import type { LatexDocument } from '../documents/latex/document.js';
import type { RefSection } from '../documents/latex/refsections.js';
import { chosenTemplates } from '../processors/biblatex/templates.js';
import type { Sources } from '../formats/read.js';
import type { Bibliography, Database, Entry } from '../model/bib/entry.js';
import { Catalogue } from '../prepare/catalogue.js';
import { BibtagError, type Diagnostic, type Report } from '../support/diagnostics.js';
import { getOrAdd } from '../support/maps.js';
import { DocumentFiles, type LatexOptions } from './latex-files.js';
import { prepare } from './lists.js';
import type { ListOptions, StyleOptions } from './options.js';
import { forPrintedEntries } from './printed-only.js';
import { asStyle, processorOf } from './processors.js';
import { read } from './read.js';

/** Adds the sets that the document defines with `\defbibentryset`. A `.bbl` file has them already. */
function withSets(database: Database, { log }: RefSection): Database {
  if (database.prepared || log.sets.size === 0) return database;
  const sets = [...log.sets].map(([key, keys]): Entry => ({
    key,
    type: 'set',
    fields: new Map([['entryset', { kind: 'keys', keys }]]),
  }));
  return { ...database, entries: [...database.entries, ...sets] };
}

/** Reads and prepares the entries of each `refsection` once. */
export class Sections {
  readonly diagnostics: Diagnostic[] = [];
  readonly #databases = new Map<string, readonly Database[]>();
  readonly #prepared = new Map<string, Bibliography>();

  /** `job` is the name that the files which LaTeX leaves have before their extensions. */
  constructor(
    readonly document: LatexDocument,
    readonly job: string,
    readonly options: LatexOptions & ListOptions,
    readonly report: Report,
  ) {}

  /** The diagnostics that matter to the lists which have been prepared. */
  get diagnosticsOfLists(): readonly Diagnostic[] {
    const printed = [...this.#prepared.values()].flatMap(({ entries }) => entries);
    const cite = this.document.sections.all.flatMap(({ log }) => log.keys(() => true));
    const databases = [...this.#databases.values()].flat();
    return forPrintedEntries(this.diagnostics, databases, printed, { ...this.options, cite });
  }

  bibliographyOf(section: RefSection, choices: KeyValues): Bibliography {
    const { session } = this.document;
    const { all: sections } = this.document.sections;
    const id = [sections.indexOf(section), ...choices].join();
    session.printing.citationLog = section.log;
    const known = this.#prepared.get(id);
    if (known) return known;
    const databases = this.databasesOf(section);
    const isFromBiber = databases[0]?.prepared === true;
    const place = isFromBiber ? sections.filter(({ log }) => log.citations.length > 0).indexOf(section) : 0;
    const database = withSets(databases[Math.max(0, place)] ?? { entries: [], prepared: false }, section);
    let catalogue: Catalogue | undefined;
    const isKnown = (key: string): boolean => (catalogue ??= new Catalogue(database.entries)).find(key) !== undefined;
    const cite = isFromBiber ? undefined : section.log.keys(isKnown);
    const { bibliography, diagnostics } = prepare(database, { ...this.options, cite, ...this.#styleWith(choices) });
    this.diagnostics.push(...diagnostics);
    const entries = withBackReferences(this.document, this.job, sections.indexOf(section), bibliography.entries);
    const prepared = { ...bibliography, entries };
    this.#prepared.set(id, prepared);
    return prepared;
  }

  #styleWith(choices: KeyValues): StyleOptions {
    const { session, declarations } = this.document;
    if (choices.size === 0) return {};
    const processor = processorOf(this.options);
    const templates = { ...processor.base.templates, ...chosenTemplates(session, declarations, choices) };
    const sorting = choices.get('sorting');
    return {
      style: asStyle({ ...processor, base: { ...processor.base, templates } }),
      options: sorting ? { sorting: declarations.hasTemplate('sorting', sorting) ? 'style' : sorting } : undefined,
    };
  }

  databasesOf(section: RefSection): readonly Database[] {
    const { session, declarations } = this.document;
    const isPerSection = Object.values(declarations.maps).flat().some(dependsOnSection);
    const names = [isPerSection && section.log.section, ...section.resources.map(({ name }) => name)].join();
    session.printing.citationLog = section.log;
    return getOrAdd(this.#databases, names, () => {
      const result = read(this.#sourcesOf(section), this.options);
      this.diagnostics.push(...result.diagnostics);
      return result.databases;
    });
  }

  #sourcesOf(section: RefSection): Sources {
    const { document, options } = this;
    const files = new DocumentFiles(document, options, this.report);
    const given = files.given();
    if (given) return given;
    const resources = document.sections.resourcesOf(section);
    const found = resources.map((resource) => files.bibliography(resource));
    const absent = resources.filter((_, index) => !found[index]);
    const missing = absent.find(({ isOfClass }) => !isOfClass) ?? absent[0];
    if (absent.length < resources.length && absent.every(({ isOfClass }) => isOfClass)) {
      for (const resource of absent)
        this.report.warn(
          resource,
          `the bibliography ${resource.name} is not found, so its entries are missing; run LaTeX if it writes that file`,
        );
      // A glob may match a file that is also named.
      return [...new Map(found.flatMap((some) => some ?? []).map((file) => [file.name ?? file, file])).values()];
    }
    const problem = missing ? `the bibliography ${missing.name} is not found` : 'the document names no bibliography';
    const left = options.texFiles?.(`${this.job}.bbl`) && files.leftover(`${this.job}.bbl`);
    if (!left)
      throw new BibtagError('input', `${problem}; correct \\addbibresource, or give the file`, missing?.position);
    this.report.warn(missing ?? {}, `${problem}, so the entries come from ${this.job}.bbl`);
    return left;
  }
}

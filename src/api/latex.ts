// A LaTeX document as input.
import { beginList } from '../biblatex/backend.js';
import type { Settings } from '../biblatex/biber/settings.js';
import { dependsOnSection } from '../biblatex/biber/sourcemap.js';
import { withBackReferences } from '../biblatex/latex/back-references.js';
import type { LatexDocument, ListRequest, RefSection } from '../biblatex/latex/document.js';
import { headingOf, optionOf, selectEntries } from '../biblatex/latex/lists.js';
import { guarded } from '../biblatex/session.js';
import { chosenTemplates } from '../biblatex/templates.js';
import { References } from '../compose/references.js';
import { decode } from '../formats/decode.js';
import { toSource, type ReadResult, type Source, type Sources } from '../formats/read.js';
import { withLabels, type Bibliography, type Database, type Entry } from '../model/bib/entry.js';
import { parseEntryOptions } from '../model/bib/options.js';
import type { Section } from '../model/document/document.js';
import { Catalogue } from '../prepare/catalogue.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import type { TexResolver } from '../support/resolver.js';
import { openDocument, optionList } from './biblatex-style.js';
import { journalsOf } from './journals.js';
import { createGraphics, formatSettings, prepare, type FormatResult } from './lists.js';
import type { ListOptions, StyleOptions } from './options.js';
import { read } from './read.js';

export interface LatexOptions extends Omit<ListOptions, 'style' | 'lang' | 'locale' | 'cite' | 'section'> {
  /** Gives the files that the document inputs or that LaTeX has left, and those of biblatex and the style. Without these, the built-in styles serve. */
  readonly texFiles?: TexResolver;
  /** Gives a `.bib` file that the document names. */
  readonly bibliography?: (name: string) => Source | undefined;
  /** In place of the files that the document names. */
  readonly sources?: Sources;
}

/** With `defernumbers` or a prefix, entries are numbered as they are printed. */
function numbered(entries: readonly Entry[], numbers: Map<string, number>, prefix: string | undefined): Entry[] {
  return entries.map((entry) => {
    if (entry.fields.has('shorthand')) return entry;
    if (!numbers.has(entry.key)) numbers.set(entry.key, numbers.size + 1);
    return withLabels(entry, { ...entry.labels, number: numbers.get(entry.key), prefix });
  });
}

/** The options of a list's `refcontext` that choose among templates. */
function choicesOf(
  { context = new Map(), position }: ListRequest,
  { declarations }: LatexDocument,
  report: Report,
): Settings {
  const choices = new Map<string, string>();
  for (const [name, value] of context) {
    const isScheme = name === 'sorting' && parseEntryOptions(`sorting=${value}`).sorting !== undefined;
    if (isScheme || declarations.hasTemplate(name, value)) choices.set(name, value);
    else if (name !== 'labelprefix')
      report.warn({ position }, `the option ${name}=${value} of the refcontext is not followed`);
  }
  return choices;
}

/** Reads and prepares the entries of each `refsection` once. */
class Sections {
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

  bibliographyOf(section: RefSection, choices: Settings): Bibliography {
    const { sections, session } = this.document;
    const id = [sections.indexOf(section), ...choices].join();
    session.citationLog = section.log;
    const known = this.#prepared.get(id);
    if (known) return known;
    const databases = this.databasesOf(section);
    const isFromBiber = databases[0]?.prepared === true;
    const place = isFromBiber ? sections.filter(({ log }) => log.citations.length > 0).indexOf(section) : 0;
    const database = databases[Math.max(0, place)] ?? { entries: [], prepared: false };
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

  #styleWith(choices: Settings): StyleOptions {
    const { session, declarations } = this.document;
    const { style } = this.options;
    if (choices.size === 0 || typeof style !== 'object' || !('run' in style)) return {};
    const templates = { ...style.definition.templates, ...chosenTemplates(session, declarations, choices) };
    const sorting = choices.get('sorting');
    return {
      style: { ...style, definition: { ...style.definition, templates } },
      options: sorting ? { sorting: declarations.hasTemplate('sorting', sorting) ? 'style' : sorting } : undefined,
    };
  }

  databasesOf(section: RefSection): readonly Database[] {
    const { session, declarations } = this.document;
    const isOwn = Object.values(declarations.maps).flat().some(dependsOnSection);
    const names = [isOwn && section.log.section, ...section.resources.map(({ name }) => name)].join();
    session.citationLog = section.log;
    let databases = this.#databases.get(names);
    if (!databases) {
      const result = read(this.options.sources ?? this.#sourcesOf(section), this.options);
      this.diagnostics.push(...result.diagnostics);
      this.#databases.set(names, (databases = result.databases));
    }
    return databases;
  }

  #installed(name: string): Source | undefined {
    const file = this.document.session.find(name);
    return file && { name: file.path, content: file.text };
  }

  #sourcesOf(section: RefSection): Sources {
    const { document, options } = this;
    const resources = document.resourcesOf(section);
    const found = resources.map(({ name }) => {
      const content = document.written.get(name);
      return content === undefined ? (options.bibliography?.(name) ?? this.#installed(name)) : { name, content };
    });
    const missing = resources.find((_, index) => !found[index]);
    if (resources.length > 0 && !missing) return found.flatMap((source) => source ?? []);
    const problem = missing ? `the bibliography ${missing.name} is not found` : 'the document names no bibliography';
    const left = options.texFiles?.(`${this.job}.bbl`);
    if (!left)
      throw new BibtagError('input', `${problem}; correct \\addbibresource, or give the file`, missing?.position);
    this.report.warn(missing ?? {}, `${problem}, so the entries come from ${this.job}.bbl`);
    return left;
  }
}

function runDocument(source: string | Uint8Array | Source, given: LatexOptions): Sections {
  const { name = 'document.tex', content } = toSource(source);
  const job = name.replace(/^.*[/\\]|\.\w+$/g, '');
  const report = new Report();
  const { document, chooseStyle } = openDocument(given.texFiles);
  document.run({ path: name, text: decode(content, name, given.encoding, report), isLocal: true }, job);
  const macros = [...document.ownFiles.map(({ text }) => text.split('\\begin{document}', 1)[0]), given.macros].join(
    '\n',
  );
  document.run({
    path: '<macros>',
    text: `\\ExecuteBibliographyOptions{${optionList(given.options)}}${given.macros ?? ''}`,
  });
  return new Sections(document, job, { ...given, ...chooseStyle(), options: undefined, macros }, report);
}

/** The entries of the files that a LaTeX document names, read with its macros and source maps. */
export function readLatexSources(source: Source, given: LatexOptions): ReadResult {
  const sections = runDocument(source, given);
  const databases = new Set(sections.document.sections.flatMap((section) => sections.databasesOf(section)));
  return { databases: [...databases], diagnostics: [...sections.diagnostics, ...sections.report.diagnostics] };
}

/** The reference lists of a LaTeX document, as it would print them. Nothing has to be compiled first. */
export function latexToDocument(source: string | Uint8Array | Source, given: LatexOptions = {}): FormatResult {
  const { name = 'document.tex' } = toSource(source);
  const sections = runDocument(source, given);
  const { document, options, report } = sections;
  const { session } = document;
  const graphics = createGraphics(options);
  const settings = formatSettings(options, graphics);

  if (document.lists.length === 0 && document.style)
    report.warn({ position: { file: name } }, 'the document has no \\printbibliography, so what it cites is listed');
  const requests: readonly ListRequest[] =
    document.lists.length > 0
      ? document.lists
      : document.sections.slice(0, 1).map((section) => ({ options: [], position: { file: name }, section }));
  const numbers = new Map<string, Map<string, number>>();
  const children = requests.flatMap((request, index): Section[] => {
    const bibliography = sections.bibliographyOf(request.section, choicesOf(request, document, report));
    const [selected, heading] = guarded(session, () => {
      beginList(session, undefined);
      return [selectEntries(session, request, bibliography.entries), headingOf(session, request)] as const;
    });
    if (selected.length === 0) {
      report.warn(request, 'the list is empty, because no entry that is cited belongs in it');
      return [];
    }
    const isReset = request.options.some(([option]) => option === 'resetnumbers');
    const prefix = request.context?.get('labelprefix');
    const series = `${document.sections.indexOf(request.section)} ${prefix ?? ''}`;
    const taken = (isReset ? undefined : numbers.get(series)) ?? new Map<string, number>();
    numbers.set(series, taken);
    const entries = session.is('defernumbers') || prefix ? numbered(selected, taken, prefix) : selected;
    const isSub = session.tex.textOf(optionOf(request, 'heading') ?? []).startsWith('sub') && index > 0;
    const changes = {
      heading: given.heading ?? heading ?? settings.heading,
      headingLevel: Math.min(6, settings.headingLevel + Number(isSub)),
      idPrefix: requests.length > 1 ? `${index + 1}:` : '',
      environment: session.tex.textOf(optionOf(request, 'env') ?? []) || undefined,
    };
    return [new References({ ...bibliography, entries }, { ...settings, ...changes }, report).section()];
  });
  const title = given.title?.trim() || settings.heading || (settings.strings.get('references')?.short ?? '');
  return {
    document: {
      kind: 'document',
      title,
      lang: settings.lang,
      ...(settings.isSpoken && { isSpoken: true }),
      runningHead: graphics.logo(given.logo, report),
      children,
    },
    diagnostics: [
      ...session.report.diagnostics,
      ...sections.diagnostics,
      ...journalsOf(given.journals).diagnostics,
      ...report.diagnostics,
    ],
  };
}

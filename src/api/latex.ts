// A LaTeX document as input, and biblatex's own style files as a style.
import { beginList, StyleBackend } from '../biblatex/backend.js';
import { BuiltInStyle, type BuiltIns } from '../biblatex/built-in/style.js';
import { LatexDocument, type ListRequest, type RefSection } from '../biblatex/latex/document.js';
import { headingOf, optionOf, selectEntries } from '../biblatex/latex/lists.js';
import { guarded, type FileFinder } from '../biblatex/session.js';
import { definitionOf, sourcemapOf } from '../biblatex/templates.js';
import { References } from '../compose/references.js';
import { decode } from '../formats/decode.js';
import { toSource, type Source, type Sources } from '../formats/read.js';
import { withLabels, type Bibliography, type Entry } from '../model/bib/entry.js';
import type { OptionValues } from '../model/bib/options.js';
import type { Section } from '../model/document/document.js';
import { languageName, languageTag } from '../model/text/languages.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import type { TexResolver } from '../support/resolver.js';
import { createGraphics, formatSettings, prepare, type FormatResult } from './lists.js';
import { hasLocale } from './locales.js';
import type { ListOptions, StyleOptions, TexStyle } from './options.js';
import { read } from './read.js';
import { resolveSettings } from './settings.js';
import { compileStyle, isBuiltInStyle } from './styles.js';

export interface LatexOptions extends Omit<ListOptions, 'style' | 'lang' | 'locale' | 'cite' | 'section'> {
  /** Gives the files that the document inputs, and those of biblatex and the style. Without it, the built-in styles serve. */
  readonly texFiles?: TexResolver;
  /** Gives the `.bib` file that the document names. */
  readonly bibliography?: (name: string) => Source | undefined;
  /** In place of the files that the document names. */
  readonly sources?: Sources;
}

export interface BiblatexStyleOptions {
  /** Gives `biblatex.def` and the files of the style and the language. */
  readonly texFiles: TexResolver;
  /** A BCP 47 tag, or babel's name for the language. By default `en-US`. */
  readonly lang?: string;
  /** The options of the package, the style's own among them. */
  readonly options?: OptionValues;
  /** TeX source that follows `\usepackage{biblatex}`. */
  readonly preamble?: string;
}

const BUILT_INS: BuiltIns = {
  isStyle: isBuiltInStyle,
  compile: compileStyle,
  strings: (style, lang) => (hasLocale(lang) ? resolveSettings({ style, lang }).strings : undefined),
};

function finderOf(resolve: TexResolver | undefined): FileFinder {
  const found = new Map<string, ReturnType<FileFinder>>();
  return (name) => {
    if (!found.has(name)) {
      const file = resolve?.(name);
      const isEmpty = file?.content.length === 0;
      found.set(
        name,
        file && {
          path: file.name,
          isLocal: file.isLocal,
          text: isEmpty ? '' : decode(file.content, file.name, undefined, new Report()),
        },
      );
    }
    return found.get(name);
  };
}

function optionList(options: OptionValues = {}): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}={${String(value)}}`)
    .join(',');
}

/** The style and the language that a document has set up. */
function styleOf(document: LatexDocument, builtIn?: BuiltInStyle): Pick<StyleOptions, 'style' | 'lang' | 'locale'> {
  const { session, declarations } = document;
  const tag = languageTag(session.languages.main) ?? 'en';
  const isInstalled = document.style?.isInstalled === true;
  const { definition, ...language } = isInstalled
    ? {
        definition: definitionOf(session, declarations),
        ...(hasLocale(tag) ? { lang: tag } : { locale: { tag, extends: 'en-US' } }),
      }
    : (builtIn ?? new BuiltInStyle(document, BUILT_INS)).choose(tag);
  const run = {
    sourcemap: sourcemapOf(declarations),
    diagnostics: () => session.report.diagnostics,
    backend: isInstalled
      ? (list, entries, environment) => new StyleBackend(session, list, entries, environment)
      : undefined,
    heading: () =>
      isInstalled
        ? guarded(session, () => (beginList(session, undefined), headingOf(session, { options: [] })))
        : undefined,
  } satisfies TexStyle['run'];
  return { ...language, style: { definition, run } };
}

function open(texFiles: TexResolver | undefined): {
  readonly document: LatexDocument;
  readonly chooseStyle: () => ReturnType<typeof styleOf>;
} {
  let builtIn: BuiltInStyle | undefined;
  const document = new LatexDocument(finderOf(texFiles), (own) => {
    if (!own.style?.isInstalled) builtIn = new BuiltInStyle(own, BUILT_INS);
  });
  return { document, chooseStyle: () => styleOf(document, builtIn) };
}

/** Loads one of biblatex's styles by its name. The result holds options for `render` and the other functions. */
export function loadBiblatexStyle(
  name: string,
  { texFiles, lang = 'en-US', options, preamble = '' }: BiblatexStyleOptions,
): Pick<StyleOptions, 'style' | 'lang' | 'locale'> {
  const { document, chooseStyle } = open(texFiles);
  const isTag = /^[a-z]{2,3}(?:-|$)/.test(lang);
  const language = isTag ? languageName(languageTag(lang) ?? lang).replace(/^german$/, 'ngerman') : lang;
  const text = `\\usepackage[main=${language}]{babel}\\usepackage{csquotes}\\usepackage[style={${name}},${optionList(options)}]{biblatex}${preamble}\n\\begin{document}`;
  document.run({ path: preamble ? '<macros>' : `${name}.bbx`, text });
  return chooseStyle();
}

/** With `defernumbers`, entries are numbered as they are printed. */
function numbered(entries: readonly Entry[], numbers: Map<string, number>): Entry[] {
  return entries.map((entry) => {
    if (!entry.fields.has('shorthand') && !numbers.has(entry.key)) numbers.set(entry.key, numbers.size + 1);
    return withLabels(entry, { ...entry.labels, number: numbers.get(entry.key) });
  });
}

function sourcesOf(document: LatexDocument, section: RefSection, options: LatexOptions): Sources {
  if (options.sources) return options.sources;
  const resources = section.resources.length > 0 ? section.resources : (document.sections[0]?.resources ?? []);
  if (resources.length === 0)
    throw new BibtagError('input', 'the document names no bibliography; add \\addbibresource, or give the file');
  return resources.map(({ name, position }) => {
    const content = document.written.get(name);
    const source = content === undefined ? options.bibliography?.(name) : { name, content };
    if (!source) throw new BibtagError('input', `the bibliography ${name} is not found`, position);
    return source;
  });
}

/** The reference lists of a LaTeX document, as it would print them. Nothing has to be compiled first. */
export function latexToDocument(source: string | Uint8Array | Source, given: LatexOptions = {}): FormatResult {
  const { name = 'document.tex', content } = toSource(source);
  const report = new Report();
  const { document, chooseStyle } = open(given.texFiles);
  const { session, sections } = document;
  document.run({ path: name, text: decode(content, name, given.encoding, report), isLocal: true });
  if (given.options)
    document.run({ path: '<options>', text: `\\ExecuteBibliographyOptions{${optionList(given.options)}}` });
  const macros = [...document.ownFiles.map(({ text }) => text.split('\\begin{document}', 1)[0]), given.macros].join(
    '\n',
  );
  const options = { ...given, ...chooseStyle(), options: undefined, macros };
  const graphics = createGraphics(options);
  const settings = formatSettings(options, graphics);

  const [main = { citations: [], resources: [] }] = sections;
  if (document.lists.length === 0 && document.style)
    report.warn({ position: { file: name } }, 'the document has no \\printbibliography, so what it cites is listed');
  const requests: ListRequest[] =
    document.lists.length > 0 ? document.lists : [{ options: [], position: { file: name }, section: main }];
  const diagnostics: Diagnostic[] = [];
  const prepared = new Map<RefSection, { readonly bibliography: Bibliography; numbers: Map<string, number> }>();
  const databases = new Map<string, ReturnType<typeof read>>();
  const children = requests.flatMap((request, index): Section[] => {
    let own = prepared.get(request.section);
    if (!own) {
      const names = request.section.resources.map((resource) => resource.name).join();
      const known = databases.get(names) ?? read(sourcesOf(document, request.section, given), options);
      if (!databases.has(names)) diagnostics.push(...known.diagnostics);
      databases.set(names, known);
      const cite = request.section.citations.map(({ key }) => key);
      const result = prepare(known.databases[0] ?? { entries: [], prepared: false }, { ...options, cite });
      diagnostics.push(...result.diagnostics);
      prepared.set(request.section, (own = { bibliography: result.bibliography, numbers: new Map() }));
    }
    const { bibliography } = own;
    const [selected, heading] = guarded(
      session,
      () => (
        beginList(session, undefined),
        [selectEntries(session, request, bibliography.entries), headingOf(session, request)] as const
      ),
    );
    if (request.options.some(([option]) => option === 'resetnumbers')) own.numbers = new Map();
    if (selected.length === 0) report.warn(request, 'the list is empty, because no entry that is cited belongs in it');
    const entries = session.is('defernumbers') ? numbered(selected, own.numbers) : selected;
    const isSub = session.tex.textOf(optionOf(request, 'heading') ?? []).startsWith('sub') && index > 0;
    const changes = {
      heading: given.heading ?? heading ?? settings.heading,
      headingLevel: Math.min(6, settings.headingLevel + Number(isSub)),
      idPrefix: requests.length > 1 ? `${index + 1}:` : '',
      environment: session.tex.textOf(optionOf(request, 'env') ?? []) || undefined,
    };
    return selected.length === 0
      ? []
      : [new References({ ...bibliography, entries }, { ...settings, ...changes }, report).section()];
  });
  const title = given.title?.trim() || settings.heading || (settings.strings.get('references')?.short ?? '');
  return {
    document: {
      kind: 'document',
      title,
      lang: settings.lang,
      runningHead: graphics.logo(given.logo, report),
      children,
    },
    diagnostics: [...session.report.diagnostics, ...diagnostics, ...report.diagnostics],
  };
}

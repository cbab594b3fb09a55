// biblatex's own style files as a style, and a built-in style with customisations in TeX.
import { beginList, StyleBackend } from '../processors/biblatex/list-printer.js';
import { BuiltInStyle, type BuiltIns } from '../processors/biblatex/built-in/style.js';
import { citationPrinter } from '../processors/biblatex/citing.js';
import { macrosForFields } from '../processors/biblatex/field-macros.js';
import { LatexDocument } from '../documents/latex/document.js';
import { headingOf } from '../documents/latex/lists.js';
import { OUTSIDE } from '../documents/latex/inputs.js';
import { guarded, type FileFinder, type TexFile } from '../processors/biblatex/session.js';
import { definitionOf, sourcemapOf } from '../processors/biblatex/templates.js';
import { decodeDeclared } from '../formats/latex/encodings.js';
import type { OptionValues } from '../model/bib/options.js';
import { languageName, languageTag } from '../model/text/languages.js';
import { Report } from '../support/diagnostics.js';
import type { TexResolver } from '../support/resolver.js';
import { hasLocale } from './locales.js';
import type { StyleOptions, TexStyle } from './options.js';
import { resolveSettings } from './settings.js';
import { compileStyle, isBuiltInStyle } from './styles.js';

export interface BiblatexStyleOptions {
  /** Gives `biblatex.def` and the files of the style and the language. Without them, the built-in styles serve. */
  readonly texFiles?: TexResolver;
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

type Resolved = NonNullable<ReturnType<TexResolver>>;

/** A file is decoded only when its text is needed, since a document may just ask whether an image is there. */
function toTexFile(file: Resolved, decodeFile: (file: Resolved) => string): TexFile {
  let text: string | undefined;
  return {
    path: file.name,
    isLocal: file.isLocal,
    get text(): string {
      return (text ??= file.content.length === 0 ? '' : decodeFile(file));
    },
  };
}

function finderOf(resolve: TexResolver | undefined, decodeFile: (file: Resolved) => string): FileFinder {
  const found = new Map<string, ReturnType<FileFinder>>();
  return (name) => {
    if (!found.has(name)) {
      const isAllowed = !OUTSIDE.test(resolve?.guardsFolders ? name.replace(/^(?:\.\.\/)+/, '') : name);
      const file = isAllowed ? resolve?.(name) : undefined;
      found.set(name, file && toTexFile(file, decodeFile));
    }
    return found.get(name);
  };
}

export function optionList(options: OptionValues = {}): string {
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
    documentMacros: macrosForFields(session, document.ownFiles),
    diagnostics: () => session.report.diagnostics,
    backend: isInstalled
      ? (list, entries, environment) => new StyleBackend(session, list, entries, environment)
      : undefined,
    citing: isInstalled ? (list) => citationPrinter(session, list) : undefined,
    heading: () =>
      isInstalled
        ? guarded(session, () => (beginList(session, undefined), headingOf(session, { options: [] })))
        : undefined,
  } satisfies TexStyle['run'];
  return { ...language, style: { definition, run } };
}

/** `encoding` is that of the author's files, until the document declares one. */
export function openDocument(
  texFiles: TexResolver | undefined,
  encoding?: string,
): {
  readonly document: LatexDocument;
  readonly chooseStyle: () => ReturnType<typeof styleOf>;
} {
  let builtIn: BuiltInStyle | undefined;
  // Only the headings and macros in these files matter, so a stray byte in one is no news.
  const decodeFile = (file: Resolved): string =>
    decodeDeclared(
      file,
      file.isLocal ? document.session.textOf('inputencodingname') || encoding : undefined,
      new Report(),
    );
  const document: LatexDocument = new LatexDocument(finderOf(texFiles, decodeFile), (own) => {
    if (!own.style?.isInstalled) builtIn = new BuiltInStyle(own, BUILT_INS);
  });
  return { document, chooseStyle: () => styleOf(document, builtIn) };
}

/** Loads one of biblatex's styles by its name. The result holds options for `render` and the other functions. */
export function loadBiblatexStyle(
  name: string,
  { texFiles, lang = 'en-US', options, preamble = '' }: BiblatexStyleOptions = {},
): Pick<StyleOptions, 'style' | 'lang' | 'locale'> {
  const { document, chooseStyle } = openDocument(texFiles);
  const isTag = /^[a-z]{2,3}(?:-|$)/.test(lang);
  const language = isTag ? languageName(languageTag(lang) ?? lang).replace(/^german$/, 'ngerman') : lang;
  // These styles work only with the package that is made for them.
  const chicago = /^chicago-((?:authordate|notes).*)/.exec(name)?.[1];
  const [packageName, choice] =
    chicago && document.session.find('biblatex-chicago.sty')
      ? ['biblatex-chicago', chicago]
      : ['biblatex', `style={${name}}`];
  const text = `\\usepackage[main=${language}]{babel}\\usepackage[autostyle]{csquotes}\\usepackage[${choice},${optionList(options)}]{${packageName}}${preamble}\n\\begin{document}`;
  document.run({ path: preamble ? '<macros>' : `${name}.bbx`, text });
  return chooseStyle();
}

// biblatex's own style files as a style, and a built-in style with customisations in TeX.
import { BuiltInStyle, type BuiltIns } from '../processors/biblatex/built-in/style.js';
import { biblatexProcessor, customisedProcessor } from '../processors/biblatex/index.js';
import type { StyleProcessor } from '../processors/processor.js';
import { LatexDocument } from '../documents/latex/document.js';
import { OUTSIDE } from '../documents/latex/inputs.js';
import type { FileFinder, TexFile } from '../processors/biblatex/file-loader.js';
import { definitionOf } from '../processors/biblatex/templates.js';
import { decodeDeclared } from '../formats/latex/encodings.js';
import type { OptionValues } from '../model/bib/options.js';
import { languageName, languageTag } from '../model/text/languages.js';
import { Report } from '../support/diagnostics.js';
import { memoised } from '../support/memoised.js';
import type { TexResolver } from '../support/resolver.js';
import { hasLocale, languageOptions } from './locales.js';
import type { StyleOptions } from './options.js';
import { loadedForEachJob } from './processors.js';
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
  const find = memoised((name) => {
    const isAllowed = !OUTSIDE.test(resolve?.guardsFolders ? name.replace(/^(?:\.\.\/)+/, '') : name);
    const file = isAllowed ? resolve?.(name) : undefined;
    return { file: file && toTexFile(file, decodeFile) };
  });
  return (name) => find(name).file;
}

export function optionList(options: OptionValues = {}): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}={${String(value)}}`)
    .join(',');
}

/** The style and the language that a document has set up. */
interface ChosenStyle extends Pick<StyleOptions, 'lang' | 'locale'> {
  readonly processor: StyleProcessor;
}

function styleOf(document: LatexDocument, builtIn?: BuiltInStyle): ChosenStyle {
  const { session, declarations } = document;
  const tag = languageTag(session.languages.main) ?? 'en';
  if (document.style?.isInstalled) {
    const base = compileStyle(definitionOf(session, declarations), true);
    return { ...languageOptions(tag), processor: biblatexProcessor(base, document) };
  }
  const { definition, locale } = (builtIn ?? new BuiltInStyle(document, BUILT_INS)).choose(tag);
  return { locale, processor: customisedProcessor(compileStyle(definition, true), document) };
}

/** `encoding` is that of the author's files, until the document declares one. */
export function openDocument(
  texFiles: TexResolver | undefined,
  encoding?: string,
  isForBibtex = false,
): { readonly document: LatexDocument; readonly chooseStyle: () => ChosenStyle } {
  let builtIn: BuiltInStyle | undefined;
  // Only the headings and macros in these files matter, so a stray byte in one is no news.
  const decodeFile = (file: Resolved): string => {
    const declared = file.isLocal ? document.session.textOf('inputencodingname') || encoding : undefined;
    return decodeDeclared(file, declared, new Report());
  };
  const document: LatexDocument = new LatexDocument(finderOf(texFiles, decodeFile), isForBibtex, (loading) => {
    if (!loading.style?.isInstalled) builtIn = new BuiltInStyle(loading, BUILT_INS);
  });
  return { document, chooseStyle: () => styleOf(document, builtIn) };
}

/** Asks for each file once, so that every job gets the style that was loaded, even if its files have changed since. */
function remembering(resolve: TexResolver): TexResolver {
  const find = memoised((name) => ({ file: resolve(name) }));
  return Object.assign((name: string) => find(name).file, { guardsFolders: resolve.guardsFolders });
}

/** babel's name for a language that is given by its tag, or by that name. */
export function babelName(lang: string): string {
  const isTag = /^[a-z]{2,3}(?:-|$)/.test(lang);
  return isTag ? languageName(languageTag(lang) ?? lang).replace(/^german$/, 'ngerman') : lang;
}

function runStyle(
  name: string,
  { texFiles, lang = 'en-US', options, preamble = '' }: BiblatexStyleOptions,
): ChosenStyle {
  const { document, chooseStyle } = openDocument(texFiles);
  const language = babelName(lang);
  // These styles work only with the package that is made for them.
  const chicago = /^chicago-((?:authordate|notes).*)/.exec(name)?.[1];
  const hasPackage = chicago && document.session.loader.find('biblatex-chicago.sty');
  const packageName = hasPackage ? 'biblatex-chicago' : 'biblatex';
  const choice = hasPackage ? chicago : `style={${name}}`;
  const text = `\\usepackage[main=${language}]{babel}\\usepackage[autostyle]{csquotes}\\usepackage[${choice},${optionList(options)}]{${packageName}}${preamble}\n\\begin{document}`;
  document.run({ path: preamble ? '<macros>' : `${name}.bbx`, text });
  return chooseStyle();
}

/** Loads one of biblatex's styles by its name. The result holds options for `render` and the other functions. */
export function loadBiblatexStyle(
  name: string,
  { texFiles, lang, options, preamble }: BiblatexStyleOptions = {},
): Pick<StyleOptions, 'style' | 'lang' | 'locale'> {
  // The options are copied, since the caller may change them before a later job loads the style again.
  const fixed = { texFiles: texFiles && remembering(texFiles), lang, options: { ...options }, preamble };
  const { processor, ...language } = runStyle(name, fixed);
  return { ...language, style: loadedForEachJob(processor, () => runStyle(name, fixed).processor) };
}

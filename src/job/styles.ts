// From the name or path of a style to the options that print in it.
import type { RenderOptions, StyleOptions } from '../api/options.js';
import { customisesStyle } from '../api/read.js';
import { compileStyle, DEFAULT_STYLE, isBuiltInStyle } from '../api/styles.js';
import { decode } from '../formats/decode.js';
import { checkStyle, type CslStyle } from '../processors/csl/style.js';
import { BibtagError } from '../support/diagnostics.js';
import type { FileFinder, FoundFile } from '../support/resolver.js';
import { kindOf, kindOfName } from './files.js';

export const isStylePath = (style: string): boolean => /[/\\]|\.(?:[cm]?js|csl|xml)$/i.test(style);

const isPastedCsl = (file: FoundFile | undefined): boolean =>
  file !== undefined && kindOf({ ...file, kind: undefined }) === 'csl';

/** The parent of a dependent style may lie beside it, or in the folder above, as in CSL's repository. */
export function loadCslStyle(finder: FileFinder, path: string, from?: string): CslStyle {
  const file = finder.file(path, from);
  try {
    if (!file) throw new BibtagError('usage', 'cannot read it: there is no such file');
    const style = { csl: decode(file.content, file.name), resolve: finder.resources([file.name], true) };
    checkStyle(style);
    return style;
  } catch (error) {
    throw error instanceof BibtagError ? new BibtagError('usage', error.message, { file: file?.name ?? path }) : error;
  }
}

/** Nothing if there is no such `.bbx` file. */
async function loadBbx(
  path: string,
  { lang, options, macros }: RenderOptions,
  finder: FileFinder,
): Promise<StyleOptions | undefined> {
  const name = path.replace(/^.*[/\\]|\.bbx$/g, '');
  const texFiles = finder.texFiles([path]);
  if (!texFiles(`${name}.bbx`)) return undefined;
  if (!texFiles('biblatex.def'))
    throw new BibtagError(
      'usage',
      `${name}.bbx needs biblatex's own files, which are not found; install biblatex, or give --texmf`,
    );
  const { loadBiblatexStyle } = await import('../api/biblatex-style.js');
  const loaded = loadBiblatexStyle(name, { texFiles, lang, options, preamble: macros });
  return { lang: undefined, ...loaded, options: undefined };
}

/** Nothing if there is no such `.bst` file. */
async function loadBst(
  path: string,
  { lang, options, macros }: RenderOptions,
  finder: FileFinder,
  beside: readonly string[],
): Promise<StyleOptions | undefined> {
  const name = kindOfName(path) === 'bst' ? path : `${path}.bst`;
  const texFiles = finder.texFiles([path, ...beside]);
  const file = finder.file(name) ?? (/[/\\]/.test(name) ? undefined : texFiles(name));
  if (!file) return undefined;
  const { loadBibtexStyle } = await import('../api/bibtex-style.js');
  // Back references are added to any style's list. All other options are natbib's.
  const { backref, ...natbib } = options ?? {};
  return {
    style: loadBibtexStyle(file, { texFiles, lang, options: natbib, preamble: macros }),
    options: backref === undefined ? undefined : { backref },
  };
}

/** A built-in style with the changes that the macros make to biblatex's commands. */
async function customise(name: string, { lang, locale, macros }: RenderOptions): Promise<StyleOptions> {
  // An unknown name is refused here, and not replaced by the nearest.
  compileStyle(name);
  const { loadBiblatexStyle } = await import('../api/biblatex-style.js');
  const loaded = loadBiblatexStyle(name, { lang: locale ? undefined : lang, preamble: macros });
  const changedLocale = locale ? { tag: locale.tag, extends: locale, terms: loaded.locale?.terms } : loaded.locale;
  return { ...loaded, lang: undefined, locale: changedLocale };
}

/**
 * A name that is no built-in style's is looked for as a `.bbx` file and then as a `.bst` file, which may lie `beside` the
 * job's files. Any other path is that of a CSL style.
 */
export async function loadStyle(
  options: RenderOptions,
  finder: FileFinder,
  beside: readonly string[],
): Promise<StyleOptions> {
  const { style } = options;
  if (typeof style === 'object') return {};
  if (style !== undefined && !isBuiltInStyle(style)) {
    const ending = kindOfName(style) === 'bst' ? 'bst' : /\.(bbx)$/.exec(style)?.[1];
    if (!ending && (isStylePath(style) || isPastedCsl(finder.file(style))))
      return { style: loadCslStyle(finder, style) };
    const loaded =
      (ending === 'bst' ? undefined : await loadBbx(style, options, finder)) ??
      (ending === 'bbx' ? undefined : await loadBst(style, options, finder, beside));
    if (loaded) return loaded;
    if (ending) throw new BibtagError('usage', `the style ${style} is not found; check its name, or give --texmf`);
  }
  return customisesStyle(options.macros) ? customise(style ?? DEFAULT_STYLE, options) : {};
}

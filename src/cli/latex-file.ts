import { dirname } from 'node:path';
import { loadBiblatexStyle } from '../api/biblatex-style.js';
import { latexToDocument, type LatexOptions } from '../api/latex.js';
import { toDocument, type FormatResult } from '../api/lists.js';
import type { RenderOptions, StyleOptions } from '../api/options.js';
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import type { Source } from '../formats/read.js';
import { bibliographiesIn } from '../platform/node/bibliographies.js';
import { texFilesIn } from '../platform/node/tex-files.js';
import { Report } from '../support/diagnostics.js';
import type { TexResolver } from '../support/resolver.js';
import { readFile, statOf } from './files.js';
import { usageError } from './flags.js';
import type { RenderArguments } from './render-flags.js';
import { tuneFor } from './tuning.js';

/** The flags that say where files are. */
interface Places {
  all(flag: 'texmf' | 'resource-path'): readonly string[];
}

function texFiles(args: Places, folders: readonly string[], read: Set<string>): TexResolver {
  const trees = args.all('texmf');
  const missing = trees.find((tree) => tree !== 'none' && !statOf(tree.replace(/^!!/, ''))?.isDirectory());
  if (missing !== undefined) throw usageError(`there is no folder "${missing}"; give --texmf a TeX tree, or none`);
  return texFilesIn(
    [...folders, ...args.all('resource-path')],
    trees.length > 0 ? trees.filter((tree) => tree !== 'none') : undefined,
    (path) => read.add(path),
  );
}

/** The options for a `.bbx` file, or for the name of one. Nothing if there is no such style. */
export function loadBbx(
  style: string,
  args: RenderArguments,
  given: RenderOptions,
  read: Set<string>,
): StyleOptions | undefined {
  const name = style.replace(/^.*[/\\]|\.bbx$/g, '');
  const files = texFiles(args, [dirname(style)], read);
  if (!files(`${name}.bbx`)) return undefined;
  if (!files('biblatex.def'))
    throw usageError(`${name}.bbx needs biblatex's own files, which are not found; install biblatex, or give --texmf`);
  tuneFor(Infinity);
  return {
    lang: undefined,
    ...loadBiblatexStyle(name, { texFiles: files, lang: given.lang, options: given.options, preamble: given.macros }),
    options: undefined,
  };
}

/** The options for a built-in style with the customisations among the macros. */
export function customise(name: string, { lang, locale, macros }: RenderOptions): StyleOptions {
  const own = loadBiblatexStyle(name, { lang: locale ? undefined : lang, preamble: macros });
  return {
    ...own,
    lang: undefined,
    locale: locale ? { tag: locale.tag, extends: locale, terms: own.locale?.terms } : own.locale,
  };
}

/** How the files are found that a `.tex` file names. `outputFolders` have what LaTeX has left. */
export function resolversFor(
  path: string,
  args: Places,
  read: Set<string>,
  outputFolders: readonly string[] = [],
): Required<Pick<LatexOptions, 'texFiles' | 'bibliography'>> {
  const folders = [dirname(path), ...outputFolders];
  const find = bibliographiesIn([...folders, ...args.all('resource-path')]);
  return {
    texFiles: texFiles(args, folders, read),
    bibliography: (name, isGlob) =>
      find(name, isGlob).map((file) => {
        read.add(file);
        return { name: file, content: readFile(file) };
      }),
  };
}

/** The document is not run, so only an encoding in its own text counts. */
function listFromBibtex(bbl: Source, document: string, options: RenderOptions): FormatResult {
  const declared = /^[^%\n]*\\usepackage\[([\w-]+)\]\{inputenc\}/m.exec(document)?.[1];
  if (options.encoding !== undefined || !isCodePage(declared)) return toDocument(bbl, options);
  const report = new Report();
  const result = toDocument({ name: bbl.name, content: decodeDeclared(bbl, declared, report) }, options);
  return { ...result, diagnostics: [...report.diagnostics, ...result.diagnostics] };
}

/** The reference lists of a `.tex` file. Sources on the command line replace those that it names. */
export function listsOfLatexFile(
  path: string,
  given: readonly Source[],
  args: RenderArguments,
  options: RenderOptions,
  read: Set<string>,
): FormatResult {
  const flag = (['style', 'lang', 'locale', 'cite'] as const).find((name) => args.has(name));
  if (flag)
    throw usageError(
      `a .tex file chooses its own style, language and entries; leave --${flag} out, or give the .bib file alone`,
    );
  const outputFolders = args.positionals.filter((file) => /\.(?:aux|bbl|bcf)$/i.test(file)).map(dirname);
  const { bibliography: beside, texFiles: files } = resolversFor(path, args, read, outputFolders);
  const content = readFile(path);
  const formatted =
    /^[^%\n]*\\bibliographystyle/m.test(content.toString()) && given.length === 0
      ? [beside(path.replace(/^.*[/\\]|tex$/gi, '') + 'bbl') ?? []].flat()[0]
      : undefined;
  if (formatted) return listFromBibtex(formatted, content.toString(), options);
  tuneFor(Infinity);
  return latexToDocument(
    { name: path, content },
    {
      ...options,
      texFiles: files,
      bibliography: beside,
      sources: given.length > 0 ? given : undefined,
    },
  );
}

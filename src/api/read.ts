import { readSources, type ReadResult, type Sources } from '../formats/read.js';
import type { ReadOptions } from './options.js';
import { isDocument, readPrinted } from './printed-lists.js';
import { processorOf } from './processors.js';

const CUSTOMISATION =
  /^[^%\n]*\\(?:(?:re)?newbibmacro|Declare(?:Field|List|Name|Delim)(?:Format|Alias)|Declare(?:Sourcemap|Sorting|Label|BibliographyDriver)|DefineBibliography|ExecuteBibliographyOptions|AtEveryBibitem|AtBeginBibliography|x\w+bibmacro|renewcommand\*?\{?\\(?:\w+(?:punct|delim)\b|mkbibname|bibinit|bibnamedash|finalandcomma))/m;

/** Whether TeX source changes how biblatex prints, and does not only define macros for the fields. */
export function customisesStyle(macros = ''): boolean {
  return CUSTOMISATION.test(macros);
}

/** Text under another ending is a damaged file of that format, and no printed list. */
const MAY_BE_PRINTED = /^[^.]*$|\.(?:te?xt|refs?)$/i;

/** Reads bibliographies in any of the formats. @throws BibtagError if a whole source cannot be read. */
export function read(sources: Sources, options: ReadOptions = {}): ReadResult {
  return readLists(sources, options, false);
}

/** With `asPrinted`, a list that is read from print keeps its text. */
export function readLists(sources: Sources, options: ReadOptions, asPrinted: boolean): ReadResult {
  const { base, readingRules, ignores } = processorOf(options);
  const all = readSources(sources, options, base.dataModel, readingRules?.(), {
    claims: isDocument,
    read: (source, report) =>
      isDocument(source) || MAY_BE_PRINTED.test(source.name?.replace(/^.*[/\\]/, '') ?? '')
        ? readPrinted(source, { encoding: options.encoding, asPrinted }, report)
        : undefined,
  });
  const result = ignores ? { ...all, diagnostics: all.diagnostics.filter((diagnostic) => !ignores(diagnostic)) } : all;
  if (readingRules || !customisesStyle(options.macros)) return result;
  const message =
    "the macros change biblatex's commands, which has no effect on this style; use a .bbx or built-in style, or in a program, loadBiblatexStyle";
  return { ...result, diagnostics: [{ severity: 'warning', message }, ...result.diagnostics] };
}

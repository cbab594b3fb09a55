import { readSources, type ReadResult, type Sources } from '../formats/read.js';
import type { ReadOptions } from './options.js';
import { processorOf } from './processors.js';

const CUSTOMISATION =
  /^[^%\n]*\\(?:(?:re)?newbibmacro|Declare(?:Field|List|Name|Delim)(?:Format|Alias)|Declare(?:Sourcemap|Sorting|Label|BibliographyDriver)|DefineBibliography|ExecuteBibliographyOptions|AtEveryBibitem|AtBeginBibliography|x\w+bibmacro|renewcommand\*?\{?\\(?:\w+(?:punct|delim)\b|mkbibname|bibinit|bibnamedash|finalandcomma))/m;

/** Whether TeX source changes how biblatex prints, and does not only define macros for the fields. */
export function customisesStyle(macros = ''): boolean {
  return CUSTOMISATION.test(macros);
}

/** Reads bibliographies in any of the formats. @throws BibtagError if a whole source cannot be read. */
export function read(sources: Sources, options: ReadOptions = {}): ReadResult {
  const { base, readingRules, ignores } = processorOf(options);
  const all = readSources(sources, options, base.dataModel, readingRules?.());
  const result = ignores ? { ...all, diagnostics: all.diagnostics.filter((diagnostic) => !ignores(diagnostic)) } : all;
  if (readingRules || !customisesStyle(options.macros)) return result;
  const message =
    "the macros change biblatex's commands, which has no effect on this style; use a .bbx or built-in style, or in a program, loadBiblatexStyle";
  return { ...result, diagnostics: [{ severity: 'warning', message }, ...result.diagnostics] };
}

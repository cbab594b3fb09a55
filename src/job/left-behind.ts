// What LaTeX has left behind: an .aux or .bcf file says what is cited, and a .bcf also where the entries are and, roughly, in
// which style they were printed.
import { hasLocale } from '../api/locales.js';
import type { StyleOptions } from '../api/options.js';
import { auxInputsOf } from '../formats/latex/aux-file.js';
import { readCitedKeys } from '../formats/latex/cited-keys.js';
import { readControlFile } from '../formats/latex/control-file.js';
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import { parseEntryOptions } from '../model/bib/options.js';
import { languageTag } from '../model/text/languages.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import type { FileFinder, FoundFile } from '../support/resolver.js';
import { bytesOf, roughText } from './files.js';

export const isControlFile = ({ name }: FoundFile): boolean => /\.bcf$/i.test(name);
export const isFromBiber = (file: FoundFile): boolean =>
  /\.bbl$/i.test(file.name) && roughText(file).includes('\\endentry');

export function keysCitedIn(file: FoundFile, finder: FileFinder, report: Report): string[] {
  return readCitedKeys(file, {
    resolve: (name) => {
      const chapter = finder.file(name, file.name);
      return chapter && bytesOf(chapter);
    },
    onWarning: (warning) => {
      report.warn({ position: { file: warning.file } }, warning.message);
    },
  });
}

/** The `.aux` file of a chapter is read where the main one takes it in, and not again. */
export function withoutChapters(files: readonly FoundFile[], finder: FileFinder): FoundFile[] {
  const chapters = files.flatMap((file) =>
    auxInputsOf(roughText(file)).flatMap((path) =>
      [finder.file(path, file.name)?.name].filter((name) => name !== file.name),
    ),
  );
  return files.filter(({ name }) => !chapters.includes(name));
}

/** The bibliographies that a `.bcf` file names. */
export function dataSourcesOf(control: FoundFile, finder: FileFinder): FoundFile[] {
  const { dataSources } = readControlFile(control);
  if (dataSources.length === 0)
    throw new BibtagError('usage', `${control.name} names no bibliography; give the .bib file too`);
  const find = finder.bibliographies([control.name]);
  const sources = dataSources.flatMap(({ name, isGlob }) => {
    const found = find(name, isGlob);
    const installed = found.length > 0 ? found : finder.texFiles([control.name])(name);
    if (installed) return installed;
    throw new BibtagError('input', `the bibliography ${name} is not found; give the file too`, { file: control.name });
  });
  return [...new Map(sources.map((source) => [source.name, source])).values()];
}

/** The sources in the encodings that a `.bcf` file declares for them. */
export function inDeclaredEncodings(
  control: FoundFile,
  sources: readonly FoundFile[],
  finder: FileFinder,
  report: Report,
): FoundFile[] {
  const find = finder.bibliographies([control.name]);
  const encodings = new Map(
    readControlFile(control)
      .dataSources.filter(({ encoding }) => isCodePage(encoding))
      .flatMap(({ name, isGlob, encoding }) => find(name, isGlob).map((file) => [file.name, encoding])),
  );
  return sources.map((source) => {
    const encoding = encodings.get(finder.file(source.name)?.name ?? '');
    return encoding ? { name: source.name, content: decodeDeclared(source, encoding, report) } : source;
  });
}

/** The sets that the document of a `.bcf` file defines, as one more source. A `.bbl` file has them already. */
export function setsOf(control: FoundFile, sources: readonly FoundFile[]): FoundFile[] {
  const sets = [...readControlFile(control).sets].map(([key, members]) => `@set{${key}, entryset = {${members}}}`);
  return sets.length === 0 || sources.some(isFromBiber) ? [] : [{ name: control.name, content: sets.join('\n') }];
}

/** The standard style that has the labels which a `.bcf` file asks for, with the file's options and language. */
export function likelyStyleOf(control: FoundFile, report: Report): StyleOptions {
  const { options } = readControlFile(control);
  if (!options.has('labelalpha')) return {};
  const signs = { labelalpha: 'alphabetic', labeldateparts: 'authoryear', uniquename: 'authortitle' };
  const style =
    Object.entries(signs).find(([option]) => (options.get(option) ?? 'false') !== 'false')?.[1] ?? 'numeric';
  const list = [...options].map(([name, value]) => `${name === 'sortingtemplatename' ? 'sorting' : name}=${value}`);
  const lang = languageTag(options.get('sortlocale')?.replace('_', '-') ?? '');
  report.warn(
    { position: { file: control.name } },
    `the file does not name its style, but its options are like those of ${style}, which is used; give --style or the .tex file to have another`,
  );
  return { style, lang: hasLocale(lang) ? lang : undefined, options: { ...parseEntryOptions(list.join(',')) } };
}

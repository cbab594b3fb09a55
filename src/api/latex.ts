// A LaTeX document as input.
import type { ListRequest } from '../documents/latex/requests.js';
import { decode } from '../formats/decode.js';
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import { toSource, type ReadResult, type Source } from '../formats/read.js';
import { fromUtf8 } from '../support/bytes.js';
import { Report } from '../support/diagnostics.js';
import { openDocument, optionList } from './biblatex-style.js';
import { journalsOf } from './journals.js';
import { Lists } from './latex-lists.js';
import { Sections, type LatexOptions } from './latex-sections.js';
import { createGraphics, formatSettings, rootOf, toDocument, type FormatResult } from './lists.js';
import { asStyle } from './processors.js';

export type { LatexOptions };

const DEFAULT_NAME = 'document.tex';
const jobNameOf = (path: string): string => path.replace(/^.*[/\\]|\.\w+$/g, '');

/**
 * A document for BibTeX has its list in the `.bbl` file that BibTeX has written. The result is undefined for any other
 * document, or without that file. The document is not run, so only an encoding declared in its own text counts.
 */
function listFromBibtex({ name = DEFAULT_NAME, content }: Source, options: LatexOptions): FormatResult | undefined {
  const text = typeof content === 'string' ? content : fromUtf8(content);
  if (options.sources || !/^[^%\n]*\\bibliographystyle/m.test(text)) return undefined;
  const path = `${jobNameOf(name)}.bbl`;
  const bbl = [options.bibliography?.(path) ?? []].flat()[0] ?? options.texFiles?.(path);
  if (!bbl) return undefined;
  const declared = /^[^%\n]*\\usepackage\[([\w-]+)\]\{inputenc\}/m.exec(text)?.[1];
  if (options.encoding !== undefined || !isCodePage(declared)) return toDocument(bbl, options);
  const report = new Report();
  const result = toDocument({ name: bbl.name, content: decodeDeclared(bbl, declared, report) }, options);
  return { ...result, diagnostics: [...report.diagnostics, ...result.diagnostics] };
}

/** `encoding` is that of the author's files, once a first run has found the declaration. */
function runDocument(source: string | Uint8Array | Source, given: LatexOptions, encoding = given.encoding): Sections {
  const { name = DEFAULT_NAME, content } = toSource(source);
  const job = jobNameOf(name);
  const report = new Report();
  const { document, chooseStyle } = openDocument(given.texFiles, encoding);
  const text =
    given.encoding === undefined
      ? decodeDeclared({ name, content }, encoding, report)
      : decode(content, name, encoding, report);
  document.run({ path: name, text, isLocal: true }, job);
  if (encoding === undefined && isCodePage(document.encoding)) return runDocument(source, given, document.encoding);
  const macros = `\\ExecuteBibliographyOptions{${optionList(given.options)}}${given.macros ?? ''}`;
  document.run({ path: '<macros>', text: macros });
  const { processor, ...language } = chooseStyle();
  const options = { ...given, ...language, style: asStyle(processor), options: undefined };
  return new Sections(document, job, options, report);
}

/** The entries of the files that a LaTeX document names, read with its macros and source maps. */
export function readLatexSources(source: Source, given: LatexOptions): ReadResult {
  const sections = runDocument(source, given);
  const databases = new Set(sections.document.sections.all.flatMap((section) => sections.databasesOf(section)));
  return { databases: [...databases], diagnostics: [...sections.diagnostics, ...sections.report.diagnostics] };
}

/** The reference lists of a LaTeX document, as it would print them. Nothing has to be compiled first. */
export function latexToDocument(source: string | Uint8Array | Source, given: LatexOptions = {}): FormatResult {
  const fromBibtex = listFromBibtex(toSource(source), given);
  if (fromBibtex) return fromBibtex;
  const { name = DEFAULT_NAME } = toSource(source);
  const sections = runDocument(source, given);
  const { document, options, report } = sections;
  const { session } = document;
  const graphics = createGraphics(options);
  const settings = formatSettings(options, graphics);

  const hasLists = document.lists.some(({ isHeading }) => !isHeading);
  if (!hasLists && document.style)
    report.warn({ position: { file: name } }, 'the document has no \\printbibliography, so what it cites is listed');
  const requests: readonly ListRequest[] = hasLists
    ? document.lists
    : document.sections.all.slice(0, 1).map((section) => ({ options: [], position: { file: name }, section }));
  const lists = new Lists(sections, settings, given.heading, requests.length > 1);
  const children = requests.flatMap((request) => lists.blocksOf(request));
  const title = given.title?.trim() || settings.heading || (settings.strings.get('references')?.short ?? '');
  return {
    document: rootOf(settings, { title, runningHead: graphics.logo(given.logo, report), children }),
    diagnostics: [
      ...session.report.diagnostics,
      ...sections.diagnosticsOfLists,
      ...journalsOf(given.journals).diagnostics,
      ...report.diagnostics,
    ],
  };
}

// A LaTeX document as input.
import type { ListRequest } from '../documents/latex/requests.js';
import { decode } from '../formats/decode.js';
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import { toSource, type ReadResult, type Source } from '../formats/read.js';
import { fromUtf8 } from '../support/bytes.js';
import { BibtagError, Report } from '../support/diagnostics.js';
import { openDocument, optionList } from './biblatex-style.js';
import { BibtexLists } from './bibtex-document.js';
import { journalsOf } from './journals.js';
import { Lists } from './latex-lists.js';
import type { LatexOptions } from './latex-files.js';
import { Sections } from './latex-sections.js';
import { createGraphics, formatSettings, rootOf, type BblResult, type FormatResult } from './lists.js';
import { asStyle } from './processors.js';

export type { LatexOptions };

const DEFAULT_NAME = 'document.tex';
const NAMES_BIBLATEX = /^[^%\n]*(?:\{biblatex|\\addbibresource|\\printbibliography)/m;
const jobNameOf = (path: string): string => path.replace(/^.*[/\\]|\.\w+$/g, '');

/** A document that has been run, with the file's name and what reading it has found. */
interface Run extends ReturnType<typeof openDocument> {
  readonly job: string;
  readonly report: Report;
}

/** `encoding` is that of the author's files, once a first run has found the declaration. */
function runAs(isForBibtex: boolean, source: Source, given: LatexOptions, encoding = given.encoding): Run {
  const { name = DEFAULT_NAME, content } = source;
  const job = jobNameOf(name);
  const report = new Report();
  const { document, chooseStyle } = openDocument(given.texFiles, encoding, isForBibtex);
  const text =
    given.encoding === undefined
      ? decodeDeclared({ name, content }, encoding, report)
      : decode(content, name, encoding, report);
  document.run({ path: name, text, isLocal: true }, job);
  if (encoding === undefined && isCodePage(document.encoding))
    return runAs(isForBibtex, source, given, document.encoding);
  const options = isForBibtex ? '' : `\\ExecuteBibliographyOptions{${optionList(given.options)}}`;
  if (!document.style || !isForBibtex) document.run({ path: '<macros>', text: options + (given.macros ?? '') });
  return { document, chooseStyle, job, report };
}

/**
 * Whether a document is for biblatex or for BibTeX shows only when it is run, and each needs other commands. So it is run for
 * the one that its text suggests, and if that was wrong, for the other.
 */
function runDocument(source: Source, given: LatexOptions): Sections | BibtexLists {
  const text = typeof source.content === 'string' ? source.content : fromUtf8(source.content);
  const first = NAMES_BIBLATEX.test(text) ? runAs(false, source, given) : undefined;
  const second = first?.document.isForBiblatex ? undefined : runAs(true, source, given);
  const bibtex = second?.document.bibtex;
  if (second && bibtex && !second.document.isForBiblatex && bibtex.isUsed) {
    if (Object.keys(given.options ?? {}).length > 0)
      second.report.warn({}, "the document is for BibTeX, so biblatex's options are not applied");
    return new BibtexLists(second.document, bibtex, second.job, given, second.report);
  }
  const { document, chooseStyle, job, report } = first ?? runAs(false, source, given);
  const { processor, ...language } = chooseStyle();
  return new Sections(document, job, { ...given, ...language, style: asStyle(processor), options: undefined }, report);
}

/** The entries of the files that a LaTeX document names, read with its macros and source maps. */
export function readLatexSources(source: Source, given: LatexOptions): ReadResult {
  const sections = runDocument(source, given);
  if (sections instanceof BibtexLists) return sections.entries();
  const databases = new Set(sections.document.sections.all.flatMap((section) => sections.databasesOf(section)));
  return { databases: [...databases], diagnostics: [...sections.diagnostics, ...sections.report.diagnostics] };
}

/** What BibTeX would write for a document. */
export function latexToBbl(source: Source, given: LatexOptions): BblResult {
  const lists = runDocument(source, given);
  if (!(lists instanceof BibtexLists))
    throw new BibtagError('usage', 'only a document for BibTeX can be written as a .bbl file');
  return { content: lists.bbl(), diagnostics: lists.diagnostics };
}

/** The reference lists of a LaTeX document, as it would print them. Nothing has to be compiled first. */
export function latexToDocument(source: string | Uint8Array | Source, given: LatexOptions = {}): FormatResult {
  const { name = DEFAULT_NAME } = toSource(source);
  const sections = runDocument(toSource(source), given);
  if (sections instanceof BibtexLists) return sections.print();
  const { document, options, report } = sections;
  const { session } = document;
  const graphics = createGraphics(options);
  const settings = formatSettings(options, graphics);

  const hasLists = document.lists.some(({ isHeading }) => !isHeading);
  const fullCitations = hasLists ? [] : document.headings.fullCitations;
  if (!hasLists && document.style && fullCitations.length === 0)
    report.warn({ position: { file: name } }, 'the document has no \\printbibliography, so what it cites is listed');
  const requests: readonly ListRequest[] = hasLists
    ? document.lists
    : document.sections.all.slice(0, 1).map((section) => ({ options: [], position: { file: name }, section }));
  const lists = new Lists(sections, settings, given.heading, requests.length > 1);
  const children = requests.flatMap((request) =>
    fullCitations.length > 0 ? lists.ofFullCitations(request, fullCitations) : lists.blocksOf(request),
  );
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

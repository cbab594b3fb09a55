// From a job's files to the semantic tree of a list, a Markdown paper, or the lists of a LaTeX document. The code for
// documents is imported when it is needed, so that the command starts sooner for a plain list.
import { extract } from '../api/extract.js';
import type { LatexOptions } from '../api/latex-files.js';
import { toBbl, toDocument, type BblResult, type FormatResult } from '../api/lists.js';
import type { RenderOptions } from '../api/options.js';
import { hasPdfHeader } from '../support/bytes.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import type { FileFinder, FoundFile } from '../support/resolver.js';
import { bytesOf, kindOf, kindOfName, ofKind, roughText, type JobFile } from './files.js';
import {
  dataSourcesOf,
  inDeclaredEncodings,
  isControlFile,
  isFromBiber,
  keysCitedIn,
  likelyStyleOf,
  setsOf,
  withoutChapters,
} from './left-behind.js';
import { loadCslStyle, loadStyle } from './styles.js';

/** The options that a LaTeX document settles by itself. */
const CHOSEN_BY_LATEX = ['style', 'lang', 'locale', 'cite'] as const;

function required(finder: FileFinder, name: string, from?: string): FoundFile {
  const file = finder.file(name, from);
  if (!file) throw new BibtagError('input', 'cannot read it: there is no such file', { file: name });
  return file;
}

/** Of several `.tex` files, it is the one that has a class of its own, and so takes in the others. */
export function mainDocumentOf(files: readonly JobFile[]): JobFile | undefined {
  const documents = ofKind(files, 'markdown', 'latex');
  const hasClass = (file: JobFile): boolean =>
    /^[^%\n]*\\documentclass(?!.*\{(?:subfiles|standalone)\})/m.test(roughText(file));
  const [main, second] =
    documents.length > 1 ? documents.filter((file) => kindOf(file) === 'markdown' || hasClass(file)) : documents;
  if (second ?? (documents.length > 0 && !main))
    throw new BibtagError('usage', 'give one Markdown or LaTeX file at a time');
  return main;
}

/** What a job prints: a LaTeX document, a Markdown paper, or else a list. */
type Input =
  | { readonly latex: FoundFile; readonly options: LatexOptions }
  | {
      readonly latex?: undefined;
      readonly paper?: FoundFile;
      readonly sources: readonly FoundFile[];
      readonly options: RenderOptions;
    };

function latexInput(document: FoundFile, files: readonly JobFile[], options: RenderOptions, finder: FileFinder): Input {
  const chosen = CHOSEN_BY_LATEX.find((name) => options[name] !== undefined);
  if (chosen)
    throw new BibtagError(
      'usage',
      `a .tex file chooses its own style, language and entries; leave --${chosen} out, or give the .bib file alone`,
    );
  // The folders of what LaTeX has left are its output folders.
  const from = [document, ...files.filter(({ name }) => /\.(?:aux|bbl|bcf)$/i.test(name))].map(({ name }) => name);
  const sources = ofKind(files, 'entries');
  return {
    latex: document,
    options: {
      ...options,
      texFiles: finder.texFiles(from),
      bibliography: finder.bibliographies(from),
      sources: sources.length > 0 ? sources : undefined,
    },
  };
}

/** What the job is given comes before what the front matter names. */
async function printMarkdown(
  paper: FoundFile,
  sources: readonly FoundFile[],
  options: RenderOptions,
  finder: FileFinder,
): Promise<FormatResult> {
  const { readMarkdown } = await import('../api/markdown.js');
  const { compose } = await import('../api/compose.js');
  const { manuscript, bibliographies, csl, diagnostics } = readMarkdown(paper, options);
  const entries = sources.length > 0 ? sources : bibliographies.map((name) => required(finder, name, paper.name));
  const style = options.style ?? (csl && loadCslStyle(finder, csl, paper.name));
  const composed = compose(manuscript, entries, { ...options, style });
  return { ...composed, diagnostics: [...diagnostics, ...composed.diagnostics] };
}

/**
 * Gives each PDF its printed lists. For another style, the entries that bibtag has tagged are better than any that can be parsed.
 */
async function withPdfsRead(files: readonly JobFile[], { style }: RenderOptions, report: Report): Promise<JobFile[]> {
  const read: JobFile[] = [];
  for (const file of files) {
    const isPdf = typeof file.content !== 'string' && hasPdfHeader(file.content);
    const exact = isPdf && style !== undefined ? await exactEntriesOf(bytesOf(file)) : undefined;
    if (exact) read.push({ name: file.name, content: exact });
    else read.push(isPdf ? await (await import('../api/parse.js')).searched(file, report) : file);
  }
  return read;
}

/** Nothing if extraction has any doubt. */
async function exactEntriesOf(pdf: Uint8Array): Promise<string | undefined> {
  try {
    const { text, diagnostics } = await extract(pdf);
    return diagnostics.length === 0 ? text : undefined;
  } catch (error) {
    if (error instanceof BibtagError) return undefined;
    throw error;
  }
}

async function inputOf(
  files: readonly JobFile[],
  given: RenderOptions,
  finder: FileFinder,
  report: Report,
): Promise<Input> {
  const main = mainDocumentOf(files);
  const listed = ofKind(files, 'entries');
  // Beside other input, a PDF is one that has been dropped on the page for another job.
  const entries = await withPdfsRead(main || listed.length > 0 ? listed : ofKind(files, 'pdf'), given, report);
  const control = files.find(isControlFile);
  // A file that LaTeX has left is printed in the style that its document had, unless the user chooses.
  const leftover = main || given.style !== undefined ? undefined : (control ?? entries.find(isFromBiber));
  const choosesMore = [...CHOSEN_BY_LATEX, 'section' as const].some((name) => given[name] !== undefined);
  const document = main ?? (leftover && !choosesMore ? finder.documentOf(leftover.name) : undefined);
  const sources = control && !document && entries.length === 0 ? dataSourcesOf(control, finder) : entries;
  const resolve =
    given.resolve ?? finder.resources([document ?? [], control ?? [], sources].flat().map(({ name }) => name));
  if (document && kindOf(document) === 'latex') return latexInput(document, files, { ...given, resolve }, finder);

  const citations = [
    ...(given.cite ?? []).map((item) => (kindOfName(item) === 'citations' ? required(finder, item) : item)),
    ...withoutChapters(ofKind(files, 'citations'), finder),
  ];
  const cite = citations.flatMap((item) => (typeof item === 'string' ? item : keysCitedIn(item, finder, report)));
  const ofLeftover = leftover && (control ?? finder.file(leftover.name.replace(/bbl$/i, 'bcf')));
  const likely = ofLeftover ? likelyStyleOf(ofLeftover, report) : {};
  const chosen = {
    ...given,
    resolve,
    cite: given.cite || cite.length > 0 ? cite : undefined,
    style: given.style ?? likely.style,
    lang: given.lang ?? (given.locale ? undefined : likely.lang),
    options: { ...likely.options, ...given.options },
  };
  const beside = [document ?? [], sources].flat().map(({ name }) => name);
  const options = { ...chosen, ...(await loadStyle(chosen, finder, beside)) };
  const cited = citations.filter((item) => typeof item !== 'string').find(isControlFile);
  if (document !== undefined || !cited) return { paper: document, sources, options };
  const decoded = given.encoding === undefined ? inDeclaredEncodings(cited, sources, finder, report) : sources;
  return { sources: [...decoded, ...setsOf(cited, sources)], options };
}

export async function documentFrom(
  files: readonly JobFile[],
  given: RenderOptions,
  finder: FileFinder,
  report: Report,
): Promise<FormatResult> {
  const input = await inputOf(files, given, finder, report);
  if (input.latex) return (await import('../api/latex.js')).latexToDocument(input.latex, input.options);
  const { paper, sources, options } = input;
  return paper ? printMarkdown(paper, sources, options, finder) : toDocument(sources, options);
}

/** What BibTeX would write for a list or a LaTeX document. */
export async function bblFrom(
  files: readonly JobFile[],
  given: RenderOptions,
  finder: FileFinder,
  report: Report,
): Promise<BblResult> {
  const input = await inputOf(files, given, finder, report);
  if (input.latex) return (await import('../api/latex.js')).latexToBbl(input.latex, input.options);
  if (input.paper) throw new BibtagError('usage', 'a Markdown paper cannot be written as a .bbl file');
  return toBbl(input.sources, input.options);
}

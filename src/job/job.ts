// The one way from files to a result, for the command, the web page and programs.
import { ENTRY_FORMATS, PARSE_FORMATS } from '../api/entry-formats.js';
import { checkOptions } from '../api/check-options.js';
import { extract } from '../api/extract.js';
import { translateFormulas } from '../api/formula-speech.js';
import type { RenderOptions } from '../api/options.js';
import { streamPdf } from '../api/pdf.js';
import type { Tagger } from '../api/retag.js';
import { toSource, type Source } from '../formats/read.js';
import { bundledFonts } from '../layout/fonts/bundled-fonts.js';
import type { Document } from '../model/document/document.js';
import { changeFont, PLAIN } from '../model/text/font.js';
import type { RetagEdit } from '../retag/edits/edit.js';
import type { RetagReport } from '../retag/report/report.js';
import type { RetagSummary } from '../retag/result.js';
import type { Bytes } from '../support/byte-array.js';
import { collect, concat, toUtf8 } from '../support/bytes.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import { loadAhead, whenLoaded } from '../support/loading.js';
import type { Packages } from '../support/packages.js';
import { platform } from '../support/platform.js';
import type { FileFinder } from '../support/resolver.js';
import { among, bytesOf, kindOf, ofKind, type FileKind, type JobFile } from './files.js';
import { bblFrom, documentFrom, mainDocumentOf } from './print.js';

/** What each task can give. The first is its default. */
export const FORMATS = {
  print: ['pdf', 'html', 'fragment', 'text', 'json', 'bbl'],
  retag: ['pdf'],
  extract: ENTRY_FORMATS,
  parse: PARSE_FORMATS,
} as const;

export type Task = keyof typeof FORMATS;
export type OutputFormat = (typeof FORMATS)[Task][number];

export interface JobOptions extends RenderOptions {
  /** By default, a PDF with entries is retagged, a PDF alone gives its entries unless `to` asks for a list, and anything else is printed. */
  readonly task?: Task;
  readonly to?: OutputFormat;
  /** For `parse`: each line of a text is one reference. */
  readonly lines?: boolean;
  /** For `retag`: only the fields of the sources' entries are tagged. */
  readonly fieldsOnly?: boolean;
  /** For `retag`: tags a PDF that lacks tags, as `openDataLoader()` does. */
  readonly autotag?: Tagger;
  /** For `retag`: what a person has changed. */
  readonly edits?: readonly RetagEdit[];
  /** Finds the files that the given ones name, as `filesOnDisk()` does. By default they must be among the given ones. */
  readonly finder?: FileFinder;
}

export interface JobResult {
  /** Text is in UTF-8. */
  readonly content: Bytes;
  readonly diagnostics: readonly Diagnostic[];
}

/** Work that has been chosen and begun. Iterating over it gives the result piece by piece, a PDF a few pages at a time. */
export interface Job extends AsyncIterable<Bytes> {
  readonly task: Task;
  /** What is printed, if that is the task. */
  readonly document?: Document;
  /** What has been retagged, if that is the task. */
  readonly summary?: RetagSummary;
  readonly report?: RetagReport;
  /** Complete once the last bytes have been read. */
  readonly diagnostics: readonly Diagnostic[];
  /** The whole result. */
  finish(): Promise<JobResult>;
}

interface Work extends Pick<Job, 'document' | 'summary' | 'report' | 'diagnostics'> {
  /** A stream of PDF adds diagnostics while it is read. */
  readonly output: (AsyncIterable<Bytes> | Iterable<Bytes>) & { readonly diagnostics?: readonly Diagnostic[] };
}

const encoded = (text: string): Bytes[] => [concat([toUtf8(text)])];

/** What a job is sure to need. A browser fetches it all at once, and need not start the job again for each. */
function needsOf(files: readonly JobFile[], { style }: JobOptions, to: OutputFormat): (() => unknown)[] {
  const packages: (keyof Packages)[] = [];
  if (ofKind(files, 'markdown').length > 0) packages.push('markdown-it', 'markdown-it-footnote');
  if (typeof style === 'string' && style.endsWith('.csl')) packages.push('citeproc', '@rgrove/parse-xml');
  const fonts =
    to === 'pdf' ? [PLAIN, changeFont(PLAIN, 'italic')].flatMap((font) => bundledFonts(font)[0]?.[0] ?? []) : [];
  return [...packages.map((name) => () => platform().package(name)), ...fonts];
}

async function print(
  files: readonly JobFile[],
  given: JobOptions,
  to: OutputFormat,
  finder: FileFinder,
): Promise<Work> {
  // A LaTeX document names its `.bst` file itself.
  const [style] = ofKind(files, 'latex').length > 0 ? ofKind(files, 'csl') : ofKind(files, 'csl', 'bst');
  const options = { ...given, style: given.style ?? style?.name };
  await loadAhead(needsOf(files, options, to));
  const run = <Result extends Pick<JobResult, 'diagnostics'>>(
    make: (...given: Parameters<typeof bblFrom>) => Promise<Result>,
  ): Promise<Result> =>
    whenLoaded(async () => {
      const report = new Report();
      const result = await make(files, options, finder, report);
      return { ...result, diagnostics: [...report.diagnostics, ...result.diagnostics] };
    });
  if (to === 'bbl') {
    const { content, diagnostics } = await run(bblFrom);
    return { diagnostics, output: [content] };
  }
  const { document, diagnostics } = await run(documentFrom);
  if (to === 'pdf') return { document, diagnostics, output: streamPdf(document, options) };
  const { toHtml, toJson, toText } = await import('../output/index.js');
  const spoken = to === 'text' ? document : await translateFormulas(document);
  const text =
    to === 'text' ? toText(spoken) : to === 'json' ? toJson(spoken) : toHtml(spoken, { fragment: to === 'fragment' });
  return { document, diagnostics, output: encoded(text) };
}

async function retagPdf(
  pdf: Uint8Array,
  files: readonly JobFile[],
  options: JobOptions,
  finder: FileFinder,
): Promise<Work> {
  const document = mainDocumentOf(ofKind(files, 'latex'));
  // `retag` knows a LaTeX document by its name, which pasted text lacks.
  const latex = document ? [{ ...document, name: document.name.replace(/(?<!\.ltx)(?:\.tex)?$/i, '.tex') }] : [];
  const sources = [...latex, ...ofKind(files, 'entries')];
  const from = latex.map(({ name }) => name);
  const { retag } = await import('../api/retag.js');
  const { pdf: retagged, ...rest } = await retag(pdf, sources, {
    lang: options.lang,
    encoding: options.encoding,
    macros: options.macros,
    journals: options.journals,
    fieldsOnly: options.fieldsOnly,
    autotag: options.autotag,
    edits: options.edits,
    title: options.title,
    // The page stays as it is, so nothing can be written out.
    abbreviations: options.abbreviations === 'long' ? undefined : options.abbreviations,
    ...(document && { texFiles: finder.texFiles(from), bibliography: finder.bibliographies(from) }),
  });
  return { ...rest, output: [retagged] };
}

async function parseFile(
  [file, second]: readonly JobFile[],
  { lines, lang, encoding }: JobOptions,
  to: OutputFormat,
): Promise<Work> {
  if (!file || second) throw new BibtagError('usage', 'give one file at a time');
  const { parse } = await import('../api/parse.js');
  const { text, diagnostics } = await parse(file, {
    format: FORMATS.parse.find((format) => format === to),
    lines,
    lang,
    encoding,
  });
  return { diagnostics, output: encoded(text) };
}

function usualTask(files: readonly JobFile[], to: OutputFormat | undefined): Task {
  const kinds = new Set(files.map(kindOf));
  if (to === 'spans') return 'parse';
  if (!kinds.has('pdf')) return 'print';
  if (kinds.has('entries') || kinds.has('latex')) return 'retag';
  return FORMATS.print.some((format) => format === to) ? 'print' : 'extract';
}

async function begin(task: Task, files: readonly JobFile[], options: JobOptions): Promise<Work> {
  const { to = FORMATS[task][0], finder = among(files) } = options;
  checkChoice('the format', to, FORMATS[task]);
  if (task === 'print') return print(files, options, to, finder);
  if (task === 'parse') return parseFile(files, options, to);
  const [pdf, second] = ofKind(files, 'pdf');
  if (!pdf || second) throw new BibtagError('usage', pdf ? 'give one PDF at a time' : 'add a PDF first');
  if (task === 'retag') return retagPdf(bytesOf(pdf), files, options, finder);
  const { text, diagnostics } = await extract(bytesOf(pdf), {
    format: FORMATS.extract.find((format) => format === to),
  });
  return { diagnostics, output: encoded(text) };
}

/**
 * Does with any files what the command would: prints a bibliography, a Markdown paper or the lists of a LaTeX document, retags
 * a PDF, or extracts or parses its entries. @throws BibtagError
 */
export async function openJob(
  given: readonly (string | Uint8Array | (Source & { readonly kind?: FileKind }))[],
  options: JobOptions = {},
): Promise<Job> {
  checkOptions(options, {
    fieldsOnly: [],
    autotag: ['function'],
    edits: ['array'],
    task: ['string'],
    to: ['string'],
    finder: ['object'],
  });
  checkChoice('the task', options.task, Object.keys(FORMATS));
  const files = [given].flat().map((file, index): JobFile => {
    const source = toSource(file);
    return { ...source, name: source.name ?? `<input ${index + 1}>` };
  });
  if (files.length === 0) throw new BibtagError('usage', 'there is no file to read');
  const task = options.task ?? usualTask(files, options.to);
  const { output, diagnostics, ...results } = await begin(task, files, options);
  const job: Job = {
    task,
    ...results,
    get diagnostics(): Diagnostic[] {
      return [...diagnostics, ...(output.diagnostics ?? [])];
    },
    async *[Symbol.asyncIterator](): AsyncGenerator<Bytes> {
      yield* output;
    },
    finish: async () => ({ content: await collect(output), diagnostics: job.diagnostics }),
  };
  return job;
}

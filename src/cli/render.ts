import { dirname, extname } from 'node:path';
import { translateFormulas } from '../api/formula-speech.js';
import { toDocument, type FormatResult } from '../api/lists.js';
import type { RenderOptions, StyleOptions } from '../api/options.js';
import { streamPdf } from '../api/pdf.js';
import { customisesStyle } from '../api/read.js';
import { DEFAULT_STYLE } from '../api/settings.js';
import { compileStyle, isBuiltInStyle } from '../api/styles.js';
import type { Document } from '../model/document/document.js';
import { isWrittenByBibtag } from '../pdf/authorship.js';
import { filesIn } from '../platform/node/folders.js';
import { Report, type Diagnostic } from '../support/diagnostics.js';
import { checkIsNoInput, checkIsReplaceable, readInput, STANDARD_STREAM, writeOutput } from './files.js';
import { usageError } from './flags.js';
import type { LeftBehind } from './left-behind.js';
import { Progress } from './progress.js';
import { citationsNamed, isCitationFile, renderOptions, type RenderArguments } from './render-flags.js';
import { isStyleFile, loadLocale, loadStyle } from './style-file.js';
import { conclude, hasFailed } from './terminal.js';
import { tuneFor } from './tuning.js';

const EXTENSIONS = { pdf: '.pdf', html: '.html', fragment: '.html', text: '.txt', json: '.json' } as const;
type OutputFormat = keyof typeof EXTENSIONS;
const FORMATS = Object.keys(EXTENSIONS) as OutputFormat[];

/** The formats that users keep their own work in, each with the test for a file that is only an earlier output. */
const IS_EARLIER_OUTPUT: Partial<Record<OutputFormat, (content: Buffer) => boolean>> = {
  pdf: isWrittenByBibtag,
  json: (content) => content.toString('latin1', 0, 100).startsWith('{"kind":"document"'),
};

const isMarkdown = (path: string): boolean => /\.(?:md|markdown|qmd|rmd)$/i.test(path);
const isLatex = (path: string): boolean => /\.(?:tex|ltx)$/i.test(path);
const isDocument = (path: string): boolean => isMarkdown(path) || isLatex(path);

function chooseOutput(
  args: RenderArguments,
  firstInput: string,
): { readonly path: string; readonly format: OutputFormat } {
  const asked = args.choice('to', FORMATS);
  const stem = firstInput.slice(0, firstInput.length - extname(firstInput).length);
  const path =
    args.get('output') ?? (firstInput === STANDARD_STREAM ? STANDARD_STREAM : stem + EXTENSIONS[asked ?? 'pdf']);
  const extension = extname(path)
    .toLowerCase()
    .replace(/^\.htm$/, '.html');
  const format =
    asked ?? (path === STANDARD_STREAM ? 'pdf' : FORMATS.find((candidate) => EXTENSIONS[candidate] === extension));
  if (!format)
    throw usageError(`cannot tell the format of "${path}"; end its name in .pdf, .html, .txt or .json, or give --to`);
  const isEarlierOutput = args.has('output') ? undefined : IS_EARLIER_OUTPUT[format];
  checkIsNoInput(path, [firstInput]);
  if (isEarlierOutput) checkIsReplaceable(path, isEarlierOutput);
  if (path === STANDARD_STREAM && format === 'pdf' && process.stdout.isTTY)
    throw usageError('a PDF cannot be shown in a terminal; name a file with -o');
  return { path, format };
}

/** The files that the command line names. */
export function filesNamed(args: RenderArguments): string[] {
  const others = [
    ...args.all('style').filter(isStyleFile),
    ...(['bib', 'locale', 'journals', 'macros', 'font', 'logo'] as const).flatMap((flag) => args.all(flag)),
  ];
  return [...args.positionals, ...others, ...(args.list('cite') ?? []).filter(isCitationFile)].filter(
    (path) => path !== STANDARD_STREAM,
  );
}

interface Output {
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<string>;
  readonly diagnostics: () => readonly Diagnostic[];
}

async function produce(given: Document, format: OutputFormat, options: RenderOptions): Promise<Output> {
  if (format === 'pdf') {
    const stream = streamPdf(given, options);
    return { chunks: stream, diagnostics: () => stream.diagnostics };
  }
  const { toHtml, toJson, toText } = await import('../output/index.js');
  const document = format === 'text' ? given : await translateFormulas(given);
  const text =
    format === 'text'
      ? toText(document)
      : format === 'json'
        ? toJson(document)
        : toHtml(document, { fragment: format === 'fragment' });
  return { chunks: [text], diagnostics: () => [] };
}

function hasContent({ children }: Document): boolean {
  return children.some(
    (block) => block.kind !== 'bibliography' || block.children.some((child) => child.kind !== 'heading'),
  );
}

async function readDocument(
  inputs: readonly string[],
  args: RenderArguments,
  options: RenderOptions,
  read: Set<string>,
  progress: Progress,
  report: Report,
): Promise<FormatResult> {
  const [document, second] = inputs.filter(isDocument);
  if (second !== undefined) throw usageError('give one Markdown or LaTeX file at a time');
  const sources = [];
  for (const input of inputs) if (input !== document) sources.push(await readInput(input));
  const size = sources.reduce((sum, { content }) => sum + content.length, 0);
  progress.reading(size);
  if (document === undefined) {
    tuneFor(typeof options.style === 'object' ? Infinity : size);
    const control = citationsNamed(args).find((name) => /\.bcf$/i.test(name));
    if (!control) return toDocument(sources, options);
    return toDocument((await import('./control-files.js')).completeSources(control, sources, args, report), options);
  }
  if (isLatex(document))
    return (await import('./latex-file.js')).listsOfLatexFile(document, sources, args, options, read);
  const { composeFile } = await import('./markdown-file.js');
  return composeFile(document, sources, options, args.all('resource-path'), read);
}

/** A name that is no built-in style's is looked for as a `.bbx` file. */
async function styleOptions(
  args: RenderArguments,
  given: RenderOptions,
  read: Set<string>,
  run: number,
): Promise<StyleOptions> {
  const style = args.get('style');
  const isBbx = style?.endsWith('.bbx') === true;
  if (style !== undefined && (isBbx || (!isStyleFile(style) && !isBuiltInStyle(style)))) {
    const loaded = (await import('./latex-file.js')).loadBbx(style, args, given, read);
    if (loaded) return loaded;
    if (isBbx) throw usageError(`the style ${style} is not found; check its name, or give --texmf`);
  }
  const own = (await loadStyle(style, args.all('resource-path'), run)) ?? given.style;
  if (typeof own === 'object' || !customisesStyle(given.macros)) return { style: own };
  // An unknown name is refused here, and not replaced by the nearest.
  compileStyle(own ?? DEFAULT_STYLE);
  return (await import('./latex-file.js')).customise(own ?? DEFAULT_STYLE, given);
}

/** The main job. `read` gathers the files that it reads, and `run` counts the runs of `--watch`. */
export async function renderOnce(args: RenderArguments, read = new Set<string>(), run = 0): Promise<number> {
  const named = [...args.positionals.filter((path) => !isCitationFile(path)), ...args.all('bib')];
  const mayHaveLeftovers =
    !named.some(isDocument) && [...args.positionals, ...named].some((path) => /\.(?:bbl|bcf)$/i.test(path));
  const left: LeftBehind = mayHaveLeftovers
    ? (await import('./left-behind.js')).useLeftBehind(args, named)
    : { inputs: named };
  const { inputs } = left;
  const main = named.find(isDocument) ?? named[0] ?? (inputs.length > 0 ? args.positionals[0] : undefined);
  if (main === undefined) throw usageError('name a file to read, as in "bibtag refs.bib"; see bibtag --help');
  const { path, format } = chooseOutput(args, main);
  for (const file of [...filesNamed(args), ...inputs]) if (file !== STANDARD_STREAM) read.add(file);
  checkIsNoInput(path, [...read, ...inputs]);
  const progress = new Progress(!args.has('quiet'));
  const report = new Report();
  const flags = { ...renderOptions(args, read, report), locale: await loadLocale(args.get('locale'), run) };
  const given = {
    ...flags,
    style: left.options?.style,
    lang: flags.lang ?? (flags.locale ? undefined : left.options?.lang),
    options: { ...left.options?.options, ...flags.options },
  };
  const options: RenderOptions = {
    ...given,
    ...(inputs.some(isLatex) ? {} : await styleOptions(args, given, read, run)),
    resolve: filesIn([main, ...inputs].map((input) => dirname(input)).concat(args.all('resource-path')), (file) =>
      read.add(file),
    ),
    onPage: (number) => {
      progress.page(number);
    },
  };
  try {
    const { document, diagnostics: early } = await readDocument(inputs, args, options, read, progress, report);
    checkIsNoInput(path, [...read]);
    const output = await produce(document, format, options);
    const diagnostics = (): Diagnostic[] => [
      ...(left.diagnostics ?? []),
      ...report.diagnostics,
      ...early,
      ...output.diagnostics(),
    ];
    // An empty list is no replacement for the output of a run that went well.
    await writeOutput(
      path,
      output.chunks,
      () => !hasFailed(diagnostics(), args) || (!args.has('strict') && hasContent(document)),
    );
    progress.clear();
    return conclude(diagnostics(), args);
  } finally {
    progress.clear();
  }
}

import { extname } from 'node:path';
import { isBuiltInStyle } from '../api/styles.js';
import { kindOfName } from '../job/files.js';
import { FORMATS, openJob } from '../job/job.js';
import { isStylePath } from '../job/styles.js';
import type { Document } from '../model/document/document.js';
import { isWrittenByBibtag } from '../pdf/authorship.js';
import { toBinary } from '../support/bytes.js';
import { checkIsNoInput, checkIsReplaceable, STANDARD_STREAM, writeOutput } from './files.js';
import { usageError } from './flags.js';
import { finderFor, readInputs } from './inputs.js';
import { Progress } from './progress.js';
import { renderOptions, type RenderArguments } from './render-flags.js';
import { loadLocale, loadStyle } from './style-file.js';
import { conclude, hasFailed } from './terminal.js';
import { tuneFor } from './tuning.js';

const EXTENSIONS = { pdf: '.pdf', html: '.html', fragment: '.html', text: '.txt', json: '.json', bbl: '.bbl' } as const;
type OutputFormat = keyof typeof EXTENSIONS;

/** The formats that users keep their own work in, each with the test for a file that is only an earlier output. */
const IS_EARLIER_OUTPUT: Partial<Record<OutputFormat, (content: Uint8Array) => boolean>> = {
  pdf: isWrittenByBibtag,
  json: (content) => toBinary(content.subarray(0, 100)).startsWith('{"kind":"document"'),
  // Nothing shows who has written one, and authors correct theirs by hand.
  bbl: () => false,
};

const isCitationFile = (path: string): boolean => kindOfName(path) === 'citations';

function chooseOutput(
  args: RenderArguments,
  firstInput: string,
): { readonly path: string; readonly format: OutputFormat } {
  const asked = args.choice('to', FORMATS.print);
  const stem = firstInput.slice(0, firstInput.length - extname(firstInput).length);
  const path =
    args.get('output') ?? (firstInput === STANDARD_STREAM ? STANDARD_STREAM : stem + EXTENSIONS[asked ?? 'pdf']);
  const extension = extname(path)
    .toLowerCase()
    .replace(/^\.htm$/, '.html');
  const format =
    asked ??
    (path === STANDARD_STREAM ? 'pdf' : FORMATS.print.find((candidate) => EXTENSIONS[candidate] === extension));
  if (!format)
    throw usageError(
      `cannot tell the format of "${path}"; end its name in .pdf, .html, .txt, .json or .bbl, or give --to`,
    );
  const isEarlierOutput = args.has('output') ? undefined : IS_EARLIER_OUTPUT[format];
  checkIsNoInput(path, [firstInput]);
  if (isEarlierOutput) checkIsReplaceable(path, isEarlierOutput);
  if (path === STANDARD_STREAM && format === 'pdf' && process.stdout.isTTY)
    throw usageError('a PDF cannot be shown in a terminal; name a file with -o');
  return { path, format };
}

/** The files that the command line names. */
export function filesNamed(args: RenderArguments): string[] {
  const styles = args.all('style').filter(isStylePath);
  const others = (['bib', 'locale', 'journals', 'macros', 'font', 'logo'] as const).flatMap((flag) => args.all(flag));
  const citations = (args.list('cite') ?? []).filter(isCitationFile);
  return [...args.positionals, ...styles, ...others, ...citations].filter((path) => path !== STANDARD_STREAM);
}

function hasContent(document: Document | undefined): boolean {
  if (!document) return true;
  return document.children.some(
    (block) => block.kind !== 'bibliography' || block.children.some((child) => child.kind !== 'heading'),
  );
}

/** The input after which the output is named. */
function mainInputOf(paths: readonly string[]): string {
  const main =
    paths.find((path) => kindOfName(path) === 'markdown' || kindOfName(path) === 'latex') ??
    paths.find((path) => !isCitationFile(path)) ??
    paths.find((path) => /\.bcf$/i.test(path));
  if (main === undefined) throw usageError('name a file to read, as in "bibtag refs.bib"; see bibtag --help');
  return main;
}

/** The main job. `read` gathers the files that it reads, and `run` counts the runs of `--watch`. */
export async function renderOnce(args: RenderArguments, read = new Set<string>(), run = 0): Promise<number> {
  const inputs = [...args.positionals, ...args.all('bib')];
  const { path, format } = chooseOutput(args, mainInputOf(inputs));
  for (const file of filesNamed(args)) read.add(file);
  checkIsNoInput(path, [...read, ...inputs]);
  const progress = new Progress(!args.has('quiet'));
  try {
    const options = {
      ...renderOptions(args),
      locale: await loadLocale(args.get('locale'), run),
      style: await loadStyle(args.get('style'), run),
      finder: finderFor(args, read),
      onPage: (number: number): void => {
        progress.page(number);
      },
    };
    const files = await readInputs(inputs);
    const size = files.reduce((sum, { content }) => sum + content.length, 0);
    const isInterpreted =
      files.some(({ kind }) => kind === 'latex') ||
      (typeof options.style === 'string' && !isBuiltInStyle(options.style));
    const isPrinted = files.some(({ name }) => /\.(?:te?xt|refs?|pdf|docx|odt)$/i.test(name));
    progress.reading(size);
    tuneFor(isInterpreted || isPrinted ? Infinity : size);
    const job = await openJob(files, { ...options, task: 'print', to: format });
    checkIsNoInput(path, [...read]);
    // An empty list is no replacement for the output of a run that went well.
    const isWanted = (): boolean =>
      !hasFailed(job.diagnostics, args) || (!args.has('strict') && hasContent(job.document));
    await writeOutput(path, job, isWanted);
    progress.clear();
    return conclude(job.diagnostics, args);
  } finally {
    progress.clear();
  }
}

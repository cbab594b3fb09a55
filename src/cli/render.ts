import { extname } from 'node:path';
import { toDocument } from '../api/lists.js';
import type { RenderOptions } from '../api/options.js';
import { streamPdf } from '../api/pdf.js';
import { toText } from '../export/text.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Document } from '../model/document.js';
import { checkIsNoInput, readInput, STANDARD_STREAM, writeOutput } from './files.js';
import { usageError } from './flags.js';
import { isCitationFile, renderOptions, type RenderArguments } from './render-flags.js';
import { isStyleFile, loadStyle } from './style-file.js';
import { EXIT, printDiagnostics } from './terminal.js';

const EXTENSIONS = { pdf: '.pdf', text: '.txt', json: '.json' } as const;
type OutputFormat = keyof typeof EXTENSIONS;
const FORMATS = Object.keys(EXTENSIONS) as OutputFormat[];

function chooseOutput(
  args: RenderArguments,
  firstInput: string,
): { readonly path: string; readonly format: OutputFormat } {
  const asked = args.choice('to', FORMATS);
  const stem = firstInput.slice(0, firstInput.length - extname(firstInput).length);
  const path =
    args.get('output') ?? (firstInput === STANDARD_STREAM ? STANDARD_STREAM : stem + EXTENSIONS[asked ?? 'pdf']);
  const format =
    asked ??
    (path === STANDARD_STREAM
      ? 'pdf'
      : FORMATS.find((candidate) => EXTENSIONS[candidate] === extname(path).toLowerCase()));
  if (!format)
    throw usageError(`cannot tell the format of "${path}"; end its name in .pdf, .html, .txt or .json, or give --to`);
  if (path === STANDARD_STREAM && format === 'pdf' && process.stdout.isTTY)
    throw usageError('a PDF cannot be shown in a terminal; name a file with -o');
  return { path, format };
}

/** Every file that the job reads. */
export function filesRead(args: RenderArguments): string[] {
  const others = [
    ...args.all('style').filter(isStyleFile),
    ...args.all('macros'),
    ...args.all('font'),
    ...(args.list('cite') ?? []).filter(isCitationFile),
  ];
  return [...args.positionals, ...others].filter((path) => path !== STANDARD_STREAM);
}

interface Output {
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<string>;
  readonly diagnostics: () => readonly Diagnostic[];
}

async function produce(document: Document, format: OutputFormat, options: RenderOptions): Promise<Output> {
  if (format === 'pdf') {
    const stream = await streamPdf(document, options);
    return { chunks: stream, diagnostics: () => stream.diagnostics };
  }
  return { chunks: [format === 'text' ? toText(document) : `${JSON.stringify(document)}\n`], diagnostics: () => [] };
}

function hasEntries({ children }: Document): boolean {
  return children.some(
    (block) => block.kind !== 'bibliography' || block.children.some((child) => child.kind !== 'heading'),
  );
}

/** The main job. `run` counts the runs of `--watch`. */
export async function renderOnce(args: RenderArguments, run = 0): Promise<number> {
  const inputs = args.positionals.filter((path) => !isCitationFile(path));
  if (inputs[0] === undefined) throw usageError('name a file to read, as in "bibtag refs.bib"; see bibtag --help');
  const { path, format } = chooseOutput(args, inputs[0]);
  checkIsNoInput(path, filesRead(args));
  const options = { ...renderOptions(args), style: await loadStyle(args.get('style'), run) };

  const sources = [];
  for (const input of inputs) sources.push(await readInput(input));
  const { document, diagnostics: early } = toDocument(sources, options);
  const output = await produce(document, format, options);

  const diagnostics = (): Diagnostic[] => [...early, ...output.diagnostics()];
  const hasFailed = (): boolean => diagnostics().some(({ severity }) => severity === 'error' || args.has('strict'));
  // An empty list is no replacement for the output of a run that went well.
  await writeOutput(path, output.chunks, () => !hasFailed() || (!args.has('strict') && hasEntries(document)));

  printDiagnostics(
    diagnostics().filter(({ severity }) => severity === 'error' || args.has('strict') || !args.has('quiet')),
  );
  if (hasFailed() && args.has('strict'))
    printDiagnostics([{ severity: 'error', message: 'nothing was written, because of --strict' }]);
  return hasFailed() ? EXIT.failed : EXIT.done;
}

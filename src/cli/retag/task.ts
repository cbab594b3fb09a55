// One of several PDFs: whether it has to be done, and doing it. This runs in a worker.
import { dirname, join, relative } from 'node:path';
import { isLastChangedByBibtag } from '../../pdf/authorship.js';
import { readFile, statOf } from '../../platform/node/disk.js';
import { tallyOf } from '../../retag/report/findings.js';
import { BibtagError, type Diagnostic } from '../../support/diagnostics.js';
import { inputAmong, writeOutput } from '../files.js';
import { version } from '../installation.js';
import { checkIsOurs, makeFolder } from './folder.js';
import { digestOf, digestOfFile, type JournalEntry } from './journal.js';
import { ENDINGS, type NamedPdf } from './names.js';
import { isReport, printReport, type ReportFormat } from './reports.js';
import { retaggerFor, type Retagged, type Settings } from './settings.js';

type OutputKind = 'pdf' | ReportFormat;

export interface Task extends NamedPdf {
  readonly settings: Settings;
  readonly folder: string;
  /** A dry run without reports has none. */
  readonly outputs: readonly OutputKind[];
}

export type Outcome =
  | { readonly status: 'done' | 'kept'; readonly entry: JournalEntry }
  /** A fault that is `misused` lies in the command line, and would be the same for every file. */
  | { readonly status: 'failed' | 'misused'; readonly diagnostics: readonly Diagnostic[] };

export const pathOf = ({ folder, name }: Task, kind: OutputKind): string => join(folder, name + ENDINGS[kind]);

/** A longer time limit is no reason to do again what has been done in a shorter one. */
function recipeOf({ settings, folder }: Task): string {
  const paths = Object.values(settings.paths).map((list) =>
    list.map((path) => (path === 'none' ? path : relative(folder, path))),
  );
  return digestOf(JSON.stringify([version(), { ...settings, paths, autotag: settings.autotag && true }]));
}

/** Contents are compared, not dates, which copying and unpacking change or keep as they please. */
function isUpToDate(earlier: JournalEntry, task: Task, inputDigest: string): boolean {
  return (
    earlier.inputDigest === inputDigest &&
    earlier.recipe === recipeOf(task) &&
    Object.entries(earlier.read).every(([path, digest]) => digestOfFile(join(task.folder, path)) === digest) &&
    task.outputs.every((kind) => digestOfFile(pathOf(task, kind)) === earlier.written[ENDINGS[kind]])
  );
}

/** A report from an earlier run is written again with the PDF, asked for or not, since it would else describe another. */
function outputsOf(task: Task): OutputKind[] {
  const isLeft = (format: ReportFormat): boolean =>
    digestOfFile(pathOf(task, format)) === task.earlier?.written[ENDINGS[format]];
  const left = task.outputs.length > 0 ? (['html', 'json'] as const).filter(isLeft) : [];
  return [...new Set([...task.outputs, ...left])];
}

/** Writes all the outputs, or none if one of them is in the way of another file. Gives their digests. */
async function writeOutputs(
  task: Task,
  input: Uint8Array,
  result: Retagged,
  read: readonly string[],
): Promise<JournalEntry['written']> {
  // The journal misses a PDF if the run was killed just after writing it. Retagging only adds to the end of a file.
  const isEarlierPdf = (pdf: Uint8Array): boolean =>
    digestOf(pdf) === task.earlier?.written[ENDINGS.pdf] ||
    Buffer.compare(pdf, result.content) === 0 ||
    (Buffer.compare(pdf.subarray(0, input.length), input) === 0 && isLastChangedByBibtag(pdf));
  const kinds = outputsOf(task);
  const source = inputAmong(
    kinds.map((kind) => pathOf(task, kind)),
    read,
  );
  if (source !== undefined) throw new BibtagError('input', `${source} is a source, so it is not replaced`);
  for (const kind of kinds)
    checkIsOurs(pathOf(task, kind), kind === 'pdf' ? isEarlierPdf : isReport, 'its earlier result');

  const about = { name: task.name + ENDINGS.pdf, dryRun: task.settings.isDryRun };
  // After a dry run, the PDF of an earlier one must still be known as ours.
  const written = { [ENDINGS.pdf]: task.earlier?.written[ENDINGS.pdf] } as Record<string, string | undefined>;
  for (const kind of kinds) {
    const content = kind === 'pdf' ? result.content : printReport(result.report, kind, about);
    makeFolder(dirname(pathOf(task, kind)));
    await writeOutput(pathOf(task, kind), [content]);
    written[ENDINGS[kind]] = digestOf(content);
  }
  return written;
}

/** @throws BibtagError */
export async function runTask(task: Task): Promise<Outcome> {
  const { path, name, folder, settings, earlier } = task;
  // Reading a pipe could take for ever, and a second run could not read it again.
  if (statOf(path)?.isFIFO()) throw new BibtagError('input', 'cannot read it: it is a pipe');
  const content = readFile(path);
  const origin = { name, input: relative(folder, path), inputDigest: digestOf(content), recipe: recipeOf(task) };
  if (earlier && isUpToDate(earlier, task, origin.inputDigest))
    return { status: 'kept', entry: { ...earlier, ...origin } };
  if (settings.options.fieldsOnly && settings.paths.bib.length === 0)
    throw new BibtagError('input', '--fields-only needs its entries, and no source has its name');

  // A source's digest is taken before it is read, so that a change during the work is noticed by the next run.
  const digests = new Map<string, string>();
  const add = (source: string): unknown => digests.set(source, digests.get(source) ?? digestOfFile(source));
  const retag = await retaggerFor(settings, { add });
  const result = await retag({ name: path, content, kind: 'pdf' });
  const { diagnostics } = result;
  if (diagnostics.some(({ severity }) => severity === 'error')) return { status: 'failed', diagnostics };
  if (settings.isStrict && diagnostics.length > 0) {
    const refusal = { severity: 'error', message: 'nothing was written, because of --strict' } as const;
    return { status: 'failed', diagnostics: [...diagnostics, refusal] };
  }

  const written = await writeOutputs(task, content, result, [...digests.keys()]);
  const read = Object.fromEntries([...digests].map(([source, digest]) => [relative(folder, source), digest]));
  return { status: 'done', entry: { ...origin, read, written, counts: tallyOf(result.report), warnings: diagnostics } };
}

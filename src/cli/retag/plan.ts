// From a command line with several PDFs to their tasks. All that is wrong with it is found before any work is done.
import { resolve } from 'node:path';
import { readFile, statOf } from '../../platform/node/disk.js';
import { BibtagError } from '../../support/diagnostics.js';
import { checkIsNoInput, inputAmong, STANDARD_STREAM } from '../files.js';
import { usageError } from '../flags.js';
import { findPdfs, sourcesOf } from './find-files.js';
import type { RetagArguments } from './flags.js';
import { checkIsOurs } from './folder.js';
import { readJournal, type JournalEntry } from './journal.js';
import { keyOf, nameOutputs } from './names.js';
import { checkReportPath, isReport, reportFormatOf } from './reports.js';
import { filesNamedIn, settingsOf, type Settings } from './settings.js';
import { pathOf, type Task } from './task.js';

export interface Plan {
  readonly tasks: readonly Task[];
  /** A dry run without reports writes nothing, and has none. */
  readonly folder?: string;
  readonly journal: readonly JournalEntry[];
  /** The paths of all that the tasks are to write. */
  readonly outputs: readonly string[];
}

function folderOf(args: RetagArguments): string | undefined {
  if (args.has('output')) throw usageError('-o names one output; for several PDFs or a folder, give only --out-dir');
  if (args.has('dry-run') && !args.has('report')) return undefined;
  const folder = args.get('out-dir');
  if (!folder) throw usageError('name one PDF file, or a folder for the results of several, as in --out-dir tagged');
  if (inputAmong([folder], args.positionals) !== undefined)
    throw usageError(`the results cannot go into ${folder}, which is an input; name another folder with --out-dir`);
  return folder;
}

/** Each worker reads the sources for itself. */
function checkSources(settings: Settings): void {
  for (const path of filesNamedIn(settings)) {
    const stats = statOf(path);
    if (path === STANDARD_STREAM || stats?.isFIFO() || stats?.isSocket())
      throw usageError(`with several PDFs, a source cannot be a pipe, as "${path}" is; name a file`);
    if (!stats?.isDirectory() || !settings.paths.bib.includes(path)) readFile(path);
  }
}

function checkOutputs(outputs: readonly string[], overviews: readonly string[], inputs: readonly string[]): void {
  const input = inputAmong(outputs, inputs);
  if (input !== undefined)
    throw new BibtagError('usage', 'the output would replace an input; name another folder with --out-dir', {
      file: input,
    });
  const keys = new Set(outputs.map((path) => keyOf(resolve(path))));
  for (const overview of overviews) {
    if (keys.has(keyOf(resolve(overview))))
      throw usageError(`${overview} is the report of one of the PDFs; name another overview with --report`);
    checkIsNoInput(overview, inputs, '--report');
    checkIsOurs(overview, isReport, 'an earlier overview');
  }
}

/** `onError` hears of each folder that cannot be read. */
export function planTasks(args: RetagArguments, onError: (folder: string, error: unknown) => void): Plan {
  if (args.positionals.includes(STANDARD_STREAM))
    throw usageError('standard input cannot be one of several PDFs; name a file, or give it alone with -o');
  const folder = folderOf(args);
  const overviews = args.all('report');
  for (const overview of overviews) checkReportPath(overview, folder);
  const settings = settingsOf(args);
  checkSources(settings);

  const journal = folder === undefined ? [] : readJournal(folder);
  const pdfs = nameOutputs(findPdfs(args.positionals, args.get('out-dir'), onError), folder ?? '.', journal);
  if (pdfs.length === 0) throw new BibtagError('input', `there is no PDF in ${args.positionals.join(' or ')}`);
  const kinds = [...(settings.isDryRun ? [] : ['pdf' as const]), ...new Set(overviews.map(reportFormatOf))];
  const tasks = pdfs.map((pdf): Task => {
    const paths = { ...settings.paths, bib: sourcesOf(pdf, settings.paths.bib) };
    return { ...pdf, folder: folder ?? '.', outputs: kinds, settings: { ...settings, paths } };
  });
  const outputs = tasks.flatMap((task) => kinds.map((kind) => pathOf(task, kind)));
  checkOutputs(outputs, overviews, [...new Set(tasks.flatMap((task) => [task.path, ...filesNamedIn(task.settings)]))]);
  return { tasks, folder, journal, outputs };
}

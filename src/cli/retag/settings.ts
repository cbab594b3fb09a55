// What the flags say about the retagging of any one PDF. It is plain data, so that another process can be given it.
import type { JobFile } from '../../job/files.js';
import { openJob, type JobResult } from '../../job/job.js';
import type { RetagReport } from '../../retag/report/report.js';
import type { RetagSummary } from '../../retag/result.js';
import { readJournals, readMacros } from '../files.js';
import { finderFor, readInputs } from '../inputs.js';
import type { RetagArguments } from './flags.js';
import { tagLocally } from './tagger.js';

export interface Settings {
  readonly options: {
    readonly lang?: string;
    readonly abbreviations?: 'short' | 'spoken';
    readonly encoding?: string;
    readonly title?: string;
    readonly fieldsOnly: boolean;
  };
  readonly autotag?: { readonly timeout?: number };
  readonly paths: Readonly<Record<'bib' | 'journals' | 'macros' | 'texmf' | 'resource-path', readonly string[]>>;
  readonly isStrict: boolean;
  readonly isDryRun: boolean;
}

export interface Retagged extends JobResult {
  readonly summary: RetagSummary;
  readonly report: RetagReport;
}

export function settingsOf(args: RetagArguments): Settings {
  return {
    options: {
      lang: args.get('lang'),
      abbreviations: args.choice('abbreviations', ['short', 'spoken']),
      encoding: args.get('encoding'),
      title: args.get('title'),
      fieldsOnly: args.has('fields-only'),
    },
    autotag: args.has('autotag') ? { timeout: args.integer('autotag-timeout') } : undefined,
    paths: {
      bib: args.all('bib'),
      journals: args.all('journals'),
      macros: args.all('macros'),
      texmf: args.all('texmf'),
      'resource-path': args.all('resource-path'),
    },
    isStrict: args.has('strict'),
    isDryRun: args.has('dry-run'),
  };
}

export const filesNamedIn = ({ paths }: Settings): string[] => [...paths.bib, ...paths.macros, ...paths.journals];

/** Reads the sources, and gives the function that retags a PDF with them. `read` is told of each file before that is read. */
export async function retaggerFor(
  settings: Settings,
  read: { add(path: string): unknown },
): Promise<(pdf: JobFile) => Promise<Retagged>> {
  const { paths, autotag } = settings;
  for (const path of filesNamedIn(settings)) read.add(path);
  const sources = await readInputs(paths.bib);
  const options = {
    ...settings.options,
    autotag: autotag && ((pdf: Uint8Array) => tagLocally(pdf, autotag.timeout)),
    journals: readJournals(paths.journals),
    macros: readMacros(paths.macros),
    finder: finderFor({ all: (flag) => paths[flag] }, read),
  };
  return async (pdf) => {
    const job = await openJob([pdf, ...sources], { ...options, task: 'retag' });
    const result = await job.finish();
    const { summary, report } = job;
    if (!summary || !report) throw new Error('a retagging has given no report');
    return { ...result, summary, report };
  };
}

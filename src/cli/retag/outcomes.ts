// What has become of several PDFs, as one summary and as an overview.
import { dirname, relative, sep } from 'node:path';
import type { Tally } from '../../retag/report/findings.js';
import type { Overview, RetaggedFile } from '../../retag/report/overview.js';
import { formatDiagnostic, type Diagnostic } from '../../support/diagnostics.js';
import { counted } from '../../support/words.js';
import type { JournalEntry } from './journal.js';
import { reportFormatOf } from './reports.js';
import { pathOf, type Task } from './task.js';

const byInput = (a: { readonly input: string }, b: { readonly input: string }): number => (a.input < b.input ? -1 : 1);

export class Outcomes {
  readonly done: { readonly task: Task; readonly entry: JournalEntry; readonly isKept: boolean }[] = [];
  readonly failed: { readonly input: string; readonly diagnostics: readonly Diagnostic[] }[] = [];

  constructor(readonly isDryRun: boolean) {}

  describe(): string {
    const { done, failed, isDryRun } = this;
    const sum = (name: Exclude<keyof Tally, 'isMachineTagged'>): number =>
      done.reduce((total, { entry }) => total + entry.counts[name], 0);
    const kept = done.filter(({ isKept }) => isKept).length;
    const toCheck = done.filter(({ entry }) => entry.counts.findings + entry.warnings.length > 0).length;
    const byMachine = done.filter(({ entry }) => entry.counts.isMachineTagged).length;
    const files = `${done.length} of ${counted(done.length + failed.length, 'PDF')} ${isDryRun ? 'can be retagged' : 'retagged'}`;
    const contents = [
      counted(sum('references') - sum('untagged'), 'reference'),
      `${counted(sum('links'), 'link')} and ${counted(sum('citations'), 'citation')}`,
    ];
    return [
      done.length > 0 ? `${files}, with ${contents.join(', ')}` : files,
      kept > 0 && `${counted(kept, 'was', 'were')} done already`,
      byMachine > 0 &&
        `${counted(byMachine, 'was tagged by a machine and needs', 'were tagged by a machine and need')} a check`,
      toCheck > 0 && `${counted(toCheck, 'needs', 'need')} attention`,
      failed.length > 0 && `${failed.length} failed`,
    ]
      .filter(Boolean)
      .join('; ');
  }

  /** The files are sorted, so the overview does not depend on which worker was the faster. */
  overviewAt(path: string): Overview {
    const linkTo = (target: string): string => relative(dirname(path), target).replaceAll(sep, '/');
    const describe = (diagnostics: readonly Diagnostic[], input: string): string[] =>
      diagnostics.map(({ file, ...rest }) =>
        formatDiagnostic({ ...rest, file: file === input ? undefined : file }).replace(/^(?:error|warning): /, ''),
      );
    const files = this.done.map(({ task, entry }): RetaggedFile => ({
      input: task.path,
      output: this.isDryRun ? undefined : linkTo(pathOf(task, 'pdf')),
      report: linkTo(pathOf(task, reportFormatOf(path))),
      counts: entry.counts,
      warnings: describe(entry.warnings, task.path),
    }));
    const failed = this.failed.map(({ input, diagnostics }) => ({ input, errors: describe(diagnostics, input) }));
    return { dryRun: this.isDryRun, files: files.sort(byInput), failed: failed.sort(byInput) };
  }
}

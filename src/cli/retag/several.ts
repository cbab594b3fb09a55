// Several PDFs: the workers retag and write them, and this process keeps the journal and tells the user.
import { join } from 'node:path';
import { BibtagError, type Diagnostic } from '../../support/diagnostics.js';
import { ENDING_SIGNALS, writeOutput } from '../files.js';
import { Progress } from '../progress.js';
import { diagnosticOf, EXIT, printDiagnostics, tell } from '../terminal.js';
import type { RetagArguments } from './flags.js';
import { makeFolder, removeLeftovers } from './folder.js';
import { addToJournal, JOURNAL, startJournal } from './journal.js';
import { ENDINGS } from './names.js';
import { Outcomes } from './outcomes.js';
import { planTasks } from './plan.js';
import { Pool, usualWorkerCount } from './pool.js';
import { printOverview, reportFormatOf } from './reports.js';
import type { Outcome, Task } from './task.js';

/** Runs an action. A signal that ends the process meanwhile is heard by `onSignal` first. */
async function interruptibly(action: () => Promise<void>, onSignal: () => void): Promise<void> {
  const interrupt = (signal: NodeJS.Signals): void => {
    onSignal();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, interrupt);
  try {
    await action();
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, interrupt);
  }
}

function renaming({ name, stem }: Task): Diagnostic[] {
  const message = `another input has the same name, so this one's result is ${name}${ENDINGS.pdf}`;
  return name === stem ? [] : [{ severity: 'warning', message }];
}

export async function retagSeveral(args: RetagArguments): Promise<number> {
  const overviews = args.all('report');
  const isQuiet = args.has('quiet');
  const outcomes = new Outcomes(args.has('dry-run'));
  const progress = new Progress(!isQuiet);
  const show = (input: string, diagnostics: readonly Diagnostic[]): void => {
    progress.clear();
    printDiagnostics(diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? input })));
  };
  const fail = (input: string, diagnostics: readonly Diagnostic[]): void => {
    outcomes.failed.push({ input, diagnostics });
    show(
      input,
      diagnostics.filter(({ severity }) => severity === 'error' || args.has('strict') || !isQuiet),
    );
  };

  const { tasks, folder, journal, outputs } = planTasks(args, (path, error) => {
    fail(path, [diagnosticOf(error)]);
  });
  if (folder !== undefined) {
    makeFolder(folder);
    removeLeftovers([...outputs, ...overviews, join(folder, JOURNAL)]);
    await startJournal(folder, journal);
  }

  const total = tasks.length + outcomes.failed.length;
  const showProgress = (): void => {
    progress.files(outcomes.done.length + outcomes.failed.length, total, outcomes.failed.length);
  };
  const take = (task: Task, outcome: Outcome): void => {
    if ('entry' in outcome) {
      const { entry, status } = outcome;
      if (folder !== undefined) addToJournal(folder, entry);
      outcomes.done.push({ task, entry, isKept: status === 'kept' });
      // The warnings of a hundred theses would bury the errors, so they are left to the overview if there is one.
      const warnings = overviews.length > 0 ? [] : entry.warnings;
      if (status === 'done' && !isQuiet)
        show(task.path, [...(folder === undefined ? [] : renaming(task)), ...warnings]);
    } else if (outcome.status === 'failed') fail(task.path, outcome.diagnostics);
    else throw new BibtagError('usage', outcome.diagnostics[0]?.message ?? '', outcome.diagnostics[0]);
    showProgress();
  };

  const pool = new Pool(Math.min(args.integer('jobs') ?? usualWorkerCount(), tasks.length));
  const onSignal = (): void => {
    pool.stop();
    progress.clear();
    const advice = folder === undefined ? '' : '; the same command goes on from here';
    if (!isQuiet) tell(`bibtag: stopped after ${outcomes.done.length} of ${total} files${advice}\n`);
  };
  try {
    showProgress();
    await interruptibly(() => pool.run(tasks, take), onSignal);
  } finally {
    progress.clear();
  }

  if (outcomes.failed.length > 0) removeLeftovers(outputs);
  for (const path of overviews)
    await writeOutput(path, [printOverview(outcomes.overviewAt(path), reportFormatOf(path))]);
  const subject = args.has('dry-run') ? 'dry run, no PDF written' : folder;
  if (!isQuiet) tell(`${subject ?? ''}: ${outcomes.describe()}${overviews[0] ? `; see ${overviews[0]}` : ''}\n`);
  return outcomes.failed.length > 0 ? EXIT.failed : EXIT.done;
}

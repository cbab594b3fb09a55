// One PDF, retagged in this process.
import { basename, resolve } from 'node:path';
import { isLastChangedByBibtag } from '../../pdf/authorship.js';
import { describeSummary } from '../../retag/result.js';
import { checkIsNoInput, checkIsReplaceable, inputAmong, STANDARD_STREAM, writeOutput } from '../files.js';
import { usageError } from '../flags.js';
import { onPdf } from '../subcommand.js';
import { conclude, EXIT, hasFailed, tell } from '../terminal.js';
import { tuneForRetagging } from '../tuning.js';
import type { RetagArguments } from './flags.js';
import { checkReportPath, printReport, reportFormatOf } from './reports.js';
import { retaggerFor, settingsOf } from './settings.js';

/** A dry run has none. */
function outputOf(args: RetagArguments, input: string): string | undefined {
  if (args.has('dry-run')) return undefined;
  const output =
    args.get('output') ?? (input === STANDARD_STREAM ? input : `${input.replace(/\.pdf$/i, '')}-tagged.pdf`);
  if (output === STANDARD_STREAM && process.stdout.isTTY)
    throw usageError('a PDF cannot be shown in a terminal; name a file with -o');
  return output;
}

function checkReport(report: string, input: string, output: string | undefined): void {
  checkReportPath(report);
  checkIsNoInput(report, [input], '--report');
  if (output === undefined || output === STANDARD_STREAM) return;
  if (resolve(report) === resolve(output) || inputAmong([report], [output]))
    throw usageError('the report would replace the PDF; name another with --report');
}

export async function retagOne(args: RetagArguments): Promise<number> {
  const [input = STANDARD_STREAM] = args.positionals;
  const output = outputOf(args, input);
  const reports = args.all('report');
  for (const report of reports) checkReport(report, input, output);
  const settings = settingsOf(args);
  const read = new Set<string>();
  tuneForRetagging();
  const result = await onPdf('retag', [input], output, await retaggerFor(settings, read));
  for (const report of reports) checkIsNoInput(report, [...read], '--report');

  const diagnostics = result.diagnostics.map((diagnostic) => ({ file: input, ...diagnostic }));
  const isWanted = (): boolean => !hasFailed(diagnostics, args);
  if (output !== undefined) {
    checkIsNoInput(output, [...read]);
    const isEarlierOutput = (earlier: Uint8Array): boolean =>
      isLastChangedByBibtag(earlier) || Buffer.compare(earlier, result.content) === 0;
    if (!args.has('output')) checkIsReplaceable(output, isEarlierOutput);
    await writeOutput(output, [result.content], isWanted);
  }
  const about = { name: input === STANDARD_STREAM ? undefined : basename(input), dryRun: settings.isDryRun };
  for (const report of reports)
    await writeOutput(report, [printReport(result.report, reportFormatOf(report), about)], isWanted);

  const code = conclude(diagnostics, args);
  if (code === EXIT.done && !args.has('quiet'))
    tell(`${output ?? `${input} (dry run, no PDF written)`}: ${describeSummary(result.summary)}\n`);
  return code;
}

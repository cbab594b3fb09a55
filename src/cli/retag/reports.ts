// The files that `--report` names.
import { dirname, extname, resolve } from 'node:path';
import { statOf } from '../../platform/node/disk.js';
import { reportToHtml, type ReportHtmlOptions } from '../../retag/report/html.js';
import { overviewToHtml, type Overview } from '../../retag/report/overview.js';
import { GENERATOR } from '../../retag/report/page.js';
import type { RetagReport } from '../../retag/report/report.js';
import { toBinary } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { usageError } from '../flags.js';

export type ReportFormat = 'html' | 'json';

export function reportFormatOf(path: string): ReportFormat {
  const ending = extname(path).toLowerCase();
  if (ending === '.html' || ending === '.htm') return 'html';
  if (ending === '.json') return 'json';
  throw usageError(`cannot tell the format of the report "${path}"; end its name in .html or .json`);
}

/** Finds what is wrong with a report's name before the work is done. `folderToCome` need not exist yet. */
export function checkReportPath(path: string, folderToCome?: string): void {
  reportFormatOf(path);
  const folder = resolve(dirname(path));
  if (!statOf(folder) && (folderToCome === undefined || folder !== resolve(folderToCome)))
    throw new BibtagError('input', 'cannot write it: its folder does not exist', { file: path });
}

const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export function printReport(report: RetagReport, format: ReportFormat, options: ReportHtmlOptions): string {
  return format === 'html' ? reportToHtml(report, options) : toJson(report);
}

export function printOverview(overview: Overview, format: ReportFormat): string {
  return format === 'html' ? overviewToHtml(overview) : toJson(overview);
}

/** Whether a file is a report or an overview. In JSON, each has a key that is unlikely to be another program's. */
export function isReport(content: Uint8Array): boolean {
  const text = toBinary(content);
  const isOverview = /^\{\n {2}"dryRun": \w+,\n {2}"files": \[/.test(text);
  return isOverview || text.includes('\n  "hasCitations": ') || text.slice(0, 200).includes(GENERATOR);
}

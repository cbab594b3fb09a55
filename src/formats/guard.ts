import type { Entry } from '../model/bib/entry.js';
import type { Report, Subject } from '../support/diagnostics.js';
import { LimitError } from '../support/limits.js';

/** Reads one entry. If it goes past a limit, that is reported and costs only this entry. */
export function withinLimits(subject: Subject, report: Report, read: () => Entry): Entry[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    report.error(subject, `the entry is left out: ${error.message}`);
    return [];
  }
}

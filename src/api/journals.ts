import { readJournalLists } from '../formats/journal-list.js';
import { toSource, type Sources } from '../formats/read.js';
import type { JournalList } from '../model/bib/journals.js';
import { Report, type Diagnostic } from '../support/diagnostics.js';

interface Journals {
  readonly list?: JournalList;
  readonly diagnostics: readonly Diagnostic[];
}

/** A list may have 100,000 lines, and each stage of a job asks for it. */
let last: (Journals & { readonly sources: Sources }) | undefined;

export function journalsOf(sources: Sources | undefined): Journals {
  if (sources === undefined) return { diagnostics: [] };
  if (last?.sources !== sources) {
    const report = new Report();
    last = { sources, list: readJournalLists([sources].flat().map(toSource), report), diagnostics: report.diagnostics };
  }
  return last;
}

// The formats in which `extract` and `parse` give their entries.
import { toCslItem } from '../formats/csl/write.js';
import { writeRis } from '../formats/ris/write.js';
import type { Entry } from '../model/bib/entry.js';
import type { Report } from '../support/diagnostics.js';
import { resolveSettings } from './settings.js';

export const ENTRY_FORMATS = ['bib', 'csl-json', 'ris'] as const;
export type EntryFormat = (typeof ENTRY_FORMATS)[number];
export const PARSE_FORMATS = [...ENTRY_FORMATS, 'spans'] as const;

/** These formats have no sets, and no entries that are only data for others. */
export function exportEntries(all: readonly Entry[], format: Exclude<EntryFormat, 'bib'>, report: Report): string {
  const entries = all.filter(({ type, options }) => type !== 'set' && !options?.skipbib);
  if (format === 'ris') return writeRis(entries, report);
  const { strings } = resolveSettings({});
  const items = entries.map((entry) => toCslItem(entry, { term: (key) => strings.get(key)?.long }).item);
  return `${JSON.stringify(items, undefined, 2)}\n`;
}

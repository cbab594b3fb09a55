// Format 2 is format 1 with one more user property of a `BibEntry`, which names the values that have been read from the printed
// text alone. An entry that has none of those is still written in format 1, so that earlier releases can read it.
import type { Values } from '../../model/document/document.js';
import { FORMAT_PROPERTY } from '../v1/infer.js';

export const LATEST_FORMAT = 2;
export const PARSED_PROPERTY = 'bibtag-parsed';
/** Among the names, this says that there was no source for the entry at all, so that even its type is a guess. */
export const WHOLE_ENTRY = 'entrytype';

export function markAsParsed(names: readonly string[]): Values {
  if (names.length === 0) return {};
  return { [FORMAT_PROPERTY]: String(LATEST_FORMAT), [PARSED_PROPERTY]: [...new Set(names)].join(', ') };
}

export function parsedNames(values: Values | undefined): string[] {
  return values?.[PARSED_PROPERTY]?.match(/[a-z]+/g) ?? [];
}

// Footnotes count from 1 and cite works, as a list does. But they are tagged where they stand, and make no list.
import type { FoundList } from '../../reading/segment/found.js';
import type { Line } from '../../reading/text/line.js';

/** The share of its inner pages that a list fills at least, beside running heads and a caption or two. */
const LEAST_SHARE = 0.6;

/** A list has the pages between its first and its last to itself. Footnotes share theirs with the text. */
export function areFootnotes({ heading, references }: FoundList, lines: readonly Line[]): boolean {
  const first = references[0]?.page ?? 0;
  const last = references.at(-1)?.page ?? 0;
  if (heading !== undefined) return false;
  const lengthOf = (some: readonly { readonly text: string; readonly page?: number }[]): number =>
    some.reduce((sum, { text, page = 0 }) => sum + (page > first && page < last ? text.length : 0), 0);
  return lengthOf(references) < LEAST_SHARE * lengthOf(lines);
}

// Footnotes count from 1 and cite works, as a list does. But they are tagged where they stand, and make no list.
import type { FoundList } from '../../reading/segment/found.js';
import type { Line } from '../../reading/text/line.js';
import { fold } from '../../reading/text/printed-text.js';
import { groupBy } from '../../support/group-by.js';

/** The share of a page's text that may come before its first reference, as the rest of a long one does. */
const MOST_ABOVE = 0.4;
const FIRST_LETTERS = 12;

const lengthOf = (lines: readonly Line[]): number => lines.reduce((sum, { text }) => sum + text.length, 0);

/** A list starts at the top of each page after its first. Footnotes stand below the text on most of theirs. */
export function areFootnotes({ heading, references }: FoundList, lines: readonly Line[]): boolean {
  if (heading !== undefined) return false;
  const pages = groupBy(lines, ({ page }): number | undefined => page);
  const later = [...groupBy(references, ({ page }) => page)].slice(1);
  const belowText = later.filter(([page, [first]]) => {
    const onPage = pages.get(page) ?? [];
    const start = fold(`${first?.label ?? ''}${first?.text ?? ''}`).slice(0, FIRST_LETTERS);
    const index = onPage.findIndex(({ text }) => fold(text).startsWith(start));
    return index > 0 && lengthOf(onPage.slice(0, index)) > MOST_ABOVE * lengthOf(onPage);
  });
  return later.length > 1 && belowText.length * 2 > later.length;
}

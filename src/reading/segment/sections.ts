// Where a document's lists are: under the headings that announce them, or else wherever references follow one another.
import { hasDatesOrNames, isBeyondDoubt, isConvincing, isEvident, LEAST_UNANNOUNCED } from './evidence.js';
import { mentionsReferences } from './heading-words.js';
import { isReferenceAt, labelledStretch } from './labelled.js';
import { labelOf, mayBeFirst } from './labels.js';
import { isDense, partsFrom, stretchAt, type Part } from './parts.js';
import { isDated, startsWithName } from './reference-signs.js';
import { isHeading, isMarked, namedKind, settingAt } from './row-kinds.js';
import type { Row } from './row.js';
import type { Stretch } from './stretch.js';
import { unlabelledStretch } from './unlabelled.js';

/** A list with fewer references may be a false find, beside a true list whose heading is not known. */
const LEAST_TRUSTED = 10;
/** The rows of a failed try that was longer than this are not tried again, which keeps the search linear. */
const LONGEST_RETRIED = 40;

const countOf = (parts: readonly Part[]): number => parts.reduce((sum, { items }) => sum + items.length, 0);

/** "Literature." may be the last line of a reference, or of a sentence. */
function endsParagraph(row: Row, before: Row | undefined): boolean {
  if (!before || row.drop === undefined || row.size > before.size * 1.05 || isMarked(row)) return false;
  const isClose = row.drop < (row.isTyped ? row.size * 1.5 : (before.drop ?? row.size * 1.3) * 1.1);
  const isInSentence = !row.isTyped && /\s\S+\s.*[\p{Ll},]$/u.test(before.text.slice(-60)) && !isDated(before.text);
  return isClose && /\p{Ll}/u.test(row.text) && (row.text.endsWith('.') || isInSentence);
}

function announcedParts(rows: readonly Row[]): Part[] {
  const isAnnouncement = rows.map((row, index) => namedKind(row) === 'list' && !endsParagraph(row, rows[index - 1]));
  const sections: { parts: Part[]; isSequel: boolean }[] = [];
  let [end, next] = [0, 0];
  for (const [index, row] of rows.entries()) {
    // What a producer has marked as entries needs no heading.
    const isFirstEntry = row.role === 'entry' && rows[index - 1]?.role !== 'entry';
    if (index < end || !(isAnnouncement[index] || isFirstEntry)) continue;
    while (next < rows.length && (next <= index || !isAnnouncement[next])) next++;
    const parts = isAnnouncement[index]
      ? partsFrom(rows, index + 1, next, row)
      : partsFrom(rows, index, next, undefined);
    sections.push({ parts, isSequel: end > 0 && index <= end + 1 });
    end = parts.at(-1)?.end ?? end;
  }
  const longest = sections.reduce((most, { parts }) => Math.max(most, countOf(parts)), 0);
  return sections.flatMap(({ parts, isSequel }) =>
    isSequel || countOf(parts) * 3 > longest || isBeyondDoubt(parts.flatMap(({ items }) => items)) ? parts : [],
  );
}

/** The stretches that `tryAt` gives and that pass the test, with the headings above them. */
function search(
  rows: readonly Row[],
  tryAt: (row: Row, index: number) => Stretch | undefined,
  test: (stretch: Stretch, from: number) => boolean,
): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const [index, row] of rows.entries()) {
    const stretch = index < end || row.role === 'note' || row.role === 'contents' ? undefined : tryAt(row, index);
    if (!stretch) continue;
    const isList = test(stretch, index);
    if (isList)
      parts.push({
        ...stretch,
        heading: isHeading(rows, index - 1, settingAt(rows, index)) ? rows[index - 1] : undefined,
      });
    if (isList || (stretch.items[0]?.label ? stretch.items.length : stretch.end - index) > LONGEST_RETRIED)
      end = stretch.end;
  }
  return parts;
}

/** By a heading that only mentions references, or else by labels that count from 1, or else by names. */
function unannouncedParts(rows: readonly Row[]): Part[] {
  const underHeading = (_: Row, index: number): Stretch | undefined => {
    const isUnder =
      mentionsReferences(rows[index - 1]?.text ?? '') && isHeading(rows, index - 1, settingAt(rows, index));
    return isUnder ? stretchAt(rows, index, rows.length) : undefined;
  };
  const byLabels = (row: Row, index: number): Stretch | undefined => {
    const label = labelOf(row);
    const isFirst =
      label && mayBeFirst(label) && (label.number ?? 1) <= 1 && (label.shape === '[]' || isReferenceAt(rows, index));
    return isFirst ? labelledStretch(rows, index, rows.length, settingAt(rows, index)) : undefined;
  };
  const byNames = ({ text }: Row, index: number): Stretch | undefined =>
    startsWithName(text) && isReferenceAt(rows, index)
      ? unlabelledStretch(rows, index, rows.length, settingAt(rows, index))
      : undefined;
  const mentioned = search(
    rows,
    underHeading,
    (stretch) => stretch.items.length >= LEAST_UNANNOUNCED && isConvincing(stretch),
  );
  const labelled = search(rows, byLabels, (stretch, from) => isEvident(stretch) && isDense(stretch, from));
  const best = countOf(labelled) > countOf(mentioned) ? labelled : mentioned;
  if (countOf(best) >= LEAST_TRUSTED) return best;
  const named = search(rows, byNames, isEvident);
  return countOf(named) > countOf(best) * 2 ? named : best;
}

/** Whether most of the rows are in references, and not in prose that has a few citations. */
function fill(parts: readonly Part[], rows: readonly Row[]): boolean {
  const lengthOf = (run: readonly Row[]): number => run.reduce((sum, { text }) => sum + text.length, 0);
  return lengthOf(parts.flatMap(({ items }) => items.flatMap((item) => item.rows))) * 2 > lengthOf(rows);
}

/** Typed rows may be a list and nothing else, or start with a list that has only subheadings. */
export function partsIn(rows: readonly Row[]): Part[] {
  const announced = announcedParts(rows);
  const firstRow = announced[0]?.heading ?? announced[0]?.items[0]?.rows[0];
  const opening = firstRow ? rows.slice(0, rows.indexOf(firstRow)) : rows;
  const atStart = rows[0]?.isTyped ? partsFrom(rows, 0, opening.length, undefined) : [];
  const isBare = fill(atStart, opening) && (firstRow ? atStart.every(isConvincing) : atStart.some(hasDatesOrNames));
  const found = isBare ? [...atStart, ...announced] : announced;
  if (countOf(found) >= LEAST_TRUSTED) return found;
  const unannounced = unannouncedParts(rows);
  return countOf(unannounced) > countOf(found) * 2 ? unannounced : found;
}

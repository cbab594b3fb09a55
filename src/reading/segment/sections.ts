// Where a document's lists are: under the headings that announce them, or else wherever references follow one another.
import { labelledStretch } from './labelled.js';
import { labelOf, mayBeFirst } from './labels.js';
import { isDated, isLikelyReference, isPunctuatedAsReference, startsWithName } from './reference-signs.js';
import { isHeading, namedKind, settingAt, type Setting } from './row-kinds.js';
import { textOf, type Row } from './row.js';
import type { Item, Stretch } from './stretch.js';
import { isReference, unlabelledStretch } from './unlabelled.js';

/** A list, or the part of one under a subheading. */
export interface Part extends Stretch {
  readonly heading?: Row;
}

/** How many rows may introduce a list, and how many headings may stand above its first reference. */
const LONGEST_INTRODUCTION = 14;
const MOST_HEADINGS = 3;
/** How many references make a list that no heading announces. */
const LEAST_UNANNOUNCED = 3;

const shareOf = (items: readonly Item[], test: (text: string, item: Item) => boolean): number =>
  items.filter((item) => test(textOf(item.rows), item)).length / (items.length || 1);

const isNamed = (text: string, { label }: Item): boolean => isLikelyReference(text) || startsWithName(text.slice(label?.end));

/** Enough under a heading that announces references. */
function isPlausible({ items, passedOver }: Stretch): boolean {
  const isMarked = items[0]?.rows[0]?.role === 'entry';
  const hasDates =
    shareOf(items, (text) => isDated(text) || startsWithName(text)) >= 0.3 ||
    items[0]?.label?.shape === '[]' ||
    items.every(({ label }) => label?.number);
  const isMostly = items[0]?.label !== undefined || passedOver.length <= items.length / 2 + 1;
  return isMarked || (hasDates && isMostly && shareOf(items, (_, { rows }) => isReference(rows)) >= 0.4);
}

/** Enough under a subheading that says nothing of references. */
const isConvincing = (stretch: Stretch): boolean =>
  stretch.items.length > 1 && isPlausible(stretch) && shareOf(stretch.items, (text) => isDated(text) && isPunctuatedAsReference(text)) >= 0.6;

/** Enough with no heading at all. */
function isEvident(stretch: Stretch): boolean {
  return stretch.items.length >= LEAST_UNANNOUNCED && isConvincing(stretch) && shareOf(stretch.items, isNamed) >= 0.4;
}

/** The references from `from` on, by their labels if they have any. */
function stretchAt(rows: readonly Row[], from: number, to: number): Stretch {
  const setting = settingAt(rows, from);
  let hasReference = false;
  for (let index = from; index < Math.min(to, from + LONGEST_INTRODUCTION); index++) {
    const row = rows[index];
    if (!row || (index > from && isHeading(rows, index, setting))) break;
    const label = labelOf(row);
    const isFirst =
      label &&
      mayBeFirst(label) &&
      (index === from || (label.shape === 'bullet' ? !hasReference : (label.number ?? 1) <= 1));
    const stretch = isFirst ? labelledStretch(rows, index, to, setting) : undefined;
    const isAlone = index === from && (label?.shape === '[]' || label?.number === 1 || label?.shape === 'bullet');
    if (
      stretch &&
      stretch.items.length >= (isAlone ? 1 : hasReference ? 4 : 2) &&
      isPlausible(stretch) &&
      isDense(stretch)
    ) {
      return index === from ? stretch : { ...stretch, passedOver: [rows.slice(from, index), ...stretch.passedOver] };
    }
    hasReference ||= isDated(row.text) && isPunctuatedAsReference(row.text);
  }
  return unlabelledStretch(rows, from, to, setting);
}

/** A few lines of an unlabelled list may happen to start with brackets, far apart. */
const isDense = ({ items }: Stretch): boolean =>
  items.reduce((sum, { rows }) => sum + rows.length, 0) <= items.length * 10;

/** The parts that follow one another from `from` on, the first of which has the given heading. */
function partsFrom(rows: readonly Row[], from: number, to: number, announcement: Row | undefined): Part[] {
  const parts: Part[] = [];
  let setting: Setting = settingAt(rows, from);
  let heading = announcement;
  let headings = 0;
  for (let index = from; index < to && headings <= MOST_HEADINGS;) {
    const row = rows[index];
    if (!row) break;
    if (isHeading(rows, index, setting)) {
      if (namedKind(row) === 'closing') break;
      [heading, index, headings] = [row, index + 1, headings + 1];
      continue;
    }
    const stretch = stretchAt(rows, index, to);
    const isAnnounced = parts.length + headings === 0 || (heading && namedKind(heading));
    const isUnder = heading && heading.size < (announcement?.size ?? 0) * 0.98;
    if (!(isAnnounced ? isPlausible : isUnder || (heading && heading.isTyped) ? isConvincing : isEvident)(stretch)) {
      // An introduction may stand between the heading and the first subheading.
      if (parts.length > 0 || stretch.end > from + LONGEST_INTRODUCTION) break;
      index = stretch.end;
      continue;
    }
    parts.push({ ...stretch, heading });
    setting = settingAt(rows, index);
    [heading, index, headings] = [undefined, stretch.end, 0];
  }
  return parts;
}

function announcedParts(rows: readonly Row[]): Part[] {
  const headings = rows.flatMap((row, index) => {
    if (row.role === 'entry' && rows[index - 1]?.role !== 'entry' && !isAfterHeading(rows, index))
      return { from: index, at: index, row: undefined };
    const isStyled = row.role === 'heading' || row.isBold === true;
    return namedKind(row) === 'list' && (isStyled || !isInsideReference(rows, index))
      ? { from: index + 1, at: index, row }
      : [];
  });
  let end = 0;
  const sections = headings.map(({ from, at, row }, position) => {
    if (at < end) return { parts: [], isSequel: false };
    const next = headings.slice(position + 1, position + 200).find((heading) => heading.row);
    const parts = partsFrom(rows, from, next?.at ?? rows.length, row);
    const isSequel = end > 0 && at <= end + 1;
    end = parts.at(-1)?.end ?? end;
    return { parts, isSequel };
  });
  // A chapter on method may have a section "Sources" too. Beside a long list, a short one must show that it is one.
  const longest = sections.reduce((most, { parts }) => Math.max(most, countOf(parts)), 0);
  return sections.flatMap(({ parts, isSequel }) => {
    const items = parts.flatMap((part) => part.items);
    const isShown = shareOf(items, (text, item) => isDated(text) && (isNamed(text, item) || item.label?.shape === '[]')) >= 0.5;
    return isSequel || isShown || items.length * 3 > longest ? parts : [];
  });
}

const isAfterHeading = (rows: readonly Row[], index: number): boolean =>
  rows.slice(Math.max(0, index - 1), index).some((row) => namedKind(row) === 'list');

/** "Literature." may be the last line of a reference, or of a sentence. */
function isInsideReference(rows: readonly Row[], index: number): boolean {
  const [before, row] = [rows[index - 1], rows[index]];
  if (!before || !row || row.drop === undefined || row.size > before.size * 1.05) return false;
  const isClose = row.drop < (row.isTyped ? row.size * 1.5 : (before.drop ?? row.size * 1.3) * 1.1);
  return (
    isClose &&
    /\p{Ll}/u.test(row.text) &&
    (row.text.endsWith('.') ||
      (/\s\S+\s.*[\p{Ll},]$/u.test(before.text.slice(-60)) && !isDated(before.text) && !row.isTyped))
  );
}

function unannouncedParts(rows: readonly Row[]): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const label = row && labelOf(row);
    if (!row || row.role === 'note' || row.role === 'contents') continue;
    if (label ? !mayBeFirst(label) || (label.number ?? 1) > 1 : !startsWithName(row.text)) continue;
    const start = textOf(rows.slice(index, index + 3));
    if (!isDated(start) || !isPunctuatedAsReference(start.slice(0, 300))) continue;
    const setting = settingAt(rows, index);
    const stretch =
      labelledStretch(rows, index, rows.length, setting) ?? unlabelledStretch(rows, index, rows.length, setting);
    if (isEvident(stretch)) {
      const heading = isHeading(rows, index - 1, setting) ? rows[index - 1] : undefined;
      parts.push({ ...stretch, heading });
    }
    // Rows that were taken for references once are not tried again, which keeps the search linear.
    if (isEvident(stretch) || stretch.items.length > LONGEST_INTRODUCTION) index = stretch.end - 1;
  }
  return parts;
}

const countOf = (parts: readonly Part[]): number => parts.reduce((sum, { items }) => sum + items.length, 0);

/** `mayBeBare` says that the rows may be a list and nothing else, as those of a text file often are. */
export function partsIn(rows: readonly Row[], mayBeBare: boolean): Part[] {
  const announced = announcedParts(rows);
  const firstRow = announced[0]?.heading ?? announced[0]?.items[0]?.rows[0];
  const bare = mayBeBare ? partsFrom(rows, 0, firstRow ? rows.indexOf(firstRow) : rows.length, undefined) : [];
  if (countOf(announced) >= LEAST_UNANNOUNCED) return [...bare.filter(isEvident), ...announced];
  const isWhole =
    (bare.at(-1)?.end ?? 0) >= rows.length / 2 &&
    bare.every(({ items, passedOver }) => items.flatMap((item) => item.rows).length > passedOver.flat().length);
  const found = [announced, isWhole && announced.length === 0 ? bare : [], unannouncedParts(rows)];
  return found.reduce((best, parts) => (countOf(parts) > countOf(best) ? parts : best));
}

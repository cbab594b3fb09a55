// A list from its first row on: its parts under their subheadings, and where it ends.
import { isConvincing, isEvident, isPlausible } from './evidence.js';
import { isReferenceAt, labelledStretch, LONGEST_INTERRUPTION } from './labelled.js';
import { labelOf, mayBeFirst, type Label } from './labels.js';
import { isDated, isPunctuatedAsReference, startsWithName } from './reference-signs.js';
import { isHeading, namedKind, settingAt, type Setting } from './row-kinds.js';
import type { Row } from './row.js';
import type { Stretch } from './stretch.js';
import { unlabelledStretch } from './unlabelled.js';

/** A list, or the part of one under a subheading. */
export interface Part extends Stretch {
  readonly heading?: Row;
}

/** How many rows may introduce a list, and how many headings may stand above its first reference. */
const LONGEST_INTRODUCTION = 14;
const MOST_HEADINGS = 3;
/** How far on in the alphabet a list may be when it resumes. */
const MOST_LETTERS_ON = 6;
const MOST_ROWS_FOR_EACH = 10;

/** Footnotes, and the lines of an unlabelled list that happen to start with brackets, are far apart. */
export const isDense = ({ items, end }: Stretch, from: number): boolean =>
  end - from <= items.length * MOST_ROWS_FOR_EACH;

/** How many labels must follow one another before they count as such. */
function leastLabels({ shape, number, end }: Label, isAtStart: boolean, isAfterReference: boolean): number {
  if (isAfterReference) return 4;
  const isAutomatic = end === 0;
  if (shape === 'key' && !isAutomatic) return 3;
  return isAtStart && (shape === '[]' || shape === 'bullet' || number === 1) ? 1 : 2;
}

/** The references from `from` on, by their labels if they have any. */
export function stretchAt(rows: readonly Row[], from: number, to: number): Stretch {
  const setting = settingAt(rows, from);
  let isAfterReference = false;
  for (const [offset, row] of rows.slice(from, Math.min(to, from + LONGEST_INTRODUCTION)).entries()) {
    const index = from + offset;
    if (offset > 0 && isHeading(rows, index, setting)) break;
    const label = labelOf(row);
    const opensSequence = label?.number === undefined ? !isAfterReference : label.number <= 1;
    const isFirst = label && mayBeFirst(label) && (offset === 0 || opensSequence);
    const stretch = isFirst ? labelledStretch(rows, index, to, setting) : undefined;
    if (
      label &&
      stretch &&
      stretch.items.length >= leastLabels(label, offset === 0, isAfterReference) &&
      isPlausible(stretch)
    ) {
      const passedOver = offset > 0 ? [rows.slice(from, index), ...stretch.passedOver] : stretch.passedOver;
      if (label.number !== undefined || isDense(stretch, index)) return { ...stretch, passedOver };
    }
    isAfterReference ||= isDated(row.text) && isPunctuatedAsReference(row.text);
  }
  return unlabelledStretch(rows, from, to, setting);
}

/** Where a list in the order of the alphabet goes on after a page of tables, or a list goes on with a part that is named as one. */
function resumption(rows: readonly Row[], last: Part, to: number, setting: Setting): number | undefined {
  const initials = last.items
    .slice(-3)
    .map((item) => item.rows[0]?.text.normalize('NFD').charAt(0) ?? '')
    .sort();
  const initial = last.items[0]?.label ? undefined : initials[1];
  let hasHeading = false;
  for (let index = last.end + 1; index < Math.min(to, last.end + LONGEST_INTERRUPTION); index++) {
    const row = rows[index];
    if (!row) break;
    if (isHeading(rows, index - 1, setting) && (rows[index - 1]?.size ?? 0) > setting.size * 1.05) hasHeading = true;
    const kind = isHeading(rows, index, setting) ? namedKind(row) : undefined;
    if (kind) return kind === 'part' && index - last.end < LONGEST_INTRODUCTION * 2 ? index : undefined;
    const step = row.text.charCodeAt(0) - (initial?.charCodeAt(0) ?? NaN);
    const mayStart = startsWithName(row.text) || (row.drop === undefined && isReferenceAt(rows, index));
    if (!hasHeading && step >= 0 && step <= MOST_LETTERS_ON && mayStart) {
      return isEvident(unlabelledStretch(rows, index, to, setting)) ? index : undefined;
    }
  }
  return undefined;
}

/** What a part must show, by its heading and by that of the whole list. */
function testUnder(
  heading: Row | undefined,
  announcement: Row | undefined,
  setting: Setting,
): (stretch: Stretch) => boolean {
  if (!heading) return (stretch) => isEvident(stretch) || stretch.items[0]?.rows[0]?.role === 'entry';
  if (namedKind(heading)) return isPlausible;
  return heading.size < Math.max((announcement?.size ?? 0) * 0.98, setting.size * 1.05) ? isConvincing : isEvident;
}

/** The parts that follow one another from `from` on, the first of which is under the `announcement`. */
export function partsFrom(rows: readonly Row[], from: number, to: number, announcement: Row | undefined): Part[] {
  const parts: Part[] = [];
  let setting = settingAt(rows, from);
  let heading = announcement;
  let headings = 0;
  let index = from;
  for (let row = rows[index]; row && index < to && headings <= MOST_HEADINGS; row = rows[index]) {
    if (isHeading(rows, index, setting)) {
      if (namedKind(row) === 'closing') break;
      [heading, index, headings] = [row, index + 1, headings + 1];
      continue;
    }
    const stretch = stretchAt(rows, index, to);
    const last = parts.at(-1);
    if ((index === from ? isPlausible : testUnder(heading, announcement, setting))(stretch)) {
      parts.push({ ...stretch, heading });
      setting = settingAt(rows, index);
      index = stretch.end;
    } else if (last) {
      const next = resumption(rows, last, to, setting);
      const isDoubtful = !heading && isPlausible(stretch);
      const skipped =
        next === undefined ? (isDoubtful ? stretch.items.map((item) => item.rows) : []) : [rows.slice(last.end, next)];
      parts[parts.length - 1] = { ...last, passedOver: [...last.passedOver, ...skipped], end: next ?? last.end };
      if (next === undefined) break;
      index = next;
    } else if (stretch.end <= from + LONGEST_INTRODUCTION) {
      // An introduction may stand between the heading and the first subheading.
      index = stretch.end;
    } else break;
    [heading, headings] = [undefined, 0];
  }
  return parts;
}

// The references of a list that has labels: each runs from its label to the next.
import { labelOf, type Label } from './labels.js';
import { isDatedReference, oddsOfStart } from './reference-signs.js';
import { asidesIn, isHeading, namedKind, type Setting } from './row-kinds.js';
import { textOf, type Row } from './row.js';
import { withoutProse, withoutSequel } from './sequel.js';
import { leftOut, type Item, type Stretch } from './stretch.js';

interface Mark {
  readonly index: number;
  readonly row: Row;
  readonly label: Label;
}

/** The most rows that a reference is taken to have, and the most that a table or a page of figures may put between two. */
const LONGEST_ITEM = 20;
export const LONGEST_INTERRUPTION = 150;

/** Whether the row and the next few, up to the next label, read as a reference. */
export function isReferenceAt(rows: readonly Row[], index: number): boolean {
  const start = rows.slice(index, index + 6);
  const [label, ...labels] = start.map(labelOf);
  const next = label ? labels.findIndex((other) => other?.shape === label.shape) + 1 : 3;
  return isDatedReference(
    textOf(start.slice(0, next || undefined))
      .slice(label?.end)
      .slice(0, 480),
  );
}

/** Labels may be flush right, so a label is at the margin if it starts within a digit or two of the last, or ends as that does. */
function isIndented({ row, label }: Mark, { row: last }: Mark): boolean {
  if (row.column !== last.column) return false;
  if (label.shape === 'bullet') return row.left > last.left + row.size * 0.45;
  const endsAlike = Math.abs(row.left + row.firstWordWidth - last.left - last.firstWordWidth) < row.size * 0.05;
  return row.left > last.left + row.size * 1.1 && !endsAlike;
}

const oddsAt = (rows: readonly Row[], { index, row, label }: Mark): number =>
  oddsOfStart(rows[index - 1]?.text ?? '', row.text.slice(label.end) || 'A');

function markAt(rows: readonly Row[], index: number, shape: string): Mark | undefined {
  const row = rows[index];
  const label = row && labelOf(row);
  // A label that is typed by hand may lack its dot.
  return label && (label.shape === shape || (shape === '0.' && /^0[),]?$/.test(label.shape)))
    ? { index, row, label }
    : undefined;
}

/** Whether a row that starts like a label is the next one, and not "vol." and "12." on two lines. */
function follows(rows: readonly Row[], mark: Mark, last: Mark, shape: string): boolean {
  const { number } = mark.label;
  const expected = (last.label.number ?? NaN) + 1;
  if (mark.row.label) return true;
  if (shape === 'bullet' || shape === 'key') return !isIndented(mark, last);
  if (shape === '[]' && (number === undefined) !== (last.label.number === undefined)) {
    return !isIndented(mark, last) && mark.label.end < mark.row.text.length && oddsAt(rows, mark) > 0;
  }
  if (shape === '[]' && number === undefined)
    return !isIndented(mark, last) && !/^[.,;]|^\[[^\]]*\]\./.test(mark.row.text);
  if (shape === '[]' && number === expected) return true;
  const odds = oddsAt(rows, mark);
  const isAtMargin = !isIndented(mark, last) && mark.label.shape === shape;
  // A list that is typed by hand may have its brackets in any order, a number twice, or "4a" and "4b".
  if (isAtMargin && shape === '[]' && (number ?? 0) < 1500 && odds > -1) return true;
  if (isAtMargin && number === expected - 1 && (odds > 1 || /\d[a-z]/.test(mark.label.text ?? ''))) return true;
  for (let index = mark.index + 1; index <= mark.index + LONGEST_ITEM; index++) {
    const rival = markAt(rows, index, shape);
    if (rival?.label.number === expected + 1 && number === expected) break;
    if (rival?.label.number !== expected) continue;
    if (number !== expected) return false;
    if (isIndented(mark, rival) || (!isIndented(rival, mark) && oddsAt(rows, rival) > odds + 2)) return false;
  }
  if (number === expected) return mark.label.shape === shape || odds > 0;
  if (!isAtMargin) return false;
  if (shape === '[]') return (number ?? 0) < 1500;
  const step = (number ?? Infinity) - expected;
  return step >= -1 && step <= 3 ? odds > -1 : (number ?? 0) < 1000 && odds > 1;
}

function marksFrom(rows: readonly Row[], first: Mark, to: number, setting: Setting): Mark[] {
  const marks = [first];
  let last = first;
  let isInterrupted = false;
  let isClosed = false;
  for (let index = first.index + 1; index < Math.min(to, last.index + LONGEST_INTERRUPTION); index++) {
    const mark = markAt(rows, index, first.label.shape);
    const isNext = mark?.label.number === (last.label.number ?? NaN) + 1;
    if (
      isHeading(rows, index, setting) &&
      !(isNext && !isInterrupted && mark.row.size <= first.row.size * 1.05 && !namedKind(mark.row))
    ) {
      isInterrupted = true;
      isClosed ||= namedKind(rows[index] ?? first.row) === 'closing';
      continue;
    }
    // A list in an appendix counts from 1, and may come to the number that would be next here.
    if (isClosed && mark?.label.number === 1) break;
    if (!mark || (mark.row.size < setting.size * 0.86 && !isNext)) continue;
    const isFar = isInterrupted || index > last.index + LONGEST_ITEM;
    if (
      isFar &&
      !(
        isNext &&
        (isReferenceAt(rows, index) ||
          (index <= last.index + LONGEST_ITEM &&
            isHeading(rows, index - 1, setting) &&
            namedKind(rows[index - 1] ?? mark.row) !== 'closing'))
      )
    ) {
      if (isInterrupted || !isReferenceAt(rows, index)) continue;
    }
    if (!follows(rows, mark, last, first.label.shape)) continue;
    marks.push((last = mark));
    isInterrupted = isClosed = false;
  }
  return marks;
}

/** The rows from a label to `to` that are neither under a heading nor an aside. */
function rowsOf(rows: readonly Row[], from: number, to: number, setting: Setting): { own: Row[]; heading?: Row } {
  let end = from + 1;
  while (end < to && !isHeading(rows, end, setting)) end++;
  const span = rows.slice(from, end);
  const asides = asidesIn(span, setting);
  const heading = end < to && isHeading(rows, to - 1, setting) ? rows[to - 1] : undefined;
  return { own: span.filter((_, index) => !asides[index]), heading };
}

/** The list whose first label is in the row at `from`. */
export function labelledStretch(rows: readonly Row[], from: number, to: number, setting: Setting): Stretch | undefined {
  const row = rows[from];
  const label = row && labelOf(row);
  if (!label) return undefined;
  const marks = marksFrom(rows, { index: from, row, label }, to, setting);
  const items: Item[] = [];
  let above: Row | undefined;
  for (const [position, { index, label: own }] of marks.entries()) {
    const next = marks[position + 1]?.index;
    const found = rowsOf(rows, index, next ?? Math.min(to, index + LONGEST_ITEM), setting);
    const isOpen = next === undefined || found.own.length > LONGEST_ITEM;
    items.push({
      rows: isOpen ? withoutProse(withoutSequel(found.own, items.slice(-LONGEST_ITEM))) : found.own,
      label: own,
      heading: above,
    });
    above = found.heading;
  }
  const end = rows.indexOf(items.at(-1)?.rows.at(-1) ?? row, from) + 1;
  const kept = new Set(items.flatMap((item) => [item.heading, ...item.rows]));
  return { items, passedOver: leftOut(rows.slice(from, end), kept), end };
}

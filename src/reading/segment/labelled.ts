// The references of a list that has labels: each runs from its label to the next.
import { labelOf, type Label } from './labels.js';
import { isDatedReference, mayEndReference, oddsOfStart } from './reference-signs.js';
import { asidesIn, isHeading, namedKind, startsBackMatter, type Setting } from './row-kinds.js';
import { textOf, type Row } from './row.js';
import { startsIn } from './starts.js';
import { leftOut, type Item, type Stretch } from './stretch.js';
import { withoutProse } from './unlabelled.js';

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

/** Numbers may be flush right, so the margin is that of the label before only within the width of a digit or two. */
function isIndented({ row }: Mark, last: Mark): boolean {
  return row.column === last.row.column && row.left > last.row.left + row.size * 1.1;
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
  for (let index = first.index + 1; index < Math.min(to, last.index + LONGEST_INTERRUPTION); index++) {
    const mark = markAt(rows, index, first.label.shape);
    const isNext = mark?.label.number === (last.label.number ?? NaN) + 1;
    if (
      isHeading(rows, index, setting) &&
      !(isNext && !isInterrupted && mark.row.size <= first.row.size * 1.05 && !namedKind(mark.row))
    ) {
      isInterrupted = true;
      continue;
    }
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
    isInterrupted = false;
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

/** No label shows where the last reference ends, but the others show how a reference goes on. */
function withoutSequel(own: readonly Row[], earlier: readonly Item[]): Row[] {
  const models = earlier.slice(-LONGEST_ITEM);
  const known = [...models.flatMap(({ rows }) => rows.map((_, index) => index === 0)), true];
  const rows = [...models.flatMap((item) => item.rows), ...own];
  const starts = startsIn(rows, known).slice(known.length - 1);
  const widest = rows
    .slice(0, known.length)
    .reduce((most, { drop = 0 }, index) => (known[index] ? most : Math.max(most, drop)), 0);
  const areHanging = models.some(
    ({ rows: [first, second] }) =>
      first && second?.column === first.column && second.left > first.left + first.size * 0.8,
  );
  const end = own.findIndex((row, index) => {
    if (index === 0) return false;
    if (startsBackMatter(row)) return true;
    const isOutdented = row.column === own[0]?.column && row.left < own[0].left - row.size * 2;
    const isFarBelow = (row.drop ?? 0) > Math.max(widest * 1.3, row.size * 1.9) && widest > 0;
    const isOtherSize = Math.abs(row.size - (own[0]?.size ?? 0)) > row.size * 0.08 && row.drop === undefined;
    const hangs = row.column === own[0]?.column && row.left > own[0].left + row.size * 0.8;
    return (
      (starts[index] === true && !(hangs && areHanging)) ||
      isOutdented ||
      isFarBelow ||
      (isOtherSize && mayEndReference(own[index - 1]?.text ?? ''))
    );
  });
  return own.slice(0, end < 0 ? undefined : end);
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
      rows: isOpen ? withoutProse(withoutSequel(found.own, items)) : found.own,
      label: own,
      heading: above,
    });
    above = found.heading;
  }
  const end = rows.indexOf(items.at(-1)?.rows.at(-1) ?? row, from) + 1;
  const kept = new Set(items.flatMap((item) => [item.heading, ...item.rows]));
  return { items, passedOver: leftOut(rows.slice(from, end), kept), end };
}

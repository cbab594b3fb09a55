// Where the last reference of a list ends, which no next one shows.
import { isDated, isProse, mayEndReference } from './reference-signs.js';
import { startsBackMatter } from './row-kinds.js';
import { textOf, type Row } from './row.js';
import { startsIn } from './starts.js';
import type { Item } from './stretch.js';

/** How many rows are searched for the start of prose, and read to tell it. */
const MOST_ROWS = 8;

/** 1 if the row hangs under the first, -1 if the first is the indented one, and otherwise 0. */
function sideOf(row: Row | undefined, first: Row | undefined): number {
  if (!first || row?.column !== first.column) return 0;
  return Math.abs(row.left - first.left) > row.size * 0.8 ? Math.sign(row.left - first.left) : 0;
}

/** The rows that go on as those of the `models` do, which are the references before. */
export function withoutSequel(own: readonly Row[], models: readonly Item[]): readonly Row[] {
  const known = [...models.flatMap(({ rows }) => rows.map((_, index) => index === 0)), true];
  const earlier = models.flatMap(({ rows }) => rows);
  const starts = startsIn([...earlier, ...own], known).slice(earlier.length);
  const widestDrop = earlier.reduce((most, { drop = 0 }, index) => (known[index] ? most : Math.max(most, drop)), 0);
  const sides = new Set(models.map(({ rows: [first, second] }) => sideOf(second, first)));
  const [first] = own;
  const end = own.findIndex((row, index) => {
    if (!first || row === first) return false;
    if (startsBackMatter(row) || !/[\p{L}\p{N}/]/u.test(row.text)) return true;
    if (widestDrop > 0 && (row.drop ?? 0) > Math.max(widestDrop * 1.3, row.size * 1.9)) return true;
    const side = sideOf(row, first);
    if (side !== 0 && sides.has(side)) return false;
    const isOtherText = row.drop === undefined && Math.abs(row.size - first.size) > row.size * 0.08;
    const before = own[index - 1];
    const isApart =
      (row.drop ?? Infinity) > widestDrop * 1.05 || row.block !== before?.block || sides.has(1) || side > 0;
    return (
      (starts[index] === true && isApart) ||
      (side < 0 && sides.has(1)) ||
      (isOtherText && mayEndReference(before?.text ?? ''))
    );
  });
  return end < 0 ? own : own.slice(0, end);
}

/** In text that has lost its indents and gaps, only the words show that prose follows the last reference. */
export function withoutProse(rows: readonly Row[]): readonly Row[] {
  const end = rows.slice(0, MOST_ROWS).findIndex((row, index) => {
    if (!mayEndReference(rows[index - 1]?.text ?? '') || !/^[\p{Lu}\d]/u.test(row.text)) return false;
    const sequel = textOf(rows.slice(index, index + MOST_ROWS));
    return (
      isDated(textOf(rows.slice(0, index))) && !isDated(sequel.slice(0, 250)) && sequel.length > 250 && isProse(sequel)
    );
  });
  return end < 0 ? rows : rows.slice(0, end);
}

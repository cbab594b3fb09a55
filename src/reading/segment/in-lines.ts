// The references of a PDF.
import type { Report } from '../../support/diagnostics.js';
import type { Line, TaggedBlock } from '../text/line.js';
import type { FoundList } from './found.js';
import { findLists } from './lists.js';
import { namedKind } from './row-kinds.js';
import type { Row } from './row.js';

const ROLES: Partial<Record<TaggedBlock['role'], Row['role']>> = {
  heading: 'heading',
  note: 'note',
  cell: 'cell',
  entry: 'entry',
};

function rowOf(line: Line, before: Line | undefined): Row {
  const { text, italics, page, column, left, right, size, isBold, block } = line;
  return {
    text,
    italics,
    page,
    column,
    left,
    right,
    size,
    isBold,
    firstWordWidth: (text.includes(' ') ? line.afterFirstWord : right) - left,
    drop: before?.column === column ? line.baseline - before.baseline : undefined,
    role: block && ROLES[block.role],
    // The cells of a table's row are one reference.
    block: block?.role === 'cell' ? (block.parent ?? block) : block,
  };
}

/** A list of two pages repeats its heading too seldom for the reader of lines to know it for a running head. */
function withoutRunningHeads(rows: readonly Row[]): Row[] {
  let heading: Row | undefined;
  return rows.filter((row, index) => {
    const isTop = row.page !== rows[index - 1]?.page;
    const words = isTop ? row.text.replace(/^\d+\s|\s\d+$/, '') : row.text;
    if (namedKind({ ...row, text: words }) !== 'list') return true;
    const isRepeated =
      isTop && heading?.text.toLowerCase().endsWith(words.toLowerCase()) && row.size < heading.size * 0.95;
    if (!isRepeated) heading = row;
    return !isRepeated;
  });
}

/** What interrupts a list, such as a footnote or a caption, is reported. */
export function listsInLines(lines: readonly Line[], report: Report): FoundList[] {
  const rows = lines.map((line, index) => rowOf(line, lines[index - 1])).filter(({ text }) => text);
  return findLists(withoutRunningHeads(rows), report);
}

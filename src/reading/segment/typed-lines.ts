// A text file's lines as rows. Text that was taken from a PDF has form feeds between its pages, and their heads and numbers.
import { namedKind } from './row-kinds.js';
import { typedRow, type Row } from './row.js';

/** What underlines a heading, or parts two sections. */
const RULE = /^(?:={3,}|-{5,}|\*{3,})$/;
const PAGE_NUMBER = /^(?:-\s?)?(?:\d{1,3}|[ivx]{1,6}|[IVX]{2,6})(?:\s?-)?$/;
/** How many rows at the top and at the foot of a page may be its furniture, and on how many pages they must recur. */
const EDGE = 2;
const LEAST_RECURRENCES = 3;

/** A row for each line that is not blank. Its `column` counts the pages. */
export function typedLines(text: string): Row[] {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/);
  let column = 0;
  let lastColumn = 0;
  return lines.flatMap((line, index) => {
    if (line.includes('\f')) column++;
    if (!line.trim()) return [];
    const row = typedRow(line.replace(/^[\f\ufeff]+/, ''), [], !lines[index - 1]?.trim());
    const drop = column === lastColumn ? row.drop : undefined;
    lastColumn = column;
    return { ...row, line: index + 1, column, drop };
  });
}

function furnitureOf(rows: readonly Row[]): Set<Row> {
  const recurring = new Map<string, Row[]>();
  for (const [index, row] of rows.entries()) {
    const isAtEdge = rows[index - EDGE]?.column !== row.column || rows[index + EDGE]?.column !== row.column;
    // The last lines of references recur too, as "[Accessed 3 May 2020]." does, but nothing sets them apart.
    const isApart = row.drop !== row.size && rows[index + 1]?.drop !== row.size;
    const isFirst = row.drop === undefined && !/[.\]]$/.test(row.text);
    if (!isAtEdge || !(isApart || isFirst)) continue;
    const pattern = row.text.replace(/[\d\s]+/g, ' ');
    const twins = recurring.get(pattern) ?? [];
    recurring.set(pattern, twins);
    twins.push(row);
  }
  return new Set([...recurring.values()].filter((twins) => twins.length >= LEAST_RECURRENCES).flat());
}

/** Without rules, running heads and page numbers, with single spaces, and with Markdown's headings marked. */
export function tidied(rows: readonly Row[]): Row[] {
  const furniture = furnitureOf(rows);
  // The first of the running heads that say "References" may be the heading itself.
  const heading = [...furniture].find((row) => namedKind(row) === 'list');
  let isTop = false;
  return rows.flatMap((row, index) => {
    const next = rows[index + 1];
    const isPageNumber = PAGE_NUMBER.test(row.text) && row.drop !== row.size && next?.drop !== row.size;
    isTop ||= row.drop === undefined;
    if (RULE.test(row.text) || isPageNumber || (furniture.has(row) && row !== heading)) return [];
    const isHeading =
      /^#+\s/.test(row.text) || (next?.drop === row.size && RULE.test(next.text) && row.text.length < 60);
    const drop = isTop ? undefined : row.drop;
    isTop = false;
    return { ...row, text: row.text.replace(/[ \t]{2,}|\t/g, ' '), drop, role: isHeading ? 'heading' : undefined };
  });
}

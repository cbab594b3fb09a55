import type { Report, Subject, Warn } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { printedText, type Block, type Cell, type Table, type TableRow } from './document.js';
import { parseLength } from './length.js';
import type { RowOf, TableOf } from './table.js';

type DraftCell = { -readonly [Key in keyof Cell]: Cell[Key] };

function isEmpty(blocks: readonly Block[]): boolean {
  const isBlank = (block: Block): boolean =>
    block.kind === 'paragraph' &&
    block.children.every(({ kind }) => kind === 'text') &&
    !printedText(block.children).trim();
  return blocks.every(isBlank);
}

function spanOf(span: number | undefined, room: number, complain: Warn): number {
  if (span === undefined || (Number.isInteger(span) && span >= 1 && span <= room)) return span ?? 1;
  complain(`a span of ${span} does not fit the table; give one from 1 to ${room}`);
  return span > room ? room : 1;
}

/** For each row, the cell that covers each column. */
function placeCells(
  table: TableOf<readonly Block[]>,
  rows: readonly RowOf<readonly Block[]>[],
  width: number,
  complain: Warn,
): DraftCell[][] {
  const grid = rows.map((): DraftCell[] => []);
  grid.forEach((covering, row) => {
    for (let column = 0; column < width; column++) {
      const given = rows[row]?.[column];
      const content = given && !isEmpty(given.content) ? given.content : [];
      const cover = covering[column];
      if (cover) {
        if (content.length === 0) continue;
        complain(
          `a span covers the cell in row ${row + 1} and column ${column + 1}, so its content goes into the spanning cell; leave it empty`,
        );
        cover.children = [...cover.children, ...content];
        continue;
      }
      let room = 1;
      while (column + room < width && room < (given?.columnSpan ?? 1) && !covering[column + room]) room++;
      const cell: DraftCell = {
        kind: 'cell',
        row,
        column,
        columnSpan: spanOf(given?.columnSpan, room, complain),
        rowSpan: spanOf(given?.rowSpan, rows.length - row, complain),
        align: given?.align ?? table.align?.[column] ?? 'left',
        headers: [],
        children: content,
      };
      for (const covered of grid.slice(row, row + cell.rowSpan))
        for (let step = 0; step < cell.columnSpan; step++) covered[column + step] = cell;
    }
  });
  return grid;
}

function indices(numbers: readonly number[], count: number, what: string, complain: Warn): number[] {
  const valid = numbers.filter((number) => Number.isInteger(number) && number !== 0 && Math.abs(number) <= count);
  if (valid.length < numbers.length)
    complain(`the header ${what} cannot be ${numbers.join(', ')}; the table has ${count}`);
  return [...new Set(valid.map((number) => (number > 0 ? number - 1 : count + number)))].sort((a, b) => a - b);
}

/** Gives header cells their scope and ID, and every cell the IDs of its headers. */
function linkHeaders(
  grid: readonly DraftCell[][],
  rows: readonly number[],
  columns: readonly number[],
  id: string,
): void {
  const cells = [...new Set(grid.flat())];
  for (const cell of cells) {
    const headsColumn = rows.includes(cell.row);
    const headsRow = columns.includes(cell.column);
    if (!headsColumn && !headsRow) continue;
    cell.scope = headsColumn && headsRow ? 'Both' : headsColumn ? 'Column' : 'Row';
    cell.id = `${id}:${cell.row + 1}:${cell.column + 1}`;
  }
  for (const cell of cells) {
    const { row, column, rowSpan, columnSpan, scope } = cell;
    // A header has only the headers before it.
    const above = rows
      .filter((other) => !scope || scope === 'Row' || other < row)
      .flatMap((other) => grid[other]?.slice(column, column + columnSpan) ?? []);
    const beside = columns
      .filter((other) => !scope || scope === 'Column' || other < column)
      .flatMap((other) => grid.slice(row, row + rowSpan).map((covering) => covering[other]));
    cell.headers = [...new Set([...beside, ...above].flatMap((header) => (header !== cell && header?.id) || []))];
  }
}

/** A row that spans cover wholly would be an empty element, so it goes, and the spans shrink. */
function toRows(grid: readonly DraftCell[][]): TableRow[] {
  const kept = grid
    .map((covering, row) => ({
      covering: new Set(covering),
      starting: [...new Set(covering)].filter((cell) => cell.row === row),
    }))
    .filter(({ starting }) => starting.length > 0);
  kept.forEach(({ covering, starting }, row) => {
    for (const cell of starting) Object.assign(cell, { row, rowSpan: 0 });
    for (const cell of covering) cell.rowSpan++;
  });
  return kept.map(({ starting }) => ({ kind: 'row', children: starting }));
}

/** Settles which cells a table has and what heads them. `id` is unique in the document. */
export function buildTable(
  table: TableOf<readonly Block[]>,
  id: string,
  report: Report,
  subject: Subject = table,
): Table | undefined {
  const complain: Warn = (message) => {
    report.error(subject, message);
  };
  const widest = table.rows.reduce(
    (most, row) =>
      row.reduce((width, cell, column) => Math.max(width, column + (Math.floor(cell?.columnSpan ?? 1) || 1)), most),
    0,
  );
  if (widest === 0) report.warn(subject, 'the table has no cells, and is left out');
  if (widest > LIMITS.columns)
    complain(`the table has more than ${LIMITS.columns} columns, and is left out; divide it`);
  if (widest === 0 || widest > LIMITS.columns) return undefined;

  const { tagging = 'table', caption } = table;
  const grid = placeCells(table, table.rows, widest, complain);
  const headerRows = tagging === 'table' ? indices(table.headerRows ?? [1], grid.length, 'rows', complain) : [];
  if (tagging === 'table')
    linkHeaders(grid, headerRows, indices(table.headerColumns ?? [], widest, 'columns', complain), id);
  const repeated = (rows: typeof table.repeatedHead, areHeaders: boolean): TableRow[] | undefined => {
    const cells = rows && placeCells(table, rows, widest, complain);
    if (cells && areHeaders) linkHeaders(cells, [...cells.keys()], [], id);
    return cells && toRows(cells);
  };
  const widths = table.widths?.map((width) => {
    if (width === null || parseLength(width, 'pt', 1) > 0) return width;
    complain(`the width of a column cannot be "${width}"; give one such as 3cm or 25%`);
    return null;
  });
  const countKept = (start: number, end?: number): number =>
    grid.slice(start, end).filter((covering, index) => covering.some((cell) => cell.row === start + index)).length;
  const headRows = countKept(0, headerRows.filter((row, index) => row === index).length);
  const footRows = countKept(Math.max(1, grid.length - (Math.floor(table.footRows ?? 0) || 0)));
  return {
    kind: 'table',
    tagging,
    rules: table.rules ?? (tagging === 'table' ? 'horizontal' : 'none'),
    columns: widest,
    widths,
    caption: caption && !isEmpty(caption) ? { kind: 'caption', children: caption } : undefined,
    headRows,
    footRows,
    repeatedHead: repeated(table.repeatedHead, true),
    repeatedFoot: repeated(table.repeatedFoot, false),
    children: toRows(grid),
  };
}

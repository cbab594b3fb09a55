import type { Block, Cell, Inline, ListItem, Table } from '../../model/document/document.js';
import { parseLength } from '../../model/document/length.js';
import { FORCED, NEVER } from '../inline/items.js';
import { sizeGraphics } from '../inline/runs.js';
import { enter, type StructurePath } from '../page/page.js';
import type { Column, Flow } from './column.js';

/** At each side of a cell, in ems. */
export const CELL_PADDING = 0.45;
/** Allows for the indent of a list or a quotation, in ems. */
const INDENT = 4;
/** A table with fewer columns is not checked for overflow, which would mean measuring it twice. */
const FEW_COLUMNS = 4;

/**
 * The width of some content when every possible line break is taken (`least`), and when only forced ones are (`most`).
 */
interface Extent {
  least: number;
  most: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

function measureText(flow: Flow, nodes: readonly Inline[], scope: StructurePath, column: Column): Extent {
  const { items, hasInserts } = flow.shape(nodes, scope, column);
  if (hasInserts) sizeGraphics(items, column);
  const extent = { least: 0, most: 0 };
  let word = 0;
  let line = 0;
  for (const { width, kerning, penalty, isSpace } of items) {
    if (!isSpace || penalty === NEVER) extent.least = Math.max(extent.least, (word += width + kerning));
    extent.most = Math.max(extent.most, (line += width + kerning));
    if (penalty !== NEVER) word = 0;
    if (penalty === FORCED) line = 0;
  }
  return extent;
}

function measureBlocks(flow: Flow, blocks: readonly Block[], scope: StructurePath, column: Column): Extent {
  const widest = { least: 0, most: 0 };
  for (const block of blocks) {
    const { least, most } = measureBlock(flow, block, scope, column);
    widest.least = Math.max(widest.least, least);
    widest.most = Math.max(widest.most, most);
  }
  return widest;
}

function measureBlock(flow: Flow, block: Block, scope: StructurePath, column: Column): Extent {
  if (block.kind === 'rule') return { least: 0, most: 0 };
  if (block.kind === 'paragraph') return measureText(flow, block.children, scope, column);
  if (block.kind === 'heading')
    return measureText(flow, block.children, scope, { ...column, size: column.size * 1.5, bold: true });
  if (block.kind === 'table') {
    const columns = measureColumns(flow, block, scope, column);
    return { least: sum(columns.map(({ least }) => least)), most: sum(columns.map(({ most }) => most)) };
  }
  const inner = block.kind === 'list' ? block.children.flatMap(blocksOfItem) : block.children;
  const { least, most } = measureBlocks(flow, inner, scope, column);
  const indent = block.kind === 'list' || block.kind === 'quotation' ? column.size * INDENT : 0;
  return { least: least + indent / 2, most: most + indent };
}

function blocksOfItem({ body: { children, blocks = [] } }: ListItem): Block[] {
  return [{ kind: 'paragraph', children }, ...blocks];
}

export function isBold({ scope }: Cell): boolean {
  return scope === 'Column' || scope === 'Both';
}

interface ColumnExtent extends Extent {
  /** The length of all the text in the column. */
  amount: number;
}

function measureColumns(flow: Flow, table: Table, scope: StructurePath, column: Column): ColumnExtent[] {
  const padding = 2 * CELL_PADDING * column.size + 0.01;
  const extents = Array.from({ length: table.columns }, () => ({ least: padding, most: padding, amount: 1 }));
  const cells = [...table.children, ...(table.repeatedHead ?? []), ...(table.repeatedFoot ?? [])].flatMap((row) =>
    row.children.map((cell) => ({ cell, row })),
  );
  for (const { cell, row } of cells.sort((a, b) => a.cell.columnSpan - b.cell.columnSpan)) {
    const content = measureBlocks(flow, cell.children, enter(scope, row), { ...column, bold: isBold(cell) });
    const spanned = extents.slice(cell.column, cell.column + cell.columnSpan);
    for (const extent of spanned) extent.amount += content.most / spanned.length;
    for (const bound of ['least', 'most'] as const) {
      const lack = content[bound] + padding - sum(spanned.map((extent) => extent[bound]));
      if (lack > 0) for (const extent of spanned) extent[bound] += lack / spanned.length;
    }
  }
  return extents.map(({ least, most, amount }, index) => {
    const given = parseLength(table.widths?.[index] ?? '', 'pt', column.width);
    return given > 0
      ? { least: given, most: given, amount }
      : { least: Math.min(least, column.width / 2), most: Math.min(Math.max(least, most), column.width), amount };
  });
}

/** The table's width with no word divided, as a multiple of the available width. */
export function overflowOf(flow: Flow, table: Table, scope: StructurePath, column: Column): number {
  return table.columns < FEW_COLUMNS
    ? 0
    : sum(measureColumns(flow, table, scope, column).map(({ least }) => least)) / column.width;
}

/**
 * Each width is proportional to the square root of the column's amount of text, which makes the table shortest, but
 * stays between its `least` and `most`.
 */
export function columnWidths(flow: Flow, table: Table, scope: StructurePath, column: Column): number[] {
  const extents = measureColumns(flow, table, scope, column);
  const widthsAt = (factor: number): number[] =>
    extents.map(({ least, most, amount }) => Math.min(most, Math.max(least, factor * Math.sqrt(amount))));
  let low = 0;
  let high = column.width;
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    if (sum(widthsAt(middle)) > column.width) high = middle;
    else low = middle;
  }
  const widths = widthsAt(low);
  return widths.map((width) => width * Math.min(1, column.width / sum(widths)));
}

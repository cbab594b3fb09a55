import type { Table, TableRow } from '../../model/document/document.js';
import {
  asArtifact,
  enter,
  heightOf,
  keptWithNext,
  spaced,
  type LineBox,
  type Mark,
  type RuleMark,
  type StructurePath,
} from '../page/page.js';
import type { Column, Flow } from './column.js';
import { CELL_PADDING, columnWidths, isBold, overflowOf } from './columns.js';

/** Above and below the content of a cell, in ems. */
const PADDING = 0.25;
const THIN = 0.4;
const THICK = 0.8;
const HEADER_SHADE = 0.93;
const LIGHT_RULE = 0.7;
/** Rows that take more than this share of a page may be divided. */
const TALL = 0.6;
/** How far the type of a wide table may shrink. */
const SMALLEST = 0.6;

/** One row, or several that are joined by row spans, laid out as a unit. */
interface Band {
  readonly height: number;
  /** Places every row and cell in the structure, in order. */
  readonly anchors: readonly Mark[];
  readonly rules: readonly RuleMark[];
  readonly lines: readonly { readonly top: number; readonly row: LineBox }[];
  readonly scopes: readonly StructurePath[];
}

function* tiedRows(rows: readonly TableRow[]): Generator<readonly TableRow[]> {
  let start = 0;
  let end = 0;
  for (const [index, row] of rows.entries()) {
    end = row.children.reduce((last, cell) => Math.max(last, index + cell.rowSpan), Math.max(end, index + 1));
    if (index + 1 < Math.min(end, rows.length)) continue;
    yield rows.slice(start, index + 1);
    start = index + 1;
  }
}

/** The part of a band between two heights, with the given lines. */
function sliceOf(band: Band, lines: Band['lines'], top: number, bottom: number, isFirst: boolean): LineBox {
  const rules = band.rules.flatMap((rule): Mark[] => {
    const from = Math.max(rule.y, top);
    const to = Math.min(rule.y + rule.height, bottom);
    return to > from ? [{ ...rule, y: from - top, height: to - from }] : [];
  });
  const marks = lines.flatMap((line) => line.row.marks.map((mark) => ({ ...mark, y: mark.y + line.top - top })));
  const notes = lines.flatMap(({ row }) => row.notes ?? []);
  return {
    height: bottom - top,
    marks: [...rules, ...(isFirst ? band.anchors : []), ...marks],
    notes: notes.length > 0 ? notes : undefined,
  };
}

/**
 * Cuts a tall band after each line, so that it can be divided between pages. Slices overlap where the lines of its
 * cells are not level.
 */
function slices(band: Band): LineBox[] {
  const waiting = band.lines
    .map((line, order) => ({ ...line, order }))
    .sort((a, b) => b.top - a.top || b.order - a.order);
  const rows: LineBox[] = [];
  for (let top = 0; waiting.length > 0;) {
    const lines: typeof waiting = [];
    for (let limit = Infinity, next = waiting.at(-1); next && next.top < limit - 1e-6; next = waiting.at(-1)) {
      lines.push(next);
      waiting.pop();
      if (next.row.height > 0) limit = Math.min(limit, next.top + next.row.height);
    }
    const bottom = Math.max(...lines.map((line) => line.top + line.row.height), waiting.length > 0 ? 0 : band.height);
    lines.sort((a, b) => a.order - b.order);
    rows.push(sliceOf(band, lines, top, bottom, rows.length === 0));
    top = Math.min(bottom, waiting.at(-1)?.top ?? bottom);
  }
  return rows.map((row, index) => ({
    ...row,
    keepsWithNext: index < rows.length - 1 && (index === 0 || index === rows.length - 2),
  }));
}

class TableLayout {
  /** The left edge of each column, and the right edge of the last. */
  readonly #edges: number[];

  constructor(
    readonly flow: Flow,
    readonly table: Table,
    readonly scope: StructurePath,
    readonly column: Column,
  ) {
    this.#edges = [column.left];
    for (const width of columnWidths(flow, table, scope, column)) this.#edges.push((this.#edges.at(-1) ?? 0) + width);
  }

  /** A rule across the table, as a row of its own. */
  rule(): LineBox {
    const [left = 0] = this.#edges;
    const marks: Mark[] =
      this.table.rules === 'none'
        ? []
        : [{ kind: 'rule', x: left, y: 0, width: (this.#edges.at(-1) ?? 0) - left, height: THICK }];
    return { height: THICK, marks, keepsWithNext: true };
  }

  /** What is repeated on each page. */
  artifacts(rows: readonly TableRow[]): LineBox[] {
    return [...tiedRows(rows)]
      .map((tied) => this.band(tied))
      .map((band) => asArtifact(sliceOf(band, band.lines, 0, band.height, false)));
  }

  band(rows: readonly TableRow[]): Band {
    const { flow, column } = this;
    const scopes = rows.map((row) => enter(this.scope, row));
    const cells = rows.flatMap((row, first) =>
      row.children.map((cell) => {
        const scope = enter(scopes[first] ?? this.scope, cell);
        const left = this.#edges[cell.column] ?? 0;
        const right = this.#edges[cell.column + cell.columnSpan] ?? 0;
        const padding = Math.min(column.size * CELL_PADDING, (right - left) / 2.5);
        const inner = {
          ...column,
          left: left + padding,
          width: right - left - 2 * padding,
          height: column.height * TALL,
          align: cell.align,
          bold: isBold(cell),
        };
        const lines = spaced([...flow.blocks(cell.children, scope, inner)], 0);
        return { cell, scope, left, right, lines, first, end: Math.min(first + cell.rowSpan, rows.length) };
      }),
    );
    const tops = [0];
    for (const { lines, first, end } of cells.toSorted((a, b) => a.end - b.end)) {
      while (tops.length <= end) tops.push(tops.at(-1) ?? 0);
      const bottom = (tops[first] ?? 0) + Math.max(heightOf(lines), column.size) + 2 * PADDING * column.size;
      tops[end] = Math.max(tops[end] ?? 0, bottom);
    }
    const shades: RuleMark[] = [];
    const rules: RuleMark[] = [];
    const placed: Band['lines'][number][] = [];
    const isGrid = this.table.rules === 'grid';
    for (const { cell, left, right, lines, first, end } of cells) {
      const top = tops[first] ?? 0;
      const bottom = tops[end] ?? 0;
      let y = top + PADDING * column.size;
      for (const row of lines) {
        placed.push({ top: (y += row.spaceBefore ?? 0), row });
        y += row.height;
      }
      if (this.table.rules === 'none') continue;
      const width = right - left;
      const height = bottom - top;
      if (isBold(cell)) shades.push({ kind: 'rule', x: left, y: top, width, height, gray: HEADER_SHADE });
      const gray = isGrid || isBold(cell) ? 0 : LIGHT_RULE;
      rules.push({ kind: 'rule', x: left, y: bottom - THIN, width, height: THIN, gray });
      if (isGrid)
        for (const x of cell.column === 0 ? [left, right - THIN] : [right - THIN])
          rules.push({ kind: 'rule', x, y: top, width: THIN, height });
    }
    const anchors = scopes
      .flatMap((scope) => [scope, ...cells.flatMap((cell) => (cell.scope.parent === scope ? [cell.scope] : []))])
      .map((scope): Mark => ({ kind: 'anchor', scope, x: 0, y: 0 }));
    return { height: tops.at(-1) ?? 0, anchors, rules: [...shades, ...rules], lines: placed, scopes };
  }
}

export function* layOutTable(flow: Flow, table: Table, scope: StructurePath, outer: Column): Generator<LineBox> {
  const overflow = table.widths?.some(Boolean) ? 0 : overflowOf(flow, table, scope, outer);
  if (overflow > 1 / SMALLEST)
    flow.shaper.report.warnOnce(
      {},
      'a table is too wide for the page even in small type, so words in it are divided; give it fewer columns, or use wider paper',
    );
  const scale = Math.max(SMALLEST, Math.min(1, 0.999 / overflow));
  const column: Column = { ...outer, size: outer.size * scale, align: 'left' };
  const layout = new TableLayout(flow, table, scope, column);
  const { children, headRows, footRows } = table;
  const head = [layout.rule(), ...layout.artifacts(table.repeatedHead ?? children.slice(0, headRows))];
  const foot = layout.artifacts(table.repeatedFoot ?? children.slice(children.length - footRows));
  // The head and foot are not repeated if they would leave no room for a tall row.
  const repeats = heightOf([...head, ...foot]) < column.height * (1 - TALL) ? { head, foot } : { head: [], foot: [] };

  const caption = [...flow.blocks(table.caption ? [table.caption] : [], scope, column)];
  const gap = caption.length > 0 ? [{ height: column.size * 0.3, marks: [] }] : [];
  yield* spaced(keptWithNext([...caption, ...gap, layout.rule()]), column.size * 0.8);
  let done = 0;
  for (const tied of tiedRows(children)) {
    const { notes } = flow;
    const band = layout.band(tied);
    const rows = band.height > column.height * TALL ? slices(band) : [sliceOf(band, band.lines, 0, band.height, true)];
    done += tied.length;
    const last = rows.at(-1);
    for (const row of rows) {
      const roomAfter = done < children.length || row !== last ? heightOf(repeats.foot) : 0;
      Object.assign(row, { repeats, roomAfter });
    }
    if (last)
      Object.assign(last, {
        keepsWithNext: done <= headRows || done >= children.length - footRows,
        completes: flow.notes === notes ? [...band.scopes] : undefined,
      });
    yield* rows;
  }
  yield { ...layout.rule(), height: column.size * 0.4, keepsWithNext: false };
}

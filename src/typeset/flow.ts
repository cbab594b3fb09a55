import type { Block, Heading, List, ListItem, Paragraph } from '../model/document.js';
import { enter, type Row, type Scope } from './page.js';
import { collectRuns, layOutParagraph, shapeRuns, widthOf } from './paragraph.js';
import { NEVER } from './pieces.js';
import type { Shaper } from './shape.js';

/** The column that blocks are set in. */
export interface Column {
  readonly left: number;
  readonly width: number;
  readonly size: number;
  readonly justified: boolean;
}

/** Lengths in ems. */
const HEADING_SIZES = [1.5, 1.22, 1.08];
const HANGING_INDENT = 2;
const LABEL_GAP = 0.7;
const ITEM_GAP = 0.45;
const PARAGRAPH_GAP = 0.6;

function spaced(rows: Row[], space: number): Row[] {
  const [first] = rows;
  if (first) first.spaceBefore = space;
  return rows;
}

/** Sets blocks one below another. */
export class Flow {
  constructor(readonly shaper: Shaper) {}

  *blocks(blocks: readonly Block[], parent: Scope, column: Column): Generator<Row> {
    for (const block of blocks) {
      const scope = enter(parent, block);
      switch (block.kind) {
        case 'bibliography':
          if (block.children.length === 0) yield { height: 0, marks: [{ kind: 'anchor', scope, x: 0, y: 0 }] };
          yield* this.blocks(block.children, scope, column);
          break;
        case 'heading':
          yield* this.#heading(block, scope, column);
          break;
        case 'paragraph':
          yield* this.#paragraph(block, scope, column);
          break;
        case 'list':
          yield* this.#list(block, scope, column);
      }
    }
  }

  #heading({ level, children }: Heading, scope: Scope, column: Column): Row[] {
    const size = column.size * (HEADING_SIZES[level - 1] ?? 1);
    const text = shapeRuns(collectRuns(children, scope, size, [], true), this.shaper);
    const rows = layOutParagraph(text, { ...column, size, align: 'left' }, this.shaper).map((row) => ({
      ...row,
      keepsWithNext: true,
    }));
    return spaced([...rows, { height: size * 0.25, marks: [], keepsWithNext: true }], size * 1.2);
  }

  #paragraph({ children }: Paragraph, scope: Scope, column: Column): Row[] {
    const text = shapeRuns(collectRuns(children, scope, column.size, []), this.shaper);
    return spaced(
      layOutParagraph(text, { ...column, align: column.justified ? 'justify' : 'left' }, this.shaper),
      column.size * PARAGRAPH_GAP,
    );
  }

  /** The width of the widest label, without the space after it. */
  #labelWidth(list: List, scope: Scope, column: Column): number {
    let widest = 0;
    for (const { label } of list.children) {
      const { pieces } = shapeRuns(collectRuns(label.children, scope, column.size, []), this.shaper);
      widest = Math.max(widest, widthOf(pieces.at(-1)?.isSpace ? pieces.slice(0, -1) : pieces));
    }
    return Math.min(widest, column.width / 4);
  }

  *#list(list: List, scope: Scope, column: Column): Generator<Row> {
    const labelWidth = list.labels === 'names' ? undefined : this.#labelWidth(list, scope, column);
    for (const item of list.children) {
      const itemScope = enter(scope, item);
      const rows = spaced(
        this.#item(item, itemScope, column, labelWidth, list.labels === 'numbers'),
        column.size * ITEM_GAP,
      );
      const last = rows.at(-1);
      if (last) (last.completes ??= []).push(itemScope);
      yield* rows;
    }
  }

  /** Without a `labelWidth`, the label runs on into the text. */
  #item(
    { label, body }: ListItem,
    scope: Scope,
    column: Column,
    labelWidth: number | undefined,
    alignsRight: boolean,
  ): Row[] {
    const { size } = column;
    const indent = Math.min(
      labelWidth === undefined ? size * HANGING_INDENT : labelWidth + size * LABEL_GAP,
      column.width / 3,
    );
    const bodyScope = enter(scope, body);
    const runs = collectRuns(label.children, enter(scope, label), size, []);
    const labelRuns = new Set(labelWidth === undefined ? [] : runs);
    const text = shapeRuns(collectRuns(body.children, bodyScope, size, runs), this.shaper);

    let firstIndent = 0;
    const labelPieces = labelWidth === undefined ? [] : text.pieces.filter((piece) => labelRuns.has(piece.run));
    const gap = labelPieces.pop();
    if (gap?.isSpace && labelWidth !== undefined && widthOf(labelPieces) <= labelWidth + 1e-6) {
      // The space after the label grows to where the text of all items starts.
      firstIndent = alignsRight ? labelWidth - widthOf(labelPieces) : 0;
      Object.assign(gap, { width: indent - firstIndent - widthOf(labelPieces), penalty: NEVER, isSpace: false });
    }
    const rows = layOutParagraph(
      text,
      { ...column, firstIndent, hangingIndent: indent, align: column.justified ? 'justify' : 'left' },
      this.shaper,
    );
    if (!body.blocks) return rows;

    const below = [
      ...this.blocks(body.blocks, bodyScope, { ...column, left: column.left + indent, width: column.width - indent }),
    ];
    // Blocks that are all the body has start beside the label.
    const [only] = body.children.length === 0 && rows.length === 1 ? rows : [];
    if (only) return [{ ...only, height: 0, keepsWithNext: true }, ...spaced(below, 0)];
    return [...rows, ...spaced(below, size * ITEM_GAP * 0.6)];
  }
}

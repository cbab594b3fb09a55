import type { Block, Heading, Inline, Note, Paragraph, Section } from '../../model/document/document.js';
import { layOutParagraph, type ParagraphStyle } from '../inline/paragraph.js';
import { collectRuns, shapeRuns, widthOf, type ShapedText } from '../inline/runs.js';
import { standInsOf } from '../inline/stand-ins.js';
import { withWholeLabel } from '../inline/whole-label.js';
import type { Shaper } from '../inline/shape.js';
import { enter, keptWithNext, spaced, type LineBox, type StructurePath } from '../page/page.js';
import type { Column, Flow } from './column.js';
import { layOutList, layOutNote } from './lists.js';
import { layOutTable } from './table.js';

/** Lengths in ems. */
const HEADING_SIZES = [1.5, 1.22, 1.08];
const TITLE_SIZE = 1.9;
const SMALL = 0.9;
const NOTE_SIZE = 0.84;
const PARAGRAPH_GAP = 0.6;
const QUOTATION_INDENT = 2;

/** Sets blocks one below another. */
export class BlockFlow implements Flow {
  notes = 0;

  constructor(
    readonly shaper: Shaper,
    readonly page: Column,
  ) {}

  *blocks(blocks: readonly Block[], parent: StructurePath, column: Column): Generator<LineBox> {
    for (const block of blocks) {
      const scope = enter(parent, block);
      switch (block.kind) {
        case 'heading':
          yield* this.#heading(block, scope, column);
          break;
        case 'paragraph':
          yield* this.#paragraph(block, scope, column);
          break;
        case 'list':
          yield* layOutList(this, block, scope, column);
          break;
        case 'table':
          yield* layOutTable(this, block, scope, column);
          break;
        case 'rule':
          yield {
            height: column.size * 1.5,
            marks: [{ kind: 'rule', x: column.left, y: column.size, width: column.width, height: 0.5 }],
          };
          break;
        default:
          yield* this.#section(block, scope, column);
      }
    }
  }

  shape(nodes: readonly Inline[], scope: StructurePath, { size, bold }: Column): ShapedText {
    const style = { size, bold, standIns: standInsOf([nodes], scope.isSpoken) };
    const shown = scope.parent?.node.kind === 'cell' ? withWholeLabel(nodes) : nodes;
    return shapeRuns(collectRuns(shown, scope, style, []), this.shaper);
  }

  lines(text: ShapedText, style: ParagraphStyle): LineBox[] {
    const rows = layOutParagraph(text, style, this.shaper);
    if (!text.hasInserts) return rows;
    for (const row of rows) {
      const scopes = row.marks.flatMap((mark) =>
        mark.kind === 'text' && mark.scope?.node.kind === 'note' ? [mark.scope] : [],
      );
      if (scopes.length === 0) continue;
      this.notes++;
      const column = { ...this.page, size: this.page.size * NOTE_SIZE };
      row.notes = scopes
        .flatMap((scope) => layOutNote(this, scope.node as Note, scope, column))
        .flatMap((line) => [line, ...(line.notes ?? [])]);
    }
    return rows;
  }

  *#section({ kind, children }: Section, scope: StructurePath, column: Column): Generator<LineBox> {
    const { left, width, size } = column;
    const indent = Math.min(size * QUOTATION_INDENT, width / 8);
    if (children.length === 0) yield { height: 0, marks: [{ kind: 'anchor', scope, x: 0, y: 0 }] };
    else if (kind === 'quotation')
      yield* this.blocks(children, scope, { ...column, left: left + indent, width: width - 2 * indent });
    else if (kind === 'caption') yield* this.blocks(children, scope, { ...column, size: size * SMALL });
    else if (kind !== 'figure') yield* this.blocks(children, scope, column);
    else {
      // The graphic leaves room for its caption.
      const rows = [...this.blocks(children, scope, { ...column, align: 'center', height: column.height * 0.8 })];
      yield* [...spaced(keptWithNext(rows), size), { height: size * 0.4, marks: [] }];
    }
  }

  #heading({ level, children }: Heading, scope: StructurePath, column: Column): LineBox[] {
    const size = column.size * (HEADING_SIZES[level - 1] ?? 1);
    const rows = this.#linesOf(children, scope, { ...column, size, bold: true, align: 'left' });
    return spaced(keptWithNext([...rows, { height: size * 0.25, marks: [] }]), size * 1.2);
  }

  /** The formula is centred, and its number stands on the right, level with its middle. */
  #equation(children: readonly Inline[], scope: StructurePath, column: Column): LineBox[] {
    const { left, width, size } = column;
    const number = this.shape(children.slice(1), scope, column);
    const room = children.length > 1 ? Math.min(widthOf(number.items) + size, width / 4) : 0;
    const middle: Column = { ...column, left: left + room, width: width - 2 * room, align: 'center' };
    const rows = this.#linesOf(children.slice(0, 1), scope, middle);
    const last = rows.at(-1);
    const [label] = room > 0 ? this.lines(number, { ...column, align: 'right' }) : [];
    const marks = label?.marks.map((mark) => ({ ...mark, y: mark.y + ((last?.height ?? 0) - label.height) / 2 })) ?? [];
    const numbered = rows.map((row) => (row === last ? { ...row, marks: [...row.marks, ...marks] } : row));
    return spaced(numbered, size * PARAGRAPH_GAP);
  }

  #paragraph({ role, children }: Paragraph, scope: StructurePath, column: Column): LineBox[] {
    const { size } = column;
    if (role === 'equation') return this.#equation(children, scope, column);
    const changes = {
      title: { size: size * TITLE_SIZE, bold: true, align: 'center' },
      centred: { align: 'center' },
      code: { size: size * SMALL, align: 'left', left: column.left + size, width: column.width - size },
    } as const;
    const style: Column = role ? { ...column, ...changes[role] } : column;
    return spaced(this.#linesOf(children, scope, style), size * PARAGRAPH_GAP);
  }

  #linesOf(nodes: readonly Inline[], scope: StructurePath, column: Column): LineBox[] {
    return this.lines(this.shape(nodes, scope, column), column);
  }
}

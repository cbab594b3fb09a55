import type { Block, Inline } from '../../model/document/document.js';

import type { ParagraphStyle } from '../inline/paragraph.js';
import type { ShapedText } from '../inline/runs.js';
import type { Shaper } from '../inline/shape.js';
import type { LineBox, StructurePath } from '../page/page.js';

/** The column that blocks are set in. */
export interface Column extends Omit<ParagraphStyle, 'hangingIndent' | 'firstIndent'> {
  readonly bold?: boolean;
}

/** What a list or a table needs in order to set the blocks and the text inside it. */
export interface Flow {
  readonly shaper: Shaper;
  /** The column of the whole page, where footnotes go. */
  readonly page: Column;
  /**
   * Counts the lines that call footnotes. If it changes while an item is set, the item's element must stay open for its
   * note.
   */
  readonly notes: number;
  blocks(blocks: readonly Block[], parent: StructurePath, column: Column): Generator<LineBox>;
  shape(nodes: readonly Inline[], scope: StructurePath, column: Column): ShapedText;
  /** Breaks text into lines, each with the footnotes that it calls. */
  lines(text: ShapedText, style: ParagraphStyle): LineBox[];
}

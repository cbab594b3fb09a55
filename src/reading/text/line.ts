// A PDF's text as lines with their places, in the order of reading.
import type { Range } from './printed-text.js';

/** The paragraph, list item, heading or cell of the tags that a line is in. The lines of one share the object. */
export interface TaggedBlock {
  /** An `entry` is a `BibEntry` or the list item around one, and `contents` an item of a table of contents. */
  readonly role: 'heading' | 'paragraph' | 'item' | 'entry' | 'cell' | 'note' | 'contents' | 'other';
  /** The list or the row of a table that it is in. Blocks that share one share the object. */
  readonly parent?: object;
}

/** Lengths are in points, as on an upright page. */
export interface Line {
  /** With one space wherever the eye sees one, and none at its ends. A hyphen at its end is kept, and is soft if the file says so. */
  readonly text: string;
  readonly italics: readonly Range[];
  /** From 1. */
  readonly page: number;
  /** Counts the columns of the whole document, so it grows with each page too. */
  readonly column: number;
  /** From the left edge of the page. */
  readonly left: number;
  readonly right: number;
  /** Where the text after the first word starts, as that of a reference does after a label that hangs in the margin. */
  readonly afterFirstWord: number;
  /** From the top of the page. */
  readonly baseline: number;
  /** The size of most of its letters. */
  readonly size: number;
  readonly isBold: boolean;
  readonly block?: TaggedBlock;
}

/** Running heads, page numbers and line numbers are left out. */
export interface DocumentLines {
  readonly lines: readonly Line[];
  /** The language that the file declares, as a BCP 47 tag. */
  readonly lang?: string;
}

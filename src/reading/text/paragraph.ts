// The text of a word processor's file, which knows its paragraphs and nothing of lines and pages.
import type { Range } from './printed-text.js';

export interface TextParagraph {
  /** A tab is a space, and a line break that the author has typed is a line feed. */
  readonly text: string;
  readonly italics: readonly Range[];
  /** What automatic numbering prints before it, such as "[3]". */
  readonly label?: string;
  /** From 1, if it has a heading's style or outline level. */
  readonly headingLevel?: number;
  readonly isBold?: boolean;
  /** The row of a table that it is in. Paragraphs that share one share the object. */
  readonly row?: object;
  /** It is in a table of contents, or in a list that the word processor or a reference manager has made. */
  readonly madeAs?: 'contents' | 'bibliography';
}

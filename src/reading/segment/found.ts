// The references of a document, found without any entry at hand.
import type { Range } from '../text/printed-text.js';

export interface FoundReference {
  /** As it is printed: "[3]", "3." or "[Ash04]". A bullet is none. */
  readonly label?: string;
  /** All that follows the label, on one line. A word or an address that the end of a line has cut is whole again. */
  readonly text: string;
  readonly italics?: readonly Range[];
  /** Where it starts: the page of a PDF, or the line of a text file. */
  readonly page?: number;
  readonly line?: number;
}

/** A list, or one part of a list that has subheadings. */
export interface FoundList {
  /** Without its number. */
  readonly heading?: string;
  readonly references: readonly FoundReference[];
}

// A reference whose text is finished: an item of a `thebibliography`.
import type { RichText } from '../text/rich-text.js';

/** How works are cited, in natbib's terms. */
export interface Citing {
  /** `numbers` also covers codes such as Knu86, and `super` is raised numbers. */
  readonly mode: 'authoryear' | 'numbers' | 'super';
  readonly brackets: readonly [opening: string, closing: string];
  readonly betweenWorks: string;
  /** What stands between the names and the year, between years of the same names, and before a page. */
  readonly afterNames: string;
  readonly betweenYears: string;
  readonly beforeNote: string;
  readonly sorts: boolean;
  readonly compresses: boolean;
}

/** What the items of one `thebibliography` share. */
export interface FormattedList {
  readonly citing: Citing;
  /** What stands before and after an item's number or code. Nothing if the items show neither. */
  readonly aroundLabel?: readonly [before: string, after: string];
}

export interface Formatted {
  readonly list?: FormattedList;
  /** A code such as Knu86, in place of the item's number. */
  readonly label?: RichText;
  /** What an author-year citation shows. */
  readonly names?: RichText;
  readonly year?: RichText;
  /** Its `field` nodes have the names that the `.bib` file gives the fields. */
  readonly body: RichText;
  /** A style has just written it, so text outside the `field` nodes is the style's own. */
  readonly isTraced?: boolean;
  /** The parser has found the `field` nodes, and what lies outside them is not understood. */
  readonly isParsed?: boolean;
  /** The key of the item before. A dash at the start stands for that item's names. */
  readonly follows?: string;
  /** The body as it would be at the start of a list, and so without a dash. */
  readonly bodyAlone?: () => RichText | undefined;
}

import type { Position } from '../../support/diagnostics.js';
import type { Drawing, GraphicMode, Image } from './graphic.js';
import type { CellOf, TableOptions } from './table.js';

/** A document as its author gives it, before its citations and graphics are resolved. */
export interface Manuscript {
  readonly title?: string;
  readonly authors?: readonly string[];
  /** What is printed for the authors, if more than their names. */
  readonly byline?: InlineContent;
  /** Entries of the document's own, in any format. */
  readonly references?: { readonly name?: string; readonly content: string };
  readonly numberSections?: boolean;
  /** A BCP 47 tag. */
  readonly lang?: string;
  /** Keys to list although they are not cited. `*` stands for all. */
  readonly nocite?: readonly string[];
  /** The mode of graphics that give none and imply none. */
  readonly graphics?: GraphicMode;
  /** Stands at the top of every page, as an artifact. */
  readonly logo?: Image | Drawing;
  readonly children: readonly ManuscriptBlock[];
}

/** Running text. */
export type InlineContent = string | ManuscriptInline | readonly InlineContent[];

/** Blocks, or running text that makes one paragraph. */
export type BlockContent = string | readonly (ManuscriptBlock | ManuscriptInline | string)[];

/** @deprecated Use `InlineContent`. */
export type Phrase = InlineContent;

/** @deprecated Use `BlockContent`. */
export type Passage = BlockContent;

/** A tag of the caller's choice, for content whose own tagging is `off`. */
export interface OwnTag {
  /** One of PDF's standard structure types. */
  readonly tag?: string;
  readonly alt?: string;
}

/** What a cross-reference can lead to. */
export interface Labelled {
  readonly id?: string;
  /** It is counted with others of that kind, and its number is printed. */
  readonly numberedAs?: 'figure' | 'table' | 'equation';
}

export type ManuscriptBlock =
  | {
      readonly kind: 'heading';
      readonly level: number;
      readonly id?: string;
      readonly unnumbered?: boolean;
      readonly children: InlineContent;
    }
  | { readonly kind: 'paragraph'; readonly centred?: boolean; readonly children: InlineContent }
  | { readonly kind: 'list'; readonly start?: number; readonly items: readonly BlockContent[] }
  | { readonly kind: 'quotation'; readonly children: BlockContent }
  | { readonly kind: 'codeBlock'; readonly text: string }
  | { readonly kind: 'rule' }
  | ({
      readonly kind: 'division';
      readonly graphics?: GraphicMode;
      readonly children: BlockContent;
      readonly caption?: BlockContent;
    } & OwnTag &
      Labelled)
  | ({ readonly kind: 'figure'; readonly graphic: Image | Drawing; readonly caption?: BlockContent } & Labelled)
  /** Mathematics on a line of its own. */
  | ({ readonly kind: 'equation'; readonly tex: string; readonly position?: Position } & Labelled)
  | ManuscriptTable
  /** The place of the reference list, if not the end. An empty `heading` is none. */
  | { readonly kind: 'bibliography'; readonly heading?: string; readonly level?: number };

export type ManuscriptRow = readonly (BlockContent | CellOf<BlockContent> | null)[];

export interface ManuscriptTable extends TableOptions, Labelled {
  readonly kind: 'table';
  readonly rows: readonly ManuscriptRow[];
  readonly caption?: BlockContent;
  /** What later pages start with. By default, the header rows at the top. */
  readonly repeatedHead?: readonly ManuscriptRow[];
  /** What all pages but the last end with. By default, the foot. */
  readonly repeatedFoot?: readonly ManuscriptRow[];
}

export interface ManuscriptWork {
  readonly key: string;
  /** Words before the citation, such as "see". */
  readonly prefix?: InlineContent;
  /** The place in the work, such as "12", "pp. 3-5" or "chap. 2", and any words after it. */
  readonly locator?: InlineContent;
  /** Words after the locator that are never taken for a place, such as ", 40 years on". */
  readonly suffix?: InlineContent;
  /** The sentence has named the author already. */
  readonly suppressAuthor?: boolean;
  /** In a textual citation, it stands with its names in the brackets of the work before it. */
  readonly inBrackets?: boolean;
}

export interface ManuscriptCitation {
  readonly kind: 'citation';
  /** "(Ash 2023)", the default, or "Ash (2023)". */
  readonly mode?: 'parenthetical' | 'textual';
  readonly works: readonly (string | ManuscriptWork)[];
  readonly position?: Position;
}

export type ManuscriptInline =
  | { readonly kind: 'emphasis' | 'bold' | 'smallCaps' | 'superscript' | 'subscript'; readonly children: InlineContent }
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'math'; readonly tex: string; readonly position?: Position }
  | { readonly kind: 'link'; readonly url: string; readonly children: InlineContent; readonly position?: Position }
  | ({
      readonly kind: 'span';
      readonly lang?: string;
      readonly expansion?: string;
      readonly children: InlineContent;
    } & OwnTag)
  /** A link to a block. Without `children` it says "Figure 1", or in other forms, "1" or "(1)". */
  | {
      readonly kind: 'reference';
      readonly id: string;
      readonly form?: 'named' | 'number' | 'bracketed';
      readonly children?: InlineContent;
      readonly position?: Position;
    }
  | { readonly kind: 'lineBreak' }
  | { readonly kind: 'footnote'; readonly children: BlockContent }
  | ManuscriptCitation
  | Image
  | Drawing;

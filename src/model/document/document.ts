import type { Mathematics } from '../text/rich-text.js';
import type { Edges, GraphicMode, Picture, Transform } from './graphic.js';
import type { Length } from './length.js';
import type { OwnTag } from './manuscript.js';
import type { Alignment } from './table.js';

/** The semantic tree: what is printed, and what each piece means. Every output is read off it. */
export interface Document {
  readonly kind: 'document';
  readonly title: string;
  readonly authors?: readonly string[];
  /** A BCP 47 tag. */
  readonly lang: string;
  /** In a PDF, the text of each abbreviation and formula is to be its words. */
  readonly isSpoken?: boolean;
  /** What stands at the top of every page, and is not read. */
  readonly runningHead?: readonly Inline[];
  readonly children: readonly Block[];
}

export type Block = Section | Heading | Paragraph | List | Table | Rule;

export interface Section extends OwnTag {
  readonly kind: 'bibliography' | 'quotation' | 'division' | 'figure' | 'caption';
  /** Set if a cross-reference leads to it, as for a heading or a paragraph. */
  readonly id?: string;
  readonly children: readonly Block[];
}

export interface Heading {
  readonly kind: 'heading';
  readonly id?: string;
  /** From 1 to 6. */
  readonly level: number;
  readonly children: readonly Inline[];
}

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly id?: string;
  /** An `equation` has a formula, and then perhaps its number. */
  readonly role?: 'title' | 'centred' | 'code' | 'equation';
  readonly children: readonly Inline[];
}

export interface Rule {
  readonly kind: 'rule';
}

export interface List {
  readonly kind: 'list';
  /** What the labels are: names that run on into the text, numbers, letter codes, or bullets. */
  readonly labels: 'names' | 'numbers' | 'letters' | 'bullets';
  readonly children: readonly ListItem[];
}

export interface ListItem {
  readonly kind: 'listItem';
  /** What links give as their target. Unique in the document. */
  readonly id?: string;
  readonly label: Label;
  readonly body: Body;
}

/** By field, the `.bib` source of what the printed text does not give back. docs/tags.md has the rules. */
export type Values = Readonly<Record<string, string>>;

/** The entry that a list item or a row of a table stands for. */
export interface EntryHead {
  readonly key: string;
  readonly type: string;
  /** For a set, the values of the set itself, apart from its members'. */
  readonly values?: Values;
}

/** What a reader looks the item up by. */
export interface Label {
  readonly kind: 'label';
  readonly entry?: EntryHead;
  readonly children: readonly Inline[];
}

export interface Body {
  readonly kind: 'body';
  /** What runs on from the label. */
  readonly children: readonly Inline[];
  /** What follows on lines of its own, such as an annotation. */
  readonly blocks?: readonly Block[];
}

export interface Table {
  readonly kind: 'table';
  readonly tagging: 'table' | 'presentation' | 'off';
  readonly rules: 'horizontal' | 'grid' | 'none';
  readonly columns: number;
  readonly widths?: readonly (Length | null)[];
  readonly caption?: Section;
  /** How many rows at the start are the head, and how many at the end the foot. */
  readonly headRows: number;
  readonly footRows: number;
  /** What stands in for the head and the foot where the table is divided between pages. */
  readonly repeatedHead?: readonly TableRow[];
  readonly repeatedFoot?: readonly TableRow[];
  readonly children: readonly TableRow[];
}

export interface TableRow {
  readonly kind: 'row';
  readonly id?: string;
  readonly entry?: EntryHead;
  /** Without the cells that a span covers. */
  readonly children: readonly Cell[];
}

export interface Cell {
  readonly kind: 'cell';
  /** Counted from 0. */
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
  readonly align: Alignment;
  /** What a header cell heads. Others have no scope, and no `id`. */
  readonly scope?: 'Column' | 'Row' | 'Both';
  readonly id?: string;
  /** The `id` of each of its header cells. */
  readonly headers: readonly string[];
  readonly children: readonly Block[];
}

export type Inline = Text | InlineContainer;
export type InlineContainer =
  EntrySpan | FieldSpan | FieldSegment | Span | Link | Formula | Note | Graphic | PageReferences;

export interface Font {
  readonly italic?: boolean;
  readonly bold?: boolean;
  readonly smallCaps?: boolean;
  readonly monospace?: boolean;
  readonly overline?: boolean;
  /** From the outermost. */
  readonly scripts?: readonly ('superscript' | 'subscript')[];
}

export interface Text {
  readonly kind: 'text';
  /** A line feed in it ends the line. */
  readonly text: string;
  readonly font?: Font;
  /** Where a line may end, if not as in prose: `spaces` only, or as in an `address` such as a URL. */
  readonly breaks?: 'spaces' | 'address';
}

/** All of one entry that is not in the label. */
export interface EntrySpan {
  readonly kind: 'entry';
  readonly key: string;
  readonly values?: Values;
  readonly children: readonly Inline[];
}

export interface FieldSpan {
  readonly kind: 'field';
  /** biblatex's name for the field. */
  readonly name: string;
  readonly lang?: string;
  /** What the content stands for, such as the names behind a dash. */
  readonly actualText?: string;
  /** For a `related` field, the key of the entry whose fields it holds. */
  readonly key?: string;
  readonly values?: Values;
  readonly children: readonly Inline[];
}

/** A segment of a field: an item of its list, or a separator that has moved inside its closing quotation mark. */
export interface FieldSegment {
  readonly kind: 'piece';
  readonly role: 'item' | 'separator';
  readonly children: readonly Inline[];
}

/** An abbreviation, words in another language, or code. */
export interface Span extends OwnTag {
  readonly kind: 'span';
  readonly expansion?: string;
  readonly lang?: string;
  readonly children: readonly Inline[];
}

export interface Link {
  readonly kind: 'link';
  /** An address, or the `id` of a list item, row, note or link. */
  readonly target: { readonly url: string } | { readonly id: string };
  /** It leads to a figure, table, equation, section or page. */
  readonly isCrossReference?: boolean;
  /** Set for a citation and for the mark of a note, to which other things lead back. */
  readonly id?: string;
  /** For a citation, the work in a few words: its first author, year and title. */
  readonly work?: string;
  readonly children: readonly Inline[];
}

/** In points. */
export const DISPLAY_SIZE = 10;

export interface Formula extends Mathematics {
  readonly kind: 'formula';
  /** For one on a line of its own, its layout in two dimensions, for text of `DISPLAY_SIZE`. */
  readonly display?: Graphic;
  /** The language of its `speech`, if that is not English. */
  readonly lang?: string;
  readonly children: readonly Inline[];
}

/** A footnote. It follows its mark, and has no `children` in the running text. */
export interface Note {
  readonly kind: 'note';
  readonly id: string;
  /** The `id` of the link that is its mark. */
  readonly mark: string;
  readonly label: Label;
  readonly blocks: readonly Block[];
  readonly children: readonly Inline[];
}

/** An image or drawing. It has no `children`. */
export interface Graphic {
  readonly kind: 'graphic';
  readonly picture: Picture;
  readonly mode: GraphicMode;
  /** Its description, or the text that it stands for. */
  readonly text: string;
  readonly tag?: string;
  readonly transforms: readonly Transform[];
  readonly adjustBBox?: Edges;
  readonly children: readonly Inline[];
}

/** The pages on which an entry is cited. It has `children` only once there are pages. */
export interface PageReferences {
  readonly kind: 'pageReferences';
  /** The `id` of each citation. */
  readonly citations: readonly string[];
  /** The words before one page number and before several, and what follows the last. */
  readonly beforeOne: readonly Inline[];
  readonly beforeSeveral: readonly Inline[];
  readonly after: string;
  readonly children: readonly Inline[];
}

export type Container = Block | ListItem | Label | Body | TableRow | Cell | InlineContainer;

/** The characters as they are printed. A graphic counts as the text that it stands for. */
export function printedText(nodes: readonly Inline[]): string {
  let text = '';
  for (const node of nodes) {
    if (node.kind === 'text') text += node.text;
    else text += node.kind === 'graphic' && node.mode === 'actualtext' ? node.text : printedText(node.children);
  }
  return text;
}

/** The nodes directly inside one, in reading order. */
export function childrenOf(node: Document | Container | Text): readonly (Container | Text)[] {
  switch (node.kind) {
    case 'text':
    case 'rule':
      return [];
    case 'listItem':
      return [node.label, node.body];
    case 'body':
      return node.blocks ? [...node.children, ...node.blocks] : node.children;
    case 'note':
      return [node.label, ...node.blocks];
    case 'table':
      return node.caption ? [node.caption, ...node.children] : node.children;
    default:
      return node.children;
  }
}

export function plain(text: string): Text {
  return { kind: 'text', text };
}

export function paragraph(children: readonly Inline[]): Paragraph {
  return { kind: 'paragraph', children };
}

/** The name by which links and cells refer to a node, if it has one. */
export function idOf(node: Document | Container): string | undefined {
  switch (node.kind) {
    case 'listItem':
    case 'link':
    case 'row':
    case 'cell':
    case 'note':
    case 'heading':
    case 'paragraph':
    case 'figure':
    case 'caption':
    case 'division':
      return node.id;
    default:
      return undefined;
  }
}

/** A raised citation or the mark of a note follows its word without a space. */
export function startsRaised([first]: readonly Inline[]): boolean {
  return first?.kind === 'text'
    ? first.font?.scripts !== undefined
    : first !== undefined && startsRaised(first.children);
}

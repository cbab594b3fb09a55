import type { Mathematics } from './rich-text.js';

/** The semantic tree: what is printed, and what each piece means. Every output is read off it. */
export interface Document {
  readonly kind: 'document';
  readonly title: string;
  /** A BCP 47 tag. */
  readonly lang: string;
  readonly children: readonly Block[];
}

export type Block = Section | Heading | Paragraph | List;

export interface Section {
  readonly kind: 'bibliography';
  readonly children: readonly Block[];
}

export interface Heading {
  readonly kind: 'heading';
  /** From 1 to 6. */
  readonly level: number;
  readonly children: readonly Inline[];
}

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly children: readonly Inline[];
}

export interface List {
  readonly kind: 'list';
  /** What the labels are: names that run on into the text, numbers, or letter codes. */
  readonly labels: 'names' | 'numbers' | 'letters';
  readonly children: readonly ListItem[];
}

export interface ListItem {
  readonly kind: 'listItem';
  /** What links to this item give as their target. Unique in the document. */
  readonly id: string;
  readonly label: Label;
  readonly body: Body;
}

/** What a reader looks the item up by. */
export interface Label {
  readonly kind: 'label';
  readonly entry: { readonly key: string; readonly type: string };
  readonly children: readonly Inline[];
}

export interface Body {
  readonly kind: 'body';
  /** What runs on from the label. */
  readonly children: readonly Inline[];
  /** What follows on lines of its own, such as an annotation. */
  readonly blocks?: readonly Block[];
}

export type Inline = Text | InlineContainer;
export type InlineContainer = EntrySpan | FieldSpan | Piece | Span | Link | Formula;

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
  readonly text: string;
  readonly font?: Font;
  /** Where a line may end, if not as in prose: `spaces` only, or as in an `address` such as a URL. */
  readonly breaks?: 'spaces' | 'address';
}

/** All of one entry that is not in the label. */
export interface EntrySpan {
  readonly kind: 'entry';
  readonly key: string;
  readonly children: readonly Inline[];
}

export interface FieldSpan {
  readonly kind: 'field';
  /** biblatex's name for the field. */
  readonly name: string;
  readonly lang?: string;
  /** What the content stands for, such as the names behind a dash. */
  readonly actualText?: string;
  readonly children: readonly Inline[];
}

/** A piece of a field: an item of its list, or a separator that has moved inside its closing quotation mark. */
export interface Piece {
  readonly kind: 'piece';
  readonly role: 'item' | 'separator';
  readonly children: readonly Inline[];
}

/** An abbreviation, or words in another language. */
export interface Span {
  readonly kind: 'span';
  readonly expansion?: string;
  readonly lang?: string;
  readonly children: readonly Inline[];
}

export interface Link {
  readonly kind: 'link';
  /** An address, or the `id` of a list item. */
  readonly target: { readonly url: string } | { readonly id: string };
  readonly children: readonly Inline[];
}

export interface Formula extends Mathematics {
  readonly kind: 'formula';
  readonly children: readonly Inline[];
}

export type Container = Block | ListItem | Label | Body | InlineContainer;

/** The characters as they are printed. */
export function printedText(nodes: readonly Inline[]): string {
  let text = '';
  for (const node of nodes) text += node.kind === 'text' ? node.text : printedText(node.children);
  return text;
}

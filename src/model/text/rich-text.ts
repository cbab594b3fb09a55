import type { Image } from '../document/graphic.js';
import type { TableOf } from '../document/table.js';

/** The text of a field, with the markup that matters to a style. */
export type RichText = readonly RichNode[];

export type FontChange =
  | 'emphasis'
  | 'italic'
  | 'upright'
  | 'bold'
  | 'medium'
  | 'smallCaps'
  | 'monospace'
  | 'proportional'
  | 'normal'
  | 'overline'
  | 'superscript'
  | 'subscript';

/** An instruction to the punctuation tracker. */
export type Hint =
  /** The period just printed ends an abbreviation, not a sentence. */
  | 'abbreviation'
  | 'midSentence'
  | 'newSentence'
  /** The next mark is dropped. */
  | 'noPunctuation';

export interface Mathematics {
  readonly tex: string;
  /** The formula in words. */
  readonly speech: string;
  readonly mathml: string;
}

export interface CitedWork {
  readonly key: string;
  /** Words before the citation, such as "see". */
  readonly prefix?: RichText;
  /** The place in the work, and any words after it. A bare number is a page. */
  readonly locator?: RichText;
  /** The start of `locator` that is the place, if the author has marked where that ends. It may be empty. */
  readonly place?: RichText;
  /** The sentence has named the author already. */
  readonly suppressAuthor?: boolean;
  /** In a textual citation, it stands with its names in the brackets of the work before it. */
  readonly inBrackets?: boolean;
}

export interface Citation {
  /** In an author-date style: (Ash 2023), Ash (2023), Ash 2023, Ash, 2023, the title, and the whole reference. */
  readonly mode: 'parenthetical' | 'textual' | 'bare' | 'author' | 'year' | 'title' | 'full';
  readonly works: readonly CitedWork[];
}

export type RichNode =
  | string
  /** Braces, which keep a style from changing the case of their content. */
  | { readonly kind: 'protected'; readonly children: RichText }
  | { readonly kind: 'font'; readonly change: FontChange; readonly children: RichText }
  /** Quoted text. A following comma or period never moves into `closed` quotes. `inner` ones have the marks of a quotation in a quotation. */
  | { readonly kind: 'quoted'; readonly closed?: true; readonly inner?: true; readonly children: RichText }
  /** Text that gets a capital at the start of a sentence. */
  | { readonly kind: 'autocap'; readonly children: RichText }
  /** `verbatim` says that the text is an address, and breaks like one. */
  | { readonly kind: 'link'; readonly url: string; readonly verbatim?: true; readonly children: RichText }
  | { readonly kind: 'language'; readonly lang: string; readonly children: RichText }
  /** The best reading of something that was not understood. It is reported only if it gets printed. */
  | { readonly kind: 'doubtful'; readonly problem: string; readonly children: RichText }
  /** Mathematics. The children are its layout on one line. */
  | ({ readonly kind: 'math'; readonly children: RichText } & Mathematics)
  /** A field that is marked in a reference which BibTeX has already formatted. */
  | { readonly kind: 'field'; readonly name: string; readonly children: RichText }
  | ({ readonly kind: 'citation' } & Citation)
  /** An image or a table, with the TeX that it was read from. */
  | { readonly kind: 'embedded'; readonly tex: string; readonly content: Image | TableOf<RichText> }
  | { readonly kind: 'paragraphBreak' }
  | { readonly kind: 'term'; readonly key: string; readonly form?: 'long' | 'short' }
  /** Text that counts in sorting and is not printed. */
  | { readonly kind: 'sortOnly'; readonly text: string }
  /** A mark that is dropped if the text before it already ends in one. */
  | { readonly kind: 'punctuation'; readonly mark: string }
  | { readonly kind: 'hint'; readonly hint: Hint };

function flatten(text: RichText, forSorting: boolean): string {
  let result = '';
  for (const node of text) {
    if (typeof node === 'string') result += node;
    else if ('children' in node) result += flatten(node.children, forSorting);
    else if (node.kind === 'term') result += node.key;
    else if (node.kind === 'punctuation') result += node.mark;
    else if (node.kind === 'paragraphBreak') result += ' ';
    else if (node.kind === 'citation') result += node.works.map((work) => work.key).join(', ');
    else if (node.kind === 'sortOnly' && forSorting) result += node.text;
  }
  return result;
}

/** The characters alone. A term is given as its key. */
export function plainText(text: RichText | undefined): string {
  return text ? flatten(text, false) : '';
}

/** The characters that decide the order. */
export function sortText(text: RichText | undefined): string {
  return text ? flatten(text, true).replace(/\s+/g, ' ').trim() : '';
}

/** Rewrites the text that braces do not protect. */
export function mapUnprotected(text: RichText, change: (text: string) => string, onProtected?: () => void): RichText {
  return text.map((node) => {
    if (typeof node === 'string') return change(node);
    if (node.kind === 'protected' || node.kind === 'link' || node.kind === 'term' || node.kind === 'math') {
      onProtected?.();
      return node;
    }
    return 'children' in node ? { ...node, children: mapUnprotected(node.children, change, onProtected) } : node;
  });
}

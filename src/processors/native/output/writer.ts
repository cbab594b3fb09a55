import type { Font, Inline, Link, Text } from '../../../model/document/document.js';
import { changeFont, PLAIN } from '../../../model/text/font.js';
import type { Typography } from '../locale/locale.js';
import { addWithCleanEdges, takeFromEdge, textNode, type Head } from '../../../model/document/inline-edit.js';
import { MARKS, PunctuationTracker } from './punctuation-tracker.js';
import type { Punctuation } from './punctuation.js';

/** Punctuation such as ", ", or something that prints more than that. */
export type Separator = string | (() => void);

interface Pending {
  readonly separator: Separator;
  readonly font: Font;
  readonly sticky: boolean;
}

const NARROW_SPACE = '\u202f';

/** Builds the nodes of one entry. Separators and enclosures wait until there is something for them to separate or enclose. */
export class Writer {
  readonly tracker: PunctuationTracker;
  readonly #marksInsideQuotes: boolean;
  font = PLAIN;
  /** Grows whenever something is printed. */
  progress = 0;
  /** The font of the last text. */
  #lastFont = PLAIN;
  #lastCharacter = '';
  #nodes: Inline[];
  #fieldDepth = 0;
  #depth = 0;
  #isInLink = false;
  #isSeparating = false;
  #pending: Pending | undefined;
  #unopened: (() => void)[] = [];
  #nextRoot: Inline[] | undefined;
  #quoteLevel = 0;
  /** The innermost of the closing quotation marks that were printed last, if a comma or period belongs before it. */
  #closingQuote: { readonly siblings: Inline[]; readonly node: Text; readonly inField: boolean } | undefined;

  constructor(
    root: Inline[],
    readonly typography: Typography,
    readonly punctuation: Pick<Punctuation, 'followsFont' | 'commaAfterQuestion' | 'marksInsideQuotes'>,
  ) {
    this.#marksInsideQuotes = punctuation.marksInsideQuotes || typography.marksInsideQuotes === true;
    this.tracker = new PunctuationTracker(punctuation.commaAfterQuestion || !this.#marksInsideQuotes);
    this.#nodes = root;
  }

  get isAtTopLevel(): boolean {
    return this.#depth === 0 && this.#unopened.length === 0;
  }

  /** Sends whatever follows the next separator to other nodes. */
  continueIn(root: Inline[]): void {
    this.#nextRoot = root;
  }

  /** Makes a separator pending, in place of any that is not sticky. */
  separate(separator: Separator, sticky = false): void {
    if (this.#unopened.length === 0 && !this.#pending?.sticky) this.#pending = { separator, font: this.font, sticky };
  }

  /** Prints content after a separator, which is taken back if there is no content. */
  separated(separator: Separator, sticky: boolean, content: () => void): void {
    const pending = this.#pending;
    const { progress } = this;
    this.separate(separator, sticky);
    content();
    if (this.progress === progress) this.#pending = pending;
  }

  dropSeparator(): void {
    this.#pending = undefined;
  }

  /** Calls `open` before the first thing that the content prints, and `close` after the last. */
  enclose(open: () => void, content: () => void, close?: () => void): void {
    const progress = this.progress;
    this.#unopened.push(open);
    content();
    if (this.progress === progress) this.#unopened.pop();
    else close?.();
  }

  contain(head: Head, content: () => void): void {
    const children: Inline[] = [];
    const node = head as Head & { children: Inline[] };
    node.children = children;
    const isField = node.kind === 'field';
    const { font } = this;
    let outer = this.#nodes;
    const open = (): void => {
      outer = this.#nodes;
      this.#nodes = children;
      this.#depth++;
      if (isField) this.#fieldDepth++;
    };
    this.enclose(open, content, () => {
      this.#nodes = outer;
      this.#depth--;
      if (isField) this.#fieldDepth--;
      if (node.kind === 'field') addWithCleanEdges(outer, node, font);
      else if (children.length > 0) outer.push(node);
      // An array that has been pushed to has room for 17, and most of a long list's memory would be that room.
      if (this.#closingQuote?.siblings !== children) node.children = children.slice();
    });
  }

  /** Without a target, the content is printed unlinked. Links do not nest: the outer one holds. */
  link(target: Link['target'] | undefined, content: () => void): void {
    if (!target || this.#isInLink) {
      content();
      return;
    }
    this.#isInLink = true;
    this.contain({ kind: 'link', target }, content);
    this.#isInLink = false;
  }

  bracket(opening: string, closing: string, content: () => void): void {
    const { font } = this;
    this.enclose(
      () => {
        this.#append(opening, font);
      },
      content,
      () => {
        this.trimEnd();
        this.#append(closing, font);
        this.tracker.hint('midSentence');
      },
    );
  }

  /** A following comma or period stays outside `closed` quotation marks, whatever the language does. */
  quote(closed: boolean, content: () => void, isInner = false): void {
    const { font, typography } = this;
    const [opening, closing] = this.#quoteLevel % 2 === 0 && !isInner ? typography.quotes : typography.innerQuotes;
    const close = (): void => {
      const node = textNode(closing, font);
      this.#nodes.push(node);
      this.#lastCharacter = closing;
      if (closed || !this.#marksInsideQuotes) this.#closingQuote = undefined;
      else this.#closingQuote ??= { siblings: this.#nodes, node, inField: this.#fieldDepth > 0 };
    };
    this.#quoteLevel++;
    this.enclose(
      () => {
        this.#append(opening, font);
      },
      content,
      close,
    );
    this.#quoteLevel--;
  }

  /** Prints text as it is. */
  write(text: string, breaks?: Text['breaks']): void {
    if (!text) return;
    this.begin();
    if (this.#isSeparating) {
      this.#punctuate(text, this.font);
      return;
    }
    const spaced = this.typography.spacesMarks && breaks !== 'address' ? this.#spaceMarks(text) : text;
    this.#append(spaced, this.font, breaks);
    this.tracker.saw(text);
  }

  /** A space that gives way to any separator. */
  space(): void {
    if (!this.#pending && this.#unopened.length === 0) this.#append(' ', this.font);
  }

  /** Adds finished nodes, such as a graphic. With `endsInQuote`, the last is a closing quotation mark. */
  insert(nodes: readonly Inline[], endsInQuote = false): void {
    if (nodes.length === 0) return;
    this.begin();
    this.#nodes.push(...nodes);
    this.#lastCharacter = '*';
    const node = nodes.at(-1);
    const admitsMarks = endsInQuote && this.#marksInsideQuotes && node?.kind === 'text';
    this.#closingQuote = admitsMarks ? { siblings: this.#nodes, node, inField: this.#fieldDepth > 0 } : undefined;
    this.tracker.hint('midSentence');
  }

  /** Prints a mark, unless the text before it ends in one. */
  mark(mark: string, font = this.font): void {
    if (!this.tracker.admit(mark)) return;
    this.trimEnd();
    const markFont = this.punctuation.followsFont && this.#lastFont.italic ? changeFont(font, 'italic') : font;
    const quote = mark === '.' || mark === ',' ? this.#closingQuote : undefined;
    if (quote) {
      const node = textNode(mark, markFont);
      const piece: Inline = quote.inField ? { kind: 'piece', role: 'separator', children: [node] } : node;
      quote.siblings.splice(quote.siblings.lastIndexOf(quote.node), 0, piece);
    } else this.#append(this.typography.spacesMarks ? this.#spaceMarks(mark) : mark, markFont);
    this.tracker.saw(mark);
  }

  /** Prints what is waiting, so that the tracker knows what the next word follows. */
  begin(): void {
    const pending = this.#pending;
    const unopened = this.#unopened;
    const root = this.#depth === 0 ? this.#nextRoot : undefined;
    if (pending || root || unopened.length > 0) {
      this.#pending = undefined;
      this.#unopened = [];
      if (root) this.#nextRoot = undefined;
      if (pending && this.progress > 0) this.#print(pending);
      if (root) this.#nodes = root;
      for (const open of unopened) {
        open();
        // A prefix may leave a separator of its own.
        if (this.#pending as Pending | undefined) this.begin();
      }
    }
    this.progress++;
  }

  #print({ separator, font }: Pending): void {
    if (typeof separator === 'string') {
      this.#punctuate(separator, font);
      return;
    }
    const current = this.font;
    this.font = font;
    this.#isSeparating = true;
    separator();
    this.font = current;
    this.#isSeparating = false;
  }

  #punctuate(separator: string, font: Font): void {
    const hasMark = separator !== '' && MARKS.includes(separator.charAt(0));
    if (hasMark) this.mark(separator.charAt(0), font);
    // Where a colon has a space before it, it has one after it too.
    const rest = separator === ':' && this.typography.spacesMarks ? ' ' : hasMark ? separator.slice(1) : separator;
    this.#append(rest, font);
    this.tracker.saw(rest);
  }

  #spaceMarks(text: string): string {
    return text.replace(/[ \u00a0\u202f]?([;:!?]+)/g, (match, marks: string, offset: number) => {
      const isSpaced = offset === 0 && /^[\s([;:!?]?$/.test(this.#lastCharacter);
      return isSpaced ? match : (marks.startsWith(':') ? '\u00a0' : NARROW_SPACE) + marks;
    });
  }

  trimEnd(): void {
    if (this.#lastCharacter !== ' ') return;
    takeFromEdge(this.#nodes, 'last', ' ');
    this.#lastCharacter = '.';
  }

  #append(content: string, font: Font, breaks?: Text['breaks']): void {
    const text =
      content.startsWith(' ') && (this.#lastCharacter === ' ' || this.#lastCharacter === '')
        ? content.slice(1)
        : content;
    if (!text) return;
    const nodes = this.#nodes;
    const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
    if (last?.kind === 'text' && (last.font ?? PLAIN) === font && last.breaks === breaks) {
      nodes[nodes.length - 1] = textNode(last.text + text, font, breaks);
    } else nodes.push(textNode(text, font, breaks));
    this.#lastFont = font;
    this.#lastCharacter = text.charAt(text.length - 1);
    this.#closingQuote = undefined;
  }
}

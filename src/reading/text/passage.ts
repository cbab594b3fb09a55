// The text of a list item or a paragraph, and where each part of it is in the tag tree.
import { withGaps, type ContentReader } from '../../pdf/read/content.js';
import type { Kid, MarkedContent, StructureElement } from '../../pdf/read/structure.js';
import { GAP, type Range } from './printed-text.js';

/** An element, or content of one, with its place in the text as the file has it: without gaps. */
export interface TextNode {
  start: number;
  end: number;
  readonly element?: StructureElement;
  /** What it is among the kids of its parent. */
  readonly kids: readonly Kid[];
  children: TextNode[];
  /** For content, its marked-content sequence. */
  readonly content?: MarkedContent;
}

export const roleOf = ({ properties }: StructureElement): string => properties.role ?? properties.type;
export const elementsIn = ({ kids }: StructureElement): StructureElement[] => kids.filter((kid) => 'kids' in kid);

export class Passage {
  /** With `GAP` wherever the pen jumps. */
  text = '';
  readonly root: TextNode;
  /** The parts that cannot be divided. */
  readonly #wholes: Range[] = [];
  /** The parts that have an expansion. */
  readonly #expanded: Range[] = [];
  #length = 0;
  /** Where the text after the label starts. */
  bodyStart = 0;

  constructor(
    readonly element: StructureElement,
    readonly reader: ContentReader,
  ) {
    this.root = this.#read(element, 0);
  }

  /** A range of `text` as one of the nodes, which have no gaps. */
  withoutGaps({ start, end }: Range): Range {
    const count = (from: number, to: number): number => this.text.slice(from, to).replaceAll(GAP, '').length;
    const own = count(0, start);
    return { start: own, end: own + count(start, end) };
  }

  /** Whether a range of the nodes can become an element. */
  canSeparate({ start, end }: Range): boolean {
    return this.#wholes.every((whole) => [start, end].every((edge) => edge <= whole.start || edge >= whole.end));
  }

  hasExpansion({ start, end }: Range): boolean {
    return this.#expanded.some((own) => own.start < end && own.end > start);
  }

  #read(kid: Kid, depth: number): TextNode {
    const start = this.#length;
    if ('reference' in kid) return { start, end: start, kids: [kid], children: [] };
    if ('mcid' in kid) {
      this.#addContent(kid);
      return { start, end: this.#length, kids: [kid], children: [], content: kid };
    }
    const { actualText, expansion } = kid.properties;
    if (actualText !== undefined) this.#add(actualText.replaceAll(GAP, ' '), actualText.length);
    const children = actualText === undefined ? kid.kids.map((own) => this.#read(own, depth + 1)) : [];
    const range = { start, end: this.#length };
    if (actualText !== undefined || /^(?:Formula|Figure)$/.test(roleOf(kid))) this.#wholes.push(range);
    if (expansion !== undefined) this.#expanded.push(range);
    if (depth === 1 && start === 0 && roleOf(kid) === 'Lbl') this.bodyStart = this.text.length;
    return { ...range, element: kid, kids: [kid], children };
  }

  #addContent({ owner, mcid, page }: MarkedContent): void {
    const marked = this.reader.read(owner, mcid, page);
    for (const { start, end, form } of marked.wholes)
      if (end > start + 1 && !(form && this.reader.isPaintedOnce(form)))
        this.#wholes.push({ start: this.#length + start, end: this.#length + end });
    this.#add(withGaps({ ...marked, text: marked.text.replaceAll(GAP, ' ') }, GAP), marked.text.length);
  }

  #add(text: string, length: number): void {
    this.text += text;
    this.#length += length;
  }
}

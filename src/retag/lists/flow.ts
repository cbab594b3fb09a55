// A whole document's text in the order of its tags, in which references are ranges, whatever elements they are in.
import type { ContentReader } from '../../pdf/read/content.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import type { FoundReference } from '../../reading/segment/found.js';
import { readPassage, type TextNode } from '../../reading/text/passage.js';
import { GAP, type Range } from '../../reading/text/printed-text.js';

/** A reference in the flow. Its range has its label. */
export interface ReferenceSpan extends Range {
  /** Where the text after the label starts. */
  readonly bodyStart: number;
  readonly wording: FoundReference;
  /** The pages have it under a heading such as "References". */
  readonly isAnnounced?: boolean;
}

export class Flow {
  readonly root: TextNode;
  /** It has no `GAP`, so its offsets are those of the nodes. */
  readonly text: string;
  /** The ranges that cannot be divided. */
  readonly wholes: readonly Range[];
  readonly nodes = new Map<StructureElement, TextNode>();
  /** By its number, the range from a page's first text to its last. */
  readonly pages = new Map<number, Range>();

  /** Tags that are guessed are a machine's, whose items may be any lines, and whose labels any letters. */
  constructor(
    tree: StructureElement,
    reader: ContentReader,
    readonly isGuessed: boolean,
  ) {
    const { root, text, wholes } = readPassage(tree, reader);
    this.root = root;
    this.text = text.replaceAll(GAP, '');
    this.wholes = wholes;
    const visit = (node: TextNode): void => {
      const { element, content, start, end } = node;
      if (element) this.nodes.set(element, node);
      const page = content && start < end ? reader.objects.numberOf(content.page) : undefined;
      if (page) this.pages.set(page, { start: this.pages.get(page)?.start ?? start, end });
      node.children.forEach(visit);
    };
    visit(root);
  }

  hasLetters(start: number, end: number): boolean {
    return /[\p{L}\p{N}\ufffd]/u.test(this.text.slice(start, end));
  }
}

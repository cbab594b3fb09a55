// The text of a list item or a paragraph, and where each part of it is in the tag tree.
import { withGaps, type ContentReader } from '../../pdf/read/content.js';
import type { Kid, MarkedContent, StructureElement } from '../../pdf/read/structure.js';
import { GAP, type Range } from './printed-text.js';
import { INDIVISIBLE, standardRole, type Role } from './roles.js';

/** An element or a marked-content sequence, with its offsets in the passage. These count the file's characters, but no `GAP`. */
export interface TextNode {
  start: number;
  end: number;
  readonly element?: StructureElement;
  /** The kids of the parent element that this node stands for. Divided content may be several. */
  readonly kids: readonly Kid[];
  children: TextNode[];
  readonly content?: MarkedContent;
  /** Its element has a replacement text that only repeats its content, and that must go if the content is divided. */
  readonly isRepeated?: boolean;
}

export const roleOf = ({ properties }: StructureElement): Role => standardRole(properties);
export const elementsIn = ({ kids }: StructureElement): StructureElement[] => kids.filter((kid) => 'kids' in kid);

export const contentsOf = (root: TextNode): MarkedContent[] =>
  nodesIn(root, ({ content }) => content !== undefined).flatMap(({ content }) => content ?? []);

/** The page of an element's first content, also where that is under a replacement text. */
export function firstPageOf({ kids }: StructureElement): MarkedContent['page'] {
  for (const kid of kids) {
    const page = 'kids' in kid ? firstPageOf(kid) : 'mcid' in kid ? kid.page : undefined;
    if (page) return page;
  }
  return undefined;
}

export interface Passage {
  readonly element: StructureElement;
  /** The text in reading order, with `GAP` wherever the pen jumps. */
  readonly text: string;
  /** The offset in `text` after the `Lbl` element, or 0 if there is none. */
  readonly bodyStart: number;
  readonly root: TextNode;
  /** The ranges of nodes that cannot be divided, such as a formula or a ligature. */
  readonly wholes: readonly Range[];
}

/** Word 2007 and 2010 may put each run of text into a `Span` whose replacement text is what the run shows. */
function repeatsItsContent({ properties, kids }: StructureElement, reader: ContentReader): boolean {
  const { type, actualText } = properties;
  if (!actualText || type !== 'Span' || !kids.every((kid) => 'mcid' in kid)) return false;
  return kids.map(({ owner, mcid, page }) => reader.read(owner, mcid, page).text).join('') === actualText;
}

/** An inner element that `isApart`, such as a footnote in its paragraph, has a node without children, and a `GAP` for its text. */
export function readPassage(
  element: StructureElement,
  reader: ContentReader,
  isApart?: (inner: StructureElement) => boolean,
): Passage {
  const wholes: Range[] = [];
  let text = '';
  let bodyStart = 0;
  let length = 0;

  const readContent = ({ owner, mcid, page }: MarkedContent): void => {
    const marked = reader.read(owner, mcid, page);
    for (const { start, end, form } of marked.wholes)
      if (end > start + 1 && !(form && reader.isPaintedOnce(form)))
        wholes.push({ start: length + start, end: length + end });
    text += withGaps({ gaps: marked.gaps, text: marked.text.replaceAll(GAP, ' ') }, GAP);
    length += marked.text.length;
  };
  const read = (kid: Kid, depth: number): TextNode => {
    const start = length;
    if ('reference' in kid) return { start, end: start, kids: [kid], children: [] };
    if ('mcid' in kid) {
      readContent(kid);
      return { start, end: length, kids: [kid], children: [], content: kid };
    }
    if (depth > 0 && isApart?.(kid)) {
      text += GAP;
      return { start, end: start, element: kid, kids: [kid], children: [] };
    }
    const isRepeated = repeatsItsContent(kid, reader);
    const actualText = isRepeated ? undefined : kid.properties.actualText;
    text += actualText?.replaceAll(GAP, ' ') ?? '';
    length += actualText?.length ?? 0;
    const children = actualText === undefined ? kid.kids.map((inner) => read(inner, depth + 1)) : [];
    if (actualText !== undefined || INDIVISIBLE.has(roleOf(kid))) wholes.push({ start, end: length });
    if (depth === 1 && start === 0 && roleOf(kid) === 'Lbl') bodyStart = text.length;
    return { start, end: length, element: kid, kids: [kid], children, isRepeated };
  };
  const root = read(element, 0);
  return { element, text, bodyStart, root, wholes };
}

/** A range of a passage's text as a range of its nodes. In "Reeds‹GAP›and", "and" is 6 to 9 in the text, and 5 to 8 in the nodes. */
export function nodeRange({ text }: Passage, { start, end }: Range): Range {
  const count = (to: number): number => text.slice(0, to).replaceAll(GAP, '').length;
  return { start: count(start), end: count(end) };
}

/** The other way round, for ranges that are in order and not empty. */
export function inText<Some extends Range>({ text }: Passage, ranges: readonly Some[]): Some[] {
  let offset = 0;
  let counted = 0;
  const offsetOf = (inNodes: number): number => {
    for (; offset < text.length && (counted < inNodes || text[offset] === GAP); offset++)
      if (text[offset] !== GAP) counted++;
    return offset;
  };
  return ranges.map((range) => ({ ...range, start: offsetOf(range.start), end: offsetOf(range.end - 1) + 1 }));
}

/** The outermost nodes that pass a test, in order. */
export function nodesIn(node: TextNode, test: (node: TextNode) => boolean): TextNode[] {
  const found: TextNode[] = [];
  const visit = (inner: TextNode): void => {
    if (test(inner)) found.push(inner);
    else for (const child of inner.children) visit(child);
  };
  visit(node);
  return found;
}

export const roleOfNode = ({ element }: TextNode): Role => (element ? roleOf(element) : 'other');

// Puts new elements around parts of a passage. The producer's own elements stay whole, unless they mean nothing.
import type { Part } from '../pdf/edit/slices.js';
import type { ContentSplitter } from '../pdf/edit/split-content.js';
import type { StructureEditor } from '../pdf/edit/structure-editor.js';
import type { StructureElement } from '../pdf/read/structure.js';
import type { ElementProperties } from '../tagging/element.js';
import { roleOf, type Passage, type TextNode } from '../reading/text/passage.js';
import type { Wrapper } from './plan.js';
import type { Range } from '../reading/text/printed-text.js';

/** A new inline element goes inside these, never around them. */
const CONTAINER = /^(?:LBody|Lbl|P|Part|Div|Sect|BibEntry|T[DH]|BlockQuote)$/;
/** PDF 2.0 does not allow these directly in a `BibEntry`. */
const NOT_IN_ENTRY = /^(?:Formula|Quote|Code|Sub|Ruby|Warichu|Form)$/;

const roleOfNode = ({ element }: TextNode): string => (element ? roleOf(element) : '');

/** Two such elements say no more than one. */
function isDivisible({ element }: TextNode): boolean {
  if (!element) return false;
  const { dictionary, properties } = element;
  return (
    /^(?:NonStruct|Span)$/.test(properties.type) &&
    !['ID', 'Alt', 'E', 'ActualText', 'T'].some((key) => dictionary.has(key))
  );
}

export class Wrapping {
  readonly #parts = new Map<TextNode, readonly Part[]>();
  readonly #made = new Set<TextNode>();
  /** The names that have been added for a rule, which have no length in the passage. */
  readonly #inserted = new Set<TextNode>();

  constructor(
    readonly passage: Passage,
    readonly wrappers: readonly Wrapper[],
    readonly editor: StructureEditor,
  ) {}

  /** Asks for the content to be divided wherever an element will begin or end. */
  divide(splitter: ContentSplitter): void {
    const edges = [...new Set(this.wrappers.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
    const visit = (node: TextNode): void => {
      const { content, start, end } = node;
      const cuts = content ? edges.filter((edge) => edge > start && edge < end) : [];
      const parts = content && start < end ? [start, ...cuts].flatMap((edge) => this.#partsAt(edge, start)) : [];
      if (content && (parts.length > 1 || parts[0]?.standIn)) {
        this.#parts.set(node, parts);
        splitter.add({ content, parts });
      }
      node.children.forEach(visit);
    };
    visit(this.passage.root);
  }

  /** The part that starts at an edge, after that for a rule which ends there. */
  #partsAt(edge: number, offset: number): Part[] {
    const standing = this.wrappers.filter(({ standIn, start }) => standIn && start <= edge);
    const rule = standing.find(({ start, end }) => start === edge && end === edge);
    const own = { start: edge - offset, contents: [], standIn: standing.find(({ end }) => end > edge)?.standIn };
    return rule ? [{ ...own, contents: [], standIn: rule.standIn, isInserted: true }, own] : [own];
  }

  /** Call it when the content has been divided. */
  apply(): void {
    const { root } = this.passage;
    this.#takeParts(root);
    const entries = this.wrappers.filter(({ properties }) => properties.type === 'BibEntry');
    const known = find(root, (node) => roleOfNode(node) === 'BibEntry');
    for (const wrapper of entries) {
      if (known?.element && wrapper === entries[0]) this.editor.describe(known.element, wrapper.properties);
      else this.#wrapEntry(known ?? root, wrapper, entries.length === 1);
    }
    for (const wrapper of this.wrappers) {
      const { standIn, properties } = wrapper;
      // Names that could not become the dash's text are at least its replacement text.
      const actualText = standIn?.isSaid === false && !properties.expansion ? standIn.words : undefined;
      if (!entries.includes(wrapper)) this.#wrap(root, { ...wrapper, properties: { ...properties, actualText } });
    }
    for (const entry of this.#made) if (roleOfNode(entry) === 'BibEntry') this.#shield(entry);
  }

  #takeParts(node: TextNode): void {
    if (node.children.some((child) => this.#parts.has(child))) {
      const children = node.children.flatMap((child): TextNode | TextNode[] => {
        const parts = this.#parts.get(child);
        if (!parts) return child;
        return parts.map(({ start, contents, isInserted }, index) => {
          const end = child.start + (parts[index + 1]?.start ?? child.end - child.start);
          const own = { start: child.start + start, end, kids: contents, children: [] };
          if (isInserted) this.#inserted.add(own);
          return own;
        });
      });
      this.#setChildren(node, children);
    }
    for (const child of node.children) this.#takeParts(child);
  }

  #wrapEntry(node: TextNode, wrapper: Wrapper, isAlone: boolean): void {
    const inner = node.children.find(
      (child) => roleOfNode(child) !== 'Lbl' && child.start <= wrapper.start && child.end >= wrapper.end,
    );
    if (inner && CONTAINER.test(roleOfNode(inner))) this.#wrapEntry(inner, wrapper, isAlone);
    else if (isAlone)
      this.#enclose(
        node,
        node.children.filter((child) => roleOfNode(child) !== 'Lbl' || child.start > 0),
        wrapper.properties,
      );
    else {
      this.#cut(node, wrapper);
      this.#enclose(
        node,
        node.children.filter(
          (child) => !this.#made.has(child) && child.start >= wrapper.start && child.start < wrapper.end,
        ),
        wrapper.properties,
      );
    }
  }

  #wrap(node: TextNode, wrapper: Wrapper): void {
    const { start, end, properties } = wrapper;
    const inner = node.children.find((child) => {
      if (child.children.length === 0 || child.start > start || child.end < end || child.start === child.end)
        return false;
      if (start === end && find(child, (own) => this.#inserted.has(own))) return true;
      const isContainer = CONTAINER.test(roleOfNode(child)) || this.#made.has(child);
      return isContainer ? start < end || child.end > end : start < end && (child.start < start || child.end > end);
    });
    if (inner) {
      this.#wrap(inner, wrapper);
      return;
    }
    const inserted = start === end && node.children.find((child) => this.#inserted.has(child) && child.start === start);
    if (inserted) {
      this.#enclose(node, [inserted], properties);
      return;
    }
    if (start === end) {
      const empty = this.#create(properties, [], wrapper);
      this.#setChildren(
        node,
        node.children.toSpliced(
          Math.max(
            0,
            node.children.findIndex((child) => child.end > start),
          ),
          0,
          empty,
        ),
      );
      return;
    }
    this.#cut(node, wrapper);
    const touched = node.children.filter((child) => child.end > start && child.start < end);
    const isWhole = (child: TextNode): boolean =>
      child.start >= start && child.end <= end && !CONTAINER.test(roleOfNode(child));
    if (touched.every(isWhole)) {
      this.#enclose(node, touched, properties);
      return;
    }
    // It begins or ends inside an element that must stay whole, so it is made in pieces. One expansion would be said for each.
    if (properties.expansion !== undefined) return;
    const piece = { ...wrapper, properties: { ...properties, values: wrapper.source ?? properties.values } };
    this.#enclose(node, touched.filter(isWhole), piece.properties);
    for (const child of touched.filter((own) => !isWhole(own) && own.children.length > 0))
      this.#wrap(child, { ...piece, start: Math.max(start, child.start), end: Math.min(end, child.end) });
  }

  /** Divides the children that lie across the edges of a range, where they allow that. */
  #cut(node: TextNode, { start, end }: Range): void {
    for (const edge of [start, end]) {
      const index = node.children.findIndex((child) => child.start < edge && child.end > edge);
      const child = node.children[index];
      if (!child?.element || !isDivisible(child)) continue;
      this.#cut(child, { start: edge, end: edge });
      const first = child.children.findIndex((own) => own.end > edge);
      const later = child.children.slice(first);
      if (later[0]?.start !== edge) continue;
      const element = this.editor.copy(
        child.element,
        later.flatMap(({ kids }) => kids),
      );
      const second = { start: edge, end: child.end, element, kids: [element], children: later };
      child.end = edge;
      this.#setChildren(child, child.children.slice(0, first));
      this.#setChildren(node, node.children.toSpliced(index + 1, 0, second));
    }
  }

  /** Wraps the children from the first of some to the last. */
  #enclose(node: TextNode, some: readonly TextNode[], properties: ElementProperties): void {
    const [first, last] = [some[0], some.at(-1)];
    if (!first || !last) return;
    const from = node.children.indexOf(first);
    const inner = node.children.slice(from, node.children.indexOf(last) + 1);
    const made = this.#create(properties, inner, { start: first.start, end: last.end });
    this.#setChildren(node, node.children.toSpliced(from, inner.length, made));
  }

  #create(properties: ElementProperties, children: TextNode[], { start, end }: Range): TextNode {
    const element: StructureElement = this.editor.create(
      properties,
      children.flatMap(({ kids }) => kids),
    );
    const node = { start, end, element, kids: [element], children };
    this.#made.add(node);
    return node;
  }

  #shield(entry: TextNode): void {
    for (const child of entry.children)
      if (NOT_IN_ENTRY.test(roleOfNode(child))) this.#enclose(entry, [child], { type: 'Span' });
  }

  #setChildren(node: TextNode, children: TextNode[]): void {
    node.children = children;
    if (node.element)
      this.editor.setKids(
        node.element,
        children.flatMap(({ kids }) => kids),
      );
  }
}

function find(node: TextNode, test: (node: TextNode) => boolean): TextNode | undefined {
  return test(node) ? node : node.children.map((child) => find(child, test)).find(Boolean);
}

// Puts new elements around parts of a passage. The producer's own elements stay whole, unless they mean nothing.
import type { Slice } from '../pdf/edit/slices.js';
import type { ContentSplitter } from '../pdf/edit/split-content.js';
import type { StructureEditor } from '../pdf/edit/structure-editor.js';
import { nodesIn, roleOfNode, type Passage, type TextNode } from '../reading/text/passage.js';
import { overlap, type Range } from '../reading/text/printed-text.js';
import { CONTAINERS, NOT_IN_ENTRY } from '../reading/text/roles.js';
import { hasTextOfItsOwn, NodeEditor, pathTo } from './nodes.js';
import type { Wrapper } from './plan.js';

/** A `Span` or `NonStruct` without an ID or a text of its own can be cut in two, and nothing is lost or said twice. */
function isDivisible(node: TextNode): boolean {
  if (!node.element || hasTextOfItsOwn(node)) return false;
  const { dictionary, properties } = node.element;
  return /^(?:NonStruct|Span)$/.test(properties.type) && !dictionary.has('ID') && !dictionary.has('T');
}

export class Wrapping {
  readonly #nodes: NodeEditor;
  readonly #made = new Map<TextNode, Partial<Wrapper>>();

  constructor(
    readonly passage: Passage,
    readonly wrappers: readonly Wrapper[],
    readonly editor: StructureEditor,
    /** All of the passage is one reference, as that of a list item is. */
    readonly isWhole: boolean,
  ) {
    this.#nodes = new NodeEditor(editor);
  }

  /** Asks for the content to be divided wherever an element will begin or end. */
  divide(splitter: ContentSplitter): void {
    const edges = this.wrappers.flatMap(({ start, end }) => [start, end]);
    this.#nodes.divide(this.passage.root, edges, splitter, (edge, { start }) => this.#slicesAt(edge, start));
  }

  /** The slice that starts at an edge. If a drawn rule stands there, an inserted slice for its names comes first. */
  #slicesAt(edge: number, offset: number): Slice[] {
    const standing = this.wrappers.filter(({ standIn, start }) => standIn && start <= edge);
    const rule = standing.find(({ start, end }) => start === edge && end === edge);
    const slice = { start: edge - offset, contents: [], standIn: standing.find(({ end }) => end > edge)?.standIn };
    return rule ? [{ ...slice, contents: [], standIn: rule.standIn, isInserted: true }, slice] : [slice];
  }

  /** Makes the elements. The splitter must have finished, since only then do the slices have their contents. */
  apply(): void {
    const { root } = this.passage;
    this.#nodes.takeSlices(root);
    const entries = this.wrappers.filter(({ properties }) => properties.type === 'BibEntry');
    const known = nodesIn(root, (node) => roleOfNode(node) === 'BibEntry');
    const described = new Set<TextNode>();
    for (const wrapper of entries) {
      const entry = known.find((node) => this.isWhole || overlap(node, wrapper));
      if (entry?.element && !described.has(entry)) this.editor.describe(entry.element, wrapper.properties);
      else this.#wrapEntry(entry ?? root, wrapper, this.isWhole && entries.length === 1);
      if (entry) described.add(entry);
    }
    for (const wrapper of this.wrappers) {
      const { standIn, properties } = wrapper;
      // Names that could not become the dash's text are at least its replacement text.
      const actualText = standIn?.isSaid === false && !properties.expansion ? standIn.words : undefined;
      if (wrapper.link?.holder) this.#reuse(wrapper.link.holder, wrapper);
      else if (!entries.includes(wrapper)) this.#wrap(root, { ...wrapper, properties: { ...properties, actualText } });
    }
    for (const entry of this.#made.keys()) if (roleOfNode(entry) === 'BibEntry') this.#shield(entry);
  }

  /** The elements that have been made, each with its wrapper. A wrapper that crosses the edge of a producer's element has several. */
  get made(): ReadonlyMap<TextNode, Partial<Wrapper>> {
    return this.#made;
  }

  #reuse(link: TextNode, wrapper: Wrapper): void {
    const { element, start, end } = link;
    if (element && !element.dictionary.has('Alt')) this.editor.describe(element, { alt: wrapper.properties.alt });
    const outer = pathTo(this.passage.root, link);
    const parent = outer[outer.indexOf(link) - 1];
    if (wrapper.around && parent && roleOfNode(parent) !== 'Reference')
      this.#enclose(parent, [link], { start, end, link: wrapper.link, properties: wrapper.around });
    this.#made.set(link, wrapper);
  }

  #wrapEntry(node: TextNode, wrapper: Wrapper, isAlone: boolean): void {
    const inner = node.children.find(
      (child) => roleOfNode(child) !== 'Lbl' && child.start <= wrapper.start && child.end >= wrapper.end,
    );
    if (inner && CONTAINERS.has(roleOfNode(inner))) {
      this.#wrapEntry(inner, wrapper, isAlone);
      return;
    }
    if (!isAlone) this.#cut(node, wrapper);
    const belongs = (child: TextNode): boolean =>
      isAlone
        ? roleOfNode(child) !== 'Lbl' || child.start > 0
        : !this.#made.has(child) && child.start >= wrapper.start && child.start < wrapper.end;
    this.#enclose(node, node.children.filter(belongs), wrapper);
  }

  /** Goes down to the innermost node that holds the wrapper's range, and makes the element there. */
  #wrap(node: TextNode, wrapper: Wrapper): void {
    const { start, end, properties } = wrapper;
    const isInserted = (other: TextNode): boolean => this.#nodes.inserted.has(other);
    const inner = node.children.find((child) => {
      if (child.children.length === 0 || child.start > start || child.end < end || child.start === child.end)
        return false;
      if (start === end && nodesIn(child, isInserted).length > 0) return true;
      const isContainer = CONTAINERS.has(roleOfNode(child)) || this.#made.has(child);
      return isContainer ? start < end || child.end > end : start < end && (child.start < start || child.end > end);
    });
    if (inner) {
      this.#wrap(inner, wrapper);
      return;
    }
    const inserted = start === end && node.children.find((child) => isInserted(child) && child.start === start);
    if (inserted) {
      this.#enclose(node, [inserted], wrapper);
      return;
    }
    if (start === end) {
      const empty = this.#nodes.create(properties, [], wrapper);
      const next = node.children.findIndex((child) => child.end > start);
      this.#nodes.setChildren(node, node.children.toSpliced(Math.max(0, next), 0, empty));
      return;
    }
    this.#cut(node, wrapper);
    const touched = node.children.filter((child) => child.end > start && child.start < end);
    const isWhole = (child: TextNode): boolean =>
      child.start >= start && child.end <= end && !CONTAINERS.has(roleOfNode(child));
    if (touched.every(isWhole)) {
      this.#enclose(node, touched, wrapper);
      return;
    }
    // The range begins or ends inside an element that must stay whole, such as `Em`. A field is then tagged in fragments,
    // inside and outside that element. An expansion is dropped, since it would be said once for each fragment.
    if (properties.expansion !== undefined) return;
    const fragment = { ...wrapper, properties: { ...properties, values: wrapper.source ?? properties.values } };
    this.#enclose(node, touched.filter(isWhole), fragment);
    for (const child of touched.filter((other) => !isWhole(other) && other.children.length > 0))
      this.#wrap(child, { ...fragment, start: Math.max(start, child.start), end: Math.min(end, child.end) });
  }

  /** Divides the children that lie across the edges of a range, where they allow that. */
  #cut(node: TextNode, { start, end }: Range): void {
    for (const edge of [start, end]) this.#nodes.cut(node, edge, isDivisible);
  }

  #enclose(node: TextNode, some: readonly TextNode[], wrapper: Partial<Wrapper> & Pick<Wrapper, 'properties'>): void {
    const made = this.#nodes.enclose(node, some, wrapper.properties);
    if (!made) return;
    this.#made.set(made, wrapper);
    if (wrapper.around) this.#enclose(node, [made], { link: wrapper.link, properties: wrapper.around });
  }

  /** Puts a `Span` around each child that may not stand directly in a `BibEntry`. */
  #shield(entry: TextNode): void {
    for (const child of entry.children)
      if (NOT_IN_ENTRY.has(roleOfNode(child))) this.#enclose(entry, [child], { properties: { type: 'Span' } });
  }
}

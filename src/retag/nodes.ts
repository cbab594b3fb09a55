// Changes a passage's nodes, and with them the elements that they stand for.
import type { Slice } from '../pdf/edit/slices.js';
import type { ContentSplitter } from '../pdf/edit/split-content.js';
import type { StructureEditor } from '../pdf/edit/structure-editor.js';
import type { Kid } from '../pdf/read/structure.js';
import { roleOfNode, type TextNode } from '../reading/text/passage.js';
import { firstAfter, type Range } from '../reading/text/printed-text.js';
import { LINKS } from '../reading/text/roles.js';
import type { ElementProperties } from '../tagging/element.js';

const kidsOf = (nodes: readonly TextNode[]): Kid[] => nodes.flatMap(({ kids }) => kids);

/** Such an element would say its text twice if it were cut in two. */
export const hasTextOfItsOwn = ({ element, isRepeated }: TextNode): boolean =>
  ['Alt', 'E', ...(isRepeated ? [] : ['ActualText'])].some((key) => element?.dictionary.has(key));

/** The nodes that hold all of a range, from the outermost to the innermost. */
export function pathTo(root: TextNode, { start, end }: Range): TextNode[] {
  const path = [root];
  for (let node = root; ;) {
    const inner = node.children[firstAfter(node.children, start)];
    if (!inner || inner.start > start || inner.end < end) return path;
    path.push((node = inner));
  }
}

export class NodeEditor {
  /** The nodes for names that a drawn rule stands for. A rule has no text, so they have no length in the passage. */
  readonly inserted = new Set<TextNode>();
  readonly #slices = new Map<TextNode, readonly Slice[]>();

  constructor(readonly editor: StructureEditor) {}

  /** Asks for the content to be divided at some offsets. `slicesAt` gives the slices that start at an edge of some content. */
  divide(
    root: TextNode,
    edges: Iterable<number>,
    splitter: ContentSplitter,
    slicesAt = (edge: number, content: Range): Slice[] => [{ start: edge - content.start, contents: [] }],
  ): void {
    const visit = (node: TextNode, outer: readonly number[]): void => {
      const { content, start, end } = node;
      const cuts = outer.filter((edge) => edge > start && edge < end);
      const slices = content && start < end ? [start, ...cuts].flatMap((edge) => slicesAt(edge, node)) : [];
      if (content && (slices.length > 1 || slices[0]?.standIn || slices[0]?.isArtifact)) {
        this.#slices.set(node, slices);
        splitter.add({ content, slices });
      }
      for (const child of node.children) visit(child, cuts);
    };
    visit(
      root,
      [...new Set(edges)].sort((a, b) => a - b),
    );
  }

  /** Puts the slices in place of what was divided. The splitter must have finished, since only then do they have their contents. */
  takeSlices(node: TextNode): void {
    if (node.children.some((child) => this.#slices.has(child))) {
      const children = node.children.flatMap((child): TextNode | TextNode[] => {
        const slices = this.#slices.get(child);
        if (!slices) return child;
        return slices.map(({ start, contents, isInserted }, index) => {
          const end = child.start + (slices[index + 1]?.start ?? child.end - child.start);
          const sliced = { start: child.start + start, end, kids: contents, children: [] };
          if (isInserted) this.inserted.add(sliced);
          return sliced;
        });
      });
      this.setChildren(node, children);
    }
    for (const child of node.children) this.takeSlices(child);
  }

  /** Makes two elements of the child that lies across an edge, if it and all within it that does so are divisible. */
  cut(node: TextNode, edge: number, isDivisible: (node: TextNode) => boolean): void {
    const index = node.children.findIndex((child) => child.start < edge && child.end > edge);
    const child = node.children[index];
    if (!child?.element || !isDivisible(child)) return;
    this.cut(child, edge, isDivisible);
    const first = child.children.findIndex((descendant) => descendant.end > edge);
    const later = child.children.slice(first);
    if (later[0]?.start !== edge) return;
    this.setChildren(child, child.children.slice(0, first));
    const element = this.editor.copy(child.element, kidsOf(later));
    const second = { start: edge, end: child.end, element, kids: [element], children: later };
    child.end = edge;
    this.setChildren(node, node.children.toSpliced(index + 1, 0, second));
  }

  /** Puts a new element around `some` of a node's children, and any that lie between them. */
  enclose(node: TextNode, some: readonly TextNode[], properties: ElementProperties): TextNode | undefined {
    const first = some[0];
    const last = some.at(-1);
    if (!first || !last) return undefined;
    const from = node.children.indexOf(first);
    const inner = node.children.slice(from, node.children.indexOf(last) + 1);
    // An annotation must stay a kid of its `Link`: ISO 14289-1, 7.18.5.
    const staying = LINKS.has(roleOfNode(node))
      ? inner.filter(({ kids }) => kids.some((kid) => 'reference' in kid))
      : [];
    const moving = inner.filter((child) => !staying.includes(child));
    const made = this.create(properties, moving, { start: first.start, end: last.end });
    this.setChildren(node, node.children.toSpliced(from, inner.length, made, ...staying));
    return made;
  }

  create(properties: ElementProperties, children: TextNode[], { start, end }: Range): TextNode {
    const element = this.editor.create(properties, kidsOf(children));
    return { start, end, element, kids: [element], children };
  }

  setChildren(node: TextNode, children: TextNode[]): void {
    node.children = children;
    if (!node.element) return;
    if (node.isRepeated) this.editor.removeActualText(node.element);
    this.editor.setKids(node.element, kidsOf(children));
  }
}

// Makes a list of each run of references. The text keeps its order, and a list that the producer has got right stays as it is.
import type { ContentSplitter } from '../../pdf/edit/split-content.js';
import type { StructureEditor } from '../../pdf/edit/structure-editor.js';
import { dictionaryOf } from '../../pdf/edit/update.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import { roleOfNode, type TextNode } from '../../reading/text/passage.js';
import { firstAfter } from '../../reading/text/printed-text.js';
import { BLOCK_LEVEL, LIST_HOLDERS, SCAFFOLDING, TEXT_HOLDERS } from '../../reading/text/roles.js';
import { NodeEditor, pathTo } from '../nodes.js';
import type { EditedSpan } from '../edits/bounds.js';
import type { Flow } from './flow.js';
import { isCuttable, rangeOf, type PlannedItem } from './runs.js';

const isParagraph = (node: TextNode): boolean => /^[PH]$/.test(roleOfNode(node));
const holdsBlocks = (node: TextNode): boolean => node.children.some((child) => BLOCK_LEVEL.has(roleOfNode(child)));
const childOf = (node: TextNode, role: string): TextNode | undefined =>
  node.children.find((child) => roleOfNode(child) === role);

class ListBuilder {
  readonly nodes: NodeEditor;
  readonly #isPdf2: boolean;
  /** What has left the tree while the present run is built. */
  readonly #removed: TextNode[] = [];

  constructor(
    readonly flow: Flow,
    readonly editor: StructureEditor,
  ) {
    this.nodes = new NodeEditor(editor);
    this.#isPdf2 = editor.update.objects.isPdf2;
  }

  /** In PDF 2.0, a list with labels must say how it is numbered, which the producer's may not. */
  needsLabel({ existing, labelEnd }: PlannedItem): boolean {
    return labelEnd !== undefined && !(existing && (this.#isPdf2 || childOf(existing, 'Lbl')));
  }

  /** Gives the run's items. */
  build(run: readonly PlannedItem[]): TextNode[] {
    const kept = run.flatMap(({ existing }) => existing ?? []);
    const items = kept.length === run.length ? kept : this.#rebuild(run, new Set(kept));
    for (const [index, item] of items.entries()) {
      const planned = run[index];
      if (planned && this.needsLabel(planned)) this.#addLabel(item, planned.labelEnd ?? 0);
    }
    for (const { element, start } of this.#removed.splice(0)) {
      const heir = (items[firstAfter(items, start)] ?? items.at(-1))?.element;
      if (element && heir) this.editor.replace(element, heir);
    }
    return items;
  }

  #remove(node: TextNode): void {
    this.nodes.setChildren(node, []);
    this.#removed.push(node);
  }

  #rebuild(run: readonly PlannedItem[], kept: ReadonlySet<TextNode>): TextNode[] {
    const { nodes } = this;
    const range = rangeOf(run);
    const path = pathTo(this.flow.root, range);
    // What is all in one item or cell of the producer's is still to become a list, so that item or cell must go.
    const canHold = (node: TextNode, index: number): boolean =>
      LIST_HOLDERS.has(roleOfNode(node)) && (run.length > 1 || !path.slice(0, index + 1).some(isItemOrRow));
    const isItemOrRow = (node: TextNode): boolean =>
      /^(?:LI|TR)$/.test(roleOfNode(node)) && node.start >= range.start && node.end <= range.end;
    const holder = path.findLast(canHold) ?? this.flow.root;
    for (const edge of [range.start, range.end]) nodes.cut(holder, edge, isCuttable);
    const inside = holder.children.filter(({ start, end }) => start < range.end && end > range.start);
    const list = nodes.enclose(holder, inside, { type: 'L' });
    if (!list?.element) return [];
    this.editor.addAttributes(list.element, dictionaryOf({ O: 'List', ListNumbering: this.#numberingOf(run) }));
    nodes.setChildren(
      list,
      list.children.flatMap((child) => this.#unpack(child, kept)),
    );
    for (const { start } of run) nodes.cut(list, start, isCuttable);
    let next = 0;
    const items = run.map((item, index) => {
      const first = next;
      while ((list.children[next]?.start ?? Infinity) < (run[index + 1]?.start ?? Number.MAX_VALUE)) next++;
      return this.#itemOf(item, list.children.slice(first, next));
    });
    nodes.setChildren(list, items);
    return items;
  }

  #numberingOf(run: readonly PlannedItem[]): string {
    const labels = run.map(({ span }) => span.wording.label ?? '');
    if (labels.every((label) => /^\W*\d+\W*$/.test(label))) return 'Decimal';
    if (!this.#isPdf2) return 'None';
    return labels.some(Boolean) ? 'Ordered' : 'Description';
  }

  /** The paragraphs and the text in a table, a list or the like, which is left empty. They inherit its language no longer, so they get it. */
  #unpack(node: TextNode, kept: ReadonlySet<TextNode>, outerLang?: string): TextNode[] {
    const { element, children } = node;
    if (!element) return [node];
    const lang = element.properties.lang || outerLang;
    if (kept.has(node) || !(SCAFFOLDING.has(roleOfNode(node)) || holdsBlocks(node))) {
      if (lang !== element.properties.lang) this.editor.describe(element, { lang });
      return [node];
    }
    this.#remove(node);
    return children.flatMap((child) => this.#unpack(child, kept, lang));
  }

  /** The first paragraph takes in the text of the others, so that whatever refers to it still finds the reference. */
  #itemOf(item: PlannedItem, pieces: readonly TextNode[]): TextNode {
    const { nodes, editor } = this;
    const { existing } = item;
    if (existing) {
      const body = childOf(existing, 'LBody') ?? existing;
      const at = pieces.indexOf(existing);
      const blanks = (some: readonly TextNode[]): TextNode[] => some.flatMap((piece) => this.#inline(piece));
      nodes.setChildren(body, [...body.children, ...blanks(pieces.toSpliced(at, 1))]);
      return existing;
    }
    const paragraph = pieces.find((piece) => isParagraph(piece) && piece.end > item.span.bodyStart);
    const lang = paragraph?.element?.properties.lang;
    const text = pieces.flatMap((piece) => (piece === paragraph ? piece.children : this.#inline(piece, lang)));
    if (paragraph?.element) {
      if (roleOfNode(paragraph) === 'H') editor.retype(paragraph.element, 'P');
      nodes.setChildren(paragraph, text);
      paragraph.start = item.start;
      paragraph.end = item.end;
    }
    return nodes.create({ type: 'LI' }, [nodes.create({ type: 'LBody' }, paragraph ? [paragraph] : text, item)], item);
  }

  /** A paragraph as part of another, whose language is `lang`. If it has an ID or a language of its own, it stays as a `Span`. */
  #inline(node: TextNode, lang?: string): TextNode[] {
    const { element, children } = node;
    if (!element || !isParagraph(node)) return [node];
    if (element.dictionary.has('ID') || (element.properties.lang ?? lang) !== lang) {
      this.editor.retype(element, 'Span');
      return [node];
    }
    this.#remove(node);
    return children;
  }

  #addLabel(item: TextNode, end: number): void {
    const label = this.#takeBefore(item, end);
    const made = this.nodes.create({ type: 'Lbl' }, label, { start: item.start, end });
    this.nodes.setChildren(item, [made, ...item.children]);
  }

  /** Takes the text before an edge out of the paragraphs that it is in. */
  #takeBefore(node: TextNode, edge: number): TextNode[] {
    const inner = node.children.find(({ start, end }) => start < edge && end > edge);
    const isHolder = inner !== undefined && TEXT_HOLDERS.has(roleOfNode(inner));
    if (!isHolder) this.nodes.cut(node, edge, isCuttable);
    const count = node.children.findIndex(({ end }) => end > edge);
    const before = node.children.slice(0, count).flatMap((child) => this.#inline(child));
    this.nodes.setChildren(node, node.children.slice(count));
    node.start = edge;
    return isHolder ? [...before, ...this.#takeBefore(inner, edge)] : before;
  }
}

/** Gives the list item of each reference. The flow is of no more use afterwards. */
export function buildLists(
  runs: readonly (readonly PlannedItem[])[],
  flow: Flow,
  editor: StructureEditor,
  splitter: ContentSplitter,
): Map<StructureElement, EditedSpan> {
  const builder = new ListBuilder(flow, editor);
  const edges = runs
    .flat()
    .flatMap((item) => [item.start, item.end, builder.needsLabel(item) ? (item.labelEnd ?? 0) : 0]);
  builder.nodes.divide(flow.root, edges, splitter);
  splitter.finish();
  builder.nodes.takeSlices(flow.root);
  return new Map(
    runs.flatMap((run) =>
      builder.build(run).flatMap(({ element }, index) => {
        const span = run[index]?.span;
        return element && span ? [[element, span] as const] : [];
      }),
    ),
  );
}
